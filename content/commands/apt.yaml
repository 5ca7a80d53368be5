- command: apt-mark
  summary: Hold packages at their version, or mark them as wanted or as mere dependencies
  needs: system
  examples: |
    # Hold a package at its current version
    or: stop a package from being upgraded; exclude one program from updates; lock, freeze or pin a version; prevent apt from updating a particular package; ignore updates for a package; pin the kernel or a package version; freeze a package; exclude a package from upgrades; lock a version; hold a package; put a package on hold
    sudo apt-mark hold firefox-esr
    fill: package=firefox-esr

    # Let a held package be upgraded again
    or: unhold a package; remove the hold; unlock or unpin a version; allow updates for a frozen package
    sudo apt-mark unhold firefox-esr
    fill: package=firefox-esr

    # List the packages that are on hold
    or: show held packages; which packages are locked or pinned; what is excluded from upgrades; find held broken packages
    apt-mark showhold

    # List the packages that were installed on purpose
    or: show manually installed packages; what did I install myself; explicitly installed software without dependencies; user-installed programs; list manually installed packages
    needs: nothing
    apt-mark showmanual

    # Save a list of my packages for another machine
    or: export the installed packages to a file; back up my software list before reinstalling; replicate the same programs on a new computer; clone the package selection; export my installed packages; reinstall the same programs on a new PC
    needs: nothing
    apt-mark showmanual > packages.txt
    after: head -n 5 packages.txt
    note: On the other machine, run `xargs -a packages.txt sudo apt install -y`.

    # Keep autoremove from removing a package
    or: mark a package as manually installed; apt says it is no longer required but I need it; protect a dependency from removal; keep an automatically installed package
    sudo apt-mark manual python3-venv
    fill: package=python3-venv
  pitfalls: |
    A held package gets no security updates either.
  related: apt, dpkg
  objectives: 102.4

- command: add-apt-repository
  summary: Add or remove a package repository, such as an Ubuntu PPA
  needs: system
  examples: |
    # Add a PPA
    or: install software from a personal package archive; enable a Launchpad repository; add a third-party repo on Ubuntu; use a ppa to get a newer version; add a Launchpad repository; use add-apt-repository
    sudo add-apt-repository ppa:git-core/ppa

    # Remove a PPA
    or: delete a broken ppa; get rid of a repository that gives 404 errors; disable a third-party repo; undo add-apt-repository
    sudo add-apt-repository --remove ppa:git-core/ppa
    note: Packages from it stay installed. You can also delete its file in /etc/apt/sources.list.d.
    harm: removes the repository, so its packages get no more updates

    # Enable the universe repository on Ubuntu
    or: turn on multiverse or restricted; add a repository component; enable contrib or non-free; package is in universe and cannot be found
    sudo add-apt-repository universe
    note: On Debian, add `contrib non-free non-free-firmware` after `main` in your sources.

    # List the PPAs that have been added
    or: which ppas do I have; show third-party repositories; see my Launchpad sources; find the name of a ppa
    grep -r launchpad /etc/apt/sources.list /etc/apt/sources.list.d
  pitfalls: |
    It is in the package software-properties-common.
    The owner of a PPA can run anything as root on your machine. PPAs are built for Ubuntu, so do not add them to Debian.
  related: apt, /etc/apt/sources.list
  objectives: 102.4

- command: apt-file
  summary: Search the files of all packages, whether they are installed or not
  needs: package
  examples: |
    # Find which package to install to get a command
    or: what package provides this program; apt equivalent of yum provides; which package contains a missing command; command not found, what do I install; which package gives me a command; what do I install to get a missing tool; which package provides a program; know what to apt install for a command
    apt-file search bin/dig
    fill: command=dig
    note: Run `sudo apt install apt-file && sudo apt-file update` once first. For a file that you already have, use `dpkg -S`.

    # Find the package that has a missing header or library
    or: which dev package has this .h file; what provides a .so file; search uninstalled packages for a file name; find the package for a missing file
    apt-file search zlib.h
    fill: file=zlib.h

    # List the files of a package that is not installed
    or: see what a package contains before installing; contents of a package in the repository; which programs come with a package; preview a package's files
    apt-file list htop
    fill: package=htop
  pitfalls: |
    Install it and run `sudo apt-file update` before the first search.
  related: dpkg, apt-cache, dnf
  objectives: 102.4

- command: unattended-upgrade, unattended-upgrades
  summary: Install security updates automatically
  needs: system
  examples: |
    # Install only the security updates
    or: upgrade just security-related packages; apply security patches and nothing else; run unattended upgrades by hand; security-only upgrade with apt; apply security patches only
    sudo unattended-upgrade -v
    note: It upgrades from the origins in /etc/apt/apt.conf.d/50unattended-upgrades. By default those are the security archive and the release's own.

    # Test the automatic updates without installing anything
    or: dry run of unattended upgrades; check that auto updates work; debug automatic upgrades; see what would be updated automatically
    sudo unattended-upgrade --dry-run --debug

    # See what the automatic updates have installed
    or: unattended upgrades log; did auto update run; which packages were upgraded in the background; history of automatic patches
    sudo tail -n 30 /var/log/unattended-upgrades/unattended-upgrades.log
  pitfalls: |
    While it runs it holds apt's lock, so other apt commands must wait.
  related: apt, dpkg-reconfigure
  objectives: 102.4

- command: apt
  summary: Install, upgrade, remove and search for software on Debian and Ubuntu
  needs: system
  examples: |
    # Install a package
    or: get a new program or software on Debian or Ubuntu; install software from the terminal; apt install an application; download and install a program; install a program; get an app on Ubuntu; apt install; how to install htop, vlc or gimp; install software; install an application; install a new package; install packages with apt
    sudo apt install htop
    fill: package=htop

    # Update all the installed software
    or: refresh the package lists and upgrade the system; apply security patches; update my system from the terminal; install all available updates; bring Ubuntu up to date; get the latest updates for everything; update Ubuntu; upgrade all packages; update all my apps; patch the server; Windows Update equivalent; apt update and upgrade; update; update my system; update packages; upgrade packages; update the system
    sudo apt update && sudo apt upgrade

    # Uninstall a package
    or: remove a program but keep its settings; uninstall an application; delete an installed program; apt remove; get rid of a program I installed; remove software that I no longer want; uninstall an app on Ubuntu; take a program off my system; remove a package
    sudo apt remove htop
    fill: package=htop
    harm: removes the package

    # Search for a package by keyword
    or: find software to install; apt search; look for a program in the repositories; is there a package for this; find the name of a package; what is the package called in apt; look for software to install
    apt search 'disk usage'
    fill: text=disk usage

    # Show a package's description, version and size
    or: details of a program before installing it; what is this package for; apt show; information about a package that is not installed; info about a package before I install it
    needs: nothing
    apt show tree
    fill: package=tree

    # List the packages that can be upgraded
    or: which updates are available; outdated software; check for updates; see pending upgrades without installing; what would be updated; what is upgradable; are there any updates; see the pending updates
    apt list --upgradable

    # Remove packages that nothing needs any more
    or: clean up unused or orphaned dependencies; apt autoremove; delete packages that are no longer required; remove leftover libraries; clean unused packages; remove orphaned dependencies; remove old packages
    sudo apt autoremove
    harm: removes packages that nothing needs

    # Install a downloaded .deb file with its dependencies
    or: set up a local Debian package; install a deb from the terminal; what to do with a downloaded .deb; install Chrome or VS Code from its deb; I have a .deb, what now; install Chrome, Discord or VS Code from the deb that I downloaded; open or run a deb file; what to do with a .deb; install a downloaded program
    sudo apt install ./app.deb
    fill: file=app.deb

    # Install a specific version of a package
    or: get an older release of a program with apt; choose the exact version to install; install a particular version instead of the latest; apt install a given version number; install an exact version with apt; get an older release of a package; choose which version to install
    sudo apt install nginx=1.22.1-9
    fill: package=nginx; version=1.22.1-9
    note: `apt list -a` with the package's name shows the versions that you can choose from. Hold the package afterwards, or the next upgrade replaces it.

    # Downgrade a package to an earlier version
    or: roll back a package after a bad update; revert a program to the previous version; go back to the old version with apt; undo an upgrade of one package; undo an apt upgrade; roll back an update that broke a program; downgrade a program; go back to the previous version of a package
    sudo apt install --allow-downgrades nginx=1.22.1-9
    fill: package=nginx; version=1.22.1-9
    note: The old version must still be in a repository. Otherwise look for its .deb file in /var/cache/apt/archives.

    # List all available versions of a package
    or: which versions can I install; see every version in the repositories; show older versions that apt offers; check what version is available before installing
    needs: nothing
    apt list -a bash
    fill: package=bash

    # List all installed packages
    or: see what software is installed; show every program on my system; get a list of installed applications; what apps do I have; apt list of everything installed; what software is on this machine; show all my installed apps or programs
    apt list --installed

    # Search the installed packages for a name
    or: is anything with this name installed; grep the list of installed software; find the exact name of an installed package; filter installed programs by keyword
    needs: nothing
    apt list --installed '*python*'
    fill: text=python

    # Upgrade only one package
    or: update a single program and nothing else; get the latest version of one application; apt upgrade a specific package; update just this package; update a single program; update just one app; upgrade just Firefox or one other program
    sudo apt install --only-upgrade curl
    fill: package=curl
    note: Run `sudo apt update` first, so that apt knows of the new version.

    # Reinstall a package
    or: repair a damaged program by installing it again; restore the deleted files of a package; force apt to install again; fresh copy of an application that is broken; a program's files are damaged and I want a fresh copy; apt reinstall; repair an installed app
    sudo apt reinstall openssh-server
    fill: package=openssh-server

    # Restore the default configuration files of a package
    or: get back a config file that I deleted from /etc; reset a package's settings to the original; reinstall with fresh conffiles; recover the stock config; reset a package's config to the defaults
    sudo apt install --reinstall -o Dpkg::Options::=--force-confask,confmiss nginx-common
    fill: package=nginx-common
    note: Missing files come back, and you are asked about each changed one. `dpkg -S` with the file's path names its package.

    # Install several packages at once
    or: multiple programs in one command; apt install more than one package; get many applications together; install two packages in one line; install multiple packages
    sudo apt install git curl tree

    # Install the packages that are listed in a file
    or: apt install from a text file; restore my software on a new machine from a list; bulk install from a package list; feed package names to apt; install packages from a list
    xargs -a packages.txt sudo apt install -y
    fill: file=packages.txt

    # Install a package without its recommended extras
    or: skip recommends; minimal install with only the required dependencies; stop apt pulling in optional packages; keep a Docker image small when installing
    sudo apt install --no-install-recommends git
    fill: package=git

    # Uninstall a program with its settings and unused dependencies
    or: completely remove an application; uninstall a package and everything it pulled in; purge software with all traces; clean uninstall; totally remove MySQL or another program; remove every trace of a package
    sudo apt purge --autoremove nginx
    fill: package=nginx
    note: Settings in your home directory stay. Read the list of packages before you answer yes.
    harm: removes the package, its system settings and its unused dependencies

    # Remove all packages whose names start with a word
    or: uninstall with a wildcard; purge every package matching a pattern; remove a whole suite such as libreoffice; delete all related packages
    sudo apt purge 'libreoffice*'
    fill: package=libreoffice
    harm: removes every matching package and its system settings

    # Purge the leftover configuration of removed packages
    or: clean up packages marked rc; delete residual config; remove settings left behind by uninstalled software; get rid of rc entries in dpkg; remove leftover config files of old packages
    sudo apt purge '~c'
    harm: deletes the settings that removed packages left behind

    # Remove old kernels
    or: free space in a full /boot partition; delete unused linux-image packages; clean up previous kernel versions; boot is full and updates fail; /boot is full of old kernels; free space on /boot
    sudo apt autoremove --purge
    note: apt keeps the running kernel and the newest one. `uname -r` shows which is running.
    harm: removes old kernels and other packages that nothing needs

    # Update the kernel on Debian
    or: install the latest Linux kernel; upgrade to a newer kernel version; get a new kernel from the repositories; install the linux-image package
    sudo apt update && sudo apt install linux-image-amd64
    note: On Ubuntu the package is `linux-generic`. The new kernel runs after a reboot.

    # Install the kernel headers
    or: headers for the running kernel; get what is needed to build a driver module; VirtualBox or DKMS cannot find kernel headers; install linux-headers
    sudo apt install "linux-headers-$(uname -r)"

    # Install a compiler and the usual build tools
    or: get gcc, g++ and make; set up for compiling C programs; install build-essential; tools needed to build software from source; install the tools for compiling; get gcc and make; build-essential; no acceptable C compiler found; set up a C and C++ toolchain; install gcc and make; get build-essential; set up for C development
    sudo apt install build-essential

    # Install the packages needed to compile a package
    or: get build dependencies; apt build-dep; libraries required to build a program from source; fetch the dev packages for rebuilding
    sudo apt build-dep htop
    fill: package=htop
    note: This needs `deb-src` lines in your sources.

    # Download the source code of a package
    or: get the source of a command; apt source; read how an installed program is written; fetch a source package to rebuild it
    apt source coreutils
    fill: package=coreutils
    note: This needs `deb-src` lines in your sources, and the package dpkg-dev.

    # Download a package without installing it
    or: get the .deb file only; save a package for an offline machine; fetch a deb from the repository; apt download; get the deb file of a package; download packages for an offline machine
    apt download htop
    fill: package=htop

    # Read the changelog of a package
    or: what changed in this update; see whether a CVE has been fixed in a package; release notes of an upgrade; why was this package updated
    apt changelog openssl
    fill: package=openssl

    # Install a package from backports
    or: get a newer version on Debian stable; install from a particular release or repository; choose the target release; use bookworm-backports
    sudo apt install -t bookworm-backports cockpit
    fill: package=cockpit
    note: The backports repository must be in your sources.

    # Install the SSH server
    or: enable SSH on my machine; allow remote login to this computer; set up openssh-server; let others ssh into my box; turn on sshd; let me ssh into this computer; turn on remote login; set up OpenSSH on Ubuntu; install sshd; start accepting SSH connections
    sudo apt install openssh-server
    note: It starts at once and at every boot. If ufw is on, also run `sudo ufw allow 22/tcp`.

    # Install Java
    or: get a JDK or JRE; set up OpenJDK; java command is missing; install the Java runtime and compiler; get a JDK on Ubuntu; java command not found; install javac
    sudo apt install default-jdk
    note: `default-jre` is enough if you only run Java programs.

    # Install a desktop environment on a server
    or: add a GUI to a text-only system; get a graphical interface; install Xfce, GNOME or KDE; put a desktop on a minimal install; install a GUI on Ubuntu Server; add a desktop to my server
    sudo apt install task-xfce-desktop
    note: That is Debian's name. On Ubuntu, install `ubuntu-desktop`, `xubuntu-desktop` or `kubuntu-desktop`.

    # Install the NVIDIA driver on Debian
    or: get the proprietary graphics driver; set up my GeForce card; replace nouveau; install GPU drivers
    sudo apt install linux-headers-amd64 nvidia-driver firmware-misc-nonfree
    note: Your sources need contrib, non-free and non-free-firmware. Reboot afterwards.

    # Install audio and video codecs
    or: play mp3 and mp4 files; videos will not play; get multimedia support; missing H.264 decoder
    sudo apt install libavcodec-extra gstreamer1.0-libav gstreamer1.0-plugins-ugly
    note: On Ubuntu, the package `ubuntu-restricted-extras` brings these in.

    # Upgrade Debian to the next release
    or: move from bookworm to trixie; major version upgrade; switch to the new stable; upgrade the whole distribution to a newer version; upgrade Debian 11 to 12
    sudo sed -i 's/bookworm/trixie/g' /etc/apt/sources.list
    sudo apt update && sudo apt full-upgrade
    note: Back up and read the release notes first. Change the files in /etc/apt/sources.list.d too. On Ubuntu, run `sudo do-release-upgrade` instead.

    # Upgrade Ubuntu to the next release
    or: go to the new LTS version; update from 22.04 to 24.04; do-release-upgrade; move to a newer Ubuntu without reinstalling; upgrade to 24.04; move to the new LTS; upgrade my distro
    sudo apt update && sudo apt full-upgrade
    sudo do-release-upgrade
    note: Back up first, and reboot between the two steps if the kernel changed. An LTS release is offered the next one only after its first point release.

    # List the security updates that are waiting
    or: which pending upgrades are security fixes; check for security patches; show only security upgrades without installing; count outstanding security updates
    apt list --upgradable | grep -i security

    # Check whether a reboot is needed after updates
    or: do I have to restart after upgrading; system restart required; which packages want a reboot; see if a reboot is pending; tell if a reboot is needed; find out if a restart is required
    cat /run/reboot-required /run/reboot-required.pkgs
    note: If these files do not exist, no package has asked for a reboot.

    # Show the history of apt's installs, upgrades and removals
    or: what did I install or remove recently; see which packages were updated yesterday; apt log; when was the system last upgraded; see what apt installed recently; show the update history; see which package I installed yesterday
    needs: nothing
    grep -E '^(Start-Date|Commandline)' /var/log/apt/history.log

    # Find the process that holds the apt lock
    or: could not get lock /var/lib/dpkg/lock-frontend; another process is using dpkg; apt is locked; unable to lock the administration directory
    sudo fuser -v /var/lib/dpkg/lock-frontend /var/lib/apt/lists/lock
    note: It is usually an automatic update, so wait for it to end. Do not delete the lock file while that process runs.

    # Download the package lists again from scratch
    or: fix hash sum mismatch; corrupt apt lists; problem with MergeList; rebuild the apt index
    sudo rm -rf /var/lib/apt/lists/* && sudo apt update
    harm: deletes the cached package lists, which are then downloaded again

    # Make apt use a proxy
    or: configure an HTTP proxy for package downloads; apt behind a corporate proxy; set Acquire::http::Proxy; update packages through a proxy server
    echo 'Acquire::http::Proxy "http://proxy.example.org:3128";' | sudo tee /etc/apt/apt.conf.d/90proxy
    fill: host=proxy.example.org; port=3128

    # Install the recommended graphics driver on Ubuntu
    or: NVIDIA driver on Ubuntu or Mint; additional drivers from the terminal; get proprietary drivers; ubuntu-drivers autoinstall; install NVIDIA drivers; install the GPU driver on Ubuntu
    sudo ubuntu-drivers install
    note: `ubuntu-drivers devices` lists the choices. Reboot afterwards.

    # Remove the NVIDIA driver
    or: uninstall nvidia completely; go back to nouveau; black screen after installing the graphics driver; purge the proprietary GPU driver
    sudo apt purge '*nvidia*' && sudo apt autoremove
    harm: removes every package with nvidia in its name

    # Check whether a new Ubuntu release is available
    or: is there an upgrade to the next version; can I upgrade to the new LTS yet; look for a release upgrade; no new release found
    do-release-upgrade -c

    # Install the packages that were kept back
    or: the following packages have been kept back; apt upgrade skips some updates; not upgraded count stays; deferred due to phasing; upgrade held back packages; force the kept back updates
    sudo apt full-upgrade
    note: Read what it would remove before you agree. On Ubuntu, phased updates are held back on purpose and arrive within days.

    # Update and upgrade without being asked to confirm
    or: answer yes automatically to apt; one-line system update; upgrade from a script; apt -y
    sudo apt update && sudo apt upgrade -y

    # Install a newer kernel on an Ubuntu LTS
    or: hardware enablement stack; HWE kernel; my new hardware needs a later kernel; get the latest supported kernel on Ubuntu
    sudo apt install linux-generic-hwe-24.04
    fill: version=24.04

    # Remove one particular kernel
    or: uninstall a kernel that does not work; delete a specific linux-image; go back to the previous kernel; purge a bad kernel version
    sudo apt purge linux-image-6.1.0-17-amd64
    fill: version=6.1.0-17
    note: Boot another kernel first, and check with `uname -r`.
    harm: removes that kernel

    # Install missing Wi-Fi firmware on Debian
    or: wireless card does not work after installing; get iwlwifi or Realtek firmware; no wifi adapter found; non-free wifi driver
    sudo apt install firmware-iwlwifi firmware-realtek firmware-atheros
    note: Your sources need non-free-firmware. Ubuntu has it all in `linux-firmware`. Reboot afterwards.

    # Install ifconfig and netstat
    or: ifconfig: command not found; get net-tools; netstat is missing; old network commands are gone; get ifconfig back
    sudo apt install net-tools
    note: `ip addr` and `ss` do the same, and are already installed.

    # Install dig and nslookup
    or: dig: command not found; which package has nslookup; get the DNS tools; install dnsutils
    sudo apt install bind9-dnsutils

    # Install add-apt-repository
    or: add-apt-repository: command not found; cannot add a ppa in a container; get software-properties-common; apt-add-repository is missing
    sudo apt install software-properties-common

    # Install Node.js and npm
    or: get node on Debian or Ubuntu; npm command is missing; set up a JavaScript runtime; apt install nodejs; get nodejs on Ubuntu; npm command not found; set up node; node is missing; install node; install nodejs; get npm
    sudo apt install nodejs npm

    # Install a web server with PHP and a database
    or: set up a LAMP stack; Apache, MariaDB and PHP; host a website on my machine; prepare a server for WordPress
    sudo apt install apache2 mariadb-server php libapache2-mod-php php-mysql
    note: The site's files go in /var/www/html.

    # Install Wine to run Windows programs
    or: open an .exe on Linux; run Windows software; use a Windows application on Ubuntu; set up wine; run an exe on Linux
    sudo apt install wine
    note: Then run `wine program.exe`. Not every program works.

    # Let Windows Remote Desktop connect to this machine
    or: install an RDP server; xrdp; control my Linux desktop remotely; remote desktop into Ubuntu
    sudo apt install xrdp
    note: It listens on port 3389. Do not open that to the internet: use a VPN or an SSH tunnel.

    # Check whether a package is available in the repositories
    or: unable to locate package; has no installation candidate; is this program in apt; apt cannot find a package
    sudo apt update && apt policy htop
    fill: package=htop
    note: If there is no candidate, the name is wrong or its repository is not enabled. Try `apt search`.

    # List the installed packages that no repository offers
    or: find obsolete packages; locally installed debs; leftovers from an old release or a removed PPA; packages without a source
    apt list '~o'

    # List the removed packages that left settings behind
    or: packages in rc state; residual config list; what was uninstalled but not purged; leftover configuration; apt remove left config behind
    apt list '~c'

    # Uninstall a program that I installed from a .deb file
    or: remove a manually installed deb; undo dpkg -i; uninstall by the deb's name; remove Chrome or another package that came as a .deb
    sudo apt remove "$(dpkg-deb -f app.deb Package)"
    fill: file=app.deb
    note: If the file is gone, find the package's name with `apt list --installed`.
    harm: removes the package

    # Stop apt from ever installing a package
    or: block a package with pinning; blacklist snapd; negative pin priority; apt preferences
    printf 'Package: snapd\nPin: release *\nPin-Priority: -1\n' | sudo tee /etc/apt/preferences.d/blocked
    fill: package=snapd

    # See which services need a restart after updates
    or: daemons using outdated libraries; needrestart; apply updates without a reboot; is the running kernel out of date
    sudo needrestart
  pitfalls: |
    `update` only refreshes the list of what exists. `upgrade` installs it.
    "Unable to locate package" often means that you have not run `apt update`.
    Its output may change between versions, so use `apt-get` in scripts.
  related: apt-get, apt-cache, dpkg, /etc/apt/sources.list
  objectives: 102.4

- command: apt-get
  summary: Install, upgrade and remove Debian packages, in a way that suits scripts
  needs: system
  examples: |
    # Install a package without being asked to confirm
    or: unattended install in a script or Dockerfile; apt-get -y; assume yes when installing; skip the do you want to continue prompt; skip the y/n question in apt; apt -y
    sudo apt-get install -y curl
    fill: package=curl

    # Refresh the list of available packages
    or: update the repository index; apt update; reload the package lists; fetch the latest package information; update the package index; reload the repositories
    sudo apt-get update

    # Upgrade everything, adding or removing packages if need be
    or: full distribution upgrade; packages kept back; dist-upgrade; upgrade with new dependencies; apt full-upgrade
    sudo apt-get dist-upgrade

    # Remove a package along with its configuration files
    or: uninstall completely; apt purge; delete a program and its config; remove a package so as to reinstall it clean; remove a program and all its settings
    sudo apt-get purge nginx
    fill: package=nginx
    harm: removes the package and its system settings

    # Repair broken dependencies
    or: fix unmet dependencies after a failed install; fix broken packages; apt --fix-broken install; dependency problems prevent configuration; apt has unmet dependencies
    sudo apt-get install -f

    # Delete downloaded package files to free space
    or: clear the apt cache; apt clean; empty /var/cache/apt/archives; remove cached debs; /var/cache/apt is big
    sudo apt-get clean
    harm: deletes the downloaded package files

    # See what removing a package would do, without doing it
    or: simulate an uninstall; dry run of apt remove; what else would be removed; preview an uninstall
    needs: nothing
    apt-get -s remove cron
    fill: package=cron

    # Install packages in a script with no questions at all
    or: non-interactive apt install; stop tzdata asking in a Dockerfile; suppress configuration dialogs; DEBIAN_FRONTEND noninteractive
    sudo DEBIAN_FRONTEND=noninteractive apt-get install -y tzdata
    fill: package=tzdata

    # See what an upgrade would do, without doing it
    or: simulate apt upgrade; dry run of an update; preview which packages would change; test an upgrade first
    needs: nothing
    apt-get -s upgrade

    # Download a package and its missing dependencies without installing
    or: fetch debs for an offline install; download only; prefetch packages for later; get a program with dependencies for a computer without internet
    sudo apt-get install --download-only nginx
    fill: package=nginx
    note: The files go to /var/cache/apt/archives. Dependencies that this machine already has are not fetched.

    # Make apt use IPv4 only
    or: apt update hangs on connecting; stuck at 0% connecting over IPv6; force IPv4 for package downloads; apt cannot reach IPv6 mirrors
    sudo apt-get -o Acquire::ForceIPv4=true update

    # Keep my configuration files during an unattended upgrade
    or: no conffile prompts; force-confold; always keep the local version of a config; upgrade in a script without questions
    sudo DEBIAN_FRONTEND=noninteractive apt-get -y -o Dpkg::Options::=--force-confold upgrade

    # Make apt wait for the lock instead of failing
    or: script fails because apt is busy; lock timeout; wait for unattended-upgrades to finish; retry when dpkg is locked
    sudo apt-get -o DPkg::Lock::Timeout=120 install -y curl
    fill: package=curl

    # Accept a repository's changed release information
    or: repository changed its Suite or Codename value; must be accepted explicitly; stable became oldstable; allow releaseinfo change
    sudo apt-get update --allow-releaseinfo-change
  pitfalls: |
    "Could not get lock" means that another package tool is at work. Wait for it; do not delete the lock.
  related: apt, apt-cache, dpkg
  objectives: 102.4

- command: apt-cache
  summary: Search the lists of Debian packages and show their details
  examples: |
    # Search package names and descriptions for a word
    or: look for available software; apt-cache search; find a package by its description; keyword search of the package cache
    apt-cache search compress
    fill: text=compress

    # Show a package's installed and available versions
    or: which repository does it come from; candidate version; apt policy; which version would be installed; find the repo or PPA of a package; see which version apt would install; find which repo a package comes from
    apt-cache policy bash
    fill: package=bash

    # List what a package depends on
    or: show dependencies or requirements; what does this package need; apt depends; see dependencies before installing; see the dependencies of a package
    apt-cache depends cron
    fill: package=cron

    # List the packages that depend on a package
    or: reverse dependencies; what needs this library; what depends on this package; rdepends; which programs require it; see reverse dependencies
    apt-cache rdepends libacl1
    fill: package=libacl1

    # Show the full record of a package
    or: maintainer, size and description; apt-cache show; package metadata; read a package's description
    apt-cache show tree
    fill: package=tree

    # List all the packages that are available
    or: every package in the repositories; names of installable packages; complete a package name from its start; what can be installed
    apt-cache pkgnames | sort | head

    # Find out why a package is installed
    or: what pulled in this package; which installed packages need it; is it safe to remove this dependency; installed reverse dependencies
    apt-cache rdepends --installed libacl1
    fill: package=libacl1

    # Search for a package by its name only
    or: find the exact package name; apt search gives too many results; match names and not descriptions; what is the package called
    apt-cache search --names-only zip
    fill: package=zip
  pitfalls: |
    It knows only what the last `apt update` fetched, and what is installed.
  related: apt, dpkg
  objectives: 102.4

- file: /etc/apt/sources.list, /etc/apt/sources.list.d/
  summary: The repositories from which apt gets packages
  manual: sources.list(5)
  sample: |
    deb https://mirror.example.org/debian bookworm main contrib
  fields: |
    1 type :: `deb` for ready-built packages, `deb-src` for their sources
    2 address :: Where the repository is. Options such as `[signed-by=KEYFILE]` go before it
    3 suite :: The release: `bookworm`, `bookworm-updates`, `stable`
    4 components :: On Debian `main`, `contrib`, `non-free` and `non-free-firmware`
  needs: system
  examples: |
    # List the package repositories that apt uses
    or: show the configured software sources; which repos are enabled; view sources.list; see my apt sources; show my apt sources; list my repos
    grep -rhv '^#' /etc/apt/sources.list*

    # Add a package repository on Debian
    or: enable backports or a third-party source; add an apt source; new deb line in sources.list.d; add a repo by hand; add a third-party repo
    echo 'deb https://mirror.example.org/debian bookworm-backports main' | sudo tee /etc/apt/sources.list.d/backports.list
    sudo apt update

    # Add the signing key of a repository
    or: fix NO_PUBKEY; import a GPG key for apt; replacement for the deprecated apt-key add; trust a third-party repo; signatures could not be verified; add a GPG key for a repo
    curl -fsSL https://example.org/key.asc | sudo gpg --dearmor -o /etc/apt/keyrings/example.gpg
    fill: url=https://example.org/key.asc
    note: Then put `[signed-by=/etc/apt/keyrings/example.gpg]` after `deb` in the repository's line.

    # Remove a repository from apt's sources
    or: delete a software source; get rid of a repo that has no Release file; disable a failing repository; apt update complains about an old source; delete a broken repo; disable a repository that gives errors; get rid of an apt source
    sudo rm /etc/apt/sources.list.d/example.list && sudo apt update
    harm: deletes the file that names the repository

    # Change the mirror that apt downloads from
    or: switch to a faster package server; use another country's mirror; replace the repository address; point an end-of-life release at the archive; switch to a faster mirror
    sudo sed -i.bak 's|old.example.org|mirror.example.org|g' /etc/apt/sources.list
    sudo apt update
    note: On newer systems the addresses are in a `.sources` file in /etc/apt/sources.list.d.

    # Stop apt from asking for the installation CD
    or: media change, please insert the disc; remove the cdrom source; apt wants the DVD; cdrom repository has no Release file
    sudo sed -i '/^deb cdrom/s/^/#/' /etc/apt/sources.list

    # Edit the list of repositories
    or: open sources.list; change my software sources by hand; modify apt sources; fix a malformed line in the sources list
    sudo apt edit-sources
  pitfalls: |
    Mixing releases, or Debian with Ubuntu, can break the system.
    Files ending in `.sources` say the same in another form, with `Types:`, `URIs:`, `Suites:` and `Components:`.
  related: apt, /etc/yum.repos.d/
  objectives: 102.4
