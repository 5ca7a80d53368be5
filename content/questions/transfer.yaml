objective: transfer
questions:
  - id: rsync-source-trailing-slash
    level: 2
    prompt: "`site` holds only `index.html`, and `backup` is an empty directory. What does this print?"
    code: rsync -a site backup/; find backup -type f
    right: backup/site/index.html
    wrong:
      - choice: backup/index.html
        why: That would need a slash after the source, as in `site/`.
      - choice: backup/site/site/index.html
        why: The directory's name is added only once.
      - choice: (nothing)
        why: "`-a` includes `-r`, so directories are copied."
    explanation: Without a final slash, `rsync` copies the directory itself. With one, it copies what is inside.
    proof:
      kind: prints
      setup: mkdir site backup; touch site/index.html

  - id: rsync-mirror-removes-extras
    level: 2
    prompt: Which option makes this also remove from `mirror` the files that are no longer in `src`?
    code: rsync -a ___ src/ mirror/
    right: --delete
    wrong:
      - choice: --remove-source-files
        why: That removes files from `src` once they are copied.
      - choice: --update
        why: That skips files that are newer at the destination.
      - choice: --existing
        why: That updates only the files already at the destination, and removes none.
      - choice: --delete-missing-args
        why: That acts only on sources that you name on the command line and that do not exist.
    explanation: By default `rsync` only adds and updates. `--delete` makes a true mirror, so a mistaken source can empty the destination.
    proof:
      kind: works
      setup: mkdir src mirror; touch src/kept mirror/old
      check: '[ "$(ls mirror)" = kept ]'

  - id: rsync-rehearse-first
    type: fill
    level: 1
    prompt: Which option makes this list just the files that it would copy, without changing anything?
    code: rsync -av ___ src/ mirror/
    right:
      - -n
      - --dry-run
    wrong:
      - choice: --list-only
        why: That lists everything in the source, including files that are already up to date.
    explanation: "`-n` goes through the comparison, but transfers and deletes nothing. Use it with `-v` or `-i` before any risky run."
    proof:
      kind: works
      setup: mkdir src mirror; touch src/{new,same}.txt; cp -p src/same.txt mirror
      check: grep -q new.txt <<< "$output" && ! grep -q same.txt <<< "$output" && [ ! -e mirror/new.txt ]

  - id: rsync-same-size-and-time
    level: 3
    prompt: "`a` holds `new` and `b` holds `old`. They have the same size and modification time. What does this print?"
    code: |-
      rsync -a a b; first=$(cat b)
      rsync -ac a b; echo "$first $(cat b)"
    right: old new
    wrong:
      - choice: new new
        why: The first run never looks at the contents, so it sees no difference.
      - choice: old old
        why: "`-c` compares the contents, and finds that they differ."
      - choice: new old
        why: "`rsync` copies only from the source, so `old` cannot come back."
    explanation: By default `rsync` skips a file whose size and modification time match. `-c` compares checksums instead, at the cost of reading both sides in full.
    proof:
      kind: prints
      setup: echo new > a; echo old > b; touch -r a b

  - id: zip-folder-needs-recursion
    level: 1
    prompt: Which command packs the directory `docs`, with everything in it, into `docs.zip`?
    right: zip -r docs.zip docs
    wrong:
      - choice: zip docs.zip docs
        why: That stores only the entry for the directory, without its files.
      - choice: zip -r docs docs.zip
        why: The archive's name comes first, and then what goes in it.
      - choice: gzip -r docs > docs.zip
        why: That compresses each file where it is, and makes no archive.
    explanation: Unlike `tar`, `zip` enters directories only when given `-r`. Check the result with `unzip -l`.
    proof:
      kind: works
      setup: mkdir docs; echo text > docs/a.txt
      check: unzip -l docs.zip | grep -q docs/a.txt

  - id: scp-port-is-capital
    type: fill
    level: 2
    prompt: The SSH server listens on port 2222. Which option tells `scp` so?
    code: "scp ___ 2222 report.txt mina@files.example.org:"
    right: -P
    wrong:
      - choice: -p
        why: That is the port for `ssh`. For `scp`, it preserves times and modes.
    explanation: "`scp` and `sftp` take the port with a capital `-P`, and `ssh` with a lower-case one. A `Port` line in `~/.ssh/config` serves all three."
    proof:
      kind: manual
      page: scp(1)
      says:
        -P: port to connect to on the remote host

  - id: scp-forgotten-colon
    level: 2
    prompt: This finishes at once with no error, but nothing arrives on the server. What happened?
    code: scp report.txt mina@files.example.org
    choices: prose
    right: It made a local copy named `mina@files.example.org`.
    wrong:
      - choice: It put the file in the root directory of `files.example.org`.
        why: No connection was made at all.
      - choice: It only tested the login, since no path was given.
        why: "`scp` has no such mode."
      - choice: It renamed `report.txt`, so the original is gone.
        why: "`scp` copies, and leaves the source alone."
    explanation: It is the colon that marks a name as remote. With nothing after it, as in `mina@files.example.org:`, the file goes to her home directory.
    proof:
      kind: claims
      setup: echo text > report.txt
      tests:
        local copy: cmp report.txt mina@files.example.org
        original is gone: "[ ! -e report.txt ]"

  - id: sftp-change-local-directory
    type: fill
    level: 1
    prompt: At the `sftp>` prompt, which command changes the directory on your own machine, where `get` saves files? Give the command alone.
    right:
      - lcd
      - lchdir
    wrong:
      - choice: cd
        why: "`cd` changes the directory on the server."
    explanation: A session has two working directories. `cd`, `ls` and `pwd` act on the server, and `lcd`, `lls` and `lpwd` on your side.
    proof:
      kind: manual
      page: sftp(1)
      says:
        lcd: Change local directory

  - id: wget-resume-download
    level: 1
    prompt: A large download with `wget` broke off halfway. Which option carries on from the partial file?
    code: wget ___ https://www.example.org/big.iso
    right: -c
    wrong:
      - choice: -r
        why: "`-r` downloads recursively. It does not stand for resume."
      - choice: -nc
        why: That sees that the file exists and downloads nothing.
      - choice: -b
        why: That goes into the background and starts again, under a new name.
    explanation: "`-c` asks the server for only the missing bytes. The same in `curl` is `-C -`."
    proof:
      kind: manual
      page: wget(1)
      says:
        -c: Continue getting a partially-downloaded file

  - id: curl-follow-redirect
    level: 2
    prompt: The address of a download answers `301 Moved Permanently`, and `curl` gives you only that notice. Which option makes it fetch the file from the new address?
    right: -L
    wrong:
      - choice: -O
        why: That saves the reply under the remote name, but it is still the notice.
      - choice: -I
        why: That fetches only the headers.
      - choice: -f
        why: That makes statuses of 400 and above into failures, and follows nothing.
    explanation: Unlike `wget`, `curl` follows redirects only when asked. `curl -fLO URL` follows them, saves the file and fails on an HTTP error.
    proof:
      kind: manual
      page: curl(1)
      says:
        -L: redo the request on the new place

  - id: transfer-tools-that-encrypt
    type: multiple
    level: 1
    prompt: With default settings, which commands encrypt both your login and the file's contents on the way?
    right:
      - sftp mina@files.example.org:a.txt
      - rsync mina@files.example.org:a.txt .
    wrong:
      - choice: ftp ftp://mina@files.example.org/a.txt
        why: Plain FTP sends the password and the data in the clear.
      - choice: rsync rsync://mina@files.example.org/pub/a.txt .
        why: That talks to an rsync daemon, whose protocol is not encrypted.
    explanation: "`sftp`, `scp` and `rsync` with a single colon all run over SSH. SFTP is a protocol of its own, not `ftp` with encryption added."
    proof: none

  - id: iso-image-keep-unix-names
    level: 3
    prompt: Which command makes an ISO image of `docs` that keeps long file names and records Unix permissions?
    right: genisoimage -R -o docs.iso docs
    wrong:
      - choice: genisoimage -J -o docs.iso docs
        why: Joliet keeps long names for Windows, but no Unix permissions.
      - choice: genisoimage -o docs.iso docs
        why: Plain ISO 9660 shortens names and has no permissions.
      - choice: dd if=docs of=docs.iso bs=2048
        why: "`dd` copies the bytes of a file or device, and cannot read a directory."
    explanation: "`-R` adds the Rock Ridge extensions, which hold Unix names, owners and modes. `dd` is for copying a disc that already has a file system."
    proof:
      kind: works
      setup: mkdir docs; touch docs/a-long-name.txt; chmod 640 docs/a-long-name.txt
      check: isoinfo -R -l -i docs.iso | grep -q '^-rw-r-----.*a-long-name.txt'

  - id: ftp-archive-damaged-in-text-mode
    level: 2
    prompt: A `.tar.gz` fetched with `ftp` is corrupt, and the client reported a transfer in ASCII mode. What do you type at the `ftp>` prompt before fetching it again?
    right: binary
    wrong:
      - choice: passive
        why: That changes which side opens the data connection, not how the bytes are treated.
      - choice: hash
        why: That prints `#` marks to show progress. It checks nothing.
      - choice: prompt
        why: That turns the questions of `mget` and `mput` on or off.
    explanation: ASCII mode converts line endings, which damages anything that is not plain text. Binary mode, also called image mode, copies the bytes unchanged.
    proof:
      kind: manual
      page: ftp(1)
      says:
        binary: binary image transfer
