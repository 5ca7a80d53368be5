objective: scripting-advanced
challenges:
  - id: status-of-each-stage
    level: 2
    title: Which stage failed?
    prompt: Run the pipeline `./fetch | ./clean | ./store` once, letting its output through. Then print one more line with the exit statuses of the three programs, in that order, separated by spaces.
    setup: |
      printf '#!/bin/sh\necho >> /tmp/.runs\necho %s\nexit %s\n' "$(word)" "$(number 1 40)" > fetch
      printf '#!/bin/sh\ntr a-z A-Z\nexit %s\n' "$(number 41 80)" > clean
      printf '#!/bin/sh\ncat\nexit %s\n' "$(pick 0 0 3)" > store
      chmod +x fetch clean store
    compare: order
    inspect: about 'The number of times that ./fetch ran'; cat /tmp/.runs 2>/dev/null | wc -l
    hints:
      - "`$?` is the status of the last stage only. Bash keeps them all in an array."
      - "Read all of `PIPESTATUS` in one go: the next command replaces it."
    solutions:
      - ./fetch | ./clean | ./store; echo "${PIPESTATUS[@]}"
      - '{ ./fetch; echo $? > /tmp/1; } | { ./clean; echo $? > /tmp/2; } | ./store; last=$?; echo "$(</tmp/1) $(</tmp/2) $last"'
    wrong:
      - set -o pipefail; ./fetch | ./clean | ./store; echo $?
      - ./fetch | ./clean | ./store; a=${PIPESTATUS[0]}; b=${PIPESTATUS[1]}; c=${PIPESTATUS[2]}; echo "$a $b $c"
    breaks:
      once: ./fetch | ./clean | ./store; ./fetch | ./clean | ./store > /dev/null; echo "${PIPESTATUS[@]}"
      letting its output through: ./fetch | ./clean | ./store > /dev/null; echo "${PIPESTATUS[@]}"
      in that order: ./fetch | ./clean | ./store; echo "${PIPESTATUS[2]} ${PIPESTATUS[1]} ${PIPESTATUS[0]}"
      separated by spaces: ./fetch | ./clean | ./store; echo "${PIPESTATUS[@]}" | tr ' ' ,
    explanation: A pipeline's status is that of its last command, or with `pipefail` that of the last one to fail. `PIPESTATUS` has every one, until any other command runs, even an assignment.

  - id: clean-up-with-a-trap
    level: 3
    title: Always clean up
    prompt: "Write a script that makes a new temporary directory in `$TMPDIR`, and runs `./build DIRECTORY` in the foreground. The directory and its contents must be gone when the script ends, and the script must exit with the status of `build`. In a second run your script gets SIGTERM during the build: it must clean up then too, with any status."
    setup: |
      mkdir -p scratch/someone-else
      cat > build <<SCRIPT
      #!/bin/bash
      [[ -d \$1 && \$1 == "\$TMPDIR"/?* ]] && touch "\$1/part.o" && echo 'built $(word)'
      if [ -n "\$INTERRUPT" ]; then kill -TERM "\$(<script.pid)"; fi
      exit $(number 3 60)
      SCRIPT
      chmod +x build
    run: |
      export TMPDIR=$PWD/scratch
      about 'The output of the build'; "$answer"; status=$?
      about 'The exit status'; echo "$status"
      about 'After a normal run, the list of what is in $TMPDIR'; ls -A scratch
      about 'The output of the build that gets SIGTERM'; (echo "$BASHPID" > script.pid; INTERRUPT=yes exec "$answer")
      about 'After SIGTERM, the list of what is in $TMPDIR'; ls -A scratch
    compare: order
    hints:
      - "`mktemp -d` makes a directory in `$TMPDIR` and prints its path."
      - In Bash, a trap on `EXIT` also runs when SIGTERM ends the script.
    solutions:
      - |
        dir=$(mktemp -d) || exit
        trap 'rm -rf "$dir"' EXIT
        ./build "$dir"
      - |
        dir=$TMPDIR/build.$$
        mkdir "$dir" || exit
        finish() { rm -r "$dir"; exit "$1"; }
        trap 'finish 143' TERM
        ./build "$dir"
        finish $?
    wrong:
      - dir=$(mktemp -d); ./build "$dir"; status=$?; rm -rf "$dir"; exit $status
      - dir=$(mktemp -d); trap 'rmdir "$dir"' EXIT; ./build "$dir"
    breaks:
      a new temporary directory: |
        dir=$(echo "$TMPDIR"/*) || exit
        trap 'rm -rf "$dir"' EXIT
        ./build "$dir"
      in $TMPDIR: |
        dir=$(mktemp -d -p /tmp) || exit
        trap 'rm -rf "$dir"' EXIT
        ./build "$dir"
      must be gone when the script ends: |
        dir=$(mktemp -d) || exit
        trap 'rm -rf "$dir"' TERM
        ./build "$dir"
      the status of build: |
        dir=$(mktemp -d) || exit
        trap 'rm -rf "$dir"' EXIT
        ./build "$dir"
        exit 0
    explanation: A clean-up on the last line is skipped whenever the script ends early. A trap on `EXIT`, set as soon as there is something to remove, runs however it ends (short of SIGKILL) and leaves the exit status alone.

  - id: parallel-jobs-and-statuses
    level: 3
    title: Run jobs side by side
    prompt: "Run all the programs in `jobs` at the same time: each waits for the others to start, so one that is run alone never ends. When they have ended, print `NAME STATUS` for each, with its file name (without `jobs/`) and its exit status, in any order. The programs print nothing."
    setup: |
      mkdir jobs started
      for status in 0 "$(number 1 40)" "$(number 41 90)"; do
        cat > "jobs/$(word)" <<SCRIPT
      #!/bin/bash
      : > "$PWD/started/\${0##*/}"
      until set -- "$PWD"/started/*; ((\$# == 3)); do sleep 0.1; done
      exit $status
      SCRIPT
      done
      chmod +x jobs/*
    hints:
      - After `command &`, `$!` is its process ID. Start them all before you wait for any.
      - "`wait PID` returns that job's status, while a bare `wait` returns 0."
    solutions:
      - |
        declare -A pid
        for job in jobs/*; do "$job" & pid[${job#jobs/}]=$!; done
        for name in "${!pid[@]}"; do wait "${pid[$name]}"; echo "$name $?"; done
      - for job in jobs/*; do { "$job"; echo "${job##*/} $?"; } & done; wait
    wrong:
      - for job in jobs/*; do "$job" & echo "${job##*/} $?"; done; wait
      - for job in jobs/*; do "$job" & done; wait; for job in jobs/*; do echo "${job##*/} $?"; done
    breaks:
      at the same time: for job in jobs/*; do timeout 0.1 "$job"; echo "${job##*/} $?"; done
      for each: for job in jobs/*; do { "$job"; status=$?; ((status)) && echo "${job##*/} $status"; } & done; wait
      without jobs/: for job in jobs/*; do { "$job"; echo "$job $?"; } & done; wait
    explanation: "`&` succeeds at once, whatever becomes of the job. Its real status comes from `wait PID`, even if it ended earlier. Or put the reporting in the background too, in a group with the job."
