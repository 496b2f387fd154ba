// `punctual get`: one request, by the server's own path but without sockets.
#include "service/commands.h"

#include "api/base/problem.h"
#include "service/http/assets.h"
#include "service/http/target.h"
#include "service/jobs/jobs.h"
#include "service/system/heap_trim.h"

#include <stdlib.h>
#include <string.h>

static Answer *fetch(Jobs *jobs, const char *target) {
    if (strlen(target) > API_MAX_TARGET_BYTES)
        return refusal_of_target();
    target = target_without_base(target, jobs->api.base_path, true);
    if (target_has_path(target, "/metrics"))
        return problem_create(PROBLEM_NOT_FOUND, "Only a running server has /metrics.");
    Waiter waiter = {.reply = assets_find(target, jobs->api.base_path)};
    if (!waiter.reply.answer)
        jobs_ask(jobs, &waiter, &(Request){.method = "GET", .target = target});
    while (waiter.job)
        jobs_wait(jobs);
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
    heap_trim_prepare();
    if (asprintf(&target, "%s%s", given[0] == '/' ? "" : "/", given) < 0)
        return EXIT_FAILURE;
    bool succeeded = jobs_init(&jobs, settings);
    if (succeeded) {
        Answer *answer = fetch(&jobs, target);
        succeeded = print(answer);
        answer_release(answer);
        jobs_clear(&jobs);
    } else {
        perror("punctual: cannot start the workers");
    }
    free(target);
    return succeeded ? EXIT_SUCCESS : EXIT_FAILURE;
}
