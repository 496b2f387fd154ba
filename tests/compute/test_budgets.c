// Each kind of computation, stopped at every point: it says why, leaks nothing, and never reports
// success with another answer.
#include "compute/class/cutting.h"
#include "compute/hilbert/zeta.h"
#include "compute/plane/branch.h"
#include "compute/plane/branch_ideal.h"
#include "compute/ring/ideal.h"
#include "compute/stratum/closure.h"
#include "tests/compute/fixture.h"
#include "tests/compute/text.h"

// Inputs are made beforehand in the test's arena, so that only the engine meets the small budget.
typedef struct Job {
    void (*run)(const struct Job *job, Arena *arena);
    const Ring *ring;
    Orders orders;
    SeriesList series;
    const PolySpace *space;
    Polys equations;
    PlanePoly plane;
    RingDetail detail;
} Job;

// A digest of the answer.
static uint64_t digest;

static void absorb(int64_t word) {
    digest = (digest ^ (uint64_t)word) * 0x100000001B3U;
}

static void absorb_integer(Integer n) {
    IntegerView view;
    absorb((int64_t)mpz_fdiv_ui(integer_view(&view, n), 1000000007));
}

static void absorb_series(Series series) {
    for (size_t i = 0; i < series.length; i++) {
        absorb(series.terms[i].order);
        absorb_integer(series.terms[i].coefficient.numerator);
    }
}

static void absorb_lists(OrderLists lists, const Budget *budget) {
    for (size_t i = 0; i < lists.count && budget_ok(budget); i++)
        for (size_t j = 0; j < lists.items[i].count; j++)
            absorb(lists.items[i].items[j]);
}

static void absorb_class(Class class) {
    absorb(class.known + 2 * class.lowest);
    for (size_t i = 0; i < class.length; i++)
        absorb(class.coefficients[i]);
}

static void absorb_equation(__attribute__((unused)) void *context, Quadratic equation) {
    for (size_t i = 0; i < equation.count; i++)
        absorb_integer(equation.items[i].coefficient.numerator);
}

static void make_ring(const Job *job, Arena *arena) {
    Ring ring;
    if (ring_init(&ring, job->series, RING_WITH_BASIS, arena))
        return;
    for (Order order = 0; order < ring.semigroup.conductor; order++)
        absorb_series(ring_tail(&ring, order));
    absorb((int64_t)semigroup_gaps(&ring.semigroup, arena).count);
}

static void follow_equation(const Job *job, Arena *arena) {
    Ring ring;
    if (branch_ring(&ring, job->plane, job->detail, arena))
        return;
    absorb(ring.semigroup.conductor);
    for (size_t i = 0; i < ring.coordinates.count; i++)
        absorb_series(ring.coordinates.items[i]);
    if (job->detail != RING_WITH_BASIS)
        return;
    PlainPoly square = plain_poly_term(rational_of(1), (Exponents){.of = {0, 2}}, arena);
    SeriesList values =
        branch_ideal_generators((PlainPolys){&square, 1, 1}, job->plane, &ring, arena);
    for (size_t i = 0; i < values.count; i++)
        absorb_series(values.items[i]);
}

static void list_level(const Job *job, Arena *arena) {
    const Semigroup *semigroup = &job->ring->semigroup;
    Level level;
    OrderLists page;
    OrderSet set;
    if (level_init(&level, semigroup, job->orders.items[0], 0, arena) ||
        level_list(&page, &level, semigroup, level.listed - 3, 2, arena) ||
        order_set_init(&set, semigroup, page.items[1], arena))
        return;
    absorb_lists(page, arena->budget);
    absorb_lists(order_set_parents(&set, arena), arena->budget);
    absorb_lists(order_set_children(&set, arena), arena->budget);
}

static void solve_stratum(const Job *job, Arena *arena) {
    OrderSet set;
    Stratum stratum;
    if (order_set_init(&set, &job->ring->semigroup, job->orders, arena))
        return;
    if (!stratum_solve(&stratum, job->ring, &set, arena) && stratum.shape.kind != STRATUM_EMPTY) {
        absorb_class(stratum.shape.class);
        absorb((int64_t)(stratum.parameters.count + 1000 * stratum.constraints.count));
        Orders basis = order_set_full_basis(&set, arena);
        for (size_t i = 0; i < basis.count; i++) {
            NormalForm form = stratum_normal_form(&stratum, basis.items[i]);
            for (size_t j = 0; j < form.count; j++)
                for (size_t term = 0; term < form.items[j].coefficient.length; term++)
                    absorb_integer(form.items[j].coefficient.coefficients[term]);
        }
    }
    stratum_clear(&stratum);
}

static void list_closure(const Job *job, Arena *arena) {
    OrderSet set;
    Chart chart;
    if (!order_set_init(&set, &job->ring->semigroup, job->orders, arena) &&
        !chart_init(&chart, job->ring, &set, CHART_EVERY_ROW, arena))
        closure_visit(&chart, absorb_equation, NULL, arena->budget);
}

static void classify(const Job *job, Arena *arena) {
    Ideal ideal;
    absorb(ring_offending_order(job->ring, job->series.items[0], arena->budget));
    if (ideal_classify(&ideal, job->ring, job->series, arena))
        return;
    absorb((int64_t)ideal_minimal_generator_count(&ideal, arena->budget));
    absorb_series(ideal_normal_form(&ideal, ideal.order_set.generators.items[0], arena));
}

static void sum_levels(const Job *job, Arena *arena) {
    Tally levels[5] = {0};
    for (size_t tau = 0; tau < COUNT_OF(levels); tau++)
        tally_level(&levels[tau], job->ring, (LevelShare){(Order)tau, 0, 1, false}, arena);
    Zeta zeta = {levels, COUNT_OF(levels), COUNT_OF(levels) - 1, 1};
    Class *numerator;
    for (size_t i = zeta_numerator(&numerator, zeta, arena); i-- > 0;)
        absorb_class(numerator[i]);
}

static void cut(const Job *job, Arena *arena) {
    Class class;
    if (!cutting_class(&class, job->space, job->equations, 4, arena))
        absorb_class(class);
}

static Status stop_at_poll(void *polls_left) {
    return --*(int *)polls_left < 0 ? STATUS_CANCELLED : STATUS_OK;
}

static Budget run_within(Job job, Budget budget, size_t bytes) {
    Ledger ledger = {.limit = bytes};
    budget.memory = &ledger;
    Arena arena = arena_make(&budget);
    digest = 0;
    job.run(&job, &arena);
    arena_clear(&arena);
    assert_int_equal(atomic_load(&ledger.used), 0);
    budget.memory = NULL;
    return budget;
}

static void stop_everywhere(Job job) {
    Budget whole = run_within(job, (Budget){0}, SIZE_MAX);
    uint64_t expected = digest;
    // A long job is sampled, at a stride that is odd so as not to fall in with its loops.
    int64_t stride = whole.steps / rounds(1500) | 1;
    for (int64_t steps = 1; steps <= whole.steps; steps += stride) {
        // Steps are still counted after a refusal, which may therefore come first.
        Status status = run_within(job, (Budget){.step_limit = steps}, SIZE_MAX).status;
        assert_true(status == STATUS_OUT_OF_TIME || (status && status == whole.status));
    }
    Status status = STATUS_OUT_OF_MEMORY;
    for (size_t bytes = 0; status == STATUS_OUT_OF_MEMORY; bytes += 200 + bytes / 200)
        status = run_within(job, (Budget){0}, bytes).status;
    assert_int_equal(status, whole.status);
    assert_int_equal(digest, expected);
}

TEST(making_a_ring_can_stop_anywhere) {
    const char *names[] = {"6,9,10", "t^4,t^6+1/3t^7", "t^2+t^3,t^4+2t^5+t^6",
                           "t^4,t^6+18446744073709551629t^7"};
    for (size_t i = 0; i < COUNT_OF(names); i++)
        stop_everywhere((Job){make_ring, .series = curve_named(names[i])});
}

// base^power + extra·x^degree
static PlanePoly plane_power(const PlaneTerm base[3], int power, Integer extra, Order degree) {
    PlainPoly product = plain_poly_term(rational_of(1), (Exponents){0}, test_arena);
    while (power--) {
        PlainSum sum = plain_sum_make(test_arena->budget);
        for (size_t i = 0; i < 3; i++)
            plain_sum_add(
                &sum, (PlainTerm){plane_term_exponents(base[i]), rational_of(base[i].coefficient)},
                product);
        product = plain_sum_finish(&sum, test_arena);
    }
    PlanePoly poly = plane_poly_of(product, (Monomials){0}, test_arena);
    if (extra)
        LIST_PUSH(test_arena, poly, (PlaneTerm){.x = degree, .coefficient = extra});
    return poly;
}

TEST(following_an_equation_can_stop_anywhere) {
    const PlaneTerm line[] = {{0, 1, 2, 0}, {1, 0, 1000003, 0}, {0, 2, 5, 0}},
                    cusp[] = {{0, 2, 3, 0}, {3, 0, -1000000000039, 0}, {1, 3, 7, 0}};
    const Job jobs[] = {
        {follow_equation, .plane = plane_power(line, 2, 1, 35), .detail = RING_WITHOUT_SERIES},
        {follow_equation, .plane = plane_power(line, 2, 1009, 9), .detail = RING_SEMIGROUP_ONLY},
        {follow_equation, .plane = plane_power(cusp, 1, 0, 0), .detail = RING_WITH_BASIS},
        {follow_equation, .plane = plane_power(cusp, 2, 0, 0), .detail = RING_WITHOUT_SERIES}};
    for (size_t i = 0; i < COUNT_OF(jobs); i++) {
        assert_int_equal(run_within(jobs[i], (Budget){0}, SIZE_MAX).status,
                         i < 3 ? STATUS_OK : STATUS_REPEATED_FACTOR);
        stop_everywhere(jobs[i]);
    }
}

TEST(listing_a_level_can_stop_anywhere) {
    stop_everywhere((Job){list_level, ring_named("6,7"), .orders = ORDERS(30)});
    stop_everywhere((Job){list_level, ring_named("30,31,47"), .orders = ORDERS(4)});
}

TEST(listing_staircases_can_stop_anywhere) {
    for (size_t variables = 2; variables <= 3; variables++) {
        Packing packing = packing_for(variables);
        Order lead = monomial_variable(packing, 0) + 2 * monomial_variable(packing, 1);
        StandardMonomials standard = {packing, ORDERS(lead), 8};
        Ring ring = {0};
        assert_ok(semigroup_of_monomials(&ring.semigroup, &standard, test_arena));
        stop_everywhere((Job){list_level, &ring, .orders = ORDERS(7)});
    }
}

TEST(solving_a_stratum_can_stop_anywhere) {
    const Job jobs[] = {
        {solve_stratum, ring_named("4,5"), .orders = ORDERS(12)},
        {solve_stratum, ring_named("40,401,1003"), .orders = ORDERS(80, 401, 1003)},
        {solve_stratum, ring_named("7,8,9"), .orders = ORDERS(26, 27, 37)},
        {solve_stratum, ring_named("t^6+t^7,t^9,t^10"), .orders = ORDERS(12, 15)},
        {solve_stratum, ring_named("t^4,t^6+18446744073709551629/7t^7"), .orders = ORDERS(8, 10)},
        {solve_stratum, ring_named("t^6,t^9+t^11,t^10"), .orders = ORDERS(27, 30)},
        {list_closure, ring_named("t^4,t^6+1/3t^7"), .orders = ORDERS(8, 10)}};
    for (size_t i = 0; i < COUNT_OF(jobs); i++)
        stop_everywhere(jobs[i]);
}

static void cut_staircases(const Job *job, Arena *arena) {
    Tally tally = {0};
    tally_level(&tally, job->ring, (LevelShare){job->orders.items[0], 0, 1, TALLY_SPLIT}, arena);
    Split split = tally_split(&tally, arena);
    absorb_class(tally_class(&tally));
    for (size_t m = 0; m < split.count; m++)
        absorb_class(split.parts[m]);
}

TEST(solving_staircases_can_stop_anywhere) {
    Ring *plane = singularity_of(2, (PlainPolys){0}, 7),
         *space = singularity_of(3, (PlainPolys){0}, 7);
    Ring *node = singularity_of(2, equations_read("y^2-x^2-x^3+1/3x^2y^2", test_arena), 7);
    Packing packing = packing_for(2);
    Orders corners = ORDERS(2 * monomial_variable(packing, 0), 3 * monomial_variable(packing, 1));
    const Job jobs[] = {{cut_staircases, plane, .orders = ORDERS(5)},
                        {cut_staircases, space, .orders = ORDERS(5)},
                        {cut_staircases, node, .orders = ORDERS(6)},
                        {solve_stratum, space,
                         .orders = ORDERS(monomial_variable(packing_for(3), 0),
                                          monomial_variable(packing_for(3), 1),
                                          4 * monomial_variable(packing_for(3), 2))},
                        {list_closure,
                         singularity_of(2, equations_read("xy+y^2-x^3", test_arena), 7),
                         .orders = corners}};
    for (size_t i = 0; i < COUNT_OF(jobs); i++)
        stop_everywhere(jobs[i]);
}

TEST(classifying_can_stop_anywhere) {
    stop_everywhere((Job){classify, ring_named("t^4,t^6+t^7"),
                          .series = curve_named("t^8+1/3t^10+1/3t^11,t^12+5t^14+5t^15")});
}

TEST(summing_levels_can_stop_anywhere) {
    stop_everywhere((Job){sum_levels, .ring = ring_named("t^6,t^9+t^11,t^10")});
    stop_everywhere((Job){sum_levels, .ring = ring_named("3,4")});
}

TEST(cutting_can_stop_anywhere_and_that_is_never_an_unknown_class) {
    const char *systems[] = {"a^2-b^2c^2-b^3,d^3-2",
                             "a^2+2ab+3b^2+c^2+1",
                             "ad-bc-1,a^2d-b^2",
                             "a^2b^2-b^2+2ab+2",
                             "b^2-a^4+4a^2-4",
                             "a^3b^3-2a^3-3b^3+6",
                             "a^3-2,a^2b^2+b^2-a^2,c^2+2cd+d^2"};
    PolySpace *space = space_of(4, 10);
    for (size_t i = 0; i < COUNT_OF(systems); i++)
        stop_everywhere((Job){cut, .space = space, .equations = polys_read(space, systems[i])});
}

TEST(a_hopeless_stratum_stops_at_the_deadline_the_memory_limit_or_a_poll) {
    Job job = {solve_stratum, ring_named("20,21"), .orders = ORDERS(400)};
    Budget hurried = {.deadline = clock_seconds() + 0.02};
    assert_int_equal(run_within(job, hurried, SIZE_MAX).status, STATUS_OUT_OF_TIME);
    assert_int_equal(run_within(job, (Budget){0}, 8 << 20).status, STATUS_OUT_OF_MEMORY);
    int polls_left = 20;
    Budget watched = {.poll = stop_at_poll, .poll_context = &polls_left};
    assert_int_equal(run_within(job, watched, SIZE_MAX).status, STATUS_CANCELLED);
}

TEST(a_full_shared_ledger_is_told_from_a_requests_own_limit) {
    Ledger shared = {.limit = 1000}, own = {.limit = 900, .parent = &shared, .headroom = 300};
    assert_ok(ledger_charge(&own, 700));
    assert_int_equal(ledger_charge(&own, 1), STATUS_CROWDED_OUT);
    assert_int_equal(ledger_charge(&own, 201), STATUS_OUT_OF_MEMORY);
    ledger_refund(&own, 700);
    assert_int_equal(atomic_load(&shared.used) + atomic_load(&own.used), 0);
}

RUN_TESTS(CASE(making_a_ring_can_stop_anywhere), CASE(following_an_equation_can_stop_anywhere),
          CASE(listing_a_level_can_stop_anywhere), CASE(listing_staircases_can_stop_anywhere),
          CASE(solving_a_stratum_can_stop_anywhere), CASE(classifying_can_stop_anywhere),
          CASE(solving_staircases_can_stop_anywhere), CASE(summing_levels_can_stop_anywhere),
          CASE(cutting_can_stop_anywhere_and_that_is_never_an_unknown_class),
          CASE(a_hopeless_stratum_stops_at_the_deadline_the_memory_limit_or_a_poll),
          CASE(a_full_shared_ledger_is_told_from_a_requests_own_limit))
