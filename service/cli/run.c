#include "service/cli/run.h"

#include "service/cli/terminal.h"
#include "service/system/threads.h"

#include <jansson.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <unistd.h>

enum {
    PROGRESS_MILLISECONDS = 100
};

static bool write_batch(void *context, const char *bytes, size_t length) {
    (void)context;
    return terminal_write(bytes, length);
}

bool run_start(Jobs *jobs, const Settings *settings) {
    threads_prepare(settings->malloc_arenas);
    if (jobs_init(jobs, settings))
        return true;
    perror("punctual: cannot start the workers");
    return false;
}

static void start_message(size_t line) {
    fputs("punctual: ", stderr);
    if (line)
        fprintf(stderr, "line %zu: ", line);
}

void run_print_notes(Notes notes, size_t line) {
    for (Note note = 0; note < NOTE_COUNT; note++)
        if (notes & 1U << note) {
            start_message(line);
            fprintf(stderr, "note: %s\n", note_text(note));
        }
}

bool run_poll(Jobs *jobs, int input) {
    struct pollfd sources[] = {
        {input, POLLIN, 0}, {pool_descriptor(jobs->pool), POLLIN, 0}, {STDOUT_FILENO, 0, 0}};
    int milliseconds = jobs->api.stream ? PROGRESS_MILLISECONDS : -1;
    poll(sources, COUNT_OF(sources), milliseconds);
    // A pipe has lost its reader, and the next write may be minutes away.
    if (sources[2].revents & POLLERR)
        raise(SIGPIPE);
    if (sources[2].revents) // as one that is closed always has
        poll(sources, COUNT_OF(sources) - 1, milliseconds);
    jobs_collect(jobs);
    return sources[0].revents;
}

void run_await(Jobs *jobs, const Waiter *waiter) {
    const Stream *stream = jobs->api.stream;
    while (waiter->job) {
        run_poll(jobs, -1);
        if (stream && waiter->job)
            terminal_show_progress(stream->done, stream->total, clock_seconds() - waiter->arrival);
    }
}

int run_refuse(const Answer *problem, const Route *route, size_t line) {
    json_t *body = json_loadb(problem->body, problem->length, 0, NULL);
    const char *detail = json_string_value(json_object_get(body, "detail"));
    start_message(line);
    fprintf(stderr, "%s\n", detail ? detail : problem->code);
    if (detail && strstr(detail, "use /singularities/"))
        fputs("On the command line, put --singularity before the ring.\n", stderr);
    json_decref(body);
    if (strcmp(problem->code, "missing_parameter") != 0)
        return EXIT_FAILURE;
    fprintf(stderr, "For example: punctual %s %s\n", route->name, route->example);
    return EXIT_USAGE;
}

int run_route(const Route *route, Arguments arguments, const Settings *settings) {
    terminal_open();
    Jobs jobs;
    if (!run_start(&jobs, settings))
        return EXIT_FAILURE;
    Stream stream = {.write = write_batch};
    jobs.api.stream = &stream;
    Waiter waiter = {0};
    jobs_ask_route(&jobs, &waiter, route, arguments);
    run_print_notes(waiter.reply.notes, 0);
    run_await(&jobs, &waiter);
    Answer *answer = waiter.reply.answer;
    if (answer->status == 200)
        terminal_write(answer->body, answer->length);
    int status = !terminal_close()       ? EXIT_FAILURE
                 : answer->status == 200 ? EXIT_SUCCESS
                                         : run_refuse(answer, route, 0);
    if (status == EXIT_SUCCESS && stream.resume)
        fprintf(stderr,
                "punctual: the page was full before its limit. For the rest, use --offset %zu.\n",
                (size_t)stream.resume);
    answer_release(answer);
    jobs_clear(&jobs);
    return status;
}
