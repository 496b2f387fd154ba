// A curve as it was read, and what the letters of a polynomial on it stand for.
#ifndef PUNCTUAL_API_POLYNOMIALS_CURVE_H
#define PUNCTUAL_API_POLYNOMIALS_CURVE_H

#include "api/parse/expression.h"
#include "compute/plane/hidden_terms.h"
#include "compute/staircase/monomial.h"

// A ring of power series modulo equations.
typedef struct {
    size_t variable_count; // 0 for a ring of another kind
    const char *variables[MAX_VARIABLES];
    uint32_t letters[MAX_VARIABLES]; // as the tokens have them
    bool is_named;                   // the variables were, before the equations
    PlainPolys equations;            // a variable's place among the coordinates is its index
    Monomials hidden;                // they are known up to the multiples of these
} Singularity;

typedef struct {
    const Singularity *singularity; // if not NULL, the letters are its variables and the rest is 0
    bool by_equation; // then its coordinates stay letters: their series are not known yet
    // Of a parametrisation.
    SeriesList coordinates; // without constant terms
    uint32_t letter;        // that stood for t; 0 if none did
    Orders precisions;      // where the unknown terms of each coordinate start; may be empty
    // Of an equation.
    PlanePoly equation;      // has no terms unless the curve was given by one
    Monomials hidden;        // it is known up to their multiples
    uint32_t own_letters[2]; // that stood for x and y; or 0
    char letters[3];         // to write for x and y, where the own letters clash with those; or ""
} Curve;

// The places after the coordinates are the partial derivatives of the equation, for `jacobian`.
static inline size_t coordinate_count(const Curve *curve) {
    return curve->singularity   ? curve->singularity->variable_count
           : curve->by_equation ? 2
                                : curve->coordinates.count;
}

// NOT_FOUND if the letter is none of its variables.
size_t singularity_place(const Singularity *ring, uint32_t letter);
// The place of x, y, z, w or x_i, from 0; else NOT_FOUND.
size_t coordinate_named(uint32_t letter);
// NOT_FOUND for the parameter. A token that is no letter is the place in its character.
size_t coordinate_of_letter(const Curve *curve, const Token *letter);
// t for a letter that names no coordinate.
PlainPoly value_of_letter(const Curve *curve, const Token *letter, Arena *arena);
// Of a coordinate of a parametrisation.
Order least_precision(const Curve *curve);
// Adds the next coordinate of a parametrisation, and notes a constant term that it drops.
void add_coordinate(Curve *curve, PlainPoly in_t, Context *context);
// For a parametrisation that is made from other data. Rejects it if it is not.
bool within_degree(Order degree, Context *context);
// Whether the letter was one of the curve's variables.
bool curve_has_letter(const Curve *curve, uint32_t letter);

#endif
