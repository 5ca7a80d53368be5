- id: su-or-sudo
  title: What is the difference between su and sudo?
  asks: |
    su vs sudo
    should I use sudo or su to become root
    why does su want a different password than sudo
    is sudo safer than su
    why does my password work for sudo but not for su
  answer: |
    `sudo` runs one command as root and asks for your own password. `su` starts a shell as another user and asks for
    that user's password. On Ubuntu root has no password, so `su` fails and you use `sudo -i`.
  sides: |
    `sudo` :: Allowed by rules in `/etc/sudoers`. Each command is logged under your name.
    `su` :: Open to anyone who knows the target's password. You stay that user until `exit`.
  try: |
    # Run one command as root
    whoami; sudo whoami
  related: su, sudo

- id: root-shells
  title: What is the difference between sudo -i, sudo -s, sudo su and su -?
  asks: |
    su vs su -
    sudo -i vs sudo su
    what does the dash after su do
    sudo -s vs sudo -i
    what does sudo su do
    why is PATH different after su
  answer: |
    All give you a root shell, and they differ in whose settings it has. `sudo -i` is the usual choice. Type `exit`
    to leave.
  sides: |
    `sudo -i`, `su -` :: A login shell, with root's own environment and `PATH`, starting in `/root`.
    `sudo -s`, `su` :: Stays in your directory, and does not read root's profile. After plain `su` on Debian, `/usr/sbin` is missing from `PATH`.
    `sudo su`, `sudo su -` :: Like `su` and `su -`, but with your own password.
  try: |
    # See where each one starts
    sudo -s pwd; sudo -i pwd
  related: sudo, su

- id: root-user
  title: What is root?
  asks: |
    who is the root user
    what is a superuser
    what does run as root mean
    root user vs root directory
    difference between / and /root
    is root the same as administrator
    / vs /root vs /home
  answer: |
    Root is the administrator's account, with user ID 0, and ordinary permission checks do not apply to it. To "run
    as root" usually means to put `sudo` in front. The word has three meanings.
  sides: |
    root :: The superuser's account.
    `/` :: The root directory, at the top of the whole file tree.
    `/root` :: The home directory of the root user.
  try: |
    # Look up the account
    id root
  related: sudo, /, id

- id: why-not-root
  title: Why should I not work as root all the time?
  asks: |
    is it bad to log in as root
    why not use sudo for everything
    when do I need sudo
    is it dangerous to run programs as root
    should I always put sudo in front
  answer: |
    As root, one typing mistake or one bad program can damage the whole system, and nothing stops it. Files that you
    create also belong to root, which breaks your own programs later. Use `sudo` only to change the system:
    packages, services, users, disks and files outside your home directory.
  related: sudo, chown

- id: root-password
  title: What is the default root password?
  asks: |
    I never set a root password
    which password does sudo ask for
    why is the root account locked on Ubuntu
    what is my sudo password
    is the sudo password the same as my login password
  answer: |
    There is none. Ubuntu and many other systems lock root's password, and let the first user run `sudo` instead.
    `sudo` asks for your own login password, not root's. For a root shell use `sudo -i`; you rarely need to give
    root a password with `sudo passwd root`.
  try: |
    # See that root's password is locked (L)
    sudo passwd -S root
  related: sudo, passwd

- id: sudo-remembers
  title: Why does sudo not ask for my password every time?
  asks: |
    how long does sudo remember my password
    sudo only asked once
    what is the sudo timeout
    is passwordless sudo safe
    why does sudo only sometimes ask for my password
  answer: |
    After you give the password, sudo trusts that terminal for a while: 15 minutes on Debian and Ubuntu, and 5 on
    many others. `sudo -k` ends this at once. A `NOPASSWD` rule in sudoers means that it never asks, so any program
    running as you can become root. Limit such a rule to the commands that need it.
  try: |
    # List your sudo rules
    sudo -l
  related: sudo, /etc/sudoers

- id: sudo-redirect
  title: Why does sudo not work with > redirection?
  asks: |
    why can't sudo echo write to a file in /etc
    why do people use sudo tee
    does sudo apply to the whole pipeline
    sudo with >> is refused
    does sudo cover the command after &&
  answer: |
    `sudo` raises only the one command after it. Your own shell opens the file for `>` first, without root's rights,
    and commands after `|` or `&&` also run as you. Let a root process open the file: `echo text | sudo tee FILE`,
    with `-a` to append. Or wrap everything in `sudo sh -c '...'`.
  try: |
    # Append to a file that root owns
    echo 'Welcome' | sudo tee -a /etc/motd
  related: sudo, tee, redirection

- id: sudo-environment
  title: Why does sudo not see my variables or my PATH?
  asks: |
    command works without sudo but is not found with sudo
    environment variables disappear under sudo
    what is secure_path
    what does sudo -E do
    proxy settings are ignored with sudo
  answer: |
    For safety, sudo starts the command with a nearly empty environment, and takes `PATH` from `secure_path` in
    `/etc/sudoers`. Give the program's full path, as in `sudo "$(command -v tool)"`. Pass a variable with
    `sudo NAME=value cmd`, or keep your variables with `sudo -E`, if the rules allow it.
  try: |
    # Compare the two paths
    printenv PATH; sudo printenv PATH
  related: sudo, /etc/sudoers, env

- id: sudoers-line
  title: What does ALL=(ALL:ALL) ALL mean?
  asks: |
    how do I read a sudoers line
    what does %sudo mean in sudoers
    what is the wheel group
    sudo group vs wheel
    why must I use visudo
    why not edit /etc/sudoers directly with an editor
  answer: |
    A sudoers rule reads "who, on which hosts = (as which users : and groups) which commands". So
    `%sudo ALL=(ALL:ALL) ALL` lets members of the group `sudo` run anything as anyone; `%` marks a group. Red Hat
    and Arch call that group `wheel`. Edit rules with `visudo`, which checks the syntax, because a mistake can lock
    you out of sudo.
  try: |
    # Show the rules
    sudo grep ALL /etc/sudoers
  related: /etc/sudoers, visudo

- id: mode-numbers
  title: What do permission numbers such as 755 and 644 mean?
  asks: |
    what does chmod 755 mean
    what is 644
    how do octal permissions work
    755 vs 644
    what does chmod 600 or 700 do
    why is read 4, write 2 and execute 1
    what does 775 or 664 or 400 mean
  answer: |
    The three digits are for the owner, the group and everyone else. Each is a sum of read (4), write (2) and
    execute (1). So 755 is `rwxr-xr-x`: the owner may read, write and execute, and the others may read and execute.
  sides: |
    755 :: `rwxr-xr-x`, for programs and directories.
    644 :: `rw-r--r--`, for ordinary files.
    775, 664 :: The same two, but the group may also write.
    700, 600 :: `rwx------` and `rw-------`: for the owner alone.
    400 :: `r--------`: only the owner may read, and nobody may write.
  try: |
    # See a mode in both forms
    chmod 755 README; stat -c '%a %A %n' README
  related: chmod, permissions

- id: mode-letters
  title: What do the letters in rwxr-xr-x mean?
  asks: |
    how do I read Linux file permissions
    what does drwxr-xr-x mean
    what do r w and x stand for
    what are user, group and others
    how do file permissions work
    what is the first column of ls -l
    what does rwx stand for
    what do r, w and x mean
    how do Linux file permissions work
    what does the d at the start of the permissions mean
  answer: |
    After the first character, which is the type (`-` file, `d` directory, `l` link), come three sets of three
    letters: for the owner, the group and everyone else. `r` is read, `w` is write, `x` is execute, and `-` means
    not allowed. Only the first set that fits you counts, so an owner does not get the group's rights.
  try: |
    # Look at some permissions
    ls -l notes scripts
  related: permissions, chmod, ls

- id: chmod-777
  title: Why is chmod 777 a bad idea?
  asks: |
    is chmod 777 safe
    what does 777 mean
    should I chmod -R 777 to fix permissions
    what is world writable
    what should I use instead of 777 for /var/www
    what is wrong with 777
    why do people say never to use 777
    is 777 dangerous
  answer: |
    777 lets every user and every service on the machine read, change and run the file, so one hacked program can
    plant code there. It also breaks things: SSH and sudo refuse files that anyone can write. Find out which user
    needs access, and give it with `chown` or a group. The usual modes are 755 for directories and 644 for files.
  try: |
    # Let the owner and the group write, and nobody else
    chmod -R u=rwX,g=rwX,o=rX project; ls -l project
  related: chmod, chown, permissions

- id: chmod-x
  title: What does chmod +x do?
  asks: |
    why do I have to make a script executable
    chmod +x vs chmod 755
    u+x vs +x vs a+x
    what is the execute bit
    what does capital X mean in chmod
    what do u g o a mean in chmod
  answer: |
    It adds execute permission, which a file needs before you can run it as `./file`. New files do not have it.
    Letters change only the bits that you name, whereas a number such as 755 sets them all.
  sides: |
    `u+x` :: For the owner. `g` is the group, `o` the others and `a` all three.
    `+x` :: For all three, except where the umask forbids it.
    `+X` :: Only for directories, and files that someone can already execute.
  try: |
    # Make a script executable
    chmod -v +x scripts/countdown.sh
  related: chmod, permissions

- id: directory-permissions
  title: What do r, w and x mean on a directory?
  asks: |
    why does a directory need execute permission
    what does x do on a folder
    I can read the file but can't get to it
    why can't I cd into a directory with 644
    file is 777 but access is still refused
  answer: |
    On a directory they are about the names in it. To reach a file, you need `x` on every directory in its path,
    whatever the file's own mode is. `namei -l PATH` shows each step.
  sides: |
    `r` :: List the names.
    `w` :: Create, rename and delete entries, together with `x`.
    `x` :: Enter it, and reach what is inside.
  try: |
    # Check every step of a path
    namei -l ~/notes/todo.txt
  related: permissions, chmod

- id: delete-needs-directory
  title: Why can I delete a file that I cannot write?
  asks: |
    why could I remove a file owned by root
    which permission is needed to delete a file
    does read-only protect a file from deletion
    I own the file but can't delete it
    who can rename a file
  answer: |
    Deleting or renaming changes the directory and not the file, so it needs write and execute permission on the
    directory. The file's own mode and owner do not matter, although `rm` asks first. The exceptions are a directory
    with the sticky bit, such as `/tmp`, and a file made immutable with `chattr +i`.
  try: |
    # Delete a file that has no permissions
    touch locked; chmod 000 locked; rm -fv locked
  related: permissions, rm, chattr

- id: setuid
  title: What is the setuid bit?
  asks: |
    what does the s in rws mean
    what is SUID
    how can passwd change /etc/shadow as a normal user
    what does chmod 4755 or u+s do
    does setuid work on shell scripts
    what does a capital S in permissions mean
    what does the s in the permissions mean
  answer: |
    A program with the setuid bit runs with the rights of the file's owner, not of the user who starts it. That is
    how `passwd` can write `/etc/shadow`. It shows as `s` in place of the owner's `x`, or as `S` if the execute bit
    is missing, and is 4 in a mode such as 4755. Linux ignores it on scripts.
  try: |
    # Look at a setuid program
    ls -l /usr/bin/passwd
  related: permissions, chmod

- id: setgid
  title: What is the setgid bit?
  asks: |
    what does g+s do on a directory
    what is SGID
    what does chmod 2775 mean
    what is the s in the group permissions
    why do new files not inherit the folder's group
    setuid vs setgid vs sticky bit
  answer: |
    On a directory, setgid makes new files take the directory's group instead of their creator's, which suits shared
    folders. On a program, it runs the program with the file's group. It is one of three special bits, which form
    the first digit of a four-digit mode.
  sides: |
    setuid (4) :: `s` for the owner: a program runs as its owner.
    setgid (2) :: `s` for the group.
    sticky (1) :: `t` at the end: users may delete only their own files in the directory.
  try: |
    # Make a shared directory
    mkdir shared; chmod 2775 shared; ls -ld shared
  related: permissions, chmod, chgrp

- id: sticky-bit
  title: What is the sticky bit?
  asks: |
    what does the t in drwxrwxrwt mean
    why is /tmp 1777
    what does chmod +t do
    why can't I delete other people's files in /tmp
    what is the T at the end of permissions
  answer: |
    In a directory with the sticky bit, a file can be deleted or renamed only by its owner, the directory's owner or
    root. It makes directories that everyone can write, such as `/tmp`, safe to share. It shows as `t` in the last
    place, or `T` if others lack `x`, and is the 1 in 1777.
  try: |
    # Set the sticky bit
    mkdir drop; chmod 1777 drop; ls -ld drop
  related: permissions, chmod

- id: umask-meaning
  title: What does umask 022 mean?
  asks: |
    how does umask work
    why are new files 644
    what decides the default permissions of new files
    umask vs chmod
    what does umask 077 or 027 give
    why are new files not executable
  answer: |
    The umask lists the permissions that new files do not get. Programs ask for 666 for a file and 777 for a
    directory, and the umask's bits are removed from that. It never changes existing files; `chmod` does.
  sides: |
    022 :: Files get 644 and directories 755.
    002 :: 664 and 775: the group may write.
    027 :: 640 and 750: nothing for others.
    077 :: 600 and 700: private.
  try: |
    # Create with a strict umask
    umask 077; touch f; mkdir d; ls -ld f d
  related: umask, permissions

- id: chmod-or-chown
  title: What is the difference between chmod and chown?
  asks: |
    chmod vs chown
    should I change the owner or the permissions
    ownership vs permissions
    what does user:group mean in chown
    why does chown need sudo
    chown vs chgrp
  answer: |
    `chown` changes who a file belongs to, and `chmod` changes what the owner, the group and the others may do with
    it. If a file of yours belongs to root, `chown` is the fix.
  sides: |
    `chown user:group` :: Sets the owner and the group. Only root may give a file away.
    `chgrp` :: Sets only the group, to one that you are in.
    `chmod` :: Sets read, write and execute. The owner or root may do it.
  related: chmod, chown, chgrp

- id: acl
  title: What does the + after the permissions mean?
  asks: |
    what is an ACL
    what is the plus sign in ls -l
    what is the dot after the permissions in ls
    what are access control lists for
    what is the mask in getfacl
  answer: |
    A `+` means that the file has an access control list (ACL), which gives rights to further users or groups.
    `getfacl FILE` shows it and `setfacl` changes it. The group letters in `ls -l` then show the mask, which is the
    most that those entries can grant. A `.` in the same place means only that the file has an SELinux label.
  related: setfacl, permissions

- id: immutable
  title: Why can even root not change or delete a file?
  asks: |
    what is the immutable attribute
    what does chattr +i do
    sudo rm can't remove a file
    what does the i in lsattr mean
    root is not allowed to edit a file
  answer: |
    The file probably has the immutable attribute, which forbids every change, even by root. `lsattr FILE` then
    shows an `i`, and `sudo chattr -i FILE` removes it. Other causes are a filesystem mounted read-only, a network
    share that does not trust root, and SELinux.
  related: chattr, mount

- id: groups-need-login
  title: Why does my new group not work yet?
  asks: |
    I added myself to a group but it has no effect
    do I need to log out after usermod -aG
    groups doesn't show the group I just added
    still need sudo after joining the docker group
    id and id username show different groups
  answer: |
    A process gets its groups at login and keeps them, so your open session still has the old list. Log out fully
    and in again; on some desktops that takes a reboot. `newgrp GROUP` starts one shell that has it now. `id` shows
    this session's groups, and `id NAME` shows those that a new login gets.
  try: |
    # Compare the session with the database
    id; id "$(whoami)"
  related: usermod, newgrp, id

- id: primary-group
  title: What is the difference between a primary and a secondary group?
  asks: |
    what is a group in Linux
    what are supplementary groups
    usermod -g vs -G
    why is there a group with my user name
    why do I need -a with usermod -G
    usermod removed me from my other groups
  answer: |
    A group is a set of users that can be given rights together. `usermod -G` replaces the whole list of secondary
    groups, so write `-aG` to add one.
  sides: |
    Primary (`-g`) :: One for each user, set in `/etc/passwd` and often named after the user. New files get it.
    Secondary (`-G`) :: Any number of further groups, listed in `/etc/group`, such as `sudo`.
  try: |
    # Show your primary group, then all of them
    id -gn; id -Gn
  related: usermod, groups, /etc/group

- id: uid
  title: What are UIDs and GIDs?
  asks: |
    what is a user ID
    why is my uid 1000
    what is uid 0
    why does ls show a number instead of the owner's name
    what does 1000:1000 mean
  answer: |
    Linux knows users and groups by number, and the names are looked up in `/etc/passwd` and `/etc/group`. UID 0 is
    root, numbers below 1000 are for services, and people usually start at 1000. Files store only the numbers, so a
    disk or container from elsewhere may show a bare number or the wrong name.
  try: |
    # Show owners as numbers
    id; ls -ln notes
  related: id, /etc/passwd

- id: system-users
  title: Why are there so many users in /etc/passwd?
  asks: |
    who is the nobody user
    what is www-data
    what is a system account
    what does /usr/sbin/nologin mean
    who are daemon, bin and sys
    nologin vs /bin/false
  answer: |
    Most are system accounts, and they are normal. Each service runs as a user of its own, such as `www-data` for
    the web server, so that a break-in reaches little else. `nobody` is an account that is meant to own nothing.
    Their shell is `nologin`, which refuses a login with a message, or `/bin/false`, which does so silently.
  try: |
    # List only the people
    awk -F: '$3 >= 1000 && $3 < 65534 {print $1}' /etc/passwd
  related: /etc/passwd, nologin

- id: where-passwords
  title: Where are passwords kept?
  asks: |
    /etc/passwd vs /etc/shadow
    what does the x in /etc/passwd mean
    can root see my password
    can I find out a user's password
    what does $6$ or $y$ or ! mean in shadow
  answer: |
    Only a hash of each password is kept, in `/etc/shadow`, which ordinary users cannot read. A hash cannot be
    turned back, so even root can only set a new password. `/etc/passwd` holds the public details, and its `x` means
    "see shadow". A hash that starts with `$y$` is yescrypt and `$6$` is SHA-512; `!` or `*` means that no password
    works.
  try: |
    # Compare the two files' permissions
    ls -l /etc/passwd /etc/shadow
  related: /etc/shadow, /etc/passwd, passwd

- id: useradd-or-adduser
  title: What is the difference between useradd and adduser?
  asks: |
    adduser vs useradd
    why does my new user have no home directory
    which command should I use to create users
    userdel vs deluser
    why can't my new user log in after useradd
  answer: |
    On Debian and Ubuntu, use `adduser` by hand and `useradd` in scripts. On Red Hat systems they are the same
    program.
  sides: |
    `useradd` :: The basic tool on every distribution. It sets no password, and on Debian it needs `-m` for a home directory and `-s /bin/bash` for Bash.
    `adduser` :: Debian's friendly front end, which makes the home directory and asks for a password. `deluser` is its partner.
  try: |
    # Create a complete account with useradd
    sudo useradd -m -s /bin/bash ada
    after: getent passwd ada
  related: useradd, userdel, passwd

- id: root-owned-files
  title: Why do files in my home directory belong to root?
  asks: |
    why is there a padlock on my folder
    files created with sudo are owned by root
    I can't edit my own files after using sudo
    why should I not run graphical programs with sudo
    git clone with sudo made everything read-only
    why do my files have a lock icon
    my home folder is full of root-owned files
  answer: |
    A file belongs to the user whose process created it, so anything made under `sudo` belongs to root. The file
    manager shows a padlock because you cannot write it. Take it back with `sudo chown -R "$USER": FOLDER`, only
    ever on your own folders. Avoid `sudo` with `git`, `npm`, `pip` and graphical programs.
  try: |
    # Find what is not yours
    before: sudo touch made-by-root
    find ~ ! -user "$(whoami)"
  related: chown, sudo

- id: chmod-on-ntfs
  title: Why does chmod have no effect on my USB drive?
  asks: |
    chmod doesn't work on NTFS
    all files on my exFAT drive are 777
    can't chown files on a FAT32 stick
    permissions don't change on a Windows partition
    why does chmod not work under /mnt/c in WSL
  answer: |
    FAT and exFAT cannot store Linux owners or modes, and NTFS is usually mounted without them. Every file then
    shows the same values, taken from the mount options. Set them when you mount, as in
    `-o uid=1000,gid=1000,umask=022`, or use ext4 for a drive that only Linux reads. In WSL, keep such files in your
    Linux home directory.
  related: mount, chmod, /etc/fstab

- id: selinux
  title: What are SELinux and AppArmor?
  asks: |
    SELinux vs AppArmor
    should I disable SELinux
    what is enforcing vs permissive mode
    permissions look right but access is denied on RHEL
    what is mandatory access control
    what is an SELinux context
  answer: |
    They add a second check after the ordinary permissions: a policy says what each program may touch, even as root.
    Fix the label or the rule rather than turning them off. In permissive mode (`setenforce 0`), SELinux only logs
    what it would refuse, which is a quick test.
  sides: |
    SELinux :: On Red Hat and Fedora. It goes by labels, called contexts: `ls -Z` shows them and `restorecon` resets them.
    AppArmor :: On Ubuntu and Debian. It goes by paths, in one profile for each program: see `aa-status`.
  related: permissions

- id: capabilities
  title: What are Linux capabilities?
  asks: |
    what does setcap do
    what is cap_net_bind_service
    how can ping work without root
    capabilities vs setuid
    what does --cap-add mean
  answer: |
    Capabilities split root's power into separate rights, so that a program can have only the one it needs, where
    setuid would give it all. `CAP_NET_BIND_SERVICE` allows ports below 1024, and `CAP_NET_RAW` allows raw packets,
    as for `ping`. `setcap` gives them to a program's file and `getcap` shows them. Containers run with most of them
    removed, and `--cap-add` gives one back.
  related: permissions, docker

- id: pam
  title: What is PAM?
  asks: |
    what is in /etc/pam.d
    what are pluggable authentication modules
    what does pam_unix session opened mean in the log
    what checks my password at login
    where are password rules configured
  answer: |
    PAM (pluggable authentication modules) is the library that `login`, `sudo` and `sshd` use to check who you are.
    Each has a file in `/etc/pam.d` that lists the steps, such as checking the password, its quality or a lock-out.
    "Session opened" lines in the log are its normal record. Keep a root shell open while you edit these files, as a
    mistake can lock everyone out.
  try: |
    # List the services that use PAM
    ls /etc/pam.d
  related: passwd, /etc/shadow

- id: recursive-chmod-mistake
  title: Can I undo a recursive chmod or chown?
  asks: |
    I ran chmod -R 777 on / by accident
    I did chown -R on /usr and sudo broke
    is there a way to restore default permissions
    accidentally changed the owner of /etc
    does chmod keep the old permissions anywhere
  answer: |
    No: the old owners and modes are not recorded anywhere. In your own folders, set sensible ones again with
    `chmod -R u=rwX,go=rX DIR`. For `/`, `/usr` or `/etc`, the reliable cure is to restore a backup, or to save your
    data and reinstall, because many files need special owners and setuid bits.
  related: chmod, chown

- id: forgotten-password
  title: What can I do if I forgot my password?
  asks: |
    I forgot my root password
    I am locked out of my own Linux account
    can I reset a lost sudo password without reinstalling
    can someone with physical access reset my password
    lost the login password on Ubuntu
  answer: |
    It cannot be recovered, but it can be replaced. Another administrator can run `sudo passwd NAME`. Otherwise
    press `e` in the GRUB menu, add `init=/bin/bash` to the `linux` line and boot, then run `mount -o remount,rw /`
    and `passwd NAME`. Anyone at the machine can do this, which only disk encryption prevents; a lost encryption
    passphrase cannot be reset.
  related: passwd, boot process

- id: locked-account
  title: What is the difference between locking, expiring and deleting an account?
  asks: |
    does passwd -l stop ssh key logins
    locked user can still log in with a key
    does userdel remove the home directory
    what happens to files when a user is deleted
    password expiry vs account expiry
  answer: |
    Locking stops only the password, so an SSH key may still work. To shut someone out fully, expire the account.
    None of these ends sessions that are already open.
  sides: |
    `passwd -l` :: Makes the password unusable.
    `chage -E 0` :: Expires the account, for every way of logging in. An expired password only forces a change.
    `userdel` :: Removes the account. Its files stay, owned by a bare number, though `-r` deletes the home directory.
  related: passwd, chage, userdel

- id: web-permissions
  title: Who should own the files in /var/www?
  asks: |
    should www-data own my website files
    what permissions should a web root have
    why can't I edit files in /var/www/html
    why can't nginx read files in my home directory
    why can't my PHP app write uploads
  answer: |
    Let your own user own them, with 755 for directories and 644 for files, so that the web server can read but not
    change them. Give its user, `www-data` on Debian, only the directories that it must write, such as uploads. It
    also needs `x` on every directory above, which a home directory often does not allow.
  related: chown, chmod

- id: secrets-on-command-line
  title: Is it safe to put a password on the command line?
  asks: |
    can other users see my command's arguments
    I typed my password into the terminal by accident
    is it safe to keep passwords in a script
    are environment variables safe for secrets
    can root read my files and history
  answer: |
    No. Other users can see arguments with `ps`, and the line is saved in your history; `history -d NUMBER` removes
    it, but change the password anyway. Let the program prompt for it, or read it from a file with mode 600.
    Environment variables are hidden from other users, but child processes inherit them. Root can read all of these.
  related: history, ps, read
