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
    Crew *crew; // or NULL
    Context context;
    const Ring *ring;
    Shared *held[MOST_HELD]; // references that keep the ring and the level alive
    size_t held_count;

    Buffer body;
    const char *content_type, *next, *file_name;
    bool level_reused;
} Job;

// From the cache, or computed and then cached. NULL exactly when the budget has failed.
const Ring *job_fetch_ring(Job *job, Need need);
const Level *job_fetch_level(Job *job, Order codimension);

void answer_facts(Job *job);
void answer_page(Job *job);
void answer_classify(Job *job);
void answer_hilbert(Job *job);
void answer_zeta(Job *job);

#endif
