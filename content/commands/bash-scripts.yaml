- idea: exit status, exit code, return code, $?
  summary: 'The number a command ends with: 0 for success, anything else for failure'
  fields: |
    $? :: The status of the last command
    a && b :: Run `b` if `a` succeeded
    a || b :: Run `b` if `a` failed
    a; b :: Run `b` either way
    126, 127 :: Could not be executed; was not found
    128 + N :: Ended by signal N: 130 is Ctrl+C, and 137 is KILL
  examples: |
    # Check whether the last command succeeded
    or: print its return code; get the exit code; did the command fail; status of the previous command; did the previous command work; see the exit code of the last command; get the return status; tell if a command failed; check the exit status
    grep -q PANIC logs/app.log
    echo $?
    status: 1

    # Run a command only if the previous one worked
    or: chain on success; double ampersand; second command if the first succeeds; and operator between commands; only continue if the first command succeeds; run b if a worked; chain with &&
    mkdir reports && echo created

    # Run a command only if the previous one failed
    or: fallback on error; double pipe; do something on failure; or operator between commands; fallback when a command fails; do something else on error
    grep PANIC logs/app.log || echo 'none found'

    # Run several commands on one line
    or: one command after another; chain commands regardless of failure; separate commands with a semicolon; execute in sequence; two commands on one line; chain commands; run one command after another; do several things in a single line
    date; whoami; pwd

    # Save a command's output and its exit status
    or: capture the return code in a variable; keep both result and status; store $? for later; check the status after substitution; get both the output and the exit code
    output=$(grep ERROR logs/app.log); status=$?
    after: echo "$status: $output"

    # Stop a script with a message when a command fails
    or: exit on error with a message; die function; try catch in bash; abort if cd fails; exit with an error message if a command fails
    cd logs || { echo 'Cannot enter logs' >&2; exit 1; }
    after: pwd

    # Make a pipeline fail if any part fails
    or: pipefail; exit code hidden by tee; catch errors in the middle of a pipe; status of the first command in a pipe
    set -o pipefail
    after: false | true || echo failed
  pitfalls: |
    Every command replaces `$?`, even `echo`. Save it at once if you need it twice.
    `a && b || c` is not if-then-else: `c` also runs when `b` fails.
  related: if, exit, set, test
  objectives: 103.1, 105.2

- idea: shebang, scripts, shell script
  summary: A script's first line, which names the program that runs it
  fields: |
    #!/bin/bash :: Bash
    #!/bin/sh :: The system's plain shell, which is dash on Debian
    #!/usr/bin/env python3 :: Whichever `python3` is first on the PATH
  examples: |
    # Write a script and make it ready to run
    or: create my first executable shell script; make a bash script; start a .sh file with a shebang; hello world in shell; write my first shell script; put several commands in a file and run them; batch file equivalent; create a .sh file
    printf '%s\n' '#!/bin/bash' 'echo hello' > hello.sh
    chmod +x hello.sh
    after: ./hello.sh

    # Check a script for common mistakes
    or: lint shell code; run shellcheck; find bugs in a bash script; static analysis of a script; lint a script
    shellcheck scripts/greet.sh && echo clean

    # Run a script or program in the current directory
    or: execute a file with dot slash; run a .sh, .run or .bin file; start an AppImage; launch a downloaded executable; command not found for a file that is here; run a program; execute a binary; launch an executable file; start a program that is in this folder
    chmod +x scripts/countdown.sh
    after: ./scripts/countdown.sh
    fill: file=scripts/countdown.sh
    note: Then run it by its path, with `./` in front for the current directory: `./scripts/countdown.sh`.

    # Call one script from another
    or: run a second script inside a script; invoke another shell file; chain scripts; execute a helper and wait for it; run a script from inside another script
    bash scripts/greet.sh && bash scripts/countdown.sh

    # Comment out a block of a script
    or: multi-line comment in bash; disable several lines; block comment; write comments in a shell script; write a comment in Bash; multi-line comment in a script
    : <<'END'
    echo 'This does not run.'
    END
    note: For one line, start it with `#`.

    # Continue a long command on the next line
    or: split a command over several lines; line continuation; backslash at the end of a line; multi-line command; split a long command over several lines; break a line with a backslash
    grep -i error \
      logs/app.log
    note: Nothing may follow the backslash, not even a space.

    # Measure how long part of a script takes
    or: elapsed time in bash; script duration in seconds; stopwatch in a script; print the run time at the end
    start=$SECONDS
    sleep 1
    echo "Took $((SECONDS - start)) s"

    # Write log messages with the time
    or: timestamped logging in a script; log function; prefix echo with the date; add the time to output lines; add logging to my script
    log() { echo "$(date '+%F %T') $*"; }
    after: log started

    # Tell whether a script is sourced or run
    or: detect sourcing; main guard in bash; like if name equals main; run code only when executed directly
    if [[ ${BASH_SOURCE[0]} == "$0" ]]; then echo run; else echo sourced; fi

    # Show progress in a script
    or: progress counter on one line; overwrite the current line; update output in place; simple progress bar
    for i in 25 50 75 100; do printf '\r%3d%%' "$i"; sleep 0.1; done; echo

    # Let a script change your shell's directory or variables
    or: cd in a script does not stick; export from a script to the parent shell; variables vanish after the script ends; run a script in the current shell
    before: echo 'cd /tmp' > go.sh
    source ./go.sh
    after: pwd
    fill: file=./go.sh

    # Make a Python script run as a command
    or: shebang for python; run a .py without typing python; env python3 first line; executable python file; my .py will not start with ./; run a Python file without typing python
    before: echo 'print("hello")' > hello.py
    sed -i '1i #!/usr/bin/env python3' hello.py && chmod +x hello.py
    after: ./hello.py
    fill: file=hello.py

    # Make a script ask for root by itself
    or: re-run a script with sudo; self-elevating script; escalate privileges in bash; restart as root if needed; make a script rerun itself with sudo
    needs: system
    [ "$EUID" -eq 0 ] || exec sudo bash "$0" "$@"

    # Get the user who ran sudo
    or: original user name in a sudo script; real user behind root; SUDO_USER; caller's name when elevated
    echo "${SUDO_USER:-$USER}"

    # Tell in a script which distribution this is
    or: detect Ubuntu or Fedora in bash; branch on the distro; read ID from os-release; distro check for an installer; detect the distro in a script
    . /etc/os-release && echo "$ID $VERSION_ID"

    # Show a dialog box from a script
    or: yes or no box in the terminal; text UI for bash; whiptail prompt; graphical-looking question
    needs: terminal
    whiptail --yesno 'Continue?' 8 40

    # Step through a script one command at a time
    or: bash debugger; pause before each line; single-step a shell script; DEBUG trap
    needs: terminal
    trap 'read -r -p "$BASH_COMMAND"' DEBUG
    note: Put the line at the top of the script, and press Enter for each command.
  pitfalls: |
    `#!` must be the very first two characters of the file.
    The current directory is not on the PATH, so write `./hello.sh`.
  related: bash, chmod, source
  objectives: 105.2, scripting

- idea: script arguments, positional parameters
  summary: How a script reads the words that follow its name
  fields: |
    $1, $2, ${10} :: The first argument, the second, the tenth
    $# :: How many there are
    "$@" :: All of them, each kept whole
    $0 :: The script's own name
  examples: |
    # Pass arguments to a script
    or: give parameters to a shell script; run a script with input values; command-line arguments in bash; call a script with a file name; give my script a parameter; use command-line arguments; read the first argument
    bash scripts/greet.sh Ada
    fill: file=scripts/greet.sh
    note: Inside the script they are `$1`, `$2` and so on.

    # Check the number of arguments
    or: print usage if no arguments are given; require a parameter; test if an argument is missing; validate the argument count; make sure that the user passed an argument; how many args were passed
    if [ $# -lt 1 ]; then echo "Usage: $0 FILE" >&2; exit 2; fi
    status: 2

    # Give an argument a default value
    or: optional parameter in a script; fallback if $1 is missing; default when no argument is passed; make an argument optional; use a default if no argument is given
    name=${1:-world}
    after: echo "$name"

    # Pass all arguments on to another command
    or: forward parameters; wrapper script; propagate every argument; hand $@ to a program; forward all the arguments; pass "$@" along
    before: set -- -l notes
    ls "$@"

    # Get the last argument
    or: final parameter of a script; last positional value; the argument at the end; read the last word passed
    before: set -- a b c
    echo "${@: -1}"

    # Get all the arguments after the first
    or: skip the first parameter; remaining arguments; arguments from the second on; slice the parameters
    before: set -- a b c
    echo "${@:2}"

    # Get the name of the running script
    or: script's own file name; print $0 without the path; what is my script called; program name for a usage message; get the filename of my script
    basename "$0"

    # Parse long options in a script
    or: handle --help and --name flags; named arguments in bash; double dash parameters; while case shift loop
    before: set -- --verbose --output out.txt
    while [ $# -gt 0 ]; do
      case $1 in
        --verbose) verbose=true ;;
        --output) output=$2; shift ;;
        *) break ;;
      esac
      shift
    done
    after: echo "$verbose $output"

    # Stop a script if a variable is missing
    or: require an environment variable; fail when a value is unset; mandatory parameter with an error message; guard against an empty variable
    : "${HOME:?must be set}"
    fill: variable=HOME
  pitfalls: |
    Write `"$@"` with its quotes, or arguments with spaces are split.
  related: getopts, shift, variables, shebang
  objectives: scripting, 105.2
