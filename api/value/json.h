// Values as JSON.
#ifndef PUNCTUAL_API_VALUE_JSON_H
#define PUNCTUAL_API_VALUE_JSON_H

#include "api/value/value.h"

// The value's polynomials must be of one stratum. `letters` is NULL for indexed names.
void json_write(Buffer *out, const Value *value, const FieldSource *source, const Letters *letters);

#endif
