objective: 103.6
challenges:
  - id: renice-the-backups
    level: 2
    title: Make the backups give way
    prompt: Several programs from `bin` are running. Set the niceness of each process whose name starts with `backup-` to 19, the lowest priority. Leave the others as they are, and keep them all running.
    setup: |
      mkdir bin
      for name in "backup-$(word)" "backup-$(word)" "db-backup-$(number 1 99)" "$(word)"; do ln -s /bin/sleep "bin/$name"; done
    before: |
      for p in bin/*; do
        $p 99 & pids+=($!)
        until [[ bin/$(</proc/$!/comm) == "$p" ]]; do sleep 0.01; done
      done
    run: |
      "$answer" >&2
      set -- "${pids[@]}"
      for p in bin/*; do
        about "The process ${p#bin/}"
        ps -o s=,ni= -p "$1" | awk '$1 != "Z" { s = ($1 == "T" ? "stopped" : "running") " at niceness " $2 } END { print s ? s : "ended" }'
        shift
      done
    spacing: free
    hints:
      - "`nice` starts a new command. A process that is running already needs `renice`, and its ID."
      - "`pgrep` prints the IDs of the processes whose names match a regular expression."
    solutions:
      - renice -n 19 -p $(pgrep '^backup-')
      - ps -eo pid,comm | awk '$2 ~ /^backup-/ {print $1}' | xargs renice 19
    wrong:
      - renice -n 19 -p $(pgrep backup-)
      - renice -n -19 -p $(pgrep '^backup-')
      - nice -n 19 $(pgrep '^backup-')
    breaks:
      each process: renice -n 19 -p $(pgrep -n '^backup-')
      to 19: renice -n 10 -p $(pgrep '^backup-')
      keep them all running: renice -n 19 -p $(pgrep '^backup-'); pkill -STOP '^backup-'
    explanation: Niceness runs from -20 to 19, and a higher number means a smaller share of a busy processor. Ordinary users may raise it for their own processes, but by default only root may lower it.
