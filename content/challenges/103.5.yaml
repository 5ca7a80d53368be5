objective: 103.5
challenges:
  - id: terminate-the-workers
    level: 2
    title: Stop the workers politely
    prompt: Several programs from `bin` are running. Send SIGTERM to each process whose name starts with `worker-`, and leave the others running. What became of each is compared.
    setup: |
      mkdir bin
      for name in "worker-$(word)" "worker-$(word)" "coworker-$(number 1 99)" "$(word)"; do ln -s /bin/sleep "bin/$name"; done
    before: |
      declare -A pids
      for p in bin/*; do
        $p 99 & pids[$p]=$!
        until [[ bin/$(</proc/$!/comm) == "$p" ]]; do sleep 0.01; done
      done
    run: |
      "$answer" >&2
      for p in bin/*; do
        about "The process ${p#bin/}"
        grep -qs '^State:.T' "/proc/${pids[$p]}/status" && echo stopped && continue
        kill -USR1 "${pids[$p]}" 2>/dev/null
        wait "${pids[$p]}" 2>/dev/null; signal=$(kill -l $?)
        [ "$signal" = USR1 ] && echo 'still running' || echo "ended by SIG$signal"
      done
    hints:
      - "`pgrep -l PATTERN` shows what `pkill PATTERN` would signal."
      - The pattern is a regular expression, and may match anywhere in the name unless it is anchored.
    solutions:
      - pkill '^worker-'
      - kill $(ps -eo pid,comm | awk '$2 ~ /^worker-/ {print $1}')
    wrong:
      - pkill worker-
      - pkill -9 '^worker-'
      - killall worker-
    breaks:
      each process: pkill -n '^worker-'
      leave the others running: pkill '^worker-'; pkill -STOP '^coworker-'
    explanation: "`kill`, `pkill` and `killall` all send SIGTERM unless told otherwise, which gives a program the chance to tidy up. `pkill` matches any part of a name, so try the pattern with `pgrep -l` first."

  - id: hang-up-by-pid-file
    level: 1
    title: Signal by PID file
    prompt: Several copies of `sleep` stand in for servers. `main.pid` holds the process ID of one of them. Send SIGHUP to that process alone. What became of each is compared.
    setup: |
      words "$(number 3 4)" > servers.txt
    before: |
      declare -A pids
      for name in $(<servers.txt); do
        env --default-signal sleep 99 & pids[$name]=$!
        until [[ $(</proc/$!/comm) == sleep ]]; do sleep 0.01; done
      done
      echo "${pids[$(sort servers.txt | head -n 1)]}" > main.pid
      main=$(<main.pid)
    run: |
      "$answer" >&2
      for name in $(<servers.txt); do
        [ "${pids[$name]}" = "$main" ] && about 'The process in main.pid' || about "The other server, $name,"
        grep -qs '^State:.T' "/proc/${pids[$name]}/status" && echo stopped && continue
        kill -USR1 "${pids[$name]}" 2>/dev/null
        wait "${pids[$name]}" 2>/dev/null; signal=$(kill -l $?)
        [ "$signal" = USR1 ] && echo 'still running' || echo "ended by SIG$signal"
      done
    hints:
      - "`kill` takes a process ID, which `$(cat main.pid)` supplies. `kill -l` lists the signals."
    solutions:
      - kill -HUP "$(cat main.pid)"
      - pkill -1 -F main.pid
    wrong:
      - kill "$(cat main.pid)"
      - kill -HUP main.pid
      - pkill -HUP sleep
    breaks:
      that process alone: kill -HUP "$(cat main.pid)"; kill -HUP $(pgrep -x sleep | grep -vxf main.pid | head -n 1)
    explanation: "A PID file tells one process from others of the same name. SIGHUP is signal 1: many daemons catch it and read their settings again, while a program that does not catch it ends."

  - id: find-stopped-processes
    level: 2
    title: Who is stopped?
    prompt: Some of the running programs have been stopped by a signal, as by Ctrl+Z. Print the name of each stopped process, as `ps` shows it without a path or arguments, one a line, in any order.
    setup: |
      mkdir bin
      for signal in STOP STOP CONT CONT; do
        name=$(word)
        [ $signal = STOP ] || name=T$name
        ln -s /bin/sleep "bin/$name"
        echo "$name $signal"
      done | shuffled > plan
    before: |
      while read -r name signal; do
        bin/$name 99 &
        until [[ $(</proc/$!/comm) == "$name" ]]; do sleep 0.01; done
        kill -$signal $!
        until [[ $signal == CONT || $(</proc/$!/stat) == *') T '* ]]; do sleep 0.01; done
      done < plan
      rm -r plan bin
    hints:
      - "`ps -eo stat,comm` shows each process's state and name."
      - A stopped process has a state that starts with `T`. `S` is for one that is merely sleeping.
    solutions:
      - ps -eo stat=,comm= | awk '$1 ~ /^T/ {print $2}'
      - pgrep -l -r T | cut -d' ' -f2
    wrong:
      - ps -eo stat=,comm= | awk '$1 ~ /^S/ {print $2}'
      - ps -eo stat=,comm= | grep T | awk '{print $2}'
    breaks:
      each stopped process: ps -eo stat=,comm= | awk '$1 ~ /^T/ {print $2}' | head -n 1
      without a path or arguments:
        - ps -eo stat=,args= | awk '$1 ~ /^T/ {print $2}'
        - ps -eo stat=,comm=,args= | awk '$1 ~ /^T/ {print $2, $4}'
      one a line: ps -eo stat=,comm= | awk '$1 ~ /^T/ {print $2}' | xargs
    explanation: "`ps -o` prints just the columns you name, and `=` drops a heading. Test the state's column and not the whole line. A process in state `T` stays so until it gets SIGCONT, which is what `fg` and `bg` send."
