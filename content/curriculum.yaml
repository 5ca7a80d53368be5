# The objectives of LPIC-1 version 5.0, then further topics. Shellcoach is not affiliated with LPI.
# An objective's weight is the number of questions that it gets in an exam.

- id: 101.1
  title: Determine and configure hardware settings
  exam: 101
  weight: 2
  commands: modprobe lsmod lspci lsusb
  files: /sys/ /proc/ /dev/

- id: 101.2
  title: Boot the system
  exam: 101
  weight: 3
  commands: dmesg journalctl init

- id: 101.3
  title: Change runlevels / boot targets and shutdown or reboot system
  exam: 101
  weight: 3
  commands: shutdown init telinit systemctl wall
  files: /etc/inittab /etc/init.d/ /etc/systemd/ /usr/lib/systemd/

- id: 102.1
  title: Design hard disk layout
  exam: 101
  weight: 2
  files: / /var /home /boot

- id: 102.2
  title: Install a boot manager
  exam: 101
  weight: 2
  commands: grub-install grub-mkconfig
  files: menu.lst grub.cfg grub.conf

- id: 102.3
  title: Manage shared libraries
  exam: 101
  weight: 1
  commands: ldd ldconfig
  files: /etc/ld.so.conf

- id: 102.4
  title: Use Debian package management
  exam: 101
  weight: 3
  commands: dpkg dpkg-reconfigure apt-get apt-cache
  files: /etc/apt/sources.list

- id: 102.5
  title: Use RPM and YUM package management
  exam: 101
  weight: 3
  commands: rpm rpm2cpio yum zypper
  files: /etc/yum.conf /etc/yum.repos.d/

- id: 102.6
  title: Linux as a virtualization guest
  exam: 101
  weight: 1

- id: 103.1
  title: Work on the command line
  exam: 101
  weight: 4
  commands: bash echo env export pwd set unset type which man uname history
  files: .bash_history

- id: 103.2
  title: Process text streams using filters
  exam: 101
  weight: 2
  commands: bzcat cat cut head less md5sum nl od paste sed sha256sum sha512sum sort split tail tr uniq wc xzcat
    zcat

- id: 103.3
  title: Perform basic file management
  exam: 101
  weight: 4
  commands: cp find mkdir mv ls rm rmdir touch tar cpio dd file gzip gunzip bzip2 bunzip2 xz unxz

- id: 103.4
  title: Use streams, pipes and redirects
  exam: 101
  weight: 4
  commands: tee xargs

- id: 103.5
  title: Create, monitor and kill processes
  exam: 101
  weight: 4
  commands: bg fg jobs kill nohup ps top free uptime pgrep pkill killall watch screen tmux

- id: 103.6
  title: Modify process execution priorities
  exam: 101
  weight: 2
  commands: nice ps renice top

- id: 103.7
  title: Search text files using regular expressions
  exam: 101
  weight: 3
  commands: grep egrep fgrep sed

- id: 103.8
  title: Basic file editing
  exam: 101
  weight: 3
  commands: vi

- id: 104.1
  title: Create partitions and filesystems
  exam: 101
  weight: 2
  commands: fdisk gdisk parted mkfs mkswap

- id: 104.2
  title: Maintain the integrity of filesystems
  exam: 101
  weight: 2
  commands: du df fsck e2fsck mke2fs tune2fs xfs_repair xfs_fsr xfs_db

- id: 104.3
  title: Control mounting and unmounting of filesystems
  exam: 101
  weight: 3
  commands: mount umount blkid lsblk
  files: /etc/fstab /media/

- id: 104.5
  title: Manage file permissions and ownership
  exam: 101
  weight: 3
  commands: chmod umask chown chgrp

- id: 104.6
  title: Create and change hard and symbolic links
  exam: 101
  weight: 2
  commands: ln ls

- id: 104.7
  title: Find system files and place files in the correct location
  exam: 101
  weight: 2
  commands: find locate updatedb whereis which type
  files: /etc/updatedb.conf

- id: 105.1
  title: Customize and use the shell environment
  exam: 102
  weight: 4
  commands: . source env export set unset function alias
  files: /etc/bash.bashrc /etc/profile ~/.bash_profile ~/.bash_login ~/.profile ~/.bashrc ~/.bash_logout

- id: 105.2
  title: Customize or write simple scripts
  exam: 102
  weight: 4
  commands: for while test if read seq exec

- id: 106.1
  title: Install and configure X11
  exam: 102
  weight: 2
  commands: xhost xauth X
  files: /etc/X11/xorg.conf /etc/X11/xorg.conf.d/ ~/.xsession-errors

- id: 106.2
  title: Graphical Desktops
  exam: 102
  weight: 1

- id: 106.3
  title: Accessibility
  exam: 102
  weight: 1

- id: 107.1
  title: Manage user and group accounts and related system files
  exam: 102
  weight: 5
  commands: chage getent groupadd groupdel groupmod passwd useradd userdel usermod
  files: /etc/passwd /etc/shadow /etc/group /etc/skel/

- id: 107.2
  title: Automate system administration tasks by scheduling jobs
  exam: 102
  weight: 4
  commands: crontab at atq atrm systemctl systemd-run
  files: /etc/cron.d/ /etc/cron.daily/ /etc/cron.hourly/ /etc/cron.monthly/ /etc/cron.weekly/ /etc/at.deny
    /etc/at.allow /etc/crontab /etc/cron.allow /etc/cron.deny /var/spool/cron/

- id: 107.3
  title: Localisation and internationalisation
  exam: 102
  weight: 3
  commands: locale tzselect timedatectl date iconv
  files: /etc/timezone /etc/localtime /usr/share/zoneinfo/

- id: 108.1
  title: Maintain system time
  exam: 102
  weight: 3
  commands: date hwclock timedatectl ntpd ntpdate chronyc
  files: /usr/share/zoneinfo/ /etc/timezone /etc/localtime /etc/ntp.conf /etc/chrony.conf

- id: 108.2
  title: System logging
  exam: 102
  weight: 4
  commands: logger logrotate journalctl systemd-cat
  files: /etc/rsyslog.conf /var/log/ /etc/logrotate.conf /etc/logrotate.d/ /etc/systemd/journald.conf
    /var/log/journal/

- id: 108.3
  title: Mail Transfer Agent (MTA) basics
  exam: 102
  weight: 3
  commands: newaliases mail mailq postfix sendmail exim
  files: ~/.forward

- id: 108.4
  title: Manage printers and printing
  exam: 102
  weight: 2
  commands: lpr lprm lpq
  files: /etc/cups/

- id: 109.1
  title: Fundamentals of internet protocols
  exam: 102
  weight: 4
  files: /etc/services

- id: 109.2
  title: Persistent network configuration
  exam: 102
  weight: 4
  commands: nmcli hostnamectl ifup ifdown
  files: /etc/hostname /etc/hosts /etc/nsswitch.conf /etc/resolv.conf

- id: 109.3
  title: Basic network troubleshooting
  exam: 102
  weight: 4
  commands: ip hostname ss ping ping6 traceroute traceroute6 tracepath tracepath6 netcat ifconfig netstat route

- id: 109.4
  title: Configure client side DNS
  exam: 102
  weight: 2
  commands: host dig getent
  files: /etc/hosts /etc/resolv.conf /etc/nsswitch.conf

- id: 110.1
  title: Perform security administration tasks
  exam: 102
  weight: 3
  commands: find passwd fuser lsof nmap chage netstat sudo su usermod ulimit who w last
  files: /etc/sudoers

- id: 110.2
  title: Setup host security
  exam: 102
  weight: 3
  files: /etc/nologin /etc/passwd /etc/shadow /etc/xinetd.d/ /etc/xinetd.conf systemd.socket /etc/inittab
    /etc/init.d/ /etc/hosts.allow /etc/hosts.deny

- id: 110.3
  title: Securing data with encryption
  exam: 102
  weight: 4
  commands: ssh ssh-keygen ssh-agent ssh-add gpg gpg-agent
  files: ~/.ssh/id_rsa ~/.ssh/id_rsa.pub ~/.ssh/id_dsa ~/.ssh/id_dsa.pub ~/.ssh/id_ecdsa ~/.ssh/id_ecdsa.pub
    ~/.ssh/id_ed25519 ~/.ssh/id_ed25519.pub /etc/ssh/ssh_host_rsa_key /etc/ssh/ssh_host_rsa_key.pub
    /etc/ssh/ssh_host_dsa_key /etc/ssh/ssh_host_dsa_key.pub /etc/ssh/ssh_host_ecdsa_key
    /etc/ssh/ssh_host_ecdsa_key.pub /etc/ssh/ssh_host_ed25519_key /etc/ssh/ssh_host_ed25519_key.pub
    ~/.ssh/authorized_keys ssh_known_hosts ~/.gnupg/

- id: basics
  title: First steps in the shell
  weight: 2
  covers: Moving about, paths, the directory tree, long listings, finding help, and shells other than Bash
  commands: ls file less type help man apropos info

- id: expansion
  title: Expansion and quoting
  weight: 2
  covers: Each kind of expansion, the order they happen in, quotes and escapes

- id: keyboard
  title: Keyboard, history and the prompt
  weight: 2
  covers: Line editing, completion, searching and reusing history, and the prompt with its colours

- id: text
  title: More text tools
  weight: 2
  covers: Comparing, joining, patching and formatting text
  commands: join comm diff patch awk fold fmt pr printf expand groff aspell

- id: scripting
  title: Shell scripting
  weight: 2
  covers: Functions, conditions, loops, reading input, parameters, strings, arrays and here-documents
  commands: local case until read getopts bc

- id: scripting-advanced
  title: Advanced shell scripting
  weight: 2
  covers: Subshells and groups, process substitution, signals, named pipes, strict mode and debugging
  commands: trap wait mktemp set

- id: transfer
  title: Copying and transferring files
  weight: 2
  covers: Synchronising, packing and downloading files, and images of disks and discs
  commands: rsync zip scp sftp wget curl ftp

- id: building
  title: Building from source
  weight: 2
  covers: From a source archive to a program installed under a prefix
  commands: configure make strip

- id: storage-sharing
  title: Storage, sharing and tuning
  weight: 2
  covers: Logical volumes, quotas, NFS, NIS and kernel settings
  commands: sysctl vmstat

- id: gotchas
  title: Classic gotchas
  weight: 2
  covers: Awkward file names, subshells, zombies, buffering, the order of redirections, links, timestamps and
    interpreter lines
