objective: 105.2
questions:
  - id: count-lost-in-pipeline
    level: 3
    prompt: What does this print in Bash?
    code: |
      n=0
      seq 3 | while read -r line; do n=$((n + 1)); done
      echo $n
    right: "0"
    wrong:
      - choice: "3"
        why: The loop does count to 3, but in a copy of `n` that ends with the pipeline.
      - choice: "1"
        why: The loop goes round three times, and none of its changes reach the outer shell.
      - choice: "6"
        why: That is the sum of the lines. The loop adds 1 each time, and only to its own copy of `n`.
    explanation: Bash runs each part of a pipeline in a subshell, so variables set there are lost. Feed the loop with a redirection instead, as in `done < <(seq 3)`.
    proof: prints
