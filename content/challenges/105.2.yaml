objective: 105.2
challenges:
  - id: script-sum-arguments
    level: 2
    title: Add up the arguments
    prompt: Write a script that prints the sum of its arguments, which are whole numbers, or `0` if there are none. It is run once for each line of `calls.txt`, with that line as its arguments.
    setup: |
      for count in 2 0 "$(number 3 5)" 11; do
        for ((n = 0; n < count; n++)); do number -20 99; done | xargs
      done > calls.txt
      echo "$(number 1 9) $(number 10 99) -$(number 1 9)" >> calls.txt
    run: while read -r line; do about "The output for ${line:-no arguments}"; "$answer" $line </dev/null; done < calls.txt
    compare: order
    hints:
      - '`for n in "$@"` goes through the arguments, however many there are.'
      - Start a total at 0, and add to it inside `$(( ))`.
    solutions:
      - |
        total=0
        for n in "$@"; do total=$((total + n)); done
        echo "$total"
      - IFS=+; echo $((0 + ${*:-0}))
    wrong:
      - echo $(($1 + $2))
      - for n in "$@"; do total=$((total + n)); done; echo "$total"
    breaks:
      the sum of its arguments: |
        total=0
        for n in "${@:1:9}"; do total=$((total + n)); done
        echo "$total"
      whole numbers: |
        total=0
        for n in "$@"; do total=$((total + ${n#-})); done
        echo "$total"
    explanation: '`"$@"` stands for all the arguments, each as a word of its own. Setting the total to 0 first is what makes the script right when the loop never runs.'

  - id: script-count-down
    level: 1
    title: Count down
    prompt: Write a script that takes a whole number, prints the numbers from it down to 1, one a line, and then prints `go`. For 0 it prints only `go`. It is run for each number in `starts.txt`.
    setup: printf '%s\n' "$(number 2 6)" 0 "$(number 9 19)" > starts.txt
    run: for start in $(<starts.txt); do about "The output for $start"; "$answer" "$start"; done
    compare: order
    hints:
      - The first argument is `$1`.
      - "`seq FIRST STEP LAST` takes a negative step."
    solutions:
      - seq "$1" -1 1; echo go
      - n=$1; while [ "$n" -gt 0 ]; do echo "$n"; n=$((n - 1)); done; echo go
    wrong:
      - seq "$1" 1; echo go
      - for n in {$1..1}; do echo "$n"; done; echo go
    breaks:
      down to 1: seq "$1" -1 0; echo go
      one a line: seq -s' ' "$1" -1 1; echo go
      then prints go: echo go; seq "$1" -1 1
      For 0 it prints only go: eval "printf '%s\n' {$1..1}"; echo go
    explanation: "`seq` counts upwards unless it is given a step. Braces cannot do this job, as Bash expands them before it looks at variables."

  - id: script-usage-and-status
    level: 1
    title: Insist on two arguments
    prompt: "Write a script that wants exactly two arguments. Given two, it prints `FIRST -> SECOND` and exits with 0. Otherwise it prints `usage: move FROM TO` on standard error, nothing on standard output, and exits with 2."
    setup: words 3 > names.txt
    run: |
      mapfile -t name < names.txt
      call() {
        about "With $1, standard output"; "$answer" "${@:2}" 2>/tmp/.errors; local status=$?
        about "With $1, standard error"; cat /tmp/.errors
        about "With $1, the exit status"; echo "$status"
      }
      call 'two arguments' "${name[0]}" "${name[1]} ${name[2]}"
      call 'no arguments'
      call 'one argument' "${name[0]}"
      call 'three arguments' "${name[@]}"
    compare: order
    hints:
      - "`$#` is the number of arguments."
      - "`>&2` sends a command's output to standard error. Quote the `>` of the arrow."
    solutions:
      - |
        if [ "$#" -ne 2 ]; then
          echo 'usage: move FROM TO' >&2
          exit 2
        fi
        echo "$1 -> $2"
      - "case $# in 2) printf '%s -> %s\\n' \"$@\" ;; *) echo 'usage: move FROM TO' >&2; exit 2 ;; esac"
    wrong:
      - "if [ $# -ne 2 ]; then echo 'usage: move FROM TO'; exit 2; fi; echo \"$1 -> $2\""
      - "if [ -z \"$2\" ]; then echo 'usage: move FROM TO' >&2; exit 2; fi; echo \"$1 -> $2\""
    breaks:
      exactly two arguments: |
        if [ "$#" -eq 1 -o "$#" -gt 2 ]; then
          echo 'usage: move FROM TO' >&2
          exit 2
        fi
        echo "$1 -> $2"
      FIRST -> SECOND: |
        if [ "$#" -ne 2 ]; then
          echo 'usage: move FROM TO' >&2
          exit 2
        fi
        echo "$2 -> $1"
      exits with 0: |
        if [ "$#" -ne 2 ]; then
          echo 'usage: move FROM TO' >&2
          exit 2
        fi
        echo "$1 -> $2"
        exit 1
      nothing on standard output: |
        if [ "$#" -ne 2 ]; then
          echo 'usage: move FROM TO' | tee /dev/stderr
          exit 2
        fi
        echo "$1 -> $2"
      exits with 2: |
        if [ "$#" -ne 2 ]; then
          echo 'usage: move FROM TO' >&2
          exit 1
        fi
        echo "$1 -> $2"
    explanation: Complaints go to standard error so that they do not end up in a pipe or a file of results. The exit status is what lets `if` and `&&` know that the script failed.

  - id: script-describe-paths
    level: 2
    title: What kind of thing is it?
    prompt: "Write a script that prints a line `PATH: KIND` for each of its arguments, in order. KIND is `link` for any symbolic link, `directory`, `file` for a regular file, or `missing`. Its arguments are the lines of `paths.txt`."
    setup: |
      file="$(word) $(word)" dir=$(word) good=$(word) bad=$(word)
      touch "$file"
      mkdir "$dir"
      ln -s "$dir" "$good"
      ln -s nowhere "$bad"
      printf '%s\n' "$file" "$dir" "$good" "$bad" "$(word)" | shuffled > paths.txt
    run: |
      mapfile -t paths < paths.txt
      about 'The output for all the paths'; "$answer" "${paths[@]}"
    compare: order
    hints:
      - "`test` has `-L`, `-d` and `-f`."
      - All but `-L` follow links, so the order of the tests matters.
    solutions:
      - |
        for path in "$@"; do
          if [ -L "$path" ]; then kind=link
          elif [ -d "$path" ]; then kind=directory
          elif [ -f "$path" ]; then kind=file
          else kind=missing
          fi
          echo "$path: $kind"
        done
      - 'for path; do kind=$(stat -c %F -- "$path" 2>/dev/null) || kind=missing; echo "$path: ${kind##* }"; done'
    wrong:
      - 'for p in "$@"; do if [ -d "$p" ]; then k=directory; elif [ -f "$p" ]; then k=file; elif [ -L "$p" ]; then k=link; else k=missing; fi; echo "$p: $k"; done'
      - 'for p in $*; do if [ -L "$p" ]; then k=link; elif [ -d "$p" ]; then k=directory; elif [ -f "$p" ]; then k=file; else k=missing; fi; echo "$p: $k"; done'
    breaks:
      each of its arguments: |
        for path in "$1"; do
          if [ -L "$path" ]; then kind=link
          elif [ -d "$path" ]; then kind=directory
          elif [ -f "$path" ]; then kind=file
          else kind=missing
          fi
          echo "$path: $kind"
        done
      in order: |
        {
          for path in "$@"; do
            if [ -L "$path" ]; then kind=link
            elif [ -d "$path" ]; then kind=directory
            elif [ -f "$path" ]; then kind=file
            else kind=missing
            fi
            echo "$path: $kind"
          done
        } | sort
      any symbolic link: |
        for path in "$@"; do
          if [ -L "$path" -a -e "$path" ]; then kind=link
          elif [ -d "$path" ]; then kind=directory
          elif [ -f "$path" ]; then kind=file
          else kind=missing
          fi
          echo "$path: $kind"
        done
      directory: |
        for path in "$@"; do
          if [ -L "$path" ]; then kind=link
          elif [ -d "$path" ]; then kind=file
          elif [ -f "$path" ]; then kind=file
          else kind=missing
          fi
          echo "$path: $kind"
        done
      or missing: |
        for path in "$@"; do
          if [ -L "$path" ]; then kind=link
          elif [ -d "$path" ]; then kind=directory
          elif [ -f "$path" ]; then kind=file
          else continue
          fi
          echo "$path: $kind"
        done
    explanation: "`-d`, `-f` and `-e` describe what a link leads to, so a link to a directory is a directory to them and a dangling link does not exist. Ask `-L` first."

  - id: script-report-full-disks
    level: 2
    title: Warn about full disks
    prompt: Write a script that takes a limit as its argument and reads lines of `PERCENT MOUNTPOINT`, such as `85% /var`, from standard input. It prints each mount point whose use is at or over the limit, in the order read. It exits with 1 if it printed any, and otherwise with 0.
    setup: |
      limit=$(number 70 89)
      echo "$limit" > limit.txt
      printf '%s\n' "9% /$(word)" "$limit% /$(word)" "100% /media/$(word) $(word)" "$((limit - 1))% /$(word)" | shuffled > usage.txt
    run: |
      call() {
        about "With the limit $1 and $2, the output"; "$answer" "$1"; local status=$?
        about "With the limit $1 and $2, the exit status"; echo "$status"
      }
      call "$(<limit.txt)" 'all of usage.txt' < usage.txt
      grep '^9%' usage.txt | call "$(<limit.txt)" 'only its 9% line'
      tac usage.txt | call 5 'usage.txt in reverse'
    compare: order
    hints:
      - "`read -r use mount` puts the rest of the line in the last variable, and `${use%\\%}` drops the sign."
      - Compare numbers with `-ge`, and remember in a variable whether anything was printed.
    solutions:
      - |
        status=0
        while read -r use mount; do
          if [ "${use%\%}" -ge "$1" ]; then echo "$mount"; status=1; fi
        done
        exit "$status"
      - awk -v limit="$1" '$1 + 0 >= limit { sub(/^[^ ]+ /, ""); print; full = 1 } END { exit full }'
    wrong:
      - s=0; tr -d % | while read -r use mount; do if [ "$use" -ge "$1" ]; then echo "$mount"; s=1; fi; done; exit $s
      - s=0; while read -r use mount; do if [ "${use%\%}" -gt "$1" ]; then echo "$mount"; s=1; fi; done; exit $s
    breaks:
      takes a limit as its argument: |
        status=0
        while read -r use mount; do
          if [ "${use%\%}" -ge "$(cat limit.txt)" ]; then echo "$mount"; status=1; fi
        done
        exit "$status"
      from standard input: |
        status=0
        while read -r use mount; do
          if [ "${use%\%}" -ge "$1" ]; then echo "$mount"; status=1; fi
        done < usage.txt
        exit "$status"
      each mount point: |
        status=0
        while read -r use mount _; do
          if [ "${use%\%}" -ge "$1" ]; then echo "$mount"; status=1; fi
        done
        exit "$status"
      in the order read: |
        set -o pipefail; {
          status=0
          while read -r use mount; do
            if [ "${use%\%}" -ge "$1" ]; then echo "$mount"; status=1; fi
          done
          exit "$status"
        } | sort
      otherwise with 0: |
        status=1
        while read -r use mount; do
          if [ "${use%\%}" -ge "$1" ]; then echo "$mount"; status=1; fi
        done
        exit "$status"
    explanation: "A check is most useful when its status tells the result as well. Keep the loop out of a pipeline: there it runs in a subshell, and what it sets is lost."

  - id: script-retry-a-command
    level: 3
    title: Try again until it works
    prompt: Write a script to be called as `retry COUNT COMMAND [ARGUMENT...]`. It runs the command until that succeeds, but at most COUNT times, and without pausing. It prints nothing of its own on standard output, and exits with the status of the last attempt.
    setup: |
      cat > flaky <<SCRIPT
      #!/bin/bash
      echo >> attempts; mapfile made < attempts
      echo "attempt \${#made[@]} for \$1"
      ((\${#made[@]} >= $(number 3 5))) || exit \$(($(number 3 60) + \${#made[@]}))
      SCRIPT
      chmod +x flaky
      echo "$(word) $(word)" > job.txt
    run: |
      sleep() { echo >> /tmp/.pauses; }; export -f sleep
      for count in 7 2; do
        rm -f attempts
        about "With a COUNT of $count, the output"; "$answer" "$count" ./flaky "$(<job.txt)"; status=$?
        about "With a COUNT of $count, the exit status"; echo "$status"
      done
      about 'The number of pauses'; cat /tmp/.pauses 2>/dev/null | wc -l
    compare: order
    hints:
      - Save `$1` and `shift`. Then `"$@"` is the command with its arguments.
      - "`$?` changes with every command, so store it straight after the attempt."
    solutions:
      - |
        count=$1
        shift
        for ((n = 0; n < count; n++)); do
          "$@" && exit 0
          status=$?
        done
        exit "$status"
      - left=$1; until "${@:2}"; do status=$?; ((--left > 0)) || exit "$status"; done
    wrong:
      - count=$1; shift; for n in $(seq "$count"); do $* && exit 0; status=$?; done; exit $status
      - count=$1; shift; for n in $(seq "$count"); do if "$@"; then exit 0; fi; done; exit $?
    breaks:
      until that succeeds: |
        count=$1
        shift
        for ((n = 0; n < count; n++)); do
          "$@"
          status=$?
        done
        exit "$status"
      at most COUNT times: |
        count=$1
        shift
        for ((n = 0; n <= count; n++)); do
          "$@" && exit 0
          status=$?
        done
        exit "$status"
      without pausing: |
        count=$1
        shift
        for ((n = 0; n < count; n++)); do
          "$@" && exit 0
          status=$?; sleep 1
        done
        exit "$status"
      prints nothing of its own: |
        count=$1
        shift
        for ((n = 0; n < count; n++)); do
          "$@" && exit 0
          status=$?; echo 'trying again'
        done
        exit "$status"
      the last attempt: |
        count=$1
        shift
        for ((n = 0; n < count; n++)); do
          "$@" && exit 0
          status=${status:-$?}
        done
        exit "$status"
    explanation: '`"$@"` passes a command on with every argument intact. An `if` whose test fails has the status 0 itself, so the status of the attempt has to be saved at once.'

  - id: script-numbered-backups
    level: 3
    title: Backups that never overwrite
    prompt: Write a script that copies each file named in its arguments to `NAME.N`, where N is the lowest number from 1 up for which no such file exists. An argument that is not a regular file is skipped. After handling all of them, it exits with 1 if it skipped any, and otherwise with 0. It must leave no other files. What it prints is not checked.
    setup: |
      first=$(word).conf second="$(word) $(word).txt" dir=$(word)
      mkdir "$dir"
      for name in "$first" "$first.1" "$first.2" "$first.4" "$second"; do word > "$name"; done
      printf '%s\n' "$first" "$dir" "$(word)" "$second" > names.txt
    run: |
      mapfile -t names < names.txt
      about 'The exit status when some arguments are skipped'; "$answer" "${names[@]}" >&2; echo $?
      about 'The exit status when none is skipped'; "$answer" "${names[0]}" >&2; echo $?
    compare:
      - order
      - files
    hints:
      - For each file, start at 1 and count up while `NAME.N` exists.
      - Note a failure in a variable and `continue`; exit only at the end.
    solutions:
      - |
        status=0
        for file in "$@"; do
          [ -f "$file" ] || { status=1; continue; }
          n=1
          while [ -e "$file.$n" ]; do n=$((n + 1)); done
          cp -- "$file" "$file.$n"
        done
        exit "$status"
      - |
        save() { if [[ -e $1.$2 ]]; then save "$1" $(($2 + 1)); else cat "$1" > "$1.$2"; fi; }
        for file; do if [[ -f $file ]]; then save "$file" 1; else skipped=1; fi; done
        exit "${skipped:-0}"
    wrong:
      - for f; do [ -f "$f" ] || exit 1; n=1; while [ -e "$f.$n" ]; do ((n++)); done; cp "$f" "$f.$n"; done
      - s=0; n=1; for f; do [ -f "$f" ] || { s=1; continue; }; while [ -e "$f.$n" ]; do ((n++)); done; cp "$f" "$f.$n"; done; exit $s
    breaks:
      copies each file: |
        status=0
        for file in "$@"; do
          [ -f "$file" ] || { status=1; continue; }
          n=1
          while [ -e "$file.$n" ]; do n=$((n + 1)); done
          touch -- "$file.$n"
        done
        exit "$status"
      the lowest number: |
        status=0
        for file in "$@"; do
          [ -f "$file" ] || { status=1; continue; }
          n=$(ls "$file".* 2>/dev/null | wc -l); ((n++))
          while [ -e "$file.$n" ]; do n=$((n + 1)); done
          cp -- "$file" "$file.$n"
        done
        exit "$status"
      from 1 up: |
        status=0
        for file in "$@"; do
          [ -f "$file" ] || { status=1; continue; }
          n=0
          while [ -e "$file.$n" ]; do n=$((n + 1)); done
          cp -- "$file" "$file.$n"
        done
        exit "$status"
      not a regular file: |
        status=0
        for file in "$@"; do
          [ -e "$file" ] || { status=1; continue; }
          n=1
          while [ -e "$file.$n" ]; do n=$((n + 1)); done
          cp -r -- "$file" "$file.$n"
        done
        exit "$status"
      exits with 1 if it skipped any: |
        status=0
        for file in "$@"; do
          [ -f "$file" ] || { status=1; continue; }
          n=1
          while [ -e "$file.$n" ]; do n=$((n + 1)); done
          cp -- "$file" "$file.$n"
        done
        exit 0
      otherwise with 0: |
        status=1
        for file in "$@"; do
          [ -f "$file" ] || { status=1; continue; }
          n=1
          while [ -e "$file.$n" ]; do n=$((n + 1)); done
          cp -- "$file" "$file.$n"
        done
        exit "$status"
      leave no other files: |
        touch backup.log; status=0
        for file in "$@"; do
          [ -f "$file" ] || { status=1; continue; }
          n=1
          while [ -e "$file.$n" ]; do n=$((n + 1)); done
          cp -- "$file" "$file.$n"
        done
        exit "$status"
    explanation: Like `cp` and `rm`, a good script carries on past one bad argument and reports the failure in its final status. State that belongs to one file, such as the counter, must be reset inside the loop.
