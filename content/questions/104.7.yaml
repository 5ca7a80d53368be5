objective: 104.7
questions:
  - id: locate-misses-new-file
    type: fill
    level: 1
    prompt: "`locate` does not find a file that you created a minute ago. Which command, run as root, refreshes its database? Give the name alone."
    right: updatedb
    wrong:
      - choice: mandb
        why: That rebuilds the index of manual pages.
    explanation: "`locate` searches a list of names made earlier, usually once a day, which is why it is fast. `updatedb` remakes the list, while `find` always looks at the disk as it is now."
    proof:
      kind: works
      root: true
      setup: touch /srv/fresh-note
      run: ___ -U /srv -o /tmp/db --prune-bind-mounts no --prunefs ''; locate -d /tmp/db fresh-note
      output: /srv/fresh-note

  - id: updatedb-skip-one-tree
    level: 2
    prompt: "`locate` should never list anything under `/srv/backup`, but other directories called `backup` should stay. To which setting in `/etc/updatedb.conf` do you add it?"
    right: PRUNEPATHS
    wrong:
      - choice: PRUNENAMES
        why: That takes bare directory names, and skips them wherever they are.
      - choice: PRUNEFS
        why: That takes types of filesystem, such as `nfs` or `tmpfs`.
      - choice: PRUNE_BIND_MOUNTS
        why: That is a yes or no, for skipping bind mounts.
    explanation: "`/etc/updatedb.conf` says what `updatedb` leaves out: by path, by name or by type of filesystem. A change shows after the next run of `updatedb`."
    proof:
      kind: manual
      page: updatedb.conf(5)
      says:
        PRUNEPATHS: list of path names of directories

  - id: whereis-binary-and-manual
    type: fill
    level: 1
    prompt: Which command prints where a program and its manual page are, on one line like this? Give the name alone.
    listing: "tar: /usr/bin/tar /usr/share/man/man1/tar.1.gz"
    code: ___ tar
    right: whereis
    wrong:
      - choice: which
        why: That prints only the executable found through `PATH`.
    explanation: "`whereis` looks in the standard places for binaries, sources and manuals. `-b`, `-s` and `-m` limit it to one kind."
    proof:
      kind: works
      check: "[[ $output == 'tar: '*/usr/bin/tar* ]]"

  - id: type-sees-shell-function
    level: 2
    prompt: "`ls` behaves oddly, and you suspect that a shell function of that name hides the program. On Debian, which command reveals the function?"
    right: type ls
    wrong:
      - choice: which ls
        why: "`which` is a separate program that searches `PATH`, and cannot see your shell's functions."
      - choice: whereis ls
        why: That looks for files in standard directories.
      - choice: file /bin/ls
        why: That describes the program, which the shell is not running.
    explanation: "`type` is built into the shell, so it knows about aliases, keywords, functions and builtins as well as files. `type -a` lists every meaning of a name."
    proof:
      kind: works
      setup: ls() { echo odd; }
      check: grep -q function <<< "$output"

  - id: which-every-match
    type: fill
    level: 2
    prompt: Two directories in `PATH` hold a program called `deploy`. Which short option makes `which` print both?
    code: which ___ deploy
    right: -a
    explanation: "`which` normally stops at the first match, since that is the file the shell would run. `-a` goes on through the rest of `PATH`, and shows what is being hidden."
    proof:
      kind: works
      setup: mkdir a b; touch {a,b}/deploy; chmod +x {a,b}/deploy; PATH=$PWD/a:$PWD/b:$PATH
      check: '[ "$(grep -c /deploy <<< "$output")" = 2 ]'

  - id: fhs-home-built-program
    level: 2
    prompt: You have compiled a program for all users of one machine. Where does it belong, out of the package manager's way?
    right: /usr/local/bin
    wrong:
      - choice: /usr/bin
        why: The distribution's packages own this, and an update may overwrite your file.
      - choice: /usr/sbin
        why: That is for the distribution's administration programs.
      - choice: /usr/share
        why: That is for data that does not depend on the architecture.
    explanation: "`/usr/local` repeats the layout of `/usr` for software that the administrator installs. Its `bin` usually comes earlier in `PATH`."
    proof:
      kind: manual
      page: hier(7)
      says:
        /usr/local/bin: programs local to the site

  - id: fhs-temporary-across-reboot
    level: 2
    prompt: A long job keeps temporary files that must still be there after a reboot. Which directory does the Filesystem Hierarchy Standard provide for that?
    right: /var/tmp
    wrong:
      - choice: /tmp
        why: Programs may not count on its files lasting, and it is often emptied at boot.
      - choice: /run
        why: That holds run-time state, and is cleared at every boot.
      - choice: /dev/shm
        why: That is held in memory, so a reboot loses it.
    explanation: Both `/tmp` and `/var/tmp` are open to all users. Only `/var/tmp` is preserved between boots, though old files there may be cleaned up in time.
    proof: none

  - id: fhs-service-state
    level: 1
    prompt: You are packaging a service that keeps a database of its own, which it changes as it runs and needs after a reboot. Under which directory does that belong?
    right: /var/lib
    wrong:
      - choice: /etc
        why: That is for the service's configuration.
      - choice: /usr/lib
        why: That is for libraries and other fixed files. `/usr` may be mounted read-only.
      - choice: /var/cache
        why: That is for data that can be deleted and made again.
    explanation: The Filesystem Hierarchy Standard sorts files by their role, not by their package. Settings go in `/etc`, programs in `/usr` and lasting state in `/var/lib`.
    proof:
      kind: manual
      page: hier(7)
      says:
        /var/lib: Variable state information for programs

  - id: locate-skip-deleted-files
    level: 3
    prompt: You deleted some reports after `updatedb` last ran, and `locate report` still lists them. Which command lists only those that remain?
    right: locate -e report
    wrong:
      - choice: locate -b report
        why: "`-b` matches the last part of each path, still from the database alone."
      - choice: locate -i report
        why: "`-i` ignores case."
      - choice: locate -r report
        why: "`-r` takes the pattern as a regular expression, and refreshes nothing."
    explanation: "`locate` reports what was there when its database was made. `-e`, or `--existing`, checks each match against the disk, but cannot find files that are newer than the database."
    proof:
      kind: works
      setup: mkdir docs; touch docs/report{1,2}; updatedb -l 0 -U "$PWD/docs" -o db --prune-bind-mounts no --prunefs ''; rm docs/report1; locate() { command locate -d db "$@"; }
      output: /home/learner/docs/report2

  - id: locate-glob-matches-whole-path
    type: multiple
    level: 3
    prompt: The `locate` database lists `/home/learner/docs/budget.ods`. Which commands find it?
    right:
      - locate budget
      - locate '*budget*'
    wrong:
      - choice: locate 'budget*'
        why: A pattern with a wildcard must match the whole path, which starts with `/home`.
      - choice: locate Budget
        why: Case matters, unless you add `-i`.
    explanation: A plain word matches anywhere in a path, as if it had a `*` at each end. Once you write a wildcard yourself, nothing is added. `-b` matches against the last part of the path alone.
    proof:
      kind: works
      setup: mkdir docs; touch docs/budget.ods; updatedb -l 0 -U "$PWD/docs" -o db --prune-bind-mounts no --prunefs ''; locate() { command locate -d db "$@"; }
      output: /home/learner/docs/budget.ods

  - id: find-name-in-any-case
    level: 1
    prompt: Which command finds both `README.md` and `readme.txt`, at any depth below the current directory?
    right: find . -iname 'readme*'
    wrong:
      - choice: find . -name 'readme*'
        why: "`-name` is case-sensitive, and misses `README.md`."
      - choice: find . -iname readme
        why: The pattern must match the whole name, ending included.
      - choice: find . -ipath 'readme*'
        why: "`-ipath` matches the whole path, which begins with `./` here."
    explanation: "`-iname` is `-name` without regard to case. Quote the pattern, so that `find` receives it before the shell can expand it."
    proof:
      kind: works
      setup: mkdir d; touch d/README.md d/readme.txt
      check: "[ \"$(grep -c '^./d/' <<< \"$output\")\" = 2 ]"

  - id: type-t-four-kinds
    level: 2
    prompt: What does this print in Bash, with no aliases or functions defined?
    code: type -t cd if find | xargs
    right: builtin keyword file
    wrong:
      - choice: file keyword file
        why: "`cd` must be built in, as no other process can change the shell's directory."
      - choice: builtin builtin file
        why: "`if` is part of the shell's grammar, not a command."
      - choice: builtin keyword builtin
        why: "`find` is a separate program, `/usr/bin/find`."
    explanation: "`type -t` answers in one word: alias, keyword, function, builtin or file. Only the last kind is a program on disk, found through `PATH`."
    proof: prints
