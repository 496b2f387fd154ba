#include "service/system/log.h"
#include "tests/service/harness.h"

#include <fcntl.h>
#include <jansson.h>
#include <signal.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

static json_t *logged(const Record *record) {
    int file = memfd_create("log", 0);
    Log *log = log_create(file);
    log_write(log, record);
    log_destroy(log);
    const char *line = file_text(file);
    close(file);
    assert_ptr_equal(strchr(line, '\n'), line + strlen(line) - 1);
    json_t *object = json_loads(line, JSON_REJECT_DUPLICATES, NULL);
    assert_non_null(object);
    return object;
}

static const char *text_at(const json_t *object, const char *key) {
    return json_string_value(json_object_get(object, key));
}

static void a_record_is_one_line_of_json(void **state) {
    (void)state;
    json_t *line = logged(&(Record){
        .method = "GET", .target = "/a?b=1", .status = 200, .bytes = 70, .seconds = 1.0625});
    assert_string_equal(text_at(line, "method"), "GET");
    assert_string_equal(text_at(line, "target"), "/a?b=1");
    assert_int_equal(strlen(text_at(line, "time")), strlen("2000-01-01T00:00:00.000Z"));
    assert_int_equal(json_integer_value(json_object_get(line, "status")), 200);
    assert_int_equal(json_integer_value(json_object_get(line, "bytes")), 70);
    assert_true(json_real_value(json_object_get(line, "duration_ms")) == 1062.5);
    assert_null(json_object_get(line, "code"));
    json_decref(line);
}

static void a_clients_text_stays_text(void **state) {
    (void)state;
    json_t *line = logged(&(Record){.target = "/\",\"status\":1}\n\\\x1b\xff"});
    assert_string_equal(text_at(line, "target"), "/\",\"status\":1}%0A\\%1B%FF");
    json_decref(line);
    line = logged(&(Record){.method = repeated("\"", 9000), .target = repeated("\xff", 9000)});
    assert_contains(text_at(line, "target"), "%FF...");
    json_decref(line);
}

static void a_stalled_reader_costs_lines_and_never_blocks(void **state) {
    (void)state;
    enum {
        LINES = 5000 // of 1 kB: more than the pipe and both buffers hold
    };
    int ends[2];
    assert_int_equal(pipe(ends), 0);
    Log *log = log_create(ends[1]);
    const Record record = {.target = repeated("x", 1000)};
    for (int i = 0; i < LINES; i++)
        log_write(log, &record);
    assert_in_range(log_dropped(log), LINES / 2, LINES - 1);
    log_destroy(log);
    close(ends[1]);
    char byte = 0, last = 0;
    while (read(ends[0], &byte, 1) == 1)
        last = byte;
    assert_int_equal(last, '\n');
    close(ends[0]);
}

static void lines_for_a_reader_that_has_gone_are_counted(void **state) {
    (void)state;
    int ends[2];
    signal(SIGPIPE, SIG_IGN);
    assert_int_equal(pipe(ends), 0);
    close(ends[0]);
    Log *log = log_create(ends[1]);
    for (int i = 0; i < 3; i++)
        log_write(log, &(Record){.target = "/"});
    EVENTUALLY(log_dropped(log) == 3);
    log_destroy(log);
    close(ends[1]);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        SERVICE_TEST(a_record_is_one_line_of_json),
        SERVICE_TEST(a_clients_text_stays_text),
        SERVICE_TEST(a_stalled_reader_costs_lines_and_never_blocks),
        SERVICE_TEST(lines_for_a_reader_that_has_gone_are_counted),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
