- id: command-not-found
  says: |
    {command}: command not found
    zsh: command not found: {command}
    Command '{command}' not found, but can be installed with
    Command '{command}' not found, did you mean
    No command '{command}' found, did you mean
    The program '{command}' is currently not installed
    fish: Unknown command: {command}
    sh: {line}: {command}: not found
    command not found :: typed {command}, type {command}, typing {command}, {command} says, {command} gives
  lookup: command
  means: The shell looked for {command} in every directory of your `PATH` and did not find it.
  causes: |
    The name is misspelt. Check the spelling, including capital letters.
    The program is not installed. Look for its package. :: apt search {command}
    It is your own script, or it is installed outside your `PATH`. Call it by its path, or add its directory. :: export PATH="$PATH":{dir}
  check: |
    whereis {command}; echo "$PATH" :: A path after the name means that it is installed. That directory must be in `PATH`.
  asks: my terminal does not recognise a command; installed a program but the shell cannot find it; command is not found after installing
  proof: |
    mkdir tools; cp scripts/greet.sh tools/greeter
    $ greeter
    @fix 3 dir=/home/learner/tools
    @retry

- id: script-needs-dot-slash
  says: |
    {script=*.sh|*.py|*.run|*.pl|*.bin|a.out|*.AppImage}: command not found
    command not found: {script=*.sh|*.py|*.run|a.out}
  means: The shell looks for commands only in the directories of `PATH`, and the current directory is not one of them.
  causes: |
    Put `./` before the name. The file must also be executable. :: chmod +x {script} && ./{script}
    The file is in another directory. Change to it first, or give the whole path.
  check: |
    ls -l {script} :: It must be listed, with an `x` among its permissions.
  asks: my script is right there but the shell does not find it; cannot run a script by its name
  proof: |
    cd scripts
    $ countdown.sh

- id: assignment-with-spaces
  says: |
    {variable}: command not found
    command not found: {variable}
  typed: |
    {variable} = {value}
    {variable} ={value}
  means: There must be no spaces around `=` in an assignment. With a space, the shell takes {variable} for a command.
  causes: |
    Remove the spaces. :: {variable}={value}
  check: |
    declare -p {variable} :: It prints the variable once it is set.
  asks: setting a variable says that the command does not exist; variable assignment does not work in bash
  proof: |
    $ name = "Sam"
    [ "$name" = Sam ]

- id: assignment-space-after
  says: |
    {command}: command not found
  typed: |
    {variable}= {command}
  means: With a space after `=`, the shell sets {variable} to nothing and runs {command} as a command.
  causes: |
    Remove the space. :: {variable}={command}
  check: |
    declare -p {variable} :: It prints the variable once it is set.
  asks: bash tries to run the value of my variable; the value I assign is executed as a command
  proof: |
    $ city= Oslo
    [ "$city" = Oslo ]

- id: assignment-with-dollar
  says: |
    {token==*}: command not found
  means: The shell found a word that starts with `=` where it expected a command. The variable's name before it has vanished.
  causes: |
    There is a `$` before the name being assigned, as in `$count=1`. Use `$` only to read a variable. :: count=1
    A space stands before the `=`. An assignment has no spaces.
  check: |
    grep -n '\$[A-Za-z_]*=' {script} :: It lists the assignments that start with `$`.
  asks: assigning with a dollar sign fails; equals sign is treated as a command
  proof: |
    $ $count=1

- id: pasted-prompt
  says: |
    {token=$|%}: command not found
    command not found: {token=$|%}
  means: The line began with {token}. In tutorials that sign stands for the prompt, and it is not part of the command.
  causes: |
    Type the command again without the sign, for example `ls` for `$ ls`. :: ls
  check: |
    history 2 :: It shows the line as the shell received it.
  asks: copied a command from a tutorial and the dollar sign fails; should I type the dollar sign
  proof: |
    $ $ ls

- id: crlf-command
  says: |
    {token=$'\r'|*\r*|*^M}: command not found
    syntax error near unexpected token {token=*\r*|*^M*}
  means: The script has Windows line endings (CRLF). Bash takes the carriage return, `\r`, at each line's end for part of the command.
  causes: |
    Convert the file to Unix line endings, and set your editor to save with LF. :: dos2unix {script}
    Without `dos2unix`, `sed` does the same. :: sed -i 's/\r$//' {script}
  check: |
    file {script} :: It says "with CRLF line terminators" while the fault is there.
  asks: script written on windows does not run on linux; strange r characters in script errors
  proof: |
    printf 'echo a\r\n\r\n' >s.sh
    $ bash s.sh
    @fix script=s.sh
    @retry

- id: crlf-shebang
  says: |
    {script}: {interpreter=*^M|*\r}: bad interpreter: No such file or directory
    {script}: /bin/bash^M: bad interpreter
    env: {interpreter=*\r*}: No such file or directory
    /bin/bash^M: bad interpreter: No such file or directory
    {interpreter=*^M}: bad interpreter: No such file or directory
  means: The script has Windows line endings (CRLF), so the `#!` line names a program whose name ends in a carriage return.
  causes: |
    Convert the file to Unix line endings, and set your editor to save with LF. :: sed -i 's/\r$//' {script}
  check: |
    file {script} :: It says "with CRLF line terminators" while the fault is there.
  asks: caret M after bin bash; script edited in notepad will not start
  proof: |
    printf '#!/usr/bin/env bash\r\necho a\r\n' >s.sh; chmod +x s.sh
    $ ./s.sh
    @fix script=s.sh
    @retry

- id: bad-interpreter
  says: |
    {script}: cannot execute: required file not found
    {script}: {interpreter}: bad interpreter: No such file or directory
    bad interpreter: {interpreter}: no such file or directory
    bad interpreter
  means: The file exists, but the interpreter or loader that it needs does not.
  causes: |
    The script has Windows line endings, which spoil the `#!` line. :: sed -i 's/\r$//' {script}
    The `#!` line names a path that does not exist, such as `/usr/bin/python` for `/usr/bin/python3`. Correct it.
    It is a 32-bit program, or one built for another C library. Get the build for your system.
  check: |
    file {script}; head -n 1 {script} :: Look for "CRLF" or "32-bit", and at the path after `#!`.
  asks: the script exists but running it says it is missing; shebang line does not work
  proof: |
    printf '#!/bin/bash\r\necho a\r\n' >s.sh; chmod +x s.sh
    $ ./s.sh
    @retry

- id: env-no-interpreter
  says: |
    env: {command}: No such file or directory
  lookup: command
  means: The script's `#!` line asks for {command}, and no program of that name is in your `PATH`.
  causes: |
    The name in the `#!` line is misspelt.
    The interpreter is not installed. Look for its package. :: apt search {command}
    It has another name here, such as `python3` for `python`. Run the script with that one. :: {program} {script}
  check: |
    command -v {command} :: It prints nothing while the program is missing.
  asks: script cannot find its interpreter; env cannot find node
  proof: |
    printf '#!/usr/bin/env python2\nprint(1)\n' >s.py; chmod +x s.py
    $ ./s.py
    @fix 3 program=python3 script=s.py

- id: script-not-executable
  says: |
    bash: {script=./*}: Permission denied
    {script=*.sh|*.run|*.AppImage|./*.py|./configure|./a.out|./gradlew}: Permission denied
    permission denied: {script=*.sh|*.py}
    Permission denied :: ./{script}, run my script, run the script, run a script, execute
  means: You may not run {script}. A new or downloaded file has no execute permission.
  causes: |
    Make it executable, and run it again. :: chmod +x {script}
    It is on a file system mounted with `noexec`, such as a USB stick. Copy it to your home directory, or give it to its interpreter. :: bash {script}
  check: |
    ls -l {script}; findmnt -T {script} :: Look for an `x` in the permissions, and for `noexec` in the mount options.
  asks: cannot run my shell script, not allowed; script will not execute even though I own it
  proof: |
    $ scripts/countdown.sh
    @retry

- id: script-not-here
  says: |
    {script=./*.sh|./configure|./*.run|./a.out}: No such file or directory
    no such file or directory: {script=./*}
    No such file or directory :: ./{script}
  means: There is no {script} in the current directory, or the file needs an interpreter that is missing.
  causes: |
    You are in another directory. Change to the one that holds it. :: cd {dir}
    The name differs, perhaps in its capital letters. A project without `configure` says in its README how to build it.
    The file is there, but has Windows line endings or is a 32-bit program. `file` shows both.
  check: |
    pwd; ls -l {script} :: They show where you are, and whether the file is here.
  asks: dot slash configure does not exist; cannot start a script in my folder
  proof: |
    $ ./greet.sh
    @fix dir=scripts
    @retry

- id: exec-format
  says: |
    {file}: cannot execute binary file: Exec format error
    {file}: cannot execute binary file
    exec format error: {file}
    {file}: Exec format error
  means: The system cannot run this file, because it is not a program for this kind of machine.
  causes: |
    It was built for another processor or system, such as ARM instead of x86-64. Download the build that matches `uname -m`.
    You ran a compiled program with `bash` or `source`. Run it directly. :: {file}
    It is an archive or a broken download, or a script without a `#!` line.
  check: |
    file {file}; uname -m :: The two must name the same architecture.
  asks: downloaded binary will not run on my raspberry pi; program is for the wrong architecture
  proof: |
    cp /bin/true prog
    $ bash ./prog
    @fix 2

- id: sudo-builtin
  says: |
    sudo: {command=cd|source|export|alias|ulimit|umask|history|exit|set}: command not found
    sudo: "{command}" is a shell built-in command, it cannot be run directly
  means: |
    {command} is built into the shell, and `sudo` runs only programs. A separate program could not change your own shell anyway.
  causes: |
    Start a root shell with `sudo -i`, work there, and leave it with `exit`. :: sudo -i
    For a single step, let root run a shell. :: sudo bash -c 'cd /root && ls'
  check: |
    type {command} :: It says "shell builtin".
  asks: sudo cd does not work; cannot change directory with sudo
  proof: |
    $ sudo cd /root
    @fix 2

- id: sudo-command-not-found
  says: |
    sudo: {command}: command not found
    command not found :: with sudo, use sudo, under sudo
  lookup: command
  means: |
    `sudo` did not find {command}. It searches its own fixed `PATH`, and it does not know your aliases.
  causes: |
    The name is misspelt. Check the spelling.
    The program is not installed. Look for its package. :: apt search {command}
    If it works without `sudo`, it is in a directory that only your own `PATH` has. :: sudo env "PATH=$PATH" {command}
    A script needs its path, such as `./script.sh`, and the execute permission.
  check: |
    type {command} :: A path means that it is installed, and only `sudo` does not see it.
  asks: command works normally but not with sudo; sudo cannot find a program that is installed
  proof: |
    mkdir bin; cp scripts/greet.sh bin/greeter; PATH=$PATH:~/bin
    $ sudo greeter
    @fix 3

- id: sudo-not-installed
  says: |
    sudo: command not found
    sh: {line}: sudo: not found
  means: |
    `sudo` is not installed. That is usual in containers, and on Debian when a root password was set during installation.
  causes: |
    If your prompt ends in `#`, you are root already. Leave `sudo` out.
    Otherwise install it as root and add yourself to its group. Then log in again. :: su - -c 'apt install sudo && usermod -aG sudo USERNAME'
  check: |
    id -u :: 0 means that you are root.
  asks: there is no sudo on my debian; sudo missing in docker container

- id: python-not-found
  says: |
    python: command not found
    command not found: python
    Command 'python' not found, did you mean
    env: 'python': No such file or directory
  means: Current systems call the program `python3`, and have no command named `python`.
  causes: |
    Use that name. :: python3 --version
    To make `python` work too, on Debian and Ubuntu: :: sudo apt install python-is-python3
  check: |
    command -v python3 :: It prints a path if Python 3 is installed.
  asks: python is installed but typing python does nothing; only python3 works
  proof: |
    $ python --version

- id: pip-not-found
  says: |
    {command=pip|pip3}: command not found
    command not found: {command=pip|pip3}
    Command '{command=pip|pip3}' not found
    No module named pip
  means: Python's package installer is not installed. Debian and Ubuntu ship it separately from Python.
  causes: |
    Install it, with the tool for virtual environments. :: sudo apt install python3-pip python3-venv
    It is installed, but not under this name. Call it through Python. :: python3 -m pip --version
  check: |
    python3 -m pip --version :: It prints a version if pip is installed.
  asks: I have python but no pip; cannot use pip on ubuntu

- id: java-not-found
  says: |
    {command=java|javac}: command not found
    Command '{command=java|javac}' not found
    JAVA_HOME is not set and no 'java' command could be found in your PATH
  means: Java is not installed, or its directory is not in your `PATH`. The compiler `javac` comes only with the JDK.
  causes: |
    Install the JDK. :: sudo apt install default-jdk
    You unpacked Java yourself. Add these settings to `~/.profile`. :: export JAVA_HOME={dir}; export PATH="$JAVA_HOME/bin:$PATH"
  check: |
    ls /usr/lib/jvm :: It lists the Java versions installed from packages.
  asks: java is missing in the terminal; cannot compile java, no javac

- id: build-tools-not-found
  says: |
    {command=make|gcc|g++|cc|c++}: command not found
    Command '{command=make|gcc|g++}' not found
    make: {command=gcc|g++|cc}: No such file or directory
    configure: error: no acceptable C compiler found in $PATH
    No CMAKE_CXX_COMPILER could be found
    linker `cc` not found
  means: The compiler and build tools are not installed.
  causes: |
    On Debian and Ubuntu, one package brings `make`, `gcc`, `g++` and the C headers. :: sudo apt install build-essential
    On Fedora and Red Hat: :: sudo dnf install make gcc gcc-c++
  check: |
    command -v make gcc g++ :: It prints a path for each one that is installed.
  asks: no compiler on my system; cannot build from source because make is missing

- id: net-tools-not-found
  says: |
    {command=ifconfig|netstat|route|arp}: command not found
    Command '{command=ifconfig|netstat|route|arp}' not found
    command not found: {command=ifconfig|netstat}
  means: |
    {command} belongs to the old `net-tools` package, which is no longer installed by default.
  causes: |
    Use the newer tools: `ip address` for `ifconfig`, `ip route` for `route`, and `ss -tlnp` for `netstat`. :: ip address
    Or install the old ones. On Debian, some are in `/usr/sbin`, outside a normal user's `PATH`. :: sudo apt install net-tools
  check: |
    whereis {command} :: A path means that it is installed.
  asks: ifconfig is gone; what replaces netstat when it is missing
  proof: |
    PATH=/usr/bin
    $ ifconfig

- id: sbin-not-in-path
  says: |
    {command=usermod|useradd|adduser|fdisk|visudo|reboot|shutdown|blkid|ldconfig|update-grub|dpkg-reconfigure|modprobe|groupadd|swapon}: command not found
    dpkg: warning: 'ldconfig' not found in PATH or not executable
  means: Tools for administration are in `/usr/sbin`. On Debian, that directory is only in root's `PATH`.
  causes: |
    Run it with `sudo`. :: sudo {typed}
    You became root with plain `su`, which keeps your old `PATH`. Use a dash. :: su -
  check: |
    ls /usr/sbin/{command}; echo "$PATH" :: The file should exist, while `/usr/sbin` is missing from the list.
  asks: admin commands are missing after su on debian; usermod does not exist as root
  proof: |
    PATH=/usr/bin
    $ useradd sam

- id: path-broken
  says: |
    {command=ls|cat|grep|mkdir|cp|rm|sed|uname|dircolors}: command not found
    The command could not be located because '{dir}' is not included in the PATH environment variable
    command not found :: even ls, every command, all commands, all my commands
  means: A basic command such as this is always installed, so your `PATH` variable has most likely been overwritten.
  causes: |
    Restore it for this shell. Then mend the `PATH=` line in `~/.bashrc` or `~/.profile`, which must keep `$PATH`. :: export PATH=/usr/local/bin:/usr/bin:/bin:/usr/sbin:/sbin
    A script uses `PATH` as the name of its own variable. Rename that variable.
  check: |
    echo "$PATH" :: It must contain `/usr/bin`.
  asks: no commands work after editing bashrc; I broke my PATH and even ls is gone
  proof: |
    PATH=/opt/tools
    $ ls
    @retry

- id: wrong-package-manager
  says: |
    {command=apt|apt-get|yum|dnf|pacman|zypper|apk|dpkg}: command not found
    Command '{command=yum|dnf|pacman}' not found
    sh: {line}: {command=apt|apt-get|yum|apk}: not found
    sudo: {command=apt|apt-get|yum|dnf|pacman}: command not found
  means: |
    {command} is the package manager of another distribution than yours. Do not install it. Use your own.
  causes: |
    Find out which system this is. Debian and Ubuntu use `apt`, Fedora and Red Hat `dnf`, Arch `pacman`, openSUSE `zypper`, and Alpine `apk`. :: cat /etc/os-release
  check: |
    command -v apt dnf yum pacman zypper apk :: It prints the ones that you have.
  asks: yum does not work on ubuntu; there is no apt on my server
  proof: |
    $ yum install tree
    apt --version

- id: windows-command
  says: |
    {command=cls|ipconfig|del|copy|notepad|tasklist|tracert|cd..|ren|md}: command not found
    Command '{command=cls|ipconfig|cd..|tracert}' not found
  means: |
    {command} is how it is written on Windows. Linux has other names.
  causes: |
    Use `clear` for `cls`, `ip address` for `ipconfig`, `rm` for `del`, `cp` for `copy`, `ps` for `tasklist` and `traceroute` for `tracert`. `cd ..` needs its space. :: ip address
  check: |
    apropos {text} :: It searches the manuals for a command by a keyword.
  asks: ipconfig does not work on linux; windows commands fail in the terminal
  proof: |
    $ ipconfig

- id: ll-not-found
  says: |
    {command=ll|la}: command not found
  means: |
    {command} is not a program. It is an alias that some systems set up for `ls`.
  causes: |
    Define it, and put the same line in `~/.bashrc` to keep it. :: alias ll='ls -l' la='ls -A'
  check: |
    type {command} :: It shows the alias once it is defined.
  asks: ll does not work on debian; the ll shortcut is missing
  proof: |
    $ ll
    eval ll

- id: test-needs-spaces
  says: |
    {token=[*|*]}: command not found
  means: |
    `[` is a command, so it needs a space after it, and a space before the closing `]`.
  causes: |
    Put spaces inside the brackets, and around the operator. :: [ "$a" = "$b" ]
    If the word starts with `[200~`, the terminal garbled a paste. Paste again with Ctrl+Shift+V.
  check: |
    shellcheck {script} :: It points at each place where a space is missing.
  asks: if statement says my value is not a command; square bracket test fails to run
  proof: |
    a=1 b=1
    $ [$a = $b ]

- id: sh-is-not-bash
  says: |
    {token=[[}: not found
    {command=source|function|declare|let|shopt|pushd}: not found
    Syntax error: "{token=(}" unexpected
    Syntax error: Bad for loop variable
    Syntax error: redirection unexpected
    set: Illegal option -o pipefail
    [: {value}: unexpected operator
  means: The script uses a feature of Bash, but it was run by `sh`. On Debian and Ubuntu that is Dash, a smaller shell.
  causes: |
    Run it with Bash, and make its first line `#!/bin/bash`. :: bash {script}
    If it must run in `sh`, use `.` for `source`, `[ ]` for `[[ ]]` and `=` for `==`, and do without arrays.
  check: |
    head -n 1 {script}; readlink -f /bin/sh :: They show the shell that the script asks for, and what `sh` is.
  asks: script works with bash but not with sh; arrays and double brackets fail in my script
  proof: |
    echo 'a=(1 2)' >s.sh
    $ sh s.sh
    @fix script=s.sh

- id: conda-nvm-not-loaded
  says: |
    {command=nvm|conda|pyenv|cargo|rustup|rbenv|go|brew}: command not found
    command not found: {command=nvm|conda|pyenv|cargo|brew}
  means: |
    {command} is usually installed outside the standard `PATH`, and lines in your shell's start-up file make it available.
  causes: |
    You have just installed it. Open a new terminal, or read the file again. :: source ~/.bashrc
    The lines from its install guide are missing, or are in the file of another shell, such as `~/.bashrc` when you use Zsh.
    It is not installed yet.
  check: |
    grep -n {command} ~/.bashrc ~/.profile ~/.zshrc :: It shows which start-up file mentions it.
  asks: nvm is gone in a new terminal; conda not recognised after install
  proof: |
    echo 'nvm() { :; }' >.bashrc
    $ nvm
    @retry

- id: hashed-path
  says: |
    bash: {file=/usr/bin/*|/usr/local/bin/*|/snap/bin/*}: No such file or directory
    line {line}: {file=/usr/bin/*|/usr/local/bin/*}: No such file or directory
  means: The shell tried to run {file}, which does not exist.
  causes: |
    The program was moved or reinstalled, and Bash still remembers its old place. Make it forget. :: hash -r
    An alias, a link or a line in `~/.bashrc` names this path. Correct it, or install the program again.
  check: |
    type -a {command} :: It shows every alias and file that has the command's name.
  asks: bash looks for a program in its old location; removed a program and the new one is not picked up
  proof: |
    hash -p /usr/local/bin/date date
    $ date
    @retry
