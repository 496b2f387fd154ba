// An answer that is not a page, as labelled rows of text or LaTeX.
#ifndef PUNCTUAL_API_VALUE_RECORD_H
#define PUNCTUAL_API_VALUE_RECORD_H

#include "api/value/plain.h"

// As a sheet in the source's arena, which is empty after a failure.
const char *record_sheet(const Value *record, const Style *style, const FieldSource *source);

#endif
