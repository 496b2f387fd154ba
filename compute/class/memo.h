// The classes of the systems met so far. Cutting meets the same ones in many of its branches.
#ifndef PUNCTUAL_COMPUTE_CLASS_MEMO_H
#define PUNCTUAL_COMPUTE_CLASS_MEMO_H

#include "compute/class/class.h"
#include "compute/poly/poly.h"

// It is a cache: a system takes the place of an earlier one with the same slot, and none is kept
// that would take the total of terms past the limit.
enum {
    MEMO_SLOTS = 1024,
    MEMO_MAX_TERMS = 200000
};

typedef struct MemoEntry MemoEntry;

// Starts as zeros.
typedef struct {
    MemoEntry **slots;
    size_t terms;
} ClassMemo;

// NULL unless just these equations, in this order, are kept.
const Class *memo_find(const ClassMemo *memo, const PolySpace *space, Polys equations);
// Copies the equations, which are primitive, into the arena. Borrows the class.
void memo_keep(ClassMemo *memo, const PolySpace *space, Polys equations, Class class, Arena *arena);

#endif
