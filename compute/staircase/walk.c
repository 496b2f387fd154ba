// A depth-first search that decides the treads in ascending order, and takes each before it tries
// it as a generator.
//
// Some choices extend to a staircase exactly when taking every later tread reaches the size. So one
// descent either finds the next staircase or rules the last generator out. That generator is then
// "exhausted": after the same earlier generators, a divisor of it would leave fewer monomials
// still, and is not tried.
#include "compute/staircase/walk.h"

#include "compute/staircase/layers.h"

#include <assert.h>

struct StaircaseWalk {
    Layers layers;
    LIST(size_t) chosen; // the treads that are generators
    size_t size, needed; // monomials in all, and still to take
    size_t next;         // the first tread not decided
    bool retreating;
    size_t dealt;  // how many pieces of the search have gone to a part
    Order far_out; // see far_exponent
};

// In a ring of dimension at most 1, every two variables have a lead in them alone. A standard
// monomial then has at most one exponent as great as all those of the leads. This is that bound, or
// 0 for another ring.
static Order far_exponent(const StandardMonomials *standard, size_t size, Budget *budget) {
    size_t count = standard->packing.variables;
    if (standard->degree < min_int64((Order)size, packing_max_degree(standard->packing)))
        return 0;
    bool supports[1 << MAX_VARIABLES] = {0};
    Order greatest = 1;
    budget_spend(budget, count * standard->leads.count);
    for (size_t i = 0; i < standard->leads.count; i++) {
        int32_t exponents[MAX_VARIABLES] = {0};
        unsigned support = 0;
        monomial_exponents(standard->packing, standard->leads.items[i], exponents);
        for (size_t j = 0; j < count; j++) {
            support |= exponents[j] ? 1U << j : 0;
            greatest = max_int64(greatest, exponents[j]);
        }
        supports[support] = true;
    }
    for (size_t i = 0; i < count; i++)
        for (size_t j = 0; j < i; j++)
            if (!supports[1U << i] && !supports[1U << j] && !supports[1U << i | 1U << j])
                return 0;
    return greatest;
}

StaircaseWalk *staircase_walk_new(const StandardMonomials *standard, size_t size, Arena *arena) {
    StaircaseWalk *walk = ARENA_NEW(arena, StaircaseWalk, 1);
    if (!walk || layers_init(&walk->layers, standard, arena))
        return NULL;
    walk->size = walk->needed = size;
    walk->far_out = far_exponent(standard, size, arena->budget);
    return walk;
}

static inline void take(StaircaseWalk *walk) {
    Tread *tread = &walk->layers.treads.items[walk->next++];
    tread->taken = true;
    tread->exhausted = false;
    walk->needed--;
}

static inline void choose(StaircaseWalk *walk) {
    LIST_PUSH(walk->layers.arena, walk->chosen, walk->next);
    walk->next++;
}

// Takes back the last decision, and tells whether that tread was taken.
static inline bool undo(StaircaseWalk *walk) {
    if (walk->next == layers_last_start(&walk->layers))
        layers_pop(&walk->layers);
    Tread *tread = &walk->layers.treads.items[--walk->next];
    bool taken = tread->taken;
    tread->taken = false;
    walk->needed += taken;
    walk->chosen.count -= !taken;
    return taken;
}

// Those of the next tread, as far back as the last generator.
static void exhaust_divisors(StaircaseWalk *walk) {
    const Layers *layers = &walk->layers;
    Tread *treads = layers->treads.items, tread = treads[walk->next];
    size_t first = walk->chosen.count ? walk->chosen.items[walk->chosen.count - 1] + 1 : 0;
    size_t place = layers_last_start(layers);
    // The divisors descend as the variables ascend.
    for (unsigned rest = tread.support; rest; rest &= rest - 1) {
        Order divisor = tread.monomial - layers->variables[__builtin_ctz(rest)];
        size_t low = first;
        if (place <= first || treads[first].monomial > divisor)
            return;
        while (place - low > 1) {
            size_t middle = low + (place - low) / 2;
            *(treads[middle].monomial <= divisor ? &low : &place) = middle;
        }
        assert(treads[low].monomial == divisor);
        treads[low].exhausted = true;
        place = low;
    }
}

// Turns the last tread of this layer that is worth it into a generator.
static inline bool retreat(StaircaseWalk *walk) {
    for (size_t start = layers_last_start(&walk->layers); walk->next > start;) {
        if (!undo(walk))
            continue;
        if (!walk->layers.treads.items[walk->next].exhausted) {
            choose(walk);
            return true;
        }
        exhaust_divisors(walk);
    }
    return false;
}

// Lowers `kept` to the fewest monomials that were taken on the way.
static inline LevelStep step(StaircaseWalk *walk, size_t *kept) {
    Layers *layers = &walk->layers;
    Budget *budget = layers->arena->budget;
    while (budget_spend(budget, 4)) {
        if (walk->retreating) {
            if (!retreat(walk))
                return layers->starts.count > 1 ? LEVEL_BRANCH_ENDED : LEVEL_ENDED;
            if (walk->size - walk->needed < *kept)
                *kept = walk->size - walk->needed;
        }
        while (walk->needed && walk->next < layers->treads.count)
            take(walk);
        walk->retreating = !walk->needed;
        if (!walk->needed)
            return LEVEL_ORDER_SET;
        if (layers_push(layers, NULL))
            return LEVEL_BRANCH_BEGUN;
        if (!budget_ok(budget))
            break;
        // Too few are left. With no generator to blame, the ring is too short.
        walk->retreating = true;
        bool blamed = false;
        while (walk->next && !blamed)
            blamed = !undo(walk);
        if (blamed)
            exhaust_divisors(walk);
    }
    return LEVEL_ENDED;
}

LevelStep staircase_walk_step(StaircaseWalk *walk, size_t *depth) {
    size_t kept = 0;
    LevelStep made = step(walk, &kept);
    *depth = walk->layers.starts.count - 1;
    return made;
}

void staircase_walk_leave_branch(StaircaseWalk *walk) {
    assert(walk->next == layers_last_start(&walk->layers));
    layers_pop(&walk->layers);
    walk->retreating = true;
}

// Once the staircase is whole, every tread that is not decided is a generator too.
static bool list_generators(StaircaseWalk *walk, Orders *generators) {
    Layers *layers = &walk->layers;
    bool pushed = layers_push(layers, NULL);
    generators->count = 0;
    for (size_t i = 0; i < walk->chosen.count; i++)
        LIST_PUSH(layers->arena, *generators, layers->treads.items[walk->chosen.items[i]].monomial);
    for (size_t i = walk->next; i < layers->treads.count; i++)
        LIST_PUSH(layers->arena, *generators, layers->treads.items[i].monomial);
    if (pushed)
        layers_pop(layers);
    return budget_spend(layers->arena->budget, generators->count);
}

// The staircases that share their first two thirds are a piece, and pieces are dealt out in turn.
// A part sees only the first staircase of another's piece.
bool staircase_walk_next(StaircaseWalk *walk, size_t part, size_t parts, Orders *generators) {
    size_t shared = walk->size - walk->size / 3, kept = walk->dealt ? shared : 0;
    for (;;) {
        LevelStep made = step(walk, &kept);
        if (made == LEVEL_ENDED)
            return false;
        if (made == LEVEL_BRANCH_ENDED)
            staircase_walk_leave_branch(walk);
        if (made != LEVEL_ORDER_SET)
            continue;
        if ((walk->dealt && kept == shared) || walk->dealt++ % parts == part)
            return list_generators(walk, generators);
        while (walk->size - walk->needed > shared)
            undo(walk);
    }
}

void staircase_walk_seek(StaircaseWalk *walk, Orders sought, Orders *generators) {
    Layers *layers = &walk->layers;
    while (walk->needed && budget_ok(layers->arena->budget) &&
           (walk->next < layers->treads.count || layers_push(layers, NULL))) {
        if (walk->chosen.count < sought.count &&
            sought.items[walk->chosen.count] == layers->treads.items[walk->next].monomial)
            choose(walk);
        else
            take(walk);
    }
    assert(!walk->needed || !budget_ok(layers->arena->budget));
    walk->retreating = true;
    list_generators(walk, generators);
}

// A branch depends only on its first layer and on how many monomials it needs. From the degree
// where every standard monomial has one far exponent, raising those exponents changes nothing, so
// the key leaves them out.
size_t staircase_walk_branch_key(const StaircaseWalk *walk, uint64_t *key) {
    const Layers *layers = &walk->layers;
    Packing packing = layers->standard->packing;
    Order degree = (Order)layers->starts.count - 1;
    bool far = walk->far_out && degree >= walk->far_out * (Order)packing.variables;
    size_t length = 0;
    for (size_t i = layers_last_start(layers); i < layers->treads.count; i++) {
        Order monomial = layers->treads.items[i].monomial;
        int32_t exponents[MAX_VARIABLES];
        if (far && monomial_exponents(packing, monomial, exponents))
            for (size_t j = 0; j < packing.variables; j++)
                monomial -=
                    max_int64(0, exponents[j] - walk->far_out) * monomial_variable(packing, j);
        key[length++] = (uint64_t)monomial;
    }
    key[length++] = 2 * walk->needed + far;
    return length;
}
