- command: ssh
  summary: Log in to another machine, or run a command there, over an encrypted connection
  needs: network
  examples: |
    # Log in to a remote server
    or: connect to another computer; open a secure shell; ssh into a machine; remote login from the terminal; access my server or Raspberry Pi; connect to my server; log in to my VPS or Raspberry Pi; get a shell on another computer; PuTTY equivalent; ssh to a server; ssh to a remote host; connect over SSH; remote login; ssh from Windows
    ssh alice@example.org
    fill: user=alice; host=example.org

    # Run one command on a remote machine
    or: execute something on a server without staying logged in; ssh with a command; run a remote command from a script; execute over ssh and return; execute a command over SSH without opening a shell; run something on my server from my laptop
    ssh alice@example.org 'df -h'
    fill: command=df -h; user=alice; host=example.org

    # Connect with a particular key and port
    or: log in with an identity or pem file; ssh -i and -p together; specify both the key file and the port; custom identity on a custom port
    ssh -i ~/.ssh/id_ed25519 -p 2222 alice@example.org
    fill: port=2222; user=alice; host=example.org

    # Reach a server's private port through a local one
    or: SSH tunnel; local port forwarding to a database; forward a port over ssh; ssh -L; open a remote web interface on localhost; local port forwarding; SSH tunnel to a remote database; open a server's localhost web page in my browser; the database listens only on the server's localhost and I want it from my laptop; forward a remote port to my local machine
    ssh -N -L 5433:localhost:5432 alice@example.org
    fill: user=alice; host=example.org

    # Offer a local port on the remote machine
    or: reverse tunnel; remote port forwarding; ssh -R; expose my local server through a remote host; reach my machine from the server; reverse SSH tunnel; reach my home PC behind NAT through a VPS; expose a local web server through a remote server; get into a machine that has no public IP; connect back to a computer behind a firewall; show my local dev site to a friend through my server; ngrok with plain SSH; access a machine at home from outside without port forwarding
    ssh -N -R 8080:localhost:3000 alice@example.org
    fill: user=alice; host=example.org

    # Connect through a jump host
    or: hop over a bastion or gateway; ProxyJump; ssh through another server; two-hop ssh in one command; ssh through a bastion
    ssh -J alice@gateway.example.org alice@192.0.2.10
    fill: user=alice

    # Run a remote graphical program on my screen
    or: X11 forwarding; ssh -X; open a GUI application over ssh; display remote windows locally; use X11 forwarding
    ssh -X alice@example.org xclock
    fill: user=alice; host=example.org

    # Find out why an SSH login fails
    or: debug permission denied (publickey); verbose ssh; troubleshoot an ssh connection; see which key is offered; debug an SSH connection; run ssh verbosely
    ssh -v alice@example.org
    fill: user=alice; host=example.org

    # Connect to SSH on another port
    or: ssh with a non-standard port; specify the port number; server does not use port 22; log in on a custom port; specify the port for ssh
    ssh -p 2222 alice@example.org
    fill: port=2222; user=alice; host=example.org

    # Log in with a .pem or other private key file
    or: ssh to an AWS EC2 instance; use a specific key; choose the identity file; connect with a downloaded key; ssh with a pem file; connect to EC2 with my key; ssh -i; tell SSH which key to use
    chmod 600 key.pem && ssh -i key.pem alice@example.org
    fill: file=key.pem; user=alice; host=example.org

    # Run a local script on a remote machine
    or: execute my shell script over SSH without copying it; send a script to a server and run it; pipe a script into ssh; remote bash from a local file; run my script on a server without copying it
    ssh alice@example.org 'bash -s' < scripts/greet.sh
    fill: file=scripts/greet.sh; user=alice; host=example.org

    # Run a sudo or interactive command over SSH
    or: sudo: a terminal is required over ssh; no tty present; force a pseudo-terminal; run top on a remote machine
    ssh -t alice@example.org 'sudo apt update'
    fill: user=alice; host=example.org

    # Run the same command on several servers
    or: loop over hosts with ssh; execute on multiple machines; ssh eats the input of my while loop; run a command on a list of servers; run a command on many hosts
    while read -r h; do ssh -n "$h" uptime; done < hosts.txt
    fill: command=uptime; file=hosts.txt

    # Start a remote command and disconnect at once
    or: run in the background over ssh; ssh hangs after starting a daemon; launch a job on a server and leave; remote nohup
    ssh alice@example.org 'nohup bash job.sh > job.log 2>&1 < /dev/null &'
    fill: user=alice; host=example.org

    # Close a frozen SSH session
    or: ssh hangs and Ctrl+C does nothing; kill a stuck connection; escape sequence to disconnect; terminal is stuck after the network dropped; exit a frozen SSH; my SSH hung and Ctrl+C does nothing; escape from a dead connection
    ssh alice@example.org
    fill: user=alice; host=example.org
    note: In the frozen session, press Enter, then `~`, then `.`.

    # Log out of an SSH session
    or: exit ssh; disconnect from the server; end the remote connection; get back to my local machine; disconnect from a server
    needs: terminal
    exit
    note: Ctrl+D does the same.

    # Browse the web through an SSH server
    or: SOCKS proxy over ssh; dynamic port forwarding; tunnel my browser traffic; use a server as a proxy; use SSH as a SOCKS proxy
    ssh -N -D 1080 alice@example.org
    fill: port=1080; user=alice; host=example.org
    note: Then set the browser's SOCKS5 proxy to localhost and that port.

    # Keep an SSH tunnel running in the background
    or: detach a port forward; ssh tunnel without a shell; start a tunnel from a script; background forwarding
    ssh -fN -o ExitOnForwardFailure=yes -L 8080:localhost:80 alice@example.org
    fill: port=8080; user=alice; host=example.org

    # Accept a new server's host key without being asked
    or: skip the yes/no fingerprint question; StrictHostKeyChecking; first ssh connection in a script; add to known_hosts automatically; SSH asks yes or no in my script; skip the fingerprint question; ssh without the host key check; disable strict host key checking
    ssh -o StrictHostKeyChecking=accept-new alice@example.org
    fill: user=alice; host=example.org
    note: A key that has changed is still refused.

    # Make SSH ask for the password instead of using keys
    or: force password authentication; too many authentication failures; ignore my ssh keys; test password login
    ssh -o PubkeyAuthentication=no alice@example.org
    fill: user=alice; host=example.org

    # Give SSH a password from a script
    or: pass the password on the command line; sshpass; automate an ssh login that has no key; non-interactive password for scp; put the password in the ssh command; use sshpass
    sshpass -f password.txt ssh alice@example.org
    fill: user=alice; host=example.org
    note: A key is safer and as easy: see `ssh-copy-id`.

    # Test in a script whether an SSH login works
    or: check ssh connectivity with a timeout; fail instead of asking for a password; is the key accepted; ssh connection timeout
    ssh -o BatchMode=yes -o ConnectTimeout=5 alice@example.org true && echo ok
    fill: user=alice; host=example.org

    # Use my local SSH keys on the server that I log in to
    or: agent forwarding; git pull on a server with my own key; hop onward without copying keys; forward ssh-agent
    ssh -A alice@example.org
    fill: user=alice; host=example.org
    note: Root on that server can use your keys while you are connected.

    # Connect to an old server that offers only ssh-rsa
    or: no matching host key type found; ssh to a legacy router or switch; enable an old algorithm; no mutual signature algorithm
    ssh -o HostKeyAlgorithms=+ssh-rsa -o PubkeyAcceptedAlgorithms=+ssh-rsa alice@example.org
    fill: user=alice; host=example.org

    # Test my SSH key with GitHub
    or: check that git over ssh works; verify GitHub authentication; which account does my key belong to; is my key added to GitHub; test my GitHub SSH connection
    ssh -T git@github.com

    # Find out whether this shell is an SSH session, and from where
    or: am I connected over ssh; IP address of my ssh client; detect a remote login in a script; where am I logged in from
    echo "$SSH_CONNECTION"
    note: It is empty in a local shell. The first word is the client's address.

    # Show the version of SSH
    or: which OpenSSH is installed; check the ssh client version; is ssh installed; OpenSSH release number
    needs: nothing
    ssh -V

    # Run several commands on a server in one SSH call
    or: multi-line remote script; here document over ssh; execute a block of commands remotely; cd and then run something on a server
    ssh alice@example.org bash <<'EOF'
    cd /var/log
    ls -l
    EOF
    fill: user=alice; host=example.org

    # Save the output of a remote command on my machine
    or: capture ssh output in a local file; redirect a server's command to my computer; get a remote result into a file or variable; dump over ssh
    ssh alice@example.org 'df -h' > remote.txt
    fill: user=alice; host=example.org; file=remote.txt

    # Log in to a server and start in a given directory
    or: ssh straight into a folder; cd automatically after connecting; open a remote shell at a path; set the remote working directory
    ssh -t alice@example.org 'cd /var/www && exec bash -l'
    fill: dir=/var/www; user=alice; host=example.org

    # Compare a local file with one on a server
    or: diff over ssh; is the remote config the same as mine; differences between two machines' files; remote diff
    ssh alice@example.org 'cat /etc/hosts' | diff /etc/hosts -
    fill: file=/etc/hosts; user=alice; host=example.org

    # Keep a tunnel up by reconnecting automatically
    or: persistent reverse SSH tunnel; autossh; reach a machine behind NAT; restart a dropped port forward
    autossh -M 0 -N -o ServerAliveInterval=30 -R 2222:localhost:22 alice@example.org
    fill: user=alice; host=example.org

    # Keep a remote shell alive on a bad connection
    or: mosh; ssh that survives changing networks; roaming terminal session; laggy ssh on mobile internet
    mosh alice@example.org
    fill: user=alice; host=example.org
    note: Install mosh on both machines, and allow UDP ports 60000 to 61000.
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
    or: generate a public and a private key for logging in or GitHub; make a new ssh key; ssh-keygen; set up an ed25519 key; generate an SSH key; make a key for GitHub; new public and private key; set up SSH keys
    needs: terminal
    ssh-keygen -t ed25519 -C 'alice@example.org'

    # Create an SSH key without any prompts
    or: key with no passphrase for a script; non-interactive ssh-keygen; generate a key into a named file; automated deploy key
    ssh-keygen -t ed25519 -N '' -f deploy_key
    fill: file=deploy_key

    # Show the fingerprint of an SSH key
    or: identify a key, its type and size; get a key's SHA256 hash; how many bits is my key; match a key to the one on GitHub; get my key's fingerprint
    before: ssh-keygen -q -t ed25519 -N '' -f deploy_key
    ssh-keygen -l -f deploy_key.pub
    fill: file=deploy_key.pub

    # Get the public key back from a private key
    or: recreate a lost .pub file; derive the public key; extract a public key from a pem; ssh-keygen -y
    before: ssh-keygen -q -t ed25519 -N '' -f deploy_key
    ssh-keygen -y -f deploy_key
    fill: file=deploy_key

    # Change the passphrase of an SSH key
    or: add or remove a private key's password; set a new password on my ssh key; protect an existing key; ssh-keygen -p; change my SSH key's password
    needs: terminal
    ssh-keygen -p -f ~/.ssh/id_ed25519

    # Forget a server's old host key
    or: remote host identification has changed; remove from known_hosts; fix the host key changed warning; delete an offending key; server was reinstalled and ssh refuses; remove an entry from known_hosts; clear the host key warning
    needs: network
    ssh-keygen -R example.org
    fill: host=example.org

    # Create an RSA key for an older server
    or: generate a 4096-bit SSH key; make an id_rsa key; ssh-keygen with rsa; ed25519 is not supported
    needs: terminal
    ssh-keygen -t rsa -b 4096

    # Convert a PuTTY or SSH2 public key to OpenSSH's form
    or: key begins with BEGIN SSH2 PUBLIC KEY; import an RFC 4716 key; use a PuTTYgen public key in authorized_keys; change a public key's format
    needs: nothing
    before: ssh-keygen -q -t ed25519 -N '' -f k && ssh-keygen -e -f k.pub > putty.pub
    ssh-keygen -i -f putty.pub
    fill: file=putty.pub

    # Remove the passphrase from an SSH key
    or: make a private key passwordless; unprotect my key; decrypt an ssh key for automation; empty passphrase on an existing key
    needs: terminal
    ssh-keygen -p -N '' -f ~/.ssh/id_ed25519
    fill: file=~/.ssh/id_ed25519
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
    or: install or upload my public key on a server; passwordless ssh; copy my ssh key to a server; use key authentication; tired of typing my password every time I ssh; log in to a server with a key; copy my public key to a server; set up key authentication; stop SSH asking for the password each time
    ssh-copy-id alice@example.org
    fill: user=alice; host=example.org

    # Install one particular key, on a server with another port
    or: authorise a chosen identity; ssh-copy-id with a port; ssh-copy-id with a given key; send a specific public key
    ssh-copy-id -i ~/.ssh/id_ed25519.pub -p 2222 alice@example.org
    fill: port=2222; user=alice; host=example.org

    # See which keys would be added to a server, without adding them
    or: dry run of installing a public key; ssh-copy-id -n; preview the keys to be copied; test ssh-copy-id
    ssh-copy-id -n alice@example.org
    fill: user=alice; host=example.org

    # Put someone else's public key on a server
    or: install a .pub file without having its private key; ssh-copy-id -f; add a colleague's key remotely; upload another person's key
    ssh-copy-id -f -i bob.pub deploy@example.org
    fill: file=bob.pub; host=example.org

    # Put my public key on a server without ssh-copy-id
    or: copy an ssh key by hand; append my key to the remote authorized_keys; ssh-copy-id is not available; install a key from Windows
    cat ~/.ssh/id_ed25519.pub | ssh alice@example.org 'umask 077; mkdir -p .ssh; cat >> .ssh/authorized_keys'
    fill: user=alice; host=example.org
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
    or: could not open a connection to your authentication agent; run ssh-agent; ssh-add cannot connect to the agent; eval ssh-agent; add my key to ssh-agent
    eval "$(ssh-agent -s)"

    # Stop being asked for my SSH key's passphrase each time
    or: load or add a private key to the agent; ssh-add my key; remember the ssh passphrase; enter the passphrase once per session; I have to run ssh-add every time; remember my key's passphrase
    before: ssh-keygen -q -t ed25519 -N '' -f deploy_key && eval "$(ssh-agent -s)"
    ssh-add deploy_key
    fill: file=deploy_key

    # List the keys that the SSH agent holds
    or: which identities are loaded; ssh-add -l; is my key in the agent; the agent has no identities
    before: ssh-keygen -q -t ed25519 -N '' -f deploy_key && eval "$(ssh-agent -s)" && ssh-add -q deploy_key
    ssh-add -l

    # Remove all the keys from the SSH agent
    or: forget unlocked identities; ssh-add -D; clear the ssh agent; unload my keys
    before: eval "$(ssh-agent -s)"
    ssh-add -D
  pitfalls: |
    Without `eval` it only prints the variables, and your shell cannot find it.
    With `ssh -A`, root on the server can use your keys while you are connected. Prefer `-J`.
  related: ssh, ssh-keygen, gpg-agent
  objectives: 110.3
