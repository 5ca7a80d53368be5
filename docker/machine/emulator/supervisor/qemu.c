#include "supervisor.h"
#include <fcntl.h>
#include <string.h>
#include <sys/socket.h>
#include <unistd.h>

#define FIRST_SPARE_DESCRIPTOR 64

/* Starts QEMU with its console on descriptors 0 and 1, its monitor on 3, its agent on 4 and its network on 5. */
struct qemu start_qemu(const char *guest, int network) {
  int input[2], output[2], monitor[2], agent[2];
  if (pipe2(input, O_CLOEXEC) || pipe2(output, O_CLOEXEC) ||
      socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, monitor) ||
      socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, agent))
    die("pipe");

  pid_t child = fork();
  if (child < 0) die("fork");
  if (child == 0) {
    int given[] = {input[0], output[1], STDERR_FILENO, monitor[1], agent[1], network};
    /* Moved away first, as one of them may have the number that another is to get. */
    for (int i = 0; i < 6; i++) given[i] = fcntl(given[i], F_DUPFD_CLOEXEC, FIRST_SPARE_DESCRIPTOR);
    for (int i = 0; i < 6; i++) dup2(given[i], i);
    execl("/bin/bash", "bash", "/usr/local/bin/restore-guest", guest, NULL);
    die("restore-guest");
  }

  close(input[0]);
  close(output[1]);
  close(monitor[1]);
  close(agent[1]);
  /* A guest that has stopped reading must not hold up the other channels. */
  fcntl(input[1], F_SETFL, O_NONBLOCK);
  fcntl(monitor[0], F_SETFL, O_NONBLOCK);
  fcntl(agent[0], F_SETFL, O_NONBLOCK);
  return (struct qemu){input[1], output[0], monitor[0], agent[0]};
}

/* Looks at the next Ethernet frame, and drops it if it is one of those that IPv6 sends by itself. */
bool is_meant_for_a_neighbour(int network) {
  unsigned char frame[38] = {0};
  static const unsigned char no_address[16];
  if (recv(network, frame, sizeof frame, MSG_PEEK) < 0) return false;
  bool ipv6_multicast = frame[0] == 0x33 && frame[1] == 0x33;
  bool for_routers = frame[2] == 0 && (frame[5] == 0x02 || frame[5] == 0x16);
  bool address_probe = memcmp(frame + 22, no_address, sizeof no_address) == 0;
  if (!ipv6_multicast || !(for_routers || address_probe)) return true;
  recv(network, frame, sizeof frame, 0);
  return false;
}
