// A text that names no branch, read as a singularity instead.
#ifndef PUNCTUAL_API_RINGS_OTHER_READING_H
#define PUNCTUAL_API_RINGS_OTHER_READING_H

#include "api/rings/named_ring.h"

typedef struct {
    const char *text;   // canonical; NULL if it is no singularity, or looks like a parametrisation
    bool has_parameter; // a letter such as the a of y^2=x^3+a*x^4, which it takes for a variable
} OtherReading;

// The argument is a semigroup or a curve. An equation in two letters stays a plane curve. A refusal
// goes to the context.
OtherReading read_as_singularity(Argument argument, Context *context);

// These take over the problem, and return it with the path to use, if there is one. They spend from
// a copy of the budget, which has failed.
Answer *advise_on_text(Answer *problem, Argument argument, const Budget *budget);
Answer *advise_on_curve(Answer *problem, const Curve *curve, const Budget *budget);

#endif
