objective: "110.3"
questions:
  - id: ssh-keygen-choose-algorithm
    type: fill
    level: 1
    prompt: Which option makes this create an Ed25519 key pair?
    code: ssh-keygen ___ ed25519
    right: -t
    wrong:
      - choice: -f
        why: "`-f` names the file, and leaves the type at its default."
    explanation: "`-t` chooses the type of key. By default this pair is saved as `~/.ssh/id_ed25519` and `~/.ssh/id_ed25519.pub`."
    proof:
      kind: works
      run: ssh-keygen -q -N '' -f key ___ ed25519 </dev/null
      check: grep -q '^ssh-ed25519 ' key.pub
      skip:
        - -f

  - id: ssh-which-half-goes-to-server
    level: 1
    prompt: You have `~/.ssh/id_rsa` and `~/.ssh/id_rsa.pub`. What lets you log in to a server with this pair?
    choices: prose
    right: Adding `id_rsa.pub` to `~/.ssh/authorized_keys` on the server
    wrong:
      - choice: Adding `id_rsa` to `~/.ssh/authorized_keys` on the server
        why: That is the private key, which should never leave your machine.
      - choice: Adding `id_rsa.pub` to `~/.ssh/known_hosts` on the server
        why: "`known_hosts` identifies servers. It admits no users."
      - choice: Adding `id_rsa.pub` to `~/.ssh/authorized_keys` on your machine
        why: That would allow logins to your own machine.
    explanation: The server keeps the public key, and your client proves that it holds the private one. `ssh-copy-id` appends the public key for you.
    proof:
      kind: manual
      page: ssh(1)
      says:
        ~/.ssh/authorized_keys: can be used for logging in as this user

  - id: ssh-private-key-too-open
    level: 1
    prompt: After you restore `~/.ssh/id_ed25519` and `~/.ssh/id_ed25519.pub` from a backup, `ssh` ignores the key and warns "UNPROTECTED PRIVATE KEY FILE". Which command fixes that?
    right: chmod 600 ~/.ssh/id_ed25519
    wrong:
      - choice: chmod 640 ~/.ssh/id_ed25519
        why: The group could still read it.
      - choice: chmod 444 ~/.ssh/id_ed25519
        why: The trouble is who can read it, not who can write to it.
      - choice: chmod 600 ~/.ssh/id_ed25519.pub
        why: The public half is no secret, and is not what the warning is about.
    explanation: OpenSSH refuses a private key to which the group or others have any access. `~/.ssh/id_ed25519.pub` may stay readable by all.
    proof:
      kind: works
      setup: mkdir -p ~/.ssh; ssh-keygen -q -t ed25519 -N '' -f ~/.ssh/id_ed25519; chmod 644 ~/.ssh/id_ed25519
      check: ssh-keygen -y -f ~/.ssh/id_ed25519

  - id: ssh-rebuild-public-key
    level: 3
    prompt: You deleted `~/.ssh/id_ecdsa.pub`, but still have the private key. Which command prints the public key again?
    right: ssh-keygen -y -f ~/.ssh/id_ecdsa
    wrong:
      - choice: ssh-keygen -l -f ~/.ssh/id_ecdsa
        why: That prints only a fingerprint.
      - choice: ssh-keygen -p -f ~/.ssh/id_ecdsa
        why: "`-p` changes the passphrase. It does not stand for public."
      - choice: ssh-keygen -t ecdsa -f ~/.ssh/id_ecdsa
        why: That offers to overwrite your key with a new, unrelated one.
    explanation: The public key can always be had from the private one, but never the other way round. Redirect the output of `-y` into the `.pub` file.
    proof:
      kind: works
      setup: mkdir -p ~/.ssh; ssh-keygen -q -t ecdsa -N '' -f ~/.ssh/id_ecdsa; public=$(cut -d ' ' -f 2 ~/.ssh/id_ecdsa.pub); rm ~/.ssh/id_ecdsa.pub
      check: grep -qF "$public" <<< "$output"

  - id: ssh-new-passphrase-same-key
    level: 2
    prompt: You change the passphrase of `~/.ssh/id_ecdsa` with `ssh-keygen -p`. What must be done on the servers that accept this key?
    choices: prose
    right: Nothing, as the key pair is the same as it was before.
    wrong:
      - choice: Install the new public key on each.
        why: The public key has not changed.
      - choice: Set the account's password to match.
        why: The passphrase has nothing to do with the account's password.
      - choice: Restart `sshd` to clear the old passphrase.
        why: Servers never see the passphrase.
    explanation: "A passphrase only encrypts the private key's file on your disk. So changing it does not help if someone already has the old file and its passphrase: make a new pair then."
    proof:
      kind: claims
      setup: ssh-keygen -q -t ecdsa -N '' -f key; before=$(ssh-keygen -y -f key); ssh-keygen -p -a 1 -P '' -N changed -f key; after=$(ssh-keygen -y -P changed -f key)
      tests:
        pair is the same: '[ "$before" = "$after" ]'
        new public key: '[ "$before" != "$after" ]'

  - id: ssh-dsa-key-no-longer-accepted
    level: 3
    prompt: An old laptop has `~/.ssh/id_dsa` and `~/.ssh/id_dsa.pub`. The key stopped working when the server moved to OpenSSH 9.2 with default settings. What is the sound fix?
    choices: prose
    right: Create an Ed25519 pair and install its public key.
    wrong:
      - choice: Create a DSA pair of 4096 bits and install its public key.
        why: SSH's DSA keys are fixed at 1024 bits, and the type itself is refused.
      - choice: Rename the two files to `id_rsa` and `id_rsa.pub`.
        why: The type is in the key, not in the file's name.
      - choice: Give the present private key a longer passphrase.
        why: The server never sees the passphrase.
    explanation: DSA has been off by default since OpenSSH 7.0, because it is too weak. Ed25519, ECDSA and long RSA keys take its place.
    proof:
      kind: claims
      setup: accepted=$(ssh -G 127.0.0.1 2>/dev/null | grep ^pubkeyacceptedalgorithms)
      tests:
        Ed25519: "[[ $accepted == *ssh-ed25519* && $accepted != *ssh-dss* ]]"
        4096 bits: ssh-keygen -q -t dsa -b 4096 -N '' -f key

  - id: ssh-host-keys-to-keep-secret
    type: multiple
    level: 2
    prompt: An old server has these files. Which must be kept secret?
    right:
      - /etc/ssh/ssh_host_rsa_key
      - /etc/ssh/ssh_host_dsa_key
    wrong:
      - choice: /etc/ssh/ssh_host_rsa_key.pub
        why: Any client that connects may be given this key.
      - choice: /etc/ssh/ssh_known_hosts
        why: It holds other servers' public keys, and all users need to read it.
    explanation: Each host key is a pair, and the file without `.pub` is the private half. Whoever has it can pose as the server.
    proof: none

  - id: ssh-check-host-fingerprint
    level: 2
    prompt: On first connecting, `ssh` shows an ED25519 fingerprint and asks whether to trust it. Which command, at the server's console, prints the value to compare?
    right: ssh-keygen -lf /etc/ssh/ssh_host_ed25519_key.pub
    wrong:
      - choice: ssh-keygen -lf ~/.ssh/id_ed25519.pub
        why: That is a user's key, not the server's.
      - choice: sha256sum /etc/ssh/ssh_host_ed25519_key.pub
        why: That hashes the file's text. A fingerprint is the hash of the decoded key, in Base64.
      - choice: ssh-keygen -lf /etc/ssh/ssh_host_ecdsa_key.pub
        why: Each type of host key has its own fingerprint.
    explanation: "`-l` prints a key's fingerprint. If the two match, you have reached the machine that holds `/etc/ssh/ssh_host_ed25519_key`, and not one in between."
    proof:
      kind: works
      root: true
      setup: |-
        mkdir -p ~/.ssh; for key in /etc/ssh/ssh_host_ed25519_key ~/.ssh/id_ed25519; do ssh-keygen -q -t ed25519 -N '' -f "$key"; done; ssh-keygen -q -t ecdsa -N '' -f /etc/ssh/ssh_host_ecdsa_key
        digest=$(cut -d ' ' -f 2 /etc/ssh/ssh_host_ed25519_key.pub | base64 -d | openssl sha256 -binary | base64 | tr -d =)
      check: grep -qF "$digest" <<< "$output"

  - id: ssh-cloned-machine-host-keys
    level: 3
    prompt: A cloned machine shares its original's identity, so you delete its host keys, among them `/etc/ssh/ssh_host_ecdsa_key`, `/etc/ssh/ssh_host_ed25519_key` and their `.pub` files. Which command creates a fresh set?
    right: ssh-keygen -A
    wrong:
      - choice: ssh-keygen -H
        why: That hashes the names in a `known_hosts` file.
      - choice: ssh-keygen -R localhost
        why: That removes a host from `known_hosts`.
      - choice: ssh-keyscan localhost
        why: That fetches the public keys that a running server already has.
    explanation: "`-A` generates each default type of host key that is missing, with no passphrase. Clients that knew the old keys will warn of the change."
    proof:
      kind: manual
      page: ssh-keygen(1)
      says:
        -A: if they do not already exist

  - id: ssh-public-host-keys-purpose
    level: 2
    prompt: An old server has `/etc/ssh/ssh_host_rsa_key.pub`, `/etc/ssh/ssh_host_ecdsa_key.pub` and `/etc/ssh/ssh_host_dsa_key.pub`. What are these keys for?
    choices: prose
    right: They let clients check that they have reached this server.
    wrong:
      - choice: They let root log in from here to other servers.
        why: Root's own keys are in `/root/.ssh`.
      - choice: They list the client machines that may connect here.
        why: They are the server's own keys, and admit nobody.
      - choice: They encrypt all the data of each session with this server.
        why: Data is encrypted with symmetric keys agreed afresh for each session.
    explanation: The server signs the key exchange with a private host key, and the client checks that against the public key it has on record. There are several so that the two can pick an algorithm that both support.
    proof: none

  - id: ssh-forget-reinstalled-host
    type: fill
    level: 2
    prompt: "`web.example.org` was reinstalled, and you have confirmed its new host key. Which option removes the old one from your `known_hosts`?"
    code: ssh-keygen ___ web.example.org
    right: -R
    wrong:
      - choice: -F
        why: "`-F` only finds and prints the entry."
    explanation: "`-R` removes every key of that host, even where the names are hashed. A changed key that you cannot explain may mean that someone is intercepting the connection."
    proof:
      kind: works
      setup: mkdir -p ~/.ssh; ssh-keygen -q -t ed25519 -N '' -f key; echo "web.example.org $(cat key.pub)" > ~/.ssh/known_hosts
      check: "! grep -q web.example.org ~/.ssh/known_hosts"

  - id: ssh-system-wide-known-hosts
    level: 2
    prompt: Where do you put a server's public host key so that every user of this client machine trusts it?
    right: /etc/ssh/ssh_known_hosts
    wrong:
      - choice: /root/.ssh/known_hosts
        why: That serves root alone.
      - choice: /etc/ssh/authorized_keys
        why: Authorised keys admit users. They do not identify servers.
      - choice: /etc/ssh/ssh_host_rsa_key.pub
        why: That is this machine's own host key.
    explanation: "`ssh` checks both the system's list and the user's `~/.ssh/known_hosts`. Filling in the first spares users from judging fingerprints themselves."
    proof:
      kind: works
      run: ssh -G 127.0.0.1 2>/dev/null | grep ^globalknownhostsfile | grep -wF "$choice"
      check: '[ "$status" = 0 ]'

  - id: ssh-agent-needs-eval
    level: 3
    prompt: No agent is running, so you run `ssh-agent`, which shows a few lines. Then `ssh-add` says "Could not open a connection to your authentication agent". Why?
    choices: prose
    right: The variables that it printed were never set in this shell.
    wrong:
      - choice: The agent exits at once unless it is started with `&`.
        why: It goes into the background by itself.
      - choice: The agent needs a running `sshd` on the same machine.
        why: The agent is on the client's side, and needs no server.
      - choice: The agent opens no socket until a key exists in `~/.ssh`.
        why: It starts empty, and never looks for keys itself.
    explanation: "`ssh-add` finds the agent through `SSH_AUTH_SOCK`, and a child cannot set its parent's variables. Run `eval \"$(ssh-agent)\"` so that your shell carries out the printed assignments."
    proof:
      kind: claims
      setup: ssh-agent -s > printed
      tests:
        never set: ssh-add -l 2>&1 | grep -q 'Could not open' && . ./printed && ssh-add -l | grep -q 'no identities'
        exits at once: . ./printed; ! kill -0 "$SSH_AGENT_PID"
        opens no socket: . ./printed; [ ! -S "$SSH_AUTH_SOCK" ]

  - id: ssh-load-key-into-agent
    type: fill
    level: 1
    prompt: "`ssh-agent` is running. Which command hands it your key, so that you type the passphrase only once? Give the command alone."
    code: ___ ~/.ssh/id_ed25519
    right: ssh-add
    wrong:
      - choice: ssh-keygen
        why: That creates and converts keys, but does not load them.
    explanation: "`ssh-add` decrypts the key and gives it to the agent, which keeps it in memory and signs for `ssh`. `ssh-add -l` lists the loaded keys."
    proof:
      kind: works
      setup: mkdir -p ~/.ssh; ssh-keygen -q -t ed25519 -N '' -f ~/.ssh/id_ed25519; eval "$(ssh-agent -s)"
      check: ssh-add -l | grep -q ED25519

  - id: ssh-local-forward-to-database
    level: 2
    prompt: Which command makes port 9000 on your machine lead to port 5432 on `db.example.org`, which only `gw.example.org` can reach?
    right: ssh -L 9000:db.example.org:5432 gw.example.org
    wrong:
      - choice: ssh -R 9000:db.example.org:5432 gw.example.org
        why: "`-R` opens port 9000 on the gateway instead."
      - choice: ssh -L 5432:db.example.org:9000 gw.example.org
        why: The port that you listen on comes first.
      - choice: ssh -L 9000:gw.example.org:5432 db.example.org
        why: That tries to log in to the database host, which you cannot reach.
    explanation: "`-L` takes a local port, and then a host and port as the SSH server sees them. Only the part between you and the SSH server is encrypted by the tunnel."
    proof:
      kind: works
      run: ${choice/ssh/ssh -G}
      check: grep -qxF 'localforward 9000 [db.example.org]:5432' <<< "$output"

  - id: ssh-remote-forward-direction
    level: 3
    prompt: You run this on your laptop, with default settings on both sides. What does it set up?
    code: ssh -R 8080:localhost:3000 gw.example.org
    choices: prose
    right: Port 8080 on the gateway's loopback leads to port 3000 on the laptop.
    wrong:
      - choice: Port 8080 on the laptop's loopback leads to port 3000 on the gateway.
        why: That is what `-L` would do.
      - choice: Port 3000 on the gateway's loopback leads to port 8080 on the laptop.
        why: The first number is the port that listens.
      - choice: Port 8080 on all the gateway's addresses leads to port 3000 on the laptop.
        why: That needs `GatewayPorts` to be turned on at the server.
    explanation: "`-R` listens on the server and carries connections back to your side, so `localhost` here is the laptop. By default only programs on the server itself can use the port."
    proof:
      kind: manual
      page: ssh(1)
      says:
        -R: bound to the loopback interface only

  - id: ssh-forward-graphical-programs
    level: 1
    prompt: Which command lets graphical programs that you start on `lab.example.org` appear on your own X display?
    right: ssh -X lab.example.org
    wrong:
      - choice: ssh -x lab.example.org
        why: Lower-case `-x` turns X11 forwarding off.
      - choice: ssh -A lab.example.org
        why: "`-A` forwards your authentication agent."
      - choice: ssh -g lab.example.org
        why: "`-g` lets other hosts use your forwarded ports."
    explanation: "`-X` tunnels the X11 protocol, and sets `DISPLAY` on the remote side. The server must allow it with `X11Forwarding yes`."
    proof:
      kind: works
      run: ${choice/ssh/ssh -G}
      check: grep -qx 'forwardx11 yes' <<< "$output"

  - id: gpg-which-key-encrypts
    level: 1
    prompt: With `gpg`, you want to encrypt a file that only a colleague can read. Which key do you encrypt it with?
    choices: prose
    right: The colleague's public key
    wrong:
      - choice: The colleague's private key
        why: Only its owner has that, and uses it to decrypt.
      - choice: Your public key
        why: Then only you could decrypt it.
      - choice: Your private key
        why: That signs a file. It hides nothing.
    explanation: "Encrypt with the recipient's public key, as in `gpg -e -r mina@example.org FILE`. Signing goes the other way: you sign with your private key, and others check with your public one."
    proof: none

  - id: gpg-passphrase-only-encryption
    type: fill
    level: 2
    prompt: You have no key pair. Which option encrypts the file with just a passphrase?
    code: gpg ___ notes.txt
    right:
      - -c
      - --symmetric
    wrong:
      - choice: -e
        why: "`-e` encrypts to a recipient's public key."
    explanation: Symmetric encryption uses the same passphrase in both directions, and `gpg -d` decrypts the result. It writes `notes.txt.gpg` and leaves the original in place.
    proof:
      kind: manual
      page: gpg(1)
      says:
        -c: symmetric cipher using a passphrase

  - id: gpg-export-public-as-text
    level: 2
    prompt: Which command prints your public key as text that you can paste into a message?
    right: gpg --armor --export mina@example.org
    wrong:
      - choice: gpg --export mina@example.org
        why: Without `--armor` the output is binary.
      - choice: gpg --list-keys mina@example.org
        why: That describes the key, but does not print the key itself.
      - choice: gpg --armor --export-secret-keys mina@example.org
        why: That prints your private key, which must not be sent.
    explanation: "`--export` writes public keys, and `--armor` encodes them as ASCII. The receiver adds the key with `gpg --import`."
    proof:
      kind: works
      setup: gpg -q --batch --passphrase '' --quick-gen-key mina@example.org ed25519 2>/dev/null
      run: ___ | grep -ac 'BEGIN PGP PUBLIC KEY BLOCK'
      output: "1"

  - id: gpg-verify-detached-signature
    level: 2
    prompt: You downloaded `app.tar` and its detached signature `app.tar.sig`, and have imported the author's key. Which command checks the download?
    right: gpg --verify app.tar.sig app.tar
    wrong:
      - choice: gpg --verify app.tar app.tar.sig
        why: The signature must come first.
      - choice: gpg --import app.tar.sig app.tar
        why: "`--import` reads keys, and a signature is not one."
      - choice: gpg --check-signatures app.tar.sig
        why: That checks the signatures on keys in your keyring.
    explanation: A detached signature, made with `gpg -b`, is a file of its own. A good result shows that the data is unchanged since that key signed it, so you must still be sure whose key it is.
    proof:
      kind: works
      setup: gpg -q --batch --passphrase '' --quick-gen-key author@example.org ed25519 2>/dev/null; echo data > app.tar; gpg -q --batch -b app.tar
      check: grep -q 'Good signature' <<< "$output"

  - id: gpg-revoke-stolen-key
    type: multiple
    level: 2
    prompt: Your GnuPG private key was stolen. You have a revocation certificate for it, ready to use. Which steps tell others to stop trusting the key?
    choices: prose
    right:
      - Import the certificate with `gpg --import`.
      - Publish the public key again once it is revoked.
    wrong:
      - choice: Remove the key with `gpg --delete-secret-keys`.
        why: That removes only your own copy, and tells nobody.
      - choice: Give the key a new passphrase with `gpg --passwd`.
        why: The thief's copy keeps the old passphrase.
    explanation: Importing the certificate marks the key as revoked in your keyring, and others learn of it when they fetch the updated key. Current GnuPG saves a certificate in `~/.gnupg/openpgp-revocs.d/` when it creates a key, and `--gen-revoke` makes one while you still have the private key.
    proof: none

  - id: gpg-default-home-folder
    type: fill
    level: 1
    prompt: In which directory does `gpg` keep your keys and settings by default? Give the path, starting with `~/`.
    right: ~/.gnupg/
    wrong:
      - choice: ~/.gpg/
        why: The directory is named for the project, GnuPG, not for the command.
    explanation: "`~/.gnupg/` holds the public keyring, the private keys and the trust database, and should have mode 700. `GNUPGHOME` or `--homedir` chooses another."
    proof:
      kind: works
      setup: gpg -q --list-keys 2>/dev/null
      run: test -f ___/pubring.kbx
      check: '[ "$status" = 0 ]'

  - id: gpg-agent-remembers-passphrase
    level: 1
    prompt: "`gpg` asks for your passphrase when you sign one file, but not when you sign another a minute later. Which program remembered it?"
    right: gpg-agent
    wrong:
      - choice: ssh-agent
        why: That holds SSH keys, and `gpg` does not use it.
      - choice: pinentry
        why: That only shows the prompt and passes on what you type.
      - choice: dirmngr
        why: That deals with key servers and other network access.
      - choice: gpg-connect-agent
        why: That is a client for sending commands to the agent. It holds no secrets itself.
    explanation: "`gpg-agent` is started on demand, and does all the work with private keys. By default it caches a passphrase for ten minutes after its last use."
    proof:
      kind: manual
      page: gpg-agent(1)
      says:
        gpg-agent: manage secret (private) keys
