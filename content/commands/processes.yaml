- command: ps
  summary: List the processes that are running at this moment
  fields: |
    PID, PPID :: The ID of the process, and of its parent
    RSS, VSZ :: Memory in RAM, and address space reserved, in KiB
    STAT :: `R` running, `S` sleeping, `D` waiting for a device, `T` stopped, `Z` zombie
    TIME :: Processor time used, not time since the start
  examples: |
    # List all running processes
    or: see every program or task on the system
    ps aux

    # List all processes with their parents
    or: full format with PPID
    ps -ef

    # Show the processes that use the most memory
    or: what is eating my RAM
    ps aux --sort=-%mem | head -n 5

    # Show the processes that use the most CPU
    or: which program hogs the processor
    ps -eo pid,%cpu,comm --sort=-%cpu | head -n 5

    # List the processes of one user
    or: what an account is running
    ps -u learner

    # Show how long a process has been running
    or: start time and command for a PID
    ps -p 1 -o pid,etime,cmd

    # Show the state and nice value of each process
    or: spot zombies; view priorities
    ps -eo pid,stat,ni,comm
  pitfalls: |
    Plain `ps` shows only your processes on this terminal.
    `ps aux | grep name` also finds the `grep`. Use `pgrep -a name`.
  related: top, pgrep, pstree, kill
  objectives: 103.5, 103.6

- command: top
  summary: Show the busiest processes, updating as you watch
  fields: |
    P, M :: Sort by CPU, by memory
    k, r :: Kill a process, renice one
    u, 1 :: Show one user; show each core
    q :: Quit
  examples: |
    # Watch CPU and memory use live
    or: task manager; system monitor; why is the machine slow
    needs: terminal
    top

    # Take one snapshot of the busiest processes
    or: batch mode for a script or log
    top -b -n 1 | head -n 12

    # Watch processes sorted by memory
    or: monitor RAM per program
    needs: terminal
    top -o %MEM

    # Monitor a single process
    or: resource use of one PID
    top -b -n 1 -p 1
  pitfalls: |
    100% is one core, so a process can show more.
    `RES` is the memory in use. `VIRT` is mostly address space, and is often huge.
  related: ps, free, uptime, renice
  objectives: 103.5, 103.6
  keywords: htop

- command: pgrep
  summary: Find processes by name or owner, and print their IDs
  relatives: |
    pkill :: Send a signal to processes chosen by name or owner
  examples: |
    # Find the process ID of a program
    or: look up a PID by name
    before: sleep 60 & sleep 0.2
    pgrep -a sleep

    # Check whether a program is running
    or: test for a live process in a script
    before: sleep 60 & sleep 0.2
    pgrep -x sleep > /dev/null && echo running

    # Kill a process by name
    or: stop or terminate a program without knowing its PID
    before: sleep 60 & sleep 0.2
    pkill -e sleep

    # Kill a process by its full command line
    or: stop a script; match the arguments
    before: sleep 60 & sleep 70 & sleep 0.2
    pkill -ef 'sleep 70'

    # End all the processes of a user
    or: kick an account off the machine
    needs: system
    sudo pkill -u alice
  pitfalls: |
    The pattern matches part of a name: `pkill sh` hits `bash` and `sshd`. Look with `pgrep -a` first, or add `-x`.
    Only the first 15 characters of a name are kept. Use `-f` for longer ones.
  related: kill, killall, pidof, ps
  objectives: 103.5

- command: pidof
  summary: Print the process IDs of a program, by its exact name
  examples: |
    # Get the PIDs of a running program
    or: process numbers by exact name
    before: sleep 60 & sleep 60 & sleep 0.2
    pidof sleep

    # Show details of a program's processes
    or: pass its PIDs to another command
    before: sleep 60 & sleep 0.2
    ps -f -p "$(pidof sleep)"

    # Check in a script whether a program is running
    or: test for a process without printing its PID
    before: sleep 60 & sleep 0.2
    pidof -q sleep && echo running

    # Get just one process ID of a program that runs several times
    or: a single PID for a name
    before: sleep 60 & sleep 60 & sleep 0.2
    pidof -s sleep
  pitfalls: |
    It misses scripts unless you add `-x`.
  related: pgrep, ps, kill
  objectives: 103.5

- command: kill
  summary: Send a signal to processes by ID, by default asking them to end
  examples: |
    # Stop a process by its ID
    or: terminate, end or quit a running program
    before: sleep 60 & pid=$!; sleep 0.2
    kill "$pid"
    after: wait "$pid" || echo "ended with status $?"

    # Force a stuck process to end
    or: kill a frozen or hung program with SIGKILL
    before: sleep 60 & pid=$!; sleep 0.2
    kill -9 "$pid"
    after: wait "$pid" || echo "ended with status $?"

    # Kill a background job
    or: end it by job number
    before: sleep 60 & sleep 0.2
    kill %1
    after: wait $! || echo "ended with status $?"

    # List the names and numbers of the signals
    or: which signals exist
    kill -l

    # Tell a daemon to reload its configuration
    or: send SIGHUP
    needs: service
    sudo kill -HUP "$(cat /run/nginx.pid)"

    # Check whether a process ID is still alive
    or: does a PID exist
    before: sleep 60 & pid=$!
    kill -0 "$pid" && echo alive
  pitfalls: |
    Try plain `kill` first. `-9` gives a program no chance to save or clean up.
    You can signal only your own processes, unless you are root.
    A zombie is already dead. It goes when its parent collects it or ends.
  related: signals, pkill, killall, ps
  objectives: 103.5

- command: killall
  summary: Send a signal to every process with a given name
  examples: |
    # Stop all processes of one program
    or: close every instance by name
    before: sleep 60 & sleep 60 & sleep 0.2
    killall -v sleep

    # Force every instance of a program to end
    or: send SIGKILL by name
    before: sleep 60 & sleep 0.2
    killall -v -9 sleep

    # Stop a program and wait until it has gone
    or: block until it dies
    before: sleep 60 & sleep 0.2
    killall -w sleep && echo gone

    # End every process of one user
    or: throw a user off the machine before deleting the account
    needs: system
    sudo killall -u alice
  pitfalls: |
    The name must match exactly, unlike with `pkill`.
    On Solaris and AIX, a command of this name kills nearly everything.
  related: pkill, kill, signals
  objectives: 103.5

- command: pstree
  summary: Draw the running processes as a tree of parents and children
  examples: |
    # Show processes as a tree
    or: parent and child hierarchy with PIDs
    before: sleep 60 & sleep 0.2
    pstree -p

    # Show what started a process
    or: its parents or ancestors
    pstree -s $$

    # Show a process tree with command lines
    or: include arguments
    before: sleep 60 & sleep 0.2
    pstree -a

    # Show the children of one process
    or: what has this shell or PID spawned
    before: sleep 60 & sleep 60 & sleep 0.2
    pstree -p $$
  pitfalls: |
    `3*[name]` stands for three identical branches, and names in `{ }` are threads.
  related: ps, pgrep
  objectives: 103.5

- command: jobs
  summary: List this shell's background and stopped jobs
  examples: |
    # List background jobs
    or: what is running or suspended in this shell
    before: sleep 60 & sleep 90 &
    jobs

    # List jobs with their process IDs
    or: PID of a background task
    before: sleep 60 & sleep 90 &
    jobs -l

    # Kill all background jobs
    or: end everything this shell started
    before: sleep 60 & sleep 90 & sleep 0.2
    jobs -p | xargs kill
    after: wait; echo 'all ended'

    # Count the background jobs that are still running
    or: how many parallel tasks are active in this shell
    before: sleep 60 & sleep 90 &
    jobs -r | wc -l
  pitfalls: |
    Jobs belong to one shell. From another terminal, use `ps`.
  related: job control, fg, bg, disown
  objectives: 103.5

- command: fg
  summary: Bring a job to the foreground
  relatives: |
    bg :: Let a stopped job carry on in the background
  needs: terminal
  examples: |
    # Return to a suspended program
    or: resume after Ctrl+Z; bring back to the foreground
    fg

    # Bring a particular job to the foreground
    or: switch to a job by number
    fg %2

    # Continue a stopped job in the background
    or: resume a paused command and keep the prompt
    bg %1

    # Go back to a suspended program by its name
    or: return to the editor after Ctrl+Z
    fg %vim
  pitfalls: |
    They take job numbers from `jobs`, not process IDs.
    A background job that reads from the terminal stops again until you `fg` it.
  related: job control, jobs, disown
  objectives: 103.5

- command: nohup
  summary: Run a command so that it survives the closing of the terminal
  examples: |
    # Keep a command running after you log out
    or: survive an ssh disconnect; immune to hang-ups
    nohup sleep 60 > /dev/null 2>&1 &
    after: jobs

    # Run a long job in the background with a log file
    or: detach a script and save its output
    nohup bash scripts/countdown.sh > job.log 2>&1 &
    after: wait; cat job.log

    # Start a job that outlives your login, and note its process ID
    or: write a PID file so as to stop it later
    nohup sleep 60 > job.log 2>&1 &
    echo $! > job.pid
    after: cat job.pid

    # Keep a sequence of commands running after you log out
    or: protect a whole pipeline from hangup
    nohup bash -c 'sort data/fruit.txt | uniq -c' > counts.txt 2>&1 &
    after: wait; cat counts.txt
  pitfalls: |
    It does not put the command in the background: add `&`.
    Output meant for the terminal goes to `nohup.out`. To return to a program later, use `tmux`.
  related: disown, tmux, screen, job control
  objectives: 103.5

- command: disown
  summary: Make the shell forget a job, so that closing the terminal does not end it
  examples: |
    # Detach a running job from the shell
    or: forgot nohup; keep it going after closing the terminal
    before: sleep 60 &
    disown %1
    after: echo "jobs left: $(jobs | wc -l)"

    # Protect a job from hang-ups but keep it listed
    or: no SIGHUP on exit
    before: sleep 60 &
    disown -h %1
    after: jobs

    # Let all background jobs go before closing the terminal
    or: detach every job from the shell
    before: sleep 60 & sleep 90 &
    disown -a
    after: echo "jobs left: $(jobs | wc -l)"

    # Start a program and detach it from the shell at once
    or: launch something and forget about it
    sleep 60 > /dev/null 2>&1 & disown
    after: pgrep -a sleep
  pitfalls: |
    A job stopped with Ctrl+Z needs `bg` first. Its output still goes to the old terminal.
  related: nohup, jobs, bg
  objectives: 103.5

- command: wait
  summary: Wait until background jobs have ended
  examples: |
    # Run commands at the same time and wait for them all
    or: parallel background jobs in a script
    sleep 0.5 & sleep 0.5 &
    wait
    echo 'both finished'

    # Get the exit status of a background command
    or: did the job succeed
    grep -q PANIC logs/app.log &
    wait $! || echo "status $?"

    # Wait for whichever job ends first
    or: next one to finish
    before: sleep 60 & sleep 0.2 &
    wait -n
    after: jobs

    # Process several files in parallel, and go on when all are done
    or: run a loop's rounds concurrently
    for f in data/*.txt; do gzip "$f" & done
    wait
    after: ls data
  pitfalls: |
    Plain `wait` succeeds even if a job failed. Give it the PID to learn the status.
    It can wait only for this shell's own children.
  related: jobs, sleep, xargs
  objectives: 103.5, scripting-advanced

- command: nice
  summary: Start a command with a lower or higher share of the processor
  about: >
    Niceness runs from -20, the most favoured, to 19, the least. A process normally starts at 0.
  examples: |
    # Run a command at low priority
    or: use less CPU; do not slow everything else down
    nice -n 19 tar -czf logs.tar.gz logs

    # Run a command at high priority
    or: give a program more CPU
    needs: kernel
    sudo nice -n -10 make

    # Show the niceness that commands start with
    or: current and default priority adjustment
    nice; nice nice

    # Compile without slowing down your other work
    or: run a build at the default lower priority
    nice make -C project
  pitfalls: |
    A higher number is a lower priority, and only root may go below the present value.
    `nice -5 cmd` means plus 5. Write `-n -5` for minus 5. With no number, it adds 10.
  related: renice, top, ps, ionice
  objectives: 103.6

- command: renice
  summary: Change the niceness of processes that are already running
  examples: |
    # Lower the priority of a running process
    or: make a busy program yield the CPU
    before: sleep 60 & pid=$!
    renice -n 10 -p "$pid"

    # Raise the priority of a running process
    or: negative nice value
    needs: kernel
    sudo renice -n -5 -p 1234

    # Lower the priority of all of a user's processes
    or: slow down one account
    needs: system
    sudo renice -n 15 -u alice

    # Lower the priority of every process with a given name
    or: calm a CPU hog without knowing its PID
    before: sleep 60 & sleep 60 & sleep 0.2
    renice -n 19 -p $(pgrep -x sleep)
  pitfalls: |
    The number is the new niceness, whereas `nice` adds to the old one.
    Without root you can only raise the number, and cannot take that back.
  related: nice, top, ps
  objectives: 103.6

- command: timeout
  summary: Run a command, and end it if it takes too long
  examples: |
    # Stop a command after some seconds
    or: time limit; kill it if it hangs
    timeout 1 sleep 60
    status: 124

    # Force a command to end if it ignores the time limit
    or: follow up with SIGKILL
    timeout -k 2 1 tail -n 2 -f logs/app.log
    status: 124

    # Put a time limit on a whole pipeline or loop
    or: deadline for shell code
    timeout 1 bash -c 'while true; do echo tick; sleep 0.4; done'
    status: 124

    # Interrupt a command after a while, as Ctrl+C would
    or: choose the signal sent at the time limit
    timeout -s INT 1 ping 127.0.0.1
    status: 124
  pitfalls: |
    Status 124 means that time ran out. It cannot run builtins or functions without `bash -c`.
  related: sleep, kill, time
  objectives: 103.5, scripting

- command: time
  summary: Measure how long a command takes
  fields: |
    real :: Time by the clock
    user, sys :: Processor time in the program, and in the kernel on its behalf
  examples: |
    # Measure how long a command takes
    or: benchmark; elapsed or execution time
    time sleep 0.5

    # Measure how much memory a command uses
    or: peak RAM of a program
    /usr/bin/time -f '%M KiB at most' sort -o sorted logs/app.log

    # Save a command's timing to a file
    or: redirect the report
    { time sleep 0.1; } 2> timing.txt
    after: cat timing.txt

    # Measure how long a whole pipeline takes
    or: benchmark several piped commands together
    time sort logs/access.log | uniq | wc -l
  pitfalls: |
    Plain `time` is Bash's keyword. For `-v` and `-f`, call `/usr/bin/time`.
  related: timeout, date, strace
  objectives: 103.5

- command: watch
  summary: Run a command again and again, showing its latest output
  needs: terminal
  examples: |
    # Repeat a command every few seconds
    or: refresh output periodically; keep an eye on it
    watch -n 5 df -h

    # Highlight what changes between runs of a command
    or: monitor differences
    watch -d free -m

    # Keep re-running a pipeline
    or: monitor a count
    watch 'ls logs | wc -l'

    # Wait until a command's output changes
    or: exit on a change
    watch -g ls logs
  pitfalls: |
    Quote a pipeline, or the pipe applies to `watch` itself.
    Your aliases do not work in it. Ctrl+C ends it.
  related: top, tail, sleep
  objectives: 103.5

- command: free
  summary: Show how much memory and swap is used and available
  examples: |
    # Show how much memory is free
    or: check RAM and swap usage
    free -h

    # Show memory in megabytes, with a total
    or: RAM plus swap
    free -mt

    # Print memory use repeatedly
    or: sample RAM every second
    free -h -s 1 -c 2

    # Print only the memory available, in megabytes
    or: free RAM as a number for a script
    free -m | awk '/^Mem:/ { print $7 }'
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
    or: how busy the machine is
    uptime

    # Show how long the system has been running
    or: time since the last reboot
    uptime -p

    # Show when the system was started
    or: date of the last boot
    uptime -s

    # Graph the system load in the terminal
    or: live chart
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
    or: performance statistics; is the system swapping
    vmstat 1 2

    # Show totals for memory and events since boot
    or: virtual memory counters
    vmstat -s

    # Show reads and writes for each disk
    or: I/O statistics
    vmstat -d

    # Watch memory and swapping in megabytes, with the time on each line
    or: log system load with timestamps
    vmstat -t -S M 1 2
  pitfalls: |
    The first line averages everything since boot. Judge by the later ones.
  related: free, top, uptime
  objectives: 103.5

- command: nproc
  summary: Print how many processors are available
  examples: |
    # Show how many CPU cores there are
    or: number of processors
    nproc

    # Build with one job for each core
    or: parallel compile
    make -C project -j "$(nproc)"

    # Count the processors, leaving one free for other work
    or: number of parallel jobs minus one
    nproc --ignore=1

    # Count all installed processors, even those you may not use
    or: total CPUs regardless of affinity
    nproc --all
  pitfalls: |
    It counts hardware threads that this process may use, which can differ from the physical cores.
  related: lscpu, uptime, make
  objectives: 103.5, building

- command: lsof
  summary: List open files and sockets, and the processes that hold them
  examples: |
    # Show which process is using a port
    or: who is listening; address already in use
    before: nc -l 127.0.0.1 8080 &
    before: until ss -tln | grep -q :8080; do sleep 0.1; done
    lsof -i :8080

    # Show which process has a file open
    or: what is using or locking this file
    before: sleep 60 < logs/app.log & sleep 0.2
    lsof logs/app.log

    # List the files that a process has open
    or: file descriptors of a PID
    lsof -p $$

    # List the programs with network connections
    or: open sockets with numeric ports
    before: nc -l 127.0.0.1 8080 &
    before: until ss -tln | grep -q :8080; do sleep 0.1; done
    lsof -nP -i

    # Find deleted files that still take up space
    or: disk still full after removing a log
    before: sleep 60 < logs/app.log & sleep 0.2; rm logs/app.log
    lsof +L1
  pitfalls: |
    Without root you see only your own processes.
    Several conditions mean "or". Add `-a` for "and".
  related: fuser, ss, ps
  objectives: 110.1

- command: fuser
  summary: Show, or kill, the processes that use a file, filesystem or port
  examples: |
    # Show who is using a file
    or: PIDs that hold it open
    before: sleep 60 < logs/app.log & sleep 0.2
    fuser -v logs/app.log

    # Find what keeps a filesystem from being unmounted
    or: target or device is busy
    needs: disk
    sudo fuser -vm /mnt

    # Kill the process that is using a port
    or: free up a TCP port
    before: nc -l 127.0.0.1 8080 &
    before: until ss -tln | grep -q :8080; do sleep 0.1; done
    fuser -k 8080/tcp

    # Find the process that holds a TCP port
    or: address already in use; who has port 8080
    before: nc -l 127.0.0.1 8080 &
    before: until ss -tln | grep -q :8080; do sleep 0.1; done
    fuser -v 8080/tcp
  pitfalls: |
    `-k` sends KILL. With `-m` on a directory that is no mount point, it hits everything on the filesystem around it.
  related: lsof, kill, umount
  objectives: 110.1

- command: strace
  summary: Show the system calls that a program makes
  examples: |
    # See which files a program opens
    or: trace where it looks for its configuration
    before: export LC_ALL=C
    strace -e trace=openat cat notes/private.txt

    # Count the system calls of a command
    or: profile or summarise syscalls
    strace -c ls notes

    # Trace a program and its children into a file
    or: debug a failing script; follow forks
    strace -f -o trace.log bash scripts/greet.sh
    after: tail -n 4 trace.log

    # See what a running process is doing
    or: attach to a hung program
    needs: system
    sudo strace -p 1234
  pitfalls: |
    The trace goes to standard error: use `2>&1` before a pipe.
    Many `ENOENT` failures are normal, as programs try several places.
  related: lsof, ldd, time
  objectives: building
