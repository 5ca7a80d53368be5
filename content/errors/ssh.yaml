- id: ssh-publickey
  says: |
    {user}@{host}: Permission denied (publickey).
    Permission denied (publickey,password).
    Permission denied (publickey,gssapi-keyex,gssapi-with-mic)
    Permission denied (public key)
    No supported authentication methods available (server sent: publickey)
  means: The server accepted none of the keys that you offered for this user.
  causes: |
    Your public key is not in the server's `~/.ssh/authorized_keys`. While a password still works: :: ssh-copy-id {user}@{host}
    The key has an unusual name, or the user is wrong. Cloud servers use names such as `ubuntu` or `ec2-user`. :: ssh -i {key} {user}@{host}
    On the server, `~/.ssh` must have the mode 700 and `authorized_keys` 600.
  check: |
    ssh -v {user}@{host} :: The lines with "Offering" show which keys are tried.
  asks: server refuses my ssh key; cannot log in to my vps with a key
  proof: |
    @use sshd
    mv .ssh/id_ed25519 work.pem; sed -i 's/^Host server/Host */' .ssh/config; serve
    $ ssh server true
    @fix 2 key=work.pem

- id: git-host-publickey
  says: |
    git@{host}: Permission denied (publickey).
    Permission denied (publickey) :: github, gitlab, bitbucket, git
  means: |
    {host} does not know any SSH key that you offered.
  causes: |
    Add your public key to your account, in the site's settings under SSH keys. If you have none, `ssh-keygen` makes one. :: cat ~/.ssh/id_ed25519.pub
    The key has an unusual name. Load it. :: eval "$(ssh-agent)" && ssh-add {key}
    You ran Git with `sudo`, which uses root's keys. Leave that out.
  check: |
    ssh -vT git@{host} :: It greets you by name when the key works.
  asks: cannot clone or push to github over ssh; gitlab rejects my key

- id: ssh-password-denied
  says: |
    Permission denied, please try again.
    Permission denied :: ssh as root, ssh says, ssh gives, ssh login
  means: The server did not accept this user and password.
  causes: |
    The user name is wrong. Without `user@`, SSH sends your local name. :: ssh {user}@{host}
    You log in as root, for whom passwords are refused by default. Use a normal user, or a key.
    The password is mistyped. Nothing shows while you type.
  check: |
    sudo journalctl -u ssh -n 20 :: On the server, it shows why the login failed.
  asks: ssh rejects my correct password; cannot ssh as root

- id: ssh-key-too-open
  says: |
    Permissions {number} for '{key}' are too open.
    WARNING: UNPROTECTED PRIVATE KEY FILE!
    It is required that your private key files are NOT accessible by others
    Load key "{key}": bad permissions
    too open :: key, pem, ssh
  means: Other users can read your private key, so SSH refuses to use it.
  causes: |
    Make it private. :: chmod 600 {key}
    It is on a Windows or USB drive, where `chmod` has no effect. Copy it to `~/.ssh` first.
  check: |
    ls -l {key} :: It must show `-rw-------`.
  asks: ssh ignores my pem file because of permissions; private key is unprotected
  proof: |
    @use sshd
    chmod 644 .ssh/id_ed25519; serve
    $ ssh server true
    @retry

- id: ssh-config-permissions
  says: |
    Bad owner or permissions on {file}
  means: SSH refuses a configuration file that someone else could change.
  causes: |
    Make it private. If root owns it, take it back with `sudo chown` first. :: chmod 600 {file}
  check: |
    ls -l {file} :: You must own it, and only you may write to it.
  asks: ssh will not read my config; ssh config has wrong permissions
  proof: |
    mkdir .ssh; touch .ssh/config; chmod 666 .ssh/config
    $ ssh -G server
    ssh -G server >/dev/null

- id: ssh-host-key-changed
  says: |
    WARNING: REMOTE HOST IDENTIFICATION HAS CHANGED!
    Host key for {host} has changed and you have requested strict checking
    {type} host key for {host} has changed
    IT IS POSSIBLE THAT SOMEONE IS DOING SOMETHING NASTY!
    Offending {type} key in {file}:{line}
    REMOTE HOST IDENTIFICATION HAS CHANGED
  means: The server shows another host key than the one you saved. It was reinstalled or replaced, or someone is intercepting the connection.
  causes: |
    If you know why it changed, forget the old key, and connect again. :: ssh-keygen -R {host}
    If you do not, stop, and ask its administrator for the fingerprint.
  check: |
    ssh-keygen -lf /etc/ssh/ssh_host_ed25519_key.pub :: On the server's console, it prints the true fingerprint.
  asks: ssh warns of a man in the middle attack; cannot ssh after reinstalling the server
  proof: |
    @use sshd
    rm /tmp/host; ssh-keygen -q -t ed25519 -N '' -f /tmp/host; echo StrictHostKeyChecking accept-new >>.ssh/config; serve
    $ ssh server true
    @retry

- id: ssh-host-key-verification
  says: |
    Host key verification failed.
  rank: follow-on
  means: SSH could not confirm the server's identity. Its key is unknown and nobody answered "yes", or it has changed.
  causes: |
    Connect once as the same user, and accept the key. :: ssh -o StrictHostKeyChecking=accept-new {host} true
    If a warning above says that the key has changed, and you know why: :: ssh-keygen -R {host}
  check: |
    ssh-keygen -F {host} :: It prints the saved key, if there is one.
  asks: ssh or git fails in a script on an unknown host; known hosts problem in ci
  proof: |
    @use sshd
    rm .ssh/known_hosts; serve
    $ ssh server true
    @fix host=server
    @retry

- id: ssh-authenticity
  says: |
    The authenticity of host '{_}' can't be established.
    Are you sure you want to continue connecting (yes/no/[fingerprint])?
  rank: notice
  means: This is normal on a first connection. SSH has not seen this server's key before.
  causes: |
    Compare the fingerprint with the one that the server's owner publishes, and type `yes` in full. It is then saved.
    In a script, accept new keys without the question. Changed keys are still refused. :: ssh -o StrictHostKeyChecking=accept-new {host} true
  check: |
    ssh-keygen -lf /etc/ssh/ssh_host_ed25519_key.pub :: On the server, it prints the true fingerprint.
  asks: ssh asks me about a fingerprint; is it safe to say yes to ssh
  proof: |
    @use sshd
    rm .ssh/known_hosts; serve
    printf '#!/bin/sh\necho "$1" >&2; echo no\n' >answer; chmod +x answer
    $ SSH_ASKPASS=./answer SSH_ASKPASS_REQUIRE=force ssh -o BatchMode=no server true 2>&1 | head -n 4
    @fix 2 host=server

- id: ssh-connection-refused
  says: |
    ssh: connect to host {host} port {port}: Connection refused
    Connection refused :: ssh, putty
  means: The machine answered, but nothing accepts connections on port {port}.
  causes: |
    The SSH server is not installed or not running. On that machine: :: sudo apt install openssh-server && sudo systemctl enable --now ssh
    It listens on another port. :: ssh -p {number} {host}
    The address belongs to another machine, or a firewall rejects the port.
  check: |
    sudo ss -tlnp | grep ssh :: On the server, it shows the port in use.
  asks: cannot ssh into my machine, it refuses; ssh to my raspberry pi is refused
  proof: |
    @use sshd
    sed -i 's/^Host server/Host */' .ssh/config; serve
    $ ssh -p 22 server true
    @fix 2 number=2222

- id: ssh-timed-out
  says: |
    ssh: connect to host {host} port {port}: Connection timed out
    ssh: connect to host {host} port {port}: Operation timed out
    Connection timed out :: ssh, putty
  means: Nothing answered at all. The packets are dropped, or the machine is not there.
  causes: |
    A firewall or cloud security group blocks the port. With UFW, on the server: :: sudo ufw allow {port}/tcp
    The address is wrong or has changed, or the machine is off.
    It is on a private network, which needs a VPN or port forwarding.
  check: |
    ping -c 3 {host}; nc -vz -w 5 {host} {port} :: If only the ping works, the port is blocked.
  asks: ssh hangs and then gives up; cannot reach my ec2 instance; ssh times out; ssh just hangs for ever when connecting

- id: ssh-resolve
  says: |
    ssh: Could not resolve hostname {host}: {text}
  means: SSH took {host} for the server's name, and found no address for it.
  causes: |
    It is misspelt, or only known on another network. Try the IP address.
    A port or path is stuck to it. The port goes after `-p`. :: ssh -p {port} {user}@{address}
    It is a nickname that is missing from your `~/.ssh/config`.
  check: |
    getent hosts {host} :: It prints the address, if the name is known.
  asks: ssh does not know my server name; ssh with a colon and a port fails
  proof: |
    @use sshd
    serve
    $ ssh server:2222 true
    @fix 2 port=2222 user=learner address=server

- id: ssh-too-many-failures
  says: |
    Too many authentication failures
  means: Your client offered so many keys that the server hung up before the right one came.
  causes: |
    Offer only the right key. :: ssh -o IdentitiesOnly=yes -i {key} {host}
    To use a password, add `-o PubkeyAuthentication=no`.
  check: |
    ssh-add -l :: It lists the keys that your agent offers.
  asks: ssh disconnects before asking for a password; too many keys in my agent
  proof: |
    @use sshd
    eval "$(ssh-agent)"; for k in a b; do ssh-keygen -q -t ed25519 -N '' -f $k; ssh-add -q $k; done; serve 'MaxAuthTries 2'
    $ ssh server true
    @fix key=.ssh/id_ed25519 host=server

- id: ssh-no-matching-host-key
  says: |
    Unable to negotiate with {host} port {port}: no matching host key type found. Their offer: {_}
    no mutual signature algorithm
  means: The server is old, and offers only a kind of key that SSH no longer accepts by default.
  causes: |
    Update the server if you can. Until then, allow it for this connection. :: ssh -o HostKeyAlgorithms=+ssh-rsa -o PubkeyAcceptedAlgorithms=+ssh-rsa {host}
  check: |
    ssh -Q key :: It lists the kinds that your client knows.
  asks: cannot ssh to an old router or nas; ssh-rsa stopped working after an upgrade
  proof: |
    @use sshd
    rm /tmp/host; ssh-keygen -q -t rsa -b 1024 -N '' -f /tmp/host; echo "[127.0.0.1]:2222 $(cat /tmp/host.pub)" >.ssh/known_hosts
    sed -i 's/^Host server/Host */' .ssh/config; serve 'HostKeyAlgorithms ssh-rsa'
    $ ssh server true

- id: ssh-no-matching-kex
  says: |
    Unable to negotiate with {host} port {port}: no matching key exchange method found. Their offer: {_}
    Unable to negotiate with {host} port {port}: no matching cipher found. Their offer: {_}
  means: The server is old, and offers only methods that SSH no longer accepts by default.
  causes: |
    Update the server if you can. Until then, allow one from its offer. For a cipher, use `-c`. :: ssh -o KexAlgorithms=+diffie-hellman-group14-sha1 {host}
  check: |
    ssh -Q kex :: It lists the methods that your client knows.
  asks: cannot ssh to an old cisco switch; diffie hellman error
  proof: |
    @use sshd
    sed -i 's/^Host server/Host */' .ssh/config; serve 'KexAlgorithms diffie-hellman-group14-sha1'
    $ ssh server true

- id: ssh-kex-closed
  says: |
    kex_exchange_identification: Connection closed by remote host
    kex_exchange_identification: read: Connection reset by peer
    ssh_exchange_identification: Connection closed by remote host
    Connection closed by {host} port {port}
    Connection reset by peer :: ssh
  means: Something accepted the connection, and closed it before the login began.
  causes: |
    The server blocks your address, through fail2ban or `/etc/hosts.deny`, or has too many connections.
    What listens on that port is not SSH. Use the right port. :: ssh -p {number} {host}
    The server has a fault, such as missing host keys. Its log says so.
  check: |
    nc -w 3 {host} 22 :: An SSH server answers with a line that starts with `SSH-2.0`.
  asks: ssh connection is closed at once; ssh resets before the password prompt
  proof: |
    @use sshd web
    sed -i 's/^Host server/Host */' .ssh/config; serve; listen 8080 '400 Bad Request'
    $ ssh -p 8080 server true
    @fix 2 number=2222 host=server

- id: ssh-broken-pipe
  says: |
    client_loop: send disconnect: Broken pipe
    packet_write_wait: Connection to {host} port {port}: Broken pipe
    Write failed: Broken pipe
    Broken pipe :: ssh
  means: The connection was lost, usually because a router dropped it while it was idle.
  causes: |
    Send a sign of life every minute. The same setting can go in `~/.ssh/config`. :: ssh -o ServerAliveInterval=60 {host}
    Your network changed, or the laptop slept. Run long jobs inside `tmux`.
  check: |
    ssh -G {host} | grep serveralive :: An interval of 0 means that nothing is sent.
  asks: my ssh session freezes when idle; ssh keeps disconnecting

- id: ssh-no-agent
  says: |
    Could not open a connection to your authentication agent.
    Error connecting to agent: No such file or directory
  means: |
    `ssh-add` needs a running agent, and this shell knows of none.
  causes: |
    Start one. Do not use `sudo` with `ssh-add`. :: eval "$(ssh-agent -s)"
  check: |
    echo "$SSH_AUTH_SOCK" :: It is empty when there is no agent.
  asks: ssh-add does not work; cannot add my key to the agent
  proof: |
    ssh-keygen -q -t ed25519 -N '' -f key
    $ ssh-add key
    @retry

- id: ssh-agent-refused
  says: |
    sign_and_send_pubkey: signing failed {_} agent refused operation
  means: The agent has your key, but would not use it.
  causes: |
    The key file's permissions are too open. Mend them, and add it again. :: chmod 600 {key} && ssh-add {key}
    A passphrase window could not open, or a hardware key was not touched.
  check: |
    ssh-add -l :: It lists the agent's keys.
  asks: ssh agent will not sign; key login fails with gnome keyring

- id: ssh-key-format
  says: |
    Load key "{key}": invalid format
    Load key "{key}": error in libcrypto
  means: |
    {key} is not a private key that SSH can read.
  causes: |
    It was pasted with Windows line endings, or without its last line break. :: sed -i -e 's/\r$//' -e '$a\' {key}
    It is the public key. Give the file without `.pub`.
    It is a PuTTY `.ppk` file. Convert it with `puttygen`.
  check: |
    head -n 1 {key} :: It must read like `-----BEGIN OPENSSH PRIVATE KEY-----`.
  asks: pasted ssh key does not load; ssh key from a ci variable fails
  proof: |
    ssh-keygen -q -t ed25519 -N '' -f key; truncate -s -1 key
    $ ssh-keygen -y -f key
    @retry

- id: ssh-identity-missing
  says: |
    Warning: Identity file {key} not accessible: No such file or directory.
  means: The key file after `-i` is not at that path, so SSH goes on without it.
  causes: |
    Find it, and give its full path. :: find ~ -name '*.pem' -o -name 'id_*'
  check: |
    ls -l {key} :: It shows whether the file is here.
  asks: ssh cannot find my pem file; key path is wrong
  proof: |
    touch notes/aws.pem
    $ ssh -G -i aws.pem server >/dev/null
    ssh -G -i notes/aws.pem server >/dev/null

- id: ssh-copy-id-no-key
  says: |
    ssh-copy-id: ERROR: No identities found
    ssh-copy-id: ERROR: failed to open ID file '{key}'
  means: You have no key pair to copy yet, or it has an unusual name.
  causes: |
    Make one. If it asks to overwrite a key, say no. :: ssh-keygen -t ed25519 -f ~/.ssh/id_ed25519
    Or name the one you have. :: ssh-copy-id -i {key} {host}
  check: |
    ls ~/.ssh/*.pub :: It lists your public keys.
  asks: ssh-copy-id has nothing to copy; no ssh key found
  proof: |
    mkdir .ssh
    $ ssh-copy-id server
    test -s .ssh/id_ed25519.pub

- id: ssh-bad-config
  says: |
    {file}: line {line}: Bad configuration option: {name}
    {file}: terminating, {number} bad configuration options
  means: SSH does not know the setting {name}. It is misspelt, belongs to macOS like `UseKeychain`, or is a server setting in the client's file.
  causes: |
    Correct line {line}, or turn it into a comment. :: sed -i {line}'s/^/# /' {file}
  check: |
    cat -n {file} :: It shows the lines with their numbers.
  asks: ssh fails after I edited its config; usekeychain is not accepted on linux
  proof: |
    mkdir .ssh; echo 'UseKeychain yes' >.ssh/config
    $ ssh -G server >/dev/null
    @retry

- id: sshd-bad-modes
  says: |
    Authentication refused: bad ownership or modes for {type} {file}
  means: The server ignores `authorized_keys` when others can write to it, to `~/.ssh`, or to the home directory.
  causes: |
    As that user on the server: :: chmod go-w ~ && chmod 700 ~/.ssh && chmod 600 ~/.ssh/authorized_keys
  check: |
    ls -ld ~ ~/.ssh ~/.ssh/authorized_keys :: The user must own all three.
  asks: ssh still asks for a password after adding my key; authorized_keys is ignored
  proof: |
    @use sshd
    chmod 777 .ssh; serve
    $ ssh server true 2>/dev/null; grep refused /tmp/sshd.log
    ssh server true

- id: sshd-no-hostkeys
  says: |
    sshd: no hostkeys available -- exiting.
  means: The SSH server has no host keys, or was not started as root and cannot read them.
  causes: |
    Create the missing ones. :: sudo ssh-keygen -A
  check: |
    sudo ls -l /etc/ssh/ssh_host_* :: It lists the host keys.
  asks: ssh server will not start in a container or wsl; host keys are missing
  proof: |
    sudo mkdir /run/sshd
    $ sudo /usr/sbin/sshd -t
    @retry

- id: sshd-privsep
  says: |
    Missing privilege separation directory: {dir}
  means: The SSH server needs this empty directory. Its service normally creates it.
  causes: |
    Start the service, or in a container create it yourself. :: sudo mkdir -p {dir}
  check: |
    sudo sshd -t :: It prints nothing when the server can start.
  asks: sshd does not start in docker; sshd -t fails
  proof: |
    sudo ssh-keygen -q -t ed25519 -N '' -f /etc/ssh/ssh_host_ed25519_key
    $ sudo /usr/sbin/sshd -t
    @retry

- id: ssh-forward-failed
  says: |
    channel {number}: open failed: connect failed: Connection refused
    channel {number}: open failed: administratively prohibited
  means: The tunnel is up, but the server could not connect to its far end.
  causes: |
    Nothing listens on that port. In `-L`, "localhost" and the second port are the server's. :: ssh -fN -L 9000:localhost:{port} {host}
    "Prohibited" means that the server has `AllowTcpForwarding no`.
  check: |
    ss -tln :: On the server, it lists the open ports.
  asks: my ssh tunnel does not work; port forwarding fails
  proof: |
    @use sshd web
    serve; listen 8080 '200 OK'
    $ ssh -W localhost:80 server
    @fix port=8080 host=server
    curl -fsS http://127.0.0.1:9000/

- id: scp-directory
  says: |
    scp: local "{dir}" is not a regular file
    scp: {dir}: not a regular file
  means: |
    `scp` copies a directory only when you ask for it.
  causes: |
    Add `-r`. :: scp -r {dir} {host}:{target}
  check: |
    ls -ld {dir} :: A `d` at the start marks a directory.
  asks: scp will not copy a folder; cannot send a directory to my server
  proof: |
    @use sshd
    serve
    $ scp notes server:/tmp
    @fix host=server target=/tmp

- id: scp-denied
  says: |
    scp: dest open "{file}": Permission denied
    scp: {file}: Permission denied
  means: Your user on the other machine may not write to {file}. A local `sudo` does not change that.
  causes: |
    Copy it to your home directory there, and then move it with `sudo mv`. :: scp SOURCE {host}:
  check: |
    ssh {host} ls -ld {parent} :: It shows who may write there.
  asks: cannot scp into var www; upload to a system folder is refused
  proof: |
    @use sshd
    serve; mkdir -m 555 /tmp/www; cd /tmp; touch SOURCE
    $ scp SOURCE server:/tmp/www/
    @fix host=server

- id: scp-subsystem
  says: |
    subsystem request failed on channel 0
    sftp-server: not found
  means: Newer versions of `scp` use SFTP, and this server does not offer it.
  causes: |
    Use the old protocol. :: scp -O {file} {host}:{target}
    Or turn on the `Subsystem sftp` line in the server's `sshd_config`.
  check: |
    sftp {host} :: It fails in the same way while SFTP is missing.
  asks: scp fails although ssh works; cannot scp to my router or nas
  proof: |
    @use sshd
    printf 'ListenAddress 127.0.0.1:2222\nHostKey /tmp/host\nPidFile none\n' >/tmp/plain.conf; /usr/sbin/sshd -f /tmp/plain.conf; sleep 0.3
    $ scp README server:/tmp
    @fix file=README host=server target=/tmp

- id: shell-not-clean
  says: |
    protocol version mismatch -- is your shell clean?
    Received message too long {number}
    Ensure the remote shell produces no output for non-interactive sessions
  means: A start-up file on the other machine prints something, and that disturbs the transfer.
  causes: |
    There, make `~/.bashrc` stop early unless the shell is interactive. :: sed -i '1i [[ $- == *i* ]] || return' ~/.bashrc
  check: |
    ssh {host} true :: It must print nothing.
  asks: scp and rsync fail after I added neofetch to bashrc; sftp closes at once
  proof: |
    @use sshd
    echo 'echo Welcome' >.bashrc; serve
    $ rsync README server:/tmp/
    @retry

- id: rsync-partial
  says: |
    rsync error: some files/attrs were not transferred (see previous errors) (code 23)
  rank: follow-on
  means: Most files were copied, but some failed. The lines further up name them.
  causes: |
    Some could not be read or written. Run it with `sudo`, or leave them out. :: rsync -a --exclude={file} SOURCE {target}
    The destination cannot store owners or permissions, as on FAT or a network share. :: rsync -rt SOURCE {target}
  check: |
    rsync -a SOURCE {target} > /dev/null :: Without the list of files, only the errors show.
  asks: rsync ends with code 23; rsync did not copy everything
  proof: |
    mv notes SOURCE; chmod 000 SOURCE/private.txt
    $ rsync -a SOURCE /tmp 2>&1 | tail -n 1
    @fix file=private.txt target=/tmp

- id: rsync-closed
  says: |
    rsync: connection unexpectedly closed ({number} bytes received so far)
    rsync error: error in rsync protocol data stream (code 12)
  rank: follow-on
  means: The other side of the transfer stopped. A line above usually says why.
  causes: |
    `rsync` is not installed there. Both machines need it. :: ssh -t {host} sudo apt install rsync
    SSH uses another port. :: rsync -a -e 'ssh -p '{port} SOURCE {host}:{target}
    The SSH login failed, or the other disk is full.
  check: |
    ssh {host} 'rsync --version; df -h' :: It tests the login, the program and the space.
  asks: rsync dies with code 12; rsync connection drops
  proof: |
    @use sshd
    serve; touch SOURCE
    $ rsync -e 'ssh -p 22' SOURCE server:/tmp 2>&1 | tail -n 2
    @fix 2 port=2222 host=server target=/tmp

- id: rsync-skipping-directory
  says: |
    skipping directory {dir}
  means: |
    `rsync` copies directories only when you ask for it.
  causes: |
    Add `-a`, which also keeps dates and permissions. :: rsync -a {dir} {target}
  check: |
    rsync -anv {dir} {target} :: It shows what would be copied.
  asks: rsync copies nothing; rsync ignores my folder
  proof: |
    $ rsync notes /tmp/
    @fix target=/tmp/

- id: rsync-mkdir
  says: |
    rsync: [Receiver] mkdir "{dir}" failed: No such file or directory
    rsync: mkdir "{dir}" failed: No such file or directory
  means: |
    `rsync` creates only the last directory of the destination, and one above it is missing.
  causes: |
    From version 3.2.3, it can create the whole path. :: rsync -a --mkpath SOURCE {dir}/
    The backup disk is not mounted.
  check: |
    ls -ld {parent} :: It shows whether the directory above exists.
  asks: rsync cannot create the destination; rsync to a nested path fails
  proof: |
    mkdir SOURCE
    $ rsync -a SOURCE /tmp/a/b/c/

- id: rsync-no-source
  says: |
    rsync: [sender] link_stat "{file}" failed: No such file or directory
    rsync: [sender] change_dir "{file}" failed: No such file or directory
  means: The source, {file}, does not exist.
  causes: |
    The path is wrong, or has spaces and no quotes. :: rsync -a 'two words.txt' {target}
  check: |
    ls -ld {file} :: It shows whether the path exists.
  asks: rsync cannot find my source; rsync path with spaces
  proof: |
    cd awkward
    $ rsync -a two words.txt /tmp/
    @fix target=/tmp/

- id: rsync-vanished
  says: |
    rsync warning: some files vanished before they could be transferred (code 24)
    file has vanished: "{file}"
  rank: notice
  means: Some files were deleted while `rsync` ran. For caches and temporary files, that is harmless.
  causes: |
    Leave such directories out. :: rsync -a --exclude .cache SOURCE {target}
  check: |
    echo $? :: Straight after `rsync`, 24 means that this was the only trouble.
  asks: rsync exits with 24; files disappear during backup
