// What front-ends and operators rely on: header fields, assets, the log and the metrics.
#include "api/base/notes.h"
#include "tests/service/harness.h"

#include <fcntl.h>
#include <signal.h>
#include <string.h>
#include <unistd.h>

static void assert_header(Response response, const char *name, const char *value) {
    assert_string_equal(header(response, name), value);
}

static void cache_status_tells_how_a_page_was_made(void **state) {
    (void)state;
    Process *server = server_start(NO_WORDS);
    Response first = get(server, SMALL), second = get(server, "/semigroups/E6/conditions?tau=06");
    assert_header(first, "Cache-Status", "punctual; fwd=miss; stored");
    assert_header(first, "Cache-Control", "public, max-age=86400");
    assert_header(second, "Cache-Status", "punctual; hit");
    assert_header(second, "ETag", header(first, "ETag"));
    assert_same_body(second, first);
    assert_same_body(post(server, "/conditions", "{\"semigroup\":[4,3],\"tau\":6}"), first);
    assert_header(get(server, "/semigroups/3,4/ideals?tau=6"), "Cache-Status",
                  "punctual; fwd=miss; stored; detail=level-reused");
}

static void a_page_links_to_the_next_and_an_export_has_a_name(void **state) {
    (void)state;
    Process *server = server_start(NO_WORDS);
    Response page = get(server, SMALL "&limit=3");
    char *link = header(page, "Link");
    assert_contains(link, ">; rel=\"next\"");
    const char *next = text_of("%.*s", (int)strcspn(link + 1, ">"), link + 1);
    assert_contains(page.body, text_of("\"%s\"", next));
    Response last = get(server, next);
    assert_int_equal(last.status, 200);
    assert_header(last, "Link", "");
    assert_contains(header(get(server, SMALL "&format=latex"), "Content-Disposition"),
                    "inline; filename=\"");
}

// The second request would be misread if the first reply had a body.
static Response bodiless(const Process *server, const char *method, const char *target,
                         const char *field) {
    int client = client_connect(server);
    client_send(client,
                text_of("%s %s" HTTP "%s\r\n\r\nGET /healthz" HTTP "\r\n", method, target, field));
    Response response = client_receive_head(client);
    assert_int_equal(client_finish(client).status, 200);
    return response;
}

static void head_and_304_give_the_real_length_and_no_body(void **state) {
    (void)state;
    Process *server = server_start(NO_WORDS);
    const char *targets[] = {SMALL, "/", "/openapi.yaml"};
    for (size_t i = 0; i < 3; i++) {
        Response head = bodiless(server, "HEAD", targets[i], "Accept: */*");
        Response full = get(server, targets[i]);
        const char *tag = header(full, "ETag");
        assert_int_equal(tag[0], '"');
        assert_int_equal(head.length, full.length);
        assert_header(head, "ETag", tag);
        const char *lists[] = {tag, text_of("\"x\", W/%s", tag), "*",
                               text_of("\"x\"\r\nif-none-match: %s", tag)};
        for (size_t j = 0; j < 4; j++) {
            Response same =
                bodiless(server, "GET", targets[i], text_of("If-None-Match: %s", lists[j]));
            assert_int_equal(same.status, 304);
            assert_int_equal(same.length, full.length);
            assert_header(same, "ETag", tag);
            assert_null(strcasestr(same.head, "\nContent-Type:"));
        }
        const char *other = text_of("GET %s" HTTP "If-None-Match: \"x\"\r\n\r\n", targets[i]);
        assert_same_body(exchange(server, other), full);
    }
    assert_problem(exchange(server, "GET /nothing" HTTP "If-None-Match: *\r\n\r\n"), 404);
}

static void any_origin_may_ask_and_read_the_headers(void **state) {
    (void)state;
    Process *server = server_start(NO_WORDS);
    Response preflight = bodiless(server, "OPTIONS", "/ideals", "Origin: https://example.org");
    assert_int_equal(preflight.status, 204);
    assert_header(preflight, "Access-Control-Allow-Origin", "*");
    assert_contains(header(preflight, "Access-Control-Allow-Methods"), "POST");
    assert_contains(header(preflight, "Access-Control-Allow-Headers"), "Content-Type");
    Response page = get(server, SMALL);
    assert_header(page, "Access-Control-Allow-Origin", "*");
    assert_header(page, "X-Content-Type-Options", "nosniff");
    assert_contains(header(page, "Access-Control-Expose-Headers"), "ETag, Link, Retry-After");
}

static void a_note_belongs_to_its_own_spelling(void **state) {
    (void)state;
    Process *server = server_start(WORDS("--workers=1"));
    const char *note = note_text(NOTE_CONSTANTS_DROPPED);
    Response noted = get(server, "/curves/1+t^2,t^3"), plain = get(server, "/curves/t^2,t^3");
    assert_same_body(noted, plain);
    assert_header(noted, "Punctual-Note", note);
    assert_contains(header(noted, "Access-Control-Expose-Headers"), "Punctual-Note");
    assert_header(plain, "Cache-Status", "punctual; hit");
    assert_header(plain, "Punctual-Note", "");
    assert_header(get(server, "/curves/t^2,2+t^3"), "Punctual-Note", note);
    assert_header(get(server, "/curves/t^2,2+t^3+(1+t)^300-(1+t)^300"), "Punctual-Note", note);

    // These share one computation, which the first starts.
    int blocker = client_occupy(server, 0), clients[3];
    for (int i = 0; i < 3; i++) {
        clients[i] = client_ask(
            server, text_of("/curves/%st^7,t^9/conditions?tau=48&limit=1000", i == 1 ? "" : "1+"));
        EVENTUALLY(metric(server, "queue_length") == 1 &&
                   metric(server, "jobs_collapsed_total") == i);
    }
    close(blocker);
    for (int i = 0; i < 3; i++)
        assert_header(client_finish(clients[i]), "Punctual-Note", i == 1 ? "" : note);
}

static char *ring_of(const Process *server, const char *target) {
    Response referral = bodiless(server, "GET", target, "Punctual-Refer: 1");
    assert_int_equal(referral.status, 204);
    assert_int_equal(strlen(header(referral, "Punctual-Ring")), 16);
    return header(referral, "Punctual-Ring");
}

static void a_referral_names_the_ring_and_computes_nothing(void **state) {
    (void)state;
    Process *server = server_start(NO_WORDS);
    const char *cusp = ring_of(server, "/curves/t^2,t^3+t^4");
    assert_string_equal(ring_of(server, "/curves/s2,s4+s3/hilbert?tau=2"), cusp);
    assert_string_equal(ring_of(server, "/curves/t^2,t^3+t^4+(1+t)^300-(1+t)^300"), cusp);
    assert_string_not_equal(ring_of(server, hopeless(0)), cusp);
    assert_true(metric(server, "referrals_total") == 4);
    assert_true(metric(server, "reads_deferred_total") == 1);
    assert_true(metric(server, "jobs_started_total") == 0);
    assert_problem(exchange(server, "GET /curves/t^" HTTP "Punctual-Refer: 1\r\n\r\n"), 400);
}

static void a_wrong_method_is_told_the_right_ones(void **state) {
    (void)state;
    Process *server = server_start(NO_WORDS);
    Response own = post(server, "/healthz", "{}"), api = get(server, "/ideals");
    assert_problem(own, 405);
    assert_header(own, "Allow", "GET, HEAD, OPTIONS");
    assert_problem(api, 405);
    assert_contains(header(api, "Allow"), "POST");
    assert_problem(exchange(server, text_of("%s /" HTTP "\r\n", repeated("GET", 20))), 405);
}

static void the_embedded_files_are_served_as_they_are(void **state) {
    (void)state;
    Process *server = server_start(NO_WORDS);
    int file = open("openapi.yaml", O_RDONLY);
    assert_string_equal(get(server, "/openapi.yaml").body, file_text(file));
    close(file);
    Response page = get(server, "/?ring=3,4");
    assert_header(page, "Content-Type", "text/html; charset=utf-8");
    assert_contains(header(page, "Content-Security-Policy"), "default-src 'self'");
    assert_header(get(server, "/assets/katex/katex.min.js"), "Content-Type",
                  "text/javascript; charset=utf-8");
    assert_memory_equal(get(server, "/assets/katex/fonts/KaTeX_Main-Regular.woff2").body, "wOF2",
                        4);
    assert_problem(get(server, "/assets/../openapi.yaml"), 404);
    Response health = get(server, "/healthz");
    assert_string_equal(health.body, "{\"status\":\"ok\",\"version\":\"" PUNCTUAL_VERSION "\"}\n");
    assert_header(health, "Cache-Control", "no-store");
}

static void each_request_is_counted_and_logged_once(void **state) {
    (void)state;
    Process *server = server_start(NO_WORDS);
    get(server, SMALL);
    get(server, SMALL);
    get(server, "/semigroups/4,6");
    get(server, repeated("/a", 10000));
    assert_true(metric(server, "request_duration_seconds_count") == 4);
    assert_true(metric(server, "requests_total{route=\"conditions\",status=\"200\"}") == 2);
    assert_true(metric(server, "refusals_total{code=\"common_factor\",status=\"422\"}") == 1);
    assert_true(metric(server, "cache_hits_total") == 1);
    kill(server->id, SIGTERM);
    assert_int_equal(process_finish(server), 0);
    const char *expected[] = {
        "\"client\":\"127.0.0.1\",\"method\":\"GET\",\"target\":\"" SMALL "\"",
        "\"route\":\"conditions\",\"status\":200,\"cache\":\"hit\"",
        "\"status\":422,\"code\":\"common_factor\"",
        "\"status\":414",
    };
    char *lines = file_text(server->output);
    for (size_t i = 0; i < 8; i++)
        assert_contains(strsep(&lines, "\n"), i < 4 ? expected[i] : "\"route\":\"metrics\"");
    assert_string_equal(lines, "");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        SERVICE_TEST(cache_status_tells_how_a_page_was_made),
        SERVICE_TEST(a_page_links_to_the_next_and_an_export_has_a_name),
        SERVICE_TEST(head_and_304_give_the_real_length_and_no_body),
        SERVICE_TEST(any_origin_may_ask_and_read_the_headers),
        SERVICE_TEST(a_note_belongs_to_its_own_spelling),
        SERVICE_TEST(a_referral_names_the_ring_and_computes_nothing),
        SERVICE_TEST(a_wrong_method_is_told_the_right_ones),
        SERVICE_TEST(the_embedded_files_are_served_as_they_are),
        SERVICE_TEST(each_request_is_counted_and_logged_once),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
