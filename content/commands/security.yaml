- command: gpg
  summary: Encrypt, decrypt, sign and verify files, and manage OpenPGP keys
  needs: terminal
  examples: |
    # Encrypt a file with a password
    or: protect a document with a passphrase; symmetric encryption; password-protect a file; lock a file with a password; encrypt with AES from the terminal; lock a file with a passphrase; encrypt a document; keep a file secret; encrypt a file
    gpg -c notes/private.txt
    fill: file=notes/private.txt
    note: The original stays beside the new .gpg file, so delete it yourself.

    # Decrypt a file
    or: open or read a .gpg file; gpg decrypt; unlock an encrypted file; get the original back from a .pgp file; decrypt a gpg file
    gpg -o private.txt -d notes/private.txt.gpg
    fill: file=notes/private.txt.gpg

    # Create a GPG key pair
    or: generate a PGP key for signing and encryption; make a new gpg key; set up GnuPG; key for signing commits
    gpg --full-generate-key

    # Export my public key as text
    or: share a PGP key in ASCII armor; get my GPG public key; gpg armor export; public key block for GitHub
    needs: nothing
    before: gpg -q --batch --passphrase '' --quick-generate-key alice@example.org ed25519
    gpg --armor --export alice@example.org

    # Import someone's public key and list my keys
    or: add a PGP key to the keyring; gpg import; load an .asc key; show the keys in my keyring
    needs: system
    gpg --import bob.asc
    gpg --list-keys
    fill: file=bob.asc

    # Encrypt a file for someone, with their public key
    or: only the recipient can read it; public-key encryption with gpg; send an encrypted file to a person; encrypt to a recipient
    needs: nothing
    before: gpg -q --batch --passphrase '' --quick-generate-key bob@example.org future-default
    gpg -e -r bob@example.org notes/private.txt
    after: ls -l notes
    fill: file=notes/private.txt

    # Sign a file, and verify the signature
    or: check that a download is authentic with a detached .sig; create a detached signature; sign with my GPG key; prove that a file came from me
    needs: nothing
    before: gpg -q --batch --passphrase '' --quick-generate-key alice@example.org ed25519
    gpg --detach-sign project.tar.gz
    gpg --verify project.tar.gz.sig project.tar.gz
    fill: file=project.tar.gz

    # Make a certificate to revoke my key
    or: cancel a lost or stolen PGP key; generate a revocation certificate; revoke a gpg key; invalidate my PGP key
    gpg -o revoke.asc --gen-revoke alice@example.org

    # Encrypt a folder with a password
    or: password-protect a directory; make an encrypted archive; encrypted tar backup; lock a folder
    tar -czf - notes | gpg -c -o secret.tar.gz.gpg
    fill: dir=notes
    note: Unpack it with `gpg -d FILE | tar -xz`. The original folder stays as it is.

    # Encrypt a file from a script, with no prompt
    or: gpg passphrase from a file; batch encryption; non-interactive gpg in cron; automate encrypted backups
    needs: nothing
    before: echo practice-only > pass.txt
    gpg --batch --passphrase-file pass.txt -c notes/todo.txt
    after: ls notes
    fill: file=notes/todo.txt

    # List my private GPG keys
    or: find my GPG key ID; show secret keys; key ID for signing git commits; which PGP keys do I own
    needs: nothing
    before: gpg -q --batch --passphrase '' --quick-generate-key alice@example.org ed25519
    gpg --list-secret-keys --keyid-format long

    # Back up my private GPG key
    or: export a secret key; move my PGP key to another computer; save my gpg keys; copy the key to a new laptop
    gpg --armor --export-secret-keys alice@example.org > private.asc
    note: Keep the file secret. Load it elsewhere with `gpg --import private.asc`.

    # Verify the signature of a download
    or: check an .asc or .sig file; is this ISO authentic; validate a PGP signature; verify signed checksums
    gpg --verify app.tar.gz.asc app.tar.gz
    fill: file=app.tar.gz
    note: Import the publisher's public key first, and compare its fingerprint with the one that they publish.

    # Fetch a public key from a key server
    or: receive a GPG key by its ID; can't check signature, no public key; download a PGP key; import from a keyserver
    needs: network
    gpg --keyserver keyserver.ubuntu.com --recv-keys 0123456789ABCDEF

    # Delete a GPG key
    or: remove a key from my keyring; get rid of an old PGP key; drop someone's public key; clean the gpg keyring
    gpg --delete-keys bob@example.org
    fill: host=example.org
    harm: removes the public key from your keyring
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
    or: is the passphrase cache available; gpg-agent status; is gpg's agent up; test the GnuPG agent
    before: mkdir -m 700 ~/.gnupg && gpgconf --launch gpg-agent
    gpg-agent

    # Make GPG forget the passphrases it remembers
    or: reload the agent after changing its settings; clear the gpg passphrase cache; gpg decrypts without asking; lock my gpg key again
    before: mkdir -m 700 ~/.gnupg && gpgconf --launch gpg-agent
    gpgconf --reload gpg-agent
    after: echo "status $?"

    # Stop a stuck GPG agent
    or: kill or restart the GnuPG daemon; restart gpg-agent; gpg hangs; kill the gpg agent
    before: mkdir -m 700 ~/.gnupg && gpgconf --launch gpg-agent
    gpgconf --kill gpg-agent
    after: echo "status $?"

    # Show where GnuPG keeps its files and sockets
    or: find the GPG home directory; gpg socket path; gpgconf directories; location of GNUPGHOME
    gpgconf --list-dirs
  pitfalls: |
    `gpg` starts it when needed. If no passphrase prompt appears, run `export GPG_TTY=$(tty)`.
  related: gpg, ~/.gnupg/, ssh-agent
  objectives: 110.3

- command: openssl
  summary: Make and inspect certificates and keys, test TLS, and produce random data
  examples: |
    # Generate a random password
    or: make a secret token or random string; create a strong password; random characters from the terminal; password generator; secret token or random string; make a strong password; create a secret key; create a random secret
    openssl rand -base64 18
    fill: number=18

    # Create a self-signed certificate
    or: make an SSL or TLS certificate and key for testing HTTPS; generate a certificate for localhost; openssl req x509; https certificate for development; make an SSL certificate for localhost
    openssl req -x509 -newkey ed25519 -nodes -keyout key.pem -out cert.pem -days 365 -subj /CN=example.org
    after: ls -l key.pem cert.pem
    fill: host=example.org
    note: Browsers do not accept Ed25519 certificates. For them, write `rsa:2048` in place of `ed25519`.

    # Show whom a certificate is for and when it expires
    or: read a PEM or crt file; check the SSL expiry date; expiry date of a certificate file; subject and issuer of a cert; is this pem expired
    before: openssl req -x509 -newkey ed25519 -nodes -keyout key.pem -out cert.pem -subj /CN=example.org 2>/dev/null
    openssl x509 -in cert.pem -noout -subject -issuer -dates
    fill: file=cert.pem

    # Check the TLS certificate of a website
    or: test an HTTPS or SSL connection to a server; debug a TLS handshake; openssl s_client; see a server's certificate chain; inspect a site's SSL certificate
    needs: network
    openssl s_client -connect example.org:443 </dev/null
    fill: host=example.org

    # Create a certificate signing request
    or: make a CSR for a certificate authority; generate a CSR and key; request an SSL certificate; openssl req new; generate a CSR
    needs: terminal
    openssl req -new -newkey rsa:3072 -keyout key.pem -out request.csr

    # Hash a password in the form that /etc/shadow uses
    or: make a SHA-512 crypt hash; generate an encrypted password for useradd or Ansible; mkpasswd equivalent; create a shadow hash
    echo 'practice-only' | openssl passwd -6 -stdin

    # Show when a website's certificate expires
    or: check the SSL expiry of a domain; is the HTTPS certificate still valid; expiration date of a remote cert; days until a site's TLS runs out; when does my SSL cert expire; expiry date of a site's HTTPS certificate; how many days are left on a domain's cert
    needs: network
    openssl s_client -connect example.org:443 < /dev/null 2> /dev/null | openssl x509 -noout -dates
    fill: host=example.org

    # Save a server's certificate to a file
    or: download the SSL cert of a site; export a remote certificate as PEM; fetch a self-signed certificate; get the cert from a host
    needs: network
    openssl s_client -connect example.org:443 < /dev/null | openssl x509 -out server.crt
    fill: host=example.org

    # Show everything in a certificate
    or: decode a PEM or crt file; list the subject alternative names; view certificate details as text; which domains does a cert cover; read a PEM or CRT file
    before: openssl req -x509 -newkey ed25519 -nodes -keyout key.pem -out cert.pem -subj /CN=example.org 2>/dev/null
    openssl x509 -in cert.pem -noout -text
    fill: file=cert.pem

    # Check that a private key matches a certificate
    or: key values mismatch; do this cert and key belong together; compare the public keys; verify an SSL key pair
    before: openssl req -x509 -newkey ed25519 -nodes -keyout key.pem -out cert.pem -subj /CN=example.org 2>/dev/null
    diff <(openssl x509 -in cert.pem -noout -pubkey) <(openssl pkey -in key.pem -pubout) && echo match

    # Convert a PFX file to PEM
    or: extract the certificate and key from a p12; PKCS12 to crt and key; use a Windows certificate on Linux; unpack a .pfx
    needs: terminal
    openssl pkcs12 -in site.pfx -out site.pem -nodes
    fill: file=site.pfx

    # Make a PFX file from a certificate and its key
    or: PEM to PKCS12; create a p12 bundle; export a certificate for Windows or Java; combine crt and key
    needs: terminal
    openssl pkcs12 -export -in cert.pem -inkey key.pem -out site.pfx

    # Convert a DER certificate to PEM
    or: cer to pem; binary certificate to text; change a certificate's format; turn a .der into a .crt
    before: openssl req -x509 -newkey ed25519 -nodes -keyout key.pem -outform DER -out cert.cer -subj /CN=example.org 2>/dev/null
    openssl x509 -inform DER -in cert.cer -out cert.pem
    after: head -n 2 cert.pem
    fill: file=cert.cer

    # Trust a certificate authority on the whole system
    or: install a root CA certificate; add my company's cert to the trust store; make curl accept a self-signed certificate; update-ca-certificates; add a CA certificate
    needs: system
    sudo cp company.crt /usr/local/share/ca-certificates/ && sudo update-ca-certificates
    fill: file=company.crt
    note: The file must be in PEM format, with a name that ends in `.crt`.

    # Generate a random hex string
    or: make a secret key in hexadecimal; random API token; 32 random bytes as hex; session secret
    openssl rand -hex 32
    fill: number=32

    # Test in a script whether a certificate expires soon
    or: warn 30 days before expiry; monitor certificate lifetime; checkend; is the cert about to run out
    before: openssl req -x509 -newkey ed25519 -nodes -keyout key.pem -out cert.pem -days 365 -subj /CN=example.org 2>/dev/null
    openssl x509 -in cert.pem -noout -checkend $((30 * 86400))
    fill: file=cert.pem; number=30

    # Verify a certificate against its authority
    or: check a certificate chain; was this cert signed by that CA; unable to get local issuer certificate; validate a cert file
    before: openssl req -x509 -newkey ed25519 -nodes -keyout key.pem -out ca.pem -subj /CN=example.org 2>/dev/null; cp ca.pem cert.pem
    openssl verify -CAfile ca.pem cert.pem
    fill: file=cert.pem

    # Generate an RSA private key in PEM form
    or: create a .key file; make a key pair for signing tokens; openssl genrsa; new 2048-bit key
    openssl genrsa -out key.pem 2048
    after: head -n 1 key.pem
    fill: file=key.pem; number=2048
    note: `openssl pkey -in key.pem -pubout` prints its public key.
  pitfalls: |
    `-nodes` leaves the private key unencrypted, so keep the file to yourself.
    Browsers ignore the CN and look for `-addext subjectAltName=DNS:example.org`. They also want an RSA or ECDSA key.
  related: gpg, ssh-keygen, sha256sum, curl
  objectives: 110.3

- idea: SELinux, AppArmor
  summary: Kernel rules that limit what a program may do, beyond the file permissions
  fields: |
    SELinux :: Used by Fedora and Red Hat. It goes by a label on every file and process
    AppArmor :: Used by Debian and Ubuntu. It goes by a profile of paths for each program
    enforcing :: What the rules forbid is blocked and logged
    permissive, complain :: It is only logged
  needs: kernel
  examples: |
    # Check whether SELinux is on
    or: SELinux status; is it enforcing or permissive; getenforce; current SELinux mode
    getenforce

    # Turn SELinux off until the next boot
    or: disable SELinux temporarily; set permissive mode; test whether SELinux is the cause; setenforce; disable SELinux
    sudo setenforce 0
    note: `sudo setenforce 1` turns it on again. The lasting setting is in /etc/selinux/config.

    # Reset the SELinux labels of a directory
    or: fix the security context; web server gets 403 though permissions are right; restorecon; relabel moved files
    sudo restorecon -Rv /var/www
    fill: dir=/var/www

    # Show which programs AppArmor confines
    or: AppArmor status; is apparmor enabled; list loaded profiles; aa-status
    sudo aa-status
  pitfalls: |
    Turning them off hides the cause. Read the denial in the log, and mend the label or the profile.
  related: permissions, journalctl
  objectives: 110.2

- command: clamscan
  summary: Scan files for known viruses
  relatives: |
    lynis :: Audit the system's security settings and suggest improvements
  needs: package
  examples: |
    # Scan a directory for viruses
    or: antivirus for Linux; check for malware; ClamAV scan; is this download infected
    clamscan -r -i ~/Downloads
    fill: dir=~/Downloads

    # Audit the security of this machine
    or: hardening check; is my server secure; look for weak settings; security scan of my own system; secure a fresh VPS; harden my server; security checklist for a new machine
    sudo lynis audit system
  pitfalls: |
    A clean result does not prove that a machine is safe. If it has been broken into, reinstall it.
  related: last, ss, dpkg
  objectives: 110.1
  keywords: clamav, antivirus
