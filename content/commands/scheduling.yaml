- command: crontab
  summary: Edit, list or remove a user's table of repeating jobs
  fields: |
    1 minute :: 0 to 59
    2 hour :: 0 to 23
    3 day of month :: 1 to 31
    4 month :: 1 to 12
    5 day of week :: 0 to 7, where both 0 and 7 are Sunday
    6 command :: The rest of the line, run by `/bin/sh`
    * , - / :: Every value, a list, a range, a step: `*/15` is every fifteenth
    @daily, @reboot :: Words that replace the five times
  examples: |
    # Schedule a command to run regularly
    or: edit my cron jobs; add a recurring task; create a cron job; set up a scheduled task; Task Scheduler equivalent; set up a cron job; add a scheduled task; make a script run automatically on a schedule; create or edit a crontab; automate a script to run periodically; schedule a task; schedule a script
    needs: terminal
    crontab -e
    note: Each line has the minute, hour, day of the month, month and day of the week, and then the command.

    # List my scheduled jobs
    or: show the current cron table; view my crontab; crontab -l; what cron jobs do I have; show my crontab; see the scheduled tasks; check whether my cron job is set
    needs: system
    crontab -l

    # Run a script every day at 02:30
    or: add a nightly or daily cron job from the command line; cron job at a specific time each day; run a backup every night; schedule a script daily at midnight; run my backup each night at 3; daily cron job; run a script every morning at a set time; cron at midnight; schedule a nightly job; crontab line for once a day; have something run every evening at 6 pm; run something every other day; set cron to run daily at 11pm; run a cron job daily at a given hour
    needs: system
    (crontab -l; echo '30 2 * * * /usr/local/bin/backup') | crontab -
    fill: command=/usr/local/bin/backup

    # Install a table with a job that runs every five minutes
    or: load cron jobs from a file; repeat a task periodically; import a crontab file; set a crontab from a script; replace a user's crontab
    before: echo '*/5 * * * * date >> /tmp/ticks' > jobs.txt
    sudo crontab -u learner jobs.txt
    after: sudo crontab -u learner -l
    fill: file=jobs.txt; user=learner
    harm: replaces the user's present cron jobs

    # List another user's cron jobs
    or: see what an account has scheduled; view root's or someone's crontab; crontab -l for a user; cron entries of www-data; see another user's crontab
    before: echo '@reboot /usr/local/bin/start' | sudo crontab -u www-data -
    sudo crontab -u www-data -l
    fill: user=www-data

    # Delete all my cron jobs, after being asked
    or: remove or clear the crontab; wipe my crontab; crontab -r; erase every cron job
    needs: terminal
    crontab -i -r
    harm: deletes all your cron jobs

    # Choose the editor for crontab
    or: change the editor that crontab -e opens; use nano instead of vi for cron; pick another crontab editor; select-editor; make crontab open in nano
    needs: terminal
    EDITOR=nano crontab -e
    note: On Debian and Ubuntu, `select-editor` makes the choice last.

    # Run a script at every boot
    or: start a command on startup; @reboot cron job; launch a program automatically when the computer starts; rc.local replacement; autorun after a restart; make a program start when the computer turns on; run a command at startup; autostart a script after reboot; launch my script automatically on boot; @reboot; execute a script automatically when the server starts; have a script run by itself at power on; autostart a Python script; run a Python script at boot
    needs: service
    (crontab -l; echo '@reboot /usr/local/bin/start') | crontab -
    fill: command=/usr/local/bin/start
    note: Give the full path. For a program that must keep running, a systemd service is better.

    # Run a job every few minutes
    or: cron every 5 minutes; repeat a script every 10 or 15 minutes; schedule at a minute interval; */5 in crontab; cron every 15 min; run a script every half hour; have a script run every ten minutes; crontab line for every 30 minutes; run a Python or shell script every 10 min
    needs: service
    (crontab -l; echo '*/5 * * * * /usr/local/bin/check') | crontab -
    fill: number=5; command=/usr/local/bin/check

    # Run a job every minute
    or: cron each minute; five stars in crontab; execute a script once a minute; most frequent cron schedule; run cron every minute
    needs: service
    (crontab -l; echo '* * * * * /usr/local/bin/check') | crontab -
    fill: command=/usr/local/bin/check

    # Run a job every hour
    or: hourly cron job; schedule a script on the hour; every 2 or 6 hours; once an hour; cron every 6 hours; run a script every two hours; hourly job
    needs: service
    (crontab -l; echo '0 * * * * /usr/local/bin/check') | crontab -
    fill: command=/usr/local/bin/check
    note: For every six hours, write `0 */6 * * *`.

    # Run a job once a week
    or: weekly cron job; every Sunday night; schedule on a day of the week; run each Monday; run a script every Sunday; cron every Monday morning; schedule for Friday or Saturday each week; have a script go off every Sunday; cron weekly
    needs: service
    (crontab -l; echo '0 3 * * 0 /usr/local/bin/backup') | crontab -
    fill: command=/usr/local/bin/backup
    note: The fifth field is the day: 0 is Sunday and 1 is Monday.

    # Run a job on weekdays only
    or: cron from Monday to Friday; skip weekends; schedule on working days; business days at 9; cron Monday to Friday at 9am; mon to fri schedule; run on working days
    needs: service
    (crontab -l; echo '0 9 * * 1-5 /usr/local/bin/report') | crontab -
    fill: command=/usr/local/bin/report

    # Run a job once a month
    or: monthly cron job; on the first day of each month; schedule by day of the month; every month at midnight; run cron on the first of the month
    needs: service
    (crontab -l; echo '0 0 1 * * /usr/local/bin/report') | crontab -
    fill: command=/usr/local/bin/report

    # Run a job on the last day of each month
    or: cron at month end; end of month schedule; final day whether 28, 30 or 31; monthly closing job
    needs: terminal
    crontab -e
    note: Add `0 23 28-31 * * [ "$(date -d tomorrow +\%d)" = 01 ] && /path/to/job`.

    # Run a job every 30 seconds
    or: cron more often than once a minute; sub-minute schedule; twice a minute; seconds in crontab
    needs: service
    (crontab -l; echo '* * * * * /usr/local/bin/check & sleep 30; /usr/local/bin/check') | crontab -
    fill: command=/usr/local/bin/check
    note: Cron's smallest step is a minute. For finer steps, use a systemd timer.

    # Shut down or reboot at the same time every day
    or: daily automatic shutdown; nightly reboot with cron; power off each evening; schedule a recurring restart; schedule a nightly reboot
    echo '30 17 * * * root /sbin/shutdown -h now' | sudo tee /etc/cron.d/shutdown
    note: The first two fields are the minute and the hour, so this is 17:30. Use `-r` for a reboot.
    harm: stops the machine every day

    # Save the output of a cron job to a log file
    or: redirect cron output; see the errors of a scheduled script; where does cron's output go; capture stdout and stderr of a job; see what my cron job printed; log cron output and errors
    needs: service
    (crontab -l; echo '0 2 * * * /usr/local/bin/backup >> $HOME/backup.log 2>&1') | crontab -
    fill: command=/usr/local/bin/backup

    # Stop cron from sending email
    or: disable cron mail; silence a job's output; no MTA installed, discarding output; set MAILTO; hide the output of a cron job
    needs: service
    (echo 'MAILTO=""'; crontab -l) | crontab -
    note: Put an address between the quotes to have the output sent there.

    # Check whether a cron job ran
    or: where is the cron log; my crontab is not working; see cron's history; verify that a scheduled task was executed; did my cron run; see the cron log; confirm that a scheduled job was executed; history of cron runs
    needs: systemd
    sudo journalctl -u cron --since today
    note: The service is `crond` on Red Hat. The log shows that a job started, not what it printed.

    # Test a script the way cron would run it
    or: works in the terminal but not in cron; simulate cron's environment; command not found in a cron job; debug cron's PATH; test a cron job
    env -i HOME="$HOME" PATH=/usr/bin:/bin bash scripts/greet.sh
    fill: file=scripts/greet.sh
    note: Cron has a short PATH, reads no .bashrc and treats `%` as a line break. Use full paths, and write `\%`.

    # Schedule a job as root
    or: edit root's crontab; run a cron job with sudo rights; cron task that needs administrator privileges; use sudo in cron; add a cron job that needs sudo
    needs: terminal
    sudo crontab -e
    note: Do not write `sudo` in the job's line.

    # Remove one job from my crontab
    or: delete a single cron entry; unschedule a task; take a line out of the crontab from a script; stop one cron job; delete or disable a cron job; stop a scheduled task; disable a cron job; comment out a cron job; turn off a cron job for a while
    needs: service
    crontab -l | grep -vF '/usr/local/bin/backup' | crontab -
    fill: command=/usr/local/bin/backup
    note: Or run `crontab -e`, and put `#` before the line to pause it.
    harm: deletes the cron jobs that contain this text

    # Back up my crontab
    or: save cron jobs to a file; export the crontab; copy scheduled jobs to another server; restore a crontab
    needs: service
    crontab -l > crontab.txt
    note: `crontab crontab.txt` puts it back, and replaces the present table.

    # Keep a cron job from overlapping itself
    or: prevent duplicate cron runs; skip if the previous run is still going; lock a scheduled job; only one instance from cron
    needs: service
    (crontab -l; echo '* * * * * flock -n /tmp/sync.lock /usr/local/bin/sync-files') | crontab -
    fill: command=/usr/local/bin/sync-files

    # Put the date in a file name in a cron job
    or: percent sign breaks my crontab line; date command does not work in cron; escape % in cron; timestamped backup from cron
    needs: terminal
    crontab -e
    note: Cron cuts a line at `%`, so put a backslash before each: `0 2 * * * tar -czf backup-$(date +\%F).tgz notes`.

    # Run a job between certain hours only
    or: cron during office hours; every 15 minutes from 9 to 17; limit a schedule to a time range; daytime only job
    needs: service
    (crontab -l; echo '*/15 9-17 * * * /usr/local/bin/check') | crontab -
    fill: command=/usr/local/bin/check

    # Run a job twice a day
    or: cron at two different times; morning and evening schedule; every 12 hours; list several hours in crontab; run a cron job at 8 and 20; schedule a job at two times of day
    needs: service
    (crontab -l; echo '0 6,18 * * * /usr/local/bin/check') | crontab -
    fill: command=/usr/local/bin/check

    # Run a Python script from cron
    or: schedule a .py file; use a virtualenv in a cron job; run python daily; cron job in the script's own directory; schedule a Python script
    needs: service
    (crontab -l; echo '0 7 * * * cd /srv/app && .venv/bin/python job.py') | crontab -
    fill: file=job.py

    # Set PATH or another variable for cron jobs
    or: environment variables in crontab; cron cannot find my command; use bash as cron's shell; define a variable at the top of the crontab; cron cannot find my commands
    needs: service
    (echo 'PATH=/usr/local/bin:/usr/bin:/bin'; crontab -l) | crontab -
    note: Cron does not expand `$PATH` or `~` in such a line. `SHELL=/bin/bash` works the same way.

    # Check that the cron service is running
    or: is the cron daemon active; no cron jobs run at all; restart cron after editing; crond status
    needs: systemd
    systemctl status cron
    note: You need not restart it after `crontab -e`.

    # Edit another user's cron jobs
    or: add a cron job for www-data; run a scheduled task as a different user; change someone's crontab; cron under a service account
    needs: terminal
    sudo crontab -u www-data -e
    fill: user=www-data
  pitfalls: |
    `-r` deletes the whole table unasked, and is next to `-e` on the keyboard. `crontab FILE` replaces it too.
    Jobs get a short `PATH` and none of your `.bashrc`. Use full paths.
    A `%` ends the command, so write `date +\%F`.
    If both day fields are set, the job runs when either matches.
  related: /etc/crontab, at, anacron, systemd-run
  objectives: 107.2

- command: at
  summary: Run commands once, at a later time
  relatives: |
    atq :: List the jobs that are waiting to be run by at
    atrm :: Cancel jobs that are waiting to be run by at
  needs: service
  examples: |
    # Run a command once at a certain time
    or: schedule a one-off task for tonight; schedule a command for later; at command; run something once at 5pm; schedule a one-off job; start a command later today; execute a script tonight, just once
    echo 'tar -czf project.tgz project' | at 23:00

    # Run a command in half an hour
    or: delay a job; do something later; run something after a delay; start a command in ten minutes or two hours; set a timer for a command
    echo 'touch reminder' | at now + 30 minutes
    fill: number=30

    # Run a script tomorrow morning
    or: queue a file of commands for a date; schedule a script for a specific date; at with a file; one-time job on another day
    at -f scripts/greet.sh 09:00 tomorrow
    fill: file=scripts/greet.sh

    # List the pending one-time jobs
    or: show the at queue; atq; see scheduled at jobs; what is waiting in at; list at jobs
    atq

    # Show what a queued job will run
    or: inspect a scheduled task; view an at job's commands; at -c; contents of a queued job
    at -c 3
    fill: number=3

    # Cancel a one-time job
    or: delete a scheduled task from the queue; atrm; remove an at job; unschedule a one-off command
    atrm 3
    fill: number=3
    harm: deletes the queued job
  pitfalls: |
    The commands come from standard input, not from its arguments. When typing them, end with Ctrl+D.
    Nothing runs unless `atd` does. Output goes to your mail, not your terminal.
  related: crontab, systemd-run, /etc/at.allow
  objectives: 107.2

- command: anacron
  summary: Run daily, weekly and monthly jobs that fell due while the machine was off
  fields: |
    1 period :: In `/etc/anacrontab`: the days between runs, or `@monthly`
    2 delay :: Minutes to wait after anacron starts
    3 name :: Names its timestamp in `/var/spool/anacron/`
    4 command :: What to run
  examples: |
    # Check /etc/anacrontab for mistakes
    or: test the table of catch-up jobs; validate anacrontab; anacron syntax check; anacron -T
    sudo anacron -T && echo valid

    # Run the overdue periodic jobs right now
    or: catch up on missed cron jobs on a laptop; run missed jobs; computer was off when the job was due; start anacron by hand
    needs: system
    sudo anacron -n -d

    # Run all the periodic jobs even if they are not due
    or: force the daily and weekly tasks; force anacron; trigger cron.daily now; anacron -f
    needs: system
    sudo anacron -f -n

    # Mark the periodic jobs as done today without running them
    or: skip daily jobs by updating anacron's timestamps; anacron -u; reset anacron's dates; postpone today's periodic jobs
    needs: system
    sudo anacron -u
  pitfalls: |
    It counts in days, so it cannot run a job hourly or at an exact time.
  related: crontab, /etc/cron.daily/, /etc/crontab
  objectives: 107.2

- command: systemd-run
  summary: Run a command as a temporary systemd service, now or on a timer
  needs: systemd
  examples: |
    # Run a command in 30 minutes with a systemd timer
    or: one-off transient timer instead of at; delayed command with systemd-run; one-shot timer; run later without atd
    sudo systemd-run --on-active=30m touch /tmp/done

    # Run a command every day with a systemd timer
    or: calendar schedule without cron; transient daily timer; systemd-run on-calendar; recurring job without a unit file
    sudo systemd-run --on-calendar='*-*-* 02:00' rsync -a /home/ /srv/backup/
    systemctl list-timers

    # Run a long job as a named background service
    or: keep a task going after logout, with its output in the journal; run a command as a temporary service; systemd-run instead of nohup; transient unit
    sudo systemd-run --unit=backup rsync -a /home/ /srv/backup/

    # Run a command with a memory limit
    or: cap the RAM of a program with cgroups; limit a process's memory; restrict how much RAM a command may use; MemoryMax
    sudo systemd-run --scope -p MemoryMax=500M make
    fill: size=500M; command=make
  pitfalls: |
    These units are gone after a reboot. For a lasting job, write a `.timer` and a `.service` file.
  related: systemctl, at, crontab, journalctl
  objectives: 107.2

- file: /etc/crontab, /etc/cron.d/
  summary: The system's repeating jobs, each of which names the user to run as
  manual: crontab(5)
  sample: |
    MAILTO=root
    30 2 * * 1-5  root  /usr/local/bin/backup
  fields: |
    1 minute :: 0 to 59
    2 hour :: 0 to 23
    3 day of month :: 1 to 31
    4 month :: 1 to 12
    5 day of week :: 0 to 7, where both 0 and 7 are Sunday
    6 user :: Who runs it. A user's own table has no such field
    7 command :: The rest of the line
    NAME=value :: Sets `PATH`, `SHELL` or `MAILTO` for the jobs below
  examples: |
    # Show the system-wide cron jobs
    or: what is scheduled on this machine; view /etc/crontab and cron.d; cron jobs that crontab -l does not show; system cron entries
    grep -Ev '^(#|$)' /etc/crontab /etc/cron.d/*

    # Add a system job that runs every Monday morning
    or: weekly cron task as root in a drop-in file; create a file in /etc/cron.d; system-wide cron job with a user field; install a cron job from a script
    echo '0 6 * * 1 root /usr/local/bin/report' | sudo tee /etc/cron.d/report
  pitfalls: |
    Leave out the user, and cron takes the command's first word for one.
    On Debian, a file in `cron.d` is ignored if its name has a dot, if root does not own it, or if its group or others can write to it.
  related: crontab, /etc/cron.daily/
  objectives: 107.2

- file: /etc/cron.daily/, /etc/cron.hourly/, /etc/cron.weekly/, /etc/cron.monthly/
  summary: Scripts that root runs once a day, hour, week or month
  manual: cron(8)
  fields: |
    NAME :: An executable script with a `#!` line, and no time fields. They run in the order of their names
  examples: |
    # List the scripts that run every day
    or: which daily maintenance jobs will be picked up; what is in cron.daily; my cron.daily script does not run; test run-parts
    run-parts --test /etc/cron.daily

    # Have a script run once a day
    or: simplest way to schedule a daily task; put a script in cron.daily; daily job without editing a crontab; use cron.hourly or cron.weekly
    sudo install -m 755 scripts/greet.sh /etc/cron.daily/greet
    after: run-parts --test /etc/cron.daily
    fill: file=scripts/greet.sh
  pitfalls: |
    Debian skips names with a dot, so `backup.sh` never runs. Call it `backup`.
    The times are set in `/etc/crontab`, or by anacron where it is installed.
  related: /etc/crontab, anacron, run-parts
  objectives: 107.2

- file: /etc/cron.allow, /etc/cron.deny
  summary: Who may, or may not, use the crontab command
  manual: crontab(1)
  fields: |
    cron.allow :: One name a line. If it exists, only these users may, and `cron.deny` is ignored
    cron.deny :: Otherwise, everyone may but these
    neither :: On Debian everyone may; on Red Hat only root
  examples: |
    # Allow only one user to schedule cron jobs
    or: restrict access to crontab; create cron.allow; you are not allowed to use this program (crontab); control who can use cron
    echo alice | sudo tee /etc/cron.allow
    fill: user=alice
  pitfalls: |
    Tables that are already installed keep running.
  related: crontab, /etc/at.allow
  objectives: 107.2

- file: /etc/at.allow, /etc/at.deny
  summary: Who may, or may not, schedule jobs with at
  manual: at.allow(5)
  fields: |
    at.allow :: One name a line. If it exists, only these users may, and `at.deny` is ignored
    at.deny :: Otherwise, everyone may but these; if it is empty, everyone
    neither :: Only root may
  examples: |
    # See who is barred from scheduling one-time jobs
    or: users denied the at command; read at.deny; no permission to use at; who may not use at
    sudo cat /etc/at.deny
  pitfalls: |
    Deleting `at.deny` does not open `at` to all. With neither file, it is closed to all but root.
  related: at, /etc/cron.allow
  objectives: 107.2

- file: /var/spool/cron/
  summary: Where the users' cron tables are kept
  manual: cron(8)
  fields: |
    crontabs/USER :: A user's table on Debian
    USER :: The same on Red Hat
    atjobs/ :: The waiting jobs of `at` on Debian
  examples: |
    # Show the cron jobs of all users
    or: audit every crontab; list every user's crontab; where are crontabs stored; find which crontab runs a job; list every cron job on the system
    before: echo '@daily /usr/local/bin/report' | sudo crontab -u learner -
    sudo grep -rv '^#' /var/spool/cron/crontabs
  pitfalls: |
    Do not edit them here. `crontab -e` checks the syntax and makes cron notice the change.
  related: crontab, /etc/crontab
  objectives: 107.2
