- id: process
  title: What is a process, and what is a PID?
  asks: |
    what is a process ID
    process vs program
    what is a PPID
    what are parent and child processes
    job number vs PID
    why does the PID change every time
  answer: |
    A process is a running copy of a program, and its PID is the number that the kernel gives it, a new one at each
    start. Every process is started by another, its parent, whose number is the PPID. A job number such as `%1` is
    different: it is your shell's own count of what it has started.
  try: |
    # See processes and their parents
    ps -eo pid,ppid,cmd
  related: ps, pstree, kill

- id: threads
  title: What is the difference between a process and a thread?
  asks: |
    process vs thread
    why does htop show the same program many times
    what is a thread
    why does one application have so many processes
    what are the green lines in htop
  answer: |
    A process has its own memory, and threads are lines of work inside one process that share it. `htop` lists each
    thread on its own line with the whole process's memory, so do not add them up; `H` hides them. Browsers and some
    servers also start many real processes on purpose.
  try: |
    # Count each process's threads
    ps -eo pid,nlwp,comm
  related: ps, top

- id: zombie
  title: What is a zombie process?
  asks: |
    what does <defunct> mean
    why can't I kill a zombie
    are zombie processes harmful
    what is state Z
    login message says there is 1 zombie process
    zombie vs orphan process
  answer: |
    A zombie has already ended, but its parent has not yet collected its exit status. It uses no CPU or memory, only
    a PID, so a few are harmless. It cannot be killed, as it is dead already; it goes when its parent collects it or
    ends. An orphan is the opposite: a living process whose parent has ended, which init adopts.
  try: |
    # Make a zombie for a moment
    (sleep 0.1 & exec sleep 1) & sleep 0.4; ps -eo pid,ppid,stat,cmd
  related: ps, kill, wait

- id: term-or-kill
  title: What is the difference between SIGTERM and SIGKILL?
  asks: |
    kill vs kill -9
    SIGTERM vs SIGKILL
    is kill -9 bad
    kill -15 vs kill -9
    what does the 9 mean in kill -9
    what is a graceful shutdown of a process
  answer: |
    SIGTERM asks a process to end, so that it can save and clean up. SIGKILL cannot be caught or ignored: the kernel
    ends the process at once. Try plain `kill` first, and wait a few seconds.
  sides: |
    SIGTERM (15) :: What `kill` sends by default.
    SIGKILL (9) :: The last resort. It can leave half-written data and lock files.
  try: |
    # Watch a process clean up
    bash -c 'trap "echo cleaning up; exit 0" TERM; kill $$; sleep 1'
  related: kill, signals, trap

- id: signal
  title: What is a signal?
  asks: |
    how do signals work in Linux
    SIGINT vs SIGTERM
    what are the common signal numbers
    which signals cannot be caught
    SIGSTOP vs SIGTSTP
    what does kill -HUP do
  answer: |
    A signal is a short notice sent to a process, which it can handle, ignore or die of. Only SIGKILL and SIGSTOP
    cannot be caught. `kill` sends any of them.
  sides: |
    SIGHUP (1) :: The terminal closed. Many daemons reload their settings.
    SIGINT (2) :: Ctrl+C.
    SIGKILL (9) :: End at once.
    SIGTERM (15) :: Please end.
    SIGSTOP, SIGTSTP, SIGCONT :: Pause; pause by Ctrl+Z; continue.
  try: |
    # List the signals
    kill -l
  related: signals, kill, trap

- id: unkillable
  title: Why does kill -9 not stop a process?
  asks: |
    what is uninterruptible sleep
    what does state D mean
    process won't die even with sudo kill -9
    process is stuck and can't be killed
    what is disk sleep
  answer: |
    Look at its state with `ps -o stat,cmd -p PID`. `D` is uninterruptible sleep: it is waiting for a disk or a
    network filesystem inside the kernel, and dies only when that wait ends. Check `sudo dmesg` and any NFS mounts;
    a reboot may be the only cure. `Z` is a zombie, which is dead already.
  related: kill, ps, dmesg

- id: process-comes-back
  title: Why does a process come back after I kill it?
  asks: |
    process keeps restarting with a new PID
    I killed it but it respawns
    something keeps starting this program again
    why does nginx or mysql return after kill
    what does Restart=always do
  answer: |
    Something is supervising it, usually systemd with `Restart=` in the unit, or Docker with a restart policy. Stop
    it there: `systemctl status PID` names the unit, and `sudo systemctl stop UNIT` ends it. For other cases,
    `ps -o ppid= -p PID` gives the parent that starts it.
  related: systemctl, ps, pstree

- id: kill-pkill-killall
  title: What is the difference between kill, pkill and killall?
  asks: |
    kill vs killall
    pkill vs killall
    should I kill by name or by PID
    is pkill -f dangerous
    pgrep vs pidof
  answer: |
    All send a signal, SIGTERM by default. They differ in how you choose the processes.
  sides: |
    `kill` :: By PID or job number.
    `killall` :: Every process with exactly that name. `pidof` lists the same ones.
    `pkill` :: Every process whose name contains a pattern, or its whole command line with `-f`. Preview the matches with `pgrep -a`.
  try: |
    # Preview what a pattern matches
    sleep 2 & sleep 0.1; pgrep -a slee
  related: kill, killall, pgrep

- id: process-states
  title: What do the process states R, S, D, T and Z mean?
  asks: |
    what is the STAT column in ps
    what does Ss or S+ or Ssl mean
    why are most processes sleeping
    what is the S column in top
    what does state I mean
  answer: |
    The first letter is the state, and most processes sleep most of the time. Further letters add details: `s`
    session leader, `l` has threads, `+` in the foreground, `<` high priority and `N` low priority.
  sides: |
    R :: Running, or ready to run.
    S :: Sleeping until something happens. `I` is an idle kernel thread.
    D :: In uninterruptible sleep, usually waiting for a disk.
    T :: Stopped, as by Ctrl+Z.
    Z :: A zombie: ended, but not yet collected.
  try: |
    # Show the states
    ps -eo pid,stat,cmd
  related: ps, top

- id: daemon
  title: What is a daemon?
  asks: |
    daemon vs service vs process
    what is a service in Linux
    why do names like sshd end in d
    ssh vs sshd
    what is a background service
  answer: |
    A daemon is a program that runs in the background with no terminal, waiting for work. Its name often ends in
    `d`: `sshd` is the server, and `ssh` is the client that connects to it. A service is what systemd starts and
    watches, usually one daemon, and you control it with `systemctl`.
  related: systemctl, ps

- id: load-average
  title: What do the three load average numbers mean?
  asks: |
    what is load average
    is my load too high
    what is a good load average
    load average vs CPU usage
    what does a load of 1.0 mean
  answer: |
    They are the average number of tasks that were running, waiting for a CPU or waiting for a disk, over the last
    1, 5 and 15 minutes. They are not percentages. Compare them with the number of cores from `nproc`: a load of 4
    keeps four cores just busy, and overloads one. If the first is the highest, the load is rising.
  try: |
    # Compare the load with the cores
    cat /proc/loadavg; nproc
  related: uptime, top, nproc

- id: iowait
  title: What is I/O wait?
  asks: |
    what does wa mean in top
    why is the load high when the CPU is idle
    is high iowait bad
    server is slow but CPU usage is low
    what does %iowait mean
  answer: |
    I/O wait (`wa`) is the share of time in which a CPU was idle while some task waited for a disk. If it stays
    high, storage is the bottleneck: a slow or failing disk, heavy swapping or a big copy. Such tasks also count in
    the load average, so the load can be high with idle CPUs. `iostat -x 1` shows the disk, and `sudo iotop` the
    process.
  related: top, vmstat, uptime

- id: cpu-times
  title: What do us, sy, ni, id and st mean in top?
  asks: |
    what is steal time
    user vs system CPU time
    what is the %Cpu(s) line
    what does high sy mean
    what are hi and si in top
  answer: |
    They say where the CPUs' time goes, and add up to 100%.
  sides: |
    `us`, `ni` :: Programs' own code, at normal and at lowered priority.
    `sy` :: The kernel, working for programs.
    `id`, `wa` :: Idle; idle while waiting for a disk.
    `hi`, `si` :: Hardware and software interrupts.
    `st` :: Stolen: this virtual machine wanted to run, but its host ran something else.
  related: top, vmstat

- id: cpu-over-100
  title: How can a process use more than 100% CPU?
  asks: |
    top shows 200% or 400% CPU
    what does %CPU mean on a multi-core machine
    is 100% CPU bad
    cores vs threads vs CPUs
    why does nproc show twice as many cores as I have
  answer: |
    In `top`, 100% means one whole logical CPU, so a process with several busy threads can reach 400% on four. Each
    core often counts as two logical CPUs, which is called hyper-threading; `lscpu` shows both numbers. Full use
    does no harm, and matters only if the program should be idle or others have to wait.
  try: |
    # Count the logical CPUs
    nproc
  related: top, lscpu, nproc

- id: nice-value
  title: What is a nice value?
  asks: |
    what does niceness mean
    is a higher nice value a higher priority
    PR vs NI in top
    nice vs renice
    why do I need root for a negative nice value
  answer: |
    It is a process's CPU priority, from -20 (the most favoured) to 19 (the least), and 0 by default. A higher
    number is "nicer" to others, and matters only when the CPU is busy. `nice` starts a command with a value and
    `renice` changes a running one; only root may lower the number. In `top`, NI is this value, and PR is normally
    20 plus NI.
  try: |
    # Run a command at a lower priority
    nice -n 10 nice
  related: nice, renice, top

- id: ps-aux-or-ef
  title: What is the difference between ps aux and ps -ef?
  asks: |
    ps aux vs ps -ef
    what does aux mean in ps
    why does ps only show two processes
    ps vs top vs htop
    why does ps aux have no dash
  answer: |
    Both list every process, whereas plain `ps` shows only yours in this terminal. They come from two Unix
    traditions. `ps` prints one snapshot, while `top` and the friendlier `htop` keep updating.
  sides: |
    `ps aux` :: BSD style: all users (`a`), in detail (`u`), also without a terminal (`x`). It shows CPU and memory.
    `ps -ef` :: System V style: every process, in full. It shows the parent's PID.
  try: |
    # Compare the columns
    ps aux; ps -ef
  related: ps, top

- id: grep-in-ps
  title: Why does grep show itself in ps aux | grep?
  asks: |
    ps | grep always finds one process
    why does the PID keep changing when I grep for a process
    what does grep [n]ginx with brackets do
    why do people add grep -v grep
    what is grep --color=auto in my process list
  answer: |
    Both sides of the pipe run at the same time, so `ps` sees the `grep`, whose command line contains your word. If
    that is the only line, the program is not running. `pgrep -a NAME` avoids this. So does `grep '[n]ginx'`, as the
    pattern no longer matches its own text.
  try: |
    # Look for a process with pgrep
    pgrep -a bash
  related: pgrep, ps

- id: kernel-threads
  title: What are the processes in square brackets, such as [kworker]?
  asks: |
    what is kworker
    what is kswapd0
    what are ksoftirqd and kthreadd
    can I kill kworker processes
    what is jbd2
  answer: |
    They are kernel threads: parts of the kernel that show up as processes. They are normal and cannot be killed.
    `kworker` does general work for drivers, `ksoftirqd` handles interrupts, `jbd2` writes ext4's journal, and
    `kswapd0` frees memory, so it is busy when memory is short.
  related: ps, top

- id: fork-and-exec
  title: What do fork and exec mean?
  asks: |
    how is a new process created
    fork vs exec
    what happens when I type a command and press enter
    what does exec "$@" do in a script
    how does the shell run a program
  answer: |
    `fork` makes a copy of a process, and `exec` replaces a process's program with another while keeping its PID.
    For each command, the shell expands the line, finds the program in `PATH`, forks, lets the child exec it, and
    waits. The shell's `exec` command skips the fork, so the program takes the script's place and gets its signals.
  try: |
    # See the PID stay the same
    bash -c 'echo $$; exec bash -c "echo \$\$"'
  related: exec, strace

- id: system-call
  title: What is a system call?
  asks: |
    user space vs kernel space
    what is a syscall
    what is userland
    kernel mode vs user mode
    how do programs talk to the kernel
  answer: |
    Programs run in user space, where they cannot touch the hardware or each other's memory. To open a file, send
    data or start a process, they ask the kernel, and such a request is a system call. `strace` shows the calls that
    a program makes.
  try: |
    # Read the introduction to system calls
    man 2 intro
  related: strace

- id: real-user-sys
  title: What do real, user and sys mean in the output of time?
  asks: |
    real vs user vs sys
    why is user time greater than real time
    what is wall clock time
    what is CPU time
    what does the TIME column in ps or top mean
  answer: |
    `real` is the time that passed on the clock. `user` is CPU time in the program's own code, and `sys` is CPU time
    in the kernel on its behalf. Waiting adds only to `real`, and several cores can make `user` larger than `real`.
    The TIME column of `ps` and `top` is also CPU time, not age.
  try: |
    # Time a command that only waits
    time sleep 0.3
  related: time, ps

- id: core-dump
  title: What is a segmentation fault, and what is a core dump?
  asks: |
    what is a segfault
    what does core dumped mean
    where are core dumps stored
    can I delete a file called core
    what is SIGSEGV
  answer: |
    A segmentation fault means that a program touched memory that is not its own, so the kernel ended it with
    SIGSEGV. It is nearly always a bug in the program or a library. A core dump is a copy of its memory at that
    moment, for a debugger, and you can delete it. `coredumpctl list` shows those that systemd has kept, and Ubuntu
    puts reports in `/var/crash`.
  related: signals, ulimit

- id: resource-limits
  title: What are soft and hard limits?
  asks: |
    soft vs hard ulimit
    what is the open files limit
    why does ulimit not apply to my service
    what is nofile in limits.conf
    why is my ulimit change not permanent
  answer: |
    Each process has limits, such as on open files. The soft limit is the one in force, and a user may raise it as
    far as the hard limit, which only root can raise. `ulimit` affects just this shell and its children. Logins take
    theirs from `/etc/security/limits.conf`, and services from unit settings such as `LimitNOFILE=`.
  try: |
    # Show both limits on open files
    ulimit -Sn; ulimit -Hn
  related: ulimit

- id: pid-file
  title: What are PID files and lock files?
  asks: |
    what is a .pid file
    is it safe to delete a lock file
    what is a stale lock
    why does a program say it is already running when it is not
    what is in /run/lock
  answer: |
    A PID file holds a daemon's process ID, and a lock file marks something as in use, so that two copies do not
    work on it at once. After a crash, a stale one can keep the program from starting. Delete it only when you have
    checked with `pgrep` or `fuser FILE` that its owner is gone. Never delete apt's: they are released by themselves
    when the process ends.
  related: flock, fuser, pgrep

- id: free-or-available
  title: Why is almost all my memory used?
  asks: |
    free vs available memory
    what is buff/cache
    why is Linux eating my RAM
    why is free memory so low when nothing is running
    is high cached memory a problem
    buffers vs cache
  answer: |
    Linux uses spare memory to cache files, and gives it back as soon as a program needs it. So little "free" memory
    is normal. Look at "available", and worry only when that is small.
  sides: |
    free :: Not used for anything.
    buff/cache :: Copies of disk data: buffers for raw blocks, and cache for files.
    available :: What programs can still get without swapping: the free memory plus most of the cache.
  try: |
    # Look at the available column
    free -h
  related: free, top

- id: drop-caches
  title: Should I clear the memory cache?
  asks: |
    what does echo 3 > /proc/sys/vm/drop_caches do
    is it safe to drop caches
    will clearing buff/cache make my server faster
    do I need to free RAM by hand
    should I run drop_caches from cron
  answer: |
    No. The kernel gives cached memory to programs whenever they need it. Writing to `/proc/sys/vm/drop_caches`
    loses no data, but makes the machine slower for a while, as everything must be read from disk again. It is
    useful only for benchmarks.
  related: free, sync

- id: swap
  title: What is swap, and how much do I need?
  asks: |
    what is swap space
    do I need swap with 16 GB of RAM
    swap file vs swap partition
    how big should swap be
    can I delete /swapfile
    what is zram
    what is the point of swap
    what is swap for
    do I need a swap partition
  answer: |
    Swap is disk space to which the kernel moves memory that is not in use, to make room in RAM. A few gigabytes
    suit most machines; to hibernate, allow about as much as your RAM. A swap file is as fast as a partition and
    easier to resize, and zram is compressed swap in RAM. Before you delete a swap file, run `swapoff` and take it
    out of `/etc/fstab`.
  related: swapon, mkswap, free

- id: swap-in-use
  title: Why is swap used when there is free memory?
  asks: |
    is it bad that swap is being used
    what is swappiness
    swap is full but RAM is free
    what is thrashing
    why doesn't swap usage go down
  answer: |
    The kernel moved idle pages out at some busier moment, and leaves them there until they are needed. That does no
    harm. Trouble is constant swapping, called thrashing, which shows as `si` and `so` staying above 0 in
    `vmstat 1`. `vm.swappiness`, 60 by default, sets how readily it swaps rather than dropping cache; it is not a
    percentage of RAM.
  try: |
    # Show the setting
    cat /proc/sys/vm/swappiness
  related: vmstat, free, sysctl

- id: oom-killer
  title: What is the OOM killer?
  asks: |
    why did my process get killed by itself
    what happens when Linux runs out of memory
    my program disappears with no error during a big job
    what does OOMKilled mean
    mysql keeps dying on my small VPS
    my program gets killed randomly
  answer: |
    When memory and swap run out, the kernel's out-of-memory (OOM) killer ends a process, usually the largest, with
    SIGKILL. The program cannot report it, so you see only "Killed" or exit status 137.
    `sudo journalctl -k | grep -i 'out of memory'` confirms it. Use less memory, add RAM or swap, or raise the
    container's limit.
  related: free, dmesg, journalctl

- id: virt-or-res
  title: What is the difference between VIRT, RES and SHR?
  asks: |
    VSZ vs RSS
    why is virtual memory so huge in top
    which column shows real memory usage
    what is resident memory
    what is virtual memory
  answer: |
    RES is the one to look at. A huge VIRT is normal and costs almost nothing.
  sides: |
    VIRT, VSZ :: All the addresses that the process has reserved, used or not.
    RES, RSS :: What it has in RAM now.
    SHR :: The part of RES that may be shared, such as libraries. It is why the RES values add up to too much.
  try: |
    # Show both sizes, in KiB
    ps -eo vsz,rss,comm
  related: top, ps, free

- id: slow-machine
  title: Why is my machine slow?
  asks: |
    my server is sluggish and I don't know why
    what makes Linux freeze or lag
    where do I start with a performance problem
    is it CPU, memory or disk that is the bottleneck
    everything has become very slow
    my PC is suddenly super slow
    the server is slow and laggy
    everything is sluggish, where do I look
  answer: |
    Usually one of four things has run out, and `top` shows three of them. Check each in turn.
  sides: |
    CPU :: `id` is near 0 in `top`, and the process at the top is the cause.
    Memory :: "available" is small in `free -h`, and `si` and `so` are busy in `vmstat 1`.
    Disk speed :: `wa` is high in `top`. Look for errors in `sudo dmesg`.
    Disk space :: `df -h` shows 100%.
  related: top, free, vmstat, df
