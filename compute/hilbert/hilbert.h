// The punctual Hilbert scheme Hilb^τ as the sum of its strata.
#ifndef PUNCTUAL_COMPUTE_HILBERT_HILBERT_H
#define PUNCTUAL_COMPUTE_HILBERT_HILBERT_H

#include "compute/class/split.h"
#include "compute/ring/ring.h"

typedef struct {
    int64_t affine, constrained, empty;
    int64_t unknown, not_cells; // among the constrained
    int64_t unsplit; // whose parts by number of generators were asked for, and are unknown
} StrataCounts;

// Of L^0, L^1, ...
typedef LIST(int64_t) Coefficients;

// Starts zeroed.
typedef struct {
    StrataCounts strata;
    Coefficients coefficients;        // the sum of the known classes
    LIST(Coefficients) by_generators; // the same for each number of generators, if asked for
    bool is_derived;                  // from other levels, so that it has no strata
} Tally;

typedef unsigned TallyOptions;
enum {
    TALLY_SPLIT = 1,         // by number of generators as well
    TALLY_WITHOUT_KINDS = 2, // `affine`, `constrained` and `not_cells` will not be read
    TALLY_IF_SETTLED = 4     // nothing will be, once a stratum of the one level is not settled
};

static inline int64_t tally_unsettled(const Tally *tally) {
    return tally->strata.unknown + tally->strata.unsplit;
}

// A share of the work. Only all the parts together mean anything: one may add for another.
typedef struct {
    Order codimension;
    size_t part, parts;
    TallyOptions options;
} LevelShare;

// Adds the strata to the tally, one at a time. The ring needs its basis if Γ has over two
// generators.
Status tally_level(Tally *tally, const Ring *ring, LevelShare share, Arena *arena);

// For symmetric Γ: adds to each of the levels 0 to c, from a share of level c, which has one shift
// of every order set.
Status tally_all_levels(Tally *levels, const Ring *ring, size_t part, size_t parts,
                        TallyOptions options, Arena *arena);

void tally_merge(Tally *tally, const Tally *other, Arena *arena);

// These borrow from the tally.
Class tally_class(const Tally *tally);
Split tally_split(const Tally *tally, Arena *arena);

Tally tally_of_class(Class class, Arena *arena);

#endif
