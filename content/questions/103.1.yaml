objective: 103.1
questions:
  - id: unexported-variable-in-child
    level: 2
    prompt: What does this print?
    code: |
      city=Oslo
      bash -c 'echo "[$city]"'
    right: "[]"
    wrong:
      - choice: "[Oslo]"
        why: That needs `export city`. A plain assignment stays in the shell that made it.
      - choice: "[$city]"
        why: The single quotes only protect `$city` from the first shell. The second shell does expand it.
      - choice: "bash: city: unbound variable"
        why: An unset variable is an error only after `set -u`. Otherwise it expands to nothing.
    explanation: A child process inherits the environment, and a shell variable joins the environment only when it is exported. The inner `bash` has no `city`, so it expands to nothing.
    proof: prints

  - id: tell-builtin-from-program
    level: 1
    prompt: Which command reports that `cd` is built into the shell?
    right: type cd
    wrong:
      - choice: which cd
        why: On Debian, `which` only searches `PATH` for files. It knows nothing of builtins, aliases or functions.
      - choice: whereis cd
        why: "`whereis` looks for programs, sources and manual pages on disk, and a builtin is none of those."
      - choice: file cd
        why: "`file` inspects the contents of a file, here one named `cd` in the current directory."
    explanation: Only the shell knows what it would do with a name, so the answer has to come from a builtin. `type` says whether a name is an alias, a keyword, a function, a builtin or a file.
    proof:
      kind: works
      check: '[[ $output == *builtin* ]]'

  - id: assignment-for-one-command
    level: 2
    prompt: What does this print?
    code: |
      mode=slow
      mode=fast bash -c 'printf "%s " "$mode"'
      echo "$mode"
    right: fast slow
    wrong:
      - choice: fast fast
        why: An assignment in front of a command does not change the shell's own variable.
      - choice: slow slow
        why: The assignment in front is put into the child's environment, with no need for `export`.
      - choice: slow fast
        why: It is the child that gets the new value, and the parent that keeps the old one.
    explanation: "`NAME=value command` sets a variable in the environment of that command alone. It is the tidy way to try a setting once."
    proof: prints

  - id: pass-variable-to-children
    type: fill
    level: 1
    prompt: Which builtin, without options, makes `region` visible to the programs that this shell starts from now on?
    code: |
      region=north
      ___ region
      printenv region
    right: export
    wrong:
      - choice: set
        why: "`set region` makes the word `region` the first positional parameter."
    explanation: A variable starts out private to the shell. `export` marks it to be copied into the environment of each later command.
    proof:
      kind: works
      output: north

  - id: remove-variable-entirely
    level: 1
    prompt: "`proxy` holds the text `gateway`. Which command removes the variable altogether?"
    right: unset proxy
    wrong:
      - choice: unset $proxy
        why: The shell expands this to `unset gateway`, which names a different variable.
      - choice: proxy=
        why: The variable still exists, and now holds an empty string.
      - choice: export -n proxy
        why: That stops it being passed to children. The shell keeps it.
    explanation: "`unset` takes the name of a variable, so no dollar sign goes before it. An empty variable and a missing one are different things, and programs can tell them apart."
    proof:
      kind: works
      setup: export proxy=gateway
      check: "[[ ! -v proxy ]]"

  - id: list-unexported-variables
    level: 2
    prompt: You typed `draft=yes` and did not export it. Which command's output includes it?
    right: set
    wrong:
      - choice: env
        why: "`env` is a separate program, and sees only what was exported."
      - choice: printenv
        why: This prints the environment, which `draft` has not joined.
      - choice: export -p
        why: This lists only the variables marked for export.
    explanation: With no arguments, `set` lists all of the shell's variables and functions. `env` and `printenv` show the exported ones that child processes get.
    proof:
      kind: works
      setup: draft=yes
      check: grep -qE '^(declare -x )?draft=' <<<"$output"

  - id: env-drop-one-variable
    level: 3
    prompt: "`DEBUG` and `REGION` are exported. Which command runs `./report` with no `DEBUG` in its environment at all, but with `REGION` still there?"
    right: env -u DEBUG ./report
    wrong:
      - choice: env -i ./report
        why: "`-i` starts from an empty environment, so `REGION` goes too."
      - choice: env DEBUG= ./report
        why: "`DEBUG` is still in the environment, with an empty value."
      - choice: unset DEBUG ./report
        why: "`unset` takes every argument as a name, and runs nothing."
    explanation: "`env` runs a command in a changed environment and leaves your shell as it was. `-u` removes one variable, and `-i` removes them all."
    proof:
      kind: works
      setup: |
        export DEBUG=1 REGION=north
        printf '#!/bin/sh\necho "${DEBUG-absent} $REGION"\n' > report; chmod +x report
      output: absent north

  - id: child-cannot-change-parent
    level: 2
    prompt: What does this print?
    code: |
      export stage=test
      bash -c 'export stage=live'
      echo "$stage"
    right: test
    wrong:
      - choice: live
        why: Exporting passes values down to children. Nothing passes them back up.
      - choice: (nothing)
        why: The child's copy ends with the child, but the parent's variable is untouched.
      - choice: test live
        why: A variable holds one value here, and the inner shell prints nothing.
    explanation: Each process gets its own copy of the environment. To let a script change your shell's variables, run it in that shell with `source`.
    proof: prints

  - id: export-follows-later-value
    level: 3
    prompt: What number does this print?
    code: |
      export port=80
      port=8080
      printenv port
    right: "8080"
    wrong:
      - choice: "80"
        why: "`export` marks the variable. It does not take a snapshot of its value."
      - choice: (nothing)
        why: A plain assignment does not take the export mark away.
    explanation: Once a variable is exported, children get whatever value it has when they start. That is why `PATH=$PATH:/opt/bin` works without a new `export`.
    proof: prints

  - id: pwd-physical-option
    type: fill
    level: 2
    prompt: You entered `current`, a symbolic link to a directory. Which option makes the builtin `pwd` print the real path, with links resolved?
    code: pwd ___
    right: -P
    wrong:
      - choice: -L
        why: "That is the builtin's default: the logical path, with the link's name in it."
    explanation: Bash remembers the route you took, and its `pwd` prints that by default. `-P` asks for the physical path, which contains no symbolic links.
    proof:
      kind: works
      setup: mkdir v2; ln -s v2 current; cd current
      output: /home/learner/v2

  - id: uname-kernel-release
    level: 1
    prompt: Which command prints only the release of the running kernel, such as `6.1.0-18-amd64`?
    right: uname -r
    wrong:
      - choice: uname -v
        why: The "version" is the build's description, with its number and date.
      - choice: uname -s
        why: That prints the kernel's name, `Linux`.
      - choice: uname -m
        why: That prints the machine's architecture, such as `x86_64`.
    explanation: What people call the kernel version is the release to `uname`. It also names the kernel's folder under `/lib/modules`.
    proof:
      kind: works
      check: '[ "$output" = "$(cat /proc/sys/kernel/osrelease)" ]'

  - id: uname-everything-option
    type: fill
    level: 1
    prompt: "Which single option makes `uname` print all that it knows: kernel name, host name, release, architecture and the rest?"
    code: uname ___
    right:
      - -a
      - --all
    explanation: Alone, `uname` prints only the kernel's name. `-a` gives every field on one line, which is useful in a bug report.
    proof:
      kind: works
      check: '[[ $output == "Linux $(uname -nrvm)"* ]]'

  - id: run-script-outside-path
    level: 1
    prompt: '`backup` is an executable script in the current directory, and `PATH` has its usual Debian value. Why does this say "command not found"?'
    code: backup
    choices: prose
    right: The current directory is not in the list that `PATH` holds.
    wrong:
      - choice: A script's name has to end in `.sh` to be found through `PATH`.
        why: The ending means nothing to the shell or the kernel.
      - choice: Only root may run a script by its name.
        why: Anyone with read and execute permission may run it. A refusal would say "Permission denied".
      - choice: The shell must be restarted to notice new files in the current directory.
        why: Bash searches `PATH` afresh for any name that it has not met yet.
    explanation: A command name without a slash is looked for only in the directories of `PATH`. `./backup` has a slash, so it is used as a path.
    proof:
      kind: claims
      setup: printf '#!/bin/sh\ntrue\n' > backup; chmod +x backup
      tests:
        not in: PATH=$PATH:$PWD; backup
        has to end: mv backup backup.sh; command -v backup.sh
        restarted: bash -c 'command -v backup'

  - id: which-first-in-path
    level: 2
    prompt: Both `/tmp/old` and `/tmp/new` hold an executable called `tool`. What does this print?
    code: |
      PATH=/tmp/old:/tmp/new:$PATH
      which tool
    right: /tmp/old/tool
    wrong:
      - choice: /tmp/new/tool
        why: Later directories do not override earlier ones. The search stops at the first match.
      - choice: /tmp/old/tool /tmp/new/tool
        why: Showing every match takes `which -a`, which prints one on each line.
      - choice: (nothing)
        why: "`PATH` is exported already, so `which` sees the new value."
    explanation: "`PATH` is searched from left to right, and the first executable of that name wins. Put a directory at the front to prefer its programs."
    proof:
      kind: prints
      setup: mkdir /tmp/old /tmp/new; install /bin/true /tmp/old/tool; install /bin/true /tmp/new/tool

  - id: stale-hashed-path
    level: 3
    prompt: You ran `tool`, then moved it to another directory that is also in `PATH`. Now Bash reports "No such file or directory" for the old path. Which command mends that?
    right: hash -r
    wrong:
      - choice: history -c
        why: That clears the lines you typed, which play no part in finding programs.
      - choice: export PATH
        why: "`PATH` is exported already, and its value is not the trouble."
      - choice: which tool
        why: This finds the new path, but as a separate program it cannot update the shell's memory.
    explanation: Bash remembers where it found each program, to save searching again. `hash -r` makes it forget them all.
    proof:
      kind: works
      setup: mkdir a b; install /bin/true a/tool; PATH=$PWD/a:$PWD/b:$PATH; tool; mv a/tool b
      check: tool

  - id: quotes-that-keep-dollar
    type: multiple
    level: 1
    prompt: "`fee` is set to 5. Which commands print exactly `$fee`?"
    right:
      - echo '$fee'
      - echo "\$fee"
    wrong:
      - choice: echo "$fee"
        why: Variables are expanded inside double quotes, so this prints 5.
      - choice: echo "'$fee'"
        why: Inside double quotes a single quote is an ordinary character, so this prints `'5'`.
    explanation: Single quotes make every character literal. Double quotes leave `$` active, unless a backslash stands before it.
    proof:
      kind: works
      setup: fee=5
      output: $fee

  - id: echo-without-newline
    type: fill
    level: 1
    prompt: Which option makes Bash's `echo` leave out the newline at the end?
    code: "echo ___ 'Name: '"
    right: -n
    wrong:
      - choice: -e
        why: That turns on backslash escapes such as `\t`.
    explanation: "`echo` ends its output with a newline unless it is given `-n`. For more control, and for portable scripts, use `printf`."
    proof:
      kind: works
      run: "echo ___ 'Name: ' | wc -c"
      output: "6"

  - id: echo-joins-arguments
    level: 1
    prompt: What does this print?
    code: echo one     two | wc -c
    right: "8"
    wrong:
      - choice: "12"
        why: The five spaces would survive only inside quotes.
      - choice: "7"
        why: "`echo` also writes a newline at the end, and `wc -c` counts it."
      - choice: "2"
        why: That is the number of words, which `wc -w` gives.
    explanation: The shell uses unquoted spaces only to separate arguments. `echo` gets two words and prints them with one space between and a newline after.
    proof: prints

  - id: spaces-around-equals
    level: 1
    prompt: Why does this fail?
    code: colour = blue
    choices: prose
    right: The spaces make the shell take `colour` for a command.
    wrong:
      - choice: The value has to be written in quotes.
        why: A single plain word needs no quotes, and quotes would not mend this.
      - choice: The variable must be declared beforehand.
        why: An assignment creates the variable by itself.
      - choice: The name needs a dollar sign before it.
        why: The dollar sign reads a variable. It is never used to set one.
    explanation: An assignment is a single word, `colour=blue`. With spaces, it is a command called `colour` with the arguments `=` and `blue`.
    proof:
      kind: claims
      tests:
        for a command: "[[ $output == *'colour: command not found'* ]]"
        in quotes: colour = "blue" 2>/dev/null || true; [ "$colour" = blue ]
        declared: declare colour; colour = blue 2>/dev/null || true; [ "$colour" = blue ]

  - id: default-history-file
    type: fill
    level: 1
    prompt: By default, in which file in your home directory does Bash save the commands you typed? Give the file's name.
    right:
      - .bash_history
      - ~/.bash_history
      - $HOME/.bash_history
    explanation: Bash keeps its history in memory, and writes it to the file named by `HISTFILE` when it exits. That is `~/.bash_history` unless you change it.
    proof:
      kind: works
      setup: echo 'echo remembered' | env -u HISTFILE bash --norc -i >/dev/null 2>&1
      run: grep remembered ___
      output: echo remembered

  - id: history-append-now
    level: 3
    prompt: A Bash session is still open. Which command adds its new commands to `~/.bash_history` now, without overwriting what other sessions have saved there?
    right: history -a
    wrong:
      - choice: history -w
        why: That replaces the file with this session's list.
      - choice: history -r
        why: That goes the other way, reading the file into this session.
      - choice: history -c
        why: That empties the list in memory and saves nothing.
    explanation: History normally reaches the file only when the shell exits. `history -a` appends the lines that are new since the session began, or since the last `history -a`.
    proof:
      kind: works
      setup: "echo ': old' > .bash_history"
      run: "printf '%s\\n' ': mine' 'echo elsewhere >> .bash_history' \"$choice\" 'unset HISTFILE' | bash --norc -i"
      check: "grep -qx ': mine' .bash_history && grep -qx elsewhere .bash_history"

  - id: history-size-in-memory
    type: fill
    level: 2
    prompt: Which variable sets how many commands Bash keeps in the running session's history list? Give its name.
    right:
      - HISTSIZE
      - $HISTSIZE
    wrong:
      - choice: HISTFILESIZE
        why: That limits the lines in the history file on disk.
    explanation: "`HISTSIZE` limits the list in memory that `history` shows. `HISTFILESIZE` limits the file that the list is saved to."
    proof:
      kind: works
      run: "printf '%s\\n' \"${choice#$}=2\" ': a' ': b' ': c' 'history | wc -l' | bash --norc -i 2>/dev/null"
      output: "2"

  - id: man-search-descriptions
    level: 2
    prompt: You have forgotten the name of the command that makes directories. Which command searches the manual's one-line descriptions for a word?
    right: man -k directories
    wrong:
      - choice: man -f directories
        why: "`-f` is `whatis`, and needs the exact name of a page."
      - choice: man -a directories
        why: "`-a` shows the pages with that name in every section."
      - choice: man -w directories
        why: "`-w` prints where the page with that name is stored."
    explanation: "`man -k` does the same as `apropos`: it searches the names and short descriptions of all pages for a keyword."
    proof:
      kind: manual
      page: man(1)
      says:
        -k: Search the short manual page descriptions

  - id: set-nounset-stops-typo
    level: 2
    prompt: Which command makes Bash treat the use of an unset variable as an error?
    right: set -u
    wrong:
      - choice: set -e
        why: That exits when a command fails. An unset variable still expands to nothing.
      - choice: set +u
        why: With `set`, a plus turns an option off.
      - choice: set -x
        why: That prints each command before running it.
    explanation: "`set` also controls the shell's options: a dash turns one on and a plus turns it off. `-u`, or `-o nounset`, catches misspelt variable names."
    proof:
      kind: works
      run: bash -c "$choice"'; echo "$misspelt"'
      check: "[[ $output == *'unbound variable'* ]]"
