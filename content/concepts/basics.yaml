- id: sudo-meaning
  title: What is sudo, and why do I need it?
  asks: |
    what does sudo actually do
    what does sudo stand for
    why do commands start with sudo
    when should I use sudo
    do I have to put sudo before everything
    which commands need sudo
  answer: |
    `sudo` runs one command as root, the administrator, after it has asked for your own password. You need it to
    change the system: to install packages, edit files in `/etc` or manage services. You do not need it for your
    own files, and using it there leaves files that belong to root.
  related: sudo, su

- id: ssh-meaning
  title: What is SSH?
  asks: |
    what is ssh used for
    how does ssh work
    what does SSH stand for
    what is the difference between ssh and sshd
    what is OpenSSH
    why do people use SSH
  answer: |
    SSH, the Secure Shell, gives you a command line on another computer over an encrypted connection. You run the
    client, `ssh user@host`. The other machine runs the server, `sshd`, usually on port 22. You prove who you are
    with a password or a key. `scp`, `sftp`, `rsync` and Git can use the same kind of connection.
  related: ssh, ssh-keygen, scp

- id: grub-meaning
  title: What is GRUB?
  asks: |
    what does grub do
    what is the grub menu
    what is the black menu that appears when my computer starts
    do I need grub
    what does GRUB stand for
  answer: |
    GRUB, the Grand Unified Bootloader, is the small program that the firmware starts first. It shows a menu of
    systems and kernels, and then loads the one that you choose. Its settings are in `/etc/default/grub`. On Debian
    and Ubuntu, run `sudo update-grub` after you change them.
  related: grub-install, grub-mkconfig, boot process

- id: vi-or-vim
  title: What is the difference between vi and vim?
  asks: |
    vi vs vim
    is vi the same as vim
    should I use vi or vim
    what is neovim
    vim vs neovim
    why does vi behave differently from vim
  answer: |
    Vim is an improved vi, and the basic keys are the same. On most Linux systems, the command `vi` starts Vim or a
    small build of it.
  sides: |
    `vi` :: The original Unix editor. Some form of it is on almost every system.
    `vim` :: Adds many levels of undo, syntax colours, visual selection, split windows and plugins.
    `nvim` :: Neovim, a fork of Vim that can be configured in Lua.
  related: vi, vi keys

- id: so-file
  title: What is a .so file?
  asks: |
    what are .so files
    what does the so extension mean
    is a .so file like a DLL
    what does the number in libfoo.so.1 mean
    can I run or open a .so file
    .so vs .a
  answer: |
    It is a shared object: a library of compiled code that programs load when they run, like a DLL on Windows. You
    do not run it yourself. The number in `libz.so.1` is the version of its interface. A `.a` file is a static
    library, which is copied into a program when that is built. `ldd PROGRAM` lists the libraries that a program needs.
  related: ldd, ldconfig

- id: noatime
  title: What does noatime do?
  asks: |
    what is the noatime mount option
    noatime vs relatime
    should I add noatime to fstab for my SSD
    is noatime safe
    what is relatime
  answer: |
    It stops Linux from recording when each file was last read, which saves some writes. The default, `relatime`,
    already avoids most of them: it records a read only if the file has changed since the last one, or a day has
    passed. `noatime` is safe unless a program relies on access times, as some mail readers do.
  related: mount, /etc/fstab

- id: copy-or-add
  title: What is the difference between COPY and ADD in a Dockerfile?
  asks: |
    Dockerfile COPY vs ADD
    should I use ADD or COPY in Docker
    what does ADD do in a Dockerfile
    what does COPY do in a Dockerfile
    why did ADD unpack my tar file in the image
  answer: |
    Both put files into the image. Use `COPY` unless you need one of the extras of `ADD`.
  sides: |
    `COPY` :: Copies files as they are, from the build context or from another build stage.
    `ADD` :: Can also download a URL, and unpacks a local tar archive by itself.
  related: docker

- id: drop-or-reject
  title: What is the difference between DROP and REJECT in a firewall?
  asks: |
    DROP vs REJECT
    should I use drop or reject in iptables
    ufw deny vs reject
    is it better to drop or reject packets
    what does the DROP target mean
  answer: |
    Both block the packet. They differ in what the sender sees. `REJECT` makes faults easier to find on your own
    network, and `DROP` is usual towards the internet.
  sides: |
    `DROP` :: Sends no answer, so the sender waits until it times out. This is `deny` in ufw.
    `REJECT` :: Sends an error back, so the sender fails at once.
  related: iptables, ufw, nft

- id: nopasswd
  title: What does NOPASSWD mean in sudoers?
  asks: |
    what is NOPASSWD
    what does NOPASSWD: ALL do
    is NOPASSWD safe
    is passwordless sudo a bad idea
    why is my NOPASSWD rule ignored
  answer: |
    It lets the user run the commands after it with `sudo`, without typing a password. With `NOPASSWD: ALL`, any
    program that runs as that user can become root, so name single commands where you can. When several rules
    match, the last one wins. A later rule for the `sudo` group can therefore cancel yours.
  related: /etc/sudoers, visudo

- id: kernel-panic
  title: What is a kernel panic?
  asks: |
    what does kernel panic mean
    what causes a kernel panic
    what is the Linux blue screen of death
    what should I do after a kernel panic
    kernel oops vs panic
  answer: |
    The kernel has met an error from which it cannot recover, and has stopped the machine. At boot, the usual cause
    is that it cannot mount the root filesystem: choose an older kernel under "Advanced options" in the GRUB menu.
    At other times, suspect a driver or faulty memory. An oops is a lesser fault, after which the kernel tries to go on.
  related: boot process, dmesg, journalctl

- id: commit-hash
  title: What is a commit, and what is its hash?
  asks: |
    what is a commit hash
    what is a git commit
    what is the long hex string on each commit
    what is a git SHA or commit ID
    why did my commit hash change
    short hash vs full hash in git
  answer: |
    A commit is a saved snapshot of the project, with an author, a message and a link to the commit before it. Its
    hash is a checksum of all that, and serves as its name. The first seven or so characters are usually enough in
    a command. Amending or rebasing makes new commits, so the hashes change.
  related: git, git history

- id: pipe-or-redirect
  title: What is the difference between | and >?
  asks: |
    | vs >
    pipe vs redirect
    when do I use a pipe and when a redirection
    difference between piping and redirecting
    why did > grep create a file called grep
  answer: |
    A pipe sends output to another command, and a redirection sends it to a file.
  sides: |
    `ls | sort` :: The command `sort` reads what `ls` prints.
    `ls > sort` :: The output goes into a file named `sort`, and replaces what was in it.
  related: pipes, redirection

- id: wsl
  title: What is WSL?
  asks: |
    what is the Windows Subsystem for Linux
    is WSL real Linux
    WSL 1 vs WSL 2
    is WSL good enough for learning Linux
    how does WSL work
  answer: |
    The Windows Subsystem for Linux runs a Linux distribution inside Windows. WSL 2 uses a real Linux kernel in a
    light virtual machine, and WSL 1 translates Linux's system calls instead. Your Windows drives appear under
    `/mnt`, as in `/mnt/c`. It is good for learning the shell, but not for boot loaders or hardware.
  related: virtualization

- id: binary
  title: What is a binary?
  asks: |
    what is an executable file
    what do people mean by binaries
    binary vs script
    what is an ELF file
    what is the Linux equivalent of an exe
    binary file vs text file
  answer: |
    A binary is a program that has been compiled into machine code, like an `.exe` on Windows. On Linux its format
    is ELF, and its name needs no extension. A script is text, which an interpreter such as Bash reads. More
    loosely, a binary file is any file that is not text. `file NAME` tells you which you have.
  related: file, ldd

- id: firmware
  title: What is firmware?
  asks: |
    firmware vs driver
    what is linux-firmware for
    what is non-free firmware
    what is in /lib/firmware
    why does a device need firmware
  answer: |
    Firmware is software that runs inside a device, such as a Wi-Fi card or the motherboard. A driver runs in the
    kernel and talks to that device. Many drivers load the device's firmware from `/lib/firmware` each time they
    start, so the device does not work if that file is missing.
  related: dmesg, modprobe

- id: command-parts
  title: What are a command's options and arguments?
  asks: |
    what is an argument
    what is the difference between an option and an argument
    what are the parts of a command
    what is a parameter of a command
    how is a command line structured
  answer: |
    The shell splits a line at spaces. The first word is the command, and the other words are its arguments. Those
    that start with a dash are options, also called flags, and change how it works. In `ls -l /etc`, `-l` is an
    option and `/etc` is what to work on.
  related: man, quoting

- id: working-directory
  title: What is the working directory?
  asks: |
    what does current directory mean
    what is the current directory
    what does cwd mean
    what is a directory
    what is the difference between a file and a directory
  answer: |
    A directory is the same thing as a folder: it holds files and other directories. The working directory is the
    one that your shell is in now. A path that does not start with `/` is looked for from there. `pwd` prints it,
    and `cd` changes it.
  related: pwd, cd

- id: autoremove-safe
  title: Is it safe to run apt autoremove?
  asks: |
    what does autoremove do
    can autoremove break my system
    should I remove the packages that are no longer required
    why does autoremove want to remove so many packages
    autoremove vs autoclean
    apt wants to remove half my desktop
  answer: |
    Usually, yes. It removes packages that were installed only as dependencies and that nothing needs now. Read the
    list before you agree. If it names your desktop or a program that you use, say no, and keep that with
    `sudo apt-mark manual NAME`. `autoclean` only deletes outdated downloads.
  related: apt, apt-mark

- id: interrupting-updates
  title: Is it safe to interrupt an update?
  asks: |
    can I turn off the PC during an update
    can I press Ctrl+C during apt upgrade
    what happens if I close the terminal while apt is installing
    is it safe to cancel an installation halfway
    can I reboot while packages are upgrading
  answer: |
    It is safe while packages are still being downloaded. Once they are being unpacked or set up, let it finish,
    because a half-installed kernel or library can stop the machine from starting. If it was interrupted, run
    `sudo dpkg --configure -a` and then `sudo apt --fix-broken install` before you reboot.
  related: apt, dpkg
