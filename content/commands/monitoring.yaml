- command: iotop
  summary: Show which processes read from and write to the disks
  relatives: |
    iostat :: Show how busy each disk is
    pidstat :: Show the CPU, memory or disk use of each process at intervals
    sar :: Show the load that was recorded earlier in the day
  needs: package
  examples: |
    # Find which process is using the disk most
    or: what is hogging disk I/O; hard drive is thrashing; cause of high iowait; top for disk activity; which program keeps writing; what is thrashing my disk; high disk I/O, find the process
    sudo iotop -o

    # Show how busy each disk is
    or: disk utilisation and latency; read and write throughput; IOPS of a drive; is the disk the bottleneck; see disk I/O
    iostat -xz 2
    note: The first report covers the time since boot. `%util` near 100 means that the disk is always busy.

    # Print the disk reads and writes of each process
    or: per-process I/O statistics; iostat for processes; log disk usage by program; kB written per second by PID
    sudo pidstat -d 2

    # See how busy the CPU was earlier today
    or: historical load; past CPU usage; what happened to performance last night; sar report
    sar -u
    note: Recording must be turned on in /etc/default/sysstat.
  pitfalls: |
    `iostat`, `pidstat` and `sar` are in the package sysstat.
  related: top, vmstat
  objectives: 103.5

- command: top
  summary: Show the busiest processes, updating as you watch
  fields: |
    P, M :: Sort by CPU, by memory
    k, r :: Kill a process, renice one
    u, 1 :: Show one user; show each core
    q :: Quit
  examples: |
    # Watch CPU and memory use live
    or: task manager; system monitor; why is the machine slow; check CPU usage; see system resource usage in real time; live list of processes; monitor system resources; see what is using my CPU and RAM; live view of the processes; monitor CPU and memory
    needs: terminal
    top
    note: Press `M` to sort by memory, `P` by CPU, and `q` to quit.

    # Take one snapshot of the busiest processes
    or: batch mode for a script or log; save top's output to a file; run top once; non-interactive top
    top -b -n 1 | head -n 12

    # Watch processes sorted by memory
    or: monitor RAM per program; sort top by RAM; top ordered by memory usage; live memory ranking; sort top by memory
    needs: terminal
    top -o %MEM

    # Monitor a single process
    or: resource use of one PID; top for one PID; CPU and memory of a specific process; watch just this process; watch one process's CPU and RAM
    top -b -n 1 -p 1

    # Quit top
    or: exit the top screen; get out of top or htop; close the process monitor; stop top and return to the prompt
    needs: terminal
    top
    note: Press `q`.

    # Show the load of each CPU core
    or: per-core usage; see all processors separately in top; is only one core busy; individual CPU utilisation
    needs: terminal
    top -1
    note: Inside top, the key `1` switches this on and off.

    # Print the overall CPU usage as a percentage
    or: current processor utilisation for a script; how busy is the CPU; total cpu percent; get CPU load as one number; check CPU usage
    needs: nothing
    vmstat 1 2 | tail -n 1 | awk '{print 100 - $15 "%"}'

    # Watch only the processes of one program in top
    or: filter top by name; monitor a single application; top for certain PIDs; follow one program's CPU use
    needs: terminal
    top -p "$(pgrep -d , bash)"
    fill: process=bash

    # Open a friendlier task manager
    or: htop; colourful interactive process viewer; Ctrl+Alt+Del equivalent in the terminal; pick a process from a list and kill it; use htop; see a nicer top
    needs: package
    htop
    note: F6 sorts, F4 filters, F9 sends a signal and `q` quits.
  pitfalls: |
    100% is one core, so a process can show more.
    `RES` is the memory in use. `VIRT` is mostly address space, and is often huge.
  related: ps, free, uptime, renice
  objectives: 103.5, 103.6
  keywords: htop

- command: free
  summary: Show how much memory and swap is used and available
  examples: |
    # Show how much memory is free
    or: check RAM and swap usage; check memory usage; how much RAM is in use; available memory in GB; how much RAM is left; current memory usage; am I low on memory; see memory; check the RAM
    free -h

    # Show memory in megabytes, with a total
    or: RAM plus swap; free -m; memory in MB; total of RAM and swap together
    free -mt

    # Print memory use repeatedly
    or: sample RAM every second; monitor memory continuously; free with an interval; log memory usage over time
    free -h -s 1 -c 2

    # Print only the memory available, in megabytes
    or: free RAM as a number for a script; get available memory in a script; parse free's output; remaining RAM in MB
    free -m | awk '/^Mem:/ { print $7 }'

    # Show the percentage of memory in use
    or: RAM usage as a percent; memory utilisation for a script; how full is my memory; calculate used memory
    free | awk '/^Mem:/ {printf "%.0f%%\n", ($2 - $7) / $2 * 100}'

    # Find which processes use swap
    or: what is in my swap; swap usage per process; who is swapped out; top swap users; see what is using swap
    grep -s VmSwap /proc/[0-9]*/status | sort -k 2 -rn | head
    note: The number in each path is the PID.

    # Test the RAM for faults
    or: memory test without rebooting; check for bad RAM; memtest; random crashes from faulty memory
    needs: hardware
    sudo memtester 1G 1
    fill: size=1G
    note: To test all of it, install memtest86+ and choose it in the boot menu.
  pitfalls: |
    Read `available`, not `free`. Linux fills spare memory with cache and gives it back on demand.
  related: top, vmstat, swapon
  objectives: 103.5

- command: uptime
  summary: Show how long the system has been running, and its load
  relatives: |
    tload :: Draw a live graph of the load average in the terminal
  examples: |
    # Show the load average
    or: how busy the machine is; check the system load; is the server overloaded; load over 1, 5 and 15 minutes; how busy is the server
    uptime

    # Show how long the system has been running
    or: time since the last reboot; system uptime; how long has my computer been on; days since the restart; uptime of the server; how long since the last reboot; check uptime; show the uptime
    uptime -p

    # Show when the system was started
    or: date of the last boot; when was the last reboot; boot time as a date; since when is the server up; see the last boot time
    uptime -s

    # Graph the system load in the terminal
    or: live chart; tload; ASCII load graph; watch the load average over time
    needs: terminal
    tload -d 2
  pitfalls: |
    The three loads cover 1, 5 and 15 minutes. Compare them with `nproc`: 4.0 keeps four cores busy.
    Processes waiting for a disk count too, so load can be high while the processor idles.
  related: top, w, nproc
  objectives: 103.5

- command: vmstat
  summary: Report on memory, swapping, disk traffic and processor use
  fields: |
    r, b :: Processes ready to run, and blocked on input or output
    si, so :: Memory swapped in and out each second
    bi, bo :: KiB read from and written to disks each second
    us, sy, id, wa :: Percent of time in programs, in the kernel, idle, waiting for disks
  examples: |
    # Find out whether CPU, memory or disk is the bottleneck
    or: performance statistics; is the system swapping; why is my server slow; check iowait and swapping; quick performance diagnosis
    vmstat 1 2

    # Show totals for memory and events since boot
    or: virtual memory counters; vmstat -s; memory statistics summary; page-in and context switch counts
    vmstat -s

    # Show reads and writes for each disk
    or: I/O statistics; vmstat -d; disk counters since boot; total I/O of each drive
    vmstat -d

    # Watch memory and swapping in megabytes, with the time on each line
    or: log system load with timestamps; vmstat with timestamps; vmstat in MB; record swap activity
    vmstat -t -S M 1 2
  pitfalls: |
    The first line averages everything since boot. Judge by the later ones.
  related: free, top, uptime
  objectives: 103.5

- command: nproc
  summary: Print how many processors are available
  examples: |
    # Show how many CPU cores there are
    or: number of processors; count my CPUs; how many threads does my processor have; get the core count in a script; number of CPUs or threads; how many vCPUs does this server have
    nproc

    # Build with one job for each core
    or: parallel compile; make -j with all cores; speed up a build; compile using every CPU
    make -C project -j "$(nproc)"

    # Count the processors, leaving one free for other work
    or: number of parallel jobs minus one; all cores but one; nproc minus one; reserve a core
    nproc --ignore=1

    # Count all installed processors, even those you may not use
    or: total CPUs regardless of affinity; nproc --all; CPUs including offline ones; processor count ignoring limits
    nproc --all

    # Put load on all CPU cores
    or: stress test the processor; generate 100% CPU usage; test the cooling; simulate high load
    needs: package
    stress --cpu "$(nproc)" --timeout 60
    fill: number=60
  pitfalls: |
    It counts hardware threads that this process may use, which can differ from the physical cores.
  related: lscpu, uptime, make
  objectives: 103.5, building

- command: lsof
  summary: List open files and sockets, and the processes that hold them
  examples: |
    # Show which process is using a port
    or: who is listening; address already in use; lsof for a port; what is running on this port; find the process that occupies a port; find the process on a port with lsof
    before: nc -l 127.0.0.1 8080 &
    before: until ss -tln | grep -q :8080; do sleep 0.1; done
    lsof -i :8080
    fill: port=8080

    # Show which process has a file open
    or: what is using or locking this file; who is writing to this file; file is in use by another process; text file busy; what is locking this file; which program holds a file
    before: sleep 60 < logs/app.log & sleep 0.2
    lsof logs/app.log
    fill: file=logs/app.log

    # List the files that a process has open
    or: file descriptors of a PID; open files of a program; lsof -p; which files is this process using; find which files are open
    lsof -p $$
    fill: pid=$$

    # List the programs with network connections
    or: open sockets with numeric ports; which applications are using the internet; processes with open sockets; lsof -i
    before: nc -l 127.0.0.1 8080 &
    before: until ss -tln | grep -q :8080; do sleep 0.1; done
    lsof -nP -i

    # Find deleted files that still take up space
    or: disk still full after removing a log; df and du disagree; space is not freed after deleting; deleted but open files; find deleted files that are still open
    before: sleep 60 < logs/app.log & sleep 0.2; rm logs/app.log
    lsof +L1

    # Show which processes use files in a directory
    or: what has this folder open; directory is busy; who is working under a path; open files below a folder; is anything using this folder; what is accessing a mount or directory
    before: sleep 60 < logs/app.log & sleep 0.2
    lsof +D logs
    status: 1
    fill: dir=logs

    # Show the network connections of one process
    or: which hosts is this program talking to; sockets of a PID; what ports does a process use; connections of an application
    before: nc -dl 8080 >/dev/null & pid=$!; sleep 0.3
    lsof -nP -a -i -p "$pid"
    fill: pid="$pid"
  pitfalls: |
    Without root you see only your own processes.
    Several conditions mean "or". Add `-a` for "and".
  related: fuser, ss, ps
  objectives: 110.1

- command: fuser
  summary: Show, or kill, the processes that use a file, filesystem or port
  examples: |
    # Show who is using a file
    or: PIDs that hold it open; fuser on a file; which process holds this file; find the users of a file
    before: sleep 60 < logs/app.log & sleep 0.2
    fuser -v logs/app.log
    fill: file=logs/app.log

    # Find what keeps a filesystem from being unmounted
    or: target or device is busy; what is using my USB drive; umount says busy, who is it; processes on a mount point; cannot unmount because it is busy; what is using my drive
    needs: disk
    sudo fuser -vm /mnt
    fill: dir=/mnt

    # Kill the process that is using a port
    or: free up a TCP port; kill whatever is listening on a port; stop the server on a port; release a port that is already in use; free up a port; kill whatever is on port 3000; stop the thing that is listening on a port; release a port that is taken; node is stuck on a port and my app cannot restart
    before: nc -l 127.0.0.1 8080 &
    before: until ss -tln | grep -q :8080; do sleep 0.1; done
    fuser -k 8080/tcp
    fill: port=8080
    harm: ends the process that holds the port

    # Find the process that holds a TCP port
    or: address already in use; who has port 8080; fuser for a port; PID of a port with fuser; owner of a TCP port
    before: nc -l 127.0.0.1 8080 &
    before: until ss -tln | grep -q :8080; do sleep 0.1; done
    fuser -v 8080/tcp
    fill: port=8080
  pitfalls: |
    `-k` sends KILL. With `-m` on a directory that is no mount point, it hits everything on the filesystem around it.
  related: lsof, kill, umount
  objectives: 110.1

- command: strace
  summary: Show the system calls that a program makes
  examples: |
    # See which files a program opens
    or: trace where it looks for its configuration; which config file does it read; trace file access; find the file that a program cannot find
    before: export LC_ALL=C
    strace -e trace=openat cat notes/private.txt

    # Count the system calls of a command
    or: profile or summarise syscalls; strace -c; where does a program spend its system time; syscall statistics
    strace -c ls notes

    # Trace a program and its children into a file
    or: debug a failing script; follow forks; strace -f; save strace output; log the system calls of child processes
    strace -f -o trace.log bash scripts/greet.sh
    after: tail -n 4 trace.log

    # See what a running process is doing
    or: attach to a hung program; strace a PID; why is this process stuck; trace the system calls of a live process
    needs: system
    sudo strace -p 1234
    fill: pid=1234

    # See what a running process is printing
    or: watch the stdout of another process; view the output of a background job; spy on a PID's writes; attach to a program's output
    needs: system
    sudo strace -p 1234 -e trace=write -s 200
    fill: pid=1234

    # Find out why a program crashed
    or: debug a segmentation fault; list core dumps; where is the core file; backtrace of a crash
    needs: systemd
    coredumpctl info
    note: It needs the package systemd-coredump, and shows the latest crash.
  pitfalls: |
    The trace goes to standard error: use `2>&1` before a pipe.
    Many `ENOENT` failures are normal, as programs try several places.
  related: lsof, ldd, time
  objectives: building

- file: /proc/PID/fd
  summary: A directory with one link for each file that a process has open
  about: Each link is named after a file descriptor, and points to a file, a terminal, a pipe or a socket. `/proc/self/fd` is that of the process that looks, and `/dev/fd` leads there.
  manual: proc(5)
  fields: |
    0, 1, 2 :: Standard input, standard output and standard error
    /dev/pts/N :: A terminal
    pipe:[N] :: One end of a pipe. The other end shows the same number
    socket:[N] :: A network or Unix socket
    (deleted) :: The file has lost its name, but keeps its data and its space until it is closed
  examples: |
    # List the file descriptors of a process
    or: what does /proc/PID/fd show; see which fds are open; where do stdin, stdout and stderr point; open files without lsof
    before: sleep 60 < README > out.log & pid=$!; sleep 0.2
    ls -l /proc/$pid/fd
    fill: pid=$pid

    # Count the files that a process has open
    or: number of file descriptors in use; look for a descriptor leak; how close to too many open files; fd count of a PID
    before: sleep 60 & pid=$!; sleep 0.2
    ls /proc/$pid/fd | wc -l
    fill: pid=$pid

    # Find where a running process writes its output
    or: which log file does this PID use; see the stdout of a background process; where did the output go; find the output of a running program
    before: sleep 60 > out.log 2>&1 & pid=$!; sleep 0.2
    readlink /proc/$pid/fd/1 /proc/$pid/fd/2
    fill: pid=$pid
    note: If it is a file, follow it with `tail -f`.

    # Get back a deleted file that a process still has open
    or: recover a removed log from /proc; undelete an open file; restore from a file descriptor; deleted a file that is in use
    before: sleep 60 3< notes/poem.txt & pid=$!; sleep 0.2; rm notes/poem.txt
    cp /proc/$pid/fd/3 recovered.txt
    after: head -n 3 recovered.txt
    fill: pid=$pid
    note: `lsof +L1` shows the PID and the descriptor's number. Do not stop the process first.

    # Free the space of a deleted file that is still open
    or: truncate a deleted log without restarting the service; reclaim disk space held by a process; empty an open deleted file; df stays full after rm
    before: cp logs/app.log big.log; sleep 60 3>> big.log & pid=$!; sleep 0.2; rm big.log
    truncate -s 0 /proc/$pid/fd/3
    fill: pid=$pid
    harm: discards the contents of the deleted file
  pitfalls: |
    You can look only into your own processes, unless you are root.
  related: lsof, /proc/, redirection
  objectives: 101.1, 103.4, 103.5
  keywords: file descriptors, /dev/fd
