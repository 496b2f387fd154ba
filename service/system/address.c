#include "service/system/address.h"

#include <arpa/inet.h>
#include <errno.h>
#include <netdb.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

bool address_resolve(Address *address, const char *host, size_t port) {
    char name[NI_MAXHOST], service[8];
    size_t length = strlen(host), brackets = host[0] == '[' && host[length - 1] == ']';
    snprintf(name, sizeof name, "%.*s", (int)(length - 2 * brackets), host + brackets);
    snprintf(service, sizeof service, "%zu", port);
    struct addrinfo *found = NULL;
    int error = getaddrinfo(name, service, &(struct addrinfo){.ai_socktype = SOCK_STREAM}, &found);
    if (error || !found) {
        fprintf(stderr, "punctual: cannot find the host '%s': %s\n", host, gai_strerror(error));
        return false;
    }
    const struct addrinfo *chosen = found;
    for (const struct addrinfo *other = found; other; other = other->ai_next)
        if (other->ai_family == AF_INET && chosen->ai_family != AF_INET)
            chosen = other;
    *address = (Address){.length = chosen->ai_addrlen};
    memcpy(&address->v6, chosen->ai_addr, chosen->ai_addrlen);
    freeaddrinfo(found);
    return true;
}

int address_listen(Address *address) {
    int listener = socket(address->any.sa_family, SOCK_STREAM | SOCK_NONBLOCK | SOCK_CLOEXEC, 0);
    if (listener >= 0) {
        setsockopt(listener, SOL_SOCKET, SO_REUSEADDR, &(int){1}, sizeof(int));
        if (address->any.sa_family == AF_INET6)
            setsockopt(listener, IPPROTO_IPV6, IPV6_V6ONLY, &(int){0}, sizeof(int));
        if (bind(listener, &address->any, address->length) == 0 &&
            listen(listener, SOMAXCONN) == 0 &&
            getsockname(listener, &address->any, &address->length) == 0)
            return listener;
    }
    int error = errno;
    char reason[128];
    fprintf(stderr, "punctual: cannot listen on %s: %s\n", address_url(address).text,
            error == EADDRINUSE ? "the port is already in use; choose another with --port"
                                : strerror_r(error, reason, sizeof reason));
    if (listener >= 0)
        close(listener);
    return -1;
}

void address_make_reachable(Address *address) {
    if (address->any.sa_family == AF_INET && address->v4.sin_addr.s_addr == htonl(INADDR_ANY))
        address->v4.sin_addr.s_addr = htonl(INADDR_LOOPBACK);
    if (address->any.sa_family == AF_INET6 && IN6_IS_ADDR_UNSPECIFIED(&address->v6.sin6_addr))
        address->v6.sin6_addr = in6addr_loopback;
}

void address_host(const struct sockaddr *address, char host[INET6_ADDRSTRLEN]) {
    if (address->sa_family == AF_INET)
        inet_ntop(AF_INET, &((const struct sockaddr_in *)address)->sin_addr, host,
                  INET6_ADDRSTRLEN);
    else
        inet_ntop(AF_INET6, &((const struct sockaddr_in6 *)address)->sin6_addr, host,
                  INET6_ADDRSTRLEN);
}

AddressUrl address_url(const Address *address) {
    char host[INET6_ADDRSTRLEN];
    address_host(&address->any, host);
    AddressUrl url;
    if (address->any.sa_family == AF_INET)
        snprintf(url.text, sizeof url.text, "http://%s:%d", host, ntohs(address->v4.sin_port));
    else
        snprintf(url.text, sizeof url.text, "http://[%s]:%d", host, ntohs(address->v6.sin6_port));
    return url;
}
