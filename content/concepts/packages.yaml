- id: package-manager
  title: What is a package manager?
  asks: |
    what is a package
    how does installing software work on Linux
    why shouldn't I download programs from websites
    what is a dependency
    which package manager does my distro use
  answer: |
    A package is a program's files together with a list of the other packages that it needs, its dependencies. The
    package manager downloads signed packages from your distribution, installs what they need, and updates or
    removes them all in one place.
  sides: |
    `apt` :: Debian, Ubuntu and Mint, with `.deb` files.
    `dnf` :: Fedora, RHEL, Rocky and Alma, with `.rpm` files.
    `pacman`, `zypper`, `apk` :: Arch, openSUSE and Alpine.
  related: apt, dnf, zypper

- id: update-or-upgrade
  title: What is the difference between apt update and apt upgrade?
  asks: |
    what does apt-get update actually do
    apt update vs apt upgrade
    why run update before install
    does apt update install anything
    what does sudo apt update && sudo apt upgrade do
  answer: |
    `apt update` only downloads fresh package lists from the repositories, and installs nothing. `apt upgrade` then
    installs the newer versions that those lists name. Update first, or apt may ask for files that no longer exist.
    Neither moves you to a new release of the distribution.
  sides: |
    `update` :: Refreshes the index of what is available.
    `upgrade` :: Installs newer versions of what you have.
  related: apt, apt-get

- id: full-upgrade
  title: What is the difference between upgrade, full-upgrade and dist-upgrade?
  asks: |
    apt upgrade vs dist-upgrade
    does dist-upgrade move me to the next Ubuntu version
    is full-upgrade safe
    what is do-release-upgrade
    full-upgrade vs dist-upgrade
  answer: |
    They differ in how far they may go to resolve dependencies. Despite its name, `dist-upgrade` stays on your
    release unless you have changed the sources.
  sides: |
    `upgrade` :: Never removes a package. `apt-get upgrade` does not add new ones either.
    `full-upgrade`, `dist-upgrade` :: Two names for the same thing. It may remove packages, so read the list.
    `do-release-upgrade` :: Ubuntu's tool for moving to the next release.
  related: apt, apt-get

- id: apt-or-apt-get
  title: What is the difference between apt, apt-get and dpkg?
  asks: |
    apt vs apt-get
    apt vs dpkg
    is apt-get deprecated
    should I use apt or apt-get in scripts
    what is aptitude
    dpkg -i vs apt install
  answer: |
    They work on the same packages, and you can mix them. For a downloaded file, `sudo apt install ./file.deb` also
    fetches its dependencies.
  sides: |
    `apt` :: For people: the common commands, with a progress bar.
    `apt-get`, `apt-cache` :: For scripts, as their behaviour stays the same between versions.
    `dpkg` :: The tool underneath. It installs one `.deb` file and downloads nothing.
    `aptitude` :: Another front end, with a text menu.
  related: apt, apt-get, dpkg

- id: remove-or-purge
  title: What is the difference between apt remove, purge and autoremove?
  asks: |
    remove vs purge
    does uninstalling delete my config files
    why are my old settings still there after reinstalling
    what does automatically installed and no longer required mean
    what does rc mean in dpkg -l
  answer: |
    They remove different amounts. None of them touches the settings in your home directory.
  sides: |
    `remove` :: Deletes the program but keeps its settings in `/etc`. `dpkg -l` then shows `rc`.
    `purge` :: Deletes those settings too.
    `autoremove` :: Deletes packages that came only as dependencies and are no longer needed. It is normally safe, but read the list.
  related: apt, dpkg

- id: kept-back
  title: Why are some packages kept back?
  asks: |
    what does kept back mean in apt upgrade
    what are phased updates
    why does apt say 3 not upgraded
    what does deferred due to phasing mean
    what is a held package
  answer: |
    A package is kept back when its upgrade needs other packages to be added or removed, which
    `sudo apt full-upgrade` allows. On Ubuntu it is often a phased update, which reaches a few machines first and
    comes to you within days. It can also be on hold, which `apt-mark showhold` shows. It is not an error, and
    waiting is safe.
  related: apt, apt-get

- id: repository
  title: What is a repository?
  asks: |
    what is a repo in Linux
    where does apt download packages from
    what is a mirror
    what are main, universe, restricted and multiverse
    what are contrib and non-free
    what do Hit, Get and Ign mean in apt update
  answer: |
    A repository is a server with packages and a signed index of them, and a mirror is a copy of one. Apt's are
    listed in `/etc/apt/sources.list` and `sources.list.d`. In `apt update`, Hit means unchanged, Get means
    downloaded and Ign means skipped.
  sides: |
    Ubuntu :: `main` is supported by Canonical, `universe` by the community, `restricted` is closed drivers and `multiverse` is other non-free software.
    Debian :: `main` is free software, `non-free` is not, and `contrib` is free but needs something non-free.
  related: /etc/apt/sources.list, apt

- id: ppa
  title: What is a PPA, and is it safe?
  asks: |
    are third party repositories safe
    what does add-apt-repository do
    can I use Ubuntu PPAs on Debian
    why do I need to add a GPG key for a repository
    what is a Frankendebian
    what is signed-by
    can I mix Debian and Ubuntu repositories
  answer: |
    A PPA is a personal repository for Ubuntu that anyone can publish. Nobody reviews it, and its packages install
    as root, so add one only if you trust its owner. A repository's key, named by `signed-by`, proves who made a
    package, not that it is harmless. Do not mix in repositories of another distribution or release, as that breaks
    dependencies.
  related: /etc/apt/sources.list, apt

- id: snap-or-flatpak
  title: What is the difference between apt packages, Snap, Flatpak and AppImage?
  asks: |
    snap vs apt
    flatpak vs snap
    what is a snap
    what is an AppImage
    what is flatpak
    why do people dislike snaps
    why can't my snap or flatpak app see my files
  answer: |
    Native packages share the system's libraries. The other three bring their own, so they are larger but newer and
    work on most distributions.
  sides: |
    deb, rpm :: Small and tested with your system, but often older.
    Snap :: Canonical's format, with one store. It updates itself, can start slowly, and is usually confined, so it sees only some files.
    Flatpak :: For desktop programs, mostly from Flathub. It is confined too.
    AppImage :: One file that you make executable and run. Nothing is installed or confined.
  related: apt

- id: deb-or-rpm
  title: What is the difference between .deb and .rpm?
  asks: |
    deb vs rpm
    which download do I need, deb, rpm or tar.gz
    can I install an rpm on Ubuntu
    apt vs yum
    what is a .deb file
  answer: |
    They are the package formats of two families, and do not mix. `cat /etc/os-release` tells you yours. A `.tar.gz`
    is only an archive, which no package manager tracks.
  sides: |
    `.deb` :: Debian, Ubuntu, Mint and Kali, installed with `apt`.
    `.rpm` :: Fedora, RHEL, Rocky and Alma, with `dnf` (formerly `yum`), and openSUSE, with `zypper`.
  try: |
    # See which family this is
    grep -E '^(ID|ID_LIKE)=' /etc/os-release
  related: dpkg, rpm, /etc/os-release

- id: yum-or-dnf
  title: What is the difference between yum, dnf and rpm?
  asks: |
    yum vs dnf
    is yum deprecated
    dnf update vs dnf upgrade
    rpm vs yum
    what is EPEL
  answer: |
    `dnf` replaced `yum`, and on current systems `yum` simply runs `dnf`. Both download packages and their
    dependencies, while `rpm` works on single files and answers queries. `dnf update` and `dnf upgrade` are the
    same, and refresh the lists by themselves. EPEL is Fedora's repository of extra packages for RHEL and its
    rebuilds.
  related: dnf, yum, rpm

- id: aur
  title: What is the AUR?
  asks: |
    is the AUR safe
    pacman vs yay
    what does pacman -Syu mean
    what is a partial upgrade on Arch
    what is a PKGBUILD
  answer: |
    The Arch User Repository holds build scripts, called PKGBUILDs, that any user can upload, so read one before you
    build it. `pacman` handles only built packages, and helpers such as `yay` add the AUR. `pacman -Syu` refreshes
    the lists and upgrades everything. Do not install after `-Sy` alone, because such a partial upgrade can break
    libraries.

- id: old-versions
  title: Why is the version in the repository so old?
  asks: |
    why doesn't apt have the latest version
    apt says already the newest version but there is a newer one
    are old packages on Debian insecure
    what are backports
    why is nodejs or python outdated on Ubuntu
  answer: |
    A stable release keeps the versions that it shipped with, so that nothing changes under you. Security fixes are
    copied back into them, so an old number does not mean unpatched. For something newer, use the backports
    repository, the maker's own repository, a Flatpak or a container.
  related: apt, apt-cache

- id: reboot-after-update
  title: Do I need to reboot after an update?
  asks: |
    what does system restart required mean
    why does uname show the old kernel after upgrading
    when does Linux need a reboot
    what does daemons using outdated libraries mean
    do updates apply to running programs
  answer: |
    Only for a new kernel, or for core parts such as the C library. Running programs keep the old code until they
    are restarted, which is what the "outdated libraries" question offers to do. On Ubuntu, the file
    `/var/run/reboot-required` exists when a reboot is due.
  related: reboot, uname, apt

- id: unattended-upgrades
  title: What is unattended-upgrades?
  asks: |
    why is apt running by itself
    does Ubuntu update automatically
    should I turn off automatic updates
    is it safe to kill apt in the middle of an upgrade
    how often should I update
  answer: |
    It is the service that installs security updates each day on Ubuntu, and on Debian if it is enabled. It holds
    apt's lock while it works, so wait for it. Leave it on, and install the other updates every week or so. Do not
    kill an upgrade half-way; if that has happened, run `sudo dpkg --configure -a`.
  related: apt, dpkg

- id: changed-config
  title: Should I keep my configuration file or take the maintainer's version?
  asks: |
    apt asks what to do about a modified configuration file
    what are .dpkg-dist and .dpkg-old files
    what is an .rpmnew or .pacnew file
    will an upgrade overwrite my config
    keep the local version currently installed or not
  answer: |
    Keeping yours is the default and usually right; look at the differences first. The question comes when both you
    and the package have changed the file. The other version is saved beside it, so you can merge them later: a new
    one as `.dpkg-dist`, `.ucf-dist`, `.rpmnew` or `.pacnew`, and your old one as `.dpkg-old` or `.rpmsave`.
  related: dpkg, diff

- id: dev-packages
  title: What are -dev packages and build-essential?
  asks: |
    what is the difference between libssl and libssl-dev
    what does -devel mean
    what is build-essential
    what are linux-headers for
    what is a metapackage
  answer: |
    A library's package lets programs run, and its `-dev` package (`-devel` on Red Hat) adds the header files that
    you need to compile against it. `linux-headers` does the same for kernel modules. `build-essential` is a
    metapackage, one that mainly pulls in others: here the C and C++ compilers and `make`.
  related: apt, gcc, make

- id: from-source
  title: What do ./configure, make and make install do?
  asks: |
    what does compiling from source mean
    should I build from source or use a package
    why does make install need sudo
    what does --prefix do
    source code vs binary
    what is compiling
    what does it mean to build from source
  answer: |
    They turn source code into an installed program. Prefer a package where there is one, because the package
    manager can neither update nor remove what you install this way.
  sides: |
    `./configure` :: Checks for the tools and libraries, and writes a Makefile. `--prefix` chooses the destination.
    `make` :: Compiles. It needs no sudo.
    `make install` :: Copies the result, by default into `/usr/local`, which needs root.
  related: make, gcc

- id: shared-library
  title: What is a shared library?
  asks: |
    static vs dynamic linking
    what is LD_LIBRARY_PATH
    what is glibc
    what is the Linux equivalent of a DLL
    what is dynamic linking
  answer: |
    A shared library (`.so`, like a Windows DLL) is code that programs load when they start, so that one copy serves
    them all. A statically linked program carries its own copy instead. The loader looks in `LD_LIBRARY_PATH`, then
    in the cache that `ldconfig` builds. glibc is the C library that nearly everything uses, so never replace it by
    hand.
  try: |
    # List a program's libraries
    ldd /usr/bin/ls
  related: ldd, ldconfig

- id: pip-or-apt
  title: Should I install Python packages with pip or with apt?
  asks: |
    why is sudo pip install bad
    what is a virtual environment
    pip vs pipx
    why do I need a venv
    is --break-system-packages safe
  answer: |
    The system's own tools depend on its Python, and `sudo pip` or `--break-system-packages` can replace libraries
    that they need. Keep your packages apart.
  sides: |
    A project :: `python3 -m venv .venv` makes a virtual environment, a folder with its own packages. Activate it, then use `pip`.
    A command-line tool :: `pipx install NAME` gives it an environment of its own.
    The system :: `sudo apt install python3-NAME`.
  related: apt

- id: system-python
  title: Is it safe to remove or replace the system's Python?
  asks: |
    python vs python3
    why is there python3 but no python command
    can I uninstall python from Ubuntu
    I changed the default python3 and the terminal won't open
    pip vs pip3
  answer: |
    No: parts of the desktop and of the package tools run on it, and removing it takes them along. Install another
    version beside it, with pyenv or uv, and leave `/usr/bin/python3` alone. `python` once meant Python 2, so Debian
    and Ubuntu provide only `python3` unless you install `python-is-python3`. `python3 -m pip` always uses the
    matching pip.
  related: apt

- id: alternatives
  title: What is update-alternatives?
  asks: |
    what is /etc/alternatives
    why is java or editor a symlink to /etc/alternatives
    how does Debian choose the default version of a program
    EDITOR vs VISUAL
    what decides my default editor
  answer: |
    It keeps symbolic links in `/etc/alternatives` that choose among programs that do the same job, such as several
    versions of `java`. `sudo update-alternatives --config editor` picks one for the whole system. For your own
    editor, set `EDITOR`; programs such as `crontab` and `git` read it, and prefer `VISUAL` if that is set too.
  try: |
    # See which editor is the default
    readlink -f /usr/bin/editor
  related: readlink, variables

- id: architectures
  title: What is the difference between amd64, x86_64, arm64 and i386?
  asks: |
    does amd64 work on Intel
    which architecture should I download
    aarch64 vs arm64
    32-bit vs 64-bit
    why won't an x86 program run on my Raspberry Pi
    amd64 or arm64, which do I download
    what does x86_64 mean
  answer: |
    They are kinds of processor, and a program is built for one of them. `uname -m` shows yours.
  sides: |
    amd64, x86_64 :: The same thing: 64-bit PCs, from Intel as well as AMD.
    arm64, aarch64 :: 64-bit ARM, as in a recent Raspberry Pi or an Apple Silicon Mac.
    i386, i686 :: 32-bit PCs.
    armhf, armv7l :: 32-bit ARM.
  try: |
    # Show this machine's architecture
    uname -m
  related: uname, lscpu

- id: make-jobs
  title: What does make -j do?
  asks: |
    what does -j4 mean when compiling
    what is make -j$(nproc)
    how many jobs should I give make
    why does make say nothing to be done
    what does make clean do
    what is a Makefile
  answer: |
    `make -j4` runs up to four compile steps at once, and `-j"$(nproc)"` one for each CPU. A bare `-j` has no limit,
    and can use up your memory. Make reads the steps from the Makefile, and repeats only those whose sources are
    newer than their results. `make clean` usually deletes the results, so that everything is built again.
  try: |
    # Build with two jobs
    make -j2 -C project
  related: make, nproc

- id: version-numbers
  title: What do the parts of a package's version number mean?
  asks: |
    what does 1ubuntu2 mean in a version
    what is the 1: before a package version
    what does +deb12u1 mean
    what is semantic versioning
    what does upstream mean for software
  answer: |
    In `1:9.2p1-2+deb12u3`, `9.2p1` is the version from the program's authors, who are called upstream. What follows
    the last dash is the distribution's own revision, which rises with each fix. The `1:` is an epoch, which only
    corrects the sorting. Many projects number major.minor.patch, where a new major version may break things.
  try: |
    # Show an installed version
    dpkg-query -W bash
  related: dpkg, apt-cache

- id: updates-and-files
  title: Will an upgrade or a reinstall delete my files?
  asks: |
    does upgrading Ubuntu keep my data
    is it safe to upgrade to the next release
    can I skip a release when upgrading
    upgrade or fresh install
    can I switch distro without losing my files
  answer: |
    Updates and release upgrades keep your files and settings, but back them up first, as an upgrade can fail
    half-way. Go one release at a time, or on Ubuntu from one LTS to the next. A fresh install, which is the only
    way to change distribution, erases the partitions that it formats, so copy `/home` elsewhere unless it has its
    own.
  related: apt, rsync

- id: ubuntu-pro
  title: What are Ubuntu Pro and ESM?
  asks: |
    why does apt mention Ubuntu Pro
    what does Expanded Security Maintenance mean
    do I have to pay for Ubuntu security updates
    what are esm-apps updates
    what is the message of the day at login
  answer: |
    Ubuntu Pro is an optional subscription, free for personal use on a few machines. Its Expanded Security
    Maintenance (ESM) adds Canonical's fixes for packages in `universe`, and extends an LTS release to ten years.
    The ordinary security updates come without it. The notice at login is part of the message of the day, which
    scripts in `/etc/update-motd.d` print.
  related: apt

- id: npm-sudo
  title: Should I use sudo with npm?
  asks: |
    is sudo npm install -g bad
    why does npm -g need root
    what is nvm for
    global vs local npm packages
    why use a version manager for node
  answer: |
    No. Packages can run scripts while they install, and with `sudo` those run as root and leave files that you
    cannot change. Install a project's packages locally, with no `-g`. For global tools, use a version manager such
    as nvm, which keeps Node in your home directory and lets you switch versions.
  related: sudo, PATH
