// --base-path and --frame-ancestors, on the wire.
#include "tests/service/harness.h"

#include <string.h>

#define BASE "/maths/punctual"
#define PAGE "/semigroups/3,4/orders?tau=6&limit=2"
#define NEXT BASE "/semigroups/3,4/orders?tau=6&offset=2&limit=2"

static void requests_work_with_or_without_the_base_path(void **state) {
    (void)state;
    Process *server = server_start(WORDS("--base-path", BASE));
    const char *targets[] = {PAGE, "/", "/healthz", "/openapi.yaml", "/assets/main.js"};
    for (size_t i = 0; i < sizeof targets / sizeof *targets; i++) {
        Response plain = get(server, targets[i]);
        assert_int_equal(plain.status, 200);
        assert_same_body(get(server, text_of(BASE "%s", targets[i])), plain);
        assert_same_body(get(server, text_of("http://site" BASE "%s", targets[i])), plain);
        Process *printer =
            process_run(WORDS("get", text_of(BASE "%s", targets[i]), "--base-path", BASE), 0);
        assert_string_equal(file_text(printer->output), plain.body);
    }
    assert_same_body(get(server, BASE), get(server, "/"));
    assert_same_body(get(server, BASE "?from=site"), get(server, "/"));
    assert_same_body(post(server, BASE "/orders", "{\"semigroup\":[3,4],\"tau\":6,\"limit\":2}"),
                     get(server, PAGE));
    assert_contains(get(server, BASE "/metrics").body, "punctual_requests_total");
    const char *others[] = {BASE "x/", BASE "healthz", "/maths" PAGE, BASE BASE PAGE};
    for (size_t i = 0; i < sizeof others / sizeof *others; i++)
        assert_problem(get(server, others[i]), 404);
}

static void every_link_begins_with_the_base_path(void **state) {
    (void)state;
    Process *server = server_start(WORDS("--base-path", BASE "/"));
    Response page = get(server, PAGE);
    assert_contains(page.body, "\"next\":\"" NEXT "\"");
    assert_string_equal(header(page, "Link"), "<" NEXT ">; rel=\"next\"");
    assert_contains(get(server, NEXT).body, "\"offset\":2");
    const char *formats[] = {"latex", "singular", "macaulay2"};
    for (size_t i = 0; i < sizeof formats / sizeof *formats; i++)
        assert_contains(get(server, text_of(SMALL "&format=%s", formats[i])).body, " " BASE SMALL);
    assert_contains(get(server, "/openapi.yaml").body, "\nservers:\n  - url: " BASE "\n");
    assert_contains(get(server, "/").body, "href=\"" BASE "/docs\"");
}

static void a_base_path_may_be_the_name_of_a_route(void **state) {
    (void)state;
    Process *server = server_start(WORDS("--base-path=/hilbert"));
    const char *body = "{\"semigroup\":[3,4],\"tau\":6}";
    Response expected = get(server, "/hilbert/semigroups/3,4/hilbert?tau=6");
    assert_int_equal(expected.status, 200);
    assert_same_body(post(server, "/hilbert", body), expected);
    assert_same_body(post(server, "/hilbert/hilbert", body), expected);
    assert_same_body(get(server, "/hilbert"), get(server, "/"));
}

static const char *ancestors_under(char *const *flags) {
    return strrchr(header(get(server_start(flags), "/"), "Content-Security-Policy"), ';');
}

static void the_policy_names_who_may_frame_the_explorer(void **state) {
    (void)state;
    assert_string_equal(ancestors_under(NO_WORDS), "; frame-ancestors 'self'");
    assert_string_equal(ancestors_under(WORDS("--frame-ancestors=self,https://example.org")),
                        "; frame-ancestors 'self' https://example.org");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        SERVICE_TEST(requests_work_with_or_without_the_base_path),
        SERVICE_TEST(every_link_begins_with_the_base_path),
        SERVICE_TEST(a_base_path_may_be_the_name_of_a_route),
        SERVICE_TEST(the_policy_names_who_may_frame_the_explorer),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
