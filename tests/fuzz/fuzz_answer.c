// Whole requests, computed. A ring and a route with its parameters come in one line.
#include "tests/fuzz/oracle.h"

#include <stdlib.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    char *target = text_copy(data, size);
    check_request((Request){"GET", target, NULL, 0}, true);
    free(target);
    return 0;
}
