// Runs the real program, and talks to it over loopback. Whatever goes wrong fails the test.
#ifndef PUNCTUAL_TESTS_SERVICE_HARNESS_H
#define PUNCTUAL_TESTS_SERVICE_HARNESS_H

#include <setjmp.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <sys/types.h>

#include <cmocka.h>

#define WORDS(...) ((char *[]){__VA_ARGS__, NULL})
#define NO_WORDS ((char *[]){NULL})

// Waits for a condition. The patience is only there to end a test that has failed.
#define EVENTUALLY(condition)                                                                      \
    for (int tries = 0; !(condition); tries++)                                                     \
    pause_or_fail(tries, #condition)

void pause_or_fail(int tries, const char *condition);

// The strings below live until harness_teardown.
char *text_of(const char *format, ...) __attribute__((format(printf, 1, 2)));
char *repeated(const char *text, size_t times);
void *kept(void *block);
void release_kept(void);

#define assert_contains(text, part)                                                                \
    do {                                                                                           \
        const char *whole = (text);                                                                \
        if (!strstr(whole, part))                                                                  \
            fail_msg("'%s' is not in: %.600s", part, whole);                                       \
    } while (0)

// process.c
typedef struct {
    pid_t id;
    int output, errors; // files
    int port;           // of a server
} Process;

typedef struct {
    unsigned resource; // such as RLIMIT_AS
    size_t value;      // 0 for no limit
} Ulimit;

Process *process_start_under(char *const *arguments, Ulimit limit);
Process *process_start(char *const *arguments, char *const *environment);
// Takes over the descriptors; -1 gives the usual file.
Process *process_start_on(char *const *arguments, int output, int errors);
// Waits for it to exit, and returns its status.
int process_finish(Process *process);
Process *process_run(char *const *arguments, int expected_status);
char *file_text(int descriptor);

// Serves on a free port, with a timeout that no test reaches unless the flags say otherwise.
Process *server_start(char *const *flags);
Process *server_start_under(char *const *flags, Ulimit limit);
Process *server_start_with_few_descriptors(char *const *flags, int count);
// Stops the servers that still run, and fails unless each exits with 0.
int harness_teardown(void **state);

#define SERVICE_TEST(test) cmocka_unit_test_teardown(test, harness_teardown)

// client.c
// Follows the target in a request.
#define HTTP " HTTP/1.1\r\nHost: test\r\n"

typedef struct {
    int status;
    char *head, *body;
    size_t length;
} Response;

int client_connect(const Process *server);
void client_send(int client, const char *text);
// Connects and sends a GET.
int client_ask(const Process *server, const char *target);
Response client_receive_head(int client);
Response client_receive(int client);
// Receives, and closes.
Response client_finish(int client);
bool client_has_input(int client);
// Waits for the connection to end, and returns how many bytes came first.
size_t client_drain(int client);

Response exchange(const Process *server, const char *request);
Response get(const Process *server, const char *target);
Response post(const Process *server, const char *target, const char *body);
// "" if there is no such field.
char *header(Response response, const char *name);
// A line of /metrics, less its prefix; 0 if there is none.
double metric(const Process *server, const char *name);

void assert_problem(Response response, int status);
void assert_same_body(Response response, Response expected);

// Requests of known cost.
#define SMALL "/semigroups/3,4/conditions?tau=6"
#define LARGE "/semigroups/7,9/conditions?tau=48&limit=1000" // a page of about 16 MiB
// One that needs minutes and little memory, but has too few order sets to be refused by their
// count. Each number gives another.
char *hopeless(int number);
// Adds a hopeless request to the `number` that run or queue. Returns its client once it does too.
int client_occupy(const Process *server, int number);

#endif
