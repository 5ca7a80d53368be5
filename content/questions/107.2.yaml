objective: 107.2
questions:
  - id: cron-weekday-morning
    level: 1
    prompt: Which crontab schedule means 06:30 from Monday to Friday?
    right: 30 6 * * 1-5
    wrong:
      - choice: 6 30 * * 1-5
        why: The minute comes first, and there is no hour 30.
      - choice: 30 6 1-5 * *
        why: That is the first five days of each month.
      - choice: 30 6 * 1-5 *
        why: That is every day from January to May.
    explanation: The five fields are minute, hour, day of the month, month and day of the week. Monday is 1, and Sunday is 0 or 7.
    proof:
      kind: manual
      page: crontab(5)
      says:
        "*": minute 0-59 hour 0-23 day of month

  - id: cron-quarter-hour-step
    type: fill
    level: 2
    prompt: The job should run every quarter of an hour, starting on the hour. Write the first field of this `crontab` line as a step over an asterisk.
    listing: ___ * * * * /usr/local/bin/poll
    right: "*/15"
    wrong:
      - choice: "15"
        why: That is once an hour, at a quarter past.
    explanation: A slash after a range or an asterisk takes every nth value of it. In the minute field, `*/15` is 0, 15, 30 and 45.
    proof:
      kind: manual
      page: crontab(5)
      says:
        "*/": Steps are also permitted after an asterisk

  - id: cron-both-day-fields
    level: 3
    prompt: On which days does this `crontab` line run its job?
    listing: 0 12 13 * 5 /usr/local/bin/report
    choices: prose
    right: On every 13th and on every Friday.
    wrong:
      - choice: Only on a Friday that is the 13th.
        why: The two day fields are the exception to the rule that all fields must match.
      - choice: Only on the 13th of May.
        why: The month is the fourth field, which is `*`.
      - choice: On every Friday, ignoring the 13.
        why: Neither day field overrides the other.
    explanation: When both the day of the month and the day of the week are restricted, a match of either is enough. For Friday the 13th, schedule one and test the other in the command.
    proof:
      kind: manual
      page: crontab(5)
      says:
        crontab: at least one of the two day fields

  - id: cron-star-minute-floods
    level: 2
    prompt: A backup meant to run once a night has this `crontab` line. How often does it start?
    listing: "* 2 * * * /usr/local/bin/backup"
    choices: prose
    right: Once every minute, from 02:00 to 02:59.
    wrong:
      - choice: Once a day, at 02:00.
        why: That needs `0` in the first field.
      - choice: Once an hour, at two minutes past.
        why: That would be `2 * * * *`.
      - choice: Once every two hours, on the hour.
        why: That would be `0 */2 * * *`.
    explanation: An asterisk matches every value, and the first field is the minute. A job that should run once needs a fixed minute as well as a fixed hour.
    proof:
      kind: manual
      page: crontab(5)
      says:
        "*": always stands for

  - id: system-crontab-user-field
    level: 2
    prompt: This line works in root's own `crontab`, but not when copied to `/etc/crontab` or `/etc/cron.d/tidy`. What does it lack there?
    listing: 15 3 * * * /usr/local/bin/tidy
    choices: prose
    right: A user name just before the command.
    wrong:
      - choice: A user name before the minute.
        why: The schedule always comes first.
      - choice: A sixth time field, for the year.
        why: Cron has no field for the year.
      - choice: A `#!/bin/sh` line above it.
        why: Files there are tables, not scripts.
    explanation: "`/etc/crontab` and the files in `/etc/cron.d/` belong to no one user, so each line names the account to run as. It stands between the schedule and the command."
    proof:
      kind: manual
      page: crontab(5)
      says:
        user name: if this is the system crontab file

  - id: crontab-edit-own
    type: fill
    level: 1
    prompt: Which option opens your own table of cron jobs in an editor?
    code: crontab ___
    right: -e
    wrong:
      - choice: -r
        why: That neighbouring key removes the whole table, usually without asking.
    explanation: "`crontab -e` edits a copy, checks its syntax and installs it. Cron notices the change without a restart."
    proof:
      kind: manual
      page: crontab(1)
      says:
        -e: edit the current crontab

  - id: crontab-file-replaces-table
    level: 3
    prompt: Root runs this. What does it print?
    code: |
      echo '0 1 * * * backup' | crontab -
      echo '0 2 * * * report' | crontab -
      crontab -l | awk '{print $6}' | xargs
    right: report
    wrong:
      - choice: backup report
        why: "`crontab` never appends. It installs a whole table."
      - choice: backup
        why: An existing table is replaced without a question.
      - choice: (nothing)
        why: "`-` means standard input. Removing the table is `-r`."
    explanation: Each user has one table, and installing one replaces it. To add a line from a script, feed in the output of `crontab -l` followed by the new line.
    proof:
      kind: prints
      root: true

  - id: crontab-list-another-user
    level: 1
    prompt: Which command lets root read the cron jobs of the user `mina`?
    right: crontab -u mina -l
    wrong:
      - choice: crontab -l mina
        why: "`-l` takes no operand. The user goes after `-u`."
      - choice: crontab -u mina -r
        why: "`-r` removes her table. It does not stand for read."
      - choice: cat ~mina/.crontab
        why: Tables are kept in the cron spool, not in home directories.
    explanation: "`-u` chooses whose table to work on, and only root may name someone else. It combines with `-l`, `-e` and `-r`."
    proof:
      kind: works
      root: true
      setup: useradd -m mina; echo '0 1 * * * backup' | crontab -u mina -
      output: 0 1 * * * backup

  - id: user-crontab-spool
    level: 2
    prompt: Under which directory is a user's table stored after `crontab -e`?
    right: /var/spool/cron/
    wrong:
      - choice: /etc/cron.d/
        why: That holds system tables, put there by packages or by root.
      - choice: /etc/cron.daily/
        why: That holds scripts to run once a day.
      - choice: /home/
        why: Nothing is saved in the user's home.
    explanation: Tables are named after their users, in `/var/spool/cron/` on Red Hat and its subdirectory `crontabs` on Debian. Change them through `crontab`, which checks the syntax.
    proof:
      kind: works
      root: true
      setup: echo '0 1 * * * spool-marker' | crontab -u learner -
      run: grep -rq spool-marker ___
      check: "[ $status = 0 ]"

  - id: cron-allow-beats-deny
    level: 3
    prompt: "`/etc/cron.allow` lists only `ana`. `/etc/cron.deny` lists `ana` and `ben`. Which of the ordinary users Ana, Ben and Cleo may use `crontab`?"
    choices: prose
    right: Ana alone.
    wrong:
      - choice: Cleo alone.
        why: That would be so if only `cron.deny` existed.
      - choice: Ana and Cleo.
        why: Once `cron.allow` exists, anyone not in it is refused.
      - choice: None of them.
        why: "`cron.deny` is not consulted when `cron.allow` exists."
    explanation: If `/etc/cron.allow` exists, it alone decides. `/etc/cron.deny` matters only when there is no allow file.
    proof:
      kind: claims
      root: true
      setup: |
        for u in ana ben cleo; do useradd $u; done; echo ana > /etc/cron.allow; printf 'ana\nben\n' > /etc/cron.deny
        may=$(for u in ana ben cleo; do crontab -u $u -l 2>&1 | grep -q '^no crontab' && echo $u; done | xargs)
      tests:
        Ana alone: '[ "$may" = ana ]'
        Cleo alone: '[ "$may" = cleo ]'
        Ana and Cleo: "[ \"$may\" = 'ana cleo' ]"
        None of: '[ -z "$may" ]'

  - id: bar-one-user-from-at
    type: fill
    level: 2
    prompt: There is no `/etc/at.allow`. In which file do you list `guest`, so that everyone else can still use `at`? Give the full path.
    right: /etc/at.deny
    wrong:
      - choice: /etc/cron.deny
        why: That controls `crontab` only.
    explanation: Without an allow file, everyone not named in `/etc/at.deny` may use `at`. An empty deny file allows all users, and with neither file only root may.
    proof:
      kind: manual
      page: at.allow(5)
      says:
        /etc/at.deny: every username not mentioned

  - id: cron-period-directories
    type: multiple
    level: 1
    prompt: On Debian, in which of these directories does an executable script get run regularly, with no schedule line to write?
    right:
      - /etc/cron.hourly/
      - /etc/cron.weekly/
      - /etc/cron.monthly/
    wrong:
      - choice: /etc/cron.d/
        why: Its files are tables, with a schedule and a user on each line.
      - choice: /var/spool/cron/
        why: Users' tables are kept under it, and each job in them has a schedule.
    explanation: Executable scripts in the hourly, daily, weekly and monthly directories are started by `run-parts`, as root. The directory decides how often.
    proof:
      kind: works
      run: grep -cE "run-parts.* ${choice%/}( |;|$)" /etc/crontab
      output: "1"

  - id: cron-daily-dot-in-name
    level: 3
    prompt: On Debian, `/etc/cron.daily/backup.sh` has mode 755 and works by hand, but never runs by itself. What mends that?
    choices: prose
    right: Renaming it to `backup`.
    wrong:
      - choice: Renaming it to `00-backup.sh`.
        why: A number changes the order, but the dot is still there.
      - choice: Changing its mode to 775.
        why: It is already executable.
      - choice: Adding a schedule line at its top.
        why: Files here are scripts. Schedules belong in `/etc/cron.d/`.
    explanation: Debian's `run-parts` takes only names made of letters, digits, underscores and hyphens. `run-parts --test /etc/cron.daily` lists what would run.
    proof:
      kind: claims
      root: true
      setup: cd /etc/cron.daily; printf '#!/bin/sh\n' > backup.sh; chmod 755 backup.sh
      tests:
        "775": chmod 775 backup.sh; run-parts --test . | grep backup
        to `backup`: mv backup.sh backup; run-parts --test . | grep backup
        00-backup: mv backup.sh 00-backup.sh; run-parts --test . | grep backup

  - id: cron-percent-ends-command
    level: 3
    prompt: The command works in a shell, but fails in this line of a user's `crontab`. Why?
    listing: 0 1 * * * tar -cf /backup/$(date +%F).tar /srv
    choices: prose
    right: Cron ends the command at the unescaped `%`.
    wrong:
      - choice: Cron's shell has no `$(...)`.
        why: Command substitution is standard in `/bin/sh`.
      - choice: Cron allows a command only one argument.
        why: The rest of the line goes to a shell, with any number of arguments.
      - choice: Cron reads `tar` as the user name.
        why: Only system tables have a user field, and this is a user's own.
    explanation: In a crontab, an unescaped `%` becomes a newline, and what follows the first is the job's input. Write `\%`, or move the command into a script.
    proof:
      kind: manual
      page: crontab(5)
      says:
        "%": will be changed into newline characters

  - id: cron-output-recipient
    type: fill
    level: 2
    prompt: Which variable, set at the top of a `crontab`, sends the jobs' output to this address?
    listing: ___=ops@example.org
    right: MAILTO
    wrong:
      - choice: MAIL
        why: That names a mailbox file for the shell to watch.
    explanation: Cron mails whatever a job prints to the table's owner, or to `MAILTO` if it is set. `MAILTO=""` turns the mail off.
    proof:
      kind: manual
      page: crontab(5)
      says:
        MAILTO: is defined

  - id: at-reads-commands-from-input
    level: 2
    prompt: Which command queues the script `./report` to run once, at 23:00?
    right: echo ./report | at 23:00
    wrong:
      - choice: at 23:00 ./report
        why: All operands are read as the time, so this is a syntax error.
      - choice: ./report | at 23:00
        why: That runs the script now, and queues its output as commands.
      - choice: echo ./report | atq 23:00
        why: "`atq` only lists jobs."
    explanation: "`at` takes the time as its arguments, and the commands from standard input or from a file given with `-f`. The `atd` service runs them later."
    proof:
      kind: works
      root: true
      setup: printf '#!/bin/sh\necho done\n' > report; chmod +x report
      check: at -c "$(atq | cut -f1)" | grep -x ./report

  - id: at-list-pending
    type: multiple
    level: 1
    prompt: Which commands list the jobs waiting to be run by `atd`?
    right:
      - atq
      - at -l
    wrong:
      - choice: jobs
        why: That lists the background jobs of the current shell.
      - choice: crontab -l
        why: That lists recurring cron jobs.
    explanation: "`atq`, also spelt `at -l`, shows each job's number, time, queue and owner. `at -c NUMBER` shows its commands."
    proof:
      kind: works
      root: true
      setup: echo true | at -t 203701011200 2>/dev/null
      check: grep 2037 <<< "$output"

  - id: at-cancel-job
    type: fill
    level: 1
    prompt: "`atq` shows a job with the number 1. Which command cancels it? Give what goes in the blank."
    code: ___ 1
    right:
      - atrm
      - at -r
      - at -d
    wrong:
      - choice: kill
        why: That takes a process ID, and a waiting job has no process yet.
    explanation: "`atrm` removes waiting jobs by the numbers that `atq` shows. Users can remove their own, and root anyone's."
    proof:
      kind: works
      root: true
      setup: echo true | at -t 203701011200 2>/dev/null; atq | grep -q '^1\s'
      skip: [kill]
      check: '[ -z "$(atq)" ]'

  - id: timer-calendar-monday
    level: 2
    prompt: A systemd timer should fire each Monday at 04:00. Which value goes in the blank?
    listing: |
      [Timer]
      OnCalendar=___
    right: Mon *-*-* 04:00:00
    wrong:
      - choice: 0 4 * * 1
        why: Timers do not understand cron's five fields.
      - choice: "*-*-01 04:00:00"
        why: That is the first day of each month.
      - choice: Mon *-*-* *:04:00
        why: That is four minutes past every hour on Mondays.
    explanation: A calendar event is an optional weekday, then year-month-day, then hour:minute:second. `systemd-analyze calendar` shows when one next occurs.
    proof:
      kind: works
      run: TZ=UTC systemd-analyze calendar --base-time='2024-03-05 00:00:00' "$choice"
      check: "grep 'Next elapse: Mon 2024-03-11 04:00:00' <<< \"$output\""

  - id: timer-catch-up-missed
    level: 3
    prompt: A laptop is often off when its `OnCalendar=` timer is due. Which setting makes the missed run happen once it is on again?
    right: Persistent=true
    wrong:
      - choice: WakeSystem=true
        why: That wakes a suspended machine. It does not make up for a missed run.
      - choice: RemainAfterElapse=true
        why: That keeps a finished timer loaded, so its state can be queried.
      - choice: AccuracySec=1d
        why: That only widens the window in which the timer may fire.
    explanation: With `Persistent=true`, the time of the last run is kept on disk. If a run fell due while the timer was inactive, it starts when the timer does, much as with anacron.
    proof:
      kind: manual
      page: systemd.timer(5)
      says:
        Persistent: stored on disk

  - id: systemctl-show-timers
    type: fill
    level: 2
    prompt: Which subcommand shows the active timers, with when each last ran and will next run?
    code: systemctl ___
    right: list-timers
    explanation: "`systemctl list-timers` also names the unit that each timer starts. Add `--all` to include inactive timers."
    proof:
      kind: manual
      page: systemctl(1)
      says:
        list-timers: List timer units

  - id: systemd-run-in-half-an-hour
    level: 2
    prompt: Which command runs `/usr/local/bin/tidy` once, 30 minutes from now, with no unit file to write?
    right: systemd-run --on-active=30m /usr/local/bin/tidy
    wrong:
      - choice: systemd-run --on-boot=30m /usr/local/bin/tidy
        why: That counts from when the machine booted.
      - choice: systemd-run --on-calendar=30m /usr/local/bin/tidy
        why: That option takes a date or time of day, not a span.
      - choice: systemctl start --on-active=30m /usr/local/bin/tidy
        why: "`systemctl` starts existing units, and has no such option."
    explanation: "`systemd-run` makes a transient service, and with `--on-active` a timer that counts from now. Unlike an `at` job, it is lost at a reboot."
    proof:
      kind: manual
      page: systemd-run(1)
      says:
        --on-active: monotonic timer

  - id: timer-default-unit
    level: 1
    prompt: "`backup.timer` has no `Unit=` line. Which unit does it start?"
    right: backup.service
    wrong:
      - choice: backup.target
        why: A target is started only if `Unit=` names it.
      - choice: timers.target
        why: That is what starts enabled timers at boot.
      - choice: cron.service
        why: Timers are run by systemd itself, with no help from cron.
    explanation: A timer says when, and a service of the same name says what. Enable the timer, not the service, to put the job on its schedule.
    proof:
      kind: manual
      page: systemd.timer(5)
      says:
        Unit: defaults to a service that has the same name as the timer unit

  - id: anacrontab-period-and-delay
    level: 2
    prompt: What does this line of `/etc/anacrontab` ask `anacron` to do?
    listing: 7  15  tidy  /usr/local/bin/tidy
    choices: prose
    right: Run it every 7 days, after a delay of 15 minutes.
    wrong:
      - choice: Run it every day at a quarter past seven.
        why: A job's line holds no time of day.
      - choice: Run it every 15 days, after a delay of 7 minutes.
        why: The period comes first, then the delay.
      - choice: Run it every Sunday, at three in the afternoon.
        why: The first number is a period, not a weekday.
    explanation: Anacron records the day on which each job last ran, and runs those that are overdue. That suits machines that are not on all the time.
    proof:
      kind: manual
      page: anacrontab(5)
      says:
        anacron: the delay in minutes
