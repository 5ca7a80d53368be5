objective: "110.1"
questions:
  - id: audit-find-setuid-files
    level: 2
    prompt: You are auditing `bin`. Which command lists every file with the set-user-ID bit, whatever its other permissions, and no others?
    right: find bin -type f -perm -4000
    wrong:
      - choice: find bin -type f -perm 4000
        why: Without a prefix the mode must be exactly 4000, so 4755 is missed.
      - choice: find bin -type f -perm -2000
        why: 2000 is the set-group-ID bit.
      - choice: find bin -type f -perm /4755
        why: "`/` matches any one of those bits, so nearly every file is listed."
    explanation: "`-perm -MODE` asks that all the given bits be set, and ignores the rest. Set-user-ID programs run with their owner's rights, so an unexpected one needs a close look."
    proof:
      kind: works
      setup: mkdir bin; touch bin/{u,g,plain}; chmod 4755 bin/u; chmod 2755 bin/g
      output: bin/u

  - id: audit-setuid-or-setgid
    type: fill
    level: 3
    prompt: Which octal mode, with its prefix, makes GNU `find` list files that are set-user-ID, set-group-ID or both?
    code: find . -type f -perm ___
    right:
      - /6000
      - /06000
    wrong:
      - choice: "-6000"
        why: A dash demands both bits at once.
      - choice: "+6000"
        why: Older books use `+`, but GNU `find` now refuses it. Its place was taken by `/`.
    explanation: Set-user-ID is 4000 and set-group-ID is 2000. The prefix `/` matches a file with any of the given bits, and `-` one with all of them.
    proof:
      kind: works
      setup: mkdir d; cd d; touch u g both plain; chmod 4755 u; chmod 2755 g; chmod 6755 both
      check: "[ \"$(sort <<< \"$output\" | xargs)\" = './both ./g ./u' ]"

  - id: passwd-status-letter-locked
    level: 1
    prompt: "`passwd -S mina` prints this. What does `L` tell you?"
    listing: mina L 2024-03-01 0 99999 7 -1
    choices: prose
    right: Her password is locked.
    wrong:
      - choice: She is logged in now.
        why: "`passwd` knows nothing of sessions. `who` lists them."
      - choice: Her account is local.
        why: The field describes the password, not where the account is kept.
      - choice: Her password has a limited life.
        why: Ageing is in the numbers that follow.
    explanation: The second field is `P` for a usable password, `L` for a locked one and `NP` for none. `passwd -l` locks it, and `passwd -u` unlocks it.
    proof:
      kind: manual
      page: passwd(1)
      says:
        -S: locked password (L)

  - id: force-new-password-at-login
    type: multiple
    level: 2
    prompt: Which commands make `mina` choose a new password at her next login?
    right:
      - passwd -e mina
      - chage -d 0 mina
    wrong:
      - choice: chage -E 0 mina
        why: Capital `-E` sets the expiry of the account itself, not of the password.
      - choice: passwd -d mina
        why: That deletes her password, leaving it empty.
    explanation: Both set the date of the last change to 0, which means that the password must be changed. She logs in with the old one and is then asked for a new one.
    proof:
      kind: works
      root: true
      setup: useradd -p '$6$salt$hash' mina
      check: chage -l mina | grep -q 'password must be changed'

  - id: chage-ninety-day-passwords
    type: fill
    level: 1
    prompt: Which option makes the password of `mina` expire 90 days after each change?
    code: chage ___ 90 mina
    right:
      - -M
      - --maxdays
    wrong:
      - choice: -m
        why: Lower-case `-m` is the least number of days between changes.
    explanation: "`-M` sets a password's greatest age, `-m` its least, and `-W` the days of warning. `chage -l mina` shows the resulting dates."
    proof:
      kind: works
      root: true
      setup: useradd mina
      check: '[ "$(getent shadow mina | cut -d: -f5)" = 90 ]'

  - id: locked-password-key-still-works
    level: 3
    prompt: On Debian, you ran `usermod -L mina`, but she still logs in with her SSH key. Which command disables the account for that too?
    right: usermod -e 1 mina
    wrong:
      - choice: passwd -l mina
        why: That is the same lock again, on the password alone.
      - choice: passwd -d mina
        why: That empties the password, which a key login does not use.
      - choice: chage -m 99999 mina
        why: That only stops her from changing her password.
      - choice: usermod -p '!' mina
        why: That replaces the password's hash, which a login with a key does not use.
    explanation: Locking puts `!` before the password hash, which a key login does not need. An expiry date in the past, here day 1 of the epoch, disables the account itself.
    proof:
      kind: works
      root: true
      setup: useradd -p '$6$salt$hash' mina; usermod -L mina
      check: su mina -c true 2>&1 | grep -q 'account has expired'

  - id: fuser-who-holds-tcp-port
    level: 2
    prompt: A server of yours cannot start, as another of your processes holds TCP port 8080. Which command prints that process's ID?
    right: fuser 8080/tcp
    wrong:
      - choice: fuser 8080
        why: Without a name space, that means a file called `8080`.
      - choice: lsof -p 8080
        why: "`-p` selects the process whose ID is 8080."
      - choice: pgrep 8080
        why: That looks for 8080 in the names of processes.
      - choice: pidof 8080/tcp
        why: "`pidof` finds processes by a program's name, and knows nothing of ports."
    explanation: "`fuser` names the processes that use a file, a file system or a port. `fuser -n tcp 8080` is the longer spelling, and `-v` adds the user and command."
    proof:
      kind: works
      setup: |-
        nc -l 127.0.0.1 8080 >/dev/null & server=$!
        until ss -tln | grep -q :8080; do sleep 0.05; done
      check: grep -qw "$server" <<< "$output"

  - id: lsof-select-by-port
    type: fill
    level: 2
    prompt: Which option makes `lsof` list the processes that have network sockets on port 8080?
    code: lsof ___ :8080
    right: -i
    wrong:
      - choice: -p
        why: "`-p` selects by process ID, not by port."
    explanation: Sockets are open files too, and `-i` selects the Internet ones. Run it as root to see every user's, and add `-nP` for numeric addresses and ports.
    proof:
      kind: works
      setup: |-
        nc -l 127.0.0.1 8080 >/dev/null &
        until ss -tln | grep -q :8080; do sleep 0.05; done
      check: grep -q '^nc .*LISTEN' <<< "$output"

  - id: nmap-filtered-port-meaning
    level: 2
    prompt: You check your own server with `nmap`, and it reports this. What does it mean?
    listing: |-
      PORT     STATE    SERVICE
      3306/tcp filtered mysql
    choices: prose
    right: Something blocks the probes, so it cannot tell if the port is open.
    wrong:
      - choice: The host answered that no program is listening on that port.
        why: That state is `closed`.
      - choice: MySQL accepted the connection and then asked for a password.
        why: A port that accepts connections is `open`.
      - choice: MySQL is certainly running, but behind the host's own firewall.
        why: The service's name is only taken from a table of port numbers.
    explanation: "`open` means that a program accepts connections, and `closed` that the host refuses them. `filtered` means that the probes got no telling answer, usually because of a firewall."
    proof:
      kind: manual
      page: nmap(1)
      says:
        filtered: cannot determine whether the port is open

  - id: netstat-listener-owner-hidden
    level: 2
    prompt: Auditing a server as an ordinary user, you run `netstat -tlnp` and get this line. The last column should name a program. Why does it show a dash?
    listing: tcp  0  0 127.0.0.1:8080  0.0.0.0:*  LISTEN  -
    choices: prose
    right: The process belongs to another user, so you may not inspect it.
    wrong:
      - choice: The program has exited, and the kernel has not yet freed its port.
        why: A listening socket closes as soon as the last process that holds it ends.
      - choice: The option `-n` turns off the names of programs for an ordinary user.
        why: "`-n` affects addresses, ports and user names, not programs."
      - choice: No program is shown until a client connects.
        why: A listener has its owner from the start.
    explanation: "`-p` finds owners by looking through each process's open files, which only root may do for other users. Run `netstat`, `ss`, `lsof` and `fuser` as root for an audit."
    proof:
      kind: claims
      root: true
      setup: |-
        nc -l 127.0.0.1 8080 >/dev/null & server=$!
        until ss -tln | grep -q :8080; do sleep 0.05; done
      tests:
        another user: su learner -c 'netstat -tlnp' 2>/dev/null | grep -q ':8080 .*LISTEN *- *$' && netstat -tlnp | grep -q ':8080 .*/nc'
        has exited: kill "$server"; wait "$server" || :; netstat -tln | grep -q :8080
        until a client connects: "! netstat -tlnp | grep -q ':8080 .*/nc'"

  - id: sudoers-read-a-rule
    level: 2
    prompt: This is the only rule for `mina` in `/etc/sudoers`. Which of her commands does it allow?
    listing: "mina ALL=(backup) NOPASSWD: /usr/bin/id"
    right: sudo -u backup id
    wrong:
      - choice: sudo id
        why: Without `-u` the target is root, and the rule allows only `backup`.
      - choice: sudo -u backup whoami
        why: "`ALL` here is the list of hosts. The only command allowed is `id`."
      - choice: sudo -u backup -i
        why: That starts a shell, which the rule does not list.
    explanation: "A rule reads: who, on which hosts, as whom in brackets, and which commands. `sudo -l` shows users what they may run."
    proof:
      kind: works
      root: true
      setup: useradd -p '*' mina; echo "$listing" >> /etc/sudoers
      run: su mina -c "${choice/sudo/sudo -n}"
      check: '[ "$status" = 0 ]'

  - id: sudoers-rule-for-a-group
    level: 2
    prompt: Which line in `/etc/sudoers` lets every member of the Unix group `ops` run any command?
    right: "%ops ALL=(ALL) ALL"
    wrong:
      - choice: "@ops ALL=(ALL) ALL"
        why: "`@` marks a group in `limits.conf`, but not here."
      - choice: ops ALL=(ALL) ALL
        why: A bare name is a user.
      - choice: +ops ALL=(ALL) ALL
        why: "`+` marks a netgroup, not a Unix group."
    explanation: "`%` marks a group. Debian gives administrators their rights in this way with `%sudo`, and Red Hat with `%wheel`."
    proof:
      kind: works
      root: true
      setup: groupadd ops; useradd -G ops mina
      run: echo "$choice" >> /etc/sudoers; sudo -l -U mina /usr/bin/id
      output: /usr/bin/id

  - id: sudoers-safe-editor
    type: fill
    level: 1
    prompt: A typing mistake in `/etc/sudoers` can lock you out of `sudo`. Which command edits the file and checks its syntax before installing it? Give the command alone.
    right:
      - visudo
      - sudo visudo
    wrong:
      - choice: sudoedit
        why: That is the general way to edit any file through `sudo`, not the tool made for this one.
    explanation: "`visudo` locks the file, lets you edit a copy and checks the result. `visudo -c` checks without editing."
    proof:
      kind: manual
      page: visudo(8)
      says:
        visudo: edits the sudoers file in a safe fashion

  - id: su-dash-changes-directory
    level: 2
    prompt: Root is in `/srv`, and the home of `mina` is `/home/mina`. What does this print?
    code: su mina -c pwd | tr '\n' ' '; su - mina -c pwd
    right: /srv /home/mina
    wrong:
      - choice: /home/mina /home/mina
        why: Plain `su` stays in the current directory.
      - choice: /srv /srv
        why: The dash starts a login shell, in her home.
      - choice: /home/mina /srv
        why: It is the form with the dash that changes directory.
    explanation: "`su -` acts like a fresh login: it resets the environment, goes to the user's home and reads the profile. Plain `su` keeps the directory and most variables."
    proof:
      kind: prints
      root: true
      setup: useradd -m mina

  - id: ulimit-lowering-sets-hard-too
    level: 3
    prompt: An ordinary user's soft and hard limits on open files are both 1024. In Bash, why does the second command fail?
    code: ulimit -n 256; ulimit -n 512
    choices: prose
    right: The first lowered the hard limit as well as the soft one.
    wrong:
      - choice: A limit can be changed only once in the life of each shell.
        why: It can be lowered again and again.
      - choice: An ordinary user can never raise a limit, whether it is soft or hard.
        why: A soft limit can be raised as far as the hard one.
      - choice: The second needs `-S` to say that the soft limit is meant.
        why: The hard limit is now 256, so a soft limit of 512 is refused too.
    explanation: Without `-S` or `-H`, Bash's `ulimit` sets both limits, and only root can raise a hard one. Use `ulimit -Sn 256` for a change that you can undo.
    proof:
      kind: claims
      tests:
        lowered the hard limit: '[ "$(ulimit -Hn)" = 256 ]'
        only once: "! ulimit -n 128"
        second needs: ulimit -Sn 512

  - id: ulimit-cap-user-processes
    type: fill
    level: 2
    prompt: Which option of Bash's `ulimit` caps the number of processes that the user may have at 50?
    code: ulimit ___ 50
    right:
      - -u
      - -Su
      - -SHu
    wrong:
      - choice: -p
        why: "`-p` is the size of the pipe buffer."
      - choice: -n
        why: "`-n` limits open files."
    explanation: "`-u` limits a user's processes, for this shell and whatever it starts. Limits that apply at every login go in `/etc/security/limits.conf`, where this one is `nproc`."
    proof:
      kind: works
      check: grep -qE '^Max processes +50 ' /proc/self/limits

  - id: last-shows-ended-sessions
    level: 1
    prompt: Which command shows who logged in yesterday, including users who have since logged out?
    right: last
    wrong:
      - choice: who
        why: That lists only the present sessions.
      - choice: w
        why: That lists the present sessions and what each is running.
      - choice: users
        why: That prints only the names of those logged in now.
    explanation: "`last` reads the history of logins and reboots in `/var/log/wtmp`, newest first. `lastb` shows failed attempts."
    proof:
      kind: manual
      page: last(1)
      says:
        last: all users logged in (and out)

  - id: w-shows-more-than-who
    type: multiple
    level: 1
    prompt: Both are run without options. What does `w` show that `who` does not?
    choices: prose
    right:
      - What each session is running
      - The system's load averages
    wrong:
      - choice: Recent failed logins
        why: Neither shows those. `lastb` does.
      - choice: The terminal of each session
        why: Both show that.
    explanation: "`who` gives each session's user, terminal, login time and origin. `w` adds the line that `uptime` prints, and each session's idle time and current command."
    proof:
      kind: manual
      page: w(1)
      says:
        w: who is logged on and what they are doing
        header: system load averages
