// Numbers, lists and semigroups. Whatever is accepted must be what the text's digits say.
#include "api/base/utf8.h"
#include "api/parse/numbers.h"
#include "api/parse/semigroups.h"
#include "tests/fuzz/oracle.h"

#include <stdlib.h>
#include <string.h>

enum {
    LARGEST_SIEVED = 2000
};

// The runs of digits, if the text has nothing else that could be part of a number.
static Orders plain_numbers(const char *text, Arena *arena) {
    Orders numbers = {0};
    if (text[strspn(text, "0123456789 ,;+-*/()[]<>{}")])
        return numbers;
    const char *dash = strchr(text, '-');
    bool has_arrow = dash && dash[1 + strspn(dash + 1, " ")] == '>';
    for (char *end; (text = strpbrk(text, "0123456789")); text = end) {
        Order number = strtoll(text, &end, 10);
        LIST_PUSH(arena, numbers, number);
    }
    // An arrow stands for every later number, of which no generator is past twice the last listed.
    Order last = has_arrow && numbers.count
                     ? min_int64(numbers.items[numbers.count - 1], LARGEST_SIEVED)
                     : LARGEST_SIEVED;
    for (Order later = last + 1; later <= min_int64(2 * last + 1, LARGEST_SIEVED); later++)
        LIST_PUSH(arena, numbers, later);
    return numbers;
}

static bool holds(Orders list, Order order) {
    for (size_t i = 0; i < list.count; i++)
        if (list.items[i] == order)
            return true;
    return false;
}

static void check_orders(Orders read, Orders given) {
    for (size_t i = 0; i < read.count; i++)
        CHECK(holds(given, read.items[i]) && (i == 0 || read.items[i - 1] < read.items[i]));
    for (size_t i = 0; i < given.count; i++)
        CHECK(holds(read, given.items[i]));
}

// A minimal generator is one that is no sum of smaller ones.
static void check_generators(Orders read, Orders given) {
    bool reached[LARGEST_SIEVED + 1] = {true};
    size_t found = 0;
    for (Order order = 1; order <= LARGEST_SIEVED; order++) {
        for (size_t i = 0; i < found && !reached[order]; i++)
            reached[order] = reached[order - read.items[i]];
        if (!reached[order] && holds(given, order)) {
            CHECK(found < read.count && read.items[found] == order);
            reached[order] = true;
            found++;
        }
    }
    CHECK(found == read.count || read.items[found] > LARGEST_SIEVED);
}

static void check_number(Orders read, Orders given) {
    CHECK(given.count == 1 && given.items[0] == read.items[0]);
}

static Orders read_number(Argument argument, Context *context) {
    Orders list = {0};
    Order number = read_whole_number(argument, 0, 10000, context);
    LIST_PUSH(context->arena, list, number);
    return list;
}

static void try_reader(Argument argument, Orders (*read)(Argument, Context *),
                       void (*check)(Orders, Orders)) {
    Ledger memory = {.limit = 64 << 20};
    Budget budget = small_budget(&memory);
    Arena arena = arena_make(&budget);
    Context context = {.arena = &arena};
    Orders numbers = read(argument, &context), given = plain_numbers(argument.value, &arena);
    CHECK(!budget_ok(&budget) || numbers.count);
    if (budget_ok(&budget) && given.count)
        check(numbers, given);
    if (context.problem)
        check_answer(context.problem);
    answer_release(context.problem);
    arena_clear(&arena);
    CHECK(memory.used == 0);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    char *text = text_copy(data, size);
    Argument argument = {"input", text, size % 2 ? FROM_PATH : FROM_BODY};
    if (utf8_is_valid(text)) {
        try_reader(argument, read_number, check_number);
        try_reader(argument, read_orders, check_orders);
        try_reader(argument, read_semigroup, check_generators);
    }
    free(text);
    return 0;
}
