// `punctual health`: a container's health check, so that its image needs no curl.
#include "service/commands.h"

#include "service/system/address.h"

#include <stdlib.h>
#include <string.h>
#include <sys/time.h>
#include <unistd.h>

static bool answers_ok(int peer, const Address *address) {
    static const char request[] =
        "GET /healthz HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n\r\n";
    static const char expected[] = "HTTP/1.1 200 ";
    const struct timeval patience = {.tv_sec = 3};
    char response[1024] = "";
    setsockopt(peer, SOL_SOCKET, SO_SNDTIMEO, &patience, sizeof patience);
    setsockopt(peer, SOL_SOCKET, SO_RCVTIMEO, &patience, sizeof patience);
    return connect(peer, &address->any, address->length) == 0 &&
           send(peer, request, sizeof request - 1, MSG_NOSIGNAL) > 0 &&
           recv(peer, response, sizeof response, MSG_WAITALL) > 0 &&
           memcmp(response, expected, sizeof expected - 1) == 0;
}

int command_health(const Settings *settings) {
    Address address;
    if (!address_resolve(&address, settings->host, settings->port))
        return EXIT_FAILURE;
    address_make_reachable(&address);
    int peer = socket(address.any.sa_family, SOCK_STREAM | SOCK_CLOEXEC, 0);
    bool healthy = peer >= 0 && answers_ok(peer, &address);
    if (peer >= 0)
        close(peer);
    if (!healthy)
        fprintf(stderr, "punctual: %s/healthz did not answer 200\n", address_url(&address).text);
    return healthy ? EXIT_SUCCESS : EXIT_FAILURE;
}
