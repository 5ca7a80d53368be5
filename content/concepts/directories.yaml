- id: directory-layout
  title: What are the directories under / for?
  asks: |
    explain the Linux file system layout
    what is the filesystem hierarchy standard
    what are bin etc var usr and home
    what is the FHS
    what are all these folders in the root directory
  answer: |
    Linux sorts files by their purpose, not by the program that they belong to. The layout is called the Filesystem
    Hierarchy Standard (FHS).
  sides: |
    `/home`, `/root` :: Users' own files, and root's.
    `/etc` :: Settings.
    `/usr` :: Programs, libraries and manuals.
    `/var` :: Data that changes, such as logs and databases.
    `/tmp`, `/run` :: Temporary files.
    `/boot` :: The kernel and the boot loader.
    `/dev`, `/proc`, `/sys` :: Devices, processes and hardware, shown by the kernel.
  try: |
    # List the top of the tree
    ls /
  related: fhs, /

- id: etc
  title: Where are configuration files kept?
  asks: |
    what is /etc for
    what does etc stand for
    where do programs store their settings
    what is ~/.config
    what is in ~/.local/share
    what is the Linux equivalent of the registry or AppData
    what belongs in the /etc directory
  answer: |
    Settings for the whole system are text files in `/etc`, whose name comes from "et cetera". Each user's own are
    hidden in the home directory, and usually take precedence. There is no central registry.
  sides: |
    `~/.config` :: Your settings. Older programs use a dotfile such as `~/.bashrc`.
    `~/.local/share` :: Your programs' data.
    `~/.cache` :: Files that can be made again.
  try: |
    # Look at the system's settings
    ls /etc
  related: fhs

- id: bin-directories
  title: What is the difference between /bin, /usr/bin, /sbin and /usr/local/bin?
  asks: |
    /bin vs /usr/bin
    what is /sbin
    what does usr stand for
    what is /usr for
    why is /bin a symlink
    /usr/bin vs /usr/local/bin
  answer: |
    All hold programs ("binaries"). `/usr` is the tree of installed software; it once held the users' homes, which
    gave it the name. On current systems `/bin` and `/sbin` are only links into `/usr`.
  sides: |
    `/usr/bin` :: Programs from packages, for everyone.
    `/usr/sbin` :: Programs mainly for the administrator.
    `/usr/local/bin` :: Programs that you install by hand. The package manager leaves it alone, and it comes first in `PATH`.
  try: |
    # See the links
    ls -ld /bin /sbin
  related: fhs, PATH

- id: where-own-scripts
  title: Where should I put my own scripts and programs?
  asks: |
    /opt vs /usr/local
    what is /opt for
    what is ~/.local/bin
    where do I install software that I downloaded as a tarball
    best place for custom scripts
    what is the purpose of the /opt directory
  answer: |
    Put them where the package manager will not touch them, and never in `/usr/bin`.
  sides: |
    `~/.local/bin`, `~/bin` :: For you alone. On Debian and Ubuntu they join `PATH` at the next login after you create them.
    `/usr/local/bin` :: For all users.
    `/opt/NAME` :: For a whole application that comes as one folder. Link its program into `/usr/local/bin`.
  related: fhs, PATH, install

- id: where-programs-install
  title: Where do programs get installed?
  asks: |
    what is the Linux equivalent of Program Files
    where does apt put the files of a package
    I installed a package but can't find it
    can I choose the install directory with apt
    why is the command name different from the package name
    where is Program Files on Linux
  answer: |
    A package is spread over the system: programs go in `/usr/bin`, libraries in `/usr/lib`, data in `/usr/share`
    and settings in `/etc`. You cannot choose the place. `dpkg -L PACKAGE` or `rpm -ql PACKAGE` lists its files,
    which also shows the names of its commands. Command-line tools get no menu entry.
  try: |
    # List a package's programs
    dpkg -L gzip | grep bin/
  related: dpkg, rpm, which

- id: var
  title: What is /var for?
  asks: |
    what is stored in /var/lib
    what is /var/cache
    what is /var/spool
    can I delete things in /var
    what is /srv or /var/www for
  answer: |
    `/var` holds data that changes while the system runs. Never clear `/var/lib` by hand, as it holds databases and
    the record of installed packages. `/srv` is an alternative place for data that the machine serves.
  sides: |
    `/var/log` :: Logs.
    `/var/lib` :: Programs' lasting data, such as MySQL's and Docker's.
    `/var/cache` :: Data that can be fetched or made again.
    `/var/spool` :: Queues for mail, printing and cron.
    `/var/www` :: Web sites, by custom.
  related: /var, fhs

- id: tmp
  title: When is /tmp cleaned?
  asks: |
    /tmp vs /var/tmp
    is it safe to delete files in /tmp
    my files in /tmp disappeared after a reboot
    what is /tmp for
    is /tmp in RAM
  answer: |
    `/tmp` is for short-lived files, and most systems empty it at boot; on some it lives in memory. Many also remove
    files that have gone unused for some days. `/var/tmp` survives a reboot. Deleting your own old files there is
    safe, but running programs may need theirs, so do not empty it on a live system.
  try: |
    # See what /tmp is stored on
    df -h /tmp
  related: mktemp, fhs

- id: proc-and-sys
  title: What are /proc and /sys?
  asks: |
    /proc vs /sys
    why are files in /proc zero bytes
    what are the numbered directories in /proc
    what is a virtual filesystem
    does /proc use disk space
  answer: |
    They are virtual filesystems: the kernel makes up their contents when you read them, and they use no disk space.
    Changes that you write there last until the next boot.
  sides: |
    `/proc` :: One numbered directory for each process, facts such as `/proc/meminfo`, and kernel settings in `/proc/sys`.
    `/sys` :: Devices and drivers, with one value in each file.
  try: |
    # Read about the current process
    head -n 6 /proc/self/status
  related: /proc/, /sys/, sysctl

- id: dev-zero-random
  title: What are /dev/zero, /dev/random and /dev/urandom?
  asks: |
    /dev/random vs /dev/urandom
    /dev/null vs /dev/zero
    what does if=/dev/zero mean
    is urandom secure enough for keys
    what is entropy in Linux
  answer: |
    They are devices that give endless data when read, whereas `/dev/null` gives none.
  sides: |
    `/dev/zero` :: Zero bytes, used to wipe a disk or fill a file.
    `/dev/urandom` :: Random bytes, good enough for keys.
    `/dev/random` :: Since Linux 5.6 the same, except that it waits at boot until the kernel has gathered enough randomness (entropy).
  try: |
    # Read a few random bytes
    head -c 8 /dev/urandom | xxd
  related: /dev/, dd

- id: tmpfs
  title: What is tmpfs?
  asks: |
    what are all the tmpfs entries in df
    what is /dev/shm
    what is /run for
    what is a ramdisk
    does tmpfs use my RAM
    what is /run/user/1000
  answer: |
    tmpfs is a filesystem kept in memory, so its contents vanish at reboot. The size that `df` shows is only a
    limit: it uses just as much RAM or swap as its files need. `/run` holds the PID files and sockets of running
    services, `/run/user/1000` those of your session, and `/dev/shm` shared memory.
  try: |
    # List the tmpfs mounts
    df -h -t tmpfs
  related: df, mount

- id: mnt-or-media
  title: What is the difference between /mnt and /media?
  asks: |
    /mnt vs /media
    where are USB drives mounted
    where should I mount a second disk
    where is my external drive in the terminal
    what is /run/media
  answer: |
    Both are places to mount other filesystems, and the difference is only custom. `lsblk` shows where each drive is
    now.
  sides: |
    `/media` :: Where the desktop mounts removable drives, as `/media/USER/LABEL`. Fedora and Arch use `/run/media`.
    `/mnt` :: For what you mount by hand. A permanent disk can go on any empty directory, such as `/mnt/data`.
  related: /media/, mount, lsblk

- id: lost-and-found
  title: What is the lost+found directory?
  asks: |
    can I delete lost+found
    why is there a lost+found on my new drive
    why can't I open lost+found
    what are the numbered files in lost+found
    where does fsck put recovered files
  answer: |
    Every ext4 filesystem has one at its top. When `fsck` finds files that have lost their names after a crash, it
    puts them there under their inode numbers. It is normally empty, only root may open it, and you should leave it
    alone.
  related: fsck, mke2fs

- id: dot-d
  title: What does .d mean in a directory's name?
  asks: |
    what is a conf.d directory
    what is a drop-in file
    why use sudoers.d or sources.list.d instead of the main file
    why do config files start with numbers like 99-
    what does rc stand for in bashrc
  answer: |
    A `.d` directory holds pieces of configuration, called drop-ins, that a program reads along with its main file.
    Your own piece there survives upgrades and is easy to remove. They are read in the order of their names, hence
    the numbers; whether the first or the last setting wins depends on the program. The `rc` in other names comes
    from "run commands".
  try: |
    # List such directories
    ls -d /etc/*.d
  related: /etc/sudoers.d/, /etc/profile.d/

- id: where-logs
  title: Where are the logs kept?
  asks: |
    where do I find system logs
    why is there no /var/log/syslog or /var/log/messages
    journalctl vs /var/log
    dmesg vs journalctl
    what is syslog
    which log has login attempts
  answer: |
    Most are in systemd's journal, which you read with `journalctl`, and the rest are text files in `/var/log`.
    Debian 12 and some others no longer install rsyslog, so they have no `syslog` or `auth.log` file.
  sides: |
    `journalctl -u NAME` :: One service's messages.
    `dmesg` :: The kernel's messages since boot.
    `syslog`, `messages` :: General messages, on Debian and Red Hat systems respectively.
    `auth.log`, `secure` :: Logins and sudo.
  related: journalctl, /var/log/, dmesg

- id: delete-logs
  title: Is it safe to delete files in /var/log?
  asks: |
    why is /var/log so big
    what are the .1 and .gz log files
    what is log rotation
    can I delete /var/log/journal
    syslog is filling my disk
  answer: |
    Old, rotated copies that end in `.1` or `.gz` are safe to delete; logrotate makes them so that logs do not grow
    for ever. Empty a live log with `sudo truncate -s 0 FILE` instead, because a deleted file that is still open
    frees no space. Shrink the journal with `sudo journalctl --vacuum-size=200M`. Read the end of a huge log first,
    as it usually repeats one error.
  related: logrotate, journalctl, truncate

- id: delete-cache
  title: Is it safe to delete ~/.cache?
  asks: |
    why is my .cache folder so large
    what can I safely delete to free disk space
    can I clear /var/cache/apt/archives
    does Linux need a cleaner like CCleaner
    what does apt clean remove
  answer: |
    Yes, with your programs closed: they make or download those files again, and are only slower for a while. Other
    safe gains are `sudo apt clean`, which removes downloaded package files, `sudo apt autoremove`, the trash and
    old journal entries. No cleaner program is needed. Do not delete things in `/usr` or `/var/lib` by hand.
  related: du, apt, journalctl

- id: drive-letters
  title: 'Where is the C: drive in Linux?'
  asks: |
    why are there no drive letters
    how does Linux show other disks
    what is the equivalent of D:
    why does Linux use forward slashes
    where are my Windows files in WSL
  answer: |
    Linux has no drive letters. There is one tree that starts at `/`, with forward slashes, and each further disk is
    mounted on a directory in it, such as `/mnt/data`. Your own files are in `/home/NAME`. In WSL, the Windows drive
    `C:` is at `/mnt/c`.
  related: mount, lsblk, fhs

- id: home-directory
  title: What is the home directory?
  asks: |
    /home vs ~
    where am I when I open a terminal
    where are my Desktop and Downloads folders
    where should I keep my own files
    is a directory the same as a folder
  answer: |
    It is your own directory (which is the same as a folder), usually `/home/NAME`, with your files, your settings,
    and folders such as `Downloads`. A terminal starts there, `~` and `$HOME` stand for it, and `cd` alone returns
    to it. `/home` itself is the parent that holds every user's home, and you cannot write there.
  try: |
    # Go home
    cd /tmp; cd; pwd
  related: /home, cd
