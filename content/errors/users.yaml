- id: not-in-sudoers
  says: |
    {user} is not in the sudoers file. This incident will be reported.
    {user} is not in the sudoers file
    Sorry, user {user} may not run sudo on {host}
    {user} is not allowed to run sudo on {host}
    not in the sudoers file
  means: Your account has not been given the right to use `sudo`. The "report" is only a line in a log.
  causes: |
    Have root or another administrator add you to the group `sudo` (`wheel` on Fedora and Arch). `su -` makes you root. Then log in again. :: usermod -aG sudo {user}
    You were added, but have not logged out since.
    If nobody can become root, start the recovery mode from the boot menu, and run that command there.
  check: |
    id {user} :: The groups must include `sudo` or `wheel`.
  asks: my user cannot use sudo; lost my admin rights; sudo says the incident is reported; I removed myself from the sudo group; I lost my sudo rights; sudo says that I will be reported
  proof: |
    sudo useradd sam; sudo sed -i '$a Defaults !authenticate' /etc/sudoers; sudo rm /etc/sudoers.d/README; usermod() { sudo usermod "$@"; }
    $ sudo -u sam sudo true
    @retry

- id: sudo-not-allowed
  says: |
    Sorry, user {user} is not allowed to execute '{text}' as {_} on {host}
  means: You may use `sudo` only for certain commands, and this is not one of them.
  causes: |
    Use the exact path and arguments that your rule names. :: sudo -l
    Ask an administrator to widen the rule with `visudo`, or to give you full rights. :: sudo usermod -aG sudo {user}
  check: |
    sudo -l :: It lists what you may run.
  asks: sudo works for some commands only; my sudoers rule does not match
  proof: |
    sudo useradd sam; printf 'Defaults !authenticate\nsam ALL=/bin/ls\n' | sudo tee /etc/sudoers.d/sam
    $ sudo -u sam sudo id
    @fix 2
    @retry

- id: sudo-setuid
  says: |
    sudo: must be setuid root
    sudo: {file} must be owned by uid 0 and have the setuid bit set
    sudo: effective uid is not 0, is {file} on a file system with the 'nosuid' option set
  means: The `sudo` program has lost its owner or its setuid bit, usually through a `chmod -R` or `chown -R` on `/usr`.
  causes: |
    Become root with `su -`, or in the recovery mode from the boot menu, and restore both. :: chown root:root /usr/bin/sudo && chmod 4755 /usr/bin/sudo
    If all of `/usr` was changed, much else is broken too. Save your data and reinstall.
  check: |
    ls -l /usr/bin/sudo :: It must show `-rwsr-xr-x` and `root root`.
  asks: sudo is broken after chmod on usr; broke sudo with chown; sudo stopped working after I changed permissions

- id: sudoers-syntax
  says: |
    /etc/sudoers:{line}:{number}: syntax error
    >>> /etc/sudoers: syntax error near line {line} <<<
    sudo: parse error in {file} near line {line}
    sudo: no valid sudoers sources found, quitting
    /etc/sudoers.d/{name}:{line}: syntax error
  means: A sudoers file has a line that `sudo` cannot read. Older versions then refuse to work at all.
  causes: |
    Mend the line with `visudo`, which checks before it saves. :: sudo visudo -f {file}
    If `sudo` is locked, use `pkexec`, `su -` or the recovery mode. :: pkexec visudo
  check: |
    pkexec visudo -c :: It names the file and the line.
  asks: I broke the sudoers file; locked out of sudo after editing it
  proof: |
    echo 'sam ALL' | sudo tee -a /etc/sudoers; echo 'Defaults editor=/tmp/edit' | sudo tee /etc/sudoers.d/editor; sudo chmod 440 /etc/sudoers.d/editor
    printf '#!/bin/sh\nsed -i /^sam/d "$2"\n' >/tmp/edit; chmod +x /tmp/edit
    $ sudo true
    @fix file=/etc/sudoers
    @retry

- id: sudoers-permissions
  says: |
    sudo: {file} is world writable
    sudo: {file} is owned by uid {number}, should be 0
    {file}: bad permissions, should be mode 0440
  means: |
    `sudo` trusts its configuration only if root owns it and nobody else can change it.
  causes: |
    Restore both. If `sudo` no longer works, do it after `su -`, with `pkexec`, or in the recovery mode. :: sudo chown root:root {file} && sudo chmod 440 {file}
  check: |
    ls -ld {file} :: A sudoers file must show `-r--r-----` and `root root`.
  asks: sudo complains after I changed permissions in etc; chmod 777 on sudoers
  proof: |
    sudo install -m 666 /dev/null /etc/sudoers.d/extra
    $ sudo true
    @retry

- id: sudo-resolve-host
  says: |
    sudo: unable to resolve host {host}
  means: The machine's own name is missing from `/etc/hosts`, usually after it was renamed. `sudo` still works.
  causes: |
    Add the name. :: echo "127.0.1.1 $(hostname)" | sudo tee -a /etc/hosts
  check: |
    hostname; cat /etc/hosts :: The name must appear in the file.
  asks: sudo is slow and warns about my hostname; warning after changing the computer name; sudo is slow and says unable to resolve host
  proof: |
    sudo sed -i 's/ myhostname//' /etc/nsswitch.conf; sudo sed -i 's/ sandbox//' /etc/hosts; sudo sed -i 's/!fqdn/fqdn/' /etc/sudoers.d/learner
    $ sudo true
    @retry

- id: sudo-needs-terminal
  says: |
    sudo: a terminal is required to read the password
    sudo: no tty present and no askpass program specified
    sudo: a password is required
    sudo: sorry, you must have a tty to run sudo
  means: |
    `sudo` wants to ask for your password, but it runs where nobody can type: in cron, in a script, or over `ssh host command`.
  causes: |
    Over SSH, ask for a terminal. :: ssh -t {host} sudo {command}
    For cron, put the job in root's own crontab, without `sudo`. :: sudo crontab -e
    Allow that one command without a password, by a rule of its own. :: echo {user} 'ALL=NOPASSWD:' {file} | sudo EDITOR='tee -a' visudo -f /etc/sudoers.d/job
  check: |
    sudo -n -l :: It lists what you may run without a password, or fails if there is nothing.
  asks: sudo fails in a script run over ssh; sudo does not work from cron or jenkins
  proof: |
    sudo useradd -G sudo sam
    $ sudo -u sam sudo id
    @fix 3 user=sam file=/usr/bin/id
    @retry

- id: sudo-wrong-password
  says: |
    Sorry, try again.
    sudo: {number} incorrect password attempts
  means: |
    `sudo` wants your own login password, not root's. Nothing shows while you type, not even stars.
  causes: |
    Type it blind and press Enter. Check Caps Lock and the keyboard layout.
    Several failures can lock the account for about ten minutes. Wait, or have root reset it. :: faillock --user {user} --reset
    If you have forgotten it, set a new one with `passwd` in the recovery mode.
  check: |
    faillock --user "$USER" :: It lists recent failures, where locking is on.
  asks: sudo does not accept my password; nothing appears when I type my password

- id: sudo-no-new-privileges
  says: |
    sudo: The "no new privileges" flag is set, which prevents sudo from running as root
  means: This process may never gain rights. A container or a sandboxed application set that flag.
  causes: |
    In a container, enter it as root from outside instead. :: docker exec -u root -it {container} bash
    In a sandboxed editor's terminal, use an ordinary terminal.
  check: |
    grep NoNewPrivs /proc/self/status :: 1 means that the flag is set.
  asks: sudo does not work inside my container; no sudo in the editor terminal

- id: su-authentication-failure
  says: |
    su: Authentication failure
  means: |
    `su` asks for the password of the account you switch to. On Ubuntu, root has none, so every try fails.
  causes: |
    Use `sudo`, which asks for your own password. :: sudo su - -c id
    The password is mistyped, or that account is locked.
  check: |
    sudo passwd -S root :: `L` means that root's password is locked.
  asks: su does not accept my password; what is the root password on ubuntu
  proof: |
    $ su - <<<wrong

- id: account-not-available
  says: |
    This account is currently not available.
  means: The account's shell is `nologin`, as is usual for the accounts of services.
  causes: |
    Run a command as that user, without logging in. :: sudo -u {user} id
    If a person should log in with it, give it a shell. :: sudo usermod -s /bin/bash {user}
  check: |
    getent passwd {user} :: The last field is the shell.
  asks: cannot su to www-data; cannot switch to a service user
  proof: |
    $ sudo su www-data
    @fix user=www-data

- id: user-does-not-exist
  says: |
    {program}: user '{user}' does not exist
    su: user {user} does not exist or the user entry does not contain all the required fields
    id: '{user}': no such user
    sudo: unknown user {user}
  means: There is no account named {user}.
  causes: |
    The name is misspelt, or the arguments are swapped. With `usermod`, the group comes first and the user last.
    It has not been created yet. :: sudo useradd -m -s /bin/bash {user}
  check: |
    cut -d: -f1 /etc/passwd :: It lists the accounts.
  asks: usermod cannot find the user; cannot switch to a user that is missing
  proof: |
    $ sudo usermod -aG users sam
    @fix 2
    @retry

- id: group-does-not-exist
  says: |
    {program}: group '{group}' does not exist
  means: There is no group named {group}.
  causes: |
    Create it, if the software that uses it did not. :: sudo groupadd {group}
    It has another name here. Administrators are in `sudo` on Debian, and in `wheel` on Fedora and Arch.
  check: |
    cut -d: -f1 /etc/group :: It lists the groups.
  asks: cannot add myself to the docker group; there is no wheel group
  proof: |
    $ sudo usermod -aG docker learner
    @retry

- id: user-exists
  says: |
    useradd: user '{user}' already exists
    adduser: The user `{user}' already exists
  means: An account named {user} is already there.
  causes: |
    To change it, use `usermod`, for example to add it to a group. :: sudo usermod -aG {group} {user}
    In a script, test first with `id`.
  check: |
    id {user} :: It shows the account and its groups.
  asks: cannot create a user that is already there; useradd fails for an existing user
  proof: |
    $ sudo useradd -G users learner
    @fix group=users

- id: group-exists
  says: |
    groupadd: group '{group}' already exists
    useradd: group {group} exists - if you want to add this user to that group, use -g
  means: A group named {group} is already there.
  causes: |
    If you only need it to exist, carry on. With `-f`, `groupadd` accepts that. :: sudo groupadd -f {group}
    To make a user of the same name, give it that group with `useradd -g`.
  check: |
    getent group {group} :: It shows the group and its members.
  asks: groupadd fails for docker; the group is already there
  proof: |
    $ sudo groupadd users

- id: uid-not-unique
  says: |
    useradd: UID {number} is not unique
    groupadd: GID '{number}' already exists
    usermod: UID '{number}' already exists
  means: Another account or group already has the number {number}.
  causes: |
    Leave the number out, and a free one is chosen. :: sudo useradd -m {user}
    In an Ubuntu container, 1000 belongs to the user `ubuntu`. Use or remove that account.
  check: |
    getent passwd {number}; getent group {number} :: They show who has it.
  asks: uid 1000 is taken in my dockerfile; cannot create a user with a given id
  proof: |
    $ sudo useradd -u 1000 sam
    @fix user=sam

- id: cannot-lock-passwd
  says: |
    {program}: cannot lock {file=/etc/passwd|/etc/group|/etc/shadow}; try again later.
    {program=useradd|usermod|userdel|groupadd}: Permission denied.
    adduser: Only root may add a user or group to the system
  means: The account files could not be changed. Nearly always, the command was not run as root.
  causes: |
    Run it with `sudo`. :: sudo {typed}
    In the recovery mode, the system is read-only at first. :: mount -o remount,rw /
    A crash left a lock file, such as `/etc/passwd.lock`.
  check: |
    id -u; ls /etc/*.lock :: 0 means that you are root. The second lists any lock files.
  asks: useradd is refused; cannot add a user without root
  proof: |
    $ useradd sam

- id: user-in-use
  says: |
    {program}: user {user} is currently used by process {pid}
    userdel: user {user} is currently logged in
  means: An account cannot be renamed or removed while it has running processes.
  causes: |
    Work from another account, and end that user's processes. Their unsaved work is lost. :: sudo pkill -u {user}
  check: |
    ps -u {user} :: It lists them.
  asks: cannot delete a user who is logged in; cannot rename my own account

- id: primary-group
  says: |
    groupdel: cannot remove the primary group of user '{user}'
  means: The group is the main group of {user}, and every account must have one.
  causes: |
    Give the user another main group first, or remove the user. :: sudo usermod -g users {user}
  check: |
    id {user} :: `gid=` is the main group.
  asks: cannot delete a group; groupdel refuses
  proof: |
    sudo useradd sam
    $ sudo groupdel sam
    @retry

- id: invalid-user-name
  says: |
    useradd: invalid user name '{text}'
    adduser: Please enter a username matching the regular expression
  means: A user name should start with a small letter, and have only small letters, digits, `-` and `_`.
  causes: |
    Choose such a name, and put the full name in the comment. :: sudo useradd -m -c 'Full Name' {user}
  check: |
    grep NAME_REGEX /etc/adduser.conf :: It shows the rule that `adduser` applies.
  asks: cannot create a user with capitals or a dot; user name is rejected
  proof: |
    $ sudo useradd 'Sam Lee'
    @fix user=sam

- id: no-home-directory
  says: |
    Could not chdir to home directory {dir}: No such file or directory
    su: warning: cannot change directory to {dir}: No such file or directory
    No directory, logging in with HOME=/
  means: The account's home directory does not exist. `useradd` creates it only with `-m`.
  causes: |
    Create it, with the usual start-up files. :: sudo mkhomedir_helper {user}
    `/home` is on a partition that did not mount.
  check: |
    getent passwd {user}; ls /home :: They show where it should be, and what is there.
  asks: new user has no home folder; useradd did not create the home directory
  proof: |
    sudo useradd sam
    $ sudo su - sam -c true
    @fix user=sam
    @retry

- id: passwd-token
  says: |
    passwd: Authentication token manipulation error
  means: The password could not be changed.
  causes: |
    The current password was mistyped, or the two new ones differed. Root can set it without the old one. :: sudo passwd {user}
    In the recovery mode, the system is read-only at first. :: mount -o remount,rw /
    The disk is full.
  check: |
    findmnt /; df -h / :: Look for `ro`, or for 100%.
  asks: cannot reset my password in recovery mode; passwd fails to change the password
  proof: |
    sudo true; exec <<<$'long new words\nlong new words'
    $ passwd <<<wrong
    @fix user=learner

- id: passwd-other-user
  says: |
    passwd: You may not view or modify password information for {user}.
    passwd: Only root can specify a user name
  means: Only root may work on another user's password.
  causes: |
    Run it with `sudo`. :: sudo {typed}
  check: |
    id -un :: It shows who you are.
  asks: cannot change another user's password; passwd refuses for root
  proof: |
    $ passwd -S root

- id: bad-password
  says: |
    BAD PASSWORD: {text}
    You must choose a longer password.
  means: The new password does not meet this system's rules.
  causes: |
    Choose a longer one that is not a dictionary word. Several unrelated words work well. :: passwd
  check: |
    grep -v '^#' /etc/security/pwquality.conf :: It shows the rules that were set.
  asks: my new password is not accepted; password is too simple or too short
  proof: |
    echo learner:old-words-1 | sudo chpasswd; exec <<<$'old-words-1\nfour Quite new 9\nfour Quite new 9'
    $ passwd <<<$'old-words-1\nab\nab' 2>&1 | head -n 2

- id: account-expired
  says: |
    Your account has expired; please contact your system administrator.
  means: The account has passed its end date.
  causes: |
    An administrator can remove the date. :: sudo chage -E -1 {user}
  check: |
    sudo chage -l {user} :: It shows the dates for the account and its password.
  asks: cannot log in because the account ran out; user is expired
  proof: |
    sudo useradd -e 2001-01-01 sam
    $ sudo su sam -c true
    @fix user=sam
    @retry

- id: must-be-root
  says: |
    must be run as root
    This command has to be run with superuser privileges
    you cannot perform this operation unless you are root
    Permission denied (you must be root)
    You need to be root to perform this command
    {program}: must be superuser
    {program}: only root can do that
    {program}: you must be root to change the host name
    This program must be run as root
  means: The command changes or inspects the system, which only root may do.
  causes: |
    Run it again with `sudo` before it. At the prompt, `sudo !!` does that. :: sudo {typed}
  check: |
    id -u :: 0 means that you are root.
  asks: it says I need to be root; command needs superuser rights
  proof: |
    $ dpkg-reconfigure -f noninteractive -u hostname

- id: invalid-shell
  says: |
    chsh: {file} is an invalid shell
    chsh: {file}: non-standard shell
    chsh: PAM: Authentication failure
  means: A login shell must be given by its full path, and be listed in `/etc/shells`.
  causes: |
    Install the shell, and give its path. :: chsh -s "$(command -v zsh)"
    If your present shell is not in that list, `chsh` refuses you. Let root set it. :: sudo usermod -s /bin/bash "$USER"
  check: |
    cat /etc/shells; getent passwd "$USER" :: They show the allowed shells, and yours.
  asks: cannot change my shell to zsh; chsh fails
  proof: |
    sudo sed -i '1i auth sufficient pam_permit.so' /etc/pam.d/chsh
    $ chsh -s /bin/zsh
    @fix 2

- id: no-name-for-id
  says: |
    I have no name!
    cannot find name for user ID {number}
    cannot find name for group ID {number}
  means: Your user or group number has no entry in `/etc/passwd` or `/etc/group`. In a container started with `--user`, that is harmless.
  causes: |
    Add an entry for the number. For a user: :: sudo useradd -u {number} {user}
    The file is not readable. It must have the mode 644.
  check: |
    id; ls -l /etc/passwd /etc/group :: They show the numbers without names, and the files' permissions.
  asks: my prompt has no user name; groups prints a missing id
  proof: |
    $ sudo setpriv --reuid 4321 whoami
    @fix user=sam
    @retry

- id: crontab-bad-field
  says: |
    "{file}":{line}: bad {name=minute|hour|day-of-month|month|day-of-week|command}
    errors in crontab file, can't install
  means: A line of the crontab is not valid, so nothing was saved.
  causes: |
    A line needs five time fields and then the command: minute 0-59, hour 0-23, day 1-31, month 1-12 and weekday 0-7. This tests a line without installing it. :: echo '30 2 * * * /path/to/script' | crontab -n -
    A long line was broken in two, or a comment lacks its `#`.
  check: |
    crontab -l :: It shows what is installed now.
  asks: crontab will not save; cron rejects my schedule
  proof: |
    sudo true
    $ echo '30 25 * * * date' | crontab -

- id: no-crontab
  says: |
    no crontab for {user}
  means: |
    {user} has no scheduled jobs yet. This is not a fault.
  causes: |
    Create the table with `crontab -e`, or from a file. :: crontab {file}
    The jobs belong to another user, or are in `/etc/cron.d`. `sudo crontab -l` shows root's.
  check: |
    sudo ls /var/spool/cron/crontabs /etc/cron.d :: They list all the tables.
  asks: my cron jobs are gone; crontab -l shows nothing
  proof: |
    sudo true; echo '0 2 * * * true' >jobs
    $ crontab -l
    @fix file=jobs
    @retry

- id: crontab-missing-newline
  says: |
    new crontab file is missing newline before EOF, can't install.
  means: The last line of a crontab must end with a line break.
  causes: |
    Add one, and install the file again. :: echo >> {file} && crontab {file}
  check: |
    tail -c 1 {file} | od -c :: It must print `\n`.
  asks: installing a crontab from a file fails; cron ignores the last line
  proof: |
    sudo true; printf '0 2 * * * true' >jobs
    $ crontab jobs
    @fix file=jobs

- id: cron-not-allowed
  says: |
    You ({user}) are not allowed to use this program (crontab)
    You do not have permission to use at.
  means: |
    `/etc/cron.allow` does not name you, or `/etc/cron.deny` does. `at` has `at.allow` and `at.deny`.
  causes: |
    If the allow file exists, an administrator can add you. :: echo {user} | sudo tee -a /etc/cron.allow
  check: |
    sudo cat /etc/cron.allow /etc/cron.deny :: They show who may use cron.
  asks: my user may not use cron; crontab is forbidden for me
  proof: |
    echo root | sudo tee /etc/cron.allow
    $ crontab -l
    echo | crontab -

- id: cron-no-mta
  says: |
    (CRON) info (No MTA installed, discarding output)
  means: A cron job printed something, perhaps an error. Cron would mail it to you, but there is no mail server, so it is lost.
  causes: |
    Send the job's output to a file, by ending its line like this. :: {command} >> "$HOME/job.log" 2>&1
  check: |
    journalctl -u cron --since today :: It shows which jobs ran.
  asks: cron job runs but I cannot see its output; syslog mentions a missing mta

- id: at-garbled-time
  says: |
    Garbled time
  means: |
    `at` could not read the time.
  causes: |
    Give the time before the date, as in `14:30 tomorrow`, or use `now + 5 minutes`. The command comes on standard input. :: echo date | at now + 5 minutes
  check: |
    atq :: It lists the jobs that are waiting.
  asks: at does not understand my time; cannot schedule a one off job
  proof: |
    sudo true
    $ echo date | at in 5 minutes

- id: logrotate-insecure
  says: |
    error: skipping "{file}" because parent directory has insecure permissions
  means: The log's directory can be written by a group other than root's, so `logrotate` does not touch it as root.
  causes: |
    Add a line such as `su root adm`, with the directory's owner and group, to its configuration.
    Or take that permission away. :: sudo chmod go-w {parent}
  check: |
    ls -ld {parent} :: It shows the owner and the group.
  asks: logrotate skips my log; logs are not rotated
  proof: |
    sudo install -d -m 777 /var/log/app; echo x >/var/log/app/a.log; printf '/var/log/app/a.log {\nrotate 1\n}\n' | sudo tee /etc/app.conf
    $ sudo logrotate -f /etc/app.conf
    @fix 2
    @retry
