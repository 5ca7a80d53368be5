// The system calls that a container may make. Engines' default profiles differ, and some have none, so we bring
// our own. Any other call fails with EPERM. No 32-bit architecture is listed, so such calls end the process.
// A name that the machine's architecture lacks is ignored.

const ALLOWED = {
  files: `open openat openat2 creat close close_range read readv pread64 preadv preadv2 write writev pwrite64 pwritev
    pwritev2 lseek dup dup2 dup3 fcntl flock ioctl pipe pipe2 sendfile splice tee copy_file_range truncate ftruncate
    fallocate fadvise64 readahead sync syncfs fsync fdatasync sync_file_range memfd_create`,
  folders: `getcwd chdir fchdir getdents getdents64 mkdir mkdirat rmdir rename renameat renameat2 link linkat unlink
    unlinkat symlink symlinkat readlink readlinkat mknod mknodat`,
  attributes: `stat lstat fstat newfstatat statx statfs fstatfs access faccessat faccessat2 umask chmod fchmod fchmodat
    fchmodat2 chown lchown fchown fchownat utime utimes utimensat futimesat getxattr lgetxattr fgetxattr setxattr
    lsetxattr fsetxattr listxattr llistxattr flistxattr removexattr lremovexattr fremovexattr`,
  memory:
    'brk mmap munmap mremap mprotect madvise msync mincore mlock mlock2 munlock mlockall munlockall membarrier',
  processes: `fork vfork execve execveat exit exit_group wait4 waitid getpid getppid gettid getpgid getpgrp setpgid getsid
    setsid prctl arch_prctl pidfd_open set_tid_address set_robust_list get_robust_list rseq futex getrlimit setrlimit
    prlimit64 getrusage times`,
  scheduling: `getpriority setpriority ioprio_get ioprio_set getcpu sched_yield sched_getaffinity sched_setaffinity
    sched_getparam sched_setparam sched_getscheduler sched_setscheduler sched_getattr sched_setattr
    sched_get_priority_min sched_get_priority_max sched_rr_get_interval`,
  users: `getuid geteuid getresuid getgid getegid getresgid getgroups setuid setreuid setresuid setfsuid setgid setregid
    setresgid setfsgid setgroups capget capset`,
  signals: `kill tkill tgkill pidfd_send_signal pause sigaltstack signalfd signalfd4 restart_syscall rt_sigaction
    rt_sigprocmask rt_sigpending rt_sigsuspend rt_sigtimedwait rt_sigqueueinfo rt_tgsigqueueinfo rt_sigreturn`,
  time: `time gettimeofday clock_gettime clock_getres nanosleep clock_nanosleep alarm getitimer setitimer timer_create
    timer_delete timer_gettime timer_settime timer_getoverrun timerfd_create timerfd_gettime timerfd_settime`,
  events: `select pselect6 poll ppoll epoll_create epoll_create1 epoll_ctl epoll_wait epoll_pwait epoll_pwait2 eventfd
    eventfd2 inotify_init inotify_init1 inotify_add_watch inotify_rm_watch`,
  openSockets: `bind listen accept accept4 connect shutdown getsockname getpeername getsockopt setsockopt sendto sendmsg
    sendmmsg recvfrom recvmsg recvmmsg`,
  systemV: 'shmget shmat shmdt shmctl semget semop semtimedop semctl msgget msgsnd msgrcv msgctl',
  system: 'uname sysinfo getrandom',
  // For strace. The supervisor cannot be traced, as it is not dumpable.
  tracing: 'ptrace process_vm_readv',
  // QEMU adds a filter of its own. A further filter can only forbid more.
  filtering: 'seccomp',
};

const AF = { UNIX: 1, INET: 2, INET6: 10, NETLINK: 16 };
const SOCK = { STREAM: 1, DGRAM: 2 };
const IPPROTO = { DEFAULT: 0, ICMP: 1, TCP: 6, UDP: 17, ICMPV6: 58 };
const NETLINK = { ROUTE: 0, SOCK_DIAG: 4, AUDIT: 9 };
const ERRNO = { ENOSYS: 38, EPROTONOSUPPORT: 93 };
/** The rest of a socket's type is flags, such as SOCK_CLOEXEC. */
const SOCK_TYPE_MASK = 0xf;
/** All the CLONE_NEW flags, each of which makes a namespace. */
const NAMESPACE_FLAGS = 0x7e020000;
/** Linux, Linux reporting a 32-bit machine, and the value that only asks. */
const PERSONALITIES = [0, 8, 0xffffffff];

interface Condition {
  index: number;
  op: 'SCMP_CMP_EQ' | 'SCMP_CMP_MASKED_EQ';
  value: number;
  valueTwo?: number;
}

interface Rule {
  names: string[];
  action: 'SCMP_ACT_ALLOW' | 'SCMP_ACT_ERRNO';
  args: Condition[];
  errnoRet?: number;
}

const equals = (index: number, value: number): Condition => ({ index, op: 'SCMP_CMP_EQ', value });

function masked(index: number, mask: number, result: number): Condition {
  return { index, op: 'SCMP_CMP_MASKED_EQ', value: mask, valueTwo: result };
}

function allow(names: string, ...args: Condition[]): Rule {
  return { names: names.split(/\s+/), action: 'SCMP_ACT_ALLOW', args };
}

function failWith(errnoRet: number, name: string, ...args: Condition[]): Rule {
  return { names: [name], action: 'SCMP_ACT_ERRNO', errnoRet, args };
}

/** TCP, UDP and ping. Asking for another protocol, such as SCTP, could make the host load a kernel module. */
function internetSockets(family: number): Rule[] {
  const ofType = (type: number, protocols: number[]): Rule[] =>
    protocols.map((protocol) =>
      allow('socket', equals(0, family), masked(1, SOCK_TYPE_MASK, type), equals(2, protocol)),
    );
  return [
    ...ofType(SOCK.STREAM, [IPPROTO.DEFAULT, IPPROTO.TCP]),
    ...ofType(SOCK.DGRAM, [IPPROTO.DEFAULT, IPPROTO.UDP, IPPROTO.ICMP, IPPROTO.ICMPV6]),
  ];
}

const RULES: Rule[] = [
  allow(Object.values(ALLOWED).join(' ')),
  allow('clone', masked(0, NAMESPACE_FLAGS, 0)),
  // A filter cannot read clone3's flags. Told that the call does not exist, the C library uses clone.
  failWith(ERRNO.ENOSYS, 'clone3'),
  ...PERSONALITIES.map((personality) => allow('personality', equals(0, personality))),
  allow('socket socketpair', equals(0, AF.UNIX)),
  ...[AF.INET, AF.INET6].flatMap(internetSockets),
  // For ip and ss.
  allow('socket', equals(0, AF.NETLINK), equals(2, NETLINK.ROUTE)),
  allow('socket', equals(0, AF.NETLINK), equals(2, NETLINK.SOCK_DIAG)),
  // useradd and sudo carry on if the kernel seems to have no audit system, but give up at EPERM.
  failWith(ERRNO.EPROTONOSUPPORT, 'socket', equals(0, AF.NETLINK), equals(2, NETLINK.AUDIT)),
];

/** An entry for a container's `SecurityOpt`. */
export const SECCOMP_OPTION = `seccomp=${JSON.stringify({ defaultAction: 'SCMP_ACT_ERRNO', syscalls: RULES })}`;
