- command: firewall-cmd
  summary: Show and change the firewall of Fedora, Red Hat and SUSE systems
  needs: kernel
  examples: |
    # Open a port with firewalld
    or: allow a port on CentOS, Fedora or RHEL; firewall-cmd add port; let traffic in on Rocky Linux; permanent firewalld rule; open a port on CentOS or Fedora
    sudo firewall-cmd --permanent --add-port=8080/tcp && sudo firewall-cmd --reload
    fill: port=8080

    # List what firewalld allows
    or: show open ports on CentOS or Fedora; firewalld status and rules; see the active zone; firewall settings on Red Hat
    sudo firewall-cmd --list-all

    # Allow a service by name with firewalld
    or: open http and https on RHEL; firewall-cmd add service; let web traffic in on Fedora; permit a known service
    sudo firewall-cmd --permanent --add-service=https && sudo firewall-cmd --reload

    # Close a port with firewalld
    or: remove an open port on CentOS; firewall-cmd remove port; block a port on Fedora; undo a firewalld rule
    sudo firewall-cmd --permanent --remove-port=8080/tcp && sudo firewall-cmd --reload
    fill: port=8080
  pitfalls: |
    A change without `--permanent` is lost at the next reload. One with it counts only after a reload.
  related: ufw, nft, iptables
  objectives: 110.1
  keywords: firewalld

- command: fail2ban-client
  summary: Control the service that bans addresses after repeated failed logins
  needs: service
  examples: |
    # List the addresses that fail2ban has banned
    or: show blocked IPs; status of the sshd jail; is fail2ban working; see who was banned for SSH brute force
    sudo fail2ban-client status sshd

    # Unban an IP address in fail2ban
    or: remove a ban; I locked myself out with wrong passwords; unblock a banned host; lift a fail2ban block
    sudo fail2ban-client set sshd unbanip 203.0.113.7
    fill: host=203.0.113.7
  pitfalls: |
    It can ban you too. Put your own address in `ignoreip` in /etc/fail2ban/jail.local.
  related: ufw, /etc/ssh/sshd_config, last
  objectives: 110.2
  keywords: fail2ban

- command: iptables
  summary: List or change the rules of the IPv4 firewall
  needs: kernel
  examples: |
    # List the firewall rules
    or: show the packet filter with counters and numbers; show iptables rules; view the current firewall chains; iptables with line numbers; show the iptables rules; what is my firewall blocking
    sudo iptables -L -n -v --line-numbers

    # Allow incoming connections to a port
    or: open SSH in the firewall; open a port with iptables; accept TCP traffic on a port; iptables allow rule
    sudo iptables -A INPUT -p tcp --dport 22 -j ACCEPT
    fill: port=22

    # Block an IP address
    or: drop or ban all traffic from a host; ban an IP with iptables; blacklist an address; reject everything from one source; ban an IP; drop all traffic from an attacker
    sudo iptables -I INPUT -s 203.0.113.7 -j DROP
    fill: host=203.0.113.7

    # Delete a firewall rule by its number
    or: remove a filter entry; unblock; remove one iptables rule; iptables -D; undo an iptables entry; remove an iptables rule
    sudo iptables -D INPUT 3
    fill: number=3
    harm: deletes the firewall rule

    # Let in the replies to connections that I started
    or: stateful rule for established traffic; allow established and related; conntrack rule; no replies after setting DROP
    sudo iptables -A INPUT -m conntrack --ctstate ESTABLISHED,RELATED -j ACCEPT

    # Share an internet connection with a network
    or: set up NAT or masquerading; masquerade outgoing traffic; make a NAT gateway; let LAN clients reach the internet
    sudo iptables -t nat -A POSTROUTING -o eth0 -j MASQUERADE
    fill: interface=eth0

    # Keep iptables rules after a reboot
    or: save the firewall rules permanently; rules disappear on restart; iptables-persistent; make iptables persistent; save my iptables rules; make firewall rules persistent
    sudo iptables-save | sudo tee /etc/iptables/rules.v4
    note: Install the package iptables-persistent, which loads that file at boot.

    # Remove all iptables rules
    or: flush the firewall; reset iptables to allow everything; clear every rule; disable iptables; flush iptables; reset iptables
    sudo iptables -P INPUT ACCEPT && sudo iptables -P OUTPUT ACCEPT && sudo iptables -F
    note: Setting the policies first keeps you from locking yourself out.
    harm: deletes every filter rule and leaves the machine open

    # Redirect one local port to another
    or: send port 80 to 8080; run a web app on a low port without root; iptables port redirect; map an incoming port; forward port 80 to 3000; send traffic on port 80 to my app's port
    sudo iptables -t nat -A PREROUTING -p tcp --dport 80 -j REDIRECT --to-ports 8080

    # Forward a port to another machine with iptables
    or: DNAT; port forwarding on a Linux router; pass incoming traffic to an internal host; publish a LAN server
    sudo iptables -t nat -A PREROUTING -p tcp --dport 8080 -j DNAT --to-destination 192.0.2.10:80
    sudo iptables -t nat -A POSTROUTING -d 192.0.2.10 -j MASQUERADE
    fill: port=8080; host=192.0.2.10
    note: IP forwarding must be on, and the FORWARD chain must let the packets through.

    # Block a port with iptables
    or: close an incoming port; drop traffic to a service; deny connections on a TCP port; firewall off a port
    sudo iptables -I INPUT -p tcp --dport 3306 -j DROP
    fill: port=3306

    # List the NAT rules
    or: show port forwards; see the nat table; view PREROUTING and masquerade rules; iptables -L does not show my redirect
    sudo iptables -t nat -L -n -v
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
    or: list all tables, chains and rules; list nftables rules; nft ruleset; view the nft configuration
    sudo nft list ruleset

    # Open a port in nftables
    or: accept incoming HTTPS; nft allow a port; add an accept rule with nft; permit a service in nftables
    sudo nft add rule inet filter input tcp dport 443 accept
    fill: port=443

    # Check a file of firewall rules without applying it
    or: validate nftables.conf; nft syntax check; test nftables rules; nft dry run
    sudo nft -c -f /etc/nftables.conf

    # Load firewall rules from a file
    or: apply nftables.conf; reload nftables; nft -f; restore an nftables ruleset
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
    or: firewall status on Ubuntu; is my firewall enabled; list ufw rules; ufw status; is the firewall on; is my firewall active; see the firewall's open ports
    sudo ufw status verbose

    # Turn the firewall on without locking out SSH
    or: enable ufw safely; enable the firewall; activate ufw; set up a firewall on a remote server; enable ufw
    sudo ufw allow 22/tcp && sudo ufw enable

    # Open a port in the firewall
    or: allow web traffic on Ubuntu; ufw allow a port; let connections in on a port; unblock a port; let port 443 through; allow a port in ufw; open port 80 on my server; unblock a port for incoming traffic; open a port; allow a port; allow HTTP in the firewall
    sudo ufw allow 443/tcp
    fill: port=443

    # Allow a port from one network only
    or: restrict access by source address; allow only one IP through the firewall; whitelist an address in ufw; open a port to my LAN only; allow SSH only from my IP; whitelist one address in the firewall; restrict a port to a certain IP
    sudo ufw allow from 192.0.2.0/24 to any port 5432
    fill: port=5432

    # Close a port that I opened
    or: remove a ufw rule; delete a ufw allow rule; stop allowing a port; undo ufw allow; close an open port; close a port
    sudo ufw delete allow 443/tcp
    fill: port=443

    # Turn the firewall off
    or: disable ufw; stop the Ubuntu firewall; switch off packet filtering to test; deactivate the firewall
    sudo ufw disable

    # Block an IP address with ufw
    or: ban a host on Ubuntu; deny all traffic from an address; blacklist an attacker; firewall out one client; cut off one IP that hammers my server
    sudo ufw insert 1 deny from 203.0.113.7
    fill: host=203.0.113.7
    note: The first matching rule wins, so this goes to the top.

    # Block a port with ufw
    or: deny incoming connections on a port; close a port in the Ubuntu firewall; stop outside access to a service; ufw deny
    sudo ufw deny 3306/tcp
    fill: port=3306

    # Delete a ufw rule by its number
    or: remove one firewall rule on Ubuntu; list numbered rules; undo a ufw entry; drop a rule from the list
    sudo ufw status numbered
    sudo ufw delete 3
    fill: number=3
    harm: deletes the firewall rule

    # Open a range of ports
    or: allow several ports in ufw; port range in the firewall; permit ports from one number to another; open multiple ports; allow a port range
    sudo ufw allow 6000:6010/tcp

    # Block all incoming connections by default
    or: basic firewall setup; deny inbound and allow outbound; secure a new server with ufw; default firewall policy
    sudo ufw default deny incoming && sudo ufw default allow outgoing
    note: Allow SSH first if you are logged in remotely.

    # Reset ufw to its defaults
    or: remove all ufw rules; start the firewall from scratch; clear the Ubuntu firewall; wipe ufw settings
    sudo ufw reset
    harm: removes all rules and turns the firewall off

    # Slow down repeated SSH login attempts
    or: protect SSH from brute force; stop bots from hammering my SSH port; rate limit SSH connections; someone keeps guessing my server's password
    sudo ufw limit 22/tcp
    note: An address is refused after six connections in 30 seconds. Turning off password logins protects you better still.
    needs: kernel
  pitfalls: |
    Allow SSH before you enable it on a remote machine.
    Ports that Docker publishes get past its rules.
  related: iptables, nft, ss
  objectives: 110.2
