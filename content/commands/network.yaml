- command: ping
  summary: Test whether a host answers, and how long the round trip takes
  relatives: |
    ping6 :: Test whether a host answers over IPv6
  needs: network
  examples: |
    # Check whether a host is reachable
    or: is a server up; test my internet connection; ping a website or IP; ping only four times; does this machine respond; check if my internet works; am I online; test my connection; see if a server is up; ping a site; is the other machine alive; test the network connection; ping a host; ping an IP address
    ping -c 4 example.org
    fill: host=example.org

    # Measure latency and packet loss
    or: round-trip time statistics; is the connection slow; check my ping time; test for dropped packets; ping summary only; check my ping; test for packet loss
    needs: nothing
    ping -q -c 5 -i 0.2 127.0.0.1
    fill: host=127.0.0.1

    # Test in a script whether a host is up
    or: one probe with a timeout; if ping succeeds in bash; ping once and check the result; host alive check
    needs: nothing
    ping -c 1 -W 2 127.0.0.1 >/dev/null && echo up
    fill: host=127.0.0.1

    # Check whether a host is reachable over IPv6
    or: test IPv6 connectivity; ping an IPv6 address; ping6; does IPv6 work
    ping6 -c 4 2001:db8::1

    # Find out whether the network or DNS is at fault
    or: no internet, where do I start; troubleshoot my connection; connected but websites do not load; diagnose network problems step by step
    ping -c 2 "$(ip route show default | awk '{print $3; exit}')"
    ping -c 2 1.1.1.1
    getent hosts example.org
    fill: host=example.org
    note: If the first fails, the fault is between you and the router. If the second fails, it is beyond the router. If only the third fails, it is DNS.

    # Ping with a timestamp on each line
    or: log when the connection drops; record ping times; monitor outages; add the time to ping output
    needs: nothing
    ping -D -c 3 -i 0.2 127.0.0.1
    fill: host=127.0.0.1

    # Wait until a host answers
    or: keep pinging until the server is back; block a script until the network is up; wait for a reboot to finish; retry until reachable
    needs: nothing
    until ping -c 1 -W 1 127.0.0.1 > /dev/null; do sleep 1; done; echo up
    fill: host=127.0.0.1

    # Ping every host in a list
    or: check several servers at once; which machines in a file are up; loop over IP addresses; ping multiple hosts
    needs: nothing
    before: printf '127.0.0.1\nlocalhost\n' > hosts.txt
    while read -r h; do ping -c 1 -W 1 "$h" > /dev/null && echo "$h up" || echo "$h down"; done < hosts.txt
    fill: file=hosts.txt

    # Ping through a particular interface
    or: choose the source address of ping; test one network card; ping over wlan0 or the VPN; force the outgoing interface
    ping -c 4 -I eth0 example.org
    fill: host=example.org; interface=eth0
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
    or: trace the hops; where does the connection break; tracert for Linux; trace the route to a server; list the routers on the way; tracert equivalent; see the hops to a server; trace a route; run a traceroute
    traceroute example.org
    fill: host=example.org

    # Trace a route without looking up names
    or: faster, numeric list of hops; traceroute without DNS; traceroute is slow; hops as IP addresses only
    traceroute -n 198.51.100.7
    fill: host=198.51.100.7

    # Trace a route with TCP, where other probes are dropped
    or: follow the path to a web server's port; traceroute shows only stars; tcp traceroute; trace through a firewall
    sudo traceroute -T -p 443 example.org
    fill: host=example.org

    # Trace the route to a host over IPv6
    or: IPv6 hops; traceroute6; IPv6 path to a host; trace an IPv6 route
    traceroute6 example.org
    fill: host=example.org

    # Find where along the route packets are lost
    or: mtr; ping and traceroute together; which hop is slow; report packet loss to my provider
    mtr -rw -c 20 example.org
    fill: host=example.org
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
    or: largest packet size; trace hops without root; discover the MTU; tracepath; where are large packets dropped
    tracepath -n example.org
    fill: host=example.org

    # Find the path MTU over IPv6
    or: trace IPv6 hops without root; IPv6 MTU; tracepath -6; largest IPv6 packet on a path
    tracepath -6 example.org
    fill: host=example.org

    # Trace an IPv6 path on an older system
    or: legacy IPv6 MTU discovery; tracepath6; old IPv6 trace command; IPv6 tracepath with old iputils
    tracepath6 example.org
    fill: host=example.org

    # Trace only the first few routers, with both names and addresses
    or: limit the hops of a path trace; maximum hops in tracepath; trace only nearby routers; short trace with names and IPs
    tracepath -b -m 5 example.org
    fill: host=example.org
  pitfalls: |
    Debian 12 has no separate `tracepath6`. Use `-6`.
  related: traceroute, ping
  objectives: 109.3

- command: ss
  summary: List network sockets, with the ports that are listening and the open connections
  examples: |
    # List the listening ports and their processes
    or: which ports are open on this machine; what services accept connections; what programs are listening on which ports; netstat -tulpn replacement; show all open ports with PIDs; which ports are open on my machine; what is listening; netstat -tulpn equivalent; see all the services with open ports; check ports; see my open ports; check open ports; list open ports; check the open ports on this machine
    before: nc -l 8080 >/dev/null & sleep 0.3
    ss -tulpn
    note: Use `sudo` to see the programs of other users.

    # Show which process is listening on a port
    or: who is using port 8080; address already in use; what is using this port; find the PID behind a port; which application has a port open; what is sitting on port 8080; something is already running on port 3000; what is hogging or occupying a port; who took my port; what runs on port 80
    before: nc -l 8080 >/dev/null & sleep 0.3
    ss -ltnp 'sport = :8080'
    fill: port=8080
    note: Use `sudo` to see the programs of other users.

    # List the established TCP connections
    or: who is connected to my server; active network sessions; show current network connections; what is my computer connected to; open TCP sessions; who is connected to my server right now; see active network connections
    before: nc -dl 8080 >/dev/null & sleep 0.3; nc -d 127.0.0.1 8080 >/dev/null & sleep 0.3
    ss -tn

    # Count the sockets of each kind
    or: summary of how many connections are open; socket statistics; total number of TCP connections; connection count
    ss -s

    # Count the connections from each IP address
    or: who has the most connections to my server; spot a flood; connections per client; top remote addresses; list the IPs connected to my server
    before: nc -dl 8080 >/dev/null & sleep 0.3; nc -d 127.0.0.1 8080 >/dev/null & sleep 0.3
    ss -Htn | awk '{sub(/:[0-9]+$/, "", $5); print $5}' | sort | uniq -c | sort -rn

    # Show which ports a program listens on
    or: what port is this service running on; find the port of a process; port number by PID or name; where is my server listening; find which port a process uses
    before: nc -dl 8080 >/dev/null & sleep 0.3
    ss -tulpn | grep nc
    fill: process=nc
    note: Use `sudo` to see the programs of other users.

    # Test in a script whether a port is free
    or: is this local port in use; check that nothing listens on a port; is the port available; detect a busy port
    ss -Hltn 'sport = :8080' | grep -q . && echo busy || echo free
    fill: port=8080

    # Show who is connected over SSH
    or: list active SSH connections; current clients on a port; established sessions to port 22; remote addresses connected to a service; list the SSH sessions
    ss -tn 'sport = :22'
    fill: port=22
  pitfalls: |
    `-p` names only your own processes, unless you use `sudo`.
    A server on `127.0.0.1` can be reached only from this machine. `0.0.0.0`, `[::]` and `*` mean every address.
  related: netstat, lsof, nc, ip
  objectives: 109.3, 110.1

- command: netstat
  summary: List connections, ports and routes, in the way that came before ss
  examples: |
    # List the open ports with the older tool
    or: listening TCP and UDP services and their programs; netstat listening ports; netstat with process names; netstat -tulpn
    before: nc -l 8080 >/dev/null & sleep 0.3
    netstat -tulpn

    # List all TCP sockets with their states
    or: established, listening and TIME_WAIT connections; netstat -an; all connections with netstat; see CLOSE_WAIT sockets
    before: nc -dl 8080 >/dev/null & sleep 0.3; nc -d 127.0.0.1 8080 >/dev/null & sleep 0.3
    netstat -ant

    # Show packet and error counts for each interface
    or: network card statistics; dropped packets; netstat -i; interface error counters; RX-DRP and TX-ERR table
    netstat -i

    # Show the kernel's routes with the older tool
    or: gateway table; netstat -rn; routing table with netstat; default gateway with netstat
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
    or: test a TCP connection without telnet; can I reach a remote port; ping a specific port; is the firewall blocking this port; test if I can reach a port on another server; is a port open from outside; telnet to a port to test it; can my server reach the database host on its port; test TCP connectivity to a host and port
    before: nc -dl 8080 >/dev/null & sleep 0.3
    nc -zv -w 2 127.0.0.1 8080
    fill: host=127.0.0.1; port=8080

    # Listen on a port and show what arrives
    or: simple test server; open a listening port for testing; netcat listener; make something listen on a port; open a test listener on a port
    before: (sleep 0.5; echo hello | nc -N 127.0.0.1 8080) &
    nc -l 8080
    fill: port=8080

    # Send a file to a listening port
    or: transfer data over a raw TCP connection; copy a file with netcat; pipe a file to a socket; quick transfer without ssh
    before: nc -dl 8080 > received.txt & sleep 0.3
    nc -N 127.0.0.1 8080 < notes/todo.txt
    after: wait; cat received.txt
    fill: file=notes/todo.txt; host=127.0.0.1; port=8080

    # Type a request to a web server by hand
    or: talk raw HTTP; HTTP request with netcat; send raw text to port 80; manual GET request
    needs: network
    printf 'HEAD / HTTP/1.0\r\nHost: example.org\r\n\r\n' | nc example.org 80
    fill: host=example.org

    # Check a remote port without nc or telnet
    or: test a TCP port with only bash; /dev/tcp; no netcat in the container; port check with no tools installed
    needs: nothing
    before: nc -dl 8080 >/dev/null & sleep 0.3
    timeout 2 bash -c '< /dev/tcp/127.0.0.1/8080' && echo open
    fill: host=127.0.0.1; port=8080

    # Wait until a port is open
    or: block until the database accepts connections; wait for a service to start in a script; poll a TCP port; wait-for-it
    needs: nothing
    before: (sleep 0.5; nc -dl 8080) >/dev/null &
    until nc -z 127.0.0.1 8080; do sleep 1; done; echo ready
    fill: host=127.0.0.1; port=8080

    # Send a UDP packet
    or: test a UDP port; send a datagram; check that udp gets through; netcat over UDP
    needs: nothing
    before: nc -dul 8080 > received.txt & sleep 0.3
    echo hello | nc -u -w 1 127.0.0.1 8080
    after: cat received.txt
    fill: host=127.0.0.1; port=8080

    # Connect to a port with telnet, and leave again
    or: exit a telnet session; stuck in telnet; talk to a mail server by hand; close a telnet connection
    needs: network
    telnet example.org 25
    fill: host=example.org; port=25
    note: To leave, press Ctrl+] and type `quit`.
  pitfalls: |
    These are for OpenBSD's netcat. The traditional one listens with `nc -l -p 8080`, and has no `-N`.
    Nothing is encrypted.
  related: socat, ss, nmap, curl
  objectives: 109.3

- command: socat
  summary: Join two channels, such as ports, files, sockets or programs, and copy both ways
  examples: |
    # Forward a local port to another host
    or: simple TCP proxy or relay; port forwarding with socat; redirect a port without iptables; relay TCP traffic
    needs: network
    socat TCP-LISTEN:8080,bind=127.0.0.1,fork,reuseaddr TCP:192.0.2.10:80
    fill: host=192.0.2.10

    # Send a line to a TCP port and show the answer
    or: talk to a network service; socat TCP client; write to a socket and read the reply; send a string to a port
    before: socat TCP-LISTEN:8080 EXEC:rev & sleep 0.3
    echo hello | socat - TCP:127.0.0.1:8080
    fill: port=8080

    # Talk to a Unix socket
    or: send text to a local socket file; connect to a .sock file; Unix domain socket client; test a local socket
    before: socat UNIX-LISTEN:app.sock EXEC:rev & sleep 0.3
    echo hello | socat - UNIX-CONNECT:app.sock
    fill: file=app.sock

    # Receive a file on a port and save it
    or: one-way transfer over TCP; socat file transfer; save incoming TCP data; write a socket to a file
    socat -u TCP-LISTEN:8080,bind=127.0.0.1 CREATE:received.txt &
    socat -u OPEN:notes/todo.txt TCP:127.0.0.1:8080,retry=20,interval=0.1
    after: wait; cat received.txt
  pitfalls: |
    Without `fork` a listener ends after one connection. Without `bind=` it is open to the whole network.
  related: nc, ssh, ss
  objectives: 109.3, transfer

- command: nmap
  summary: Scan hosts to see which are up and which ports they have open
  needs: network
  examples: |
    # Scan a host for open ports
    or: which services does my server expose; port scan my server; see which ports are open on a remote machine; check ports from outside; scan another machine's ports; port scan a server
    nmap 192.0.2.10
    fill: host=192.0.2.10

    # Find the devices on my network
    or: discover live hosts in a subnet; ping sweep; list all IP addresses on my LAN; scan the local network; which computers are connected to my router; see what else is on my Wi-Fi; who is connected to my network; scan the LAN; find the IP of my Raspberry Pi or printer; list all hosts on the local network
    nmap -sn 192.0.2.0/24

    # Scan only certain ports
    or: are SSH and HTTPS reachable through the firewall; nmap specific ports; check a few ports on a host; is this port filtered
    nmap -p 22,80,443 192.0.2.10
    fill: host=192.0.2.10

    # Identify the software behind open ports
    or: detect service versions; what version is running on a port; nmap -sV; service detection
    nmap -sV 192.0.2.10
    fill: host=192.0.2.10

    # Scan all the ports of my own server
    or: full port scan; check every TCP port; find a service on an unknown port; audit what my machine exposes
    nmap -p- 192.0.2.10
    fill: host=192.0.2.10

    # Find the machines on my network that run SSH
    or: locate my Raspberry Pi's IP; which hosts have a given port open; find a headless server on the LAN; search my subnet for a service
    nmap -p 22 --open 192.0.2.0/24
    fill: port=22

    # List the MAC addresses and makers of the devices on my network
    or: who is on my wifi; arp scan of the LAN; find the IP for a MAC address; detect an IP address conflict
    sudo arp-scan --localnet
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
    or: capture or sniff packets; packet capture in the terminal; monitor network packets; command-line Wireshark; sniff network packets
    sudo tcpdump -n -i eth0 -c 20
    fill: interface=eth0

    # Capture the traffic of one port
    or: see DNS queries as they happen; tcpdump by port; do packets reach this port; filter a capture by port number
    sudo tcpdump -n -i any port 53
    fill: port=53

    # Capture the traffic to and from one host
    or: filter packets by IP address; tcpdump by IP; watch traffic with one machine; host filter for a capture
    sudo tcpdump -n -i eth0 host 192.0.2.10
    fill: host=192.0.2.10; interface=eth0

    # Save packets to a file for Wireshark
    or: record a pcap; write a capture file; tcpdump to pcap; save traffic for later analysis
    sudo tcpdump -i eth0 -w capture.pcap
    fill: file=capture.pcap; interface=eth0

    # Read a saved packet capture
    or: open a pcap file; view a pcap in the terminal; tcpdump -r; analyse a capture file
    tcpdump -n -r capture.pcap
    fill: file=capture.pcap

    # Show the text of HTTP traffic
    or: see request headers on the wire; print packet contents as ASCII; read plain-text payloads; inspect what my app sends
    sudo tcpdump -n -A -i any port 80
    fill: port=80

    # Capture everything except my SSH session
    or: exclude a port from tcpdump; filter out my own connection; ignore ssh packets; negate a capture filter
    sudo tcpdump -n -i eth0 not port 22
    fill: interface=eth0; port=22

    # See whether pings arrive
    or: capture ICMP; who is pinging me; watch echo requests; debug ping with tcpdump
    sudo tcpdump -n -i any icmp
  pitfalls: |
    Over SSH it captures its own output without end. Add `not port 22`.
    A capture can hold passwords and cookies, so take care whom you give it to.
  related: ss, nmap, ping
  objectives: 109.3

- idea: bandwidth, network speed
  summary: How fast a connection is, and what is using it
  fields: |
    Mbit/s :: Megabits a second, as providers give it. Divide by 8 for megabytes
    latency :: The time that one packet takes there and back, as `ping` shows it
    RX, TX :: Received and sent
  needs: network
  examples: |
    # Test my internet speed
    or: speedtest from the terminal; measure download and upload rate; how fast is my connection; check broadband speed; check my download and upload speed
    speedtest-cli --simple

    # Show which process uses the network most
    or: what is eating my bandwidth; network usage per program; which app is downloading; top for network traffic; who is using my bandwidth; which app is eating my internet
    sudo nethogs

    # Watch the network traffic live
    or: current download and upload speed; monitor bandwidth per connection; which hosts am I exchanging data with; real-time network usage; monitor bandwidth
    sudo iftop -i eth0
    fill: interface=eth0

    # Measure the speed between two computers
    or: LAN throughput test; iperf; benchmark my local network; test wifi speed to a server
    iperf3 -c 192.0.2.10
    fill: host=192.0.2.10
    note: First run `iperf3 -s` on the other computer.

    # Show how much data was used each month
    or: track total internet usage; daily traffic statistics; bandwidth history; monitor a data cap
    vnstat -m
    note: It counts only from the day that you install it.
  pitfalls: |
    Each of these tools is a package of its own, with the same name.
  related: ping, ss, ip
  objectives: 109.3
