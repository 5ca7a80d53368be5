#include "supervisor.h"
#include <arpa/inet.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

_Noreturn void die(const char *what) {
  perror(what);
  _exit(1);
}

static void write_all(int fd, const char *data, size_t length) {
  while (length > 0) {
    ssize_t written = write(fd, data, length);
    if (written < 0) die("write");
    data += written;
    length -= written;
  }
}

static void read_all(char *data, size_t length) {
  while (length > 0) {
    ssize_t got = read(STDIN_FILENO, data, length);
    /* The worker is gone. Leaving ends the container, so a crash orphans nothing. */
    if (got <= 0) _exit(0);
    data += got;
    length -= got;
  }
}

void send_frame(char type, const void *data, size_t length) {
  char *frame = malloc(5 + length);
  if (!frame) die("malloc");
  uint32_t size = htonl(length);
  frame[0] = type;
  memcpy(frame + 1, &size, 4);
  memcpy(frame + 5, data, length);
  write_all(STDOUT_FILENO, frame, 5 + length);
  free(frame);
}

uint32_t receive_number(void) {
  uint32_t number;
  read_all((char *)&number, sizeof number);
  return ntohl(number);
}

char *receive_text(void) {
  uint32_t length = receive_number();
  char *text = calloc(length + 1ul, 1);
  if (!text) die("calloc");
  read_all(text, length);
  return text;
}

void receive_into(int fd, uint32_t length) {
  char buffer[16384];
  while (length > 0) {
    size_t size = length < sizeof buffer ? length : sizeof buffer;
    read_all(buffer, size);
    write_all(fd, buffer, size);
    length -= size;
  }
}
