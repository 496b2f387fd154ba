#include "service/http/headers.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum {
    MAX_LINK_BYTES = 8 << 10
};

// KaTeX lays formulas out with style attributes.
static const char content_security_policy[] =
    "default-src 'self'; style-src 'self' 'unsafe-inline'; style-src-elem 'self'; "
    "img-src 'self' data:; object-src 'none'; base-uri 'none'; form-action 'self'; "
    "frame-ancestors ";

static void add(struct MHD_Response *response, const char *name, const char *value) {
    MHD_add_response_header(response, name, value);
}

static void add_common(struct MHD_Response *response) {
    add(response, "Access-Control-Allow-Origin", "*");
    add(response, "Access-Control-Expose-Headers",
        "Allow, Cache-Status, Content-Disposition, ETag, Link, Retry-After, Punctual-Note");
    add(response, "X-Content-Type-Options", "nosniff");
}

void headers_add_preflight(struct MHD_Response *response) {
    add_common(response);
    add(response, "Access-Control-Allow-Methods", "GET, HEAD, POST, OPTIONS");
    add(response, "Access-Control-Allow-Headers", "Content-Type, If-None-Match, *");
    add(response, "Access-Control-Max-Age", "86400");
}

// nginx.conf has the location of that name. nginx would copy a Cache-Control into the final reply.
void headers_add_referral(struct MHD_Response *response, const Reply *reply) {
    char ring[17];
    snprintf(ring, sizeof ring, "%016" PRIx64, reply->ring);
    add(response, "Punctual-Ring", ring);
    add(response, "X-Accel-Redirect", "@home");
}

static const char *cache_control(const Reply *reply) {
    if (reply->answer->status != MHD_HTTP_OK || reply->source == SOURCE_SERVER)
        return "no-store";
    if (reply->immutable)
        return "public, max-age=31536000, immutable";
    // Any other asset keeps its address from one release to the next.
    return reply->source == SOURCE_ASSET ? "no-cache" : "public, max-age=86400";
}

void headers_add(struct MHD_Response *response, const Reply *reply, int status,
                 const char *frame_ancestors) {
    const Answer *answer = reply->answer;
    char value[MAX_LINK_BYTES];
    if (status != MHD_HTTP_NOT_MODIFIED)
        add(response, "Content-Type", answer->content_type);
    add(response, "Cache-Control", cache_control(reply));
    add_common(response);
    if (answer->etag[0] && reply->source != SOURCE_SERVER)
        add(response, "ETag", answer->etag);
    if (reply->source == SOURCE_ASSET) {
        snprintf(value, sizeof value, "%s%s", content_security_policy, frame_ancestors);
        add(response, "Content-Security-Policy", value);
    }
    if (reply->source == SOURCE_ASSET && status < MHD_HTTP_BAD_REQUEST)
        add(response, "Vary", "Accept-Encoding");
    if (reply->packed && status == MHD_HTTP_OK)
        add(response, "Content-Encoding", "gzip");
    if (reply->source == SOURCE_CACHE)
        add(response, "Cache-Status", "punctual; hit");
    if (reply->source == SOURCE_JOB) {
        snprintf(value, sizeof value, "punctual; fwd=miss%s%s%s", reply->stored ? "; stored" : "",
                 reply->collapsed ? "; collapsed" : "",
                 reply->level_reused ? "; detail=level-reused" : "");
        add(response, "Cache-Status", value);
    }
    if (answer->next &&
        snprintf(value, sizeof value, "<%s>; rel=\"next\"", answer->next) < MAX_LINK_BYTES)
        add(response, "Link", value);
    if (answer->file_name) {
        snprintf(value, sizeof value, "inline; filename=\"%.200s\"", answer->file_name);
        add(response, "Content-Disposition", value);
    }
    for (Note note = 0; note < NOTE_COUNT; note++)
        if (reply->notes & 1U << note)
            add(response, "Punctual-Note", note_text(note));
    if (answer->allow)
        add(response, "Allow", answer->allow);
    if (answer->status == MHD_HTTP_SERVICE_UNAVAILABLE)
        add(response, "Retry-After", "2");
}

bool etag_matches(const char *list, const char *etag) {
    // Our tags hold no quote or comma, so one that is in the list at all is a whole member of it.
    // If-None-Match compares weakly, so a W/ before it changes nothing.
    return strcmp(list, "*") == 0 || strstr(list, etag);
}

bool accepts_gzip(const char *list) {
    for (; list && *(list += strspn(list, " \t,")); list += strcspn(list, ",")) {
        if (strcspn(list, " \t;,") != strlen("gzip") || strncasecmp(list, "gzip", 4) != 0)
            continue;
        const char *weight = list + strcspn(list, "=,");
        return *weight != '=' || strtod(weight + 1, NULL) > 0;
    }
    return false;
}
