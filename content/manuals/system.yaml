crontab.1:
  options:
    -e: Edit the crontab in the editor named by VISUAL or EDITOR, and install it on leaving.
    -l: Print the crontab.
    -r: Delete the whole crontab, without asking.
    -u USER: Work on this user's crontab instead of your own.
service.8:
  options:
    --status-all: Show whether each service that has an init script is running.
    --full-restart: Stop the service and then start it.
  terms:
    start: Start the service.
    stop: Stop the service.
    restart: Stop the service and start it again.
    reload: Make the service read its configuration again, without stopping.
    force-reload: Make the service read its configuration again, or restart it if it cannot.
    status: Show whether the service is running.
systemctl.1:
  heads: [-P PROPERTY]
  options:
    --no-legend: Leave out the column headings and the hints at the end.
    -t, --type TYPES: Show only units of these types, such as service or timer.
    --state STATES: Show only units in these states, such as running or failed.
    --now: Also start the units when enabling them, or stop them when disabling or masking them.
    -f, --force: With enable, replace links that are in the way; with edit, create the unit; with reboot or poweroff, skip the orderly stopping of services.
    -H, --host HOST: Act on this remote host, over SSH.
  terms:
    mask UNIT...: Link these units to /dev/null, so that nothing can start them.
    enable UNIT...: Have these units start by themselves, usually at boot. Without --now, they are not started yet.
    disable UNIT...: Stop these units from starting by themselves. Without --now, those that are running go on.
    reload-or-restart PATTERN...: Reload these units if they can be reloaded, and otherwise restart them. Those not running are started.
    daemon-reload: Make systemd read all unit files again, as is needed after one is changed.
    rescue: "Switch to rescue mode: a root shell with the local file systems, and most services stopped."
    emergency: "Switch to emergency mode: a root shell and almost nothing else."
journalctl.1:
  heads: [--list-catalog, --dump-catalog]
  options:
    -S, --since TIME: Show the entries from this time on.
    -U, --until TIME: Show the entries up to this time.
    -l, --full: Show each field in full, however long. This is the default.
    --no-full: Cut short the fields that do not fit on the screen.
    --user: Show the messages of your own user's services.
    --system: Show the messages of system services and the kernel.
shutdown.8:
  options:
    -t SECONDS: In SysV init, wait this long between asking processes to end and killing them. systemd ignores it.
    -f: In SysV init, skip the file system check at the next boot. systemd ignores it.
    -F: In SysV init, force a file system check at the next boot. systemd ignores it.
    -h: Power the machine off, unless --halt is given too.
udevadm.8:
  heads: ['-R, --reload, --reload-rules', '-l, --log-level LEVEL', '-m, --children-max N']
ntpd.8:
  heads: ['-V, --version']
dmesg.1:
  heads: ['-L[WHEN]']
lscpu.1:
  heads: ['-C[LIST]', '-e[LIST]', '-p[LIST]']
modprobe.8:
  heads: ['-d, --dirname DIRECTORY', '-S, --set-version VERSION']
  options:
    -D, --show-depends: List the files of the module and of all that it needs, without loading them.

# Processes
kill.1:
  heads: ['-l[SIGNAL]']
killall.1:
  options:
    -s, --signal SIGNAL: Send this signal instead of SIGTERM.
  drop: ['-s, --signal, -SIGNAL']
pstree.1:
  heads: ['-A, --ascii', '-G, --vt100', '-U, --unicode', '-h, --highlight-all', '-H, --highlight-pid PID']
ps.1:
  drop: ['-123']
  options:
    a: Show the processes of all users, not only your own.
    x: Include processes that have no terminal, such as daemons.
  heads:
    - --no-headers, --no-heading
top.1:
  heads: ['-w[COLUMNS]']
  options:
    -c, --cmdline-toggle: Show whole command lines instead of program names, or the reverse if you saved that as your setting.
    -i, --idle-toggle: Leave out idle processes, or show them if you saved their hiding as your setting.
watch.1:
  heads: ['-d[permanent]']
lsof.8:
  heads: ['-F[FIELDS]', '-K[WHAT]']
  options:
    -s[PROTOCOL:STATES]: Show only sockets in these states, as in TCP:LISTEN. With no value, always show the size column.
    -a: List only what matches all the selections, instead of any one of them.
    +D DIR: List the open files in this directory and everything below it.
    +d DIR: List the open files directly in this directory.
    -c NAME: List the files of the processes whose command starts with this name.
nsenter.1:
  heads: ['-m[FILE]', '-u[FILE]', '-i[FILE]', '-n[FILE]', '-p[FILE]', '-U[FILE]']
taskset.1:
  heads: ['-c, --cpu-list']
time.1:
  heads: ['-q, --quiet']
screen.1:
  drop: [-d -r, -d -R, -d -RR, -D -r, -D -R, -D -RR, -d -m, -D -m, CUSTOMIZATION]
  options:
    -d, -D: Detach the session from the terminal that it is attached to. With -m, start a new session detached.
    -m: Start a new session, even from within another one.
    -r: Attach to a detached session.
tmux.1:
  under:
    new-session:
      options:
        -c DIRECTORY: Start the session in this directory.
        -d: Start the session in the background, without attaching to it.
        -n NAME: Give the first window this name.
        -s NAME: Give the session this name.
    attach-session:
      options:
        -t SESSION: Attach to this session.
    split-window:
      options:
        -h: Put the new pane beside the current one.
        -v: Put the new pane below the current one.
    # Most subcommands take it, and the page says so only once, in its running text.
    COMMANDS:
      options:
        -t TARGET: The session, window or pane to act on.
    resize-pane:
      options:
        -U: Move the pane's edge up.
        -D: Move the pane's edge down.
        -L: Move the pane's edge to the left.
        -R: Move the pane's edge to the right.
    bind-key:
      options:
        -n: Bind the key so that it works without the prefix.
        -r: Let the key be repeated without pressing the prefix again.
    set-option:
      options:
        -g: Set it globally, for every session or window that has no value of its own.
    set-environment:
      options:
        -g: Set it in the global environment instead of the session's.
        -u: Unset the variable.
  options:
    -L NAME: Use the server whose socket has this name, apart from the usual one.

# Accounts
useradd.8:
  options:
    -c, --comment COMMENT: Store this text, usually the user's full name, in the account's comment field.
    -D, --defaults: Print the defaults for new accounts, or change them with the options that follow.
    -p, --password PASSWORD: Set the password hash, as crypt(3) makes it. This is not the password itself.
groupadd.8:
  heads: ['-U, --users USERS']
groupmod.8:
  heads: ['-a, --append', '-U, --users USERS']
chgpasswd.8:
  heads: ['-c, --crypt-method METHOD', '-s, --sha-rounds ROUNDS']
setsebool.8:
  options:
    -P: Write the value to the policy on disk, so that it lasts beyond a reboot.
    -N: Do not load the changed policy into the kernel.
    -V: Print detailed error messages.

# Storage
mount.8:
  heads: ['-m[MODE]', '-r, --read-only, --ro']
  options:
    --make-shared, --make-rshared: Let mounts below this one pass to its mirrors, and theirs to it. The r form covers the whole tree.
    --make-slave, --make-rslave: Receive mounts from the mount that this one mirrors, but pass none back. The r form covers the whole tree.
    --make-private, --make-rprivate: Neither pass on nor receive mounts. The r form covers the whole tree.
    --make-unbindable, --make-runbindable: Make the mount private, and forbid bind mounts of it. The r form covers the whole tree.
    --source SOURCE: What to mount, said outright.
    --target DIRECTORY: The mount point, said outright.
fdisk.8:
  heads: ['-c[MODE]', '-L[WHEN]', '-u[UNIT]']
  options:
    --bytes: Print sizes in bytes.
sfdisk.8:
  heads: ['-A, --activate', '-d, --dump', '-J, --json', '-r, --reorder', --delete]
lsblk.8:
  heads: ['-T[COLUMN]']
  options:
    -d, --nodeps: List only whole devices, without their partitions or what is built on them.
fstrim.8:
  heads: ['-v, --verbose']
mkfs.xfs.8:
  options:
    -b OPTIONS: Set the block size, as in size=4096.
    -d OPTIONS: Shape the data section, such as its size, allocation groups or stripes.
    -i OPTIONS: Set the size of inodes and how much room they may take.
    -l OPTIONS: Set the size and place of the journal.
    -m OPTIONS: Choose metadata features, such as crc and reflink.
    -n OPTIONS: Set the format and block size of directories.
    -r OPTIONS: Set up a real-time section.
    -s OPTIONS: Set the sector size.
mdadm.8:
  heads:
    - -d, --delay SECONDS
    - --mail ADDRESS
    - --program PROGRAM
    - --pid-file FILE
    - --write-journal DEVICE
  options:
    -a, --add: Add the devices to the array, as spares or to replace missing members.
cryptsetup.8:
  borrow: [{ from: cryptsetup-luksFormat.8 }, { from: cryptsetup-open.8 }]

# Printing
lpadmin.8:
  options:
    -p PRINTER: Set up this printer, creating it if need be.
    -d PRINTER: Make this printer the default.
    -x PRINTER: Delete this printer and its waiting jobs.
    -h SERVER: Talk to this print server instead of the local one.
    -U USER: Log in to the print server as this user.
uname.1:
  options:
    -a, --all: Print all of the information, from the kernel's name and release to the host name and architecture.
pgrep.1:
  summary: print the IDs of the processes that match a pattern
  options:
    -f, --full: Match the pattern against the whole command line, not only the process's name.
rmmod.8:
  options:
    -f, --force: Remove the module even if it is in use, which can crash the system. The kernel must be built to allow it.
modinfo.8:
  options:
    -a, --author: Print only the module's author.
    -d, --description: Print only the module's description.
    -l, --license: Print only the module's licence.
    -p, --parameters: Print only the parameters that the module takes.
    -n, --filename: Print only the path of the module's file.
chronyc.1:
  terms:
    makestep: Set the clock right at once, instead of slewing it bit by bit.
hwclock.8:
  summary: read or set the hardware clock
  options:
    -u, --utc: Take the hardware clock to be set to UTC.
    -l, --localtime: Take the hardware clock to be set to local time.
    --date DATE: The time that --set or --predict works with.
    --getepoch: Print the year from which the kernel counts the hardware clock's years, on Alpha machines.
    --setepoch: Set the year from which the kernel counts the hardware clock's years, on Alpha machines.
    --directisa: Reach the clock through its I/O ports, instead of the rtc device.
swapoff.8:
  summary: stop using devices or files for swapping
  page: swapon.8
  options:
    -a, --all: Stop using every swap device and file.
    -L LABEL: Stop using the swap partition that has this label.
    -U UUID: Stop using the swap partition that has this UUID.
quota.1:
  options:
    -u, --user: Show the quotas of users. This is the default.
    -g, --group: Show the quotas of groups instead of users.
    -s, --human-readable[=UNITS]: Show sizes in units that are easy to read.
xfs_db.8:
  options:
    -c COMMAND: Run this command instead of asking for commands.
who.1:
  options:
    -a, --all: Show everything, including the last boot, the runlevel, and each login's idle time and process.
xfs_repair.8:
  options:
    -n: Report what would be repaired, and change nothing.
    -L: Empty the log even if it holds changes not yet written, which loses them. This is a last resort.
    -d: Allow the repair of a file system that is mounted read-only. Reboot at once afterwards.
hostnamectl.1:
  options:
    --static: Work on the host name that is stored in /etc/hostname.
    --transient: Work on the host name that the network has given, which lasts until the next boot.
    --pretty: Work on the free-form host name that is shown to people.
  terms:
    hostname [NAME]: Print the host name, or set it if a name follows.
    chassis [TYPE]: Print the kind of machine, such as laptop or server, or set it.
    location [LOCATION]: Print where the machine is said to stand, or set it.
    deployment [ENVIRONMENT]: Print what the machine is for, such as production, or set it.
loginctl.1:
  terms:
    enable-linger [USER...]: Keep these users' services running while they are logged out, and start them at boot.
    disable-linger [USER...]: Run these users' services only while they are logged in.
swapon.8:
  summary: start using devices or files for swapping
  heads:
    - -d[POLICY]
# Debian's cron accepts these, though its page leaves them out.
crontab.5:
  terms:
    '@reboot': Run the command once, when cron starts after a boot.
    '@hourly': Run the command at the start of every hour.
    '@daily, @midnight': Run the command every day at midnight.
    '@weekly': Run the command every Sunday at midnight.
    '@monthly': Run the command at midnight on the first day of every month.
    '@yearly, @annually': Run the command at midnight on 1 January.
systemd-run.1:
  options:
    --on-active TIME: Run the command once this much time has passed.
    --on-boot TIME: Run the command this long after the machine booted.
    --on-startup TIME: Run the command this long after systemd started.
    --on-unit-active TIME: Run the command again this long after it last started.
    --on-unit-inactive TIME: Run the command again this long after it last ended.
    --uid USER: Run the command as this user.
    --gid GROUP: Run the command with this group.
timedatectl.1:
  terms:
    set-local-rtc BOOL: Choose whether the hardware clock keeps local time (1) or UTC (0).
sysctl.8:
  options:
    -w, --write: Set the parameters that follow, each given as name=value.
    -r, --pattern PATTERN: Act only on the parameters whose names match this regular expression.
at.1:
  options:
    -l: List the waiting jobs, as atq does.
    -r, -d: Remove the jobs with these numbers, as atrm does.
    -c: Print the commands of the jobs with these numbers.
anacron.8:
  options:
    -T: Check the anacrontab for mistakes, and run nothing.
    -n: Run the jobs that are due now, one after another, without their delays.
fuser.1:
  options:
    -m, --mount: Take each name to stand for its whole file system, and find the processes that use any file on it.
    -n, --namespace NAMESPACE: "Say what the names are: file, tcp for TCP ports, or udp for UDP ports."
last.1:
  options:
    -d, --dns: Show the host name that each remote login's IP address resolves to.
w.1:
  options:
    -u, --no-current: Work out the current process and the CPU times from all the processes of each session, whoever owns them.
chage.1:
  options:
    -d, --lastday LAST_DAY: Set the date on which the password was last changed, from which its age is counted.
usermod.8:
  options:
    -p, --password PASSWORD: Set the password hash, as crypt(3) makes it. This is not the password itself.
    -G, --groups GROUPS: Make these the user's supplementary groups. Without -a, the user leaves all others.
umount.8:
  options:
    -l, --lazy: Detach the file system from the tree now, and finish unmounting once nothing uses it.
mkswap.8:
  options:
    -f, --force: Go ahead even where mkswap would refuse, as when the area is larger than its device.
e2fsck.8:
  options:
    -a: Repair what can be repaired safely, without asking, as -p does.
visudo.8:
  options:
    -c, --check: Check the sudoers files for mistakes, without editing them.
systemd.journal-fields.7:
  terms:
    _PID=: The ID of the process that wrote the entry.
    _UID=: The user ID of the process that wrote the entry.
    _GID=: The group ID of the process that wrote the entry.
    _COMM=: The name of the process that wrote the entry.
    _EXE=: The path of the program that wrote the entry.
    _CMDLINE=: The command line of the process that wrote the entry.
    _SYSTEMD_UNIT=: The unit of the process that wrote the entry.
    SYSLOG_IDENTIFIER=: The tag that the entry was logged with.
    SYSLOG_FACILITY=: The entry's syslog facility, as a number.
glxinfo.1:
  options:
    -B: Print only a short summary of the renderer, its memory and its OpenGL versions.
upower.1:
  options:
    -e, --enumerate: List the power devices.
    -i, --show-info DEVICE: Show the details of one power device.
dconf.1:
  options:
    -f: With reset, reset a whole directory of settings.
virsh.1:
  under:
    list:
      options:
        --all: List stopped virtual machines too.
qemu-img.1:
  options:
    -O FORMAT: Write the new image in this format, such as qcow2 or raw.
