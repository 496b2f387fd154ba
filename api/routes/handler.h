// Answering one query. Each route has a function here that writes its body.
#ifndef PUNCTUAL_API_ROUTES_HANDLER_H
#define PUNCTUAL_API_ROUTES_HANDLER_H

#include "api/format/item.h"
#include "compute/semigroup/level.h"

enum {
    MOST_HELD = 3 // a ring without its basis, one with it, and a level
};

typedef struct {
    const Api *api;
    const Query *query;
    Helpers *helpers; // or NULL
    Context context;
    const Ring *ring;
    Counted *held[MOST_HELD]; // references that keep the ring and the level alive
    size_t held_count;

    Buffer body;
    const char *content_type, *next, *file_name;
    bool level_reused;
} Handler;

// From the cache, or computed and then cached. NULL exactly when the budget has failed.
const Ring *fetch_cached_ring(Handler *handler, Need need);
const Level *fetch_cached_level(Handler *handler, Order codimension);

void answer_facts(Handler *handler);
void answer_page(Handler *handler);
void answer_classify(Handler *handler);
void answer_hilbert(Handler *handler);
void answer_zeta(Handler *handler);

#endif
