// Which closure equation solves for which variable, decided without any polynomial.
//
// The equation of g_x·f_γ at j has weight w = j - γ - x, and its only variables of that weight are
// a_γ_(j-x) and a_(γ+x)_j, with coefficients 1 and -1. So equations are edges between variables,
// or between one and a "ground" vertex. A spanning forest solves for every variable but the first
// of each component off the ground: those are the parameters. The other edges close cycles.
// An equation of the ring has only the variable of its lowest monomial, so it joins that to the
// ground.
#ifndef PUNCTUAL_COMPUTE_STRATUM_FOREST_H
#define PUNCTUAL_COMPUTE_STRATUM_FOREST_H

#include "compute/stratum/chart.h"

typedef struct {
    size_t relation, position;
    size_t lower, upper; // a_γ_(j-x) and a_(γ+x)_j; the chart's variable_count is the ground
} ForestEdge;

typedef struct {
    LIST(Relation) relations;
    ForestEdge *edges;
    size_t edge_count;
    size_t *solving_edge;    // by variable; NOT_FOUND for a parameter
    LIST(size_t) parameters; // ascending
    LIST(size_t) cycles;     // edges that leave a constraint, perhaps 0, by ascending weight
} Forest;

Status forest_init(Forest *forest, const Chart *chart, Arena *arena);

// The generators x whose relations g_x·f_(order-x) imply all others at that order. Their indices go
// to `queue`, which has room for every generator, and this returns how many there are.
size_t forest_relations_at(const Chart *chart, Order order, size_t *queue, Budget *budget);

// The variables that are not parameters, each after all that its edge's equation holds: by
// ascending weight, and in one tree from the root outward.
Orders forest_solving_order(const Forest *forest, const Chart *chart, Arena *arena);

Order forest_cycle_weight(const Forest *forest, const Chart *chart, size_t cycle);
// Whether the cycle with that index is the last of its weight.
bool forest_cycle_ends_weight(const Forest *forest, const Chart *chart, size_t cycle);

#endif
