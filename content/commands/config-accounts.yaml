- file: /etc/passwd
  summary: The user accounts, one a line, in seven fields with colons between
  manual: passwd(5)
  sample: |
    alice:x:1001:1001:Alice Example:/home/alice:/bin/bash
  fields: |
    1 name :: The login name
    2 password :: `x`, meaning that the hash is in `/etc/shadow`
    3 UID :: 0 is root. People usually start at 1000, with services below
    4 GID :: The primary group
    5 comment :: The full name and other details, also called GECOS
    6 home :: The directory where a login starts
    7 shell :: The program that a login runs; `/usr/sbin/nologin` refuses
  examples: |
    # List the accounts that belong to people
    or: regular or human users, without system accounts; show only real users; users with a UID of 1000 or more; which accounts did I create
    awk -F: '$3 >= 1000 && $3 < 65534 {print $1}' /etc/passwd

    # List each user with their login shell
    or: which shell does everyone have; login shells of all accounts; user and shell columns of /etc/passwd; who uses bash or zsh
    cut -d: -f1,7 /etc/passwd

    # Find every account with root's UID
    or: audit for extra superusers; who has UID 0; look for hidden root accounts; list root-equivalent users
    awk -F: '$3 == 0' /etc/passwd

    # Change the message that is shown at login
    or: set the message of the day; edit the motd; welcome banner after SSH login; custom greeting for users; change the MOTD; set a login banner
    echo 'Welcome to the build server' | sudo tee /etc/motd
    note: On Ubuntu, the scripts in /etc/update-motd.d add more text. `touch ~/.hushlogin` hides it all for you.

    # List the users who can log in
    or: accounts with a real shell; exclude nologin users; who has shell access; interactive accounts
    grep -Ev '(nologin|false|sync)$' /etc/passwd | cut -d: -f1

    # List every user with their groups
    or: show all accounts and memberships; audit group membership; report of users and groups; who belongs to what
    for u in $(cut -d: -f1 /etc/passwd); do groups "$u"; done

    # Edit the password file safely
    or: change /etc/passwd by hand; vipw; fix an account's line; lock the passwd file while editing
    needs: terminal
    sudo vipw
  pitfalls: |
    Everyone must be able to read it, or names turn into numbers. That is why the hashes are elsewhere.
    Change it with `usermod` or `vipw`, which lock it.
  related: /etc/shadow, /etc/group, getent, useradd
  objectives: 107.1, 110.2

- file: /etc/shadow
  summary: The password hashes and their expiry dates, hidden from ordinary users
  manual: shadow(5)
  sample: |
    alice:$y$j9T$SALT$HASH:19793:0:99999:7:::
  fields: |
    1 name :: The login name
    2 hash :: `$y$` starts yescrypt, `$6$` SHA-512. A `!` in front locks it, `*` matches nothing, and empty means no password
    3 last change :: In days since 1970; 0 forces a change at the next login
    4 minimum :: Days before it may be changed again
    5 maximum :: Days after which it must be changed
    6 warning :: Days of notice before that
    7 inactive :: Days of grace after that, before the password stops working
    8 expiry :: When the account ends, in days since 1970
    9 reserved :: Unused
  examples: |
    # Show a user's password record
    or: where are hashed passwords stored; see a user's password hash; read /etc/shadow; which hashing algorithm does a password use; see a password hash
    before: sudo useradd alice && echo 'alice:practice-only' | sudo chpasswd
    sudo grep '^alice:' /etc/shadow
    fill: user=alice

    # Count the accounts that have an empty password
    or: audit for logins without a password; find users with no password; blank passwords check; passwordless accounts in shadow
    sudo awk -F: '$2 == "" {n++} END {print n+0}' /etc/shadow
  pitfalls: |
    Whoever can read it can try guesses offline. On Debian it must stay `root:shadow` with mode 640.
  related: chage, passwd, /etc/passwd
  objectives: 107.1, 110.2

- file: /etc/group
  summary: The groups and their members, one group a line
  manual: group(5)
  sample: |
    devs:x:2000:alice,bob
  fields: |
    1 name :: The group's name
    2 password :: `x`; a real one, seldom used, is in `/etc/gshadow`
    3 GID :: Its number
    4 members :: User names with commas between, and no spaces
  examples: |
    # List all the groups on the system
    or: show every group name; what groups exist; available groups; print the names in /etc/group; list groups; show all groups
    cut -d: -f1 /etc/group

    # List the groups that have members
    or: who is in which group; show groups with their users; all group memberships; non-empty groups
    grep -v ':$' /etc/group

    # List the users who have sudo rights
    or: who are the administrators; show all sudoers; which accounts are admins; who can become root; who has sudo on this machine; which users are admins; list the sudoers; list the sudo users
    getent group sudo | cut -d: -f4
    note: The group is `wheel` on Red Hat. Rules in /etc/sudoers and /etc/sudoers.d can name further users.
  pitfalls: |
    A user's primary group is set in `/etc/passwd`, and need not list them here.
  related: groupadd, gpasswd, getent
  objectives: 107.1

- file: /etc/skel/
  summary: The files that are copied into each new user's home directory
  manual: useradd(8)
  fields: |
    .bashrc :: Settings for interactive shells
    .profile :: Run at login
    .bash_logout :: Run at logout
  examples: |
    # See which files a new user starts with
    or: skeleton or template of a home directory; what is in /etc/skel; default dotfiles for new users; where is the original .bashrc
    ls -A /etc/skel

    # Give every future user a file
    or: default contents for new accounts; add a file to /etc/skel; customise the home of new users; template for new home directories
    echo 'Welcome' | sudo tee /etc/skel/README
    after: sudo useradd -m alice && sudo ls -A /home/alice
  pitfalls: |
    Homes that already exist do not change.
  related: useradd, /home
  objectives: 107.1, 105.1

- file: /etc/nologin
  summary: While this file exists, nobody but root can log in
  manual: nologin(5)
  fields: |
    any text :: Shown to those who are turned away
  examples: |
    # Keep users from logging in during maintenance
    or: temporarily block all logins except root; create /etc/nologin; disable logins for all normal users; maintenance lockout
    echo 'Back at 18:00' | sudo tee /etc/nologin

    # Allow logins again after maintenance
    or: lift the login block; remove /etc/nologin; system is booting up, users are not permitted to log in; re-enable user logins
    before: sudo touch /etc/nologin
    sudo rm -v /etc/nologin
  pitfalls: |
    It shuts you out too, if you log in as yourself and then use `sudo`. Keep your session open.
  related: nologin, shutdown, wall
  objectives: 110.2

- file: /etc/security/limits.conf
  summary: The limits on open files, processes and memory that users get when they log in
  manual: limits.conf(5)
  sample: |
    alice  soft  nofile  65535
    @devs  hard  nproc   500
  fields: |
    domain :: A user, `@` and a group, or `*` for everyone but root
    type :: `soft` for the starting value, `hard` for the most that the user may set, or `-` for both
    item :: What is limited, such as `nofile`, `nproc`, `memlock` or `core`
    value :: A number, or `unlimited`
  examples: |
    # Raise a user's limit on open files permanently
    or: fix too many open files for good; increase nofile; make ulimit -n persistent; more file descriptors after reboot
    echo 'alice - nofile 65535' | sudo tee /etc/security/limits.d/files.conf
    fill: user=alice; number=65535
    note: It counts from the user's next login.

    # Set a user's resource limit to unlimited permanently
    or: permanent ulimit setting; keep ulimits after logging out; unlimited memlock, stack or core size; remove a limit for an account
    echo 'alice - memlock unlimited' | sudo tee /etc/security/limits.d/memory.conf
    fill: user=alice
    note: Write one line for each item, such as `nproc`, `stack` or `core`. It counts from the next login.

    # Limit how many processes a user may run
    or: protect against a fork bomb; cap nproc for an account; maximum processes per user; restrict a user's resources
    echo 'alice hard nproc 500' | sudo tee /etc/security/limits.d/processes.conf
    fill: user=alice; number=500
  pitfalls: |
    It counts from the next login, and not for systemd services. Those need a line such as `LimitNOFILE=` in their unit.
  related: ulimit, systemctl
  objectives: 110.1
