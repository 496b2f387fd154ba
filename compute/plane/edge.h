// The edges of the Newton polygon of g(X,Y), and the step of Duval's rational Puiseux expansion
// that follows a root of an edge's polynomial.
#ifndef PUNCTUAL_COMPUTE_PLANE_EDGE_H
#define PUNCTUAL_COMPUTE_PLANE_EDGE_H

#include "compute/plane/plane_poly.h"
#include "compute/poly/tower.h"

// The terms X^i·Y^j with q·i + p·j = value. They are a monomial with Y^lowest times a polynomial of
// degree `length` in Y^q/X^p. For a root ξ of it, and with u·q - v·p = 1, putting X = ξ^v·T^q and
// Y = T^p·(ξ^u + Y') and dividing by T^value gives the next equation, in T and Y'.
typedef struct {
    Order p, q, u, v, value, lowest, length;
    Rational root; // ξ; at first 1
} NewtonEdge;

typedef LIST(NewtonEdge) NewtonEdges;

// The power of T that the term gets.
static inline Order edge_height(const NewtonEdge *edge, PlaneTerm term) {
    return edge->q * term.x + edge->p * term.y - edge->value;
}

// From Y^m down to the X axis, as if g had the term X^end too.
NewtonEdges newton_polygon(PlanePoly g, Order m, Order end, Arena *arena);

// Over Q: false if the edge's polynomial has different roots. A sole one is rational.
bool edge_find_sole_root(NewtonEdge *edge, PlanePoly g, Arena *arena);
// In the tower's free variable.
Poly edge_polynomial(const NewtonEdge *edge, PlanePoly g, Tower *tower);

PlanePoly edge_terms_below(const NewtonEdge *edge, PlanePoly g, Order limit, Arena *arena);

// These two use g up. The first gives g(ξ^v·X, ξ^u·Y) times a number, so that the step for an
// irrational ξ is that for 1, which is linear over Q. The second gives the next equation.
PlanePoly edge_move_root_to_one(const NewtonEdge *edge, PlanePoly g, Poly root, Tower *tower,
                                Arena *arena);
PlanePoly edge_substitute(const NewtonEdge *edge, PlanePoly g, Arena *arena);

#endif
