#include "service/cli/batch.h"

#include "api/base/utf8.h"
#include "service/cli/batch_output.h"
#include "service/cli/lines.h"
#include "service/cli/ring_argument.h"
#include "service/cli/terminal.h"

#include <poll.h>
#include <stdlib.h>
#include <unistd.h>

enum {
    WINDOW = 256 // how far the others may get ahead of a slow ring
};

typedef struct {
    Waiter waiter;
    Budget budget;
    Arena arena;
    const char *ring;
    size_t line;
} Entry;

typedef struct {
    const Route *route;
    Arguments arguments;
    const char *key; // of every ring; or NULL
    size_t workers;
    Jobs jobs;
    Lines lines;
    BatchOutput output;
    Entry entries[WINDOW];
    size_t asked, written;
} Batch;

static void ask(Batch *batch, const char *text, size_t length) {
    Entry *entry = &batch->entries[batch->asked++ % WINDOW];
    *entry = (Entry){.line = batch->lines.number};
    entry->arena = arena_make(&entry->budget);
    Context context = {.arena = &entry->arena};
    entry->ring = context_copy(&context, text, length);
    Argument *ring = &batch->arguments.items[batch->arguments.count - 1];
    if (strlen(text) < length || !utf8_is_valid(text))
        context_reject(&context, PROBLEM_BAD_REQUEST, "The line is not text in UTF-8.");
    else
        *ring =
            batch->key ? (Argument){batch->key, text, FROM_BODY} : ring_argument(text, &context);
    if (context_ok(&context))
        jobs_ask_route(&batch->jobs, &entry->waiter, batch->route, batch->arguments);
    else
        entry->waiter.reply.answer =
            context.problem ? context.problem
                            : api_refuse(NULL, entry->budget.status, batch->jobs.allowance);
}

// Returns the exit status that the rings so far call for.
static int write_finished(Batch *batch, int status) {
    for (; batch->written < batch->asked; batch->written++) {
        Entry *entry = &batch->entries[batch->written % WINDOW];
        if (entry->waiter.job)
            break;
        Answer *answer = entry->waiter.reply.answer;
        if (status != EXIT_USAGE) { // which is the same for every ring
            run_print_notes(entry->waiter.reply.notes, entry->line);
            batch_write(&batch->output, answer, entry->ring);
            if (answer->status != 200)
                status = run_refuse(answer, batch->route, entry->line);
        }
        answer_release(answer);
        arena_clear(&entry->arena);
    }
    return status;
}

static int answer_all(Batch *batch) {
    int status = EXIT_SUCCESS;
    for (;;) {
        status = write_finished(batch, status);
        bool goes_on = status != EXIT_USAGE && !terminal_has_failed();
        // No ring waits in a queue, where its time limit would already run.
        bool has_room = goes_on && batch->jobs.waiter_count < batch->workers &&
                        batch->asked - batch->written < WINDOW;
        size_t length;
        const char *text = has_room ? lines_take(&batch->lines, &length) : NULL;
        if (text) {
            ask(batch, text, length);
            continue;
        }
        if (batch->written == batch->asked && (batch->lines.ended || !goes_on))
            return status;
        if (run_poll(&batch->jobs, has_room && !batch->lines.ended ? STDIN_FILENO : -1))
            lines_read(&batch->lines);
    }
}

int run_batch(const Route *route, Arguments arguments, const Settings *settings) {
    terminal_open();
    Batch batch = {route, arguments, arguments.items[arguments.count - 1].name, settings->workers,
                   .output = batch_output(arguments)};
    if (!run_start(&batch.jobs, settings))
        return EXIT_FAILURE;
    Stream stream = {0};
    batch.jobs.api.stream = &stream;
    int status = answer_all(&batch);
    if ((!terminal_close() || batch.lines.failed) && status == EXIT_SUCCESS)
        status = EXIT_FAILURE;
    if (stream.resume)
        fputs("punctual: some page was full before its limit. Leave out --limit.\n", stderr);
    batch_output_clear(&batch.output);
    free(batch.lines.bytes);
    jobs_clear(&batch.jobs);
    return status;
}
