// Any text as equations, and as an ideal or an order set of the ring that some give.
#include "tests/fuzz/oracle.h"

#include <stdlib.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    char *text = text_copy(data, size);
    check_post("/hilbert", json_pack("{s:s+, s:i}", "curve", "y^4-2x^3y^2=", text, "tau", 2));
    check_post("/classify", json_pack("{s:s, s:s}", "curve", text, "ideal", "y^2-x^3"));
    check_post("/classify", json_pack("{s:s, s:s}", "curve", "(y-x)^2=2x^3+y^4", "ideal", text));
    check_post("/hilbert", json_pack("{s:s, s:i}", "singularity", text, "tau", 2));
    check_post("/classify", json_pack("{s:s, s:s}", "singularity", "x*y-z^2", "ideal", text));
    check_post("/orders", json_pack("{s:s, s:s}", "singularity", "x*y-z^2", "order_set", text));
    free(text);
    return 0;
}
