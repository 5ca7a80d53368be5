- command: curl
  summary: Send a request to a URL, and print or save the answer
  needs: network
  examples: |
    # Fetch a web page and print it
    or: make an HTTP GET request; call an API; curl a URL; get a page's HTML; send a GET from the terminal; make a GET request; call a URL from the terminal; see a page's HTML
    curl https://example.org/
    fill: url=https://example.org/

    # Download a file under its own name, following redirects
    or: save a URL to disk; download a file with curl; curl -O; curl saves an empty or redirect page; follow redirects with curl; download with curl
    curl -fLO https://example.org/app.tar.gz
    fill: url=https://example.org/app.tar.gz

    # Show only the HTTP headers of a response
    or: HEAD request; check whether a website is up; view response headers; curl -I; see what server a site runs; get only the headers with curl; send a HEAD request; get the size of a remote file before downloading
    needs: nothing
    before: python3 -m http.server -b 127.0.0.1 8000 >/dev/null 2>&1 &
    before: until nc -z 127.0.0.1 8000; do sleep 0.1; done
    curl -sI http://127.0.0.1:8000/README
    fill: url=http://127.0.0.1:8000/README

    # Send JSON to an API
    or: HTTP POST request with a body and a header; POST JSON with curl; set the content type; call a REST endpoint with data; hit an API with POST; curl POST request with a JSON body; send a payload to a webhook
    curl -H 'Content-Type: application/json' -d '{"name":"web1"}' https://example.org/api
    fill: url=https://example.org/api

    # Print only the HTTP status code
    or: health check of a URL in a script; get the response code; is it 200 or 404; curl status only; is my website up; check the response code of a URL; does a site return 200; check if a website is up from a script
    curl -s -o /dev/null -w '%{http_code}\n' https://example.org/
    fill: url=https://example.org/

    # Fetch a URL with a user name and password
    or: basic authentication; curl with credentials; curl -u; HTTP login from the terminal; use basic auth with curl
    curl -u alice https://example.org/private/
    fill: user=alice; url=https://example.org/private/

    # Upload a file through a web form
    or: multipart POST; curl file upload; post a file as form data; curl -F
    curl -F 'file=@notes/todo.txt' https://example.org/upload
    fill: file=notes/todo.txt; url=https://example.org/upload

    # See the details of a request that fails
    or: debug HTTP and TLS verbosely; curl -v; see the request headers that are sent; troubleshoot a curl call; debug a curl request
    curl -v https://example.org/
    fill: url=https://example.org/

    # Show my public IP address
    or: what is my external IP; internet-facing address from the terminal; WAN address behind the router; the IP that websites see; my IP as the internet sees it; find my WAN address; outside IP of my network; check my IP from outside; get my public IP
    curl https://ifconfig.me
    note: This asks an outside service, which answers with the address that it sees.

    # Save a URL to a file with a name of my choice
    or: curl output to a file; download to a given path; write the response to disk; curl -o; save curl's output to a file
    curl -fL -o page.html https://example.org/
    fill: url=https://example.org/; file=page.html

    # Send form data in a POST request
    or: submit a form with curl; post key and value pairs; urlencoded body; log in to a site by POST
    curl -d 'name=web1' --data-urlencode 'note=two words' https://example.org/form
    fill: url=https://example.org/form

    # Send a file as the body of a request
    or: POST JSON from a file; curl data from a file; upload raw contents to an API; send an XML payload
    curl -H 'Content-Type: application/json' --data-binary @data/settings.json https://example.org/api
    fill: file=data/settings.json; url=https://example.org/api

    # Send a token or another header with a request
    or: Authorization Bearer; add a custom HTTP header; call an API with a key; set request headers in curl; add a header to curl; send an API key or bearer token
    curl -H "Authorization: Bearer $TOKEN" https://example.org/api
    fill: url=https://example.org/api

    # Send a PUT or DELETE request
    or: choose the HTTP method; PATCH with curl; update a REST resource; use another verb than GET; send a PUT with curl
    curl -X PUT -d 'name=web1' https://example.org/api/1
    fill: url=https://example.org/api/1

    # Fetch from a server with a self-signed certificate
    or: ignore SSL errors in curl; skip certificate verification; insecure HTTPS request; curl certificate problem workaround
    curl -k https://example.org/
    fill: url=https://example.org/
    note: Anyone in between can then read and change the traffic. `--cacert FILE` trusts just that certificate instead.

    # Fetch a URL without the progress meter
    or: silent curl; hide the download statistics; quiet output but show errors; curl in a script or cron job
    curl -fsS https://example.org/
    fill: url=https://example.org/

    # Show the response headers together with the body
    or: include HTTP headers in the output; see the status line and the content; headers of a GET or POST; curl -i
    curl -i https://example.org/
    fill: url=https://example.org/

    # Find where a link redirects to
    or: final URL after redirects; expand a short link; follow a 301 or 302; resolve a redirect chain
    curl -sL -o /dev/null -w '%{url_effective}\n' https://example.org/
    fill: url=https://example.org/

    # Measure how long a website takes to answer
    or: response time of a URL; time to first byte; HTTP latency; time a request with curl; measure a site's response time
    curl -s -o /dev/null -w 'first byte %{time_starttransfer}s, total %{time_total}s\n' https://example.org/
    fill: url=https://example.org/

    # Make a request through a proxy
    or: curl with an HTTP or SOCKS proxy; use a proxy server for one download; fetch from behind a corporate proxy; curl -x
    curl -x http://proxy.example.org:3128 https://example.org/
    fill: url=https://example.org/

    # Set a proxy for all commands in this shell
    or: http_proxy variable; configure a proxy in the terminal; make wget and curl use the proxy; export proxy settings; set http_proxy; use a proxy in the terminal
    export http_proxy=http://proxy.example.org:3128 https_proxy=http://proxy.example.org:3128
    fill: host=proxy.example.org; port=3128
    note: For all users, put the two settings in /etc/environment.

    # Give a request a time limit and retries
    or: curl timeout; stop curl from hanging; retry a failed download; maximum time for a request; set a timeout for curl
    curl --max-time 10 --retry 3 https://example.org/
    fill: number=10; url=https://example.org/

    # Keep cookies between requests
    or: save and send cookies with curl; stay logged in; cookie jar; reuse a session
    curl -c cookies.txt -b cookies.txt https://example.org/
    fill: url=https://example.org/

    # Send a browser's user agent
    or: change the User-Agent; site refuses curl with 403; pretend to be a browser; set the client name
    curl -A 'Mozilla/5.0' https://example.org/
    fill: url=https://example.org/

    # Test a site on another server before changing DNS
    or: send a request to a given IP with the host name; curl resolve; test a virtual host; override DNS for one request
    curl --resolve example.org:443:192.0.2.10 https://example.org/
    fill: url=https://example.org/

    # Download an install script and read it before running it
    or: curl pipe to bash safely; run a script from a URL; execute a remote shell script; install with curl and sh
    curl -fsSL -o install.sh https://example.org/install.sh
    less install.sh && bash install.sh
    fill: url=https://example.org/install.sh

    # Download a numbered series of files
    or: fetch a range of URLs; sequential downloads; get part 1 to 10; curl with a number pattern
    curl -fO 'https://example.org/part[1-10].zip'
    fill: url=https://example.org/part[1-10].zip

    # Upload a file to an FTP server from a script
    or: non-interactive ftp put; send a file with curl over FTP; automate an FTP upload; one-line ftp transfer
    curl -T notes/todo.txt -u alice ftp://ftp.example.org/
    fill: file=notes/todo.txt; user=alice; host=ftp.example.org

    # Resume a broken download with curl
    or: continue a partial file with curl; restart where it stopped; curl -C; finish an incomplete transfer
    curl -fLO -C - https://example.org/debian.iso
    fill: url=https://example.org/debian.iso

    # Print an API's JSON answer readably
    or: pretty-print a curl response; pipe curl into jq; format JSON from a URL; read a REST reply
    curl -fsS https://example.org/api | jq .
    fill: url=https://example.org/api

    # Add query parameters to a request
    or: URL with & breaks in the shell; GET with parameters; url-encode a value; curl stops at the ampersand
    curl -G --data-urlencode 'q=two words' -d page=2 https://example.org/search
    fill: url=https://example.org/search
    note: If you write the whole URL yourself, put it in quotes, as `&` and `?` mean something to the shell.

    # Test in a script whether the internet is reachable
    or: am I online; check connectivity in bash; is a website up or down; if the URL responds
    curl -fsS --max-time 5 -o /dev/null https://example.org/ && echo online
    fill: url=https://example.org/
  pitfalls: |
    A 404 page counts as success without `-f`, and redirects are not followed without `-L`.
    Quote a URL that has `&` or `?` in it.
    Piping a download to `sh` runs it unseen. Save it and read it first.
  related: wget, jq, nc
  objectives: transfer

- command: wget
  summary: Download files from the web
  needs: network
  examples: |
    # Download a file from a URL
    or: get or save something from the internet; download from the command line; wget a link; fetch a file from the web; download something from a link; grab a file from the internet; save a file from a website in the terminal; download a file
    wget https://example.org/app.tar.gz
    fill: url=https://example.org/app.tar.gz

    # Download a file under a name of my choice
    or: save a link to a given path; wget output file name; wget -O; rename while downloading; wget save as a different name
    wget -O app.tgz https://example.org/latest
    fill: url=https://example.org/latest

    # Resume an interrupted download
    or: continue a partial file; wget -c; download broke off; pick up a download where it stopped; a download keeps failing and I want to continue it; pick up a partial download
    wget -c https://example.org/debian.iso
    fill: url=https://example.org/debian.iso

    # Download every URL listed in a file
    or: fetch many links into a directory; bulk download from a list; wget -i; download multiple files; download a list of links
    wget -i urls.txt -P downloads
    fill: file=urls.txt

    # Copy part of a website for reading offline
    or: mirror pages recursively; download a whole website; recursive wget; save a site locally; mirror a site
    wget -m -k -p -np https://example.org/docs/
    fill: url=https://example.org/docs/

    # Download with a limit on speed
    or: throttle bandwidth; limit wget's rate; slow a download down; cap the download speed
    wget --limit-rate=500k https://example.org/debian.iso
    fill: size=500k; url=https://example.org/debian.iso

    # Download a file into a particular directory
    or: wget destination folder; save the download somewhere else; choose where wget puts files; output directory; wget into a folder
    wget -P downloads https://example.org/app.tar.gz
    fill: dir=downloads; url=https://example.org/app.tar.gz

    # Download all the files of one type from a page
    or: get every PDF linked on a site; fetch all images; wget by extension; grab files from a web directory listing
    wget -r -l 1 -nd -A pdf https://example.org/docs/
    fill: ext=pdf; url=https://example.org/docs/

    # Print a URL's contents with wget
    or: wget to standard output; pipe a download into another command; fetch without saving a file; use wget like curl
    wget -qO- https://example.org/
    fill: url=https://example.org/

    # Check that a URL exists without downloading it
    or: test a link; wget spider; see the size of a remote file; is the download still there
    wget --spider https://example.org/app.tar.gz
    fill: url=https://example.org/app.tar.gz

    # Download a file that needs a login
    or: wget with a user name and password; authenticated download; fetch from a protected site; HTTP or FTP credentials in wget
    wget --user=alice --ask-password https://example.org/private.zip
    fill: url=https://example.org/private.zip; user=alice

    # Download a big file in the background
    or: keep downloading after I log out; detach wget; run a download unattended; wget with a log file
    wget -b https://example.org/debian.iso
    fill: url=https://example.org/debian.iso
    note: Follow it with `tail -f wget-log`.

    # Download from a server whose certificate is not trusted
    or: wget ignore SSL errors; no-check-certificate; cannot verify the certificate; self-signed download
    wget --no-check-certificate https://example.org/app.tar.gz
    fill: url=https://example.org/app.tar.gz
    note: Anyone in between can then change the file, so compare its checksum.

    # Download a file only if it has changed
    or: fetch when newer; skip files that I already have; wget timestamping; avoid duplicate .1 files
    wget -N https://example.org/data.csv
    fill: url=https://example.org/data.csv

    # Download a torrent from the terminal
    or: command-line BitTorrent client; fetch a magnet link; get a Linux ISO by torrent; aria2
    aria2c debian.torrent
    fill: file=debian.torrent

    # Read a web page in the terminal
    or: text-mode browser; browse the web without a GUI; view a site as plain text; lynx or w3m
    w3m https://example.org/
    fill: url=https://example.org/
    note: Press `q` to leave. With `-dump` it prints the page.
  pitfalls: |
    `-O` names the download, while `-o` names a log file.
    A second download does not replace the first, but is saved as `NAME.1`.
  related: curl, sha256sum, rsync
  objectives: transfer
