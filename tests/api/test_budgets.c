// Wherever a budget runs out, there is no answer and no leak; and there is never a wrong answer.
#include "tests/api/client.h"

#include <stdlib.h>

static const char *const REQUESTS[][2] = {
    {"/semigroups/Γ=<9,4,5,13>"},
    {"/curves/x=t^4,y=(t^3+0.5t^4)^2-2^70t^7"},
    {"/semigroups/3,4/orders?tau=7&limit=2&fields=index,complement,parents,children"},
    {"/semigroups/3,4/ideals?tau=5&offset=2&basis=full&notation=text,tree,latex"},
    {"/curves/t^4,t^6+t^7/conditions?tau=3&names=letters"},
    {"/curves/t^6,t^9+t^11,t^10/ideals?order_set=6,9"},
    {"/curves/t^3,t^4+t^5/conditions?order_set=6,9&equations=closure"},
    {"/semigroups/3,4/orders?tau=4&limit=2&format=latex"},
    {"/semigroups/3,4/ideals?tau=6&index=5&format=latex"},
    {"/semigroups/3,4/conditions?tau=3&format=singular"},
    {"/curves/t^4,t^6+t^7/ideals?tau=2&format=macaulay2"},
    {"/curves/t^4,t^6+t^7/hilbert?tau=3"},
    {"/curves/t^4,t^6+1/2t^7/conditions?order_set=8,10&equations=triangular&format=singular"},
    {"/semigroups/3,4,5/zeta"},
    {"/semigroups/3,4/knot?notation=text,tree,latex"},
    {"/curves/t^4,t^6+t^7/knot?fields=cable_pairs,alexander"},
    {"/semigroups/2,5/knot?format=latex"},
    {"/semigroups/3,4,5/knot"},
    {"/curves/y^3=x^4+x^3*y"},
    {"/curves/(y^2-x^3)^2=4*x^5*y+x^7/orders?tau=2"},
    {"/curves/2*y^2=3*x^3+x^4/classify?ideal=y^2-x^3&generators=xy"},
    {"/curves/y^2=x^2+x^3"},
    {"/curves/(y^2-x^3)^2"},
    {"/curves/(4;6,7)"},
    {"/curves/y=x^(3/2)+x^(7/4)"},
    {"/curves/t^3,t^4+t^5+O(t^9)/hilbert?tau=2"},
    {"/semigroups/3,4/ideals?tau=6&status=affine&dimension=2&limit=1"},
    {"/curves/t^4,t^6+t^7/conditions?tau=2&status=empty"},
    {"/semigroups/3,4/orders?tau=1..3&format=csv"},
    {"/semigroups/3,4/ideals?tau=2..3&format=text"},
    {"/semigroups/3,4/ideals?tau=1..2&format=latex"},
    {"/semigroups/2,5/zeta?format=text"},
    {"/semigroups/3,4/hilbert?tau=3&format=text"},
    {"/curves/t^4,t^6+t^7/ideals?order_set=4,6&fields=contradiction"},
    {"/semigroups/3,4/ideals?tau=3&fields=by_generators"},
    {"/curves/t^3,t^4+t^5/ideals?tau=4&generators=xy&names=letters"},
    {"/semigroups/3,4/classify?ideal=(x,y)^2"},
    {"/classify", "{\"curve\": [\"t^3\", \"t^4+t^5\"], \"ideal\": [\"x^2+y^2/3\", \"7^30xy\"]}"},
    {"/singularities/k[[u,v]]/(u*v)"},
    {"/singularities/D4/orders?tau=3&offset=1&fields=order_set,complement,parents,children"},
    {"/singularities/y^2=x^2+x^3/ideals?tau=3&notation=text,tree,latex"},
    {"/singularities/x*y-z^2,x*z-y^3/conditions?order_set=x^2,y,z&format=singular"},
    {"/singularities/x*y-z^2/ideals?tau=3&status=constrained&fields=by_generators"},
    {"/singularities/y^2-x^3/conditions?tau=3&equations=triangular&format=macaulay2"},
    {"/singularities/x^2+y^2,x*y/ideals?tau=3..5&format=latex"},
    {"/singularities/x^2+y^3,x*y/ideals?tau=3&fields=contradiction"},
    {"/singularities/k[[x,y,z]]/hilbert?tau=2..3&fields=levels,by_generators"},
    {"/singularities/x*y+O(x^3)/hilbert?tau=4"},
    {"/singularities/(y^2-2x^2)^2-x^6,z-x*y"},
    {"/singularities/(x+y)*(y^2-x^3)+O(x^9)/knot?notation=text,tree,latex"},
    {"/singularities/y^2-x^4/zeta?fields=levels,numerator,denominator&format=latex"},
    {"/singularities/y^2-x^3/knot"},
    {"/curves/t^3,t^4+t^5?fields=milnor,tjurina"},
    {"/singularities/x*y/ideals?order_set=x^2"},
    {"/classify", "{\"singularity\": [\"x*y-z^2\", \"x^2-y^3\"], \"ideal\": \"x+y/2,z^2\"}"},
    {"/semigroups/3,4/classify?ideal=t^5"},
    {"/semigroups/3,4/ideals?order_set=6&tau=5"},
    {"/semigroups/3,4/ideals?tau=6&fields=index,nonsense"},
    {"/curves/t^2,t^3/0"},
    {"/zeta", "{\"semigroup\": [4, 6]}"},
    {"/zeta", "{\"semigroup\": [4, 6"},
};

typedef enum {
    SHORT_OF_STEPS,
    SHORT_OF_BYTES,
    SHORT_OF_SHARED_BYTES,
} Shortage;

// True if there was an answer.
static bool try_within(Request request, const Answer *expected, Shortage shortage, size_t limit) {
    static const Status statuses[] = {STATUS_OUT_OF_TIME, STATUS_OUT_OF_MEMORY, STATUS_CROWDED_OUT};
    size_t used = test_ledger->used, usual_limit = test_ledger->limit;
    Ledger memory = {.limit = shortage == SHORT_OF_BYTES ? limit : SIZE_MAX};
    Budget budget = {.memory = &memory,
                     .step_limit = shortage == SHORT_OF_STEPS ? (int64_t)limit : 0};
    if (shortage == SHORT_OF_SHARED_BYTES)
        test_ledger->limit = used + limit;
    Answer *answer = exchange(request, &budget, NULL).answer;
    test_ledger->limit = usual_limit;
    if (answer ? !same_bytes(answer, expected) : budget.status != statuses[shortage])
        fail_msg("%s within %zu: status %d, %s", request.target, limit, budget.status,
                 answer ? body_of(answer) : "no answer");
    answer_release(answer);
    if (memory.used)
        fail_msg("%s within %zu keeps %zu bytes", request.target, limit, (size_t)memory.used);
    return answer;
}

// Every limit up to `fineness`, and from there each within that fraction of the last.
static void sweep(Shortage shortage, size_t fineness) {
    for (size_t i = 0; i < COUNT_OF(REQUESTS); i++) {
        Request request = REQUESTS[i][1] ? post_request(REQUESTS[i][0], REQUESTS[i][1])
                                         : get_request(REQUESTS[i][0]);
        client_restart(0);
        const Answer *expected = ask(request);
        size_t used = test_ledger->used, limit = 1;
        for (; !try_within(request, expected, shortage, limit); limit += 1 + limit / fineness)
            assert_int_equal(test_ledger->used, used);
        assert_true(limit > 1 || expected->status != 200);
    }
}

TEST(steps_may_run_out_anywhere) {
    sweep(SHORT_OF_STEPS, SIZE_MAX);
}

TEST(a_requests_memory_may_run_out_anywhere) {
    sweep(SHORT_OF_BYTES, 100);
}

TEST(the_memory_for_queries_rings_levels_and_pages_may_run_out_anywhere) {
    sweep(SHORT_OF_SHARED_BYTES, 20);
}

TEST(a_failed_attempt_leaves_nothing_wrong_in_the_cache) {
    Request request = get_request("/curves/t^4,t^6+t^7/conditions?tau=5");
    client_restart(0);
    char *expected = strdup(body_of(ask(request)));
    for (int64_t limit = 1, failed = true; failed; limit += 1 + limit / 20) {
        client_restart(1 << 20);
        Answer *answer = exchange(request, &(Budget){.step_limit = limit}, NULL).answer;
        failed = !answer;
        answer_release(answer);
        assert_string_equal(body_of(ask(request)), expected);
    }
    free(expected);
}

// Work that is charged before it is done may overshoot, but then it is not done.
TEST(reading_stops_within_a_small_budget_however_costly_the_input) {
    const Request requests[] = {
        get_request("/curves/t^2,(1+t)^1999"),
        get_request("/curves/t^2,(2/3)^150000t^3"),
        get_request("/semigroups/999000,1000997,3002994"),
        get_request("/semigroups/3,4/classify?ideal=(x-y)^1999"),
        get_request(text_of("/curves/t^2,%st^3", repeated("\\,", 4000))),
        get_request(text_of("/semigroups/3,4/zeta?notation=%s", repeated("text,", 1600))),
        post_request("/zeta", text_of("{\"semigroup\":[%s3]}", repeated("4,", 30000))),
    };
    for (size_t i = 0; i < COUNT_OF(requests); i++) {
        Budget budget = {.memory = test_ledger, .step_limit = 50000};
        Reading reading = api_read(test_api, &requests[i], &budget);
        assert_true(!reading.query && !reading.problem);
        assert_int_equal(budget.status, STATUS_OUT_OF_TIME);
    }
}

TEST(an_everyday_request_is_read_within_a_small_budget) {
    Request request =
        get_request("/curves/t^8,t^12+t^14+1/2*t^15/"
                    "conditions?tau=30&offset=100&fields=index,conditions&notation=text");
    Query *query = api_read(test_api, &request, &(Budget){.step_limit = 10000}).query;
    assert_non_null(query);
    query_free(query);
}

TEST(hopeless_requests_stop_at_their_limits) {
    static const char *const targets[] = {
        "/semigroups/20,21/conditions?order_set=400",
        "/semigroups/20,21/ideals?order_set=400&basis=full&format=latex",
        "/semigroups/9999,10000/conditions?order_set=9999&equations=closure",
        "/semigroups/1000000,1000001,999999999/hilbert?tau=10000",
        "/semigroups/100,101/zeta",
        "/semigroups/9000,9001/classify?ideal=x-y",
        "/curves/t^60+t^61,t^90+t^97/ideals?tau=3",
        "/curves/t^2,t^3+(1/3+t/7)^1500",
        "/singularities/k[[x,y,z]]/hilbert?tau=40",
        "/singularities/x*y-z^2/conditions?order_set=x^30,y^30,z",
    };
    for (size_t i = 0; i < COUNT_OF(targets); i++) {
        Ledger memory = {.limit = 32 << 20};
        Budget budget = {.memory = &memory, .step_limit = 5000000};
        assert_null(exchange(get_request(targets[i]), &budget, NULL).answer);
        assert_in_range(budget.status, STATUS_OUT_OF_TIME, STATUS_OUT_OF_MEMORY);
        assert_int_equal(memory.used, 0);
    }
}

RUN_TESTS(CASE(steps_may_run_out_anywhere), CASE(a_requests_memory_may_run_out_anywhere),
          CASE(the_memory_for_queries_rings_levels_and_pages_may_run_out_anywhere),
          CASE(a_failed_attempt_leaves_nothing_wrong_in_the_cache),
          CASE(reading_stops_within_a_small_budget_however_costly_the_input),
          CASE(an_everyday_request_is_read_within_a_small_budget),
          CASE(hopeless_requests_stop_at_their_limits))
