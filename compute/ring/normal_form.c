#include "compute/ring/normal_form.h"

#include <stdlib.h>

static int compare_terms(const void *left, const void *right) {
    const BasisTerm *a = left, *b = right;
    if (a->power != b->power)
        return a->power < b->power ? -1 : 1;
    return (a->position > b->position) - (a->position < b->position);
}

static void push_basis_element(BasisTerms *terms, const Ring *ring, Order position, Arena *arena) {
    LIST_PUSH(arena, *terms, (BasisTerm){position, position, rational_of(1)});
    Series tail = ring_tail(ring, position);
    for (size_t i = 0; i < tail.length; i++)
        LIST_PUSH(arena, *terms,
                  (BasisTerm){tail.terms[i].order, position, tail.terms[i].coefficient});
}

BasisTerms normal_form_terms(const Ring *ring, Orders complement, Order order, Arena *arena) {
    BasisTerms terms = {0};
    push_basis_element(&terms, ring, order, arena);
    for (size_t i = orders_below(complement, order); i < complement.count; i++)
        push_basis_element(&terms, ring, complement.items[i], arena);
    if (ring->tails && terms.items && budget_spend(arena->budget, 16 * terms.count))
        qsort(terms.items, terms.count, sizeof *terms.items, compare_terms);
    return terms;
}
