- id: linux
  title: What is Linux, and how does it differ from Unix?
  asks: |
    Linux vs Unix
    what is GNU/Linux
    is Linux an operating system or a kernel
    what is GNU
    is macOS or Android Linux
    who created Linux
    what is Unix
    is Linux the same as Unix
  answer: |
    Linux is a free kernel that Linus Torvalds started in 1991, and the name is also used for whole systems built on
    it. Many of their basic tools come from the GNU project, hence "GNU/Linux". It works like Unix, the older system
    from Bell Labs, but was written anew. macOS and the BSDs descend from Unix and are not Linux; Android does use
    the Linux kernel.
  related: uname

- id: distribution
  title: What is a distribution?
  asks: |
    what is a distro
    why are there so many versions of Linux
    Debian vs Ubuntu
    are commands the same on all distros
    what does Debian-based mean
    is Ubuntu the same as Linux
    what is the difference between Linux and Ubuntu
    what does distro mean
  answer: |
    A distribution, or distro, is the Linux kernel packaged with tools, an installer and a package manager. The
    shell and most commands are the same on all of them. They differ mainly in their packages and how often these
    change.
  sides: |
    Debian family :: Debian is run by volunteers. Ubuntu builds on it, with a company's support, and Mint builds on Ubuntu.
    Red Hat family :: Fedora, RHEL, Rocky and Alma.
    Others :: Arch, openSUSE and Alpine.
  try: |
    # See which one this is
    cat /etc/os-release
  related: /etc/os-release

- id: which-distribution
  title: Which distribution should I start with?
  asks: |
    what is the best distro for a beginner
    Ubuntu or Mint or Fedora
    which Linux is best for learning or for a server
    should I start with Kali or Arch
    which distro should I use for LPIC
  answer: |
    Any large one will do, as the skills carry over. Ubuntu LTS and Linux Mint are easy and have the most guides,
    and Debian is a good server. For exams, practise on one Debian-based system and one from the Red Hat family,
    such as Rocky. Kali is a toolkit for security testers and Arch expects you to build the system yourself, so
    neither is an easy start.

- id: lts-or-rolling
  title: What is the difference between an LTS and a rolling release?
  asks: |
    what does LTS mean
    rolling vs stable release
    what does end of life mean for a distro
    what do Ubuntu version numbers mean
    Debian stable vs testing vs sid
    what are jammy, noble and bookworm
  answer: |
    A fixed release keeps its versions and gets fixes until its end of life. A rolling one, such as Arch, always has
    the newest software. Names such as jammy (Ubuntu 22.04), noble (24.04) and bookworm (Debian 12) are release code
    names.
  sides: |
    Ubuntu :: Numbered by year and month. A long-term support (LTS) release comes every two years and gets five years of updates; the others get nine months.
    Debian :: Packages move from unstable (sid) to testing, which becomes the next stable.
  related: /etc/os-release

- id: red-hat-family
  title: What is the difference between RHEL, Fedora, CentOS and Rocky?
  asks: |
    what happened to CentOS
    Rocky vs AlmaLinux
    Fedora vs RHEL
    what is CentOS Stream
    is Red Hat free
  answer: |
    They are one family, with `dnf` and `.rpm` packages. The old CentOS Linux ended in 2024.
  sides: |
    Fedora :: Free and new, with a release every six months.
    CentOS Stream :: The preview of the next RHEL update.
    RHEL :: Red Hat's paid system, supported for ten years. Individuals can get a free developer subscription.
    Rocky, AlmaLinux :: Free systems that are compatible with RHEL.
  related: dnf, rpm

- id: desktop-environment
  title: What is a desktop environment?
  asks: |
    GNOME vs KDE
    window manager vs desktop environment
    what is a display manager
    Ubuntu Server vs Ubuntu Desktop
    what does headless mean
    why does my server have no GUI
    what is GNOME
    what is KDE
    what is a window manager
    what is Xfce
  answer: |
    It is the graphical interface, with panels, settings and a file manager, such as GNOME, KDE Plasma or the
    lighter Xfce. It is separate from the distribution, and you can install several. A window manager only arranges
    windows, and a display manager is the login screen. Server editions leave all this out, and a "headless" one has
    no screen at all.
  related: desktops

- id: x11-or-wayland
  title: What is the difference between X11 and Wayland?
  asks: |
    Wayland vs Xorg
    what is the X server
    what is the DISPLAY variable
    what is XWayland
    why doesn't xdotool or screen sharing work on Wayland
    what is X11
    what is Xorg
    what is Wayland
  answer: |
    Both are ways for programs to draw windows, and `echo $XDG_SESSION_TYPE` shows which you use.
  sides: |
    X11 (Xorg) :: The old one. Programs find its server through `DISPLAY`, also over SSH, and each can watch and control the others.
    Wayland :: Its successor, which keeps programs apart, so older tools for automation and screen capture fail. XWayland runs X11 programs on it.
  related: desktops, X

- id: antivirus
  title: Does Linux need an antivirus?
  asks: |
    can Linux get viruses
    is Linux more secure than Windows
    what is ClamAV
    what is a rootkit
    what should I do if my server was hacked
  answer: |
    Most Linux machines run without one, though Linux malware exists. Break-ins mostly come through weak passwords,
    unpatched services and untrusted software, so update, use SSH keys and install from your distribution. ClamAV is
    mainly for scanning mail and shared files. After a break-in, reinstall and change your keys, because a rootkit
    can hide from every tool on that system.
  related: ufw, apt

- id: windows-programs
  title: Can Linux run Windows programs?
  asks: |
    can I run an .exe on Linux
    what is Wine
    do games work on Linux
    what is Proton
    does Microsoft Office or Photoshop run on Linux
  answer: |
    Not directly. Wine translates Windows' interfaces and runs many programs, and Steam's Proton, built on it, runs
    most games, though often not those with anti-cheat systems. Current Microsoft Office and Adobe programs work
    poorly. For those, use a web version, an alternative such as LibreOffice, or Windows in a virtual machine.

- id: windows-commands
  title: What are the Linux equivalents of Windows commands?
  asks: |
    what is the Linux version of Task Manager
    bash vs PowerShell or cmd
    what is dir or cls in Linux
    what is the equivalent of a batch file
    I am coming from Windows, which commands are different
  answer: |
    The shell takes the place of cmd and PowerShell, and a shell script that of a batch file. Bash's pipes carry
    text, where PowerShell's carry objects.
  sides: |
    `dir`, `cls`, `type` :: `ls`, `clear`, `cat`
    `copy`, `move`, `del` :: `cp`, `mv`, `rm`
    `ipconfig`, `tracert` :: `ip address`, `traceroute`
    Task Manager :: `top` or `htop`, and `kill`
    Run as administrator :: `sudo`
  related: ls, top, ip

- id: open-source
  title: What does open source mean?
  asks: |
    free software vs open source
    what is the GPL
    GPL vs MIT licence
    what is copyleft
    is Linux free for commercial use
    what does FOSS stand for
  answer: |
    Anyone may use, read, change and share the source code, also in business. "Free software" means nearly the same
    but stresses the user's freedom, and FOSS covers both.
  sides: |
    Copyleft, such as the GPL :: Whoever distributes a changed version must offer its source under the same licence. Linux uses GPL version 2.
    Permissive, such as MIT or BSD :: The code may go into closed products, as long as the notice is kept.

- id: where-to-start
  title: Where should I start learning Linux?
  asks: |
    I am a complete beginner, what should I learn first
    what are the most important commands to know
    what is a good roadmap for learning the command line
    do I have to memorise all the commands
    what is the best way to get good at the terminal
  answer: |
    Practise a little each day, on a system that you can safely break. Nobody memorises every option: learn to look
    them up with `man`. Here, `/quiz` asks you questions and `/run` tries a command safely. This is a good order.
  sides: |
    1. Files :: `pwd`, `ls`, `cd`, `cp`, `mv`, `rm` and an editor.
    2. Text :: `cat`, `less`, `grep`, pipes and redirection.
    3. The system :: Permissions, `sudo`, packages, processes and services.
    4. Beyond :: SSH, networking and shell scripts.
  try: |
    # Take a first look around
    pwd; ls; cat README
  related: ls, cd, man

- id: lpic-1
  title: What is LPIC-1?
  asks: |
    what is the difference between exams 101 and 102
    what is the passing score for LPIC-1
    how many questions are in the LPIC exam
    how long is LPIC-1 valid
    do I need Linux Essentials before LPIC-1
  answer: |
    It is the Linux Professional Institute's first administrator certificate, which needs no earlier one and is
    valid for five years. You pass two exams, in either order. Each has 60 multiple-choice and fill-in questions in
    90 minutes, and needs 500 points on a scale of 200 to 800. `/exam` gives you a mock one.
  sides: |
    Exam 101 :: Hardware, booting, packages, commands and filesystems.
    Exam 102 :: Scripts, desktops, administration, services, networking and security.

- id: which-certificate
  title: Which Linux certification should I take?
  asks: |
    LPIC-1 vs Linux+
    RHCSA vs LPIC
    is Linux Essentials worth it
    what is the LFCS
    do I need a certificate to get a Linux job
  answer: |
    Look at which one the job offers near you name. A certificate helps most with a first job, alongside things that
    you have built.
  sides: |
    Linux Essentials :: One short exam from LPI, for beginners.
    LPIC-1 :: Two exams of questions, for any distribution.
    CompTIA Linux+ :: One exam at a similar level, which adds containers and automation.
    RHCSA, LFCS :: Practical exams on a live system, from Red Hat and the Linux Foundation.

- id: vps
  title: What is a VPS?
  asks: |
    what is a server
    VPS vs dedicated server vs shared hosting
    what is a cloud instance
    what are IaaS, PaaS and SaaS
    what should I do first on a new server
  answer: |
    A server is a computer that provides services to others, and a virtual private server (VPS), or cloud instance,
    is a rented virtual one on which you are root. That is infrastructure as a service (IaaS); with PaaS you supply
    only code, and with SaaS you only use an application. On a new one, install updates, make a user with sudo,
    allow only SSH keys, and turn on the firewall.
  related: ssh, ufw, virtualization

- id: mail-agents
  title: What are an MTA, an MDA and an MUA?
  asks: |
    what is a mail transfer agent
    postfix vs sendmail vs exim
    SMTP vs IMAP vs POP3
    why does mail from my server not arrive
    why did apt ask me to configure postfix
  answer: |
    The MUA is the mail program that you read with, the MTA carries mail between servers over SMTP, and the MDA puts
    it in a mailbox. Postfix, Exim and Sendmail are MTAs, which some packages pull in to send reports. IMAP and POP3
    fetch mail. Mail from a new server often fails because the provider blocks port 25, or the domain lacks SPF and
    DKIM records.
  related: postfix, mail, mailq

- id: command-names
  title: What do command names such as ls, grep and sudo stand for?
  asks: |
    where do the short names of commands come from
    what does grep stand for
    why is it called cat
    why are Linux commands so short
    what does pwd or awk stand for
  answer: |
    They are short because early terminals were slow.
  sides: |
    `ls`, `cd`, `pwd` :: List, change directory, print working directory.
    `cat`, `tar` :: Concatenate, tape archive.
    `grep` :: `g/re/p`, the editor command "globally find a regular expression and print".
    `sed`, `awk` :: Stream editor; Aho, Weinberger and Kernighan, its authors.
    `su`, `sudo` :: Substitute user, and "do" as that user.
    `bash` :: Bourne-again shell.
  related: whatis

- id: why-terminal
  title: Why use the terminal instead of a graphical program?
  asks: |
    do I have to use the command line on Linux
    GUI vs CLI
    why does everyone answer with terminal commands
    can I break my computer by typing commands
    which commands are dangerous for a beginner
  answer: |
    You can use a desktop without it, but a command is exact, works on any desktop and over SSH, and can be repeated
    in a script. Looking, with `ls`, `cd` or `cat`, harms nothing. Take care with `rm`, `dd`, `mkfs`, `>`, recursive
    `chmod` or `chown`, and anything under `sudo`. `/explain` shows what a line does before you run it.
  related: bash, rm

- id: ansible
  title: What is configuration management?
  asks: |
    what is Ansible
    Ansible vs shell scripts
    what does idempotent mean
    Ansible vs Terraform
    what is infrastructure as code
  answer: |
    It means describing how machines should be set up in files, and letting a tool make them so. Ansible does this
    over SSH. Its steps are meant to be idempotent: running them twice changes nothing more, which a shell script
    must check for itself. Terraform creates the machines and networks, and Ansible then configures them.
  related: ssh, cloud-init
