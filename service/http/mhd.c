#include "service/http/mhd.h"

#include "api/base/problem.h"
#include "service/http/deadlines.h"
#include "service/http/dispatch.h"
#include "service/http/headers.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum {
    MAX_HEAD_BYTES = 16 << 10,
    MAX_HEADER_FIELDS = 100,
    // A refused body is read to its end, up to this much, since closing with input unread resets
    // the connection, and the client may then never see the refusal.
    MAX_DISCARDED_BYTES = 8 << 20,
    // Our own deadlines come first. But with no timeout at all, libmicrohttpd would not note the
    // last activity, which connection_close counts from.
    INACTIVITY_SECONDS = 7 * 24 * 3600
};

static enum MHD_Result on_accept(void *all, const struct sockaddr *client, socklen_t length) {
    (void)client, (void)length;
    return connections_admit(all) ? MHD_YES : MHD_NO;
}

static void on_connection(void *all, struct MHD_Connection *handle, void **slot,
                          enum MHD_ConnectionNotificationCode event) {
    if (event == MHD_CONNECTION_NOTIFY_CLOSED) {
        if (*slot)
            connection_destroy(all, *slot);
        return;
    }
    *slot = connection_create(all, handle);
    if (!*slot)
        MHD_set_connection_option(handle, MHD_CONNECTION_OPTION_TIMEOUT, 1U);
}

// The only callback that sees the target as it was sent.
static void *on_request_line(void *server, const char *target, struct MHD_Connection *handle) {
    Connection *connection =
        MHD_get_connection_info(handle, MHD_CONNECTION_INFO_SOCKET_CONTEXT)->socket_context;
    if (connection && target && connection->phase == PHASE_IDLE) {
        connection_enter(connection, PHASE_READING);
        exchange_begin(&connection->exchange, server, target);
    }
    return connection;
}

// api/ decodes the target, and words the refusal of a bad escape or a %00.
static size_t leave_escaped(void *context, struct MHD_Connection *handle, char *text) {
    (void)context, (void)handle;
    return strlen(text);
}

static void on_completed(void *server, struct MHD_Connection *handle, void **slot,
                         enum MHD_RequestTerminationCode reason) {
    Connection *connection = *slot;
    if (!connection)
        return;
    if (!connection->exchange.status) { // libmicrohttpd itself answers what is not valid HTTP
        const union MHD_ConnectionInfo *reply =
            MHD_get_connection_info(handle, MHD_CONNECTION_INFO_HTTP_STATUS);
        connection->exchange.status = reply ? (int)reply->http_status : 0;
    }
    exchange_end(&connection->exchange, server, connection->client);
    bool open = reason == MHD_REQUEST_TERMINATED_COMPLETED_OK && connection->phase != PHASE_CLOSING;
    connection_enter(connection, open ? PHASE_IDLE : PHASE_CLOSING);
}

static enum MHD_Result queue(Connection *connection, const Server *server,
                             struct MHD_Response *response) {
    if (server->stopped_at > 0)
        MHD_add_response_header(response, "Connection", "close");
    enum MHD_Result result =
        MHD_queue_response(connection->handle, (unsigned)connection->exchange.status, response);
    MHD_destroy_response(response);
    deadlines_begin_reply(connection);
    return result;
}

// To a preflight, or as a referral.
static enum MHD_Result send_no_content(Connection *connection, const Server *server) {
    Reply *reply = &connection->exchange.waiter.reply;
    struct MHD_Response *response =
        MHD_create_response_from_buffer(0, NULL, MHD_RESPMEM_PERSISTENT);
    if (!response)
        return MHD_NO;
    if (reply->source == SOURCE_REFERRAL) {
        headers_add_referral(response, reply);
    } else {
        headers_add_preflight(response);
        reply->route = "preflight";
    }
    connection->exchange.status = MHD_HTTP_NO_CONTENT;
    return queue(connection, server, response);
}

static enum MHD_Result check_condition(void *context, enum MHD_ValueKind kind, const char *name,
                                       const char *value) {
    (void)kind;
    Exchange *exchange = context;
    if (value && strcasecmp(name, "If-None-Match") == 0 &&
        etag_matches(value, exchange->waiter.reply.answer->etag))
        exchange->status = MHD_HTTP_NOT_MODIFIED;
    return MHD_YES;
}

static enum MHD_Result send_reply(Connection *connection, const Server *server) {
    Exchange *exchange = &connection->exchange;
    const Reply *reply = &exchange->waiter.reply;
    const Answer *answer = reply->answer;
    if (reply->source == SOURCE_REFERRAL)
        return send_no_content(connection, server);
    exchange->status = answer->status;
    if (answer->status == MHD_HTTP_OK && reply->source != SOURCE_SERVER &&
        exchange_only_reads(exchange))
        MHD_get_connection_values(connection->handle, MHD_HEADER_KIND, check_condition, exchange);
    bool head = strcmp(exchange->method, "HEAD") == 0;
    exchange->length = head || exchange->status == MHD_HTTP_NOT_MODIFIED ? 0 : answer->length;
    // The exchange holds the answer until it is sent. HEAD and 304 get the real body as well, of
    // which libmicrohttpd then gives only the length.
    struct MHD_Response *response = MHD_create_response_from_buffer(
        answer->length, (void *)answer->body, MHD_RESPMEM_PERSISTENT);
    if (!response)
        return MHD_NO;
    headers_add(response, reply, exchange->status, server->settings->frame_ancestors);
    return queue(connection, server, response);
}

static Answer *refusal_of_head(void) {
    return problem_create(PROBLEM_HEADERS_TOO_LARGE,
                          "The request's header is over the limit of %d KiB or %d fields. Send "
                          "fewer or shorter fields.",
                          MAX_HEAD_BYTES >> 10, MAX_HEADER_FIELDS);
}

static enum MHD_Result take_head(Connection *connection, const Server *server, const char *method) {
    Exchange *exchange = &connection->exchange;
    struct MHD_Connection *handle = connection->handle;
    memccpy(exchange->method, *method ? method : "?", '\0', sizeof exchange->method - 1);
    if (MHD_get_connection_info(handle, MHD_CONNECTION_INFO_REQUEST_HEADER_SIZE)->header_size >
            MAX_HEAD_BYTES ||
        MHD_get_connection_values(handle, MHD_HEADER_KIND, NULL, NULL) > MAX_HEADER_FIELDS)
        exchange_refuse(exchange, refusal_of_head());
    exchange->takes_gzip =
        accepts_gzip(MHD_lookup_connection_value(handle, MHD_HEADER_KIND, "Accept-Encoding"));
    exchange->waiter.wants_referral =
        MHD_lookup_connection_value(handle, MHD_HEADER_KIND, "Punctual-Refer") != NULL;
    const char *field = MHD_lookup_connection_value(handle, MHD_HEADER_KIND, "Content-Length");
    uint64_t length = field ? strtoull(field, NULL, 10) : 0;
    if (length > API_MAX_BODY_BYTES)
        exchange_refuse(exchange, refusal_of_body());
    if (exchange->waiter.reply.answer &&
        (length > MAX_DISCARDED_BYTES ||
         MHD_lookup_connection_value(handle, MHD_HEADER_KIND, "Expect")))
        return send_reply(connection, server);
    return MHD_YES;
}

// No reply can be queued during an upload.
static enum MHD_Result take_upload(Exchange *exchange, Server *server, const char *bytes,
                                   size_t *count) {
    exchange_append(exchange, server, bytes, *count);
    *count = 0;
    return exchange->received <= MAX_DISCARDED_BYTES ? MHD_YES : MHD_NO;
}

// Only this thread collects jobs, so none can wake the connection before it is suspended.
static enum MHD_Result wait_for_job(Connection *connection) {
    // libmicrohttpd reads from a resumed connection before it asks for the reply, and so drops a
    // client that has finished sending. One with a timeout of its own is asked first.
    MHD_set_connection_option(connection->handle, MHD_CONNECTION_OPTION_TIMEOUT,
                              INACTIVITY_SECONDS + 1U);
    connection_enter(connection, PHASE_WAITING);
    MHD_suspend_connection(connection->handle);
    return MHD_YES;
}

static enum MHD_Result end_wait(Connection *connection, const Server *server) {
    // Those with a timeout of their own are all visited in every turn.
    MHD_set_connection_option(connection->handle, MHD_CONNECTION_OPTION_TIMEOUT,
                              (unsigned)INACTIVITY_SECONDS);
    return send_reply(connection, server);
}

// Called for the header, for each piece of the body, at the end, and once more after a wait.
static enum MHD_Result on_request(void *server, struct MHD_Connection *handle, const char *path,
                                  const char *method, const char *version, const char *upload,
                                  size_t *upload_size, void **slot) {
    (void)handle, (void)path, (void)version;
    Connection *connection = *slot;
    if (!connection || !connection->exchange.target || connection->phase == PHASE_CLOSING)
        return MHD_NO;
    Exchange *exchange = &connection->exchange;
    if (connection->phase == PHASE_SENDING)
        return end_wait(connection, server);
    if (!exchange->method[0])
        return take_head(connection, server, method);
    if (*upload_size > 0)
        return take_upload(exchange, server, upload, upload_size);
    if (exchange->waiter.reply.answer)
        return send_reply(connection, server);
    if (strcmp(method, "OPTIONS") == 0)
        return send_no_content(connection, server);
    dispatch_request(exchange, server);
    exchange_drop_body(exchange, server);
    return exchange->waiter.job ? wait_for_job(connection) : send_reply(connection, server);
}

struct MHD_Daemon *mhd_start(Connections *all, int listener) {
    const unsigned flags = MHD_USE_EPOLL | MHD_USE_TURBO | MHD_ALLOW_SUSPEND_RESUME;
    // clang-format off
    return MHD_start_daemon(flags, 0, on_accept, all, on_request, all->server,
                            MHD_OPTION_LISTEN_SOCKET, listener,
                            MHD_OPTION_NOTIFY_CONNECTION, on_connection, all,
                            MHD_OPTION_URI_LOG_CALLBACK, on_request_line, all->server,
                            MHD_OPTION_UNESCAPE_CALLBACK, leave_escaped, NULL,
                            MHD_OPTION_NOTIFY_COMPLETED, on_completed, all->server,
                            MHD_OPTION_CONNECTION_LIMIT, (unsigned)all->limit + SPARE_CONNECTIONS,
                            MHD_OPTION_CONNECTION_MEMORY_LIMIT, (size_t)CONNECTION_BYTES,
                            MHD_OPTION_CONNECTION_TIMEOUT, (unsigned)INACTIVITY_SECONDS,
                            MHD_OPTION_SIGPIPE_HANDLED_BY_APP, 1,
                            MHD_OPTION_END);
    // clang-format on
}

void mhd_stop_listening(struct MHD_Daemon *daemon, const Connections *all) {
    // Closing the listener resets those that are not yet accepted, and a turn accepts only a few.
    const size_t enough = all->accepted + all->limit;
    for (size_t before = SIZE_MAX; before != all->accepted && all->accepted < enough;) {
        before = all->accepted;
        MHD_run(daemon);
    }
    close(MHD_quiesce_daemon(daemon));
}
