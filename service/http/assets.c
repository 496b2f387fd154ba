#include "service/http/assets.h"

#include "compute/base/arena.h"
#include "service/http/target.h"

#include <stdlib.h>
#include <string.h>

static const char health[] = "{\"status\":\"ok\",\"version\":\"" PUNCTUAL_VERSION "\"}\n";

static const struct {
    const char *extension, *content_type;
} content_types[] = {
    {".css", "text/css; charset=utf-8"}, {".js", "text/javascript; charset=utf-8"},
    {".svg", "image/svg+xml"},           {".woff2", "font/woff2"},
    {".yaml", "application/yaml"},
};

static const char *content_type_of(const char *path) {
    const char *extension = strrchr(path, '.');
    for (size_t i = 0; extension && i < COUNT_OF(content_types); i++)
        if (strcmp(extension, content_types[i].extension) == 0)
            return content_types[i].content_type;
    return "text/html; charset=utf-8";
}

static void free_wrapper(Counted *counted) {
    free(counted);
}

// An answer around bytes that live as long as the program.
static Answer *wrap(const void *bytes, size_t length, const char *content_type) {
    Answer *answer = malloc(sizeof *answer);
    if (!answer)
        return NULL;
    *answer =
        (Answer){.status = 200, .content_type = content_type, .body = bytes, .length = length};
    counted_init(&answer->counted, 0, NULL, free_wrapper);
    etag_of(answer->etag, bytes, length);
    return answer;
}

static Reply reply_with_file(const EmbeddedFile *file) {
    bool is_specification = strcmp(file->path, "/openapi.yaml") == 0;
    return (Reply){.answer = wrap(file->bytes, file->length, content_type_of(file->path)),
                   .route = is_specification ? "openapi" : "explorer",
                   .source = SOURCE_ASSET};
}

Reply assets_find(const char *target) {
    if (target_has_path(target, "/healthz"))
        return (Reply){.answer = wrap(health, sizeof health - 1, "application/json"),
                       .route = "healthz"};
    for (size_t i = 0; i < embedded_file_count; i++)
        if (target_has_path(target, embedded_files[i].path))
            return reply_with_file(&embedded_files[i]);
    return (Reply){0};
}
