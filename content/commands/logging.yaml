- command: journalctl
  summary: Read and search the logs that systemd collects
  needs: systemd
  examples: |
    # Show the logs of one service
    or: why did a daemon or unit fail; read its messages; view a systemd service's log; journalctl for a unit; where are the logs of my service; see the log of nginx or another unit; read a service's output; where are the logs of my systemd service
    sudo journalctl -u ssh -e
    fill: service=ssh

    # Follow the system log live
    or: watch new journal messages in real time; tail the system log; journalctl -f; watch syslog as it happens; watch the logs in real time; tail the journal
    sudo journalctl -f

    # Show only the errors since the last boot
    or: filter the system log by priority or severity; check the system for errors; list error messages in the journal; what went wrong since startup; see recent system errors; anything wrong in the logs
    sudo journalctl -b -p err

    # Show the logs from a period of time
    or: system messages of the last hour or between two dates; recent logs; journalctl since; messages from the last ten minutes; see the logs of the last hour; see today's logs
    sudo journalctl --since '1 hour ago'

    # Show the logs of the previous boot
    or: find out why the machine crashed or restarted; why did my computer freeze; logs from before the reboot; investigate an unexpected shutdown; see what happened before a crash; logs from before the last restart
    sudo journalctl -b -1 -e

    # Show the kernel's messages from the journal
    or: driver and hardware log; journalctl -k; kernel log with systemd; dmesg from the journal
    sudo journalctl -k

    # Show how much disk space the journal takes
    or: size of the systemd logs; how big is the journal; space used by journald; check /var/log/journal's size; check the journal's size
    sudo journalctl --disk-usage

    # Delete old journal logs to free space
    or: shrink, clean or vacuum the journal; clear journalctl logs; remove journal entries older than some days; purge systemd logs; the journal takes gigabytes; clean up /var/log/journal; clear the systemd logs
    sudo journalctl --vacuum-time=2weeks
    harm: deletes older log entries

    # Follow the log of one service live
    or: tail a unit's journal; watch a daemon's output in real time; stream the logs of a systemd service; tail -f for journalctl; tail a service's log
    sudo journalctl -fu nginx
    fill: service=nginx

    # Show the last lines of the system log
    or: most recent journal entries; tail the syslog; latest 100 log messages; there is no /var/log/syslog or messages; read the system logs; view the syslog; check the logs; Event Viewer equivalent; see recent log messages; check logs; look at the logs
    sudo journalctl -n 100 --no-pager
    fill: number=100

    # Search the system log for a word
    or: grep the journal; find a message in the logs; filter journalctl by text; look for an error string in syslog; grep the system log
    sudo journalctl -g 'timeout'
    fill: text=timeout

    # Show the log between two times
    or: journal for a date range; what happened last night; logs of a specific day; since and until
    sudo journalctl --since '2024-03-11 09:00' --until '2024-03-11 10:00'

    # Show the log of this boot
    or: read the boot messages; see what scrolled past at startup; boot log; messages since the machine started
    sudo journalctl -b

    # List the past boots in the journal
    or: how many times did the machine start; boot IDs and times; pick an earlier boot's log; history of startups
    sudo journalctl --list-boots

    # Save a service's log to a text file
    or: export the journal; send logs to someone; write journalctl output to a file; dump a unit's messages
    sudo journalctl -u nginx --no-pager > service.log
    fill: service=nginx

    # Shrink the journal to a given size
    or: /var/log/journal is huge; limit the systemd logs to 500M; reduce journal disk usage; vacuum by size
    sudo journalctl --vacuum-size=500M
    fill: size=500M
    note: To keep it there, set `SystemMaxUse=` in /etc/systemd/journald.conf.
    harm: deletes the oldest log entries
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
    or: send a line to syslog from a script; log from bash to syslog; add an entry to the journal; logger command; log to syslog from a script
    logger 'Backup finished'
    fill: text=Backup finished

    # Log a message with a tag and a priority
    or: test a syslog rule with a facility and level; logger with a tag; set the syslog severity; mark my script's log lines
    logger -t backup -p local0.err 'Disk is full'

    # Send a command's output to the system log
    or: pipe a cron job's messages to syslog; redirect a script's output to syslog; pipe into logger; record output in the system log
    df -h 2>&1 | logger -t diskcheck

    # See a syslog message without sending it
    or: what does the raw log format look like; logger dry run; preview a log line; print the syslog format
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
    or: record stdout and stderr in the systemd log; send a program's output to journald; systemd-cat a command; capture output in the journal
    systemd-cat -t diskcheck df -h

    # Write a warning to the journal
    or: log a line with a priority; echo into journald; add a warning entry from a script; journal message with a level
    echo 'Disk nearly full' | systemd-cat -t backup -p warning

    # Log a command's errors at a higher priority than its output
    or: send stderr to the journal as errors; separate stdout and stderr in the journal; stderr priority; mark error output in journald
    systemd-cat -t backup -p info --stderr-priority=err tar -cvf notes.tar notes

    # Send all that a script prints from here on to the journal
    or: redirect a whole script's output to journald; log a whole script to the journal; exec redirect to systemd-cat; journald logging for bash
    exec > >(systemd-cat -t backup) 2>&1
  pitfalls: |
    A pipe carries only standard output. Give the command as an argument to catch its errors too.
  related: logger, journalctl
  objectives: 108.2

- command: logrotate
  summary: Rename, compress and finally delete log files, so that they do not fill the disk
  examples: |
    # Test a log rotation rule without changing anything
    or: debug why logs are not rotated; check my logrotate config; logrotate dry run; logrotate is not working
    sudo logrotate -d /etc/logrotate.d/dpkg

    # Rotate logs now, even if they are not due
    or: force rotation; force logrotate; run logrotate manually; rotate a log immediately
    needs: system
    sudo logrotate -f /etc/logrotate.conf

    # Rotate my own log files, without being root
    or: archive and compress an application's log with a private state file; logrotate as a normal user; user-level log rotation; custom state file
    before: printf '%s\n' "$PWD/logs/access.log {" 'rotate 3' compress create '}' > rotate.conf
    logrotate -f -s rotate.state rotate.conf
    after: ls -l logs

    # Rotate the logs that are due, and say what is done
    or: run log rotation by hand, verbosely; verbose logrotate; see what logrotate does; trigger the regular rotation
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
    or: default log retention; how long are logs kept; global logrotate settings; read logrotate.conf
    grep -Ev '^(#|$)' /etc/logrotate.conf

    # Read a package's log rotation rule
    or: example of a logrotate configuration; sample logrotate rule; what is in logrotate.d; how is this log rotated
    cat /etc/logrotate.d/dpkg

    # Set up rotation for my application's log
    or: add a logrotate rule; keep a log from growing for ever; rotate daily and keep a week; compress old logs automatically; rotate my app's logs; stop a log from growing for ever
    printf '/var/log/app.log {\n daily\n rotate 7\n compress\n missingok\n copytruncate\n}\n' | sudo tee /etc/logrotate.d/app
    fill: file=/var/log/app.log; number=7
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
    or: forward syslog to a remote host; remote logging with rsyslog; ship logs to another machine; set a syslog server
    echo '*.* @@logs.example.org:514' | sudo tee /etc/rsyslog.d/remote.conf
    sudo systemctl restart rsyslog

    # See which messages go to which log file
    or: read the syslog rules; rsyslog destinations; which file does a facility log to; syslog routing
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
    or: where are the logs; find the log files; which log was written last; look in /var/log
    sudo ls -lt /var/log

    # See which packages were installed lately
    or: software installation history on Debian; recently installed packages; what did I install last; dpkg log
    sudo grep ' install ' /var/log/dpkg.log | tail -n 5

    # Look for failed SSH logins
    or: search the authentication log for wrong passwords; check auth.log; ssh login failures; is someone guessing my password; see who tried to log in over SSH; check for break-in attempts
    needs: system
    sudo grep 'Failed password' /var/log/auth.log

    # Find the largest log files
    or: /var/log is filling the disk; which log is huge; logs take too much space; biggest files in the log directory; find big logs
    sudo du -ah /var/log | sort -rh | head

    # Empty a system log that has grown huge
    or: clear syslog or kern.log; truncate a log in /var/log safely; free space without deleting the log; wipe a log that is in use; shrink a huge syslog
    sudo truncate -s 0 /var/log/dpkg.log
    fill: file=/var/log/dpkg.log
    note: Read its end first, to learn what fills it.
    harm: discards the contents of the log

    # Delete old rotated logs
    or: remove the .gz files in /var/log; clean up archived logs; get rid of syslog.2.gz and friends; purge compressed logs; clear the logs; clean up /var/log
    sudo find /var/log -type f -name '*.gz' -delete
    harm: deletes the compressed old logs

    # Count failed SSH logins for each address
    or: who is brute-forcing my server; top attacking IPs; summarise failed passwords; ssh attack statistics
    needs: systemd
    sudo journalctl -u ssh | grep -oP 'Failed password.* from \K\S+' | sort | uniq -c | sort -rn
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
    or: limits on the size of systemd logs; journald size limit; is the journal persistent; read journald.conf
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
    or: make systemd logs persistent; logs vanish after a reboot; no persistent journal was found; store the journal on disk
    sudo mkdir -p /var/log/journal
    sudo journalctl --flush

    # Read the journal files of a disk that is mounted on /mnt
    or: journalctl from a live USB; read journal files offline; journal of an installation that will not boot; journalctl -D
    sudo journalctl -D /mnt/var/log/journal
  pitfalls: |
    The files are binary: use `journalctl`, not `grep`. Without this directory they are in `/run/log/journal/`, until the next boot.
  related: journalctl, /etc/systemd/journald.conf
  objectives: 108.2
