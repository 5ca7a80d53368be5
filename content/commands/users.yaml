- command: useradd
  summary: Create a user account
  relatives: |
    adduser :: Create a user account or add one to a group, in Debian's friendlier way
  examples: |
    # Create a user with a home directory and Bash as the shell
    or: add a new account or login
    sudo useradd -m -s /bin/bash alice
    after: getent passwd alice; ls -l /home

    # Create a user, being asked for the password and details
    or: add an account interactively on Debian or Ubuntu
    needs: terminal
    sudo adduser alice

    # Create a user who belongs to extra groups
    or: new account with administrator rights
    sudo useradd -m -G sudo,users alice
    after: id alice

    # Create a system account that cannot log in
    or: service user for a daemon
    sudo useradd -r -s /usr/sbin/nologin myapp
    after: getent passwd myapp

    # Create a user with a given UID and full name
    or: choose the numeric ID of a new account
    sudo useradd -m -u 1500 -c 'Alice Example' alice
    after: getent passwd alice

    # Show the defaults for new accounts
    or: which shell and home do new users get
    sudo useradd -D
  pitfalls: |
    On Debian it makes no home without `-m`, and the shell is `/bin/sh` without `-s`.
    The account has no usable password until you run `passwd`.
  related: usermod, userdel, passwd, /etc/skel/
  objectives: 107.1

- command: usermod
  summary: Change a user account, such as its groups, shell, name or home
  examples: |
    # Add a user to a group
    or: give someone sudo or administrator rights; append a supplementary group
    before: sudo useradd alice
    sudo usermod -aG sudo alice
    after: id alice

    # Change another user's login shell
    or: set bash as an account's default shell
    before: sudo useradd alice
    sudo usermod -s /bin/bash alice
    after: getent passwd alice

    # Lock a user account completely
    or: disable or suspend a login without deleting it
    before: sudo useradd alice
    sudo usermod -L -e 1 alice
    after: sudo chage -l alice

    # Rename a user
    or: change a login name or username
    before: sudo useradd alice
    sudo usermod -l alicia alice
    after: id alicia

    # Move a user's home directory
    or: relocate someone's home folder with its files
    before: sudo useradd -m alice
    sudo usermod -d /home/alice2 -m alice
    after: ls /home

    # Change a user's primary group
    or: set the default group of an account
    before: sudo useradd alice
    sudo usermod -g users alice
    after: id alice
  pitfalls: |
    `-G` without `-a` drops the user from every group that you did not list, `sudo` included.
    New groups count from the next login.
    `-L` locks only the password, and SSH keys still work. `-e 1` expires the account too.
  related: useradd, gpasswd, chage, id
  objectives: 107.1, 110.1

- command: userdel
  summary: Delete a user account
  examples: |
    # Delete a user together with their home directory
    or: remove an account and its files
    before: sudo useradd -m alice
    sudo userdel -r alice
    after: ls /home

    # Delete a user but keep their files
    or: remove a login only
    before: sudo useradd -m alice
    sudo userdel alice
    after: ls -l /home

    # Delete a user who is still logged in
    or: user is currently used by process; end their programs first
    needs: system
    sudo pkill -KILL -u alice; sudo userdel -r alice

    # Save a user's files, then delete the account
    or: archive the home directory of someone who has left
    before: sudo useradd -m alice
    sudo tar -czf /srv/alice.tar.gz -C /home alice && sudo userdel -r alice
    after: ls /srv /home
  pitfalls: |
    Files left behind keep the old UID, and the next user to get that number owns them. `find / -nouser` lists them.
    It refuses while the user has processes running.
  related: useradd, usermod, groupdel
  objectives: 107.1

- command: groupadd
  summary: Create a group
  relatives: |
    groupmod :: Change the name or the ID of a group
    groupdel :: Delete a group
  examples: |
    # Create a group
    or: add a new team of users
    sudo groupadd devs
    after: getent group devs

    # Create a group with a given GID
    or: choose a group's number
    sudo groupadd -g 2000 devs
    after: getent group devs

    # Rename a group
    or: change a group's name
    before: sudo groupadd devs
    sudo groupmod -n developers devs
    after: getent group developers

    # Delete a group
    or: remove a group from the system
    before: sudo groupadd devs
    sudo groupdel devs
    after: tail -n 3 /etc/group
  pitfalls: |
    A group that is someone's primary group cannot be deleted.
    Files store the GID, so after `groupmod -g` they need `chgrp`.
  related: gpasswd, usermod, /etc/group
  objectives: 107.1

- command: gpasswd
  summary: Change a group's members, administrators or password
  examples: |
    # Remove a user from a group
    or: take away someone's membership; revoke sudo rights
    before: sudo useradd -G users alice
    sudo gpasswd -d alice users
    after: id alice

    # Put a user into one more group
    or: add a member to a group
    sudo gpasswd -a learner users

    # Set the whole member list of a group
    or: replace who belongs to a group
    before: sudo useradd alice
    sudo gpasswd -M alice,learner users
    after: getent group users

    # Let an ordinary user manage the members of a group
    or: appoint a group administrator
    sudo gpasswd -A learner users
    after: sudo getent gshadow users
  pitfalls: |
    Sessions that are already open keep the groups they started with.
  related: usermod, groups, newgrp
  objectives: 107.1

- command: newgrp
  summary: Start a shell with another of your groups as the primary one
  examples: |
    # Use a new group membership without logging out
    or: refresh my groups; switch primary group
    needs: terminal
    newgrp docker
  pitfalls: |
    It affects only the new shell, where new files get that group. `exit` takes you back.
  related: id, gpasswd, usermod
  objectives: 107.1

- command: passwd
  summary: Change, lock or expire a password
  relatives: |
    chpasswd :: Set passwords from lines of user:password on standard input
  examples: |
    # Change my password
    or: set a new login password
    needs: terminal
    passwd

    # Set another user's password
    or: reset a forgotten password as root
    needs: terminal
    sudo passwd alice

    # Lock a user's password
    or: block password logins for an account
    before: sudo useradd alice && echo 'alice:practice-only' | sudo chpasswd
    sudo passwd -l alice
    after: sudo passwd -S alice

    # Unlock a user's password
    or: re-enable a locked account
    before: sudo useradd alice && echo 'alice:practice-only' | sudo chpasswd && sudo usermod -L alice
    sudo passwd -u alice
    after: sudo passwd -S alice

    # Make a user choose a new password at the next login
    or: force a password change; expire it now
    before: sudo useradd alice
    sudo passwd -e alice
    after: sudo chage -l alice

    # Check whether an account is locked or has a password
    or: show password status
    sudo passwd -S root

    # Set a password from a script
    or: change passwords without a prompt, or in bulk
    before: sudo useradd alice
    echo 'alice:practice-only' | sudo chpasswd
    after: sudo passwd -S alice
  pitfalls: |
    Nothing shows while you type a password, not even stars.
    `sudo passwd` with no name changes root's password, not yours.
    A locked password does not stop logins with an SSH key.
  related: chage, usermod, /etc/shadow, /etc/passwd
  objectives: 107.1, 110.1

- command: chage
  summary: Show or set when a password or an account expires
  examples: |
    # Show when a user's password expires
    or: password ageing information; date of the last change
    sudo chage -l learner

    # Make a password expire every 90 days, with a week's warning
    or: set the maximum password age
    before: sudo useradd alice
    sudo chage -M 90 -W 7 alice
    after: sudo chage -l alice

    # Make an account expire on a date
    or: temporary login for a contractor
    before: sudo useradd alice
    sudo chage -E 2035-12-31 alice
    after: sudo chage -l alice

    # Make a password and an account never expire
    or: turn off password aging
    sudo chage -M -1 -E -1 learner
    after: sudo chage -l learner
  pitfalls: |
    An expired password can be changed at login. An expired account (`-E`) cannot log in at all.
    `-m` is the minimum age, and `-M` the maximum.
  related: passwd, /etc/shadow, usermod
  objectives: 107.1, 110.1

- command: chsh
  summary: Change a login shell
  examples: |
    # Change my default shell
    or: switch to zsh or bash for good
    needs: terminal
    chsh -s /bin/zsh

    # Give another user a different shell
    or: set the login shell of an account
    before: sudo useradd alice
    sudo chsh -s /bin/bash alice
    after: getent passwd alice

    # Stop an account from getting a shell at login
    or: disable interactive access for a service user
    before: sudo useradd myapp
    sudo chsh -s /usr/sbin/nologin myapp
    after: getent passwd myapp

    # Choose your login shell at a prompt that shows the present one
    or: change my default shell interactively
    needs: terminal
    chsh
  pitfalls: |
    It counts from the next login. Only root may choose a shell that is not in `/etc/shells`.
  related: usermod, nologin, /etc/passwd
  objectives: 107.1

- command: nologin
  summary: Refuse a login politely, as the shell of accounts that should have none
  examples: |
    # See the message that an account without a shell gets
    or: this account is currently not available
    status: 1
    /usr/sbin/nologin

    # Stop an account from getting a shell
    or: disable interactive login for a service user
    before: sudo useradd myapp
    sudo usermod -s /usr/sbin/nologin myapp
    after: getent passwd myapp
  pitfalls: |
    It is not the file `/etc/nologin`, which keeps out everyone but root.
  related: /etc/nologin, usermod, chsh
  objectives: 110.2, 107.1

- command: id
  summary: Show the user ID, group ID and groups of a user
  examples: |
    # Show my user ID and groups
    or: what are my UID and GID
    id

    # Show another user's IDs and groups
    or: check whether an account exists
    id www-data

    # Check in a script whether I am root
    or: print the numeric user ID only
    [ "$(id -u)" -eq 0 ] || echo 'not root'

    # Show the name of my primary group
    or: which group do my new files get
    id -gn
  pitfalls: |
    Plain `id` shows this session's groups, and `id NAME` those on record. If they differ, log in again.
  related: whoami, groups, getent
  objectives: 107.1

- command: whoami
  summary: Print the name of the user you are acting as
  examples: |
    # Show my username
    or: which user am I logged in as; current account
    whoami

    # Check that sudo works
    or: who do I become with sudo
    sudo whoami
  pitfalls: |
    Under `sudo` it says root. The name of whoever ran `sudo` is in `$SUDO_USER`.
  related: id, who
  objectives: basics, 107.1

- command: groups
  summary: List the groups that a user belongs to
  examples: |
    # List the groups I am in
    or: my group memberships
    groups

    # List the groups of another user
    or: what does an account belong to
    groups www-data
  pitfalls: |
    A group that you have just joined shows only after you log in again.
  related: id, usermod, /etc/group
  objectives: 107.1

- command: getent
  summary: Look up users, groups, hosts or services in the way that programs do
  examples: |
    # Look up a user's home directory and shell
    or: account details, including LDAP users
    getent passwd learner

    # List all the users on the system
    or: show every account name
    getent passwd | cut -d: -f1

    # List the members of a group
    or: who is in the sudo group
    getent group sudo

    # Resolve a host name as programs do
    or: test name lookup including the hosts file
    getent hosts localhost

    # Find which service a port number belongs to
    or: well-known port of a protocol
    getent services 443
  pitfalls: |
    A group's line leaves out those who have it as their primary group.
    When nothing is found it prints nothing, and ends with status 2.
  related: /etc/nsswitch.conf, id, dig
  objectives: 107.1, 109.4

- command: who
  summary: List the users who are logged in, with their terminals and login times
  needs: system
  examples: |
    # Show who is logged in
    or: list current users and sessions
    who

    # Show when the system was last booted
    or: date and time of startup
    who -b

    # Show the runlevel and when it was entered
    or: current run level
    who -r

    # Count the logged-in users
    or: how many people are on this machine
    who -q
  pitfalls: |
    It lists recorded logins only. Some terminal windows and SSH commands are not among them.
  related: w, last, whoami
  objectives: 110.1

- command: w
  summary: Show who is logged in and what each is running, under the uptime and load
  needs: system
  examples: |
    # See what the logged-in users are doing
    or: active sessions with idle time and current command
    w

    # Show the sessions of one user
    or: where is someone connected from
    w alice

    # List who is logged in, without the heading
    or: count or parse sessions in a script
    w -h

    # Show the IP addresses that users are logged in from
    or: source of SSH sessions as numbers
    w -i
  pitfalls: |
    `IDLE` is the time since the terminal was used. A job may be hard at work meanwhile.
  related: who, last, uptime
  objectives: 110.1

- command: last
  summary: List past logins and reboots, the newest first
  relatives: |
    lastb :: List failed login attempts, the newest first
  needs: system
  examples: |
    # Show the most recent logins
    or: login history; who has been on this server
    last -n 10

    # Show when a user last logged in
    or: one account's past sessions
    last alice

    # Show when the machine was rebooted
    or: restart history
    last reboot

    # Show failed login attempts
    or: bad passwords; is someone trying to break in
    sudo lastb -n 20
  pitfalls: |
    They read `/var/log/wtmp` and `/var/log/btmp`, which are rotated. For older entries, add `-f /var/log/wtmp.1`.
  related: who, w, /var/log/
  objectives: 110.1

- command: su
  summary: Start a shell or run a command as another user, given that user's password
  examples: |
    # Become root with root's password
    or: switch to the superuser
    needs: terminal
    su -

    # Switch to another user
    or: log in as someone else in this terminal
    needs: terminal
    su - alice

    # Run one command in another user's login environment
    or: execute something under a different account
    before: sudo useradd -m alice
    sudo su - alice -c 'whoami; pwd'

    # Run a command as an account that has no shell
    or: act as a service user despite nologin
    sudo su -s /bin/bash -c id www-data
  pitfalls: |
    Without the `-` you keep your own `PATH`, so on Debian commands in `/usr/sbin` are "not found".
    Where root has no password, as on Ubuntu, use `sudo -i`.
  related: sudo, id, passwd
  objectives: 110.1

- command: sudo
  summary: Run a command as root or as another user, if the rules allow you
  examples: |
    # Run a command as root
    or: get administrator or superuser privileges; get past permission denied
    sudo ls -la /root

    # Open a root shell
    or: become the administrator with my own password
    needs: terminal
    sudo -i

    # Run a command as another user
    or: execute something under a different account
    sudo -u www-data id

    # List what I am allowed to run with sudo
    or: check my privileges
    sudo -l

    # Write to a file that only root may change
    or: permission denied when redirecting with sudo
    echo 'Welcome' | sudo tee /etc/motd

    # Edit a system file with my own editor
    or: safely change a root-owned file
    needs: terminal
    sudo -e /etc/hosts
  pitfalls: |
    In `sudo echo x > file`, your own shell opens the file, without root's rights. Pipe to `sudo tee`.
    It asks for your password, not root's.
    `sudo cd` cannot work, since `cd` is part of the shell. Use `sudo -i`.
  related: su, visudo, /etc/sudoers
  objectives: 110.1

- command: visudo
  summary: Edit the sudo rules, checking them for mistakes before they are saved
  examples: |
    # Edit the sudoers file safely
    or: change who may use sudo
    needs: terminal
    sudo visudo

    # Put sudo rules in a file of their own
    or: create a drop-in under sudoers.d
    needs: terminal
    sudo visudo -f /etc/sudoers.d/deploy

    # Check the sudo rules for syntax errors
    or: validate sudoers
    sudo visudo -c

    # Check a file of sudo rules before installing it
    or: validate a sudoers drop-in from a script
    before: echo 'deploy ALL=(root) /usr/bin/systemctl restart shop' > deploy
    /usr/sbin/visudo -c -f deploy
  pitfalls: |
    A wrong rule can lock you out of `sudo`. Keep a root shell open until you have tested it.
  related: /etc/sudoers, sudo
  objectives: 110.1

- command: chroot
  summary: Run a command or a shell with another directory as its root
  needs: system
  examples: |
    # Enter an installed system from a live USB to repair it
    or: change root into a mounted disk for rescue
    for d in dev proc sys; do sudo mount --rbind /$d /mnt/$d; done
    sudo chroot /mnt /bin/bash

    # Reset the root password of a system mounted on /mnt
    or: run one command inside another installation
    sudo chroot /mnt passwd root

    # Reinstall the boot loader of a system mounted from a live USB
    or: repair GRUB from a rescue disk
    sudo chroot /mnt grub-install /dev/sda

    # Run a command under another root directory as an ordinary user
    or: drop privileges inside a jail
    sudo chroot --userspec=1000:1000 /srv/jail /bin/sh
  pitfalls: |
    "No such file or directory" for a shell that is there means that its libraries are missing inside.
    Boot loader and package tools need `/dev`, `/proc` and `/sys` mounted inside first.
    It is no security boundary: root can get out.
  related: mount, grub-install, ldd
  objectives: 102.2, 102.6
