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

  - id: seq-step-in-the-middle
    level: 1
    prompt: Which numbers does this print?
    code: seq 2 3 10 | xargs
    right: 2 5 8
    wrong:
      - choice: 2 3 10
        why: The arguments describe a range, and are not the list itself.
      - choice: 2 5 8 10
        why: The last argument is a limit, printed only if a step lands on it.
      - choice: 3 5 7 9
        why: The start comes first, and the step second.
    explanation: With three arguments, `seq` takes the first value, the step and the limit. With two the step is 1, and with one it also starts from 1.
    proof: prints

  - id: if-closing-word
    type: fill
    level: 1
    prompt: Which word completes this script?
    code: |
      if [ -d /etc ]; then
        echo present
      ___
    right: fi
    wrong:
      - choice: done
        why: That closes a loop.
    explanation: An `if` ends with its own name backwards, as `case` ends with `esac`. Loops run from `do` to `done`.
    proof:
      kind: works
      output: present

  - id: if-second-condition-word
    type: fill
    level: 1
    prompt: Which single keyword introduces the second condition?
    code: |
      n=0
      if [ $n -gt 0 ]; then echo positive
      ___ [ $n -eq 0 ]; then echo zero
      else echo negative
      fi
    right: elif
    wrong:
      - choice: elseif
        why: That is PHP's spelling. The shell does not know it.
    explanation: "`elif` tries another condition when those before it have failed. However many there are, one `fi` closes them all."
    proof:
      kind: works
      output: zero

  - id: shebang-first-line
    level: 1
    prompt: Which first line makes the kernel hand an executable script to Bash?
    right: "#!/bin/bash"
    wrong:
      - choice: "!#/bin/bash"
        why: The two characters are the wrong way round.
      - choice: "#/bin/bash"
        why: Without the `!`, it is an ordinary comment.
      - choice: "#!bash"
        why: The kernel does not search `PATH` for the interpreter.
    explanation: The first two bytes must be `#!`, followed by the interpreter's path. To have `PATH` searched, write `#!/usr/bin/env bash`.
    proof:
      kind: works
      run: printf '%s\necho ${BASH_VERSION:+in-bash}\n' "$choice" > s; chmod +x s; dash -c ./s
      output: in-bash

  - id: status-of-last-command
    type: fill
    level: 1
    prompt: Which special parameter holds the exit status of the command that has just finished? Include the `$`.
    right:
      - $?
      - ${?}
    wrong:
      - choice: $!
        why: That is the process ID of the last background job.
    explanation: A status of 0 means success, and anything else some kind of failure. Every command replaces `$?`, so save it at once if you need it later.
    proof:
      kind: works
      run: (exit 42); echo ___
      output: "42"

  - id: count-script-arguments
    level: 1
    prompt: The script `args` holds the line `echo $#`. What does this print?
    code: bash args one "two three" ""
    right: "3"
    wrong:
      - choice: "2"
        why: A quoted empty string is still an argument.
      - choice: "4"
        why: The quotes keep `two three` together, and the script's name is not counted.
      - choice: args
        why: The script's name is in `$0`.
    explanation: "`$#` is the number of arguments, from `$1` on. Quoting decides where one ends and the next begins."
    proof:
      kind: prints
      setup: echo 'echo $#' > args

  - id: test-file-not-empty
    type: fill
    level: 2
    prompt: Which operator of `test` is true only if the file exists and has something in it?
    code: test ___ errors.log && echo 'look at the log'
    right: -s
    wrong:
      - choice: -f
        why: That is true of any regular file, even an empty one.
      - choice: -n
        why: That tests the string `errors.log`, not the file.
    explanation: "`-s` asks whether the size is above zero. `-e` asks only whether the name exists, `-f` whether it is a regular file and `-d` whether it is a directory."
    proof:
      kind: works
      setup: echo oops > errors.log; touch empty
      check: '[ -n "$output" ] && ! test "$choice" empty'

  - id: test-greater-than-redirects
    level: 3
    prompt: In an empty directory that you can write to, what does this do?
    code: if [ 3 > 20 ]; then echo bigger; fi
    choices: prose
    right: It prints `bigger`, and creates a file called `20`.
    wrong:
      - choice: It prints nothing, as 3 is less than 20.
        why: A numeric comparison needs `-gt`.
      - choice: It prints `bigger`, and creates no file.
        why: That would be a comparison of text, which takes `\>` or `[[ ]]`.
      - choice: It fails with a syntax error.
        why: It is valid, which is what makes the mistake hard to see.
    explanation: "`[` is an ordinary command, so `> 20` redirects its output. What remains is `[ 3 ]`, which is true because the string is not empty."
    proof:
      kind: claims
      tests:
        called `20`: test -f 20 && [ "$output" = bigger ]
        prints nothing: '[ -z "$output" ]'
        creates no file: test ! -e 20
        syntax error: '[ "$status" != 0 ]'

  - id: test-numbers-versus-strings
    level: 2
    prompt: Which two words come out?
    code: |
      a=07 b=7
      [ "$a" = "$b" ] && echo -n 'yes ' || echo -n 'no '
      [ "$a" -eq "$b" ] && echo yes || echo no
    right: no yes
    wrong:
      - choice: yes yes
        why: "`=` compares characters, and the leading zero is one."
      - choice: no no
        why: "`-eq` reads both sides as integers, and both are seven."
      - choice: yes no
        why: "It is the other way round: `=` is for strings and `-eq` for numbers."
    explanation: "`test` has two families of comparison. `=` and `!=` are for text, while `-eq`, `-ne`, `-lt`, `-le`, `-gt` and `-ge` are for integers."
    proof: prints

  - id: bracket-needs-spaces
    level: 2
    prompt: Which condition is true when `answer` is `yes`, and false when it is `no`?
    right: '[ "$answer" = yes ]'
    wrong:
      - choice: '["$answer" = yes]'
        why: The shell looks for a command called `[yes`.
      - choice: '[ "$answer"=yes ]'
        why: That is one string, and any string that is not empty is true.
      - choice: '[ "$answer" -eq yes ]'
        why: "`-eq` wants integers, and reports an error."
    explanation: "`[` is the command `test` under another name. Each operand, each operator and the closing bracket must be a separate argument."
    proof:
      kind: works
      run: for answer in yes no; do ___ && echo $answer; done 2>/dev/null
      output: yes

  - id: read-last-takes-rest
    level: 2
    prompt: What does `read` leave in the two variables?
    code: |
      read -r first second <<< 'to be or not'
      echo "$first/$second"
    right: to/be or not
    wrong:
      - choice: to/be
        why: Extra words are not dropped.
      - choice: to be or/not
        why: The leftovers go to the last variable, not the first.
      - choice: to be or not/
        why: With two names, the line is split.
    explanation: "`read` gives one word to each name, and all that is left to the last. To discard the rest, add a spare name such as `_`."
    proof: prints

  - id: read-default-variable
    type: fill
    level: 2
    prompt: "`read` is given no variable name. In which variable does Bash put the line? Give the name alone."
    right:
      - REPLY
      - $REPLY
    explanation: With no names, `read` stores the whole line in `REPLY`, with its leading and trailing spaces. `read -p 'Go on? '` shows a prompt first.
    proof:
      kind: works
      run: read <<< typed; name=${choice#$}; echo "${!name}"
      output: typed

  - id: for-over-quoted-list
    level: 2
    prompt: How many lines does the loop print?
    code: |
      pets='cat dog'
      for p in $pets "$pets" fish; do
        echo "$p"
      done | wc -l
    right: "4"
    wrong:
      - choice: "3"
        why: The unquoted `$pets` is split into two words.
      - choice: "5"
        why: The quoted `"$pets"` stays one word.
      - choice: "1"
        why: "`for` goes round once for each word, not once for the list."
    explanation: "`for` runs once for each word left after expansion. Here those are `cat`, `dog`, `cat dog` and `fish`."
    proof: prints

  - id: while-doubling-stops
    level: 1
    prompt: What is `n` when the loop has ended?
    code: |
      n=1
      while [ $n -lt 8 ]; do
        n=$((n * 2))
      done
      echo $n
    right: "8"
    wrong:
      - choice: "4"
        why: 4 is less than 8, so the body runs once more.
      - choice: "16"
        why: That would be the result with `-le`.
      - choice: "7"
        why: "`n` doubles each time, and never takes that value."
    explanation: "`while` tests before each round, and stops as soon as the test fails. So the final value is the first one that did not pass."
    proof: prints

  - id: exec-never-returns
    level: 2
    prompt: What does this child shell print?
    code: bash -c 'echo one; exec echo two; echo three' | xargs
    right: one two
    wrong:
      - choice: one two three
        why: After `exec` there is no shell left to run the last command.
      - choice: one three
        why: The program that `exec` starts keeps the same output.
      - choice: one
        why: "`exec` does run its command, in place of the shell."
    explanation: "`exec` replaces the shell with a program, in the same process. Wrapper scripts end with it, so that no idle shell stays behind."
    proof: prints

  - id: exec-redirect-rest-of-script
    level: 3
    prompt: Which line, near the top of a script, sends the standard output of all later commands to `run.log`?
    right: exec > run.log
    wrong:
      - choice: "> run.log"
        why: That empties the file, and the redirection ends with that line.
      - choice: exec run.log
        why: That tries to run the file as a program.
      - choice: exec < run.log
        why: That makes it the script's input.
    explanation: With redirections and no command, `exec` does not replace the shell. It changes the shell's own streams, which every later command inherits.
    proof:
      kind: works
      run: printf '%s\necho later\n' "$choice" > s; bash s
      check: grep -q later run.log

  - id: and-or-is-not-if-else
    level: 3
    prompt: What does this chain print?
    code: "{ true && { echo A; false; } || echo B; } | xargs"
    right: A B
    wrong:
      - choice: A
        why: "`||` looks at the last command that ran, and that was `false`."
      - choice: B
        why: "`true` succeeded, so the group after `&&` ran."
      - choice: (nothing)
        why: A failure does not stop the line, or undo earlier output.
    explanation: In `a && b || c`, `c` runs if either `a` or `b` fails. When you mean one branch or the other, write `if` and `else`.
    proof: prints

  - id: run-only-after-failure
    type: fill
    level: 1
    prompt: Which operator runs the `echo` only when `cd` fails?
    code: cd reports ___ echo 'no such folder'
    right: "||"
    wrong:
      - choice: "&&"
        why: That runs it only when `cd` succeeds.
      - choice: ;
        why: That runs it in either case.
    explanation: "`||` runs its right side when the left side's status is not 0. `cd dir || exit` keeps a script from going on in the wrong place."
    proof:
      kind: works
      setup: mkdir there
      run: for d in missing there; do bash -c "cd $d $choice echo $d" 2>/dev/null; done
      output: missing

  - id: capture-output-in-variable
    level: 1
    prompt: Which line stores the output of `uname` in the variable `system`?
    right: system=$(uname)
    wrong:
      - choice: system=${uname}
        why: Braces expand a variable called `uname`.
      - choice: system=$((uname))
        why: Double parentheses do arithmetic, and give 0 here.
      - choice: system = $(uname)
        why: With spaces, the shell runs a command called `system`.
    explanation: "`$(command)` is replaced by what the command prints, less any newlines at the end. Backticks do the same, but are harder to nest."
    proof:
      kind: works
      check: '[ "$system" = Linux ]'

  - id: script-needs-read-and-execute
    type: multiple
    level: 2
    prompt: You own `hello.sh`, which starts with `#!/bin/bash` and has mode 644. It is in the current directory, which is not in `PATH`. Which commands run it?
    right:
      - bash hello.sh
      - chmod u+x hello.sh; ./hello.sh
    wrong:
      - choice: ./hello.sh
        why: Running it by its path needs execute permission.
      - choice: chmod u+x hello.sh; hello.sh
        why: A name with no slash is looked for only in `PATH`.
    explanation: Handing a script to `bash` needs only read permission. To run it as a command, it must be executable, and either be named by a path or be in a directory in `PATH`.
    proof:
      kind: works
      setup: printf '#!/bin/bash\necho hello\n' > hello.sh
      output: hello

  - id: setuid-ignored-on-script
    level: 3
    prompt: Root owns this script, and has made it set-user-ID, mode 4755, on a filesystem mounted without `nosuid`. What does it print when the user `learner` runs it on Linux?
    listing: |
      #!/bin/bash -p
      id -un
    right: learner
    wrong:
      - choice: root
        why: That would hold for a compiled program, but not for a script.
      - choice: Permission denied
        why: Mode 4755 lets everyone read and run it.
      - choice: nobody
        why: The bit is ignored, and no other account comes into it.
    explanation: Linux ignores the set-user-ID and set-group-ID bits on scripts, as they are too easy to exploit. To let users run one as root, write a `sudo` rule for it.
    proof: none

  - id: mail-root-on-failure
    level: 2
    prompt: A script should mail root only when `./backup` fails. Which line does that?
    right: ./backup || echo failed | mail -s backup root
    wrong:
      - choice: ./backup && echo failed | mail -s backup root
        why: That sends the message after a success.
      - choice: ./backup; echo failed | mail -s backup root
        why: That sends it every time.
      - choice: ./backup || echo failed > mail -s backup root
        why: That writes to a file called `mail`, and sends nothing.
    explanation: A pipe binds more tightly than `||`, so the whole `echo | mail` runs only after a failure. `mail` reads the body from its input, and `-s` gives the subject.
    proof:
      kind: works
      setup: printf '#!/bin/sh\nexit $RESULT\n' > backup; chmod +x backup; mail() { cat >/dev/null; echo "$3 told of $RESULT"; }
      run: for r in 0 1; do export RESULT=$r; ___; done
      output: root told of 1

  - id: if-tests-a-command
    level: 2
    prompt: Which condition prints `known` only when the file `hosts` contains `db1`, and prints nothing else?
    code: if ___; then echo known; fi
    right: grep -q db1 hosts
    wrong:
      - choice: "[ grep -q db1 hosts ]"
        why: "`[` does not run commands. It sees four words that make no valid test."
      - choice: '[ "grep db1 hosts" ]'
        why: That tests a string, which is not empty and so always true.
      - choice: $(grep db1 hosts)
        why: That runs the matching line as a command.
    explanation: "`if` runs any command and looks at its exit status. Brackets are not part of its syntax: `[` is just one command that it often runs."
    proof:
      kind: works
      run: for h in db1 web; do echo $h > hosts; if ___; then echo known; fi | sed "s/^/$h /"; done
      output: db1 known
