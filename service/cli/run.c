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

void run_print_notes(Notes notes) {
    for (Note note = 0; note < NOTE_COUNT; note++)
        if (notes & 1U << note)
            fprintf(stderr, "punctual: note: %s\n", note_text(note));
}

void run_await(Jobs *jobs, const Waiter *waiter) {
    const Stream *stream = jobs->api.stream;
    struct pollfd sources[] = {{pool_descriptor(jobs->pool), POLLIN, 0}, {STDOUT_FILENO, 0, 0}};
    while (waiter->job) {
        poll(sources, COUNT_OF(sources), stream ? PROGRESS_MILLISECONDS : -1);
        // A pipe has lost its reader, and the next write may be minutes away.
        if (sources[1].revents & POLLERR)
            raise(SIGPIPE);
        if (sources[1].revents)
            sources[1].fd = -1;
        jobs_collect(jobs);
        if (stream && waiter->job)
            terminal_show_progress(stream->done, stream->total, clock_seconds() - waiter->arrival);
    }
}

static int refuse(const Answer *problem, const Route *route) {
    json_t *body = json_loadb(problem->body, problem->length, 0, NULL);
    const char *detail = json_string_value(json_object_get(body, "detail"));
    fprintf(stderr, "punctual: %s\n", detail ? detail : problem->code);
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
    run_print_notes(waiter.reply.notes);
    run_await(&jobs, &waiter);
    Answer *answer = waiter.reply.answer;
    if (answer->status == 200)
        terminal_write(answer->body, answer->length);
    int status = !terminal_close()       ? EXIT_FAILURE
                 : answer->status == 200 ? EXIT_SUCCESS
                                         : refuse(answer, route);
    if (status == EXIT_SUCCESS && stream.resume)
        fprintf(stderr,
                "punctual: the page was full before its limit. For the rest, use --offset %zu.\n",
                stream.resume);
    answer_release(answer);
    jobs_clear(&jobs);
    return status;
}
