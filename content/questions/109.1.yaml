objective: "109.1"
questions:
  - id: subnet-26-usable-hosts
    type: fill
    level: 1
    prompt: How many addresses can be given to hosts in the IPv4 network `192.168.4.0/26`? Give the number.
    right: "62"
    wrong:
      - choice: "64"
        why: That counts the network and broadcast addresses too.
    explanation: A `/26` leaves 6 bits for the host, which makes 64 addresses. The first names the network and the last is its broadcast address.
    proof:
      kind: works
      run: python3 -c 'import ipaddress as i; print(len(list(i.ip_network("192.168.4.0/26").hosts())) == ___)'
      output: "True"

  - id: subnet-27-dotted-mask
    type: fill
    level: 2
    prompt: Write the prefix length `/27` as a dotted IPv4 netmask.
    right: 255.255.255.224
    wrong:
      - choice: 255.255.255.240
        why: That has 28 bits set.
    explanation: "Three bytes account for 24 bits. The other three are the top bits of the last byte: 128 + 64 + 32 = 224."
    proof:
      kind: works
      run: python3 -c 'import ipaddress as i; print(i.ip_network("10.0.0.0/___").prefixlen)'
      output: "27"

  - id: subnet-network-of-host
    level: 2
    prompt: A host has the address `172.16.37.200/20`. What is its network address?
    right: 172.16.32.0
    wrong:
      - choice: 172.16.37.0
        why: That would be right for a `/24`.
      - choice: 172.16.0.0
        why: That would be right for a `/16`.
      - choice: 172.16.36.0
        why: That would be right for a `/22`.
    explanation: A `/20` is the mask 255.255.240.0, so networks start at multiples of 16 in the third byte. 37 lies in the block from 32 to 47.
    proof:
      kind: works
      run: python3 -c 'import ipaddress as i; print(str(i.ip_interface("172.16.37.200/20").network[0]) == "___")'
      output: "True"

  - id: subnet-broadcast-of-host
    type: fill
    level: 2
    prompt: What is the broadcast address of the network that `10.1.1.70/28` is in?
    right: 10.1.1.79
    wrong:
      - choice: 10.1.1.255
        why: That would be right for a `/24`.
      - choice: 10.1.1.80
        why: That is the start of the next network.
    explanation: A `/28` has blocks of 16 addresses, and 70 is in the one from 64 to 79. The broadcast address is the last of the block, with all host bits set.
    proof:
      kind: works
      run: python3 -c 'import ipaddress as i; print(str(i.ip_interface("10.1.1.70/28").network.broadcast_address) == "___")'
      output: "True"

  - id: subnet-gateway-on-link
    level: 2
    prompt: A host is `192.168.1.130/25`. Which address could be its default gateway, on the same subnet?
    right: 192.168.1.254
    wrong:
      - choice: 192.168.1.1
        why: That is in the lower half, `192.168.1.0/25`.
      - choice: 192.168.1.128
        why: That is the address of the network itself.
      - choice: 192.168.1.255
        why: That is the broadcast address.
    explanation: A gateway must be a host that can be reached directly. This subnet runs from .128 to .255, so its hosts are .129 to .254.
    proof:
      kind: works
      run: python3 -c 'import ipaddress as i; print(i.ip_address("___") in i.ip_interface("192.168.1.130/25").network.hosts())'
      output: "True"

  - id: private-ipv4-ranges
    type: multiple
    level: 2
    prompt: Which of these addresses lie in the ranges set aside for private IPv4 networks?
    right:
      - 172.30.5.9
      - 10.200.0.1
    wrong:
      - choice: 172.32.0.9
        why: The private block ends at 172.31.255.255.
      - choice: 192.169.1.1
        why: Only addresses that begin with 192.168 are in that block.
    explanation: The private ranges are `10.0.0.0/8`, `172.16.0.0/12` and `192.168.0.0/16`. They are not routed on the internet, so such hosts usually reach it through NAT.
    proof:
      kind: works
      run: python3 -c 'import ipaddress as i; print(i.ip_address("___").is_private)'
      output: "True"

  - id: subnet-smallest-that-fits
    level: 3
    prompt: Which is the smallest IPv4 network that has room for 511 hosts?
    right: /22
    wrong:
      - choice: /23
        why: It has 512 addresses, but only 510 are for hosts.
      - choice: /24
        why: That has room for 254 hosts.
      - choice: /21
        why: It has room for 2,046 hosts, but a smaller one will do.
    explanation: "With n host bits there is room for 2 to the power n, less two, hosts. Nine bits give 510, one too few, so you need ten: 32 - 10 = 22."
    proof:
      kind: works
      run: python3 -c 'import ipaddress as i; n=i.ip_network("10.0.0.0___"); print(len(list(n.hosts())) >= 511 > len(list(next(n.subnets()).hosts())))'
      output: "True"

  - id: subnet-split-count
    level: 2
    prompt: You divide `10.8.0.0/22` into networks with the mask `255.255.255.192`. How many do you get?
    right: "16"
    wrong:
      - choice: "4"
        why: That is how many there are in one `/24`, and a `/22` holds four of those.
      - choice: "64"
        why: That is the number of addresses in each.
      - choice: "14"
        why: Two addresses are lost in each network, but no networks are lost.
    explanation: The mask is a `/26`, four bits longer than `/22`. Each added bit doubles the number of networks, and halves their size.
    proof:
      kind: works
      run: python3 -c 'import ipaddress as i; p=i.ip_network("10.8.0.0/255.255.255.192").prefixlen; print(len(list(i.ip_network("10.8.0.0/22").subnets(new_prefix=p))) == ___)'
      output: "True"

  - id: ipv4-link-local-means-no-dhcp
    level: 2
    prompt: A laptop got no answer from DHCP, and gave itself a link-local IPv4 address. Which could it be?
    right: 169.254.18.7
    wrong:
      - choice: 127.0.18.7
        why: All of `127.0.0.0/8` is loopback, and never leaves the machine.
      - choice: 192.168.0.254
        why: That is a private address, such as a DHCP server hands out.
      - choice: 224.0.0.251
        why: That is a multicast group, not a host's own address.
    explanation: Addresses in `169.254.0.0/16` are self-assigned, and routers do not forward them. Finding one on an interface usually means that DHCP failed.
    proof:
      kind: works
      run: python3 -c 'import ipaddress as i; print(i.ip_address("___").is_link_local)'
      output: "True"

  - id: ipv6-shorten-address
    level: 3
    prompt: Which is a valid way to write `2001:0db8:0000:0000:00a0:0000:0000:0100`?
    right: 2001:db8::a0:0:0:100
    wrong:
      - choice: 2001:db8::a0::100
        why: "`::` may appear only once, or the length of each gap would be unknown."
      - choice: 2001:db8::a:0:0:1
        why: Only the leading zeros of a group may be dropped.
      - choice: 2001:db8:0:0:a0:0:100
        why: That has only seven groups, and no `::` to stand for the rest.
    explanation: Drop the leading zeros of any group, and replace one run of all-zero groups with `::`. A reader restores it by filling the gap up to eight groups.
    proof:
      kind: works
      run: python3 -c 'import ipaddress as i; print(i.ip_address("___").exploded)'
      output: 2001:0db8:0000:0000:00a0:0000:0000:0100

  - id: ipv6-loopback-short
    type: fill
    level: 1
    prompt: What is the IPv6 counterpart of `127.0.0.1`? Give its shortest form.
    right:
      - ::1
      - ::1/128
    explanation: The IPv6 loopback address is 127 zero bits followed by a one. It is a single address, where IPv4 sets aside the whole of `127.0.0.0/8`.
    proof:
      kind: works
      run: python3 -c 'import ipaddress as i; print(i.ip_interface("___").is_loopback)'
      output: "True"

  - id: ipv6-link-local-prefix
    level: 2
    prompt: Which of these is a link-local IPv6 unicast address, of the kind that an interface gives itself even with no router?
    right: fe80::5054:ff:fe12:3456
    wrong:
      - choice: fd00::5054:ff:fe12:3456
        why: That is a unique local address, which can be routed within a site.
      - choice: ff02::1:ff12:3456
        why: Addresses that begin with `ff` are multicast.
      - choice: 2001:db8::5054:ff:fe12:3456
        why: That has the form of a global address, from the block kept for documentation.
    explanation: Link-local addresses are in `fe80::/10`, and are valid on one link only. As every interface has the same prefix, you often have to name the interface too, as in `fe80::1%eth0`.
    proof:
      kind: works
      run: python3 -c 'import ipaddress as i; print(i.ip_address("___").is_link_local)'
      output: "True"

  - id: ipv6-address-bits
    level: 1
    prompt: How many bits long is an IPv6 address?
    right: "128"
    wrong:
      - choice: "64"
        why: That is the usual length of the network prefix, half of the address.
      - choice: "48"
        why: That is the length of an Ethernet MAC address.
      - choice: "32"
        why: That is the length of an IPv4 address.
    explanation: An IPv6 address is written as eight groups of 16 bits, in hexadecimal. On most networks the first 64 bits name the subnet, and the rest the interface.
    proof:
      kind: works
      run: python3 -c 'import ipaddress as i; print(i.IPv6Address(1).max_prefixlen == ___)'
      output: "True"

  - id: ipv6-no-broadcast-or-arp
    type: multiple
    level: 3
    prompt: Which two things that IPv4 uses on an Ethernet network does IPv6 do without?
    choices: prose
    right:
      - Broadcast addresses
      - ARP
    wrong:
      - choice: Multicast addresses
        why: IPv6 depends on multicast, which takes the place of broadcast.
      - choice: Port numbers
        why: Ports belong to TCP and UDP, which work the same over IPv6.
    explanation: IPv6 finds a neighbour's MAC address with Neighbour Discovery, which sends ICMPv6 messages to multicast groups. Blocking all ICMPv6 therefore breaks the network.
    proof: none

  - id: services-file-maps-ports
    type: fill
    level: 1
    prompt: Which file lets programs translate a name such as `ssh` into a port number and protocol? Give the full path.
    right: /etc/services
    wrong:
      - choice: /etc/protocols
        why: That numbers the protocols carried by IP, such as 6 for TCP.
    explanation: "`/etc/services` is a table of names for ports, which tools such as `ss` use in their output. Editing it neither opens a port nor starts a service."
    proof:
      kind: works
      run: grep -cE '^ssh\s+22/tcp' ___
      output: "1"

  - id: ports-mail-over-tls
    type: multiple
    level: 2
    prompt: A mail server is to offer IMAP and POP3, each only on its dedicated TLS port. Which TCP ports must be open?
    right:
      - "993"
      - "995"
    wrong:
      - choice: "143"
        why: That is IMAP's plain port, where TLS starts only on request.
      - choice: "110"
        why: That is POP3's plain port.
      - choice: "465"
        why: That is for submitting mail by SMTP over TLS.
    explanation: IMAPS is 993 and POP3S is 995. Their plain counterparts are 143 and 110.
    proof:
      kind: works
      run: getent services ___/tcp | grep -cE '^(imaps|pop3s) '
      output: "1"

  - id: udp-port-514-service
    level: 1
    prompt: A firewall's log shows many servers sending UDP packets to port 514 of one host. Which service is that?
    right: syslog
    wrong:
      - choice: snmp
        why: SNMP uses port 161, and 162 for traps.
      - choice: ntp
        why: NTP uses UDP port 123.
      - choice: domain
        why: DNS uses port 53.
    explanation: Syslog daemons forward messages to a central log host on UDP port 514. Nothing confirms that they arrive, and they are not encrypted.
    proof:
      kind: works
      run: getent services ___/udp | grep -c ' 514/udp'
      output: "1"

  - id: port-ldap-over-tls
    level: 2
    prompt: A directory server answers plain LDAP on TCP port 389. Which is the standard port for LDAPS?
    right: "636"
    wrong:
      - choice: "443"
        why: That is HTTPS.
      - choice: "139"
        why: That is the NetBIOS session service, used for Windows file sharing.
      - choice: "465"
        why: That is SMTP over TLS.
    explanation: LDAPS starts TLS as soon as it connects, on port 636. A client can also stay on 389 and upgrade the connection with StartTLS.
    proof:
      kind: works
      run: getent services ___/tcp | grep -c '^ldaps '
      output: "1"

  - id: port-snmp-trap
    type: fill
    level: 3
    prompt: A monitor polls switches by SNMP. On which UDP port must the monitor itself listen, by default, for the traps that they send unasked? Give the number.
    right: "162"
    wrong:
      - choice: "161"
        why: That is where the switches' agents listen for polls.
    explanation: SNMP uses two ports. Managers send requests to agents on 161, and agents send alerts, called traps, to the manager on 162.
    proof:
      kind: works
      run: getent services ___/udp | grep -c '^snmp-trap '
      output: "1"

  - id: port-23-is-telnet
    level: 1
    prompt: A scan finds TCP ports 21, 22, 23 and 25 open, each with its usual service. Which one is Telnet, the unencrypted remote login?
    right: "23"
    wrong:
      - choice: "21"
        why: That is FTP's control connection. Its active data connections come from port 20.
      - choice: "22"
        why: That is SSH, which encrypts the session.
      - choice: "25"
        why: That is SMTP, which carries mail between servers.
    explanation: Telnet listens on port 23, and sends everything, passwords included, as plain text. SSH on port 22 has replaced it.
    proof:
      kind: works
      run: getent services ___/tcp | grep -c '^telnet '
      output: "1"

  - id: dns-needs-udp-and-tcp
    level: 2
    prompt: A firewall lets DNS out on UDP port 53 only. Most lookups work, but those with very large answers fail. What else should it allow?
    choices: prose
    right: TCP port 53
    wrong:
      - choice: UDP port 514
        why: That is syslog.
      - choice: TCP port 80
        why: That is HTTP, which ordinary DNS does not fall back on.
      - choice: UDP port 67
        why: That is where DHCP servers listen.
    explanation: When an answer is too big for UDP, the server marks it as truncated, and the client asks again over TCP. Zone transfers use TCP port 53 too.
    proof: none

  - id: udp-makes-no-promises
    level: 1
    prompt: Which statement about UDP is true?
    choices: prose
    right: Datagrams may arrive out of order, or twice.
    wrong:
      - choice: Lost datagrams are sent again.
        why: TCP does that. Over UDP it is up to the application.
      - choice: A handshake comes before any data.
        why: UDP has no connection to set up.
      - choice: Datagrams carry no port numbers.
        why: UDP has source and destination ports, as TCP has.
    explanation: UDP adds little to IP but ports and a checksum. That makes it quick for short exchanges, while TCP provides a reliable, ordered stream.
    proof:
      kind: manual
      page: udp(7)
      says:
        UDP: Packets may be reordered or duplicated

  - id: ping-has-no-port
    level: 2
    prompt: A colleague asks which port to open so that a server answers `ping` over IPv4. What must the firewall allow?
    choices: prose
    right: ICMP echo messages, which have no port
    wrong:
      - choice: TCP port 7, for the echo service
        why: That old service sends back a stream of data, and `ping` does not use it.
      - choice: UDP ports from 33434 upwards
        why: Those are for the probes of `traceroute`.
      - choice: TCP port 1, the number given to ICMP
        why: 1 is ICMP's protocol number in the IP header, not a port.
    explanation: ICMP travels directly in IP, beside TCP and UDP, and has message types instead of ports. It also carries errors such as "destination unreachable".
    proof:
      kind: manual
      page: ping(8)
      says:
        ping: ICMP ECHO_REQUEST

  - id: ports-web-server
    type: multiple
    level: 1
    prompt: A site is to answer both `http://` and `https://` addresses that name no port. Which TCP ports must be open?
    right:
      - "80"
      - "443"
    wrong:
      - choice: "8080"
        why: That is a common alternative, but the address has to name it.
      - choice: "143"
        why: That is IMAP.
    explanation: "An address without a port implies the scheme's own: 80 for HTTP, and 443 for HTTPS. Many sites use port 80 only to redirect visitors to HTTPS."
    proof:
      kind: works
      run: getent services ___/tcp | grep -cE '^https? '
      output: "1"

  - id: privileged-ports-below-1024
    level: 3
    prompt: With the Linux kernel's default settings, which is the lowest port that a process with no special privileges can choose to listen on?
    right: "1024"
    wrong:
      - choice: "1023"
        why: That is the last of the privileged ports.
      - choice: "1000"
        why: That is the usual first user id, and has no bearing on ports.
      - choice: "32768"
        why: That is where the ports chosen automatically for outgoing connections begin.
    explanation: Binding a port below 1024 takes root or the capability `CAP_NET_BIND_SERVICE`. That is why a development web server uses a port such as 8080 instead of 80.
    proof:
      kind: manual
      page: ip(7)
      says:
        "1024": below 1024 are called privileged ports
