- command: journalctl
  summary: Read and search the logs that systemd collects
  needs: systemd
  examples: |
    # Show the logs of one service
    or: why did a daemon or unit fail; read its messages
    sudo journalctl -u ssh -e

    # Follow the system log live
    or: watch new journal messages in real time
    sudo journalctl -f

    # Show only the errors since the last boot
    or: filter the system log by priority or severity
    sudo journalctl -b -p err

    # Show the logs from a period of time
    or: system messages of the last hour or between two dates
    sudo journalctl --since '1 hour ago'

    # Show the logs of the previous boot
    or: find out why the machine crashed or restarted
    sudo journalctl -b -1 -e

    # Show the kernel's messages from the journal
    or: driver and hardware log
    sudo journalctl -k

    # Show how much disk space the journal takes
    or: size of the systemd logs
    sudo journalctl --disk-usage

    # Delete old journal logs to free space
    or: shrink, clean or vacuum the journal
    sudo journalctl --vacuum-time=2weeks
  pitfalls: |
    Without `sudo`, or the group `adm` or `systemd-journal`, you see only your own messages.
    Earlier boots are there only if the journal is kept on disk, in `/var/log/journal/`.
  related: systemctl, dmesg, /etc/systemd/journald.conf, logger
  objectives: 108.2, 101.2

- command: logger
  summary: Write a message to the system log
  needs: service
  examples: |
    # Write a message to the system log
    or: send a line to syslog from a script
    logger 'Backup finished'

    # Log a message with a tag and a priority
    or: test a syslog rule with a facility and level
    logger -t backup -p local0.err 'Disk is full'

    # Send a command's output to the system log
    or: pipe a cron job's messages to syslog
    df -h 2>&1 | logger -t diskcheck

    # See a syslog message without sending it
    or: what does the raw log format look like
    needs: nothing
    logger --no-act --stderr --socket-errors=off -t backup 'Disk is full'
  pitfalls: |
    It prints nothing. Look for the message with `journalctl -t TAG`.
  related: systemd-cat, journalctl, /etc/rsyslog.conf
  objectives: 108.2

- command: systemd-cat
  summary: Send a command's output, or standard input, to the systemd journal
  needs: systemd
  examples: |
    # Run a command with its output going to the journal
    or: record stdout and stderr in the systemd log
    systemd-cat -t diskcheck df -h

    # Write a warning to the journal
    or: log a line with a priority
    echo 'Disk nearly full' | systemd-cat -t backup -p warning

    # Log a command's errors at a higher priority than its output
    or: send stderr to the journal as errors
    systemd-cat -t backup -p info --stderr-priority=err tar -cvf notes.tar notes

    # Send all that a script prints from here on to the journal
    or: redirect a whole script's output to journald
    exec > >(systemd-cat -t backup) 2>&1
  pitfalls: |
    A pipe carries only standard output. Give the command as an argument to catch its errors too.
  related: logger, journalctl
  objectives: 108.2

- command: logrotate
  summary: Rename, compress and finally delete log files, so that they do not fill the disk
  examples: |
    # Test a log rotation rule without changing anything
    or: dry run; debug why logs are not rotated
    sudo logrotate -d /etc/logrotate.d/dpkg

    # Rotate logs now, even if they are not due
    or: force rotation
    needs: system
    sudo logrotate -f /etc/logrotate.conf

    # Rotate my own log files, without being root
    or: archive and compress an application's log with a private state file
    before: printf '%s\n' "$PWD/logs/access.log {" 'rotate 3' compress create '}' > rotate.conf
    logrotate -f -s rotate.state rotate.conf
    after: ls -l logs

    # Rotate the logs that are due, and say what is done
    or: run log rotation by hand, verbosely
    needs: system
    sudo logrotate -v /etc/logrotate.conf
  pitfalls: |
    It is no daemon: a timer or cron runs it, usually daily.
    A program goes on writing to the renamed file until told otherwise. Use `postrotate` or `copytruncate`.
  related: /etc/logrotate.conf, /var/log/, zgrep
  objectives: 108.2

- file: /etc/logrotate.conf, /etc/logrotate.d/
  summary: The defaults for rotating logs, and each package's own rules
  manual: logrotate(8)
  sample: |
    /var/log/myapp.log {
        weekly
        rotate 4
        compress
        missingok
    }
  fields: |
    daily, weekly, monthly :: How often to rotate; `size 100M` goes by size instead
    rotate N :: How many old logs to keep
    compress, delaycompress :: Gzip old logs; but not the newest of them
    missingok, notifempty :: Pass over a missing log; and an empty one
    create MODE USER GROUP :: Make a new, empty log afterwards
    copytruncate :: Copy the log and empty it, instead of renaming it
    postrotate … endscript :: Commands to run afterwards
  examples: |
    # See how often logs are rotated and how many are kept
    or: default log retention
    grep -Ev '^(#|$)' /etc/logrotate.conf

    # Read a package's log rotation rule
    or: example of a logrotate configuration
    cat /etc/logrotate.d/dpkg
  pitfalls: |
    Run on one file of `logrotate.d`, logrotate does not get the defaults in `logrotate.conf`.
  related: logrotate, /var/log/
  objectives: 108.2

- file: /etc/rsyslog.conf, /etc/rsyslog.d/
  summary: The rules by which rsyslog sorts messages into files or sends them on
  sample: |
    auth,authpriv.*   /var/log/auth.log
    mail.err          /var/log/mail.err
    *.*               @@logs.example.org:514
  fields: |
    facility :: Before the dot, the source: `auth`, `authpriv`, `cron`, `daemon`, `kern`, `lpr`, `mail`, `user`, `local0` to `local7`, or `*`
    priority :: After it, the least that counts: `debug`, `info`, `notice`, `warning`, `err`, `crit`, `alert`, `emerg`
    .=err, .none :: Only that priority; nothing of that facility
    action :: A file, `@host` over UDP, `@@host` over TCP, or `:omusrmsg:*` for everyone's terminal
  needs: package
  examples: |
    # Send all the logs to a central server
    or: forward syslog to a remote host
    echo '*.* @@logs.example.org:514' | sudo tee /etc/rsyslog.d/remote.conf
    sudo systemctl restart rsyslog

    # See which messages go to which log file
    or: read the syslog rules
    grep /var/log /etc/rsyslog.conf
  pitfalls: |
    `mail.err` takes everything from `err` upwards, not `err` alone.
    Debian 12 does not install rsyslog by default.
  related: logger, /var/log/, journalctl
  objectives: 108.2

- file: /var/log/
  summary: Where the system and its services keep their logs
  fields: |
    syslog, messages :: General messages, on Debian and on Red Hat
    auth.log, secure :: Logins and sudo, on Debian and on Red Hat
    kern.log :: The kernel's messages
    dpkg.log, apt/ :: Packages installed and removed
    wtmp, btmp, lastlog :: Binary records, for `last`, `lastb` and `lastlog`
    journal/ :: The binary journal, for `journalctl`
    NAME.1, NAME.2.gz :: Older, rotated logs
  examples: |
    # List the system's log files, the latest first
    or: where are the logs
    sudo ls -lt /var/log

    # See which packages were installed lately
    or: software installation history on Debian
    sudo grep ' install ' /var/log/dpkg.log | tail -n 5

    # Look for failed SSH logins
    or: search the authentication log for wrong passwords
    needs: system
    sudo grep 'Failed password' /var/log/auth.log
  pitfalls: |
    A new Debian 12 has no `syslog` or `auth.log`. Use `journalctl`, or install rsyslog.
    Deleting a log that is open frees no space. Empty it with `truncate -s 0`.
  related: journalctl, logrotate, tail, last
  objectives: 108.2

- file: /etc/systemd/journald.conf
  summary: Where the systemd journal is stored, and how big it may grow
  manual: journald.conf(5)
  sample: |
    [Journal]
    Storage=persistent
    SystemMaxUse=500M
  fields: |
    Storage= :: `persistent` on disk, `volatile` in memory, `none`, or `auto`: on disk if `/var/log/journal/` exists
    SystemMaxUse=, RuntimeMaxUse= :: The most it may take on disk, and in memory
    SystemKeepFree= :: The disk space to leave for others
    MaxRetentionSec= :: The age at which entries go, such as `1month`
    ForwardToSyslog= :: Whether a syslog daemon gets the messages too
  examples: |
    # Show the journal's storage settings
    or: limits on the size of systemd logs
    grep -E 'Storage|MaxUse' /etc/systemd/journald.conf
  pitfalls: |
    Lines that start with `#` only show defaults. Remove the `#`, then restart `systemd-journald`.
  related: journalctl, /var/log/journal/
  objectives: 108.2

- file: /var/log/journal/
  summary: The systemd journal's files on disk, which last across reboots
  manual: systemd-journald(8)
  fields: |
    MACHINE-ID/ :: One directory for each machine, named after `/etc/machine-id`
    system.journal :: The file being written; archived ones have `@` in their names
    user-UID.journal :: One user's messages
  needs: systemd
  examples: |
    # Keep the journal across reboots
    or: make systemd logs persistent
    sudo mkdir -p /var/log/journal
    sudo journalctl --flush

    # Read the journal of another system, mounted on /mnt
    or: logs of a machine that will not boot
    sudo journalctl -D /mnt/var/log/journal
  pitfalls: |
    The files are binary: use `journalctl`, not `grep`. Without this directory they are in `/run/log/journal/`, until the next boot.
  related: journalctl, /etc/systemd/journald.conf
  objectives: 108.2
