/* Test equipment for kernels with no SCTP. Preloaded, it makes each SCTP socket a local packet
 * socket named after its port. Messages keep their bounds and order; streams, payload protocol
 * identifiers and addresses are lost, so it never reaches another host. */

#define _GNU_SOURCE
#include <arpa/inet.h>
#include <dlfcn.h>
#include <errno.h>
#include <netinet/sctp.h>
#include <stddef.h>
#include <stdio.h>
#include <string.h>
#include <sys/un.h>
#include <unistd.h>

#define REAL(name) ((__typeof__(&name))dlsym(RTLD_NEXT, #name))

enum { DESCRIPTORS = 4096, FIRST_PEER_PORT = 40000, M3UA = 3, M3UA_TRANSFER_CLASS = 1 };

static char shimmed[DESCRIPTORS];

static int is_shimmed(int fd) { return fd >= 0 && fd < DESCRIPTORS && shimmed[fd]; }

static int remember(int fd) {
    if (fd >= DESCRIPTORS) {
        close(fd);
        errno = EMFILE;
        return -1;
    }
    if (fd >= 0) shimmed[fd] = 1;
    return fd;
}

/* The port is at the same offset in IPv4 and IPv6. */
static int port_of(const struct sockaddr *address) {
    return ntohs(((const struct sockaddr_in *)address)->sin_port);
}

/* An abstract name belongs to its network namespace. */
static socklen_t name_after(int port, struct sockaddr_un *name) {
    *name = (struct sockaddr_un){.sun_family = AF_UNIX};
    return offsetof(struct sockaddr_un, sun_path) + 1 + sprintf(name->sun_path + 1, "sctp-%d", port);
}

static int report_loopback(int fd, struct sockaddr *address, socklen_t *length) {
    struct sockaddr_in loopback = {.sin_family = AF_INET,
                                   .sin_port = htons(FIRST_PEER_PORT + fd),
                                   .sin_addr.s_addr = htonl(INADDR_LOOPBACK)};
    if (!address || !length) return 0;
    memcpy(address, &loopback, *length < sizeof loopback ? *length : sizeof loopback);
    *length = sizeof loopback;
    return 0;
}

int socket(int domain, int type, int protocol) {
    if (protocol != IPPROTO_SCTP) return REAL(socket)(domain, type, protocol);
    return remember(REAL(socket)(AF_UNIX, SOCK_SEQPACKET | (type & (SOCK_CLOEXEC | SOCK_NONBLOCK)), 0));
}

int close(int fd) {
    if (is_shimmed(fd)) shimmed[fd] = 0;
    return REAL(close)(fd);
}

int bind(int fd, __CONST_SOCKADDR_ARG address, socklen_t length) {
    struct sockaddr_un name;
    if (!is_shimmed(fd)) return REAL(bind)(fd, address, length);
    int port = port_of(address.__sockaddr__);
    return port ? REAL(bind)(fd, &name, name_after(port, &name)) : 0;
}

int connect(int fd, __CONST_SOCKADDR_ARG address, socklen_t length) {
    struct sockaddr_un name;
    if (!is_shimmed(fd)) return REAL(connect)(fd, address, length);
    return REAL(connect)(fd, &name, name_after(port_of(address.__sockaddr__), &name));
}

int accept(int fd, __SOCKADDR_ARG address, socklen_t *length) {
    if (!is_shimmed(fd)) return REAL(accept)(fd, address, length);
    int peer = remember(REAL(accept)(fd, NULL, NULL));
    if (peer >= 0) report_loopback(peer, address.__sockaddr__, length);
    return peer;
}

int getsockname(int fd, __SOCKADDR_ARG address, socklen_t *length) {
    if (!is_shimmed(fd)) return REAL(getsockname)(fd, address, length);
    return report_loopback(fd, address.__sockaddr__, length);
}

int getpeername(int fd, __SOCKADDR_ARG address, socklen_t *length) {
    if (!is_shimmed(fd)) return REAL(getpeername)(fd, address, length);
    return report_loopback(fd, address.__sockaddr__, length);
}

int getsockopt(int fd, int level, int option, void *value, socklen_t *length) {
    if (is_shimmed(fd) && level == IPPROTO_SCTP) return 0;
    return REAL(getsockopt)(fd, level, option, value, length);
}

int setsockopt(int fd, int level, int option, const void *value, socklen_t length) {
    if (is_shimmed(fd) && level == IPPROTO_SCTP) return 0;
    return REAL(setsockopt)(fd, level, option, value, length);
}

int sctp_bindx(int fd, struct sockaddr *addresses, int count, int flags) {
    return bind(fd, addresses, 0);
}

int sctp_connectx(int fd, struct sockaddr *addresses, int count, sctp_assoc_t *id) {
    return connect(fd, addresses, 0);
}

int sctp_send(int fd, const void *data, size_t length, const struct sctp_sndrcvinfo *info, int flags) {
    return send(fd, data, length, MSG_NOSIGNAL);
}

int sctp_sendmsg(int fd, const void *data, size_t length, struct sockaddr *to, socklen_t to_length,
                 uint32_t ppid, uint32_t flags, uint16_t stream, uint32_t lifetime, uint32_t context) {
    return send(fd, data, length, MSG_NOSIGNAL);
}

int sctp_recvmsg(int fd, void *data, size_t room, struct sockaddr *from, socklen_t *from_length,
                 struct sctp_sndrcvinfo *info, int *flags) {
    int length = recv(fd, data, room, 0);
    if (length < 0 && errno != ECONNRESET) return length;
    report_loopback(fd, from, from_length);
    *flags = MSG_EOR;
    if (length <= 0) {
        struct sctp_shutdown_event shutdown = {.sse_type = SCTP_SHUTDOWN_EVENT, .sse_length = sizeof shutdown};
        *flags |= MSG_NOTIFICATION;
        memcpy(data, &shutdown, sizeof shutdown);
        return sizeof shutdown;
    }
    /* Only M3UA looks at these two, and it refuses DATA on stream 0. */
    int is_transfer = length > 2 && ((char *)data)[2] == M3UA_TRANSFER_CLASS;
    if (info) *info = (struct sctp_sndrcvinfo){.sinfo_stream = is_transfer, .sinfo_ppid = htonl(M3UA)};
    return length;
}
