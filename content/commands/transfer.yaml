- command: rsync
  summary: Copy files here or between machines, sending only what has changed
  examples: |
    # Synchronise one directory with another
    or: incremental backup of a folder; copy only new and changed files; sync two folders; back up a directory with rsync; keep a copy up to date; keep two folders in sync; incremental copy of a folder; rsync one folder to another
    rsync -av project/ backup/
    fill: dir=project

    # Copy a directory to another machine
    or: upload or sync a folder to a remote server over SSH; rsync over ssh; send a folder to a server efficiently; back up to a remote host; rsync to a remote server; send a big folder to another server
    needs: network
    rsync -avz project/ alice@example.org:project/
    fill: user=alice; host=example.org

    # Mirror a directory, deleting what is gone from the source
    or: make two folders identical; rsync --delete; exact mirror; remove extra files at the destination; make rsync delete extra files
    before: mkdir backup && touch backup/stale.txt
    rsync -av --delete notes/ backup/
    fill: dir=notes
    harm: deletes files in the destination that the source lacks

    # Preview what a sync would change
    or: dry run of a copy; rsync dry run; test rsync first; see what would be copied or deleted; do an rsync dry run
    rsync -avn --delete notes/ backup/
    fill: dir=notes

    # Copy a directory, leaving some files out
    or: exclude a folder or pattern from a backup; rsync exclude; copy everything except one folder; skip certain files when copying; exclude a folder from rsync
    rsync -av --exclude=build --exclude='*.md' project/ backup/

    # Copy a big file with progress, so that it can be resumed
    or: continue an interrupted transfer; show speed; cp with a progress bar; resume a failed scp; rsync partial and progress; resume an interrupted transfer
    rsync -avP project.tar.gz /tmp/
    fill: file=project.tar.gz

    # Fetch files from a server whose SSH is on another port
    or: download a remote folder; rsync with a custom ssh port; rsync from remote to local; pull files with rsync
    needs: network
    rsync -av -e 'ssh -p 2222' alice@example.org:logs/ logs/
    fill: port=2222; user=alice; host=example.org

    # Copy a directory and show the overall progress
    or: total progress bar for a copy; percentage done of a large folder; rsync progress for the whole transfer; see how long a copy will take; show rsync progress
    rsync -a --info=progress2 project/ backup/
    fill: dir=project

    # Copy only files of one type, keeping the directories
    or: rsync only certain extensions; include a pattern and exclude the rest; sync just the jpg or pdf files; filtered copy of a tree
    rsync -avm --include='*/' --include='*.md' --exclude='*' project/ backup/
    fill: ext=md; dir=project

    # Copy only the files that the destination lacks
    or: skip existing files; never overwrite when syncing; add missing files only; merge two folders without replacing
    rsync -av --ignore-existing notes/ backup/
    fill: dir=notes

    # Move files with rsync
    or: delete the source after the transfer; move to another disk or server safely; remove files once copied; resumable mv
    rsync -av --remove-source-files notes/ backup/
    fill: dir=notes
    harm: deletes the source files once they are copied

    # Copy the files that are named in a list
    or: rsync from a text file of paths; files-from; transfer selected files with their folders; sync a file list
    before: printf 'notes/todo.txt\ndata/fruit.txt\n' > list.txt
    rsync -av --files-from=list.txt . backup/
    fill: file=list.txt

    # Make dated backups that share unchanged files
    or: incremental snapshots with hard links; Time Machine style backup; rsync link-dest; keep daily versions in little space
    before: mkdir backup && cp -a project backup/previous
    rsync -a --link-dest=../previous project/ "backup/$(date +%F)/"
    after: ls backup
    fill: dir=project

    # Back up my home directory to an external drive
    or: save all my files before reinstalling; copy /home to a USB disk; simple personal backup; keep my documents and settings safe; back up my files; make a backup of my documents to a USB disk; simplest way to do a backup; back up a folder
    needs: disk
    rsync -a --exclude=.cache ~/ /mnt/home-backup/
    note: The drive should have a Linux filesystem, or owners and permissions are lost.

    # Back up the whole system
    or: full backup of the root filesystem; copy my entire installation to another disk; system backup with permissions and ACLs; clone Linux at file level; make a full system backup
    needs: disk
    sudo rsync -aAXHx / /mnt/backup/
    note: `-x` stays on one filesystem, so copy a separate /home or /boot as well.

    # Limit the speed of a transfer to a server
    or: throttle rsync; cap the bandwidth of a copy; keep a backup from saturating the link; bwlimit
    needs: network
    rsync -av --bwlimit=2M project/ alice@example.org:project/
    fill: size=2M; user=alice; host=example.org

    # Copy to a server's directory that only root may write
    or: rsync with sudo on the remote side; scp gives permission denied; upload to /etc or /var/www; transfer as root without root login
    needs: network
    rsync -av --rsync-path='sudo rsync' project/ alice@example.org:/var/www/
    fill: user=alice; host=example.org
    note: Remote `sudo` must not ask for a password. Otherwise copy to /tmp, log in and move the files.

    # Take a restore point of the system
    or: Timeshift snapshot; System Restore for Linux; snapshot before an upgrade; be able to roll the system back
    needs: package
    sudo timeshift --create --comments 'before upgrade'

    # Check whether two directories have the same contents
    or: verify a copy or backup with checksums; compare a local and a remote folder; list files that differ; did everything get copied
    before: cp -a notes backup && echo more >> backup/poem.txt
    rsync -rcni --delete notes/ backup/
    fill: dir=notes
    note: It changes nothing, and prints only the differences.

    # Copy only the files that are newer
    or: update a backup without overwriting later changes; skip files that are newer at the destination; rsync update; sync changed files only
    rsync -avu notes/ backup/
    fill: dir=notes

    # Leave several things out of a sync
    or: exclude list in a file; skip multiple directories with rsync; ignore node_modules and .git; exclude-from
    before: printf 'build\n*.md\n' > exclude.txt
    rsync -av --exclude-from=exclude.txt project/ backup/
    fill: dir=project

    # Sync to a FAT or exFAT drive
    or: rsync copies everything again each time; chown failed on a USB stick; back up to a Windows-formatted disk; sync without permissions
    rsync -rtv --modify-window=1 notes/ backup/
    fill: dir=notes

    # Sync a folder to cloud storage
    or: back up to Google Drive, Dropbox or S3; rclone; upload a directory to the cloud; OneDrive from the command line
    needs: network
    rclone copy notes remote:notes
    note: First set up a remote with `rclone config`.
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
    or: upload or send a file to another computer securely; scp a file to a server; transfer a file over ssh; copy from local to remote; send a file from my laptop to my VPS; upload a file to my server; put a local file on a remote machine; copy a file to another computer; pass a file from Windows to a Linux server; send a file to a Raspberry Pi
    scp notes/todo.txt alice@example.org:/tmp/
    fill: file=notes/todo.txt; user=alice; host=example.org

    # Copy a file from a remote server
    or: download or fetch a file over SSH; scp from a server to my computer; copy from remote to local; get a file off a server; download a file from my server to my laptop; pull a file off a remote machine; get a file from a VPS to my PC over SSH; get a file from the server to my own machine; copy a file from the server to my Mac or Windows PC; copy a file from the server; scp from remote
    scp alice@example.org:/var/log/app.log .
    fill: file=/var/log/app.log; user=alice; host=example.org

    # Copy a whole directory to a server
    or: upload a folder recursively; scp a folder to a remote machine; scp -r; send a directory over ssh; upload a folder to my server; scp a directory
    scp -r project alice@example.org:
    fill: dir=project; user=alice; host=example.org

    # Copy a file over SSH with another port and a key
    or: transfer with an identity file; scp with a port number; scp with a pem key; upload to EC2; specify the port for scp
    scp -P 2222 -i ~/.ssh/id_ed25519 project.tar.gz alice@example.org:
    fill: port=2222; user=alice; host=example.org

    # Copy a directory from a server to my machine
    or: download a folder with scp; fetch a remote directory recursively; pull a whole folder over SSH; remote to local folder copy; download a folder from a server
    scp -r alice@example.org:/srv/site .
    fill: dir=/srv/site; user=alice; host=example.org

    # Copy several files from a server at once
    or: scp with a wildcard; download all logs matching a pattern; fetch multiple remote files; glob on the remote side
    scp 'alice@example.org:logs/*.log' .
    fill: user=alice; host=example.org

    # Copy a file from one server to another
    or: scp between two remote hosts; server to server transfer; move data across machines through my computer; remote to remote copy; transfer files between two servers
    scp -3 alice@one.example.org:data.tar.gz alice@two.example.org:
    fill: user=alice

    # Copy a file through a jump host
    or: scp via a bastion; transfer to a machine behind a gateway; ProxyJump with scp; copy over an intermediate server
    scp -J gateway.example.org notes/todo.txt alice@192.0.2.10:
    fill: file=notes/todo.txt

    # Send a directory over SSH as a tar stream
    or: copy many small files quickly; pipe tar through ssh; transfer a folder without a temporary archive; stream a backup to a server
    tar -czf - project | ssh alice@example.org 'tar -xzf - -C /tmp'
    fill: dir=project; user=alice; host=example.org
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
    or: interactive file transfer over SSH; connect to an SFTP server; sftp login; WinSCP or FileZilla in the terminal; connect with SFTP
    sftp alice@example.org
    fill: user=alice; host=example.org
    note: Use `ls` and `cd`, `get FILE` to download, `put FILE` to upload and `bye` to leave.

    # Download one file over SFTP
    or: fetch from a server that gives no shell; sftp get in one line; fetch a file by sftp; non-interactive SFTP download
    sftp alice@example.org:reports/march.pdf
    fill: user=alice; host=example.org

    # Upload a file over SFTP from a script
    or: batch transfer without prompts; sftp batch mode; automate an sftp put; scripted SFTP upload
    echo 'put project.tar.gz' | sftp -b - alice@example.org
    fill: file=project.tar.gz; user=alice; host=example.org

    # Open a file transfer session on another port, with a chosen key
    or: SFTP to a non-standard port with an identity file; sftp with a port; sftp with a private key; sftp -P
    sftp -P 2222 -i ~/.ssh/id_ed25519 alice@example.org
    fill: port=2222; user=alice; host=example.org

    # Download a whole directory over SFTP
    or: recursive get in sftp; fetch a folder from an sftp server; copy a remote tree without a shell; sftp -r
    sftp -r alice@example.org:reports .
    fill: dir=reports; user=alice; host=example.org
  pitfalls: |
    It is not FTP with encryption, and cannot talk to an FTP server. `-b` needs a key, as it cannot ask for a password.
  related: scp, rsync, lftp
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
    or: open an interactive file transfer session; log in to FTP from the terminal; ftp client; use ftp by command
    ftp ftp.example.org
    fill: host=ftp.example.org

    # Connect to an FTP server from behind a firewall
    or: passive mode; the listing hangs; passive FTP; ftp -p; illegal PORT command
    ftp -p ftp.example.org
    fill: host=ftp.example.org

    # Connect to an FTP server on another port
    or: non-standard FTP port; ftp with a port number; FTP not on port 21; custom ftp port
    ftp ftp.example.org 2121
    fill: port=2121; host=ftp.example.org

    # Transfer many files over FTP without being asked about each
    or: turn off the prompts of mget and mput; mget without confirmation; ftp -i; bulk ftp transfer
    ftp -i ftp.example.org
    fill: host=ftp.example.org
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
    or: file transfer client with completion; lftp login; better FTP client; connect with lftp
    lftp -u alice ftp.example.org
    fill: user=alice; host=ftp.example.org

    # Download a whole directory from an FTP server
    or: mirror a remote folder; recursive FTP download; lftp mirror; get a folder by FTP
    lftp -e 'mirror pub local-copy; quit' ftp.example.org
    fill: host=ftp.example.org

    # Upload a whole directory to an FTP server
    or: reverse mirror; publish a website; recursive FTP upload; sync a folder to FTP; deploy over FTP
    lftp -u alice -e 'mirror -R site www; quit' ftp.example.org
    fill: user=alice; host=ftp.example.org

    # Download a large file over several connections, resuming if interrupted
    or: segmented, parallel download; download accelerator; lftp pget; multi-connection download
    lftp -e 'pget -c -n 4 pub/debian.iso; quit' ftp.example.org
    fill: host=ftp.example.org
  pitfalls: |
    A password given as `-u name,password` shows in `ps` and stays in your history.
  related: ftp, sftp, rsync
  objectives: transfer

- command: smbclient
  summary: List and use Windows and Samba shares, much like an FTP client
  relatives: |
    smbpasswd :: Set the password with which a user reaches this machine's Samba shares
  needs: network
  examples: |
    # List the shares of a Windows or Samba server
    or: browse network shares; see shared folders on a NAS; which SMB shares are there; test a Samba connection
    smbclient -L files.example.org -U alice
    fill: host=files.example.org; user=alice

    # Share a folder with Windows computers
    or: set up a Samba share; make a directory available on the network; file sharing between Linux and Windows; add a share to smb.conf
    printf '[share]\npath = /srv/share\nread only = no\n' | sudo tee -a /etc/samba/smb.conf
    sudo smbpasswd -a alice && sudo systemctl restart smbd
    fill: dir=/srv/share; user=alice
    note: Install the package samba first. The user must exist, and be allowed to write in the folder.

    # Add a Samba user or change their password
    or: set an SMB password; Windows keeps asking for the share's credentials; smbpasswd; give an account access to Samba
    sudo smbpasswd -a alice
    fill: user=alice
  pitfalls: |
    Samba keeps passwords of its own, apart from the login passwords.
  related: mount, /etc/fstab
  objectives: 109.3
  keywords: samba, smb, cifs
