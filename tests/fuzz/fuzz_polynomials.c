// Any text as a curve and as an ideal.
#include "tests/fuzz/oracle.h"

#include <stdlib.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    char *text = text_copy(data, size);
    check_post("/zeta", json_pack("{s:s}", "curve", text));
    check_post("/classify", json_pack("{s:s, s:s}", "curve", "s^4,s^6+s^7/2,s^13", "ideal", text));
    free(text);
    return 0;
}
