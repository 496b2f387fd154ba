// The keys of an item.
#ifndef PUNCTUAL_API_FORMAT_ITEM_FIELDS_H
#define PUNCTUAL_API_FORMAT_ITEM_FIELDS_H

#include "api/value/value.h"

extern const Field ITEM_FIELDS[];

// The fields that LaTeX sets in its own way. The subject is an Item.
Value item_complement(const FieldSource *source);
Value item_normal_forms(const FieldSource *source);
Value item_conditions(const FieldSource *source);
Value item_contradiction(const FieldSource *source);

#endif
