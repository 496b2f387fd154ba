#include "service/jobs/pool.h"
#include "tests/service/harness.h"

#include <poll.h>
#include <stdlib.h>

// Holds `bytes`, and spins until it is released.
typedef struct {
    Task task;
    size_t bytes;
    bool wants_help;
    atomic_bool released, held; // while it is held it keeps its thread, and spends nothing
    atomic_int attempts, helpers;
    int collections, turn; // its first attempt's place among all
} Chore;

static Pool *pool;
static atomic_int turns;

static bool spin(Chore *chore, Budget *budget) {
    while (budget_spend(budget, 1000))
        if (chore->released)
            return true;
    return false;
}

static void lend_a_hand(void *shared, Budget *budget) {
    Chore *chore = shared;
    chore->helpers++;
    spin(chore, budget);
    chore->helpers--;
}

static bool run_chore(Task *task, Budget *budget, Helpers *helpers) {
    Chore *chore = (Chore *)task;
    if (chore->attempts == 0)
        chore->turn = turns++;
    chore->attempts++;
    while (chore->held)
        poll(NULL, 0, 1);
    if (!budget_charge(budget, chore->bytes))
        return false;
    if (helpers && chore->wants_help)
        helpers->offer(helpers, lend_a_hand, chore);
    bool done = spin(chore, budget);
    if (helpers && chore->wants_help)
        helpers->withdraw(helpers);
    budget_refund(budget, chore->bytes);
    return done;
}

static Chore *submit(Chore model) {
    Chore *chore = kept(malloc(sizeof *chore));
    *chore = model;
    chore->task.run = run_chore;
    chore->task.arrival += clock_seconds();
    pool_submit(pool, &chore->task);
    return chore;
}

static Chore *occupy_a_worker(void) {
    Chore *chore = submit((Chore){0});
    EVENTUALLY(chore->attempts == 1);
    return chore;
}

static Verdict verdict_of(Chore *chore) {
    while (chore->collections == 0) {
        struct pollfd ended = {.fd = pool_descriptor(pool), .events = POLLIN};
        assert_int_equal(poll(&ended, 1, 60000), 1);
        ((Chore *)pool_collect(pool))->collections++;
    }
    assert_int_equal(chore->collections, 1);
    return chore->task.verdict;
}

static void finish(Chore *chore) {
    chore->released = true;
    assert_int_equal(verdict_of(chore), TASK_DONE);
}

static void cancel(Chore *chore) {
    pool_cancel(pool, &chore->task);
    assert_int_equal(verdict_of(chore), TASK_CANCELLED);
}

static void destroy_pool(void) {
    PoolStatistics statistics = pool_statistics(pool);
    assert_int_equal(statistics.busy + statistics.helping, 0);
    assert_null(pool_collect(pool));
    pool_destroy(pool);
}

static void only_heavy_tasks_queue_and_only_they_are_refused(void **state) {
    (void)state;
    pool = pool_create((PoolLimits){.workers = 1, .queue = 1, .bytes = SIZE_MAX});
    Chore *running = occupy_a_worker(), *queued = submit((Chore){0});
    EVENTUALLY(pool_statistics(pool).waiting[LANE_COUNT] == 1);
    assert_int_equal(queued->attempts, LANE_COUNT);
    assert_int_equal(verdict_of(submit((Chore){0})), TASK_QUEUE_FULL);

    Chore *small = submit((Chore){.released = true});
    Chore *medium = submit((Chore){.released = true, .bytes = 20 << 20});
    finish(small);
    finish(medium);
    assert_int_equal(medium->attempts, LANE_COUNT);
    finish(running);
    finish(queued);
    assert_int_equal(running->attempts, 1);
    destroy_pool();
}

static void a_small_task_overtakes_a_burst_of_heavy_ones(void **state) {
    (void)state;
    enum {
        BURST = 1000
    };
    pool = pool_create((PoolLimits){.workers = 1, .bytes = SIZE_MAX});
    Chore *running = occupy_a_worker(), *burst[BURST];
    Chore *gate = submit((Chore){.held = true, .released = true});
    EVENTUALLY(gate->attempts == 1);
    for (size_t i = 0; i < BURST; i++)
        burst[i] = submit((Chore){0});
    Chore *small = submit((Chore){.released = true});
    gate->held = false;
    finish(gate);
    finish(small);
    assert_in_range(small->turn, gate->turn + 1, gate->turn + 2);
    for (size_t i = 0; i < BURST; i++)
        pool_cancel(pool, &burst[i]->task);
    for (size_t i = 0; i < BURST; i++)
        verdict_of(burst[i]);
    finish(running);
    destroy_pool();
}

static void a_task_is_cancelled_whether_it_waits_or_runs(void **state) {
    (void)state;
    pool = pool_create((PoolLimits){.workers = 1, .queue = 1, .bytes = SIZE_MAX});
    Chore *running = occupy_a_worker(), *queued = submit((Chore){0});
    EVENTUALLY(pool_statistics(pool).waiting[LANE_COUNT] == 1);
    cancel(queued);
    cancel(running);
    destroy_pool();
}

static void running_out_of_time_is_the_tasks_fault_only_if_it_had_half(void **state) {
    (void)state;
    pool = pool_create((PoolLimits){.workers = 1, .queue = 1, .seconds = 600, .bytes = SIZE_MAX});
    Chore *had_most = submit((Chore){.task = {.arrival = -599.9, .worked = 360}});
    assert_int_equal(verdict_of(had_most), TASK_FAILED);
    assert_int_equal(had_most->task.status, STATUS_OUT_OF_TIME);
    Chore *waited_most = submit((Chore){.task = {.arrival = -599.9, .worked = 290}});
    assert_int_equal(verdict_of(waited_most), TASK_TOO_LATE);
    destroy_pool();
}

static void a_waiting_task_expires_without_a_worker(void **state) {
    (void)state;
    pool = pool_create((PoolLimits){.workers = 1, .queue = 1, .seconds = 600, .bytes = SIZE_MAX});
    Chore *running = occupy_a_worker(), *queued = submit((Chore){0});
    EVENTUALLY(pool_statistics(pool).waiting[LANE_COUNT] == 1);
    pool_expire(pool, queued->task.arrival + 599);
    assert_null(pool_collect(pool));
    pool_expire(pool, queued->task.arrival + 601);
    assert_int_equal(verdict_of(queued), TASK_TOO_LATE);

    Chore *slow_to_read = submit((Chore){.task = {.arrival = -500, .worked = 500}});
    EVENTUALLY(pool_statistics(pool).waiting[LANE_COUNT] == 1);
    pool_expire(pool, slow_to_read->task.arrival + 601);
    assert_int_equal(verdict_of(slow_to_read), TASK_FAILED);
    assert_int_equal(slow_to_read->task.status, STATUS_OUT_OF_TIME);
    finish(running);
    destroy_pool();
}

static void heavy_tasks_leave_memory_for_small_ones(void **state) {
    (void)state;
    Ledger memory = {.used = 90 << 20, .limit = 100 << 20};
    pool = pool_create((PoolLimits){.workers = 1, .bytes = 6 << 20, .memory = &memory});
    Chore *greedy = submit((Chore){.bytes = 7 << 20});
    assert_int_equal(verdict_of(greedy), TASK_FAILED);
    assert_int_equal(greedy->task.status, STATUS_OUT_OF_MEMORY);
    Chore *crowded = submit((Chore){.bytes = 5 << 20});
    assert_int_equal(verdict_of(crowded), TASK_FAILED);
    assert_int_equal(crowded->task.status, STATUS_CROWDED_OUT);
    finish(submit((Chore){.released = true, .bytes = 5 << 20}));
    assert_int_equal(memory.used, 90 << 20);
    destroy_pool();
}

static void idle_workers_help_and_one_gives_way_to_each_heavy_task(void **state) {
    (void)state;
    pool = pool_create((PoolLimits){.workers = 3, .queue = 0, .bytes = SIZE_MAX});
    Chore *first = submit((Chore){.wants_help = true});
    EVENTUALLY(first->helpers == 2);
    Chore *second = submit((Chore){0});
    EVENTUALLY(second->attempts == LANE_COUNT + 1);
    assert_int_equal(first->helpers, 1);
    finish(second);
    EVENTUALLY(first->helpers == 2);
    cancel(first);
    assert_int_equal(first->helpers, 0);
    destroy_pool();
}

static void every_task_of_a_storm_comes_back_once(void **state) {
    (void)state;
    enum {
        CHORES = 2000,
        LAG = 7
    };
    Ledger memory = {.limit = 64 << 20};
    pool = pool_create((PoolLimits){3, 2, 600, 30 << 20, &memory});
    Chore *chores[CHORES];
    for (size_t i = 0; i < CHORES + LAG; i++) {
        if (i < CHORES)
            chores[i] = submit((Chore){.bytes = (i % 11 * 3) << 20, .wants_help = i % 2});
        if (i >= LAG && i % 3 == 0)
            pool_cancel(pool, &chores[i - LAG]->task);
        else if (i >= LAG)
            chores[i - LAG]->released = true;
        if (i % 4 == 0)
            poll(NULL, 0, 1);
    }
    for (size_t i = 0; i < CHORES; i++)
        verdict_of(chores[i]);
    assert_int_equal(memory.used, 0);
    destroy_pool();
}

int main(void) {
    const struct CMUnitTest tests[] = {
        SERVICE_TEST(only_heavy_tasks_queue_and_only_they_are_refused),
        SERVICE_TEST(a_small_task_overtakes_a_burst_of_heavy_ones),
        SERVICE_TEST(a_task_is_cancelled_whether_it_waits_or_runs),
        SERVICE_TEST(running_out_of_time_is_the_tasks_fault_only_if_it_had_half),
        SERVICE_TEST(a_waiting_task_expires_without_a_worker),
        SERVICE_TEST(heavy_tasks_leave_memory_for_small_ones),
        SERVICE_TEST(idle_workers_help_and_one_gives_way_to_each_heavy_task),
        SERVICE_TEST(every_task_of_a_storm_comes_back_once),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
