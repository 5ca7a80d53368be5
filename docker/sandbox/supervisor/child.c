/* Runs one program, relays what it prints, and leaves no process behind. */
#include "supervisor.h"
#include <fcntl.h>
#include <grp.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <sys/signalfd.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#define LEARNER 1000
#define SUDO_GROUP 27
/* `tee >(wc -l)` prints just after the shell has gone; `sleep 99 &` must not hold the reply. */
#define GRACE_MS 100

static char *learner_env[] = {"HOME=/home/learner", "USER=learner", "LOGNAME=learner", "SHELL=/bin/bash",
  "PATH=/usr/local/bin:/usr/bin:/bin:/usr/sbin:/sbin", "LANG=C.UTF-8", "TERM=dumb", NULL};
static char *root_env[] = {"HOME=/root", "USER=root", "LOGNAME=root", "SHELL=/bin/bash",
  "PATH=/usr/local/sbin:/usr/local/bin:/usr/sbin:/usr/bin:/sbin:/bin", "LANG=C.UTF-8", "TERM=dumb", NULL};

static double now_ms(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec * 1e3 + time.tv_nsec / 1e6;
}

static _Noreturn void become(char **argv, int input, int output, bool as_root) {
  /* One pipe for both streams keeps them in the order written. */
  if (dup2(input, 0) < 0 || dup2(output, 1) < 0 || dup2(output, 2) < 0) _exit(126);
  sigset_t none;
  sigemptyset(&none);
  sigprocmask(SIG_SETMASK, &none, NULL);
  setsid();
  if (getuid() == 0 && !as_root) {
    gid_t groups[] = {LEARNER, SUDO_GROUP};
    /* Or the learner could not open /dev/stderr. */
    if (fchown(1, LEARNER, LEARNER) != 0) die("fchown");
    if (setgroups(2, groups) != 0 || setgid(LEARNER) != 0 || setuid(LEARNER) != 0) die("setuid");
  }
  if (chdir("/home/learner") != 0 && chdir("/") != 0) die("chdir");
  execve(argv[0], argv, as_root ? root_env : learner_env);
  dprintf(2, "%s: cannot run the interpreter that its #! line names\n", argv[0]);
  _exit(126);
}

static bool relay(int output, char frame_type) {
  char buffer[65536];
  ssize_t got = read(output, buffer, sizeof buffer);
  if (got > 0) send_frame(frame_type, buffer, got);
  return got > 0;
}

/* Collects the dead, and says whether any process is still alive. */
static bool reap(pid_t child, struct outcome *outcome, double *ended, int flags) {
  int status;
  pid_t pid;
  while ((pid = waitpid(-1, &status, flags | __WALL)) > 0) {
    if (pid != child || WIFSTOPPED(status)) continue;
    outcome->status = status;
    *ended = now_ms();
  }
  return pid == 0;
}

struct outcome run_child(char **argv, int input, bool as_root, char frame_type) {
  sigset_t children;
  sigemptyset(&children);
  sigaddset(&children, SIGCHLD);
  sigprocmask(SIG_BLOCK, &children, NULL);
  int deaths = signalfd(-1, &children, SFD_CLOEXEC);
  int ends[2];
  if (deaths < 0 || pipe2(ends, O_CLOEXEC) != 0) die("pipe");

  double started = now_ms(), ended = 0;
  pid_t child = fork();
  if (child < 0) die("fork");
  if (child == 0) become(argv, input, ends[1], as_root);
  close(ends[1]);

  struct outcome outcome = {0};
  struct pollfd watched[] = {{STDIN_FILENO, POLLIN, 0}, {ends[0], POLLIN, 0}, {deaths, POLLIN, 0}};
  for (bool alive = true; alive;) {
    int wait = ended ? (int)(ended + GRACE_MS - now_ms()) : -1;
    if (ended && wait <= 0) {
      outcome.left_processes = true;
      break;
    }
    if (poll(watched, 3, wait) < 0) die("poll");
    /* The worker keeps the limits: a number from it means stop. */
    if (watched[0].revents) {
      receive_number();
      break;
    }
    if (watched[1].revents && !relay(ends[0], frame_type)) watched[1].fd = -1;
    if (watched[2].revents) {
      struct signalfd_siginfo ignored;
      if (read(deaths, &ignored, sizeof ignored) < 0) die("signalfd");
      alive = reap(child, &outcome, &ended, WNOHANG);
    }
  }

  /* From process 1 this reaches every other process at once, so that none can fork away. */
  kill(-1, SIGKILL);
  reap(child, &outcome, &ended, 0);
  fcntl(ends[0], F_SETFL, O_NONBLOCK);
  while (relay(ends[0], frame_type)) {}
  close(ends[0]);
  close(deaths);
  outcome.milliseconds = ended - started;
  return outcome;
}
