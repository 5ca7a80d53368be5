/*
 * The worker's helper inside the guest. src/sandbox/machine/agent.ts is the other end.
 * A message is one line, so a reboot in the middle of one spoils no other.
 *
 *   wake MILLISECONDS SEED KEY     size COLUMNS ROWS     run ID TIMEOUT_MS SCRIPT      from the worker
 *   up     output ID BYTES     exit ID STATUS     timeout ID                           to the worker
 */
#include "agent.h"
#include <fcntl.h>
#include <glob.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

static int digit(char letter) { return letter <= '9' ? letter - '0' : letter - 'a' + 10; }

size_t decode_hex(char *text) {
  size_t length = strlen(text) / 2;
  for (size_t i = 0; i < length; i++) text[i] = digit(text[2 * i]) * 16 + digit(text[2 * i + 1]);
  return length;
}

/* A serial line carries no window size. */
static void resize(unsigned short columns, unsigned short rows) {
  /* The kernel forgets the size when the terminal's last user closes it, so one descriptor stays open. */
  static int kept = -1;
  int terminal = open("/dev/ttyS0", O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);
  ioctl(terminal, TIOCSWINSZ, &(struct winsize){.ws_col = columns, .ws_row = rows});
  close(kept);
  kept = terminal;
}

static void obey(int port, char *line) {
  long long milliseconds;
  unsigned first, second;
  char seed[129], key[33];
  int rest = 0;
  if (sscanf(line, "wake %lld %128s %32s", &milliseconds, seed, key) == 3) wake(milliseconds, seed, key);
  else if (sscanf(line, "size %u %u", &first, &second) == 2) resize(first, second);
  else if (sscanf(line, "run %u %u %n", &first, &second, &rest) == 2) start_script(port, first, second, line + rest);
}

int main(void) {
  glob_t ports;
  while (glob("/dev/vport*p1", 0, NULL, &ports) != 0) usleep(100000);
  int port = open(ports.gl_pathv[0], O_RDWR | O_CLOEXEC);
  FILE *input = fdopen(port, "r");
  if (!input) return 1;
  signal(SIGCHLD, SIG_IGN);
  dprintf(port, "\nup\n");

  char *line = NULL;
  size_t capacity = 0;
  for (;;) {
    if (getline(&line, &capacity, input) > 0) {
      obey(port, strsep(&(char *){line}, "\n"));
    } else {
      /* The port reads as ended while nothing is connected to it. */
      clearerr(input);
      usleep(20000);
    }
  }
}
