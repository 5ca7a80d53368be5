- file: /etc/hosts
  summary: Host names and their addresses, usually looked at before DNS
  manual: hosts(5)
  sample: |
    127.0.0.1   localhost
    192.0.2.10  web1.example.org  web1
  fields: |
    1 address :: IPv4 or IPv6
    2 name :: The host's full name
    3 aliases :: Any further names, with spaces between
  examples: |
    # Give an IP address a name on this machine only
    or: add a local host entry; override DNS for a domain; edit the hosts file; map a hostname to an IP; point a domain at localhost; map a name to an IP; override DNS for one domain locally
    echo '192.0.2.10 web1.example.org web1' | sudo tee -a /etc/hosts
    after: getent hosts web1

    # Show the locally defined host names
    or: read the hosts file; where is the hosts file on Linux; view /etc/hosts; list static name mappings
    before: echo '192.0.2.10 web1' | sudo tee -a /etc/hosts >/dev/null
    cat /etc/hosts

    # Block a website on this machine
    or: stop a domain from loading; blacklist a site with the hosts file; deny access to a web address; send a domain nowhere; block a domain with the hosts file
    needs: system
    echo '0.0.0.0 example.org' | sudo tee -a /etc/hosts
    fill: host=example.org

    # Fix "sudo: unable to resolve host"
    or: sudo complains after I changed the hostname; add my own host name to /etc/hosts; sudo is slow and cannot find the host; hostname does not resolve
    needs: system
    echo "127.0.1.1 $(hostname)" | sudo tee -a /etc/hosts
  pitfalls: |
    It takes no wildcards and no ports. `dig` and `host` ignore it, so test with `getent hosts`.
  related: /etc/nsswitch.conf, /etc/resolv.conf, getent
  objectives: 109.2, 109.4

- file: /etc/hostname
  summary: The name that the machine takes at boot
  manual: hostname(5)
  sample: |
    web1
  fields: |
    name :: The only line: letters, digits and hyphens, 64 characters at most
  examples: |
    # Show the host name that is set at boot
    or: permanent or static name of the machine; read /etc/hostname; where is the computer name stored; configured hostname file
    cat /etc/hostname
  pitfalls: |
    An edit counts from the next boot. `hostnamectl` changes the file and the running name together.
  related: hostnamectl, hostname, /etc/hosts
  objectives: 109.2

- file: /etc/resolv.conf
  summary: The DNS servers to ask, and the domains to try after short names
  manual: resolv.conf(5)
  sample: |
    nameserver 192.0.2.53
    search example.org
  fields: |
    nameserver :: A server's IP address. Up to three lines, tried in order
    search :: Domains to add to a short name, so that `web1` finds `web1.example.org`
    domain :: An older form of `search`, for one domain
    options :: Such as `timeout:2`, `attempts:3` and `rotate`
  needs: network
  examples: |
    # Show which DNS servers this machine uses
    or: what is my nameserver or resolver; find my DNS server's address; list the nameservers; view resolv.conf; what DNS am I using; my current nameserver; check my DNS settings; check DNS
    grep '^nameserver' /etc/resolv.conf
    note: If it shows 127.0.0.53, `resolvectl status` has the real servers.

    # Find out what manages the DNS settings
    or: resolv.conf keeps being overwritten; is resolv.conf a symlink; my DNS changes are lost after a reboot; who writes /etc/resolv.conf
    ls -l /etc/resolv.conf

    # Set the DNS server by hand
    or: add a nameserver to resolv.conf; can ping addresses but not names; fix DNS in a chroot or rescue shell; change the resolver directly; edit resolv.conf
    echo 'nameserver 192.0.2.53' | sudo tee /etc/resolv.conf
    fill: host=192.0.2.53
    note: NetworkManager, DHCP or systemd-resolved may overwrite the file. For a lasting change, set it there.
  pitfalls: |
    NetworkManager, a DHCP client or systemd-resolved may rewrite it. Set the servers there instead.
    `127.0.0.53` is systemd-resolved. `resolvectl status` shows the real servers.
  related: dig, nmcli, /etc/nsswitch.conf
  objectives: 109.2, 109.4

- file: /etc/nsswitch.conf
  summary: Where users, groups and host names are looked up, and in what order
  manual: nsswitch.conf(5)
  sample: |
    passwd: files systemd
    hosts:  files dns
  fields: |
    1 database :: `passwd`, `group`, `shadow`, `hosts`, `services` and others, with a colon
    2 sources :: Tried from left to right: `files` for those in `/etc`, `dns`, `nis`, `ldap`, `sss`
    [NOTFOUND=return] :: Stop here if the source before it worked but had no such name
  examples: |
    # See whether the hosts file or DNS is asked first
    or: order of name resolution; /etc/hosts is ignored; host lookup order; files or dns first
    grep '^hosts' /etc/nsswitch.conf

    # See where user accounts are looked up
    or: are logins local or from LDAP; passwd sources in nsswitch; does this machine use sssd or NIS; where do accounts come from
    grep -E '^(passwd|group|shadow)' /etc/nsswitch.conf
  pitfalls: |
    Without `dns` or `resolve` on the `hosts` line, `dig` works while other programs find no names.
  related: getent, /etc/hosts, /etc/resolv.conf
  objectives: 109.2, 109.4

- file: /etc/services
  summary: The customary names of port numbers
  manual: services(5)
  sample: |
    ssh   22/tcp
    http  80/tcp  www
  fields: |
    1 name :: The service, as `ss` and others show it
    2 port/protocol :: Its number, with `tcp` or `udp`
    3 aliases :: Any further names
  examples: |
    # Find the standard port of a service
    or: which port number does SSH, SMTP or DNS use; default port numbers; search /etc/services by name; what port does a protocol listen on
    grep -E '^(ssh|smtp|domain|https)\s' /etc/services

    # Find what a port number is normally for
    or: identify a well-known port; what service uses this port number by convention; look a number up in /etc/services; meaning of a port
    grep -w 993 /etc/services
  pitfalls: |
    It is only a list of names. Editing it opens and closes no port.
  related: getent, ss
  objectives: 109.1

- file: /etc/network/interfaces
  summary: Debian's lasting settings for network interfaces, which ifup applies
  sample: |
    auto eth0
    iface eth0 inet static
        address 192.0.2.10/24
        gateway 192.0.2.1
  fields: |
    auto, allow-hotplug :: Bring it up at boot, or when it is detected
    iface NAME FAMILY METHOD :: `inet` or `inet6`, then `dhcp`, `static` or `loopback`
    address, gateway :: For `static`: its address with the prefix length, and the router
    source :: Reads more files, usually those in `interfaces.d`
  needs: network
  examples: |
    # See whether a Debian server uses DHCP or a static address
    or: read the persistent network configuration; is my IP static or dynamic; view the interfaces file; iface settings on Debian
    grep -A 3 '^iface' /etc/network/interfaces

    # Set a static IP address on a Debian server
    or: fixed address in /etc/network/interfaces; permanent IP with ifupdown; change inet dhcp to static; configure the gateway on Debian
    sudo nano /etc/network/interfaces
    sudo systemctl restart networking
    note: Write `auto eth0` and `iface eth0 inet static`, and below them `address 192.0.2.10/24` and `gateway 192.0.2.1`.
  pitfalls: |
    NetworkManager leaves alone the interfaces listed here. Ubuntu uses `/etc/netplan/` instead.
  related: ifup, ip, nmcli
  objectives: 109.2

- file: /etc/hosts.allow, /etc/hosts.deny
  summary: Which hosts may reach the services that use TCP wrappers
  about: A match in `hosts.allow` lets the client in. Failing that, a match in `hosts.deny` keeps it out. With no match in either, it gets in.
  sample: |
    sshd: 192.0.2.0/255.255.255.0, .example.org
  fields: |
    1 daemons :: Program names such as `sshd`, or `ALL`, then a colon
    2 clients :: Addresses, networks, `192.0.2.` for a prefix, `.example.org` for a domain, `LOCAL` or `ALL`
    EXCEPT :: Takes some out of a list
  examples: |
    # Allow SSH from one network only, with TCP wrappers
    or: restrict a service by client address; use hosts.allow and hosts.deny; whitelist addresses for sshd; tcpwrappers rule
    echo 'sshd: 192.0.2.' | sudo tee -a /etc/hosts.allow
    echo 'sshd: ALL' | sudo tee -a /etc/hosts.deny
  pitfalls: |
    Only programs built with `libwrap`, or started through `tcpd`, obey them. Red Hat dropped them in version 8. A firewall covers everything.
  related: iptables, /etc/xinetd.conf, ldd
  objectives: 110.2
