// `punctual serve`: starting, the I/O thread's loop, and stopping.
#include "service/commands.h"

#include "service/http/deadlines.h"
#include "service/http/mhd.h"
#include "service/system/address.h"
#include "service/system/heap_trim.h"
#include "service/system/threads.h"

#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/signalfd.h>
#include <unistd.h>

enum {
    CHECK_MILLISECONDS = 50,
    REST_MILLISECONDS = 1000, // between checks with no connections
    OTHER_DESCRIPTORS = 16 + SPARE_CONNECTIONS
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

static int milliseconds_to_wait(struct MHD_Daemon *daemon, const Server *server) {
    MHD_UNSIGNED_LONG_LONG pending = 0;
    if (MHD_get_timeout(daemon, &pending) == MHD_YES && pending < CHECK_MILLISECONDS)
        return (int)pending;
    return server->metrics.connections > 0 ? CHECK_MILLISECONDS : REST_MILLISECONDS;
}

static void run(struct MHD_Daemon *daemon, Connections *all, int signals, HeapTrimmer *trimmer) {
    enum {
        SIGNALS,
        JOBS,
        HTTP,
        SOURCES
    };
    Server *server = all->server;
    int http = MHD_get_daemon_info(daemon, MHD_DAEMON_INFO_EPOLL_FD)->epoll_fd;
    for (double now = 0, next_check = 0; !deadlines_allow_exit(all, now);) {
        struct pollfd sources[SOURCES] = {
            [SIGNALS] = {server->stopped_at > 0 ? -1 : signals, POLLIN, 0},
            [JOBS] = {pool_descriptor(server->jobs.pool), POLLIN, 0},
            [HTTP] = {http, POLLIN, 0},
        };
        poll(sources, SOURCES, milliseconds_to_wait(daemon, server));
        if (sources[SIGNALS].revents) {
            mhd_stop_listening(daemon, all);
            server->stopped_at = clock_seconds();
        }
        if (sources[JOBS].revents)
            jobs_collect(&server->jobs);
        now = clock_seconds();
        if (now >= next_check) {
            deadlines_enforce(all, now);
            pool_expire(server->jobs.pool, now);
            heap_trim_nudge(trimmer, connections_uncharged_bytes(all));
            next_check = now + (double)CHECK_MILLISECONDS * 1e-3;
        }
        deadlines_make_room(all, now);
        MHD_run(daemon);
    }
}

// False if something could not be started.
static bool serve(Server *server, int listener, const Address *address) {
    int signals = catch_signals();
    if (signals < 0 || !jobs_init(&server->jobs, server->settings))
        return false;
    Connections all;
    connections_init(&all, server, connection_limit());
    server->jobs.wake = connection_wake;
    server->jobs.waiter_limit = all.limit - all.limit / 10;
    server->uploads = (Ledger){.limit = MAX_UPLOAD_BYTES,
                               .parent = &server->jobs.memory,
                               .headroom = POOL_RESERVE_BYTES / 4};
    server->log = log_create(STDOUT_FILENO);
    struct MHD_Daemon *daemon = mhd_start(&all, listener);
    HeapTrimmer trimmer;
    bool started = server->log && daemon && heap_trim_start(&trimmer, &server->jobs.memory);
    if (started) {
        fprintf(stderr, "punctual " PUNCTUAL_VERSION " listening on %s\n",
                address_url(address).text);
        run(daemon, &all, signals, &trimmer);
        heap_trim_stop(&trimmer);
    }
    if (daemon)
        MHD_stop_daemon(daemon);
    if (server->log)
        log_destroy(server->log);
    jobs_clear(&server->jobs);
    return started;
}

int command_serve(const Settings *settings) {
    Address address;
    Server server = {.settings = settings};
    fill_standard_descriptors();
    threads_prepare(settings->malloc_arenas);
    if (!address_resolve(&address, settings->host, settings->port))
        return EXIT_FAILURE;
    int listener = address_listen(&address);
    if (listener < 0)
        return EXIT_FAILURE;
    if (serve(&server, listener, &address))
        return EXIT_SUCCESS;
    perror("punctual: cannot start the server");
    return EXIT_FAILURE;
}
