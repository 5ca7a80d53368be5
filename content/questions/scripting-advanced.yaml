objective: scripting-advanced
questions:
  - id: group-versus-subshell-variable
    level: 1
    prompt: What is `x` at the end?
    code: |
      x=start
      { x=braces; }
      ( x=parens )
      echo $x
    right: braces
    wrong:
      - choice: parens
        why: Parentheses run in a subshell, whose variables end with it.
      - choice: start
        why: Braces run in the current shell, so that assignment lasts.
      - choice: (nothing)
        why: Leaving a group or a subshell unsets nothing in the outer shell.
    explanation: Both forms group commands, for instance to redirect them together. Only `( )` works on a copy of the shell, which also keeps a `cd` from lasting.
    proof: prints

  - id: trap-cleanup-on-any-exit
    type: fill
    level: 2
    prompt: Which condition makes the clean-up run when the script ends, whether it reaches its last line or calls `exit 1`?
    code: trap 'rm -f scratch' ___
    right:
      - EXIT
      - "0"
      - exit
    wrong:
      - choice: ERR
        why: That fires when a command fails, and not at a normal end.
      - choice: INT
        why: That fires only on an interrupt, such as Ctrl+C.
    explanation: "`EXIT` is not a real signal, but the shell's own event for ending. Set the trap straight after making the temporary file."
    proof:
      kind: works
      run: "for end in : 'exit 1'; do touch scratch; bash -c \"trap 'rm -f scratch' $choice; $end\"; test -e scratch || echo -n gone.; done"
      output: gone.gone.

  - id: pipefail-rightmost-failure
    level: 2
    prompt: Which status does the pipeline have?
    code: |
      set -o pipefail
      (exit 3) | (exit 2) | true
      echo $?
    right: "2"
    wrong:
      - choice: "0"
        why: That is the answer without `pipefail`, when only the last command counts.
      - choice: "3"
        why: It is the rightmost failure that counts, not the first or the largest.
      - choice: "1"
        why: The failing command's own status is passed on.
    explanation: With `pipefail`, a pipeline has the status of the last command in it that failed. The array `PIPESTATUS` holds them all.
    proof: prints

  - id: errexit-off-in-condition
    level: 3
    prompt: What does this script print?
    code: |
      bash -ec '
        step() { false; echo after; }
        step || echo failed
        echo end' | xargs
    right: after end
    wrong:
      - choice: failed end
        why: "`false` does not end the function here, and the `echo` after it succeeds."
      - choice: (nothing)
        why: That would happen if `step` were called on its own.
      - choice: after failed end
        why: A function's status is that of its last command, which succeeded.
    explanation: "`set -e` is suspended for a command whose status is being tested, by `if`, `while`, `&&` or `||`. That includes everything inside a function called there."
    proof: prints

  - id: syntax-check-without-running
    type: fill
    level: 1
    prompt: Which short option makes Bash look for syntax errors in `purge.sh` without running any of its commands?
    code: bash ___ purge.sh
    right:
      - -n
      - -o noexec
    wrong:
      - choice: -x
        why: That shows each command, and runs it too.
    explanation: "`bash -n` parses the whole script, and catches slips such as a missing `fi`. It cannot see a misspelt command or variable. For unset variables, `set -u` helps at run time."
    proof:
      kind: works
      setup: printf 'touch ran\nif true; then\n' > purge.sh
      check: test ! -e ran && grep -q 'syntax error' <<< "$output"

  - id: wait-returns-job-status
    level: 2
    prompt: Which two statuses are printed?
    code: |
      (exit 7) &
      first=$?
      wait $!
      echo $first $?
    right: 0 7
    wrong:
      - choice: 7 7
        why: Starting a background job succeeds at once, before its result is known.
      - choice: 7 0
        why: The job's status comes from `wait`, not from starting it.
      - choice: 0 0
        why: That is what `wait` with no argument would give.
    explanation: "`$!` is the process ID of the last background job. `wait` with that ID returns the job's status, even if it has already ended."
    proof: prints

  - id: diff-two-command-outputs
    level: 2
    prompt: Which command compares the sorted contents of the files `a` and `b`, without temporary files?
    right: diff <(sort a) <(sort b)
    wrong:
      - choice: diff $(sort a) $(sort b)
        why: That passes the lines themselves as file names.
      - choice: diff >(sort a) >(sort b)
        why: "`>( )` gives a name to write to, which feeds the command's input."
      - choice: sort a | sort b | diff
        why: A pipe gives one input, and `diff` needs two operands.
    explanation: "`<(command)` is replaced by a name such as `/dev/fd/63`, from which the command's output can be read. It suits programs that expect file names."
    proof:
      kind: works
      setup: printf 'x\ny\n' > a; printf 'z\nx\n' > b
      check: grep -qx '< y' <<< "$output" && grep -qx '> z' <<< "$output"
      skip:
        - diff >(sort a) >(sort b)

  - id: mktemp-make-directory
    type: fill
    level: 1
    prompt: Which option makes `mktemp` create a directory in place of a file?
    code: work=$(mktemp ___)
    right:
      - -d
      - --directory
    wrong:
      - choice: -u
        why: That only prints a name, and creates nothing.
    explanation: "`mktemp` creates something with an unpredictable name that only you can use, and prints its path. That is safer than a guessable name such as `/tmp/job.$$`."
    proof:
      kind: works
      check: test -d "$work"

  - id: fifo-writer-waits-for-reader
    level: 2
    prompt: After `mkfifo queue`, the command `echo job > queue` just hangs. Why?
    choices: prose
    right: No process has yet opened the other end for reading.
    wrong:
      - choice: A named pipe has to be written with `>>`.
        why: Appending waits in just the same way.
      - choice: The pipe needs execute permission.
        why: Writing needs only write permission, and a refusal would be an error, not a wait.
      - choice: The pipe's buffer is too small for the text.
        why: The buffer holds many kilobytes, and nothing has been written yet.
    explanation: Opening one end of a named pipe waits until the other end is open too. Run `cat queue` in another terminal, and both commands finish.
    proof:
      kind: claims
      setup: mkfifo queue
      tests:
        for reading: cat queue > got & echo job > queue; wait $!; grep -q job got
        written with: timeout 0.3 sh -c 'echo job >> queue'
        execute permission: chmod +x queue; timeout 0.3 sh -c 'echo job > queue'

  - id: trace-expanded-commands
    level: 1
    prompt: Which command runs `job.sh` and shows each of its commands after the variables have been expanded?
    right: bash -x job.sh
    wrong:
      - choice: bash -v job.sh
        why: That shows lines as they are read, before any expansion.
      - choice: bash -n job.sh
        why: That checks the syntax, and runs nothing.
      - choice: bash -e job.sh
        why: That stops at the first failure, and shows nothing extra.
    explanation: The trace goes to standard error, with a `+` before each command. `set -x` and `set +x` turn it on and off for part of a script.
    proof:
      kind: works
      setup: echo 'n=5; echo $n' > job.sh
      check: grep -q 'echo 5' <<< "$output"

  - id: local-masks-failure
    level: 3
    prompt: Both substitutions fail. What does the function print?
    code: |
      try() {
        local a=$(false); echo -n "$? "
        local b; b=$(false); echo $?
      }
      try
    right: 0 1
    wrong:
      - choice: 1 1
        why: On the first line, the status is that of `local`, which succeeded.
      - choice: 0 0
        why: A bare assignment has the status of its command substitution.
      - choice: 1 0
        why: It is the line that starts `local a=` that hides the failure.
    explanation: "`local`, `export` and `declare` are commands with a status of their own. Declare first and assign separately, or `set -e` will miss the error."
    proof: prints

  - id: trap-replaces-earlier-trap
    level: 2
    prompt: What does this script print as it ends?
    code: |
      bash <<'END' | xargs
      trap 'echo files' EXIT
      trap 'echo lock' EXIT
      echo work
      END
    right: work lock
    wrong:
      - choice: work files lock
        why: Traps do not pile up. The second replaces the first.
      - choice: work files
        why: It is the latest trap that counts.
      - choice: files lock work
        why: "`trap` only stores a command, to be run later."
    explanation: A shell keeps one trap for each signal or event. For several clean-up steps, put them in one function and trap that.
    proof: prints
