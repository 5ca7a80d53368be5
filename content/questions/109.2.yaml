objective: "109.2"
questions:
  - id: static-hostname-file
    type: fill
    level: 1
    prompt: Which file does systemd read at boot to give the machine its static host name? Give the full path.
    right: /etc/hostname
    wrong:
      - choice: /etc/hosts
        why: That maps names to addresses. It does not set the machine's own name.
    explanation: "`/etc/hostname` holds the name alone on one line. Editing it does not rename the running system, while `hostnamectl` changes both the file and the kernel's name."
    proof:
      kind: manual
      page: hostname(5)
      says:
        /etc/hostname: configures the name of the local system

  - id: hostname-lost-at-reboot
    level: 2
    prompt: On a systemd machine, root runs `hostname web2`. After a reboot the machine is called `web1` again. Why?
    choices: prose
    right: The command changed only the kernel's name, and `/etc/hostname` still says `web1`.
    wrong:
      - choice: The command wrote `/etc/hostname`, but `web1` in `/etc/hosts` takes priority at boot.
        why: "`hostname` writes no file, and `/etc/hosts` is not where the name is set."
      - choice: The new name is only saved once `systemctl daemon-reload` has been run.
        why: That rereads unit files. It saves no host name.
      - choice: The command needed `-f` to force the new name onto the disk.
        why: "`-f` prints the fully qualified name."
    explanation: The kernel keeps the name in memory, and it is set afresh from `/etc/hostname` at each boot. Edit that file or use `hostnamectl` for a lasting change.
    proof:
      kind: manual
      page: hostname(1)
      says:
        /etc/hostname: effective only until the next reboot

  - id: hostnamectl-rename-for-good
    level: 1
    prompt: Which command renames a current systemd machine to `db1`, both now and for later boots?
    right: hostnamectl hostname db1
    wrong:
      - choice: hostnamectl --transient hostname db1
        why: A transient name is not saved, and a static name takes priority over it.
      - choice: hostname db1
        why: That lasts only until the next boot.
      - choice: export HOSTNAME=db1
        why: That changes a variable of this shell and its children, and nothing else.
    explanation: "`hostnamectl hostname NAME` saves the name in `/etc/hostname` and applies it at once. Older releases spell it `set-hostname`, which still works."
    proof:
      kind: manual
      page: hostnamectl(1)
      says:
        hostname: alter the pretty, the static, and the transient hostname

  - id: hostnamectl-pretty-label
    type: fill
    level: 2
    prompt: You want a machine labelled `Lab 3 (by the window)` for people to read, leaving its network name as it is. Which long option fills the blank?
    code: hostnamectl ___ hostname 'Lab 3 (by the window)'
    right: --pretty
    wrong:
      - choice: --static
        why: The static name is the network name, and cannot hold spaces or brackets.
    explanation: "systemd keeps three names: static, transient and pretty. Only the pretty one is free text, and it is stored in `/etc/machine-info`."
    proof:
      kind: manual
      page: hostnamectl(1)
      says:
        pretty: special characters

  - id: hosts-line-field-order
    level: 1
    prompt: Which line in `/etc/hosts` makes both `nas.example.org` and `nas` resolve to 192.0.2.20?
    right: 192.0.2.20 nas.example.org nas
    wrong:
      - choice: nas.example.org nas 192.0.2.20
        why: The address must come first.
      - choice: 192.0.2.20 nas.example.org,nas
        why: Names are separated by white space, so this is read as one odd name.
      - choice: 192.0.2.20:nas.example.org:nas
        why: Unlike `/etc/passwd`, this file does not use colons between fields.
    explanation: A line is an address, the canonical name and then any aliases, separated by spaces or tabs. A change takes effect without a restart.
    proof:
      kind: works
      root: true
      run: echo "$choice" > /etc/hosts; getent -s files hosts nas.example.org nas | awk '{print $1}' | xargs
      output: 192.0.2.20 192.0.2.20

  - id: hosts-canonical-name-of-alias
    level: 2
    prompt: Name look-ups use `/etc/hosts` first, and it holds this line. What does the command print?
    listing: 192.0.2.30 files.example.org backup store
    code: getent hosts store | awk '{print $2}'
    right: files.example.org
    wrong:
      - choice: store
        why: That alias finds the line, but the answer starts with the canonical name.
      - choice: store.example.org
        why: Nothing adds a domain to an alias in this file.
      - choice: 192.0.2.30
        why: The address is the first field of the answer.
    explanation: The first name after the address is the canonical one, and the others are aliases. Whichever you ask for, `getent hosts` prints the address, the canonical name and the aliases.
    proof:
      kind: prints
      root: true
      setup: echo "$listing" > /etc/hosts

  - id: hosts-has-no-wildcards
    level: 3
    prompt: With this line in `/etc/hosts`, the name `app.dev.example.org` is still not found there. Why?
    listing: 192.0.2.40 *.dev.example.org
    choices: prose
    right: The file has no wildcards, so each name must be written out.
    wrong:
      - choice: A wildcard is written as a leading dot, as in `.dev.example.org`.
        why: That is how `/etc/hosts.allow` matches a domain. `/etc/hosts` has no patterns.
      - choice: A full name must end in a dot, as in `*.dev.example.org.`
        why: The final dot belongs to DNS zone files, and does not make `*` special.
      - choice: The file is only read again when networking is restarted.
        why: The C library reads it at each look-up.
    explanation: "`/etc/hosts` is a table of literal names. To send a whole domain to one address, you need a DNS server with a wildcard record."
    proof:
      kind: claims
      root: true
      setup: echo "$listing" > /etc/hosts
      tests:
        no wildcards: "! getent -s files hosts app.dev.example.org && echo 192.0.2.40 app.dev.example.org > /etc/hosts && getent -s files hosts app.dev.example.org"
        leading dot: echo 192.0.2.40 .dev.example.org > /etc/hosts; getent -s files hosts app.dev.example.org
        must end in a dot: echo '192.0.2.40 *.dev.example.org.' > /etc/hosts; getent -s files hosts app.dev.example.org

  - id: nsswitch-source-for-hosts-file
    type: fill
    level: 2
    prompt: Which word in this line of `/etc/nsswitch.conf` makes the system consult `/etc/hosts` before DNS?
    listing: "hosts: ___ dns"
    right: files
    wrong:
      - choice: hosts
        why: That is the name of the database, on the left. The source has another name.
      - choice: file
        why: The source's name is plural.
    explanation: "Each line names a database and then its sources, in order. `files` stands for that database's local file: `/etc/hosts` here, and `/etc/passwd` on the `passwd` line."
    proof:
      kind: works
      root: true
      setup: echo 'nameserver 127.0.0.1' > /etc/resolv.conf; echo 192.0.2.5 git.example.org > /etc/hosts
      run: "echo \"hosts: $choice dns\" > /etc/nsswitch.conf; getent hosts git.example.org | cut -d ' ' -f 1"
      output: 192.0.2.5

  - id: resolv-conf-edit-overwritten
    level: 2
    prompt: On a laptop run by NetworkManager, the server that you add to `/etc/resolv.conf` vanishes each time you reconnect. What is the proper fix?
    choices: prose
    right: Set `ipv4.dns` in the connection's profile, and activate it again.
    wrong:
      - choice: Add the server's address to `/etc/hosts`.
        why: That gives the server a name, but does not make anything query it.
      - choice: Put the address after `dns` in `/etc/nsswitch.conf`.
        why: That file lists kinds of source, and takes no addresses.
      - choice: Make `/etc/resolv.conf` read-only with `chmod 444`.
        why: NetworkManager runs as root and replaces the file, whatever its mode.
    explanation: NetworkManager generates the resolver's settings from its active profiles. Change the source with `nmcli connection modify`, and activate the profile again.
    proof:
      kind: manual
      page: NetworkManager.conf(5)
      says:
        /etc/resolv.conf: reflect the nameservers provided by currently active connections

  - id: nmcli-list-saved-profiles
    level: 1
    prompt: Which command lists all of NetworkManager's saved profiles, including those not in use?
    right: nmcli connection show
    wrong:
      - choice: nmcli connection show --active
        why: That leaves out the profiles that are not in use.
      - choice: nmcli device status
        why: That lists interfaces, each with only its active profile.
      - choice: nmcli general status
        why: That sums up the state of NetworkManager and the radios.
    explanation: A device is an interface, and a connection is a saved set of settings for one. A device can have many profiles, such as home and office, with one active at a time.
    proof:
      kind: manual
      page: nmcli(1)
      says:
        show: List in-memory and on-disk connection profiles

  - id: nmcli-object-for-interfaces
    type: fill
    level: 1
    prompt: Which `nmcli` object makes this list each network interface with its type and state? Give the word.
    code: nmcli ___ status
    right:
      - device
      - dev
      - d
      - de
      - devi
      - devic
    wrong:
      - choice: general
        why: That gives the overall state, with no line for each interface.
    explanation: "`nmcli device status` shows whether each interface is connected, disconnected or unmanaged, and which profile it uses. Objects can be shortened, as in `nmcli d`."
    proof:
      kind: manual
      page: nmcli(1)
      says:
        status: Print status of devices

  - id: nmcli-modify-then-activate
    level: 2
    prompt: The profile `office` is active with a static address. You run this, but `ip address` still shows the old one. Which command applies the change?
    code: nmcli connection modify office ipv4.addresses 192.0.2.50/24
    right: nmcli connection up office
    wrong:
      - choice: nmcli connection reload
        why: That rereads profiles from disk, without applying them to devices.
      - choice: nmcli connection show office
        why: That displays the new setting, without applying it.
      - choice: systemctl daemon-reload
        why: That rereads systemd's unit files.
    explanation: "`modify` changes the saved profile, while the device keeps what it was given at activation. Bring the profile up again, or use `nmcli device reapply`."
    proof:
      kind: manual
      page: nmcli(1)
      says:
        up: Activate a connection

  - id: nmcli-method-without-dhcp
    type: fill
    level: 2
    prompt: This profile should use only the fixed address given, with no DHCP. Which value fills the blank?
    code: nmcli connection modify office ipv4.addresses 192.0.2.50/24 ipv4.method ___
    right:
      - manual
      - static
    wrong:
      - choice: auto
        why: "`auto` still asks DHCP, and adds the fixed address beside the leased one."
    explanation: NetworkManager's name for fixed addressing is `manual`, and for DHCP it is `auto`. With `manual`, also set `ipv4.gateway` and `ipv4.dns` if you need them.
    proof:
      kind: manual
      page: nmcli(1)
      says:
        ipv4.method manual: sets manual addressing

  - id: nmcli-append-dns-server
    level: 3
    prompt: The profile `office` already has one DNS server. Which command adds 192.0.2.54 and keeps the first?
    right: nmcli con mod office +ipv4.dns 192.0.2.54
    wrong:
      - choice: nmcli con mod office ipv4.dns 192.0.2.54
        why: Without a sign, the value replaces the whole list.
      - choice: nmcli con mod office -ipv4.dns 192.0.2.54
        why: A minus sign removes that value from the list.
      - choice: nmcli con add office ipv4.dns 192.0.2.54
        why: "`add` is for creating a new profile, and needs a type."
    explanation: Some properties hold lists. A `+` before the property's name appends, a `-` removes, and the bare name replaces.
    proof:
      kind: manual
      page: nmcli(1)
      says:
        modify: append an item

  - id: nmcli-join-wifi
    level: 2
    prompt: No profile exists yet for the wireless network `Library`. Which command joins it, prompting for the password?
    right: nmcli --ask device wifi connect Library
    wrong:
      - choice: nmcli --ask connection up Library
        why: "`up` activates a profile that already exists."
      - choice: nmcli --ask device connect Library
        why: "`device connect` takes an interface's name, not a network's."
      - choice: nmcli --ask device wifi hotspot ssid Library
        why: That makes this machine an access point with that name.
    explanation: "`device wifi connect` finds the network by its SSID, and creates a profile if there is none. `nmcli device wifi list` shows what is in range."
    proof:
      kind: manual
      page: nmcli(1)
      says:
        wifi connect: Connect to a Wi-Fi network specified by SSID

  - id: nmcli-switch-off-wifi-only
    level: 1
    prompt: Which command switches off Wi-Fi and leaves the wired connection working?
    right: nmcli radio wifi off
    wrong:
      - choice: nmcli networking off
        why: That takes down every interface that NetworkManager manages.
      - choice: nmcli device wifi off
        why: "`device wifi` lists and joins networks. It has no `off`."
      - choice: nmcli connection down wifi
        why: That looks for a profile named `wifi`, and leaves the radio on.
    explanation: The `radio` object shows and sets the wireless switches. `nmcli radio wifi on` turns Wi-Fi back on.
    proof:
      kind: manual
      page: nmcli(1)
      says:
        wifi: status of Wi-Fi in NetworkManager

  - id: ifup-debian-config-file
    type: fill
    level: 1
    prompt: On Debian, what is the main file from which `ifup` and `ifdown` read the definitions of interfaces? Give the full path.
    right: /etc/network/interfaces
    wrong:
      - choice: /etc/networks
        why: That file only gives names to network numbers.
    explanation: Each `iface` stanza there says how an interface gets its address. A `source` line often brings in more from `/etc/network/interfaces.d/`.
    proof:
      kind: manual
      page: ifup(8)
      says:
        /etc/network/interfaces: definitions of network interfaces

  - id: ifup-stanza-not-started-at-boot
    level: 2
    prompt: On Debian, this is all that `/etc/network/interfaces` says about `eth1`. `ifup eth1` works, but the interface is down after each boot. Which line is missing?
    listing: |-
      iface eth1 inet static
          address 192.0.2.10/24
    right: auto eth1
    wrong:
      - choice: ONBOOT=yes
        why: That belongs in the `ifcfg` files of Red Hat systems.
      - choice: up eth1
        why: "`up` in a stanza gives a command to run when the interface is brought up."
      - choice: iface eth1 inet manual
        why: The `manual` method assigns no address, and says nothing about boot.
    explanation: An `iface` stanza says how to configure an interface, but not when. At boot, `ifup -a` brings up those named on `auto` lines.
    proof:
      kind: manual
      page: interfaces(5)
      says:
        auto: brought up when ifup is run with the -a option

  - id: interfaces-lease-an-address
    type: fill
    level: 1
    prompt: In Debian's `/etc/network/interfaces`, which method makes `ifup eth0` lease its IPv4 address from the DHCP server?
    listing: iface eth0 inet ___
    right: dhcp
    wrong:
      - choice: auto
        why: "`auto` is NetworkManager's word for this. Here it starts the line that lists interfaces for boot."
    explanation: The stanza gives the interface, the address family and the method. Common methods for `inet` are `dhcp`, `static` and `loopback`.
    proof:
      kind: manual
      page: interfaces(5)
      says:
        DHCP: obtain an address via DHCP

  - id: ifdown-interface-not-configured
    level: 3
    prompt: On Debian, `eth1` has a stanza in `/etc/network/interfaces`, but you brought it up by hand with `ip`. Now `ifdown eth1` says that it is "not configured". Why?
    choices: prose
    right: "`ifdown` trusts its own state file, and `ifup` never recorded `eth1` there."
    wrong:
      - choice: "`ifdown` only acts on interfaces that are also named on an `auto` line."
        why: "`auto` chooses what `ifup -a` starts. Any interface with a stanza can be named."
      - choice: "`ifdown` only acts on interfaces whose stanza uses the `dhcp` method."
        why: It handles static interfaces as well.
      - choice: "`ifdown` needs the address to remove as an argument after `eth1`."
        why: It reads the address from the stanza.
    explanation: ifupdown remembers what it has brought up in `/run/network/ifstate`, instead of asking the kernel. `ifdown --force` acts whatever that record says.
    proof:
      kind: manual
      page: ifup(8)
      says:
        ifup: records of whether network interfaces are up or down

  - id: network-changes-that-persist
    type: multiple
    level: 2
    prompt: Run as root on a machine with systemd and NetworkManager, which changes are still there after a reboot?
    right:
      - nmcli con modify office ipv4.gateway 192.0.2.1
      - hostnamectl set-hostname app1
    wrong:
      - choice: ip route add default via 192.0.2.1
        why: "`ip` changes only the running kernel."
      - choice: nmcli device modify eth0 ipv4.gateway 192.0.2.1
        why: "`device modify` changes the active settings, without saving them in the profile."
      - choice: ifconfig eth0 192.0.2.50
        why: "`ifconfig` writes no configuration file."
    explanation: A setting lasts only if it is written somewhere that is read at boot. `nmcli connection modify` writes a profile, and `hostnamectl` writes `/etc/hostname`.
    proof: none

  - id: networkd-local-file-name
    level: 2
    prompt: Where does an administrator put the settings that give `eth0` an address under systemd-networkd?
    right: /etc/systemd/network/20-wired.network
    wrong:
      - choice: /etc/systemd/system/20-wired.network
        why: That folder is for units such as services. systemd-networkd does not look there.
      - choice: /etc/systemd/network/20-wired.netdev
        why: A `.netdev` file creates a virtual device such as a bridge.
      - choice: /etc/network/interfaces.d/20-wired.network
        why: That folder belongs to ifupdown.
    explanation: systemd-networkd reads `.network` files, and local ones go in `/etc/systemd/network/`. `[Match]` picks the interface, and `[Network]` gives its settings.
    proof:
      kind: manual
      page: systemd.network(5)
      says:
        /etc/systemd/network: local administration network directory

  - id: networkd-first-match-wins
    level: 3
    prompt: Under systemd-networkd, `10-all.network` matches `Name=eth*` and turns on DHCP. In the same folder, `50-eth0.network` matches `Name=eth0` and sets a fixed address. What does `eth0` get?
    choices: prose
    right: DHCP only, as just the first file that matches is used.
    wrong:
      - choice: The fixed address only, as the exact name wins.
        why: How specific a match is plays no part.
      - choice: The fixed address only, as the last file wins.
        why: Later `.network` files do not override earlier ones.
      - choice: DHCP and the fixed address, as all matching files are merged.
        why: Only drop-ins in a file's own `.d` folder are merged with it.
    explanation: The files are sorted by name, and the first whose `[Match]` fits an interface configures it. Give specific files low numbers and catch-alls high ones.
    proof:
      kind: manual
      page: systemd.network(5)
      says:
        file: all later files are ignored

  - id: resolv-conf-server-given-by-name
    level: 2
    prompt: You write this as the whole of `/etc/resolv.conf`. The DNS server works, and `ns1.example.org` is in `/etc/hosts`, but programs on this Debian machine can look up nothing in DNS. What fixes it?
    listing: nameserver ns1.example.org
    choices: prose
    right: Give the server's IP address in place of its name.
    wrong:
      - choice: Change the keyword to `dns-nameservers`.
        why: That spelling belongs in Debian's `/etc/network/interfaces`.
      - choice: Add the line `search example.org` above the one that is there.
        why: That completes short names in queries. It does not help to find the server.
      - choice: End the server's name with a dot.
        why: No form of name is accepted here.
    explanation: The resolver never looks up its own servers, not even in `/etc/hosts`. It silently skips a `nameserver` line that holds no address, and with none left it asks the local machine.
    proof:
      kind: claims
      root: true
      setup: |-
        echo "$listing" > /etc/resolv.conf; echo 127.0.0.2 ns1.example.org > /etc/hosts; echo 'hosts: files dns' > /etc/nsswitch.conf
        python3 -c '
        import socket
        s = socket.socket(type=socket.SOCK_DGRAM); s.bind(("127.0.0.2", 53))
        while True:
            q, peer = s.recvfrom(512); found = q[-3] == 1
            s.sendto(q[:2] + bytes([129, 128, 0, 1, 0, found, 0, 0, 0, 0]) + q[12:] + found * bytes.fromhex("c00c000100010000003c0004c0000209"), peer)
        ' &
        until ss -uln | grep -q ':53 '; do sleep 0.05; done
      tests:
        IP address: echo nameserver 127.0.0.2 > /etc/resolv.conf; getent hosts www.example.org
        dns-nameservers: echo dns-nameservers ns1.example.org > /etc/resolv.conf; getent hosts www.example.org
        search example.org: printf '%s\n' 'search example.org' "$listing" > /etc/resolv.conf; getent hosts www.example.org
        with a dot: echo "$listing." > /etc/resolv.conf; getent hosts www.example.org
