- command: ssh
  summary: Log in to another machine, or run a command there, over an encrypted connection
  needs: network
  examples: |
    # Log in to a remote server
    or: connect to another computer; open a secure shell
    ssh alice@example.org

    # Run one command on a remote machine
    or: execute something on a server without staying logged in
    ssh alice@example.org 'df -h'

    # Connect with a particular key and port
    or: log in with an identity or pem file
    ssh -i ~/.ssh/id_ed25519 -p 2222 alice@example.org

    # Reach a server's private port through a local one
    or: SSH tunnel; local port forwarding to a database
    ssh -N -L 5433:localhost:5432 alice@example.org

    # Offer a local port on the remote machine
    or: reverse tunnel; remote port forwarding
    ssh -N -R 8080:localhost:3000 alice@example.org

    # Connect through a jump host
    or: hop over a bastion or gateway
    ssh -J alice@gateway.example.org alice@192.0.2.10

    # Run a remote graphical program on my screen
    or: X11 forwarding
    ssh -X alice@example.org xclock

    # Find out why an SSH login fails
    or: debug permission denied (publickey)
    ssh -v alice@example.org
  pitfalls: |
    Quote the remote command, or your own shell takes its `*`, `|` and `>`.
    A warning that the host key has changed means a reinstall or an impostor. Find out which before you go on.
    To leave a frozen session, press Enter and type `~.`
  related: ssh-keygen, ssh-copy-id, scp, ~/.ssh/config
  objectives: 110.3

- command: ssh-keygen
  summary: Create and manage SSH keys
  examples: |
    # Create an SSH key pair
    or: generate a public and a private key for logging in or GitHub
    needs: terminal
    ssh-keygen -t ed25519 -C 'alice@example.org'

    # Create an SSH key without any prompts
    or: key with no passphrase for a script
    ssh-keygen -t ed25519 -N '' -f deploy_key

    # Show the fingerprint of an SSH key
    or: identify a key, its type and size
    before: ssh-keygen -q -t ed25519 -N '' -f deploy_key
    ssh-keygen -l -f deploy_key.pub

    # Get the public key back from a private key
    or: recreate a lost .pub file
    before: ssh-keygen -q -t ed25519 -N '' -f deploy_key
    ssh-keygen -y -f deploy_key

    # Change the passphrase of an SSH key
    or: add or remove a private key's password
    needs: terminal
    ssh-keygen -p -f ~/.ssh/id_ed25519

    # Forget a server's old host key
    or: remote host identification has changed; remove from known_hosts
    needs: network
    ssh-keygen -R example.org

    # Create an RSA key for an older server
    or: generate a 4096-bit SSH key
    needs: terminal
    ssh-keygen -t rsa -b 4096
  pitfalls: |
    Give out only the `.pub` file.
    Answering yes to "Overwrite?" destroys the old key, and your access to whatever trusted it.
  related: ssh-copy-id, ssh-agent, ~/.ssh/id_ed25519
  objectives: 110.3

- command: ssh-copy-id
  summary: Add your public key to an account on a server, so that the key logs you in
  needs: network
  examples: |
    # Set up SSH login without a password
    or: install or upload my public key on a server
    ssh-copy-id alice@example.org

    # Install one particular key, on a server with another port
    or: authorise a chosen identity
    ssh-copy-id -i ~/.ssh/id_ed25519.pub -p 2222 alice@example.org

    # See which keys would be added to a server, without adding them
    or: dry run of installing a public key
    ssh-copy-id -n alice@example.org

    # Put someone else's public key on a server
    or: install a .pub file without having its private key
    ssh-copy-id -f -i bob.pub deploy@example.org
  pitfalls: |
    You must be able to log in already. Test the key before you turn passwords off.
  related: ssh-keygen, ~/.ssh/authorized_keys, ssh
  objectives: 110.3

- command: ssh-agent
  summary: Hold unlocked SSH keys in memory, so that you type a passphrase only once
  relatives: |
    ssh-add :: Add keys to the SSH agent, or list or remove them
  examples: |
    # Start the SSH agent in this shell
    or: could not open a connection to your authentication agent
    eval "$(ssh-agent -s)"

    # Stop being asked for my SSH key's passphrase each time
    or: load or add a private key to the agent
    before: ssh-keygen -q -t ed25519 -N '' -f deploy_key && eval "$(ssh-agent -s)"
    ssh-add deploy_key

    # List the keys that the SSH agent holds
    or: which identities are loaded
    before: ssh-keygen -q -t ed25519 -N '' -f deploy_key && eval "$(ssh-agent -s)" && ssh-add -q deploy_key
    ssh-add -l

    # Remove all the keys from the SSH agent
    or: forget unlocked identities
    before: eval "$(ssh-agent -s)"
    ssh-add -D
  pitfalls: |
    Without `eval` it only prints the variables, and your shell cannot find it.
    With `ssh -A`, root on the server can use your keys while you are connected. Prefer `-J`.
  related: ssh, ssh-keygen, gpg-agent
  objectives: 110.3

- command: gpg
  summary: Encrypt, decrypt, sign and verify files, and manage OpenPGP keys
  needs: terminal
  examples: |
    # Encrypt a file with a password
    or: protect a document with a passphrase; symmetric encryption
    gpg -c notes/private.txt

    # Decrypt a file
    or: open or read a .gpg file
    gpg -o private.txt -d notes/private.txt.gpg

    # Create a GPG key pair
    or: generate a PGP key for signing and encryption
    gpg --full-generate-key

    # Export my public key as text
    or: share a PGP key in ASCII armor
    needs: nothing
    before: gpg -q --batch --passphrase '' --quick-generate-key alice@example.org ed25519
    gpg --armor --export alice@example.org

    # Import someone's public key and list my keys
    or: add a PGP key to the keyring
    needs: system
    gpg --import bob.asc
    gpg --list-keys

    # Encrypt a file for someone, with their public key
    or: only the recipient can read it
    needs: nothing
    before: gpg -q --batch --passphrase '' --quick-generate-key bob@example.org future-default
    gpg -e -r bob@example.org notes/private.txt
    after: ls -l notes

    # Sign a file, and verify the signature
    or: check that a download is authentic with a detached .sig
    needs: nothing
    before: gpg -q --batch --passphrase '' --quick-generate-key alice@example.org ed25519
    gpg --detach-sign project.tar.gz
    gpg --verify project.tar.gz.sig project.tar.gz

    # Make a certificate to revoke my key
    or: cancel a lost or stolen PGP key
    gpg -o revoke.asc --gen-revoke alice@example.org
  pitfalls: |
    The unencrypted file stays where it was.
    You cannot read what you encrypted for someone else, unless you add yourself with a second `-r`.
    "Good signature" says which key signed, not whose it is. Compare the fingerprint.
  related: gpg-agent, ~/.gnupg/, openssl, sha256sum
  objectives: 110.3

- command: gpg-agent
  summary: Look after GnuPG's private keys, and remember their passphrases for a while
  relatives: |
    gpgconf :: Show GnuPG's settings, and reload or stop its background programs
  examples: |
    # Check whether the GPG agent is running
    or: is the passphrase cache available
    before: mkdir -m 700 ~/.gnupg && gpgconf --launch gpg-agent
    gpg-agent

    # Make GPG forget the passphrases it remembers
    or: reload the agent after changing its settings
    before: mkdir -m 700 ~/.gnupg && gpgconf --launch gpg-agent
    gpgconf --reload gpg-agent
    after: echo "status $?"

    # Stop a stuck GPG agent
    or: kill or restart the GnuPG daemon
    before: mkdir -m 700 ~/.gnupg && gpgconf --launch gpg-agent
    gpgconf --kill gpg-agent
    after: echo "status $?"

    # Show where GnuPG keeps its files and sockets
    or: find the GPG home directory
    gpgconf --list-dirs
  pitfalls: |
    `gpg` starts it when needed. If no passphrase prompt appears, run `export GPG_TTY=$(tty)`.
  related: gpg, ~/.gnupg/, ssh-agent
  objectives: 110.3

- command: openssl
  summary: Make and inspect certificates and keys, test TLS, and produce random data
  examples: |
    # Generate a random password
    or: make a secret token or random string
    openssl rand -base64 18

    # Create a self-signed certificate
    or: make an SSL or TLS certificate and key for testing HTTPS
    openssl req -x509 -newkey ed25519 -nodes -keyout key.pem -out cert.pem -days 365 -subj /CN=example.org
    after: ls -l key.pem cert.pem

    # Show whom a certificate is for and when it expires
    or: read a PEM or crt file; check the SSL expiry date
    before: openssl req -x509 -newkey ed25519 -nodes -keyout key.pem -out cert.pem -subj /CN=example.org 2>/dev/null
    openssl x509 -in cert.pem -noout -subject -issuer -dates

    # Check the TLS certificate of a website
    or: test an HTTPS or SSL connection to a server
    needs: network
    openssl s_client -connect example.org:443 </dev/null

    # Create a certificate signing request
    or: make a CSR for a certificate authority
    needs: terminal
    openssl req -new -newkey rsa:3072 -keyout key.pem -out request.csr

    # Hash a password in the form that /etc/shadow uses
    or: make a SHA-512 crypt hash
    echo 'practice-only' | openssl passwd -6 -stdin
  pitfalls: |
    `-nodes` leaves the private key unencrypted, so keep the file to yourself.
    Browsers ignore the CN and look for `-addext subjectAltName=DNS:example.org`. They also want an RSA or ECDSA key.
  related: gpg, ssh-keygen, sha256sum, curl
  objectives: 110.3
