// The mathematical objects that answers hold, and how each is written in any dialect.
#ifndef PUNCTUAL_API_NOTATION_FORMULA_H
#define PUNCTUAL_API_NOTATION_FORMULA_H

#include "api/notation/lifted.h"
#include "api/notation/term.h"
#include "compute/knot/knot.h"
#include "compute/ring/normal_form.h"
#include "compute/stratum/closure.h"
#include "compute/stratum/stratum.h"

typedef enum {
    FORMULA_ONE,
    FORMULA_SERIES,       // in t, or in the writer's symbols
    FORMULA_CLASS,        // in L
    FORMULA_CLASS_SERIES, // in L and T
    FORMULA_POLY,         // in a stratum's parameters
    FORMULA_GENERATOR,    // a normal form with H substituted
    FORMULA_NORMAL_FORM,  // a normal form in its own variables
    FORMULA_QUADRATIC,    // of degree at most 2 in a chart's variables
    FORMULA_LIFTED,       // a generator in the ring's coordinates
    FORMULA_KNOT,         // in its own letters
} FormulaKind;

// Borrows everything.
typedef struct {
    FormulaKind kind;
    Stratum *stratum;    // of a POLY or a GENERATOR
    const Chart *chart;  // of a QUADRATIC
    Order order;         // of a GENERATOR or a NORMAL_FORM
    const char *letters; // of the coordinates, unless NULL or empty
    union {
        Series series;
        Class class;
        struct {
            const Class *coefficients; // of T^0, T^1, ...
            size_t length;
        } class_series;
        Poly poly;
        NormalForm generator;
        BasisTerms normal_form;
        Quadratic quadratic;
        Lifted lifted;
        KnotPoly knot;
    };
} Formula;

// variable = formula if solved, else formula = 0.
typedef struct Condition {
    bool solved;
    Variable variable;
    Formula formula;
} Condition;

// For the right side of a solved condition.
static inline bool formula_is_zero(const Formula *formula) {
    return formula->kind == FORMULA_QUADRATIC ? !formula->quadratic.count : !formula->poly.length;
}

// A writer must not be used for the polynomials of two strata.
void write_formula(Writer *writer, const Formula *formula);
// In these letters, unless NULL. They serve a QUADRATIC, for which the writer prepares nothing.
void write_condition(Writer *writer, const Condition *condition, const Letters *letters);

#endif
