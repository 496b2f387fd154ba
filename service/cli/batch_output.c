#include "service/cli/batch_output.h"

#include "api/parse/words.h"
#include "service/cli/terminal.h"

#include <stdlib.h>
#include <string.h>

static void put(const char *text) {
    terminal_write(text, strlen(text));
}

// Its end is past the newline, if it has one.
static const char *end_of_line(const char *line, const Answer *answer) {
    const char *end = answer->body + answer->length;
    const char *newline = memchr(line, '\n', (size_t)(end - line));
    return newline ? newline + 1 : end;
}

// In JSON a newline stands only between values.
static void write_on_one_line(BatchOutput *output, const Answer *answer, const char *ring) {
    (void)output;
    (void)ring;
    for (const char *line = answer->body, *end; (end = end_of_line(line, answer)) > line;
         line = end)
        terminal_write(line, (size_t)(end - line) - (end[-1] == '\n'));
    put("\n");
}

static void write_under_heading(BatchOutput *output, const Answer *answer, const char *ring) {
    (void)output;
    put("# ");
    put(ring);
    put("\n");
    terminal_write(answer->body, answer->length);
    put("\n");
}

// Brackets keep a spreadsheet from taking it for a formula of its own.
static void write_ring_cell(const char *ring) {
    ring += strspn(ring, " \t");
    bool like_formula = strchr("=+-@", *ring);
    put(like_formula ? "\"[" : "\"");
    for (; *ring; ring++)
        terminal_write(*ring == '"' ? "\"\"" : ring, *ring == '"' ? 2 : 1);
    put(like_formula ? "]\"," : "\",");
}

// The titles come again only where they change, as from a branch to a singularity.
static void write_with_ring_column(BatchOutput *output, const Answer *answer, const char *ring) {
    const char *row = end_of_line(answer->body, answer);
    size_t length = (size_t)(row - answer->body);
    if (!output->titles || strncmp(output->titles, answer->body, length) != 0) {
        free(output->titles);
        output->titles = strndup(answer->body, length);
        put("ring,");
        terminal_write(answer->body, length);
    }
    for (const char *end; (end = end_of_line(row, answer)) > row; row = end) {
        write_ring_cell(ring);
        terminal_write(row, (size_t)(end - row));
    }
}

// An export names its ring itself.
static void write_as_it_is(BatchOutput *output, const Answer *answer, const char *ring) {
    (void)output;
    (void)ring;
    terminal_write(answer->body, answer->length);
}

BatchOutput batch_output(Arguments arguments) {
    static const char *const names[] = {"json", "text", "csv"};
    static const BatchOutput outputs[] = {{write_on_one_line, .shows_problems = true},
                                          {.write = write_under_heading},
                                          {.write = write_with_ring_column}};
    const Argument *format = arguments.items;
    while (!format->name || strcmp(format->name, "format") != 0)
        format++;
    Budget budget = {0};
    Arena arena = arena_make(&budget);
    Context context = {.arena = &arena};
    size_t choice = read_choice(*format, names, COUNT_OF(names), 0, &context);
    answer_release(context.problem);
    arena_clear(&arena);
    return budget_ok(&budget) ? outputs[choice] : (BatchOutput){.write = write_as_it_is};
}

void batch_output_clear(BatchOutput *output) {
    free(output->titles);
}

void batch_write(BatchOutput *output, const Answer *answer, const char *ring) {
    if (answer->status == 200 || output->shows_problems)
        output->write(output, answer, ring);
}
