// Eight independent lanes keep the multiplier busy. Each step is a bijection of its lane, so a
// change within one word always changes that lane.
#include "api/base/digest.h"

#include <string.h>

enum {
    LANES = 8,
    STRIDE = LANES * sizeof(uint64_t)
};

static inline uint64_t stir(uint64_t state, uint64_t word) {
    state = (state ^ word) * 0x9E3779B97F4A7C15U;
    return state << 29 | state >> 35;
}

static inline void absorb(uint64_t *lanes, const char *block) {
#pragma GCC unroll 8
    for (size_t lane = 0; lane < LANES; lane++) {
        uint64_t word;
        memcpy(&word, block + lane * sizeof word, sizeof word);
        lanes[lane] = stir(lanes[lane], word);
    }
}

Digest digest_of(const void *bytes, size_t length, uint64_t seed) {
    uint64_t lanes[LANES];
    for (size_t lane = 0; lane < LANES; lane++)
        lanes[lane] = stir(seed, lane + 1);
    size_t done = 0;
    for (; length - done >= STRIDE; done += STRIDE)
        absorb(lanes, (const char *)bytes + done);
    char last[STRIDE] = {0};
    if (done < length)
        memcpy(last, (const char *)bytes + done, length - done);
    absorb(lanes, last);
    Digest digest = {length, seed};
    for (size_t lane = 0; lane < LANES; lane++) {
        digest.high = stir(stir(digest.high, lanes[lane]), 0);
        digest.low = stir(stir(digest.low, lanes[LANES - 1 - lane]), 1);
    }
    return digest;
}
