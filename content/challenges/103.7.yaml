objective: 103.7
challenges:
  - id: logs-with-errors
    level: 2
    title: Which logs hold errors?
    prompt: Print the path of every file under `logs`, at any depth, that has a line starting with `ERROR`. Print each path once, in any order.
    setup: |
      mkdir -p logs/old
      log() { { printf 'INFO %s started\n' $(words 2); printf '%s\n' "${@:2}"; } | shuffled > "logs/$1.log"; }
      log "$(word)" "ERROR $(word) failed" "ERROR $(word) timed out"
      log "$(word) $(word)" "ERROR $(word) failed"
      log "old/$(word)" "ERROR $(word) refused"
      log "$(word)" "INFO recovered from ERROR $(number 100 999)"
      for name in $(words "$(number 1 3)"); do log "$name" "WARN $(word) is slow"; done
    hints:
      - "`grep` can search a whole tree, and can print names instead of lines."
      - "`^` ties a pattern to the start of a line."
    solutions:
      - grep -rl '^ERROR' logs
      - find logs -type f -exec grep -q '^ERROR' {} \; -print
    wrong:
      - grep -l '^ERROR' logs/*
      - grep -rl ERROR logs
      - find logs -type f | xargs grep -l '^ERROR'
    explanation: "`-r` descends into directories, and `-l` prints a file's name at its first match. Without the `^`, a line that merely mentions ERROR would count too."
