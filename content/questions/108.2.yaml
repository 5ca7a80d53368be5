objective: 108.2
questions:
  - id: rsyslog-priority-and-above
    type: multiple
    level: 2
    prompt: With this rule in `/etc/rsyslog.conf`, which priorities of mail message reach the file?
    listing: mail.err    /var/log/mail.err
    right:
      - err
      - crit
    wrong:
      - choice: warning
        why: That is one step less severe than `err`.
      - choice: debug
        why: That is the least severe of all.
    explanation: A selector takes the named priority and everything more severe. From the bottom, the order is debug, info, notice, warning, err, crit, alert and emerg.
    proof:
      kind: manual
      page: rsyslog.conf(5)
      says:
        err: all messages of the specified priority and higher
        crit: in ascending order

  - id: rsyslog-exactly-one-priority
    level: 3
    prompt: Which `rsyslog` selector takes the kernel's warnings and no other priority?
    right: kern.=warning
    wrong:
      - choice: kern.warning
        why: That also takes everything more severe.
      - choice: kern.!warning
        why: "`!` excludes that priority and those above it."
      - choice: warning.kern
        why: The facility comes before the dot.
    explanation: A selector is a facility, a dot and a priority, which normally means "this or worse". `=` narrows it to that one priority.
    proof:
      kind: manual
      page: rsyslog.conf(5)
      says:
        =: specify only this single priority

  - id: rsyslog-exclude-facility
    type: fill
    level: 2
    prompt: Which keyword makes this `rsyslog` rule leave out all mail messages?
    listing: "*.info;mail.___    /var/log/messages"
    right: none
    explanation: Selectors joined by `;` are applied in order, and a later one can take back part of an earlier one. `none` means no priority at all of that facility.
    proof:
      kind: manual
      page: rsyslog.conf(5)
      says:
        none: no priority of the given facility

  - id: rsyslog-forward-over-tcp
    level: 3
    prompt: Which `rsyslog` rule sends every message to the host `loghost` over TCP?
    right: "*.* @@loghost"
    wrong:
      - choice: "*.* @loghost"
        why: A single `@` means UDP.
      - choice: "*.* |loghost"
        why: "`|` introduces a named pipe."
      - choice: "*.* /loghost"
        why: A leading slash names a local file.
    explanation: One `@` forwards over UDP and two over TCP, to port 514 by default. The receiver must load the matching input module.
    proof:
      kind: manual
      page: rsyslog.conf(5)
      says:
        "@@": via plain tcp

  - id: logger-from-a-script
    type: fill
    level: 1
    prompt: Which command sends this message to the system log, with the facility `local0`? Give the name of the traditional syslog tool.
    code: ___ -p local0.info 'backup finished'
    right: logger
    explanation: "`logger` hands a message to the logging service, as a daemon would. It is also the quick way to test a new rule in `/etc/rsyslog.conf`."
    proof:
      kind: works
      run: ___ --no-act --stderr --socket-errors=off -p local0.info 'backup finished'
      check: grep '^<134>.*backup finished' <<< "$output"

  - id: logger-tag-option
    level: 2
    prompt: Which option makes the entry appear under the name `nightly` instead of your user name?
    code: logger ___ nightly 'job started'
    right: -t
    wrong:
      - choice: -p
        why: That takes a facility and priority, such as `user.err`.
      - choice: -f
        why: That names a file whose lines are to be logged.
      - choice: -i
        why: That adds the process ID, and `nightly` becomes part of the message.
    explanation: The tag stands before the colon in a log line. `journalctl -t nightly` then finds those entries.
    proof:
      kind: works
      run: logger --no-act --stderr --socket-errors=off ___ nightly 'job started'
      check: "grep 'nightly: job started' <<< \"$output\""

  - id: systemd-cat-capture-output
    type: fill
    level: 2
    prompt: Which systemd tool runs `./backup` with its output and errors connected to the journal? Give its name alone.
    code: ___ -t backup ./backup
    right: systemd-cat
    wrong:
      - choice: logger
        why: That would log the text `./backup`, without running it.
    explanation: "`systemd-cat` runs a command and logs what it prints. With no command, it logs its standard input, so it can also end a pipeline."
    proof:
      kind: manual
      page: systemd-cat(1)
      says:
        systemd-cat: connect the standard input and output of a process to the journal

  - id: journal-of-one-unit
    level: 1
    prompt: Which command shows the journal entries of the unit `nginx.service`?
    right: journalctl -u nginx.service
    wrong:
      - choice: journalctl -p nginx.service
        why: "`-p` takes a priority."
      - choice: journalctl -f nginx.service
        why: "`-f` follows new entries. It does not take a unit."
      - choice: systemctl cat nginx.service
        why: That shows the unit's file.
    explanation: "`-u` selects what a unit logged, and what systemd said about it. It combines with other filters, such as `-b` or `--since`."
    proof:
      kind: manual
      page: journalctl(1)
      says:
        -u: Show messages for the specified systemd unit

  - id: journal-follow-live
    type: fill
    level: 1
    prompt: Which option keeps `journalctl` running, printing new entries as they arrive?
    code: journalctl ___
    right:
      - -f
      - --follow
    wrong:
      - choice: -e
        why: That jumps to the end in the pager, but shows nothing new.
    explanation: "`journalctl -f` does for the journal what `tail -f` does for a text log. Stop it with Ctrl+C."
    proof:
      kind: manual
      page: journalctl(1)
      says:
        -f: continuously print new entries

  - id: journal-boot-before-crash
    level: 2
    prompt: A server with a persistent journal crashed, and has been started once since. Which command shows the log of the run that crashed?
    right: journalctl -b -1
    wrong:
      - choice: journalctl -b 0
        why: That is the current boot.
      - choice: journalctl -k
        why: That shows kernel messages of the current boot.
      - choice: journalctl -n 1
        why: That shows only the newest entry.
    explanation: "`-b` selects a boot, and negative numbers count back from the latest. `--list-boots` shows which are on record."
    proof:
      kind: manual
      page: journalctl(1)
      says:
        -b: the boot before last

  - id: journal-priority-threshold
    level: 2
    prompt: Which entries does this show?
    code: journalctl -p warning
    choices: prose
    right: Warnings and everything that is more severe.
    wrong:
      - choice: Warnings and everything less severe.
        why: The filter keeps the important end, from `warning` up to `emerg`.
      - choice: Warnings, and no other priority.
        why: That needs a range, `-p warning..warning`.
      - choice: Entries whose text has the word "warning".
        why: Searching the text is `-g`.
    explanation: The journal uses syslog's priorities, from 0 for `emerg` to 7 for `debug`. A single level selects itself and all lower numbers.
    proof:
      kind: manual
      page: journalctl(1)
      says:
        -p: hence more important

  - id: journal-time-window
    level: 1
    prompt: Which command shows what was logged today between 09:00 and 10:00?
    right: journalctl --since 09:00 --until 10:00
    wrong:
      - choice: journalctl --until 09:00 --since 10:00
        why: The start is later than the end, which is an error.
      - choice: journalctl --since 09:00 --lines 10:00
        why: "`--lines` takes a number of entries."
      - choice: journalctl --boot 09:00 --until 10:00
        why: "`--boot` takes a boot's ID or offset, not a time."
    explanation: "`--since` and `--until` take dates, times or words such as `yesterday`. A time with no date means today."
    proof:
      kind: manual
      page: journalctl(1)
      says:
        --since: on or newer than the specified date

  - id: journal-persistent-directory
    type: fill
    level: 2
    prompt: With `Storage=auto` in `/etc/systemd/journald.conf`, the journal is lost at each reboot. Which directory must exist for it to be kept? Give the full path.
    right: /var/log/journal/
    wrong:
      - choice: /run/log/journal
        why: That is the volatile store, held in memory.
    explanation: With `auto`, journald writes to disk only if `/var/log/journal/` exists. `Storage=persistent` creates the directory when needed.
    proof:
      kind: manual
      page: journald.conf(5)
      says:
        Storage: directory exists

  - id: journal-cap-disk-use
    level: 3
    prompt: Which setting in `journald.conf` limits the whole persistent journal to 500 MB?
    right: SystemMaxUse=500M
    wrong:
      - choice: RuntimeMaxUse=500M
        why: That limits the volatile journal under `/run`.
      - choice: SystemKeepFree=500M
        why: That is the space to leave free for other uses.
      - choice: SystemMaxFileSize=500M
        why: That limits each file, not their total.
    explanation: Settings that start with `System` apply to `/var/log/journal/`, and those with `Runtime` to `/run/log/journal/`. The oldest archived files are deleted to stay within the limit.
    proof:
      kind: manual
      page: journald.conf(5)
      says:
        SystemMaxUse: how much disk space the journal may use up at most

  - id: journal-free-space-now
    type: multiple
    level: 2
    prompt: Which commands can free disk space at once by deleting old archived journal files?
    right:
      - journalctl --vacuum-size=200M
      - journalctl --vacuum-time=2weeks
    wrong:
      - choice: journalctl --disk-usage
        why: That only reports the space used.
      - choice: journalctl --verify
        why: That checks the files for damage.
    explanation: The vacuum options delete archived files by total size, age or number. Active files are spared, so add `--rotate` to archive them first.
    proof:
      kind: manual
      page: journalctl(1)
      says:
        --vacuum-size: removes the oldest archived journal files
        --vacuum-time: removes archived journal files older than

  - id: journal-from-rescued-disk
    level: 3
    prompt: From a rescue system, you have mounted a broken machine's root filesystem on `/mnt`. Which command reads its journal?
    right: journalctl -D /mnt/var/log/journal
    wrong:
      - choice: journalctl -u /mnt/var/log/journal
        why: "`-u` filters the rescue system's own journal by unit."
      - choice: journalctl -M /mnt/var/log/journal
        why: "`-M` takes the name of a running container."
      - choice: tail /mnt/var/log/journal/*/system.journal
        why: Journal files are binary, and need `journalctl`.
    explanation: "`-D`, or `--directory`, reads the journal files in a directory instead of the local ones. `--file` reads single files."
    proof:
      kind: manual
      page: journalctl(1)
      says:
        -D: operate on the specified journal directory

  - id: journal-match-by-field
    level: 2
    prompt: Which command shows the journal entries written by the process with ID 812?
    right: journalctl _PID=812
    wrong:
      - choice: journalctl -p 812
        why: "`-p` is the priority, not the process."
      - choice: journalctl _UID=812
        why: That matches a user ID.
      - choice: journalctl -n 812
        why: That shows the last 812 entries.
    explanation: Each entry has fields that can be matched as `FIELD=value`. Those starting with an underscore are added by journald, so a program cannot forge them.
    proof:
      kind: manual
      page: systemd.journal-fields(7)
      says:
        _PID: process the journal entry originates from

  - id: logrotate-keeps-two
    level: 2
    prompt: "`rules` holds this, and the directory `/tmp/l` starts empty. What does the loop leave there?"
    listing: |
      /tmp/l/app.log {
          rotate 2
          create
      }
    code: |
      for n in 1 2 3 4; do
        echo $n >> /tmp/l/app.log
        logrotate -f -s state rules
      done
      ls /tmp/l | xargs
    right: app.log app.log.1 app.log.2
    wrong:
      - choice: app.log app.log.1
        why: The count is of old logs. The live one is extra.
      - choice: app.log app.log.3 app.log.4
        why: The newest old log is always `.1`, and the others move up.
      - choice: app.log.1 app.log.2
        why: "`create` makes a new, empty log after each rotation."
    explanation: Each rotation renames the log to `.1` and shifts the older ones along. `rotate 2` keeps two of them and deletes the rest.
    proof:
      kind: prints
      setup: PATH=$PATH:/usr/sbin; mkdir -m 755 /tmp/l; echo "$listing" > rules; chmod 644 rules

  - id: logrotate-writer-keeps-file-open
    level: 3
    prompt: A program keeps its log open and cannot be told to reopen it. After rotation it goes on writing to `app.log.1`. Which `logrotate` directive keeps its new lines in `app.log`?
    right: copytruncate
    wrong:
      - choice: create
        why: The new file has the right name, but the program still holds the old one.
      - choice: delaycompress
        why: That only postpones compression by one rotation.
      - choice: missingok
        why: That only silences the error for an absent log.
    explanation: An open file stays the same file when it is renamed. `copytruncate` copies the contents away and empties the original, at the risk of losing lines written in between.
    proof:
      kind: works
      setup: PATH=$PATH:/usr/sbin; mkdir -m 755 l
      run: printf '%s {\nrotate 1\n%s\n}\n' "$PWD/l/app.log" "$choice" > rules; chmod 644 rules; { echo old; logrotate -f -s state rules; echo new; } >> l/app.log
      check: '[ "$(cat l/app.log)" = new ] && grep old l/app.log.1'

  - id: logrotate-dry-run
    type: fill
    level: 2
    prompt: Which option makes `logrotate` explain what it would do, without touching any log?
    code: logrotate ___ /etc/logrotate.conf
    right:
      - -d
      - --debug
    wrong:
      - choice: -v
        why: That explains too, but really rotates.
    explanation: Debug mode reads the rules and reports its decisions, changing neither logs nor the state file. To rotate for real, even logs that are not due, use `-f`.
    proof:
      kind: works
      setup: PATH=$PATH:/usr/sbin; mkdir -m 755 l; echo text > l/a.log; printf '%s {\nrotate 1\nsize 1\n}\n' "$PWD/l/a.log" > rules; chmod 644 rules
      run: logrotate ___ -s state rules
      check: grep 'log needs rotating' <<< "$output" && [ ! -e l/a.log.1 ]

  - id: logrotate-package-rules-directory
    level: 1
    prompt: Where does a package put the rotation rules for its own logs?
    right: /etc/logrotate.d/
    wrong:
      - choice: /etc/rsyslog.d/
        why: Rules there decide where messages are written.
      - choice: /etc/cron.daily/
        why: A script there may start `logrotate`, but holds no rules.
      - choice: /var/lib/logrotate/
        why: That holds the record of when each log was last rotated.
    explanation: "`/etc/logrotate.conf` sets the defaults and includes every file in `/etc/logrotate.d/`. A setting inside a log's own block overrides the default."
    proof:
      kind: works
      run: grep -cx "include ${choice%/}" /etc/logrotate.conf
      output: "1"

  - id: logrotate-postrotate-signal
    level: 2
    prompt: Why does this `logrotate` rule signal the daemon?
    listing: |
      /var/log/shop.log {
          weekly
          rotate 4
          postrotate
              kill -HUP "$(cat /run/shop.pid)"
          endscript
      }
    choices: prose
    right: So that it closes the renamed log and opens a new one.
    wrong:
      - choice: So that it pauses while the log is renamed.
        why: "`postrotate` runs after the renaming."
      - choice: So that it compresses the old log.
        why: "`logrotate` does that itself, given `compress`."
      - choice: So that it deletes logs older than four weeks.
        why: "`logrotate` deletes them, by the `rotate` count."
    explanation: A daemon goes on writing to the file it has open, even under a new name. Many reopen their logs on SIGHUP, so the script sends that once the rotation is done.
    proof:
      kind: manual
      page: logrotate(8)
      says:
        postrotate: after the log file is rotated

  - id: search-compressed-old-log
    level: 1
    prompt: Rotation has left `syslog.2.gz` in the current directory. Which command prints its lines that mention `sshd`?
    right: zgrep sshd syslog.2.gz
    wrong:
      - choice: grep sshd syslog.2.gz
        why: That searches the compressed bytes.
      - choice: grep -z sshd syslog.2.gz
        why: For `grep`, `-z` means lines that end in NUL. It does not decompress.
      - choice: gunzip syslog.2.gz | grep sshd
        why: Without `-c`, `gunzip` writes a file and sends nothing down the pipe.
    explanation: Old logs in `/var/log/` are usually compressed. `zgrep`, `zless` and `zcat` read them without unpacking them on disk.
    proof:
      kind: works
      setup: "{ seq 200; echo 'sshd: started'; seq 200; } | gzip > syslog.2.gz"
      output: "sshd: started"

  - id: binary-login-records
    type: multiple
    level: 2
    prompt: Which of these traditional files in `/var/log/` are binary, and need a command of their own rather than `less`?
    right:
      - wtmp
      - btmp
    wrong:
      - choice: auth.log
        why: That is Debian's text log of authentication, written by rsyslog.
      - choice: messages
        why: That is a general text log, written by rsyslog.
    explanation: "`wtmp` records logins and reboots, and is read with `last`. `btmp` records failed logins, and is read with `lastb`."
    proof:
      kind: manual
      page: last(1)
      says:
        wtmp: searches back through
        btmp: bad login attempts
