objective: 104.5
questions:
  - id: umask-on-new-file
    level: 2
    prompt: The file `report` does not exist yet. What does this print?
    code: |
      umask 027
      touch report
      stat -c %a report
    right: "640"
    wrong:
      - choice: "750"
        why: That is what a new directory would get. `touch` never asks for execute permission.
      - choice: "27"
        why: The mask names the permissions to withhold, not the ones to give.
      - choice: "639"
        why: The mask clears bits. It is not subtracted as a decimal number, and 9 is no octal digit.
    explanation: A new file starts from 666, and the umask clears bits from that. The 2 takes write from the group and the 7 takes everything from others, which leaves `rw-r-----`.
    proof: prints

  - id: group-inheriting-directory
    level: 2
    prompt: The directory `team` has mode 775. Which command makes the files created in it belong to its group, whoever creates them?
    right: chmod 2775 team
    wrong:
      - choice: chmod 4775 team
        why: 4 is the set-user-ID bit, which Linux ignores on a directory.
      - choice: chmod 1775 team
        why: 1 is the sticky bit. It stops people from deleting each other's files.
      - choice: chmod -R g+w team
        why: This lets the group write to what is there now, and has no effect on files made later.
    explanation: On a directory, the set-group-ID bit gives new entries the directory's group, not their creator's. It is the 2 in front of the usual three digits, or `g+s`.
    proof:
      kind: works
      root: true
      setup: mkdir -m 775 team; chgrp staff team
      check: touch team/new && [ "$(stat -c %G team/new)" = staff ]

  - id: octal-for-rwxr-x-r
    type: fill
    level: 1
    prompt: Which three octal digits give `tool` the permissions `rwxr-xr--`?
    code: chmod ___ tool
    right:
      - "754"
      - "0754"
    wrong:
      - choice: "751"
        why: A last digit of 1 is execute. Read is 4.
    explanation: Read is 4, write 2 and execute 1. Add them up once for the owner, once for the group and once for others.
    proof:
      kind: works
      setup: touch tool
      check: '[ "$(stat -c %A tool)" = -rwxr-xr-- ]'

  - id: chmod-mixed-symbolic-clauses
    level: 2
    prompt: Which mode is printed at the end?
    code: |
      touch plan
      chmod 664 plan
      chmod u+x,g=x,o-r plan
      stat -c %a plan
    right: "710"
    wrong:
      - choice: "770"
        why: "`g=x` replaces the group's permissions. `g+x` would have added to them."
      - choice: "110"
        why: "`u+x` adds execute, and the owner keeps read and write."
      - choice: "714"
        why: "`o-r` takes away the only permission that others had."
    explanation: In a symbolic mode, `+` adds, `-` removes and `=` sets exactly. Commas join clauses, and classes that are not named are left alone.
    proof: prints

  - id: chmod-owner-execute-only
    level: 1
    prompt: "`backup.sh` has mode 644. Which command lets its owner run it, and changes nothing else?"
    right: chmod u+x backup.sh
    wrong:
      - choice: chmod o+x backup.sh
        why: "`o` stands for others. The owner is `u`, for user."
      - choice: chmod u=x backup.sh
        why: "`=` also removes the owner's read and write permission."
      - choice: chmod 755 backup.sh
        why: That lets the group and others run it too.
    explanation: The classes are `u` for the owning user, `g` for the group, `o` for others and `a` for all three. `+` adds a permission and leaves the rest as it is.
    proof:
      kind: works
      setup: touch backup.sh; chmod 644 backup.sh
      check: '[ "$(stat -c %a backup.sh)" = 744 ]'

  - id: chown-user-and-group-at-once
    level: 1
    prompt: As root, which command makes `index.html` belong to the user `mina` and the group `web`?
    right: chown mina:web index.html
    wrong:
      - choice: chown web:mina index.html
        why: The user comes before the colon, and the group after it.
      - choice: chown mina web index.html
        why: "`web` is taken for a file, and the group does not change."
      - choice: chgrp mina:web index.html
        why: "`chgrp` takes a group alone."
    explanation: "`chown USER:GROUP` sets both owners at once. `chown :GROUP` changes only the group, as `chgrp` does."
    proof:
      kind: works
      root: true
      setup: groupadd web; useradd mina; touch index.html
      check: '[ "$(stat -c %U:%G index.html)" = mina:web ]'

  - id: chgrp-whole-tree
    type: fill
    level: 1
    prompt: Which option makes `chgrp` change `project` and everything below it?
    code: chgrp ___ staff project
    right:
      - -R
      - --recursive
    wrong:
      - choice: -r
        why: "`chgrp`, `chown` and `chmod` take only the capital letter for this."
    explanation: Without `-R`, only the directory itself changes. Ordinary users may use `chgrp` on their own files, and only for groups that they belong to.
    proof:
      kind: works
      root: true
      setup: mkdir -p project/src; touch project/src/a
      check: '[ "$(stat -c %G project/src/a)" = staff ]'

  - id: umask-is-not-subtraction
    level: 3
    prompt: What are the permissions of the new file?
    code: |
      umask 033
      echo hi > memo
      stat -c %A memo
    right: -rw-r--r--
    wrong:
      - choice: -rw--wx-wx
        why: That is 666 minus 033. A mask clears bits, and can never turn one on.
      - choice: -rwxr--r--
        why: That starts from 777, as a directory would.
      - choice: -----wx-wx
        why: That is 033 used as a mode. The mask says what to withhold.
    explanation: Each 3 withholds write and execute. A new file starts from 666 and had no execute bit to lose, so the result is 644, the same as with 022.
    proof: prints

  - id: umask-for-private-files
    type: fill
    level: 2
    prompt: Which `umask`, in octal, makes new files 600 and new directories 700?
    code: |
      umask ___
      touch file; mkdir dir
    right:
      - "077"
      - "0077"
      - "77"
    wrong:
      - choice: "177"
        why: Files would be 600, but so would directories, and you could not enter them.
      - choice: "700"
        why: That withholds everything from the owner, and nothing from anyone else.
    explanation: "The mask lists what to withhold: nothing from the owner, and everything from the group and others. It affects only what is created afterwards."
    proof:
      kind: works
      check: "[ \"$(stat -c %a file dir | xargs)\" = '600 700' ]"

  - id: sticky-protects-neighbours
    level: 2
    prompt: "`drop` belongs to root and has mode 777, so users can delete each other's files in it. Which command stops that, and still lets all of them create files?"
    right: chmod +t drop
    wrong:
      - choice: chmod g+s drop
        why: That decides the group of new files, not who may delete them.
      - choice: chmod o-w drop
        why: Others could no longer create files either.
      - choice: chmod u+s drop
        why: Linux ignores the set-user-ID bit on a directory.
    explanation: In a directory with the sticky bit, only a file's owner, the directory's owner or root may remove or rename it. That is why `/tmp` has mode 1777.
    proof:
      kind: works
      root: true
      setup: mkdir -m 777 drop; touch drop/theirs; chown nobody drop/theirs
      check: runuser -u learner -- sh -c 'touch drop/mine && ! rm -f drop/theirs'

  - id: capital-s-in-listing
    level: 3
    prompt: How does the mode of `helper` appear?
    code: |
      touch helper
      chmod 4644 helper
      stat -c %A helper
    right: -rwSr--r--
    wrong:
      - choice: -rwsr--r--
        why: A small `s` means that execute is set as well, as in 4744.
      - choice: -rw-r-Sr--
        why: That is set-group-ID, 2644.
      - choice: -rw-r--r-T
        why: That is the sticky bit, 1644.
    explanation: Special bits are shown in the places for execute. A capital letter means that the special bit is set and the execute bit under it is not, which is usually a mistake.
    proof: prints

  - id: octal-for-setuid-program
    type: fill
    level: 2
    prompt: A program should run with its owner's rights, whoever starts it, and be listed as `-rwsr-xr-x`. Which four octal digits do that?
    code: chmod ___ prog
    right: "4755"
    wrong:
      - choice: "2755"
        why: 2 is set-group-ID, which puts the `s` in the group's place.
    explanation: "The first of four digits holds the special bits: 4 for set-user-ID, 2 for set-group-ID and 1 for sticky. `passwd` uses set-user-ID to write to `/etc/shadow` for you."
    proof:
      kind: works
      setup: touch prog
      check: '[ "$(stat -c %A prog)" = -rwsr-xr-x ]'

  - id: delete-needs-directory-write
    level: 2
    prompt: You own the directory `vault` and the file in it, and you are not root. `rm -f vault/old` gives "Permission denied". Which change lets it work?
    listing: |
      dr-xr-xr-x vault
      -r--r--r-- vault/old
    choices: prose
    right: "`chmod u+w vault`"
    wrong:
      - choice: "`chmod u+w vault/old`"
        why: That lets you change the contents. The name belongs to the directory.
      - choice: "`chmod u+x vault/old`"
        why: Execute permission on a file is only about running it.
      - choice: "`chmod +t vault`"
        why: The sticky bit restricts deleting, and never grants it.
    explanation: Removing a file takes its name out of a directory, so it needs write and execute permission on the directory. The file's own mode does not count.
    proof:
      kind: claims
      setup: mkdir vault; touch vault/old; chmod 444 vault/old; chmod 555 vault
      tests:
        "`chmod u+w vault`": chmod u+w vault && rm -f vault/old
        u+w vault/old: chmod u+w vault/old && rm -f vault/old
        u+x: chmod u+x vault/old && rm -f vault/old
        +t: chmod +t vault && rm -f vault/old

  - id: directory-execute-without-read
    type: multiple
    level: 3
    prompt: You are not root. Your directory `box` has mode 100 (`d--x------`) and holds your readable file `note`. Which commands succeed?
    right:
      - cat box/note
      - cd box
    wrong:
      - choice: ls box
        why: Listing the names needs read permission on the directory.
      - choice: touch box/new
        why: Adding a name needs write permission on the directory.
    explanation: On a directory, execute means that you may enter it and use a name that you already know. Read lets you list names, and write lets you add and remove them.
    proof:
      kind: works
      setup: mkdir box; echo hi > box/note; chmod 100 box
      check: '[ "$status" = 0 ]'

  - id: owner-class-decides-alone
    level: 3
    prompt: You are an ordinary user, and a member of the new file's group. What does this print?
    code: |
      echo secret > odd
      chmod 044 odd
      cat odd
    right: "cat: odd: Permission denied"
    wrong:
      - choice: secret
        why: The group's and others' bits are never consulted for the owner.
      - choice: "chmod: invalid mode: '044'"
        why: The mode is odd but valid. The owner need not have the most rights.
      - choice: "cat: odd: No such file or directory"
        why: The name can still be found, as that depends on the directory.
    explanation: "The kernel picks one class: owner if you own the file, else group if you are in it, else others. Only that class's bits count, though an owner can always run `chmod` again."
    proof: prints

  - id: chmod-capital-x-tree
    level: 2
    prompt: In `docs`, directories have mode 700 and files 600. Which command makes the directories 755 and the files 644?
    right: chmod -R go+rX docs
    wrong:
      - choice: chmod -R go+rx docs
        why: A small `x` makes the files executable too.
      - choice: chmod -R go+r docs
        why: Without execute, nobody else can enter the directories.
      - choice: chmod -R 755 docs
        why: An octal mode treats files and directories alike.
    explanation: Capital `X` adds execute only to directories, and to files that someone can already execute. That makes it the right partner for `-R`.
    proof:
      kind: works
      setup: (umask 077; mkdir -p docs/a; touch docs/a/f)
      check: "[ \"$(stat -c %a docs/a docs/a/f | xargs)\" = '755 644' ]"

  - id: cannot-give-file-away
    level: 2
    prompt: As an ordinary user, you run this on your own file, of mode 644, and get "Operation not permitted". The user `nobody` exists. Why does it fail?
    code: chown nobody draft
    choices: prose
    right: Giving a file to another user takes root's privileges, even for its owner.
    wrong:
      - choice: The file must first be made writable for its new owner.
        why: A file's mode has no bearing on who may change its owner.
      - choice: A group must be given too, as in `nobody:nogroup`.
        why: The group is optional.
      - choice: The file needs the set-user-ID bit.
        why: That bit is about running programs.
    explanation: On Linux, owners cannot give files away, or they could dodge quotas and plant files on other people. They may change the mode, and the group to one of their own.
    proof:
      kind: claims
      setup: touch draft
      tests:
        root's privileges: chown "$(id -un)" draft && chown nobody draft 2>&1 | grep -q 'not permitted'
        made writable: chmod 666 draft && chown nobody draft
        given too: chown nobody:nogroup draft
        set-user-ID: chmod u+s draft && chown nobody draft

  - id: read-mode-640
    level: 1
    prompt: A file has mode 640. What may members of its group do, if they are not its owner?
    choices: prose
    right: Read it, and nothing more
    wrong:
      - choice: Read it and write to it
        why: That is 6, the owner's digit.
      - choice: Read it and run it
        why: "That would be 5: 4 for read and 1 for execute."
      - choice: Nothing at all
        why: That is 0, the digit for others.
    explanation: The three digits are for the owner, the group and others, in that order. The middle one here is 4, which is read alone.
    proof:
      kind: claims
      setup: touch f; chmod 640 f; group=$(stat -c %A f | cut -c5-7)
      tests:
        nothing more: '[ "$group" = r-- ]'
        write to it: '[ "$group" = rw- ]'
        run it: '[ "$group" = r-x ]'
