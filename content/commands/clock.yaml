- command: timedatectl
  summary: Show or set the time, the time zone and network time on a systemd machine
  needs: systemd
  examples: |
    # Show the time zone and whether the clock is synchronised
    or: is NTP active; current time settings; what time zone am I in; check that time sync is on; show local, UTC and RTC time; check my timezone; see if the time is synced
    timedatectl status

    # Change the system's time zone
    or: set the timezone; switch to another time zone; clock shows the wrong zone; set the server to UTC; clock is wrong by a few hours; server shows UTC and I want local time; the time is exactly one hour off; set the timezone to Berlin, London or New York
    sudo timedatectl set-timezone Europe/Paris

    # List the available time zones
    or: find the timezone name for my city; valid timezone names; search the time zones; which zones can I set; find my timezone's name
    timedatectl list-timezones

    # Keep the clock right automatically
    or: enable network time synchronization; turn on NTP; set the time from the internet automatically; keep the time in sync; wrong date on the server; the clock keeps drifting; sync the time with the internet
    sudo timedatectl set-ntp true

    # Set the date and time by hand on a systemd machine
    or: correct the system clock manually; change the system date; set the clock manually; adjust the time from the terminal; set the date; change the date and time; set the time
    sudo timedatectl set-time '2030-03-11 09:00:00'
    note: Turn automatic time off first, with `sudo timedatectl set-ntp false`.

    # Fix the wrong time after booting Windows
    or: clock is off by hours in dual boot; keep the hardware clock in local time; Windows and Linux show different times; RTC local or UTC
    sudo timedatectl set-local-rtc 1
    note: It is more reliable to make Windows use UTC, with its registry value RealTimeIsUniversal.

    # Force the clock to synchronise now
    or: sync the time with the internet; clock is wrong or drifting; update the time from NTP on Ubuntu; release file is not valid yet; resync the clock
    sudo timedatectl set-ntp true && sudo systemctl restart systemd-timesyncd

    # Show which time server systemd uses
    or: timesyncd status; NTP server and offset; is systemd-timesyncd working; check the time source
    timedatectl timesync-status
    note: To change it, set `NTP=` in /etc/systemd/timesyncd.conf.
  pitfalls: |
    `set-time` is refused while network time is on.
  related: date, hwclock, chronyc, /etc/localtime
  objectives: 107.3, 108.1

- command: hwclock
  summary: Read or set the battery-backed clock that keeps time while the machine is off
  needs: hardware
  examples: |
    # Show the time of the hardware clock
    or: read the RTC, BIOS or CMOS time; what time does the BIOS have; check the motherboard clock; display the real-time clock
    sudo hwclock --show

    # Save the system time to the hardware clock
    or: keep a corrected time after a reboot; write the time to the BIOS; sync the RTC from the system; systohc
    sudo hwclock --systohc

    # Set the system time from the hardware clock
    or: load the time from the RTC; copy the BIOS time to Linux; hctosys; clock is wrong after resuming WSL or a VM
    sudo hwclock --hctosys

    # Set the hardware clock to a given date and time
    or: change the RTC or BIOS clock by hand; set the CMOS time; write a date to the RTC; adjust the BIOS clock from Linux
    sudo hwclock --set --date '2025-03-11 09:00'
  pitfalls: |
    Linux expects this clock to be in UTC, and Windows in local time, so a machine with both can be hours out.
  related: timedatectl, date
  objectives: 108.1

- command: chronyc
  summary: Query and control chronyd, which keeps the clock in step with time servers
  needs: service
  examples: |
    # Check how far the clock is from the true time
    or: is chrony synchronised; offset and drift; chrony status; how accurate is my time; time offset with chrony
    chronyc tracking

    # List the time servers in use
    or: show NTP sources and whether they can be reached; which NTP servers does chrony use; chrony peers; are my time sources reachable
    chronyc sources

    # Correct the clock at once, instead of gradually
    or: force a time sync with chrony; step the clock with chrony; chrony is slow to correct the time; jump to the right time now
    sudo chronyc makestep

    # Show how steady each time server has been
    or: drift and offset statistics of NTP sources; chrony source statistics; quality of time servers; jitter of NTP sources
    chronyc sourcestats
  pitfalls: |
    In `sources`, `^*` marks the server being followed, and `^?` one that is not usable yet.
  related: /etc/chrony.conf, timedatectl, ntpd
  objectives: 108.1

- command: ntpd
  summary: Keep the clock in step with time servers, and serve the time to others
  relatives: |
    ntpq :: Ask a running ntpd about its time servers
    ntpdate :: Set the clock once from a time server
  needs: service
  examples: |
    # Show the peers of the NTP daemon
    or: check time synchronisation, stratum and offset; is ntpd in sync; list NTP peers; ntpq status
    ntpq -p

    # Set the clock once with the NTP daemon, however wrong it is
    or: sync the time and quit; force ntpd to set the time; ntpdate replacement with ntpd; fix a large clock offset once
    sudo ntpd -g -q

    # Set the clock from a time server
    or: one-off network time update; sync the time with ntpdate; get the time from an NTP server once; update the clock from a given server
    sudo ntpdate ntp.example.org
    fill: host=ntp.example.org

    # Ask a time server how wrong my clock is, without setting it
    or: query the NTP offset; test an NTP server; does the time server answer; measure clock skew against a server
    ntpdate -q ntp.example.org
    fill: host=ntp.example.org
  pitfalls: |
    Without `-g`, ntpd gives up if the clock is more than 1000 seconds out.
    Run only one of ntpd, chronyd and systemd-timesyncd. `ntpdate` is deprecated.
  related: /etc/ntp.conf, chronyc, timedatectl
  objectives: 108.1

- command: tzselect
  summary: Find the name of a time zone by answering a few questions
  needs: terminal
  examples: |
    # Find the name of my time zone from a menu
    or: pick a value for TZ by continent and country; which timezone string do I need; look up my zone interactively; time zone chooser
    tzselect

    # Choose a time zone for this shell only
    or: set the TZ variable interactively; per-session time zone; use another zone in my terminal; change the timezone without root
    export TZ="$(tzselect)"
  pitfalls: |
    It only prints the name. `timedatectl set-timezone` changes the system's zone.
  related: timedatectl, /usr/share/zoneinfo/, date
  objectives: 107.3

- file: /etc/localtime
  summary: The system's time zone, as a link to a file in /usr/share/zoneinfo/
  manual: localtime(5)
  fields: |
    link target :: Its last parts name the zone, as in `/usr/share/zoneinfo/Europe/Paris`
  examples: |
    # Find out which time zone the system uses
    or: current timezone setting; where does /etc/localtime point; get the time zone without timedatectl; system zone name
    readlink /etc/localtime

    # Change the time zone without systemd
    or: set the timezone in a container; link /etc/localtime to a zone; timezone in Docker; set the zone without timedatectl
    sudo ln -sf /usr/share/zoneinfo/Asia/Tokyo /etc/localtime
    after: date
  pitfalls: |
    Copying a file over the link overwrites the zone that it points to. Use `ln -sf`.
    The variable `TZ` overrides it.
  related: /etc/timezone, timedatectl, /usr/share/zoneinfo/
  objectives: 107.3, 108.1

- file: /etc/timezone
  summary: The name of the system's time zone as plain text, on Debian 12 and its relatives
  sample: |
    Europe/Paris
  fields: |
    Area/City :: The only line: a name from `/usr/share/zoneinfo/`
  examples: |
    # Print the name of the time zone on Debian
    or: which timezone is configured; read /etc/timezone; zone name for a script; get the timezone as Area/City
    cat /etc/timezone
  pitfalls: |
    Editing it alone does not change the time shown, which follows `/etc/localtime`.
  related: /etc/localtime, timedatectl, dpkg-reconfigure
  objectives: 107.3, 108.1

- file: /usr/share/zoneinfo/
  summary: The rules of every time zone, with its offsets and daylight saving dates
  manual: tzfile(5)
  fields: |
    Area/City :: One zone, in binary form. The path is its name
    Etc/ :: UTC and fixed offsets
    zone1970.tab :: A text table of the zones by country
  examples: |
    # Show the time in another city
    or: what time is it in a different time zone; current time in Tokyo or New York; world clock in the terminal; run date in another timezone
    TZ=Asia/Tokyo date

    # List the time zones of a region
    or: valid names for TZ; browse zoneinfo; cities that have a time zone; zone files of a continent
    ls /usr/share/zoneinfo/Australia
  pitfalls: |
    A misspelled name in `TZ` gives UTC, with no error.
    The signs in `Etc/` are reversed: `Etc/GMT+5` is five hours behind UTC.
  related: /etc/localtime, tzselect, date
  objectives: 107.3, 108.1

- file: /etc/ntp.conf
  summary: The time servers and access rules of ntpd
  sample: |
    pool ntp.example.org iburst
    driftfile /var/lib/ntp/ntp.drift
    restrict default nomodify noquery
  fields: |
    server :: One time server; `iburst` speeds up the first contact
    pool :: A name that stands for several, such as `pool.ntp.org`
    driftfile :: Where it notes how fast or slow this clock runs
    restrict :: What other hosts may ask or change
  needs: package
  examples: |
    # See which time servers ntpd is set to use
    or: configured NTP pool; server lines in ntp.conf; where does ntpd get its time; ntpd's upstream servers
    grep -E '^(server|pool)' /etc/ntp.conf
  pitfalls: |
    Debian 12 ships NTPsec, whose file is `/etc/ntpsec/ntp.conf`.
  related: ntpd, /etc/chrony.conf
  objectives: 108.1

- file: /etc/chrony.conf, /etc/chrony/chrony.conf
  summary: The time servers and settings of chronyd
  sample: |
    pool ntp.example.org iburst
    makestep 1 3
    rtcsync
  fields: |
    server, pool :: One time server, or a name for several; `iburst` speeds up the first contact
    makestep 1 3 :: Jump if more than 1 second out, but only in the first 3 updates
    driftfile :: Where it notes how fast or slow this clock runs
    rtcsync :: Keep the hardware clock right too
    allow :: A network to serve the time to
  needs: package
  examples: |
    # See which time servers chrony is set to use
    or: configured NTP sources; pool lines in chrony.conf; where does chrony get its time; chrony's upstream servers
    grep -E '^(server|pool)' /etc/chrony/chrony.conf
  pitfalls: |
    Red Hat has it directly in `/etc`, and Debian in `/etc/chrony/`. Restart the service after a change.
  related: chronyc, /etc/ntp.conf
  objectives: 108.1
