- command: bash
  summary: Run the Bash shell, to read commands from you, a script or a string
  examples: |
    # Run a shell script
    or: execute a .sh file that is not executable; run a bash file; launch a script from the terminal; start an install.sh; run a .sh file; execute a Bash script; start a script that I downloaded; launch install.sh; run a script; execute a script
    bash scripts/countdown.sh
    fill: file=scripts/countdown.sh

    # Debug a script by showing each command as it runs
    or: trace execution step by step; bash -x; see what a script is doing; run a script in debug mode; trace a script; find where my script goes wrong
    bash -x scripts/greet.sh Ada
    fill: file=scripts/greet.sh

    # Check a script for syntax errors without running it
    or: validate shell code; bash -n; parse a script only; test script syntax; validate a script's syntax
    bash -n scripts/countdown.sh && echo 'no errors'
    fill: file=scripts/countdown.sh

    # Run a string as a command in a new shell
    or: inline one-liner with arguments; bash -c; execute a quoted command; pass parameters to an inline script
    bash -c 'echo "Hello, $1"' _ world

    # Show which version of Bash is installed
    or: shell version; check my bash version; is it bash 4 or 5; bash release number; check the Bash version
    bash --version

    # Start a shell without your start-up files
    or: clean session that skips bashrc; bash with no config; bypass a broken bashrc; vanilla shell
    needs: terminal
    bash --noprofile --norc

    # Find out which shell you are using
    or: what shell am I in; is this bash or zsh; current shell name; check my running shell; am I using bash or zsh; what is my current shell
    ps -p $$ -o comm=
    note: `echo $SHELL` shows your login shell, which may be another.

    # List the shells that are installed
    or: available shells; which shells can I use; valid login shells; is zsh on this system; which login shells can I choose; valid values for chsh; contents of /etc/shells
    cat /etc/shells

    # Run a pipeline or redirection as root
    or: sudo with several commands; sudo does not apply to the whole line; sudo cd or redirect fails; run a compound command with sudo
    sudo bash -c 'cd /root && ls -A > /tmp/root-files'
    after: cat /tmp/root-files

    # Find out what /bin/sh is
    or: is sh bash or dash; script works in bash but not in sh; bad substitution with sh; default system shell
    readlink -f /bin/sh
    note: On Debian and Ubuntu it is Dash, which lacks arrays and `[[`. Run Bash scripts with `bash`, not `sh`.
  pitfalls: |
    On Debian `sh` is dash. `sh script` ignores the `#!/bin/bash` line, and `[[` and arrays then fail.
    Errors that mention `\r` or `^M` mean that the script has Windows line endings.
  related: source, set, shebang, ~/.bashrc
  objectives: 103.1, 105.1, 105.2

- command: echo
  summary: Print its arguments, followed by a newline
  examples: |
    # Print a message
    or: write or display text on the screen; echo text; hello world in the terminal; output a string; print hello world; output text from a script; show a message on the screen; print text; print a string
    echo 'Hello, world'

    # Show the value of a variable
    or: print my PATH; echo a variable; display an environment variable; see what a variable contains; print a variable; see what is in $HOME or another variable; check an environment variable's value; print the value of a variable
    echo "$PATH"
    fill: variable=PATH

    # Write a line of text to a file
    or: create a file with some content; put a string in a file; save a variable to a file; echo into a file; put some text in a file; create a file with content in one command; write to a file; write text into a file
    echo 'first line' > new.txt
    after: cat new.txt
    fill: text=first line; file=new.txt

    # Print text without a newline at the end
    or: stay on the same line; echo with no line break; suppress the trailing newline; echo -n; echo without a newline
    echo -n 'Working... '; echo finished

    # Print text with tabs and line breaks
    or: interpret backslash escapes; echo a \n; print a tab; newline inside echo; print a newline with echo; echo prints \n literally; echo -e
    echo -e 'name\tsize\nnotes\t12'

    # Print an error message from a script
    or: write to stderr; echo to standard error; send a message to stderr; output a warning on fd 2
    echo 'something went wrong' >&2

    # Print an empty line
    or: output a blank line; echo a newline; add spacing to script output; line break between messages
    echo one; echo; echo two

    # Print coloured text with escape codes
    or: echo in red or green; ANSI colors in bash; change the output colour of echo; colorful messages in a script
    echo -e '\e[31mFailed\e[0m \e[32mPassed\e[0m'

    # Print a variable with its line breaks kept
    or: echo loses newlines; output is all on one line; preserve whitespace when printing; multi-line variable is flattened
    before: listing=$(ls data)
    echo "$listing"
  pitfalls: |
    Unquoted, `echo $var` squeezes spaces and expands `*`. Write `echo "$var"`.
    `-e` and `-n` differ between shells. `printf '%s\n'` is the same everywhere.
  related: printf, quoting, redirection
  objectives: 103.1, basics

- command: printf
  summary: Print values in a format that you give
  examples: |
    # Print formatted text
    or: fill values into a template; use printf; format string in bash; placeholders for strings and numbers
    printf '%s has %d cores\n' web1 4

    # Print each item on its own line
    or: list words or array elements; one word per line; print arguments separated by newlines; vertical list
    printf '%s\n' red green blue

    # Round a number to two decimal places
    or: format a float; limit decimal digits; print 2 decimals; set number precision
    printf '%.2f\n' 3.14159

    # Pad a number with leading zeros
    or: fixed width; zero-pad a number; print 007; add zeros in front
    printf '%03d\n' 7

    # Print values in aligned columns
    or: pad or justify strings; fixed-width table output; left or right align text; pad with spaces; print a table from a script; format output as a table
    printf '%-8s %5s\n' apple 3 banana 120

    # Convert a number to hexadecimal and octal
    or: decimal to hex; print a number in hex; decimal to octal; base 16 of a value
    printf '%x %o\n' 255 255

    # Store formatted text in a variable
    or: sprintf in bash; printf into a variable; zero-pad a variable; build a string with a format
    printf -v name 'photo-%03d.jpg' 7
    after: echo "$name"

    # Print a character from its code
    or: ASCII number to letter; output a Unicode symbol; chr in bash; print a hex byte
    printf '\x41 \u2713\n'
  pitfalls: |
    It adds no newline of its own: end the format with `\n`.
    Keep variables out of the format, where `%` is special. Write `printf '%s\n' "$var"`.
  related: echo, column, awk
  objectives: 105.2, scripting

- command: alias
  summary: Give a command a short name, or list those names
  relatives: |
    unalias :: Remove an alias
  examples: |
    # Create a shortcut for a command
    or: define an abbreviation or nickname; make an alias; custom command name; shorten a long command; type ll instead of ls -la; give a long command a short name; define my own command; abbreviate a command that I type a lot; create an alias; add an alias
    alias ll='ls -l'
    after: ll notes

    # List all aliases
    or: show my shortcuts; see defined aliases; what aliases do I have; print alias definitions; see my aliases
    before: alias ll='ls -l' la='ls -A'
    alias

    # Make an alias permanent
    or: keep a shortcut in every new terminal; save an alias; alias disappears after closing the terminal; put an alias in bashrc; my alias is gone after I close the terminal; save an alias for good; where to put aliases; make a permanent shortcut command
    echo "alias ll='ls -l'" >> ~/.bashrc
    after: tail -n 1 ~/.bashrc

    # Remove an alias
    or: delete a shortcut; unalias; undefine an alias; get rid of an alias; delete an alias
    before: alias ll='ls -l' la='ls -A'
    unalias ll
    after: alias

    # Run a command without its alias, just once
    or: bypass a shortcut; ignore an alias; backslash before a command; use the original command; bypass an alias
    before: alias ls='ls -l'
    \ls notes

    # Make a shortcut that takes arguments
    or: alias with parameters; pass $1 to an alias; use a function instead of an alias; argument in the middle of an alias; pass parameters to an alias
    bak() { cp -v "$1" "$1.bak"; }
    after: bak README
    note: An alias cannot place arguments, so use a function. Put it in `~/.bashrc` to keep it.

    # Make rm ask before it deletes
    or: always confirm deletion; safer rm; protect against accidental removal; alias rm to interactive
    echo "alias rm='rm -i'" >> ~/.bashrc
    after: tail -n 1 ~/.bashrc
  pitfalls: |
    An alias has no `$1`: arguments only go on its end. Write a function for more.
    Scripts do not see your aliases.
  related: function, type, ~/.bashrc
  objectives: 105.1

- command: export
  summary: Pass a variable on to the programs that the shell starts
  examples: |
    # Set an environment variable
    or: make a value visible to child processes; export a variable; define an env var; like set or setx on Windows; pass a setting to programs through the environment; make a variable available to other scripts; pass a variable to a child process
    export EDITOR=nano
    after: printenv EDITOR
    fill: variable=EDITOR

    # Add a directory to the PATH
    or: let the shell find my programs; fix command not found; append a folder to PATH; extend the search path; a binary is installed but not in my PATH; make the shell find a program in another folder
    export PATH="$HOME/scripts:$PATH"
    after: greet.sh
    note: This lasts until the shell closes. Put the line in `~/.profile` to keep it.

    # Set an environment variable permanently
    or: keep it after logging out; persistent env var; save an export across reboots; variable for every session; my export disappears in a new terminal; keep an environment variable after reboot; make an export stick; save a variable for every session; put an API key in my environment for good; where do I put env vars
    echo 'export EDITOR=nano' >> ~/.profile
    after: tail -n 1 ~/.profile
    fill: variable=EDITOR

    # List the exported variables
    or: what children will inherit; show exports; which variables are exported; export -p
    export -p

    # Make a function available to child shells
    or: use a function in xargs or a script; export a bash function; call my function from find -exec; function in a subprocess
    before: hi() { echo hello; }
    export -f hi
    after: bash -c hi
  pitfalls: |
    It reaches only programs started afterwards from this shell, never its parent or another terminal.
    Leave `$PATH` out of the new value and the shell no longer finds ordinary commands.
  related: env, unset, variables, ~/.profile
  objectives: 103.1, 105.1

- command: env
  summary: Show the environment, or run a command in a changed one
  relatives: |
    printenv :: Print environment variables
  examples: |
    # List all environment variables
    or: show the environment; print env vars; see every environment setting; dump the environment; show my env vars; print the environment
    env

    # Print one environment variable
    or: look up a value by name; printenv; get an env var's value; check a single environment variable
    printenv HOME
    fill: variable=HOME

    # Run one command with a variable set
    or: temporary environment override; set an env var for a single command; prefix a command with a variable; pass a variable to a program; set an env var just for one run; pass a variable to a single command; temporary environment variable
    env TZ=Asia/Tokyo date

    # Run a command with an empty environment
    or: clean slate; test as cron would; clear all variables for a command; env -i
    env -i bash -c 'env'

    # Run a command with one variable removed
    or: hide a setting from a program; unset a variable for one run; env -u; run without an env var
    env -u LANG locale
  pitfalls: |
    Variables that were never exported do not show. `set` lists those too.
    In `env A=1 echo $A`, your shell expands `$A` first, to its old value.
  related: export, set, variables
  objectives: 103.1, 105.1

- command: set
  summary: Turn shell options on or off, set the arguments, or list all variables
  examples: |
    # Make a script stop at the first error
    or: strict mode; exit on failure or an unset variable; set -e; abort a script when any command fails; abort a script when a command fails; exit on error
    set -euo pipefail
    after: ls missing; echo 'never printed'
    status: 2

    # Print each command before it runs
    or: turn on debug tracing; set -x; echo commands as they execute; verbose script mode; make a script verbose
    set -x
    after: echo ~ data/*.txt

    # List all shell variables
    or: show unexported ones and functions too; every variable in this shell; dump shell state; local and environment variables together
    set | head

    # Show which shell options are on
    or: current settings; list set options; is errexit enabled; view shell flags
    set -o

    # Stop redirection from overwriting files
    or: noclobber; protect files from the > sign; prevent accidental overwrite; cannot overwrite existing file
    set -o noclobber
    after: echo oops > README
    status: 1

    # Set the positional parameters
    or: replace a script's arguments; assign $1 and $2; set --; change arguments inside a script
    set -- red green blue
    after: echo "$# arguments, the second is $2"

    # Let a script go on after errors again
    or: turn off set -e; disable exit on error for a section; continue despite failures; undo errexit
    set +e

    # Show line numbers when tracing a script
    or: debug with line numbers; customise PS4; better set -x output; which line is running
    PS4='line $LINENO: '; set -x
    after: echo hello
  pitfalls: |
    A minus turns an option on, and a plus turns it off.
    `set -e` ignores failures in an `if` test, and before `&&` or `||`.
    `set x=1` makes no variable. Write `x=1`.
  related: shopt, unset, env, exit status
  objectives: 103.1, 105.1, scripting-advanced

- command: unset
  summary: Remove a variable or a function
  examples: |
    # Delete a variable
    or: clear or remove an environment variable; unset an env var; undo an export; undefine a variable; unset an environment variable
    before: colour=red
    unset colour
    after: echo "${colour-not set}"
    fill: variable=colour

    # Delete a function
    or: undefine it; unset a bash function; remove a shell function; forget a function definition
    before: hi() { echo hello; }
    unset -f hi
    after: type -t hi || echo gone

    # Remove one element of an array
    or: delete an item from a list; unset an array index; drop an array entry; take a value out of an array
    before: fruit=(apple fig pear)
    unset 'fruit[1]'
    after: declare -p fruit

    # Stop programs from using a proxy set in the environment
    or: clear several exported variables at once; disable the proxy in the terminal; unset http_proxy; remove proxy variables
    before: export http_proxy=http://proxy.example.org:3128
    unset http_proxy https_proxy
    after: printenv http_proxy || echo 'no proxy'
  pitfalls: |
    Give the name without `$`. A read-only variable cannot be unset.
  related: set, export, variables
  objectives: 103.1, 105.1

- command: shopt
  summary: Show or switch Bash's extra options
  examples: |
    # Make ** match through subdirectories
    or: recursive glob; globstar; double star wildcard; glob into subfolders
    shopt -s globstar
    after: echo project/**/*.c

    # Make * match hidden files too
    or: include dotfiles in wildcards; dotglob; star skips hidden files; glob dot files
    shopt -s dotglob
    after: printf '%s\n' awkward/*

    # Make a pattern with no match expand to nothing
    or: nullglob; skip a loop when there are no files; loop runs with a literal star; empty glob result
    shopt -s nullglob
    after: echo 'pictures:' *.jpg

    # Match every file except some
    or: extended globs; negate a wildcard; extglob; wildcard for all but one; inverse pattern
    shopt -s extglob
    after: echo data/!(*.txt)

    # List the Bash options that are on
    or: enabled features; show shopt settings; active shell options; which shopts are set
    shopt -s

    # Change directory by typing only its name
    or: autocd; cd without typing cd; enter a folder by name; zsh-style directory change in bash
    shopt -s autocd
  pitfalls: |
    `-s` sets and `-u` unsets. These options are separate from those of `set -o`.
  related: set, globs
  objectives: 105.1, expansion

- command: source, .
  summary: Run a file's commands in the current shell
  examples: |
    # Reload your shell settings without logging out
    or: apply changes to bashrc now; source bashrc; refresh my profile; reread the shell config; apply my .bashrc changes; reload bashrc or zshrc; make a new alias work without reopening the terminal
    source ~/.bashrc

    # Load variables or functions from a file
    or: include or import another script; source a config file; read key=value settings in a script; dot command; read a config file in a Bash script
    before: echo 'port=8080' > app.conf
    . ./app.conf
    after: echo "$port"

    # Export all the variables in a .env file
    or: load a dotenv file into the environment; set environment variables from a file; source .env with export; import env vars; load a .env file
    before: echo 'MODE=test' > .env
    set -a; source ./.env; set +a
    after: printenv MODE

    # Use functions that are kept in another file
    or: include or import a shell library; share functions between scripts; source a helper file; call a function from another script
    before: echo 'greet() { echo "Hello, $1"; }' > lib.sh
    source ./lib.sh
    after: greet Ada
  pitfalls: |
    An `exit` in the file closes your own shell. Use `return` there.
    A name without a slash is looked for on the PATH first. Plain `sh` knows only `.`.
  related: bash, export, ~/.bashrc
  objectives: 105.1, 105.2

- command: history
  summary: Show or edit the list of commands you have typed
  fields: |
    !! :: The previous command, as in `sudo !!`
    !42 :: Command number 42
    !ssh :: The latest command that began with `ssh`
    !$ :: The last word of the previous command
    ^old^new :: The previous command, with `old` replaced once
    Ctrl+R :: Search backwards as you type
  examples: |
    # Show the commands you typed recently
    or: list previous or past commands; view command history; what did I run before; last ten commands; what did I type earlier; see my previous commands; list the commands that I ran yesterday; view the command history; past commands in the terminal; show history
    before: history -s 'cd logs'; history -s 'grep ERROR app.log'
    history 10
    fill: number=10

    # Search for a command you ran earlier
    or: find in my command history; grep the history; look up an old command; what was that command I used; find a command that I used last week; grep my history; I forgot a command that I typed before; search history; search my Bash history
    before: history -s 'cd logs'; history -s 'ssh web1'
    history | grep ssh
    fill: text=ssh

    # Delete one entry from the history
    or: forget a command with a password in it; remove a line from bash history; erase a single past command; history -d; remove a password from my history
    before: history -s 'ls'; history -s 'echo secret'; history -s 'pwd'
    history -d 2
    after: history
    fill: number=2
    harm: removes that history entry

    # Clear the command history
    or: erase everything I typed; wipe bash history; delete all past commands; reset terminal history; clear history; delete my Bash history
    history -c && history -w
    harm: erases your command history

    # Show when each command was run
    or: history with dates and timestamps; add times to history; date of a past command; HISTTIMEFORMAT; add timestamps to my history
    HISTTIMEFORMAT='%F %T '
    after: history -s 'ls -l'; history

    # Run the last command again
    or: repeat the previous command; bang bang; redo what I just typed; re-execute the latest command
    needs: terminal
    !!
    note: Pressing Up and Enter does the same. `sudo !!` repeats it as root.

    # Run a command from the history by its number
    or: execute history entry N; rerun an old command; bang number; repeat a numbered command
    needs: terminal
    !42
    fill: number=42
    note: `history` shows the numbers.

    # Repeat the last command with a word changed
    or: fix a typo in the previous command; caret substitution; rerun with a replacement; quick substitution in history
    needs: terminal
    ^old^new
    note: This replaces the first occurrence. `!!:gs/old/new/` replaces all.

    # Keep more commands in the history
    or: increase the history size; unlimited bash history; old commands disappear; HISTSIZE; make the terminal remember more history; raise HISTSIZE
    echo 'HISTSIZE=100000 HISTFILESIZE=100000' >> ~/.bashrc
    after: tail -n 1 ~/.bashrc

    # Keep one command out of the history
    or: run a command without saving it; hide a password from history; leading space; ignore duplicate commands in history; hide a command from history
    HISTCONTROL=ignoreboth
    note: Then start the command with a space. This also leaves out immediate repeats.

    # Share the history between open terminals
    or: sync bash history across tabs; history is lost with several windows; save each command at once; merge history from all sessions
    echo "PROMPT_COMMAND='history -a; history -n'" >> ~/.bashrc
    after: tail -n 1 ~/.bashrc
  pitfalls: |
    `-c` clears only this shell's list. The file keeps its lines until `-w` overwrites it.
    `!` runs the command at once. Add `:p`, as in `!rm:p`, to see it first.
  related: .bash_history, readline keys
  objectives: 103.1, keyboard

- command: type
  summary: Tell whether a name is an alias, keyword, function, builtin or program
  examples: |
    # Find out what kind of command a name is
    or: builtin or external; what really runs; is it an alias, function or program; identify a command; see if a command is an alias, a builtin or a program
    type cd ls if

    # Show every meaning of a command name
    or: all versions, in order of precedence; type -a; all definitions of a name; is a program shadowed
    type -a echo

    # Show the definition of a function or alias
    or: see its code; print a function's body; what does this alias expand to; view a shell function's source; what does this alias do; see what an alias expands to
    before: hi() { echo hello; }
    type hi

    # Find the program file for a name, even if a builtin or alias hides it
    or: path of the real executable; type -P; binary behind an alias; disk location of a command
    type -P echo
  pitfalls: |
    The order is alias, keyword, function, builtin, then the PATH. An earlier one hides the rest.
  related: which, command, hash, help
  objectives: 103.1, 104.7

- command: command
  summary: Run a command while skipping functions and aliases, or check that it exists
  examples: |
    # Check whether a program is installed
    or: test in a script if a command exists; does a command exist; detect a missing dependency; is a tool available in bash; do I have curl or git installed; see if a command exists; is a tool available on this machine
    if command -v git > /dev/null; then echo 'git is here'; fi

    # Call the real command from a function of the same name
    or: wrapper without recursion; override a command with a function; avoid an infinite wrapper loop; command builtin in a function
    ls() { command ls -F "$@"; }
    after: ls project

    # Run the real program instead of its alias or function
    or: bypass an override once; skip shell functions; force the external command; ignore a wrapper
    before: ls() { echo 'not the real ls'; }
    command ls notes

    # Print the path of a program, in any POSIX shell
    or: portable replacement for which; command -v; locate an executable in sh; which without which
    command -v python3
  pitfalls: |
    `-v` also succeeds for aliases, functions and builtins. `type -P` looks for files alone.
  related: type, which, alias
  objectives: 103.1, scripting

- command: hash
  summary: Show or reset the shell's memory of where programs are
  examples: |
    # Make the shell forget where programs are
    or: clear the command cache; old path still used after moving a program; rehash; refresh command lookup
    hash -r

    # Show the remembered locations of commands
    or: lookup table with hit counts; view the hash table; cached command paths; what has bash hashed
    before: ls > /dev/null; date > /dev/null
    hash

    # Make the shell forget where one program was
    or: Bash still runs the old path after a move; unhash a command; drop one cached path; hash -d
    before: ls > /dev/null; date > /dev/null
    hash -d date
    after: hash

    # Show which path the shell remembers for a command
    or: look up a cached program location; hash -t; where bash thinks a program is; cached location of one command
    before: date > /dev/null
    hash -t date
  pitfalls: |
    It has nothing to do with checksums. For those, see `sha256sum`.
  related: type, which
  objectives: 103.1

- command: exec
  summary: Replace the shell with a command, or redirect the shell's own streams
  examples: |
    # Replace the shell with another program
    or: hand over at the end of a wrapper script, keeping the PID; exec a command; run without a child process; last line of an entrypoint
    exec echo 'the shell is gone'
    after: echo 'never printed'

    # Send all further output of a script to a file
    or: log everything from here on; redirect a whole script; script-wide log file; exec redirection
    before: exec 3>&1
    exec > run.log 2>&1
    after: date; echo "run.log holds: $(cat run.log)" >&3

    # Open a file on a descriptor of its own
    or: read from and close file descriptor 3; custom file descriptor; use fd 3; keep a file open in a script
    exec 3< data/fruit.txt
    read -r first <&3
    exec 3<&-
    after: echo "$first"

    # Restart your shell
    or: fresh login shell in the same terminal; reload bash completely; start the shell afresh; re-exec bash
    needs: terminal
    exec bash -l
  pitfalls: |
    Nothing after `exec command` runs. At a prompt, your session ends with the command.
  related: redirection, source, bash
  objectives: 105.2, scripting-advanced

- command: exit
  summary: End the shell or script, with a status
  relatives: |
    logout :: End a login shell
  examples: |
    # End a script with an error status
    or: stop, quit or abort with a return code; exit 1; fail a script; terminate with a non-zero code; exit a script; quit a script halfway; stop my script with an error code
    [ -f config.ini ] || { echo 'no config.ini' >&2; exit 1; }
    status: 1

    # Close the shell
    or: leave the terminal, su or an ssh session; quit the terminal; get out of a root shell; end my session; exit the terminal; close the terminal
    exit

    # Log out of a login shell
    or: sign off from the console; logout command; end a console login; log off in the terminal
    needs: terminal
    logout

    # End a script early, and successfully, when there is nothing to do
    or: quit with status 0; exit 0; return success early; stop a script without an error
    [ -s awkward/empty ] || { echo 'nothing to do'; exit 0; }
  pitfalls: |
    With no number, the status is that of the last command. Numbers wrap round after 255.
    Inside `( )` or a pipeline it ends only that subshell.
  related: exit status, return, trap
  objectives: 103.1, 105.2

- command: ulimit
  summary: Show or set limits on what this shell and its programs may use
  examples: |
    # Show all resource limits
    or: current restrictions on memory, files and processes; view ulimits; list my limits; ulimit -a
    ulimit -a

    # Show how many files a process may have open
    or: file descriptor limit; too many open files; check the open files limit; current nofile value
    ulimit -n

    # Change the limit on open files
    or: raise or lower the soft nofile limit; increase max open files; set ulimit -n; more file descriptors for this shell; raise ulimit
    ulimit -Sn 512
    after: ulimit -Sn; ulimit -Hn
    fill: number=512

    # Limit the number of processes a user can run
    or: guard against a fork bomb; set nproc; cap processes; ulimit -u
    ulimit -u 200
    after: ulimit -u
    fill: number=200

    # Turn off core dumps
    or: size of crash files; disable core files; no dump on crash; ulimit -c
    ulimit -c 0
  pitfalls: |
    Without `-S` it sets the hard limit too, which only root can raise again.
    It lasts for this shell. Lasting limits for logins go in `/etc/security/limits.conf`.
  related: nice, prlimit, lsof
  objectives: 110.1

- command: uname
  summary: Show the kernel's name and version, and the machine's architecture
  examples: |
    # Show which kernel version is running
    or: Linux release number; check my kernel; what kernel am I on; uname -r; what kernel do I have; check the kernel version; kernel version
    uname -r

    # Show a summary of the system
    or: kernel, host name and operating system; uname -a; basic system information; one line about this machine
    uname -a

    # Show the processor architecture
    or: 32-bit or 64-bit; x86 or ARM; is my system 64-bit; amd64 or arm64; check if I have x86 or ARM; check if my system is 64-bit
    uname -m

    # Tell in a script which operating system this is
    or: detect Linux or macOS by the kernel's name; OS detection in bash; Darwin or Linux; platform check in a script
    uname -s
  pitfalls: |
    It does not name the distribution's release. `cat /etc/os-release` does.
  related: hostnamectl, lscpu, uptime
  objectives: 103.1
