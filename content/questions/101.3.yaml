objective: "101.3"
questions:
  - id: target-default-text-mode
    level: 1
    prompt: A systemd machine should start without its graphical login from the next boot on. Which command arranges that?
    right: systemctl set-default multi-user.target
    wrong:
      - choice: systemctl isolate multi-user.target
        why: That switches now, and is forgotten at the next boot.
      - choice: systemctl set-default graphical.target
        why: That is the target with the graphical login.
      - choice: systemctl enable --now multi-user.target
        why: Enabling a target does not make it the default.
    explanation: "`set-default` points the link `/etc/systemd/system/default.target` at the target to boot into. It does not change what is running now."
    proof:
      kind: manual
      page: systemctl(1)
      says:
        set-default: Set the default target to boot into

  - id: target-show-default
    type: fill
    level: 1
    prompt: Which subcommand prints the name of the target that systemd boots into?
    code: systemctl ___
    right: get-default
    explanation: "`get-default` follows the link `default.target`. Servers usually have `multi-user.target`, and desktops `graphical.target`."
    proof:
      kind: works
      check: "[[ $output =~ ^[a-z-]+\\.target$ ]]"

  - id: target-isolate-now
    type: fill
    level: 2
    prompt: Which subcommand switches to this target now, stopping the units that it does not need?
    code: systemctl ___ multi-user.target
    right: isolate
    wrong:
      - choice: start
        why: That starts the target's units, but leaves unneeded ones running.
    explanation: "`isolate` is systemd's way of changing runlevel. It starts the target with its dependencies and stops the rest, so a graphical session would end at once."
    proof:
      kind: manual
      page: systemctl(1)
      says:
        isolate: and its dependencies and stop all others

  - id: runlevel-five-target
    level: 2
    prompt: To which target does systemd map runlevel 5, as in `init 5`?
    right: graphical.target
    wrong:
      - choice: multi-user.target
        why: That stands for runlevels 2, 3 and 4.
      - choice: rescue.target
        why: That stands for runlevel 1.
      - choice: reboot.target
        why: That stands for runlevel 6.
    explanation: systemd keeps links named `runlevel0.target` to `runlevel6.target` for old habits. Runlevel 5 is the multi-user system with a graphical login added.
    proof:
      kind: works
      run: '[ "$(basename "$(readlink /lib/systemd/system/runlevel5.target)")" = ___ ] && echo same'
      output: same

  - id: telinit-six-reboots
    type: fill
    level: 1
    prompt: Which runlevel, given to `telinit`, reboots the machine?
    code: telinit ___
    right: "6"
    wrong:
      - choice: "0"
        why: That shuts the machine down.
    explanation: Runlevel 0 shuts down, 1 is single-user mode and 6 reboots. Under systemd, `telinit` translates each number into a request for the matching target.
    proof:
      kind: manual
      page: telinit(8)
      says:
        "6": Reboot the machine

  - id: runlevel-output-n
    level: 2
    prompt: "`runlevel` prints this. What does it mean?"
    listing: N 3
    choices: prose
    right: The system is in runlevel 3, with no earlier one recorded.
    wrong:
      - choice: The system is in runlevel 3, with its networking turned on.
        why: The letter stands where the previous runlevel would be.
      - choice: The system will enter runlevel 3 at the next boot.
        why: "`runlevel` reports the past and the present, not the default."
      - choice: The system has left runlevel 3, and is now in none.
        why: The current runlevel is the second field.
    explanation: "`runlevel` prints the previous runlevel and then the current one. `N` in the first place usually means that it has not changed since boot."
    proof:
      kind: manual
      page: runlevel(8)
      says:
        N: If a runlevel cannot be determined, N is printed

  - id: inittab-default-runlevel
    level: 2
    prompt: Under SysV init, which line of `/etc/inittab` makes runlevel 3 the default?
    right: "id:3:initdefault:"
    wrong:
      - choice: "id:initdefault:3:"
        why: The runlevels are the second field, and the action the third.
      - choice: l3:3:wait:/etc/init.d/rc 3
        why: That says what to run on entering runlevel 3.
      - choice: "si:3:sysinit:"
        why: "`sysinit` runs a command at boot, and ignores the runlevel field."
    explanation: Each line is `id:runlevels:action:process`, and `initdefault` needs no process. Never choose 0 or 6. systemd ignores this file.
    proof: none

  - id: inittab-reload-telinit-q
    level: 3
    prompt: Under SysV init, you edited `/etc/inittab`. Which command has `init` read it again, without changing runlevel?
    right: telinit q
    wrong:
      - choice: telinit s
        why: That goes to single-user mode.
      - choice: telinit 1
        why: That changes to runlevel 1, and stops the services.
      - choice: telinit 0
        why: That shuts the machine down.
    explanation: "`telinit q` asks `init` to examine its configuration again. Under systemd, the same command is treated as `systemctl daemon-reload`."
    proof:
      kind: manual
      page: telinit(8)
      says:
        q: Reload daemon configuration

  - id: sysv-kill-link
    level: 2
    prompt: Under SysV init, `/etc/rc2.d/K20nfs` is a link to a script in `/etc/init.d/`. What does it do on a change to runlevel 2?
    choices: prose
    right: It has the script run with the argument `stop`.
    wrong:
      - choice: It has the script run with `start`.
        why: Links that start a service begin with `S`.
      - choice: It kills the service after 20 seconds.
        why: The number only sets the order of the scripts.
      - choice: It keeps the service running as it is.
        why: "`K` stands for kill, not keep."
    explanation: The scripts live in `/etc/init.d/`, and each runlevel has a folder of links to them. The `K` links are run with `stop`, and then the `S` links with `start`, each in the order of their numbers.
    proof: none

  - id: shutdown-reboot-in-ten
    level: 1
    prompt: Which command reboots the machine in ten minutes?
    right: shutdown -r +10
    wrong:
      - choice: shutdown -r +600
        why: The number is in minutes, so this waits ten hours.
      - choice: shutdown -r 00:10
        why: That is a time of day, ten past midnight.
      - choice: shutdown -h +10
        why: "`-h` shuts down without starting again."
    explanation: "`shutdown` takes `+minutes`, a clock time as `hh:mm`, or `now`. Any words after the time are sent to the users who are logged in."
    proof:
      kind: manual
      page: shutdown(8)
      says:
        +m: number of minutes

  - id: shutdown-cancel-pending
    type: fill
    level: 1
    prompt: A shutdown is scheduled for 23:00, and is no longer wanted. Which option calls it off?
    code: shutdown ___
    right: -c
    wrong:
      - choice: -k
        why: That sends the warnings without really shutting down.
    explanation: "`shutdown -c` cancels a pending shutdown, and tells the users so. One that was started with `now` leaves no time for that."
    proof:
      kind: manual
      page: shutdown(8)
      says:
        -c: Cancel a pending shutdown

  - id: shutdown-without-time
    level: 3
    prompt: On a systemd machine, root runs `shutdown` with no arguments. What happens?
    choices: prose
    right: It schedules a power-off for one minute later.
    wrong:
      - choice: It powers off at once.
        why: That takes `shutdown now`.
      - choice: It prints its usage, and does nothing.
        why: The SysV version needed a time, but systemd's has a default.
      - choice: It drops to single-user mode.
        why: That was the SysV version's action when given a time but neither `-h` nor `-r`.
    explanation: systemd's `shutdown` powers off by default, and assumes `+1` for the time. That leaves a minute in which to type `shutdown -c`.
    proof:
      kind: manual
      page: shutdown(8)
      says:
        shutdown: +1 is implied

  - id: wall-warns-everyone
    type: fill
    level: 1
    prompt: Which command goes in the blank, to show the message on the terminals of everyone who is logged in?
    code: echo 'Database restarts at noon' | ___
    right: wall
    wrong:
      - choice: write
        why: That sends a message to one user.
    explanation: "`wall` writes its argument or its standard input to every logged-in user's terminal. `shutdown` sends its warnings in the same manner."
    proof:
      kind: manual
      page: wall(1)
      says:
        wall: on the terminals of all currently logged in users

  - id: unit-etc-overrides-vendor
    level: 2
    prompt: "`web.service` exists in both `/etc/systemd/system/` and `/usr/lib/systemd/system/`, with different contents. Which does systemd use?"
    choices: prose
    right: Only the one under `/etc`
    wrong:
      - choice: Only the one under `/usr/lib`
        why: That is the package's version, which has the lower priority.
      - choice: Both, merged line by line, with `/etc` read last
        why: Only drop-in files, in `web.service.d/`, are merged.
      - choice: Whichever was modified last
        why: The folder decides, not the time.
    explanation: Packages put units under `/usr/lib/systemd/`, where an upgrade may replace them. A file of the same name in `/etc/systemd/system/` takes the place of the packaged one entirely.
    proof:
      kind: claims
      root: true
      setup: |
        mkdir -p etc/systemd/system usr/lib/systemd/system; printf '[Unit]\n' > usr/lib/systemd/system/sysinit.target
        printf '[Service]\nExecStart=/missing/local\n' > etc/systemd/system/web.service
        printf '[Service]\nExecStart=/missing/vendor\n' > usr/lib/systemd/system/web.service
        seen=$(systemd-analyze --root="$PWD" verify web.service 2>&1 || true)
      tests:
        under `/etc`: "[[ $seen = */missing/local* && $seen != */missing/vendor* ]]"
        under `/usr/lib`: "[[ $seen = */missing/vendor* ]]"

  - id: unit-enable-makes-link
    level: 2
    prompt: "`web.service` has this section. What does `systemctl enable web` do?"
    listing: |
      [Install]
      WantedBy=multi-user.target
    choices: prose
    right: It links the unit into the folder `multi-user.target.wants/`.
    wrong:
      - choice: It starts the service now, as well as at each boot.
        why: Starting it now takes `--now`, or `systemctl start`.
      - choice: It makes `multi-user.target` the default target.
        why: That takes `systemctl set-default`.
      - choice: It copies the unit file into `/etc/systemd/system/`.
        why: It makes only a symbolic link, in a folder below that one.
    explanation: Enabling creates the links that the `[Install]` section asks for, under `/etc/systemd/system/`. When the target is next started, it pulls in every unit linked in its `.wants` folder.
    proof:
      kind: claims
      root: true
      setup: |
        mkdir -p etc/systemd/system usr/lib/systemd/system
        printf '[Service]\nExecStart=/bin/true\n%s\n' "$listing" > usr/lib/systemd/system/web.service; systemctl --root="$PWD" enable web 2>/dev/null
      tests:
        links the unit: test -L etc/systemd/system/multi-user.target.wants/web.service
        copies the unit: test -f etc/systemd/system/web.service

  - id: unit-mask-blocks-start
    level: 3
    prompt: "`web.service` came from a package. Which command keeps it from being started at all, whether by hand or as another unit's dependency?"
    right: systemctl mask web
    wrong:
      - choice: systemctl disable web
        why: That removes its links for boot, but it can still be started.
      - choice: systemctl stop web
        why: That stops it for now only.
      - choice: systemctl reset-failed web
        why: That only clears the record of a failure.
    explanation: Masking links the unit's name in `/etc/systemd/system/` to `/dev/null`, so that it cannot be loaded. It does not stop a service that is running, and `unmask` undoes it.
    proof:
      kind: manual
      page: systemctl(1)
      says:
        mask: making it impossible to start them

  - id: emergency-versus-rescue
    level: 3
    prompt: Which systemd target gives a root shell on the console with the least started, not even mounting the other local filesystems?
    right: emergency.target
    wrong:
      - choice: rescue.target
        why: That mounts the local filesystems and sets up the base system first.
      - choice: basic.target
        why: That is a stage of the normal boot, and offers no shell.
      - choice: multi-user.target
        why: That is the full system, less the graphical login.
    explanation: "`rescue.target` corresponds to single-user mode. `emergency.target` starts even less, so it still works when a bad line in `/etc/fstab` blocks the boot."
    proof:
      kind: manual
      page: systemd.special(7)
      says:
        emergency.target: does not pull in other services or mounts

  - id: shutdown-ways-to-power-off
    type: multiple
    level: 2
    prompt: On a systemd machine, which commands stop the system and leave the hardware switched off, straight away?
    right:
      - systemctl poweroff
      - telinit 0
    wrong:
      - choice: systemctl halt
        why: That stops the system, but leaves the hardware powered on.
      - choice: shutdown -k now
        why: "`-k` only sends the warning."
    explanation: Under systemd, `telinit 0`, `poweroff` and `shutdown -h now` all lead to `poweroff.target`. Halting stops the services in the same way, but does not cut the power.
    proof:
      kind: manual
      page: telinit(8)
      says:
        "0": equivalent to systemctl poweroff
        poweroff: Power-off the machine

  - id: acpid-power-button
    level: 2
    prompt: On a server without systemd, a short press of the power button should start a clean shutdown. Which daemon listens for that event?
    choices: prose
    right: "`acpid`"
    wrong:
      - choice: "`atd`"
        why: That runs jobs at a time that you set.
      - choice: "`crond`"
        why: That runs jobs on a repeating schedule.
      - choice: "`inetd`"
        why: That starts services when network connections arrive.
    explanation: "`acpid` receives ACPI events, such as the power button or a closing lid, and runs the actions defined in `/etc/acpi/events`. On systemd machines, `systemd-logind` usually handles them."
    proof:
      kind: manual
      page: acpid(8)
      says:
        acpid: notify user-space programs of ACPI events
