objective: basics
questions:
  - id: cd-dash-goes-back
    level: 1
    prompt: What does this print?
    code: |
      cd /etc
      cd /usr/share
      cd - >/dev/null
      pwd
    right: /etc
    wrong:
      - choice: /usr
        why: Going up one level is `cd ..`.
      - choice: /home/learner
        why: Going home is `cd` with no argument.
      - choice: /usr/share
        why: The redirection only hides the name that `cd -` prints. It still moves.
    explanation: "`cd -` returns to the directory you were in before. Using it again and again switches between two places."
    proof: prints

  - id: relative-path-through-parent
    type: fill
    level: 1
    prompt: Which absolute path does this print?
    code: |
      cd /usr/share/doc
      cd ../../bin
      pwd
    right: /usr/bin
    wrong:
      - choice: /bin
        why: That would take three steps up.
    explanation: A path that does not start with `/` is followed from where you are. Each `..` goes up one level, here to `/usr/share` and then to `/usr`.
    proof: prints

  - id: ways-to-go-home
    type: multiple
    level: 1
    prompt: You are in `/var/log`. Which commands take you to your home directory?
    right:
      - cd
      - cd ~
    wrong:
      - choice: cd /
        why: That is the root of the whole tree.
      - choice: cd /home
        why: That directory holds everyone's homes. Yours is one level further down.
      - choice: cd .
        why: A single dot is the directory that you are already in.
    explanation: With no argument, `cd` goes to the directory named by `HOME`. The shell expands `~` to the same path.
    proof:
      kind: works
      setup: cd /var/log
      check: '[ "$PWD" = "$HOME" ]'

  - id: long-listing-first-letter
    level: 1
    prompt: "`ls -l` prints this line. What is `latest`?"
    listing: lrwxrwxrwx 1 ann ann 2 May  4 09:30 latest -> v2
    choices: prose
    right: A symbolic link to `v2`
    wrong:
      - choice: A hard link to `v2`
        why: A hard link looks like any other file, with no arrow.
      - choice: A directory
        why: The line would start with `d`.
      - choice: An executable script
        why: A regular file's line starts with `-`, whatever its permissions.
    explanation: "The first character gives the type: `-` for a regular file, `d` for a directory and `l` for a symbolic link. The arrow shows where the link points."
    proof:
      kind: claims
      setup: touch v2; ln -s v2 latest; ln v2 hard; mkdir dir
      tests:
        symbolic: "[[ $(ls -l latest) == lrwxrwxrwx*'-> v2' ]]"
        hard link: "[[ $(ls -l hard) == l* ]]"
        directory: "[[ $(ls -ld dir) == l* ]]"

  - id: ls-newest-at-bottom
    level: 2
    prompt: Which command lists files by modification time, with the newest at the bottom, next to your prompt?
    right: ls -ltr
    wrong:
      - choice: ls -lt
        why: That puts the newest at the top.
      - choice: ls -lr
        why: That reverses the order of the names.
      - choice: ls -ltR
        why: The capital `R` goes into subdirectories, and reverses nothing.
    explanation: "`-t` sorts by time, newest first, and `-r` reverses whatever order is in force."
    proof:
      kind: works
      setup: touch -d 2020-01-01 b; touch -d 2021-01-01 c; touch -d 2022-01-01 a
      check: "[ \"$(awk '/^-/ { print $NF }' <<<\"$output\" | xargs)\" = 'b c a' ]"

  - id: identify-unnamed-download
    type: fill
    level: 1
    prompt: A download has no extension. Which command examines its contents and says what kind of data it holds? Give the command alone.
    code: ___ download
    right: file
    wrong:
      - choice: type
        why: That says how the shell would treat a command's name.
    explanation: "`file` compares a file's bytes with known patterns. Run it before `cat`, which can fill the terminal with rubbish if the data is not text."
    proof:
      kind: works
      setup: echo hello | gzip > download
      check: "[[ $output == *'gzip compressed'* ]]"

  - id: help-for-a-builtin
    type: fill
    level: 2
    prompt: On Debian, `man cd` finds no page, because `cd` is part of the shell. Which Bash builtin shows its documentation? Give the command alone.
    code: ___ cd
    right: help
    wrong:
      - choice: type
        why: That tells you that it is a builtin, but not how to use it.
    explanation: "`help` documents Bash's builtins and keywords. Programs on disk have `man` pages instead, and the GNU ones have fuller manuals in `info`."
    proof:
      kind: works
      check: "[[ $output == *'Change the shell working directory'* ]]"

  - id: man-section-for-file-format
    level: 2
    prompt: "`man passwd` describes the command. Which command shows the page about the format of the file `/etc/passwd`?"
    right: man 5 passwd
    wrong:
      - choice: man 1 passwd
        why: Section 1 holds user commands, so this is the same page again.
      - choice: man 8 passwd
        why: Section 8 holds commands for administrators.
      - choice: man 3 passwd
        why: Section 3 holds library functions for programmers.
    explanation: The manual is divided into numbered sections, and one name can be in several. Section 5 covers file formats, and `man -f passwd` lists the pages with that name.
    proof:
      kind: manual
      page: man(1)
      says:
        man: 5 File formats and conventions

  - id: apropos-when-name-unknown
    level: 2
    prompt: You want a tool that deals with partition tables, but know no command's name. Which command lists only the manual pages whose name or summary has both words?
    right: apropos -a partition table
    wrong:
      - choice: apropos partition table
        why: That lists the pages that match either word, which is many more.
      - choice: whatis partition table
        why: That looks for pages with exactly those names.
      - choice: whereis partition table
        why: That looks for the files of programs with those very names.
    explanation: "`apropos` searches the names and one-line descriptions of the manual pages. Any one keyword is enough for a match, unless `-a` asks for all of them."
    proof:
      kind: manual
      page: apropos(1)
      says:
        -a: match all the supplied keywords

  - id: less-search-forward
    level: 1
    prompt: You are at the top of a long file in `less`. What do you type, before Enter, to jump to the first line below that contains `error`?
    right: /error
    wrong:
      - choice: ?error
        why: That searches backwards, towards the top.
      - choice: "!error"
        why: That runs `error` as a shell command.
      - choice: :error
        why: "`:e` is the command to open another file."
    explanation: "`/` searches forwards, `n` finds the next match and `q` quits. The same keys work in `man`, which normally shows its pages through `less`."
    proof:
      kind: manual
      page: less(1)
      says:
        /pattern: Search forward in the file

  - id: type-finds-function-first
    level: 3
    prompt: "`echo` is both a Bash builtin and a program on disk. Now it is a function too. What does this print?"
    code: |
      echo() { printf 'mine\n'; }
      type -t echo
    right: function
    wrong:
      - choice: builtin
        why: Bash looks for a function before it looks for a builtin.
      - choice: file
        why: Programs in `PATH` are tried last.
      - choice: mine
        why: "`type` reports on the name, and does not run it."
    explanation: Bash tries aliases, keywords, functions, builtins and then `PATH`, in that order. `type -a` shows every meaning that a name has.
    proof: prints

  - id: dash-lacks-double-brackets
    level: 3
    prompt: "On Debian, `check.sh` holds the line below. `bash check.sh` prints `yes`, but `sh check.sh` reports `[[: not found`. Why?"
    listing: "[[ -d /etc ]] && echo yes"
    choices: prose
    right: "`sh` is dash, a different shell that has no `[[`."
    wrong:
      - choice: The file lacks execute permission.
        why: A script that is passed to a shell by name only needs to be readable.
      - choice: The file lacks a `#!/bin/bash` line.
        why: When you name the shell yourself, that line is just a comment.
      - choice: "`sh` does not search `/usr/bin` for it."
        why: "`[[` is a keyword of the shell, and Debian has no program of that name."
    explanation: Debian's `/bin/sh` is dash, a small shell with little beyond POSIX. `[[` comes from ksh, and Bash and zsh have it too.
    proof:
      kind: claims
      setup: echo "$listing" > check.sh
      tests:
        is dash: "[[ $(readlink -f /bin/sh) == */dash && $(dash check.sh 2>&1) == *'[[: not found'* ]]"
        execute permission: chmod +x check.sh; sh check.sh
        /bin/bash: "sed -i '1i #!/bin/bash' check.sh; sh check.sh"
        does not search: PATH=/usr/bin sh check.sh

  - id: where-system-settings-live
    type: fill
    level: 1
    prompt: Which top-level directory holds the machine's own configuration files, such as `passwd`, `fstab` and `hosts`?
    right:
      - /etc
      - etc
    explanation: System-wide settings live in `/etc`, mostly as plain text. Programs are under `/usr`, changing data such as logs under `/var`, and people's files under `/home`.
    proof:
      kind: works
      run: cd /; ls ___/passwd ___/fstab ___/hosts
      check: "[ $status = 0 ]"

  - id: info-full-gnu-manual
    level: 2
    prompt: The manual page of a GNU tool such as `ls` is only a summary. Which command opens its full manual, made of linked nodes with menus?
    right: info ls
    wrong:
      - choice: help ls
        why: "`help` covers only what is built into Bash."
      - choice: man -a ls
        why: That shows the `ls` pages of all sections, which are still manual pages.
      - choice: ls --help
        why: That prints much the same summary as the manual page.
    explanation: GNU projects write their full documentation in the Info format. In `info`, Enter follows a link, `n` and `p` go to the next and previous node, and `q` quits.
    proof:
      kind: manual
      page: info(1)
      says:
        info: Read documentation in Info format
