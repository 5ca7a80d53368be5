apt.8:
  borrow:
    - from: apt-get.8
    - { from: apt-get.8, list: terms, only: dist-upgrade source build-dep download changelog clean autoclean }
    - { from: apt-cache.8, list: terms, only: policy depends rdepends showsrc }
    - { from: apt-cache.8, only: --names-only --full }
  options:
    --installed: List only the packages that are installed.
    --upgradable, --upgradeable: List only the packages that have a newer version.
    --manual-installed: List only the packages that were asked for, not those brought in as dependencies.
    -a, --all-versions: Show every available version of each package.
  terms:
    update: Download the latest lists of packages from the repositories. It installs nothing.
    install PACKAGE...: Install these packages and all that they depend on, or upgrade them if they are installed.
    reinstall PACKAGE...: Install these packages again, though they are there already.
    remove PACKAGE...: Remove these packages, but keep their configuration files.
    purge PACKAGE...: Remove these packages and their configuration files.
    list: List the packages whose names match a glob, or those that are installed or upgradable.
  summary: install, upgrade, remove and search for Debian packages
apt-cache.8:
  heads: ['-p, --pkg-cache FILE', '-s, --src-cache FILE']
  terms:
    policy [PACKAGE...]: Show which version of each package is installed, which would be chosen, and from where.
    madison PACKAGE...: List the available versions of each package, and the repository of each.
apt-mark.8:
  heads: ['-c, --config-file FILE', '-o, --option SETTING']
dpkg.1:
  heads: ['-l, --list', --configure, --triggers-only]
  options:
    -a, --pending: Act on every package that is waiting for this action, instead of on those that are named.
    -r, --remove PACKAGE: Remove an installed package, but keep its configuration files.
    -P, --purge PACKAGE: Remove a package and its configuration files.
    -B, --auto-deconfigure: Deconfigure the packages that depend on one that is being removed.
apt-get.8:
  heads: ['-a, --host-architecture ARCHITECTURE', '-P, --build-profiles PROFILES']
  options:
    -u, --show-upgraded: List the packages that are to be upgraded. This is the default.
    -t, --target-release, --default-release RELEASE: Prefer the packages of this release, such as bookworm-backports.
    --auto-remove, --autoremove: Also remove the packages that came as dependencies and are no longer needed.
  summary: install, upgrade and remove Debian packages, with their dependencies
  terms:
    update: Download the latest lists of packages from the repositories. It installs nothing.
    install PACKAGE...: Install these packages and all that they depend on, or upgrade them if they are installed.
    remove PACKAGE...: Remove these packages, but keep their configuration files.
    purge PACKAGE...: Remove these packages and their configuration files.
    dist-upgrade: Upgrade all packages, adding or removing others where their dependencies call for it.

# The page gives rpm's modes only as forms of use.
rpm.8:
  options:
    -q, --query: Ask about packages instead of changing them.
    -U, --upgrade: Install the package, and remove any older version of it.
    -F, --freshen: Upgrade the package, but only if an older version of it is installed.
    -e, --erase: Remove the package.
    -V, --verify: Compare a package's installed files with what the database says about them.
    -K, --checksig: Check the signatures and digests of a package file.
    --reinstall: Install the package again, though it is there already.
    --import: Add a public key to those that packages are checked against.
    --rebuilddb: Rebuild the database's indexes from the headers of the installed packages.
    --initdb: Create an empty database, unless there is one.
    --querytags: List the tags that a query format can use.
    --showrc: Print rpm's settings and macros.
    --restore: Put back the owners, permissions and capabilities of a package's files.
    --xml: Print the packages' headers as XML.
    --qf, --queryformat FORMAT: Print each package in this format, where tags such as %{NAME} stand for its details.
  under:
    INSTALL AND UPGRADE OPTIONS:
      options:
        -i, --install: Install the package.
    PACKAGE SELECTION OPTIONS:
      options:
        -p, --package: Ask about a package file instead of an installed package.
  summary: install, query, verify and remove single RPM packages

# The page gives each command a section of many forms, the first of which is seldom the usual one.
dnf.8:
  terms:
    install, in SPEC...: Install these packages and all that they depend on.
    remove, rm, erase SPEC...: Remove these packages and all that depend on them.
    upgrade, up, update [SPEC...]: Upgrade these packages, or all installed packages, to their latest versions.
    search, se KEYWORD...: Find packages by words in their names and summaries.
    info, if [SPEC...]: Show the description and details of packages.
    list, ls [SPEC...]: List packages, whether installed or available.
    provides, whatprovides, wp SPEC: Find the packages that hold a file or provide a capability.
    clean WHAT: Delete what has been cached from the repositories.
    group, groups, grp: List, describe, install or remove groups of packages.
    groupinstall GROUP...: Install the packages of these groups.
    grouplist: List the groups of packages.
    groupremove GROUP...: Remove the packages of these groups.
    history, hist: List past transactions, or describe, undo or redo one.
    module: List, enable, disable or install modules, which offer a choice of versions.
    mark: Change whether a package counts as asked for or as a dependency.
    localinstall FILE...: Install these package files. It is an old name for install.
    config-manager: Add, enable or disable repositories. It comes from the core plugins.
    download SPEC...: Download packages without installing them. It comes from the core plugins.
  summary: install, upgrade, remove and search for RPM packages from repositories
  under:
    repolist:
      options:
        --all: List all repositories, enabled or not.
        --enabled: List the enabled repositories. This is the default.
        --disabled: List the disabled repositories.

# Debian has no page for these.
yum.8:
  summary: install, upgrade and remove RPM packages from repositories; on current Red Hat systems it runs dnf
  synopsis: ['yum [options] command [package...]']
  options:
    -y, --assumeyes: Answer yes to every question.
    --assumeno: Answer no to every question.
    -q, --quiet: Print as little as possible.
    -v, --verbose: Print details for debugging.
    -c, --config FILE: Read this configuration file instead of /etc/yum.conf.
    -C, --cacheonly: Work from the cache alone, downloading nothing.
    -d, --debuglevel LEVEL: Set how much is printed, from 0 to 10.
    -e, --errorlevel LEVEL: Set how many errors are printed, from 0 to 10.
    -x, --exclude PACKAGE: Leave out the packages that match this name or glob.
    --enablerepo REPO: Use this repository for this run, though it is disabled.
    --disablerepo REPO: Do not use this repository for this run.
    --disableexcludes WHICH: Ignore the exclusions in the configuration, for all, main or one repository.
    --installroot DIRECTORY: Treat this directory as the root of the system.
    --releasever VERSION: Act as if the system were of this release.
    --nogpgcheck: Do not check the packages' signatures.
    --noplugins: Run without any plugin.
    --skip-broken: Leave out the packages whose dependencies cannot be met, and go on.
    --showduplicates: List every version of a package, not only the newest.
    --obsoletes: When updating, replace packages with those that make them obsolete.
    --downloadonly: Download the packages without installing them.
    --downloaddir DIRECTORY: With --downloadonly, put the packages here.
    --security: Consider only the updates that fix security problems.
    --setopt SETTING: Override one setting of the configuration, written name=value.
    --color WHEN: 'Colour the output: always, never or auto.'
    --version: Print yum's version.
    -h, --help: Print a short help.
  terms:
    install PACKAGE...: Install these packages and all that they depend on.
    reinstall PACKAGE...: Install these packages again, in the versions that are installed.
    localinstall FILE...: Install these package files, fetching their dependencies from the repositories.
    update [PACKAGE...]: Update these packages, or all installed packages, to their latest versions.
    upgrade [PACKAGE...]: Update packages, and replace those that have become obsolete.
    check-update: List the available updates without installing them. It exits with 100 if there are any.
    downgrade PACKAGE...: Go back to the previous version of these packages.
    distro-sync [PACKAGE...]: Upgrade or downgrade packages to match the repositories.
    remove, erase PACKAGE...: Remove these packages and all that depend on them.
    autoremove: Remove the packages that came in as dependencies and are no longer needed.
    search KEYWORD...: Find packages by words in their names and summaries.
    info [PACKAGE...]: Show the description and details of packages.
    list [PACKAGE...]: List packages; add installed, available or updates to narrow the list.
    provides, whatprovides FILE: Find the packages that hold a file or provide a capability.
    deplist PACKAGE...: List what these packages depend on, and which packages provide it.
    repolist: List the enabled repositories; add all to see the disabled ones too.
    repoinfo: Show the details of repositories.
    clean WHAT: Delete what has been cached, such as packages, metadata or all.
    makecache: Download the metadata of the enabled repositories now.
    history: List past transactions, or describe, undo or redo one.
    groups, group: List, describe, install or remove groups of packages.
    grouplist: List the groups of packages.
    groupinfo GROUP...: List the packages of these groups.
    groupinstall GROUP...: Install the packages of these groups.
    groupupdate GROUP...: Update the packages of these groups.
    groupremove GROUP...: Remove the packages of these groups.
    updateinfo: Show the advisories that updates come with.
    check: Look for problems in the database of installed packages.
    shell: Read yum commands interactively, to run them as one transaction.
    help: Print help on a command.
yumdownloader.1:
  summary: download RPM packages from yum's repositories without installing them
  synopsis: ['yumdownloader [options] package...']
  options:
    --destdir DIRECTORY: Put the packages here instead of in the current directory.
    --resolve: Download the dependencies that are not installed, too.
    --source: Download the source package instead of the binary one.
    --urls: Print the packages' addresses instead of downloading them.
chkconfig.8:
  summary: choose the runlevels in which a SysV service starts, on Red Hat systems
  synopsis: ['chkconfig [--level levels] name on|off|reset', 'chkconfig --list [name]', 'chkconfig --add name', 'chkconfig --del name']
  options:
    --list: Show for each runlevel whether the services start in it.
    --add: Put a service under chkconfig's control, in the runlevels that its init script names.
    --del: Take a service out of chkconfig's control, and remove its links from the runlevel directories.
    --level LEVELS: Act on these runlevels, written as digits in a row, such as 35.
    --type TYPE: Act only on services of this type, sysv or xinetd.
    --override: Apply the settings in /etc/chkconfig.d in place of the init script's own.
  terms:
    'on': Start the service at boot, in runlevels 2 to 5 unless --level says otherwise.
    'off': Do not start the service at boot, in runlevels 2 to 5 unless --level says otherwise.
    reset: Go back to the runlevels that the service's init script names.
    resetpriorities: Go back to the order of starting and stopping that the init script names.

# These are Ubuntu's own.
do-release-upgrade.8:
  summary: upgrade Ubuntu to its next release
  synopsis: ['do-release-upgrade [options]']
  options:
    -c, --check-dist-upgrade-only: Only say whether a new release is available.
    -d, --devel-release: Upgrade to the development release, or to one that is not offered yet.
ubuntu-drivers.8:
  summary: find and install the extra drivers that this machine's hardware needs on Ubuntu
  synopsis: ['ubuntu-drivers command [driver...]']
  terms:
    devices: List the devices that need a driver, and the packages that fit each.
    list: List the driver packages that fit this machine.
    install [DRIVER...]: Install these drivers, or the recommended ones.
    autoinstall: Install the recommended drivers. It is an old name for install.

# This is Alpine's own.
apk.8:
  summary: install, upgrade, remove and search for packages on Alpine Linux
  synopsis: ['apk [options] command [package...]']
  options:
    --no-cache: Fetch a fresh package list, and keep no cache afterwards.
    -U, --update-cache: Update the package list first.
  terms:
    add PACKAGE...: Install these packages and all that they depend on.
    del PACKAGE...: Remove these packages, and the dependencies that nothing else needs.
    update: Download the latest lists of packages from the repositories.
    upgrade: Upgrade the installed packages to their latest versions.
    search PATTERN...: Find packages by name.
    info [PACKAGE...]: List the installed packages, or describe these.

snap.8:
  under:
    refresh:
      options:
        --hold[=DURATION]: Put off automatic updates for this long, or for ever.
