// The cache on its own, and as the routes use it.
#include "tests/api/client.h"

#include <pthread.h>
#include <stdlib.h>

enum {
    VALUE_BYTES = 10000,
    ROOM_FOR_THREE = 3 * VALUE_BYTES + VALUE_BYTES / 2,
    THREADS = 4
};

static bool put(const char *key, size_t bytes) {
    Answer *answer =
        answer_create((Body){calloc(1, bytes), bytes, 0}, key, NULL, NULL, test_ledger);
    bool stored = cache_put(test_api->cache, key, &answer->counted);
    answer_release(answer);
    return stored;
}

static bool has(const char *key) {
    Answer *answer = (Answer *)cache_get(test_api->cache, key);
    if (answer)
        assert_string_equal(answer->content_type, key);
    answer_release(answer);
    return answer;
}

TEST(the_least_recently_used_entry_goes_first) {
    client_restart(ROOM_FOR_THREE);
    assert_true(put("a", VALUE_BYTES) && put("b", VALUE_BYTES) && put("c", VALUE_BYTES));
    assert_true(has("a") && put("d", VALUE_BYTES));
    assert_false(has("b"));
    assert_true(has("c") && has("d") && has("a"));
    assert_true(put("e", (size_t)2 * VALUE_BYTES));
    assert_true(!has("c") && !has("d") && has("a") && has("e"));
    CacheStatistics statistics = cache_statistics(test_api->cache);
    assert_int_equal(statistics.entries, 2);
    assert_int_equal(statistics.evictions, 3);
    assert_int_equal(statistics.hits, 6);
    assert_int_equal(statistics.misses, 3);
}

TEST(a_value_over_the_capacity_evicts_nothing_and_a_key_keeps_its_first_value) {
    client_restart(ROOM_FOR_THREE);
    assert_true(put("a", VALUE_BYTES));
    size_t used = test_ledger->used;
    assert_false(put("b", ROOM_FOR_THREE));
    assert_true(put("a", 1) && has("a"));
    assert_int_equal(test_ledger->used, used);
}

TEST(the_cache_holds_the_newest_entries_within_its_bytes_however_many_pass) {
    client_restart(1 << 20);
    for (size_t i = 0; i < 5000; i++) {
        assert_true(put(text_of("%zu", i), 1 + i * 7919 % 1000));
        assert_int_equal(cache_statistics(test_api->cache).bytes, test_ledger->used);
        assert_true(test_ledger->used <= 1 << 20);
    }
    size_t kept = cache_statistics(test_api->cache).entries;
    assert_in_range(kept, 1000, 2000);
    for (size_t i = 0; i < 5000; i++)
        assert_int_equal(has(text_of("%zu", i)), i >= 5000 - kept);
}

TEST(a_key_is_charged_and_is_not_kept_without_room_on_the_ledger) {
    const char *key = repeated("k", VALUE_BYTES), *other = repeated("l", VALUE_BYTES);
    size_t usual_limit = test_ledger->limit;
    test_ledger->limit = VALUE_BYTES + VALUE_BYTES / 2;
    bool first = put(key, 1), second = put(other, 1);
    test_ledger->limit = usual_limit;
    assert_true(first && has(key) && !second && !has(other));
    assert_in_range(test_ledger->used, VALUE_BYTES, VALUE_BYTES + 1000);
}

TEST(a_large_entry_may_evict_many_small_ones_and_the_rest_are_still_found) {
    client_restart(1 << 20);
    for (size_t i = 0; i < 2000; i++)
        assert_true(put(text_of("%zu", i), 1));
    assert_true(put("large", (1 << 20) - VALUE_BYTES) && has("large"));
    size_t kept = cache_statistics(test_api->cache).entries - 1;
    assert_in_range(kept, 10, 100);
    for (size_t i = 0; i < 2000; i++)
        assert_int_equal(has(text_of("%zu", i)), i >= 2000 - kept);
}

TEST(an_evicted_entry_stays_readable_and_charged_until_its_reader_is_done) {
    client_restart(ROOM_FOR_THREE);
    put("a", VALUE_BYTES);
    Answer *pinned = (Answer *)cache_get(test_api->cache, "a");
    put("b", (size_t)3 * VALUE_BYTES);
    assert_false(has("a"));
    assert_int_equal(pinned->body[VALUE_BYTES - 1], 0);
    size_t used = test_ledger->used, bytes = pinned->counted.bytes;
    assert_true(used > ROOM_FOR_THREE && bytes >= VALUE_BYTES);
    answer_release(pinned);
    assert_int_equal(test_ledger->used, used - bytes);
}

static Outcome outcome_of(const char *target) {
    Outcome outcome = exchange(get_request(target), &(Budget){0}, NULL);
    answer_release(outcome.answer);
    return outcome;
}

TEST(a_page_is_found_under_any_spelling_and_a_problem_is_not_kept) {
    const Query *query = query_of(post_request("/ideals", "{\"semigroup\":\"E6\",\"tau\":6}"));
    assert_null(api_lookup(test_api, query));
    const Answer *computed = get("/semigroups/4,3/ideals?tau=6");
    Answer *found = api_lookup(test_api, query);
    assert_ptr_equal(found, computed);
    answer_release(found);
    assert_true(outcome_of("/semigroups/3,4/ideals?tau=6&index=5").stored);
    assert_false(outcome_of("/semigroups/3,4/ideals?tau=6&index=6").stored);
}

TEST(a_huge_page_that_is_cheap_to_make_is_kept_for_its_second_asker) {
    const char *huge =
        "/semigroups/7,10/conditions?tau=54&fields=conditions&notation=text&limit=1000";
    client_restart(64 << 20);
    assert_false(outcome_of(huge).stored);
    assert_null(api_lookup(test_api, query_of(get_request(huge))));
    assert_true(cache_statistics(test_api->cache).bytes < 1 << 20);
    assert_true(outcome_of(huge).stored);
    assert_true(cache_statistics(test_api->cache).bytes > 8 << 20);
}

TEST(a_huge_page_that_took_much_work_is_kept_at_once) {
    Request huge = get_request(
        "/semigroups/7,10/conditions?tau=54&fields=conditions&notation=text&limit=1000");
    client_restart(64 << 20);
    Outcome outcome = exchange(huge, &(Budget){.steps = 1 << 30}, NULL);
    assert_true(outcome.stored && outcome.answer->length > 8 << 20);
    answer_release(outcome.answer);
}

TEST(another_page_route_or_ring_with_that_semigroup_reuses_the_level) {
    assert_false(outcome_of("/semigroups/4,6,13/orders?tau=9&limit=2").level_reused);
    assert_true(outcome_of("/semigroups/4,6,13/orders?tau=9&limit=2&offset=2").level_reused);
    assert_true(outcome_of("/semigroups/4,6,13/conditions?tau=9").level_reused);
    assert_true(outcome_of("/curves/t^4,t^6+t^7/ideals?tau=9").level_reused);
    assert_false(outcome_of("/semigroups/4,6,13/orders?tau=8").level_reused);
    assert_false(outcome_of("/semigroups/4,6,15/orders?tau=9").level_reused);
}

// These share rings, with and without their bases, and levels below and past the conductor.
static const char *const TARGETS[] = {
    "/curves/t^4,t^6+t^7/orders?tau=8",  "/curves/t^4,t^6+t^7/ideals?tau=8",
    "/semigroups/4,6,13/ideals?tau=8",   "/curves/t^4,t^6+t^7",
    "/curves/t^3,t^7+t^8/hilbert?tau=5", "/curves/t^3,t^7+t^8/conditions?tau=14",
    "/semigroups/3,7/orders?tau=14",     "/curves/t^3,t^7+t^8/classify?ideal=y",
};

typedef struct {
    pthread_t thread;
    size_t stride, wrong;
    Answer *const *expected;
} Visitor;

static void *visit(void *context) {
    Visitor *visitor = context;
    for (size_t round = 0; round < 200; round++) {
        size_t i = (round * visitor->stride + round / 8) % COUNT_OF(TARGETS);
        Budget budget = {.memory = test_ledger};
        Query *query = api_read(test_api, &(Request){"GET", TARGETS[i], NULL, 0}, &budget).query;
        Answer *answer = api_lookup(test_api, query);
        answer = answer ? answer : api_compute(test_api, query, &budget, NULL).answer;
        visitor->wrong += !same_bytes(answer, visitor->expected[i]);
        answer_release(answer);
        query_free(query);
    }
    return NULL;
}

TEST(threads_get_the_same_bytes_from_a_cache_of_any_size) {
    static const size_t capacities[] = {8 << 10, 32 << 10, 1 << 20};
    for (size_t size = 0; size < COUNT_OF(capacities); size++) {
        Api uncached;
        Answer *expected[COUNT_OF(TARGETS)];
        client_restart(capacities[size]);
        assert_true(api_init(&uncached, 0, NULL));
        for (size_t i = 0; i < COUNT_OF(TARGETS); i++)
            expected[i] =
                api_compute(&uncached, query_of(get_request(TARGETS[i])), &(Budget){0}, NULL)
                    .answer;
        Visitor visitors[THREADS];
        for (size_t i = 0; i < THREADS; i++) {
            visitors[i] = (Visitor){.stride = 2 * i + 1, .expected = expected};
            assert_int_equal(pthread_create(&visitors[i].thread, NULL, visit, &visitors[i]), 0);
        }
        for (size_t i = 0; i < THREADS; i++)
            pthread_join(visitors[i].thread, NULL);
        for (size_t i = 0; i < THREADS; i++)
            assert_int_equal(visitors[i].wrong, 0);
        assert_int_equal(cache_statistics(test_api->cache).evictions == 0,
                         capacities[size] == 1 << 20);
        for (size_t i = 0; i < COUNT_OF(TARGETS); i++)
            answer_release(expected[i]);
        api_clear(&uncached);
    }
}

RUN_TESTS(CASE(the_least_recently_used_entry_goes_first),
          CASE(a_value_over_the_capacity_evicts_nothing_and_a_key_keeps_its_first_value),
          CASE(the_cache_holds_the_newest_entries_within_its_bytes_however_many_pass),
          CASE(a_key_is_charged_and_is_not_kept_without_room_on_the_ledger),
          CASE(a_large_entry_may_evict_many_small_ones_and_the_rest_are_still_found),
          CASE(an_evicted_entry_stays_readable_and_charged_until_its_reader_is_done),
          CASE(a_page_is_found_under_any_spelling_and_a_problem_is_not_kept),
          CASE(a_huge_page_that_is_cheap_to_make_is_kept_for_its_second_asker),
          CASE(a_huge_page_that_took_much_work_is_kept_at_once),
          CASE(another_page_route_or_ring_with_that_semigroup_reuses_the_level),
          CASE(threads_get_the_same_bytes_from_a_cache_of_any_size))
