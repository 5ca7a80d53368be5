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
    or: regular or human users, without system accounts
    awk -F: '$3 >= 1000 && $3 < 65534 {print $1}' /etc/passwd

    # List each user with their login shell
    or: which shell does everyone have
    cut -d: -f1,7 /etc/passwd

    # Find every account with root's UID
    or: audit for extra superusers
    awk -F: '$3 == 0' /etc/passwd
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
    or: where are hashed passwords stored
    before: sudo useradd alice && echo 'alice:practice-only' | sudo chpasswd
    sudo grep '^alice:' /etc/shadow

    # Count the accounts that have an empty password
    or: audit for logins without a password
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
    or: show every group name
    cut -d: -f1 /etc/group

    # List the groups that have members
    or: who is in which group
    grep -v ':$' /etc/group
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
    or: skeleton or template of a home directory
    ls -A /etc/skel

    # Give every future user a file
    or: default contents for new accounts
    echo 'Welcome' | sudo tee /etc/skel/README
    after: sudo useradd -m alice && sudo ls -A /home/alice
  pitfalls: |
    Homes that already exist do not change.
  related: useradd, /home
  objectives: 107.1, 105.1

- file: /etc/sudoers, /etc/sudoers.d/
  summary: The rules for who may run what with sudo
  manual: sudoers(5)
  sample: |
    %sudo  ALL=(ALL:ALL) ALL
    alice  ALL=(root) NOPASSWD: /usr/bin/systemctl restart nginx
  fields: |
    1 who :: A user, or `%group`
    2 host= :: The machines where the rule holds, usually `ALL`
    3 (user:group) :: Whom they may act as
    4 tags :: Optional. `NOPASSWD:` asks for no password
    5 commands :: Full paths with commas between, or `ALL`
    Defaults :: A setting, such as `secure_path` or `timestamp_timeout`
    User_Alias, Cmnd_Alias :: Names for lists of users and of commands
  examples: |
    # Read the sudo rules without their comments
    or: who has administrator rights
    sudo grep -Ev '^(#|$)' /etc/sudoers

    # Let a user run one command as root without a password
    or: passwordless sudo for a single program
    before: sudo useradd alice
    echo 'alice ALL=(root) NOPASSWD: /usr/bin/apt update' | sudo tee /etc/sudoers.d/alice
    sudo chmod 440 /etc/sudoers.d/alice
    sudo visudo -c
  pitfalls: |
    Edit it with `visudo`. When several rules match, the last wins.
    Allowing an editor or a pager allows everything, since they can start a shell.
    Files in `sudoers.d` are skipped if their name has a dot in it.
  related: visudo, sudo
  objectives: 110.1

- file: /etc/nologin
  summary: While this file exists, nobody but root can log in
  manual: nologin(5)
  fields: |
    any text :: Shown to those who are turned away
  examples: |
    # Keep users from logging in during maintenance
    or: temporarily block all logins except root
    echo 'Back at 18:00' | sudo tee /etc/nologin

    # Allow logins again after maintenance
    or: lift the login block
    before: sudo touch /etc/nologin
    sudo rm -v /etc/nologin
  pitfalls: |
    It shuts you out too, if you log in as yourself and then use `sudo`. Keep your session open.
  related: nologin, shutdown, wall
  objectives: 110.2
