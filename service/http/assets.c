#include "service/http/assets.h"

#include "compute/base/arena.h"
#include "service/http/target.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const char health[] = "{\"status\":\"ok\",\"version\":\"" PUNCTUAL_VERSION "\"}\n";

static const struct {
    const char *extension, *content_type;
} content_types[] = {
    {".css", "text/css; charset=utf-8"}, {".js", "text/javascript; charset=utf-8"},
    {".svg", "image/svg+xml"},           {".woff2", "font/woff2"},
    {".yaml", "application/yaml"},       {".json", "application/json"},
};

// Under a base path, `found` becomes `before`, the base path, and `after`. The explorer's links are
// otherwise relative, and would miss it from a page whose address lacks the last slash.
typedef struct {
    const char *path, *found, *before, *after;
    bool always; // even where the base path is empty
} Link;

static const Link links[] = {
    {"/", "=\"./", "=\"", "/", false},
    {"/docs/", "=\"./", "=\"", "/", true},
    {"/openapi.yaml", "\n  - url: /\n", "\n  - url: ", "\n", false},
    {"/openapi.json", "\"url\": \"/\"", "\"url\": \"", "\"", false},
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

static Answer *with_base_path(const EmbeddedFile *file, const Link *link, const char *base_path) {
    Body body = {0};
    FILE *stream = open_memstream(&body.bytes, &body.length);
    if (!stream)
        return NULL;
    const char *rest = (const char *)file->bytes;
    for (const char *found; (found = strstr(rest, link->found)); rest = found + strlen(link->found))
        fprintf(stream, "%.*s%s%s%s", (int)(found - rest), rest, link->before, base_path,
                link->after);
    fputs(rest, stream);
    bool written = !ferror(stream);
    if (fclose(stream) == 0 && written && body.bytes)
        return answer_create(body, content_type_of(file->path), NULL, NULL, NULL);
    free(body.bytes);
    return NULL;
}

static Reply reply_with_file(const EmbeddedFile *file, const char *base_path, bool may_pack) {
    bool is_specification = strstr(file->path, "/openapi.") || strstr(file->path, "/docs");
    Reply reply = {.route = is_specification ? "openapi" : "explorer", .source = SOURCE_ASSET};
    for (size_t i = 0; i < COUNT_OF(links); i++)
        if (strcmp(file->path, links[i].path) == 0 && (*base_path || links[i].always)) {
            reply.answer = with_base_path(file, &links[i], base_path);
            return reply;
        }
    reply.packed = may_pack && file->packed_length;
    reply.answer =
        wrap(reply.packed ? file->packed : file->bytes,
             reply.packed ? file->packed_length : file->length, content_type_of(file->path));
    return reply;
}

// Where a target's path goes on after /assets-DIGEST; NULL if it starts otherwise. Any digest will
// do: while replicas are upgraded, a page may ask one of them for the assets of another release.
static const char *after_digest(const char *target) {
    static const char marked[] = "/assets-";
    return strncmp(target, marked, strlen(marked)) == 0 ? strchr(target + 1, '/') : NULL;
}

static bool is_asset_named(const EmbeddedFile *file, const char *name) {
    static const char plain[] = "/assets/";
    return strncmp(file->path, plain, strlen(plain)) == 0 &&
           target_has_path(name, file->path + strlen(plain) - 1);
}

Reply assets_find(const char *target, const char *base_path, bool may_pack) {
    if (target_has_path(target, "/healthz"))
        return (Reply){.answer = wrap(health, sizeof health - 1, "application/json"),
                       .route = "healthz"};
    const char *name = after_digest(target);
    for (size_t i = 0; i < embedded_file_count; i++)
        if (name ? is_asset_named(&embedded_files[i], name)
                 : target_has_path(target, embedded_files[i].path)) {
            Reply reply = reply_with_file(&embedded_files[i], base_path, may_pack);
            reply.immutable = strncmp(target, embedded_assets, strlen(embedded_assets)) == 0;
            return reply;
        }
    return (Reply){0};
}
