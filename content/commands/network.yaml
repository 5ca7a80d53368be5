- command: ip
  summary: Show or change network addresses, interfaces and routes
  needs: network
  examples: |
    # Show my IP addresses
    or: what is this machine's IPv4 or IPv6 address; network configuration
    needs: nothing
    ip addr show

    # List the network interfaces with their state and MAC address
    or: is the link up; names of network cards
    needs: nothing
    ip -br link

    # Show the routing table
    or: what is my default gateway or router
    ip route

    # Bring a network interface up
    or: enable a network card
    sudo ip link set eth0 up

    # Add an IP address to an interface
    or: assign a static address for now
    sudo ip addr add 192.0.2.10/24 dev eth0

    # Set the default gateway
    or: add a route to the internet
    sudo ip route add default via 192.0.2.1

    # See which route a packet to an address would take
    or: which interface reaches a host
    ip route get 198.51.100.7

    # List the neighbours on the local network
    or: show the ARP table or cache
    ip neigh
  pitfalls: |
    Changes are lost at a reboot. Make lasting ones with `nmcli` or in `/etc/network/interfaces`.
    An address without its `/24` gets `/32`, and no route to its neighbours.
  related: ss, nmcli, ping, ifconfig
  objectives: 109.3, 109.2

- command: ifconfig
  summary: Show or set up network interfaces, in the way that came before ip
  needs: network
  examples: |
    # Show all the network interfaces the old way
    or: addresses and packet counters with net-tools
    needs: nothing
    /sbin/ifconfig -a

    # Give an interface an address and a netmask
    or: set an IP with the legacy tools
    sudo ifconfig eth0 192.0.2.10 netmask 255.255.255.0

    # Turn a network interface off
    or: disable a network card
    sudo ifconfig eth0 down

    # Show the address and traffic counters of one interface
    or: packets, errors and netmask of a network card
    needs: nothing
    /sbin/ifconfig lo
  pitfalls: |
    It is in `net-tools`, which is often not installed, and it can miss addresses that `ip` added.
  related: ip, route, netstat
  objectives: 109.3

- command: route
  summary: Show or change the routing table, in the way that came before ip route
  needs: network
  examples: |
    # Show the routing table with numeric addresses
    or: find the gateway with net-tools
    sudo route -n

    # Add a default gateway the old way
    or: legacy command to set the router
    sudo route add default gw 192.0.2.1

    # Add a static route to a network
    or: reach another subnet through a gateway
    sudo route add -net 198.51.100.0/24 gw 192.0.2.1

    # Remove the default gateway, the old way
    or: delete a wrong route with net-tools
    sudo route del default
  pitfalls: |
    Without `-n` it looks up names, and seems to hang when the network is broken.
  related: ip, ifconfig, traceroute
  objectives: 109.3

- command: ifup
  summary: Bring an interface up with its settings from /etc/network/interfaces
  relatives: |
    ifdown :: Take down an interface that ifup brought up
  needs: network
  examples: |
    # Bring up an interface with its saved settings
    or: start networking on a card
    sudo ifup eth0

    # Restart a network interface
    or: apply changed network settings on Debian
    sudo ifdown eth0 && sudo ifup eth0

    # Bring up every interface marked auto
    or: start all configured networking
    sudo ifup -a

    # See what bringing an interface up would do, without doing it
    or: dry run to test /etc/network/interfaces
    sudo ifup --no-act eth0
  pitfalls: |
    Over SSH, `ifdown` can cut the line that you need to bring it back.
  related: /etc/network/interfaces, ip, nmcli
  objectives: 109.2

- command: nmcli
  summary: Control NetworkManager, with its wired and Wi-Fi connections
  needs: network
  examples: |
    # Show the state of each network device
    or: am I connected; NetworkManager status
    nmcli device status

    # List the Wi-Fi networks in range
    or: scan for wireless access points
    nmcli device wifi list

    # Connect to a Wi-Fi network
    or: join a wireless SSID with a password
    nmcli --ask device wifi connect HomeNet

    # List the saved network connections
    or: show connection profiles
    nmcli connection show

    # Set a static IP address permanently
    or: fixed address and gateway instead of DHCP
    sudo nmcli connection modify office ipv4.method manual ipv4.addresses 192.0.2.10/24 ipv4.gateway 192.0.2.1

    # Change the DNS server of a connection
    or: set a nameserver permanently
    sudo nmcli connection modify office ipv4.dns 192.0.2.53

    # Activate a connection, applying its changed settings
    or: reconnect a network profile
    sudo nmcli connection up office
  pitfalls: |
    `modify` only saves the change. `connection up` applies it.
    A connection's name need not be that of its device.
  related: ip, ifup, /etc/resolv.conf
  objectives: 109.2

- command: hostname
  summary: Show or set the name of this machine
  examples: |
    # Show the name of this computer
    or: what is my machine called
    hostname

    # Show the fully qualified domain name
    or: print the FQDN
    hostname -f

    # Print only this machine's IP addresses
    or: my local IP for a script
    needs: network
    hostname -I

    # Change the host name until the next boot
    or: rename the machine temporarily
    needs: kernel
    sudo hostname web1
  pitfalls: |
    A name set this way is lost at a reboot. Use `hostnamectl`, or edit `/etc/hostname`.
  related: hostnamectl, /etc/hostname, /etc/hosts
  objectives: 109.2, 109.3

- command: hostnamectl
  summary: Show or permanently set the host name on a systemd machine
  needs: systemd
  examples: |
    # Show the host name, operating system and kernel
    or: overview of this machine and its virtualization
    hostnamectl status

    # Change the host name permanently
    or: rename the computer or server
    sudo hostnamectl hostname web1

    # Print only the machine's permanent host name
    or: the static hostname, for a script
    hostnamectl --static hostname

    # Give the machine a descriptive name with spaces
    or: set the pretty hostname that desktops show
    sudo hostnamectl --pretty hostname 'Shop web server'
  pitfalls: |
    Put the new name in `/etc/hosts` too, or `sudo` may say "unable to resolve host".
    Before systemd 249 the word was `set-hostname`, which still works.
  related: hostname, /etc/hostname
  objectives: 109.2

- command: ping
  summary: Test whether a host answers, and how long the round trip takes
  relatives: |
    ping6 :: Test whether a host answers over IPv6
  needs: network
  examples: |
    # Check whether a host is reachable
    or: is a server up; test my internet connection
    ping -c 4 example.org

    # Measure latency and packet loss
    or: round-trip time statistics; is the connection slow
    needs: nothing
    ping -q -c 5 -i 0.2 127.0.0.1

    # Test in a script whether a host is up
    or: one probe with a timeout
    needs: nothing
    ping -c 1 -W 2 127.0.0.1 >/dev/null && echo up

    # Check whether a host is reachable over IPv6
    or: test IPv6 connectivity
    ping6 -c 4 2001:db8::1
  pitfalls: |
    Without `-c` it goes on until Ctrl+C.
    Many firewalls drop pings, so silence does not prove that a host is down.
    If an address answers but its name does not, the trouble is DNS.
  related: traceroute, ip, dig, nc
  objectives: 109.3

- command: traceroute
  summary: List the routers that packets pass on their way to a host
  relatives: |
    traceroute6 :: List the routers on the way to a host over IPv6
  needs: network
  examples: |
    # Show the path that packets take to a host
    or: trace the hops; where does the connection break
    traceroute example.org

    # Trace a route without looking up names
    or: faster, numeric list of hops
    traceroute -n 198.51.100.7

    # Trace a route with TCP, where other probes are dropped
    or: follow the path to a web server's port
    sudo traceroute -T -p 443 example.org

    # Trace the route to a host over IPv6
    or: IPv6 hops
    traceroute6 example.org
  pitfalls: |
    `* * *` means only that a router did not answer. If later ones do, nothing is wrong.
  related: tracepath, ping, ip
  objectives: 109.3

- command: tracepath
  summary: List the routers on the way to a host, and the largest packet that fits
  relatives: |
    tracepath6 :: Trace the path to a host over IPv6; now written tracepath -6
  needs: network
  examples: |
    # Find the path MTU to a host
    or: largest packet size; trace hops without root
    tracepath -n example.org

    # Find the path MTU over IPv6
    or: trace IPv6 hops without root
    tracepath -6 example.org

    # Trace an IPv6 path on an older system
    or: legacy IPv6 MTU discovery
    tracepath6 example.org

    # Trace only the first few routers, with both names and addresses
    or: limit the hops of a path trace
    tracepath -b -m 5 example.org
  pitfalls: |
    Debian 12 has no separate `tracepath6`. Use `-6`.
  related: traceroute, ping
  objectives: 109.3

- command: ss
  summary: List network sockets, with the ports that are listening and the open connections
  examples: |
    # List the listening ports and their processes
    or: which ports are open on this machine; what services accept connections
    before: nc -l 8080 >/dev/null & sleep 0.3
    ss -tulpn

    # Show which process is listening on a port
    or: who is using port 8080; address already in use
    before: nc -l 8080 >/dev/null & sleep 0.3
    ss -ltnp 'sport = :8080'

    # List the established TCP connections
    or: who is connected to my server; active network sessions
    before: nc -dl 8080 >/dev/null & sleep 0.3; nc -d 127.0.0.1 8080 >/dev/null & sleep 0.3
    ss -tn

    # Count the sockets of each kind
    or: summary of how many connections are open
    ss -s
  pitfalls: |
    `-p` names only your own processes, unless you use `sudo`.
    A server on `127.0.0.1` can be reached only from this machine. `0.0.0.0`, `[::]` and `*` mean every address.
  related: netstat, lsof, nc, ip
  objectives: 109.3, 110.1

- command: netstat
  summary: List connections, ports and routes, in the way that came before ss
  examples: |
    # List the open ports with the older tool
    or: listening TCP and UDP services and their programs
    before: nc -l 8080 >/dev/null & sleep 0.3
    netstat -tulpn

    # List all TCP sockets with their states
    or: established, listening and TIME_WAIT connections
    before: nc -dl 8080 >/dev/null & sleep 0.3; nc -d 127.0.0.1 8080 >/dev/null & sleep 0.3
    netstat -ant

    # Show packet and error counts for each interface
    or: network card statistics; dropped packets
    netstat -i

    # Show the kernel's routes with the older tool
    or: gateway table
    needs: network
    netstat -rn
  pitfalls: |
    It is in `net-tools`, which is often not installed. `ss` takes much the same letters.
  related: ss, route, lsof
  objectives: 109.3, 110.1

- command: nc, netcat
  summary: Open or accept a network connection, and pass standard input and output over it
  examples: |
    # Check whether a port is open on a host
    or: test a TCP connection without telnet
    before: nc -dl 8080 >/dev/null & sleep 0.3
    nc -zv -w 2 127.0.0.1 8080

    # Listen on a port and show what arrives
    or: simple test server
    before: (sleep 0.5; echo hello | nc -N 127.0.0.1 8080) &
    nc -l 8080

    # Send a file to a listening port
    or: transfer data over a raw TCP connection
    before: nc -dl 8080 > received.txt & sleep 0.3
    nc -N 127.0.0.1 8080 < notes/todo.txt
    after: wait; cat received.txt

    # Type a request to a web server by hand
    or: talk raw HTTP
    needs: network
    printf 'HEAD / HTTP/1.0\r\nHost: example.org\r\n\r\n' | nc example.org 80
  pitfalls: |
    These are for OpenBSD's netcat. The traditional one listens with `nc -l -p 8080`, and has no `-N`.
    Nothing is encrypted.
  related: socat, ss, nmap, curl
  objectives: 109.3

- command: socat
  summary: Join two channels, such as ports, files, sockets or programs, and copy both ways
  examples: |
    # Forward a local port to another host
    or: simple TCP proxy or relay
    needs: network
    socat TCP-LISTEN:8080,bind=127.0.0.1,fork,reuseaddr TCP:192.0.2.10:80

    # Send a line to a TCP port and show the answer
    or: talk to a network service
    before: socat TCP-LISTEN:8080 EXEC:rev & sleep 0.3
    echo hello | socat - TCP:127.0.0.1:8080

    # Talk to a Unix socket
    or: send text to a local socket file
    before: socat UNIX-LISTEN:app.sock EXEC:rev & sleep 0.3
    echo hello | socat - UNIX-CONNECT:app.sock

    # Receive a file on a port and save it
    or: one-way transfer over TCP
    socat -u TCP-LISTEN:8080,bind=127.0.0.1 CREATE:received.txt &
    socat -u OPEN:notes/todo.txt TCP:127.0.0.1:8080,retry=20,interval=0.1
    after: wait; cat received.txt
  pitfalls: |
    Without `fork` a listener ends after one connection. Without `bind=` it is open to the whole network.
  related: nc, ssh, ss
  objectives: 109.3, transfer

- command: dig
  summary: Ask a DNS server about a name, and show its answer in full
  needs: network
  examples: |
    # Look up the IP address of a domain
    or: resolve a host name with DNS; get the A record
    dig +short example.org

    # Look up the mail servers of a domain
    or: query MX records
    dig example.org MX

    # Ask a particular DNS server
    or: test a nameserver; has a change propagated
    dig @192.0.2.53 example.org

    # Find the host name of an IP address
    or: reverse DNS lookup; PTR record
    dig -x 192.0.2.10

    # Show a domain's TXT records with their time to live
    or: check SPF; only the answer section
    dig +noall +answer example.org TXT

    # Follow a DNS lookup from the root servers down
    or: debug delegation
    dig +trace example.org
  pitfalls: |
    It ignores `/etc/hosts`. `getent hosts NAME` shows what programs get.
    It succeeds even if the name does not exist: look for `NXDOMAIN` in the status.
  related: host, nslookup, getent, /etc/resolv.conf
  objectives: 109.4

- command: host
  summary: Look up a name or an address in DNS, with a short answer
  needs: network
  examples: |
    # Find the addresses of a website
    or: quick DNS lookup of a domain
    host example.org

    # Find the name behind an address
    or: reverse lookup of an IP
    host 192.0.2.10

    # List the name servers of a domain
    or: query NS records
    host -t NS example.org

    # Look a name up on a chosen DNS server
    or: bypass my resolver
    host example.org 192.0.2.53
  pitfalls: |
    It asks DNS alone, so names in `/etc/hosts` are not found.
  related: dig, getent, /etc/resolv.conf
  objectives: 109.4

- command: nslookup
  summary: Query DNS, in a way that also works on Windows and macOS
  needs: network
  examples: |
    # Resolve a name and see which DNS server answered
    or: check that name resolution works
    nslookup example.org

    # Resolve a name through another DNS server
    or: compare nameservers
    nslookup example.org 192.0.2.53

    # Look up the mail servers of a domain
    or: query MX records
    nslookup -type=mx example.org

    # Find the name that belongs to an IP address
    or: reverse DNS or PTR lookup
    nslookup 192.0.2.10
  pitfalls: |
    "Non-authoritative answer" is no error. It came from a resolver, not from the domain's own server.
  related: dig, host
  objectives: 109.4

- command: nmap
  summary: Scan hosts to see which are up and which ports they have open
  needs: network
  examples: |
    # Scan a host for open ports
    or: which services does my server expose
    nmap 192.0.2.10

    # Find the devices on my network
    or: discover live hosts in a subnet; ping sweep
    nmap -sn 192.0.2.0/24

    # Scan only certain ports
    or: are SSH and HTTPS reachable through the firewall
    nmap -p 22,80,443 192.0.2.10

    # Identify the software behind open ports
    or: detect service versions
    nmap -sV 192.0.2.10
  pitfalls: |
    Scan only machines that are yours, or that you have permission to test.
    By default it tries the 1000 commonest TCP ports. `-p-` tries them all.
  related: ss, nc, iptables
  objectives: 110.1

- command: tcpdump
  summary: Capture network packets, and show them or save them
  needs: network
  examples: |
    # Watch the traffic on a network interface
    or: capture or sniff packets
    sudo tcpdump -n -i eth0 -c 20

    # Capture the traffic of one port
    or: see DNS queries as they happen
    sudo tcpdump -n -i any port 53

    # Capture the traffic to and from one host
    or: filter packets by IP address
    sudo tcpdump -n -i eth0 host 192.0.2.10

    # Save packets to a file for Wireshark
    or: record a pcap
    sudo tcpdump -i eth0 -w capture.pcap

    # Read a saved packet capture
    or: open a pcap file
    tcpdump -n -r capture.pcap
  pitfalls: |
    Over SSH it captures its own output without end. Add `not port 22`.
    A capture can hold passwords and cookies, so take care whom you give it to.
  related: ss, nmap, ping
  objectives: 109.3

- command: iptables
  summary: List or change the rules of the IPv4 firewall
  needs: kernel
  examples: |
    # List the firewall rules
    or: show the packet filter with counters and numbers
    sudo iptables -L -n -v --line-numbers

    # Allow incoming connections to a port
    or: open SSH in the firewall
    sudo iptables -A INPUT -p tcp --dport 22 -j ACCEPT

    # Block an IP address
    or: drop or ban all traffic from a host
    sudo iptables -I INPUT -s 203.0.113.7 -j DROP

    # Delete a firewall rule by its number
    or: remove a filter entry; unblock
    sudo iptables -D INPUT 3

    # Let in the replies to connections that I started
    or: stateful rule for established traffic
    sudo iptables -A INPUT -m conntrack --ctstate ESTABLISHED,RELATED -j ACCEPT

    # Share an internet connection with a network
    or: set up NAT or masquerading
    sudo iptables -t nat -A POSTROUTING -o eth0 -j MASQUERADE
  pitfalls: |
    The first rule that accepts or drops wins, so one appended after a DROP may never be reached.
    With a policy of DROP, `-F` removes the rule that lets your SSH session in.
    Rules are lost at a reboot unless saved, and IPv6 has its own, under `ip6tables`.
  related: nft, ufw, ss
  objectives: 110.2

- command: nft
  summary: List or change the rules of nftables, the firewall that succeeds iptables
  needs: kernel
  examples: |
    # Show the whole nftables firewall
    or: list all tables, chains and rules
    sudo nft list ruleset

    # Open a port in nftables
    or: accept incoming HTTPS
    sudo nft add rule inet filter input tcp dport 443 accept

    # Check a file of firewall rules without applying it
    or: validate nftables.conf
    sudo nft -c -f /etc/nftables.conf

    # Load firewall rules from a file
    or: apply nftables.conf
    sudo nft -f /etc/nftables.conf
  pitfalls: |
    There are no tables or chains until you make them. Debian's `/etc/nftables.conf` makes `inet filter`.
    Rules typed at the prompt are lost at a reboot.
  related: iptables, ufw
  objectives: 110.2

- command: ufw
  summary: Manage the firewall with short, simple rules
  needs: kernel
  examples: |
    # Check whether the firewall is on, and what it allows
    or: firewall status on Ubuntu
    sudo ufw status verbose

    # Turn the firewall on without locking out SSH
    or: enable ufw safely
    sudo ufw allow 22/tcp && sudo ufw enable

    # Open a port in the firewall
    or: allow web traffic on Ubuntu
    sudo ufw allow 443/tcp

    # Allow a port from one network only
    or: restrict access by source address
    sudo ufw allow from 192.0.2.0/24 to any port 5432

    # Close a port that I opened
    or: remove a ufw rule
    sudo ufw delete allow 443/tcp
  pitfalls: |
    Allow SSH before you enable it on a remote machine.
    Ports that Docker publishes get past its rules.
  related: iptables, nft, ss
  objectives: 110.2
