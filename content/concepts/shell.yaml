- id: shell-or-terminal
  title: What is the difference between a terminal, a shell and a console?
  asks: |
    terminal vs shell
    what is a shell
    is bash the same as the terminal
    what is the command line or CLI
    what is a terminal emulator
    console vs terminal vs command prompt
    what is a CLI
    what is the command line
    what is a terminal
  answer: |
    The terminal is the window, and the shell is the program inside it that reads your commands and runs them.
    "Command line" and CLI mean working in this way.
  sides: |
    Terminal :: Shows text and passes on your keys. Examples are GNOME Terminal, Konsole and PuTTY.
    Shell :: Interprets the commands. Examples are Bash, Zsh and Fish.
    Console :: The machine's own screen and keyboard, used as a terminal with no desktop.
  try: |
    # Show your login shell
    getent passwd "$(whoami)" | cut -d: -f7
  related: bash, tty

- id: sh-or-bash
  title: What is the difference between sh and bash?
  asks: |
    sh vs bash
    what is the dash shell
    #!/bin/sh or #!/bin/bash
    why does my script work with bash but not with sh
    what is a bashism
    is /bin/sh the same as bash
  answer: |
    `sh` is the standard POSIX shell language, and Bash adds many extensions to it, such as arrays, `[[ ]]`,
    `source` and `{1..5}`. On Debian and Ubuntu, `/bin/sh` is Dash, which lacks these "bashisms". If a script uses
    them, start it with `#!/bin/bash` and do not run it as `sh script`.
  sides: |
    `sh` :: Small and on every Unix system. Cron uses it.
    `bash` :: Has more features, and is the usual login shell on Linux.
  try: |
    # See what sh really is
    readlink -f /bin/sh
  related: bash, shebang

- id: bash-zsh-fish
  title: What is the difference between Bash, Zsh and Fish?
  asks: |
    bash vs zsh
    which shell should I use
    should I switch to fish
    what is zsh or oh my zsh
    do bash scripts work in zsh
    what is the best shell for a beginner
  answer: |
    They are three shells, and all run the same programs. Learn Bash first, as it is on nearly every server and most
    guides assume it. A script that starts with `#!/bin/bash` runs in Bash whichever shell you use.
  sides: |
    Bash :: The default on most Linux systems.
    Zsh :: Close to Bash, with richer completion, and the default on macOS. Oh My Zsh is a set of add-ons for it.
    Fish :: Has suggestions and colours with no set-up, but its own syntax, so some Bash lines fail in it.
  related: bash, chsh

- id: source-or-execute
  title: What is the difference between sourcing a script and running it?
  asks: |
    source script.sh vs ./script.sh
    what does a dot and a space before a script mean
    what does source ~/.bashrc do
    why are variables from my script gone after it finishes
    ./script vs bash script vs . script
    why does export in a script not affect my shell
    why do my .bashrc changes not take effect
  answer: |
    Running a script starts a new shell, whose variables and directory vanish when it ends. Sourcing it runs its
    lines in your current shell, so their effects stay. That is why `source ~/.bashrc` applies your edits at once;
    otherwise only new terminals get them.
  sides: |
    `./script` :: A new process, chosen by the `#!` line. It needs execute permission.
    `bash script` :: A new Bash. It needs only read permission.
    `source script`, `. script` :: Your current shell. An `exit` in the script closes it.
  try: |
    # See which one keeps the variable
    echo 'x=5' > s.sh; bash s.sh; echo "run: $x"; source s.sh; echo "sourced: $x"
  related: source, export

- id: cd-in-script
  title: Why does cd in my script not change my directory?
  asks: |
    cd doesn't work in a shell script
    after the script ends I am back in the same folder
    can a script change the directory of the parent shell
    why is cd a builtin
    why does sudo cd not work
  answer: |
    Each process has its own current directory, and cannot change its parent's. A script runs in a new shell, so its
    `cd` ends with it. Run it with `source`, or make it a function. For the same reason `cd` is built into the
    shell, and `sudo cd` cannot work: use `sudo -i` or `sudo ls DIR`.
  try: |
    # Compare running with sourcing
    echo 'cd /tmp' > go.sh; bash go.sh; pwd; source go.sh; pwd
  related: cd, source, function

- id: bashrc-or-profile
  title: What is the difference between .bashrc, .bash_profile and .profile?
  asks: |
    .bashrc vs .bash_profile
    should I put PATH in .profile or .bashrc
    which startup files does bash read and in what order
    why is my .bashrc not loaded over ssh
    where should I put aliases and environment variables
    /etc/profile vs ~/.profile
  answer: |
    Put aliases, functions and the prompt in `~/.bashrc`, and environment variables such as `PATH` in `~/.profile`.
    A login shell does not read `~/.bashrc` by itself, so the profile usually sources it.
  sides: |
    `~/.bashrc` :: Read by each interactive shell that is not a login shell, such as a new terminal window.
    `~/.bash_profile` :: Read by a login shell, as over SSH. If it exists, Bash skips `~/.profile`.
    `~/.profile` :: Read at login if there is no `~/.bash_profile` or `~/.bash_login`.
    `/etc/profile` :: Read first at login, for all users.
  try: |
    # See the profile load .bashrc
    grep -n bashrc ~/.profile
  related: ~/.bashrc, ~/.profile, /etc/profile

- id: login-shell
  title: What is a login shell?
  asks: |
    login vs non-login shell
    what is an interactive shell
    interactive vs non-interactive shell
    what does bash -l do
    why is my shell called -bash with a dash
  answer: |
    A login shell is the first shell of a session, as on a console, over SSH or after `su -`. Its name is shown as
    `-bash`, and `bash -l` starts one. The kinds of shell differ mainly in which start-up files they read.
  sides: |
    Login :: Reads `/etc/profile`, then `~/.bash_profile` or `~/.profile`.
    Interactive, not login :: A new terminal window on most desktops. It reads `~/.bashrc`.
    Non-interactive :: A script or a cron job. It reads neither, so it has none of your aliases.
  try: |
    # Ask a shell whether it is a login shell
    bash -lc 'shopt login_shell'
  related: bash, ~/.profile, ~/.bashrc

- id: alias-not-kept
  title: Why is my alias or variable gone in a new terminal?
  asks: |
    my alias disappears after I close the terminal
    why does export not persist after reboot
    PATH change is lost when I log out
    are aliases permanent
    environment variable is not set in another terminal window
    where are aliases stored
    why does my PATH reset in a new terminal
  answer: |
    Aliases and variables live only in the memory of the shell in which you set them. To have them in every
    terminal, add the `alias` or `export` line to `~/.bashrc` (`~/.zshrc` for Zsh). Shells that are already open see
    it after `source ~/.bashrc`.
  try: |
    # Keep an alias for new shells
    echo "alias ll='ls -l'" >> ~/.bashrc
    after: tail -n 1 ~/.bashrc
  related: alias, export, ~/.bashrc

- id: alias-in-script
  title: Why does my alias not work in a script or with sudo?
  asks: |
    aliases don't work in shell scripts
    why does sudo not see my alias
    alias works in the terminal but not in cron
    why can't watch or xargs use my alias
    are aliases inherited by scripts
  answer: |
    An alias is a text replacement in your interactive shell, and other programs never see it. Scripts do not read
    `~/.bashrc`, and `sudo`, `xargs` and cron start real programs. Put the command in a small script in a directory
    of your `PATH`. For sudo alone, `alias sudo='sudo '` makes Bash expand the next word too.
  related: alias, function

- id: alias-or-function
  title: Should I use an alias, a function or a script?
  asks: |
    alias vs function
    can an alias take arguments
    why does $1 not work in my alias
    what is the difference between an alias and a script
    when to use a shell function instead of a script
  answer: |
    Use an alias for a plain abbreviation, and a function as soon as you need arguments. An alias has no `$1`:
    whatever you type after it is simply added at the end.
  sides: |
    Alias :: A short name for the start of a command.
    Function :: Takes arguments, and can change the current shell, as with `cd`.
    Script :: A file, which other programs such as cron and sudo can run too.
  try: |
    # Define a function that takes an argument
    mkcd() { mkdir -p "$1" && cd "$1"; }; mkcd new/place; pwd
  related: alias, function

- id: path-variable
  title: What is PATH?
  asks: |
    what is the $PATH variable
    how does the shell find commands
    what does add it to your PATH mean
    what does export PATH=$PATH:/dir do
    does the order of directories in PATH matter
    what does not on PATH mean
  answer: |
    `PATH` is the list of directories in which the shell looks for a command, with colons between them. It searches
    from left to right and runs the first match. `export PATH="$PATH:/opt/tool/bin"` adds a directory at the end,
    for this shell only; put the line in `~/.profile` to keep it. Add the directory, not the program's own file.
  try: |
    # List the directories in order
    echo "$PATH" | tr : '\n'
  related: PATH, type, which

- id: broken-path
  title: Why did every command stop working after I changed PATH?
  asks: |
    I messed up my PATH and now ls and sudo are not found
    no commands work after editing .bashrc
    I overwrote PATH by accident
    what is the default PATH
    basic commands are missing after export PATH
  answer: |
    You replaced the list of directories instead of adding to it, so the shell no longer looks in `/usr/bin`.
    Nothing was deleted. Set a working value with `export PATH=/usr/local/bin:/usr/bin:/bin:/usr/sbin:/sbin`. Then
    correct the line in `~/.bashrc` or `~/.profile` so that it keeps the old value, as in `PATH="$PATH:/new/dir"`.
  related: PATH, ~/.bashrc

- id: environment-variable
  title: What is an environment variable?
  asks: |
    shell variable vs environment variable
    what does export actually do
    why do I need export
    difference between set, env and export
    why can't my script see my variable
    VAR=x vs export VAR=x
  answer: |
    An environment variable is a named value that a process passes on to the programs it starts, such as `HOME` or
    `PATH`. Each child gets a copy, so changes never travel back to the parent.
  sides: |
    `x=1` :: A shell variable, which only this shell sees. `set` lists these too.
    `export x=1` :: An environment variable, which programs started from this shell also see. `env` lists them.
  try: |
    # See what a child process receives
    a=1; export b=2; bash -c 'echo "a=$a b=$b"'
  related: export, env, variables

- id: builtin
  title: What is a shell builtin?
  asks: |
    builtin vs external command
    why is there no man page for cd
    why does which cd find nothing
    which vs type vs command -v
    why are there two versions of echo
    internal and external commands
  answer: |
    A builtin is a command that is part of the shell itself, such as `cd`, `export` and `echo`. It needs no file of
    its own, and `help NAME` describes it. The shell tries aliases, functions and builtins before it searches
    `PATH`. `type` and `command -v` know all of these, whereas `which` finds only files.
  try: |
    # See what kind each command is
    type -a cd echo ls
  related: type, help, which

- id: wrong-version-runs
  title: Why does the old version of a program still run?
  asks: |
    I installed a new version but the old one is used
    which shows one path but another runs
    what does hash -r do
    what does is hashed mean in type
    two versions of the same command, which one runs
    still the old version after an upgrade
    I installed a new version but the old one starts
  answer: |
    The shell runs the first match in `PATH`, and Bash then remembers that place for the rest of the session.
    `type -a NAME` lists every match in order, including aliases. `hash -r` makes Bash forget what it remembered. If
    the old one comes first, move the new directory to the front of `PATH`.
  try: |
    # List every match for a name
    type -a python3
  related: type, hash, PATH

- id: pipe-loses-variable
  title: Why is my variable empty after a while loop in a pipe?
  asks: |
    variable set inside while read loop is lost
    counter is 0 after the loop
    why does echo x | read var not work
    variables don't survive a pipeline
    changes made in a piped loop disappear
  answer: |
    Bash runs each part of a pipeline in a subshell, so variables set there vanish when it ends. Feed the loop with
    a redirection instead: `done < file`, or `done < <(command)`.
  try: |
    # Count lines both ways
    n=0; seq 3 | while read -r _; do n=$((n+1)); done; echo "pipe: $n"
    while read -r _; do n=$((n+1)); done < <(seq 3); echo "redirection: $n"
  related: while, read, pipes

- id: redirect-empties-file
  title: Why is my file empty after I redirected output to the same file?
  asks: |
    sort file > file erased my file
    why does sed with > to the same file leave it blank
    can I read and write the same file in one command
    cat file | grep x > file gives an empty file
    my file became 0 bytes after a redirect
  answer: |
    The shell empties the file for `>` before the command starts, so the command finds nothing to read. The shell
    cannot bring the old contents back. Write to another file and then rename it, or use the command's own option,
    such as `sed -i` or `sort -o`.
  try: |
    # Sort a file in place, safely
    sort -o data/fruit.txt data/fruit.txt
    after: cat data/fruit.txt
  related: redirection, sort, sed

- id: strict-mode
  title: What does set -euo pipefail mean?
  asks: |
    what does set -e do
    what is bash strict mode
    what is pipefail
    what does set -x do at the top of a script
    what does set -u mean
    why does my script keep going after an error
  answer: |
    By default a script carries on after a command fails. These options make it stop instead. `-e` has gaps: it
    ignores failures in the condition of an `if`, and before `&&` or `||`.
  sides: |
    `-e` :: Exits when a command fails.
    `-u` :: Treats an unset variable as an error.
    `-o pipefail` :: Makes a pipeline fail if any part fails, not only the last.
    `-x` :: Prints each command before it runs, for debugging.
  try: |
    # See pipefail change a status
    bash -c 'false | true; echo $?; set -o pipefail; false | true; echo $?'
  related: set, exit status

- id: ifs
  title: What is IFS, and why write IFS= read -r?
  asks: |
    what does IFS mean
    what is the internal field separator
    what does while IFS= read -r line do
    why use -r with read
    why does read strip leading spaces
  answer: |
    `IFS`, the internal field separator, holds the characters at which the shell splits words: space, tab and
    newline by default. `IFS= read -r line` reads a line exactly as it is. The empty `IFS` keeps spaces at both
    ends, and `-r` keeps backslashes.
  try: |
    # Split a line at colons
    IFS=: read -r name _ uid _ < /etc/passwd; echo "$name has UID $uid"
  related: read, while

- id: parsing-ls
  title: Why should I not parse the output of ls?
  asks: |
    what is wrong with for f in $(ls)
    why does my for loop split file names at spaces
    why use find -print0 and xargs -0
    for loop over cat file goes word by word
    is ls | grep bad in scripts
  answer: |
    The shell splits `$(ls)` at every space, so `two words.txt` becomes two items. Names may even contain newlines.
    Loop over a wildcard instead, as in `for f in *.txt`, and read a file's lines with `while read -r`.
    `find -print0 | xargs -0` is safe because it separates names with a zero byte, which no name can contain.
  try: |
    # Loop over names that have spaces
    for f in awkward/*.txt; do echo "[$f]"; done
  related: for, globs, xargs

- id: useless-cat
  title: What is a useless use of cat?
  asks: |
    is cat file | grep bad
    cat file | grep vs grep file
    what does UUOC mean
    why do people complain about piping cat
    is it slower to use cat with a pipe
  answer: |
    It means writing `cat file | grep word` where `grep word file` does the same. The extra `cat` costs one process,
    and hides the file's name from the command. The result is still correct, so it is mostly a matter of style.
  related: cat, grep

- id: echo-or-printf
  title: Should I use echo or printf?
  asks: |
    echo vs printf
    why is printf better than echo
    why does echo -e print -e
    why does echo behave differently in sh
    why does printf not add a newline
  answer: |
    `echo` is fine for fixed text. `printf` is safer for variables and escapes.
  sides: |
    `echo` :: Adds a newline. Shells disagree about `-e`, `-n` and backslashes: Dash prints the `-e`.
    `printf` :: Follows a format, works the same in every shell, and adds a newline only where you write `\n`.
  try: |
    # Print a value that echo would swallow
    v=-n; echo "$v"; printf '%s\n' "$v"
  related: echo, printf

- id: exit-or-return
  title: What is the difference between exit and return?
  asks: |
    return vs exit in a function
    why does my terminal close when I source a script
    can a bash function return a string
    why can't I return a number above 255
    how do return values work in bash functions
  answer: |
    `exit` ends the whole shell or script, and `return` ends only a function or a sourced file. Both give just a
    status from 0 to 255. To hand back text, print it in the function and capture it with `$(name)`. An `exit` in a
    sourced file closes your own shell.
  try: |
    # Get a value out of a function
    double() { echo $(($1 * 2)); }; n=$(double 200); echo "$n"
  related: return, exit, function

- id: variable-scope
  title: Are variables in a Bash function global?
  asks: |
    what does local do in a function
    why did my function overwrite my variable
    local vs global variables in bash
    what is variable scope in shell scripts
    can I use a variable outside the function that set it
  answer: |
    Yes. A variable set in a function is visible in the whole script, unless you declare it with `local`. A local
    variable lasts until the function returns, and functions that it calls can see it too.
  try: |
    # Compare a local and a global variable
    f() { local a=new; b=new; }; a=old b=old; f; echo "a=$a b=$b"
  related: local, function

- id: xargs-or-pipe
  title: Why do some commands need xargs after a pipe?
  asks: |
    why doesn't find | rm work
    xargs vs pipe
    difference between arguments and standard input
    why can't I pipe into rm, kill or echo
    find -exec vs xargs
  answer: |
    A pipe delivers text to standard input, but commands such as `rm`, `kill` and `echo` look only at their
    arguments. `xargs` reads the input and turns it into arguments. For files, `find ... -exec cmd {} +` does the
    same and is safe with spaces; `xargs` needs `-print0` and `-0` for that, but can run jobs in parallel with `-P`.
  try: |
    # Count the names, then the lines in those files
    ls data/*.txt | wc -l; ls data/*.txt | xargs wc -l
  related: xargs, find, pipes

- id: sh-extension
  title: Does a script need a .sh extension?
  asks: |
    do file extensions matter in Linux
    what is a .sh file
    how does Linux know the type of a file
    what is the Linux equivalent of .exe
    why do programs have no extension
    what is a shell script
  answer: |
    No. Linux runs a file because it has execute permission and its first bytes say how, either as a compiled
    program or with a `#!` line. A shell script is a text file of commands, and `.sh` is only a hint for people and
    editors. Programs usually have no extension at all. `file` tells a file's type from its contents.
  try: |
    # Identify files by their contents
    file scripts/greet.sh /usr/bin/ls project.tar.gz
  related: file, shebang, chmod

- id: line-endings
  title: What is the difference between Windows and Linux line endings?
  asks: |
    what is ^M at the end of lines
    CRLF vs LF
    why does a script written on Windows fail on Linux
    what is a carriage return \r
    what does dos2unix do
    why does git talk about LF and CRLF
  answer: |
    Linux ends a line with one character, LF (`\n`), and Windows uses two, CR and LF (`\r\n`). Linux tools treat the
    extra CR as part of the line and may show it as `^M`, which breaks scripts and comparisons. Remove it with
    `dos2unix FILE` or `sed -i 's/\r$//' FILE`. Git can convert between the two, by its `core.autocrlf` setting.
  try: |
    # Make the line ends visible
    cat -A awkward/windows.txt
  related: file, sed, tr

- id: man-sections
  title: What does the number in ls(1) or passwd(5) mean?
  asks: |
    what are man page sections
    what does man 5 mean
    why is there a number in parentheses after a command name
    crontab(1) vs crontab(5)
    what is section 8 of the manual
  answer: |
    It is the section of the manual. One name can be in several: `man passwd` shows the command, and `man 5 passwd`
    shows the file.
  sides: |
    1 :: Commands for users.
    2, 3 :: System calls and library functions, for programmers.
    4, 5 :: Devices; file formats and configuration files.
    6, 7 :: Games; overviews and conventions.
    8 :: Commands for administrators.
  try: |
    # List the pages with one name
    whatis passwd
  related: man, whatis

- id: synopsis
  title: What do the brackets in a usage line mean?
  asks: |
    how do I read a man page synopsis
    what does [OPTION]... mean
    do I type the angle brackets in <filename>
    what do square brackets mean in command help
    what do the three dots mean in usage
  answer: |
    They describe what you may type, and are not typed themselves. If you do type `<` or `>`, the shell takes it for
    a redirection.
  sides: |
    `[x]` :: Optional.
    `<x>` or `X` :: A placeholder: put your own value there.
    `x...` :: May be repeated.
    `a|b` :: One or the other.
  try: |
    # Read a usage line
    cp --help | head -n 3
  related: man, help

- id: man-help-info
  title: What is the difference between man, info, help and --help?
  asks: |
    man vs info
    what is a man page
    where is the documentation for a command
    what does RTFM mean
    what is in /usr/share/doc
  answer: |
    They are the kinds of documentation that come with the system. "RTFM" is a rude way to tell someone to read
    them.
  sides: |
    `cmd --help` :: A short list of options, printed by the program.
    `man cmd` :: The reference manual page. `man -k word` searches the titles.
    `info cmd` :: Longer manuals for GNU programs.
    `help cmd` :: For Bash's builtins, such as `cd`.
    `/usr/share/doc` :: Each package's notes and examples.
  related: man, info, help, apropos

- id: pipe-buffering
  title: Why does output appear late in a pipe or a log file?
  asks: |
    tail -f | grep | awk shows nothing
    my script's output is delayed when redirected
    nohup.out is empty while python is running
    what is output buffering
    what does --line-buffered do
  answer: |
    When output does not go to a terminal, most programs collect a few kilobytes before they write any. Ask for each
    line at once: `grep --line-buffered`, `sed -u`, `python3 -u`, or `stdbuf -oL COMMAND` for many others.
  related: pipes, tail, grep

- id: curl-pipe-bash
  title: Is it safe to run curl | bash?
  asks: |
    is piping a script from the internet into sh dangerous
    why do people say not to curl | sudo bash
    is it safe to copy and paste commands from a website
    what does curl -fsSL url | sh do
    should I trust an install script
  answer: |
    It is only as safe as the site it comes from: the script runs unread, with all your rights, or root's with
    `sudo`. A broken download can also run half a script. It is better to save it with `curl -fsSLO URL`, read it,
    and then run it. Prefer your distribution's package when there is one, as that is signed and can be removed
    cleanly.
  related: curl, bash

- id: eval-danger
  title: Why is eval dangerous?
  asks: |
    why is eval evil
    should I avoid eval in bash
    what is shell injection
    why does a command stored in a variable lose its quotes
    is it safe to eval user input
  answer: |
    `eval` runs text as shell code, so any `;` or `$(...)` in that text runs too. If part of it comes from a user or
    a file name, they can run anything: this is shell injection. To build a command, keep its words in an array,
    which also preserves the quoting that a plain string loses.
  try: |
    # Keep a command in an array
    cmd=(cat "awkward/two words.txt"); "${cmd[@]}"
  related: eval, arrays

- id: file-descriptor
  title: What is a file descriptor?
  asks: |
    what does fd mean
    what does exec 3>file do
    what is 3>&1 in a script
    what is in /proc/self/fd
    what is a file handle in Linux
  answer: |
    A file descriptor is a small number by which a process refers to something it has open: a file, a pipe or a
    socket. 0, 1 and 2 are standard input, output and error, and further ones count up from 3. In the shell,
    `exec 3>log` opens one, `>&3` writes to it and `exec 3>&-` closes it. `3>&1` makes 3 a copy of standard output.
  try: |
    # List a process's descriptors
    ls -l /proc/self/fd 3< README
  related: redirection, exec, lsof

- id: case-sensitive
  title: Is Linux case sensitive?
  asks: |
    do capital letters matter in commands
    why does cd downloads not find Downloads
    are file names case sensitive
    is -r the same as -R
    can two files differ only by case
  answer: |
    Yes. `Downloads` and `downloads` are different names, `LS` is not `ls`, and `-r` and `-R` can be different
    options. Variables and user names follow the same rule. The usual exceptions are host names, and files on FAT
    and exFAT drives. Tab completion helps you get the spelling right.
  try: |
    # Make two files that differ by case
    touch Note note; ls ?ote
  related: ls, cd

- id: bash-or-python
  title: Should I write a script in Bash or in Python?
  asks: |
    bash vs python for scripting
    is bash a programming language
    when is a shell script the wrong tool
    should I learn bash or python first
    is bash scripting worth learning
  answer: |
    Use Bash when the job is mostly running other commands and joining them with pipes. Use Python when you need
    data structures, decimals, JSON or careful error handling, or when the script grows past a page or two. Bash is
    a real programming language, and for Linux work you need its basics either way.
  related: bash, shebang

- id: posix
  title: What is POSIX?
  asks: |
    what does POSIX compliant mean
    what is a portable shell script
    GNU vs BSD versions of commands
    why does sed -i work differently on macOS
    why does my Linux command not work on a Mac
  answer: |
    POSIX is the standard that says what a Unix-like system's shell, basic commands and programming interface must
    do. A script that keeps to it runs on Linux, macOS and BSD alike. Linux mostly has the GNU tools, which add many
    options, while macOS has BSD ones. That is why `sed -i`, `date -d` and `grep -P` differ or fail there.
  related: bash, sed

- id: loop-eats-input
  title: Why does my while read loop stop after the first line?
  asks: |
    ssh inside a while loop only runs once
    ffmpeg in a loop skips lines
    while read misses the last line of the file
    loop only processes the first host
    what does ssh -n do in a loop
  answer: |
    A command inside the loop, often `ssh` or `ffmpeg`, reads standard input too and uses up the remaining lines.
    Give it `</dev/null`, or use `ssh -n`. If only the last line is missed, the file does not end with a newline:
    write `while read -r line || [ -n "$line" ]`.
  try: |
    # Watch cat eat the loop's input
    seq 3 | while read -r n; do echo "line $n"; cat >/dev/null; done
  related: while, read, ssh
