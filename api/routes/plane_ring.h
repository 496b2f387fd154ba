// The query's ring as a reduced plane curve, if it is one.
#ifndef PUNCTUAL_API_ROUTES_PLANE_RING_H
#define PUNCTUAL_API_ROUTES_PLANE_RING_H

#include "api/routes/handler.h"
#include "compute/plane/plane_curve.h"

typedef struct {
    PlanePoly equation;  // of a singularity that is a plane curve, reduced or not; else no terms
    PlaneCurve curve;    // blank if there is a `why_not`
    const char *why_not; // for people; NULL for a reduced plane curve
} PlaneRing;

PlanePoly plane_equation(const Handler *handler);

// For a ring given by equations.
void find_plane_curve(Handler *handler, PlaneRing *plane);
// For any ring. Refuses one that is no reduced plane curve.
bool require_plane_curve(Handler *handler, PlaneRing *plane);

// The subject is a PlaneRing.
Value value_of_intersections(const FieldSource *source);

#endif
