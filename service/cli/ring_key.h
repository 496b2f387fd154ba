// A path or a body says whether a ring is a semigroup or a curve. At a terminal its spelling does.
#ifndef PUNCTUAL_SERVICE_CLI_RING_KEY_H
#define PUNCTUAL_SERVICE_CLI_RING_KEY_H

// Past this the text is left to the request itself, which has the user's limits.
enum {
    TRIAL_STEPS = 100000000,
    TRIAL_BYTES = 64 << 20
};

// "semigroup" or "curve"; NULL if the text reads as both, and as two rings. For one that is neither
// it is the kind whose refusal helps more. The text is valid UTF-8.
const char *ring_key_of(const char *text);

#endif
