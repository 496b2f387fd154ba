#include "service/jobs/reply.h"

#include <microhttpd.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum {
    MAX_LINK_BYTES = 8 << 10
};

// KaTeX lays formulas out with style attributes.
static const char content_security_policy[] =
    "default-src 'self'; style-src 'self' 'unsafe-inline'; style-src-elem 'self'; "
    "img-src 'self' data:; object-src 'none'; base-uri 'none'; form-action 'self'; "
    "frame-ancestors 'self'";

static void common_headers(HeaderSink *sink, void *context) {
    sink(context, "Access-Control-Allow-Origin", "*");
    sink(context, "Access-Control-Expose-Headers",
         "Allow, Cache-Status, Content-Disposition, ETag, Link, Retry-After");
    sink(context, "X-Content-Type-Options", "nosniff");
}

void preflight_headers(HeaderSink *sink, void *context) {
    common_headers(sink, context);
    sink(context, "Access-Control-Allow-Methods", "GET, HEAD, POST, OPTIONS");
    sink(context, "Access-Control-Allow-Headers", "Content-Type, If-None-Match, *");
    sink(context, "Access-Control-Max-Age", "86400");
}

static const char *cache_control(const Reply *reply) {
    if (reply->answer->status != MHD_HTTP_OK || reply->source == SOURCE_SERVER)
        return "no-store";
    // An asset keeps its address from one release to the next.
    return reply->source == SOURCE_ASSET ? "no-cache" : "public, max-age=86400";
}

void reply_headers(const Reply *reply, HeaderSink *sink, void *context) {
    const Answer *answer = reply->answer;
    char value[MAX_LINK_BYTES];
    sink(context, "Content-Type", answer->content_type);
    sink(context, "Cache-Control", cache_control(reply));
    common_headers(sink, context);
    if (answer->etag[0] && reply->source != SOURCE_SERVER)
        sink(context, "ETag", answer->etag);
    if (reply->source == SOURCE_ASSET)
        sink(context, "Content-Security-Policy", content_security_policy);
    if (reply->source == SOURCE_CACHE)
        sink(context, "Cache-Status", "punctual; hit");
    if (reply->source == SOURCE_JOB) {
        snprintf(value, sizeof value, "punctual; fwd=miss%s%s%s", reply->stored ? "; stored" : "",
                 reply->collapsed ? "; collapsed" : "",
                 reply->level_reused ? "; detail=level-reused" : "");
        sink(context, "Cache-Status", value);
    }
    if (answer->next &&
        snprintf(value, sizeof value, "<%s>; rel=\"next\"", answer->next) < MAX_LINK_BYTES)
        sink(context, "Link", value);
    if (answer->file_name) {
        snprintf(value, sizeof value, "inline; filename=\"%.200s\"", answer->file_name);
        sink(context, "Content-Disposition", value);
    }
    if (answer->allow)
        sink(context, "Allow", answer->allow);
    if (answer->status == MHD_HTTP_SERVICE_UNAVAILABLE)
        sink(context, "Retry-After", "2");
}

static void print_header(void *stream, const char *name, const char *value) {
    fprintf(stream, "%s: %s\r\n", name, value);
}

char *reply_head(const Reply *reply, int status) {
    char *head = NULL, date[32];
    size_t length = 0;
    FILE *stream = open_memstream(&head, &length);
    if (!stream)
        return NULL;
    struct tm calendar;
    strftime(date, sizeof date, "%a, %d %b %Y %T GMT", gmtime_r(&(time_t){time(NULL)}, &calendar));
    fprintf(stream, "HTTP/1.1 %d %s\r\nDate: %s\r\nConnection: close\r\n", status,
            MHD_get_reason_phrase_for((unsigned)status), date);
    reply_headers(reply, print_header, stream);
    fprintf(stream, "Content-Length: %zu\r\n\r\n", reply->answer->length);
    if (fclose(stream) == 0)
        return head;
    free(head);
    return NULL;
}

bool etag_matches(const char *list, const char *etag) {
    // Our tags hold no quote or comma, so one that is in the list at all is a whole member of it.
    // If-None-Match compares weakly, so a W/ before it changes nothing.
    return strcmp(list, "*") == 0 || strstr(list, etag);
}
