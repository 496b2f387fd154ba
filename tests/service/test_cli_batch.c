// Commands on the rings of standard input, and on families.
#include "tests/service/harness.h"

#include <stdio.h>
#include <string.h>
#include <unistd.h>

static Process *run_on(const char *input, size_t length, char *const *words, int status) {
    FILE *file = tmpfile();
    assert_int_equal(fwrite(input, 1, length, file), length);
    rewind(file);
    assert_int_equal(dup2(fileno(file), STDIN_FILENO), STDIN_FILENO);
    fclose(file);
    return process_run(words, status);
}

static char *printed_for(const char *input, char *const *words) {
    return file_text(run_on(input, strlen(input), words, 0)->output);
}

static size_t count_lines(const char *text) {
    size_t lines = 0;
    for (; *text; text++)
        lines += *text == '\n';
    return lines;
}

// More rings than are ever under way, so that the places are used again.
static void a_family_passes_through_a_pipeline_in_order(void **state) {
    (void)state;
    const char *paths = printed_for("", WORDS("semigroups", "--delta=0..10", "--format=paths"));
    const char *rows = printed_for(
        "", WORDS("semigroups", "--delta=0..10", "--format=json", "--fields=semigroup,conductor"));
    assert_int_equal(count_lines(paths), 478);
    const char *answers = printed_for(
        paths, WORDS("ring", "-", "--format=json", "--fields=semigroup,conductor", "--workers=3"));
    assert_int_equal(count_lines(answers), 478);
    for (; *answers; answers = strchr(answers, '\n') + 1) {
        rows = strchr(rows, '\n') + 1;
        assert_memory_equal(answers, rows, strcspn(answers, "\n"));
    }
}

static void a_refused_ring_has_its_problem_on_its_line(void **state) {
    (void)state;
    static const char input[] = "2,3\r\n4,6\n\n4;6;7\n2,5\0,7\n\xff\nx*y\n"
                                "https://example.org/punctual/curves/t%5E3,t%5E4/";
    Process *run =
        run_on(input, sizeof input - 1, WORDS("ring", "-", "--fields=delta", "--format=JSON"), 1);
    const char *line = file_text(run->output);
    static const char *const expected[] = {
        "{\"delta\":1}",     "common_factor", "may be generators", "not text in UTF-8",
        "not text in UTF-8", "{\"delta\":1}", "{\"delta\":3}"};
    assert_int_equal(count_lines(line), sizeof expected / sizeof *expected);
    for (size_t i = 0; *line; i++, line = strchr(line, '\n') + 1)
        assert_contains(text_of("%.*s", (int)strcspn(line, "\n"), line), expected[i]);
    assert_contains(file_text(run->errors), "punctual: line 4: '4;6;7'");
}

static void each_format_shows_whose_answer_it_is(void **state) {
    (void)state;
    assert_string_equal(printed_for("E6 \r2,3\n", WORDS("ring", "-", "--fields=conductor")),
                        "# E6\nconductor  6\n\n# 2,3\nconductor  2\n\n");
    assert_string_equal(printed_for("-t^2,t^3\nt,t^2\n", WORDS("orders", "--curve", "-", "--tau=2",
                                                               "--fields=index", "--format=csv")),
                        "ring,index\r\n\"[-t^2,t^3]\",1\r\n\"[-t^2,t^3]\",2\r\n\"t,t^2\",1\r\n");
    const char *levels = printed_for(
        "7,8\n7,8\n", WORDS("orders", "-", "--tau=42", "--fields=index", "--format=json"));
    assert_int_equal(count_lines(levels), 2);
    assert_contains(strchr(levels, '\n'), "{\"index\":429}],\"next\":null}");
}

static void wrong_usage_and_an_endless_line_end_the_batch(void **state) {
    (void)state;
    Process *run = run_on("2,3\n3,4\n", 8, WORDS("hilbert", "-"), 2);
    assert_int_equal(count_lines(file_text(run->errors)), 2);
    static char input[(1 << 20) + 5] = "2,3\n";
    memset(input + 4, '7', sizeof input - 4);
    run = run_on(input, sizeof input, WORDS("ring", "-", "--fields=delta"), 1);
    assert_contains(file_text(run->output), "# 2,3\n");
    assert_contains(file_text(run->errors), "line 2 or any after it: it is over the limit");
}

static void a_ring_may_be_its_path(void **state) {
    (void)state;
    assert_string_equal(printed_for("", WORDS("zeta", "/singularities/y%5E2-x%5E3")),
                        printed_for("", WORDS("zeta", "--singularity", "y^2-x^3")));
    assert_contains(file_text(process_run(WORDS("ring", "/semigroups/2,3/knot"), 1)->errors), "/");
    assert_contains(file_text(process_run(WORDS("branches", "8"), 2)->errors), "--delta");
    assert_contains(printed_for("", WORDS("branches", "--delta=3", "--limit=1")), "--offset 1\n");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        SERVICE_TEST(a_family_passes_through_a_pipeline_in_order),
        SERVICE_TEST(a_refused_ring_has_its_problem_on_its_line),
        SERVICE_TEST(each_format_shows_whose_answer_it_is),
        SERVICE_TEST(wrong_usage_and_an_endless_line_end_the_batch),
        SERVICE_TEST(a_ring_may_be_its_path),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
