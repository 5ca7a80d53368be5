objective: 104.5
challenges:
  - id: make-scripts-executable
    level: 2
    title: Make the scripts runnable
    prompt: Give the owner permission to execute every regular file under `tools` whose name ends in `.sh`, at any depth. Change no other permission.
    setup: |
      deep=tools/$(word)
      mkdir -p "$deep"
      for name in "tools/$(word).sh" "$deep/$(word).sh" "$deep/$(word) $(word).sh" "tools/$(word).sh.bak" "$(word).sh" tools/notes.txt; do
        echo "echo $(word)" > "$name"
        chmod "$(pick 600 640 644)" "$name"
      done
      ln -s notes.txt "tools/$(word).sh"
    compare: modes
    scratch: .
    hints:
      - A symbolic mode such as `u+x` changes one bit and leaves the rest.
      - "`find` can run a command on what it finds, with `-exec`."
    solutions:
      - find tools -type f -name '*.sh' -exec chmod u+x {} +
      - shopt -s globstar; for f in tools/**/*.sh; do [ -L "$f" ] || chmod u+x "$f"; done
    wrong:
      - chmod u+x tools/*.sh
      - chmod -R u+x tools
      - find tools -name '*.sh' -exec chmod +x {} +
    breaks:
      regular file: find tools -name '*.sh' -exec chmod u+x {} +
      under tools: find . -type f -name '*.sh' -exec chmod u+x {} +
      ends in .sh: find tools -type f -name '*.sh*' -exec chmod u+x {} +
      Change no other permission: find tools -type f -name '*.sh' -exec chmod 755 {} +
    explanation: A numeric mode sets every bit, and a bare `+x` is for everyone that the umask allows. `u+x` adds the one bit that was asked for, and `find` picks the files at every depth.

  - id: hand-over-a-tree
    level: 2
    root: true
    title: Hand files over to a colleague
    prompt: Under `projects`, give everything that belongs to the user `leaver` to the user `heir`, directories included. Groups must stay as they are, and so must whatever belongs to others.
    setup: |
      useradd leaver; useradd heir
      dir=projects/$(word)
      mkdir -p "$dir"
      mine=("$dir/$(word) $(word).txt" "projects/.$(word)") theirs=$dir/$(word).txt
      touch "${mine[@]}" "$theirs"
      chown leaver:users "$dir" "${mine[@]}"
      chown learner:leaver "$theirs"
      install -o leaver /dev/null "$(word).txt"
    compare: owners
    scratch: .
    hints:
      - "`find -user` selects by owner."
      - "`chown NAME` leaves the group alone, but `chown NAME:` does not."
    solutions:
      - find projects -user leaver -exec chown -h heir {} +
      - chown -R --from=leaver heir projects
    wrong:
      - chown -R heir projects
      - "find projects -user leaver -exec chown heir: {} +"
      - find projects -type f -user leaver -exec chown heir {} +
    breaks:
      Under projects: find . -user leaver -exec chown -h heir {} +
      everything that belongs: find projects/* -user leaver -exec chown -h heir {} +
      whatever belongs to others: find projects \( -user leaver -o -group leaver \) -exec chown -h heir {} +
    explanation: "`chown -R` takes everything in a tree, whoever owns it. `--from`, or `find -user`, narrows it to one owner. A colon after the name would also set the group to that user's login group."

  - id: shared-team-directory
    level: 2
    root: true
    title: A directory for a team
    prompt: "`team.txt` names a group. Create the directory `/srv/share`, owned by root and that group. The owner and the group get full access, and others none. New files in it must inherit the group, and members must be unable to delete each other's files."
    setup: |
      team=$(word)-team
      groupadd "$team"
      echo "$team" > team.txt
    inspect: |
      about 'The path /srv/share'; stat -c %F share 2>/dev/null || { echo missing; exit; }
      about 'Its owner'; stat -c %U share
      about 'Its group'; stat -c %G share
      about 'Its mode, without the special bits,'; stat -c %04a share | cut -c2-
      about 'The bit that makes new files inherit the group'; [ -g share ] && echo set || echo 'not set'
      about "The bit that protects members' files from each other"; [ -k share ] && echo set || echo 'not set'
    hints:
      - "Two special bits are needed: one hands the group down, and one restricts deleting."
      - Set-group-ID is 2000 or `g+s`. The sticky bit is 1000 or `+t`.
    solutions:
      - mkdir share; chgrp "$(cat team.txt)" share; chmod 3770 share
      - install -d -g "$(<team.txt)" -m u=rwx,g=rwxs,o=t /srv/share
    wrong:
      - mkdir share; chgrp "$(cat team.txt)" share; chmod 2770 share
      - mkdir share; chgrp "$(cat team.txt)" share; chmod 5770 share
    breaks:
      Create the directory: touch share; chgrp "$(cat team.txt)" share; chmod 3770 share
      owned by root: mkdir share; chgrp "$(cat team.txt)" share; chmod 3770 share; chown learner share
      and that group: mkdir share; chmod 3770 share
      the group get full access: mkdir share; chgrp "$(cat team.txt)" share; chmod 3750 share
      others none: mkdir share; chgrp "$(cat team.txt)" share; chmod 3775 share
      inherit the group: mkdir share; chgrp "$(cat team.txt)" share; chmod 1770 share
    explanation: Set-group-ID on a directory gives new files the directory's group. Write permission on a directory normally lets you delete anything in it; the sticky bit limits that to the file's owner, the directory's owner and root.

  - id: keys-for-the-owner-only
    level: 1
    title: For the owner's eyes only
    prompt: Take every permission away from the group and from others on the directory `vault` and on all that is in it. The owner's permissions must stay as they are.
    setup: |
      sub=vault/$(word)
      mkdir -p "$sub"
      install -m 664 /dev/null "vault/$(word).key"
      install -m 755 /dev/null "$sub/$(word).sh"
      install -m 444 /dev/null "vault/.$(word)"
    compare: modes
    scratch: .
    hints:
      - A number sets the owner's bits too. A symbolic mode can leave them alone.
      - "`go=` gives group and others nothing, and `-R` goes down the tree."
    solutions:
      - chmod -R go= vault
      - find vault -exec chmod g-rwx,o-rwx {} +
    wrong:
      - chmod -R 700 vault
      - chmod -R go-rwx vault/*
      - chmod go= vault
    breaks:
      every permission: chmod -R go-rw vault
      from the group: chmod -R o= vault
      from others: chmod -R g= vault
      on the directory vault: find vault -mindepth 1 -exec chmod g-rwx,o-rwx {} +
    explanation: A symbolic mode changes only the classes that it names. `700` would make every file executable and the read-only one writable, and `vault/*` misses both the directory and its dot files.

  - id: repair-a-777-tree
    level: 2
    title: Undo a chmod 777
    prompt: Someone made everything under `site` mode 777. Set `site` and every directory in it to 755, and every regular file to 644.
    setup: |
      dir="site/$(word)/$(word) $(word)"
      mkdir -p "$dir"
      touch "site/$(word).html" "$dir/$(word).css" site/.htaccess "site/$(word)"
      chmod -R 777 site
    compare: modes
    scratch: .
    hints:
      - Directories need `x` to be entered, so one mode cannot serve both kinds.
      - Run `find` twice, with `-type d` and `-type f`.
    solutions:
      - find site -type d -exec chmod 755 {} +; find site -type f -exec chmod 644 {} +
      - chmod -R a-x,u=rwX,go=rX site
    wrong:
      - chmod -R 755 site
      - chmod -R u=rwX,go=rX site
      - find site -type d | xargs chmod 755; find site -type f | xargs chmod 644
    breaks:
      Set site: find site -mindepth 1 -type d -exec chmod 755 {} +; find site -type f -exec chmod 644 {} +
      every directory in it to 755: find site -type d -exec chmod 750 {} +; find site -type f -exec chmod 644 {} +
      every regular file: find site -type d -exec chmod 755 {} +; find site -type f -name '*.*' -exec chmod 644 {} +
    explanation: "`find -type` tells the two kinds apart. A capital `X` gives execute to directories and to files that have it already, which after 777 is all of them, unless `a-x` clears it first."

  - id: umask-from-a-mode
    level: 3
    title: Work out the umask
    prompt: Write a script that takes the mode wanted for new directories, such as `750`, and prints the umask that gives it, as exactly three octal digits. It is run once for each line of `modes.txt`.
    setup: for mode in 777 "7$(number 1 7)$(number 0 6)" "70$(number 0 5)" "$(number 5 6)$(number 0 7)0" "77$(number 0 6)"; do echo "$mode"; done | shuffled > modes.txt
    run: for mode in $(<modes.txt); do about "The output for $mode"; "$answer" "$mode"; done
    compare: order
    hints:
      - The umask holds the bits of 777 that a new directory does not get.
      - In `$(( ))`, `8#750` is octal. `printf %03o` prints three octal digits.
    solutions:
      - printf '%03o\n' $((8#777 & ~8#$1))
      - echo "$1" | tr 01234567 76543210
    wrong:
      - echo $((777 - $1))
      - printf '%03o\n' $((0777 - $1))
    breaks:
      the umask that gives it: printf '%03o\n' $((8#666 & ~8#$1))
      exactly three octal digits: printf '%04o\n' $((8#777 & ~8#$1))
    explanation: A umask names the bits to withhold, so each digit is 7 less the digit wanted. Bash reads `750` as decimal unless it starts with `0` or `8#`. The same mask applies to files, which start from 666.
