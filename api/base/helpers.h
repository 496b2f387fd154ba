// Idle threads that one request may borrow. The service provides them.
#ifndef PUNCTUAL_API_BASE_HELPERS_H
#define PUNCTUAL_API_BASE_HELPERS_H

#include "compute/base/budget.h"

typedef void HelperWork(void *shared, Budget *budget);

typedef struct Helpers {
    // From now on any idle thread may call work(shared, budget), each with a budget of its own that
    // has the request's ledger and deadline. That budget fails with STATUS_CANCELLED when the
    // thread is wanted elsewhere. A call that returns with its budget intact found nothing left to
    // do.
    void (*offer)(struct Helpers *helpers, HelperWork *work, void *shared);
    // Ends the offer, and returns once every such call has.
    void (*withdraw)(struct Helpers *helpers);
    size_t count; // the most threads that could come
} Helpers;

#endif
