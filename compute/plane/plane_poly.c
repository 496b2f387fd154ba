#include "compute/plane/plane_poly.h"

#include "compute/poly/poly_sum.h"

Order plane_poly_degree(PlanePoly poly) {
    Order degree = 0;
    for (size_t i = 0; i < poly.count; i++)
        degree = max_int64(degree, poly.items[i].x + poly.items[i].y);
    return degree;
}

PlaneTerm plane_poly_degrees(PlanePoly poly) {
    PlaneTerm degrees = {0, 0, 1};
    for (size_t i = 0; i < poly.count; i++) {
        degrees.x = max_int64(degrees.x, poly.items[i].x);
        degrees.y = max_int64(degrees.y, poly.items[i].y);
    }
    return degrees;
}

PlanePoly plane_poly_swapped(PlanePoly poly, Arena *arena) {
    PlanePoly swapped = {0};
    for (size_t i = 0; i < poly.count; i++)
        LIST_PUSH(arena, swapped,
                  (PlaneTerm){poly.items[i].y, poly.items[i].x, poly.items[i].coefficient});
    return swapped;
}

void plane_poly_make_primitive(PlanePoly poly, Arena *arena) {
    Integer content = 0;
    for (size_t i = 0; i < poly.count && content != 1; i++)
        content = integer_gcd(content, poly.items[i].coefficient, arena);
    if (poly.count && integer_sign(poly.items[0].coefficient) < 0)
        content = integer_multiply(content, -1, arena);
    for (size_t i = 0; i < poly.count; i++)
        poly.items[i].coefficient =
            integer_divide_exactly(poly.items[i].coefficient, content, arena);
}

Poly plane_poly_packed(PlanePoly poly, PolySpace *space) {
    Products products = {0};
    for (size_t i = 0; i < poly.count; i++) {
        PlaneTerm term = poly.items[i];
        Poly monomial = poly_of_powers(space, (Power[]){{0, term.x}, {1, term.y}}, 2);
        LIST_PUSH(space->arena, products,
                  (Product){rational_of(term.coefficient), monomial, space->one});
    }
    return poly_sum(space, products.items, products.count);
}
