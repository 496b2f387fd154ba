// The rows of a LaTeX table whose columns `fields` chose. As in text, each short field has a
// column, and the formulas stand under each other in the last.
#ifndef PUNCTUAL_API_FORMAT_LATEX_COLUMNS_H
#define PUNCTUAL_API_FORMAT_LATEX_COLUMNS_H

#include "api/format/item.h"

// What follows \begin{tabular}: the columns and the row of titles.
void latex_columns_open(Buffer *out, const Query *query);
void latex_columns_write(Buffer *out, Item *item);

#endif
