#include "compute/hilbert/invariants.h"

Orders tally_betti(const Tally *tally, Arena *arena) {
    Class class = tally_class(tally);
    Orders numbers = {0};
    for (Order power = 0; power <= class_degree(class); power++)
        LIST_PUSH(arena, numbers, class_coefficient(class, power));
    return numbers;
}
