// Keeps the process's resident memory close to what the ledger says is in use.
#ifndef PUNCTUAL_SERVICE_RESIDENT_H
#define PUNCTUAL_SERVICE_RESIDENT_H

#include <stddef.h>

// Call it before starting threads.
void resident_tune_allocator(void);

// 0 if the system does not say.
size_t resident_bytes(void);

// Gives freed memory back to the system if the slack, resident bytes beyond those `in_use`, has
// grown by a few megabytes. Returns the slack to compare with next time.
size_t resident_trim(size_t in_use, size_t earlier_slack);

#endif
