#include "compute/hilbert/invariants.h"

Orders tally_betti(const Tally *tally, Arena *arena) {
    Class class = tally_class(tally);
    Orders numbers = {0};
    for (Order power = 0; power <= class_degree(class); power++)
        LIST_PUSH(arena, numbers, class_coefficient(class, power));
    return numbers;
}

static const int64_t SIGNS[] = {1, -1};
const Class ZETA_DENOMINATOR[] = {{true, 0, &SIGNS[0], 1}, {true, 0, &SIGNS[1], 1}};
