netstat.8:
  options:
    -t, --tcp: Show TCP sockets.
    -u, --udp: Show UDP sockets.
    -U, --udplite: Show UDP-Lite sockets.
    -S, --sctp: Show SCTP sockets.
    -w, --raw: Show raw sockets.
    -x, --unix: Show Unix domain sockets.
    -4, --inet, --ip: Show only what belongs to IPv4.
    -6, --inet6: Show only what belongs to IPv6.
    -N, --symbolic: Show hardware addresses by name.
    -V, --version: Print the version.
    -h, --help: Print a short help.
route.8:
  options:
    '-4': Work on the IPv4 routing table.
    '-6': Work on the IPv6 routing table.
arp.8:
  options:
    -d, --delete: Remove a host's entry from the ARP cache.
    -s, --set: Add an entry that ties a host to a hardware address.
ip.8:
  options:
    -c, -color[=WHEN]: Colour the output.
    '-4': Work with IPv4 only.
    '-6': Work with IPv6 only.
  drop: ['-c[color][={always|auto|never}']
ping.8:
  heads: [-e IDENTIFIER]
  options:
    -I INTERFACE: Send from this interface or address.
tcpdump.8:
  heads: [-E SECRETS]
  options:
    -i, --interface INTERFACE: Capture on this network interface; any stands for all of them.
    -q: Print less about each packet, for shorter lines.
    -s, --snapshot-length BYTES: Keep only this many bytes of each packet; 0 means the default of 262144.
nmap.1:
  heads: [--max-os-tries N, --scanflags FLAGS, --exclude-ports PORTS, '-PS[PORTS]', '-PA[PORTS]', '-PU[PORTS]']
  options:
    -f: Split each probe into tiny IP fragments.
    --mtu SIZE: Split each probe into IP fragments of this size.
    -v[LEVEL]: Say more about the scan as it goes.
    -d[LEVEL]: Print debugging output.
    -sN: Scan with TCP packets that have no flag set.
    -sF: Scan with TCP packets that have only the FIN flag set.
    -sX: Scan with TCP packets that have the FIN, PSH and URG flags set.
    -A: Detect the operating system and the services' versions, run the default scripts, and trace the route.
    -Pn: Treat every host as up, without pinging it first.
    -sn: Only find out which hosts are up, and scan no ports.
iptables.8:
  borrow: [{ from: iptables-extensions.8 }]
  options:
    --sport, --source-port PORT: Match packets that come from this port, or from a range written first:last.
    --dport, --destination-port PORT: Match packets that go to this port, or to a range written first:last.
    --state STATES: Match packets whose connection is in one of these states, such as NEW, ESTABLISHED or RELATED.
    --ctstate STATES: Match packets whose connection is in one of these states, such as NEW, ESTABLISHED or RELATED.
    --to-destination ADDRESS: Rewrite the packet's destination to this address, and to the port if one is given.
    --to-source ADDRESS: Rewrite the packet's source to this address, and to the port if one is given.
    --to-ports PORTS: Rewrite the packet's port to this one, or to one of this range.
    --reject-with TYPE: Answer rejected packets with this kind of error, such as tcp-reset or icmp-host-prohibited.
    --comment TEXT: Store this comment with the rule.
    --set: With the recent module, add the packet's source address to its list.
    -s, --source ADDRESS: Match packets that come from this address or network.
    -d, --destination ADDRESS: Match packets that go to this address or network.
    --icmp-type TYPE: Match ICMP packets of this type, such as echo-request for a ping.
lftp.1:
  drop: [Commands]
ufw.8:
  options:
    --force: Do not ask for confirmation.
  terms:
    allow RULE: Add a rule that lets this traffic through.
    deny RULE: Add a rule that drops this traffic without an answer.
    reject RULE: Add a rule that refuses this traffic, and tells the sender so.
    limit RULE: Add a rule that lets this traffic through, but not from an address that connects 6 times in 30 seconds.
    logging LEVEL: Turn the firewall's logging on or off, or set its level.
    enable: Turn the firewall on, now and at each boot.
    disable: Turn the firewall off, now and at each boot.
nslookup.1:
  options:
    -type=TYPE, -query=TYPE, -querytype=TYPE, -q=TYPE: Ask for records of this type, such as MX or NS, instead of addresses.
    -class=CLASS: Ask in this class of records instead of IN.
    -port=PORT: Talk to the name server on this port instead of 53.
    -timeout=SECONDS: Wait this long for a reply.
    -retry=N: Try this many times.
    -debug: Show the whole of each reply.
    -norecurse: Ask the server to answer only from what it holds itself.
    -vc: Use TCP instead of UDP.
whois.1:
  options:
    -h, --host HOST: Ask this WHOIS server.
    -p, --port PORT: Connect to this port instead of 43.
    -i ATTRIBUTES: Search for objects by the values of these attributes.
    -q KEYWORD: Ask the server about itself.
    -s SOURCES: Search these databases.
    -t TYPE: Ask for the template of this type of object.
    -T TYPES: Return only objects of these types.
    -v TYPE: Ask for the template of this type of object, with explanations.
rsync.1:
  options:
    -a, --archive: Copy recursively, and keep symbolic links, permissions, times, group, owner and devices. It stands for -rlptgoD.
exim.8:
  options:
    -qf: Run the queue now, trying every message that is not frozen, whatever its retry time.
    -qff: Run the queue now, trying every message, even those that are frozen.
    -bP: "Print the values of Exim's settings: those named, or all."
    -bi: Rebuild the database of aliases, if Exim is set up to.
openssl-dgst.1:
  options:
    -md5: Use the MD5 digest, which is no longer safe against forgery.
    -sha1: Use the SHA-1 digest, which is no longer safe against forgery.
    -sha224, -sha256, -sha384, -sha512: Use the SHA-2 digest of this many bits.
openssl-req.1:
  borrow: [{ from: openssl-dgst.1, only: -md5 -sha1 -sha256 }]
  options:
    -nodes, -noenc: Do not encrypt the new private key with a passphrase.
openssl-x509.1:
  borrow: [{ from: openssl-dgst.1, only: -md5 -sha1 -sha256 }]
openssl-enc.1:
  options:
    -aes-128-cbc, -aes-192-cbc, -aes-256-cbc, -aes128, -aes192, -aes256: Use AES in CBC mode, with a key of this many bits.
    -aes-128-ctr, -aes-192-ctr, -aes-256-ctr: Use AES in counter mode, with a key of this many bits.
    -des3: Use triple DES in CBC mode.
    -chacha20: Use the ChaCha20 stream cipher.
wget.1:
  heads: [--ciphers LIST]
  options:
    -nc, --no-clobber: Skip the download of a file that is there already.
    -O, --output-document FILE: Write what is downloaded to this file; a dash means standard output.
    -A, --accept LIST: Download only the files whose names have these endings or match these patterns.
    -R, --reject LIST: Skip the files whose names have these endings or match these patterns.
    -P, --directory-prefix PREFIX: Save the files under this directory.
    -N, --timestamping: Download a file only if it is newer than the local copy, or differs in size.
    -E, --adjust-extension: Add .html or .css to the names of such files that lack it.
smbclient.1:
  options:
    -q, --quiet: Print less.
redis-cli.1:
  options:
    -h HOST: Connect to this host instead of 127.0.0.1.
    -p PORT: Connect to this port instead of 6379.
    -s SOCKET: Connect through this Unix socket.
    -a PASSWORD: Log in with this password.
    -u URI: Connect to the server that this URI names.
    -n NUMBER: Use the database of this number.
    -r COUNT: Run the command this many times.
    -i SECONDS: Wait this long between the runs that -r asks for.
    -x: Read the last argument from standard input.
    -c: Follow the redirections of a cluster.
    --raw: Print replies as they are, without quotes or types.
    --scan: List the keys, a few at a time, without blocking the server.
    --pattern PATTERN: With --scan, list only the keys that match.
    --tls: Connect over TLS.
apache2ctl.8:
  borrow: [{ from: apache2.8 }]
certbot.1:
  borrow: [{ from: certbot.7 }]
X.1:
  page: Xorg.1
  summary: start the X Window System's display server
Xorg.1:
  borrow: [{ from: Xserver.1 }]
ifdown.8:
  page: ifup.8
  summary: take a network interface down
  options:
    -a, --all: Take down every interface that is up.
traceroute.db.1:
  options:
    -p, --port PORT: Send the probes to this port. With the default UDP probes, each goes to the next port up.
    -4: Use IPv4.
    -6: Use IPv6.
gpg.1:
  options:
    --dearmor: Turn ASCII-armoured data, such as a public key, into its binary form.
    --enarmor: Wrap binary data in ASCII armour.
    --verify: "Check a signature: either a signed file, or a detached signature and then its file."
    --batch: Never ask anything, as a script needs.
ip-netns.8:
  terms:
    delete, del [NAME]: Delete the named network namespace.
dig.1:
  options:
    +short: Print only the answers, with nothing around them.
    +noall: Print nothing, except the parts that later options turn on.
    +answer: Print the answer section of the reply.
    +trace: Follow the delegations from the root servers down, and show each step.
    +tcp: Ask over TCP instead of UDP.
    -x ADDRESS: Look up the name that belongs to this IP address.
    +recurse: Ask the server to look the answer up elsewhere if it must. This is the default.
    +norecurse: Ask the server to answer only from what it already holds.
host.1:
  options:
    -a: Ask for records of every type, and print the whole reply.
    -T: Ask over TCP.
    -U: Ask over UDP.
ssh-copy-id.1:
  options:
    -p PORT: Connect to this port.
    -o OPTION: Pass this option on to ssh.
ssh-keygen.1:
  summary: create and manage SSH keys
  options:
    -C COMMENT: Store this comment with the key, such as whose it is.
gpg-agent.1:
  options:
    --enable-ssh-support: Act as the SSH agent too, by setting SSH_AUTH_SOCK.
openssl-verify.1:
  options:
    -CAfile FILE: Trust the certificates in this file.
openssl-s_client.1:
  options:
    -CAfile FILE: Trust the certificates in this file.
    -tls1, -tls1_1, -tls1_2, -tls1_3: Use only this version of TLS.
ssh.1:
  options:
    -s: Take the remote command as the name of a subsystem, such as sftp.
ssh_config.5:
  terms:
    StrictHostKeyChecking: "What to do about host keys: yes refuses unknown and changed ones, accept-new adds unknown ones but refuses changed ones, no lets both through, and ask asks about unknown ones."

# Debian has pages for its commands only.
netplan.8:
  summary: set up the network from the YAML files in /etc/netplan
  synopsis: ['netplan [--debug] command']
  options:
    --debug: Print details of each step.
  terms:
    apply: Put the settings in /etc/netplan into effect.
    try: Put the settings into effect, and go back to the old ones unless you confirm in time.
    generate: Write the configuration for NetworkManager or systemd-networkd, without applying it.
    get [KEY]: Print the merged settings, or one part of them.
    set KEY=VALUE: Change one setting in the files.
    status: Show the present state of the network interfaces.
autossh.1:
  borrow: [{ from: ssh.1 }]
