- id: apt-not-root
  says: |
    E: Could not open lock file {file} - open (13: Permission denied)
    E: Unable to acquire the dpkg frontend lock ({file}), are you root?
    dpkg: error: requested operation requires superuser privilege
    Permission denied :: apt, apt-get
  means: Only root may install, remove or update packages.
  causes: |
    Put `sudo` before the command. After `&&`, the second command needs its own. :: sudo {typed}
  check: |
    id -u :: 0 means that you are root.
  asks: apt asks whether I am root; not allowed to install packages
  proof: |
    @use apt
    package hello 1; sudo apt-get -qq update
    $ apt-get install hello

- id: apt-locked
  says: |
    E: Could not get lock {file}. It is held by process {pid}
    E: Could not get lock {file} - open (11: Resource temporarily unavailable)
    Waiting for cache lock: Could not get lock {file}
    Unable to acquire the dpkg frontend lock ({file}), is another process using it?
    Unable to lock the administration directory ({dir}), is another process using it?
    dpkg: error: dpkg frontend lock was locked by another process with pid {pid}
    Could not get lock
  means: Another package manager is running, and only one can work at a time. Do not delete the lock file.
  causes: |
    Automatic updates often run just after start-up. Wait a few minutes, or let apt wait for you. :: sudo apt-get -o DPkg::Lock::Timeout=600 install {package}
    A software centre or another terminal has it open. Close that.
    If the process has hung for a long time, restart the machine, and then run `sudo dpkg --configure -a`.
  check: |
    pgrep -a 'apt|dpkg|unattended|packagekit' :: It shows who is at work.
  asks: apt is locked by another process; cannot install because unattended upgrades are running; apt says something else is using it; apt is stuck waiting for a lock
  proof: |
    @use apt
    mkdir -p /tmp/slow/DEBIAN; printf '#!/bin/sh\ntouch /tmp/busy; until [ -e /tmp/go ]; do sleep 0.1; done\n' >/tmp/slow/DEBIAN/postinst; chmod 755 /tmp/slow/DEBIAN/postinst
    package slow 1; package hello 1; sudo apt-get -qq update; sudo dpkg -i /tmp/repo/slow_1.deb >/dev/null & until [ -e /tmp/busy ]; do sleep 0.1; done
    $ sudo apt-get install hello; touch /tmp/go
    @fix package=hello

- id: apt-unable-to-locate
  says: |
    E: Unable to locate package {package}
    E: Couldn't find any package by glob '{package}'
    E: Couldn't find package {package}
  means: Apt's lists have no package named {package}.
  causes: |
    The lists are old or empty, as on a new system or in a container. :: sudo apt update && sudo apt install {package}
    It has another name. Names are in lower case. :: apt search {package}
    It is in a repository that you have not added, such as Ubuntu's `universe`, or is not made for your release.
  check: |
    apt-cache policy :: It lists the repositories that apt knows.
  asks: apt cannot find the package I want; package does not exist on ubuntu; apt cannot find the package that I am trying to install; apt says that a package does not exist
  proof: |
    @use apt
    package hello 1
    $ sudo apt-get install hello

- id: apt-deb-needs-path
  says: |
    E: Unable to locate package {file=*.deb}
    E: Unsupported file {file} given on commandline
  means: Apt installs a downloaded file only if you give a path to it, and the file is there.
  causes: |
    Go to its directory, and put `./` before the name. :: sudo apt install ./{file}
  check: |
    ls -l {file} :: It shows whether the file is here.
  asks: cannot install a downloaded deb with apt; apt does not see my deb file
  proof: |
    @use apt
    package hello 1; cd /tmp/repo
    $ sudo apt-get install hello_1.deb

- id: apt-no-candidate
  says: |
    E: Package '{package}' has no installation candidate
    Package {package} is not available, but is referred to by another package
    no installation candidate
  means: Apt knows the name {package}, but none of your repositories offers it.
  causes: |
    The lists are old. :: sudo apt update && sudo apt install {package}
    It was renamed or dropped in your release. The lines above often name what replaces it.
    It is in a part that is not turned on, such as `universe` or `non-free`.
  check: |
    apt-cache policy {package} :: "Candidate: (none)" means that no repository has it.
  asks: package is obsolete or only available from another source; no candidate to install
  proof: |
    @use apt
    package app 1 'Suggests: hello'; sudo apt-get -qq update; package hello 1; touch -d '+1 min' /tmp/repo/Packages
    $ sudo apt-get install hello

- id: dpkg-interrupted
  says: |
    E: dpkg was interrupted, you must manually run 'sudo dpkg --configure -a' to correct the problem.
    dpkg was interrupted
  means: An earlier installation was cut off, and left packages unpacked but not set up.
  causes: |
    Let dpkg finish the interrupted work. :: sudo dpkg --configure -a
    If that reports missing dependencies: :: sudo apt --fix-broken install
  check: |
    dpkg --audit :: It lists the half-installed packages.
  asks: closed the terminal during an upgrade and apt is stuck; power went off while installing
  proof: |
    @use apt
    mkdir -p /tmp/hello/DEBIAN; printf '#!/bin/sh\n[ -e /tmp/once ] || { touch /tmp/once; kill -9 $PPID; }\n' >/tmp/hello/DEBIAN/postinst; chmod 755 /tmp/hello/DEBIAN/postinst
    package hello 1; sudo dpkg -i /tmp/repo/hello_1.deb || true
    $ sudo apt-get install hello
    @retry

- id: dpkg-returned-error
  says: |
    E: Sub-process /usr/bin/dpkg returned an error code (1)
    Sub-process dpkg returned an error code
    Errors were encountered while processing: {package}
  rank: follow-on
  means: |
    A package failed to install. This line only sums up. The reason is further up, near the first "dpkg: error".
  causes: |
    Finish what is half done. This also shows the real error again. :: sudo dpkg --configure -a && sudo apt --fix-broken install
    One package's own script keeps failing. Mend what it complains about, or remove that package. :: sudo apt remove {package}
    The disk, or `/boot`, is full.
  check: |
    dpkg --audit; df -h / /boot :: They show the broken packages, and the free space.
  asks: every apt command ends with a dpkg error; package installation keeps failing
  proof: |
    @use apt
    mkdir -p /tmp/hello/DEBIAN; printf '#!/bin/sh\nexit 1\n' >/tmp/hello/DEBIAN/postinst; chmod 755 /tmp/hello/DEBIAN/postinst; package hello 1; sudo apt-get -qq update
    $ sudo apt-get install hello 2>&1 | tail -n 3
    @fix 2 package=hello
    sudo apt-get upgrade

- id: dpkg-script-failed
  says: |
    installed {package} package post-installation script subprocess returned error exit status {number}
    subprocess installed post-installation script returned error exit status {number}
    installed {package} package pre-removal script subprocess returned error exit status {number}
  means: The package's own set-up script failed, so it is only half installed. The lines just above give the reason.
  causes: |
    Often its service could not start, because of a taken port or a faulty configuration. Mend that, and then finish. :: sudo dpkg --configure -a
    If you do not need the package, remove it. :: sudo apt remove {package}
  check: |
    sudo journalctl -e :: It shows why a service did not start.
  asks: package is stuck half configured; postinst script fails
  proof: |
    @use apt
    mkdir -p /tmp/hello/DEBIAN; printf '#!/bin/sh\nexit 1\n' >/tmp/hello/DEBIAN/postinst; chmod 755 /tmp/hello/DEBIAN/postinst; package hello 1
    $ sudo dpkg -i /tmp/repo/hello_1.deb
    @fix 2
    sudo dpkg --configure -a

- id: dpkg-dependency-problems
  says: |
    dpkg: dependency problems prevent configuration of {package}
    dependency problems - leaving unconfigured
    E: Unmet dependencies. Try 'apt --fix-broken install' with no packages (or specify a solution)
    You might want to run 'apt --fix-broken install' to correct these
    You might want to run 'apt-get -f install' to correct these
  means: A package is unpacked, but needs others that are missing. `dpkg -i` does not fetch them.
  causes: |
    Let apt fetch them. Read its plan first, in case it wants to remove things. :: sudo apt --fix-broken install
    Next time, install a file with `sudo apt install ./name.deb`, which does both.
  check: |
    sudo apt-get check :: It lists what is missing.
  asks: installed a deb and it has missing dependencies; apt tells me to fix broken packages
  proof: |
    @use apt
    package lib 1; package app 1 'Depends: lib'; sudo apt-get -qq update
    $ sudo dpkg -i /tmp/repo/app_1.deb
    sudo dpkg -s app | grep 'ok installed'

- id: apt-held-broken
  says: |
    E: Unable to correct problems, you have held broken packages.
    The following packages have unmet dependencies:
    Depends: {_} but it is not going to be installed
    Depends: {_} but it is not installable
    unmet dependencies
    held broken packages
  means: The package needs a version of another one that apt cannot get, or that conflicts with what you have.
  causes: |
    The lists are old. Refresh them, and try again. :: sudo apt update && sudo apt install {package}
    A PPA or a `.deb` is made for another release. Remove it, or get the one for yours.
    A package is on hold. `apt-mark showhold` lists those.
  check: |
    apt-cache policy {package} :: Run it for the dependency named. It shows each version and where it comes from.
  asks: apt says I requested an impossible situation; dependency conflict when installing
  proof: |
    @use apt
    package app 1 'Depends: lib'; sudo apt-get -qq update; package lib 1; touch -d '+1 min' /tmp/repo/Packages
    $ sudo apt-get install app
    @fix package=app

- id: dpkg-overwrite
  says: |
    trying to overwrite '{file}', which is also in package {package}
  means: Two packages contain the same file, and {package} has it already. They often come from different repositories.
  causes: |
    Remove the old one, and let apt finish. :: sudo dpkg -r {package} && sudo apt --fix-broken install
    If other packages need it, `sudo dpkg -i --force-overwrite` on the new `.deb` replaces the file, at some risk.
  check: |
    dpkg -S {file} :: It names the file's owner.
  asks: two packages conflict over a file; upgrade fails on a file from another package
  proof: |
    @use apt
    for p in old new; do mkdir /tmp/$p; touch /tmp/$p/tool; package $p 1; done; sudo dpkg -i /tmp/repo/old_1.deb
    $ sudo dpkg -i /tmp/repo/new_1.deb
    @retry

- id: apt-no-pubkey
  says: |
    The following signatures couldn't be verified because the public key is not available: NO_PUBKEY {keyid}
    NO_PUBKEY {keyid}
    Missing key {keyid}, which is needed to verify signature
  means: Apt lacks the key that this repository is signed with, so it will not use the repository.
  causes: |
    Download the key from the vendor's own site, and install it. If the source has `signed-by=`, save it at that path instead. :: sudo gpg --dearmor -o /etc/apt/trusted.gpg.d/vendor.gpg KEY_FILE
    If you no longer need the repository, delete its file in `/etc/apt/sources.list.d`.
  check: |
    grep -ri signed-by /etc/apt/sources.list* :: It shows which key file each source expects.
  asks: apt update complains about a gpg key; repository signature cannot be verified; apt update throws a key error; GPG error when updating
  proof: |
    @use apt apt-signed
    cp key.asc KEY_FILE
    $ sudo apt-get update
    @retry

- id: apt-expired-key
  says: |
    The following signatures were invalid: EXPKEYSIG {keyid}
    The following signatures were invalid: KEYEXPIRED
  means: Your copy of the repository's signing key has expired.
  causes: |
    Download the current key from the vendor's site, and put it in place of the old file. :: sudo gpg --yes --dearmor -o {key} KEY_FILE
    Your clock is wrong.
  check: |
    grep -ri signed-by /etc/apt/sources.list*; date :: They show where the key is kept, and the time.
  asks: repository key has run out; apt signature is no longer valid
  proof: |
    @use apt
    package hello 1; release; old='gpg -q --batch --faked-system-time 20200101T000000!'; $old --passphrase '' --quick-generate-key repo ed25519 sign 1y
    $old --clearsign -o /tmp/repo/InRelease /tmp/repo/Release; gpg --export | sudo tee /etc/apt/trusted.gpg.d/repo.gpg >/dev/null; sudo sed -i 's/ .trusted=yes.//' /etc/apt/sources.list
    gpg -q --batch --quick-set-expire "$(gpg -k --with-colons | awk -F: '/^fpr/ { print $10 }')" never; gpg --export --armor >KEY_FILE
    $ sudo apt-get update
    @fix key=/etc/apt/trusted.gpg.d/repo.gpg
    @retry

- id: apt-not-signed
  says: |
    E: The repository '{_}' is not signed.
    Updating from such a repository can't be done securely, and is therefore disabled by default
  rank: follow-on
  means: Apt could not check who made this repository, so it ignores it. A line above usually gives the reason.
  causes: |
    Its key is missing. Download it from the vendor's site, and install it. :: sudo gpg --dearmor -o /etc/apt/trusted.gpg.d/vendor.gpg KEY_FILE
    A proxy, a Wi-Fi login page or a full disk spoiled the download.
  check: |
    sudo apt update 2>&1 | grep -E '^(W|E|Err)' :: It shows the first complaint.
  asks: apt refuses an unsigned repository; repository is disabled for security
  proof: |
    @use apt apt-signed
    cp key.asc KEY_FILE
    $ sudo apt-get update 2>&1 | tail -n 1
    @retry

- id: apt-key-deprecated
  says: |
    Key is stored in legacy trusted.gpg keyring ({file}), see the DEPRECATION section in apt-key(8) for details
    Warning: apt-key is deprecated. Manage keyring files in trusted.gpg.d instead
  rank: notice
  means: This is only a warning, and updates still work. Keys should now have a file each, not be added with `apt-key`.
  causes: |
    Save the vendor's key in its own file, and name it in the source with `signed-by=`. :: sudo gpg --dearmor -o /etc/apt/keyrings/vendor.gpg KEY_FILE
  check: |
    apt-key list :: The keys under `/etc/apt/trusted.gpg` are the old ones.
  asks: apt warns about a legacy keyring; what to use instead of apt-key
  proof: |
    @use apt apt-signed
    cp key.asc KEY_FILE
    $ sudo apt-key add KEY_FILE

- id: apt-no-release-file
  says: |
    E: The repository '{_}' does not have a Release file.
    E: The repository '{_}' no longer has a Release file.
  means: The repository has nothing for your release.
  causes: |
    A PPA or vendor does not support your release. Delete its file, and update again. :: sudo rm /etc/apt/sources.list.d/{name}.list && sudo apt update
    Your release has reached its end of life. Upgrade it. Its packages have moved to `old-releases.ubuntu.com` or `archive.debian.org`.
    On Mint or Kali, the source must name the Ubuntu or Debian release that yours is based on.
  check: |
    grep -rv '^#' /etc/apt/sources.list* :: It shows which file names the repository.
  asks: apt update fails on a ppa; cannot update an old ubuntu
  proof: |
    @use apt web
    package hello 1; listen 8080 '404 Not Found'; echo 'deb http://127.0.0.1:8080/ old main' | sudo tee /etc/apt/sources.list.d/ppa.list
    $ sudo apt-get update
    @fix name=ppa

- id: apt-404
  says: |
    Failed to fetch {url} 404 Not Found
    E: Unable to fetch some archives, maybe run apt-get update or try with --fix-missing?
    404 Not Found :: apt, apt-get
  means: The file that apt asked for is no longer on the server.
  causes: |
    Your lists are old, and a newer version has replaced it. Refresh them, and try again. :: sudo apt update
    If the update fails too, your release has reached its end of life. Its packages have moved to `old-releases.ubuntu.com` or `archive.debian.org`.
    A PPA has nothing for your release. Remove it.
  check: |
    cat /etc/os-release :: It shows your release.
  asks: apt downloads fail with not found; cannot fetch packages; apt update gives 404s; apt fails to fetch with not found
  proof: |
    @use apt
    package hello 1; sudo apt-get -qq update; rm /tmp/repo/*; package hello 2; touch -d '+1 min' /tmp/repo/Packages
    $ sudo apt-get install hello 2>&1 | tail -n 1
    sudo apt-get install hello

- id: apt-index-failed
  says: |
    Some index files failed to download. They have been ignored, or old ones used instead.
    W: Failed to fetch {url}
    Err:{number} {_} 404 Not Found [IP:
  rank: follow-on
  means: At least one repository could not be read. The others were updated.
  causes: |
    Read the lines that start with `Err:`. They name the repository and the reason. If you no longer need it, delete its file. :: sudo rm /etc/apt/sources.list.d/{name}.list
    If all fail, the network or DNS is down.
  check: |
    sudo apt update 2>&1 | grep -A 1 '^Err' :: It shows only the failures.
  asks: apt update partly fails; some lists are not downloaded
  proof: |
    @use apt
    package hello 1; echo 'deb http://127.0.0.1:9/ old main' | sudo tee /etc/apt/sources.list.d/old.list
    $ sudo apt-get update 2>&1 | tail -n 1
    @fix name=old
    @retry

- id: apt-hash-mismatch
  says: |
    Hash Sum mismatch
    File has unexpected size ({_}). Mirror sync in progress?
  means: What was downloaded differs from what the repository's index promises.
  causes: |
    The mirror is being updated. Wait a while, and fetch the lists afresh. :: sudo apt clean && sudo apt update
    A proxy or cache alters the files. Try another network or mirror.
  check: |
    apt-config dump | grep -i proxy :: It shows whether apt uses a proxy.
  asks: apt checksum does not match; corrupted package download
  proof: |
    @use apt
    package hello 1; sudo apt-get -qq update; rm /tmp/repo/*; echo x >/tmp/hello/x; package hello 1; touch -d '+1 min' /tmp/repo/Packages
    $ sudo apt-get install hello
    @retry

- id: apt-release-time
  says: |
    Release file for {url} is not valid yet (invalid for another {_})
    Release file for {url} is expired (invalid since {_})
  means: The repository's date does not fit your clock.
  causes: |
    Your clock is wrong, as is common in virtual machines and WSL. :: sudo timedatectl set-ntp true
    If the clock is right, the mirror is out of date. For an archived release, that is expected. :: sudo apt-get -o Acquire::Check-Valid-Until=false update
  check: |
    date -u :: Compare it with the real time in UTC.
  asks: apt says the release is from the future; updates will not be applied because of the date
  proof: |
    @use apt
    package hello 1; release "Valid-Until: $(date -Ru -d '-5 min')"
    $ sudo apt-get update
    @fix 2

- id: apt-release-changed
  says: |
    Repository '{_}' changed its '{name}' value from '{_}' to
    This must be accepted explicitly before updates for this repository can be applied
  means: The repository describes itself differently now, as when "stable" becomes "oldstable". Apt wants you to agree.
  causes: |
    If you expected the change, accept it. :: sudo apt-get update --allow-releaseinfo-change
  check: |
    grep -rv '^#' /etc/apt/sources.list* :: A source that says `stable` follows each new release. A code name does not.
  asks: apt update says the suite changed; repository changed its label
  proof: |
    @use apt
    package hello 1; release 'Origin: one'; sudo apt-get -qq update; release 'Origin: two' "Label: x"; touch -d '+1 min' /tmp/repo/Release
    $ sudo apt-get update
    @retry

- id: apt-malformed-source
  says: |
    E: Malformed entry {line} in list file {file} ({_})
    E: Type '{_}' is not known on line {line} in source list {file}
    E: Malformed line {line} in source list {file}
    E: The list of sources could not be read
  means: Line {line} of {file} is not a valid source, and apt stops there.
  causes: |
    Turn the line into a comment. Then add the repository again, in the form `deb URL RELEASE COMPONENT`. :: sudo sed -i {line}'s/^/# /' {file}
  check: |
    cat -n {file} :: It shows the lines with their numbers.
  asks: apt is broken after adding a repository; error in sources list
  proof: |
    @use apt
    package hello 1; echo 'deb http://127.0.0.1/' | sudo tee /etc/apt/sources.list.d/app.list
    $ sudo apt-get update
    @retry

- id: apt-duplicate-source
  says: |
    W: Target {_} is configured multiple times in {_}
    W: Duplicate sources.list entry
  rank: notice
  means: The same repository is listed twice. This is harmless.
  causes: |
    The message names both files and lines. Turn one of the two into a comment. :: sudo sed -i {line}'s/^/# /' {file}
  check: |
    grep -rn '^deb' /etc/apt/sources.list* :: It lists all sources with their line numbers.
  asks: apt update prints many warnings about duplicates; repository added twice
  proof: |
    @use apt
    package hello 1; sudo sed -i p /etc/apt/sources.list
    $ sudo apt-get update
    @fix line=2 file=/etc/apt/sources.list
    @retry

- id: apt-signed-by-conflict
  says: |
    E: Conflicting values set for option Signed-By regarding source {url}
  means: One repository is listed twice, with different keys.
  causes: |
    Keep one of the two files, and delete the other. :: sudo rm /etc/apt/sources.list.d/{name}.list
  check: |
    grep -rl {url} /etc/apt/sources.list* :: It names the files.
  asks: apt breaks after adding the vscode or docker repository twice; signed-by conflict
  proof: |
    @use apt
    package hello 1; for n in a b; do echo "deb [signed-by=/etc/$n.gpg] file:/tmp/other ./" | sudo tee /etc/apt/sources.list.d/$n.list; done
    $ sudo apt-get check
    @fix name=b
    @retry

- id: apt-cdrom
  says: |
    The repository 'cdrom://{_}' does not have a Release file
    Media change: please insert the disc labeled
    Please use apt-cdrom to make this CD-ROM recognized by APT
  means: The installation disc is still listed as a source of packages.
  causes: |
    Turn that line into a comment, and make sure that a network mirror is listed. :: sudo sed -i '/cdrom:/s/^/# /' /etc/apt/sources.list && sudo apt update
  check: |
    grep -v '^#' /etc/apt/sources.list :: It shows the active sources.
  asks: apt asks for a cd; debian wants the install dvd
  proof: |
    @use apt
    package hello 1; echo 'deb cdrom:[Debian]/ bookworm main' | sudo tee -a /etc/apt/sources.list >/dev/null
    $ sudo apt-get update

- id: apt-kept-back
  says: |
    The following packages have been kept back: {package}
    The following upgrades have been deferred due to phasing
    packages kept back
  means: These upgrades were left out. Nothing is broken.
  causes: |
    They need packages to be added or removed, which a plain upgrade avoids. Read the plan before you agree. :: sudo apt full-upgrade
    Ubuntu releases some updates in phases. They arrive by themselves within days.
    They are on hold.
  check: |
    apt-mark showhold; apt-cache policy {package} :: They show holds, and "phased" beside a version.
  asks: some packages will not upgrade; apt upgrade holds packages back
  proof: |
    @use apt
    package app 1; sudo dpkg -i /tmp/repo/app_1.deb; package lib 1; package app 2 'Depends: lib'; sudo apt-get -qq update
    $ sudo apt-get upgrade
    @retry

- id: apt-version-not-found
  says: |
    E: Version '{version}' for '{package}' was not found
    Package {package} is not available, but is referred to by another package. {_} Version '{version}' for
  means: Your repositories do not have that version. They usually keep only the newest, and the whole version string must match.
  causes: |
    List the versions, and copy one exactly. :: apt-cache madison {package}
  check: |
    apt-cache policy {package} :: It shows the installed and the available versions.
  asks: cannot install a specific version with apt; pinned version is gone
  proof: |
    @use apt
    package hello 1.2-3; sudo apt-get -qq update
    $ sudo apt-get install hello=1.2
    sudo apt-get install hello=1.2-3

- id: apt-invalid-operation
  says: |
    E: Invalid operation {name}
  means: Apt has no action called {name}.
  causes: |
    The action comes first, such as `install`, `remove` or `update`. There is no `uninstall`. :: sudo apt install {package}
    `search` and `show` belong to `apt`, not `apt-get`. In a script, Windows line endings spoil the word.
  check: |
    apt --help :: It lists the actions.
  asks: apt uninstall does not work; apt does not know my command
  proof: |
    @use apt
    package hello 1; sudo apt-get -qq update
    $ sudo apt-get hello
    @fix package=hello

- id: apt-update-arguments
  says: |
    E: The update command takes no arguments
  means: |
    `apt update` only refreshes the lists. It does not upgrade a package.
  causes: |
    To upgrade one package: :: sudo apt update && sudo apt install --only-upgrade {package}
  check: |
    apt list --upgradable :: It lists what has a newer version.
  asks: cannot update a single package; apt update with a package name
  proof: |
    @use apt
    package hello 1
    $ sudo apt-get update hello
    @fix package=hello

- id: apt-unstable-cli
  says: |
    WARNING: apt does not have a stable CLI interface. Use with caution in scripts.
  rank: notice
  means: This is only a notice, printed when the output of `apt` goes to a pipe or a file.
  causes: |
    In scripts, use `apt-get`, `apt-cache` or `dpkg-query`. :: dpkg-query -W | grep {package}
  check: |
    man apt :: See the part on use in scripts.
  asks: warning when piping apt into grep; apt warns in my dockerfile
  proof: |
    $ apt list --installed bash | grep bash
    @fix package=bash

- id: apt-unsandboxed
  says: |
    Download is performed unsandboxed as root as file '{file}' couldn't be accessed by user '_apt'
  rank: notice
  means: This is harmless. Apt's helper user cannot read your home directory, so root read the file. The package was installed.
  causes: |
    To avoid the notice, move the file to `/tmp` first. :: cp {file} /tmp/package.deb && sudo apt install /tmp/package.deb
  check: |
    dpkg -l {package} :: `ii` at the start means installed.
  asks: permission notice at the end of installing a deb; did my deb install despite the _apt message

- id: apt-needs-reinstall
  says: |
    E: The package {package} needs to be reinstalled, but I can't find an archive for it.
    package is in a very bad inconsistent state; you should reinstall it
  means: The package was left half installed, and apt does nothing else until that is settled.
  causes: |
    Install its `.deb` file again, or force its removal. :: sudo dpkg --remove --force-remove-reinstreq {package}
  check: |
    dpkg --audit :: It lists the broken packages.
  asks: a broken package blocks apt; cannot remove a half installed package
  proof: |
    @use apt
    package hello 1; sudo dpkg -i /tmp/repo/hello_1.deb; sudo sed -i 's/ok installed/reinstreq half-installed/' /tmp/apt/dpkg/status
    $ sudo apt-get upgrade
    @retry

- id: apt-lists-damaged
  says: |
    E: Problem with MergeList {file}
    E: Encountered a section with no Package: header
    E: The package lists or status file could not be parsed or opened
  means: A downloaded package list is damaged, often by a Wi-Fi login page or a full disk.
  causes: |
    Delete the lists, which are only copies, and fetch them again. :: sudo rm -rf /var/lib/apt/lists/* && sudo apt update
  check: |
    df -h /var :: It shows whether the disk is full.
  asks: apt cannot read its package lists; package cache is corrupted

- id: apt-no-space
  says: |
    E: You don't have enough free space in {dir}
  means: There is no room for the packages that apt must download.
  causes: |
    Clear apt's downloads, and remove packages that are no longer needed. :: sudo apt clean && sudo apt autoremove
    Find what else fills the disk. :: sudo du -xh / | sort -h | tail -n 20
  check: |
    df -h {dir} :: It shows the free space.
  asks: not enough room to upgrade; apt archives directory is full

- id: apt-architecture-skipped
  says: |
    N: Skipping acquire of configured file '{file}' as repository '{_}' doesn't support architecture '{name}'
  rank: notice
  means: This is harmless. The repository has no packages for {name}, which your system also asks for.
  causes: |
    Add `[arch=amd64]` after `deb` in that repository's line. :: sudo sed -i 's/^deb \[/deb [arch=amd64 /' {file}
  check: |
    dpkg --print-foreign-architectures :: It lists the extra architectures.
  asks: apt update mentions i386 for chrome; repository does not support my architecture

- id: dpkg-wrong-architecture
  says: |
    package architecture ({name}) does not match system ({type})
  means: The `.deb` is built for {name}, and this system is {type}.
  causes: |
    Download the file for your architecture. `amd64` is for Intel and AMD, and `arm64` for ARM.
    A 64-bit PC can also run `i386` packages, once you allow it. :: sudo dpkg --add-architecture {name}
  check: |
    dpkg --print-architecture :: It prints yours.
  asks: deb is for the wrong architecture; cannot install amd64 package on a raspberry pi; the downloaded package says wrong architecture
  proof: |
    @use apt
    ARCH=i386 package hello 1
    $ sudo dpkg -i /tmp/repo/hello_1.deb
    @fix 2
    @retry

- id: dpkg-not-deb
  says: |
    dpkg-deb: error: '{file}' is not a Debian format archive
    E: Invalid archive signature
  means: The file is not a real `.deb` package.
  causes: |
    The download saved a web page, or was cut off. Fetch it again, following redirects. :: curl -fLO {url}
  check: |
    file {file} :: It must say "Debian binary package".
  asks: downloaded deb is corrupt; dpkg rejects my file
  proof: |
    @use apt
    package hello 1; seq 99 >hello_1.deb
    $ sudo dpkg -i hello_1.deb
    @fix url=file:///tmp/repo/hello_1.deb
    @retry

- id: dpkg-cannot-access
  says: |
    dpkg: error: cannot access archive '{file}': No such file or directory
  means: |
    `dpkg -i` needs the path of a `.deb` file, and there is none at {file}.
  causes: |
    Go to the directory where it was saved, often `~/Downloads`. :: cd {dir} && sudo dpkg -i {file}
    To install by name, use `sudo apt install`.
  check: |
    ls *.deb :: It lists the packages in this directory.
  asks: dpkg does not find my download; dpkg -i with a package name
  proof: |
    @use apt
    package hello 1
    $ sudo dpkg -i hello_1.deb
    @fix dir=/tmp/repo

- id: dpkg-not-installed
  says: |
    dpkg-query: package '{package}' is not installed
    dpkg-query: no packages found matching {package}
    Package '{package}' is not installed, so not removed
  means: No installed package has exactly the name {package}.
  causes: |
    Its name differs from the program's. Search the installed ones. :: dpkg -l | grep -i {package}
    It came from Snap, Flatpak or pip, and must be handled there.
  check: |
    type -a {command} :: The path shows where a program came from, such as `/snap/bin`.
  asks: apt says the program is not installed but it runs; cannot uninstall a program
  proof: |
    $ dpkg -L openssh
    dpkg -L openssh-client >/dev/null

- id: dpkg-remove-dependency
  says: |
    dpkg: dependency problems prevent removal of {package}
  means: Other installed packages need {package}.
  causes: |
    Let apt remove it along with them. Read its list before you agree. :: sudo apt remove {package}
  check: |
    apt-cache rdepends --installed {package} :: It lists what needs it.
  asks: dpkg will not remove a package; other packages depend on it
  proof: |
    @use apt
    package lib 1; package app 1 'Depends: lib'; sudo dpkg -i /tmp/repo/*.deb
    $ sudo dpkg -r lib

- id: apt-no-deb-src
  says: |
    E: You must put some 'deb-src' URIs in your sources.list
  means: Source packages and build dependencies need `deb-src` sources, and none is turned on.
  causes: |
    Turn them on. In a `.sources` file, write `Types: deb deb-src` instead. :: sudo sed -i 's/^# *deb-src/deb-src/' /etc/apt/sources.list && sudo apt update
  check: |
    grep -r deb-src /etc/apt/sources.list* :: Lines that start with `#` are off.
  asks: apt build-dep does not work; cannot download package source
  proof: |
    @use apt
    package hello 1; printf 'Package: hello\nBinary: hello\nVersion: 1\n' >/tmp/repo/Sources; echo '# deb-src [trusted=yes] file:/tmp/repo ./' | sudo tee -a /etc/apt/sources.list
    $ apt-cache showsrc hello
    @retry

- id: debconf-frontend
  says: |
    debconf: unable to initialize frontend: {name}
    debconf: delaying package configuration, since apt-utils is not installed
  rank: notice
  means: This is harmless. The installer has no terminal for its questions, as in a container build.
  causes: |
    Tell it not to ask. :: sudo DEBIAN_FRONTEND=noninteractive apt-get install -y {package}
  check: |
    dpkg -l {package} :: `ii` at the start means installed.
  asks: debconf warnings in docker build; apt asks questions in a script

- id: add-apt-repository-missing
  says: |
    {command=add-apt-repository|apt-add-repository}: command not found
    sudo: {command=add-apt-repository|apt-add-repository}: command not found
  means: The tool for adding PPAs is not installed.
  causes: |
    Install it. PPAs are made for Ubuntu, and can break Debian. :: sudo apt install software-properties-common
  check: |
    cat /etc/os-release :: It shows which system you have.
  asks: cannot add a ppa; the command to add a repository is missing
