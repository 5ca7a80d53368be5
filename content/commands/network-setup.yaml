- command: dhclient
  summary: Get an address for an interface from a DHCP server
  needs: network
  examples: |
    # Release and renew my IP address
    or: ipconfig /renew for Linux; get a new DHCP lease; ask the router for a new IP; refresh the address; get a new IP address; renew my DHCP lease; release my IP
    sudo dhclient -r eth0 && sudo dhclient eth0
    fill: interface=eth0

    # Get an IP address by DHCP
    or: Ethernet has no address; bring up wired networking in a rescue shell; connect to the network from the command line; request an automatic address
    sudo dhclient -v eth0
    fill: interface=eth0
  pitfalls: |
    Where NetworkManager or systemd-networkd runs, let it renew the address instead.
  related: ip, nmcli
  objectives: 109.2

- command: netplan
  summary: Apply the network settings in /etc/netplan, as Ubuntu servers keep them
  sample: |
    network:
      version: 2
      ethernets:
        eth0:
          addresses: [192.0.2.10/24]
          routes: [{to: default, via: 192.0.2.1}]
          nameservers: {addresses: [192.0.2.53]}
  needs: network
  examples: |
    # Set a static IP address on Ubuntu Server
    or: fixed address with netplan; change from DHCP to static in /etc/netplan; configure the IP, gateway and DNS in yaml; permanent address on a server; set a static IP with netplan
    sudo nano /etc/netplan/50-cloud-init.yaml
    sudo netplan try
    note: Under the interface, set `dhcp4: false`, `addresses: [192.0.2.10/24]`, `routes: [{to: default, via: 192.0.2.1}]` and `nameservers: {addresses: [192.0.2.53]}`. Your file may have another name.

    # Apply changed netplan settings
    or: restart networking on Ubuntu Server; reload the network configuration; activate my yaml changes; netplan apply
    sudo netplan apply
    note: Over SSH, `sudo netplan try` is safer: it goes back unless you confirm.

    # Show the netplan configuration
    or: read the merged network settings; is my Ubuntu server on DHCP; print what /etc/netplan says; view the network yaml
    sudo netplan get
  pitfalls: |
    The files are YAML, so indent with spaces, never tabs.
  related: ip, nmcli, /etc/network/interfaces
  objectives: 109.2

- command: iw
  summary: Show and change the state of Wi-Fi interfaces
  relatives: |
    rfkill :: List, block and unblock Wi-Fi and Bluetooth radios
  needs: hardware
  examples: |
    # Show which Wi-Fi network I am on, and the signal strength
    or: current SSID; how good is my wifi signal; wireless link speed and frequency; am I on 2.4 or 5 GHz; see my Wi-Fi name; show the current SSID; check Wi-Fi signal strength
    iw dev wlan0 link
    fill: interface=wlan0

    # Find the name of the Wi-Fi interface
    or: list wireless devices; is it wlan0 or wlp2s0; does Linux see my wifi adapter; iwconfig replacement
    iw dev

    # Unblock Wi-Fi or Bluetooth
    or: wireless is soft blocked; turn off airplane mode; operation not possible due to RF-kill; wifi is disabled
    sudo rfkill unblock all
    note: `rfkill list` shows the blocks. A hard block is a switch, a key or a firmware setting.

    # Turn off Wi-Fi power saving
    or: wifi keeps dropping; wireless is slow on battery; disable power management of the card; unstable wifi connection
    sudo iw dev wlan0 set power_save off
    fill: interface=wlan0

    # Join a WPA network without NetworkManager
    or: connect to wifi with wpa_supplicant; wireless on a minimal install; headless wifi setup; wpa_passphrase
    wpa_passphrase HomeNet | sudo tee /etc/wpa.conf
    sudo wpa_supplicant -B -i wlan0 -c /etc/wpa.conf
    sudo dhclient wlan0
    fill: interface=wlan0
    note: The first command waits for you to type the password.
  pitfalls: |
    It cannot join a network that has a WPA password. Use `nmcli` or `wpa_supplicant`.
  related: nmcli, ip, lshw
  objectives: 109.2

- command: ethtool
  summary: Show and change the settings of an Ethernet card
  needs: hardware
  examples: |
    # Show the speed of a network card
    or: is my Ethernet gigabit or 100 Mb; link speed and duplex; is the cable plugged in; check the negotiated rate; Ethernet is only 100 Mbit; is my link gigabit
    sudo ethtool eth0
    fill: interface=eth0

    # Show the driver of a network card
    or: which module runs eth0; NIC firmware version; Ethernet driver version; identify the network driver
    ethtool -i eth0
    fill: interface=eth0

    # Enable Wake-on-LAN
    or: let the computer be switched on over the network; turn on WOL; accept magic packets; remote power on setting
    sudo ethtool -s eth0 wol g
    fill: interface=eth0

    # Wake another computer over the network
    or: send a magic packet; switch on a PC remotely; wake on lan by MAC address; power up a server from afar
    wakeonlan 02:00:00:00:00:01
  pitfalls: |
    Its changes are lost at the next boot.
  related: ip, lshw
  objectives: 109.3

- command: ip
  summary: Show or change network addresses, interfaces and routes
  needs: network
  examples: |
    # Show my IP addresses
    or: what is this machine's IPv4 or IPv6 address; network configuration; find my IP address; ipconfig equivalent on Linux; check my local or private IP; what is my IP; what is the IP of this machine; my address on the LAN; which IP did my computer get; see the IP address of my server or VM; get my internal IP; the address that others use to connect to my machine; check my IP; IP of my Raspberry Pi; Linux version of ipconfig; what address do I give someone to ssh in; check IP; get my IP; show IP address; show my IP and MAC
    needs: nothing
    ip addr show

    # List the network interfaces with their state and MAC address
    or: is the link up; names of network cards; list network adapters; find my interface name; show all NICs; find my interface's name
    needs: nothing
    ip -br link

    # Show the routing table
    or: what is my default gateway or router; view routes; print the kernel's routes with ip; check the default route; see my routes; route print equivalent
    ip route

    # Bring a network interface up
    or: enable a network card; turn on eth0; interface is DOWN; activate an Ethernet or wifi interface; enable a network interface
    sudo ip link set eth0 up
    fill: interface=eth0

    # Add an IP address to an interface
    or: assign a static address for now; set a temporary IP; add a second IP address; give a card an address by hand
    sudo ip addr add 192.0.2.10/24 dev eth0
    fill: interface=eth0

    # Set the default gateway
    or: add a route to the internet; add a default route; change the gateway; network is unreachable, no route
    sudo ip route add default via 192.0.2.1
    fill: host=192.0.2.1

    # See which route a packet to an address would take
    or: which interface reaches a host; which gateway is used for this IP; ip route get; does this traffic go through the VPN
    ip route get 198.51.100.7
    fill: host=198.51.100.7

    # List the neighbours on the local network
    or: show the ARP table or cache; arp -a replacement; MAC addresses of nearby hosts; see the neighbour cache; show the ARP table
    ip neigh

    # Print only the IPv4 address of one interface
    or: get the IP of eth0 in a script; extract just the address from ip addr; store my IP in a variable; address of a particular network card; get my IP into a variable
    needs: nothing
    ip -4 -o addr show dev lo | awk '{print $4}' | cut -d/ -f1
    fill: interface=lo

    # Print only the address of the default gateway
    or: what is my router's IP; get the gateway in a script; find the router address; default route's next hop; find my gateway; see my default gateway; show the gateway address
    ip route show default | awk '{print $3}'

    # Find the interface that is used for the internet
    or: which network card is active; name of the default interface; is it eth0, enp3s0 or wlan0; primary network device
    ip route show default | awk '{print $5}'

    # Remove an IP address from an interface
    or: delete a wrong address; take a secondary IP off a card; unassign an address; drop an IP alias; delete an IP from a network card
    sudo ip addr del 192.0.2.10/24 dev eth0
    fill: host=192.0.2.10; interface=eth0

    # Take a network interface down
    or: disable eth0 or wlan0; turn off a network card with ip; disconnect from the network by command; shut an Ethernet port; disable a network interface
    sudo ip link set eth0 down
    fill: interface=eth0
    note: Over SSH, this can cut you off.

    # Change the MAC address of an interface
    or: spoof my hardware address; set a custom MAC; fake the Ethernet address; clone a MAC address; change or spoof my MAC
    sudo ip link set eth0 down
    sudo ip link set eth0 address 02:00:00:00:00:01
    sudo ip link set eth0 up
    fill: interface=eth0

    # Change the MTU of an interface
    or: set the maximum packet size; enable jumbo frames; lower the MTU for a VPN; large transfers hang
    sudo ip link set eth0 mtu 1400
    fill: interface=eth0; number=1400

    # Add a route to another network
    or: static route with ip; send one subnet through a gateway; route traffic via a particular interface; reach a second LAN; add a static route
    sudo ip route add 198.51.100.0/24 via 192.0.2.1
    fill: host=192.0.2.1

    # Delete a route
    or: remove an entry from the routing table; get rid of a wrong default gateway; ip route del; drop a static route
    sudo ip route del 198.51.100.0/24

    # Show how much data an interface has sent and received
    or: network traffic counters; bytes transferred since boot; RX and TX errors; data usage of a card
    needs: nothing
    ip -s -h link show lo
    fill: interface=lo

    # Clear the ARP cache
    or: flush the neighbour table; forget stale MAC addresses; reset arp entries; a device changed its MAC
    sudo ip neigh flush all

    # Show my IPv6 addresses
    or: do I have IPv6; list only inet6 addresses; global and link-local address; check IPv6 configuration
    ip -6 addr

    # Create a network bridge
    or: bridge two interfaces; make br0 for virtual machines; join Ethernet ports like a switch; add a card to a bridge
    sudo ip link add br0 type bridge
    sudo ip link set eth0 master br0 && sudo ip link set br0 up
    fill: interface=eth0
    note: The address must move from the card to the bridge, so do not do this over that card.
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
    or: addresses and packet counters with net-tools; ifconfig -a; list interfaces with ifconfig; include interfaces that are down
    needs: nothing
    /sbin/ifconfig -a

    # Give an interface an address and a netmask
    or: set an IP with the legacy tools; set an IP with ifconfig; ifconfig netmask; assign an address the old way
    sudo ifconfig eth0 192.0.2.10 netmask 255.255.255.0
    fill: host=192.0.2.10; interface=eth0

    # Turn a network interface off
    or: disable a network card; ifconfig down; bring eth0 down with net-tools; deactivate an interface the old way
    sudo ifconfig eth0 down
    fill: interface=eth0

    # Show the address and traffic counters of one interface
    or: packets, errors and netmask of a network card; ifconfig for one interface; RX and TX of a card; details of eth0 with ifconfig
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
    or: find the gateway with net-tools; route -n; print routes with the route command; legacy routing table
    sudo route -n

    # Add a default gateway the old way
    or: legacy command to set the router; route add default gw; set the gateway with route; net-tools default route
    sudo route add default gw 192.0.2.1
    fill: host=192.0.2.1

    # Add a static route to a network
    or: reach another subnet through a gateway; route add -net; static route with the route command; legacy route to a subnet
    sudo route add -net 198.51.100.0/24 gw 192.0.2.1
    fill: host=192.0.2.1

    # Remove the default gateway, the old way
    or: delete a wrong route with net-tools; route del default; drop the gateway with route; clear the default route with net-tools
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
    or: start networking on a card; ifup eth0; activate an interface from /etc/network/interfaces; start an interface with ifupdown
    sudo ifup eth0
    fill: interface=eth0

    # Restart a network interface
    or: apply changed network settings on Debian; ifdown and ifup; bounce eth0; reload one interface's configuration
    sudo ifdown eth0 && sudo ifup eth0
    fill: interface=eth0

    # Bring up every interface marked auto
    or: start all configured networking; ifup -a; raise all interfaces; start every auto interface
    sudo ifup -a

    # See what bringing an interface up would do, without doing it
    or: dry run to test /etc/network/interfaces; test the interfaces file; ifup dry run; check network config on Debian before applying
    sudo ifup --no-act eth0
    fill: interface=eth0
  pitfalls: |
    Over SSH, `ifdown` can cut the line that you need to bring it back.
  related: /etc/network/interfaces, ip, nmcli
  objectives: 109.2

- command: nmcli
  summary: Control NetworkManager, with its wired and Wi-Fi connections
  needs: network
  examples: |
    # Show the state of each network device
    or: am I connected; NetworkManager status; check the network connection status; is wifi or Ethernet connected; nmcli device list
    nmcli device status

    # List the Wi-Fi networks in range
    or: scan for wireless access points; show available wifi networks; search for wifi from the terminal; nearby SSIDs and their signal; scan for Wi-Fi
    nmcli device wifi list

    # Connect to a Wi-Fi network
    or: join a wireless SSID with a password; connect to wifi from the command line; set up wireless without a GUI; log on to a WPA2 network; get on Wi-Fi with no GUI; join a wireless network from the terminal; connect a headless server to Wi-Fi; enter the Wi-Fi name and password by command
    nmcli --ask device wifi connect HomeNet

    # List the saved network connections
    or: show connection profiles; known wifi networks; names of NetworkManager connections; remembered networks
    nmcli connection show

    # Set a static IP address permanently
    or: fixed address and gateway instead of DHCP; give my computer a static IP; configure a manual address with nmcli; stop my IP from changing; give my server a fixed IP; assign a manual IP address; set a static IP; configure a static IP address; change my IP address
    sudo nmcli connection modify office ipv4.method manual ipv4.addresses 192.0.2.10/24 ipv4.gateway 192.0.2.1
    fill: host=192.0.2.10
    note: `nmcli connection show` lists the names. Set `ipv4.dns` too, then run `nmcli connection up` with the name.

    # Change the DNS server of a connection
    or: set a nameserver permanently; change my DNS server; use Google or Cloudflare DNS; custom DNS in NetworkManager; change DNS to 1.1.1.1 or 8.8.8.8; switch to another DNS server permanently
    sudo nmcli connection modify office ipv4.dns 192.0.2.53
    fill: host=192.0.2.53

    # Activate a connection, applying its changed settings
    or: reconnect a network profile; nmcli con up; connect to a saved network or VPN; bring a profile up
    sudo nmcli connection up office

    # Show the password of my Wi-Fi network
    or: find a saved wifi key; view the wireless passphrase; forgot my WiFi password; where are wifi passwords stored; see my saved Wi-Fi password
    sudo nmcli -s -g 802-11-wireless-security.psk connection show HomeNet

    # Turn Wi-Fi on or off
    or: enable the wireless radio; disable wifi from the terminal; switch WLAN back on; toggle wireless; disable Wi-Fi
    nmcli radio wifi on
    note: Use `off` to turn it off.

    # Forget a Wi-Fi network
    or: delete a saved connection; remove a wireless profile; stop connecting to an old SSID; clear a wrong wifi password
    nmcli connection delete HomeNet
    harm: deletes the saved connection and its password

    # Disconnect from a network
    or: drop the wifi connection; disconnect an interface in NetworkManager; go offline; deactivate Ethernet
    nmcli device disconnect wlan0
    fill: interface=wlan0

    # Restart networking
    or: restart NetworkManager; reset the network without rebooting; internet stopped working; reload the network service; wifi does not come back after suspend; reset my network connection; reload the network without rebooting; restart the network
    sudo systemctl restart NetworkManager
    note: On a server, use `sudo netplan apply` on Ubuntu, or `sudo systemctl restart networking` on Debian.

    # Show the address, gateway and DNS of every interface
    or: ipconfig /all for Linux; full network details; see my subnet mask, router and nameserver; connection information
    nmcli device show

    # Create a Wi-Fi hotspot
    or: share my internet over wifi; turn the laptop into an access point; make a wireless AP; tether other devices; start a hotspot
    nmcli device wifi hotspot ssid MyHotspot password practice-only

    # Connect to a hidden Wi-Fi network
    or: join an SSID that is not broadcast; wireless network is not in the list; hidden wifi from the terminal; add an invisible network
    nmcli --ask device wifi connect HomeNet hidden yes

    # Switch a connection back to DHCP
    or: get an address automatically again; remove a static IP; undo a manual address; use a dynamic IP; go back to DHCP
    sudo nmcli connection modify office ipv4.method auto ipv4.gateway '' ipv4.addresses ''
    sudo nmcli connection up office

    # Set up the network from a text menu
    or: nmtui; easy way to configure wifi in the terminal; network settings without a desktop; interactive connection editor
    nmtui

    # Import an OpenVPN file into NetworkManager
    or: add a VPN from an .ovpn profile; set up a vpn connection; load a VPN config; use my provider's ovpn file
    nmcli connection import type openvpn file client.ovpn
    fill: file=client.ovpn
    note: It needs the package network-manager-openvpn.

    # Connect to a VPN from the terminal
    or: start OpenVPN with a config file; run an ovpn profile; open a vpn tunnel by command; OpenVPN client
    sudo openvpn --config client.ovpn
    fill: file=client.ovpn

    # Start a WireGuard tunnel
    or: bring up wg0; connect to a WireGuard VPN; wg-quick; activate a wireguard config
    sudo wg-quick up wg0
    note: It reads /etc/wireguard/wg0.conf.
  pitfalls: |
    `modify` only saves the change. `connection up` applies it.
    A connection's name need not be that of its device.
  related: ip, ifup, /etc/resolv.conf
  objectives: 109.2

- command: hostname
  summary: Show or set the name of this machine
  examples: |
    # Show the name of this computer
    or: what is my machine called; get my hostname; find the computer name; print the server's name; what is my hostname; what is this machine called
    hostname

    # Show the fully qualified domain name
    or: print the FQDN; full hostname with the domain; get the FQDN; what domain is this machine in
    hostname -f

    # Print only this machine's IP addresses
    or: my local IP for a script; get just the IP address; hostname -I; short way to see my LAN address; get only my IP without the other output
    needs: network
    hostname -I

    # Change the host name until the next boot
    or: rename the machine temporarily; temporary hostname; set the hostname for now; hostname without a reboot, not saved
    needs: kernel
    sudo hostname web1

    # Find another computer on my network by its name
    or: resolve a .local name; mDNS lookup; IP address of raspberrypi.local; reach a LAN host without DNS
    needs: network
    getent hosts raspberrypi.local
    fill: host=raspberrypi.local
    note: Both machines need Avahi or another mDNS service.
  pitfalls: |
    A name set this way is lost at a reboot. Use `hostnamectl`, or edit `/etc/hostname`.
  related: hostnamectl, /etc/hostname, /etc/hosts
  objectives: 109.2, 109.3

- command: hostnamectl
  summary: Show or permanently set the host name on a systemd machine
  needs: systemd
  examples: |
    # Show the host name, operating system and kernel
    or: overview of this machine and its virtualization; system information summary; hostnamectl; OS, kernel and architecture at a glance
    hostnamectl status

    # Change the host name permanently
    or: rename the computer or server; change my computer's name; set a new hostname; change the name after the @ in the prompt; change the hostname; give my server a new name; rename my PC
    sudo hostnamectl hostname web1
    fill: host=web1
    note: Change the old name in /etc/hosts too.

    # Print only the machine's permanent host name
    or: the static hostname, for a script; static hostname only; get the saved hostname; configured name through hostnamectl
    hostnamectl --static hostname

    # Give the machine a descriptive name with spaces
    or: set the pretty hostname that desktops show; pretty hostname; friendly device name; display name of the computer
    sudo hostnamectl --pretty hostname 'Shop web server'
  pitfalls: |
    Put the new name in `/etc/hosts` too, or `sudo` may say "unable to resolve host".
    Before systemd 249 the word was `set-hostname`, which still works.
  related: hostname, /etc/hostname
  objectives: 109.2
