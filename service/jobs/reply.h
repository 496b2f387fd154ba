// An answer together with where it came from, and the header fields that follow from both.
#ifndef PUNCTUAL_SERVICE_JOBS_REPLY_H
#define PUNCTUAL_SERVICE_JOBS_REPLY_H

#include "api/base/answer.h"

typedef enum {
    SOURCE_SERVER, // made on the spot
    SOURCE_ASSET,
    SOURCE_CACHE,
    SOURCE_JOB,
} Source;

typedef struct {
    Answer *answer;    // owned
    const char *route; // a string constant
    Source source;
    bool stored, collapsed, level_reused; // of a job
} Reply;

typedef void HeaderSink(void *context, const char *name, const char *value);

// All but those that frame the message: Date, Content-Length and Connection.
void reply_headers(const Reply *reply, HeaderSink *sink, void *context);
void preflight_headers(HeaderSink *sink, void *context);

// The status line and header of a reply that closes its connection, from malloc; or NULL.
char *reply_head(const Reply *reply, int status);

// Whether an If-None-Match value names this tag.
bool etag_matches(const char *list, const char *etag);

#endif
