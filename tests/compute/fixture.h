// What every test starts from: one arena, and short ways to name rings and order sets.
#ifndef PUNCTUAL_TESTS_COMPUTE_FIXTURE_H
#define PUNCTUAL_TESTS_COMPUTE_FIXTURE_H

#include "compute/hilbert/hilbert.h"
#include "compute/ring/plain_poly.h"
#include "compute/semigroup/level.h"
#include "compute/stratum/shape.h"
#include "tests/support/cases.h"

// Cleared after each test, which fails if any memory is then still charged.
extern Arena *const test_arena;

int fixture_start(void **state);
int fixture_finish(void **state);

#define CASE(name) cmocka_unit_test_setup_teardown(name, fixture_start, fixture_finish)

#define assert_ok(status) assert_int_equal(status, STATUS_OK)
#define ORDERS(...)                                                                                \
    orders_of((Order[]){__VA_ARGS__}, sizeof((Order[]){__VA_ARGS__}) / sizeof(Order))

// A property runs this many times PUNCTUAL_TEST_EFFORT, from the seed PUNCTUAL_TEST_SEED.
int rounds(int usual);

// Says which case is running, in case the test fails.
void note_case(const Ring *ring, Orders order_set);

// "3,4" is a semigroup, and "t^4,t^6+t^7" a curve.
SeriesList curve_named(const char *name);
Ring *ring_named(const char *name);
Ring *ring_of(SeriesList coordinates);
// True for the levels below that degree.
Ring *singularity_of(size_t variables, PlainPolys equations, Order degree);

OrderSet *order_set_of(const Ring *ring, Orders generators);
OrderLists whole_level(const Ring *ring, Order codimension);
Tally tally_of(const Ring *ring, Order codimension);

// Valid until the next call.
Stratum *solved(const Ring *ring, Orders generators);

// Variables a, b, c, ... of weight 1. Valid until the next call.
PolySpace *space_of(size_t variables, Order max_degree);

// Frees all that the test has made so far.
void forget_everything(void);

#endif
