#include "compute/staircase/layers.h"

Status layers_init(Layers *layers, const StandardMonomials *standard, Arena *arena) {
    *layers = (Layers){.standard = standard, .arena = arena};
    for (size_t i = 0; i < standard->packing.variables; i++)
        layers->variables[i] = monomial_variable(standard->packing, i);
    layers->last_lead =
        standard->leads.count ? standard->leads.items[standard->leads.count - 1] : 0;
    LIST_PUSH(arena, layers->starts, 0);
    if (monomial_is_standard(standard, 0))
        LIST_PUSH(arena, layers->treads, (Tread){0});
    return arena->budget->status;
}

// Whether the tread's divisors by the variables before `last` are taken. Treads are asked about in
// ascending order, so each variable's search of the layer goes on from where it stopped.
static inline bool is_supported(const Tread *treads, Tread tread, size_t last,
                                const Order *variables, size_t *searches, size_t end) {
    for (unsigned rest = tread.support & ((1U << last) - 1); rest; rest &= rest - 1) {
        int i = __builtin_ctz(rest);
        Order divisor = tread.monomial - variables[i];
        size_t place = searches[i];
        while (place < end && treads[place].monomial < divisor)
            place++;
        searches[i] = place;
        if (place == end || treads[place].monomial != divisor || !treads[place].taken)
            return false;
    }
    return true;
}

// Each monomial is reached once, through its last variable. Those that use no later variable are
// the first of their degree, so the new layer comes out ascending.
bool layers_push(Layers *layers, Orders *leads) {
    const StandardMonomials *standard = layers->standard;
    size_t start = layers_last_start(layers), end = layers->treads.count;
    size_t count = standard->packing.variables, searches[MAX_VARIABLES];
    const Order *variables = layers->variables;
    if (!budget_spend(layers->arena->budget, 4 + count * (end - start)))
        return false;
    for (size_t last = 0; last < count; last++) {
        searches[last] = start;
        for (size_t i = start; i < end && layers->treads.items[i].support >> last <= 1; i++) {
            Tread tread = layers->treads.items[i];
            if (!tread.taken)
                continue;
            tread = (Tread){.monomial = tread.monomial + variables[last],
                            .support = (uint8_t)(tread.support | 1U << last)};
            if (!is_supported(layers->treads.items, tread, last, variables, searches, end))
                continue;
            if ((Order)layers->starts.count > standard->degree)
                budget_fail(layers->arena->budget, STATUS_DEGREE_TOO_LARGE);
            // Its divisors are standard, so it is standard unless it is itself a lead.
            if (tread.monomial > layers->last_lead ||
                orders_find(standard->leads, tread.monomial) == NOT_FOUND)
                LIST_PUSH(layers->arena, layers->treads, tread);
            else if (leads)
                LIST_PUSH(layers->arena, *leads, tread.monomial);
        }
    }
    if (layers->treads.count > end)
        LIST_PUSH(layers->arena, layers->starts, end);
    return layers->treads.count > end && budget_ok(layers->arena->budget);
}
