#include "api/routes/handler.h"

void handler_write_fields(Handler *handler, void *subject) {
    if (!context_ok(&handler->context))
        return;
    Emitter json;
    emitter_init(&json, &handler->body, handler->query, handler->ring, NULL,
                 handler->context.arena);
    handler->query->format->write_record(&json, subject);
}
