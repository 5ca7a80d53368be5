objective: "102.4"
questions:
  - id: dpkg-owner-of-file
    level: 1
    prompt: Which command names the installed Debian package that `/usr/bin/ssh` came from?
    right: dpkg -S /usr/bin/ssh
    wrong:
      - choice: dpkg -s /usr/bin/ssh
        why: Lower-case `-s` shows the status of a package, given its name.
      - choice: dpkg -L /usr/bin/ssh
        why: "`-L` goes the other way, from a package's name to its files."
      - choice: apt-cache show /usr/bin/ssh
        why: That shows the record of a package, given its name.
    explanation: "`dpkg -S` searches the file lists of the installed packages. For a package that is not installed, use `apt-file search`."
    proof:
      kind: works
      output: "openssh-client: /usr/bin/ssh"

  - id: dpkg-files-of-package
    type: fill
    level: 1
    prompt: Which option lists the files that the installed package `tree` put on the system?
    code: dpkg ___ tree
    right:
      - -L
      - --listfiles
    wrong:
      - choice: -l
        why: Lower-case `-l` prints one line with the package's state and version.
    explanation: "`dpkg -L` prints the paths recorded when the package was unpacked. Files that its scripts or programs created later are not in the list."
    proof:
      kind: works
      check: grep -qx /usr/bin/tree <<<"$output"

  - id: dpkg-contents-of-deb
    level: 2
    prompt: You downloaded `memo.deb`. Which command lists the files that it would install, without installing it?
    right: dpkg -c memo.deb
    wrong:
      - choice: dpkg -L memo.deb
        why: "`-L` takes the name of an installed package, not a file."
      - choice: dpkg -I memo.deb
        why: "`-I` shows the control information, such as the version and dependencies."
      - choice: tar -tf memo.deb
        why: A `.deb` is an `ar` archive. The tar archives are inside it.
    explanation: "`dpkg -c`, or `--contents`, lists the data inside a package file. Like `-I`, it is handed on to `dpkg-deb`, and needs no privileges."
    proof:
      kind: works
      setup: |
        mkdir -p p/DEBIAN p/etc; echo a > p/etc/memo.conf; echo /etc/memo.conf > p/DEBIAN/conffiles
        printf '%s\n' 'Package: memo' 'Version: 1.0' 'Architecture: all' 'Maintainer: none' 'Description: keeps notes' > p/DEBIAN/control
        dpkg-deb -b p memo.deb >/dev/null
      check: grep -q etc/memo.conf <<<"$output"

  - id: dpkg-state-rc
    level: 2
    prompt: "`dpkg -l memo` prints this line. What does `rc` say about the package?"
    listing: rc  memo  1.0  all  keeps notes
    choices: prose
    right: It was removed, but its configuration files remain.
    wrong:
      - choice: It was purged, and only its name is kept.
        why: A purged package has no configuration files left, and never has `c` as its state.
      - choice: It is installed, but has yet to be configured.
        why: That shows as `iU`, for unpacked.
      - choice: It is installed, as a release candidate.
        why: The letters describe the package's state, not its version.
    explanation: "The first letter is the wanted action and the second the present state: `r` for remove, `c` for configuration files only. A healthy installed package shows `ii`."
    proof:
      kind: claims
      root: true
      setup: |
        export DPKG_ADMINDIR=$PWD/db; mkdir -p db/{info,updates}; touch db/status
        mkdir -p p/DEBIAN p/etc; echo a > p/etc/memo.conf; echo /etc/memo.conf > p/DEBIAN/conffiles
        printf '%s\n' 'Package: memo' 'Version: 1.0' 'Architecture: all' 'Maintainer: none' 'Description: keeps notes' > p/DEBIAN/control
        dpkg-deb -b p memo.deb >/dev/null; dpkg -i memo.deb >/dev/null
      tests:
        was removed: dpkg -r memo && test -f /etc/memo.conf && dpkg -l memo | grep ^rc
        was purged: dpkg -P memo && dpkg -l memo | grep ^rc

  - id: debian-purge-with-configuration
    type: multiple
    level: 2
    prompt: Which commands uninstall `memo` and also delete its configuration file in `/etc`?
    right:
      - dpkg -P memo
      - apt-get -y purge memo
    wrong:
      - choice: dpkg -r memo
        why: Removing keeps the configuration files.
      - choice: apt-get -y remove memo
        why: Without `--purge`, this keeps the configuration files.
    explanation: Removing a package leaves its configuration, so that a later install picks it up again. Purging deletes that too, though not files in users' home folders.
    proof:
      kind: works
      root: true
      setup: |
        export DPKG_ADMINDIR=$PWD/db; mkdir -p db/{info,updates}; touch db/status
        mkdir -p p/DEBIAN p/etc; echo a > p/etc/memo.conf; echo /etc/memo.conf > p/DEBIAN/conffiles
        printf '%s\n' 'Package: memo' 'Version: 1.0' 'Architecture: all' 'Maintainer: none' 'Description: keeps notes' > p/DEBIAN/control
        dpkg-deb -b p memo.deb >/dev/null; dpkg -i memo.deb >/dev/null
        mkdir -p apt/{lists,archives}/partial; export APT_CONFIG=$PWD/apt.conf
        echo "Dir::State \"$PWD/apt\"; Dir::Cache \"$PWD/apt\"; Dir::Log \"$PWD/apt\"; Dir::State::status \"$PWD/db/status\";" > apt.conf
      check: "[ ! -e /etc/memo.conf ]"

  - id: dpkg-install-missing-dependency
    level: 3
    prompt: "`memo` depends on a package that is not installed. What is the result when root runs this?"
    code: dpkg -i memo.deb
    choices: prose
    right: Its files are unpacked, but the package is left unconfigured.
    wrong:
      - choice: It is refused before any of its files reach the disk.
        why: That is how `rpm` behaves. `dpkg` checks ordinary dependencies when it comes to configure.
      - choice: The dependency is downloaded, and both are installed.
        why: "`dpkg` knows nothing of repositories. That is APT's work."
      - choice: The package is fully installed, with a warning.
        why: That takes `--force-depends`.
    explanation: "`dpkg -i` first unpacks and then configures, and an unmet `Depends` stops the second step. `apt-get -f install` can finish the job, and `apt-get install ./memo.deb` avoids the problem."
    proof:
      kind: claims
      root: true
      setup: |
        export DPKG_ADMINDIR=$PWD/db; mkdir -p db/{info,updates}; touch db/status
        mkdir -p p/DEBIAN p/etc; echo a > p/etc/memo.conf; echo /etc/memo.conf > p/DEBIAN/conffiles
        printf '%s\n' 'Package: memo' 'Version: 1.0' 'Architecture: all' 'Maintainer: none' 'Description: keeps notes' > p/DEBIAN/control
        echo 'Depends: libmemo' >> p/DEBIAN/control; dpkg-deb -b p memo.deb >/dev/null
      tests:
        left unconfigured: dpkg -l memo | grep ^iU
        is refused: '[ -z "$(dpkg -L memo | grep /etc)" ]'
        fully installed: dpkg -l memo | grep ^ii

  - id: apt-update-refreshes-lists
    type: fill
    level: 1
    prompt: You added a repository to `/etc/apt/sources.list`, but its packages cannot be found yet. Which subcommand fetches the lists of packages?
    code: apt-get ___
    right: update
    wrong:
      - choice: upgrade
        why: That installs newer versions, going by the lists that APT already has.
    explanation: APT works from local copies of each repository's index, in `/var/lib/apt/lists`. `apt-get update` refreshes them and installs nothing.
    proof:
      kind: manual
      page: apt-get(8)
      says:
        update: resynchronize the package index files

  - id: apt-kept-back-dist-upgrade
    level: 2
    prompt: "`apt-get upgrade` keeps a package back, because its new version needs one package added and another removed. Which command will make those changes?"
    right: apt-get dist-upgrade
    wrong:
      - choice: apt-get upgrade -y
        why: "`-y` answers the prompt. It does not let `upgrade` add or remove packages."
      - choice: apt-get upgrade --with-new-pkgs
        why: That allows new packages, but still no removals.
      - choice: apt-get update
        why: That only refreshes the lists of packages.
    explanation: "`upgrade` never removes a package. `dist-upgrade` may add and remove packages to satisfy changed dependencies. Despite its name, it moves to a new release only if your sources point to one."
    proof:
      kind: manual
      page: apt-get(8)
      says:
        dist-upgrade: handles changing dependencies

  - id: apt-clean-frees-archives
    level: 2
    prompt: "`/var/cache/apt/archives` has grown to several gigabytes. Which command deletes all the downloaded `.deb` files there?"
    right: apt-get clean
    wrong:
      - choice: apt-get autoclean
        why: That deletes only the files that can no longer be downloaded.
      - choice: apt-get autoremove
        why: That uninstalls dependencies that nothing needs any more.
      - choice: apt-cache gencaches
        why: That rebuilds APT's index of packages.
    explanation: "`apt-get` keeps the package files that it downloads. `clean` deletes them all, and leaves the installed software as it is."
    proof:
      kind: manual
      page: apt-get(8)
      says:
        clean: clears out the local repository of retrieved package files

  - id: dpkg-reconfigure-asks-again
    type: fill
    level: 1
    prompt: "`tzdata` is installed, but you gave a wrong answer when it asked its set-up questions. Which command, given just the package's name, asks them again?"
    right:
      - dpkg-reconfigure
      - dpkg-reconfigure tzdata
    wrong:
      - choice: dpkg --configure
        why: That finishes a package that is unpacked but not yet configured.
    explanation: Debian packages ask their questions through debconf, which remembers the answers. `dpkg-reconfigure` asks again and applies the new answers, with no need to reinstall.
    proof:
      kind: manual
      page: dpkg-reconfigure(8)
      says:
        dpkg-reconfigure: reconfigures packages after they have already been installed

  - id: sources-list-deb-src
    type: fill
    level: 2
    prompt: This line of `/etc/apt/sources.list` is to let `apt-get source` fetch source packages. Which word goes in the blank?
    listing: ___ http://mirror.example.org/debian bookworm main
    right: deb-src
    wrong:
      - choice: deb
        why: That is the type for binary packages.
    explanation: A line gives a type, the repository's address, a suite and one or more components. `deb` lines supply binary packages and `deb-src` lines their sources, so you need a line for each.
    proof:
      kind: works
      run: echo "___ http://mirror.example.org/debian bookworm main" > sources.list; apt-get -o Dir::Etc::SourceList="$PWD/sources.list" --print-uris update
      check: grep -q main/source/Sources <<<"$output"

  - id: sources-list-field-order
    level: 2
    prompt: Which line of `/etc/apt/sources.list` offers the `main` and `contrib` components of the suite `bookworm`?
    right: deb http://example.org/debian bookworm main contrib
    wrong:
      - choice: deb http://example.org/debian main contrib bookworm
        why: The first word after the address is the suite, so this asks for a suite named `main`.
      - choice: deb bookworm http://example.org/debian main contrib
        why: The address must come before the suite.
      - choice: deb http://example.org/debian bookworm main,contrib
        why: Components are separated by spaces. This asks for one with a comma in its name.
    explanation: After the type and the address comes one suite, then any number of components. APT builds paths from them, such as `dists/bookworm/contrib/`.
    proof:
      kind: works
      run: echo "$choice" > sources.list; apt-get -o Dir::Etc::SourceList="$PWD/sources.list" --print-uris update
      check: grep -q dists/bookworm/contrib/ <<<"$output"

  - id: apt-cache-search-descriptions
    level: 1
    prompt: You want a calculator, but do not know what the package is called. Which command looks through packages' names and descriptions?
    right: apt-cache search calculator
    wrong:
      - choice: apt-get search calculator
        why: "`apt-get` has no `search`. `apt-cache` and `apt` have."
      - choice: apt-cache show calculator
        why: "`show` needs the name of a package."
      - choice: dpkg --search calculator
        why: That searches the paths of installed files.
    explanation: "`apt-cache` answers questions from APT's local lists. `search` matches a regular expression against names and descriptions, and `show` then gives the details of one result."
    proof:
      kind: works
      check: grep -q '^bc - ' <<<"$output"

  - id: apt-cache-policy-candidate
    level: 2
    prompt: Which command printed this?
    listing: |
      tree:
        Installed: 2.1.0-1
        Candidate: 2.1.0-1
        Version table:
    right: apt-cache policy tree
    wrong:
      - choice: apt-cache show tree
        why: That prints the package's record, with fields such as `Version` and `Depends`.
      - choice: apt-cache depends tree
        why: That lists the packages that `tree` needs.
      - choice: dpkg --status tree
        why: "`dpkg` knows only what is installed, so it has no candidate to show."
    explanation: "`apt-cache policy` shows the installed version and the candidate, which is the one APT would install. The table below them gives each version's source and priority."
    proof:
      kind: works
      check: grep -q 'Candidate:' <<<"$output"

  - id: apt-cache-reverse-dependencies
    level: 2
    prompt: Before removing `libpopt0`, you want to see which packages depend on it. Which command lists them?
    right: apt-cache rdepends libpopt0
    wrong:
      - choice: apt-cache depends libpopt0
        why: That lists what `libpopt0` itself needs.
      - choice: dpkg --listfiles libpopt0
        why: That lists the package's files.
      - choice: apt-cache pkgnames libpopt0
        why: That lists the package names that start with those letters.
    explanation: "`depends` looks down the chain of dependencies, and `rdepends` looks up it. Add `--installed` to leave out the packages that you do not have."
    proof:
      kind: works
      check: grep -qw rsync <<<"$output"

  - id: debian-is-package-installed
    type: multiple
    level: 1
    prompt: Which commands show the version of the installed Debian package `tree`?
    right:
      - dpkg -s tree
      - dpkg -l tree
    wrong:
      - choice: dpkg -S tree
        why: Capital `-S` searches for installed files with `tree` in their paths.
      - choice: dpkg -I tree
        why: "`-I` reads a `.deb` file, not the database of installed packages."
    explanation: "`dpkg -s` prints the package's whole record, and `dpkg -l` one line with its state and version. Neither consults a repository."
    proof:
      kind: works
      check: grep -qF "$(dpkg-query -Wf '${Version}' tree)" <<<"$output"

  - id: dpkg-verify-changed-file
    level: 3
    prompt: "`dpkg -V memo` prints this line. What has it found?"
    listing: ??5?????? c /etc/memo.conf
    choices: prose
    right: The file's content differs from the packaged version.
    wrong:
      - choice: The file's permissions have been changed to let others run it.
        why: "`5` is not a mode. It stands for the MD5 checksum."
      - choice: The file has been deleted since it was installed.
        why: Then the line would begin with `missing`.
      - choice: The file's modification time alone has changed.
        why: "`dpkg` does not compare times."
    explanation: "`dpkg -V` compares files with the checksums in its database, and prints only those that fail. `5` marks a different checksum, `?` a test that was not made, and `c` a configuration file, which you may well have edited yourself."
    proof:
      kind: claims
      root: true
      setup: |
        export DPKG_ADMINDIR=$PWD/db; mkdir -p db/{info,updates}; touch db/status
        mkdir -p p/DEBIAN p/etc; echo a > p/etc/memo.conf; echo /etc/memo.conf > p/DEBIAN/conffiles
        printf '%s\n' 'Package: memo' 'Version: 1.0' 'Architecture: all' 'Maintainer: none' 'Description: keeps notes' > p/DEBIAN/control
        dpkg-deb -b p memo.deb >/dev/null; dpkg -i memo.deb >/dev/null
      tests:
        content differs: echo x >> /etc/memo.conf; dpkg -V memo | grep -F '??5?????? c /etc/memo.conf'
        time alone: touch -d yesterday /etc/memo.conf; dpkg -V memo | grep 5
        been deleted: rm /etc/memo.conf; dpkg -V memo | grep 5

  - id: dpkg-finish-interrupted-install
    level: 3
    prompt: A power cut left several Debian packages unpacked but not yet set up. Which command finishes the job for them all?
    right: dpkg --configure -a
    wrong:
      - choice: dpkg --audit
        why: That reports such packages, and mends nothing.
      - choice: apt-get check
        why: That only looks for broken dependencies.
      - choice: dpkg --get-selections
        why: That lists each package's wanted state.
    explanation: Installing has two steps, unpacking and configuring. `dpkg --configure -a` runs the second for every package that is waiting for it.
    proof:
      kind: works
      root: true
      setup: |
        export DPKG_ADMINDIR=$PWD/db; mkdir -p db/{info,updates}; touch db/status
        mkdir -p p/DEBIAN p/etc; echo a > p/etc/memo.conf; echo /etc/memo.conf > p/DEBIAN/conffiles
        printf '%s\n' 'Package: memo' 'Version: 1.0' 'Architecture: all' 'Maintainer: none' 'Description: keeps notes' > p/DEBIAN/control
        dpkg-deb -b p memo.deb >/dev/null; dpkg --unpack memo.deb >/dev/null
      check: dpkg -l memo | grep ^ii

  - id: debian-epoch-wins
    level: 3
    prompt: By Debian's rules for comparing package versions, which of these is the newest?
    right: 1:1.0-1
    wrong:
      - choice: 2.10-1
        why: It has no epoch, which counts as epoch 0, and so it loses to any version with epoch 1.
      - choice: 2.9-12
        why: The revision after the hyphen matters only when the rest is equal.
      - choice: 3.0~rc1-1
        why: This has the highest upstream version, but the epoch is compared first.
    explanation: A version is `epoch:upstream-revision`, compared in that order. Maintainers raise the epoch when a project's numbering goes backwards, so that APT still sees an upgrade.
    proof:
      kind: works
      run: (for v in 1:1.0-1 2.10-1 2.9-12 3.0~rc1-1; do dpkg --compare-versions "$choice" ge "$v" || exit; done; echo newest)
      output: newest
