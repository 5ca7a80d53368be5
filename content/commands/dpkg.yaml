- command: dpkg
  summary: Install .deb files and query the packages installed on a Debian system
  examples: |
    # List the installed packages
    or: what software is on this Debian or Ubuntu machine; dpkg -l; installed packages with their versions; list packages matching a pattern with dpkg
    dpkg -l 'bash*' 'gzip*'

    # Find which package a file belongs to
    or: who owns or provides this program; what package installed this file; dpkg -S; reverse lookup from a path to a package; what installed this file; which package owns this path
    dpkg -S /usr/bin/find
    fill: file=/usr/bin/find

    # List the files that a package installed
    or: where did a package put things; where is a program installed; dpkg -L; show the contents of an installed package; what does this package install and where; see where a package put its files; contents of an installed package
    dpkg -L tree
    fill: package=tree

    # Check whether a package is installed, and in which version
    or: status of a Debian package; do I have this package; is a program installed; see if something is installed; is a package installed; do I already have this package
    dpkg -s tree
    fill: package=tree

    # Install a .deb file
    or: set up a package that I downloaded; dpkg -i; install a deb with dpkg; install a package file offline
    needs: system
    sudo dpkg -i app.deb
    fill: file=app.deb
    note: If dependencies are missing, run `sudo apt install -f` afterwards.

    # List the contents of a .deb file without installing it
    or: look inside a Debian package; what files are in a deb; dpkg -c; preview a deb's contents
    needs: system
    dpkg -c app.deb
    fill: file=app.deb

    # Purge a package and its configuration, without apt
    or: remove leftover settings of a package marked rc; dpkg --purge; remove a package with dpkg; uninstall a deb at low level
    needs: system
    sudo dpkg -P nginx
    fill: package=nginx
    harm: removes the package and its system settings

    # Finish an installation that was interrupted
    or: fix half-configured packages; dpkg was interrupted; resume an upgrade after a power cut; dpkg --configure -a; an update got interrupted and now nothing installs; the power went out during an upgrade; I closed the terminal in the middle of apt; resume a half-finished upgrade; fix dpkg; run dpkg --configure -a
    needs: system
    sudo dpkg --configure -a

    # Show the installed version of a package
    or: which version of a program do I have; print only the version number; check a package's version; dpkg-query version; what version of nginx is installed; check an app's version number; see which version of a package I have
    dpkg-query -W bash
    fill: package=bash

    # Test in a script whether a package is installed
    or: install only if missing; if statement for an installed deb; exit status for package presence; check for a dependency in bash
    dpkg-query -W -f='${Status}' tree | grep -q 'ok installed' && echo installed
    fill: package=tree

    # Find which package a command came from
    or: what package is this binary in; which package installed this executable; package that owns a command on my PATH; which package provides an installed command
    dpkg -S "$(command -v top)"
    fill: command=top
    note: If nothing is found, try the path without `/usr`. For a command that is not installed, use `apt-file search`.

    # List the installed packages by size
    or: which programs take the most disk space; biggest packages; largest installed software; find big applications to uninstall; find the biggest installed packages
    dpkg-query -W -f='${Installed-Size}\t${Package}\n' | sort -n | tail
    note: The sizes are in kilobytes.

    # Count the installed packages
    or: how many packages do I have; number of installed programs; total packages on the system; package count
    dpkg -l | grep -c '^ii'

    # Extract a .deb file without installing it
    or: unpack a Debian package into a folder; get the files out of a deb; open a deb archive; use a package without root; unpack a deb
    needs: system
    dpkg -x app.deb app-files
    fill: file=app.deb

    # Show the version and dependencies of a .deb file
    or: information about a downloaded package; read the control file of a deb; what does this deb need; inspect a deb before installing
    needs: system
    dpkg -I app.deb
    fill: file=app.deb

    # Build a .deb package from a directory
    or: create my own Debian package; make a deb file; package a program for apt; repack an extracted deb
    before: mkdir -p myapp/DEBIAN && printf 'Package: myapp\nVersion: 1.0\nArchitecture: all\nMaintainer: Learner <learner@example.org>\nDescription: Practice\n' > myapp/DEBIAN/control
    dpkg-deb --root-owner-group --build myapp
    fill: dir=myapp
    note: The directory holds the files as they will be installed, and a `DEBIAN/control` file that describes the package.

    # Force the removal of a broken package
    or: package is in a very bad inconsistent state; cannot uninstall a half-installed package; needs to be reinstalled but no archive is found; remove a stuck package
    needs: system
    sudo dpkg --remove --force-remove-reinstreq app
    fill: package=app
    harm: removes the package, and may leave some of its files behind

    # Allow 32-bit packages on a 64-bit system
    or: enable i386 multiarch; run 32-bit programs; add an architecture for Wine or Steam; install 32 bit libraries; enable i386 packages
    needs: system
    sudo dpkg --add-architecture i386 && sudo apt update

    # Show which package architecture this system uses
    or: do I need the amd64 or arm64 download; which deb should I pick; is my install i386 or amd64; dpkg architecture
    dpkg --print-architecture

    # Check whether a package's files were modified on Debian
    or: verify installed files against checksums; find changed config files; integrity check of a deb package; detect corrupted system files
    dpkg --verify sed
    fill: package=sed
    note: It prints only the files that differ or are missing.

    # List the packages that are broken or half installed
    or: find partly installed packages; audit the dpkg database; which package failed to configure; not fully installed or removed
    needs: system
    dpkg --audit

    # List the installed kernel packages
    or: which kernel versions are installed; show linux-image packages; see old kernels before removing them; how many kernels do I have
    needs: system
    dpkg -l 'linux-image*' | grep '^ii'

    # Find out when a package was installed
    or: installation date of a program; when was this package last upgraded; search the dpkg log for a package; install time of software; when did I install this; install date of a program
    zgrep -hE ' (install|upgrade) tree:' /var/log/dpkg.log*
    fill: package=tree

    # Install all the .deb files in a folder
    or: multiple deb packages at once; offline install from a directory of debs; bulk install downloaded packages; dpkg with a wildcard
    needs: system
    sudo apt install ./*.deb

    # Install a package that wants to overwrite another's file
    or: trying to overwrite, which is also in package; dpkg file conflict; force overwrite; two packages ship the same file
    needs: system
    sudo dpkg -i --force-overwrite app.deb
    fill: file=app.deb
    note: The downloaded file is in /var/cache/apt/archives. Afterwards run `sudo apt install -f`.
    harm: overwrites a file of another package

    # List the commands that a package installed
    or: I installed it but how do I run it; what is the program's executable called; binaries of a package; find where an installed program is
    dpkg -L procps | grep bin/
    fill: package=procps

    # List the configuration files of a package
    or: where are a program's settings; conffiles; which files in /etc belong to it; find a package's config
    dpkg-query -W -f='${Conffiles}\n' cron
    fill: package=cron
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
    or: rerun a package's configuration dialog; reconfigure tzdata; time zone dialog on Ubuntu; pick a timezone interactively
    sudo dpkg-reconfigure tzdata

    # Choose which locales are generated on Debian
    or: add a system language; fix locale warnings; setting locale failed; generate en_US.UTF-8; install a locale
    sudo dpkg-reconfigure locales

    # Change the keyboard layout on Debian
    or: wrong keymap on the console; set the keyboard layout permanently; keyboard types the wrong symbols; switch to QWERTY or AZERTY for good
    sudo dpkg-reconfigure keyboard-configuration

    # Turn automatic security updates on or off
    or: enable unattended upgrades on Debian; disable automatic updates; set up auto updates on Ubuntu; stop unattended-upgrades; auto updates on a server; enable unattended upgrades; make the system update itself
    sudo dpkg-reconfigure unattended-upgrades
  pitfalls: |
    It does not put back configuration files that you edited or deleted.
  related: dpkg, apt
  objectives: 102.4

- command: update-alternatives
  summary: Choose which of several programs a general name such as editor or java runs
  examples: |
    # Change the system's default editor
    or: make vim the default instead of nano; choose the editor that visudo opens; set the default text editor for all users; switch the editor alternative; change the default editor for the whole system; update-alternatives editor; which editor visudo opens; system-wide text editor; change the default text editor from vi to nano
    needs: terminal
    sudo update-alternatives --config editor

    # Choose which installed Java the system uses
    or: change the default JDK; choose which java runs; select another Java version; use Java 17 instead of 11; change the default Java version
    needs: package
    sudo update-alternatives --config java
    note: Do the same for `javac`.

    # List the programs that a general name can point to
    or: show the alternatives for a command; which editors or Javas are installed; see the choices in /etc/alternatives; available versions to switch between
    update-alternatives --list editor

    # Register another version of a program as an alternative
    or: make a newer gcc the default; add a version to update-alternatives; keep several compiler versions and switch; install an alternative with a priority
    needs: system
    sudo update-alternatives --install /usr/bin/gcc gcc /usr/bin/gcc-12 50
  pitfalls: |
    Do not point `python3` at another version: the system's own tools depend on it.
  related: ln, dpkg
  objectives: 102.4
