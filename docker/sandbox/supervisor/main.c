/*
 * Process 1 of a sandbox container: waits for one snippet or a series of steps, runs it, and reports.
 * Its arguments are the folders to watch for changes.
 *
 * It is in C because it shares a user with the snippet and must still be out of its reach. Process 1
 * ignores signals from inside, and a process that is not dumpable can be neither traced nor have its
 * descriptors opened through /proc, so only this program can write to the worker.
 */
#include "supervisor.h"
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

/* Exit status 137 alone cannot tell the kernel's memory kill from `kill -9`. */
static bool ran_out_of_memory(void) {
  static long kills_before;
  const char *counters[] = {"/sys/fs/cgroup/memory.events", "/sys/fs/cgroup/memory/memory.oom_control"};
  long kills = 0;
  for (int version = 0; version < 2; version++) {
    FILE *file = fopen(counters[version], "re");
    if (!file) continue;
    for (char line[128]; fgets(line, sizeof line, file);) sscanf(line, "oom_kill %ld", &kills);
    fclose(file);
  }
  bool killed = kills > kills_before;
  kills_before = kills;
  return killed;
}

static int receive_input(void) {
  uint32_t length = receive_number();
  if (length == 0) return open("/dev/null", O_RDONLY | O_CLOEXEC);
  int input = memfd_create("stdin", MFD_CLOEXEC);
  receive_into(input, length);
  lseek(input, 0, SEEK_SET);
  return input;
}

static void send_exit(struct outcome outcome) {
  int signal = WIFSIGNALED(outcome.status) ? WTERMSIG(outcome.status) : 0;
  char report[200];
  int length = snprintf(report, sizeof report,
    "{\"exitCode\":%d,\"signal\":%d,\"durationMs\":%.0f,\"outOfMemory\":%s,\"leftProcesses\":%s}",
    signal ? 128 + signal : WEXITSTATUS(outcome.status), signal, outcome.milliseconds,
    ran_out_of_memory() ? "true" : "false", outcome.left_processes ? "true" : "false");
  send_frame(FRAME_EXIT, report, length);
}

/* A step's script is never in a file, and its processes are dead before the next step is received. */
static _Noreturn void run_steps(uint32_t flags) {
  for (;; flags = receive_number()) {
    /* An order to stop, for a step that had just ended. */
    if (!(flags & IS_STEP)) continue;
    char *code = receive_text();
    int input = receive_input();
    char *bash[] = {"/bin/bash", "-c", code, "bash", NULL};
    send_exit(run_child(bash, input, flags & AS_ROOT, FRAME_OUTPUT));
    close(input);
    free(code);
  }
}

int main(int argc, char **argv) {
  (void)argc;
  if (prctl(PR_SET_DUMPABLE, 0) != 0) die("prctl");
  if (system("sh /usr/share/shellcoach/prepare.sh") != 0) die("prepare.sh");
  send_listing(argv + 1);
  send_frame(FRAME_READY, "", 0);

  uint32_t flags = receive_number();
  if (flags & IS_STEP) run_steps(flags);
  bool as_root = flags & AS_ROOT;
  int script = open(SCRIPT_PATH, O_RDWR | O_CREAT | O_CLOEXEC, 0755);
  receive_into(script, receive_number());
  char start[2] = {0};
  bool names_interpreter = pread(script, start, 2, 0) == 2 && start[0] == '#' && start[1] == '!';
  close(script);
  int input = receive_input();

  /* Aliases work at a prompt, which is where a learner would be. */
  char *bash[] = {"/bin/bash", "-O", "expand_aliases", SCRIPT_PATH, NULL};
  char *direct[] = {SCRIPT_PATH, NULL};
  struct outcome outcome = run_child(names_interpreter ? direct : bash, input, as_root, FRAME_OUTPUT);
  send_exit(outcome);
  send_listing(argv + 1);

  if (WIFEXITED(outcome.status) && WEXITSTATUS(outcome.status) != 0) {
    /* SC2148 asks for a #! line, which a snippet does not need. */
    char *lint[] = {"/usr/bin/shellcheck", "--norc", "--exclude=SC2148", "--severity=info", "--format=json1",
      SCRIPT_PATH, NULL};
    run_child(lint, input, false, FRAME_LINT);
  }
  send_frame(FRAME_DONE, "", 0);
  /* The worker removes the container when it has a moment; going now would compete with the reply. */
  for (;;) receive_number();
}
