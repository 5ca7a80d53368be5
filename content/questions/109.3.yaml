objective: "109.3"
questions:
  - id: ip-show-addresses
    level: 1
    prompt: Which command shows the IP addresses assigned to this machine's interfaces?
    right: ip addr show
    wrong:
      - choice: ip link show
        why: That shows each interface's state and hardware address, but no IP addresses.
      - choice: ip neigh show
        why: That lists other machines seen on the local network.
      - choice: ip rule show
        why: That lists the rules that choose a routing table.
      - choice: ip maddr show
        why: That lists the multicast groups that each interface has joined.
    explanation: "`ip` is organised by object: `link` for interfaces, `addr` for their addresses and `route` for routes. `ip -br a` gives one line for each interface."
    proof:
      kind: works
      check: grep -q 'inet 127.0.0.1/8' <<< "$output"

  - id: ip-link-bring-up
    type: fill
    level: 1
    prompt: "`eth1` is administratively down. Which `ip` object fills the blank to switch it on?"
    code: ip ___ set eth1 up
    right:
      - link
      - l
      - li
      - lin
    wrong:
      - choice: addr
        why: "`ip addr` adds and removes addresses. It has no `set`."
    explanation: "`ip link` deals with the interface itself: its state, MTU and hardware address. The older equivalent is `ifconfig eth1 up`."
    proof:
      kind: manual
      page: ip(8)
      says:
        link: network device

  - id: ip-add-second-address
    level: 2
    prompt: "`eth0` has the address 192.0.2.10/24. Which command gives it 198.51.100.10/24 as well?"
    right: ip addr add 198.51.100.10/24 dev eth0
    wrong:
      - choice: ifconfig eth0 198.51.100.10/24
        why: That replaces the present address. `ifconfig` needs an alias such as `eth0:1` for a second one.
      - choice: ip route add 198.51.100.10/24 dev eth0
        why: Routes say where to send packets. They give the interface no address.
      - choice: ip link set eth0 address 198.51.100.10/24
        why: For `ip link`, `address` means the hardware address.
    explanation: An interface can hold many addresses, and `ip addr add` adds one more. It lasts until it is deleted or the machine reboots.
    proof:
      kind: manual
      page: ip-address(8)
      says:
        add: add new protocol address

  - id: ip-route-gateway-keyword
    type: fill
    level: 2
    prompt: Which word completes this command to make 192.0.2.1 the default gateway?
    code: ip route add default ___ 192.0.2.1
    right: via
    wrong:
      - choice: gw
        why: "`gw` is the older `route` command's word."
    explanation: "`via` names the next router, which must be on a network that the machine reaches directly. `dev` names the outgoing interface."
    proof:
      kind: manual
      page: ip-route(8)
      says:
        via: address of the nexthop router

  - id: route-legacy-default-gateway
    level: 2
    prompt: Which command sets the default gateway with the older net-tools program?
    right: route add default gw 192.0.2.1
    wrong:
      - choice: route add default via 192.0.2.1
        why: "`via` belongs to `ip route`."
      - choice: netstat -r add default 192.0.2.1
        why: "`netstat -r` only displays the table."
      - choice: ifconfig eth0 gateway 192.0.2.1
        why: "`ifconfig` configures interfaces, and has no gateway setting."
    explanation: "`route` marks the next hop with `gw`, where `ip route` uses `via`. Neither saves the route for the next boot."
    proof:
      kind: manual
      page: route(8)
      says:
        gw: route packets via a gateway

  - id: route-longest-prefix-chosen
    level: 3
    prompt: This is the output of `ip route`. Which router gets a packet for 198.51.100.200?
    listing: |-
      default via 192.0.2.1 dev eth0 metric 10
      192.0.2.0/24 dev eth0 scope link
      198.51.100.0/24 via 192.0.2.2 dev eth0 metric 20
      198.51.100.0/25 via 192.0.2.3 dev eth0 metric 30
      198.51.100.128/25 via 192.0.2.4 dev eth0 metric 40
    right: 192.0.2.4
    wrong:
      - choice: 192.0.2.1
        why: The default route is used only when nothing more specific matches, whatever its metric.
      - choice: 192.0.2.2
        why: The /24 matches, but so does a longer prefix.
      - choice: 192.0.2.3
        why: That /25 covers only .0 to .127.
    explanation: The matching route with the longest prefix wins. Metrics only decide between routes with the same prefix. `ip route get ADDRESS` shows the kernel's choice.
    proof: none

  - id: ping-unreachable-without-default-route
    level: 2
    prompt: "Machines on the local network answer, but `ping 203.0.113.9` fails at once with `connect: Network is unreachable`. This is all that `ip route` prints. What is wrong?"
    listing: 192.0.2.0/24 dev eth0 proto kernel scope link src 192.0.2.10
    choices: prose
    right: No default gateway is configured.
    wrong:
      - choice: No DNS server is configured.
        why: A numeric address needs no name look-up.
      - choice: The remote host drops ICMP.
        why: Then packets would be sent, and `ping` would wait for replies in vain.
      - choice: The interface `eth0` is down.
        why: Local machines answer, so it is up.
    explanation: The kernel gives this error when no route matches the destination, before anything is sent. Add a gateway with `ip route add default via ADDRESS`.
    proof: none

  - id: route-flag-for-gateway
    level: 2
    prompt: In this line from `route -n`, what does the flag `G` mean?
    listing: |-
      Destination   Gateway    Genmask        Flags Metric Ref Use Iface
      198.51.100.0  192.0.2.1  255.255.255.0  UG    0      0   0   eth0
    choices: prose
    right: Packets for this network go through a router.
    wrong:
      - choice: This is the machine's global default route.
        why: The default route has the destination and mask 0.0.0.0.
      - choice: This machine is the gateway for that network.
        why: The gateway is the other machine, 192.0.2.1.
      - choice: The gateway has answered and is known to be good.
        why: The flags do not say whether the router is alive.
    explanation: "`U` means that the route is up, `G` that it uses a gateway, and `H` that it leads to a single host. A directly attached network has no `G`."
    proof:
      kind: manual
      page: route(8)
      says:
        Flags: use gateway

  - id: routing-table-with-net-tools
    type: multiple
    level: 1
    prompt: Which commands display the kernel's IPv4 routing table, as `ip route` does?
    right:
      - netstat -rn
      - route -n
    wrong:
      - choice: ss -r
        why: "`ss` lists sockets, and its `-r` resolves host names."
      - choice: ifconfig -a
        why: That lists interfaces, with no routes.
    explanation: "`ip route` is the current tool, and `route` and `netstat -r` come from net-tools. With the older two, `-n` avoids slow name look-ups when the network is broken."
    proof:
      kind: works
      check: grep -q 'Kernel IP routing table' <<< "$output"

  - id: ifconfig-include-down-interfaces
    type: fill
    level: 1
    prompt: Plain `ifconfig` does not list a new network card, because the card is down. Which option lists every interface?
    right: -a
    explanation: Without arguments, `ifconfig` shows only active interfaces. `ifconfig -a` shows them all, as `ip link` always does.
    proof:
      kind: manual
      page: ifconfig(8)
      says:
        -a: even if down

  - id: ss-listening-tcp-with-process
    level: 2
    prompt: Which command lists listening TCP sockets by port number, with the process that owns each?
    right: ss -tlnp
    wrong:
      - choice: ss -ulnp
        why: "`-u` selects UDP."
      - choice: ss -tnp
        why: Without `-l` or `-a`, listening sockets are left out.
      - choice: ss -tlne
        why: "`-e` adds details such as the user ID and inode, but not the process."
    explanation: The letters are `t` for TCP, `l` for listening, `n` for numbers and `p` for processes. Only root sees the processes of other users.
    proof:
      kind: works
      setup: |-
        nc -l 127.0.0.1 8080 >/dev/null &
        until ss -tln | grep -q :8080; do sleep 0.05; done
      check: grep -q ':8080 .*"nc"' <<< "$output"

  - id: ss-bound-to-loopback-only
    level: 2
    prompt: A web application answers on the server at 127.0.0.1:8080, but other machines get "Connection refused" on that port. `ss -tln` shows this. Why?
    listing: |-
      State  Recv-Q Send-Q Local Address:Port Peer Address:Port
      LISTEN 0      128        127.0.0.1:8080      0.0.0.0:*
    choices: prose
    right: The application listens on the loopback address alone.
    wrong:
      - choice: Its queue is full, with 128 connections waiting.
        why: For a listener, `Send-Q` is the queue's limit. `Recv-Q` shows that none is waiting.
      - choice: The peer address 0.0.0.0 matches no client.
        why: That is shown for any IPv4 listener, as it has no peer.
      - choice: Only an application run by root may offer port 8080 to the network.
        why: Only ports below 1024 are privileged.
    explanation: A socket bound to 127.0.0.1 accepts only connections to that address, which other machines cannot reach. Bind it to the machine's own address, or to 0.0.0.0 for all of them.
    proof:
      kind: claims
      setup: |-
        nc -lk 127.0.0.1 8080 >/dev/null &
        until ss -tln | grep -q :8080; do sleep 0.05; done
      tests:
        loopback address alone: nc -z 127.0.0.1 8080 && ! nc -z 127.0.0.2 8080
        matches no client: ss -tln | grep -qF '0.0.0.0:*' && ! nc -z 127.0.0.1 8080

  - id: netstat-ports-as-numbers
    type: fill
    level: 1
    prompt: "`netstat -lt` shows a listener's port as `postgresql`. Which option, added to it, shows the number 5432 instead?"
    code: netstat -lt ___
    right:
      - -n
      - --numeric
      - --numeric-ports
    wrong:
      - choice: -p
        why: "`-p` adds the owning program. It does not stand for port."
    explanation: "`netstat` turns ports into names from `/etc/services`, and addresses into host names. `-n` turns off both, and `ss` has the same option."
    proof:
      kind: works
      setup: |-
        nc -l 127.0.0.1 5432 >/dev/null &
        until ss -tln | grep -q :5432; do sleep 0.05; done
      check: grep -q ':5432 ' <<< "$output"

  - id: ss-udp-listener-hidden
    level: 3
    prompt: A daemon waits for datagrams on an unconnected UDP socket, port 5140. Which command shows that socket?
    right: ss -uan
    wrong:
      - choice: ss -un
        why: By default only connected sockets are listed.
      - choice: ss -tan
        why: "`-t` selects TCP alone."
      - choice: ss -un state established
        why: A UDP socket counts as established only once it is connected to a peer.
    explanation: A waiting UDP socket is in the state `UNCONN`, which `ss` hides by default. Add `-l` or `-a` to see it.
    proof:
      kind: works
      setup: |-
        nc -ul 127.0.0.1 5140 >/dev/null &
        until ss -uln | grep -q :5140; do sleep 0.05; done
      check: grep -q ':5140 ' <<< "$output"

  - id: ping-stop-after-count
    type: fill
    level: 1
    prompt: Which option makes this send exactly two echo requests and then stop?
    code: ping ___ 2 127.0.0.1
    right: -c
    wrong:
      - choice: -n
        why: That is the count on Windows. On Linux, `-n` turns off name look-ups.
    explanation: On Linux, `ping` runs until you interrupt it. `-c` gives a count, which makes it usable in scripts.
    proof:
      kind: manual
      page: ping(8)
      says:
        -c: Stop after sending count

  - id: ping-ipv6-loopback
    type: multiple
    level: 2
    prompt: On Debian 12, which commands get an echo reply over IPv6 from the machine itself?
    right:
      - ping6 -c 1 ::1
      - ping -6 -c 1 ::1
    wrong:
      - choice: ping6 -c 1 127.0.0.1
        why: That is an IPv4 address, which `ping6` refuses.
      - choice: ping -4 -c 1 ::1
        why: "`-4` forces IPv4, so the IPv6 address is refused."
    explanation: The IPv6 loopback address is `::1`. Today's `ping` handles both families, and `ping6` is the same program acting as `ping -6`.
    proof:
      kind: works
      check: grep -q 'bytes from ::1' <<< "$output"

  - id: ping6-link-local-needs-interface
    level: 3
    prompt: A machine has several interfaces, and its router on `eth1` has the link-local address `fe80::1`. Which command is sure to ping that router?
    right: ping6 fe80::1%eth1
    wrong:
      - choice: ping6 fe80::1/64
        why: A prefix length is no part of a destination, and would not pick an interface.
      - choice: ping6 -i eth1 fe80::1
        why: Lower-case `-i` is the interval. The interface option is `-I`.
      - choice: ping6 eth1@fe80::1
        why: "`@` is how `ssh` names a user. An interface follows the address, after `%`."
    explanation: Every IPv6 interface is on `fe80::/64`, so such an address does not say which link is meant. Add `%` and the interface's name, or use `-I`.
    proof:
      kind: manual
      page: ping(8)
      says:
        link-local: link specification (by the %-notation

  - id: traceroute-how-hops-are-found
    level: 2
    prompt: How does `traceroute` find the routers between you and a destination?
    choices: prose
    right: It sends probes with a rising TTL, and notes who reports each one expired.
    wrong:
      - choice: It asks each router in turn for its routing table, and follows the entries.
        why: Routers do not hand out their tables, and `traceroute` never asks.
      - choice: It sends one probe, to which each router adds its own address on the way.
        why: That is the record-route option of `ping -R`, limited to nine addresses.
      - choice: It reads the whole path from the local kernel's routing table.
        why: The local table knows only the next hop.
    explanation: Each router lowers a packet's time to live by one, and at zero it drops the packet and sends back an ICMP "time exceeded". A TTL of 1 reveals the first router, 2 the second, and so on.
    proof:
      kind: manual
      page: traceroute(1)
      says:
        traceroute: time to live (TTL) field

  - id: traceroute-silent-middle-hop
    level: 3
    prompt: What can you conclude about hop 2 from this output of `traceroute -n 203.0.113.9`?
    listing: |-
      1  192.0.2.1     0.4 ms  0.4 ms  0.3 ms
      2  * * *
      3  198.51.100.7  8.1 ms  8.0 ms  8.2 ms
      4  203.0.113.9   9.0 ms  9.1 ms  8.9 ms
    choices: prose
    right: It forwards packets, but no replies of its own arrived in time.
    wrong:
      - choice: It is down, so the probes were sent another way.
        why: The probes for later hops still pass through a second router.
      - choice: It has no name in DNS, so it cannot be shown.
        why: A router without a name is shown by address, and `-n` asks for no names.
      - choice: It drops all the traffic for this destination.
        why: Then hops 3 and 4 could not have answered.
    explanation: A star is a probe that got no answer in time. Many routers limit or filter such answers, so stars matter only when they go on to the end of the trace.
    proof:
      kind: manual
      page: traceroute(1)
      says:
        "*": no response within a certain timeout

  - id: traceroute6-equivalent
    level: 1
    prompt: Which command does the same as `traceroute6 www.example.org`?
    right: traceroute -6 www.example.org
    wrong:
      - choice: traceroute -m 6 www.example.org
        why: "`-m` sets the greatest number of hops."
      - choice: traceroute -I www.example.org
        why: "`-I` probes with ICMP echo requests, and does not choose the IP version."
      - choice: traceroute -q 6 www.example.org
        why: "`-q` sets the number of probes for each hop."
    explanation: "`-4` and `-6` force an address family. That helps when a name has both kinds of address and only one of the paths is broken."
    proof:
      kind: manual
      page: traceroute(1)
      says:
        "-6": force IPv4 or IPv6

  - id: tracepath-reports-path-mtu
    level: 2
    prompt: Downloads stall over a tunnel, so you run `tracepath` (on older systems, `tracepath6` for IPv6). Its last line is below. What does 1420 mean?
    listing: "Resume: pmtu 1420 hops 5 back 5"
    choices: prose
    right: The largest packet that fits the whole path, in bytes
    wrong:
      - choice: The time that the round trip took, in microseconds
        why: Times are shown beside each hop, in milliseconds.
      - choice: The speed of the slowest link, in kilobits a second
        why: "`tracepath` does not measure bandwidth."
      - choice: The UDP port on which the destination finally answered
        why: The summary does not show ports.
    explanation: "`tracepath` lists the hops and discovers the path MTU, the smallest MTU of any link on the way. It needs no special privileges."
    proof:
      kind: manual
      page: tracepath(8)
      says:
        tracepath: discovering MTU along this path

  - id: netcat-test-port-without-data
    level: 2
    prompt: Using OpenBSD `netcat`, which command tests whether TCP port 8080 accepts connections, and then exits without sending data?
    right: nc -z 127.0.0.1 8080
    wrong:
      - choice: nc -l 127.0.0.1 8080
        why: "`-l` listens on the port instead of connecting to it."
      - choice: nc -uz 127.0.0.1 8080
        why: "`-u` tries the UDP port, which says nothing about TCP."
      - choice: nc -z 127.0.0.1:8080
        why: The host and the port must be separate arguments.
    explanation: "`-z` connects and hangs up at once, and the exit status gives the result. Add `-v` for a message, and `-w` for a time limit."
    proof:
      kind: works
      setup: |-
        nc -lknv 127.0.0.1 8080 > log 2>&1 &
        until ss -tln | grep -q :8080; do sleep 0.05; done
      run: timeout 2 ___
      check: "[ \"$status\" = 0 ] && until grep -q 'Connection received' log; do (( ++tries < 10 )) || break; sleep 0.1; done && grep -q 'Connection received' log"

  - id: netcat-receive-a-file
    type: fill
    level: 2
    prompt: With OpenBSD `netcat`, which option makes this wait for a connection on port 9000, and save what arrives?
    code: nc ___ 9000 > received.txt
    right:
      - -l
      - -lp
    wrong:
      - choice: -p
        why: Alone, `-p` only sets the source port of an outgoing connection.
    explanation: "`-l` makes `nc` the listening end, and the sender runs `nc HOST 9000 < file`. Nothing is encrypted or authenticated."
    proof:
      kind: works
      setup: ( until echo hello | nc -N 127.0.0.1 9000; do sleep 0.05; done ) >/dev/null 2>&1 &
      check: grep -qx hello received.txt

  - id: hostname-all-addresses-option
    level: 3
    prompt: Which Linux command prints the addresses of all the machine's interfaces, other than loopback and IPv6 link-local ones, without relying on name resolution?
    right: hostname -I
    wrong:
      - choice: hostname -i
        why: That looks the host name up, and often gives only 127.0.1.1 from `/etc/hosts`.
      - choice: hostname -a
        why: That prints the host's aliases.
      - choice: hostname -f
        why: That prints the fully qualified name.
    explanation: Capital `-I` asks the interfaces, and lower-case `-i` asks the resolver. The two disagree whenever `/etc/hosts` or DNS does not match the real addresses.
    proof:
      kind: manual
      page: hostname(1)
      says:
        -I: does not depend on name resolution
