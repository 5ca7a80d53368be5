/* Every copy of the saved machine starts with the same memory. This makes it one of its own, in a few milliseconds. */
#include "agent.h"
#include <fcntl.h>
#include <linux/random.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/random.h>
#include <time.h>
#include <unistd.h>
#include <utmp.h>

#define WAKE_PIPE "/run/shellcoach-wake"

static void write_line(const char *path, int flags, const char *text) {
  int file = open(path, O_WRONLY | flags, 0644);
  dprintf(file, "%s\n", text);
  close(file);
}

static void reseed(char *seed_hex) {
  int device = open("/dev/urandom", O_WRONLY);
  if (write(device, seed_hex, decode_hex(seed_hex)) < 0 || ioctl(device, RNDRESEEDCRNG) < 0) perror("reseed");
  close(device);
}

/* So that `who` and `last` agree with `uptime`. */
static void shift_logins(const char *path, time_t seconds) {
  int file = open(path, O_RDWR);
  struct utmp entry;
  for (off_t at = 0; pread(file, &entry, sizeof entry, at) == sizeof entry; at += sizeof entry) {
    entry.ut_tv.tv_sec += seconds;
    if (pwrite(file, &entry, sizeof entry, at) < 0) break;
  }
  close(file);
}

static void set_clock(long long milliseconds) {
  struct timespec now = {milliseconds / 1000, milliseconds % 1000 * 1000000};
  time_t jump = now.tv_sec - time(NULL);
  clock_settime(CLOCK_REALTIME, &now);
  shift_logins("/run/utmp", jump);
  shift_logins("/var/log/wtmp", jump);
}

static void renew_machine_id(void) {
  char old[33] = "", new[33];
  unsigned long long bits[2];
  int file = open("/etc/machine-id", O_RDONLY);
  ssize_t length = read(file, old, 32);
  close(file);
  if (length != 32 || getrandom(bits, sizeof bits, 0) < 0) return;
  snprintf(new, sizeof new, "%016llx%016llx", bits[0], bits[1]);
  write_line("/etc/machine-id", 0, new);

  /* journalctl looks under the new id, while the running journald goes on writing under the old one. */
  int journals = open("/var/log/journal", O_DIRECTORY);
  if (renameat(journals, old, journals, new) == 0 && symlinkat(new, journals, old) < 0) perror("journal");
  close(journals);
}

void wake(long long milliseconds, char *seed_hex, const char *mark_key) {
  reseed(seed_hex);
  set_clock(milliseconds);
  write_line("/var/lib/shellcoach/mark-key", O_CREAT | O_TRUNC, mark_key);
  renew_machine_id();

  /* The first shell waits on this pipe. It is removed first, so that no later prompt waits. */
  int shell = open(WAKE_PIPE, O_WRONLY | O_NONBLOCK);
  unlink(WAKE_PIPE);
  dprintf(shell, "\n");
  close(shell);
}
