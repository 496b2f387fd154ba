#include "compute/ring/determinacy.h"

#include "compute/semigroup/characteristic.h"

// The semigroup of a plane branch follows from its characteristic exponents (Zariski). If x has the
// least order n, a new parameter absorbs its O(t^p), and moves y by O(t^(p - n + ord y)).
bool puiseux_determines_semigroup(SeriesList coordinates, const Order *precisions,
                                  const Semigroup *semigroup, Arena *arena) {
    if (semigroup->multiplicity == 1)
        return true;
    const Series *given = coordinates.items;
    if (coordinates.count != 2 || !given[0].length || !given[1].length)
        return false;
    Orders exponents = semigroup_characteristic(semigroup, arena);
    if (!exponents.count)
        return false;
    Order last = exponents.items[exponents.count - 1];
    size_t x = series_order(given[1]) < series_order(given[0]), y = 1 - x;
    return precisions[y] > last &&
           precisions[x] > last + series_order(given[x]) - series_order(given[y]);
}
