// A request that borrows threads gives the bytes that it would alone, whatever they do.
#include "api/base/parallel.h"
#include "tests/api/client.h"

#include <pthread.h>
#include <sched.h>
#include <stdlib.h>

enum {
    HELPERS = 3
};

typedef struct MockHelpers MockHelpers;

typedef struct {
    MockHelpers *helpers;
    pthread_t thread;
    unsigned seed;
} Helper;

struct MockHelpers {
    Helpers helpers;
    Ledger *memory;
    Status trouble;     // what befalls a helper now and then; STATUS_OK for nothing
    bool first_in_step; // the owner waits for a first visit, which meets the trouble at once
    HelperWork *work;
    void *shared;
    atomic_bool withdrawn;
    atomic_int visits;
    Helper threads[HELPERS];
};

static Status poll_helper(void *context) {
    Helper *helper = context;
    return rand_r(&helper->seed) % 4 == 0 ? helper->helpers->trouble : STATUS_OK;
}

static Status poll_troubled(void *helpers) {
    return ((MockHelpers *)helpers)->trouble;
}

// Comes back until the work is done or withdrawn.
static void *help(void *context) {
    Helper *helper = context;
    MockHelpers *helpers = helper->helpers;
    Budget budget;
    do {
        for (int wait = rand_r(&helper->seed) % 3; wait > 0; wait--)
            sched_yield();
        budget = (Budget){.memory = helpers->memory, .poll = poll_helper, .poll_context = helper};
        helpers->visits++;
        helpers->work(helpers->shared, &budget);
    } while (!budget_ok(&budget) && !helpers->withdrawn);
    return NULL;
}

static void offer(Helpers *base, HelperWork *work, void *shared) {
    MockHelpers *helpers = (MockHelpers *)base;
    helpers->work = work;
    helpers->shared = shared;
    helpers->withdrawn = false;
    if (helpers->first_in_step)
        work(shared,
             &(Budget){.memory = helpers->memory, .poll = poll_troubled, .poll_context = helpers});
    int before = helpers->visits;
    for (size_t i = 0; i < HELPERS; i++)
        assert_int_equal(
            pthread_create(&helpers->threads[i].thread, NULL, help, &helpers->threads[i]), 0);
    while (helpers->visits == before)
        sched_yield();
}

static void withdraw(Helpers *base) {
    MockHelpers *helpers = (MockHelpers *)base;
    helpers->withdrawn = true;
    for (size_t i = 0; i < HELPERS; i++)
        pthread_join(helpers->threads[i].thread, NULL);
}

static void mock_helpers_init(MockHelpers *helpers, Ledger *memory, Status trouble, unsigned seed) {
    *helpers = (MockHelpers){.helpers = {offer, withdraw, HELPERS},
                             .memory = memory,
                             .trouble = trouble,
                             .first_in_step = seed % 4 == 3};
    for (unsigned i = 0; i < HELPERS; i++)
        helpers->threads[i] = (Helper){.helpers = helpers, .seed = HELPERS * seed + i};
}

// Each takes enough steps to call for help, whatever the clock says.
static const char *const TARGETS[] = {
    "/semigroups/6,7/conditions?tau=30&limit=70",
    "/curves/t^6,t^8+t^9/ideals?tau=14&format=latex",
    "/semigroups/7,8,10/conditions?tau=24&format=singular",
    "/curves/t^6,t^8+t^9/hilbert?tau=20",
    "/semigroups/7,8,10/zeta",
};

// Returns how many requests had no answer.
static size_t ask_with_helpers(Status trouble) {
    size_t unanswered = 0;
    for (size_t i = 0; i < COUNT_OF(TARGETS); i++) {
        const Answer *alone = get("%s", TARGETS[i]);
        for (unsigned seed = 0; seed < 4; seed++) {
            Ledger memory = {.limit = SIZE_MAX};
            Budget budget = {.memory = &memory};
            MockHelpers helpers;
            mock_helpers_init(&helpers, &memory, trouble, seed);
            Answer *helped = exchange(get_request(TARGETS[i]), &budget, &helpers.helpers).answer;
            if (helpers.visits == 0)
                fail_msg("%s called for no help", TARGETS[i]);
            assert_int_equal(memory.used, 0);
            assert_int_equal(budget.status, helped ? STATUS_OK : trouble);
            if (helped)
                assert_same_page(alone, helped);
            unanswered += !helped;
            answer_release(helped);
        }
    }
    return unanswered;
}

TEST(steady_helpers_change_no_byte) {
    assert_int_equal(ask_with_helpers(STATUS_OK), 0);
}

TEST(helpers_that_are_called_away_change_no_byte) {
    assert_int_equal(ask_with_helpers(STATUS_CANCELLED), 0);
}

TEST(helpers_that_run_out_of_memory_leave_the_request_to_finish_alone) {
    assert_int_equal(ask_with_helpers(STATUS_OUT_OF_MEMORY), 0);
}

TEST(a_helper_that_runs_out_of_time_ends_the_request_and_never_shortens_it) {
    assert_true(ask_with_helpers(STATUS_OUT_OF_TIME) > 0);
}

enum {
    TASKS = 200,
    TASK_BYTES = 10
};

typedef struct {
    size_t failing;
} Plan;

static void produce(void *context, size_t task, Buffer *out, Arena *scratch) {
    for (size_t i = 0; i < task % 5 && budget_check(scratch->budget); i++)
        sched_yield();
    if (task == 0) // enough for help to be called
        budget_spend(scratch->budget, 1000000);
    if (task == ((Plan *)context)->failing)
        budget_fail(scratch->budget, STATUS_NUMBER_TOO_LARGE);
    buffer_format(out, "%*zu", TASK_BYTES, task);
}

TEST(tasks_are_joined_in_order_and_a_failure_past_the_byte_limit_does_not_count) {
    for (unsigned seed = 0; seed < 40; seed++) {
        size_t needed = 100 + seed;
        Plan plan = {.failing = needed - seed % 2};
        Budget budget = {.memory = test_ledger};
        MockHelpers helpers;
        mock_helpers_init(&helpers, test_ledger, STATUS_CANCELLED, seed);
        Buffer joined = buffer_make(&budget);
        size_t done =
            parallel_run((Tasks){TASKS, (needed - 1) * TASK_BYTES, &plan, produce, &joined, NULL},
                         &helpers.helpers, &budget);
        assert_true(helpers.visits > 0);
        assert_int_equal(budget.status, seed % 2 ? STATUS_NUMBER_TOO_LARGE : STATUS_OK);
        // The task that fails may have been written in place, but nothing after it is joined.
        assert_in_range(joined.length, plan.failing * TASK_BYTES, needed * TASK_BYTES);
        for (size_t task = 0; task < plan.failing; task++)
            assert_memory_equal(joined.bytes + task * TASK_BYTES, text_of("%*zu", TASK_BYTES, task),
                                TASK_BYTES);
        assert_true(!budget_ok(&budget) || joined.length == needed * TASK_BYTES);
        buffer_clear(&joined);
        assert_int_equal(done, needed);
    }
}

// Its one helper does all it can while the owner is still at the first task.
static void help_at_once(Helpers *helpers, HelperWork *work, void *shared) {
    (void)helpers;
    work(shared, &(Budget){.memory = test_ledger});
}

static void already_gone(Helpers *helpers) {
    (void)helpers;
}

// The stratum at offset 1417 fills a page alone, and the one at 1421 takes 1.8 MB.
static Answer *large_strata(const char *rest, Helpers *helpers, int64_t *steps) {
    const char *target = text_of("/semigroups/8,9/conditions?tau=56&fields=conditions&%s", rest);
    Budget budget = {.memory = test_ledger};
    Answer *answer = exchange(get_request(target), &budget, helpers).answer;
    assert_non_null(answer);
    *steps = budget.steps;
    return answer;
}

TEST(what_a_helper_finished_past_a_page_is_not_done_again_and_changes_no_byte) {
    static const struct {
        const char *parameters;
        bool reused;
    } later[] = {{"notation=text,tree&offset=1418&limit=5", true},
                 {"notation=text,tree&offset=1421&limit=1", true},
                 {"notation=text,tree&index=1422", true},
                 {"notation=text,tree&offset=1420&limit=1", false},
                 {"notation=text,tree&offset=1421&limit=1&names=letters", false},
                 {"notation=text&offset=1421&limit=1", false}};
    Answer *fresh[COUNT_OF(later)];
    int64_t fresh_steps[COUNT_OF(later)], steps;
    answer_release(large_strata("limit=1", NULL, &steps)); // so that none pays for the level
    for (size_t i = 0; i < COUNT_OF(later); i++)
        fresh[i] = large_strata(later[i].parameters, NULL, &fresh_steps[i]);
    Answer *full = large_strata("notation=text,tree&offset=1417&limit=5",
                                &(Helpers){help_at_once, already_gone, 1}, &steps);
    assert_non_null(strstr(full->next, "offset=1418&"));
    answer_release(full);
    for (size_t i = 0; i < COUNT_OF(later); i++) {
        Answer *again = large_strata(later[i].parameters, NULL, &steps);
        assert_same_page(fresh[i], again);
        assert_int_equal(steps < fresh_steps[i], later[i].reused);
        answer_release(again);
        answer_release(fresh[i]);
    }
}

RUN_TESTS(CASE(what_a_helper_finished_past_a_page_is_not_done_again_and_changes_no_byte),
          CASE(steady_helpers_change_no_byte), CASE(helpers_that_are_called_away_change_no_byte),
          CASE(helpers_that_run_out_of_memory_leave_the_request_to_finish_alone),
          CASE(a_helper_that_runs_out_of_time_ends_the_request_and_never_shortens_it),
          CASE(tasks_are_joined_in_order_and_a_failure_past_the_byte_limit_does_not_count))
