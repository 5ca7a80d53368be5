- command: if, then, elif, else, fi
  summary: Run commands only when another command succeeds
  examples: |
    # Do something only if a file exists
    or: conditional with an else branch
    if [ -f README ]; then
      echo 'found it'
    else
      echo 'missing'
    fi

    # Do something if a file contains a word
    or: branch on whether a command succeeded
    if grep -q ERROR logs/app.log; then echo 'there are errors'; fi

    # Choose between several conditions
    or: else if; compare a number with thresholds
    before: n=42
    if [ "$n" -gt 100 ]; then echo big
    elif [ "$n" -gt 10 ]; then echo medium
    else echo small
    fi

    # Do something when a command fails
    or: negate a condition; handle an error
    if ! cd reports 2> /dev/null; then echo 'no such directory'; fi
  pitfalls: |
    `then` needs a `;` or a new line before it.
    Brackets are not part of `if`: `[` is a command. To test another command, leave them out.
  related: test, case, exit status
  objectives: 105.2, scripting

- command: test, [
  summary: Check a file, string or number, and answer with the exit status
  fields: |
    -e, -f, -d, -L :: It exists; is a file; a directory; a symbolic link
    -r, -w, -x, -s :: You can read, write, execute it; it is not empty
    -z, -n :: The string is empty; is not empty
    =, != :: The strings are the same; differ
    -eq -ne -lt -le -gt -ge :: Comparisons of whole numbers
  examples: |
    # Check whether a file exists
    or: is the file there
    test -f README && echo yes

    # Check whether a directory exists
    or: is it a folder
    [ -d project ] && echo yes

    # Check whether a variable is empty
    or: blank or unset string
    [ -z "$name" ] && echo empty

    # Compare two strings
    or: are they equal
    [ "$USER" = learner ] && echo same

    # Compare two numbers
    or: greater than or less than
    [ 10 -gt 9 ] && echo bigger

    # Check whether one file is newer than another
    or: compare modification times
    [ README -nt notes/poem.txt ] && echo newer
  pitfalls: |
    The spaces are needed: `[ "$a" = b ]`. Without those round `=`, the test is always true.
    Quote variables: `[ -n $x ]` is true even when `x` is empty.
    `[ 5 > 9 ]` creates a file named `9`. Use `-gt`.
  related: if, [[, exit status
  objectives: 105.2, scripting, gotchas

- command: '[['
  summary: Test a condition in Bash, with patterns and without word splitting
  examples: |
    # Check whether a string contains another
    or: substring match; starts or ends with
    before: line='disk is full'
    [[ $line == *full* ]] && echo yes

    # Check whether a string matches a regular expression
    or: validate that input is a number
    before: answer=42
    [[ $answer =~ ^[0-9]+$ ]] && echo 'a number'

    # Test two conditions at once
    or: logical and, or
    [[ -f README && -r README ]] && echo readable

    # Pick parts out of a string with a regular expression
    or: capture groups in Bash with BASH_REMATCH
    before: version=v2.14
    [[ $version =~ ^v([0-9]+)\.([0-9]+)$ ]] && echo "minor: ${BASH_REMATCH[2]}"
  pitfalls: |
    Quoting the right side of `==` or `=~` makes it plain text.
    `<` and `>` compare as text here, and plain `sh` has no `[[`.
  related: test, if, globs
  objectives: 105.2, scripting-advanced

- command: case, esac
  summary: Run the commands of the first pattern that a word matches
  examples: |
    # Choose what to do from the value of a variable
    or: switch statement; start or stop argument
    before: action=stop
    case $action in
      start) echo starting ;;
      stop) echo stopping ;;
      *) echo 'unknown action' ;;
    esac

    # Act on a file according to its extension
    or: match against several wildcard patterns
    before: name=project.tar.gz
    case $name in
      *.tar.gz|*.tgz) echo tarball ;;
      *.zip) echo 'zip file' ;;
    esac

    # Accept yes in any spelling
    or: handle a y/n answer
    before: answer=Yes
    case $answer in
      [Yy]*) echo agreed ;;
      *) echo declined ;;
    esac

    # Check that a value is made only of digits, in any POSIX shell
    or: validate a number portably
    before: value=42
    case $value in
      ''|*[!0-9]*) echo 'not a number' ;;
      *) echo 'a number' ;;
    esac
  pitfalls: |
    The patterns are globs, not regular expressions. Put `*)` last, and end each branch with `;;`.
  related: if, globs, getopts
  objectives: 105.2, scripting

- command: for
  summary: Repeat commands for each item of a list
  examples: |
    # Loop over files
    or: do something to each file in a directory
    for f in data/*.txt; do wc -l "$f"; done

    # Repeat a command a number of times
    or: loop over a range of numbers
    for i in {1..3}; do echo "round $i"; done

    # Loop over a list of words
    or: iterate through values
    for host in web1 web2 db1; do echo "checking $host"; done

    # Loop with a counter up to a variable
    or: C-style loop
    before: n=3
    for ((i = 0; i < n; i++)); do echo "$i"; done

    # Loop over a script's arguments
    or: handle each parameter
    before: set -- one 'two words'
    for arg in "$@"; do echo "got $arg"; done
  pitfalls: |
    `for x in $(cat file)` gives words, not lines. Use `while read`.
    A pattern that matches nothing is passed as it stands, star and all.
    `{1..$n}` does not work, because braces are expanded before variables.
  related: while, seq, break, xargs
  objectives: 105.2, scripting

- command: while
  summary: Repeat commands for as long as a test succeeds
  relatives: |
    until :: Repeat commands until a test succeeds
  examples: |
    # Read a file line by line
    or: loop over or process each line
    while IFS= read -r line; do echo "> $line"; done < notes/poem.txt

    # Loop while a counter is below a limit
    or: count with a condition
    i=1
    while [ "$i" -le 3 ]; do echo "$i"; i=$((i + 1)); done

    # Repeat a command for ever
    or: infinite or endless loop
    needs: time
    while true; do date; sleep 5; done

    # Wait until a file appears
    or: retry or poll until a command succeeds
    before: (sleep 0.3; touch ready) &
    until [ -e ready ]; do echo waiting; sleep 0.2; done

    # Loop over the rows of a CSV file
    or: parse fields into variables
    while IFS=, read -r host role rest; do echo "$host: $role"; done < data/servers.csv
  pitfalls: |
    In `cmd | while …` the loop runs in a subshell, and its variables are lost. Write `done < <(cmd)`.
    `ssh` inside a `while read` loop swallows the remaining lines. Give it `-n`.
  related: for, read, break, test
  objectives: 105.2, scripting

- command: break
  summary: Leave a loop early
  relatives: |
    continue :: Skip to the next round of a loop
  examples: |
    # Stop a loop early
    or: exit or jump out when something is found
    for n in 1 2 3 4; do
      [ "$n" = 3 ] && break
      echo "$n"
    done

    # Skip one item in a loop
    or: go on to the next iteration
    for n in 1 2 3 4; do
      [ "$n" = 3 ] && continue
      echo "$n"
    done

    # Leave two nested loops at once
    or: exit the outer loop
    for a in x y; do
      for b in 1 2; do echo "$a$b"; break 2; done
    done

    # Skip blank lines and comments while reading a file
    or: ignore some lines in a while read loop
    before: printf '# ports\n\nweb=80\n' > app.conf
    while read -r line; do
      [[ -z $line || $line == \#* ]] && continue
      echo "$line"
    done < app.conf
  pitfalls: |
    Both act on the innermost loop unless you give a number. To leave a function, use `return`.
  related: for, while, return
  objectives: 105.2, scripting

- command: function
  summary: Give a name to a group of commands
  examples: |
    # Define a function and call it
    or: reusable commands that take arguments
    function greet { echo "Hello, $1"; }
    greet Ada

    # Make a directory and enter it in one step
    or: shortcut with a parameter
    mkcd() { mkdir -p "$1" && cd "$1"; }
    after: mkcd reports/2024; pwd

    # Get a value back from a function
    or: capture its output in a variable
    double() { echo $(($1 * 2)); }
    result=$(double 21)
    after: echo "$result"

    # Pass all of a function's arguments on to a command
    or: write a wrapper or a logging helper
    warn() { echo 'warning:' "$@" >&2; }
    after: warn disk nearly full
  pitfalls: |
    Call it like any command, `greet Ada`, with no parentheses, and only after it is defined.
    On one line, it needs a space after `{` and a `;` before `}`.
    The form `name() { …; }` works in every POSIX shell; the word `function` fails in dash, Debian's `sh`.
  related: local, return, alias, declare
  objectives: 105.1, 105.2

- command: local
  summary: Make a variable that lasts only while a function runs
  examples: |
    # Keep a variable inside a function
    or: limit scope; avoid changing a global
    x=outer
    f() { local x=inner; echo "$x"; }
    f; echo "$x"

    # Give a function's arguments names
    or: parameters with a default
    greet() { local name=${1:-world}; echo "Hello, $name"; }
    after: greet; greet Ada

    # Change the field separator inside one function only
    or: join arguments with commas without disturbing IFS
    commas() { local IFS=,; echo "$*"; }
    after: commas red green blue

    # Keep a command's output in a function's variable, and notice if it fails
    or: declare first and assign afterwards, to keep the exit status
    lines() {
      local n
      n=$(wc -l < "$1") || return
      echo "$n lines"
    }
    after: lines data/fruit.txt

    # Give a function an array of its own
    or: keep a list of files without leaking it to the caller
    count() { local -a files=("$1"/*); echo "${#files[@]}"; }
    after: count data
  pitfalls: |
    `local x=$(cmd)` hides a failure of `cmd`. Declare on one line and assign on the next.
  related: function, declare, return
  objectives: 105.1, scripting-advanced

- command: return
  summary: Leave a function or a sourced file, with a status
  examples: |
    # Report success or failure from a function
    or: true or false result for an if
    is_even() { return $(($1 % 2)); }
    if is_even 4; then echo even; fi

    # Leave a function early
    or: bail out when an argument is missing
    greet() {
      [ -n "$1" ] || return 1
      echo "Hello, $1"
    }
    after: greet || echo "status $?"

    # Leave a function as soon as one of its steps fails
    or: pass a command's exit status on to the caller
    backup() {
      cp "$1" "$1.bak" || return
      echo saved
    }
    after: backup notes/todo.txt

    # Give different statuses for different failures in a function
    or: let the caller tell errors apart by their code
    check() {
      [ -e "$1" ] || return 2
      [ -s "$1" ] || return 3
    }
    after: check awkward/empty || echo "status $?"
  pitfalls: |
    It gives only a status from 0 to 255. To hand back text, print it and use `$(…)`.
  related: function, exit, exit status
  objectives: 105.2, scripting

- command: read
  summary: Read one line of input into variables
  examples: |
    # Ask the user for input
    or: prompt for a value from the keyboard
    needs: terminal
    read -r -p 'Your name: ' name

    # Ask for a password without showing it
    or: hidden or silent input
    needs: terminal
    read -r -s -p 'Password: ' password

    # Split a string into variables
    or: parse fields by a delimiter
    IFS=: read -r hours minutes <<< '08:45'
    after: echo "$hours h $minutes min"

    # Split a string into an array
    or: comma-separated list to elements
    IFS=, read -r -a parts <<< 'red,green,blue'
    after: declare -p parts

    # Wait for one key press, with a time limit
    or: press any key to continue
    needs: terminal
    read -r -n 1 -t 10 -p 'Press a key'
  pitfalls: |
    `echo hi | read x` leaves `x` unset, since `read` runs in a subshell. Use `<<<`.
    Without `-r`, backslashes vanish from the input.
  related: while, mapfile, variables
  objectives: 105.2, scripting

- command: mapfile, readarray
  summary: Read lines into an array
  examples: |
    # Read the lines of a file into an array
    or: load a list
    mapfile -t fruit < data/fruit.txt
    after: echo "${#fruit[@]} lines, the first is ${fruit[0]}"

    # Store a command's output in an array
    or: one element per line
    mapfile -t errors < <(grep ERROR logs/app.log)
    after: echo "${errors[-1]}"

    # Put file names into an array, even those with spaces
    or: store the results of find safely
    mapfile -d '' files < <(find awkward -name '*.txt' -print0)
    after: printf '%s\n' "${files[@]}"

    # Read the rows of a file into an array, without its header
    or: skip the first line when loading a CSV
    readarray -t -s 1 rows < data/servers.csv
    after: echo "${rows[0]}"
  pitfalls: |
    Without `-t` each element keeps its newline. After a pipe, the array is lost with the subshell.
  related: read, arrays
  objectives: scripting-advanced

- command: declare, typeset
  summary: Give variables attributes, or show variables and functions
  relatives: |
    readonly :: Stop a variable from being changed or unset
  examples: |
    # Create an associative array
    or: dictionary, hash map or key-value table
    declare -A port=([ssh]=22 [http]=80)
    after: echo "${port[ssh]}"

    # Show exactly what a variable holds
    or: inspect its type and value
    declare -p HOME BASH_VERSINFO

    # Make a variable hold whole numbers
    or: integer type
    declare -i n=6*7
    after: echo "$n"

    # Make a constant
    or: variable that cannot be changed
    readonly limit=10
    after: declare -p limit

    # List the functions that are defined
    or: show function names
    before: hi() { echo hello; }
    declare -F
  pitfalls: |
    Inside a function it makes the variable local, unless you add `-g`.
    Without `-A`, word keys are read as arithmetic and usually all land on element 0.
  related: local, export, arrays
  objectives: 105.1, scripting-advanced

- command: shift
  summary: Drop the first argument, so that $2 becomes $1
  examples: |
    # Take the first argument and keep the rest
    or: remove a parameter from the list
    before: set -- copy a.txt b.txt
    action=$1; shift
    after: echo "$action: $*"

    # Work through the arguments one by one
    or: consume parameters in a loop
    before: set -- red green blue
    while [ $# -gt 0 ]; do echo "$1"; shift; done

    # Handle long options that take a value
    or: parse --name value arguments by hand
    before: set -- --output out.txt a.txt
    if [ "$1" = --output ]; then output=$2; shift 2; fi
    after: echo "to $output, from $*"

    # Loop over every argument but the first
    or: treat $1 specially and the rest as files
    before: set -- ERROR logs/app.log logs/access.log
    word=$1; shift
    for f in "$@"; do echo "$word in $f"; done
  pitfalls: |
    `shift 2` with one argument left fails and drops nothing, which can make a loop endless.
  related: getopts, variables, set
  objectives: 105.2, scripting

- command: getopts
  summary: Read a script's one-letter options, one at a time
  examples: |
    # Parse command-line options in a script
    or: handle flags and switches with values
    before: set -- -v -o out.txt
    while getopts 'vo:' opt; do
      case $opt in
        v) echo verbose ;;
        o) echo "output: $OPTARG" ;;
        *) exit 2 ;;
      esac
    done

    # Get the arguments left after the options
    or: remaining operands; OPTIND
    before: set -- -v a.txt b.txt
    while getopts v opt; do echo "option $opt"; done
    shift $((OPTIND - 1))
    after: echo "files: $*"

    # Print your own message for an unknown option
    or: silent error handling when parsing flags
    before: set -- -x
    while getopts ':v' opt; do
      if [ "$opt" = '?' ]; then echo "unknown option: -$OPTARG"; fi
    done

    # Accept an option several times and collect its values
    or: repeated flags into an array
    before: set -- -i a.txt -i b.txt
    while getopts 'i:' opt; do inputs+=("$OPTARG"); done
    after: echo "${inputs[@]}"
  pitfalls: |
    A colon after a letter means that the option takes a value.
    It knows no long options, and stops at the first word that is not an option.
  related: shift, case
  objectives: scripting-advanced

- command: trap
  summary: Run a command when the shell gets a signal or exits
  examples: |
    # Clean up when a script ends
    or: always run something on exit
    trap 'echo cleaning up' EXIT
    after: echo working

    # Catch Ctrl+C in a script
    or: handle an interrupt or termination signal
    trap 'echo interrupted; exit 130' INT TERM
    after: kill -TERM $$
    status: 130

    # Report the line where a script fails
    or: error handler
    trap 'echo "failed at line $LINENO"' ERR
    after: false; echo 'carrying on'

    # Ignore a signal
    or: survive a hang-up
    trap '' HUP
    after: kill -HUP $$; echo 'still here'
  pitfalls: |
    KILL and STOP cannot be caught.
    After a handler the script carries on, unless the handler says `exit`.
    In double quotes, variables are expanded when the trap is set, not when it runs.
  related: signals, kill, mktemp
  objectives: 105.2, scripting-advanced

- command: eval
  summary: Run a string as shell code
  examples: |
    # Run a command that is stored in a string
    or: execute text with pipes in a variable
    before: cmd='sort data/fruit.txt | head -n 2'
    eval "$cmd"

    # Apply the settings that a program prints
    or: load generated variable assignments
    eval "$(ssh-agent -s)"
    after: echo "$SSH_AUTH_SOCK"

    # Use a variable in a brace range
    or: make {1..$n} work by expanding twice
    before: n=4
    eval "echo file{1..$n}.txt"

    # Load the colours that ls uses into this shell
    or: apply the LS_COLORS settings that dircolors prints
    before: export TERM=xterm
    eval "$(dircolors -b)"
    after: echo "${LS_COLORS:0:60}"
  pitfalls: |
    Any `;` or `$(…)` in the text is run, so never give it input from others. An array or a function is usually safer.
  related: source, quoting, arrays
  objectives: scripting-advanced, gotchas

- command: 'true'
  summary: Do nothing, and succeed
  relatives: |
    false :: Do nothing, and fail
  examples: |
    # Ignore the failure of a command
    or: keep going under set -e; force success
    grep PANIC logs/app.log || true
    after: echo "status $?"

    # Produce a failure on purpose
    or: test error handling with a non-zero status
    false || echo "status $?"
  pitfalls: |
    In the shell 0 means true and anything else false, the opposite of most languages.
    `[ false ]` is true: it only tests that the word is not empty.
  related: exit status, while, test
  objectives: 105.2

- command: sleep
  summary: Wait for a given time
  examples: |
    # Pause a script for some seconds
    or: delay or wait between commands
    echo ready; sleep 1; echo go

    # Pause for a fraction of a second
    or: wait milliseconds
    sleep 0.2

    # Run a command after a delay
    or: timer or reminder in ten minutes
    needs: time
    sleep 10m && echo 'tea is ready'

    # Pause between the rounds of a loop
    or: poll or repeat at an interval; rate limit a script
    for n in 1 2 3; do echo "$n"; sleep 0.3; done
  pitfalls: |
    A bare number is seconds. Write `m`, `h` or `d` for more.
  related: wait, timeout, at, watch
  objectives: 105.2

- command: yes
  summary: Print a word over and over, until stopped
  examples: |
    # Answer yes to every question that a command asks
    or: confirm prompts automatically
    yes | rm -iv data/*.txt

    # Repeat a line a number of times
    or: generate filler text
    yes hello | head -n 3
  pitfalls: |
    Redirected to a file, it fills the disk. Prefer a command's own `-y` option where there is one.
  related: seq, true, pipes
  objectives: 103.4

- command: flock
  summary: Run a command while holding a lock on a file
  examples: |
    # Stop two copies of a script from running at once
    or: single instance; overlapping cron jobs
    flock -n /tmp/job.lock bash scripts/countdown.sh

    # Wait a limited time for a lock
    or: take turns; mutual exclusion
    flock -w 10 /tmp/job.lock echo 'my turn'

    # Let only one copy of a script run at a time
    or: take a lock on a file descriptor for the rest of the script
    exec 9> /tmp/job.lock
    flock -n 9 || exit 1
    after: flock -n /tmp/job.lock true || echo 'a second copy is refused'

    # Read a file under a lock that other readers can share
    or: shared lock that keeps writers out
    flock -s data/fruit.txt wc -l data/fruit.txt
  pitfalls: |
    Only programs that ask for the lock are held back. Do not delete the lock file: its existence is not the lock.
  related: crontab, timeout, trap
  objectives: scripting-advanced
