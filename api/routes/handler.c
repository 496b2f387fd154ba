#include "api/routes/handler.h"

#include <inttypes.h>

static const char *file_name(const Query *query, Arena *arena) {
    Buffer name = buffer_make(arena->budget);
    buffer_text(&name, query->route->name);
    if (query->codimension != NO_CODIMENSION)
        buffer_format(&name, "-tau%" PRId64, query->codimension);
    if (query->by_range)
        buffer_format(&name, "-%" PRId64, query->last_codimension);
    buffer_format(&name, ".%s", query->format->extension);
    return buffer_finish(&name, arena);
}

void handler_write(Handler *handler, Value answer) {
    if (!context_ok(&handler->context))
        return;
    FieldSource source = handler_source(handler, NULL);
    handler->query->format->write_answer(&handler->body, &answer, &source, handler->api->base_path);
    if (handler->query->format->extension)
        handler->file_name = file_name(handler->query, handler->context.arena);
}

void handler_write_fields(Handler *handler, void *subject) {
    const Query *query = handler->query;
    FieldSource source = handler_source(handler, subject);
    if (context_ok(&handler->context))
        handler_write(handler, value_of_fields(query->route->fields, query->fields, &source));
}
