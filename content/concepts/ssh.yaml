- id: ssh-keys
  title: How do SSH keys work?
  asks: |
    public key vs private key
    id_rsa vs id_rsa.pub
    which key goes on the server
    is it safe to share my public key
    why are ssh keys better than passwords
    where are my ssh keys stored
  answer: |
    You make a pair of files in `~/.ssh`. The server keeps the public one, and at login you prove that you hold the
    private one without sending it. Unlike a password, a key cannot be guessed.
  sides: |
    Private, such as `id_ed25519` :: Stays on your own computer. Never share it, and replace the pair if you have.
    Public, ending in `.pub` :: Is safe to share. It goes into `~/.ssh/authorized_keys` on the server, or into your GitHub settings.
  try: |
    # Make a pair and show the public half
    ssh-keygen -q -t ed25519 -N '' -f demo; cat demo.pub
  related: ssh-keygen, ssh-copy-id, ssh

- id: known-hosts-or-authorized-keys
  title: What is the difference between known_hosts and authorized_keys?
  asks: |
    known_hosts vs authorized_keys
    what is a host key
    why does ssh ask about a fingerprint the first time
    is it safe to delete known_hosts
    should I type yes when ssh asks to continue connecting
  answer: |
    They work in opposite directions. At the first connection SSH shows the server's fingerprint; compare it with
    one from the server's owner if you can, and answer yes. Deleting `known_hosts` only makes SSH ask again, but you
    lose its warning about impostors.
  sides: |
    `known_hosts` :: On your computer: the host keys of the servers that you trust.
    `authorized_keys` :: On the server: the public keys that may log in to that account.
  related: ~/.ssh/known_hosts, ~/.ssh/authorized_keys, ssh

- id: ssh-still-asks
  title: Why does SSH still ask for a password after I added my key?
  asks: |
    ssh key is ignored
    passwordless login does not work
    I ran ssh-copy-id but still get a password prompt
    what permissions should .ssh and authorized_keys have
    why must my private key be 600
  answer: |
    Most often the server's permissions are too loose: `~/.ssh` should be 700, `authorized_keys` 600, and the home
    directory writable only by you. Your private key must be 600 too, so that others cannot read it. Check that you
    log in as the right user, and that `ssh -v` offers the key; one with an unusual name needs `-i`. A prompt for a
    "passphrase" is for the key itself.
  related: ssh, ssh-copy-id, ~/.ssh/authorized_keys

- id: passphrase
  title: What is an SSH key's passphrase, and what does ssh-agent do?
  asks: |
    passphrase vs password
    should my ssh key have a passphrase
    why do I have to enter my passphrase every time
    I forgot my ssh key passphrase
    what does eval $(ssh-agent) do
  answer: |
    The passphrase encrypts the private key on your disk, so that a stolen copy is useless; the server never sees
    it. `ssh-agent` keeps the unlocked key in memory after `ssh-add`, so you type it once. `eval "$(ssh-agent)"`
    starts an agent and tells this shell where it is. A forgotten passphrase cannot be recovered: make a new key.
  related: ssh-agent, ssh-keygen

- id: key-types
  title: Should I use an RSA or an Ed25519 key?
  asks: |
    ed25519 vs rsa
    which ssh key type is best
    is RSA 2048 still safe
    can I use the same ssh key for several servers
    do I need one key per computer
  answer: |
    Use Ed25519: it is short, fast and secure. RSA is still fine at 3072 bits or more, for old servers, and DSA is
    obsolete. One key can serve many servers. Make a separate one on each of your own computers, so that you can
    withdraw one if it is lost.
  related: ssh-keygen

- id: ssh-config-files
  title: What is the difference between ssh_config and sshd_config?
  asks: |
    ssh_config vs sshd_config
    openssh-client vs openssh-server
    why is my sshd_config change ignored
    password login still works after PasswordAuthentication no
    is the service called ssh or sshd
  answer: |
    `ssh_config` and `~/.ssh/config` are for the client, when you connect out. `sshd_config` is for the server, from
    the package openssh-server, and needs a reload of the service (`ssh` on Debian, `sshd` on Red Hat). The first
    value found wins, so a file in `sshd_config.d` can override your edit. `sudo sshd -T` prints the settings in
    force.
  related: /etc/ssh/sshd_config, ~/.ssh/config

- id: ssh-tunnels
  title: What is the difference between ssh -L, -R and -D?
  asks: |
    what is an ssh tunnel
    local vs remote port forwarding
    what is a reverse tunnel
    what does -L 8080:localhost:80 mean
    what is a jump host or bastion
  answer: |
    They carry other connections inside SSH, which is called a tunnel.
  sides: |
    `-L 8080:localhost:80` :: Port 8080 on your computer leads to port 80 on the server.
    `-R 8080:localhost:80` :: Port 8080 on the server leads back to port 80 on your computer.
    `-D 1080` :: Makes a SOCKS proxy, whose traffic leaves from the server.
    `-J host` :: Reaches the server through a jump host, also called a bastion.
  related: ssh

- id: ssh-attacks
  title: Should I worry about failed SSH logins in my log?
  asks: |
    thousands of failed password attempts in auth.log
    does changing the ssh port improve security
    what is fail2ban
    should I disable root login over ssh
    is it safe to expose ssh to the internet
    bots are trying to log in to my server
    is it worth moving ssh away from port 22
  answer: |
    Every public server gets them, from bots that guess passwords. They cannot succeed once you allow only keys,
    with `PasswordAuthentication no`; set `PermitRootLogin no` too, and test in a second session before you log out.
    Another port, or fail2ban, which blocks repeat offenders, mainly quiets the log. `last` shows who really got in.
  related: /etc/ssh/sshd_config, last, ufw

- id: ssh-drops
  title: Why does my SSH session freeze or drop when idle?
  asks: |
    ssh disconnects after a few minutes
    ssh hangs when I leave it alone
    what is ServerAliveInterval
    putty keeps timing out when inactive
    ssh connection dies after my laptop sleeps
  answer: |
    A router or firewall on the way forgets connections that stay silent. Put `ServerAliveInterval 60` in
    `~/.ssh/config`, so that SSH sends a small message each minute. Enter, `~` and `.` closes a frozen session. Work
    inside `tmux`, and nothing is lost when the network changes or the laptop sleeps.
  related: ssh, ~/.ssh/config, tmux

- id: ssh-or-telnet
  title: What is the difference between SSH and Telnet?
  asks: |
    ssh vs telnet
    why is telnet or ftp insecure
    what is PuTTY
    ssh vs vpn
    ssh vs vnc or rdp
  answer: |
    Both give you a shell on another machine, but Telnet, like FTP, sends everything readable, including your
    password. SSH encrypts it and checks the server's identity. PuTTY is an SSH client for Windows. VNC and RDP show
    a whole desktop instead, and a VPN joins you to a whole network.
  related: ssh, sftp

- id: remote-command-environment
  title: Why does a command work after I log in but not with ssh host command?
  asks: |
    ssh remote command can't find my program
    PATH is different when running a command over ssh
    why is my variable expanded locally in an ssh command
    what does ssh -t do
    quotes in ssh remote commands
  answer: |
    `ssh host command` starts no login shell and no terminal, so your profile's `PATH` is missing. Use the full
    path, and add `-t` for programs that need a terminal, such as `sudo`. Your local shell also reads the line
    first, so put single quotes around anything with `$`, `*`, `>` or `|` that is meant for the server.
  related: ssh, quoting

- id: public-key-encryption
  title: What is the difference between symmetric and public-key encryption?
  asks: |
    symmetric vs asymmetric encryption
    signing vs encrypting
    whose key do I encrypt with in gpg
    what is a digital signature
    PGP vs GPG
    what is GNU Privacy Guard
  answer: |
    Symmetric encryption uses one shared secret, and public-key encryption uses a pair of keys. GnuPG (GNU Privacy
    Guard, `gpg`) does both, following the OpenPGP standard.
  sides: |
    Encrypting :: Uses the recipient's public key, so that only their private key can read it.
    Signing :: Uses your private key, so that anyone with your public key can check that it is from you and unchanged.
  related: gpg, openssl

- id: agent-forwarding
  title: Is SSH agent forwarding safe?
  asks: |
    what does ssh -A do
    is ForwardAgent risky
    should I copy my private key to the server
    agent forwarding vs ProxyJump
    what does ssh -X do
  answer: |
    Only with servers that you trust. `ssh -A` lets the server ask your agent to sign logins, so its root user can
    log in elsewhere as you while you are connected, though they cannot copy the key. To pass through a server, use
    `ssh -J` instead, and never copy your private key there. `ssh -X`, which shows the server's windows on your
    screen, needs similar trust.
  related: ssh, ssh-agent

- id: ssh-slow-login
  title: Why is my SSH login so slow?
  asks: |
    ssh takes ages before the password prompt
    ssh hangs for 30 seconds and then connects
    sudo takes several seconds to respond
    long delay when connecting with ssh
    what is UseDNS
  answer: |
    A fixed delay is nearly always a look-up that times out, and `ssh -v` shows where it waits. Try `ssh -4`, in
    case IPv6 is broken, and `-o GSSAPIAuthentication=no`. On the server, `UseDNS yes` makes it look up your
    address. A slow `sudo` usually means that the machine's own name is missing from `/etc/hosts`.
  related: ssh, /etc/hosts, /etc/ssh/sshd_config
