- id: systemd-not-booted
  says: |
    System has not been booted with systemd as init system (PID 1). Can't operate.
    Failed to connect to bus: Host is down
    Failed to get D-Bus connection: Operation not permitted
  means: |
    `systemctl` needs systemd to be running, and here it is not. That is usual in containers and in WSL.
  causes: |
    In WSL, turn it on, and then run `wsl --shutdown` in Windows. :: printf '[boot]\nsystemd=true\n' | sudo tee -a /etc/wsl.conf
    In a container, start the program directly, or use its old script. :: sudo service {service} start
  check: |
    ps -p 1 -o comm= :: It prints the name of process 1.
  asks: systemctl does not work in wsl; cannot start a service inside docker
  proof: |
    sudo true
    $ systemctl status cron
    @fix 2 service=cron

- id: service-failed
  says: |
    Job for {service} failed because the control process exited with error code.
    See "systemctl status {service}" and "journalctl -xeu {_}" for details
    {service}: Failed with result 'exit-code'.
    Main process exited, code=exited, status=1/FAILURE
    Active: failed (Result: exit-code)
  rank: follow-on
  means: The service's program started, and ended with an error. The reason is in the service's log.
  causes: |
    Start with the last lines of that log. :: sudo journalctl -u {service} -n 30 --no-pager
    Most often its configuration has a mistake. Many programs can test it, such as `nginx -t` and `sshd -t`.
    Its port is taken, or it may not read one of its files.
  check: |
    systemctl status {service} :: It shows the exit status and the latest messages.
  asks: my service will not start; service fails after I changed its config; my service starts and then stops

- id: service-203
  says: |
    {service}: Main process exited, code=exited, status=203/EXEC
    Failed at step EXEC spawning {file}: No such file or directory
    Failed at step EXEC spawning {file}: Permission denied
    Failed to locate executable {file}: No such file or directory
    status=203/EXEC
  means: Systemd could not run the program named in `ExecStart=`.
  causes: |
    The path is wrong. Give it in full, without `~`.
    The file is not executable, or a script lacks its `#!` line. :: sudo chmod +x {file}
    SELinux forbids programs in home directories. Move it to `/usr/local/bin`.
  check: |
    systemctl cat {service} :: It shows `ExecStart=`. Try that very command by hand.
  asks: my script runs by hand but not as a service; systemd cannot execute my program

- id: service-217
  says: |
    {service}: Main process exited, code=exited, status=217/USER
    Failed to determine user credentials
    status=217/USER
  means: The account in the unit's `User=` line does not exist.
  causes: |
    Correct the name, or create the account. :: sudo useradd --system {user}
    In a unit run with `systemctl --user`, remove the line.
  check: |
    systemctl show -p User {service} :: It prints the name in use.
  asks: service fails because of its user; systemd user setting does not work

- id: service-200
  says: |
    {service}: Main process exited, code=exited, status=200/CHDIR
    Changing to the requested working directory failed
    status=200/CHDIR
  means: The unit's `WorkingDirectory=` does not exist, or the service's user may not enter it.
  causes: |
    Correct the path, or create it. Then: :: sudo systemctl daemon-reload && sudo systemctl restart {service}
  check: |
    systemctl show -p WorkingDirectory -p User {service} :: It prints both settings.
  asks: service cannot change directory; working directory problem in systemd

- id: service-start-limit
  says: |
    {service}: Start request repeated too quickly.
    Failed with result 'start-limit-hit'
  rank: follow-on
  means: The service failed several times in a row, so systemd gave up. The real error is earlier in its log.
  causes: |
    Mend that error. Then clear the count, and start it. :: sudo systemctl reset-failed {service} && sudo systemctl start {service}
  check: |
    sudo journalctl -u {service} -n 50 --no-pager :: Look above this message.
  asks: service keeps restarting and then stops; systemd gives up on my service

- id: service-timeout
  says: |
    Job for {service} failed because a timeout was exceeded.
    {service}: start operation timed out. Terminating.
  means: Systemd waited for the service to report that it had started, and it never did.
  causes: |
    The unit has `Type=forking` or `notify`, but the program just stays in the foreground. Use `Type=simple`. :: sudo systemctl edit --full {service}
    It really is slow. Raise `TimeoutStartSec=`.
  check: |
    systemctl show -p Type {service} :: It prints the type.
  asks: systemctl start hangs and then fails; service is killed after 90 seconds

- id: unit-not-found
  says: |
    Failed to {name} {service}: Unit {_} not found.
    Unit {service} could not be found.
    Failed to enable unit: Unit file {service} does not exist.
    Failed to enable unit, unit {service} does not exist
    {service}: unrecognized service
  means: Systemd knows no unit of that name.
  causes: |
    It has another name here, such as `ssh` for `sshd` or `apache2` for `httpd`, or is not installed. :: systemctl list-unit-files --type=service
    Your own unit must be in `/etc/systemd/system`, and end in `.service`. After adding it: :: sudo systemctl daemon-reload
  check: |
    systemctl list-unit-files | grep -i {text} :: It searches the names for a word.
  asks: systemctl does not find my service; service name does not exist
  proof: |
    export SYSTEMD_PAGER=cat
    $ sudo systemctl enable crond
    systemctl is-enabled cron

- id: unit-masked
  says: |
    Failed to {name} {service}: Unit {_} is masked.
    Failed to enable unit: Unit file {_} is masked.
    Failed to enable unit, unit {_} is masked
    Unit {service} is masked
  means: The unit was blocked on purpose, by a link to `/dev/null`. A removed package can leave that behind.
  causes: |
    Lift the block. :: sudo systemctl unmask {service}
  check: |
    systemctl list-unit-files --state=masked :: It lists the masked units.
  asks: cannot start a masked service; what does masked mean in systemctl
  proof: |
    sudo systemctl mask cron
    $ sudo systemctl enable cron
    @fix service=cron
    @retry

- id: unit-no-install
  says: |
    The unit files have no installation config (WantedBy=, RequiredBy=, Also=, Alias= settings in the [Install] section
  means: The unit does not say when it should start, so there is nothing to enable.
  causes: |
    If it is your own, add that. :: printf '\n[Install]\nWantedBy=multi-user.target\n' | sudo tee -a /etc/systemd/system/{service}
    If a timer or socket starts it, enable that instead.
  check: |
    systemctl cat {service} :: Look for an `[Install]` section.
  asks: cannot enable my service at boot; my unit is static
  proof: |
    printf '[Service]\nExecStart=/bin/true\n' | sudo tee /etc/systemd/system/app.service
    $ sudo systemctl enable app
    @fix service=app.service
    @retry

- id: unit-changed
  says: |
    Warning: The unit file, source configuration file or drop-ins of {service} changed on disk. Run 'systemctl daemon-reload' to reload units.
    your fstab has been modified, but systemd still uses the old version
  rank: notice
  means: The file was edited, and systemd still uses the version that it read before.
  causes: |
    Have it read the files again. Then restart the service. :: sudo systemctl daemon-reload
  check: |
    systemctl show -p NeedDaemonReload {service} :: It prints "no" afterwards.
  asks: my change to a unit file has no effect; systemd asks for daemon-reload

- id: unit-bad-setting
  says: |
    Unit {service} has a bad unit file setting.
    Service has no ExecStart=, ExecStop=, or SuccessAction=. Refusing.
    Neither a valid executable name nor an absolute path: {value}
    Service has more than one ExecStart= setting
  means: The unit file has a mistake, so systemd will not load it.
  causes: |
    `ExecStart=` must stand once under `[Service]`, with a full path. It is not a shell line, so `~`, `cd` and pipes do not work. :: sudo systemctl edit --full {service}
    In an override, put an empty `ExecStart=` before the new one.
  check: |
    systemd-analyze verify {service} :: It names the line.
  asks: systemd rejects my unit file; bad-setting in service status

- id: unit-unknown-key
  says: |
    {file}:{line}: Unknown key '{name}' in section [{_}], ignoring.
    {file}:{line}: Unknown key name '{name}' in section '{_}', ignoring.
    {file}:{line}: Assignment outside of section. Ignoring.
  means: Systemd ignores line {line}. The setting is misspelt, or stands in the wrong section.
  causes: |
    Correct it, minding capital letters. `After=` belongs in `[Unit]` and `WantedBy=` in `[Install]`. If it is not needed, turn it into a comment. :: sudo sed -i {line}'s/^/# /' {file}
  check: |
    man systemd.directives :: It says where each setting is described.
  asks: a setting in my unit is ignored; systemd warns about an unknown key
  proof: |
    printf '[Service]\nAfter=network.target\nExecStart=/bin/true\n' | sudo tee /etc/systemd/system/app.service
    $ sudo systemd-analyze verify /etc/systemd/system/app.service
    @retry

- id: systemd-needs-root
  says: |
    Failed to {name} {service}: Interactive authentication required.
    Failed to {name} {service}: Access denied
    Authentication is required to {_} '{service}'
  means: Changing the system's services needs root.
  causes: |
    Run it with `sudo`. :: sudo {typed}
  check: |
    id -u :: 0 means that you are root.
  asks: systemctl asks for authentication; not allowed to restart a service

- id: systemd-user-bus
  says: |
    Failed to connect to bus: No medium found
    Failed to connect to bus: No such file or directory
    Failed to connect to bus: $DBUS_SESSION_BUS_ADDRESS and $XDG_RUNTIME_DIR not defined
  means: |
    `systemctl` cannot reach systemd. With `--user`, that happens after `sudo` or `su`, which start no session.
  causes: |
    Log in as that user directly, or name the session. :: export XDG_RUNTIME_DIR="/run/user/$(id -u)"
    To keep a user's services running without a login: :: sudo loginctl enable-linger {user}
    In a container or chroot, there is no systemd.
  check: |
    ps -p 1 -o comm=; echo "$XDG_RUNTIME_DIR" :: You need "systemd", and a path.
  asks: systemctl --user does not work; user services fail after su

- id: journal-no-access
  says: |
    Hint: You are currently not seeing messages from other users and the system.
    No journal files were opened due to insufficient permissions
  means: Your account may read only its own part of the journal.
  causes: |
    Use `sudo journalctl`, or join this group and log in again. :: sudo usermod -aG systemd-journal "$USER"
  check: |
    id :: `adm` or `systemd-journal` gives access.
  asks: journalctl shows no entries for my service; cannot read system logs

- id: calendar-invalid
  says: |
    Failed to parse calendar specification '{text}'
  means: Systemd cannot read this schedule. Timers do not use cron's format.
  causes: |
    Write it as `Weekday Year-Month-Day Hour:Minute`, leaving out what you do not need. :: systemd-analyze calendar 'Mon *-*-* 02:30'
  check: |
    systemd-analyze calendar {text} :: It shows when a schedule next fires.
  asks: my systemd timer schedule is invalid; oncalendar with cron syntax
  proof: |
    $ systemd-analyze calendar '30 2 * * 1'
