- command: rpm
  summary: Install .rpm files, and query and verify installed RPM packages
  needs: system
  examples: |
    # List all the installed RPM packages
    or: what software is on this Red Hat, Fedora or SUSE machine; rpm -qa; show every rpm; query all packages on CentOS
    rpm -qa

    # Find which RPM package owns a file
    or: where did this program come from on Red Hat; rpm -qf; which rpm installed this file; file to package on Fedora
    rpm -qf /usr/bin/ssh
    fill: file=/usr/bin/ssh

    # List the files of an installed RPM package
    or: what did it put on the system; rpm -ql; contents of an installed rpm; where did an rpm put its files
    rpm -ql openssh-server
    fill: package=openssh-server

    # Install or upgrade from an .rpm file
    or: set up a downloaded Red Hat package; rpm -Uvh; install an rpm with the rpm command; update from a local rpm
    sudo rpm -Uvh app.rpm
    fill: file=app.rpm

    # Show information about an .rpm file before installing it
    or: version and description of a package file; rpm -qpi; inspect an rpm file; read an rpm's metadata
    rpm -qpi app.rpm
    fill: file=app.rpm

    # Uninstall an RPM package
    or: rpm -e; erase an rpm; remove a package with the rpm command; delete an installed rpm
    sudo rpm -e app
    fill: package=app
    harm: removes the package

    # Check whether a package's files have been changed
    or: verify integrity; detect tampering; rpm -V; verify an installed rpm; modified files of an rpm
    sudo rpm -V openssh-server
    fill: package=openssh-server

    # Check the signature of an .rpm file
    or: is a downloaded package genuine; rpm -K; verify an rpm's GPG signature; is this rpm signed
    rpm -K app.rpm
    fill: file=app.rpm

    # Check whether an RPM package is installed
    or: version of an installed rpm; is this package on my CentOS machine; query one package on Red Hat; rpm -q
    rpm -q httpd
    fill: package=httpd

    # List the RPM packages by date of installation
    or: recently installed rpms; last updates on Red Hat; when was an rpm installed; newest packages first on CentOS
    rpm -qa --last | head
  pitfalls: |
    It names missing dependencies but does not fetch them. `dnf install ./app.rpm` does.
    Queries take a package's name. To ask about an `.rpm` file, add `-p`.
  related: dnf, yum, zypper, rpm2cpio
  objectives: 102.5

- command: rpm2cpio
  summary: Turn an .rpm file into a cpio archive, to get at its files
  needs: system
  examples: |
    # Extract the files of an RPM without installing it
    or: unpack an rpm package into the current directory; open an rpm archive; rpm2cpio and cpio; get the files out of an rpm
    rpm2cpio app.rpm | cpio -idmv
    fill: file=app.rpm

    # List what is inside an RPM file
    or: view the payload of a package; show the files in an uninstalled rpm; contents of an .rpm; peek into an rpm
    rpm2cpio app.rpm | cpio -t
    fill: file=app.rpm

    # Extract a single file from an RPM package
    or: get back an original config file without reinstalling; pull one file out of an rpm; restore one file from its rpm; partial rpm extraction
    rpm2cpio app.rpm | cpio -idmv ./etc/app.conf

    # Read a file inside an RPM package without unpacking it
    or: print one member of an .rpm; cat a file in an rpm; view a packaged config; rpm member to standard output
    rpm2cpio app.rpm | cpio -i --to-stdout ./etc/app.conf
  pitfalls: |
    The archive goes to standard output, so pipe or redirect it.
  related: rpm, cpio
  objectives: 102.5

- command: dnf
  summary: Install, upgrade and remove software on Fedora and Red Hat systems
  needs: package
  examples: |
    # Install a package on Fedora or Red Hat
    or: add software on RHEL, Rocky or Alma; dnf install; get a program on Fedora; apt install equivalent on Red Hat; install with dnf
    sudo dnf install httpd
    fill: package=httpd

    # Upgrade all the packages on Fedora or Red Hat
    or: dnf upgrade; update Fedora; patch a RHEL or Rocky server; apply updates with dnf
    sudo dnf upgrade

    # Remove a package on Fedora or Red Hat
    or: dnf remove; uninstall software on Fedora; delete a program on RHEL or Rocky; erase a package with dnf
    sudo dnf remove httpd
    fill: package=httpd
    harm: removes the package

    # Search for a package on Fedora or Red Hat
    or: dnf search; find software on Fedora by keyword; look up a package on RHEL; yum search
    dnf search editor
    fill: text=editor

    # Find which package would provide a missing command
    or: dnf provides; yum whatprovides; which rpm contains this file; find the package for a command on Fedora
    dnf provides '*/bin/dig'
    fill: command=dig

    # Undo the last package installation
    or: roll back a transaction; dnf history undo; revert a yum update; reverse the last dnf operation
    sudo dnf history undo last
    harm: reverses the last transaction, removing what it installed

    # List the installed packages on Fedora or Red Hat
    or: dnf list installed; what software is on this RHEL machine; show installed rpms with dnf; yum list installed
    dnf list --installed

    # Show the details of a package on Fedora or Red Hat
    or: dnf info; description and version of an rpm in the repository; yum info; read about a package on Rocky
    dnf info httpd
    fill: package=httpd

    # Install a downloaded .rpm file with its dependencies
    or: dnf install a local rpm; yum localinstall; set up an rpm on Fedora; rpm says failed dependencies
    sudo dnf install ./app.rpm
    fill: file=app.rpm

    # Install only security updates on Fedora or Red Hat
    or: dnf security patches; yum update security; patch CVEs on RHEL; apply errata only
    sudo dnf upgrade --security

    # Leave a package out of an upgrade on Fedora or Red Hat
    or: dnf exclude; yum update except the kernel; skip one package when updating RHEL; hold back an rpm
    sudo dnf upgrade --exclude='kernel*'
    fill: package=kernel
    note: To make it last, add an `excludepkgs=` line to /etc/dnf/dnf.conf.

    # List all versions of a package on Fedora or Red Hat
    or: dnf show duplicates; which rpm versions are available; yum list older versions; find a specific version on RHEL
    dnf list --showduplicates nginx
    fill: package=nginx

    # Downgrade a package on Fedora or Red Hat
    or: dnf go back to the previous version; yum downgrade; roll back an rpm; revert a bad update on RHEL
    sudo dnf downgrade nginx
    fill: package=nginx

    # Enable the EPEL repository
    or: extra packages for Rocky, Alma or CentOS; add epel-release; package not found on a RHEL clone; install the EPEL repo
    sudo dnf install epel-release

    # Install the compilers on Fedora or Red Hat
    or: build-essential equivalent for RHEL; Development Tools group; get gcc and make on CentOS; dnf group install
    sudo dnf group install 'Development Tools'

    # Clear the package cache on Fedora or Red Hat
    or: dnf clean all; yum clean; fix stale repository metadata; free space in /var/cache/dnf
    sudo dnf clean all

    # Remove unneeded dependencies on Fedora or Red Hat
    or: dnf autoremove; clean up orphaned rpms; yum remove unused packages; delete leaf packages on RHEL
    sudo dnf autoremove
    harm: removes packages that nothing needs

    # Add a repository on Fedora or Red Hat
    or: dnf add repo; yum-config-manager; install a .repo file; third-party source on RHEL
    sudo curl -fsSL -o /etc/yum.repos.d/example.repo https://example.org/example.repo
    fill: url=https://example.org/example.repo

    # Reinstall a package on Fedora or Red Hat
    or: dnf reinstall; yum reinstall; repair a damaged rpm package; restore a package's files on RHEL
    sudo dnf reinstall httpd
    fill: package=httpd

    # List the files of an uninstalled package on Fedora or Red Hat
    or: dnf repoquery; contents of an rpm in the repository; what would this rpm install; list package files with yum
    dnf repoquery -l httpd
    fill: package=httpd

    # Show the history of installs on Fedora or Red Hat
    or: dnf history; what did yum change recently; list past transactions; when was RHEL last updated
    sudo dnf history
  pitfalls: |
    `dnf update` installs upgrades, unlike `apt update`. To only look, use `dnf check-update`.
  related: yum, rpm, /etc/yum.repos.d/
  objectives: 102.5

- command: yum
  summary: Install, update and remove software on older Red Hat and CentOS systems
  needs: package
  examples: |
    # Install a package on CentOS
    or: add software with its dependencies on old Red Hat; yum install; get a program on Amazon Linux; install software with yum; install with yum
    sudo yum install httpd
    fill: package=httpd

    # Update all the packages on CentOS
    or: yum update; patch a CentOS system; upgrade everything with yum; update Amazon Linux
    sudo yum update

    # Remove a package on CentOS
    or: yum remove; uninstall software on CentOS; erase a package with yum; delete a program on Amazon Linux
    sudo yum remove httpd
    fill: package=httpd
    harm: removes the package

    # See which updates are waiting on CentOS
    or: yum check-update; list available updates with yum or dnf; pending upgrades on Red Hat; outdated rpms
    yum check-update

    # List the enabled RPM repositories
    or: yum repolist; show the repos on CentOS or Fedora; dnf repolist; where do rpms come from
    yum repolist
  pitfalls: |
    Since Red Hat Enterprise Linux 8, `yum` is another name for `dnf`.
  related: dnf, rpm, /etc/yum.conf
  objectives: 102.5

- command: zypper
  summary: Install, update and remove software on SUSE and openSUSE
  needs: package
  examples: |
    # Install a package on openSUSE
    or: add software on SUSE; zypper install; get a program on Tumbleweed or Leap; zypper in
    sudo zypper install htop
    fill: package=htop

    # Update the installed packages on openSUSE
    or: zypper update; upgrade openSUSE; patch a SLES server; refresh and update with zypper
    sudo zypper refresh && sudo zypper update

    # Search for a package on openSUSE
    or: find software on SLES; zypper search; look up a package on Tumbleweed; zypper se
    zypper search htop
    fill: package=htop

    # Remove a package on openSUSE
    or: uninstall software on SUSE; zypper remove; delete a program on Tumbleweed or Leap; zypper rm
    sudo zypper remove htop
    fill: package=htop
    harm: removes the package

    # List the repositories on openSUSE
    or: zypper repos; show software sources on SUSE; zypper lr; enabled SLES repositories
    zypper repos
  pitfalls: |
    On the rolling Tumbleweed, upgrade with `zypper dup` instead of `update`.
  related: rpm, dnf
  objectives: 102.5

- file: /etc/yum.conf
  summary: The general settings of yum, under the heading [main]
  fields: |
    gpgcheck :: 1 to refuse packages without a good signature
    cachedir, keepcache :: Where downloads go, and whether they stay
    exclude :: Packages never to install or update, such as `kernel*`
    installonly_limit :: How many kernels to keep
  needs: package
  examples: |
    # Show the settings of yum
    or: which packages are excluded from updates; read yum.conf; yum's configuration; check yum's proxy or exclude setting
    grep -v '^#' /etc/yum.conf
  pitfalls: |
    dnf reads `/etc/dnf/dnf.conf`. Repositories belong in `/etc/yum.repos.d/` for both.
  related: yum, /etc/yum.repos.d/
  objectives: 102.5

- file: /etc/yum.repos.d/
  summary: The repositories of yum and dnf, in files that end in .repo
  sample: |
    [tools]
    name=Our tools
    baseurl=https://repo.example.org/el9/
    enabled=1
    gpgcheck=1
    gpgkey=https://repo.example.org/key.asc
  fields: |
    [id] :: The repository's short, unique name
    name :: A description for people
    baseurl :: Its address; `mirrorlist` or `metalink` gives a list of them instead
    enabled :: 0 leaves it out, unless you pass `--enablerepo`
    gpgcheck, gpgkey :: Whether to check signatures, and with which key
  needs: package
  examples: |
    # See which repository files are enabled on Red Hat
    or: inspect yum or dnf sources; look in yum.repos.d; is this .repo enabled; repo definitions on CentOS
    grep '^enabled' /etc/yum.repos.d/*.repo
  pitfalls: |
    A file whose name does not end in `.repo` is ignored.
  related: dnf, yum, /etc/yum.conf
  objectives: 102.5

- command: ldd
  summary: List the shared libraries that a program needs, and where they are found
  examples: |
    # Show which shared libraries a program uses
    or: dynamic dependencies of a binary or executable; ldd a program; what .so files does it need; list linked libraries; what libs does a binary need
    ldd /bin/ls
    fill: file=/bin/ls

    # Find the library that a program is missing
    or: error while loading shared libraries; cannot open shared object file; which .so is not found; binary will not start for lack of a library; unresolved shared libraries
    needs: system
    ldd ./app | grep 'not found'
    fill: file=./app

    # Show the version of the C library
    or: which glibc is installed; check my glibc version; GLIBC not found, what do I have; libc release
    ldd --version

    # Check whether a program uses a certain library
    or: is this binary linked against OpenSSL; grep ldd for a library; which version of a library does it load; does it link to libssl
    ldd "$(command -v curl)" | grep libssl
    fill: command=curl

    # Run a program with libraries from another directory
    or: set LD_LIBRARY_PATH; use a .so that is not installed; point a binary at my own library; library path for one command
    LD_LIBRARY_PATH=/opt/app/lib ldd /bin/ls
    fill: dir=/opt/app/lib
    note: Put your program in place of `ldd /bin/ls`.
  pitfalls: |
    It may run code from the file. For a program you do not trust, use `objdump -p FILE` and read the `NEEDED` lines.
  related: ldconfig, /etc/ld.so.conf, file
  objectives: 102.3

- command: ldconfig
  summary: Rebuild or print the cache through which programs find shared libraries
  examples: |
    # Make a newly installed shared library known
    or: refresh the linker cache; rebuild ld.so.cache; run ldconfig; library is installed but not found; update the shared library cache after make install
    needs: system
    sudo ldconfig

    # Check whether a shared library is installed, and where
    or: search the library cache for a .so file; find a library on the system; list installed shared libraries; path of a .so
    /sbin/ldconfig -p | grep libz
    fill: text=libz

    # Make the libraries in a new directory available to all programs
    or: add a path for the dynamic linker permanently; permanent LD_LIBRARY_PATH alternative; register a lib folder; make /opt libraries loadable
    needs: system
    echo /opt/app/lib | sudo tee /etc/ld.so.conf.d/app.conf
    sudo ldconfig
    fill: dir=/opt/app/lib

    # Create the version links for shared libraries in one directory
    or: make soname symlinks without touching the cache; ldconfig -n; generate .so.1 links; fix soname links in a folder
    before: mkdir lib && gcc -shared -fPIC -Wl,-soname,libhello.so.1 -o lib/libhello.so.1.0 project/src/hello.c
    /sbin/ldconfig -nv lib
    fill: dir=lib
  pitfalls: |
    It looks only in the standard directories and those in `/etc/ld.so.conf`. For one run, set `LD_LIBRARY_PATH` instead.
  related: ldd, /etc/ld.so.conf
  objectives: 102.3

- file: /etc/ld.so.conf, /etc/ld.so.conf.d/
  summary: Further directories in which to look for shared libraries
  manual: ldconfig(8)
  fields: |
    /a/directory :: One to search, on a line of its own
    include PATTERN :: Reads more files, usually `/etc/ld.so.conf.d/*.conf`
  examples: |
    # Show the directories searched for shared libraries
    or: library search path; where does the loader look for .so files; read ld.so.conf; default library directories
    cat /etc/ld.so.conf /etc/ld.so.conf.d/*.conf

    # Add a directory to the library search path for good
    or: make programs find my .so files; add a file to ld.so.conf.d; extend the linker's path; new system library location
    needs: system
    echo /opt/app/lib | sudo tee /etc/ld.so.conf.d/app.conf
    sudo ldconfig
    fill: dir=/opt/app/lib
  pitfalls: |
    Programs read the cache, not this file, so run `ldconfig` after a change.
  related: ldconfig, ldd
  objectives: 102.3

- command: pacman
  summary: Install, upgrade, remove and query packages on Arch Linux and Manjaro
  needs: package
  examples: |
    # Install a package on Arch
    or: pacman install; add software on Manjaro; get a program with pacman; apt install equivalent on Arch Linux; install with pacman
    sudo pacman -S htop
    fill: package=htop

    # Update the whole system on Arch
    or: pacman upgrade everything; update Manjaro; sync and upgrade on Arch Linux; full system update with pacman; update Arch
    sudo pacman -Syu

    # Remove a package and its unused dependencies on Arch
    or: pacman uninstall; delete a program on Manjaro; purge with pacman; remove software on Arch Linux
    sudo pacman -Rns htop
    fill: package=htop
    harm: removes the package, its system settings and its unused dependencies

    # Search for a package on Arch
    or: pacman search; find software on Manjaro; look up a package in the Arch repositories; apt search equivalent in pacman
    pacman -Ss editor
    fill: text=editor

    # List the packages that you installed on Arch
    or: pacman list installed; explicitly installed packages on Manjaro; what software is on my Arch system; query local packages with pacman
    pacman -Qe

    # Find which package owns a file on Arch
    or: pacman who owns this file; which Arch package has this command; dpkg -S equivalent in pacman; file to package on Manjaro
    pacman -Qo /usr/bin/ls
    fill: file=/usr/bin/ls

    # Remove orphaned packages on Arch
    or: pacman autoremove; delete unused dependencies on Manjaro; clean up orphans with pacman; remove unneeded packages on Arch Linux
    sudo pacman -Rns $(pacman -Qdtq)
    harm: removes packages that nothing needs

    # Clear the package cache on Arch
    or: pacman clean cache; free space in /var/cache/pacman; delete old downloaded packages on Manjaro; shrink the pacman cache
    sudo pacman -Sc
  pitfalls: |
    Do not install with `-Sy` alone. A partial upgrade can break the system, so use `-Syu`.
  related: apt, dnf
  objectives: 102.4

- command: apk
  summary: Install, upgrade and remove packages on Alpine Linux
  needs: package
  examples: |
    # Install a package on Alpine
    or: apt-get is not found in an alpine container; apk add; add curl or bash to an Alpine image; install software in an Alpine Dockerfile
    apk add --no-cache curl
    fill: package=curl

    # Update all packages on Alpine
    or: apk upgrade; patch an Alpine system; refresh the apk index; upgrade an alpine container
    apk update && apk upgrade

    # Remove a package on Alpine
    or: apk del; uninstall software in an Alpine image; delete build dependencies with apk; apk remove
    apk del curl
    fill: package=curl
    harm: removes the package

    # Search for a package on Alpine
    or: apk search; find an Alpine package's name; is it available in apk; look up software for Alpine
    apk search curl
    fill: package=curl
  pitfalls: |
    Alpine has neither apt nor, at first, Bash. Many container images are built on it.
  related: apt, docker
  objectives: 102.6
