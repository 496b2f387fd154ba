// Every route, format and form of H.
#ifndef PUNCTUAL_API_TABLES_H
#define PUNCTUAL_API_TABLES_H

#include "api/query/catalog.h"

extern const Catalog CATALOG;

#endif
