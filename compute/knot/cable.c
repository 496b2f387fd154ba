#include "compute/knot/cable.h"

#include <assert.h>

Order cable_twist_bound(const Cable *cable, Order strands) {
    return cable->last.strands * cable->last.twists * strands;
}

// The generators and the characteristic satisfy β̄' - p·β̄ = β' - β (Zariski). So a pair (p', q')
// after (p, q) adds q' - p·q·p' to the last exponent, which must grow.
Order cable_add(Cable *cable, CablePair pair, Arena *arena) {
    Order *numbers = cable->characteristic.items;
    size_t count = cable->characteristic.count;
    Order growth = pair.twists - cable_twist_bound(cable, pair.strands);
    assert(pair.strands > 1 && growth > 0);
    for (size_t i = 0; i < count; i++)
        numbers[i] *= pair.strands;
    Order exponent = (count == 1 ? 0 : numbers[count - 1]) + growth;
    LIST_PUSH(arena, cable->characteristic, exponent);
    cable->last = pair;
    return exponent;
}
