objective: 108.1
questions:
  - id: hwclock-save-system-time
    level: 1
    prompt: You have corrected the system time. Which command copies it to the battery-backed clock?
    right: hwclock --systohc
    wrong:
      - choice: hwclock --hctosys
        why: That copies the other way, and undoes your correction.
      - choice: hwclock --show
        why: That only reads the hardware clock.
      - choice: hwclock --adjust
        why: That corrects for recorded drift, without using the system time.
    explanation: The kernel keeps the system clock, and the hardware clock carries the time while the power is off. Read the option as "system to hardware clock".
    proof:
      kind: manual
      page: hwclock(8)
      says:
        --systohc: Set the Hardware Clock from the System Clock

  - id: read-hardware-clock
    type: fill
    level: 1
    prompt: Which util-linux command reads and sets the real-time clock on the motherboard? Give its name alone.
    right: hwclock
    wrong:
      - choice: date
        why: That works with the kernel's system clock.
    explanation: "`hwclock` talks to the clock that keeps running when the machine is off. Linux reads that clock at boot and then keeps time by itself."
    proof:
      kind: manual
      page: hwclock(8)
      says:
        hwclock: display the Hardware Clock time

  - id: rtc-back-to-utc
    level: 3
    prompt: '`timedatectl` reports "RTC in local TZ: yes". Which command makes the hardware clock keep UTC, while users still see local time?'
    right: timedatectl set-local-rtc 0
    wrong:
      - choice: timedatectl set-local-rtc 1
        why: That is the present setting.
      - choice: timedatectl set-timezone UTC
        why: That changes the zone that users see.
      - choice: timedatectl set-ntp true
        why: That turns on synchronisation, and leaves the clock's mode alone.
    explanation: The hardware clock stores no zone, so `/etc/adjtime` records how to read it. UTC is safer, as it never jumps for daylight saving.
    proof:
      kind: manual
      page: timedatectl(1)
      says:
        set-local-rtc: maintain the RTC in universal time

  - id: timedatectl-turn-off-sync
    type: fill
    level: 2
    prompt: "`timedatectl set-time` is refused because automatic time synchronisation is enabled. Which subcommand turns that off?"
    code: timedatectl ___ false
    right: set-ntp
    explanation: "`set-ntp` starts or stops the network time service, such as `systemd-timesyncd`. While it is on, a time set by hand would soon be overwritten."
    proof:
      kind: manual
      page: timedatectl(1)
      says:
        set-ntp: network time synchronization

  - id: date-seconds-since-epoch
    level: 1
    prompt: Which command prints the number of seconds since the start of 1970, UTC?
    right: date +%s
    wrong:
      - choice: date +%S
        why: Capital `S` is the seconds within the current minute.
      - choice: date -s
        why: "`-s` sets the clock, and needs a time."
      - choice: date -u
        why: That prints an ordinary date, in UTC.
    explanation: The system clock counts from the epoch, 1970-01-01 00:00 UTC, whatever the zone. `date -d @NUMBER` turns such a count back into a date.
    proof:
      kind: works
      check: "[[ $output =~ ^[0-9]{10}$ ]]"

  - id: date-epoch-plus-one-day
    level: 2
    prompt: What does this print?
    code: date -u -d @90000 '+%F %R'
    right: 1970-01-02 01:00
    wrong:
      - choice: 1970-01-01 09:00
        why: The number after `@` is a count of seconds, not a time of day.
      - choice: 1970-01-01 00:01
        why: That would be 90,000 milliseconds.
      - choice: 1970-01-01 01:00
        why: 90,000 seconds are 25 hours, so the day changes too.
    explanation: "`@` introduces seconds since the start of 1970 in UTC, and a day has 86,400. `-d` shows that moment without touching the clock."
    proof: prints

  - id: date-set-clock-option
    level: 1
    prompt: On a machine with no time service, which command lets root set the system clock?
    right: date -s '2030-05-01 09:00'
    wrong:
      - choice: date -d '2030-05-01 09:00'
        why: That only displays the given time.
      - choice: date -r '2030-05-01 09:00'
        why: "`-r` shows when the named file was last modified."
      - choice: date +'2030-05-01 09:00'
        why: What follows `+` is an output format.
    explanation: "`date -s` sets the kernel's clock. Follow it with `hwclock --systohc` to store the time in the hardware clock too."
    proof:
      kind: manual
      page: date(1)
      says:
        -s: set time described by

  - id: zone-change-keeps-epoch
    type: fill
    level: 3
    prompt: "`/usr/share/zoneinfo/` is installed, and Tokyo is nine hours ahead of UTC. What number does this print?"
    code: |
      touch f
      a=$(TZ=Asia/Tokyo date -r f +%s)
      b=$(TZ=UTC date -r f +%s)
      echo $((a - b))
    right: "0"
    wrong:
      - choice: "32400"
        why: The zone changes how a moment is shown, not its count of seconds.
    explanation: Clocks and file times count seconds from one moment, the same everywhere. A zone is applied only for display, so changing it does not move the clock.
    proof: prints

  - id: wrong-zone-right-clock
    level: 2
    prompt: "`date -u` is exactly right, but `date` is an hour ahead of the clocks around you. `TZ` is unset, and `/etc/timezone` names the right zone. What should you correct?"
    choices: prose
    right: The link `/etc/localtime`.
    wrong:
      - choice: The system clock, with `date -s`.
        why: That would make UTC wrong.
      - choice: The servers in `/etc/ntp.conf`.
        why: NTP supplies UTC, which is already right.
      - choice: The variable `LC_TIME`.
        why: It chooses the format, not the offset.
    explanation: If UTC is right, so is the clock, and the fault is in the zone. Programs take its rules from `/etc/localtime`, whatever `/etc/timezone` says.
    proof:
      kind: claims
      root: true
      setup: echo Etc/UTC > /etc/timezone; ln -sf /usr/share/zoneinfo/Africa/Lagos /etc/localtime; unset TZ; [ "$(date +%z)" = +0100 ]
      tests:
        The link: ln -sf /usr/share/zoneinfo/Etc/UTC /etc/localtime; [ "$(date +%z)" = +0000 ]
        LC_TIME: '[ "$(LC_TIME=en_US.UTF-8 date +%z)" = +0000 ]'

  - id: ntpdate-query-only
    level: 2
    prompt: Which command reports how far your clock is from a server's, without changing it?
    right: ntpdate -q ntp.example.org
    wrong:
      - choice: ntpdate -b ntp.example.org
        why: That steps the clock at once.
      - choice: ntpdate -s ntp.example.org
        why: That sets the clock, and reports to syslog.
      - choice: ntpdate -u ntp.example.org
        why: That sets the clock, using an unprivileged port.
    explanation: "`ntpdate` makes one correction and exits, and with `-q` it only asks. Keeping a clock right takes a daemon such as `ntpd` or `chronyd`."
    proof:
      kind: manual
      page: ntpdate(8)
      says:
        -q: Query only

  - id: ntpd-large-first-offset
    level: 3
    prompt: The clock is three hours out, and `ntpd` exits soon after starting. Which option lets it make one correction of any size?
    code: ntpd ___
    right: -g
    wrong:
      - choice: -n
        why: That keeps it in the foreground.
      - choice: -q
        why: That makes it quit after setting the clock, but the limit still applies.
      - choice: -x
        why: That makes it slew larger offsets rather than step them. The limit stays.
    explanation: "`ntpd` gives up when the offset exceeds 1,000 seconds, taking that as a sign that something is broken. `-g` waives the limit for the first correction."
    proof:
      kind: manual
      page: ntpd(8)
      says:
        -g: set to any value without restriction

  - id: ntp-conf-iburst
    level: 2
    prompt: What does `iburst` do in this line of `/etc/ntp.conf`?
    listing: server ntp.example.org iburst
    choices: prose
    right: It speeds up the first synchronisation with that server.
    wrong:
      - choice: It makes this server the preferred source.
        why: That is `prefer`.
      - choice: It lets this server change the local settings.
        why: Access is controlled by `restrict` lines.
      - choice: It broadcasts the time to the local network.
        why: A `server` line only names a source to ask.
    explanation: Several samples are needed before a source is trusted, and polls are normally at least a minute apart. `iburst` sends a quick series while the server has not yet been reached.
    proof:
      kind: manual
      page: ntp.conf(5)
      says:
        iburst: send a burst of

  - id: chrony-pool-directive
    type: fill
    level: 2
    prompt: In `/etc/chrony.conf`, which directive takes several time sources from one name that resolves to many addresses?
    listing: ___ time.example.org iburst
    right: pool
    wrong:
      - choice: server
        why: That uses only one of the addresses.
    explanation: "`pool` adds several servers and replaces those that stop answering. The volunteer service `pool.ntp.org` is meant to be used this way. Debian keeps the file in `/etc/chrony/`."
    proof:
      kind: manual
      page: chrony.conf(5)
      says:
        pool: a pool of NTP servers

  - id: chronyc-list-servers
    level: 2
    prompt: Which command lists each server that `chronyd` is polling, and marks the one it has selected?
    right: chronyc sources
    wrong:
      - choice: chronyc tracking
        why: That describes the local clock and names only its current reference.
      - choice: chronyc clients
        why: That lists machines that ask this one for the time.
      - choice: chronyc activity
        why: That only counts the sources that are online and offline.
    explanation: "`chronyc` is the control program of `chronyd`. In the list from `sources`, `*` marks the selected source and `?` one that is not usable, often because it is unreachable."
    proof:
      kind: manual
      page: chronyc(1)
      says:
        sources: current time sources

  - id: chronyc-jump-now
    type: fill
    level: 3
    prompt: "`chronyd` is slowly working off an error of five minutes. Which subcommand makes it jump to the right time now?"
    code: chronyc ___
    right: makestep
    explanation: "Chrony normally slews: it runs the clock a little fast or slow, so time never jumps. `makestep` applies the rest of the correction at once, which can upset running programs."
    proof:
      kind: manual
      page: chronyc(1)
      says:
        makestep: A step can be forced

  - id: ntpq-selected-peer
    level: 2
    prompt: This is part of the output of `ntpq -p`. What does the `*` mean?
    listing: |2
       remote        refid      st t when poll reach
      *192.0.2.10    .GPS.       1 u   33   64   377
      +192.0.2.20    192.0.2.10  2 u   41   64   377
    choices: prose
    right: "`ntpd` is synchronised to that server."
    wrong:
      - choice: That server has stopped answering.
        why: A reach of 377 means that the last eight polls were all answered.
      - choice: That server was rejected as a false source.
        why: That is marked with `x`.
      - choice: That server is a reserve candidate.
        why: Good sources besides the chosen one are marked with `+`.
    explanation: The first character shows what `ntpd` makes of each source, and `*` is the system peer. `st` is the stratum, the distance from a reference clock.
    proof: none

  - id: ntp-firewall-port
    level: 1
    prompt: A firewall keeps `ntpd` from reaching its servers. Which destination port must it allow?
    right: 123/udp
    wrong:
      - choice: 123/tcp
        why: NTP exchanges single datagrams, not connections.
      - choice: 37/tcp
        why: That is the old Time protocol, used by `rdate`.
      - choice: 514/udp
        why: That is syslog.
    explanation: NTP uses UDP port 123, whether the client is `ntpd`, `chronyd` or `systemd-timesyncd`.
    proof:
      kind: works
      run: getent services ___ | awk '{print $1}'
      output: ntp

  - id: ntp-daemons-that-serve
    type: multiple
    level: 2
    prompt: Which of these can both keep the local clock right and serve the time to other machines?
    right:
      - ntpd
      - chronyd
    wrong:
      - choice: systemd-timesyncd
        why: It is a simple client only.
      - choice: ntpdate
        why: It sets the clock once and exits.
    explanation: "`ntpd` and `chronyd` are full NTP implementations. A machine that serves time has a stratum one higher than its own source."
    proof: none
