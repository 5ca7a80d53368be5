objective: 103.4
questions:
  - id: both-streams-to-one-file
    level: 2
    prompt: Which command puts both the output and the error messages of `./build` into `log`?
    right: ./build >log 2>&1
    wrong:
      - choice: ./build 2>&1 >log
        why: Errors are pointed at where the output goes at that moment, the screen. Only then does the output move to `log`.
      - choice: ./build >log 2>1
        why: Without the `&`, `1` is a file name, and the errors go into a new file called `1`.
      - choice: ./build | tee -a log
        why: A pipe carries standard output alone, so the errors never reach `tee`.
    explanation: Redirections are applied from left to right, and `2>&1` copies the destination that stream 1 has just then. So move stream 1 first. In Bash, `&>log` does both at once.
    proof:
      kind: works
      setup: printf '#!/bin/sh\necho made\necho failed >&2\n' > build && chmod +x build
      check: grep -q made log && grep -q failed log

  - id: redirect-onto-own-input
    level: 3
    prompt: What does this print?
    code: |
      printf '%s\n' c a b > list
      sort list > list
      wc -l < list
    right: "0"
    wrong:
      - choice: "3"
        why: "`sort` never sees the three lines. They are gone before it starts."
      - choice: "6"
        why: "`>` replaces a file's contents. It is `>>` that adds to the end."
      - choice: "sort: list: input file is output file"
        why: "`cat` and `grep` make such a check. `sort` just reads the file, which is empty by then."
    explanation: The shell opens and empties the file after `>` before it starts the command. To sort a file in place, use `sort -o list list`.
    proof: prints

  - id: tee-append-option
    type: fill
    level: 1
    prompt: Which option makes `tee` add to the end of `deploy.log`, keeping what is there?
    code: echo done | tee ___ deploy.log
    right: [-a, --append]
    wrong:
      - choice: -i
        why: That makes `tee` ignore interrupts. It still empties the file first.
    explanation: "`tee` copies its input to the screen and to each file, and like `>` it starts by emptying the file. With `-a` it behaves like `>>`."
    proof:
      kind: works
      setup: echo started > deploy.log
      check: '[ "$(xargs < deploy.log)" = "started done" ]'
