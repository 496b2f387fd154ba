// A staircase under construction, degree by degree. A layer holds the standard monomials of one
// degree whose divisors are all taken. Those that are not taken in turn generate the order set.
#ifndef PUNCTUAL_COMPUTE_STAIRCASE_LAYERS_H
#define PUNCTUAL_COMPUTE_STAIRCASE_LAYERS_H

#include "compute/staircase/standard.h"

typedef struct {
    Order monomial;
    uint8_t support; // a bit for each variable that divides it
    bool taken;
    bool exhausted; // see staircase/walk.c
} Tread;

typedef struct {
    const StandardMonomials *standard;
    Arena *arena;
    Order variables[MAX_VARIABLES], last_lead;
    LIST(Tread) treads;  // ascending
    LIST(size_t) starts; // of each layer
} Layers;

// Starts with the layer of 1.
Status layers_init(Layers *layers, const StandardMonomials *standard, Arena *arena);

static inline size_t layers_last_start(const Layers *layers) {
    return layers->starts.items[layers->starts.count - 1];
}

// Adds the layer that rests on the taken treads of the last, unless it would be empty. The leads
// that rest on them go to `leads`, unless it is NULL. Past the known degree the budget fails.
bool layers_push(Layers *layers, Orders *leads);

static inline void layers_pop(Layers *layers) {
    layers->treads.count = layers->starts.items[--layers->starts.count];
}

#endif
