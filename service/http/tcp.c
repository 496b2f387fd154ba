#include "service/http/tcp.h"

#include <linux/tcp.h> // glibc's tcp_info has no count of bytes
#include <netinet/in.h>

enum {
    LARGE_BYTES = 256 << 10,
    // As in <netinet/tcp.h>, which cannot be included beside the kernel's header.
    STATE_CLOSE = 7,
    STATE_CLOSE_WAIT = 8
};

static int descriptor(struct MHD_Connection *handle) {
    return MHD_get_connection_info(handle, MHD_CONNECTION_INFO_CONNECTION_FD)->connect_fd;
}

TcpState tcp_state(struct MHD_Connection *handle) {
    struct tcp_info info = {0};
    getsockopt(descriptor(handle), IPPROTO_TCP, TCP_INFO, &info, &(socklen_t){sizeof info});
    return (TcpState){.input_ended = info.tcpi_state == STATE_CLOSE_WAIT,
                      .broken = info.tcpi_state == STATE_CLOSE,
                      .delivered = info.tcpi_bytes_acked};
}

void tcp_ignore_trickle(struct MHD_Connection *handle) {
    const int bytes = LARGE_BYTES;
    setsockopt(descriptor(handle), SOL_SOCKET, SO_RCVLOWAT, &bytes, sizeof bytes);
    // Linux has no such mark for writing, but waits until a third of the buffer is free.
    setsockopt(descriptor(handle), SOL_SOCKET, SO_SNDBUF, &bytes, sizeof bytes);
}

void tcp_discard_on_close(struct MHD_Connection *handle) {
    const struct linger none = {.l_onoff = 1, .l_linger = 0};
    setsockopt(descriptor(handle), SOL_SOCKET, SO_LINGER, &none, sizeof none);
}
