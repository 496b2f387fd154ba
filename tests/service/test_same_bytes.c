// Neither the size of the cache nor the number of threads shows in an answer.
#include "tests/service/harness.h"

#include <string.h>

enum {
    TARGETS = 48,
    CLIENTS = 6
};

static char *target(int number) {
    const char *rings[] = {"semigroups/5,7", "semigroups/6,7,11", "curves/t^4,t^6+t^7"};
    const char *routes[] = {"conditions", "ideals", "orders", "hilbert"};
    return text_of("/%s/%s?tau=%d", rings[number % 3], routes[number % 4], 12 + number / 12 * 3);
}

static void a_tiny_cache_gives_the_same_bytes_as_a_large_one(void **state) {
    (void)state;
    Process *large = server_start(WORDS("--workers=1"));
    Process *tiny = server_start(WORDS("--workers=3", "--cache-mb=1"));
    Response expected[TARGETS];
    for (int i = 0; i < TARGETS; i++)
        expected[i] = get(large, target(i));
    for (int round = 0; round < TARGETS; round++) {
        int clients[CLIENTS];
        for (int i = 0; i < CLIENTS; i++)
            clients[i] = client_ask(tiny, target((round + i * i * round) % TARGETS));
        for (int i = 0; i < CLIENTS; i++)
            assert_same_body(client_finish(clients[i]),
                             expected[(round + i * i * round) % TARGETS]);
    }
    assert_true(metric(large, "cache_evictions_total") == 0);
    assert_true(metric(tiny, "cache_evictions_total") > (double)TARGETS);
    assert_true(metric(tiny, "cache_bytes") <= 1 << 20);
}

static void several_workers_give_the_same_bytes_as_one(void **state) {
    (void)state;
    Process *one = server_start(WORDS("--workers=1"));
    Process *several = server_start(WORDS("--workers=4"));
    const char *targets[] = {LARGE, "/semigroups/7,8/zeta", "/curves/t^6,t^8+t^9/ideals?tau=20"};
    int clients[3];
    for (size_t i = 0; i < 3; i++) // together, so that helpers also have to give way
        clients[i] = client_ask(several, targets[i]);
    for (size_t i = 0; i < 3; i++)
        assert_same_body(client_finish(clients[i]), get(one, targets[i]));
}

static void one_request_borrows_the_idle_workers_until_they_are_needed(void **state) {
    (void)state;
    Process *server = server_start(WORDS("--workers=2", "--queue=0"));
    client_ask(server, hopeless(0));
    EVENTUALLY(metric(server, "workers_helping") == 1);
    assert_int_equal(get(server, LARGE).status, 200);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        SERVICE_TEST(a_tiny_cache_gives_the_same_bytes_as_a_large_one),
        SERVICE_TEST(several_workers_give_the_same_bytes_as_one),
        SERVICE_TEST(one_request_borrows_the_idle_workers_until_they_are_needed),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
