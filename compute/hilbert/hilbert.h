// The punctual Hilbert scheme Hilb^τ as the sum of its strata, and the zeta function.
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
} Tally;

typedef unsigned TallyOptions;
enum {
    TALLY_SPLIT = 1,        // by number of generators as well
    TALLY_WITHOUT_KINDS = 2 // `affine`, `constrained` and `not_cells` will not be read
};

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

// The coefficients of T^0, T^1, ... in (1 - T)·Σ [Hilb^τ]·T^τ, from the levels 0 to c. Returns how
// many there are, or 0 if a level is unknown.
size_t zeta_numerator(Class **numerator, const Tally *levels, size_t count, Arena *arena);

#endif
