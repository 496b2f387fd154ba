#include "compute/class/system.h"

bool system_adopt(PolySpace *space, Polys *equations, const PolySpace *from, Arena *arena) {
    size_t *renaming = ARENA_NEW(arena, size_t, from->weights.count);
    for (size_t i = 0; renaming && i < equations->count; i++) {
        Power *variables;
        for (size_t j = poly_variables(from, equations->items[i], &variables); j-- > 0;)
            renaming[variables[j].variable] = 1;
    }
    size_t count = 0;
    for (size_t variable = 0; renaming && variable < from->weights.count; variable++)
        if (renaming[variable])
            renaming[variable] = count++;
    if (poly_space_of_degree(space, count, SYSTEM_MAX_DEGREE, arena))
        return false;
    space->work_left = SYSTEM_BASE_WORK + SYSTEM_WORK_PER_TERM * (int64_t)system_terms(*equations);
    space->last_step = arena->budget->steps + SYSTEM_MAX_STEPS;
    Polys adopted = {0};
    for (size_t i = 0; i < equations->count; i++)
        LIST_PUSH(arena, adopted, poly_repack(space, from, equations->items[i], renaming));
    *equations = adopted;
    return poly_space_ok(space);
}

size_t system_terms(Polys equations) {
    size_t terms = 0;
    for (size_t i = 0; i < equations.count; i++)
        terms += equations.items[i].length;
    return terms;
}

void system_sort(Polys equations) {
    for (size_t i = 1; i < equations.count; i++)
        for (size_t j = i; j > 0 && equations.items[j].length < equations.items[j - 1].length;
             j--) {
            Poly shorter = equations.items[j];
            equations.items[j] = equations.items[j - 1];
            equations.items[j - 1] = shorter;
        }
}
