// Inputs in the styles of other systems, each with its result or the words of its refusal.
#include "tests/api/client.h"

static bool holds(json_t *answer, const char *key, json_t *expected) {
    json_t *ring = json_object_get(answer, "ring"), *value = json_object_get(answer, key);
    return json_equal(value ? value : json_object_get(ring, key), expected);
}

static bool is_answered_rightly(json_t *row) {
    const char *target = string_at(row, "request.0"), *key;
    bool has_body = json_array_size(at(row, "request")) > 1;
    const Answer *answer =
        ask(has_body ? post_request(target, dump_at(row, "request.1")) : get_request(target));
    json_t *gives = json_object_get(row, "gives"), *expected;
    bool right = gives ? answer->status == 200
                       : answer->status == json_integer_value(at(row, "refused")) &&
                             strstr(body_of(answer), string_at(row, "words"));
    json_object_foreach(gives, key, expected) {
        right = right && holds(json_of(answer), key, expected);
    }
    if (!right)
        print_error("%s gives %.300s\n", dump_at(row, "request"), body_of(answer));
    return right;
}

TEST(each_pasted_input_has_its_result) {
    json_t *rows = json_load_file("tests/data/inputs.json", 0, NULL);
    size_t count = json_array_size(rows), wrong = 0;
    for (size_t i = 0; i < count; i++)
        wrong += !is_answered_rightly(json_array_get(rows, i));
    json_decref(rows);
    assert_true(count > 0);
    assert_int_equal(wrong, 0);
}

RUN_TESTS(CASE(each_pasted_input_has_its_result))
