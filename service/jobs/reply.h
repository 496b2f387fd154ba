// An answer together with where it came from.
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

#endif
