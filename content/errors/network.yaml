- id: address-in-use
  says: |
    Address already in use
    bind() to {address}:{port} failed (98: Address already in use)
    EADDRINUSE: address already in use {address}:{port}
    listen tcp {address}:{port}: bind: address already in use
    could not bind to address {address}:{port}
    Port {port} is already in use
    Port {port} was already in use
  means: Another process is already listening on that port.
  causes: |
    It is often an earlier copy of your own program. See what it is, and then end it. :: fuser -k {port}/tcp
    It is a service, such as Apache or nginx. Stop that with `systemctl`, or give your program another port.
  check: |
    sudo ss -tlnp sport = :{port} :: It names the process that has the port.
  asks: my server will not start because the port is taken; port is occupied by something
  proof: |
    @use web
    listen 8080 '200 OK'
    $ socat TCP-LISTEN:8080,bind=127.0.0.1 -
    @fix port=8080
    sleep 0.3; ! nc -z 127.0.0.1 8080

- id: privileged-port
  says: |
    bind() to {address}:{port} failed (13: Permission denied)
    listen EACCES: permission denied {address}:{port}
    listen tcp {address}:{port}: bind: permission denied
  means: Only root may listen on a port below 1024.
  causes: |
    Use a higher port such as 8080, with a reverse proxy in front if you need one.
    Or give the program just that right. :: sudo setcap cap_net_bind_service=+ep {file}
    On Red Hat, SELinux can also forbid an unusual port.
  check: |
    sysctl net.ipv4.ip_unprivileged_port_start :: It prints the lowest port open to all users.
  asks: cannot run my app on port 80 without root; binding to 443 is not allowed

- id: cannot-assign-address
  says: |
    {program}: Cannot assign requested address
  rank: generic
  means: The program wants to listen on an address that this machine does not have.
  causes: |
    Use one of its own, or `0.0.0.0` for all. A cloud server's public address is usually not on the machine itself. :: ip -brief address
    It is an IPv6 address, and IPv6 is off.
  check: |
    ip -brief address :: It lists the machine's addresses.
  asks: cannot bind to my public ip; server will not listen on an address

- id: connection-refused
  says: |
    {host}: Connection refused
    connect to {host} port {port} (tcp) failed: Connection refused
    connect ECONNREFUSED {host}:{port}
  rank: generic
  means: The machine was reached, but nothing listens on that port.
  causes: |
    The service is not running. Start it. :: sudo systemctl start {service}
    It listens on another port, or only on `127.0.0.1`. Inside a container, "localhost" is the container itself. Try the right port. :: nc -vz {host} {number}
    A firewall rejects the connection.
  check: |
    sudo ss -tlnp :: On the server, it lists the open ports and their addresses.
  asks: cannot connect to my server's port; service refuses connections from other machines
  proof: |
    @use web
    listen 8080 '200 OK'
    $ nc -vz 127.0.0.1 80
    @fix 2 number=8080

- id: connection-timed-out
  says: |
    {host}: Connection timed out
    curl: (28) {_} Timeout was reached
    connect ETIMEDOUT {host}:{port}
  rank: generic
  means: No answer came at all.
  causes: |
    A firewall or cloud security group drops the packets. With UFW, on the server: :: sudo ufw allow {port}/tcp
    The address is wrong, or the machine is off.
    Your network requires a proxy.
  check: |
    ping -c 3 {host}; nc -vz -w 5 {host} {port} :: If only the ping works, the port is blocked.
  asks: connection hangs and times out; cannot reach my server from outside

- id: connection-reset
  says: |
    {program}: Connection reset by peer
    curl: (52) Empty reply from server
    curl: (56) Recv failure: Connection reset by peer
  rank: generic
  means: The other side accepted the connection, and then cut it off.
  causes: |
    The server program crashed or rejected the request. Its log says why.
    You speak the wrong protocol, such as HTTP to an HTTPS port. :: curl https://{address}:{port}/
    In Docker, the program listens only on `127.0.0.1`. It must use `0.0.0.0`.
  check: |
    curl -v {url} :: It shows how far the exchange gets.
  asks: connection drops straight away; server closes the connection without an answer

- id: no-route-to-host
  says: |
    {host}: No route to host
    Destination Host Unreachable
    connect to host {host} port {port}: No route to host
  rank: generic
  means: The machine could not be reached, although you have a network.
  causes: |
    It is off, or its address has changed. Look at `ip address` on that machine.
    If ping works, its firewall rejects the port. With firewalld: :: sudo firewall-cmd --add-port={port}/tcp
  check: |
    ping -c 3 {host} :: An answer means that the firewall is the cause.
  asks: cannot ping another computer on my network; host is unreachable on the lan

- id: network-unreachable
  says: |
    {program}: Network is unreachable
  rank: generic
  means: This machine has no route to that address.
  causes: |
    The connection is down, or got no address. :: nmcli device status
    The default route is missing. :: sudo ip route add default via GATEWAY
    If the address has colons, it is IPv6, which your network may lack. Many programs take `-4`.
  check: |
    ip -brief address; ip route :: You need an address, and a line that starts with `default`.
  asks: I have no internet on my server; cannot even ping 8.8.8.8

- id: dns-temporary-failure
  says: |
    {host}: Temporary failure in name resolution
    Temporary failure resolving '{host}'
    getaddrinfo EAI_AGAIN {host}
    no servers could be reached
  means: No DNS server answered, so names cannot be turned into addresses.
  causes: |
    The network is down altogether, if the ping below fails.
    The resolver has stopped. :: sudo systemctl restart systemd-resolved
    `/etc/resolv.conf` names no working server. Set one, such as `1.1.1.1`, in your network settings. Until then, you can enter one name by hand. :: echo {address} {host} | sudo tee -a /etc/hosts
  check: |
    ping -c 2 1.1.1.1; cat /etc/resolv.conf :: If the ping works, only DNS is at fault.
  asks: I can ping addresses but not names; dns does not work; apt cannot resolve the mirrors
  proof: |
    @use web
    sudo true; listen 8080 '200 OK'
    $ nc -vz intranet 8080
    @fix 3 address=127.0.0.1 host=intranet
    nc -z intranet 8080

- id: dns-unknown-name
  says: |
    curl: (6) Could not resolve host: {host}
    {host}: Name or service not known
    wget: unable to resolve host address '{host}'
    Could not resolve '{host}'
    server can't find {host}: NXDOMAIN
    getaddrinfo ENOTFOUND {host}
    ping: unknown host {host}
  means: No address was found for the name {host}.
  causes: |
    It is misspelt, or is no name at all. `ping` takes no `http://`, and an unquoted space makes `curl` take a word for a host.
    If every name fails, DNS or the network is down. :: ping -c 2 1.1.1.1; cat /etc/resolv.conf
    It is a private name. Connect to its VPN, or add it to `/etc/hosts`. :: echo {address} {host} | sudo tee -a /etc/hosts
  check: |
    getent hosts {host} debian.org :: If only the second has an address, DNS works.
  asks: cannot resolve a host name; curl or git cannot find the server
  proof: |
    @use web
    sudo true; listen 8080 '200 OK'
    $ curl -sS http://intranet:8080/
    @fix 3 address=127.0.0.1
    @retry

- id: curl-cannot-connect
  says: |
    curl: (7) Failed to connect to {host} port {port} after {number} ms: Couldn't connect to server
    curl: (7) Failed to connect to {host} port {port}: Connection refused
    Failed to connect to {host} port {port}
  means: Nothing accepts connections at {host} on port {port}.
  causes: |
    The server is not running, or listens on another port or only on `127.0.0.1`.
    If that is not the address you asked for, an old proxy setting is in use. :: unset http_proxy https_proxy all_proxy
  check: |
    sudo ss -tlnp; env | grep -i proxy :: They show the open ports, and any proxy.
  asks: curl to localhost fails; cannot reach my local web server
  proof: |
    @use web
    listen 8080 '200 OK'; export http_proxy=http://127.0.0.1:3128
    $ curl -sS http://127.0.0.1:8080/
    @fix 2
    @retry

- id: tls-untrusted
  says: |
    curl: (60) SSL certificate problem: unable to get local issuer certificate
    server certificate verification failed. CAfile: {_}
    certificate verify failed: unable to get local issuer certificate
    x509: certificate signed by unknown authority
    ERROR: The certificate of '{host}' is not trusted
    Certificate verification failed: The certificate is NOT trusted
    curl: (77) error setting certificate file: {file}
  means: The server's certificate is not signed by an authority that this machine trusts. Turning the check off would only hide that.
  causes: |
    Your list of authorities is missing or old. :: sudo apt install --reinstall ca-certificates
    A company proxy or private authority signed it. Put its `.crt` file in `/usr/local/share/ca-certificates`. Then: :: sudo update-ca-certificates
    For one command, name that authority's file. :: curl --cacert {file} {url}
    The server does not send its intermediate certificate.
  check: |
    openssl s_client -connect {host}:443 < /dev/null | head :: It shows who issued the certificate.
  asks: https downloads fail with a certificate problem; ssl verification fails behind the company proxy
  proof: |
    for n in ca other; do openssl req -x509 -newkey ed25519 -nodes -subj /CN=$n -keyout $n.key -out $n.pem 2>/dev/null; done; export CURL_CA_BUNDLE=other.pem
    openssl req -x509 -newkey ed25519 -nodes -subj /CN=localhost -CA ca.pem -CAkey ca.key -keyout key.pem -out cert.pem 2>/dev/null
    openssl s_server -quiet -www -accept 127.0.0.1:8443 -cert cert.pem -key key.pem >/dev/null 2>&1 & until nc -z 127.0.0.1 8443; do sleep 0.05; done
    $ curl -sS https://localhost:8443/
    @fix 3 file=ca.pem url=https://localhost:8443/

- id: tls-self-signed
  says: |
    curl: (60) SSL certificate problem: self-signed certificate
    certificate verify failed: self signed certificate
    self signed certificate in certificate chain
  means: The certificate was signed by its own maker, not by an authority that you trust.
  causes: |
    If it is your own server or your company's, get the certificate file, and name it. :: curl --cacert {file} {url}
    On a public site, something is intercepting the connection.
  check: |
    openssl s_client -connect {host}:443 < /dev/null | head :: It shows who issued the certificate.
  asks: curl refuses my own https server; trust a self signed certificate

- id: tls-expired
  says: |
    SSL certificate problem: certificate has expired
    certificate is not yet valid
    x509: certificate has expired or is not yet valid
  means: By this machine's clock, the certificate is outside its dates.
  causes: |
    Your clock is wrong. :: sudo timedatectl set-ntp true
    It really has expired. If the server is yours, renew it. :: sudo certbot renew
    On an old system, update the package `ca-certificates`.
  check: |
    date; openssl s_client -connect {host}:443 < /dev/null | openssl x509 -noout -dates :: Compare the dates.
  asks: every https site has an expired certificate; my certificate ran out

- id: tls-wrong-name
  says: |
    SSL: no alternative certificate subject name matches target host name '{host}'
    SSL: certificate subject name '{name}' does not match target host name '{host}'
  means: The certificate is for another name than {host}.
  causes: |
    Use the name in the certificate, and not an IP address or a short name. :: curl https://{name}:{port}/
    The server sends the wrong certificate, or needs one that covers this name.
  check: |
    openssl s_client -connect {host}:443 < /dev/null | openssl x509 -noout -ext subjectAltName :: It lists the names covered.
  asks: https works by name but not by ip; certificate does not match the host

- id: tls-wrong-version
  says: |
    SSL routines:{_}:wrong version number
    SSL routines::wrong version number
  means: You spoke HTTPS to a port that answers in plain HTTP.
  causes: |
    Use `http://`, or the server's HTTPS port. :: curl http://{host}:{port}/
    `https_proxy` must usually start with `http://`.
  check: |
    env | grep -i proxy :: It shows any proxy settings.
  asks: https to my local server fails with an ssl error; ssl version problem with curl

- id: curl-bad-url
  says: |
    curl: (3) URL using bad/illegal format or missing URL
    curl: (3) URL rejected: Malformed input to a URL function
    curl: no URL specified!
  means: The address is empty, or has a space or a hidden character.
  causes: |
    Write spaces as `%20`, and put the whole address in quotes. :: curl {url}
    It comes from a variable that is empty, or ends in a carriage return.
  check: |
    printf '%q\n' "$url" :: It shows hidden characters in a variable.
  asks: curl rejects my url; curl fails with a url from a file
  proof: |
    @use web
    listen 8080 '200 OK'
    $ curl -sS 'http://127.0.0.1:8080/a b'
    @fix url=http://127.0.0.1:8080/a%20b

- id: curl-globbing
  says: |
    curl: (3) bad range in URL position {number}
    curl: (3) unmatched close brace/bracket in URL position {number}
    curl: (3) nested brace in URL position {number}
  means: |
    `curl` gives `[ ]` and `{ }` in an address a meaning of its own.
  causes: |
    Turn that off with `-g`. :: curl -g {url}
    JSON after `-d` was split at a space. Put it in single quotes.
  check: |
    set -x :: The shell then prints each command as `curl` receives it. `set +x` ends that.
  asks: curl fails with square brackets in the url; posting json with curl breaks
  proof: |
    @use web
    listen 8080 '200 OK'
    $ curl -sS 'http://127.0.0.1:8080/?a[b]=1'
    @fix url=http://127.0.0.1:8080/?a[b]=1

- id: curl-write-failed
  says: |
    curl: (23) Failure writing output to destination
    curl: (23) Failed writing body
    Warning: Failed to open the file {file}: Permission denied
  means: |
    `curl` could not save or pass on what it received.
  causes: |
    You may not write there. Save it in a directory of your own. :: curl -o ~/download {url}
    The command after `|` failed or ended early. Look for its error.
    The disk is full, or `curl` is a Snap, which may not write everywhere.
  check: |
    df -h .; ls -ld . :: They show the free space and the permissions.
  asks: curl cannot save my download; curl piped into another command fails
  proof: |
    chmod 555 notes
    $ curl -sS -o notes/x file:///etc/passwd
    @fix url=file:///etc/passwd

- id: curl-binary-output
  says: |
    Warning: Binary output can mess up your terminal. Use "--output -" to tell curl to output it to your terminal anyway
  means: |
    `curl` prints what it fetches, and this is not text.
  causes: |
    Save it under its own name. :: curl -LO {url}
    If you expected text, it may be compressed. Add `--compressed`.
  check: |
    curl -sIL {url} :: The header `Content-Type` says what it is.
  asks: curl does not save the file; curl warns about binary
  proof: |
    $ script -qc 'curl file:///bin/true' /dev/null
    @fix url=file:///bin/true

- id: http-404
  says: |
    curl: (22) The requested URL returned error: 404
    ERROR 404: Not Found.
  means: The server has nothing at that address.
  causes: |
    The link is old or misspelt. Copy it again from the site.
    The shell cut it at a `&`, or a variable in it is empty. Put it in quotes. :: curl -fLO {url}
  check: |
    curl -sIL {url} :: It shows the status and any redirects.
  asks: download link gives not found; wget 404
  proof: |
    @use web
    listen 8080 '404 Not Found'; listen 8081 '200 OK'
    $ curl -fsS http://127.0.0.1:8080/a.zip
    @fix 2 url=http://127.0.0.1:8081/a.zip

- id: http-403
  says: |
    curl: (22) The requested URL returned error: 403
    ERROR 403: Forbidden.
    403 Forbidden nginx
    You don't have permission to access this resource
  means: The web server understood the request, and refuses it.
  causes: |
    On your own server, its user cannot read the files or enter their directories, or there is no index file. :: namei -l {file}
    On another site, the link has expired, or needs a login.
  check: |
    sudo tail /var/log/nginx/error.log /var/log/apache2/error.log :: On your own server, the log gives the reason.
  asks: my website shows forbidden; nginx or apache cannot serve my files; nginx gives forbidden; my website shows 403

- id: http-502
  says: |
    502 Bad Gateway
    connect() failed (111: Connection refused) while connecting to upstream
  means: The web server works, but the application behind it does not answer.
  causes: |
    The application has stopped. :: systemctl status {service}
    `proxy_pass` or `fastcgi_pass` names the wrong port or socket.
  check: |
    sudo tail /var/log/nginx/error.log; sudo ss -tlnp :: Compare the upstream address with the open ports.
  asks: nginx shows bad gateway; reverse proxy cannot reach my app; my website shows 502; nginx says bad gateway

- id: nginx-config
  says: |
    nginx: [emerg] {_} in {file}:{line}
    nginx: configuration file {file} test failed
  means: nginx cannot use its configuration. The `[emerg]` line names the place.
  causes: |
    A `;` or `}` is missing, often on the line before, or a setting is in the wrong block. Mend it. Then: :: sudo nginx -t && sudo systemctl reload nginx
    A file that it names, such as a certificate, does not exist.
  check: |
    sudo nginx -t :: It tests the configuration.
  asks: nginx will not restart after my change; nginx config test fails

- id: apache-servername
  says: |
    AH00558: {program}: Could not reliably determine the server's fully qualified domain name
  rank: notice
  means: This is only a warning, and Apache runs.
  causes: |
    Give it a name. :: echo 'ServerName localhost' | sudo tee /etc/apache2/conf-enabled/servername.conf
  check: |
    sudo apachectl configtest :: It prints "Syntax OK".
  asks: apache warns about the domain name; set servername globally

- id: mysql-socket
  says: |
    ERROR 2002 (HY000): Can't connect to local MySQL server through socket '{socket}'
    Can't connect to local server through socket '{socket}'
  means: The database server is not running, or its socket is somewhere else.
  causes: |
    Start it. The service may be called `mariadb`. :: sudo systemctl start mysql
    It runs in a container or on another machine. Connect with `-h 127.0.0.1` or that machine's address.
  check: |
    systemctl status mysql mariadb :: It shows whether it runs, and its last log lines.
  asks: cannot connect to mysql; mysqld.sock is missing

- id: mysql-access-denied
  says: |
    ERROR 1698 (28000): Access denied for user '{user}'@'{host}'
    ERROR 1045 (28000): Access denied for user '{user}'@'{host}' (using password: {_})
  means: The database did not accept this user.
  causes: |
    On Debian and Ubuntu, the database's root logs in as the system's root, without a password. :: sudo mysql
    The password is wrong or was not asked for. :: mysql -u {user} -p
  check: |
    sudo mysql -e 'SELECT user, host, plugin FROM mysql.user' :: It lists the accounts and how they log in.
  asks: cannot log in to mysql as root; what is the mysql root password

- id: postgres-login
  says: |
    FATAL: Peer authentication failed for user "{user}"
    FATAL: role "{user}" does not exist
  means: On its local socket, PostgreSQL expects a database role with the name of your system account.
  causes: |
    Work as its administrator. :: sudo -u postgres psql
    To log in with a password, connect over TCP. :: psql -h localhost -U {user}
  check: |
    sudo -u postgres psql -c '\du' :: It lists the roles.
  asks: cannot log in to postgres; psql does not know my user

- id: ip-no-device
  says: |
    Cannot find device "{interface}"
    Device "{interface}" does not exist.
    {interface}: error fetching interface information: Device not found
  means: There is no network interface called {interface}.
  causes: |
    Today's names look like `enp3s0` or `wlp2s0`, not `eth0`. Use yours. :: ip -brief link
    If the card is not listed at all, its driver or firmware is missing.
  check: |
    lspci -k | grep -A 3 -i net :: It shows each card and its driver.
  asks: there is no eth0 on my machine; wlan0 is missing
  proof: |
    $ ip address show eth0
    ip address show lo

- id: rtnetlink-not-permitted
  says: |
    RTNETLINK answers: Operation not permitted
    SIOCSIFFLAGS: Operation not permitted
  means: Only root may change the network.
  causes: |
    Run it with `sudo`. :: sudo {typed}
    A container also needs `--cap-add NET_ADMIN`.
  check: |
    id -u :: 0 means that you are root.
  asks: cannot bring an interface up; not allowed to add an ip address

- id: rtnetlink-exists
  says: |
    RTNETLINK answers: File exists
  means: That address or route is already set.
  causes: |
    Use `replace` instead of `add`. :: sudo ip route replace default via GATEWAY
    Two interfaces in the configuration both have a gateway. Keep one.
  check: |
    ip address; ip route :: They show what is set.
  asks: cannot add a route; ifup fails because something exists

- id: rfkill
  says: |
    Operation not possible due to RF-kill
  means: The wireless radio is switched off.
  causes: |
    Switch it on. :: sudo rfkill unblock all
    If it is "hard blocked", use the laptop's switch or function key.
  check: |
    rfkill list :: It shows soft and hard blocks.
  asks: wifi is disabled and will not turn on; stuck in airplane mode

- id: ip-bad-arguments
  says: |
    Object "{name}" is unknown, try "ip help".
    Command "{name}" is unknown, try "ip {_} help".
  means: |
    `ip` takes an object, then an action, and then the device.
  causes: |
    For example, to see one interface: :: ip address show dev lo
  check: |
    ip help :: It lists the objects.
  asks: ip command does not accept my interface; ip syntax problem
  proof: |
    $ ip address lo

- id: netplan-invalid
  says: |
    Error in network definition: {_}
    Invalid YAML: inconsistent indentation
    Invalid YAML: tabs are not allowed for indent
  means: Netplan cannot read its file. The message names the line.
  causes: |
    Indent with spaces, never tabs, and line up the keys of one level. Then test it. :: sudo netplan try
  check: |
    sudo cat -A /etc/netplan/*.yaml :: A tab shows as `^I`.
  asks: netplan apply fails; static ip configuration is rejected

- id: ping-not-permitted
  says: |
    ping: socket: Operation not permitted
  means: |
    `ping` has lost the right to open its kind of socket, as happens in WSL and containers.
  causes: |
    Give it back. :: sudo setcap cap_net_raw+p /usr/bin/ping
  check: |
    getcap /usr/bin/ping :: It should name `cap_net_raw`.
  asks: ping only works with sudo; ping is not allowed in wsl
