#include "service/cli/terminal.h"

#include <errno.h>
#include <pthread.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <unistd.h>

#define ERASE "\r\033[K"

static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static atomic_bool drawn;
static bool shows_progress, to_file, mid_line;
static int write_error;
static char held[1 << 16]; // the buffer of standard output

static void erase(void) {
    if (atomic_exchange(&drawn, false))
        drawn = write(STDERR_FILENO, ERASE, sizeof ERASE - 1) < 0;
}

static void erase_and_end(int number) {
    erase();
    raise(number);
}

void terminal_open(void) {
    struct stat output;
    to_file = fstat(STDOUT_FILENO, &output) == 0 && S_ISREG(output.st_mode);
    shows_progress = isatty(STDERR_FILENO);
    setvbuf(stdout, held, _IOFBF, sizeof held);
    struct sigaction ending = {.sa_handler = erase_and_end, .sa_flags = (int)SA_RESETHAND}, before;
    sigaction(SIGPIPE, &ending, NULL);
    static const int stops[] = {SIGINT, SIGTERM};
    for (size_t i = 0; i < sizeof stops / sizeof *stops; i++)
        if (sigaction(stops[i], NULL, &before) == 0 && before.sa_handler != SIG_IGN)
            sigaction(stops[i], &ending, NULL);
}

// An unfinished line waits in the buffer if it fits, so that progress is never drawn over it.
bool terminal_write(const char *bytes, size_t length) {
    if (!length)
        return true;
    const char *last = memrchr(bytes, '\n', length);
    size_t lines = last ? (size_t)(last - bytes) + 1 : 0, rest = length - lines;
    pthread_mutex_lock(&lock);
    if (!to_file)
        erase();
    mid_line = (!last || rest >= sizeof held) && isatty(STDOUT_FILENO);
    if (!write_error && (fwrite(bytes, 1, lines, stdout) != lines || fflush(stdout) != 0 ||
                         fwrite(bytes + lines, 1, rest, stdout) != rest))
        write_error = errno;
    bool written = !write_error;
    pthread_mutex_unlock(&lock);
    return written;
}

bool terminal_has_failed(void) {
    pthread_mutex_lock(&lock);
    bool failed = write_error;
    pthread_mutex_unlock(&lock);
    return failed;
}

static void describe_time(char *text, size_t size, double seconds) {
    if (seconds < 100)
        snprintf(text, size, "%.0f s", seconds < 1 ? 1 : seconds);
    else if (seconds < 6000)
        snprintf(text, size, "%.0f min", seconds / 60);
    else
        snprintf(text, size, "%.0f h", seconds / 3600);
}

static void describe(char *line, size_t size, size_t done, size_t total, double seconds) {
    bool estimated = done && done <= total;
    char time[32];
    describe_time(time, sizeof time,
                  estimated ? seconds * (double)(total - done) / (double)done : seconds);
    if (estimated)
        snprintf(line, size, "%zu of %zu (%d%%), about %s left", done, total,
                 (int)(100 * (double)done / (double)total), time);
    else if (total)
        snprintf(line, size, "%zu of %zu after %s", done, total, time);
    else if (done)
        snprintf(line, size, "%zu done after %s", done, time);
    else
        snprintf(line, size, "working for %s", time);
}

void terminal_show_progress(size_t done, size_t total, double seconds) {
    if (!shows_progress || seconds < 0.5)
        return;
    char line[128];
    describe(line, sizeof line, done, total, seconds);
    // A line that wraps could not be erased.
    struct winsize window = {0};
    if (ioctl(STDERR_FILENO, TIOCGWINSZ, &window) == 0 && window.ws_col &&
        window.ws_col <= sizeof line)
        line[window.ws_col - 1] = '\0';
    pthread_mutex_lock(&lock);
    if (!mid_line) {
        drawn = true;
        fprintf(stderr, ERASE "%s", line);
    }
    pthread_mutex_unlock(&lock);
}

bool terminal_close(void) {
    erase();
    if (fflush(stdout) != 0 && !write_error)
        write_error = errno;
    errno = write_error;
    if (write_error)
        perror("punctual: cannot write the answer");
    return !write_error;
}
