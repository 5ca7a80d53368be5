- id: locale-failed
  says: |
    perl: warning: Setting locale failed.
    warning: setlocale: {variable}: cannot change locale ({locale})
    locale: Cannot set {variable} to default locale: No such file or directory
    perl: warning: Falling back to the standard locale ("C").
    locale.Error: unsupported locale setting
  means: Your settings name a language that is not generated on this machine. SSH often brings the setting from your own computer.
  causes: |
    Choose and generate that locale. :: sudo dpkg-reconfigure locales
    Or use one that is always there. :: export LC_ALL=C.UTF-8
  check: |
    locale; locale -a :: The first shows what is asked for, and the second what exists.
  asks: locale warnings on every command; language warnings after ssh login
  proof: |
    export LANG=fr_FR.UTF-8; unset LC_ALL
    $ perl -e 1
    @fix 2
    @retry

- id: cannot-open-display
  says: |
    cannot open display: {_}
    Error: Can't open display: {_}
    cannot connect to X server
    qt.qpa.xcb: could not connect to display
    no display name and no $DISPLAY environment variable
    Authorization required, but no authorization protocol specified
  means: A graphical program found no screen that it may use.
  causes: |
    You are connected by SSH. Forward the display. :: ssh -X {user}@{host}
    You ran it with `sudo` or `su`. Run it as yourself, and use `sudoedit` for system files.
    It runs from cron, a service or a container, which have no display.
  check: |
    echo "$DISPLAY" :: It is empty when there is no display.
  asks: cannot start a gui program over ssh; graphical app does not open as root

- id: vim-swap
  says: |
    E325: ATTENTION Found a swap file by the name "{file}"
    Swap file "{file}" already exists!
    Found a swap file by the name "{file}"
  means: The file is open in another Vim, or an earlier Vim ended without closing it.
  causes: |
    If it is open elsewhere, press `q` and go there.
    Otherwise press `r` to recover your edits, and save. Then delete the swap file. :: rm {file}
  check: |
    pgrep -a vim :: It lists the running Vims, also paused ones.
  asks: vim warns about a swp file every time; vim asks to recover a file; vim says that a swap file exists
  proof: |
    printf 'a\n' >n.txt; vim -es -u NONE -c 'set updatecount=1' -c 'normal x' -c preserve -c '!kill -9 $PPID' n.txt || true
    $ vim -es -V1 -u NONE --cmd 'set updatecount=1' -c 'edit n.txt' -c q
    @fix 2
    @retry

- id: vim-readonly
  says: |
    E45: 'readonly' option is set (add ! to override)
    E212: Can't open file for writing
    E505: "{file}" is read-only (add ! to override)
  means: Vim may not write this file.
  causes: |
    It belongs to root. Save your work elsewhere with `:w ~/copy`, leave with `:q!`, and next time open it so: :: sudoedit {file}
    It is yours, but write-protected. `:w!` saves it anyway, or: :: chmod u+w {file}
    Its directory does not exist. Create it with `:!mkdir -p %:h`.
  check: |
    ls -l {file} :: It shows the owner and the permissions.
  asks: cannot save in vim; forgot sudo before editing in vi
  proof: |
    chmod 444 README
    $ vim -es -V1 -u NONE -c wq -c 'q!' README
    @fix 2 file=README
    @retry

- id: vim-unsaved
  says: |
    E37: No write since last change (add ! to override)
    E162: No write since last change for buffer
  means: You have changes that are not saved, so Vim does not quit.
  causes: |
    Press Esc. Type `:wq` to save and quit, or `:q!` to throw the changes away. Then press Enter.
  check: |
    :w !diff % - :: Typed in Vim, it shows your changes.
  asks: vim will not let me quit; stuck in vim with changes

- id: vim-no-name
  says: |
    E32: No file name
  means: Vim was started without a file, so it does not know where to save.
  causes: |
    Type `:w notes.txt` with a name of your choice, or `:q!` to leave without saving. Next time, name the file at the start. :: vim {file}
  check: |
    :pwd :: Typed in Vim, it shows where the file will go.
  asks: vim cannot save a new file; wq does not work without a name

- id: vim-not-a-command
  says: |
    E492: Not an editor command: {text}
  means: Vim has no such command.
  causes: |
    Commands are in lower case, so `:Wq` is not `:wq`.
    It comes from a plug-in that is not installed, or you have the small `vim-tiny`. :: sudo apt install vim
  check: |
    vim --version | head -n 5 :: It says "Tiny" or "Huge".
  asks: vim does not know my command; vimrc gives errors

- id: nano-unwritable
  says: |
    Error writing {file}: Permission denied
    File '{file}' is unwritable
  means: You opened a file that you may not change.
  causes: |
    Save your work under another name in your home directory with Ctrl+O. Then open the file as root. :: sudoedit {file}
  check: |
    ls -l {file} :: It shows the owner and the permissions.
  asks: cannot save in nano; nano does not let me write a config file; nano says that the file is unwritable

- id: tmux-no-server
  says: |
    no server running on {socket}
    error connecting to {socket=*tmux*} (No such file or directory)
    can't find session: {name}
  means: There is no such tmux session for this user. Sessions do not survive a restart.
  causes: |
    Start one. Attach to it with `tmux attach`. :: tmux new -d -s work
    It was started by another user, perhaps with `sudo`.
  check: |
    pgrep -a tmux :: It lists the tmux processes of all users.
  asks: my tmux session is gone; cannot attach to tmux
  proof: |
    $ tmux ls
    @retry

- id: tmux-nested
  says: |
    sessions should be nested with care, unset $TMUX to force
  means: You are inside tmux already.
  causes: |
    Create the new session in the background, and change to it with Ctrl+B and then S. :: tmux new -d -s second
  check: |
    echo "$TMUX" :: It is set inside tmux.
  asks: cannot start tmux inside tmux; nested tmux warning
  proof: |
    tmux new -d 'tmux new 2>/tmp/said; sleep 5'; until [ -s /tmp/said ]; do sleep 0.1; done
    $ cat /tmp/said

- id: screen-no-resume
  says: |
    There is no screen to be resumed
  means: The session is still attached somewhere else, or there is none.
  causes: |
    Detach it there, and attach it here. :: screen -d -r
  check: |
    screen -ls :: It lists the sessions and their state.
  asks: cannot reattach my screen session; screen is stuck as attached

- id: gpg-no-public-key
  says: |
    gpg: Can't check signature: No public key
  means: You do not have the key that made this signature, so nothing was verified.
  causes: |
    Get the key from the project's own site, and import it. :: gpg --import {key}
  check: |
    gpg --list-keys :: It lists the keys that you have.
  asks: cannot verify a download's signature; gpg lacks the signer's key
  proof: |
    mkdir -m 700 /tmp/g; g='gpg -q --batch --homedir /tmp/g'; $g --passphrase '' --quick-generate-key a ed25519; $g -b README; $g --export >a.key
    $ gpg --verify README.sig README
    @fix key=a.key
    @retry

- id: gpg-no-data
  says: |
    gpg: no valid OpenPGP data found.
  means: What `gpg` received is not a key or a signature. Usually the download before the `|` failed.
  causes: |
    Save the download first, and look at any error. `-L` follows redirects. :: curl -fsSL {url} -o key.asc && gpg --import key.asc
  check: |
    curl -sSL {url} | head -n 3 :: A key starts with `-----BEGIN PGP`.
  asks: adding a repository key fails; curl piped to gpg does not work
  proof: |
    mkdir -m 700 /tmp/g; g='gpg -q --batch --homedir /tmp/g'; $g --passphrase '' --quick-generate-key a ed25519; $g --export -a >/tmp/a.asc
    $ curl -s file:///tmp/wrong.asc | gpg --import
    @fix url=file:///tmp/a.asc

- id: gpg-no-secret-key
  says: |
    gpg: decryption failed: No secret key
    gpg: signing failed: No secret key
    gpg: no default secret key: No secret key
  means: The private key that this needs is not in your keyring.
  causes: |
    Import it, from the machine or backup that has it. :: gpg --import {key}
    You ran `gpg` with `sudo`, which uses root's keyring.
  check: |
    gpg --list-secret-keys :: It lists your private keys.
  asks: cannot decrypt a file on my new computer; gpg does not have my key
  proof: |
    mkdir -m 700 /tmp/g; g='gpg -q --batch --homedir /tmp/g'; $g --passphrase '' --quick-generate-key a future-default; $g -e -r a README; $g --export-secret-keys >a.key
    $ gpg -d README.gpg
    @fix key=a.key
    @retry

- id: gpg-unsafe-home
  says: |
    gpg: WARNING: unsafe permissions on homedir '{dir}'
    gpg: WARNING: unsafe ownership on homedir '{dir}'
  rank: notice
  means: Other users could get at your keyring's directory.
  causes: |
    Make it private. :: chmod 700 {dir}
    "Ownership" means that you ran `gpg` with `sudo`.
  check: |
    ls -ld {dir} :: It must show `drwx------` and your name.
  asks: gpg warns about my gnupg folder; unsafe homedir
  proof: |
    mkdir -m 755 .gnupg
    $ gpg -k
    @retry

- id: gpg-keyserver
  says: |
    gpg: keyserver receive failed: {text}
  means: The key server could not be reached, or does not have the key.
  causes: |
    Try another server, over the HTTPS port. :: gpg --keyserver hkps://keyserver.ubuntu.com --recv-keys {keyid}
    Or download the key from the project's site, and use `gpg --import`.
  check: |
    getent hosts keyserver.ubuntu.com :: It tests DNS.
  asks: cannot fetch a gpg key; recv-keys fails

- id: alternatives-none
  says: |
    update-alternatives: error: no alternatives for {name}
  means: Nothing is registered under {name}, so there is nothing to choose from.
  causes: |
    Register each program first. :: sudo update-alternatives --install /usr/local/bin/{name} {name} {file} 1
  check: |
    update-alternatives --get-selections :: It lists the names that exist.
  asks: cannot switch python or java with update-alternatives; no alternatives to choose

- id: locate-no-database
  says: |
    locate: can not stat () `{file}': No such file or directory
    {file=*plocate.db}: No such file or directory
  means: |
    `locate` searches an index, which has not been built yet.
  causes: |
    Build it. :: sudo updatedb
  check: |
    ls -l /var/lib/*locate :: It shows when the index was made.
  asks: locate does not work after installing it; locate database is missing
