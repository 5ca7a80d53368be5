- command: ps
  summary: List the processes that are running at this moment
  fields: |
    PID, PPID :: The ID of the process, and of its parent
    RSS, VSZ :: Memory in RAM, and address space reserved, in KiB
    STAT :: `R` running, `S` sleeping, `D` waiting for a device, `T` stopped, `Z` zombie
    TIME :: Processor time used, not time since the start
  examples: |
    # List all running processes
    or: see every program or task on the system; show running processes in the terminal; ps aux; tasklist equivalent; see what is running; show all processes; what programs are open right now; list the tasks on this machine; list processes; show running processes; list what is running on my system
    ps aux

    # List all processes with their parents
    or: full format with PPID; ps -ef; processes with parent IDs; System V style process list; see the PPID of processes
    ps -ef

    # Show the processes that use the most memory
    or: what is eating my RAM; sort processes by memory; top RAM consumers; find the memory hog; which app hogs memory; top memory consumers; why is memory usage so high; RAM is full; what is taking all the memory; see which process consumes the most memory; sort processes by RAM
    ps aux --sort=-%mem | head -n 5

    # Show the processes that use the most CPU
    or: which program hogs the processor; sort processes by CPU; what is causing high CPU usage; top CPU consumers; something is hogging my CPU; CPU is at 100% and I want to know why; which process is slowing the machine; which program makes my computer lag; which app is burning or maxing out my CPU
    ps -eo pid,%cpu,comm --sort=-%cpu | head -n 5

    # List the processes of one user
    or: what an account is running; show only my processes; ps for a user; processes owned by someone; see my own processes
    ps -u learner
    fill: user=learner

    # Show how long a process has been running
    or: start time and command for a PID; uptime of a process; elapsed time of a PID; process running time; see a process's uptime
    ps -p 1 -o pid,etime,cmd
    fill: pid=1

    # Show the state and nice value of each process
    or: spot zombies; view priorities; check a process's priority; see the niceness of processes; process status codes
    ps -eo pid,stat,ni,comm

    # Search the process list for a name, without grep itself
    or: ps aux piped to grep; exclude grep from the ps output; is my script in the process list; filter processes by keyword; grep for a process; find a process by name
    before: sleep 60 & sleep 0.2
    ps aux | grep '[s]leep'
    note: The brackets keep grep from matching its own line. `pgrep -af NAME` is shorter.

    # Find the parent of a process
    or: which process spawned this one; get the PPID; who started a process; parent process ID of a PID
    before: sleep 60 & pid=$!
    ps -o ppid= -p "$pid"
    fill: pid="$pid"
    note: `pstree -s` with the PID shows the whole chain.

    # Find the name of a process from its PID
    or: what program is this PID; identify a process number; command for a process ID; look up a pid; see what program a PID is
    ps -p 1 -o comm=
    fill: pid=1

    # Show the full command line of a process
    or: ps cuts off long lines; see all the arguments of a running program; untruncated ps output; how was this process started; see a process's arguments
    before: sleep 60 & pid=$!; sleep 0.2
    ps -ww -o args= -p "$pid"
    fill: pid="$pid"

    # Show how much memory one program uses
    or: RAM usage of a process; resident size of an application; memory of a process by name; RSS and percent for a program; check a process's memory usage
    before: sleep 60 & sleep 0.2
    ps -C sleep -o pid,rss,%mem,cmd
    fill: process=sleep
    note: RSS is in kilobytes.

    # Add up the memory of all processes of a program
    or: total RAM used by Chrome or Apache; sum RSS by name; memory of a multi-process application; combined usage of workers; how much memory Chrome takes in total; combined RAM of an app with many processes
    ps -C bash -o rss= | awk '{sum += $1} END {print sum / 1024, "MB"}'
    fill: process=bash
    note: Shared memory is counted once for each process, so the true total is lower.

    # Find zombie processes and their parents
    or: list defunct processes; how to get rid of a zombie; kill a defunct process; processes in state Z; get rid of zombie processes
    ps -eo pid,ppid,stat,comm | awk 'NR == 1 || $3 ~ /^Z/'
    note: A zombie cannot be killed, as it is already dead. It goes when you end or restart its parent, the PPID.

    # Find processes that are stuck waiting for a disk
    or: kill -9 does not work; uninterruptible sleep; D state processes; high load but idle CPU
    ps -eo pid,stat,wchan,comm | awk 'NR == 1 || $2 ~ /^D/'
    note: No signal ends these until the disk or the network share answers.

    # Show when a process was started
    or: exact start date and time of a PID; launch time of a program; since when is this running; lstart; see a process's start time
    ps -p 1 -o lstart=
    fill: pid=1

    # Show which user a process runs as
    or: owner of a process; what account is Apache or nginx running under; who is running this program; user of a daemon
    before: sleep 60 & sleep 0.2
    ps -C sleep -o user,pid,cmd
    fill: process=sleep

    # List the threads of a process
    or: how many threads does a program have; thread count of a PID; show LWPs; per-thread view
    ps -T -p $$
    fill: pid=$$

    # Count the running processes
    or: how many processes are there; total number of tasks; process count; number of PIDs in use
    ps -e --no-headers | wc -l

    # Log a process's CPU and memory use over time
    or: record resource usage to a file; sample a PID every second; track a memory leak; monitor a program and save the numbers
    before: sleep 60 & pid=$!
    for i in 1 2; do ps -o %cpu=,rss= -p "$pid"; sleep 1; done > usage.log
    after: cat usage.log
    fill: pid="$pid"
  pitfalls: |
    Plain `ps` shows only your processes on this terminal.
    `ps aux | grep name` also finds the `grep`. Use `pgrep -a name`.
  related: top, pgrep, pstree, kill
  objectives: 103.5, 103.6

- command: pgrep
  summary: Find processes by name or owner, and print their IDs
  relatives: |
    pkill :: Send a signal to processes chosen by name or owner
  examples: |
    # Find the process ID of a program
    or: look up a PID by name; get the PID of a process; find a process by name; what is this program's process number; get the PID by name; what is the PID of my app
    before: sleep 60 & sleep 0.2
    pgrep -a sleep
    fill: process=sleep

    # Check whether a program is running
    or: test for a live process in a script; is this process running; see if an application is up; if process exists in bash; is my script still running; see if a process is active; is an app running in the background
    before: sleep 60 & sleep 0.2
    pgrep -x sleep > /dev/null && echo running
    fill: process=sleep

    # Kill a process by name
    or: stop or terminate a program without knowing its PID; close a program from the terminal; pkill; end task by name; Firefox froze, kill it; force quit an app; nuke a hung program; close a program that is not responding; end task by program name; kill all Chrome or Python processes; stop an app without knowing its PID; force close an unresponsive app; find a process by name and kill it
    before: sleep 60 & sleep 0.2
    pkill -e sleep
    fill: process=sleep
    harm: ends the matching processes

    # Kill a process by its full command line
    or: stop a script; match the arguments; pkill -f; kill a Python or Java program by its script name; kill all processes matching a pattern; kill a Python script by its name
    before: sleep 60 & sleep 70 & sleep 0.2
    pkill -ef 'sleep 70'
    fill: process=sleep 70
    harm: ends the matching processes

    # End all the processes of a user
    or: kick an account off the machine; kill everything a user is running; pkill by user; terminate an account's programs
    needs: system
    sudo pkill -u alice
    fill: user=alice
    harm: ends all of the user's processes

    # Count the processes of a program
    or: how many instances are running; number of workers by name; count matching processes; how many copies of a script run
    before: sleep 60 & sleep 60 & sleep 0.2
    pgrep -c sleep
    fill: process=sleep

    # Start a program only if it is not running
    or: restart a process if it has died; simple watchdog; avoid a second instance; launch unless already up; check if a process is running and start it if not
    pgrep -x sleep > /dev/null || sleep 60 &

    # Kill the children of a process
    or: end all subprocesses of a PID; stop the child processes of a script; kill by parent ID; terminate what a process started
    before: bash -c 'sleep 60 & sleep 60 & wait' & pid=$!; sleep 0.3
    pkill -e -P "$pid"
    fill: pid="$pid"
    harm: ends the child processes

    # Kill processes that have run for too long
    or: end processes older than an hour; terminate by age; clean up stale instances; kill long-running jobs by name
    before: sleep 60 & sleep 2.1
    pkill -e --older 1 sleep
    fill: process=sleep
    note: The age is in seconds.
    harm: ends the matching processes

    # Keep the OOM killer away from a process
    or: protect a program from being killed for memory; set oom_score_adj; exempt a daemon from out-of-memory kills; choom
    needs: kernel
    sudo choom -p 1234 -n -1000
    fill: pid=1234
  pitfalls: |
    The pattern matches part of a name: `pkill sh` hits `bash` and `sshd`. Look with `pgrep -a` first, or add `-x`.
    Only the first 15 characters of a name are kept. Use `-f` for longer ones.
  related: kill, killall, pidof, ps
  objectives: 103.5

- command: pidof
  summary: Print the process IDs of a program, by its exact name
  examples: |
    # Get the PIDs of a running program
    or: process numbers by exact name; pidof; PID of a daemon; list the process IDs of a command
    before: sleep 60 & sleep 60 & sleep 0.2
    pidof sleep
    fill: process=sleep

    # Show details of a program's processes
    or: pass its PIDs to another command; ps for a program by name; use pidof with ps; full listing for one program
    before: sleep 60 & sleep 0.2
    ps -f -p "$(pidof sleep)"
    fill: process=sleep

    # Check in a script whether a program is running
    or: test for a process without printing its PID; quiet pidof; exit status if a daemon is up; silent process check
    before: sleep 60 & sleep 0.2
    pidof -q sleep && echo running
    fill: process=sleep

    # Get just one process ID of a program that runs several times
    or: a single PID for a name; only one PID; pidof -s; first process ID of a name
    before: sleep 60 & sleep 60 & sleep 0.2
    pidof -s sleep
    fill: process=sleep
  pitfalls: |
    It misses scripts unless you add `-x`.
  related: pgrep, ps, kill
  objectives: 103.5

- command: kill
  summary: Send a signal to processes by ID, by default asking them to end
  examples: |
    # Stop a process by its ID
    or: terminate, end or quit a running program; kill a process; kill by PID; end a process gracefully with SIGTERM; end a process when I have its PID; terminate a process by number; kill something; kill a program
    before: sleep 60 & pid=$!; sleep 0.2
    kill "$pid"
    after: wait "$pid" || echo "ended with status $?"
    fill: pid="$pid"
    harm: ends the process

    # Force a stuck process to end
    or: kill a frozen or hung program with SIGKILL; kill -9; forcibly kill a process; process will not die; force quit; a process ignores kill; force kill; kill a process that will not stop
    before: sleep 60 & pid=$!; sleep 0.2
    kill -9 "$pid"
    after: wait "$pid" || echo "ended with status $?"
    fill: pid="$pid"
    harm: ends the process, with no chance to save

    # Kill a background job
    or: end it by job number; stop a job started with &; kill %1; terminate a suspended job; kill a stopped job
    before: sleep 60 & sleep 0.2
    kill %1
    after: wait $! || echo "ended with status $?"
    harm: ends the job

    # List the names and numbers of the signals
    or: which signals exist; kill -l; signal table; what number is SIGTERM
    kill -l

    # Tell a daemon to reload its configuration
    or: send SIGHUP; kill -HUP; send a signal to a process; make a process reread its config
    needs: service
    sudo kill -HUP "$(cat /run/nginx.pid)"

    # Check whether a process ID is still alive
    or: does a PID exist; kill -0; is this PID running; test a pid in a script
    before: sleep 60 & pid=$!
    kill -0 "$pid" && echo alive
    fill: pid="$pid"

    # Stop the command that is running in the terminal
    or: cancel or abort a running command; interrupt ping or a script; get my prompt back; break out of an endless loop; stop a command that is running; cancel or abort the current command; interrupt a program in the terminal; stop ping; cancel a command; interrupt a script that runs for ever; ping will not stop; break out of a running program and get my prompt back; stop an infinite loop; stop a script; stop a running script; stop a running program
    needs: terminal
    sleep 600
    note: Press Ctrl+C. If that does nothing, try Ctrl+\, or press Ctrl+Z and run `kill -9 %%`.

    # Kill a process together with all its children
    or: end a whole process tree; kill a process group; stop a script and everything it started; negative PID; kill a process tree
    before: setsid bash -c 'sleep 60 & sleep 60 & wait' & pid=$!; sleep 0.3
    kill -- -"$pid"
    fill: pid="$pid"
    note: The number must be that of the process group. `ps -o pgid= -p PID` shows it.
    harm: ends every process in the group

    # Stop the process that is named in a PID file
    or: kill using a pidfile; end a nohup job that I started earlier; terminate a daemon by its saved PID; stop a background script
    before: sleep 60 & echo $! > job.pid
    kill "$(cat job.pid)"
    fill: file=job.pid
    harm: ends the process

    # Close a frozen window by clicking on it
    or: force quit a graphical application; xkill; kill an unresponsive program on the desktop; end task for a hung window
    needs: display
    xkill
    note: It works on X11, not on Wayland's own windows.
    harm: closes the program without saving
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
    or: close every instance by name; killall; kill all Chrome or Firefox processes; end every copy of a program; many Chrome processes and I want them all gone; close every instance of an app
    before: sleep 60 & sleep 60 & sleep 0.2
    killall -v sleep
    fill: process=sleep
    harm: ends every process of that name

    # Force every instance of a program to end
    or: send SIGKILL by name; killall -9; force kill by name; force quit a frozen application by its name
    before: sleep 60 & sleep 0.2
    killall -v -9 sleep
    fill: process=sleep
    harm: ends every process of that name, with no chance to save

    # Stop a program and wait until it has gone
    or: block until it dies; killall -w; kill and wait for the exit; make sure it has ended before going on
    before: sleep 60 & sleep 0.2
    killall -w sleep && echo gone
    fill: process=sleep
    harm: ends every process of that name

    # End every process of one user
    or: throw a user off the machine before deleting the account; killall -u; stop all programs of an account; clear out a user's processes
    needs: system
    sudo killall -u alice
    fill: user=alice
    harm: ends all of the user's processes
  pitfalls: |
    The name must match exactly, unlike with `pkill`.
    On Solaris and AIX, a command of this name kills nearly everything.
  related: pkill, kill, signals
  objectives: 103.5

- command: pstree
  summary: Draw the running processes as a tree of parents and children
  examples: |
    # Show processes as a tree
    or: parent and child hierarchy with PIDs; process tree; see which process started which; pstree with PIDs; show the process tree
    before: sleep 60 & sleep 0.2
    pstree -p

    # Show what started a process
    or: its parents or ancestors; chain of parent processes; where did this process come from; trace a process back to init
    pstree -s $$
    fill: pid=$$

    # Show a process tree with command lines
    or: include arguments; pstree -a; tree of processes with their options; hierarchy with full commands
    before: sleep 60 & sleep 0.2
    pstree -a

    # Show the children of one process
    or: what has this shell or PID spawned; list child processes; subprocesses of a PID; descendants of a process
    before: sleep 60 & sleep 60 & sleep 0.2
    pstree -p $$
    fill: pid=$$
  pitfalls: |
    `3*[name]` stands for three identical branches, and names in `{ }` are threads.
  related: ps, pgrep
  objectives: 103.5

- command: nice
  summary: Start a command with a lower or higher share of the processor
  about: >
    Niceness runs from -20, the most favoured, to 19, the least. A process normally starts at 0.
  examples: |
    # Run a command at low priority
    or: use less CPU; do not slow everything else down; start a program with nice; lowest CPU priority; run a heavy job politely; run something heavy without slowing the machine; start a job with nice
    nice -n 19 tar -czf logs.tar.gz logs
    fill: number=19

    # Run a command at high priority
    or: give a program more CPU; start with a negative nice value; highest CPU priority; launch a program with more priority; raise a command's priority
    needs: kernel
    sudo nice -n -10 make
    fill: command=make

    # Show the niceness that commands start with
    or: current and default priority adjustment; what is my nice level; default nice value; print the niceness
    nice; nice nice

    # Compile without slowing down your other work
    or: run a build at the default lower priority; nice make; low-priority build; keep the desktop responsive while compiling
    nice make -C project

    # Run a command with low disk priority
    or: ionice; keep a backup from slowing the system; idle I/O class; throttle disk access of a job
    ionice -c 3 tar -czf logs.tar.gz logs

    # Run a command on certain CPU cores only
    or: set processor affinity; pin a process to one core; taskset; restrict a program to some CPUs
    taskset -c 0 nproc
    fill: command=nproc

    # Limit a process to a share of the CPU
    or: cap CPU usage at 50 percent; throttle a running program; cpulimit; stop a process from using 100% CPU; limit how much CPU a program uses
    needs: package
    cpulimit -p 1234 -l 50
    fill: pid=1234; number=50
  pitfalls: |
    A higher number is a lower priority, and only root may go below the present value.
    `nice -5 cmd` means plus 5. Write `-n -5` for minus 5. With no number, it adds 10.
  related: renice, top, ps, ionice
  objectives: 103.6

- command: renice
  summary: Change the niceness of processes that are already running
  examples: |
    # Lower the priority of a running process
    or: make a busy program yield the CPU; renice a PID; change the priority of a process; make a running job nicer; renice a process
    before: sleep 60 & pid=$!
    renice -n 10 -p "$pid"
    fill: pid="$pid"

    # Raise the priority of a running process
    or: negative nice value; give a running program more CPU; boost a process; increase the priority of a PID
    needs: kernel
    sudo renice -n -5 -p 1234
    fill: pid=1234

    # Lower the priority of all of a user's processes
    or: slow down one account; renice by user; deprioritise an account; nice everything that a user runs
    needs: system
    sudo renice -n 15 -u alice
    fill: user=alice

    # Lower the priority of every process with a given name
    or: calm a CPU hog without knowing its PID; renice by name; deprioritise a program; change the niceness of all its processes
    before: sleep 60 & sleep 60 & sleep 0.2
    renice -n 19 -p $(pgrep -x sleep)
    fill: process=sleep
  pitfalls: |
    The number is the new niceness, whereas `nice` adds to the old one.
    Without root you can only raise the number, and cannot take that back.
  related: nice, top, ps
  objectives: 103.6
