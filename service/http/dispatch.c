#include "service/http/dispatch.h"

#include "api/base/problem.h"
#include "service/http/assets.h"
#include "service/http/target.h"

#include <string.h>

// A file that names the base path is a copy, which a slow client may hold for long.
static Reply find_asset(Server *server, const char *target, bool may_pack) {
    Reply reply = assets_find(target, server->settings->base_path, may_pack);
    if (!reply.answer || reply.answer->counted.bytes == 0)
        return reply;
    if (ledger_charge(&server->jobs.memory, reply.answer->counted.bytes) == STATUS_OK) {
        reply.answer->counted.memory = &server->jobs.memory;
    } else {
        answer_release(reply.answer);
        reply.answer = api_refuse(NULL, STATUS_CROWDED_OUT, server->jobs.allowance);
    }
    return reply;
}

// The answer is NULL if the target is not one of the service's own.
static Reply find_own_route(Server *server, const char *target, bool may_pack) {
    if (!target_has_path(target, "/metrics"))
        return find_asset(server, target, may_pack);
    Answer *text = metrics_render(&server->metrics, &server->jobs, server->settings, server->log);
    return (Reply){.answer = text, .route = "metrics"};
}

Answer *refusal_while_stopping(void) {
    return problem_create(PROBLEM_STOPPING, "The server is stopping. Try again in a moment.");
}

void dispatch_request(Exchange *exchange, Server *server) {
    Reply *reply = &exchange->waiter.reply;
    const char *target =
        target_without_base(target_without_origin(exchange->target), server->settings->base_path,
                            exchange_only_reads(exchange));
    Request request = {.method = exchange->method,
                       .target = target,
                       .body = exchange->body,
                       .body_length = exchange->body_length};
    if (server->stopped_at > 0) {
        reply->answer = refusal_while_stopping();
        return;
    }
    *reply = find_own_route(server, request.target, exchange->takes_gzip);
    if (!reply->answer) {
        jobs_ask(&server->jobs, &exchange->waiter, &request);
    } else if (!exchange_only_reads(exchange)) {
        answer_release(reply->answer);
        reply->answer = problem_wrong_method(request.method, "GET, HEAD, OPTIONS");
    }
}
