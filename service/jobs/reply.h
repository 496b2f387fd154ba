// An answer together with where it came from.
#ifndef PUNCTUAL_SERVICE_JOBS_REPLY_H
#define PUNCTUAL_SERVICE_JOBS_REPLY_H

#include "api/base/answer.h"
#include "api/base/notes.h"

typedef enum {
    SOURCE_SERVER, // made on the spot
    SOURCE_ASSET,
    SOURCE_CACHE,
    SOURCE_JOB,
    SOURCE_REFERRAL, // no answer yet, only the ring
} Source;

typedef struct {
    Answer *answer;    // owned
    const char *route; // a string constant
    Source source;
    Notes notes; // on this request's own spelling, so not in the answer, which others share
    bool stored, collapsed, level_reused; // of a job
    bool packed, immutable; // of an asset: by gzip, and at an address that is only for these bytes
    uint64_t ring;          // of a referral: a digest that all spellings of the ring share
} Reply;

#endif
