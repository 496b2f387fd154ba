// A family as the path of one ring on each line, which a command reads from standard input.
#include "api/format/export.h"

// The path is the last field.
static void write_path(void *out, const Value *row) {
    buffer_format(out, "%s\n", row->record.items[row->record.count - 1].value.text);
}

static void write_paths(Buffer *out, const Value *rows, const FieldSource *source,
                        const char *base_path) {
    (void)source;
    (void)base_path;
    rows->list->each(rows->source, write_path, out);
}

const OutputFormat FORMAT_PATHS = {
    .name = "paths",
    .content_type = EXPORT_CONTENT_TYPE,
    .extension = "txt",
    .write_answer = write_paths,
    .rows_only = true,
    .takes_families = true,
};
