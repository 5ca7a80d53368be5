- id: systemd
  title: What is systemd?
  asks: |
    what is init
    what is PID 1
    systemd vs SysV init
    why do some people dislike systemd
    systemd vs systemctl
  answer: |
    systemd is the init system of most distributions: the first process, PID 1, which starts and watches all the
    services. You control it with `systemctl`. It replaced SysV init, which ran shell scripts from `/etc/init.d` one
    after another. It also handles logs, timers and more, and that wide reach is what its critics dislike.
  related: systemctl, init, journalctl

- id: start-or-enable
  title: What is the difference between systemctl start and enable?
  asks: |
    enable vs start
    why doesn't my service start after a reboot
    what does enable --now do
    stop vs disable
    service is enabled but not running
    what does preset: enabled mean
  answer: |
    `start` runs a service now, and `enable` makes it start at every boot. Neither implies the other, and
    `enable --now` does both. "Preset" in the status is only the distribution's default choice.
  sides: |
    `start`, `stop` :: Act now, and are forgotten at reboot.
    `enable`, `disable` :: Decide what happens at boot, and change nothing now.
  related: systemctl

- id: disable-or-mask
  title: What is the difference between disable and mask?
  asks: |
    what does masked mean in systemctl
    why does a disabled service still start
    what does static mean for a unit
    what is socket activation
    service starts again after I stopped and disabled it
  answer: |
    A disabled unit is not started at boot, but another unit, a timer or a socket can still start it. A masked one
    cannot be started at all.
  sides: |
    `disable` :: Removes it from the boot. Also disable any `.socket` of the same name, which starts it at the first connection.
    `mask` :: Links it to `/dev/null`, until you `unmask` it.
    static :: Has no `[Install]` section, so it runs only when something else needs it.
  related: systemctl, systemd.socket

- id: restart-or-reload
  title: What is the difference between restart, reload and daemon-reload?
  asks: |
    reload vs restart
    what does systemctl daemon-reload do
    why do my config changes have no effect
    do I need to restart a service after editing its config
    does daemon-reload restart services
  answer: |
    A service reads its settings when it starts, so an edit does nothing until you tell it.
  sides: |
    `restart` :: Stops the service and starts it again, which drops its connections.
    `reload` :: Asks it to read its own configuration again while it runs. Not every service can.
    `daemon-reload` :: Makes systemd read the unit files again, after you edit one. It restarts nothing.
  related: systemctl

- id: service-or-systemctl
  title: What is the difference between service and systemctl?
  asks: |
    service vs systemctl
    is /etc/init.d still used
    should I use service nginx restart or systemctl restart nginx
    is the service command deprecated
    what replaced chkconfig
  answer: |
    `systemctl` is systemd's own command. `service` is older, and on a systemd machine it just passes the request
    on, so both work. Note the order: `service nginx restart`, but `systemctl restart nginx`. `systemctl enable`
    replaces `chkconfig` and `update-rc.d`.
  related: systemctl, service, /etc/init.d/

- id: unit-file
  title: What is a unit file, and where is it kept?
  asks: |
    what is a systemd unit
    where do I put my .service file
    /etc/systemd/system vs /lib/systemd/system
    what is an override.conf
    what are systemd user services
  answer: |
    A unit is something that systemd manages, such as a `.service`, `.timer`, `.socket` or `.mount`, and a short
    text file describes it. `systemctl cat NAME` shows it.
  sides: |
    `/usr/lib/systemd/system` :: Units from packages, also reached as `/lib`. Upgrades overwrite them.
    `/etc/systemd/system` :: Your own, which take precedence. `systemctl edit` puts an `override.conf` here.
    `~/.config/systemd/user` :: One user's, run with `systemctl --user`.
  related: /etc/systemd/system/, systemctl

- id: unit-dependencies
  title: What do Wants, Requires, After and WantedBy mean?
  asks: |
    Wants vs Requires
    what does WantedBy=multi-user.target mean
    After vs Requires in systemd
    network.target vs network-online.target
    my service starts before the network is up
  answer: |
    Needing a unit and waiting for it are separate settings. To wait for a working network, give both `Wants=` and
    `After=network-online.target`.
  sides: |
    `Wants=` :: Starts the other unit too, and carries on if it fails.
    `Requires=` :: Starts it too, and stops when it is stopped.
    `After=` :: Sets only the order.
    `WantedBy=multi-user.target` :: Makes `enable` add this unit to a normal boot.
  related: systemctl, /etc/systemd/system/

- id: service-types
  title: What does active (exited) mean, and which Type should a service have?
  asks: |
    Type=simple vs forking vs oneshot
    active (running) vs active (exited)
    what does inactive (dead) mean
    my service stops right after it starts
    what is RemainAfterExit
  answer: |
    "Active (exited)" means that the unit's command finished successfully and systemd follows no process, which is
    normal for set-up jobs. "Inactive (dead)" means simply not running. A service that stops at once often has the
    wrong `Type=`.
  sides: |
    `simple` :: The default. The program must stay in the foreground.
    `forking` :: The program puts itself in the background.
    `oneshot` :: It does a job and ends. `RemainAfterExit=yes` keeps it "active".
  related: systemctl

- id: works-by-hand-not-as-service
  title: Why does my program work by hand but not as a service?
  asks: |
    script runs in the terminal but fails under systemd
    systemd doesn't see my environment variables
    why do pipes and redirects not work in ExecStart
    which user does a systemd service run as
    my service can't find its files
  answer: |
    A service gets none of your session: it runs as root unless `User=` is set, starts in `/`, and does not read
    `.bashrc`. `ExecStart=` is not a shell line either, so `|`, `>` and `~` do not work. Use full paths, and set
    `WorkingDirectory=` and `Environment=`. `journalctl -u NAME` shows what it printed.
  related: systemctl, journalctl

- id: runlevels
  title: What are runlevels and targets?
  asks: |
    runlevel 3 vs 5
    multi-user.target vs graphical.target
    what is single user mode
    rescue vs emergency mode
    what does init 0 or init 6 do
  answer: |
    Both name a state of the system, with its set of services. Runlevels are SysV init's numbers, and targets are
    systemd's names.
  sides: |
    0, 6 :: `poweroff.target` and `reboot.target`.
    1 :: `rescue.target`: single-user mode, with a root shell. `emergency.target` starts even less.
    3 :: `multi-user.target`: everything but the desktop.
    5 :: `graphical.target`: the desktop too.
  related: runlevels, systemctl, init

- id: cron-fields
  title: What do the five stars in a crontab line mean?
  asks: |
    how does cron syntax work
    what does * * * * * mean
    what does */5 mean in cron
    what is a cron job
    what is the order of the cron fields
    is Sunday 0 or 7 in cron
    what does @reboot mean
    what is a cron expression
    what do the five stars mean
    explain the crontab syntax
  answer: |
    A cron job is a command that runs on a schedule. The five fields are minute, hour, day of the month, month and
    day of the week, where 0 and 7 are Sunday. `*` means every value, so five stars is every minute. If both day
    fields are set, either one is enough.
  sides: |
    `*/5 * * * *` :: Every five minutes.
    `30 2 * * *` :: At 02:30 each day.
    `0 9 * * 1-5` :: At 09:00, Monday to Friday.
    `@reboot` :: Once, when the machine starts.
  related: crontab, /etc/crontab

- id: cron-not-running
  title: Why does my cron job not run?
  asks: |
    my script works manually but not in cron
    cron job never runs
    crontab is not doing anything
    what PATH does cron use
    why does date +%F break my crontab line
    does cron load my .bashrc
    my script works by hand but cron does nothing
    script runs manually but not from crontab
  answer: |
    Usually it does run, and fails. Cron uses `/bin/sh`, often only `/usr/bin:/bin` as `PATH`, no `.bashrc` and no
    display, and starts in your home directory. Use full paths, make the script executable, and write `%` as `\%`.
    Add `>>/tmp/job.log 2>&1` to see its errors. `journalctl -u cron` (`crond` on Red Hat) shows whether it was
    started.
  try: |
    # Try a command in an environment like cron's
    env -i HOME="$HOME" PATH=/usr/bin:/bin /bin/sh -c env
  related: crontab, journalctl

- id: cron-user
  title: Which user does a cron job run as?
  asks: |
    does a script in root's crontab have root permissions
    crontab -e vs sudo crontab -e
    do I need sudo inside a cron job
    /etc/crontab vs user crontab
    where are crontabs stored
    does cron run when I am logged out
  answer: |
    A job runs as the user whose crontab it is in, whether or not anyone is logged in. So a script in root's crontab
    runs as root, and needs no `sudo`.
  sides: |
    `crontab -e` :: Your own table, stored under `/var/spool/cron`.
    `sudo crontab -e` :: Root's table.
    `/etc/crontab`, `/etc/cron.d` :: The system's tables, with an extra field for the user before the command.
  related: crontab, /etc/crontab, /var/spool/cron/

- id: cron-output
  title: Where does the output of a cron job go?
  asks: |
    why do I get you have new mail in /var/mail
    where are cron logs
    what does MAILTO do
    why can't I see what my cron job prints
    why does cron send me emails
  answer: |
    Cron mails whatever a job prints to its owner, or to the address in `MAILTO`; that is the "new mail" in
    `/var/mail`. With no mail server, the output is thrown away. Add `>>/path/job.log 2>&1` to keep it. Cron's own
    log, in `journalctl -u cron`, records that jobs were started but not what they print.
  related: crontab, mail

- id: cron-daily-ignored
  title: Why does my script in /etc/cron.daily not run?
  asks: |
    script in cron.hourly is ignored
    file in /etc/cron.d is not picked up
    when does cron.daily run
    does run-parts skip .sh files
    do I have to restart cron after a change
  answer: |
    On Debian and Ubuntu, names in those directories may hold only letters, digits, `_` and `-`, so `backup.sh` is
    skipped. A script must also be executable and have a `#!` line, and a file in `/etc/cron.d` needs the user field
    and a final newline. The times are set in `/etc/crontab` or by anacron. Cron notices changes without a restart.
  try: |
    # List the scripts that would run
    run-parts --test /etc/cron.daily
  related: /etc/cron.daily/, /etc/crontab

- id: cron-or-timer
  title: What is the difference between cron, anacron, at and systemd timers?
  asks: |
    cron vs systemd timer
    cron vs anacron
    at vs cron
    does cron run missed jobs if the computer was off
    can cron run every second
  answer: |
    All run commands later. Cron is the simplest for a machine that is always on.
  sides: |
    cron :: Repeats at set times, at most once a minute. It skips what it missed while the machine was off.
    anacron :: Runs daily or rarer jobs, and catches up after a boot.
    at :: Runs a command once.
    systemd timer :: Needs two unit files, but logs the output, can count seconds, and catches up with `Persistent=true`.
  related: crontab, anacron, at, systemd-run

- id: log-levels
  title: What do the log levels mean?
  asks: |
    what are syslog facilities and priorities
    should I worry about red lines in journalctl or dmesg
    what does journalctl -p 3 show
    warning vs error vs critical in logs
    what does *.info mean in rsyslog
  answer: |
    From the most to the least serious, they are emerg (0), alert, crit, err (3), warning, notice, info and debug
    (7). Choosing one, as in `journalctl -p 3` or `*.info`, includes all the more serious ones. The facility, such
    as `auth` or `cron`, says where a message came from. A healthy machine logs some errors too, so look at those
    from the time of your problem.
  related: journalctl, /etc/rsyslog.conf, logger

- id: restart-required
  title: What does "System restart required" mean?
  asks: |
    *** System restart required ***
    login message says a restart is required
    can I ignore the restart required message
    what is /var/run/reboot-required
    is it bad to have a very long uptime
  answer: |
    An update has installed a new kernel or core library, and the old one stays in use until you reboot. Nothing
    breaks if you wait, but you lack its security fixes until then, which is the risk of a very long uptime.
    `cat /var/run/reboot-required.pkgs` names the packages.
  related: reboot, uname

- id: cron-wrong-time
  title: Why does my cron job run at the wrong time?
  asks: |
    cron runs every minute instead of once an hour
    which time zone does cron use
    what does * 2 * * * do
    my cron job runs 60 times
    what does 0 */6 * * * mean
  answer: |
    A `*` in the first field means every minute, so `* 2 * * *` runs sixty times from 02:00, and `0 2 * * *` runs
    once. Likewise, every six hours is `0 */6 * * *`, at 00:00, 06:00, 12:00 and 18:00. Cron uses the machine's time
    zone, which on servers is often UTC; `date` shows it.
  related: crontab, timedatectl

- id: journal-not-kept
  title: Why does journalctl show nothing from before the last boot?
  asks: |
    logs disappear after reboot
    is the systemd journal persistent
    why does journalctl show no entries for a normal user
    where does journald store logs
    what does journalctl -xe do
  answer: |
    The journal is kept on disk only if `/var/log/journal` exists or `Storage=persistent` is set; otherwise it is in
    `/run` and lost at shutdown. `journalctl -b -1` then shows the previous boot. Ordinary users see only their own
    messages, so use `sudo`. `-e` jumps to the end, and `-x` adds explanations.
  related: journalctl, /var/log/journal/

- id: stop-job
  title: Why does my machine wait 90 seconds at boot or shutdown?
  asks: |
    what does a stop job is running mean
    what does a start job is running for dev-disk mean
    why is boot so slow
    shutdown hangs for a minute and a half
    what is wait-online and why does it delay boot
  answer: |
    systemd is waiting for a unit until its time limit, which is 90 seconds by default. At boot, that is often a
    disk in `/etc/fstab` that no longer exists, or a "wait-online" service waiting for an unplugged interface. At
    shutdown, it is a program that ignores the request to stop. `systemd-analyze blame` and `journalctl -b -1 -e`
    name it.
  related: systemd-analyze, /etc/fstab, journalctl
