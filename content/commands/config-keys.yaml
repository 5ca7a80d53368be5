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
    or: where are my identity files stored
    before: mkdir -m 700 ~/.ssh && ssh-keygen -q -t ed25519 -N '' -f ~/.ssh/id_ed25519
    ls -l ~/.ssh

    # Fix the permissions of a private SSH key
    or: unprotected private key file; permissions are too open
    before: mkdir -m 700 ~/.ssh && ssh-keygen -q -t ed25519 -N '' -f ~/.ssh/id_ed25519
    before: chmod 644 ~/.ssh/id_ed25519 && ls -l ~/.ssh
    chmod 600 ~/.ssh/id_ed25519
    after: ls -l ~/.ssh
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
    or: get the key to paste into GitHub or send to an administrator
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
    or: regenerate a server's identity after cloning a virtual machine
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
    or: verify the authenticity of a host on first connection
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
    or: grant SSH access by hand
    before: ssh-keygen -q -t ed25519 -N '' -C bob@laptop -f bob
    mkdir -p -m 700 ~/.ssh
    cat bob.pub >> ~/.ssh/authorized_keys
    chmod 600 ~/.ssh/authorized_keys
    after: ssh-keygen -l -f ~/.ssh/authorized_keys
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
    or: search known_hosts
    ssh-keygen -F example.org

    # Record a server's host key ahead of time
    or: avoid the yes or no question in scripts
    ssh-keyscan example.org >> ~/.ssh/known_hosts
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
    or: alias for a host, user and port
    before: mkdir -m 700 ~/.ssh
    printf 'Host web\n  HostName web1.example.org\n  User alice\n' >> ~/.ssh/config
    after: ssh -TG web | grep -E '^(hostname|user|port) '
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
    or: where are PGP keys stored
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
    or: allow keys only; harden the SSH server
    echo 'PasswordAuthentication no' | sudo tee /etc/ssh/sshd_config.d/10-keys.conf
    sudo systemctl reload ssh

    # Check the SSH server's settings for mistakes
    or: test the sshd configuration before restarting
    sudo sshd -t
  pitfalls: |
    Keep one session open until a new login has worked.
    The first value found wins, and Debian reads `sshd_config.d` first.
  related: ssh, ~/.ssh/authorized_keys, ~/.ssh/config
  objectives: 110.3
