- command: su
  summary: Start a shell or run a command as another user, given that user's password
  examples: |
    # Become root with root's password
    or: switch to the superuser; su to root; log in as root with su; get a root prompt without sudo
    needs: terminal
    su -
    note: On Ubuntu root has no password, so use `sudo -i`.

    # Switch to another user
    or: log in as someone else in this terminal; change user in the terminal; su to an account; become a different user; log in as another user in the terminal; change user
    needs: terminal
    su - alice
    fill: user=alice

    # Run one command in another user's login environment
    or: execute something under a different account; su -c; run a command as a user with their profile; one command under su
    before: sudo useradd -m alice
    sudo su - alice -c 'whoami; pwd'
    fill: user=alice

    # Run a command as an account that has no shell
    or: act as a service user despite nologin; su to www-data; this account is currently not available with su; shell for a system user
    sudo su -s /bin/bash -c id www-data
    fill: user=www-data

    # Go back from root to my own user
    or: leave the root shell; exit su or sudo -i; switch back to the normal user; drop out of superuser mode; get out of root; stop being root; return to my normal user after sudo su
    needs: terminal
    exit
    note: Ctrl+D does the same. The prompt changes from `#` back to `$`.
  pitfalls: |
    Without the `-` you keep your own `PATH`, so on Debian commands in `/usr/sbin` are "not found".
    Where root has no password, as on Ubuntu, use `sudo -i`.
  related: sudo, id, passwd
  objectives: 110.1

- command: sudo
  summary: Run a command as root or as another user, if the rules allow you
  examples: |
    # Run a command as root
    or: get administrator or superuser privileges; get past permission denied; run as administrator; execute with elevated rights; use sudo for a command; do something with admin rights; use sudo; elevate one command
    sudo ls -la /root
    fill: command=ls -la /root

    # Open a root shell
    or: become the administrator with my own password; log in as root in a terminal; become root; switch to the root user; sudo su; get a root prompt; stay root instead of typing sudo each time; log in as superuser; switch to root; get root access
    needs: terminal
    sudo -i
    note: Type `exit` when you have finished.

    # Run a command as another user
    or: execute something under a different account; sudo -u; run a script as www-data or postgres; launch a program as someone else; execute as www-data or postgres; sudo as a different user
    sudo -u www-data id
    fill: user=www-data; command=id

    # List what I am allowed to run with sudo
    or: check my privileges; sudo -l; what are my sudo rights; which commands may I run as root; check if I have sudo
    sudo -l

    # Write to a file that only root may change
    or: permission denied when redirecting with sudo; sudo echo > file fails; redirect output to a protected file; sudo tee; sudo echo into a file is denied; redirect with sudo
    echo 'Welcome' | sudo tee /etc/motd
    fill: text=Welcome; file=/etc/motd

    # Edit a system file with my own editor
    or: safely change a root-owned file; sudoedit; edit as root with my own vim settings; sudo -e
    needs: terminal
    sudo -e /etc/hosts
    fill: file=/etc/hosts

    # Run the last command again with sudo
    or: forgot to type sudo; repeat the previous command as root; redo with admin rights; sudo bang bang; I forgot sudo; sudo !!
    needs: terminal
    sudo !!

    # Run several commands with one sudo
    or: run a whole pipeline as root; multiple commands as superuser; sudo cd does not work; use && or wildcards under sudo; run two commands with sudo
    sudo sh -c 'cd /root && ls -A'

    # Append a line to a file that belongs to root
    or: sudo echo >> gives permission denied; add text to the end of a system file; append with sudo tee; add a line to a protected config; append to a file that needs root; sudo echo append gives permission denied; add a line to a system file; append with sudo; write to the end of a file in /etc
    echo 'Welcome' | sudo tee -a /etc/motd
    fill: text=Welcome; file=/etc/motd

    # Run part of a script as another user
    or: switch user in the middle of a script; run the rest of the script under another account; su inside a shell script; block of commands as a different user
    before: sudo useradd -m alice
    sudo -iu alice bash <<'EOF'
    whoami
    pwd
    EOF
    fill: user=alice

    # Open a shell as another user without their password
    or: become another user with sudo; switch to the postgres account; log in as a service user; impersonate an account
    needs: terminal
    sudo -iu alice
    fill: user=alice

    # Keep my environment variables under sudo
    or: sudo loses my variables; pass an env var through sudo; preserve the proxy settings as root; sudo -E; preserve env with sudo
    before: export GREETING=hello
    sudo -E printenv GREETING
    fill: variable=GREETING

    # Make sudo find a command that is on my own PATH
    or: sudo says command not found but it works without sudo; sudo ignores my PATH; secure_path hides my program; run a user-installed tool as root
    sudo env "PATH=$PATH" whoami
    fill: command=whoami

    # Make sudo forget my password now
    or: end the sudo session; clear cached credentials; ask for the password again next time; reset the sudo timestamp
    sudo -k

    # Check whether another user has sudo rights
    or: is this account an administrator; list someone's sudo privileges; can this user run commands as root; test a user's sudo access; see if a user can sudo
    sudo -l -U learner
    fill: user=learner

    # Test in a script whether sudo works without a password
    or: non-interactive sudo check; fail instead of prompting; is sudo cached; detect passwordless sudo
    sudo -n true && echo 'no password needed'

    # Give sudo its password from a script
    or: pass the password to sudo on standard input; sudo without a terminal; pipe a password into sudo; automate the sudo prompt
    needs: system
    sudo -S whoami < password.txt
    note: A stored password is easily stolen. A NOPASSWD rule for the one command is safer.

    # Find out who called sudo, inside a script
    or: get the original user name under sudo; real user instead of root; SUDO_USER; invoking user in a root script
    sudo sh -c 'echo "$SUDO_USER"'

    # See which commands were run with sudo
    or: sudo log; audit what administrators did; history of sudo use; where are sudo incidents reported; see who ran sudo
    needs: systemd
    sudo journalctl -t sudo

    # Install sudo on a system that lacks it
    or: sudo: command not found on Debian; set up sudo on a fresh install; no sudo in a minimal system; get sudo working for my user; install sudo on Debian
    needs: system
    su - -c 'apt install sudo && usermod -aG sudo alice'
    fill: user=alice
    note: It asks for root's password. Log out and in again afterwards.

    # Run a script as root
    or: execute a shell script with sudo; start a .sh file as administrator; script needs superuser rights; run an installer script with root privileges
    sudo bash scripts/greet.sh
    fill: file=scripts/greet.sh

    # Take back files in my home that belong to root
    or: ran a program with sudo and now cannot edit my files; padlock on my folders; fix home directory ownership; permission denied in my own home; my files have a lock icon
    sudo chown -R "$USER": ~

    # Make my aliases work after sudo
    or: sudo does not know my alias; alias is not found as root; expand aliases with sudo; sudo ll fails
    alias sudo='sudo '
    note: The space at the end makes Bash look for an alias in the next word too. Put the line in ~/.bashrc.

    # Let a program use a port below 1024 without root
    or: bind to port 80 as a normal user; permission denied on port 443; setcap; run a web server unprivileged
    needs: system
    sudo setcap cap_net_bind_service=+ep /opt/app/bin/app
    fill: file=/opt/app/bin/app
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
    or: change who may use sudo; open /etc/sudoers; visudo; modify the sudo configuration; edit sudoers
    needs: terminal
    sudo visudo

    # Put sudo rules in a file of their own
    or: create a drop-in under sudoers.d; add a file to /etc/sudoers.d; visudo -f; separate sudoers file
    needs: terminal
    sudo visudo -f /etc/sudoers.d/deploy

    # Check the sudo rules for syntax errors
    or: validate sudoers; visudo -c; is my sudoers file valid; test the sudo configuration
    sudo visudo -c

    # Check a file of sudo rules before installing it
    or: validate a sudoers drop-in from a script; lint a sudoers snippet; visudo check of one file; verify rules before copying them
    before: echo 'deploy ALL=(root) /usr/bin/systemctl restart shop' > deploy
    /usr/sbin/visudo -c -f deploy
    fill: file=deploy

    # Repair a broken sudoers file
    or: sudo stopped working after a syntax error; parse error in /etc/sudoers; locked out of sudo; fix sudoers without sudo; sudo stopped working after I edited sudoers
    needs: terminal
    pkexec visudo
    note: If that fails too, use `su -`, or boot into recovery mode, and run `visudo` there.
  pitfalls: |
    A wrong rule can lock you out of `sudo`. Keep a root shell open until you have tested it.
  related: /etc/sudoers, sudo
  objectives: 110.1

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
    or: who has administrator rights; view the sudoers file; show the active sudo configuration; print /etc/sudoers
    sudo grep -Ev '^(#|$)' /etc/sudoers

    # Let a user run one command as root without a password
    or: passwordless sudo for a single program; NOPASSWD for a specific command; allow one script with sudo and no prompt; limit a user to certain sudo commands; give a user access to only one command; allow sudo for a single command
    before: sudo useradd alice
    echo 'alice ALL=(root) NOPASSWD: /usr/bin/apt update' | sudo tee /etc/sudoers.d/alice
    sudo chmod 440 /etc/sudoers.d/alice
    sudo visudo -c
    fill: user=alice

    # Let a user run everything with sudo and no password
    or: disable the sudo password prompt; passwordless sudo; NOPASSWD for all commands; stop sudo asking for my password; sudo without a password; never type the password for sudo; get rid of the sudo password prompt
    echo 'alice ALL=(ALL:ALL) NOPASSWD: ALL' | sudo tee /etc/sudoers.d/alice
    sudo chmod 440 /etc/sudoers.d/alice && sudo visudo -c
    fill: user=alice
    note: Any program that runs as this user can then become root.

    # Change how long sudo remembers my password
    or: sudo timeout; make sudo ask less often; extend the sudo session; timestamp_timeout; make the sudo timeout longer
    echo 'Defaults timestamp_timeout=60' | sudo tee /etc/sudoers.d/timeout
    sudo chmod 440 /etc/sudoers.d/timeout && sudo visudo -c
    fill: number=60
    note: The number is in minutes.

    # Show stars while typing the sudo password
    or: nothing appears when I type my password; cannot type the password in the terminal; password feedback with asterisks; sudo password is invisible
    echo 'Defaults pwfeedback' | sudo tee /etc/sudoers.d/stars
    sudo chmod 440 /etc/sudoers.d/stars && sudo visudo -c
    note: By default sudo shows nothing while you type, but it does read the keys. Type the password and press Enter.

    # Give a whole group sudo rights
    or: sudoers rule for a group; let a team run commands as root; add a group to sudoers; admin rights by group
    echo '%devs ALL=(ALL:ALL) ALL' | sudo tee /etc/sudoers.d/devs
    sudo chmod 440 /etc/sudoers.d/devs && sudo visudo -c
    fill: group=devs
  pitfalls: |
    Edit it with `visudo`. When several rules match, the last wins.
    Allowing an editor or a pager allows everything, since they can start a shell.
    Files in `sudoers.d` are skipped if their name has a dot in it.
  related: visudo, sudo
  objectives: 110.1
