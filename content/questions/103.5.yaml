objective: 103.5
questions:
  - id: status-after-default-kill
    level: 3
    prompt: What does this print?
    code: |
      sleep 60 &
      sleep 0.2
      kill $!
      wait $! 2>/dev/null
      echo $?
    right: "143"
    wrong:
      - choice: "137"
        why: That is 128 + 9, for SIGKILL. Despite its name, `kill` sends SIGKILL only if asked to.
      - choice: "15"
        why: That is the signal's number. The shell adds 128 to set it apart from an ordinary exit status.
      - choice: "0"
        why: "`kill` itself succeeded, but `$?` is read after `wait`, which passes on how `sleep` ended."
    explanation: With no option, `kill` sends SIGTERM, number 15. The shell reports a process that a signal ended as 128 plus the signal's number.
    proof: prints

  - id: start-job-in-background
    type: fill
    level: 1
    prompt: Which character, at the end of the line, starts the command in the background and gives you the prompt back at once?
    code: sleep 1 ___
    right: "&"
    explanation: A trailing `&` tells the shell not to wait. The command becomes a job, which `jobs` lists and whose PID is in `$!`.
    proof:
      kind: works
      check: '[ -n "$(jobs -p)" ]'

  - id: resume-stopped-job-behind
    level: 1
    prompt: You pressed Ctrl+Z during a long copy, and it is now stopped as job 1. Which command lets it carry on while you keep using the prompt?
    right: bg %1
    wrong:
      - choice: fg %1
        why: It does carry on, but the shell waits for it and you lose the prompt.
      - choice: jobs %1
        why: That only reports the job's state.
      - choice: disown %1
        why: That makes the shell forget the job, which stays stopped.
    explanation: Ctrl+Z pauses the foreground job. `bg` resumes it as if it had been started with `&`, and `fg` resumes it in the foreground.
    proof:
      kind: works
      setup: set -m; sleep 60 & pid=$!; kill -STOP $pid; wait $pid || true
      check: "[[ $(ps -o stat= -p $pid) == [SR]* ]]"
      skip:
        - fg %1

  - id: bring-job-to-foreground
    type: fill
    level: 1
    prompt: Job 1 is running in the background. Which builtin makes it the foreground job, so that it gets the keyboard again? Give the command alone.
    code: ___ %1
    right: fg
    explanation: "`fg` hands the terminal to a job and waits for it. With no argument it takes the current job, marked `+` in the output of `jobs`."
    proof:
      kind: manual
      page: help fg
      says:
        fg: Move job to the foreground

  - id: job-number-is-not-pid
    level: 2
    prompt: "`jobs` shows the line below. Which command ends that job?"
    listing: "[1]+  Running    sleep 600 &"
    right: kill %1
    wrong:
      - choice: kill 1
        why: Without `%`, the number is a process ID, and PID 1 is init.
      - choice: kill -1
        why: That names signal 1, and no process to send it to.
      - choice: kill sleep
        why: "`kill` takes process IDs and job specifications, not program names."
    explanation: Job numbers belong to your shell, and process IDs to the whole system. A `%` tells the shell that you mean a job.
    proof:
      kind: works
      setup: sleep 600 & pid=$!; until [ "$(cat /proc/$pid/comm)" = sleep ]; do sleep 0.02; done
      check: "[ $status = 0 ]; wait $pid || [ $? = 143 ]"
      skip:
        - kill 1

  - id: jobs-show-pids
    type: fill
    level: 2
    prompt: Which option makes `jobs` show each job's process ID as well as its number, state and command?
    code: jobs ___
    right: -l
    wrong:
      - choice: -p
        why: That prints the process IDs and nothing else.
    explanation: "`jobs` lists only what this shell started. `-l` adds the PID, which you need to reach the process from another terminal."
    proof:
      kind: works
      setup: sleep 60 & pid=$!
      check: "[[ $output == *$pid*Running* ]]"

  - id: signals-that-cannot-be-caught
    type: multiple
    level: 2
    prompt: Which of these signals can a process neither catch nor ignore?
    right:
      - SIGKILL
      - SIGSTOP
    wrong:
      - choice: SIGTERM
        why: Programs often catch it, to tidy up before they exit.
      - choice: SIGTSTP
        why: This is the stop signal from Ctrl+Z, and unlike SIGSTOP it can be caught.
      - choice: SIGHUP
        why: Many daemons catch it and reload their configuration.
    explanation: The kernel acts on SIGKILL and SIGSTOP without asking the process. So SIGKILL leaves no chance to save or clean up, and is best tried after SIGTERM.
    proof:
      kind: works
      run: python3 -c "import signal; signal.signal(signal.$choice, signal.SIG_IGN)"
      check: "[[ $output == *'Invalid argument'* ]]"

  - id: signal-numbers-one-two-nine
    level: 2
    prompt: "`kill -l` turns signal numbers into names. What does this print?"
    code: kill -l 1 2 9 | xargs
    right: HUP INT KILL
    wrong:
      - choice: INT HUP KILL
        why: "The first two are swapped: hangup is 1 and interrupt is 2."
      - choice: HUP INT TERM
        why: SIGTERM is 15.
      - choice: HUP QUIT STOP
        why: SIGQUIT is 3, and SIGSTOP is 19 on x86-64.
    explanation: The numbers worth knowing are 1 for HUP, 2 for INT, 9 for KILL and 15 for TERM. Some others differ between architectures, so names are safer in scripts.
    proof: prints

  - id: kill-default-signal-name
    type: fill
    level: 1
    prompt: Which signal does `kill 4242` send? Give its name.
    right:
      - SIGTERM
      - TERM
      - sigterm
      - term
      - "15"
    wrong:
      - choice: SIGKILL
        why: That is sent only when you ask for it, as with `kill -9`.
    explanation: The default, SIGTERM, is a request to end. A program can catch it and finish its work cleanly.
    proof:
      kind: works
      run: sh -c 'kill $$'; [ $(( $? - 128 )) = "$(case $choice in [0-9]*) echo "$choice";; *) kill -l "$choice";; esac)" ] && echo same
      check: "[[ $output == *same ]]"

  - id: continue-a-stopped-process
    level: 2
    prompt: The process whose PID is in `$pid` was paused with `kill -STOP`. Which command lets it run on?
    right: kill -CONT $pid
    wrong:
      - choice: kill -TSTP $pid
        why: That is another stop signal, the one Ctrl+Z sends.
      - choice: kill -HUP $pid
        why: A hangup does not wake it, and by default ends it once it is woken.
      - choice: kill -0 $pid
        why: Signal 0 only tests whether the process could be signalled.
    explanation: SIGCONT resumes a stopped process from where it was. It is what `fg` and `bg` send.
    proof:
      kind: works
      setup: sleep 60 & pid=$!; kill -STOP $pid; until [[ $(ps -o stat= -p $pid) == T* ]]; do sleep 0.02; done
      check: "[[ $(ps -o stat= -p $pid) == [SR]* ]]"

  - id: nohup-ignores-hangup
    level: 2
    prompt: What does `nohup` do for the command that it starts?
    choices: prose
    right: It makes the command ignore the signal SIGHUP.
    wrong:
      - choice: It makes the command ignore SIGTERM.
        why: A plain `kill` still ends the command.
      - choice: It puts the command in the background.
        why: You still have to add `&` yourself.
      - choice: It lowers the command's CPU priority.
        why: That is the job of `nice`.
    explanation: When a terminal closes, its jobs are sent SIGHUP, which normally ends them. `nohup` has the signal ignored, so a long job survives a lost connection.
    proof:
      kind: claims
      tests:
        SIGHUP: nohup sh -c 'kill -HUP $$; echo alive' | grep alive
        SIGTERM: nohup sh -c 'kill -TERM $$; echo alive' | grep alive
        priority: '[ "$(nohup nice)" != "$(nice)" ]'

  - id: nohup-output-file-name
    type: fill
    level: 2
    prompt: You run `nohup ./import &` at a terminal, in a directory that you can write to. In which file does its output end up?
    right:
      - nohup.out
      - ./nohup.out
    explanation: The terminal may go away, so `nohup` appends output to `nohup.out` in the current directory. If you redirect the output yourself, it leaves it alone.
    proof:
      kind: works
      setup: script -qc 'nohup echo imported' /dev/null >/dev/null
      run: cat ___
      output: imported

  - id: ps-every-process
    type: multiple
    level: 1
    prompt: Which commands list every process on the system, whoever owns it and whether or not it has a terminal?
    right:
      - ps aux
      - ps -ef
    wrong:
      - choice: ps -a
        why: That leaves out session leaders and all processes without a terminal.
      - choice: ps -f
        why: That adds columns, but still shows only your own processes on this terminal.
      - choice: ps -l
        why: The long format also adds columns, not processes.
    explanation: "`ps` accepts BSD options without a dash and Unix options with one. `ax` and `-e` both select everything, and `u` and `-f` add detail."
    proof:
      kind: works
      setup: setsid sleep 77 & until pgrep -fx 'sleep 77' >/dev/null; do sleep 0.02; done
      run: script -qc "$choice" /dev/null
      check: "[[ $output == *sleep* ]]"

  - id: ps-state-z-meaning
    level: 2
    prompt: "`ps` marks a process with the letter `Z`. What does that mean?"
    choices: prose
    right: It has ended, but its parent has not yet collected its exit status.
    wrong:
      - choice: It is asleep, waiting for input or for a timer to run out.
        why: That is `S`, the state of most processes most of the time.
      - choice: It was paused by Ctrl+Z, and is waiting to be continued.
        why: A stopped process shows `T`.
      - choice: It is waiting for a disk, and cannot be interrupted just now.
        why: Uninterruptible sleep is `D`.
    explanation: A zombie is only an entry in the process table, kept until the parent waits for it. Signals have no effect on it, because it is dead already.
    proof:
      kind: manual
      page: ps(1)
      says:
        Z: terminated but not reaped by its parent

  - id: ps-show-parent-pid
    level: 2
    prompt: "`$pid` holds a process's ID. Which command prints only the ID of its parent?"
    right: ps -o ppid= -p $pid
    wrong:
      - choice: ps -o pid= -p $pid
        why: That prints the process's own ID.
      - choice: ps -o pid= --ppid $pid
        why: That lists the process's children.
      - choice: pgrep -P $pid
        why: "This also lists its children: `-P` selects by parent."
    explanation: "`-p` selects a process and `-o` chooses the columns. An `=` after a column's name leaves out its heading."
    proof:
      kind: works
      setup: sleep 60 & pid=$!; parent=$BASHPID
      check: '[ "${output// /}" = "$parent" ]'

  - id: pgrep-match-arguments
    type: fill
    level: 2
    prompt: "`pgrep worker.py` does not find a process that was started as `python3 worker.py`. Which option makes it search the whole command line?"
    code: pgrep ___ worker.py
    right:
      - -f
      - --full
    wrong:
      - choice: -a
        why: That prints the whole command line of each match, but still matches the name alone.
    explanation: By default `pgrep` and `pkill` match the process's name, which here is `python3`. `-f` matches the arguments too.
    proof:
      kind: works
      setup: |
        echo 'import time; time.sleep(60)' > worker.py; python3 worker.py & pid=$!
        until [ "$(cat /proc/$pid/comm)" = python3 ]; do sleep 0.02; done
      check: grep -qx $pid <<<"$output"

  - id: pgrep-matches-part-of-name
    type: multiple
    level: 3
    prompt: Processes with these names are running. Which of them does `pgrep sync` match, so that `pkill sync` would signal them?
    right:
      - syncd
      - rsync
    wrong:
      - choice: Sync
        why: Matching tells upper case from lower case unless you add `-i`.
      - choice: synapse
        why: It shares only `syn`. The whole pattern must be found in the name.
    explanation: The pattern is a regular expression, and may match anywhere in the name. Add `-x` for the exact name, and preview with `pgrep -l` before you use `pkill`.
    proof:
      kind: works
      setup: |
        cp /bin/sleep "$choice"; "./$choice" 60 & pid=$!
        until [ "$(cat /proc/$pid/comm)" = "$choice" ]; do sleep 0.02; done
      run: pgrep -l sync | grep -Fx "$pid $choice"
      check: "[ $status = 0 ]"

  - id: killall-selects-by-name
    level: 1
    prompt: On Linux, what does `killall firefox` do when root runs it?
    choices: prose
    right: It sends SIGTERM to every process named `firefox`.
    wrong:
      - choice: It sends SIGKILL to every process named `firefox`.
        why: As with `kill`, the default signal is SIGTERM.
      - choice: It sends SIGTERM to every process of the user `firefox`.
        why: Selecting by user takes `-u`.
      - choice: It sends SIGTERM to the newest process named `firefox`.
        why: It takes all of them. `pkill -n` picks only the newest.
    explanation: "`killall` picks processes by their exact name instead of by PID. It takes the same signal options as `kill`."
    proof:
      kind: manual
      page: killall(1)
      says:
        killall: sends a signal to all processes running any of the specified commands

  - id: top-sort-by-memory-key
    level: 2
    prompt: "`top` is running, sorted by CPU use. Which key sorts the list by memory use?"
    right: M
    wrong:
      - choice: m
        why: Lower-case `m` changes how the memory summary at the top is drawn.
      - choice: P
        why: That sorts by CPU use.
      - choice: T
        why: That sorts by the CPU time used so far.
    explanation: In `top`, capital `M`, `P` and `T` sort by memory, CPU and total time. `k` sends a signal to a process and `q` quits.
    proof:
      kind: manual
      page: top(1)
      says:
        M: M %MEM

  - id: free-which-column-matters
    level: 2
    prompt: In the output of `free -m`, which column estimates how much memory new programs could use without swapping?
    right: available
    wrong:
      - choice: free
        why: That is only the memory that is not used at all, and leaves out cache that can be given back.
      - choice: buff/cache
        why: Much of that can be reclaimed, but not all, and it leaves out the unused memory.
      - choice: shared
        why: That is memory in use, mostly by tmpfs.
    explanation: Linux fills spare memory with cache and gives it up on demand. A small `free` figure is normal, and `available` is the one to watch.
    proof:
      kind: manual
      page: free(1)
      says:
        available: available for starting new applications, without swapping

  - id: uptime-read-load-averages
    level: 2
    prompt: "`uptime` ends with the figures below. What do they tell you?"
    listing: "load average: 0.20, 1.90, 6.40"
    choices: prose
    right: The load has been falling in recent minutes.
    wrong:
      - choice: The load has been rising.
        why: The most recent figure comes first, and it is the lowest.
      - choice: The third CPU is the busiest.
        why: The figures cover the whole machine, over three periods.
      - choice: The CPU is 6.4% busy at present.
        why: Load is a number of processes, not a percentage, and the last figure is the longest average.
    explanation: The figures average the last 1, 5 and 15 minutes. They count processes that are running, waiting for a CPU or in uninterruptible sleep.
    proof:
      kind: manual
      page: uptime(1)
      says:
        uptime: load averages for the past 1, 5, and 15 minutes

  - id: watch-set-interval
    type: fill
    level: 1
    prompt: Which option makes `watch` rerun the command every 10 seconds instead of every 2?
    code: watch ___ 10 df -h
    right:
      - -n
      - --interval
    wrong:
      - choice: -d
        why: That highlights what changed between runs.
    explanation: "`watch` runs a command again and again, and redraws the screen with its output. `-n` sets the seconds between runs."
    proof:
      kind: manual
      page: watch(1)
      says:
        -n: Specify update interval

  - id: screen-resume-session
    level: 2
    prompt: You left a job running in `screen` and detached with Ctrl+A, D. Which command takes you back to it?
    right: screen -r
    wrong:
      - choice: screen -d
        why: That detaches a session that is attached elsewhere.
      - choice: screen -ls
        why: That lists the sessions without entering one.
      - choice: fg
        why: A detached session is not a job of your shell.
    explanation: Programs inside `screen` keep running when you detach or lose the connection. `screen -r` reattaches, and takes a session's name if there are several.
    proof:
      kind: manual
      page: screen(1)
      says:
        -r: resumes a detached screen session

  - id: tmux-default-detach-keys
    level: 2
    prompt: With its default key bindings, which keys leave a `tmux` session running and return you to your own shell?
    choices: prose
    right: Ctrl+B, then d
    wrong:
      - choice: Ctrl+A, then d
        why: Ctrl+A is the prefix of `screen`.
      - choice: Ctrl+B, then c
        why: That creates a new window in the session.
      - choice: Ctrl+B, then x
        why: That offers to close the pane, ending what runs in it.
    explanation: Commands to `tmux` start with the prefix Ctrl+B, and `d` detaches. `tmux attach` brings the session back.
    proof:
      kind: works
      setup: |
        tmux -f /dev/null new -d 'sleep 60'
        seen() { echo "Ctrl+$(tmux show -gv prefix | cut -c3 | tr a-z A-Z), then $(tmux list-keys -T prefix | awk '$NF == "detach-client" { print $(NF-1) }')"; }
      run: seen | grep -Fx -- "$choice"
      check: "[ $status = 0 ]"
