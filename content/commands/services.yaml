- command: systemctl
  summary: Start, stop, enable and inspect services and other systemd units
  needs: systemd
  examples: |
    # Check whether a service is running
    or: status of a daemon; why did it fail to start; systemctl status; is nginx or MySQL up; see a service's state; is nginx up; status of a service; see if MySQL or Docker is active; is Docker running; is the SSH daemon running
    systemctl status ssh
    fill: service=ssh

    # Restart a service
    or: stop and start a daemon again after changing its configuration; systemctl restart; restart Apache or nginx; bounce a daemon; restart nginx or Apache; stop and start a service again; restart a systemd service; restart a daemon
    sudo systemctl restart nginx
    fill: service=nginx

    # Start a service now and at every boot
    or: enable a daemon to run automatically on startup; make a service start on boot; systemctl enable; autostart a service; enable a service at boot; make nginx start automatically; autostart a service after a reboot; enable a service
    sudo systemctl enable --now nginx
    fill: service=nginx

    # Stop a service and keep it from starting at boot
    or: disable or turn off an unneeded daemon; systemctl disable; remove a service from startup; prevent a daemon from autostarting; disable a service; stop something from starting automatically
    sudo systemctl disable --now cups
    fill: service=cups

    # List the running services
    or: show all active daemons or units; which services are running; see active systemd services; what daemons are up; which services are active; see the running daemons
    systemctl list-units --type=service --state=running

    # List the services that failed
    or: what broke during boot; why is the system degraded; show failed units; systemctl --failed; FAILED messages at startup; see which units are failing
    systemctl --failed

    # Boot to a text console by default
    or: change the default target or runlevel; start without the graphical desktop; set multi-user.target; run headless without X; turn off the GUI at boot with systemctl
    sudo systemctl set-default multi-user.target

    # Make systemd notice a changed unit file
    or: reload unit definitions after editing a service; daemon-reload; unit file changed on disk; my new service is not found; run daemon-reload
    sudo systemctl daemon-reload

    # Start a service
    or: run a daemon now; launch a stopped service; bring a unit up; start nginx, Apache or MySQL; start nginx, MySQL or Docker; turn a service on; bring a daemon up
    sudo systemctl start nginx
    fill: service=nginx

    # Stop a service
    or: shut a daemon down for now; halt a running unit; stop Apache or MySQL; turn a service off until the next boot; stop nginx or MySQL; shut a service down; turn off a daemon
    sudo systemctl stop nginx
    fill: service=nginx

    # Reload a service's configuration without stopping it
    or: apply config changes with no downtime; graceful reload; make a daemon reread its settings; reload nginx; reload a service
    sudo systemctl reload nginx
    fill: service=nginx

    # List the services that start at boot
    or: which services are enabled; see startup programs; what runs automatically when the system starts; show enabled units; list enabled services
    systemctl list-unit-files --type=service --state=enabled

    # List all services, running or not
    or: show every installed service; find the name of a service; services.msc for Linux; all units of type service; list services; show every service; what services are installed; see all systemd units; list all services; check if a service exists
    systemctl list-units --type=service --all

    # Check whether a service starts at boot
    or: is this unit enabled; will the daemon come up after a reboot; autostart status of a service; enabled or disabled; see if a service is enabled
    systemctl is-enabled ssh
    fill: service=ssh

    # Test in a script whether a service is running
    or: if service is active in bash; exit status for a daemon's state; start a service only if it is down; systemctl is-active
    systemctl is-active --quiet nginx && echo running
    fill: service=nginx

    # Prevent a service from being started at all
    or: mask a unit; service still starts although disabled; block a daemon completely; stop other units from pulling it in; mask a service
    sudo systemctl mask --now cups
    fill: service=cups

    # Unmask a service
    or: unit is masked; failed to start because it is masked; allow a blocked service again; undo systemctl mask
    sudo systemctl unmask cups
    fill: service=cups

    # Show a service's unit file and where it is
    or: find the .service file; what command does a service run; view a unit with its overrides; location of a systemd unit; find a service's file
    systemctl cat ssh
    fill: service=ssh

    # Find out why a service failed to start
    or: job failed because the control process exited with error code; debug a failing unit; service will not start; see the error of a daemon; see why my service crashed; a service keeps failing; nginx will not start, find the reason; service died and I want the error; debug a failed systemd unit
    sudo journalctl -u nginx -b -n 50 --no-pager
    fill: service=nginx
    note: The first error is usually the cause. Later lines only say that it failed.

    # Clear the failed state of a service
    or: start request repeated too quickly; reset-failed; remove a dead unit from the failed list; reset the restart counter
    sudo systemctl reset-failed nginx
    fill: service=nginx

    # Get out of the systemctl or journalctl pager
    or: stuck at (END) after systemctl status; print the status without paging; lines are cut off; return to the prompt from a status screen
    systemctl status ssh --no-pager --full
    fill: service=ssh
    note: If you are in the pager now, press `q`.

    # Show what a service depends on
    or: dependency tree of a unit; which units does it need; see what a target starts; systemd requirements
    systemctl list-dependencies ssh
    fill: service=ssh

    # Find which service a process belongs to
    or: what keeps restarting this process; unit for a PID; process comes back after I kill it; which daemon started this
    systemctl status 1234
    fill: pid=1234

    # Run a service as my own user, without root
    or: systemd user unit; start a program at login with systemctl --user; per-user daemon; enable a user service
    systemctl --user enable --now myapp
    fill: service=myapp
    note: The unit file goes in ~/.config/systemd/user.

    # List the systemd timers
    or: what is scheduled besides cron; when will a timer run next; show timer units; see automatic jobs such as apt-daily; see all timers
    systemctl list-timers --all

    # Restart the graphical desktop
    or: restart the display manager; GUI is frozen; restart X, GDM or LightDM; reload the login screen without rebooting; restart GNOME or the display manager
    sudo systemctl restart display-manager
    harm: logs out the desktop and closes its programs

    # Boot into the graphical desktop by default
    or: system starts in text mode; enable the GUI at startup; get the login screen back; set graphical.target
    sudo systemctl set-default graphical.target

    # Start the desktop from a text console
    or: launch the GUI from the command line; start the graphical session now; get from the tty to a login screen; startx with systemd
    sudo systemctl start display-manager
  pitfalls: |
    `start` is for now and `enable` is for boot. Neither implies the other without `--now`.
    A disabled service can still be started by another unit or a socket. `mask` prevents that too.
  related: journalctl, /etc/systemd/, service, systemd-run
  objectives: 101.3, 110.2

- command: service
  summary: Start, stop or query a service, under SysV init or systemd
  needs: system
  examples: |
    # Restart a service on any init system
    or: bounce a daemon the old way; service restart; restart a daemon without systemd; system has not been booted with systemd, as in WSL or Docker
    sudo service cron restart
    fill: service=cron

    # Ask a service's init script whether it is running
    or: daemon status without systemctl; service status; check a daemon with the service command; is it running on SysV
    sudo service ssh status
    fill: service=ssh

    # Show the state of every service that has an init script
    or: list SysV daemons; service --status-all; status of the init scripts without systemd; plus and minus signs of the init scripts
    sudo service --status-all

    # Make a service reread its settings without stopping it, the SysV way
    or: reload a daemon's configuration; service reload; reload without systemctl; SysV reload
    sudo service ssh reload
    fill: service=ssh
  pitfalls: |
    The name comes before the action, the reverse of `systemctl restart cron`.
  related: systemctl, /etc/init.d/, update-rc.d
  objectives: 101.3

- command: update-rc.d
  summary: Choose which SysV init scripts run at boot, on Debian
  needs: system
  examples: |
    # Make an init script start at boot on Debian
    or: create the default runlevel links; update-rc.d defaults; register an init.d script; add a SysV script to startup
    sudo update-rc.d myapp defaults
    fill: service=myapp

    # Keep an init script from starting at boot on Debian
    or: disable a SysV service; update-rc.d disable; turn off an init.d script at boot; stop a SysV script from autostarting
    sudo update-rc.d myapp disable
    fill: service=myapp

    # Remove the runlevel links of an init script
    or: unregister a SysV service; update-rc.d remove; delete rc.d symlinks; take an init script out of all runlevels
    sudo update-rc.d -f myapp remove
    fill: service=myapp
    harm: deletes the service's start and stop links

    # Let a disabled SysV service start at boot again
    or: re-enable an init script; update-rc.d enable; switch an init.d script back on; restore SysV autostart
    sudo update-rc.d myapp enable
    fill: service=myapp
  pitfalls: |
    An upgrade of the package puts removed links back. `disable` lasts.
  related: chkconfig, systemctl, /etc/init.d/
  objectives: 101.3, 110.2

- command: chkconfig
  summary: Choose the runlevels in which SysV services start, on older Red Hat systems
  needs: package
  examples: |
    # List the services and the runlevels they start in
    or: what starts at boot on old CentOS; chkconfig --list; runlevel table of services; SysV startup list on Red Hat
    chkconfig --list

    # Start a service at boot on an old Red Hat system
    or: enable a SysV daemon; chkconfig on; autostart on CentOS 6; enable with chkconfig
    sudo chkconfig httpd on
    fill: service=httpd

    # Turn a service off in certain runlevels
    or: disable a daemon for levels 3 and 5; chkconfig off; chkconfig with levels; no autostart on CentOS 6
    sudo chkconfig --level 35 httpd off
    fill: service=httpd

    # Register a new init script on an older Red Hat system
    or: add a SysV service to the runlevels; chkconfig --add; make chkconfig know my script; install an init script on CentOS 6
    sudo chkconfig --add myapp
    fill: service=myapp
  pitfalls: |
    It neither starts nor stops anything now. Use `service` for that.
  related: update-rc.d, service, systemctl
  objectives: 101.3, 110.2

- command: systemd-analyze
  summary: Measure the boot, and check unit files and timer expressions
  needs: systemd
  examples: |
    # Show how long the last boot took
    or: startup time; measure the boot time; how fast does my system start; seconds spent in kernel and userspace; check boot time
    systemd-analyze time

    # Find which services slow the boot down
    or: why is startup slow; systemd-analyze blame; slowest units at startup; boot takes too long
    systemd-analyze blame

    # See when a timer's calendar expression will next fire
    or: test an OnCalendar schedule; check timer syntax; next run of a calendar spec; validate OnCalendar
    needs: nothing
    systemd-analyze calendar 'Mon..Fri 09:00'

    # Show the chain of units that the boot had to wait for
    or: what really delays startup; critical chain; boot bottleneck; dependency path of a slow start
    systemd-analyze critical-chain

    # Check a unit file for mistakes
    or: validate or lint a systemd service; systemd-analyze verify; test my .service file; bad unit file setting
    systemd-analyze verify /etc/systemd/system/myapp.service

    # Draw a chart of the boot
    or: boot timeline as SVG; visualise startup; bootchart; graph of service start times
    systemd-analyze plot > boot.svg

    # Stop the boot from waiting for the network
    or: a start job is running for wait for network to be configured; two minute delay at startup; disable wait-online; slow boot without a cable
    sudo systemctl disable systemd-networkd-wait-online NetworkManager-wait-online
    note: Name only the one that your system has. Network mounts may then be tried too early.
  pitfalls: |
    Services start side by side, so a slow one may delay nothing. `critical-chain` shows what was waited for.
  related: systemctl, journalctl
  objectives: 101.2, 107.2

- file: /etc/systemd/, /etc/systemd/system/
  summary: This machine's own systemd settings and unit files, which win over packaged ones
  manual: systemd.unit(5)
  sample: |
    [Unit]
    Description=My app

    [Service]
    ExecStart=/usr/local/bin/myapp
    Restart=on-failure

    [Install]
    WantedBy=multi-user.target
  fields: |
    system/NAME.service :: A unit of your own, like the sample
    system/NAME.service.d/ :: `.conf` files that change single settings of a unit
    system/TARGET.wants/ :: The links that `systemctl enable` makes
    system/default.target :: A link to the target to boot into
    ExecStart=, User= :: The command to run, and as whom
    After=, Requires= :: What it starts after, and what it cannot do without
    WantedBy= :: The target that starts it, once enabled
  examples: |
    # See which services are enabled for a normal boot
    or: links made by systemctl enable; contents of multi-user.target.wants; symlinks of enabled units; where does enable put its links
    ls -l /etc/systemd/system/multi-user.target.wants

    # Override a setting of a packaged service
    or: customise a unit file with a drop-in; systemctl edit; change a service's options safely; create override.conf; edit a service
    needs: systemd
    sudo systemctl edit nginx
    fill: service=nginx

    # Create a systemd service for my own program
    or: run a script as a daemon; write a unit file; start my app at boot and keep it running; turn a Python or Node script into a service; run my app as a service; keep my bot or server running all the time; turn a script into a daemon; run a Node or Python app in the background for ever; my Discord bot needs to stay online 24/7; keep a program up permanently on a VPS; create a service; make a systemd service
    needs: systemd
    sudo systemctl edit --force --full myapp.service
    sudo systemctl enable --now myapp.service
    fill: service=myapp
    note: In the editor, write these five lines: `[Service]`, `ExecStart=/full/path/to/program`, `Restart=on-failure`, `[Install]` and `WantedBy=multi-user.target`.

    # Restart a service automatically when it crashes
    or: keep a process alive; respawn a daemon that dies; Restart=always; auto restart on failure; make my script come back up if it crashes; respawn a program when it dies; auto restart my app on failure
    needs: systemd
    sudo systemctl edit myapp
    fill: service=myapp
    note: Add the lines `[Service]`, `Restart=always` and `RestartSec=5`.

    # Set an environment variable for a service
    or: pass env vars to a systemd unit; service does not see my variables; Environment= line; give a daemon a proxy setting
    needs: systemd
    sudo systemctl edit myapp && sudo systemctl restart myapp
    fill: service=myapp
    note: Add the lines `[Service]` and `Environment=NAME=value`.

    # Run a service as a particular user
    or: systemd unit as non-root; set the account and working directory of a daemon; User= line; drop root for a service
    needs: systemd
    sudo systemctl edit myapp && sudo systemctl restart myapp
    fill: service=myapp
    note: Add the lines `[Service]`, `User=alice` and, if you need it, `WorkingDirectory=/srv/app`.

    # Start a service only after the network is up
    or: wait for networking at boot; order one unit after another; service starts too early; network-online.target
    needs: systemd
    sudo systemctl edit myapp
    fill: service=myapp
    note: Add the lines `[Unit]`, `Wants=network-online.target` and `After=network-online.target`.

    # Delete a service that I made
    or: remove a systemd unit completely; uninstall a custom service; get rid of a .service file; unregister a daemon; remove a systemd service
    needs: systemd
    sudo systemctl disable --now myapp
    sudo rm /etc/systemd/system/myapp.service && sudo systemctl daemon-reload
    fill: service=myapp
    harm: stops the service and deletes its unit file

    # Schedule a service with a systemd timer
    or: create a timer unit; replace a cron job with systemd; run a unit daily; OnCalendar job that catches up after downtime; create a systemd timer
    needs: systemd
    sudo systemctl edit --force --full backup.timer
    sudo systemctl enable --now backup.timer
    fill: service=backup
    note: Write `[Timer]`, `OnCalendar=daily`, `Persistent=true`, `[Install]` and `WantedBy=timers.target`. It starts the service of the same name.

    # Run a script at shutdown
    or: execute a command before power off or reboot; shutdown hook; cleanup when the system stops; ExecStop unit
    needs: systemd
    sudo systemctl edit --force --full goodbye.service
    sudo systemctl enable --now goodbye.service
    note: Write `[Service]`, `Type=oneshot`, `RemainAfterExit=yes`, `ExecStop=/full/path/to/script`, `[Install]` and `WantedBy=multi-user.target`.
  pitfalls: |
    After editing by hand, run `systemctl daemon-reload`.
    `ExecStart` is not run by a shell, so pipes and `>` do not work in it.
  related: systemctl, /usr/lib/systemd/
  objectives: 101.3

- file: /usr/lib/systemd/
  summary: The programs of systemd, and the unit files that packages install
  manual: systemd.unit(5)
  fields: |
    system/ :: Units of the system: `.service`, `.socket`, `.timer`, `.mount`, `.target`
    user/ :: Units for each user's own session
    systemd :: The program that runs as process 1
  examples: |
    # Read the unit file of a packaged service
    or: what does a service definition look like; example of a .service file; where are the system's unit files; open a vendor unit
    cat /usr/lib/systemd/system/cron.service
    fill: service=cron

    # See which target stands for each runlevel
    or: map SysV runlevels to systemd; runlevel to target table; what replaces runlevel 3; systemd equivalents of runlevels
    ls -l /usr/lib/systemd/system/runlevel?.target
  pitfalls: |
    Upgrades overwrite these files. Make changes under `/etc/systemd/system/`.
  related: /etc/systemd/, systemctl
  objectives: 101.3

- file: systemd.socket
  summary: A unit that listens on a port, and starts a service when someone connects
  manual: systemd.socket(5)
  sample: |
    [Socket]
    ListenStream=2222
    Accept=yes

    [Install]
    WantedBy=sockets.target
  fields: |
    ListenStream= :: A TCP port, an address and port, or a socket's path
    ListenDatagram= :: The same for UDP
    Accept= :: `yes` starts a copy of `NAME@.service` for each connection; `no` starts `NAME.service` once
  needs: systemd
  examples: |
    # List the sockets that systemd listens on
    or: which services start on demand; socket activation; show socket units; why does PID 1 hold a port; systemctl list-sockets
    systemctl list-sockets

    # Stop a socket-activated service for good
    or: a daemon keeps coming back after I stop it; can still be activated by its socket; disable a .socket unit; service restarts on connection
    sudo systemctl disable --now cups.socket cups.service
    fill: service=cups
  pitfalls: |
    Stopping only the service leaves the port open, and the next connection starts it again.
  related: systemctl, /etc/xinetd.conf, ss
  objectives: 110.2

- file: /etc/xinetd.conf, /etc/xinetd.d/
  summary: The defaults and services of xinetd, which starts network servers on demand
  sample: |
    service ftp
    {
      disable     = no
      socket_type = stream
      wait        = no
      user        = root
      server      = /usr/sbin/vsftpd
    }
  fields: |
    service NAME :: A name from `/etc/services`, which gives the port
    disable :: `yes` turns the service off
    socket_type :: `stream` for TCP, `dgram` for UDP
    wait :: `no` starts a server for each connection
    user, server :: Who runs it, and the program
    only_from, no_access :: Addresses to let in, and to keep out
    includedir :: In `xinetd.conf`, reads the files of `/etc/xinetd.d/`
  needs: package
  examples: |
    # See which xinetd services are turned on or off
    or: audit the super-server; list xinetd services; is telnet enabled in xinetd; disable lines in xinetd.d
    grep -r disable /etc/xinetd.d
  pitfalls: |
    Changes count only once xinetd is reloaded.
  related: systemd.socket, /etc/hosts.allow, /etc/services
  objectives: 110.2
