// `punctual serve`: starting, the I/O thread's loop, and stopping.
#include "service/http/server.h"

#include "service/commands.h"
#include "service/system/heap_trim.h"

#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/epoll.h>
#include <sys/resource.h>
#include <sys/signalfd.h>
#include <unistd.h>

enum {
    SWEEP_MILLISECONDS = 50,
    REST_MILLISECONDS = 1000, // between sweeps with no connections
    OTHER_DESCRIPTORS = 16 + ACCEPT_BATCH
};

static size_t connection_limit(void) {
    const rlim_t wanted = MAX_CONNECTIONS + OTHER_DESCRIPTORS;
    struct rlimit files;
    if (getrlimit(RLIMIT_NOFILE, &files) != 0 || files.rlim_cur >= wanted)
        return MAX_CONNECTIONS;
    files.rlim_cur = files.rlim_max < wanted ? files.rlim_max : wanted;
    setrlimit(RLIMIT_NOFILE, &files);
    return files.rlim_cur > OTHER_DESCRIPTORS + 4 ? files.rlim_cur - OTHER_DESCRIPTORS : 4;
}

// Or the log would be written to whatever took the place of a closed standard output.
static void fill_standard_descriptors(void) {
    int spare = 0;
    while (spare >= 0 && spare <= STDERR_FILENO)
        spare = open("/dev/null", O_RDWR);
    if (spare >= 0)
        close(spare);
}

// Call it before starting threads, which inherit the mask.
static int catch_signals(void) {
    sigset_t stops;
    sigemptyset(&stops);
    sigaddset(&stops, SIGTERM);
    sigaddset(&stops, SIGINT);
    pthread_sigmask(SIG_BLOCK, &stops, NULL);
    signal(SIGPIPE, SIG_IGN);
    return signalfd(-1, &stops, SFD_CLOEXEC);
}

static void begin_stopping(Server *server) {
    // Closing the listener would reset those that have connected but are not yet accepted.
    for (size_t before = SIZE_MAX; before != server->metrics.connections;) {
        before = server->metrics.connections;
        if (before < server->connection_limit)
            door_accept(server);
    }
    close(server->listener);
    server->listener = -1;
    server->stopped_at = clock_seconds();
}

static int milliseconds_to_wait(Server *server) {
    MHD_UNSIGNED_LONG_LONG pending = 0;
    if (MHD_get_timeout(server->daemon, &pending) == MHD_YES && pending < SWEEP_MILLISECONDS)
        return (int)pending;
    return server->metrics.connections > 0 || server->full ? SWEEP_MILLISECONDS : REST_MILLISECONDS;
}

static void run(Server *server, int signals, Trimmer *trimmer) {
    enum {
        SIGNALS,
        LISTENER,
        DOOR,
        JOBS,
        HTTP,
        SOURCES
    };
    int http = MHD_get_daemon_info(server->daemon, MHD_DAEMON_INFO_EPOLL_FD)->epoll_fd;
    double next_sweep = 0;
    while (server->stopped_at == 0 || server->metrics.connections > 0) {
        struct pollfd sources[SOURCES] = {
            [SIGNALS] = {server->stopped_at > 0 ? -1 : signals, POLLIN, 0},
            [LISTENER] = {server->full ? -1 : server->listener, POLLIN, 0},
            [DOOR] = {server->door, POLLIN, 0},
            [JOBS] = {pool_descriptor(server->jobs.pool), POLLIN, 0},
            [HTTP] = {http, POLLIN, 0},
        };
        poll(sources, SOURCES, milliseconds_to_wait(server));
        if (sources[LISTENER].revents)
            door_accept(server);
        if (sources[SIGNALS].revents)
            begin_stopping(server);
        if (sources[LISTENER].revents || sources[DOOR].revents)
            door_serve(server);
        if (sources[JOBS].revents)
            jobs_collect(&server->jobs);
        MHD_run(server->daemon);
        double now = clock_seconds();
        if (now >= next_sweep) {
            sweep(server, now);
            trimmer_nudge(trimmer, server->metrics.connections * CONNECTION_BYTES);
            next_sweep = now + SWEEP_MILLISECONDS * 1e-3;
        }
    }
}

// False if something could not be started.
static bool serve(Server *server, const Address *address) {
    int signals = catch_signals();
    if (signals < 0 || !jobs_init(&server->jobs, server->settings))
        return false;
    server->jobs.wake = http_wake;
    server->jobs.waiter_limit = server->connection_limit - server->connection_limit / 10;
    server->uploads = (Ledger){.limit = MAX_UPLOAD_BYTES,
                               .parent = &server->jobs.memory,
                               .headroom = POOL_RESERVE_BYTES / 4};
    server->door = epoll_create1(EPOLL_CLOEXEC);
    server->log = log_create(STDOUT_FILENO);
    server->daemon = http_start(server);
    Trimmer trimmer;
    bool started = server->door >= 0 && server->log && server->daemon &&
                   trimmer_start(&trimmer, &server->jobs.memory);
    if (started) {
        fprintf(stderr, "punctual " PUNCTUAL_VERSION " listening on %s\n",
                address_url(address).text);
        run(server, signals, &trimmer);
        trimmer_stop(&trimmer);
    }
    // No connection is left, so none is suspended, which would abort the process here.
    if (server->daemon)
        MHD_stop_daemon(server->daemon);
    if (server->log)
        log_destroy(server->log);
    jobs_clear(&server->jobs);
    return started;
}

int command_serve(const Settings *settings) {
    Address address;
    Server server = {.settings = settings, .connection_limit = connection_limit()};
    TAILQ_INIT(&server.connections);
    fill_standard_descriptors();
    resident_tune_allocator();
    if (!address_resolve(&address, settings->host, settings->port))
        return EXIT_FAILURE;
    server.listener = address_listen(&address);
    if (server.listener < 0)
        return EXIT_FAILURE;
    if (serve(&server, &address))
        return EXIT_SUCCESS;
    perror("punctual: cannot start the server");
    return EXIT_FAILURE;
}
