objective: gotchas
challenges:
  - id: remove-dash-files
    level: 1
    title: Names that start with a dash
    prompt: Delete the files directly in the current folder whose names start with a dash, and no others. Leave no new files.
    setup: |
      touch -- -f "-$(word).txt" "--$(word) $(word)" "$(word)-$(word).txt" "$(word).txt"
      folder=$(word)
      mkdir "$folder"
      touch "$folder/-$(word).txt"
    compare: files
    hints:
      - "`rm` takes an argument that starts with a dash for an option. Quotes do not help, as `rm` never sees them."
      - "`--` ends the options. A path that starts with `./` works too."
    solutions:
      - rm -- -*
      - find . -maxdepth 1 -name '-*' -delete
    wrong:
      - rm -*
      - rm -f '-*'
      - rm -- *-*
    breaks:
      directly in the current folder: find . -name '-*' -delete
      start with a dash: rm -- -[a-z]*
      Leave no new files: mkdir trash; mv -- -* trash
    explanation: The shell expands the pattern, and the command cannot tell the resulting names from options that you typed. After `--` everything is a name, and `./-f` does not start with a dash at all.

  - id: total-lost-in-a-pipe
    level: 3
    title: The total that stays at zero
    prompt: "`sum.sh` is meant to set the variable `total` to the sum of the amounts on the `paid` lines of `bills.txt`, but leaves it at 0. Submit code that sets it rightly. Your answer is run in the shell itself, and then `$total` is printed."
    setup: |
      for state in paid paid paid unpaid due; do echo "$state $(number 5 400)"; done | shuffled > bills.txt
      cat > sum.sh <<'END'
      total=0
      grep '^paid ' bills.txt | while read -r state amount; do
        total=$((total + amount))
      done
      END
    run: |
      . "$answer" >&2
      about 'The variable total'; echo "${total-not set}"
    hints:
      - Each part of a pipeline runs in a subshell, whose variables vanish with it.
      - "Feed the loop by a redirection instead: `done < <(COMMAND)`."
    solutions:
      - |
        total=0
        while read -r state amount; do
          total=$((total + amount))
        done < <(grep '^paid ' bills.txt)
      - total=$(awk '$1 == "paid" {sum += $2} END {print sum}' bills.txt)
    wrong:
      - export total=0; grep '^paid ' bills.txt | while read -r _ n; do total=$((total + n)); done
      - total=0; while read -r _ n; do total=$((total + n)); done < <(grep paid bills.txt)
    breaks:
      set the variable total: awk '$1 == "paid" {sum += $2} END {print sum}' bills.txt
      the sum of the amounts: total=$(grep -c '^paid ' bills.txt)
    explanation: A loop at the end of a pipe runs in a child process, and a child cannot change its parent's variables, exported or not. With `< <(...)` it is `grep` that runs in the child, and the loop stays in your shell.

  - id: script-from-windows
    level: 2
    title: A script that will not start
    prompt: "`./greet.sh` exists and is executable, yet running it fails as if something were missing. Find out why, and repair the file, keeping its text and its permissions. Leave no other files. Output is not judged."
    setup: |
      printf '#!/bin/bash\r\nname=%s\r\necho "Good morning, $name"\r\n' "$(person)" > greet.sh
      chmod 755 greet.sh
    compare: modes
    hints:
      - Look at it with `file greet.sh` and `cat -A greet.sh`.
      - Each line ends in a carriage return, which `sed` and `tr` write as `\r`.
    solutions:
      - sed -i 's/\r$//' greet.sh
      - tr -d '\r' < greet.sh > /tmp/clean && cat /tmp/clean > greet.sh
    wrong:
      - sed -i '1s/\r$//' greet.sh
      - tr -d '\r' < greet.sh > greet.sh
      - tr -d '\r' < greet.sh > clean && mv clean greet.sh
    breaks:
      keeping its text: sed -i 's/\r$//' greet.sh; sed -i 's/bash/sh/' greet.sh
      Leave no other files: sed -i.bak 's/\r$//' greet.sh
    explanation: With Windows line endings, the kernel looks for an interpreter named `/bin/bash` plus a carriage return, and that is the missing file. The other lines need mending too. A new file moved over the old one brings its own permissions.

  - id: move-hidden-files-too
    level: 2
    title: The files that a star misses
    prompt: Move everything in `old`, hidden files and folders included, directly into the existing folder `new`. `old` must remain, empty.
    setup: |
      mkdir -p old/.config "old/$(word)" new
      for name in "old/$(word).txt" "old/$(word) $(word).txt" "old/.$(word)rc" "old/.config/$(word)" "new/$(word).txt"; do word > "$name"; done
    compare: files
    scratch: .
    hints:
      - "`*` does not match a dot at the start of a name."
      - See `dotglob` among the `shopt` options, or let `find` list the folder.
    solutions:
      - shopt -s dotglob; mv old/* new/
      - find old -mindepth 1 -maxdepth 1 -exec mv -t new {} +
    wrong:
      - mv old/* new/
      - mv old new/
      - cp -a old/. new/
    breaks:
      folders included: find old -mindepth 1 -maxdepth 1 -type f -exec mv -t new {} +
      the existing folder new: rm -r new; mv old new; mkdir old
      old must remain: shopt -s dotglob; mv old/* new/; rmdir old
    explanation: It is the shell that leaves hidden names out of `*`, before `mv` starts. `shopt -s dotglob` includes them, and never adds `.` or `..`.
