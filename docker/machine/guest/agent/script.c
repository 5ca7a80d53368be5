/* Runs a bash script as root. The script and its output stay in memory, so it works on a full or read-only disk. */
#include "agent.h"
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <sys/mman.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <unistd.h>

#define MAX_OUTPUT 65536
/* Small enough for a line to be one write, so that the lines of two scripts do not mix. */
#define CHUNK 1024

static _Noreturn void become_bash(char *script_hex, int output) {
  setsid();
  int script = memfd_create("script", 0);
  if (write(script, script_hex, decode_hex(script_hex)) < 0) _exit(126);
  dup2(open("/dev/null", O_RDONLY | O_CLOEXEC), STDIN_FILENO);
  dup2(output, STDOUT_FILENO);
  dup2(output, STDERR_FILENO);
  /* Neither the agent's protection from the OOM killer nor systemd's ignored SIGPIPE is for scripts. */
  dprintf(open("/proc/self/oom_score_adj", O_WRONLY | O_CLOEXEC), "0");
  signal(SIGPIPE, SIG_DFL);

  /* It closes the script first, so that a program that it leaves running does not hold it open. */
  char command[96];
  snprintf(command, sizeof command, "__script=$(</proc/self/fd/%d); exec %d<&-; eval \"$__script\"", script, script);
  char *environment[] = {"PATH=/usr/local/sbin:/usr/local/bin:/usr/sbin:/usr/bin:/sbin:/bin", "HOME=/root", "USER=root",
                         "LANG=C.UTF-8", NULL};
  execle("/bin/bash", "bash", "-c", command, NULL, environment);
  _exit(127);
}

static void send_output(int port, unsigned id, int output) {
  unsigned char bytes[CHUNK];
  char line[2 * CHUNK + 32];
  ssize_t count;
  for (off_t at = 0; at < MAX_OUTPUT && (count = pread(output, bytes, CHUNK, at)) > 0; at += count) {
    int length = sprintf(line, "output %u ", id);
    for (ssize_t i = 0; i < count; i++) {
      line[length++] = "0123456789abcdef"[bytes[i] >> 4];
      line[length++] = "0123456789abcdef"[bytes[i] & 15];
    }
    line[length++] = '\n';
    if (write(port, line, length) < 0) return;
  }
}

void start_script(int port, unsigned id, unsigned timeout_ms, char *script_hex) {
  if (fork() != 0) return;
  signal(SIGCHLD, SIG_DFL);
  int output = memfd_create("output", MFD_CLOEXEC);
  pid_t bash = fork();
  if (bash < 0) _exit(1);
  if (bash == 0) become_bash(script_hex, output);

  struct pollfd ended = {.fd = syscall(SYS_pidfd_open, bash, 0), .events = POLLIN};
  int in_time = poll(&ended, 1, timeout_ms) > 0;
  int status = 0;
  if (in_time) waitpid(bash, &status, 0);
  else kill(-bash, SIGKILL);

  send_output(port, id, output);
  if (in_time) dprintf(port, "exit %u %d\n", id, WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status));
  else dprintf(port, "timeout %u\n", id);
  _exit(0);
}
