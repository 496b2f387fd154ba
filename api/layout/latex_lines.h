// Breaks LaTeX formulas into lines of a given typeset width, since a tabular's cells do not wrap.
#ifndef PUNCTUAL_API_LAYOUT_LATEX_LINES_H
#define PUNCTUAL_API_LAYOUT_LATEX_LINES_H

#include "api/base/buffer.h"

// The columns follow the opening. So many rows fit on a page.
#define LATEX_OPEN_TABLE "\\begin{center}\n\\renewcommand{\\arraystretch}{1.3}\n\\begin{tabular}"
#define LATEX_CLOSE_TABLE "\\end{tabular}\n\\end{center}\n"
enum {
    LATEX_ROWS_PER_TABLE = 26
};

typedef struct {
    const char *next, *end;
    int width, indent; // in hundredths of an em
    const char *start; // of the next line, before its part of the formula
} LatexLines;

// `formulas` holds math-mode text, with a newline after each formula. It is rewritten here, and
// must outlive the result.
LatexLines latex_lines_make(Buffer *formulas, int width);

static inline bool latex_lines_left(const LatexLines *lines) {
    return lines->next != lines->end;
}

// Writes the next line between dollar signs, or nothing if none is left.
void latex_lines_write(Buffer *out, LatexLines *lines);

#endif
