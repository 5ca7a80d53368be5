- id: localhost
  title: What is the difference between localhost, 127.0.0.1 and 0.0.0.0?
  asks: |
    what is localhost
    0.0.0.0 vs 127.0.0.1
    what is the loopback interface lo
    what does listening on 0.0.0.0 mean
    what is ::1
    why is 127.0.1.1 in /etc/hosts
  answer: |
    `localhost` is the name for this machine itself, at `127.0.0.1` (`::1` in IPv6) on the loopback interface `lo`.
    Every address that starts with 127 works the same way; Debian gives `127.0.1.1` to your host name.
  sides: |
    Listening on `127.0.0.1` :: Only programs on this machine can connect.
    Listening on `0.0.0.0`, `*` or `[::]` :: Every address of the machine, so others can connect too.
  try: |
    # Look up localhost
    getent hosts localhost
  related: ss, /etc/hosts, ip

- id: unreachable-from-outside
  title: Why does my server work locally but not from another machine?
  asks: |
    site works on localhost but not by IP address
    port is open but I can't connect from outside
    can't reach my web app from my phone or another computer
    I opened the firewall and it still doesn't connect
    curl works on the server but not in my browser
  answer: |
    First check `sudo ss -tlnp`: a program that listens on `127.0.0.1` accepts only local connections, and must be
    set to `0.0.0.0`. Then check the machine's firewall, with `sudo ufw status` or `firewall-cmd --list-all`. From
    the internet, you also need a rule in the cloud's security group, or port forwarding on your router.
  related: ss, ufw, nc

- id: port
  title: What is a port?
  asks: |
    what is a port number
    what does it mean that a port is open or listening
    what is a socket
    can two programs use the same port
    what does :8080 after an address mean
  answer: |
    An IP address picks the machine, and a port, a number up to 65535, picks the program on it. A port is open when
    a program is listening on it and no firewall blocks it; allowing it in the firewall is not enough. Normally only
    one program can listen on an address and port. A socket is a program's end of such a connection.
  try: |
    # List the listening ports
    ss -tuln
  related: ports, ss

- id: well-known-ports
  title: Which ports do the common services use?
  asks: |
    what port does ssh use
    what is port 443
    what runs on port 53 or 631
    what are the well known ports
    what is port 22, 80 or 3306
  answer: |
    These are the defaults, and `/etc/services` lists more. `sudo ss -tulnp` shows what really listens on your
    machine.
  sides: |
    22, 21, 23 :: SSH, FTP and Telnet.
    80, 443 :: HTTP and HTTPS.
    53, 67, 123 :: DNS, DHCP and NTP.
    25, 110, 143 :: Mail: SMTP, POP3 and IMAP. With TLS they use 465, 995 and 993.
    445, 631, 3389 :: SMB, CUPS printing and Remote Desktop.
    3306, 5432, 6379 :: MySQL, PostgreSQL and Redis.
  try: |
    # Look up a port
    getent services 443
  related: ports, /etc/services

- id: privileged-ports
  title: Why do ports below 1024 need root?
  asks: |
    why can't my app listen on port 80 as a normal user
    what are privileged ports
    why do dev servers use 3000 or 8080
    should I run node as root for port 80
    what are ephemeral ports
  answer: |
    They are reserved so that an ordinary user cannot pose as the machine's SSH or web server. Do not run your
    program as root for this: use a high port behind a reverse proxy, or give its service
    `AmbientCapabilities=CAP_NET_BIND_SERVICE`. The ports from 32768 to 60999 are ephemeral: Linux picks them for
    outgoing connections.
  related: ports, ss

- id: tcp-or-udp
  title: What is the difference between TCP and UDP?
  asks: |
    TCP vs UDP
    should I open the port for tcp or udp
    why does DNS use UDP
    what is the three-way handshake
    what is ICMP and which port does ping use
  answer: |
    Both carry data between ports, and each has its own set of port numbers.
  sides: |
    TCP :: Opens a connection with a three-way handshake, and delivers everything in order. The web and SSH use it.
    UDP :: Sends single packets with no guarantee, and so with less delay. DNS, games and calls use it.
    ICMP :: Carries control messages such as `ping`, and has no ports.
  related: ports, ss, nc

- id: socket-states
  title: What do LISTEN, ESTABLISHED, TIME_WAIT and CLOSE_WAIT mean?
  asks: |
    what is TIME_WAIT
    why are there so many TIME_WAIT connections
    what does CLOSE_WAIT mean
    what are the TCP states in netstat
    what does SYN_SENT mean
  answer: |
    They are the states of a TCP socket.
  sides: |
    LISTEN :: A server is waiting for connections.
    SYN_SENT :: It is trying to connect, and has no answer yet.
    ESTABLISHED :: The connection is open.
    TIME_WAIT :: It was closed here, and is remembered for a minute. Many of these are normal.
    CLOSE_WAIT :: The other side has closed, but the local program has not. A growing number is a bug in that program.
  related: ss, netstat

- id: refused-or-timeout
  title: What is the difference between a refused connection and a timeout?
  asks: |
    does a timeout mean that a firewall is in the way
    connection refused vs connection timed out
    closed vs filtered port
    does a timeout mean a firewall
    what does filtered mean in nmap
  answer: |
    A refusal is an answer, and a timeout is silence. So a refusal points to the service, and a timeout to the way
    there.
  sides: |
    Refused, or "closed" :: The machine was reached, but nothing listens on that port, or a firewall rule says REJECT.
    Timed out, or "filtered" :: Nothing came back: the address is wrong, the machine is off, or a firewall rule says DROP.
  related: nc, nmap, ss

- id: public-or-private-ip
  title: What is the difference between a public and a private IP address?
  asks: |
    why is my IP different from what websites show
    what is 192.168.x.x
    local vs external IP address
    which ranges are private
    what is an IP address
    is it safe to share my 192.168 address
  answer: |
    An IP address identifies a machine on a network. `ip address` usually shows a private one, which works only
    inside your own network and reveals little. Web sites see your router's public address.
  sides: |
    Private :: `10.0.0.0/8`, `172.16.0.0/12` and `192.168.0.0/16`. Every home and office reuses them.
    Public :: Unique on the internet, and given out by your provider.
  related: subnets, ip

- id: nat
  title: What are NAT and port forwarding?
  asks: |
    what is network address translation
    why do I need to forward a port on my router
    what is CGNAT
    why can't I reach my home server from the internet
    what does masquerade mean
  answer: |
    With NAT, also called masquerading, a router lets many private addresses share its one public address. It cannot
    know which machine a new incoming connection is for, so you add a port forwarding rule to tell it. If your
    provider uses NAT too (CGNAT, often with addresses from `100.64.0.0/10`), forwarding cannot work and you need a
    tunnel or a VPN.
  related: subnets, iptables

- id: cidr
  title: What does /24 after an IP address mean?
  asks: |
    what is CIDR notation
    what is a subnet mask
    what does 255.255.255.0 mean
    how many hosts are in a /24
    what is a subnet
    what does /32 or 0.0.0.0/0 mean
    what is a broadcast address
  answer: |
    It says how many of the address's 32 bits name the network, or subnet; the rest number its hosts. `/24` is the
    netmask `255.255.255.0`, so `192.168.1.0/24` has the hosts `.1` to `.254`. The first address names the network,
    and the last is the broadcast address, which reaches them all.
  sides: |
    `/32` :: One single address.
    `/26`, `/24`, `/16` :: 62, 254 and 65,534 hosts.
    `/0` :: Every address.
  related: subnets, ip

- id: gateway
  title: What is the default gateway?
  asks: |
    what is a default route
    what does default via mean
    what is a routing table
    what is the metric of a route
    router vs switch vs gateway
  answer: |
    It is the router to which your machine sends everything that is not for its own network. `ip route` shows it as
    `default via ADDRESS`, and without it you can reach only local machines. In the routing table the most specific
    match wins, and then the lowest metric. A switch only joins machines within one network.
  related: ip, route

- id: dns
  title: What is DNS?
  asks: |
    how does name resolution work in Linux
    what is a nameserver
    which is checked first, /etc/hosts or DNS
    what is 8.8.8.8 or 1.1.1.1
    why do dig and ping give different addresses
  answer: |
    DNS turns names such as `example.org` into IP addresses. Linux looks in `/etc/hosts` first, as
    `/etc/nsswitch.conf` says, and then asks a name server from `/etc/resolv.conf`. `8.8.8.8` and `1.1.1.1` are
    public name servers. `dig` asks DNS directly and skips the hosts file, while `getent hosts NAME` shows what
    programs get.
  try: |
    # See the order of look-ups
    grep ^hosts /etc/nsswitch.conf
  related: dig, /etc/resolv.conf, /etc/hosts

- id: ip-works-names-fail
  title: Why can I ping an IP address but not a name?
  asks: |
    ping 8.8.8.8 works but google.com doesn't
    connected to wifi but websites don't load
    internet works by IP only
    I have a connection but no internet
    is it DNS or my network that is broken
  answer: |
    If an address such as `8.8.8.8` answers and names do not, the network works and DNS is broken. See which server
    you use with `resolvectl status` or `cat /etc/resolv.conf`, and compare `dig example.org` with
    `dig @8.8.8.8 example.org`. A VPN often leaves a wrong server behind. If addresses fail too, check `ip address`
    and `ip route`, and ping your gateway.
  related: dig, ping, /etc/resolv.conf

- id: resolv-conf-overwritten
  title: Why does /etc/resolv.conf keep changing?
  asks: |
    what is 127.0.0.53
    what is systemd-resolved
    my DNS settings are overwritten after reboot
    why does resolv.conf say do not edit
    why is resolv.conf a symlink
  answer: |
    It is generated, by systemd-resolved, NetworkManager or the DHCP client. `127.0.0.53` is systemd-resolved's
    local cache, and `resolvectl status` shows the real servers behind it. Set your servers in the tool that manages
    the connection, such as `nmcli` or Netplan.
  related: /etc/resolv.conf, nmcli

- id: dns-records
  title: What are A, AAAA, CNAME and MX records?
  asks: |
    A record vs CNAME
    what are the DNS record types
    what is TTL in DNS
    why does my DNS change take so long to propagate
    what is reverse DNS
  answer: |
    They are kinds of DNS entry. Each has a TTL, the number of seconds for which it may be cached, which is why a
    change takes time to be seen everywhere.
  sides: |
    A, AAAA :: A name's IPv4 and IPv6 address.
    CNAME :: Says that a name is an alias of another name.
    MX, NS :: The domain's mail servers and name servers.
    TXT :: Free text, as for proof of ownership.
    PTR :: The name for an address: reverse DNS.
  related: dig, host

- id: dhcp
  title: What is the difference between DHCP and a static IP address?
  asks: |
    what is DHCP
    why does my IP address keep changing
    static vs dynamic IP
    does my server need a static IP
    what is a DHCP lease
  answer: |
    With DHCP, the router lends your machine an address for a time, the lease, along with the gateway and DNS
    servers, so the address can change. A static address is set on the machine and stays. A server needs a fixed
    one; the easiest way is to reserve it in the router. If you set one by hand, choose it outside the DHCP range.
  related: ip, nmcli, /etc/network/interfaces

- id: link-local
  title: What does a 169.254 or fe80 address mean?
  asks: |
    why is my IP 169.254.x.x
    what is a link-local address
    what is the fe80:: address
    what is APIPA
    what is a self-assigned IP address
  answer: |
    Both are link-local: a machine gives them to itself, and routers do not pass them on. An IPv6 address that
    starts with `fe80` is normal on every interface. If your only IPv4 address starts with `169.254`, no DHCP server
    answered, so check the cable, the Wi-Fi and the router.
  related: ip, subnets

- id: ipv4-or-ipv6
  title: What is the difference between IPv4 and IPv6?
  asks: |
    IPv4 vs IPv6
    what is inet6
    should I disable IPv6
    what does :: mean in an address
    why do I have several IPv6 addresses
  answer: |
    IPv6 replaces IPv4, whose addresses have run out, and most machines use both. There is rarely a reason to turn
    it off, but make sure that your firewall covers it.
  sides: |
    IPv4 (`inet`) :: 32 bits, such as `192.0.2.7`.
    IPv6 (`inet6`) :: 128 bits, such as `2001:db8::7`, where `::` stands for a run of zeros. An interface usually has several: link-local, global and temporary.
  related: subnets, ip

- id: mac-address
  title: What is a MAC address?
  asks: |
    MAC address vs IP address
    what is ARP
    what is link/ether
    what is a hardware address
    can websites see my MAC address
  answer: |
    It is the hardware address of a network interface, six pairs of hex digits that `ip link` shows after
    `link/ether`. It is used only within the local network, whereas an IP address is routed beyond it. ARP finds the
    MAC address that belongs to a local IP address, and `ip neigh` shows the results.
  related: ip

- id: interface-names
  title: Why is my interface called enp3s0 and not eth0?
  asks: |
    where did eth0 go
    what does wlp2s0 or ens33 mean
    what is a network interface
    what are docker0, virbr0 and veth
    what are predictable interface names
  answer: |
    An interface is a network connection, real or virtual. It is now named after its place in the machine, so that
    the name stays the same at every boot. Use yours wherever a guide says `eth0` or `wlan0`.
  sides: |
    `en...`, `wl...` :: Ethernet and Wi-Fi. `enp3s0` is on PCI bus 3, slot 0.
    `lo` :: Loopback.
    `docker0`, `virbr0`, `veth...` :: Made for containers and virtual machines.
    `tun0`, `wg0` :: A VPN.
  try: |
    # List the interfaces
    ip -brief link
  related: ip

- id: ip-or-ifconfig
  title: Why is ifconfig missing, and what replaced it?
  asks: |
    ip vs ifconfig
    ss vs netstat
    is ifconfig deprecated
    what is the Linux equivalent of ipconfig
    what is net-tools
  answer: |
    `ifconfig`, `netstat`, `route` and `arp` belong to the old net-tools package, which most distributions no longer
    install. `ip` and `ss` replace them and show more.
  sides: |
    `ifconfig`, or `ipconfig` on Windows :: `ip address`
    `route -n` :: `ip route`
    `netstat -tulpn` :: `ss -tulpn`
    `arp` :: `ip neigh`
  try: |
    # Show the addresses
    ip -brief address
  related: ip, ss, ifconfig, netstat

- id: network-managers
  title: Where is the network configured?
  asks: |
    netplan vs NetworkManager
    what is netplan
    why is /etc/network/interfaces empty or ignored
    what is systemd-networkd
    why does nmcli say unmanaged
  answer: |
    It depends on the distribution, and only one tool should manage each interface. "Unmanaged" in `nmcli` means
    that NetworkManager leaves it to another.
  sides: |
    NetworkManager :: Desktops and Red Hat. Use `nmcli` or `nmtui`.
    Netplan :: Ubuntu. Its YAML files in `/etc/netplan` configure NetworkManager or systemd-networkd.
    ifupdown :: Debian servers, in `/etc/network/interfaces`.
    systemd-networkd :: Files in `/etc/systemd/network`.
  related: nmcli, /etc/network/interfaces, ip

- id: firewalls
  title: What is the difference between ufw, firewalld, iptables and nftables?
  asks: |
    ufw vs iptables
    iptables vs nftables
    what is a firewall
    do I need a firewall on Linux
    can enabling ufw lock me out of ssh
  answer: |
    A firewall decides which packets may pass, and all four tools configure the same one, netfilter in the kernel.
    Use only one of them. Any server or travelling laptop should have it on; over SSH, allow port 22 before you
    enable it.
  sides: |
    `ufw` :: Ubuntu's simple front end.
    `firewalld` :: Red Hat's front end, with zones.
    `iptables` :: The classic low-level tool.
    `nft` :: Its successor, nftables.
  related: ufw, iptables, nft

- id: firewall-chains
  title: What are the INPUT, OUTPUT and FORWARD chains?
  asks: |
    how do iptables chains work
    does the order of firewall rules matter
    iptables -A vs -I
    what is a default policy
    why is my deny rule ignored
  answer: |
    INPUT sees packets for this machine, OUTPUT those from it, and FORWARD those that it routes for others, such as
    containers. Rules are tried from the top, and the first that accepts or drops a packet decides; if none does,
    the chain's policy applies. `-A` adds a rule at the end and `-I` at the top, so a rule added after a broader one
    has no effect.
  related: iptables, nft, ufw

- id: ping-no-answer
  title: Does no answer to ping mean that a host is down?
  asks: |
    website works but ping fails
    why does traceroute show stars
    ping works but ssh doesn't
    can I ping a port
    why does ping never stop on Linux
    why can I not ping my VM
  answer: |
    No. Many firewalls and routers ignore ping's ICMP packets, which is also why `traceroute` shows `* * *` for some
    hops. And an answer proves only that the machine is up, not that a service runs. Ping has no ports, so test one
    with `nc -zv HOST PORT`. On Linux, ping runs until Ctrl+C unless you give `-c 4`.
  related: ping, traceroute, nc

- id: latency
  title: What do time, ttl and packet loss mean in ping?
  asks: |
    what is a good ping time
    latency vs bandwidth
    what is ttl=64
    what is packet loss
    what is MTU
  answer: |
    `time` is the latency, the delay there and back: a few milliseconds at home, and 10 to 100 across the internet.
    Bandwidth, the amount per second, is a separate matter. `ttl` is a counter that each router lowers by one.
    Packet loss is the share that got no answer, and should be 0. The MTU is the largest packet that a link carries,
    usually 1500 bytes.
  related: ping, tracepath

- id: curl-or-wget
  title: What is the difference between curl and wget?
  asks: |
    curl vs wget
    should I use wget or curl to download
    why does curl print the file instead of saving it
    why did curl download an empty or HTML file
    curl -o vs -O
  answer: |
    Both fetch URLs. If you get a web page in place of your file, the URL was that of a page about the file, or of a
    redirect.
  sides: |
    `wget` :: Saves to a file, follows redirects, and can mirror a whole site.
    `curl` :: Prints to the screen, and suits APIs. Add `-L` to follow redirects, and `-O` to save under the remote name or `-o NAME` under your own.
  related: curl, wget

- id: http-status
  title: What do HTTP status codes such as 403, 404 and 502 mean?
  asks: |
    what is a 502 bad gateway
    401 vs 403
    what does a 301 redirect mean
    4xx vs 5xx
    what does status 500 or 503 mean
  answer: |
    The first digit gives the kind: 2 is success, 3 a redirect, 4 a fault in the request and 5 a fault in the
    server. The server's error log has the reason.
  sides: |
    301, 302 :: Moved, for good or for now.
    401, 403 :: You must log in; you are not allowed, often because of file permissions.
    404 :: There is no such path.
    500, 503 :: The application failed; it is unavailable.
    502, 504 :: The proxy got no valid answer from the application behind it, or none in time.
  related: curl

- id: tls
  title: What are TLS and certificates?
  asks: |
    SSL vs TLS
    http vs https
    what is a self-signed certificate
    is curl -k safe
    what are .pem, .crt and .key files
    what is a certificate authority
  answer: |
    TLS, formerly SSL, encrypts a connection; HTTPS is HTTP over it. The server's certificate, signed by an
    authority such as Let's Encrypt, proves its name. A self-signed one encrypts but proves nothing, and `curl -k`
    skips the check, so anyone between could pose as the server. A `.crt` file is the public certificate, `.key` is
    the secret key, and `.pem` is a text format for either.
  related: openssl, curl

- id: reverse-proxy
  title: What is a reverse proxy?
  asks: |
    why put nginx in front of my app
    proxy vs reverse proxy
    nginx vs apache
    what is a web server
    sites-available vs sites-enabled
  answer: |
    It is a web server, such as nginx or Apache, that takes requests on ports 80 and 443 and passes them to your
    applications. It handles HTTPS, and lets several sites share one address. An ordinary proxy works for the
    clients instead. On Debian, a site's settings go in `sites-available`, and count only when linked into
    `sites-enabled`.
  related: curl, ports

- id: hostname-or-fqdn
  title: What is the difference between a host name and an FQDN?
  asks: |
    what is a fully qualified domain name
    hostname vs domain name
    /etc/hostname vs /etc/hosts
    what does .local mean after a host name
    why can't I reach my machine by its name
  answer: |
    The host name is the machine's own short name, such as `web1`, kept in `/etc/hostname`. The fully qualified
    domain name (FQDN) adds the domain: `web1.example.org`. Other machines know neither unless it is in DNS or their
    `/etc/hosts`. Names that end in `.local` are announced on the local network by mDNS (Avahi).
  related: hostname, /etc/hosts, hostnamectl

- id: osi-layers
  title: What are the network layers?
  asks: |
    what is the OSI model
    what is TCP/IP
    layer 2 vs layer 3
    what is layer 7
    what is a packet
  answer: |
    Data travels in small packets, and each layer wraps the one above it. The OSI model counts seven, and TCP/IP,
    which the internet uses, merges 5 to 7. Look for a fault from the bottom up.
  sides: |
    1, 2 :: The cable or radio, and MAC addresses: `ip link`.
    3 :: IP addresses and routing: `ip route`, `ping`.
    4 :: TCP and UDP ports: `ss`, `nc`.
    7 :: Applications, such as HTTP and DNS: `curl`, `dig`.
  related: ip, ports

- id: vm-networking
  title: What is the difference between NAT and bridged networking for a virtual machine?
  asks: |
    NAT vs bridged adapter
    why can't I ssh into my VirtualBox VM
    why is my VM's IP 10.0.2.15
    what is host-only networking
    what is a network bridge
  answer: |
    They decide who can reach the virtual machine. `10.0.2.15` is the address that VirtualBox and QEMU give behind
    their NAT.
  sides: |
    NAT :: The guest can reach out, but others cannot reach it without port forwarding.
    Bridged :: The guest joins your real network through a virtual switch, and gets its own address.
    Host-only :: The guest and the host see each other, with no internet.
  related: virtualization, ip

- id: vpn
  title: What is a VPN?
  asks: |
    VPN vs proxy
    WireGuard vs OpenVPN
    why does my local network or DNS break when the VPN is on
    what is split tunnelling
    what is Tailscale
    how does a VPN work
    what does a VPN do
  answer: |
    A VPN is an encrypted tunnel that joins your machine to another network, through an interface such as `wg0` or
    `tun0`; a proxy carries only the programs that you point at it. WireGuard is newer and simpler than OpenVPN, and
    Tailscale builds on it. A VPN changes your routes and often your DNS, which can hide local machines. A split
    tunnel sends only some networks through it.
  related: ip, /etc/resolv.conf
