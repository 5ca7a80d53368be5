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
