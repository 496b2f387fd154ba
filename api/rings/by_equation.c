// The ring of a plane curve's branch at the origin, named by the curve's equation.
#include "api/notation/plane_poly.h"
#include "api/notation/term.h"
#include "api/parse/equation.h"
#include "api/rings/named_ring.h"
#include "api/rings/url_text.h"
#include "compute/plane/branch.h"
#include "compute/plane/branch_ideal.h"

// The series are not known yet, so an ideal is read as packed polynomials in t, x and y.
static void read_poly(NamedRing *named, Argument argument, Context *context) {
    named->equation = read_equation(argument, named->curve.own_letters, context);
    named->curve.coordinates =
        monomial_curve(orders_of((Order[]){PACKED_X, PACKED_Y}, 2), context->arena);
}

// Without its right side, a polynomial in one letter would be read as a parametrisation.
static void write_poly(Buffer *path, const NamedRing *named, Arena *arena) {
    Buffer text = buffer_make(path->budget);
    Writer writer = writer_make(&text, &DIALECT_COMPACT, NULL, arena);
    write_plane_poly(&writer, named->equation);
    buffer_text(&text, "=0");
    url_write_text(path, &text);
}

static void write_packed(Writer *writer, Series packed) {
    open_sum(writer, packed.length);
    for (size_t i = 0; i < packed.length && budget_spend(writer->out->budget, 48); i++) {
        Exponents exponents = unpack_exponents(packed.terms[i].order);
        char rooms[3][POWER_ROOM];
        PowerText factors[] = {power_text_of_symbol(rooms[0], writer->dialect, 't', exponents.t),
                               power_text_of_symbol(rooms[1], writer->dialect, 'x', exponents.x),
                               power_text_of_symbol(rooms[2], writer->dialect, 'y', exponents.y)};
        write_term(writer, i == 0, (Term){packed.terms[i].coefficient, factors, 3});
    }
}

static Status build(Ring *ring, const NamedRing *named, RingDetail detail, Arena *arena) {
    return branch_ring(ring, named->equation, detail, arena);
}

static SeriesList true_coordinates(const NamedRing *named, Order precision, Arena *arena) {
    return branch_coordinates(named->equation, precision, arena);
}

static SeriesList ideal_in_t(const NamedRing *named, const Ring *ring, SeriesList packed,
                             Arena *arena) {
    return branch_ideal_generators(packed, named->equation, ring, arena);
}

const RingKind RING_BY_EQUATION = {
    .key = "curve",
    .prefix = "/curves/",
    .may_divide = true,
    .recognises = looks_like_equation,
    .read = read_poly,
    .write = write_poly,
    .build = build,
    .coordinates = true_coordinates,
    .write_generator = write_packed,
    .ideal_in_t = ideal_in_t,
};
