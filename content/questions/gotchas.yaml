objective: gotchas
questions:
  - id: glob-turns-name-into-option
    type: multiple
    level: 2
    prompt: A directory holds the files `-l` and `notes`. `ls *` gives a long listing of `notes` alone. Which commands list both files?
    right:
      - ls ./*
      - ls -- *
    wrong:
      - choice: ls "*"
        why: Quoted, the star is not expanded, and no file has that name.
      - choice: ls * --
        why: "`--` protects only the words that come after it."
    explanation: The shell expands `*` first, and the command cannot tell a file called `-l` from an option. With `rm *` and a file called `-rf`, that does real harm. `--` ends the options, and `./` gives each name a safe first character.
    proof:
      kind: works
      setup: touch ./-l notes
      check: grep -Eqx '(\./)?-l' <<< "$output" && grep -q notes <<< "$output"

  - id: loop-over-ls-splits-names
    type: fill
    level: 1
    prompt: The directory holds two files, `tax return.pdf` and `cv.pdf`. What number does this print?
    code: for f in $(ls); do echo "$f"; done | wc -l
    right: "3"
    wrong:
      - choice: "2"
        why: The output of `ls` is split at every space, not just at the ends of lines.
    explanation: An unquoted command substitution is split into words, so `tax return.pdf` becomes two. `for f in *` gives each name whole.
    proof:
      kind: prints
      setup: touch 'tax return.pdf' cv.pdf

  - id: cd-in-script-stays-there
    level: 1
    prompt: Where are you after running the script?
    code: |
      echo 'cd /etc' > ~/go.sh
      cd /usr
      bash ~/go.sh
      pwd
    right: /usr
    wrong:
      - choice: /etc
        why: Only the child shell moved there, and it has ended.
      - choice: /usr/etc
        why: The path is absolute, and in any case it was the child that moved.
      - choice: /home/learner
        why: Running a script does not take you to the place where it is kept.
    explanation: Each process has its own working directory. To move your own shell, source the script or make it a function.
    proof: prints

  - id: crlf-breaks-shebang
    level: 2
    prompt: A script written on Windows starts with `#!/bin/bash` and has mode 755. Bash is installed there, yet `./run.sh` fails as if the interpreter were missing. What mends it?
    choices: prose
    right: Removing the carriage return from each line
    wrong:
      - choice: Adding a space between `#!` and the path
        why: A space is allowed there, but makes no difference.
      - choice: Renaming it so that it has no `.sh` ending
        why: The kernel pays no attention to the ending.
      - choice: Giving it mode 777
        why: It is executable already.
    explanation: Windows ends lines with CR and LF, so the kernel looks for a program named `bash` plus a carriage return. `sed -i 's/\r$//' run.sh` removes them.
    proof:
      kind: claims
      setup: printf '#!/bin/bash\r\necho ok\r\n' > run.sh; chmod 755 run.sh
      tests:
        "777": chmod 777 run.sh && ./run.sh
        carriage return: sed -i 's/\r$//' run.sh && ./run.sh
        a space: sed -i 's/#!/#! /' run.sh && ./run.sh
        Renaming: mv run.sh run && ./run

  - id: chmod-goes-through-symlink
    level: 2
    prompt: Which modes are printed, for the link and then for the file?
    code: |
      touch key; chmod 644 key
      ln -s key link
      chmod 600 link
      stat -c %a link key | xargs
    right: 777 600
    wrong:
      - choice: 600 644
        why: "`chmod` follows the link, and leaves the link itself alone."
      - choice: 600 600
        why: Without `-L`, `stat` shows the link's own mode, which does not change.
      - choice: 777 644
        why: The command is not ignored. It acts on the target.
    explanation: On Linux a symbolic link shows `rwxrwxrwx`, and those bits are never used. Access depends on the target, and that is what `chmod` changes.
    proof: prints

  - id: chmod-moves-ctime-only
    type: fill
    level: 2
    prompt: "`chmod` changes one of a file's timestamps. Which: `atime`, `mtime` or `ctime`?"
    right: ctime
    wrong:
      - choice: mtime
        why: That changes when the contents do.
      - choice: atime
        why: That changes when the contents are read.
    explanation: The `c` stands for change, not creation. It records the last change to the inode, such as its mode, owner or link count, as well as to the contents.
    proof:
      kind: works
      setup: touch f; sleep 0.05; touch mark; sleep 0.05; chmod 600 f
      run: find f "-newer${choice%time}m" mark
      output: f

  - id: silenced-in-wrong-order
    level: 3
    prompt: There is no file called `missing`, and `2>/dev/null` was meant to hide the complaint. What appears?
    code: wc -l < missing 2>/dev/null
    right: "bash: missing: No such file or directory"
    wrong:
      - choice: (nothing)
        why: That would be so with `2>/dev/null < missing`, in that order.
      - choice: "wc: missing: No such file or directory"
        why: It is the shell that opens the file after `<`, and `wc` is never started.
      - choice: "0"
        why: A missing file is not taken for an empty one. The command does not run.
    explanation: The shell applies redirections from left to right, and gives up at the first that fails. Here that happens before the errors have been sent to `/dev/null`.
    proof: prints

  - id: grep-buffers-into-pipe
    level: 3
    prompt: "`tail -f app.log | grep ERROR` shows matches at once. With `| tee seen` added, they arrive late and in bursts. Which option of `grep` cures that?"
    right: --line-buffered
    wrong:
      - choice: --line-regexp
        why: That requires the pattern to match a whole line.
      - choice: --no-messages
        why: That hides errors about unreadable files.
      - choice: --max-count=1
        why: The first match would appear, but then `grep` would stop for good.
      - choice: --unbuffered
        why: "`sed` has that option, but `grep` does not."
    explanation: Many programs write line by line to a terminal, but save up kilobytes when writing to a pipe or file. This option makes `grep` flush each line, and `stdbuf -oL` does so for many others.
    proof:
      kind: manual
      page: grep(1)
      says:
        --line-buffered: Use line buffering on output

  - id: zombie-ignores-kill
    level: 2
    prompt: "`ps` shows a process in state `Z`, marked `<defunct>`, and `kill -9` does not remove it. Its parent is a faulty program that never collects exit statuses. What gets rid of the entry?"
    choices: prose
    right: Ending the parent process
    wrong:
      - choice: Sending the same signal again as root
        why: The process is dead already, so no signal can affect it.
      - choice: Sending it SIGCONT, so that it can finish
        why: That resumes a stopped process, whose state is `T`.
      - choice: Deleting the program's executable file
        why: The entry is in the kernel's process table, and does not depend on the file.
      - choice: Raising the priority of the parent process
        why: The parent never asks for the status, however much processor time it gets.
    explanation: A zombie has exited, and remains only as an entry that holds its status until the parent calls `wait`. If the parent ends, init adopts it and clears it away.
    proof:
      kind: manual
      page: ps(1)
      says:
        <defunct>: if the parent process exits

  - id: read-drops-unterminated-line
    type: fill
    level: 3
    prompt: The input has no newline at its end. How many lines does the loop print?
    code: |
      printf 'a\nb\nc' | while read -r line; do
        echo "$line"
      done | wc -l
    right: "2"
    wrong:
      - choice: "3"
        why: "`read` stores `c`, but reports failure, so the body does not run for it."
    explanation: '`read` fails when it meets the end of the input before a newline. `while read -r line || [ -n "$line" ]` handles that last piece too.'
    proof: prints

  - id: sh-overrides-shebang
    level: 3
    prompt: The executable script `job.sh` is shown below. As `./job.sh` it stops at `false` and prints nothing. What does this print?
    listing: |
      #!/bin/sh -e
      false
      echo "went on after $?"
    code: sh job.sh
    right: went on after 1
    wrong:
      - choice: (nothing)
        why: To `sh`, the first line is a comment, so `-e` is never turned on.
      - choice: went on after 0
        why: "`false` still fails, and `$?` holds its status. The shell just does not stop."
    explanation: The `#!` line, options and all, is used only when the file itself is executed. Write `set -e` in the script, and it holds however the script is started.
    proof:
      kind: prints
      setup: printf '%s\n' "$listing" > job.sh; chmod +x job.sh; [ -z "$(./job.sh)" ]

  - id: command-in-loop-eats-input
    level: 2
    prompt: Like `ssh`, the `cat` in this loop reads standard input. What is printed?
    code: |
      printf '%s\n' web db mail > hosts
      while read -r host; do
        echo "$host"
        cat > /dev/null
      done < hosts | xargs
    right: web
    wrong:
      - choice: web db mail
        why: "`cat` has used up the other lines before `read` gets a second turn."
      - choice: web mail
        why: "`cat` reads to the end, not just one line."
      - choice: (nothing)
        why: "`read` takes the first line before `cat` starts."
    explanation: Every command in the loop shares the loop's input. Give the greedy one `< /dev/null`, or use `ssh -n`.
    proof: prints
