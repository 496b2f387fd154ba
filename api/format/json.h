// Values as JSON.
#ifndef PUNCTUAL_API_FORMAT_JSON_H
#define PUNCTUAL_API_FORMAT_JSON_H

#include "api/format/value.h"

// The value's polynomials must be of one stratum. `letters` is NULL for indexed names.
void json_write(Buffer *out, const Value *value, const FieldSource *source, const Letters *letters);

#endif
