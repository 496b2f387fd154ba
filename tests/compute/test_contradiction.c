// That the equations have no solution is for Singular to say, in tests/e2e/peers.
#include "compute/stratum/contradiction.h"
#include "tests/compute/fixture.h"

static bool holds(const Contradiction *found, Quadratic quadratic, Variable variable) {
    for (size_t i = 0; i < quadratic.count; i++) {
        const size_t *term = quadratic.items[i].variables;
        if (term[0] != NOT_FOUND && term[1] == NOT_FOUND &&
            found->chart.variables[term[0]].order == variable.order &&
            found->chart.variables[term[0]].position == variable.position)
            return true;
    }
    return false;
}

// The equation of g_x·f_γ at j has the term a_(γ+x)_j.
static void check_level(const char *curve, Order codimension, size_t empty, size_t most) {
    const Ring *ring = ring_named(curve);
    OrderLists level = whole_level(ring, codimension);
    size_t seen = 0;
    for (size_t i = 0; i < level.count; i++) {
        note_case(ring, level.items[i]);
        const OrderSet *set = order_set_of(ring, level.items[i]);
        Shape shape;
        assert_ok(stratum_shape(&shape, ring, set, test_arena));
        if (shape.kind != STRATUM_EMPTY)
            continue;
        seen++;
        Contradiction found;
        assert_ok(contradiction_find(&found, ring, set, test_arena));
        assert_in_range(found.equations.count, 1, most);
        for (size_t j = 0; j < found.equations.count; j++) {
            ClosureEquation equation = found.equations.items[j];
            assert_true(holds(&found, equation.quadratic,
                              (Variable){equation.order + equation.generator, equation.position}));
        }
    }
    assert_int_equal(seen, empty);
}

TEST(a_contradiction_is_short_and_says_where_each_equation_is_from) {
    check_level("t^6,t^8+t^9", 36, 46, 7);
    check_level("t^6,t^9+t^10", 42, 70, 7);
}

RUN_TESTS(CASE(a_contradiction_is_short_and_says_where_each_equation_is_from))
