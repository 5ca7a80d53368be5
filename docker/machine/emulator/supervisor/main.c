/*
 * Process 1 of a machine's container. It starts QEMU, and carries bytes between QEMU and the worker in frames:
 * a letter for the channel, a length of four bytes, then the data. src/sandbox/machine/channels.ts is the other end.
 * What the guest prints only ever travels inside a frame, so it cannot reach the monitor or pass for it.
 */
#include "supervisor.h"
#include <arpa/inet.h>
#include <errno.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/socket.h>
#include <unistd.h>

#define HEADER 5
#define LARGEST_READ 4096
#define LARGEST_FRAME (160 * 1024)
/* A pause after each round joins the serial port's single bytes into frames, and holds a flood to 256 KB a second. */
#define PAUSE_MICROSECONDS 1000
#define MICROSECONDS_PER_BYTE 4

enum { CONSOLE, MONITOR, AGENT, NEIGHBOURS_MONITOR, NEIGHBOURS_AGENT, NEIGHBOURS_CONSOLE, CHANNELS };
enum { WORKER = CHANNELS, NETWORK, WATCHED };
static const char LETTERS[CHANNELS] = {'C', 'M', 'A', 'm', 'a', 'c'};

static struct pollfd watched[WATCHED];
static int inputs[CHANNELS];
static char frame[HEADER + LARGEST_FRAME];

_Noreturn void die(const char *what) {
  perror(what);
  _exit(1);
}

static void connect_channel(int channel, int input, int output) {
  inputs[channel] = input;
  watched[channel].fd = output;
}

static void read_from_worker(char *data, size_t length) {
  for (ssize_t got; length > 0; data += got, length -= got) {
    got = read(STDIN_FILENO, data, length);
    /* The worker is gone. Leaving ends the container, so a crash orphans nothing. */
    if (got <= 0) _exit(0);
  }
}

static void pass_to_qemu(void) {
  uint32_t length;
  read_from_worker(frame, HEADER);
  memcpy(&length, frame + 1, sizeof length);
  length = ntohl(length);
  const char *letter = memchr(LETTERS, frame[0], CHANNELS);
  if (!letter || length > LARGEST_FRAME) _exit(2);
  read_from_worker(frame, length);
  /* What does not fit is dropped, as a real serial line would. */
  if (write(inputs[letter - LETTERS], frame, length) < 0) return;
}

static size_t pass_to_worker(int channel) {
  ssize_t length = read(watched[channel].fd, frame + HEADER, LARGEST_READ);
  if (length < 0 && errno == EAGAIN) return 0;
  if (length <= 0) {
    /* That QEMU has ended. The machine can go on without its neighbours. */
    if (channel < NEIGHBOURS_MONITOR) _exit(1);
    connect_channel(channel, -1, -1);
    return 0;
  }
  uint32_t size = htonl(length);
  frame[0] = LETTERS[channel];
  memcpy(frame + 1, &size, sizeof size);
  if (write(STDOUT_FILENO, frame, HEADER + length) != HEADER + length) _exit(0);
  return length;
}

/* Most machines never use the network, so the neighbours start only when the first frame is sent to them. */
static void start_neighbours(void) {
  struct qemu neighbours = start_qemu("neighbours", watched[NETWORK].fd);
  connect_channel(NEIGHBOURS_CONSOLE, neighbours.console_input, neighbours.console_output);
  connect_channel(NEIGHBOURS_MONITOR, neighbours.monitor, neighbours.monitor);
  connect_channel(NEIGHBOURS_AGENT, neighbours.agent, neighbours.agent);
  close(watched[NETWORK].fd);
  watched[NETWORK].fd = -1;
}

int main(void) {
  prctl(PR_SET_DUMPABLE, 0);
  signal(SIGPIPE, SIG_IGN);
  for (int i = 0; i < WATCHED; i++) watched[i] = (struct pollfd){.fd = -1, .events = POLLIN};
  for (int i = 0; i < CHANNELS; i++) inputs[i] = -1;

  int cable[2];
  if (socketpair(AF_UNIX, SOCK_DGRAM | SOCK_CLOEXEC, 0, cable)) die("socketpair");
  struct qemu machine = start_qemu("machine", cable[0]);
  close(cable[0]);
  connect_channel(CONSOLE, machine.console_input, machine.console_output);
  connect_channel(MONITOR, machine.monitor, machine.monitor);
  connect_channel(AGENT, machine.agent, machine.agent);
  watched[WORKER].fd = STDIN_FILENO;
  watched[NETWORK].fd = cable[1];

  for (;;) {
    if (poll(watched, WATCHED, -1) < 0) die("poll");
    if (watched[WORKER].revents) pass_to_qemu();
    size_t sent = 0;
    for (int channel = 0; channel < CHANNELS; channel++)
      if (watched[channel].revents) sent += pass_to_worker(channel);
    if (watched[NETWORK].revents && is_meant_for_a_neighbour(watched[NETWORK].fd)) start_neighbours();
    if (sent > 0) usleep(PAUSE_MICROSECONDS + sent * MICROSECONDS_PER_BYTE);
  }
}
