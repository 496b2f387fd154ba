// The routes as commands, run as a user runs them.
#include "service/cli/flags.h"
#include "tests/service/harness.h"

#include <fcntl.h>
#include <pty.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

// Needs minutes, and little memory.
#define ENDLESS "hilbert", "3,3001,3002", "--tau=700", "--format=json"

static char *printed(char *const *words) {
    Process *process = process_run(words, 0);
    assert_string_equal(file_text(process->errors), "");
    return file_text(process->output);
}

static void assert_fails(char *const *words, int status, const char *reason) {
    Process *process = process_run(words, status);
    assert_string_equal(file_text(process->output), "");
    assert_contains(file_text(process->errors), reason);
}

static void a_ring_is_read_as_the_kind_that_it_spells(void **state) {
    (void)state;
    char *const rings[][2] = {
        {"E6", "[3,4]"},
        {"e6", "[3,4]"},
        {"Γ = ⟨3, 4⟩", "[3,4]"},
        {"T(3,4)", "[3,4]"},
        {"{0,3,5,→}", "[3,5,7]"},
        {"3;4;5", "[3,4,5]"},
        {"(4;6,7)", "[4,6,13]"},
        {"t4,t6+t7", "[4,6,13]"},
        {"t^4, t^6 + t^7", "[4,6,13]"},
        {"y^3=x^4", "[3,4]"},
        {"10000000000000000*y^2=x^3", "[2,3]"},
        {"10000000000000000t2,t3", "[2,3]"},
        {"0,t2,t3", "[2,3]"},
        {"T", "[1]"},
        {"X=0", "[1]"},
        {"8_19", "[3,4]"},
        {"K10n21", "[3,5]"},
        {"trefoil", "[2,3]"},
        {"[[2,3],[2,13]]", "[4,6,13]"},
        {"(2, 3), (2, 13)", "[4,6,13]"},
        {"[]", "[1]"},
        {"-t^2,t^3/2", "[2,3]"},
        {"y=x^(3/2)+x^(7/4)", "[4,6,13]"},
        {text_of("t^2,t^3%s", repeated("+t^5", 3000)), "[2,3]"},
    };
    for (size_t i = 0; i < sizeof rings / sizeof *rings; i++)
        assert_contains(printed(WORDS("ring", rings[i][0], "--format=json")),
                        text_of("\"semigroup\":%s", rings[i][1]));
}

static void what_is_no_branch_is_a_singularity(void **state) {
    (void)state;
    char *const rings[][2] = {
        {"y^2=x^2+x^3", "k[[x,y]]/(x^2-y^2+x^3)"},
        {"z^2=y^4", "k[[y,z]]/(z^2-y^4)"},
        {"y^2", "k[[x,y]]/(y^2)"},
        {"D4", "x^2*y-y^3"},
        {"d4", "x^2*y-y^3"},
        {"X9", "x^4-y^4"},
        {"T(4,6)", "y^4-x^6"},
        {"node", "x*y"},
        {"x*y,x*z,y*z", "k[[x,y,z]]/(x*y,x*z,y*z)"},
        {"x*y=z^2", "x*y-z^2"},
        {"z=x*y", "z-x*y"},
        {"x^2,y^3", "k[[x,y]]/(x^2,y^3)"},
        {"k[[x,y]]", "k[[x,y]]/(0)"},
        {"k[[x,y,z]]/(y^2-x^3)", "QQ[x,y,z]/(y^2-x^3)"},
        {"k[[x,y,z]]/(x*y)", "QQ[x,y,z]/(x*y)"},
    };
    for (size_t i = 0; i < sizeof rings / sizeof *rings; i++)
        assert_string_equal(
            printed(WORDS("orders", rings[i][0], "--tau=3", "--format=json")),
            printed(WORDS("orders", "--singularity", rings[i][1], "--tau=3", "--format=json")));
}

static void what_is_no_singularity_keeps_its_reading(void **state) {
    (void)state;
    assert_contains(printed(WORDS("ring", "k[[x]]", "--format=json")), "\"semigroup\":[1]");
    assert_contains(printed(WORDS("ring", "x^2,x^3", "--format=json")), "\"semigroup\":[2,3]");
    assert_contains(printed(WORDS("ring", "z=y^2-x^3", "--format=json")), "\"semigroup\":[2,3]");
}

static void what_is_neither_gets_the_refusal_that_helps(void **state) {
    (void)state;
    assert_fails(WORDS("ring", "--curve", "x*y"), 1, "use /singularities/x*y");
    assert_fails(WORDS("ring", "y^2=x^3+a*x^4"), 1, "looks like a parameter");
    assert_fails(WORDS("ring", "x*y,x*z+1"), 1, "does not hold at the origin");
    assert_fails(WORDS("ring", "x*y=a*b"), 1, "put --singularity before");
    assert_fails(WORDS("ring", "t^2,s^3"), 1, "In curve");
    assert_fails(WORDS("ring", "x^2+y^2+z^2=1"), 1, "does not hold at the origin");
    assert_fails(WORDS("ring", "k[[a,b,c,d,e,f,g,h,j]]"), 1, "at most 8 variables");
    assert_fails(WORDS("ring", "k[[x,y]]/(x*z)"), 1, "variables: x, y.");
    assert_fails(WORDS("ring", "D5000"), 1, "limit of 1000");
    assert_fails(WORDS("ring", "Q10"), 1, "surfaces");
    assert_fails(WORDS("ring", "L2a1"), 1, "is a link");
}

static void a_ring_is_refused_as_the_kind_that_it_resembles(void **state) {
    (void)state;
    assert_fails(WORDS("ring", "4;6;7"), 2, "generators or a Puiseux characteristic");
    assert_contains(printed(WORDS("ring", "--curve", "4;6;7", "--format=json")), "[4,6,13]");
    assert_fails(WORDS("ring", "3,4,x", "--format=json"), 1, "In semigroup");
    assert_fails(WORDS("ring", "t^3,t^", "--format=json"), 1, "In curve");
    assert_fails(WORDS("ring", "--semigroup", "d4"), 1, "more than one branch");
    char *const refused[][2] = {
        {"NumericalSemigroup(3,x)", "In semigroup"},
        {"g = <3,4.5>", "In semigroup"},
        {"10000000000000000,3", "In semigroup"},
        {"(3,4", "In semigroup"},
        {"3..x", "In semigroup"},
        {"A_n", "In semigroup"},
        {"T(2,q)", "In semigroup"},
        {"e5", "In semigroup"},
        {"trefiol", "In semigroup"},
        {"figure-eight", "not the knot of a singularity"},
        {"K8n2", "not the knot of a singularity"},
        {"[[2,3],[2,11]]", "11 must pass"},
        {"y=1", "origin"},
        {"10000000000000000*y^2=x^", "In curve"},
    };
    for (size_t i = 0; i < sizeof refused / sizeof *refused; i++)
        assert_fails(WORDS("ring", refused[i][0]), 1, refused[i][1]);
}

static void flags_give_what_parameters_give(void **state) {
    (void)state;
    char *expected = printed(WORDS("get", "/semigroups/3,4/ideals?order_set=6,11&names=letters"));
    assert_string_equal(printed(WORDS("ideals", "E6", "--order-set", "6,11", "--names=letters",
                                      "--format", "json")),
                        expected);
    assert_string_equal(printed(WORDS("--workers", "1", "ideals", "--order_set=6,11",
                                      "--format=json", "--names", "letters", "--", "E6")),
                        expected);
    assert_string_equal(printed(WORDS("classify", "E6", "--ideal", "x^2+x*y", "--format=json")),
                        printed(WORDS("get", "/semigroups/3,4/classify?ideal=x^2%2Bx*y")));
}

static void a_surprising_reading_is_told_on_stderr(void **state) {
    (void)state;
    Process *process = process_run(WORDS("ring", "x=1+t^2,y=t^3"), 0);
    assert_contains(file_text(process->errors), "lose their constant terms");
    assert_string_equal(file_text(process->output), printed(WORDS("ring", "t^2,t^3")));
    process = process_run(WORDS("classify", "E6", "--ideal", "<6, 7>"), 0);
    assert_contains(file_text(process->errors), "the whole ring");
}

static void without_a_limit_the_whole_level_is_printed(void **state) {
    (void)state;
    size_t lines = 0;
    for (const char *byte = printed(WORDS("orders", "10,11", "--tau=90", "--format=json")); *byte;
         byte++)
        lines += *byte == '\n';
    assert_int_equal(lines, 2 + 16796); // the tenth Catalan number, and two for the frame
}

static void a_refusal_exits_1_in_plain_words(void **state) {
    (void)state;
    assert_fails(WORDS("ring", "4,6", "--format=json"), 1,
                 "punctual: The generators 4,6 have the common factor 2");
    assert_fails(WORDS(ENDLESS, "--timeout", "0.2"), 1, "time limit of 0.2 s");
    assert_fails(
        WORDS("conditions", "7,9", "--tau=48", "--limit=1000", "--memory-mb=1", "--format=json"), 1,
        "memory limit of 1 MB");
}

static void wrong_usage_exits_2_with_the_nearest_right_word(void **state) {
    (void)state;
    assert_fails(WORDS("idaels", "E6", "--tau=6"), 2, "Did you mean ideals?");
    assert_fails(WORDS("cond"), 2, "Did you mean conditions?");
    assert_fails(WORDS("ideals", "E6", "--fromat=csv"), 2, "Did you mean --format?");
    assert_fails(WORDS("ideals", "E6", "-tau", "6"), 2, "Did you mean --tau?");
    assert_fails(WORDS("serve", "--prot", "0"), 2, "Did you mean --port?");
    assert_fails(WORDS("ideals", "E6", "--tau"), 2, "--tau needs a value");
    assert_fails(WORDS("ideals", "E6", "--tau=1", "--tau=2"), 2, "twice");
    assert_fails(WORDS("ideals", "E6"), 2, "tau is missing");
    assert_fails(WORDS("ideals", "--tau=6"), 2, "needs one ring");
    assert_fails(WORDS("ring", "3", "4"), 2, "unexpected argument '4'");
    assert_fails(WORDS("ring", "3,\xFF"), 2, "not UTF-8");
    assert_fails(WORDS("ring", "E6", "--workers=0"), 2, "--workers must be");
}

static void a_suggestion_is_a_synonym_or_close_or_absent(void **state) {
    (void)state;
    char *const cases[][3] = {
        {"ideals", "--codim", "'. Did you mean --tau?"},
        {"ideals", "--json", "'. Did you mean --format json?"},
        {"ideals", "--latex", "'. Did you mean --format latex?"},
        {"ideals", "--letters", "'. Did you mean --names letters?"},
        {"ideals", "--threads=2", "'. Did you mean --workers?"},
        {"knot", "--homfly", "'. Did you mean --fields homfly?"},
        {"knot", "--limit",
         "'. It is a flag of: orders, ideals, conditions, branches, semigroups."},
        {"knot", "--port", "'. It is a flag of: serve."},
        {"homfly", "E6", "'. Did you mean knot --fields homfly?"},
        {"betti", "E6", "'. Did you mean hilbert --fields betti?"},
        {"version", NULL, "'. Did you mean --version?"},
        {"knot", "--codim", "'.\nTry"},
        {"knot", "--m2", "'.\nTry"},
        {"ideals", "--verbose", "'.\nTry"},
        {"serve", "--json", "'.\nTry"},
        {"banana", NULL, "'.\nTry"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++)
        assert_fails(WORDS(cases[i][0], cases[i][1]), 2, cases[i][2]);
}

static void a_servers_variables_do_not_concern_a_command(void **state) {
    (void)state;
    Process *process =
        process_start(WORDS("ring", "E6"), WORDS("PORT=tcp://db:5432", "PUNCTUAL_BASE_PATH=//"));
    assert_int_equal(process_finish(process), 0);
    assert_string_equal(file_text(process->output), printed(WORDS("ring", "E6")));
}

static void every_route_and_parameter_has_its_help(void **state) {
    (void)state;
    const char *commands = printed(WORDS("--help"));
    for (const Route *const *route = CATALOG.routes; *route; route++) {
        assert_contains(commands, (*route)->summary);
        assert_contains(printed(WORDS(text_of("%s", (*route)->name), "--help")), (*route)->example);
    }
    for (Parameter parameter = PARAMETER_RING + 1; parameter < PARAMETER_COUNT; parameter++)
        assert_non_null(PARAMETER_HELP[parameter].text);
    assert_contains(printed(WORDS("help", "conditions")), "triangular");
    assert_null(strstr(printed(WORDS("knot", "-h")), "--tau"));
}

static void progress_shows_on_a_terminal_and_an_interrupt_erases_it(void **state) {
    (void)state;
    int screen = -1, device = -1;
    assert_int_equal(openpty(&screen, &device, NULL, NULL, NULL), 0);
    fcntl(screen, F_SETFL, O_NONBLOCK);
    signal(SIGINT, SIG_DFL);
    Process *process =
        process_start_on(WORDS("zeta", "14,15", "--workers=1", "--format=json"), -1, device);
    char seen[1 << 16] = "";
    EVENTUALLY(read(screen, seen + strlen(seen), sizeof seen - strlen(seen) - 1) > 0 &&
               strstr(seen, " left"));
    assert_contains(seen, " of ");
    kill(process->id, SIGINT);
    assert_int_equal(process_finish(process), 128 + SIGINT);
    EVENTUALLY(read(screen, seen + strlen(seen), sizeof seen - strlen(seen) - 1) > 0 &&
               strcmp(strrchr(seen, '\r'), "\r\033[K") == 0);
    close(screen);
}

static void a_closed_pipe_ends_it_quietly_and_a_full_disk_does_not(void **state) {
    (void)state;
    char *const *endless[] = {WORDS(ENDLESS), WORDS("get", hopeless(0))};
    for (size_t i = 0; i < sizeof endless / sizeof *endless; i++) {
        int ends[2];
        assert_int_equal(pipe(ends), 0);
        close(ends[0]);
        Process *process = process_start_on(endless[i], ends[1], -1);
        assert_int_equal(process_finish(process), 128 + SIGPIPE);
        assert_string_equal(file_text(process->errors), "");
    }
    char *const printing[][4] = {{"orders", "E6", "--tau=6"},
                                 {"get", "/healthz"},
                                 {"--help"},
                                 {"--version"},
                                 {"help"},
                                 {"help", "knot"},
                                 {"knot", "--help"},
                                 {"knot", "--version"},
                                 {"manual"},
                                 {"completion"}};
    for (size_t i = 0; i < sizeof printing / sizeof *printing; i++) {
        Process *process = process_start_on(printing[i], open("/dev/full", O_WRONLY), -1);
        assert_int_equal(process_finish(process), 1);
        assert_contains(file_text(process->errors), "cannot write the answer");
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        SERVICE_TEST(a_ring_is_read_as_the_kind_that_it_spells),
        SERVICE_TEST(what_is_no_branch_is_a_singularity),
        SERVICE_TEST(what_is_no_singularity_keeps_its_reading),
        SERVICE_TEST(what_is_neither_gets_the_refusal_that_helps),
        SERVICE_TEST(a_ring_is_refused_as_the_kind_that_it_resembles),
        SERVICE_TEST(flags_give_what_parameters_give),
        SERVICE_TEST(a_surprising_reading_is_told_on_stderr),
        SERVICE_TEST(without_a_limit_the_whole_level_is_printed),
        SERVICE_TEST(a_refusal_exits_1_in_plain_words),
        SERVICE_TEST(wrong_usage_exits_2_with_the_nearest_right_word),
        SERVICE_TEST(a_suggestion_is_a_synonym_or_close_or_absent),
        SERVICE_TEST(a_servers_variables_do_not_concern_a_command),
        SERVICE_TEST(every_route_and_parameter_has_its_help),
        SERVICE_TEST(progress_shows_on_a_terminal_and_an_interrupt_erases_it),
        SERVICE_TEST(a_closed_pipe_ends_it_quietly_and_a_full_disk_does_not),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
