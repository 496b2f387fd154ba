// Answering one query. A route gets this, with its ring fetched, and writes the body.
#ifndef PUNCTUAL_API_ROUTES_HANDLER_H
#define PUNCTUAL_API_ROUTES_HANDLER_H

#include "api/base/helpers.h"
#include "api/base/state.h"
#include "api/query/parameter.h"
#include "api/value/value.h"

enum {
    MOST_HELD = 4 // a ring in less and more detail, and a level with few and more bookmarks
};

struct Handler {
    const Api *api;
    const Query *query;
    Helpers *helpers; // or NULL
    Context context;
    const Ring *ring;
    Counted *held[MOST_HELD]; // references that keep the ring and the level alive
    size_t held_count;

    Buffer body;
    const char *next, *file_name;
    bool level_reused;
};

static inline FieldSource handler_source(const Handler *handler, void *subject) {
    return (FieldSource){handler->query, handler->ring, handler->context.arena, subject};
}

// The whole body of an answer that is not a page: a value, or the route's fields of its subject.
void handler_write(Handler *handler, Value answer);
void handler_write_fields(Handler *handler, void *subject);

#endif
