- command: bash
  summary: Run the Bash shell, to read commands from you, a script or a string
  examples: |
    # Run a shell script
    or: execute a .sh file that is not executable
    bash scripts/countdown.sh

    # Debug a script by showing each command as it runs
    or: trace execution step by step
    bash -x scripts/greet.sh Ada

    # Check a script for syntax errors without running it
    or: validate shell code
    bash -n scripts/countdown.sh && echo 'no errors'

    # Run a string as a command in a new shell
    or: inline one-liner with arguments
    bash -c 'echo "Hello, $1"' _ world

    # Show which version of Bash is installed
    or: shell version
    bash --version

    # Start a shell without your start-up files
    or: clean session that skips bashrc
    needs: terminal
    bash --noprofile --norc
  pitfalls: |
    On Debian `sh` is dash. `sh script` ignores the `#!/bin/bash` line, and `[[` and arrays then fail.
    Errors that mention `\r` or `^M` mean that the script has Windows line endings.
  related: source, set, shebang, ~/.bashrc
  objectives: 103.1, 105.1, 105.2

- command: echo
  summary: Print its arguments, followed by a newline
  examples: |
    # Print a message
    or: write or display text on the screen
    echo 'Hello, world'

    # Show the value of a variable
    or: print my PATH
    echo "$PATH"

    # Write a line of text to a file
    or: create a file with some content
    echo 'first line' > new.txt
    after: cat new.txt

    # Print text without a newline at the end
    or: stay on the same line
    echo -n 'Working... '; echo finished

    # Print text with tabs and line breaks
    or: interpret backslash escapes
    echo -e 'name\tsize\nnotes\t12'

    # Print an error message from a script
    or: write to stderr
    echo 'something went wrong' >&2
  pitfalls: |
    Unquoted, `echo $var` squeezes spaces and expands `*`. Write `echo "$var"`.
    `-e` and `-n` differ between shells. `printf '%s\n'` is the same everywhere.
  related: printf, quoting, redirection
  objectives: 103.1, basics

- command: printf
  summary: Print values in a format that you give
  examples: |
    # Print formatted text
    or: fill values into a template
    printf '%s has %d cores\n' web1 4

    # Print each item on its own line
    or: list words or array elements
    printf '%s\n' red green blue

    # Round a number to two decimal places
    or: format a float
    printf '%.2f\n' 3.14159

    # Pad a number with leading zeros
    or: fixed width
    printf '%03d\n' 7

    # Print values in aligned columns
    or: pad or justify strings
    printf '%-8s %5s\n' apple 3 banana 120

    # Convert a number to hexadecimal and octal
    or: decimal to hex
    printf '%x %o\n' 255 255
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
    or: define an abbreviation or nickname
    alias ll='ls -l'
    after: ll notes

    # List all aliases
    or: show my shortcuts
    before: alias ll='ls -l' la='ls -A'
    alias

    # Make an alias permanent
    or: keep a shortcut in every new terminal
    echo "alias ll='ls -l'" >> ~/.bashrc
    after: tail -n 1 ~/.bashrc

    # Remove an alias
    or: delete a shortcut
    before: alias ll='ls -l' la='ls -A'
    unalias ll
    after: alias

    # Run a command without its alias, just once
    or: bypass a shortcut
    before: alias ls='ls -l'
    \ls notes
  pitfalls: |
    An alias has no `$1`: arguments only go on its end. Write a function for more.
    Scripts do not see your aliases.
  related: function, type, ~/.bashrc
  objectives: 105.1

- command: export
  summary: Pass a variable on to the programs that the shell starts
  examples: |
    # Set an environment variable
    or: make a value visible to child processes
    export EDITOR=nano
    after: printenv EDITOR

    # Add a directory to the PATH
    or: let the shell find my programs; fix command not found
    export PATH="$HOME/scripts:$PATH"
    after: greet.sh

    # Set an environment variable permanently
    or: keep it after logging out
    echo 'export EDITOR=nano' >> ~/.profile
    after: tail -n 1 ~/.profile

    # List the exported variables
    or: what children will inherit
    export -p

    # Make a function available to child shells
    or: use a function in xargs or a script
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
    or: show the environment
    env

    # Print one environment variable
    or: look up a value by name
    printenv HOME

    # Run one command with a variable set
    or: temporary environment override
    env TZ=Asia/Tokyo date

    # Run a command with an empty environment
    or: clean slate; test as cron would
    env -i bash -c 'env'

    # Run a command with one variable removed
    or: hide a setting from a program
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
    or: strict mode; exit on failure or an unset variable
    set -euo pipefail
    after: ls missing; echo 'never printed'
    status: 2

    # Print each command before it runs
    or: turn on debug tracing
    set -x
    after: echo ~ data/*.txt

    # List all shell variables
    or: show unexported ones and functions too
    set | head

    # Show which shell options are on
    or: current settings
    set -o

    # Stop redirection from overwriting files
    or: noclobber
    set -o noclobber
    after: echo oops > README
    status: 1

    # Set the positional parameters
    or: replace a script's arguments
    set -- red green blue
    after: echo "$# arguments, the second is $2"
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
    or: clear or remove an environment variable
    before: colour=red
    unset colour
    after: echo "${colour-not set}"

    # Delete a function
    or: undefine it
    before: hi() { echo hello; }
    unset -f hi
    after: type -t hi || echo gone

    # Remove one element of an array
    or: delete an item from a list
    before: fruit=(apple fig pear)
    unset 'fruit[1]'
    after: declare -p fruit

    # Stop programs from using a proxy set in the environment
    or: clear several exported variables at once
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
    or: recursive glob; globstar
    shopt -s globstar
    after: echo project/**/*.c

    # Make * match hidden files too
    or: include dotfiles in wildcards
    shopt -s dotglob
    after: printf '%s\n' awkward/*

    # Make a pattern with no match expand to nothing
    or: nullglob; skip a loop when there are no files
    shopt -s nullglob
    after: echo 'pictures:' *.jpg

    # Match every file except some
    or: extended globs; negate a wildcard
    shopt -s extglob
    after: echo data/!(*.txt)

    # List the Bash options that are on
    or: enabled features
    shopt -s
  pitfalls: |
    `-s` sets and `-u` unsets. These options are separate from those of `set -o`.
  related: set, globs
  objectives: 105.1, expansion

- command: source, .
  summary: Run a file's commands in the current shell
  examples: |
    # Reload your shell settings without logging out
    or: apply changes to bashrc now
    source ~/.bashrc

    # Load variables or functions from a file
    or: include or import another script
    before: echo 'port=8080' > app.conf
    . ./app.conf
    after: echo "$port"

    # Export all the variables in a .env file
    or: load a dotenv file into the environment
    before: echo 'MODE=test' > .env
    set -a; source ./.env; set +a
    after: printenv MODE

    # Use functions that are kept in another file
    or: include or import a shell library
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
    or: list previous or past commands
    before: history -s 'cd logs'; history -s 'grep ERROR app.log'
    history 10

    # Search for a command you ran earlier
    or: find in my command history
    before: history -s 'cd logs'; history -s 'ssh web1'
    history | grep ssh

    # Delete one entry from the history
    or: forget a command with a password in it
    before: history -s 'ls'; history -s 'echo secret'; history -s 'pwd'
    history -d 2
    after: history

    # Clear the command history
    or: erase everything I typed
    history -c && history -w

    # Show when each command was run
    or: history with dates and timestamps
    HISTTIMEFORMAT='%F %T '
    after: history -s 'ls -l'; history
  pitfalls: |
    `-c` clears only this shell's list. The file keeps its lines until `-w` overwrites it.
    `!` runs the command at once. Add `:p`, as in `!rm:p`, to see it first.
  related: .bash_history, readline keys
  objectives: 103.1, keyboard

- command: type
  summary: Tell whether a name is an alias, keyword, function, builtin or program
  examples: |
    # Find out what kind of command a name is
    or: builtin or external; what really runs
    type cd ls if

    # Show every meaning of a command name
    or: all versions, in order of precedence
    type -a echo

    # Show the definition of a function or alias
    or: see its code
    before: hi() { echo hello; }
    type hi

    # Find the program file for a name, even if a builtin or alias hides it
    or: path of the real executable
    type -P echo
  pitfalls: |
    The order is alias, keyword, function, builtin, then the PATH. An earlier one hides the rest.
  related: which, command, hash, help
  objectives: 103.1, 104.7

- command: command
  summary: Run a command while skipping functions and aliases, or check that it exists
  examples: |
    # Check whether a program is installed
    or: test in a script if a command exists
    if command -v git > /dev/null; then echo 'git is here'; fi

    # Call the real command from a function of the same name
    or: wrapper without recursion
    ls() { command ls -F "$@"; }
    after: ls project

    # Run the real program instead of its alias or function
    or: bypass an override once
    before: ls() { echo 'not the real ls'; }
    command ls notes

    # Print the path of a program, in any POSIX shell
    or: portable replacement for which
    command -v python3
  pitfalls: |
    `-v` also succeeds for aliases, functions and builtins. `type -P` looks for files alone.
  related: type, which, alias
  objectives: 103.1, scripting

- command: hash
  summary: Show or reset the shell's memory of where programs are
  examples: |
    # Make the shell forget where programs are
    or: clear the command cache; old path still used after moving a program
    hash -r

    # Show the remembered locations of commands
    or: lookup table with hit counts
    before: ls > /dev/null; date > /dev/null
    hash

    # Make the shell forget where one program was
    or: Bash still runs the old path after a move
    before: ls > /dev/null; date > /dev/null
    hash -d date
    after: hash

    # Show which path the shell remembers for a command
    or: look up a cached program location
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
    or: hand over at the end of a wrapper script, keeping the PID
    exec echo 'the shell is gone'
    after: echo 'never printed'

    # Send all further output of a script to a file
    or: log everything from here on
    before: exec 3>&1
    exec > run.log 2>&1
    after: date; echo "run.log holds: $(cat run.log)" >&3

    # Open a file on a descriptor of its own
    or: read from and close file descriptor 3
    exec 3< data/fruit.txt
    read -r first <&3
    exec 3<&-
    after: echo "$first"

    # Restart your shell
    or: fresh login shell in the same terminal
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
    or: stop, quit or abort with a return code
    [ -f config.ini ] || { echo 'no config.ini' >&2; exit 1; }
    status: 1

    # Close the shell
    or: leave the terminal, su or an ssh session
    exit

    # Log out of a login shell
    or: sign off from the console
    needs: terminal
    logout

    # End a script early, and successfully, when there is nothing to do
    or: quit with status 0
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
    or: current restrictions on memory, files and processes
    ulimit -a

    # Show how many files a process may have open
    or: file descriptor limit; too many open files
    ulimit -n

    # Change the limit on open files
    or: raise or lower the soft nofile limit
    ulimit -Sn 512
    after: ulimit -Sn; ulimit -Hn

    # Limit the number of processes a user can run
    or: guard against a fork bomb
    ulimit -u 200
    after: ulimit -u

    # Turn off core dumps
    or: size of crash files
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
    or: Linux release number
    uname -r

    # Show a summary of the system
    or: kernel, host name and operating system
    uname -a

    # Show the processor architecture
    or: 32-bit or 64-bit; x86 or ARM
    uname -m

    # Tell in a script which operating system this is
    or: detect Linux or macOS by the kernel's name
    uname -s
  pitfalls: |
    It does not name the distribution's release. `cat /etc/os-release` does.
  related: hostnamectl, lscpu, uptime
  objectives: 103.1
