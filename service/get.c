// `punctual get`: one request, by the server's own path but without sockets.
#include "service/commands.h"

#include "api/base/problem.h"
#include "service/cli/run.h"
#include "service/http/assets.h"
#include "service/http/target.h"

#include <signal.h>
#include <stdlib.h>
#include <string.h>

static Answer *fetch(Jobs *jobs, const char *target) {
    if (strlen(target) > API_MAX_TARGET_BYTES)
        return refusal_of_target();
    target = target_without_base(target, jobs->api.base_path, true);
    if (target_has_path(target, "/metrics"))
        return problem_create(PROBLEM_NOT_FOUND, "Only a running server has /metrics.");
    Waiter waiter = {.reply = assets_find(target, jobs->api.base_path, false)};
    if (!waiter.reply.answer)
        jobs_ask(jobs, &waiter, &(Request){.method = "GET", .target = target});
    run_await(jobs, &waiter);
    // Beside a problem they would spoil the JSON on standard error.
    if (waiter.reply.answer->status == 200)
        run_print_notes(waiter.reply.notes, 0);
    return waiter.reply.answer;
}

static bool print(const Answer *answer) {
    FILE *stream = answer->status == 200 ? stdout : stderr;
    if (fwrite(answer->body, 1, answer->length, stream) == answer->length && fflush(stream) == 0)
        return stream == stdout;
    perror("punctual: cannot write the answer");
    return false;
}

int command_get(const Settings *settings) {
    const char *given = target_without_origin(settings->target);
    char *target = NULL;
    Jobs jobs;
    signal(SIGPIPE, SIG_DFL); // the caller may ignore it
    if (asprintf(&target, "%s%s", given[0] == '/' ? "" : "/", given) < 0)
        return EXIT_FAILURE;
    bool succeeded = run_start(&jobs, settings);
    if (succeeded) {
        Answer *answer = fetch(&jobs, target);
        succeeded = print(answer);
        answer_release(answer);
        jobs_clear(&jobs);
    }
    free(target);
    return succeeded ? EXIT_SUCCESS : EXIT_FAILURE;
}
