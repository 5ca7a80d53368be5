- command: jobs
  summary: List this shell's background and stopped jobs
  examples: |
    # List background jobs
    or: what is running or suspended in this shell; see stopped jobs; what did I put in the background; show my shell's jobs; see my background or stopped jobs
    before: sleep 60 & sleep 90 &
    jobs

    # List jobs with their process IDs
    or: PID of a background task; jobs -l; job numbers and PIDs; which PID is job 1
    before: sleep 60 & sleep 90 &
    jobs -l

    # Kill all background jobs
    or: end everything this shell started; stop every job; terminate all my background tasks; clean up background processes in a script
    before: sleep 60 & sleep 90 & sleep 0.2
    jobs -p | xargs kill
    after: wait; echo 'all ended'
    harm: ends all of this shell's jobs

    # Count the background jobs that are still running
    or: how many parallel tasks are active in this shell; number of running jobs; jobs -r; are my background jobs done
    before: sleep 60 & sleep 90 &
    jobs -r | wc -l

    # Start a new job with & at the end of the line
    or: get a job number for a command; put an entry in the shell's job list; create a job to practise fg and bg on; make a numbered shell job
    sleep 60 &
    after: jobs
    fill: command=sleep 60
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
    or: resume after Ctrl+Z; bring back to the foreground; I pressed Ctrl+Z and my program vanished; resume a stopped job; bring a background process to the front; I hit Ctrl+Z, how do I get it back; resume a stopped program; bring a job back to the foreground; it says Stopped and my editor vanished
    fg

    # Bring a particular job to the foreground
    or: switch to a job by number; fg with a job number; resume the second job; choose which stopped job to continue; switch between jobs
    fg %2
    fill: number=2

    # Continue a stopped job in the background
    or: resume a paused command and keep the prompt; bg; let a suspended job run on; unpause a job without bringing it forward
    bg %1

    # Go back to a suspended program by its name
    or: return to the editor after Ctrl+Z; get back into vim after suspending it; fg by command name; reopen a stopped nano
    fg %vim

    # Leave a shell that says "There are stopped jobs"
    or: cannot exit the terminal; get rid of suspended jobs; kill stopped jobs; logout is refused
    jobs
    fg
    note: Quit each program that comes back. Or type `exit` again, which ends them.
  pitfalls: |
    They take job numbers from `jobs`, not process IDs.
    A background job that reads from the terminal stops again until you `fg` it.
  related: job control, jobs, disown
  objectives: 103.5

- command: nohup
  summary: Run a command so that it survives the closing of the terminal
  examples: |
    # Keep a command running after you log out
    or: survive an ssh disconnect; immune to hang-ups; keep a process running after closing ssh; run a script after the terminal is closed; nohup in the background; leave something running overnight after I disconnect; keep a script going when I close the terminal; keep a process alive after the SSH session ends; run a program that survives closing PuTTY; let a job continue when I shut my laptop; my script dies when the SSH connection drops; keep a download going after logout; run a Python script in the background after logout
    nohup sleep 60 > /dev/null 2>&1 &
    after: jobs
    fill: command=sleep 60

    # Run a long job in the background with a log file
    or: detach a script and save its output; redirect nohup's output; avoid nohup.out; background a script and log to a file
    nohup bash scripts/countdown.sh > job.log 2>&1 &
    after: wait; cat job.log
    fill: file=scripts/countdown.sh

    # Start a job that outlives your login, and note its process ID
    or: write a PID file so as to stop it later; save the PID of a nohup command; make a pidfile; daemonise a command simply
    nohup sleep 60 > job.log 2>&1 &
    echo $! > job.pid
    after: cat job.pid
    fill: command=sleep 60

    # Keep a sequence of commands running after you log out
    or: protect a whole pipeline from hangup; nohup with a pipe; nohup several commands; nohup a loop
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
    or: forgot nohup; keep it going after closing the terminal; disown a job; remove a job from the shell's table; let a background job outlive the shell
    before: sleep 60 &
    disown %1
    after: echo "jobs left: $(jobs | wc -l)"

    # Protect a job from hang-ups but keep it listed
    or: no SIGHUP on exit; disown -h; keep a job alive at logout but still control it; shield a job from SIGHUP
    before: sleep 60 &
    disown -h %1
    after: jobs

    # Let all background jobs go before closing the terminal
    or: detach every job from the shell; disown -a; exit without killing background jobs; release all jobs
    before: sleep 60 & sleep 90 &
    disown -a
    after: echo "jobs left: $(jobs | wc -l)"

    # Start a program and detach it from the shell at once
    or: launch something and forget about it; run and disown; start a process independent of the terminal; fire and forget
    sleep 60 > /dev/null 2>&1 & disown
    after: pgrep -a sleep
    fill: command=sleep 60

    # Keep an already running command alive after logging out
    or: nohup a process that has already started; need to close ssh while a job runs; detach a foreground job; put a running process under nohup; I started a long job over SSH without tmux and need to leave; forgot nohup and the job is already running
    needs: terminal
    bg && disown -h
    note: Press Ctrl+Z first. What it prints later is lost.

    # Start a graphical program without tying up the terminal
    or: launch an app and close the terminal; detach a GUI application; open a program silently from the shell; app closes when I close the terminal; start a graphical program and keep using the terminal; launch an app detached from the shell; open a GUI program without tying up the prompt; close the terminal but keep the app; run an application without its messages; launch a GUI app and close the terminal
    needs: display
    setsid -f xclock > /dev/null 2>&1
    fill: command=xclock
  pitfalls: |
    A job stopped with Ctrl+Z needs `bg` first. Its output still goes to the old terminal.
  related: nohup, jobs, bg
  objectives: 103.5

- command: wait
  summary: Wait until background jobs have ended
  examples: |
    # Run commands at the same time and wait for them all
    or: parallel background jobs in a script; run two commands in parallel; wait for all background processes to finish; start several jobs concurrently; run several things in parallel; launch multiple commands simultaneously; wait for all background jobs
    sleep 0.5 & sleep 0.5 &
    wait
    echo 'both finished'

    # Get the exit status of a background command
    or: did the job succeed; return code of a background process; wait for a PID and check it; did the background task fail
    grep -q PANIC logs/app.log &
    wait $! || echo "status $?"

    # Wait for whichever job ends first
    or: next one to finish; wait -n; continue when any job finishes; first background job to complete
    before: sleep 60 & sleep 0.2 &
    wait -n
    after: jobs

    # Process several files in parallel, and go on when all are done
    or: run a loop's rounds concurrently; parallelise a for loop; run loop iterations in the background; speed up a loop with several processes
    for f in data/*.txt; do gzip "$f" & done
    wait
    after: ls data

    # Wait for a process that this shell did not start
    or: run a command after another process finishes; block until a PID exits; pid is not a child of this shell; queue a command behind a running one
    before: sleep 1 & pid=$!
    tail --pid="$pid" -f /dev/null; echo finished
    fill: pid="$pid"
  pitfalls: |
    Plain `wait` succeeds even if a job failed. Give it the PID to learn the status.
    It can wait only for this shell's own children.
  related: jobs, sleep, xargs
  objectives: 103.5, scripting-advanced

- command: timeout
  summary: Run a command, and end it if it takes too long
  examples: |
    # Stop a command after some seconds
    or: time limit; kill it if it hangs; run a command for a limited time; kill a command after a timeout; abort if it takes too long; kill a command if it takes longer than ten seconds; give a command a time limit; run a program for only so long; abort a command that hangs too long; set a timeout on a command; let something run for 5 minutes at most; automatically end a script after a while; give up on a script after a minute; a command sometimes hangs and should be cut off; kill a command automatically after 30 seconds; limit how long a command may run; cap a command's run time
    timeout 1 sleep 60
    status: 124
    fill: number=1; command=sleep 60

    # Force a command to end if it ignores the time limit
    or: follow up with SIGKILL; timeout with kill-after; timeout does not stop my command; hard time limit
    timeout -k 2 1 tail -n 2 -f logs/app.log
    status: 124

    # Put a time limit on a whole pipeline or loop
    or: deadline for shell code; timeout for several commands; run a loop for some seconds; time-limit a bash snippet
    timeout 1 bash -c 'while true; do echo tick; sleep 0.4; done'
    status: 124

    # Interrupt a command after a while, as Ctrl+C would
    or: choose the signal sent at the time limit; send SIGINT after a delay; timeout with another signal; automatic Ctrl+C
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
    or: benchmark; elapsed or execution time; time a script; how long did it run; get the runtime of a program; how long does my program run; benchmark a command; time a command; get the execution time; time a command's run; see how much time a command takes
    time sleep 0.5
    fill: command=sleep 0.5

    # Measure how much memory a command uses
    or: peak RAM of a program; maximum resident set size; GNU time for memory; peak memory of a run; get a command's peak memory
    /usr/bin/time -f '%M KiB at most' sort -o sorted logs/app.log

    # Save a command's timing to a file
    or: redirect the report; redirect the output of time; write the run time to a log; capture time's result
    { time sleep 0.1; } 2> timing.txt
    after: cat timing.txt

    # Measure how long a whole pipeline takes
    or: benchmark several piped commands together; time a pipe; total duration of piped commands; time several commands as one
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
    or: refresh output periodically; keep an eye on it; run a command every 5 seconds; auto-refresh a command; monitor output live; run this every 2 seconds and show me; auto refresh a command's output; keep an eye on a value as it changes; watch a command; run a command repeatedly
    watch -n 5 df -h
    fill: number=5; command=df -h

    # Highlight what changes between runs of a command
    or: monitor differences; watch -d; see changing values; mark differences on each refresh
    watch -d free -m
    fill: command=free -m

    # Keep re-running a pipeline
    or: monitor a count; watch with a pipe; watch a command that uses grep; quote a pipeline for watch
    watch 'ls logs | wc -l'

    # Wait until a command's output changes
    or: exit on a change; watch -g; stop when the output differs; block until something changes
    watch -g ls logs
    fill: command=ls logs

    # Run a command whenever a file changes
    or: rerun my tests each time I save; rebuild automatically when the source is edited; trigger a script on file modification; watch a file for changes and act; auto run on save
    find . -name '*.c' | entr make
    fill: ext=c
    note: Install the package `entr` first. Press `q` to stop it.
    needs: package

    # Watch a directory for new files
    or: monitor a folder for changes; do something when a file is added to a directory; get told when files are created; react to uploads in a folder; inotify
    inotifywait -m -e close_write -e moved_to project
    fill: dir=project
    note: It is in the package `inotify-tools`, and prints a line for each file that is written or moved in. Pipe that into `while read` to act on it.
    needs: package
  pitfalls: |
    Quote a pipeline, or the pipe applies to `watch` itself.
    Your aliases do not work in it. Ctrl+C ends it.
  related: top, tail, sleep
  objectives: 103.5
