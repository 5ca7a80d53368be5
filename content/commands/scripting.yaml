- command: function
  summary: Give a name to a group of commands
  examples: |
    # Define a function and call it
    or: reusable commands that take arguments; write a bash function; function with parameters; function syntax; make a function in Bash; reuse a block of code in a script; create a function; call a function
    function greet { echo "Hello, $1"; }
    greet Ada

    # Make a directory and enter it in one step
    or: shortcut with a parameter; mkdir and cd together; create a folder and go into it; mkcd
    mkcd() { mkdir -p "$1" && cd "$1"; }
    after: mkcd reports/2024; pwd

    # Get a value back from a function
    or: capture its output in a variable; return a string from a function; function result; use what a function prints; return a value from a function; return a string from a Bash function; use the result of a function
    double() { echo $(($1 * 2)); }
    result=$(double 21)
    after: echo "$result"

    # Pass all of a function's arguments on to a command
    or: write a wrapper or a logging helper; forward $@ in a function; hand parameters through; function with any number of arguments
    warn() { echo 'warning:' "$@" >&2; }
    after: warn disk nearly full

    # Check whether a function exists
    or: is a bash function defined; test for a function by name; call a function only if present; detect a loaded function
    before: greet() { echo hello; }
    declare -F greet > /dev/null && echo defined

    # Write a function that calls itself
    or: recursion in bash; factorial in a shell script; recursive function; self-calling routine
    fact() { if (($1 < 2)); then echo 1; else echo $(($1 * $(fact $(($1 - 1))))); fi; }
    after: fact 5

    # Return several values from a function
    or: multiple results in bash; function with two outputs; unpack a function's output; return an array or tuple
    size() { echo 80 24; }
    read -r width height < <(size)
    after: echo "$width by $height"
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
    or: limit scope; avoid changing a global; local variable in bash; function-private variable
    x=outer
    f() { local x=inner; echo "$x"; }
    f; echo "$x"

    # Give a function's arguments names
    or: parameters with a default; named function parameters; optional function argument; assign $1 to a local
    greet() { local name=${1:-world}; echo "Hello, $name"; }
    after: greet; greet Ada

    # Change the field separator inside one function only
    or: join arguments with commas without disturbing IFS; local IFS; temporary separator; restore IFS automatically
    commas() { local IFS=,; echo "$*"; }
    after: commas red green blue

    # Keep a command's output in a function's variable, and notice if it fails
    or: declare first and assign afterwards, to keep the exit status; local hides the exit code; local with command substitution; check failure of a local assignment
    lines() {
      local n
      n=$(wc -l < "$1") || return
      echo "$n lines"
    }
    after: lines data/fruit.txt

    # Give a function an array of its own
    or: keep a list of files without leaking it to the caller; local array; function-scoped list; private array in bash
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
    or: true or false result for an if; return a boolean from a function; use a function as a condition; function exit status
    is_even() { return $(($1 % 2)); }
    if is_even 4; then echo even; fi

    # Leave a function early
    or: bail out when an argument is missing; exit a function but not the script; guard clause; return on bad input
    greet() {
      [ -n "$1" ] || return 1
      echo "Hello, $1"
    }
    after: greet || echo "status $?"

    # Leave a function as soon as one of its steps fails
    or: pass a command's exit status on to the caller; return on error; propagate a failure from a function; stop a function when a command fails
    backup() {
      cp "$1" "$1.bak" || return
      echo saved
    }
    after: backup notes/todo.txt

    # Give different statuses for different failures in a function
    or: let the caller tell errors apart by their code; custom return codes; several error numbers from a function; distinguish failures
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
    or: prompt for a value from the keyboard; read user input into a variable; interactive question in a script; get typed text; prompt for a value in my script; read what the user types; get keyboard input into a variable
    needs: terminal
    read -r -p 'Your name: ' name

    # Ask for a password without showing it
    or: hidden or silent input; read a secret in a script; do not echo typed characters; password prompt in bash; hide the password while typing in my script; read a secret silently; hidden input prompt in Bash
    needs: terminal
    read -r -s -p 'Password: ' password

    # Split a string into variables
    or: parse fields by a delimiter; assign parts of a string to several variables; unpack delimited text; split with IFS; split a line into fields with read
    IFS=: read -r hours minutes <<< '08:45'
    after: echo "$hours h $minutes min"

    # Split a string into an array
    or: comma-separated list to elements; convert a string to an array; make a list from delimited text; read -a
    IFS=, read -r -a parts <<< 'red,green,blue'
    after: declare -p parts

    # Wait for one key press, with a time limit
    or: press any key to continue; read a single character; input with a timeout; keypress without Enter
    needs: terminal
    read -r -n 1 -t 10 -p 'Press a key'

    # Ask a yes or no question
    or: confirm before continuing; are you sure prompt; ask the user for confirmation; confirm before continuing in a script; are you sure prompt in a script
    needs: terminal
    read -r -p 'Continue? [y/N] ' answer
    [[ $answer == [Yy]* ]] || exit 1

    # Pause until Enter is pressed
    or: like pause in a batch file; keep the terminal open after a script; wait for the user; press enter to continue
    needs: terminal
    read -r -p 'Press Enter to continue'

    # Ask for input with a default value
    or: prompt with a fallback; use a default if the user presses Enter; suggested answer; optional input
    needs: terminal
    read -r -p 'Port [8080]: ' port
    port=${port:-8080}

    # Show a menu to choose from
    or: select from options in a script; numbered choice list; interactive menu in bash; let the user pick; make a menu in a script
    needs: terminal
    select colour in red green blue; do echo "You chose $colour"; break; done

    # Read a whole file into a variable
    or: file contents as a string; load text from a file in bash; slurp a file; assign a file to a variable; read a password or token from a file; load a file's contents into a variable
    text=$(< notes/poem.txt)
    after: echo "$text"
    fill: file=notes/poem.txt

    # Read the first line of a file into a variable
    or: get one line from a file in a script; load a value stored in a file; read a pid or token file; header into a variable
    IFS= read -r first < data/servers.csv
    after: echo "$first"
    fill: file=data/servers.csv

    # Read piped input in a script
    or: read from stdin; accept data from a pipe; script as a filter; process standard input line by line
    printf 'a\nb\n' | while IFS= read -r line; do echo "got $line"; done

    # Give answers to a program that asks questions
    or: automate interactive prompts; pipe input to a script; feed responses automatically; send keystrokes to stdin; feed a password or input to a command; automate the prompts of an interactive program; script the answers
    before: echo 'read -r name; read -r city; echo "$name of $city"' > ask.sh
    printf '%s\n' Ada London | bash ask.sh
    note: Give one line for each question. Password prompts read the terminal instead, and need `expect`.
  pitfalls: |
    `echo hi | read x` leaves `x` unset, since `read` runs in a subshell. Use `<<<`.
    Without `-r`, backslashes vanish from the input.
  related: while, mapfile, variables
  objectives: 105.2, scripting

- command: mapfile, readarray
  summary: Read lines into an array
  examples: |
    # Read the lines of a file into an array
    or: load a list; file to array in bash; readarray from a file; each line as an element; read a file into an array
    mapfile -t fruit < data/fruit.txt
    after: echo "${#fruit[@]} lines, the first is ${fruit[0]}"

    # Store a command's output in an array
    or: one element per line; command result into a list; capture lines as an array; array from grep output
    mapfile -t errors < <(grep ERROR logs/app.log)
    after: echo "${errors[-1]}"

    # Put file names into an array, even those with spaces
    or: store the results of find safely; find results to an array; null-delimited mapfile; list of paths in a variable
    mapfile -d '' files < <(find awkward -name '*.txt' -print0)
    after: printf '%s\n' "${files[@]}"

    # Read the rows of a file into an array, without its header
    or: skip the first line when loading a CSV; mapfile skipping lines; load data rows only; array of CSV records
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
    or: dictionary, hash map or key-value table; map in bash; array with string keys; lookup table in a script; make a dictionary or hash map in Bash
    declare -A port=([ssh]=22 [http]=80)
    after: echo "${port[ssh]}"

    # Show exactly what a variable holds
    or: inspect its type and value; debug a variable; dump an array's definition; declare -p
    declare -p HOME BASH_VERSINFO

    # Make a variable hold whole numbers
    or: integer type; declare an int; numeric variable; automatic arithmetic on assignment; convert a string to an integer
    declare -i n=6*7
    after: echo "$n"

    # Make a constant
    or: variable that cannot be changed; read-only variable; const in bash; lock a value
    readonly limit=10
    after: declare -p limit

    # List the functions that are defined
    or: show function names; which shell functions exist; all loaded functions; enumerate bash functions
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
    or: remove a parameter from the list; drop $1; pop the first argument; subcommand and its arguments
    before: set -- copy a.txt b.txt
    action=$1; shift
    after: echo "$action: $*"

    # Work through the arguments one by one
    or: consume parameters in a loop; while shift loop; process arguments until none remain; step through parameters
    before: set -- red green blue
    while [ $# -gt 0 ]; do echo "$1"; shift; done

    # Handle long options that take a value
    or: parse --name value arguments by hand; option followed by its value; shift 2; read the word after a flag
    before: set -- --output out.txt a.txt
    if [ "$1" = --output ]; then output=$2; shift 2; fi
    after: echo "to $output, from $*"

    # Loop over every argument but the first
    or: treat $1 specially and the rest as files; iterate from the second argument; skip $1 in a loop; remaining parameters one by one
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
    or: handle flags and switches with values; use getopts; accept -v and -o in my script; add options to a bash script; add flags to my script
    before: set -- -v -o out.txt
    while getopts 'vo:' opt; do
      case $opt in
        v) echo verbose ;;
        o) echo "output: $OPTARG" ;;
        *) exit 2 ;;
      esac
    done

    # Get the arguments left after the options
    or: remaining operands; OPTIND; positional arguments after flags; shift past getopts
    before: set -- -v a.txt b.txt
    while getopts v opt; do echo "option $opt"; done
    shift $((OPTIND - 1))
    after: echo "files: $*"

    # Print your own message for an unknown option
    or: silent error handling when parsing flags; invalid option handling in getopts; custom usage on a bad flag; leading colon in getopts
    before: set -- -x
    while getopts ':v' opt; do
      if [ "$opt" = '?' ]; then echo "unknown option: -$OPTARG"; fi
    done

    # Accept an option several times and collect its values
    or: repeated flags into an array; same option multiple times; list-valued flag; accumulate getopts values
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
    or: always run something on exit; trap EXIT; finally block in bash; cleanup even on failure; run cleanup code on exit
    trap 'echo cleaning up' EXIT
    after: echo working

    # Catch Ctrl+C in a script
    or: handle an interrupt or termination signal; trap SIGINT; run code when interrupted; graceful shutdown of a script; handle Ctrl+C
    trap 'echo interrupted; exit 130' INT TERM
    after: kill -TERM $$
    status: 130

    # Report the line where a script fails
    or: error handler; trap ERR; print the line number on error; find which command failed
    trap 'echo "failed at line $LINENO"' ERR
    after: false; echo 'carrying on'

    # Ignore a signal
    or: survive a hang-up; make a script immune to a signal; disable Ctrl+C in a script; empty trap
    trap '' HUP
    after: kill -HUP $$; echo 'still here'

    # Stop a script's background jobs when it ends
    or: kill child processes on exit; clean up subprocesses; no orphans after Ctrl+C; terminate all jobs with the script
    trap 'jobs -p | xargs -r kill' EXIT
    after: sleep 60 &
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
    or: execute text with pipes in a variable; eval a variable; run the contents of a variable; execute a built command line
    before: cmd='sort data/fruit.txt | head -n 2'
    eval "$cmd"

    # Apply the settings that a program prints
    or: load generated variable assignments; eval a command's output; set variables from ssh-agent; import printed exports
    eval "$(ssh-agent -s)"
    after: echo "$SSH_AUTH_SOCK"

    # Use a variable in a brace range
    or: make {1..$n} work by expanding twice; brace expansion with a variable; dynamic range in braces; variable inside curly range
    before: n=4
    eval "echo file{1..$n}.txt"

    # Load the colours that ls uses into this shell
    or: apply the LS_COLORS settings that dircolors prints; enable dircolors; set LS_COLORS; change ls colours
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
    or: keep going under set -e; force success; or true; do not stop when one command errors; make Bash ignore an error and go on
    grep PANIC logs/app.log || true
    after: echo "status $?"

    # Produce a failure on purpose
    or: test error handling with a non-zero status; simulate a failing command; return false; force exit code 1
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
    or: delay or wait between commands; wait 5 seconds in bash; add a delay; sleep in a script; wait five seconds; add a delay between commands; pause a script; sleep for some seconds
    echo ready; sleep 1; echo go

    # Pause for a fraction of a second
    or: wait milliseconds; sleep less than a second; half-second delay; very short pause
    sleep 0.2

    # Run a command after a delay
    or: timer or reminder in ten minutes; start something later; countdown then execute; wait minutes before a command; delay a command
    needs: time
    sleep 10m && echo 'tea is ready'

    # Pause between the rounds of a loop
    or: poll or repeat at an interval; rate limit a script; sleep inside a loop; slow down iterations
    for n in 1 2 3; do echo "$n"; sleep 0.3; done

    # Wait until a given time of day
    or: sleep until 5 pm; pause a script till a clock time; delay until a specific hour; resume at a set time; sleep until 6am
    needs: time
    sleep $(($(date -d 17:00 +%s) - $(date +%s)))
    note: The time must be later today.

    # Show a countdown
    or: timer in the terminal; count down seconds; visible wait; seconds remaining display
    for i in 2 1; do printf '\r%d ' "$i"; sleep 1; done; echo
  pitfalls: |
    A bare number is seconds. Write `m`, `h` or `d` for more.
  related: wait, timeout, at, watch
  objectives: 105.2

- command: yes
  summary: Print a word over and over, until stopped
  examples: |
    # Answer yes to every question that a command asks
    or: confirm prompts automatically; auto-answer y; pipe yes into a program; skip confirmations in a script; auto confirm prompts
    before: cp -r data backup
    yes | cp -iv data/*.txt backup/

    # Repeat a line a number of times
    or: generate filler text; print the same string N times; duplicate a line many times; output repeated text
    yes hello | head -n 3
  pitfalls: |
    Redirected to a file, it fills the disk. Prefer a command's own `-y` option where there is one.
  related: seq, true, pipes
  objectives: 103.4

- command: flock
  summary: Run a command while holding a lock on a file
  examples: |
    # Stop two copies of a script from running at once
    or: single instance; overlapping cron jobs; lock file for a job; skip if already running; prevent a script from running twice; lock file for a script; single instance only
    flock -n /tmp/job.lock bash scripts/countdown.sh

    # Wait a limited time for a lock
    or: take turns; mutual exclusion; flock with a timeout; queue for a lock
    flock -w 10 /tmp/job.lock echo 'my turn'

    # Let only one copy of a script run at a time
    or: take a lock on a file descriptor for the rest of the script; lock inside a script; exit if another instance runs; self-locking script
    exec 9> /tmp/job.lock
    flock -n 9 || exit 1
    after: flock -n /tmp/job.lock true || echo 'a second copy is refused'

    # Read a file under a lock that other readers can share
    or: shared lock that keeps writers out; read lock; flock shared; several readers at once
    flock -s data/fruit.txt wc -l data/fruit.txt
  pitfalls: |
    Only programs that ask for the lock are held back. Do not delete the lock file: its existence is not the lock.
  related: crontab, timeout, trap
  objectives: scripting-advanced
