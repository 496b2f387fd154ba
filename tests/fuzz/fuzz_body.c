// Any bytes as the body of a POST, as they are and widened to UTF-16.
#include "tests/fuzz/oracle.h"

#include <stdlib.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    const char *route = memmem(data, size, "ideal", 5) ? "/classify" : "/conditions";
    check_request((Request){"POST", route, (const char *)data, size}, false);
    uint16_t *wide = calloc(size + 1, sizeof *wide);
    CHECK(wide);
    wide[0] = 0xFEFF;
    for (size_t i = 0; i < size; i++)
        wide[i + 1] = (uint16_t)(data[i] < 0x80 ? data[i] : data[i] * 0x101);
    check_request((Request){"POST", route, (const char *)wide, (size + 1) * sizeof *wide}, false);
    free(wide);
    return 0;
}
