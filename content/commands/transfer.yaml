- command: rsync
  summary: Copy files here or between machines, sending only what has changed
  examples: |
    # Synchronise one directory with another
    or: incremental backup of a folder; copy only new and changed files
    rsync -av project/ backup/

    # Copy a directory to another machine
    or: upload or sync a folder to a remote server over SSH
    needs: network
    rsync -avz project/ alice@example.org:project/

    # Mirror a directory, deleting what is gone from the source
    or: make two folders identical
    before: mkdir backup && touch backup/stale.txt
    rsync -av --delete notes/ backup/

    # Preview what a sync would change
    or: dry run of a copy
    rsync -avn --delete notes/ backup/

    # Copy a directory, leaving some files out
    or: exclude a folder or pattern from a backup
    rsync -av --exclude=build --exclude='*.md' project/ backup/

    # Copy a big file with progress, so that it can be resumed
    or: continue an interrupted transfer; show speed
    rsync -avP project.tar.gz /tmp/

    # Fetch files from a server whose SSH is on another port
    or: download a remote folder
    needs: network
    rsync -av -e 'ssh -p 2222' alice@example.org:logs/ logs/
  pitfalls: |
    `src/` copies what is in the directory. `src`, with no slash, copies the directory itself.
    `--delete` with the wrong or an empty source empties the destination. Try it with `-n` first.
    It must be installed on both machines.
  related: scp, cp, tar, ssh
  objectives: transfer

- command: scp
  summary: Copy files to or from another machine over SSH
  needs: network
  examples: |
    # Copy a file to a remote server
    or: upload or send a file to another computer securely
    scp notes/todo.txt alice@example.org:/tmp/

    # Copy a file from a remote server
    or: download or fetch a file over SSH
    scp alice@example.org:/var/log/app.log .

    # Copy a whole directory to a server
    or: upload a folder recursively
    scp -r project alice@example.org:

    # Copy a file over SSH with another port and a key
    or: transfer with an identity file
    scp -P 2222 -i ~/.ssh/id_ed25519 project.tar.gz alice@example.org:
  pitfalls: |
    Without the colon you get a local file named `alice@example.org`.
    The port is `-P` here, but `-p` for `ssh`.
    It overwrites without asking.
  related: rsync, sftp, ssh
  objectives: transfer, 110.3

- command: sftp
  summary: Browse and transfer the files of another machine over SSH
  fields: |
    ls, cd, pwd :: Look around on the server; `lls`, `lcd` and `lpwd` do so here
    get, put :: Download or upload; `-r` for a directory
    bye :: Leave
  needs: network
  examples: |
    # Browse a server's files and transfer some securely
    or: interactive file transfer over SSH
    sftp alice@example.org

    # Download one file over SFTP
    or: fetch from a server that gives no shell
    sftp alice@example.org:reports/march.pdf

    # Upload a file over SFTP from a script
    or: batch transfer without prompts
    echo 'put project.tar.gz' | sftp -b - alice@example.org

    # Open a file transfer session on another port, with a chosen key
    or: SFTP to a non-standard port with an identity file
    sftp -P 2222 -i ~/.ssh/id_ed25519 alice@example.org
  pitfalls: |
    It is not FTP with encryption, and cannot talk to an FTP server. `-b` needs a key, as it cannot ask for a password.
  related: scp, rsync, lftp
  objectives: transfer

- command: curl
  summary: Send a request to a URL, and print or save the answer
  needs: network
  examples: |
    # Fetch a web page and print it
    or: make an HTTP GET request; call an API
    curl https://example.org/

    # Download a file under its own name, following redirects
    or: save a URL to disk
    curl -fLO https://example.org/app.tar.gz

    # Show only the HTTP headers of a response
    or: HEAD request; check whether a website is up
    needs: nothing
    before: python3 -m http.server -b 127.0.0.1 8000 >/dev/null 2>&1 &
    before: until nc -z 127.0.0.1 8000; do sleep 0.1; done
    curl -sI http://127.0.0.1:8000/README

    # Send JSON to an API
    or: HTTP POST request with a body and a header
    curl -H 'Content-Type: application/json' -d '{"name":"web1"}' https://example.org/api

    # Print only the HTTP status code
    or: health check of a URL in a script
    curl -s -o /dev/null -w '%{http_code}\n' https://example.org/

    # Fetch a URL with a user name and password
    or: basic authentication
    curl -u alice https://example.org/private/

    # Upload a file through a web form
    or: multipart POST
    curl -F 'file=@notes/todo.txt' https://example.org/upload

    # See the details of a request that fails
    or: debug HTTP and TLS verbosely
    curl -v https://example.org/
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
    or: get or save something from the internet
    wget https://example.org/app.tar.gz

    # Download a file under a name of my choice
    or: save a link to a given path
    wget -O app.tgz https://example.org/latest

    # Resume an interrupted download
    or: continue a partial file
    wget -c https://example.org/debian.iso

    # Download every URL listed in a file
    or: fetch many links into a directory
    wget -i urls.txt -P downloads

    # Copy part of a website for reading offline
    or: mirror pages recursively
    wget -m -k -p -np https://example.org/docs/

    # Download with a limit on speed
    or: throttle bandwidth
    wget --limit-rate=500k https://example.org/debian.iso
  pitfalls: |
    `-O` names the download, while `-o` names a log file.
    A second download does not replace the first, but is saved as `NAME.1`.
  related: curl, sha256sum, rsync
  objectives: transfer

- command: ftp
  summary: Transfer files to and from an FTP server, unencrypted
  fields: |
    ls, cd, lcd :: List and move about on the server; move about here
    get, put :: Download or upload one file; `mget` and `mput` take patterns
    binary :: Transfer files unchanged
    bye :: Leave
  needs: network
  examples: |
    # Connect to an FTP server
    or: open an interactive file transfer session
    ftp ftp.example.org

    # Connect to an FTP server from behind a firewall
    or: passive mode; the listing hangs
    ftp -p ftp.example.org

    # Connect to an FTP server on another port
    or: non-standard FTP port
    ftp ftp.example.org 2121

    # Transfer many files over FTP without being asked about each
    or: turn off the prompts of mget and mput
    ftp -i ftp.example.org
  pitfalls: |
    Your password crosses the network as plain text. Use `sftp` where you can.
    ASCII mode damages archives and images. Type `binary` first.
  related: sftp, lftp, curl
  objectives: transfer

- command: lftp
  summary: Transfer or mirror files over FTP, SFTP or HTTP, retrying by itself
  needs: network
  examples: |
    # Log in to an FTP server as a user
    or: file transfer client with completion
    lftp -u alice ftp.example.org

    # Download a whole directory from an FTP server
    or: mirror a remote folder
    lftp -e 'mirror pub local-copy; quit' ftp.example.org

    # Upload a whole directory to an FTP server
    or: reverse mirror; publish a website
    lftp -u alice -e 'mirror -R site www; quit' ftp.example.org

    # Download a large file over several connections, resuming if interrupted
    or: segmented, parallel download
    lftp -e 'pget -c -n 4 pub/debian.iso; quit' ftp.example.org
  pitfalls: |
    A password given as `-u name,password` shows in `ps` and stays in your history.
  related: ftp, sftp, rsync
  objectives: transfer
