objective: "110.2"
questions:
  - id: nologin-file-for-maintenance
    type: fill
    level: 1
    prompt: Which file under `/etc` do you create to keep ordinary users from logging in during maintenance? Give the full path.
    right: /etc/nologin
    wrong:
      - choice: /sbin/nologin
        why: That is a program, used as the shell of a single account.
    explanation: While `/etc/nologin` exists, logins by anyone but root are refused, and its text is shown as the reason. Remove it to let users back in.
    proof:
      kind: manual
      page: nologin(5)
      says:
        /etc/nologin: allow access only to root

  - id: nologin-who-is-affected
    level: 2
    prompt: On a server with the usual PAM set-up, root creates an empty `/etc/nologin` while users are working. What happens?
    choices: prose
    right: New logins are refused, except root's.
    wrong:
      - choice: New logins are refused, including root's.
        why: Root is exempt, so that the file can be removed.
      - choice: All users but root are logged out at once.
        why: The file is checked only at login.
      - choice: Nothing, until user names are listed in it.
        why: Its existence is what counts. Its contents are only a message.
    explanation: "`pam_nologin` checks for the file as each user logs in. Sessions that are already open carry on."
    proof:
      kind: manual
      page: pam_nologin(8)
      says:
        /etc/nologin: no effect on the root user

  - id: service-account-refuse-shell
    level: 2
    prompt: On Debian, which command gives the account `reports` a shell that refuses logins, while services can still run under its user ID?
    right: usermod -s /usr/sbin/nologin reports
    wrong:
      - choice: usermod -s /etc/nologin reports
        why: "`/etc/nologin` is a flag file for the whole system, not a shell."
      - choice: usermod -d /usr/sbin/nologin reports
        why: "`-d` sets the home directory."
      - choice: usermod -s '' reports
        why: An empty shell field means `/bin/sh`.
    explanation: The `nologin` program prints a refusal and exits. As the last field of the line in `/etc/passwd`, it takes the place of a shell.
    proof:
      kind: works
      root: true
      setup: useradd -s /bin/bash reports
      check: su reports -c true 2>&1 | grep -q 'currently not available'

  - id: passwd-x-points-to-shadow
    level: 1
    prompt: What does the `x` in this line of `/etc/passwd` mean?
    listing: mina:x:1001:1001::/home/mina:/bin/bash
    choices: prose
    right: Her password hash is kept in `/etc/shadow` instead.
    wrong:
      - choice: Her account has been disabled in `/etc/shadow`.
        why: Working accounts have the `x` too. A lock is a `!` before the hash.
      - choice: She can log in without giving a password.
        why: That would be an empty field.
      - choice: She may execute her login shell.
        why: The field is about the password, not permissions.
    explanation: Everyone must be able to read `/etc/passwd`, to turn user IDs into names. The hashes are therefore kept in a file that ordinary users cannot read.
    proof:
      kind: claims
      root: true
      setup: useradd -u 1001 -p '$6$salt$hash' mina; grep -qx 'mina:x:1001:.*' /etc/passwd
      tests:
        password hash: grep -qF 'mina:$6$salt$hash:' /etc/shadow
        disabled: "! su mina -c true"
        without giving: passwd -S mina | grep -qw NP

  - id: shadow-unreadable-to-users
    level: 1
    prompt: On a standard Debian system, which of these files is an ordinary user unable to read?
    right: /etc/shadow
    wrong:
      - choice: /etc/passwd
        why: Programs such as `ls` need it to show owners' names.
      - choice: /etc/group
        why: It is readable by all, to turn group IDs into names.
      - choice: /etc/login.defs
        why: It holds policy for accounts, but no secrets.
    explanation: Anyone with a copy of the hashes could guess passwords offline at great speed. On Debian, `/etc/shadow` has mode 640 and belongs to root and the group `shadow`.
    proof:
      kind: works
      root: true
      run: su learner -c "cat $choice"
      check: grep -q 'Permission denied' <<< "$output"

  - id: shadow-audit-empty-password
    level: 3
    prompt: Auditing `/etc/shadow`, you find these lines, with the hash shortened. Which account may be able to log in without any password?
    listing: |-
      ana:*:19800:0:99999:7:::
      ben::19800:0:99999:7:::
      cai:!:19800:0:99999:7:::
      dev:!$6$kP2$Zq8:19800:0:99999:7:::
    right: ben
    wrong:
      - choice: ana
        why: No password can match `*`, so password logins fail.
      - choice: cai
        why: A lone `!` is a locked password, as on a newly made account.
      - choice: dev
        why: That is a real hash, locked by the `!` before it.
    explanation: "An empty second field means that no password is needed, wherever PAM allows that. `*` and `!` are the opposite: nothing that is typed can match them."
    proof:
      kind: works
      root: true
      setup: for name in ana ben cai dev; do echo "$name:x:2000:100::/:/bin/sh"; done >> /etc/passwd; echo "$listing" >> /etc/shadow
      run: passwd -S ___ | cut -d ' ' -f 2
      output: NP

  - id: passwd-audit-second-superuser
    level: 2
    prompt: An audit finds these lines in `/etc/passwd`. Which account has the full powers of root?
    listing: |-
      admin:x:1000:1000::/root:/bin/bash
      ops:x:1001:0::/home/ops:/bin/bash
      sync2:x:0:1002::/var/tmp:/bin/sh
      wheel:x:1:1:root:/home/wheel:/bin/bash
    right: sync2
    wrong:
      - choice: admin
        why: Having `/root` as a home gives no privilege.
      - choice: ops
        why: Its group ID is 0, which gives only the access of the group `root`.
      - choice: wheel
        why: The word `root` there is just a comment.
    explanation: The kernel goes by the user ID, in the third field, and not by the name. Any account with the ID 0 is root.
    proof:
      kind: works
      root: true
      setup: echo "$listing" >> /etc/passwd
      run: id -u ___
      output: "0"

  - id: move-hashes-into-shadow
    type: fill
    level: 2
    prompt: An old system still keeps its password hashes in `/etc/passwd`. Which command moves them to `/etc/shadow`? Give the command alone.
    right:
      - pwconv
      - shadowconfig on
    wrong:
      - choice: pwunconv
        why: That goes the other way, and removes `/etc/shadow`.
    explanation: "`pwconv` creates or updates `/etc/shadow`, and leaves an `x` in place of each hash. `grpconv` does the same for groups."
    proof:
      kind: works
      root: true
      setup: echo 'old:$6$salt$hash:2000:100::/:/bin/sh' >> /etc/passwd
      check: grep -q '^old:x:' /etc/passwd && grep -qF 'old:$6$salt$hash:' /etc/shadow

  - id: xinetd-turn-service-off
    type: fill
    level: 1
    prompt: This is part of a file in `/etc/xinetd.d/`. Which attribute turns the service off?
    listing: |-
      service telnet
      {
          ___ = yes
          socket_type = stream
      }
    right: disable
    wrong:
      - choice: disabled
        why: "`disabled` takes a list of services, and belongs in the `defaults` section."
    explanation: "`disable = yes` keeps the definition, but stops xinetd from listening for it. Have xinetd reload its configuration afterwards."
    proof:
      kind: manual
      page: xinetd.conf(5)
      says:
        disable: service being disabled

  - id: xinetd-includes-service-folder
    level: 2
    prompt: Which line in `/etc/xinetd.conf` makes xinetd read the files of the individual services?
    right: includedir /etc/xinetd.d
    wrong:
      - choice: include /etc/xinetd.d
        why: "`include` takes one file, not a directory."
      - choice: source /etc/xinetd.d/*
        why: "`source` belongs to the shell and to Debian's `interfaces` file."
      - choice: server = /etc/xinetd.d
        why: "`server` names the program that handles a service."
    explanation: The main file usually holds only the defaults and this line. Each package can then add its own service as a separate file.
    proof:
      kind: manual
      page: xinetd.conf(5)
      says:
        includedir: will be parsed as xinetd configuration files

  - id: xinetd-limit-client-addresses
    level: 2
    prompt: Which line in an xinetd service turns away every client outside 192.0.2.0/24?
    right: only_from = 192.0.2.0/24
    wrong:
      - choice: no_access = 192.0.2.0/24
        why: That shuts out exactly those clients.
      - choice: bind = 192.0.2.0/24
        why: "`bind` picks the one local address to listen on."
      - choice: access_times = 192.0.2.0/24
        why: That attribute takes the hours during which the service is offered.
    explanation: "`only_from` lists the clients that are allowed, and `no_access` those that are refused. Where both match, the more specific entry wins."
    proof:
      kind: manual
      page: xinetd.conf(5)
      says:
        only_from: remote hosts to which the particular service is available

  - id: socket-unit-restarts-service
    level: 3
    prompt: You stopped `report.service`, but `ss` shows systemd itself listening on its port, and the next connection starts the service again. Which command closes the port, now and after a reboot?
    right: systemctl disable --now report.socket
    wrong:
      - choice: systemctl disable report.service
        why: The socket goes on listening, and can start even a disabled service.
      - choice: systemctl stop report.socket report.service
        why: That closes it now, but the enabled socket returns at boot.
      - choice: systemctl disable report.socket
        why: That affects later boots, but leaves the socket listening now.
    explanation: With socket activation, systemd holds the port and starts the service on demand, as xinetd does. The socket is a unit of its own, which must be both stopped and disabled.
    proof:
      kind: manual
      page: systemctl(1)
      says:
        --now: the units will also be stopped

  - id: socket-unit-tcp-directive
    type: fill
    level: 3
    prompt: Which directive, described in `systemd.socket`(5), makes this unit listen on TCP port 7000? Give its name alone.
    listing: |-
      [Socket]
      ___=7000
    right:
      - ListenStream
      - ListenStream=
    wrong:
      - choice: ListenDatagram
        why: With a port number, that listens on UDP.
    explanation: "`ListenStream` is for TCP and `ListenDatagram` for UDP. By default, traffic on `name.socket` starts `name.service`."
    proof:
      kind: manual
      page: systemd.socket(5)
      says:
        ListenStream: address to listen on for a stream

  - id: wrappers-allow-read-first
    level: 2
    prompt: "`sshd` is built with TCP wrappers, and these are the only rules. What do they do with SSH connections?"
    listing: |-
      /etc/hosts.allow:  sshd: 192.0.2.
      /etc/hosts.deny:   ALL: ALL
    choices: prose
    right: They admit only clients in 192.0.2.0/24.
    wrong:
      - choice: They refuse everyone, since a denial always wins.
        why: "`hosts.deny` is not consulted once `hosts.allow` has matched."
      - choice: They admit everyone, since `sshd` is named as allowed.
        why: A rule must match both the daemon and the client.
      - choice: They refuse everyone, since the address is incomplete.
        why: A pattern that ends in a dot matches every address that starts with it.
    explanation: "`/etc/hosts.allow` is searched first, and the first match decides. `ALL: ALL` in `/etc/hosts.deny` then refuses whatever was not allowed."
    proof:
      kind: manual
      page: hosts_access(5)
      says:
        /etc/hosts.allow: Access will be granted when a (daemon,client) pair matches

  - id: wrappers-no-match-admits
    level: 3
    prompt: "`/etc/hosts.allow` holds only `sshd: 192.0.2.10`, and `/etc/hosts.deny` is empty. What do TCP wrappers do with an SSH connection from 198.51.100.7?"
    choices: prose
    right: Admit it, since no rule matches it.
    wrong:
      - choice: Refuse it, since it is not on the allowed list.
        why: An allowed list shuts nobody out by itself.
      - choice: Refuse it, since an empty file denies all.
        why: An empty or missing file just has no rules.
      - choice: Admit it only if its address has a name in DNS.
        why: Nothing in these rules asks for a name.
    explanation: "A client that matches neither file is let in. To admit only those listed, add `sshd: ALL` or `ALL: ALL` to `/etc/hosts.deny`."
    proof:
      kind: manual
      page: hosts_access(5)
      says:
        /etc/hosts.deny: Otherwise, access will be granted

  - id: wrappers-which-services-obey
    type: multiple
    level: 2
    prompt: "`/etc/hosts.deny` holds `ALL: ALL`, and `/etc/hosts.allow` is empty. Which services refuse their clients as a result?"
    choices: prose
    right:
      - A daemon that checks its clients with `libwrap`
      - A service that inetd starts through `tcpd`
    wrong:
      - choice: Any daemon that listens on a port below 1024
        why: The port plays no part. The program has to consult the files.
      - choice: Any service that is listed in `/etc/services`
        why: That file only gives names to port numbers.
    explanation: TCP wrappers are a library, not a firewall in the kernel, so programs that do not use it ignore both files. `ldd` shows whether a daemon is linked with `libwrap`.
    proof: none

  - id: inittab-respawn-keeps-returning
    level: 2
    prompt: On a SysV init system, you kill an unwanted login prompt on a serial line, but it comes straight back. `/etc/inittab` has this line. How do you get rid of it, both now and at later boots?
    listing: S0:2345:respawn:/sbin/getty -L ttyS0 9600
    choices: prose
    right: Comment out the line, and then run `telinit q`.
    wrong:
      - choice: Kill the process again, with `kill -9`.
        why: "`respawn` restarts it however it ended."
      - choice: Change `respawn` to `once` in the line, and reboot.
        why: It would still be started at each boot.
      - choice: Remove its script from `/etc/init.d/`.
        why: init starts it directly from this line, with no script.
    explanation: "`respawn` tells init to restart the program whenever it ends. `telinit q` makes init reread `/etc/inittab` and stop what is no longer listed."
    proof:
      kind: manual
      page: inittab(5)
      says:
        respawn: restarted whenever it terminates

  - id: initd-stop-does-not-disable
    level: 1
    prompt: On Debian with SysV init, you ran `/etc/init.d/vsftpd stop`, as nobody needs the service. Which command keeps it from starting at the next boot?
    right: update-rc.d vsftpd disable
    wrong:
      - choice: update-rc.d vsftpd defaults
        why: That installs the usual links, which start it.
      - choice: service vsftpd stop
        why: That runs the same script again, and affects only the present.
      - choice: /etc/init.d/vsftpd disable
        why: Init scripts start and stop a service. They do not manage their own links.
    explanation: What starts at boot is decided by the links in the `/etc/rc?.d` folders, and `disable` turns the `S` links into `K` links. Older Red Hat systems use `chkconfig vsftpd off`.
    proof:
      kind: manual
      page: update-rc.d(8)
      says:
        disable: renaming start links to stop links
