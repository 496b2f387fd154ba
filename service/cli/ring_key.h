// A path or a body says whether a ring is a semigroup or a curve. At a terminal its spelling does.
#ifndef PUNCTUAL_SERVICE_CLI_RING_KEY_H
#define PUNCTUAL_SERVICE_CLI_RING_KEY_H

// "semigroup" or "curve"; NULL if the text reads as both, and as two rings. For one that is neither
// it is the kind whose refusal helps more. The text is valid UTF-8.
const char *ring_key_of(const char *text);

#endif
