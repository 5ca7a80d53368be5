- command: apt
  summary: Install, upgrade, remove and search for software on Debian and Ubuntu
  needs: system
  examples: |
    # Install a package
    or: get a new program or software on Debian or Ubuntu
    sudo apt install htop

    # Update all the installed software
    or: refresh the package lists and upgrade the system; apply security patches
    sudo apt update && sudo apt upgrade

    # Uninstall a package
    or: remove a program but keep its settings
    sudo apt remove htop

    # Search for a package by keyword
    or: find software to install
    apt search 'disk usage'

    # Show a package's description, version and size
    or: details of a program before installing it
    needs: nothing
    apt show tree

    # List the packages that can be upgraded
    or: which updates are available; outdated software
    apt list --upgradable

    # Remove packages that nothing needs any more
    or: clean up unused or orphaned dependencies
    sudo apt autoremove

    # Install a downloaded .deb file with its dependencies
    or: set up a local Debian package
    sudo apt install ./app.deb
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
    or: unattended install in a script or Dockerfile
    sudo apt-get install -y curl

    # Refresh the list of available packages
    or: update the repository index
    sudo apt-get update

    # Upgrade everything, adding or removing packages if need be
    or: full distribution upgrade; packages kept back
    sudo apt-get dist-upgrade

    # Remove a package along with its configuration files
    or: uninstall completely
    sudo apt-get purge nginx

    # Repair broken dependencies
    or: fix unmet dependencies after a failed install
    sudo apt-get install -f

    # Delete downloaded package files to free space
    or: clear the apt cache
    sudo apt-get clean

    # See what removing a package would do, without doing it
    or: simulate an uninstall; dry run
    needs: nothing
    apt-get -s remove cron
  pitfalls: |
    "Could not get lock" means that another package tool is at work. Wait for it; do not delete the lock.
  related: apt, apt-cache, dpkg
  objectives: 102.4

- command: apt-cache
  summary: Search the lists of Debian packages and show their details
  examples: |
    # Search package names and descriptions for a word
    or: look for available software
    apt-cache search compress

    # Show a package's installed and available versions
    or: which repository does it come from; candidate version
    apt-cache policy bash

    # List what a package depends on
    or: show dependencies or requirements
    apt-cache depends cron

    # List the packages that depend on a package
    or: reverse dependencies; what needs this library
    apt-cache rdepends libacl1

    # Show the full record of a package
    or: maintainer, size and description
    apt-cache show tree
  pitfalls: |
    It knows only what the last `apt update` fetched, and what is installed.
  related: apt, dpkg
  objectives: 102.4

- command: dpkg
  summary: Install .deb files and query the packages installed on a Debian system
  examples: |
    # List the installed packages
    or: what software is on this Debian or Ubuntu machine
    dpkg -l 'bash*' 'gzip*'

    # Find which package a file belongs to
    or: who owns or provides this program
    dpkg -S /usr/bin/find

    # List the files that a package installed
    or: where did a package put things
    dpkg -L tree

    # Check whether a package is installed, and in which version
    or: status of a Debian package
    dpkg -s tree

    # Install a .deb file
    or: set up a package that I downloaded
    needs: system
    sudo dpkg -i app.deb

    # List the contents of a .deb file without installing it
    or: look inside a Debian package
    needs: system
    dpkg -c app.deb

    # Purge a package and its configuration, without apt
    or: remove leftover settings of a package marked rc
    needs: system
    sudo dpkg -P nginx

    # Finish an installation that was interrupted
    or: fix half-configured packages
    needs: system
    sudo dpkg --configure -a
  pitfalls: |
    It does not fetch dependencies. `apt install ./app.deb` does.
    In `-l`, `ii` means installed, and `rc` removed with its configuration left behind.
  related: apt, dpkg-reconfigure, rpm
  objectives: 102.4

- command: dpkg-reconfigure
  summary: Ask an installed Debian package's set-up questions again
  needs: terminal
  examples: |
    # Choose the time zone from a menu on Debian
    or: rerun a package's configuration dialog
    sudo dpkg-reconfigure tzdata

    # Choose which locales are generated on Debian
    or: add a system language; fix locale warnings
    sudo dpkg-reconfigure locales

    # Change the keyboard layout on Debian
    or: wrong keymap on the console
    sudo dpkg-reconfigure keyboard-configuration

    # Turn automatic security updates on or off
    or: enable unattended upgrades on Debian
    sudo dpkg-reconfigure unattended-upgrades
  pitfalls: |
    It does not put back configuration files that you edited or deleted.
  related: dpkg, apt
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
    or: show the configured software sources
    grep -rhv '^#' /etc/apt/sources.list*

    # Add a package repository on Debian
    or: enable backports or a third-party source
    echo 'deb https://mirror.example.org/debian bookworm-backports main' | sudo tee /etc/apt/sources.list.d/backports.list
    sudo apt update
  pitfalls: |
    Mixing releases, or Debian with Ubuntu, can break the system.
    Files ending in `.sources` say the same in another form, with `Types:`, `URIs:`, `Suites:` and `Components:`.
  related: apt, /etc/yum.repos.d/
  objectives: 102.4

- command: rpm
  summary: Install .rpm files, and query and verify installed RPM packages
  needs: system
  examples: |
    # List all the installed RPM packages
    or: what software is on this Red Hat, Fedora or SUSE machine
    rpm -qa

    # Find which RPM package owns a file
    or: where did this program come from on Red Hat
    rpm -qf /usr/bin/ssh

    # List the files of an installed RPM package
    or: what did it put on the system
    rpm -ql openssh-server

    # Install or upgrade from an .rpm file
    or: set up a downloaded Red Hat package
    sudo rpm -Uvh app.rpm

    # Show information about an .rpm file before installing it
    or: version and description of a package file
    rpm -qpi app.rpm

    # Uninstall an RPM package
    or: erase software
    sudo rpm -e app

    # Check whether a package's files have been changed
    or: verify integrity; detect tampering
    sudo rpm -V openssh-server

    # Check the signature of an .rpm file
    or: is a downloaded package genuine
    rpm -K app.rpm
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
    or: unpack an rpm package into the current directory
    rpm2cpio app.rpm | cpio -idmv

    # List what is inside an RPM file
    or: view the payload of a package
    rpm2cpio app.rpm | cpio -t

    # Extract a single file from an RPM package
    or: get back an original config file without reinstalling
    rpm2cpio app.rpm | cpio -idmv ./etc/app.conf

    # Read a file inside an RPM package without unpacking it
    or: print one member of an .rpm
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
    or: add software on RHEL, Rocky or Alma
    sudo dnf install httpd

    # Upgrade all the packages on Fedora or Red Hat
    or: apply updates
    sudo dnf upgrade

    # Remove a package on Fedora or Red Hat
    or: uninstall software
    sudo dnf remove httpd

    # Search for a package on Fedora or Red Hat
    or: find software by keyword
    dnf search editor

    # Find which package would provide a missing command
    or: what do I install to get this file
    dnf provides '*/bin/dig'

    # Undo the last package installation
    or: roll back a transaction
    sudo dnf history undo last
  pitfalls: |
    `dnf update` installs upgrades, unlike `apt update`. To only look, use `dnf check-update`.
  related: yum, rpm, /etc/yum.repos.d/
  objectives: 102.5

- command: yum
  summary: Install, update and remove software on older Red Hat and CentOS systems
  needs: package
  examples: |
    # Install a package on CentOS
    or: add software with its dependencies on old Red Hat
    sudo yum install httpd

    # Update all the packages on CentOS
    or: patch the system
    sudo yum update

    # Remove a package on CentOS
    or: uninstall software
    sudo yum remove httpd

    # See which updates are waiting on CentOS
    or: check for upgrades without installing
    yum check-update

    # List the enabled RPM repositories
    or: where do packages come from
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
    or: add software on SUSE
    sudo zypper install htop

    # Update the installed packages on openSUSE
    or: refresh repositories and upgrade
    sudo zypper refresh && sudo zypper update

    # Search for a package on openSUSE
    or: find software on SLES
    zypper search htop

    # Remove a package on openSUSE
    or: uninstall software on SUSE
    sudo zypper remove htop

    # List the repositories on openSUSE
    or: show software sources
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
    or: which packages are excluded from updates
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
    or: inspect yum or dnf sources
    grep '^enabled' /etc/yum.repos.d/*.repo
  pitfalls: |
    A file whose name does not end in `.repo` is ignored.
  related: dnf, yum, /etc/yum.conf
  objectives: 102.5

- command: ldd
  summary: List the shared libraries that a program needs, and where they are found
  examples: |
    # Show which shared libraries a program uses
    or: dynamic dependencies of a binary or executable
    ldd /bin/ls

    # Find the library that a program is missing
    or: error while loading shared libraries; cannot open shared object file
    needs: system
    ldd ./app | grep 'not found'

    # Show the version of the C library
    or: which glibc is installed
    ldd --version

    # Check whether a program uses a certain library
    or: is this binary linked against OpenSSL
    ldd "$(command -v curl)" | grep libssl
  pitfalls: |
    It may run code from the file. For a program you do not trust, use `objdump -p FILE` and read the `NEEDED` lines.
  related: ldconfig, /etc/ld.so.conf, file
  objectives: 102.3

- command: ldconfig
  summary: Rebuild or print the cache through which programs find shared libraries
  examples: |
    # Make a newly installed shared library known
    or: refresh the linker cache; rebuild ld.so.cache
    needs: system
    sudo ldconfig

    # Check whether a shared library is installed, and where
    or: search the library cache for a .so file
    /sbin/ldconfig -p | grep libz

    # Make the libraries in a new directory available to all programs
    or: add a path for the dynamic linker permanently
    needs: system
    echo /opt/app/lib | sudo tee /etc/ld.so.conf.d/app.conf
    sudo ldconfig

    # Create the version links for shared libraries in one directory
    or: make soname symlinks without touching the cache
    before: mkdir lib && gcc -shared -fPIC -Wl,-soname,libhello.so.1 -o lib/libhello.so.1.0 project/src/hello.c
    /sbin/ldconfig -nv lib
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
    or: library search path
    cat /etc/ld.so.conf /etc/ld.so.conf.d/*.conf

    # Add a directory to the library search path for good
    or: make programs find my .so files
    needs: system
    echo /opt/app/lib | sudo tee /etc/ld.so.conf.d/app.conf
    sudo ldconfig
  pitfalls: |
    Programs read the cache, not this file, so run `ldconfig` after a change.
  related: ldconfig, ldd
  objectives: 102.3
