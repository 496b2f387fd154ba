// Socket addresses of either family.
#ifndef PUNCTUAL_SERVICE_SYSTEM_ADDRESS_H
#define PUNCTUAL_SERVICE_SYSTEM_ADDRESS_H

#include <netinet/in.h>
#include <stdbool.h>

typedef struct {
    union {
        struct sockaddr any;
        struct sockaddr_in v4;
        struct sockaddr_in6 v6;
    };
    socklen_t length;
} Address;

// The host is a name or an address, in brackets or not. A name with both kinds means its IPv4 one.
// Says why on stderr if it fails.
bool address_resolve(Address *address, const char *host, size_t port);

// A listening socket that never blocks; or -1, with the reason on stderr. Fills in a port of 0.
int address_listen(Address *address);

// Turns "any address" into the loopback address.
void address_make_reachable(Address *address);

void address_host(const struct sockaddr *address, char host[INET6_ADDRSTRLEN]);

typedef struct {
    char text[INET6_ADDRSTRLEN + 16];
} AddressUrl;

AddressUrl address_url(const Address *address);

#endif
