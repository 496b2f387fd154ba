#include "compute/semigroup/characteristic.h"

#include "compute/base/number.h"

#include <assert.h>

// Zariski: the generators satisfy g[i] = n·g[i-1] + β[i] - β[i-1], where g[i-1] lowered the
// running gcd by the factor n.
Orders semigroup_characteristic(const Semigroup *semigroup, Arena *arena) {
    assert(semigroup_is_plane(semigroup));
    const Order *generators = semigroup->generators.items;
    Orders exponents = orders_copy(semigroup->generators, arena);
    Order gcd = generators[0];
    for (size_t i = 2; i < exponents.count; i++) {
        Order lower = gcd_int64(gcd, generators[i - 1]);
        exponents.items[i] += exponents.items[i - 1] - gcd / lower * generators[i - 1];
        gcd = lower;
    }
    return exponents;
}

// Enriques: Euclid's algorithm on each step between exponents and the running gcd gives every
// divisor as often as its quotient says.
Orders multiplicity_sequence(Orders characteristic, size_t most, Arena *arena) {
    Orders sequence = {0};
    for (size_t i = 1; i < characteristic.count; i++) {
        Order divisor = orders_gcd(orders_of(characteristic.items, i));
        Order dividend = characteristic.items[i] - (i > 1 ? characteristic.items[i - 1] : 0);
        while (divisor > 1) {
            for (Order left = dividend / divisor;
                 left > 0 && sequence.count <= most && budget_spend(arena->budget, 1); left--)
                LIST_PUSH(arena, sequence, divisor);
            Order remainder = dividend % divisor;
            dividend = divisor;
            divisor = remainder;
        }
    }
    return sequence;
}
