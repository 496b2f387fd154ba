// Any path and query: the service's look at it, then decoding, routing and every reader.
#include "service/http/target.h"
#include "tests/fuzz/oracle.h"

#include <stdlib.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    char *text = text_copy(data, size);
    const char *target = target_without_origin(text);
    CHECK(target == text || *target == '/');
    CHECK(target_has_path(target, "/healthz") ==
          (strcspn(target, "?") == 8 && strncmp(target, "/healthz", 8) == 0));
    check_request((Request){"GET", target, NULL, 0}, false);
    free(text);
    return 0;
}
