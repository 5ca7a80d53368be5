- command: useradd
  summary: Create a user account
  relatives: |
    adduser :: Create a user account or add one to a group, in Debian's friendlier way
  examples: |
    # Create a user with a home directory and Bash as the shell
    or: add a new account or login; add a user; make a new user from the command line; useradd with a home folder; add a new user with useradd; make an account with a home folder; useradd -m
    sudo useradd -m -s /bin/bash alice
    after: getent passwd alice; ls -l /home
    fill: user=alice

    # Create a user, being asked for the password and details
    or: add an account interactively on Debian or Ubuntu; adduser; create a new account the easy way; set up another person's login; add a user; make a new account; create a login for another person; give a friend or family member their own account; add a second user to my computer; set up a new user on the server; new user with a password; a coworker needs an account on the server; set up a new colleague with a login; a login for my brother, kid or wife on this laptop; give a roommate or colleague their own login
    needs: terminal
    sudo adduser alice
    fill: user=alice

    # Create a user who belongs to extra groups
    or: new account with administrator rights; create a sudo user; add a new admin account; new user in several groups; create a user with sudo rights
    sudo useradd -m -G sudo,users alice
    after: id alice
    fill: user=alice

    # Create a system account that cannot log in
    or: service user for a daemon; create a user without a login or home; nologin account for a service; add a system user; create a user without a home directory; add a user with no login
    sudo useradd -r -s /usr/sbin/nologin myapp
    after: getent passwd myapp
    fill: user=myapp

    # Create a user with a given UID and full name
    or: choose the numeric ID of a new account; useradd with a specific uid; set the user ID at creation; new user with a comment
    sudo useradd -m -u 1500 -c 'Alice Example' alice
    after: getent passwd alice
    fill: number=1500; user=alice

    # Show the defaults for new accounts
    or: which shell and home do new users get; useradd defaults; useradd -D; settings in /etc/default/useradd
    sudo useradd -D

    # Create a user and set the password in one go
    or: add an account from a script without prompts; non-interactive user creation; useradd with a password; automate making a login; add a user non-interactively
    sudo useradd -m -s /bin/bash alice && echo 'alice:practice-only' | sudo chpasswd
    after: sudo passwd -S alice
    fill: user=alice

    # Create a user with a home directory in another place
    or: custom home path for a new account; useradd with a different home folder; choose where the new user's home goes; home outside /home; put a new user's home on another disk
    sudo useradd -m -d /srv/alice alice
    after: getent passwd alice
    fill: user=alice; dir=/srv/alice

    # Create the missing home directory of an existing user
    or: forgot -m with useradd; user has no home folder; could not chdir to home directory; make a home from /etc/skel afterwards
    before: sudo useradd alice
    sudo cp -rT /etc/skel /home/alice && sudo chown -R alice: /home/alice
    after: sudo ls -lA /home/alice
    fill: user=alice

    # Create many users from a list
    or: bulk add accounts from a file; add multiple users at once; script to make several logins; batch user creation
    before: printf 'alice\nbob\n' > users.txt
    while read -r name; do sudo useradd -m "$name"; done < users.txt
    after: ls /home
    fill: file=users.txt

    # Create a user who can log in with an SSH key only
    or: add an account without a password; adduser with disabled password; passwordless deploy user; new user with no password prompt
    sudo adduser --disabled-password --comment '' alice
    fill: user=alice
    note: Then put the public key in the user's ~/.ssh/authorized_keys. Older versions spell `--comment` as `--gecos`.
  pitfalls: |
    On Debian it makes no home without `-m`, and the shell is `/bin/sh` without `-s`.
    The account has no usable password until you run `passwd`.
  related: usermod, userdel, passwd, /etc/skel/
  objectives: 107.1

- command: usermod
  summary: Change a user account, such as its groups, shell, name or home
  examples: |
    # Add a user to a group
    or: put an account in another group; append a supplementary group; make someone a member of a group; join a secondary group; change which groups a user is in; put myself in a group; add an existing user to another group; join a group; usermod -aG
    before: sudo useradd alice && sudo groupadd devs
    sudo usermod -aG devs alice
    after: id alice
    fill: user=alice; group=devs
    note: It counts from the user's next login. Without `-a`, the user leaves all other groups.

    # Change another user's login shell
    or: set bash as an account's default shell; usermod -s; switch a user to zsh or bash; modify an account's shell; change a user's shell
    before: sudo useradd alice
    sudo usermod -s /bin/bash alice
    after: getent passwd alice
    fill: user=alice

    # Lock a user account completely
    or: disable or suspend a login without deleting it; deactivate a user; block an account, SSH keys too; prevent someone from logging in; disable a user without deleting them; block someone's login but keep their files; suspend an account; an employee left and must not log in; deactivate a user temporarily; stop a user from logging in; lock a user out; freeze an account; temporarily ban one user from logging in
    before: sudo useradd alice
    sudo usermod -L -e 1 alice
    after: sudo chage -l alice
    fill: user=alice

    # Rename a user
    or: change a login name or username; usermod -l; give an account a new name; alter the login only; change my username; change the login name of an account
    before: sudo useradd alice
    sudo usermod -l alicia alice
    after: id alicia
    fill: user=alice

    # Move a user's home directory
    or: relocate someone's home folder with its files; change a user's home directory; set another home path; usermod -d; change a user's home folder
    before: sudo useradd -m alice
    sudo usermod -d /home/alice2 -m alice
    after: ls /home

    # Change a user's primary group
    or: set the default group of an account; usermod -g; change the main group; switch a user's login group; change a user's default group
    before: sudo useradd alice
    sudo usermod -g users alice
    after: id alice
    fill: user=alice; group=users

    # Give a user sudo rights
    or: make a user an administrator; add someone to sudoers; grant root privileges to an account; user is not in the sudoers file; make me a sudoer; make my user an admin; add a user to the sudo group; let an account use sudo; give someone admin rights; promote a user to administrator; add to the wheel group; give a colleague root on a server
    before: sudo useradd alice
    sudo usermod -aG sudo alice
    after: id alice
    fill: user=alice
    note: It counts from the user's next login. On Fedora and Red Hat the group is `wheel`. If you have no sudo yet, run it after `su -`.

    # Add a user to several groups at once
    or: multiple groups in one command; append more than one group; put an account in two groups; usermod with a list of groups
    before: sudo useradd alice
    sudo usermod -aG audio,video,plugdev alice
    after: id alice
    fill: user=alice

    # Get access to a serial port without sudo
    or: permission denied on /dev/ttyUSB0; Arduino cannot open ttyACM0; join the dialout group; use a USB serial adapter as a normal user
    sudo usermod -aG dialout "$USER"
    after: id learner
    note: Log out and in again afterwards.

    # Change a user's UID
    or: give an account another numeric ID; renumber a user; match the uid on an NFS server; set the user ID to a given number; change my UID
    before: sudo useradd -m alice
    sudo usermod -u 1500 alice
    after: id alice
    fill: user=alice; number=1500
    note: Files in the home directory follow. Files elsewhere keep the old number until you `chown` them.

    # Change a user's full name
    or: set the real or display name of an account; edit the GECOS comment field; name shown on the login screen; correct someone's name
    before: sudo useradd alice
    sudo usermod -c 'Alice Example' alice
    after: getent passwd alice
    fill: user=alice

    # Enable a disabled or expired account again
    or: reactivate a user; your account has expired; undo an account lock and expiry; let a suspended user log in again; unlock a user account; re-enable a user
    before: sudo useradd alice && echo 'alice:practice-only' | sudo chpasswd && sudo usermod -L -e 1 alice
    sudo usermod -U -e '' alice
    after: sudo passwd -S alice
    fill: user=alice

    # Remove a user from all extra groups
    or: clear supplementary groups; reset group memberships; leave only the primary group; strip every secondary group
    before: sudo useradd -G audio,video alice
    sudo usermod -G '' alice
    after: id alice
    fill: user=alice

    # Rename a user together with the home directory and group
    or: change my username completely; new login name and home folder; rename an account and its /home; fix a misspelt user name
    before: sudo useradd -m alice
    sudo usermod -l newname -d /home/newname -m alice && sudo groupmod -n newname alice
    after: id newname
    fill: user=alice
    note: The user must be logged out, so do it from another administrator's account.

    # Let my user edit the web server's files
    or: write access to /var/www; permission denied in the html folder; join the www-data group; upload a site without sudo; get write access to /var/www
    needs: system
    sudo usermod -aG www-data "$USER"
    sudo chgrp -R www-data /var/www/html && sudo chmod -R g+rwX /var/www/html
    fill: dir=/var/www/html
    note: Log in again afterwards. The web server can then write there too.

    # Let a user read the system logs without sudo
    or: access /var/log as a normal user; join the adm group; journalctl shows no entries for me; permission to view logs
    sudo usermod -aG adm learner
    after: id learner
    fill: user=learner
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
    or: remove an account and its files; completely remove a user; delete an account with its home folder and mail; userdel -r; remove a user account; delete an account completely; delete a user; remove a user
    before: sudo useradd -m alice
    sudo userdel -r alice
    after: ls /home
    fill: user=alice
    harm: deletes the account and its home directory

    # Delete a user but keep their files
    or: remove a login only; remove a user account; userdel; delete a login and leave the home folder
    before: sudo useradd -m alice
    sudo userdel alice
    after: ls -l /home
    fill: user=alice
    harm: deletes the account

    # Delete a user who is still logged in
    or: user is currently used by process; end their programs first; force the removal of a user; cannot delete a user, it is in use; kill a user's sessions and remove them
    needs: system
    sudo pkill -KILL -u alice; sudo userdel -r alice
    fill: user=alice
    harm: ends the user's programs, and deletes the account and its files

    # Save a user's files, then delete the account
    or: archive the home directory of someone who has left; back up and remove a user; offboard an employee; keep a copy of a deleted user's home
    before: sudo useradd -m alice
    sudo tar -czf /srv/alice.tar.gz -C /home alice && sudo userdel -r alice
    after: ls /srv /home
    fill: user=alice
    harm: deletes the account and its home directory

    # Find the files that a deleted user left behind
    or: files with no owner; owner shows as a number; orphaned files after userdel; clean up after removing an account
    before: sudo touch /srv/old && sudo chown 1500 /srv/old
    sudo find /srv /home -nouser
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
    or: add a new team of users; make a new group; groupadd; add a user group; add a group
    sudo groupadd devs
    after: getent group devs
    fill: group=devs

    # Create a group with a given GID
    or: choose a group's number; groupadd with a gid; new group with a specific ID; fixed group number
    sudo groupadd -g 2000 devs
    after: getent group devs
    fill: group=devs; number=2000

    # Rename a group
    or: change a group's name; groupmod -n; give a group another name; correct a group name
    before: sudo groupadd devs
    sudo groupmod -n developers devs
    after: getent group developers

    # Delete a group
    or: remove a group from the system; groupdel; get rid of a group; erase a user group; remove a group
    before: sudo groupadd devs
    sudo groupdel devs
    after: tail -n 3 /etc/group
    fill: group=devs
    harm: deletes the group

    # Change the GID of a group
    or: renumber a group; set another group ID; match a gid with another machine; modify a group's number
    before: sudo groupadd devs
    sudo groupmod -g 2500 devs
    after: getent group devs
    fill: group=devs; number=2500

    # Set up a folder that several users can share
    or: shared directory for a team; let two users write to the same folder; common group folder; collaborate on files between accounts; make a shared folder for a team; make a folder shared between users
    sudo groupadd team && sudo usermod -aG team learner
    sudo install -d -g team -m 2775 /srv/shared
    after: ls -ld /srv/shared
    fill: dir=/srv/shared; group=team; user=learner
    note: Add each member to the group. The 2 in the mode gives new files the folder's group.
  pitfalls: |
    A group that is someone's primary group cannot be deleted.
    Files store the GID, so after `groupmod -g` they need `chgrp`.
  related: gpasswd, usermod, /etc/group
  objectives: 107.1

- command: gpasswd
  summary: Change a group's members, administrators or password
  examples: |
    # Remove a user from a group
    or: take away someone's membership; revoke sudo rights; take a user out of a group; leave a group; undo usermod -aG; take someone out of a group
    before: sudo useradd -G users alice
    sudo gpasswd -d alice users
    after: id alice
    fill: user=alice; group=users

    # Put a user into one more group
    or: add a member to a group; gpasswd -a; add an account to a group with gpasswd; enrol a member
    sudo gpasswd -a learner users
    fill: user=learner; group=users

    # Set the whole member list of a group
    or: replace who belongs to a group; add several users to a group at once; gpasswd -M; define all the members
    before: sudo useradd alice
    sudo gpasswd -M alice,learner users
    after: getent group users
    fill: group=users

    # Let an ordinary user manage the members of a group
    or: appoint a group administrator; delegate a group; gpasswd -A; group admin without root
    sudo gpasswd -A learner users
    after: sudo getent gshadow users
    fill: user=learner; group=users

    # Take sudo rights away from a user
    or: remove someone from sudoers; demote an administrator to a standard user; revoke root access; make an account non-admin; remove a user from sudoers; remove a user from sudo; remove a user from the sudo group
    before: sudo useradd -G sudo alice
    sudo gpasswd -d alice sudo
    fill: user=alice
    note: Also look for the user's name in /etc/sudoers and /etc/sudoers.d.
  pitfalls: |
    Sessions that are already open keep the groups they started with.
  related: usermod, groups, newgrp
  objectives: 107.1

- command: newgrp
  summary: Start a shell with another of your groups as the primary one
  examples: |
    # Use a new group membership without logging out
    or: refresh my groups; switch primary group; added myself to a group but it has no effect; apply group changes now; reload groups in this shell; I added myself to a group but it does not work yet
    needs: terminal
    newgrp docker
    fill: group=docker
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
    or: set a new login password; update my own password; change the sudo password; passwd; set a new password for my account; update my login password; change my sudo password; change password
    needs: terminal
    passwd

    # Set another user's password
    or: reset a forgotten password as root; change a user's password; give an account a password; reset someone's password; reset a user's password; a user forgot their password and I am the admin; change someone else's password as root
    needs: terminal
    sudo passwd alice
    fill: user=alice

    # Lock a user's password
    or: block password logins for an account; passwd -l; disable a password; lock a user out of password login
    before: sudo useradd alice && echo 'alice:practice-only' | sudo chpasswd
    sudo passwd -l alice
    after: sudo passwd -S alice
    fill: user=alice

    # Unlock a user's password
    or: re-enable a locked account; passwd -u; unlock an account; undo a password lock
    before: sudo useradd alice && echo 'alice:practice-only' | sudo chpasswd && sudo usermod -L alice
    sudo passwd -u alice
    after: sudo passwd -S alice
    fill: user=alice

    # Make a user choose a new password at the next login
    or: force a password change; expire it now; require a password reset on first login; temporary password; passwd -e
    before: sudo useradd alice
    sudo passwd -e alice
    after: sudo chage -l alice
    fill: user=alice

    # Check whether an account is locked or has a password
    or: show password status; is this user locked; passwd -S; does root have a password; see if a user is locked
    sudo passwd -S root
    fill: user=root

    # Set a password from a script
    or: change passwords without a prompt, or in bulk; non-interactive passwd; chpasswd; change a password in one line or a Dockerfile
    before: sudo useradd alice
    echo 'alice:practice-only' | sudo chpasswd
    after: sudo passwd -S alice
    fill: user=alice

    # Set or change the root password
    or: enable the root account; what is the default root password; su says authentication failure; give root a password on Ubuntu; give root a password
    needs: terminal
    sudo passwd root
    note: Ubuntu has no root password: root is locked, and you use `sudo` with your own password.

    # Disable the root password
    or: lock the root account; turn off direct root login; undo enabling root; forbid su to root
    sudo passwd -l root
    note: Make sure first that your own account can use `sudo`.

    # Reset a forgotten password from the boot menu
    or: I forgot my login password; lost the root or admin password; locked out of my own computer; recover access with recovery mode; I forgot my root or sudo password; locked out of my own machine; recover a lost login password; reset the root password
    needs: system
    mount -o remount,rw /
    passwd alice
    fill: user=alice
    note: First get a root shell: in GRUB's menu press `e`, add `init=/bin/bash` to the `linux` line and press Ctrl+X. Afterwards run `sync` and restart.

    # Remove a user's password
    or: allow login with an empty password; blank password for an account; delete the password; account with no password
    before: sudo useradd alice
    sudo passwd -d alice
    fill: user=alice
    harm: lets anyone at the console log in as this user

    # Unlock an account after too many failed logins
    or: reset the failed attempt counter; faillock; account is locked due to failed logins; clear a lockout
    needs: system
    sudo faillock --user alice --reset
    fill: user=alice

    # Require strong passwords
    or: set a minimum password length; password complexity policy; pwquality; enforce password rules
    needs: package
    echo 'minlen = 12' | sudo tee -a /etc/security/pwquality.conf
    fill: number=12
    note: It needs the package libpam-pwquality.

    # Set a password that is rejected as too short
    or: bad password, too simple; use a short password anyway; bypass the complexity check; password is a palindrome or dictionary word
    needs: terminal
    sudo passwd "$USER"
    note: Root is warned but not refused. Do not do this on a machine that accepts SSH passwords.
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
    or: password ageing information; date of the last change; check password expiry; chage -l; when did a user last change their password
    sudo chage -l learner
    fill: user=learner

    # Make a password expire every 90 days, with a week's warning
    or: set the maximum password age; force regular password changes; password expiry policy; set password ageing
    before: sudo useradd alice
    sudo chage -M 90 -W 7 alice
    after: sudo chage -l alice
    fill: number=90; user=alice

    # Make an account expire on a date
    or: temporary login for a contractor; set an account's end date; disable a user automatically later; chage -E
    before: sudo useradd alice
    sudo chage -E 2035-12-31 alice
    after: sudo chage -l alice
    fill: user=alice

    # Make a password and an account never expire
    or: turn off password aging; disable password expiry; stop being forced to change my password; remove an expiration date; turn off password expiry
    sudo chage -M -1 -E -1 learner
    after: sudo chage -l learner
    fill: user=learner
  pitfalls: |
    An expired password can be changed at login. An expired account (`-E`) cannot log in at all.
    `-m` is the minimum age, and `-M` the maximum.
  related: passwd, /etc/shadow, usermod
  objectives: 107.1, 110.1

- command: chsh
  summary: Change a login shell
  examples: |
    # Change my default shell
    or: switch to zsh or bash for good; make zsh or fish my login shell; chsh; go back to bash as the default; switch to zsh; make zsh or fish my shell; go back to Bash as my login shell; set the default shell; change shell; change my shell
    needs: terminal
    chsh -s /bin/zsh

    # Give another user a different shell
    or: set the login shell of an account; chsh for another user; change root's shell; assign a shell to someone
    before: sudo useradd alice
    sudo chsh -s /bin/bash alice
    after: getent passwd alice
    fill: user=alice

    # Stop an account from getting a shell at login
    or: disable interactive access for a service user; set the shell to nologin; deny shell access; no-login account with chsh
    before: sudo useradd myapp
    sudo chsh -s /usr/sbin/nologin myapp
    after: getent passwd myapp
    fill: user=myapp

    # Choose your login shell at a prompt that shows the present one
    or: change my default shell interactively; run chsh; be asked for a new shell; interactive shell change
    needs: terminal
    chsh

    # Get Bash for a user who has only a $ prompt
    or: no tab completion or arrow keys for a new user; account uses sh instead of bash; prompt shows only a dollar sign; arrow keys print ^[[A after login
    needs: nothing
    before: sudo useradd -m alice
    sudo chsh -s /bin/bash alice
    after: getent passwd alice
    fill: user=alice
  pitfalls: |
    It counts from the next login. Only root may choose a shell that is not in `/etc/shells`.
  related: usermod, nologin, /etc/passwd
  objectives: 107.1

- command: nologin
  summary: Refuse a login politely, as the shell of accounts that should have none
  examples: |
    # See the message that an account without a shell gets
    or: this account is currently not available; what does nologin print; run nologin; message of a shell-less account
    /usr/sbin/nologin
    status: 1

    # Stop an account from getting a shell
    or: disable interactive login for a service user; usermod to nologin; remove a user's shell; forbid a user to log in to a shell
    before: sudo useradd myapp
    sudo usermod -s /usr/sbin/nologin myapp
    after: getent passwd myapp
    fill: user=myapp
  pitfalls: |
    It is not the file `/etc/nologin`, which keeps out everyone but root.
  related: /etc/nologin, usermod, chsh
  objectives: 110.2, 107.1

- command: id
  summary: Show the user ID, group ID and groups of a user
  examples: |
    # Show my user ID and groups
    or: what are my UID and GID; find my uid; get my user and group numbers; id command; what is my UID and GID
    id

    # Show another user's IDs and groups
    or: check whether an account exists; UID of a user; get someone's gid; look up an account's numbers
    id www-data
    fill: user=www-data

    # Check in a script whether I am root
    or: print the numeric user ID only; test whether the script runs as root; require root or sudo in a script; EUID check
    [ "$(id -u)" -eq 0 ] || echo 'not root'

    # Show the name of my primary group
    or: which group do my new files get; what is my main group; id -gn; default group name
    id -gn

    # Test in a script whether a user exists
    or: check for an account before creating it; if user exists in bash; is there a user with this name; verify a username; check if a user exists
    id www-data > /dev/null 2>&1 && echo exists
    fill: user=www-data

    # Find the user name that belongs to a UID
    or: who is uid 1000; convert a numeric ID to a name; look up a user by number; which account has this ID
    id -nu 1000
    fill: number=1000

    # Test whether a user is in a group
    or: check group membership in a script; am I in the docker or sudo group; is this account a member; verify that a user belongs to a group
    id -nG learner | grep -qw sudo && echo member
    fill: user=learner; group=sudo
  pitfalls: |
    Plain `id` shows this session's groups, and `id NAME` those on record. If they differ, log in again.
  related: whoami, groups, getent
  objectives: 107.1

- command: whoami
  summary: Print the name of the user you are acting as
  examples: |
    # Show my username
    or: which user am I logged in as; current account; who am I; get the current user in a script; print my login name; who am I logged in as; which user am I; current user name; show the current user
    whoami

    # Check that sudo works
    or: who do I become with sudo; test my sudo access; am I a sudoer; can I become root
    sudo whoami
  pitfalls: |
    Under `sudo` it says root. The name of whoever ran `sudo` is in `$SUDO_USER`.
  related: id, who
  objectives: basics, 107.1

- command: groups
  summary: List the groups that a user belongs to
  examples: |
    # List the groups I am in
    or: my group memberships; what groups am I in; check my membership; which groups does my user belong to; am I in the docker or sudo group; what groups is my account a member of
    groups

    # List the groups of another user
    or: what does an account belong to; which groups is a user in; see someone's groups; group list of an account; list a user's groups
    groups www-data
    fill: user=www-data
  pitfalls: |
    A group that you have just joined shows only after you log in again.
  related: id, usermod, /etc/group
  objectives: 107.1

- command: getent
  summary: Look up users, groups, hosts or services in the way that programs do
  examples: |
    # Look up a user's home directory and shell
    or: account details, including LDAP users; get information about a user; passwd entry of an account; which shell does a user have
    getent passwd learner
    fill: user=learner

    # List all the users on the system
    or: show every account name; see all accounts; what users exist; get a list of usernames; what accounts exist on this machine; show all users; see every user account; list users; get a list of the usernames
    getent passwd | cut -d: -f1

    # List the members of a group
    or: who is in the sudo group; show the users in a group; who belongs to this group; group's member list; who is in a group; which users belong to a given group
    getent group sudo
    fill: group=sudo

    # Resolve a host name as programs do
    or: test name lookup including the hosts file; getent hosts; does /etc/hosts take effect; resolve a name without dig
    getent hosts localhost
    fill: host=localhost

    # Find which service a port number belongs to
    or: well-known port of a protocol; getent services; name for a port number; port to service name
    getent services 443
    fill: port=443

    # Test whether a group exists
    or: check for a group before creating it; look up a group's GID; is there a group with this name; find the number of a group
    getent group users
    fill: group=users

    # Print a user's home directory in a script
    or: get another user's home path; home folder by username; where is this account's home; expand a user name to its home
    getent passwd learner | cut -d: -f6
    fill: user=learner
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
    or: list current users and sessions; who else is on this server; see connected users; currently logged-on accounts; list the logged-in users; is anybody else connected; list logged-in users
    who

    # Show when the system was last booted
    or: date and time of startup; who -b; last boot time; when did the machine come up
    who -b

    # Show the runlevel and when it was entered
    or: current run level; who -r; runlevel with a date; time of the last runlevel change
    who -r

    # Count the logged-in users
    or: how many people are on this machine; number of users online; who -q; total sessions
    who -q

    # Send a message to one logged-in user
    or: write to another user's terminal; chat with someone on the same server; message a tty; notify a single user
    echo 'Please log out soon' | write alice
    fill: user=alice
  pitfalls: |
    It lists recorded logins only. Some terminal windows and SSH commands are not among them.
  related: w, last, whoami
  objectives: 110.1

- command: w
  summary: Show who is logged in and what each is running, under the uptime and load
  needs: system
  examples: |
    # See what the logged-in users are doing
    or: active sessions with idle time and current command; what are other users running; w command; who is idle
    w

    # Show the sessions of one user
    or: where is someone connected from; is this user logged in; w for one account; a user's terminals
    w alice
    fill: user=alice

    # List who is logged in, without the heading
    or: count or parse sessions in a script; w without the header; w -h; plain list of sessions
    w -h

    # Show the IP addresses that users are logged in from
    or: source of SSH sessions as numbers; w -i; remote IP of each user; where do logins come from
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
    or: login history; who has been on this server; who logged in recently; last command; see past logins with IP addresses; who logged in last week; see past logins to the server
    last -n 10
    fill: number=10

    # Show when a user last logged in
    or: one account's past sessions; last login of a user; login times of an account; when was someone last here; see when a user logged in
    last alice
    fill: user=alice

    # Show when the machine was rebooted
    or: restart history; list previous reboots; last reboot; dates of past boots; see the reboot history
    last reboot

    # Show failed login attempts
    or: bad passwords; is someone trying to break in; lastb; unsuccessful logins; read /var/log/btmp; failed logins; see wrong password attempts
    sudo lastb -n 20

    # Show the last login of every user
    or: which accounts have never logged in; find inactive users; lastlog; most recent login time for all accounts
    lastlog

    # Find out whether the machine was shut down or crashed
    or: shutdown history; was the last reboot clean; when was the computer turned off; unexpected restart times; the server rebooted by itself; why did my machine restart; find the cause of an unexpected reboot; did it crash or lose power
    last -x shutdown reboot
    note: A reboot with no shutdown line before it in time means a crash or a power cut.
  pitfalls: |
    They read `/var/log/wtmp` and `/var/log/btmp`, which are rotated. For older entries, add `-f /var/log/wtmp.1`.
  related: who, w, /var/log/
  objectives: 110.1

- command: chroot
  summary: Run a command or a shell with another directory as its root
  needs: system
  examples: |
    # Enter an installed system from a live USB to repair it
    or: change root into a mounted disk for rescue; chroot from a live CD; get into a broken installation; fix an unbootable system from outside
    for d in dev proc sys; do sudo mount --rbind /$d /mnt/$d; done
    sudo chroot /mnt /bin/bash

    # Reset the root password of a system mounted on /mnt
    or: run one command inside another installation; change a password from a live USB; recover root with a rescue disk; passwd in a chroot
    sudo chroot /mnt passwd root

    # Reinstall the boot loader of a system mounted from a live USB
    or: repair GRUB from a rescue disk; grub-install in a chroot; restore GRUB on a BIOS disk from a live system; fix the MBR by chroot
    sudo chroot /mnt grub-install /dev/sda
    fill: device=/dev/sda

    # Run a command under another root directory as an ordinary user
    or: drop privileges inside a jail; chroot as non-root; chroot with userspec; run a program in a chroot jail
    sudo chroot --userspec=1000:1000 /srv/jail /bin/sh

    # Repair GRUB on a UEFI machine from a live USB
    or: Windows overwrote my boot loader; stuck at grub rescue; restore the boot menu with chroot; Linux no longer boots after an update
    sudo mount /dev/sda2 /mnt && sudo mount /dev/sda1 /mnt/boot/efi
    for d in dev proc sys run; do sudo mount --rbind /$d /mnt/$d; done
    sudo chroot /mnt sh -c 'grub-install && update-grub'
    note: Here sda2 is the Linux root and sda1 the EFI partition. Find yours with `lsblk -f`. Start the live USB in UEFI mode.
  pitfalls: |
    "No such file or directory" for a shell that is there means that its libraries are missing inside.
    Boot loader and package tools need `/dev`, `/proc` and `/sys` mounted inside first.
    It is no security boundary: root can get out.
  related: mount, grub-install, ldd
  objectives: 102.2, 102.6

- command: loginctl
  summary: List and control the login sessions that systemd keeps track of
  needs: systemd
  examples: |
    # List the login sessions
    or: show session IDs; which seats and terminals are in use; see graphical and SSH sessions; active systemd sessions
    loginctl list-sessions

    # Log another user out
    or: kick a user off the server; force a logout; end someone's SSH session; disconnect a logged-in user; kick a user off; end another user's session
    sudo loginctl terminate-user alice
    fill: user=alice
    harm: ends all of the user's sessions and programs

    # Log out of the desktop from the terminal
    or: end my graphical session; sign out by command; log off when the desktop is frozen; return to the login screen
    loginctl terminate-user "$USER"
    harm: ends all of your sessions and programs

    # Lock the screen from the terminal
    or: lock my session by command; start the screen locker; lock the computer from a script; show the lock screen; lock my screen
    loginctl lock-session

    # Keep a user's services running after logout
    or: enable lingering; start systemd user units at boot without logging in; user service stops when I disconnect; rootless containers die on logout
    sudo loginctl enable-linger alice
    fill: user=alice
  pitfalls: |
    Ending a session ends its programs, and unsaved work is lost.
  related: who, systemctl, pkill
  objectives: 110.1
