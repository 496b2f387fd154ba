// Arguments from a JSON body.
#ifndef PUNCTUAL_API_QUERY_ARGUMENTS_BODY_H
#define PUNCTUAL_API_QUERY_ARGUMENTS_BODY_H

#include "api/parse/argument.h"

void arguments_add_body(Arguments *arguments, const char *body, size_t length, Context *context);

#endif
