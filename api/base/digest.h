// A quick 128-bit hash of bytes. It is not cryptographic.
#ifndef PUNCTUAL_API_BASE_DIGEST_H
#define PUNCTUAL_API_BASE_DIGEST_H

#include <stddef.h>
#include <stdint.h>

typedef struct {
    uint64_t high, low;
} Digest;

Digest digest_of(const void *bytes, size_t length, uint64_t seed);

#endif
