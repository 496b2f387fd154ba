#include "api/base/answer.h"

#include "api/base/digest.h"
#include "compute/base/huge_pages.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

void etag_of(char etag[ETAG_SIZE], const void *bytes, size_t length) {
    Digest digest = digest_of(bytes, length, 0);
    snprintf(etag, ETAG_SIZE, "\"%016" PRIx64 "%016" PRIx64 "\"", digest.high, digest.low);
}

static void destroy(Counted *counted) {
    const Answer *answer = (Answer *)counted;
    block_free((char *)answer->body, answer->block_size);
    free(counted);
}

Answer *answer_create(Body body, const char *content_type, const char *next, const char *file_name,
                      Ledger *memory) {
    size_t next_size = next ? strlen(next) + 1 : 0;
    size_t name_size = file_name ? strlen(file_name) + 1 : 0;
    size_t size = sizeof(Answer) + next_size + name_size;
    Answer *answer = malloc(size);
    if (!answer) {
        block_free(body.bytes, body.block_size);
        return NULL;
    }
    char *names = (char *)(answer + 1);
    *answer = (Answer){
        .status = 200,
        .content_type = content_type,
        .body = body.bytes,
        .length = body.length,
        .block_size = body.block_size,
        .next = next ? memcpy(names, next, next_size) : NULL,
        .file_name = file_name ? memcpy(names + next_size, file_name, name_size) : NULL,
    };
    if (!counted_init(&answer->counted, size + (body.block_size ? body.block_size : body.length),
                      memory, destroy)) {
        destroy(&answer->counted);
        return NULL;
    }
    etag_of(answer->etag, body.bytes, body.length);
    return answer;
}
