- file: ~/.ssh/id_ed25519, ~/.ssh/id_rsa, ~/.ssh/id_ecdsa, ~/.ssh/id_dsa
  summary: Your private SSH key, which proves who you are and stays on your machine
  manual: ssh-keygen(1)
  fields: |
    id_ed25519 :: Short and fast, and the usual choice today
    id_rsa :: Works with the oldest servers; use 3072 bits or more
    id_ecdsa :: Uses the NIST elliptic curves
    id_dsa :: Too weak, and turned off by default since OpenSSH 7.0
  examples: |
    # See which SSH keys I have
    or: where are my identity files stored; do I already have an ssh key; location of id_rsa; list the .ssh folder; list my SSH keys; check if I already have an SSH key
    before: mkdir -m 700 ~/.ssh && ssh-keygen -q -t ed25519 -N '' -f ~/.ssh/id_ed25519
    ls -l ~/.ssh

    # Fix the permissions of a private SSH key
    or: unprotected private key file; permissions are too open; ssh ignores my key because of bad permissions; chmod for id_rsa or a pem file; 0644 is too open; chmod my private key; set the permissions of a pem file
    before: mkdir -m 700 ~/.ssh && ssh-keygen -q -t ed25519 -N '' -f ~/.ssh/id_ed25519
    before: chmod 644 ~/.ssh/id_ed25519 && ls -l ~/.ssh
    chmod 600 ~/.ssh/id_ed25519
    after: ls -l ~/.ssh
    fill: file=~/.ssh/id_ed25519
  pitfalls: |
    `ssh` refuses a key that others can read.
    Without a passphrase, whoever copies the file can log in as you.
  related: ssh-keygen, ~/.ssh/id_ed25519.pub, ssh-agent
  objectives: 110.3

- file: ~/.ssh/id_ed25519.pub, ~/.ssh/id_rsa.pub, ~/.ssh/id_ecdsa.pub, ~/.ssh/id_dsa.pub
  summary: Your public SSH key, to give to the servers that should let you in
  manual: ssh-keygen(1)
  sample: |
    ssh-ed25519 AAAAC3Nza… alice@laptop
  fields: |
    1 type :: Such as `ssh-ed25519`, `ssh-rsa` or `ecdsa-sha2-nistp256`
    2 key :: The key itself, in base64
    3 comment :: Any text that helps you recognise it
  examples: |
    # Show my public SSH key
    or: get the key to paste into GitHub or send to an administrator; print id_rsa.pub; copy my public key; where is my ssh public key; where is my public key; copy my SSH key to paste into GitHub; copy my SSH key to the clipboard
    before: mkdir -m 700 ~/.ssh && ssh-keygen -q -t ed25519 -N '' -f ~/.ssh/id_ed25519
    cat ~/.ssh/id_ed25519.pub
  pitfalls: |
    It is one line, and must stay one when pasted. If you see "PRIVATE KEY", you opened the wrong file.
  related: ssh-copy-id, ~/.ssh/authorized_keys, ~/.ssh/id_ed25519
  objectives: 110.3

- file: /etc/ssh/ssh_host_ed25519_key, /etc/ssh/ssh_host_rsa_key, /etc/ssh/ssh_host_ecdsa_key, /etc/ssh/ssh_host_dsa_key
  summary: A private host key, by which an SSH server proves that it is the same machine
  manual: ssh-keygen(1)
  fields: |
    ed25519, ecdsa, rsa :: One key of each type, made at installation, with no passphrase and mode 600
    dsa :: Obsolete, and no longer made
  examples: |
    # Create any SSH host keys that are missing
    or: regenerate a server's identity after cloning a virtual machine; sshd: no hostkeys available; generate the server's host keys; could not load host key
    needs: time
    sudo ssh-keygen -A
  pitfalls: |
    Clones of a machine share its keys. Delete them on each clone and make new ones.
    After a change, every client that knew the old key gives a warning.
  related: /etc/ssh/ssh_host_ed25519_key.pub, ssh_known_hosts, ssh-keygen
  objectives: 110.3, 102.6

- file: /etc/ssh/ssh_host_ed25519_key.pub, /etc/ssh/ssh_host_rsa_key.pub, /etc/ssh/ssh_host_ecdsa_key.pub, /etc/ssh/ssh_host_dsa_key.pub
  summary: A public host key of an SSH server, which clients remember it by
  manual: ssh-keygen(1)
  fields: |
    1 type :: Such as `ssh-ed25519` or `ssh-rsa`
    2 key :: The key itself, in base64
    3 comment :: Usually `root@` and the machine's name
  examples: |
    # Show a server's SSH fingerprint
    or: verify the authenticity of a host on first connection; host key fingerprint of this machine; compare the fingerprint that ssh shows; SHA256 of the server key; get the host key fingerprint
    before: sudo ssh-keygen -q -t ed25519 -N '' -f /etc/ssh/ssh_host_ed25519_key
    ssh-keygen -l -f /etc/ssh/ssh_host_ed25519_key.pub
  pitfalls: |
    Each type has its own fingerprint. Compare the type that the client names.
  related: ssh_known_hosts, /etc/ssh/ssh_host_ed25519_key
  objectives: 110.3

- file: ~/.ssh/authorized_keys
  summary: The public keys that may log in to this account, one a line
  sample: |
    ssh-ed25519 AAAAC3Nza… alice@laptop
    restrict,from="192.0.2.10" ssh-ed25519 AAAAC3Nza… backup
  fields: |
    options :: Optional limits: `from="…"` for the source, `command="…"` for all it may run, `restrict` for no forwarding or terminal
    type :: Such as `ssh-ed25519`
    key :: The public key, in base64
    comment :: Whose it is
  examples: |
    # Let someone log in with their public key
    or: grant SSH access by hand; add a key to authorized_keys; authorise a colleague's public key; where to paste a public key on the server; add a colleague's key to the server; give someone SSH access with their key; append to authorized_keys
    before: ssh-keygen -q -t ed25519 -N '' -C bob@laptop -f bob
    mkdir -p -m 700 ~/.ssh
    cat bob.pub >> ~/.ssh/authorized_keys
    chmod 600 ~/.ssh/authorized_keys
    after: ssh-keygen -l -f ~/.ssh/authorized_keys
    fill: file=bob.pub

    # Take away a key's access to my account
    or: revoke an SSH key; remove someone from authorized_keys; delete an old public key from a server; lost laptop's key; remove a key from authorized_keys; revoke someone's SSH key
    needs: nothing
    before: mkdir -p ~/.ssh && printf 'ssh-ed25519 AAAA bob@laptop\nssh-ed25519 BBBB me@desk\n' > ~/.ssh/authorized_keys
    sed -i.bak '/bob@laptop/d' ~/.ssh/authorized_keys
    after: cat ~/.ssh/authorized_keys
    fill: text=bob@laptop
    harm: removes the matching keys

    # List the keys that may log in to my account
    or: who has SSH access; fingerprints in authorized_keys; audit authorised keys; which public keys are installed
    needs: nothing
    before: mkdir -p ~/.ssh && ssh-keygen -q -t ed25519 -N '' -f k && cp k.pub ~/.ssh/authorized_keys
    ssh-keygen -l -f ~/.ssh/authorized_keys

    # Give a new user SSH access with their key
    or: add a public key for another account; set up authorized_keys as root; create ssh login for a colleague; install a key with the right owner
    needs: nothing
    before: sudo useradd -m alice && ssh-keygen -q -t ed25519 -N '' -f key
    sudo install -d -m 700 -o alice -g alice /home/alice/.ssh
    sudo install -m 600 -o alice -g alice key.pub /home/alice/.ssh/authorized_keys
    fill: user=alice; file=key.pub
    note: This replaces any keys that the user had.
  pitfalls: |
    The server ignores it if others can write to it, to `~/.ssh` or to your home.
    `>` in place of `>>` throws out every other key, yours included.
  related: ssh-copy-id, ssh-keygen, ssh
  objectives: 110.3

- file: ssh_known_hosts, /etc/ssh/ssh_known_hosts, ~/.ssh/known_hosts
  summary: The host keys of the servers that ssh trusts, for everyone or for you alone
  sample: |
    example.org,192.0.2.10 ssh-ed25519 AAAAC3Nza…
  fields: |
    1 hosts :: Names and addresses with commas between, `[host]:port`, or a hash that starts with `|1|`
    2 type :: Such as `ssh-ed25519`
    3 key :: The server's public key, in base64
  needs: network
  examples: |
    # Check whether I already know a server's host key
    or: search known_hosts; is this host in known_hosts; find a hashed known_hosts entry; look up a saved host key
    ssh-keygen -F example.org
    fill: host=example.org

    # Record a server's host key ahead of time
    or: avoid the yes or no question in scripts; add a host to known_hosts; ssh-keyscan; host key verification failed in CI
    ssh-keyscan example.org >> ~/.ssh/known_hosts
    fill: host=example.org
  pitfalls: |
    `ssh-keyscan` believes whoever answers, so compare the fingerprint.
    Debian hashes the names, so `grep` does not find them.
  related: ssh, ssh-keygen
  objectives: 110.3

- file: ~/.ssh/config
  summary: Your short names and settings for SSH servers
  manual: ssh_config(5)
  sample: |
    Host web
        HostName web1.example.org
        User alice
        Port 2222
  fields: |
    Host :: The short name or pattern that the lines below apply to
    HostName, User, Port :: Where to connect, and as whom
    IdentityFile :: The private key to use
    ProxyJump :: A host to go through
    ServerAliveInterval :: Seconds between messages that keep an idle session open
  examples: |
    # Save a short name for an SSH server
    or: alias for a host, user and port; create an ssh config entry; shortcut for a long ssh command; set a default user for a host; alias for an SSH host; stop typing the user, IP and port each time; set up my SSH config
    before: mkdir -m 700 ~/.ssh
    printf 'Host web\n  HostName web1.example.org\n  User alice\n' >> ~/.ssh/config
    after: ssh -TG web | grep -E '^(hostname|user|port) '
    fill: user=alice; host=web1.example.org

    # Keep SSH sessions from timing out
    or: ssh disconnects when idle; broken pipe after some minutes; send keepalives; ServerAliveInterval; keep the connection alive; my server keeps kicking me off after a few minutes; keep my SSH from disconnecting; stop SSH from dropping the connection
    before: mkdir -p -m 700 ~/.ssh
    printf 'Host *\n  ServerAliveInterval 60\n' >> ~/.ssh/config
    after: cat ~/.ssh/config

    # Use a particular key for one host
    or: different ssh keys for different servers; two GitHub accounts; set IdentityFile; avoid typing -i every time; use different SSH keys for different servers; use two GitHub accounts with two keys
    before: mkdir -p -m 700 ~/.ssh
    printf 'Host example.org\n  IdentityFile ~/.ssh/work_key\n  IdentitiesOnly yes\n' >> ~/.ssh/config
    after: cat ~/.ssh/config
    fill: host=example.org

    # Fix the permissions of the .ssh directory
    or: bad owner or permissions on .ssh/config; correct modes for ssh files; key login is ignored and it still asks for a password; what chmod for .ssh and authorized_keys; set the right permissions on .ssh
    before: mkdir -p ~/.ssh && touch ~/.ssh/config ~/.ssh/authorized_keys
    chmod go-w ~ && chmod 700 ~/.ssh && chmod 600 ~/.ssh/*
    after: ls -la ~/.ssh

    # Reuse one SSH connection for later logins
    or: speed up repeated ssh commands; connection multiplexing; ControlMaster; type the password only once
    before: mkdir -p -m 700 ~/.ssh
    printf 'Host *\n  ControlMaster auto\n  ControlPath ~/.ssh/%%C\n  ControlPersist 10m\n' >> ~/.ssh/config
    after: cat ~/.ssh/config
  pitfalls: |
    The first value found wins, so put `Host *` last.
  related: ssh, scp
  objectives: 110.3

- file: ~/.gnupg/
  summary: Your GnuPG keys, trust and settings
  manual: gpg(1)
  fields: |
    pubring.kbx :: Public keys, yours and other people's; `pubring.gpg` in old versions
    private-keys-v1.d/ :: Your private keys; `secring.gpg` before version 2.1
    trustdb.gpg :: How far you trust each key's owner
    openpgp-revocs.d/ :: A ready-made revocation certificate for each key of yours
    gpg.conf, gpg-agent.conf :: Settings
  examples: |
    # See the files of my GPG keyring
    or: where are PGP keys stored; contents of .gnupg; location of the gpg keyring; GnuPG's directory
    before: gpg -q --batch --passphrase '' --quick-generate-key alice@example.org ed25519
    ls -l ~/.gnupg
  pitfalls: |
    Keep it at mode 700, and back it up. Without the private key, what was encrypted for you is lost.
  related: gpg, gpg-agent
  objectives: 110.3

- file: /etc/ssh/sshd_config
  summary: The settings of the SSH server, such as who may log in and how
  manual: sshd_config(5)
  fields: |
    Port :: Where it listens; 22 unless set
    PermitRootLogin :: `no`, `yes`, or the default `prohibit-password`, which allows keys
    PasswordAuthentication :: `no` refuses passwords
    AllowUsers, AllowGroups :: If set, nobody else may log in
    X11Forwarding :: Whether `ssh -X` works
  needs: service
  examples: |
    # Turn off password logins over SSH
    or: allow keys only; harden the SSH server; disable ssh password authentication; force key-based login; PasswordAuthentication no; allow only key logins
    echo 'PasswordAuthentication no' | sudo tee /etc/ssh/sshd_config.d/10-keys.conf
    sudo systemctl reload ssh
    note: Test your key in a second terminal before you log out.

    # Check the SSH server's settings for mistakes
    or: test the sshd configuration before restarting; validate sshd_config; syntax check of the ssh server; sshd fails to start after an edit; test my sshd config
    sudo sshd -t

    # Change the port of the SSH server
    or: run sshd on another port; move ssh off port 22; set a custom ssh listening port; change the default SSH port
    echo 'Port 2222' | sudo tee /etc/ssh/sshd_config.d/10-port.conf
    sudo systemctl restart ssh
    fill: port=2222
    note: Open the port in the firewall first, and test before you log out. On Ubuntu 24.04, run `sudo systemctl daemon-reload` and restart `ssh.socket`.

    # Forbid root to log in over SSH
    or: disable root ssh login; PermitRootLogin no; block remote root access; secure sshd against root logins; disable root login; block root from SSH
    echo 'PermitRootLogin no' | sudo tee /etc/ssh/sshd_config.d/10-root.conf
    sudo systemctl reload ssh

    # Allow root to log in over SSH with a password
    or: enable root ssh login; PermitRootLogin yes; ssh as root is denied; remote login as root; enable root login over SSH
    echo 'PermitRootLogin yes' | sudo tee /etc/ssh/sshd_config.d/10-root.conf
    sudo systemctl reload ssh
    note: Root's password is guessed at all day on the internet. By default root may already log in with a key, which is safer.

    # Allow password logins over SSH
    or: enable PasswordAuthentication; server accepts only public keys; log in to a cloud server with a password; turn ssh passwords on; enable SSH password authentication
    echo 'PasswordAuthentication yes' | sudo tee /etc/ssh/sshd_config.d/10-password.conf
    sudo systemctl reload ssh

    # Let only certain users log in over SSH
    or: restrict ssh access to some accounts; AllowUsers; whitelist ssh users; deny ssh to everyone else; stop a user from using SSH; deny SSH to a user
    echo 'AllowUsers alice' | sudo tee /etc/ssh/sshd_config.d/10-users.conf
    sudo systemctl reload ssh
    fill: user=alice
    note: Include your own account, and test before you log out.

    # Restrict a user to SFTP in one directory
    or: sftp-only account with no shell; chroot jail for file transfer; keep a user inside a folder; upload-only ssh user; SFTP-only user; an account that can only upload files and has no shell; jail a user in their folder; chroot an SFTP account; file transfer access without SSH login; give a client access to only one folder on the server; let a customer upload with FileZilla and nothing else
    printf 'Match User alice\n  ChrootDirectory /srv/sftp\n  ForceCommand internal-sftp\n  DisableForwarding yes\n' | sudo tee -a /etc/ssh/sshd_config
    sudo systemctl reload ssh
    fill: user=alice; dir=/srv/sftp
    note: The directory must belong to root and be writable by no one else. Give the user a subdirectory.

    # Restart the SSH server
    or: restart sshd; apply changes to sshd_config; start the ssh service; reload the OpenSSH daemon
    sudo systemctl restart ssh
    note: Open sessions stay connected. On Fedora and Red Hat the service is `sshd`.

    # Show the settings that the SSH server really uses
    or: effective sshd configuration; my sshd_config change is ignored; which port and options is sshd using; dump the server config
    sudo sshd -T

    # Read the SSH server's log
    or: who logged in over ssh; see why sshd refused a login; ssh access log; authentication attempts on the server; see the SSH logs
    sudo journalctl -u ssh -e
  pitfalls: |
    Keep one session open until a new login has worked.
    The first value found wins, and Debian reads `sshd_config.d` first.
  related: ssh, ~/.ssh/authorized_keys, ~/.ssh/config
  objectives: 110.3
