#include "tests/compute/characteristics.h"

#include "tests/compute/random.h"

typedef LIST(SeriesTerm) Terms;

// With e_i = gcd(β_0, ..., β_i), 2δ = Σ (e_(i-1) - e_i)(β_i - 1).
Order characteristic_conductor(Orders start) {
    Order conductor = 0, divisor = start.items[0];
    for (size_t i = 1; i < start.count; i++) {
        Order next = gcd_int64(divisor, start.items[i]);
        conductor += (divisor - next) * (start.items[i] - 1);
        divisor = next;
    }
    return conductor;
}

OrderLists all_characteristics(Order most_gaps, Arena *arena) {
    OrderLists starts = {0}, complete = {0};
    for (Order least = 2; least * (least - 1) <= 2 * most_gaps; least++)
        LIST_PUSH(arena, starts, orders_copy(orders_of(&least, 1), arena));
    for (size_t i = 0; i < starts.count && budget_ok(arena->budget); i++) {
        Orders start = starts.items[i];
        Order divisor = orders_gcd(start), left = 2 * most_gaps - characteristic_conductor(start);
        if (divisor == 1) {
            LIST_PUSH(arena, complete, start);
            continue;
        }
        // The exponents still to come add at least (divisor - 1)(next - 1), and the last just that.
        for (Order next = start.items[start.count - 1] + 1; (divisor - 1) * (next - 1) <= left;
             next++) {
            if (next % divisor == 0)
                continue;
            Orders longer = orders_copy(start, arena);
            LIST_PUSH(arena, longer, next);
            LIST_PUSH(arena, starts, longer);
        }
    }
    return complete;
}

static SeriesList branch_of(Series first, Terms second, Arena *arena) {
    SeriesList coordinates = {0};
    LIST_PUSH(arena, coordinates, first);
    LIST_PUSH(arena, coordinates, (Series){second.items, second.count});
    return coordinates;
}

SeriesList plain_branch(Orders characteristic, Arena *arena) {
    Terms terms = {0};
    for (size_t i = 1; i < characteristic.count; i++)
        LIST_PUSH(arena, terms, (SeriesTerm){characteristic.items[i], rational_of(1)});
    return branch_of(series_monomial(rational_of(1), characteristic.items[0], arena), terms, arena);
}

SeriesList random_branch(Orders characteristic, Arena *arena) {
    Order least = characteristic.items[0], divisor = least;
    Order last = characteristic.items[characteristic.count - 1] + least;
    Terms terms = {0};
    for (Order order = least + 1; order <= last; order++) {
        bool needed = orders_find(characteristic, order) != NOT_FOUND;
        if (needed)
            divisor = gcd_int64(divisor, order);
        if (needed || (order % divisor == 0 && random_between(0, 1)))
            LIST_PUSH(arena, terms, (SeriesTerm){order, random_coefficient(arena)});
    }
    return branch_of(series_monomial(random_coefficient(arena), least, arena), terms, arena);
}
