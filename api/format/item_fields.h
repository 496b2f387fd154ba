// The keys of an item.
#ifndef PUNCTUAL_API_FORMAT_ITEM_FIELDS_H
#define PUNCTUAL_API_FORMAT_ITEM_FIELDS_H

#include "api/query/catalog.h"

extern const Field ITEM_FIELDS[];

#endif
