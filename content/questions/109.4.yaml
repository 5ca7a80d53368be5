objective: "109.4"
questions:
  - id: resolver-server-keyword
    type: fill
    level: 1
    prompt: Which keyword in `/etc/resolv.conf` sends DNS queries to this address?
    listing: ___ 192.0.2.53
    right: nameserver
    wrong:
      - choice: server
        why: That is the word in NTP configuration. The resolver ignores it.
    explanation: Each `nameserver` line gives one server, by address and never by name. The GNU C library uses up to three, in the order listed.
    proof:
      kind: manual
      page: resolv.conf(5)
      says:
        nameserver: name server that the resolver should query

  - id: resolver-search-domain-appended
    level: 2
    prompt: "`/etc/resolv.conf` holds only these lines, and `wiki` is not in `/etc/hosts`. Which name is sent to DNS first when a program looks up `wiki`?"
    listing: |-
      search lab.example.org example.org
      nameserver 127.0.0.1
    right: wiki.lab.example.org
    wrong:
      - choice: wiki
        why: A name with no dot is tried as it stands only after the search list.
      - choice: wiki.example.org
        why: That is tried second, if the first is not found.
      - choice: wiki.localdomain
        why: Only the domains on the `search` line are appended.
    explanation: A short name is tried with each search domain in turn, from left to right. A final dot, as in `wiki.`, turns the search off.
    proof:
      kind: works
      root: true
      setup: |-
        echo "$listing" > /etc/resolv.conf; echo 'hosts: dns' > /etc/nsswitch.conf
        nc -ul -W 1 127.0.0.1 53 > query & server=$!
        until ss -uln | grep -q ':53 '; do sleep 0.05; done
        getent hosts wiki >/dev/null &
        wait "$server"
      run: tail -c +14 query | head -c -5 | tr -c a-z . | grep -Fx "$choice"
      check: '[ "$status" = 0 ]'

  - id: resolver-second-server-not-asked
    level: 3
    prompt: The GNU C library's resolver uses this `/etc/resolv.conf`. Only the second server knows `git.example.org`, and the first promptly answers NXDOMAIN. What happens when a program looks that name up?
    listing: |-
      nameserver 192.0.2.53
      nameserver 198.51.100.53
    choices: prose
    right: It fails, as the first server's answer is accepted as final.
    wrong:
      - choice: It succeeds, as the second server is asked next, after the first one's answer.
        why: The next server is tried after a timeout or a server failure, not after "no such name".
      - choice: It succeeds, as both servers are asked at once.
        why: They are tried one at a time, in order.
      - choice: It works every other time, as the servers take turns.
        why: They take turns only with `options rotate`.
    explanation: Further servers are spares for when the first does not work. NXDOMAIN is a proper answer, so all the listed servers should know the same names.
    proof:
      kind: claims
      root: true
      setup: |-
        printf 'nameserver 127.0.0.%s\n' 1 2 > /etc/resolv.conf; echo 'hosts: dns' > /etc/nsswitch.conf
        serve() { exec python3 -c '
        import socket, sys
        s = socket.socket(type=socket.SOCK_DGRAM); s.bind((sys.argv[1], 53)); status = int(sys.argv[2])
        while True:
            q, peer = s.recvfrom(512); found = status == 0 and q[-3] == 1
            s.sendto(q[:2] + bytes([129, 128 + status, 0, 1, 0, found, 0, 0, 0, 0]) + q[12:] + found * bytes.fromhex("c00c000100010000003c0004c0000209"), peer)
        ' "$@"; }
        serve 127.0.0.1 3 & first=$!
        serve 127.0.0.2 0 &
        until [ "$(ss -uln | grep -c ':53 ')" = 2 ]; do sleep 0.05; done
      tests:
        accepted as final: '! getent hosts git.example.org && kill "$first" && { wait "$first" || :; } && getent hosts git.example.org'
        asked next: getent hosts git.example.org
        every other time: getent hosts git.example.org git.example.org git.example.org | grep -q 192.0.2.9

  - id: getent-resolves-like-programs
    level: 2
    prompt: Which command looks up `db.example.org` as ordinary programs do, following `/etc/nsswitch.conf` and so seeing entries in `/etc/hosts`?
    right: getent hosts db.example.org
    wrong:
      - choice: host db.example.org
        why: "`host` sends its own DNS queries."
      - choice: dig +short db.example.org
        why: "`dig` speaks only DNS, and never reads `/etc/hosts`."
      - choice: nslookup -type=A db.example.org
        why: "`nslookup` also goes straight to a DNS server."
    explanation: "`getent` uses the C library's name service switch. When it disagrees with `dig`, look for an old line in `/etc/hosts`."
    proof:
      kind: works
      root: true
      setup: echo 192.0.2.8 db.example.org > /etc/hosts; echo 'nameserver 127.0.0.1' > /etc/resolv.conf
      run: timeout 3 ___
      check: grep -q 192.0.2.8 <<< "$output"

  - id: nsswitch-first-source-wins
    level: 2
    prompt: For `build.example.org`, `/etc/hosts` says 192.0.2.8 and DNS says 192.0.2.9. `/etc/nsswitch.conf` has this line. What does the command print?
    listing: "hosts: dns files"
    code: getent hosts build.example.org | awk '{print $1}' | xargs
    right: 192.0.2.9
    wrong:
      - choice: 192.0.2.8
        why: "`/etc/hosts` wins only where `files` comes first, as it usually does."
      - choice: 192.0.2.9 192.0.2.8
        why: The search stops at the first source that knows the name.
      - choice: (nothing)
        why: The sources are never compared, so it is no error for them to disagree.
    explanation: The sources are tried from left to right, and by default the first that finds the name ends the search. With this order, `/etc/hosts` is only a fallback, and cannot override DNS.
    proof:
      kind: prints
      root: true
      setup: |-
        echo "$listing" > /etc/nsswitch.conf; echo 192.0.2.8 build.example.org > /etc/hosts; echo 'nameserver 127.0.0.1' > /etc/resolv.conf
        python3 -c '
        import socket
        s = socket.socket(type=socket.SOCK_DGRAM); s.bind(("127.0.0.1", 53))
        while True:
            q, peer = s.recvfrom(512); found = q[-3] == 1
            s.sendto(q[:2] + bytes([129, 128, 0, 1, 0, found, 0, 0, 0, 0]) + q[12:] + found * bytes.fromhex("c00c000100010000003c0004c0000209"), peer)
        ' &
        until ss -uln | grep -q ':53 '; do sleep 0.05; done

  - id: dig-ask-chosen-server
    level: 1
    prompt: Which command asks the server 192.0.2.53 for the address of `www.example.org`, whatever `/etc/resolv.conf` says?
    right: dig @192.0.2.53 www.example.org
    wrong:
      - choice: dig www.example.org 192.0.2.53
        why: That is the order for `host`. `dig` takes the address as a second name to look up.
      - choice: dig -b 192.0.2.53 www.example.org
        why: "`-b` sets the query's source address."
      - choice: dig -x 192.0.2.53 www.example.org
        why: "`-x` asks for the name that belongs to that address."
    explanation: "`@` marks the server to ask. Comparing two servers' answers shows whether one holds stale or different data."
    proof:
      kind: manual
      page: dig(1)
      says:
        server: name or IP address of the name server to query

  - id: dig-reverse-option
    type: fill
    level: 2
    prompt: Which option makes this ask DNS for the name that belongs to the address?
    code: dig ___ 192.0.2.25
    right: -x
    wrong:
      - choice: -r
        why: "`-r` only stops `dig` from reading `~/.digrc`."
    explanation: "`dig -x` builds the name `25.2.0.192.in-addr.arpa` and asks for its PTR record. `host` does so by itself when given an address."
    proof:
      kind: manual
      page: dig(1)
      says:
        -x: reverse lookups

  - id: host-mail-record-type
    type: fill
    level: 1
    prompt: Which record type makes this list the servers that receive mail for the domain?
    code: host -t ___ example.org
    right:
      - MX
      - mx
    wrong:
      - choice: NS
        why: NS records name the domain's DNS servers.
    explanation: An MX record names a mail exchanger and gives it a preference number. Senders try the lowest number first.
    proof: none

  - id: dig-answer-ttl-column
    level: 2
    prompt: "`dig` prints this answer. What is 240?"
    listing: www.example.org.  240  IN  A  192.0.2.80
    choices: prose
    right: The seconds for which the answer may be cached
    wrong:
      - choice: The milliseconds that the server took to answer
        why: That is given separately, as `Query time`.
      - choice: The preference of this address over any others
        why: A records have no preference. MX records do.
      - choice: The number of routers that the reply may cross
        why: That is the TTL of an IP packet, which only shares the name.
    explanation: A record is shown as name, time to live, class, type and data. A cache counts the TTL down, which is why a changed record takes time to be seen everywhere.
    proof: none

  - id: dig-terse-answer
    level: 1
    prompt: A script needs the address alone, without the headers and statistics that `dig` prints. Which command gives that?
    right: dig +short www.example.org
    wrong:
      - choice: dig -q www.example.org
        why: "`-q` marks the name to query. It does not mean quiet."
      - choice: dig +noall www.example.org
        why: That hides everything, including the answer.
      - choice: dig +trace www.example.org
        why: That prints every step from the root servers down.
      - choice: dig --short www.example.org
        why: The options that shape the output of `dig` start with `+`.
    explanation: "`+short` prints only the data of the answer's records. `+noall +answer` keeps whole records, with their types and TTLs."
    proof:
      kind: manual
      page: dig(1)
      says:
        +short: terse answer

  - id: resolved-stub-address
    level: 3
    prompt: On a machine that runs systemd-resolved, `/etc/resolv.conf` names only this server. What is it?
    listing: nameserver 127.0.0.53
    choices: prose
    right: A local stub that passes queries to the real servers
    wrong:
      - choice: A placeholder that shows DHCP supplied no DNS server
        why: The line is the same whether or not DHCP supplied servers.
      - choice: The local router, reached through a reserved address
        why: All of 127.0.0.0/8 is the machine itself.
      - choice: A local BIND server that is authoritative for the domain
        why: systemd-resolved listens there itself, with no need of BIND.
    explanation: systemd-resolved listens on this loopback address, caches answers and forwards queries. `resolvectl status` shows the servers that it really uses.
    proof:
      kind: manual
      page: systemd-resolved.service(8)
      says:
        127.0.0.53: local DNS stub listener

  - id: hosts-file-both-directions
    type: multiple
    level: 2
    prompt: "`/etc/hosts` holds this line and is the only source of host names. Which commands find the entry?"
    listing: "192.0.2.60 mail.example.org mx # relay"
    right:
      - getent hosts mx
      - getent hosts 192.0.2.60
    wrong:
      - choice: getent hosts mail
        why: The short form works only if it is listed as an alias.
      - choice: getent hosts relay
        why: Everything after `#` is a comment.
    explanation: One line serves both directions, from name to address and back. Names must match in full, though case does not matter.
    proof:
      kind: works
      root: true
      setup: "echo \"$listing\" > /etc/hosts; echo 'hosts: files' > /etc/nsswitch.conf"
      check: grep -q mail.example.org <<< "$output"
