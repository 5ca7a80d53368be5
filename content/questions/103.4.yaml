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
        why: "GNU `grep` makes such a check, though too late to save the data. `sort` just reads the file, which is empty by then."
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

  - id: stderr-descriptor-number
    type: fill
    level: 1
    prompt: Which file descriptor number is standard error?
    right: "2"
    wrong:
      - choice: "1"
        why: That is standard output.
    explanation: "Every process starts with three streams: 0 for input, 1 for output and 2 for errors. A number just before `>` says which one to redirect."
    proof:
      kind: works
      run: eval "ls missing $choice>errors"
      check: grep missing errors

  - id: overwrite-then-append
    level: 1
    prompt: What does this print?
    code: |
      echo a > f
      echo b > f
      echo c >> f
      xargs < f
    right: b c
    wrong:
      - choice: a b c
        why: The second `>` empties the file, so `a` is lost.
      - choice: c
        why: "`>>` keeps what is there."
      - choice: c b
        why: "`>>` adds at the end, not at the start."
    explanation: "`>` starts the file afresh and `>>` adds to its end. Both create the file if it is missing."
    proof: prints

  - id: hide-errors-keep-results
    level: 1
    prompt: "`./scan` prints results and many error messages. Which command shows the results alone?"
    right: ./scan 2>/dev/null
    wrong:
      - choice: ./scan >/dev/null
        why: That throws the results away and shows the errors.
      - choice: ./scan &>/dev/null
        why: That throws both streams away.
      - choice: ./scan 2 >/dev/null
        why: With a space, `2` is an argument, and it is the output that is redirected.
    explanation: Errors travel on stream 2, apart from the results. `/dev/null` discards whatever is written to it.
    proof:
      kind: works
      setup: printf '#!/bin/sh\necho found\necho denied >&2\n' > scan; chmod +x scan
      output: found

  - id: pipe-leaves-errors-out
    level: 2
    prompt: There is no file called `missing`. What does `count` hold afterwards?
    code: ls missing | wc -l > count
    right: "0"
    wrong:
      - choice: "1"
        why: The error message is on stream 2, which does not enter the pipe.
      - choice: "2"
        why: That is the exit status of `ls`, which `wc` never sees.
      - choice: (nothing)
        why: "`wc` runs whether or not `ls` succeeds, and prints a count even of no input."
    explanation: A pipe joins one command's standard output to the next one's input. Write `2>&1` before the pipe to send errors along too.
    proof:
      kind: works
      setup: eval "$code" 2>/dev/null || true
      run: '[ "$(cat count)" = "$choice" ]'
      check: "[ $status = 0 ]"

  - id: pipe-only-the-errors
    level: 3
    prompt: Which command passes only the error messages of `./job` to `wc`, and discards its normal output?
    right: ./job 2>&1 >/dev/null | wc -l
    wrong:
      - choice: ./job >/dev/null 2>&1 | wc -l
        why: Stream 2 copies stream 1 after it has moved, so both are discarded.
      - choice: ./job 2>/dev/null 1>&2 | wc -l
        why: Both streams end up in `/dev/null`.
      - choice: ./job >/dev/null | wc -l 2>&1
        why: That redirects the errors of `wc`, not those of `./job`.
    explanation: The pipe is connected first. Then `2>&1` points the errors at the pipe, and `>/dev/null` moves only the output away.
    proof:
      kind: works
      setup: printf '#!/bin/sh\necho ok\necho bad >&2\necho worse >&2\n' > job; chmod +x job
      output: "2"

  - id: echo-to-standard-error
    level: 2
    prompt: Which command writes its message to standard error?
    right: echo failed >&2
    wrong:
      - choice: echo failed 2>&1
        why: That sends errors to the output, which is the other way round.
      - choice: echo failed >2
        why: Without the `&`, this creates a file called `2`.
      - choice: echo failed 2>err
        why: This redirects stream 2, but `echo` still writes to stream 1.
    explanation: "`>&2` is short for `1>&2`: make the output go where the errors go. The message then stays out of pipes and captured results."
    proof:
      kind: works
      run: '{ eval "$choice"; } 2>&1 >/dev/null'
      output: failed

  - id: append-both-streams
    type: multiple
    level: 3
    prompt: In Bash, which commands add both the output and the errors of `./sync` to the end of `log`, keeping what is there?
    right:
      - ./sync >>log 2>&1
      - ./sync &>>log
    wrong:
      - choice: ./sync >>&log
        why: There is no such operator, and Bash reports a syntax error.
      - choice: ./sync &>log
        why: That takes both streams, but empties the file first.
      - choice: ./sync 2>&1 >>log
        why: The errors are pointed at the screen before the output moves.
    explanation: "`>>log 2>&1` works in any POSIX shell. Bash shortens it to `&>>log`."
    proof:
      kind: works
      setup: printf '#!/bin/sh\necho sent\necho lost >&2\n' > sync; chmod +x sync; echo old > log
      run: bash -c "$choice"
      check: "[ \"$(xargs < log)\" = 'old sent lost' ]"

  - id: feed-file-to-tr
    type: fill
    level: 1
    prompt: "`tr` takes no file names. Which operator makes the file `memo` its standard input?"
    code: tr a-z A-Z ___ memo
    right:
      - <
      - 0<
      - <>
    wrong:
      - choice: <<<
        why: That feeds it the word `memo`, not the file.
    explanation: With `<`, the shell opens the file and hands it to the command as stream 0. The command never learns the file's name.
    proof:
      kind: works
      setup: echo hello > memo
      output: HELLO

  - id: here-string-is-text
    level: 2
    prompt: The file `colours` has five lines. What does this print?
    code: wc -l <<< colours
    right: "1"
    wrong:
      - choice: "5"
        why: Reading the file takes a single `<`.
      - choice: 5 colours
        why: That is the output of `wc -l colours`.
      - choice: "0"
        why: Bash adds a newline to a here-string, so there is one whole line.
    explanation: "`<<<` makes the word after it the command's input, with a newline added. It does not open any file."
    proof:
      kind: prints
      setup: seq 5 > colours

  - id: here-document-feeds-sort
    level: 2
    prompt: What does this print?
    code: |
      sort <<STOP | xargs
      pear
      apple
      STOP
    right: apple pear
    wrong:
      - choice: STOP apple pear
        why: The closing word marks the end, and is not part of the input.
      - choice: pear apple
        why: The lines go to `sort` first, and only its output goes down the pipe.
      - choice: "bash: STOP: No such file or directory"
        why: "`<` would look for a file. After `<<` the word is only a marker."
    explanation: A here-document feeds the following lines to a command, up to a line that holds only the marker. Any word will do as the marker.
    proof: prints

  - id: see-and-save-output
    type: fill
    level: 1
    prompt: Which command shows its input on the screen and also saves it in the file? Give the command alone.
    code: uname | ___ system.txt
    right: tee
    explanation: "`tee` copies its input to standard output and to each file that it is given. It can stand at the end of a pipeline or in the middle."
    proof:
      kind: works
      output: Linux
      check: grep Linux system.txt

  - id: tee-snapshot-mid-pipeline
    level: 2
    prompt: What does this print?
    code: |
      seq 5 | tee copy | tail -n 2 > last
      echo $(wc -l < copy) $(wc -l < last)
    right: 5 2
    wrong:
      - choice: 2 2
        why: "`tee` saves what reaches it, before `tail` has dropped anything."
      - choice: 5 0
        why: "`tee` passes the lines on as well as saving them."
      - choice: 5 5
        why: "`last` gets the output of `tail`, which is two lines."
    explanation: In the middle of a pipeline, `tee` records the data at that point and leaves the flow unchanged. That helps to find the stage that goes wrong.
    proof: prints

  - id: sudo-tee-protected-file
    level: 3
    prompt: You are an ordinary user with full sudo rights. Only root may write to `/etc/motd`. Which command writes the text to it?
    right: echo Welcome | sudo tee /etc/motd
    wrong:
      - choice: sudo echo Welcome > /etc/motd
        why: Your own shell opens the file, before `sudo` has even started.
      - choice: sudo echo Welcome | tee /etc/motd
        why: Only `echo` runs as root, and it is `tee` that needs the right.
      - choice: echo Welcome | sudo cat > /etc/motd
        why: The redirection is still done by your own shell.
    explanation: "`sudo` raises the command, never the redirections around it. With `tee`, the file is opened by the program that runs as root."
    proof:
      kind: works
      root: true
      setup: |
        echo old > /etc/motd
        echo 'learner ALL=(ALL) NOPASSWD:ALL' > /etc/sudoers.d/learner
      run: runuser -u learner -- bash -c "$choice"
      check: grep Welcome /etc/motd

  - id: xargs-two-at-a-time
    level: 2
    prompt: What does this print?
    code: echo a b c d e | xargs -n 2 echo | wc -l
    right: "3"
    wrong:
      - choice: "2"
        why: The leftover `e` is not dropped. It gets a run of its own.
      - choice: "1"
        why: That is the result without `-n`, when all five fit in one command.
      - choice: "5"
        why: One run for each word takes `-n 1`.
    explanation: "`xargs` turns its input into arguments. `-n 2` allows at most two for each run, so `echo` runs with `a b`, `c d` and `e`."
    proof: prints

  - id: pipe-names-into-rm
    level: 1
    prompt: "`list` holds the names of two existing files. Why does this remove neither?"
    code: cat list | rm
    choices: prose
    right: "`rm` takes names only as arguments, not as input."
    wrong:
      - choice: "`rm` needs `-f` when it is in a pipeline."
        why: "`-f` would only silence the complaint about a missing operand."
      - choice: The names must be on a single line.
        why: "`rm` does not read names from its input in any layout."
      - choice: "`rm` needs `-` to read standard input."
        why: Many filters follow that custom, but to `rm` a dash is a file name.
    explanation: A pipe supplies input, not arguments. `xargs rm < list` bridges the gap by building a command line from the input.
    proof:
      kind: claims
      setup: touch a b; printf 'a\nb\n' > list
      tests:
        only as arguments: "[ -e a ] && xargs rm < list && [ ! -e a ]"
        in a pipeline: cat list | rm -f; [ ! -e a ]
        single line: echo a b | rm
        read standard input: cat list | rm -

  - id: xargs-null-separated
    type: fill
    level: 2
    prompt: Some of the names contain spaces. Which option makes `xargs` read what `-print0` writes?
    code: find . -name '*.tmp' -print0 | xargs ___ rm
    right:
      - "-0"
      - --null
      - -d '\0'
    explanation: By default `xargs` splits at blanks and newlines, and treats quotes specially. A null byte cannot occur in a file name, so it is a safe separator.
    proof:
      kind: works
      setup: touch 'a b.tmp' 'c d.tmp'
      check: "[[ ! -e 'a b.tmp' && ! -e 'c d.tmp' ]]"

  - id: xargs-placeholder-per-line
    level: 2
    prompt: What does this print?
    code: printf 'a b\nc\n' | xargs -I{} echo '<{}>' | paste -sd' '
    right: <a b> <c>
    wrong:
      - choice: <a> <b> <c>
        why: With `-I`, only newlines separate items, so `a b` stays whole.
      - choice: <a b c>
        why: "`-I` runs the command once for each line."
      - choice: <{}> a b c
        why: The quotes are for the shell. `xargs` still finds and replaces `{}`.
    explanation: "`-I` names a placeholder that is replaced by one line of input. Use it when the item must go somewhere other than the end of the command."
    proof: prints

  - id: xargs-runs-on-empty-input
    level: 3
    prompt: What does this print with GNU xargs?
    code: true | xargs echo found
    right: found
    wrong:
      - choice: (nothing)
        why: That takes `-r`, or `--no-run-if-empty`.
      - choice: found true
        why: The pipe carries what `true` prints, which is nothing, not its name.
      - choice: found 0
        why: An exit status does not travel through a pipe.
    explanation: GNU `xargs` runs the command once even when there is no input. Add `-r` when a run without arguments would fail or do harm.
    proof: prints

  - id: output-as-arguments
    type: multiple
    level: 2
    prompt: The file `latest` holds one word, `report.txt`. Which commands print the contents of `report.txt`?
    right:
      - cat $(cat latest)
      - xargs cat < latest
    wrong:
      - choice: cat latest | cat
        why: The second `cat` copies its input, which is just the name.
      - choice: cat < latest
        why: This prints the name that `latest` holds.
    explanation: To use text as a file name, it must become an argument. Command substitution and `xargs` both do that, while pipes and `<` only supply input.
    proof:
      kind: works
      setup: echo report.txt > latest; echo totals > report.txt
      output: totals

  - id: noclobber-override-operator
    type: fill
    level: 3
    prompt: After `set -o noclobber`, Bash refuses to let `>` overwrite a file. Which operator overwrites it all the same?
    code: echo new ___ config
    right:
      - ">|"
      - 1>|
    wrong:
      - choice: ">>"
        why: That is allowed, but it appends and leaves the old text.
    explanation: "`noclobber` guards existing files against a careless `>`. `>|` overrides it for one redirection."
    proof:
      kind: works
      setup: echo 'older text' > config; set -o noclobber
      run: echo new ___ config; set +o noclobber
      check: '[ "$(cat config)" = new ]'

  - id: redirection-beats-pipe
    level: 3
    prompt: What does this print?
    code: echo hello > saved | wc -c
    right: "0"
    wrong:
      - choice: "6"
        why: The output can go to only one place, and the redirection sends it to `saved`.
      - choice: "5"
        why: None of the text reaches `wc`, with or without its newline.
      - choice: 6 saved
        why: "`wc` reads the pipe, and knows nothing of the file."
    explanation: Bash connects the pipe first and applies redirections afterwards, so the file wins and the pipe stays empty. To feed both, use `tee`.
    proof: prints
