// Every plane branch, or every numerical semigroup, with a given δ.
#ifndef PUNCTUAL_COMPUTE_FAMILY_FAMILY_H
#define PUNCTUAL_COMPUTE_FAMILY_FAMILY_H

#include "compute/base/int_list.h"

// Up to here a whole family is counted in a moment.
enum {
    MOST_BRANCH_DELTA = 200,
    MOST_SEMIGROUP_DELTA = 25
};

typedef struct {
    Order delta, least_multiplicity, most_multiplicity;
    // The numbers are valid during the visit. Visits come in their lexicographic order.
    void (*visit)(void *context, Orders numbers, bool symmetric);
    void *context;
    Budget *budget;
} FamilyWalk;

// The numbers are a Puiseux characteristic.
void walk_branches(const FamilyWalk *walk);
// The numbers are the minimal generators.
void walk_semigroups(const FamilyWalk *walk);

#endif
