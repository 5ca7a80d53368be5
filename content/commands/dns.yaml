- command: dig
  summary: Ask a DNS server about a name, and show its answer in full
  needs: network
  examples: |
    # Look up the IP address of a domain
    or: resolve a host name with DNS; get the A record; get a website's IP; DNS lookup from the terminal; convert a hostname to an IP; what IP does this website have; DNS lookup; resolve a domain name; check the A record
    dig +short example.org
    fill: host=example.org

    # Look up the mail servers of a domain
    or: query MX records; find a domain's MX; who handles this domain's email; mail exchanger lookup; nslookup MX; mail records with nslookup; set the query type in nslookup; check MX records
    dig example.org MX
    fill: host=example.org

    # Ask a particular DNS server
    or: test a nameserver; has a change propagated; dig at a specific nameserver; query another resolver; check DNS propagation
    dig @192.0.2.53 example.org

    # Find the host name of an IP address
    or: reverse DNS lookup; PTR record; IP to hostname; reverse lookup with dig; what domain is this address; do a reverse DNS lookup
    dig -x 192.0.2.10
    fill: host=192.0.2.10

    # Show a domain's TXT records with their time to live
    or: check SPF; only the answer section; look up TXT records; check DKIM or DMARC; see the TTL of a record; see the DNS records of a domain
    dig +noall +answer example.org TXT
    fill: host=example.org

    # Follow a DNS lookup from the root servers down
    or: debug delegation; dig +trace; find the authoritative server; trace DNS resolution
    dig +trace example.org
    fill: host=example.org

    # Look up the IPv6 address of a domain
    or: AAAA record; does a site have IPv6; resolve a name to v6; query the quad-A record
    dig +short example.org AAAA
    fill: host=example.org

    # Find what a DNS alias points to
    or: look up a CNAME; canonical name of a subdomain; where does www point; check a cname record
    dig +short www.example.org CNAME
    fill: host=www.example.org

    # Find out who owns a domain or an IP address
    or: whois lookup; when does a domain expire; registrar of a website; which provider has this address; do a whois lookup
    whois example.org
    fill: host=example.org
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
    or: quick DNS lookup of a domain; resolve a domain with host; simple name lookup; A and MX records at once
    host example.org
    fill: host=example.org

    # Find the name behind an address
    or: reverse lookup of an IP; host with an IP address; PTR lookup with host; whose hostname is this IP
    host 192.0.2.10
    fill: host=192.0.2.10

    # List the name servers of a domain
    or: query NS records; find a domain's nameservers; who hosts the DNS; NS lookup; check NS records
    host -t NS example.org
    fill: host=example.org

    # Look a name up on a chosen DNS server
    or: bypass my resolver; host with a given server; ask another nameserver with host; compare DNS answers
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
    or: check that name resolution works; test DNS; nslookup a domain; is my DNS working
    nslookup example.org
    fill: host=example.org

    # Resolve a name through another DNS server
    or: compare nameservers; nslookup with a specific server; try a public resolver; query a chosen DNS with nslookup
    nslookup example.org 192.0.2.53

    # Ask nslookup for one type of record
    or: nslookup -type=mx; query MX or TXT records with nslookup; set the query type in nslookup; nslookup mail exchanger
    nslookup -type=mx example.org
    fill: host=example.org

    # Find the name that belongs to an IP address
    or: reverse DNS or PTR lookup; nslookup an IP; reverse nslookup; address to name with nslookup
    nslookup 192.0.2.10
    fill: host=192.0.2.10
  pitfalls: |
    "Non-authoritative answer" is no error. It came from a resolver, not from the domain's own server.
  related: dig, host
  objectives: 109.4

- command: resolvectl
  summary: Show and change how systemd-resolved looks up names
  needs: systemd
  examples: |
    # Flush the DNS cache
    or: clear cached name lookups; ipconfig /flushdns for Linux; a domain still resolves to the old IP; reset the resolver cache; a site still resolves to the old IP; clear stale DNS entries
    sudo resolvectl flush-caches
    note: Without systemd-resolved or another caching service, Linux keeps no DNS cache.

    # Show the real DNS servers behind 127.0.0.53
    or: which DNS server am I using on Ubuntu; upstream nameservers of systemd-resolved; DNS settings for each interface; resolv.conf shows only localhost
    resolvectl status

    # Use another DNS server for now
    or: switch to a public DNS temporarily; set the nameserver of an interface; try a different resolver; temporary failure in name resolution workaround
    sudo resolvectl dns eth0 192.0.2.53
    fill: host=192.0.2.53; interface=eth0
  pitfalls: |
    With this service, /etc/resolv.conf names only 127.0.0.53, and edits to it are overwritten.
  related: /etc/resolv.conf, dig, nmcli
  objectives: 109.4
