// libmicrohttpd's callbacks. It frames requests and replies, and decides nothing.
#include "service/http/server.h"

#include "api/base/problem.h"

#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>

static void on_connection(void *context, struct MHD_Connection *handle, void **slot,
                          enum MHD_ConnectionNotificationCode event) {
    Server *server = context;
    Connection *connection = *slot;
    if (event == MHD_CONNECTION_NOTIFY_STARTED) {
        int socket = MHD_get_connection_info(handle, MHD_CONNECTION_INFO_CONNECTION_FD)->connect_fd;
        connection = TAILQ_FIRST(&server->connections);
        while (connection->socket != socket)
            connection = TAILQ_NEXT(connection, link);
        connection->handle = handle;
        *slot = connection;
        return;
    }
    // The socket is about to be closed. A copy keeps it open if it has more to say or to hear.
    int unread = 0;
    ioctl(connection->socket, FIONREAD, &unread);
    bool lingers = connection->exchange.own_head || unread > 0;
    connection->handle = NULL;
    connection->socket = lingers ? fcntl(connection->socket, F_DUPFD_CLOEXEC, 0) : -1;
    if (connection->socket >= 0)
        door_show_out(connection);
    else
        connection_destroy(connection);
}

// Before 1.0, libmicrohttpd lets a NUL byte cut a target short. The version lies just after a
// whole one, in the same buffer.
static bool is_cut_short(const char *target, size_t length) {
    const char *after = target + length + 1;
    return MHD_VERSION < 0x01000000 && strncmp(after, "HTTP/", 5) != 0;
}

// The only callback that sees the target as it was sent.
static void *on_request_line(void *context, const char *target, struct MHD_Connection *handle) {
    (void)context;
    Connection *connection =
        MHD_get_connection_info(handle, MHD_CONNECTION_INFO_SOCKET_CONTEXT)->socket_context;
    if (!target)
        return connection;
    if (connection->phase == PHASE_IDLE) {
        connection_enter(connection, PHASE_READING);
        size_t length = strlen(target);
        if (is_cut_short(target, length))
            connection->exchange.waiter.reply.answer =
                problem_create(PROBLEM_BAD_REQUEST, "The URL holds a NUL byte. Remove it.");
        exchange_begin(connection, target, length);
    }
    // libmicrohttpd would now split the query in this same buffer, and hang if it has hundreds of
    // arguments. No option turns that off, so leave it an empty query.
    char *query = strchr(target, '?');
    if (query && query[1])
        query[1] = '\0';
    return connection;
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

static void settle_status(Connection *connection) {
    Exchange *exchange = &connection->exchange;
    const Reply *reply = &exchange->waiter.reply;
    exchange->status = reply->answer->status;
    if (exchange->status == MHD_HTTP_OK && reply->source != SOURCE_SERVER &&
        (strcmp(exchange->method, "GET") == 0 || strcmp(exchange->method, "HEAD") == 0))
        MHD_get_connection_values(connection->handle, MHD_HEADER_KIND, check_condition, exchange);
}

static void on_completed(void *context, struct MHD_Connection *handle, void **slot,
                         enum MHD_RequestTerminationCode reason) {
    Server *server = context;
    Connection *connection = *slot;
    server->metrics.connections_timed_out += reason == MHD_REQUEST_TERMINATED_TIMEOUT_REACHED;
    // On resuming, libmicrohttpd reads first, and gives up on a client that has finished sending.
    if (connection->phase == PHASE_SENDING && !connection->exchange.status) {
        settle_status(connection);
        door_prepare_reply(connection);
    }
    if (!connection->exchange.status) { // libmicrohttpd itself answers what is not valid HTTP
        const union MHD_ConnectionInfo *reply =
            MHD_get_connection_info(handle, MHD_CONNECTION_INFO_HTTP_STATUS);
        connection->exchange.status = reply ? (int)reply->http_status : 0;
    }
    if (!connection->exchange.own_head)
        exchange_end(connection);
    bool open = reason == MHD_REQUEST_TERMINATED_COMPLETED_OK && connection->phase != PHASE_CLOSING;
    connection_enter(connection, open ? PHASE_IDLE : PHASE_CLOSING);
}

static void add_header(void *response, const char *name, const char *value) {
    MHD_add_response_header(response, name, value);
}

static enum MHD_Result queue(Connection *connection, struct MHD_Response *response) {
    if (connection->server->stopped_at > 0)
        add_header(response, "Connection", "close");
    enum MHD_Result result =
        MHD_queue_response(connection->handle, (unsigned)connection->exchange.status, response);
    MHD_destroy_response(response);
    connection_enter(connection, PHASE_SENDING);
    return result;
}

static enum MHD_Result send_preflight(Connection *connection) {
    struct MHD_Response *response =
        MHD_create_response_from_buffer(0, NULL, MHD_RESPMEM_PERSISTENT);
    if (!response)
        return MHD_NO;
    preflight_headers(add_header, response);
    connection->exchange.waiter.reply.route = "preflight";
    connection->exchange.status = MHD_HTTP_NO_CONTENT;
    return queue(connection, response);
}

// Makes libmicrohttpd let go of the connection, so that the door sends the reply.
static enum MHD_Result send_by_door(Connection *connection) {
    door_prepare_reply(connection);
    return MHD_NO;
}

static enum MHD_Result send_reply(Connection *connection) {
    Exchange *exchange = &connection->exchange;
    const Reply *reply = &exchange->waiter.reply;
    const Answer *answer = reply->answer;
    bool head = strcmp(exchange->method, "HEAD") == 0;
    settle_status(connection);
    if (exchange->own_sent > 0)
        return send_by_door(connection);
    exchange->length = head || exchange->status == MHD_HTTP_NOT_MODIFIED ? 0 : answer->length;
    // The exchange holds the answer until it is sent. HEAD and 304 get the real body as well, of
    // which libmicrohttpd then gives only the length.
    struct MHD_Response *response = MHD_create_response_from_buffer(
        answer->length, (void *)answer->body, MHD_RESPMEM_PERSISTENT);
    if (!response)
        return MHD_NO;
    reply_headers(reply, add_header, response);
    return queue(connection, response);
}

// Before the whole request is read, libmicrohttpd can reply only at times. The door always can.
static enum MHD_Result refuse_early(Connection *connection, Answer *problem) {
    connection->exchange.waiter.reply.answer = problem;
    return send_by_door(connection);
}

static enum MHD_Result check_head(Connection *connection) {
    struct MHD_Connection *handle = connection->handle;
    if (connection->exchange.waiter.reply.answer)
        return send_by_door(connection);
    if (MHD_get_connection_info(handle, MHD_CONNECTION_INFO_REQUEST_HEADER_SIZE)->header_size >
            MAX_HEAD_BYTES ||
        MHD_get_connection_values(handle, MHD_HEADER_KIND, NULL, NULL) > MAX_HEADER_FIELDS)
        return refuse_early(connection, refusal_of_head());
    const char *length = MHD_lookup_connection_value(handle, MHD_HEADER_KIND, "Content-Length");
    if (length && strtoull(length, NULL, 10) > API_MAX_BODY_BYTES)
        return refuse_early(connection, refusal_of_body());
    return MHD_YES;
}

static enum MHD_Result take_upload(Connection *connection, const char *bytes, size_t *count) {
    Answer *refusal = exchange_append(connection, bytes, *count);
    if (refusal)
        return refuse_early(connection, refusal);
    *count = 0;
    return MHD_YES;
}

// Called for the header, for each piece of the body, at the end, and once more after a wait.
static enum MHD_Result on_request(void *context, struct MHD_Connection *handle, const char *path,
                                  const char *method, const char *version, const char *upload,
                                  size_t *upload_size, void **slot) {
    (void)context, (void)path, (void)version;
    Connection *connection = *slot;
    Exchange *exchange = &connection->exchange;
    if (!exchange->target || connection->phase == PHASE_CLOSING)
        return MHD_NO;
    if (!exchange->method[0]) {
        memccpy(exchange->method, *method ? method : "?", '\0', sizeof exchange->method - 1);
        return check_head(connection);
    }
    if (*upload_size > 0)
        return take_upload(connection, upload, upload_size);
    if (strcmp(method, "OPTIONS") == 0)
        return send_preflight(connection);
    if (connection->phase == PHASE_READING) {
        routes_dispatch(connection);
        exchange_drop_body(connection);
    }
    if (!exchange->waiter.job)
        return send_reply(connection);
    // Only this thread collects jobs, so none can wake the connection before it is suspended.
    connection_enter(connection, PHASE_WAITING);
    MHD_suspend_connection(handle);
    return MHD_YES;
}

void http_wake(Waiter *waiter) {
    Connection *connection = (Connection *)waiter;
    connection_enter(connection, waiter->reply.answer ? PHASE_SENDING : PHASE_CLOSING);
    MHD_resume_connection(connection->handle);
}

struct MHD_Daemon *http_start(Server *server) {
    // With MHD_USE_TURBO it closes a socket without shutting it down, which lets the door go on.
    const unsigned flags =
        MHD_USE_EPOLL | MHD_USE_TURBO | MHD_USE_NO_LISTEN_SOCKET | MHD_ALLOW_SUSPEND_RESUME;
    // The sweeper's deadlines come first, except for a reader that stalls in a long reply.
    const unsigned inactivity = (unsigned)server->settings->idle_timeout + 1;
    // clang-format off
    return MHD_start_daemon(flags, 0, NULL, NULL, on_request, server,
                            MHD_OPTION_NOTIFY_CONNECTION, on_connection, server,
                            MHD_OPTION_URI_LOG_CALLBACK, on_request_line, server,
                            MHD_OPTION_NOTIFY_COMPLETED, on_completed, server,
                            MHD_OPTION_CONNECTION_LIMIT, MAX_CONNECTIONS + ACCEPT_BATCH,
                            MHD_OPTION_CONNECTION_MEMORY_LIMIT, (size_t)CONNECTION_BYTES,
                            MHD_OPTION_CONNECTION_TIMEOUT, inactivity,
                            MHD_OPTION_SIGPIPE_HANDLED_BY_APP, 1,
                            MHD_OPTION_END);
    // clang-format on
}
