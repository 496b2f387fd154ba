// Widths are those of Computer Modern, rounded up. A line ends after its last comma if it has one,
// else before its last sign, else between two factors, and only as a last resort within a number.
#include "api/layout/latex_lines.h"

#include <ctype.h>

enum {
    LONGEST_FRACTION = 48, // in bytes; a longer one is written with a slash, so that it can break
    FRACTION_PADDING = 25
};

#define FRACTION "\\frac{"

typedef enum {
    BREAK_IN_NUMBER,
    BREAK_AT_FACTOR,
    BREAK_AT_SIGN,
    BREAK_AT_COMMA
} BreakKind;

static const struct {
    const char *end, *start;
    int width; // of both
} MARKS[] = {
    [BREAK_IN_NUMBER] = {"\\backslash", "\\qquad ", 250},
    [BREAK_AT_FACTOR] = {"", "\\qquad {} \\cdot ", 275},
    [BREAK_AT_SIGN] = {"", "\\qquad {} ", 200},
    [BREAK_AT_COMMA] = {"", "\\quad ", 100},
};

static bool starts_fraction(const char *text) {
    return *text == '\\' && strncmp(text, FRACTION, strlen(FRACTION)) == 0;
}

// Of a fraction or a command, which holds no other group.
static const char *after_group(const char *text) {
    while (*text != '}')
        text++;
    return text + 1;
}

static char *move(char *out, const char *from, const char *to) {
    memmove(out, from, (size_t)(to - from));
    return out + (to - from);
}

static void flatten_long_fractions(Buffer *formulas) {
    char *out = formulas->bytes;
    for (const char *in = out, *end = in + formulas->length; in < end;) {
        const char *middle = starts_fraction(in) ? after_group(in) : NULL;
        const char *after = middle ? after_group(middle) : in;
        if (after - in <= LONGEST_FRACTION) {
            *out++ = *in++;
            continue;
        }
        *out++ = '(';
        out = move(out, in + strlen(FRACTION), middle - 1);
        *out++ = '/';
        out = move(out, middle + 1, after - 1);
        *out++ = ')';
        in = after;
    }
    buffer_advance(formulas, out);
}

LatexLines latex_lines_make(Buffer *formulas, int width) {
    // After a failure the text may stop in the middle of a formula.
    if (!formulas->length || !budget_spend(formulas->budget, formulas->length))
        return (LatexLines){0};
    flatten_long_fractions(formulas);
    return (LatexLines){formulas->bytes, formulas->bytes + formulas->length, width, 0, ""};
}

static int character_width(char character) {
    static const struct {
        const char *characters;
        int width;
    } widths[] = {{" ", 0},  {"+-", 123}, {"=", 134},      {"()tijl", 44},     {",", 45},
                  {"m", 88}, {"LT", 73},  {"wSfnuxp", 68}, {"0123456789/", 50}};
    for (size_t i = 0; i < COUNT_OF(widths); i++)
        if (strchr(widths[i].characters, character))
            return widths[i].width;
    return 56;
}

// Of a group in small type. Moves the text past it.
static int group_width(const char **text) {
    int width = 0;
    *text = strchr(*text, '{') + 1;
    for (int depth = 1; depth; ++*text) {
        unsigned char character = (unsigned char)**text;
        depth += (character == '{') - (character == '}');
        width += isdigit(character)   ? 41
                 : character == ','   ? 24
                 : isalpha(character) ? character_width(**text) - 8
                                      : 0;
    }
    return width;
}

// Of the next piece that cannot be broken. Moves the text past it.
static int piece_width(const char **text) {
    bool fraction = starts_fraction(*text);
    if (fraction || **text == '_' || **text == '^') {
        int lower = group_width(text);
        int upper = fraction || **text == '^' ? group_width(text) : 0;
        return (lower > upper ? lower : upper) + (fraction ? FRACTION_PADDING : 5);
    }
    if (**text != '\\')
        return character_width(*(*text)++);
    for (*text += 2; isalpha((unsigned char)**text);)
        ++*text;
    if (**text == '{')
        *text = after_group(*text);
    return 55;
}

// Whether a line may end before `text`, which is not the start of one.
static bool may_break(const char *text, BreakKind *kind) {
    if (*text != ' ') {
        *kind = BREAK_IN_NUMBER;
        return isdigit((unsigned char)*text) && isdigit((unsigned char)text[-1]);
    }
    if (text[-1] == ',' || strchr("+-=", text[1])) {
        *kind = text[-1] == ',' ? BREAK_AT_COMMA : BREAK_AT_SIGN;
        return true;
    }
    *kind = BREAK_AT_FACTOR;
    return isalpha((unsigned char)text[1]) && !strchr("+-=", text[-1]);
}

void latex_lines_write(Buffer *out, LatexLines *lines) {
    if (!latex_lines_left(lines))
        return;
    const char *text = lines->next, *end = NULL;
    BreakKind best = BREAK_IN_NUMBER;
    int width = lines->indent;
    while (*text != '\n' && (width <= lines->width || !end)) {
        BreakKind kind;
        if (text > lines->next && may_break(text, &kind) && kind >= best) {
            best = kind;
            end = text;
        }
        width += piece_width(&text);
    }
    bool whole = width <= lines->width || !end;
    end = whole ? text : end;
    buffer_format(out, "$%s%.*s%s$", lines->start, (int)(end - lines->next), lines->next,
                  whole ? "" : MARKS[best].end);
    lines->start = whole ? "" : MARKS[best].start;
    lines->indent = whole ? 0 : MARKS[best].width;
    lines->next = end + (*end == '\n' || *end == ' ');
}
