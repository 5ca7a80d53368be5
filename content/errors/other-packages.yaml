- id: dnf-no-match
  says: |
    No match for argument: {package}
    Error: Unable to find a match: {package}
    No package {package} available.
  means: None of your repositories has a package named {package}.
  causes: |
    It has another name. Debian's `-dev` is `-devel` here. :: dnf search {package}
    On RHEL, Rocky and Alma, many packages are in EPEL. :: sudo dnf install epel-release
  check: |
    dnf repolist :: It lists the repositories in use.
  asks: dnf cannot find a package; yum has no such package

- id: dnf-metadata
  says: |
    Error: Failed to download metadata for repo '{repo}'
    Cannot find a valid baseurl for repo: {repo}
    Could not resolve host: mirrorlist.centos.org
    Cannot prepare internal mirrorlist: No URLs in mirrorlist
  means: The package manager cannot reach this repository.
  causes: |
    CentOS 7 and 8 have ended, and their mirrors are gone. Move to a supported system. The old packages are at `vault.centos.org`.
    The network or DNS is down.
    One added repository is broken. Leave it out. :: sudo dnf --disablerepo={repo} upgrade
  check: |
    cat /etc/os-release; getent hosts fedoraproject.org :: They show your release, and whether DNS works.
  asks: yum stopped working on centos; dnf cannot load a repository

- id: dnf-conflict
  says: |
    Problem: conflicting requests
    nothing provides {name} needed by {package}
    try to add '--skip-broken' to skip uninstallable packages
  means: The package needs something that your repositories lack, or that clashes with what is installed.
  causes: |
    A repository is off. EPEL often needs CRB. :: sudo dnf config-manager --set-enabled crb
    The package is built for another release. Get the right one.
  check: |
    dnf provides {name} :: It shows which package has what is needed.
  asks: dnf has a dependency problem; rpm needs something that is not available

- id: dnf-gpg
  says: |
    Error: GPG check FAILED
    Public key for {file} is not installed
    Signature, key ID {keyid}: NOKEY
  means: The package is signed with a key that RPM does not have.
  causes: |
    Import the key from the vendor's own site. :: sudo rpm --import KEY_FILE
    The download is damaged. :: sudo dnf clean packages
  check: |
    rpm -q gpg-pubkey --qf '%{SUMMARY}\n' :: It lists the keys that you have.
  asks: dnf refuses a package signature; rpm key is missing

- id: rhel-not-registered
  says: |
    This system is not registered with an entitlement server. You can use subscription-manager to register.
    There are no enabled repositories in "{_}"
  means: Red Hat's repositories need a subscription. One for developers is free.
  causes: |
    Register the system. :: sudo subscription-manager register
    On Ubuntu or Debian, you installed `dnf` or `yum` by mistake. Use `apt`.
  check: |
    cat /etc/os-release :: It shows which system you have.
  asks: cannot install anything on rhel; yum has no repositories

- id: rpm-failed-dependencies
  says: |
    error: Failed dependencies: {name} is needed by {package}
  means: |
    `rpm` does not fetch what a package needs.
  causes: |
    Install the file with `dnf`, which does. :: sudo dnf install ./{file}
    If you have the other `.rpm` files, give them all at once. :: rpm -Uvh ./*.rpm
  check: |
    rpm -qpR {file} :: It lists what the package needs.
  asks: rpm -i complains about dependencies; cannot install a downloaded rpm
  proof: |
    @use rpm
    package lib; package app 'Requires: lib'
    $ rpm -i app*.rpm
    @fix 2

- id: rpm-already-installed
  says: |
    package {package} is already installed
  means: This version is installed, so there is nothing to do.
  causes: |
    To restore its files, install it over itself. :: rpm -Uvh --replacepkgs {file}
  check: |
    rpm -V {package} :: It lists the files that have changed.
  asks: rpm will not install the same package again; reinstall an rpm
  proof: |
    @use rpm
    package app; rpm -i app*.rpm
    $ rpm -i app*.rpm
    @fix file=app-1-1.noarch.rpm

- id: rpm-not-installed
  says: |
    package {file=*.rpm} is not installed
  means: Without `-p`, `rpm` looks among the installed packages, by their short names.
  causes: |
    To ask about a file, add `-p`. To remove a package, give its name without `.rpm`. :: rpm -qip {file}
  check: |
    rpm -qa :: It lists the installed packages.
  asks: rpm says my package is not installed; cannot remove an rpm by its file name
  proof: |
    @use rpm
    package app
    $ rpm -e app-1-1.noarch.rpm

- id: rpm-file-conflict
  says: |
    file {file} from install of {_} conflicts with file from package {package}
  means: Two packages contain the same file.
  causes: |
    Remove the one that is installed, if you do not need it. :: rpm -e {package}
    If it is an older version of the same package, upgrade with `-U` instead of `-i`.
  check: |
    rpm -qf {file} :: It names the file's owner.
  asks: transaction check error about conflicting files; two rpms conflict
  proof: |
    @use rpm
    package old; package new; rpm -i old*.rpm
    $ rpm -i new*.rpm
    @retry

- id: rpm-database
  says: |
    error: rpmdb open failed
    error: cannot open Packages database in {dir}
    BDB0087 DB_RUNRECOVERY: Fatal error, run database recovery
  means: RPM's database is damaged, usually because an installation was killed.
  causes: |
    Copy `/var/lib/rpm` to a safe place, and rebuild it. :: sudo rpm --rebuilddb
  check: |
    df -h /var :: A full disk is a common cause.
  asks: yum and rpm are both broken; rpm database is corrupt

- id: pacman-locked
  says: |
    error: failed to init transaction (unable to lock database)
    error: could not lock database: File exists
  means: Another pacman is running, or one was interrupted and left its lock.
  causes: |
    If none is running, delete the lock. :: sudo rm /var/lib/pacman/db.lck
  check: |
    pgrep -a 'pacman|pamac|yay|paru' :: It must print nothing first.
  asks: pacman is locked; cannot update arch after a crash

- id: pacman-target
  says: |
    error: target not found: {package}
  means: The official repositories, as you last fetched them, have no {package}.
  causes: |
    Update, and search for the name. :: sudo pacman -Syu && pacman -Ss {package}
    It is in the AUR, which pacman does not use, or in `multilib`, which is off by default.
  check: |
    pacman -Ss {package} :: It searches the names and descriptions.
  asks: pacman cannot find a package; aur package does not install with pacman

- id: pacman-signature
  says: |
    signature from "{_}" is unknown trust
    error: failed to commit transaction (invalid or corrupted package (PGP signature))
  means: Your list of packagers' keys is older than the packages.
  causes: |
    Update it first, and then the system. :: sudo pacman -Sy archlinux-keyring && sudo pacman -Su
  check: |
    date :: A wrong clock has the same effect.
  asks: arch update fails with pgp errors; pacman keyring is out of date

- id: pacman-file-exists
  says: |
    {package}: {file} exists in filesystem
    error: failed to commit transaction (conflicting files)
  means: A file that the package brings is already there, often from `sudo pip` or `make install`.
  causes: |
    If no package owns it, move it away, and try again. :: sudo mv {file} {file}.old
  check: |
    pacman -Qo {file} :: It names the owner, if there is one.
  asks: pacman has conflicting files; arch upgrade stops on an existing file

- id: pacman-404
  says: |
    error: failed retrieving file '{file}' from {host} : The requested URL returned error: 404
  means: Your package list is old, and the mirror no longer has that version.
  causes: |
    Upgrade the whole system along with it. :: sudo pacman -Syu {package}
  check: |
    head /etc/pacman.d/mirrorlist :: If it persists, choose other mirrors here.
  asks: pacman downloads fail with 404; arch mirrors do not have the package

- id: snap-classic
  says: |
    This revision of snap "{package}" was published using classic confinement
  means: This snap runs without a sandbox, with full access to your system, and you must agree to that.
  causes: |
    If you trust its publisher: :: sudo snap install --classic {package}
  check: |
    snap info {package} :: It shows the publisher.
  asks: snap wants the classic flag; cannot install vscode as a snap

- id: snap-no-daemon
  says: |
    error: cannot communicate with server: Post {url}: dial unix /run/snapd.socket
  means: The service behind `snap` is not running.
  causes: |
    Start it. :: sudo systemctl enable --now snapd.socket
    It needs systemd, which containers lack and WSL must have turned on.
  check: |
    systemctl status snapd :: It shows whether it runs.
  asks: snap commands do not work; snapd is not reachable

- id: snap-running-apps
  says: |
    snap "{package}" has running apps
    snap "{package}" has "{_}" change in progress
  means: The snap is in use or is being changed, so it cannot be updated now.
  causes: |
    Close the program, or wait for the change. Then: :: sudo snap refresh {package}
  check: |
    snap changes; pgrep -a {package} :: They show what is going on.
  asks: snap store cannot update itself; pending update of a snap

- id: flatpak-no-remote
  says: |
    error: No remote refs found for '{name}'
    error: No remote refs found similar to '{name}'
  means: Flatpak has no source that offers this. Flathub is often not set up.
  causes: |
    Add it. :: flatpak remote-add --if-not-exists flathub https://dl.flathub.org/repo/flathub.flatpakrepo
  check: |
    flatpak remotes :: It lists your sources.
  asks: flatpak cannot find any app; flathub is missing

- id: appimage-fuse
  says: |
    dlopen(): error loading libfuse.so.2
    AppImages require FUSE to run.
  means: AppImages need version 2 of the FUSE library.
  causes: |
    Install it. On Ubuntu 24.04 it is `libfuse2t64`. Do not install the package `fuse`, which can remove the desktop. :: sudo apt install libfuse2
  check: |
    ldconfig -p | grep libfuse.so.2 :: It prints a path once it is installed.
  asks: appimage does not start on ubuntu; appimage needs fuse
