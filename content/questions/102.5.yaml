objective: "102.5"
questions:
  - id: rpm-owner-of-file
    level: 1
    prompt: Which command names the installed RPM package that owns `/etc/memo.conf`?
    right: rpm -qf /etc/memo.conf
    wrong:
      - choice: rpm -ql /etc/memo.conf
        why: "`-l` lists the files of a package, given its name."
      - choice: rpm -qp /etc/memo.conf
        why: "`-p` expects an `.rpm` file."
      - choice: rpm -qa /etc/memo.conf
        why: With `-a`, the argument is matched against package names.
    explanation: "`-q` starts a query, and `-f` selects the package that owns a file. Add `-i` or `-l` to see that package's description or its other files."
    proof:
      kind: works
      root: true
      setup: |
        printf '%s\n' 'Name: memo' 'Version: 1' 'Release: 1' 'Summary: notes' 'License: MIT' 'BuildArch: noarch' 'AutoReqProv: no' %description notes \
          %install 'mkdir -p %{buildroot}/etc; cd %{buildroot}/etc; echo a > memo.conf; touch memo.txt' %files '%config /etc/memo.conf' /etc/memo.txt > memo.spec
        rpmbuild -bb -D "_topdir $PWD/top" -D '_tmppath /tmp' -D '__os_install_post %{nil}' memo.spec >/dev/null 2>&1; mv top/RPMS/noarch/*.rpm memo.rpm
        rpm -i memo.rpm 2>/dev/null
      check: grep -qx memo-1-1.noarch <<<"$output"

  - id: rpm-list-uninstalled-file
    level: 2
    prompt: Which command lists the files inside `memo.rpm`, a package that is not installed?
    right: rpm -qpl memo.rpm
    wrong:
      - choice: rpm -qfl memo.rpm
        why: "`-f` looks for an installed package that owns the file `memo.rpm`."
      - choice: rpm -qpi memo.rpm
        why: "`-i` in a query shows the description, not the files."
      - choice: rpm -qpR memo.rpm
        why: "`-R` lists what the package requires."
    explanation: "A query has two parts: which package, and what to show. `-p` selects a package file, and `-l` shows its list of files."
    proof:
      kind: works
      root: true
      setup: |
        printf '%s\n' 'Name: memo' 'Version: 1' 'Release: 1' 'Summary: notes' 'License: MIT' 'BuildArch: noarch' 'AutoReqProv: no' %description notes \
          %install 'mkdir -p %{buildroot}/etc; cd %{buildroot}/etc; echo a > memo.conf; touch memo.txt' %files '%config /etc/memo.conf' /etc/memo.txt > memo.spec
        rpmbuild -bb -D "_topdir $PWD/top" -D '_tmppath /tmp' -D '__os_install_post %{nil}' memo.spec >/dev/null 2>&1; mv top/RPMS/noarch/*.rpm memo.rpm
      check: grep -qx /etc/memo.conf <<<"$output"

  - id: rpm-query-all
    type: fill
    level: 1
    prompt: Which short options make `rpm` list every installed package?
    code: rpm ___
    right: -qa
    explanation: "`-q` queries the RPM database, and `-a` selects all the packages in it. The list is unsorted, so it is often piped to `sort` or `grep`."
    proof:
      kind: works
      root: true
      setup: |
        printf '%s\n' 'Name: memo' 'Version: 1' 'Release: 1' 'Summary: notes' 'License: MIT' 'BuildArch: noarch' 'AutoReqProv: no' %description notes \
          %install 'mkdir -p %{buildroot}/etc; cd %{buildroot}/etc; echo a > memo.conf; touch memo.txt' %files '%config /etc/memo.conf' /etc/memo.txt > memo.spec
        rpmbuild -bb -D "_topdir $PWD/top" -D '_tmppath /tmp' -D '__os_install_post %{nil}' memo.spec >/dev/null 2>&1; mv top/RPMS/noarch/*.rpm memo.rpm
        rpm -i memo.rpm 2>/dev/null
      check: grep -qx memo-1-1.noarch <<<"$output"

  - id: rpm-freshen-skips-new
    type: multiple
    level: 3
    prompt: No version of `memo` is installed, and its dependencies are met. Which commands install it?
    right:
      - rpm -ivh memo.rpm
      - rpm -Uvh memo.rpm
    wrong:
      - choice: rpm -Fvh memo.rpm
        why: Freshening upgrades only the packages that are already installed.
      - choice: rpm -qip memo.rpm
        why: After `-q`, `-i` means information.
    explanation: "`-U` upgrades a package or, if there is no older version, installs it. `-F` skips what is not installed, which suits a folder full of updates."
    proof:
      kind: works
      root: true
      setup: |
        printf '%s\n' 'Name: memo' 'Version: 1' 'Release: 1' 'Summary: notes' 'License: MIT' 'BuildArch: noarch' 'AutoReqProv: no' %description notes \
          %install 'mkdir -p %{buildroot}/etc; cd %{buildroot}/etc; echo a > memo.conf; touch memo.txt' %files '%config /etc/memo.conf' /etc/memo.txt > memo.spec
        rpmbuild -bb -D "_topdir $PWD/top" -D '_tmppath /tmp' -D '__os_install_post %{nil}' memo.spec >/dev/null 2>&1; mv top/RPMS/noarch/*.rpm memo.rpm
      check: rpm -q memo

  - id: rpm-erase-by-name
    level: 1
    prompt: You installed the package `memo` from `memo.rpm`. Which command uninstalls it?
    right: rpm -e memo
    wrong:
      - choice: rpm -e memo.rpm
        why: Erasing takes the installed package's name, not the name of the file.
      - choice: rpm -r memo
        why: "`-r` removes in `dpkg`. In `rpm` it sets another root folder."
      - choice: rpm -U memo
        why: "`-U` upgrades, from a package file."
    explanation: "`rpm -e`, or `--erase`, removes an installed package. It refuses if another installed package depends on it."
    proof:
      kind: works
      root: true
      setup: |
        printf '%s\n' 'Name: memo' 'Version: 1' 'Release: 1' 'Summary: notes' 'License: MIT' 'BuildArch: noarch' 'AutoReqProv: no' %description notes \
          %install 'mkdir -p %{buildroot}/etc; cd %{buildroot}/etc; echo a > memo.conf; touch memo.txt' %files '%config /etc/memo.conf' /etc/memo.txt > memo.spec
        rpmbuild -bb -D "_topdir $PWD/top" -D '_tmppath /tmp' -D '__os_install_post %{nil}' memo.spec >/dev/null 2>&1; mv top/RPMS/noarch/*.rpm memo.rpm
        rpm -i memo.rpm 2>/dev/null
      check: "[ ! -e /etc/memo.conf ]"

  - id: rpm-verify-flags
    type: multiple
    level: 3
    prompt: "`rpm -V memo` prints this line. Which of these have changed in the file?"
    listing: S.5....T.  c /etc/memo.conf
    choices: prose
    right:
      - Its size
      - Its content
    wrong:
      - choice: Its permissions
        why: That would put an `M`, for mode, in the second place.
      - choice: Its owner
        why: That would put a `U` in the sixth place.
    explanation: Each place is one test, and a dot means that it passed. `S` is the size, `5` the digest of the content and `T` the modification time. The `c` marks a configuration file.
    proof:
      kind: claims
      root: true
      setup: |
        printf '%s\n' 'Name: memo' 'Version: 1' 'Release: 1' 'Summary: notes' 'License: MIT' 'BuildArch: noarch' 'AutoReqProv: no' %description notes \
          %install 'mkdir -p %{buildroot}/etc; cd %{buildroot}/etc; echo a > memo.conf; touch memo.txt' %files '%config /etc/memo.conf' /etc/memo.txt > memo.spec
        rpmbuild -bb -D "_topdir $PWD/top" -D '_tmppath /tmp' -D '__os_install_post %{nil}' memo.spec >/dev/null 2>&1; mv top/RPMS/noarch/*.rpm memo.rpm
        rpm -i memo.rpm 2>/dev/null
      tests:
        size: echo longer >> /etc/memo.conf; rpm -V memo | grep '^S\.5'
        content: echo b > /etc/memo.conf; rpm -V memo | grep '^\.\.5'
        permissions: chmod 700 /etc/memo.conf; rpm -V memo | grep '^.\.'

  - id: rpm-check-package-file
    level: 2
    prompt: Before installing `memo.rpm`, you want to check the digests and any signature of the file itself. Which command does that?
    right: rpm -K memo.rpm
    wrong:
      - choice: rpm -V memo.rpm
        why: "`-V` compares installed files with what a package says about them."
      - choice: rpm -qpl memo.rpm
        why: That is for listing the files, and does not check the payload's digest.
      - choice: rpm --import memo.rpm
        why: "`--import` takes a public key, not a package."
    explanation: "`rpm -K`, or `--checksig`, reports whether a package file is intact and properly signed. To check a signature, it needs the publisher's key, which `rpm --import` adds."
    proof:
      kind: works
      root: true
      setup: |
        printf '%s\n' 'Name: memo' 'Version: 1' 'Release: 1' 'Summary: notes' 'License: MIT' 'BuildArch: noarch' 'AutoReqProv: no' %description notes \
          %install 'mkdir -p %{buildroot}/etc; cd %{buildroot}/etc; echo a > memo.conf; touch memo.txt' %files '%config /etc/memo.conf' /etc/memo.txt > memo.spec
        rpmbuild -bb -D "_topdir $PWD/top" -D '_tmppath /tmp' -D '__os_install_post %{nil}' memo.spec >/dev/null 2>&1; mv top/RPMS/noarch/*.rpm memo.rpm
      check: grep -q 'digests OK' <<<"$output"

  - id: rpm-extract-without-install
    type: fill
    level: 2
    prompt: You need one file from `memo.rpm`, and do not want to install it. Which command goes in the blank?
    code: ___ memo.rpm | cpio -idm
    right: rpm2cpio
    wrong:
      - choice: cat
        why: An RPM file starts with headers that `cpio` does not understand, and its payload is compressed.
    explanation: "`rpm2cpio` writes a package's payload to standard output as a cpio archive. `cpio -id` unpacks it under the current folder. No scripts run, and the RPM database is untouched."
    proof:
      kind: works
      root: true
      setup: |
        printf '%s\n' 'Name: memo' 'Version: 1' 'Release: 1' 'Summary: notes' 'License: MIT' 'BuildArch: noarch' 'AutoReqProv: no' %description notes \
          %install 'mkdir -p %{buildroot}/etc; cd %{buildroot}/etc; echo a > memo.conf; touch memo.txt' %files '%config /etc/memo.conf' /etc/memo.txt > memo.spec
        rpmbuild -bb -D "_topdir $PWD/top" -D '_tmppath /tmp' -D '__os_install_post %{nil}' memo.spec >/dev/null 2>&1; mv top/RPMS/noarch/*.rpm memo.rpm
      check: test -f etc/memo.conf

  - id: rpm-query-config-files
    type: fill
    level: 2
    prompt: Which letter completes the option, so that only the configuration files of `memo` are listed? Give the letter alone.
    code: rpm -q___ memo
    right: c
    wrong:
      - choice: l
        why: That lists all of the package's files.
    explanation: "`rpm -qc` lists the files that the packager marked as configuration. `-qd` does the same for documentation, and `-ql` lists everything."
    proof:
      kind: works
      root: true
      setup: |
        printf '%s\n' 'Name: memo' 'Version: 1' 'Release: 1' 'Summary: notes' 'License: MIT' 'BuildArch: noarch' 'AutoReqProv: no' %description notes \
          %install 'mkdir -p %{buildroot}/etc; cd %{buildroot}/etc; echo a > memo.conf; touch memo.txt' %files '%config /etc/memo.conf' /etc/memo.txt > memo.spec
        rpmbuild -bb -D "_topdir $PWD/top" -D '_tmppath /tmp' -D '__os_install_post %{nil}' memo.spec >/dev/null 2>&1; mv top/RPMS/noarch/*.rpm memo.rpm
        rpm -i memo.rpm 2>/dev/null
      output: /etc/memo.conf

  - id: rpm-missing-dependency-refuses
    level: 2
    prompt: "`memo.rpm` requires `libmemo`, which is in a configured repository but is not installed. What happens when root runs this?"
    code: rpm -i memo.rpm
    choices: prose
    right: It reports a failed dependency, and installs nothing at all.
    wrong:
      - choice: It fetches `libmemo`, and installs both.
        why: "`rpm` does not use repositories. `yum`, `dnf` and `zypper` do."
      - choice: It unpacks the files, but does not configure them.
        why: That is what `dpkg -i` does.
      - choice: It installs `memo`, and prints a warning.
        why: It goes ahead only if you add `--nodeps`.
    explanation: "`rpm` checks dependencies before it changes anything, but cannot fetch them. Give the file to `yum install` or `dnf install` to have them resolved."
    proof:
      kind: claims
      root: true
      setup: |
        printf '%s\n' 'Name: memo' 'Version: 1' 'Release: 1' 'Summary: notes' 'License: MIT' 'BuildArch: noarch' 'AutoReqProv: no' 'Requires: libmemo' %description notes \
          %install 'mkdir -p %{buildroot}/etc; cd %{buildroot}/etc; echo a > memo.conf; touch memo.txt' %files '%config /etc/memo.conf' /etc/memo.txt > memo.spec
        rpmbuild -bb -D "_topdir $PWD/top" -D '_tmppath /tmp' -D '__os_install_post %{nil}' memo.spec >/dev/null 2>&1; mv top/RPMS/noarch/*.rpm memo.rpm
      tests:
        installs nothing: "! rpm -q memo && rpm -i memo.rpm 2>&1 | grep 'Failed dependencies'"
        unpacks the files: test -e /etc/memo.conf
        prints a warning: rpm -q memo

  - id: yum-provides-missing-command
    level: 2
    prompt: On a Red Hat system, `/usr/bin/dig` is not installed. Which command finds the package in the repositories that holds it?
    right: yum provides /usr/bin/dig
    wrong:
      - choice: rpm -qf /usr/bin/dig
        why: "`rpm` knows only the packages that are installed."
      - choice: yum search /usr/bin/dig
        why: "`search` looks at names and descriptions, not at lists of files."
      - choice: rpm -q --whatprovides /usr/bin/dig
        why: This too asks only the database of installed packages.
    explanation: "`yum provides`, also spelled `whatprovides`, searches the repositories' lists of files and capabilities. It works the same in `dnf`."
    proof: none

  - id: yum-repo-folder
    type: fill
    level: 1
    prompt: In which folder does `yum` look for the `.repo` files that define repositories? Give the full path.
    right: /etc/yum.repos.d/
    wrong:
      - choice: /etc/yum.conf
        why: That is the file of global settings.
    explanation: Each `.repo` file in `/etc/yum.repos.d/` holds one or more sections, each with an id in brackets and a `baseurl` or a list of mirrors. `dnf` reads the same folder.
    proof:
      kind: manual
      page: dnf.conf(5)
      says:
        /etc/yum.repos.d: "*.repo files"

  - id: yum-repo-disabled
    level: 2
    prompt: This is `/etc/yum.repos.d/team.repo`, and only this repository has the package `memo`. Which command installs it, with the file left as it is?
    listing: |
      [tools]
      name=Utilities
      baseurl=https://example.org/el9/
      enabled=0
    right: yum --enablerepo=tools install memo
    wrong:
      - choice: yum --enablerepo=team install memo
        why: The file's name does not identify a repository, and one file may define several.
      - choice: yum --enablerepo=Utilities install memo
        why: "`name` is a description for people to read. The id is in the brackets."
      - choice: yum install memo
        why: With `enabled=0`, the repository is not consulted.
    explanation: A repository with `enabled=0` is defined but unused. `--enablerepo` turns it on for one command, and takes the id that heads its section.
    proof:
      kind: manual
      page: dnf(8)
      says:
        --enablerepo: Temporarily enable additional repositories

  - id: yum-conf-exclude-kernel
    level: 3
    prompt: On CentOS 7, which line in the `[main]` section of `/etc/yum.conf` keeps `yum update` from installing new kernels?
    right: exclude=kernel*
    wrong:
      - choice: installonlypkgs=kernel*
        why: That has new kernels installed beside the old ones, instead of replacing them.
      - choice: installonly_limit=3
        why: That limits how many kernels are kept. New ones still arrive.
      - choice: keepcache=0
        why: That deletes downloaded packages once they are installed.
    explanation: "`/etc/yum.conf` holds settings for all repositories. `exclude` takes names or globs of packages that `yum` is to ignore, and `--disableexcludes=main` overrides it for one run."
    proof: none

  - id: dnf-check-update-only-lists
    level: 2
    prompt: You are used to Debian, and want to see on Fedora which updates are waiting. Which command lists them, without offering to install anything?
    right: dnf check-update
    wrong:
      - choice: dnf update
        why: Unlike `apt-get update`, this upgrades the packages.
      - choice: dnf distro-sync
        why: That upgrades or downgrades packages to match the repositories.
      - choice: dnf list --installed
        why: That lists the versions that you already have.
      - choice: dnf check
        why: That looks for problems among the installed packages, such as broken dependencies.
    explanation: "`check-update` lists the available updates, and exits with 100 if there are any. `yum` and `dnf` refresh stale metadata by themselves, so there is no separate step for that."
    proof:
      kind: manual
      page: dnf(8)
      says:
        check-update: checks if updates of the specified packages are available

  - id: zypper-refresh-metadata
    type: fill
    level: 2
    prompt: On openSUSE, which subcommand downloads the repositories' latest metadata, and installs nothing?
    code: zypper ___
    right:
      - refresh
      - ref
    wrong:
      - choice: update
        why: That installs newer versions of packages.
    explanation: "`zypper refresh`, or `ref`, is the counterpart of `apt-get update`. `zypper list-updates` then shows what is newer, and `zypper update` installs it."
    proof:
      kind: manual
      page: zypper(8)
      says:
        refresh: all enabled repositories will be refreshed

  - id: zypper-add-repository
    level: 2
    prompt: Which command adds the repository at `$url` to an openSUSE system, under the alias `tools`?
    right: zypper addrepo "$url" tools
    wrong:
      - choice: zypper addrepo tools "$url"
        why: The address comes first, and then the alias.
      - choice: zypper modifyrepo -e tools "$url"
        why: That enables repositories that are already defined.
      - choice: zypper install -r "$url" tools
        why: That tries to install a package named `tools`.
    explanation: "`zypper addrepo`, or `ar`, writes a `.repo` file in `/etc/zypp/repos.d/`. `zypper repos` lists the repositories, and `removerepo` deletes one."
    proof:
      kind: manual
      page: zypper(8)
      says:
        addrepo: Add a new repository specified by URI and assign specified alias

  - id: rpm-show-scripts
    level: 3
    prompt: Which command shows the shell code that `memo.rpm` would run as root after being installed?
    right: rpm -qp --scripts memo.rpm
    wrong:
      - choice: rpm -qp --changelog memo.rpm
        why: That shows the packager's notes on each release.
      - choice: rpm -i --test memo.rpm
        why: That checks dependencies and conflicts, without showing or running scripts.
      - choice: rpm2cpio memo.rpm | cpio -t
        why: The scripts are in the package's header, not among its files.
      - choice: rpm -qa --scripts memo.rpm
        why: "`-a` searches the installed packages, and takes `memo.rpm` as a pattern for their names."
      - choice: rpm -i --scripts memo.rpm
        why: "`--scripts` belongs to a query. It does not go with `-i`, which installs."
    explanation: A package can carry scripts that run before and after it is installed or erased. `--scripts` prints them, which is worth doing for a package from a stranger.
    proof:
      kind: works
      root: true
      setup: |
        printf '%s\n' 'Name: memo' 'Version: 1' 'Release: 1' 'Summary: notes' 'License: MIT' 'BuildArch: noarch' 'AutoReqProv: no' %description notes \
          %install 'mkdir -p %{buildroot}/etc; cd %{buildroot}/etc; echo a > memo.conf; touch memo.txt' %post 'echo welcome' %files '%config /etc/memo.conf' /etc/memo.txt > memo.spec
        rpmbuild -bb -D "_topdir $PWD/top" -D '_tmppath /tmp' -D '__os_install_post %{nil}' memo.spec >/dev/null 2>&1; mv top/RPMS/noarch/*.rpm memo.rpm
      check: grep -q 'echo welcome' <<<"$output"

  - id: rpm-query-requirements
    type: multiple
    level: 2
    prompt: Which commands list what the package file `memo.rpm` depends on?
    right:
      - rpm -qpR memo.rpm
      - rpm -qp --requires memo.rpm
    wrong:
      - choice: rpm -qpd memo.rpm
        why: "`-d` lists the files that are marked as documentation."
      - choice: rpm -qp --provides memo.rpm
        why: That lists what the package offers to others.
    explanation: "`-R` is short for `--requires`. A requirement names a capability, which may be a package, a file or a shared library, and any package that provides it will do."
    proof:
      kind: works
      root: true
      setup: |
        printf '%s\n' 'Name: memo' 'Version: 1' 'Release: 1' 'Summary: notes' 'License: MIT' 'BuildArch: noarch' 'AutoReqProv: no' 'Requires: libmemo' %description notes \
          %install 'mkdir -p %{buildroot}/etc; cd %{buildroot}/etc; echo a > memo.conf; touch memo.txt' %files '%config /etc/memo.conf' /etc/memo.txt > memo.spec
        rpmbuild -bb -D "_topdir $PWD/top" -D '_tmppath /tmp' -D '__os_install_post %{nil}' memo.spec >/dev/null 2>&1; mv top/RPMS/noarch/*.rpm memo.rpm
      check: grep -qx libmemo <<<"$output"
