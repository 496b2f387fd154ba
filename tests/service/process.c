#include "tests/service/harness.h"

#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

enum {
    MAX_PROCESSES = 32,
    MAX_ARGUMENTS = 32
};

static Process processes[MAX_PROCESSES];
static size_t process_count;

static Process *spawn(char *const *first, char *const *rest, char *const *environment, Ulimit limit,
                      const int *files) {
    char *program = secure_getenv("PUNCTUAL_PROGRAM");
    char *arguments[MAX_ARGUMENTS] = {program ? program : "build/punctual"};
    size_t count = 1;
    while (*first)
        arguments[count++] = *first++;
    while (*rest)
        arguments[count++] = *rest++;
    assert_true(process_count < MAX_PROCESSES);
    Process *process = &processes[process_count++];
    *process = (Process){
        .output = files && files[0] >= 0 ? files[0] : memfd_create("output", MFD_CLOEXEC),
        .errors = files && files[1] >= 0 ? files[1] : memfd_create("errors", MFD_CLOEXEC)};
    process->id = fork();
    assert_true(process->id >= 0);
    if (process->id == 0) {
        prctl(PR_SET_PDEATHSIG, SIGKILL);
        dup2(process->output, STDOUT_FILENO);
        dup2(process->errors, STDERR_FILENO);
        close_range(STDERR_FILENO + 1, ~0U, 0);
        if (limit.value)
            setrlimit(limit.resource, &(struct rlimit){limit.value, limit.value});
        execve(arguments[0], arguments, environment);
        perror(arguments[0]);
        _exit(127);
    }
    return process;
}

Process *process_start(char *const *arguments, char *const *environment) {
    return spawn(arguments, NO_WORDS, environment, (Ulimit){0}, NULL);
}

Process *process_start_on(char *const *arguments, int output, int errors) {
    return spawn(arguments, NO_WORDS, NO_WORDS, (Ulimit){0}, (int[]){output, errors});
}

Process *process_start_under(char *const *arguments, Ulimit limit) {
    return spawn(arguments, NO_WORDS, NO_WORDS, limit, NULL);
}

int process_finish(Process *process) {
    int status = 0;
    EVENTUALLY(waitpid(process->id, &status, WNOHANG) == process->id);
    process->id = 0;
    return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}

Process *process_run(char *const *arguments, int expected_status) {
    Process *process = process_start(arguments, NO_WORDS);
    int status = process_finish(process);
    if (status != expected_status)
        fail_msg("exit status %d, with: %s", status, file_text(process->errors));
    return process;
}

char *file_text(int descriptor) {
    struct stat file;
    assert_int_equal(fstat(descriptor, &file), 0);
    char *text = kept(calloc((size_t)file.st_size + 1, 1));
    assert_int_equal(pread(descriptor, text, (size_t)file.st_size, 0), file.st_size);
    return text;
}

Process *server_start_under(char *const *flags, Ulimit limit) {
    Process *server =
        spawn(WORDS("serve", "--port=0", "--timeout=600"), flags, NO_WORDS, limit, NULL);
    EVENTUALLY(strchr(file_text(server->errors), '\n'));
    const char *line = file_text(server->errors);
    assert_contains(line, "punctual " PUNCTUAL_VERSION " listening on http://");
    server->port = (int)strtol(strrchr(line, ':') + 1, NULL, 10);
    return server;
}

Process *server_start(char *const *flags) {
    return server_start_under(flags, (Ulimit){0});
}

Process *server_start_with_few_descriptors(char *const *flags, int count) {
    return server_start_under(flags, (Ulimit){RLIMIT_NOFILE, (size_t)count});
}

// A sanitizer's finding, a leak included, shows here as an exit status.
int harness_teardown(void **state) {
    (void)state;
    int failures = 0;
    while (process_count > 0) {
        Process *process = &processes[--process_count];
        if (process->id && (kill(process->id, SIGTERM) != 0 || process_finish(process) != 0)) {
            fprintf(stderr, "The server did not stop cleanly:\n%s", file_text(process->errors));
            failures++;
        }
        close(process->output);
        close(process->errors);
    }
    release_kept();
    return -failures;
}
