- command: if, then, elif, else, fi
  summary: Run commands only when another command succeeds
  examples: |
    # Do something only if a file exists
    or: conditional with an else branch; if then else in bash; if statement syntax; branch when a file is present
    if [ -f README ]; then
      echo 'found it'
    else
      echo 'missing'
    fi

    # Do something if a file contains a word
    or: branch on whether a command succeeded; if grep finds a string; check if text is in a file; test a file for a pattern in a script; test if a file contains a string
    if grep -q ERROR logs/app.log; then echo 'there are errors'; fi

    # Choose between several conditions
    or: else if; compare a number with thresholds; elif in bash; multi-way branch; if else in Bash; syntax of an if statement; write if, elif and else; do one thing or another depending on a condition; conditional in a shell script; if statement; if then else; write an if statement; write an if-else block
    before: n=42
    if [ "$n" -gt 100 ]; then echo big
    elif [ "$n" -gt 10 ]; then echo medium
    else echo small
    fi

    # Do something when a command fails
    or: negate a condition; handle an error; if not a command; check for failure in an if
    if ! cd reports 2> /dev/null; then echo 'no such directory'; fi

    # Do something if either of two conditions holds
    or: if with OR; one condition or another; variable equals this or that; multiple alternatives in an if
    before: day=Sun
    if [ "$day" = Sat ] || [ "$day" = Sun ]; then echo weekend; fi

    # Write an if and else on one line
    or: one-liner conditional; inline if statement; ternary in bash; short if then else
    if [ -d logs ]; then echo yes; else echo no; fi

    # Use a true or false variable
    or: boolean in bash; flag variable; on off switch in a script; test a boolean
    verbose=true
    if [ "$verbose" = true ]; then echo 'details'; fi

    # Do nothing in a branch
    or: no-op in bash; like pass in Python; empty then block; placeholder command
    if [ -f README ]; then :; else echo missing; fi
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
    or: is the file there; test for a file in a script; if file exists; see if a path is a regular file; see if a file is there in Bash; test for a file's existence; if file exists in a script; is a file present
    test -f README && echo yes
    fill: file=README

    # Check whether a directory exists
    or: is it a folder; test for a folder in a script; if directory exists; see if a path is a directory; is it a directory; test whether a path is a folder; stop a script if a folder is not there
    [ -d project ] && echo yes
    fill: dir=project

    # Check whether a variable is empty
    or: blank or unset string; test for an empty string; if a variable has no value; null check in bash; is a string blank; test for a null variable
    [ -z "$name" ] && echo empty

    # Compare two strings
    or: are they equal; string equality in bash; if a variable equals a word; test that text matches; are two strings equal; if a variable equals some text; string comparison in Bash; compare strings
    [ "$USER" = learner ] && echo same

    # Compare two numbers
    or: greater than or less than; numeric comparison in bash; if a number is bigger; -gt and -lt; if a number is greater or less than another; numeric comparison; compare numbers
    [ 10 -gt 9 ] && echo bigger

    # Check whether one file is newer than another
    or: compare modification times; which file is more recent; test if a file is older; has the source changed since the output
    [ README -nt notes/poem.txt ] && echo newer

    # Check whether a file does not exist
    or: if not exists in bash; test for a missing file; negate a file check; create a file when it is absent; if a file does not exist, create it
    if [ ! -e config.ini ]; then echo missing; fi
    fill: file=config.ini

    # Check whether a variable is set
    or: is a variable defined; tell unset from empty; does an environment variable exist; isset in bash; test if a variable is defined
    [[ -v HOME ]] && echo set
    fill: variable=HOME

    # Check whether a variable is not empty
    or: string has a value; non-blank test; if a variable contains anything; test -n
    before: name=Ada
    [ -n "$name" ] && echo 'has a value'

    # Check whether a file is empty
    or: zero size test; does a file have content; if a file is not empty; blank file check; test if a file has any content
    [ -s awkward/empty ] || echo empty
    fill: file=awkward/empty

    # Check whether a directory is empty
    or: does a folder contain files; test for an empty folder; if a directory has anything in it; no files inside check; test if a folder has any files
    [ -z "$(ls -A project/build)" ] && echo empty
    fill: dir=project/build

    # Check whether a file is a symbolic link
    or: test for a symlink; is this path a link; detect a soft link in a script; does a symlink exist
    [ -L latest.log ] && echo link
    fill: file=latest.log

    # Check whether you can read, write or run a file
    or: is a file executable; test if a folder is writable; readable check in a script; do I have access; test if a file is readable or writable
    [ -r README ] && [ -w README ] && [ ! -x README ] && echo 'read and write, but not run'
    fill: file=README

    # Check whether any file matches a wildcard
    or: test if files with an extension exist; glob exists check; too many arguments with test -f and a star; are there any log files
    if compgen -G 'logs/*.log' > /dev/null; then echo found; fi

    # Check whether a script is run as root
    or: test for root user in bash; require sudo in a script; exit if not superuser; am I running with admin rights; require root in a script
    if [ "$EUID" -ne 0 ]; then echo 'Run this as root' >&2; fi

    # Check whether two numbers are equal
    or: integer equality in bash; if a count is zero; -eq and -ne; numeric not equal
    before: count=0
    if [ "$count" -eq 0 ]; then echo zero; fi
    note: The others are `-ne`, `-lt`, `-le`, `-gt` and `-ge`.

    # Check whether a command printed anything
    or: test if output is empty; if a command returns no results; branch on non-empty output; did find find something; use the output of a command in an if; test the output of a command
    if [ -n "$(find . -name '*.log')" ]; then echo 'some output'; fi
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
    or: substring match; starts or ends with; is a word in a variable; string includes text; see if a string has another string inside; substring test in Bash; does a variable include a word; if text contains
    before: line='disk is full'
    [[ $line == *full* ]] && echo yes

    # Check whether a string matches a regular expression
    or: validate that input is a number; regex match in an if; test if a variable is an integer; =~ operator; match a regex in Bash
    before: answer=42
    [[ $answer =~ ^[0-9]+$ ]] && echo 'a number'

    # Test two conditions at once
    or: logical and, or; if with AND; combine conditions; both tests must be true; and or or in an if; if with multiple conditions
    [[ -f README && -r README ]] && echo readable

    # Pick parts out of a string with a regular expression
    or: capture groups in Bash with BASH_REMATCH; extract a regex group from a variable; parse a string with =~; get submatches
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
    or: switch statement; start or stop argument; case statement in bash; branch on many values; switch statement in Bash; case syntax
    before: action=stop
    case $action in
      start) echo starting ;;
      stop) echo stopping ;;
      *) echo 'unknown action' ;;
    esac

    # Act on a file according to its extension
    or: match against several wildcard patterns; case on a file suffix; handle file types differently; switch by name pattern
    before: name=project.tar.gz
    case $name in
      *.tar.gz|*.tgz) echo tarball ;;
      *.zip) echo 'zip file' ;;
    esac

    # Accept yes in any spelling
    or: handle a y/n answer; match y, Y or yes; interpret a confirmation; case for yes and no
    before: answer=Yes
    case $answer in
      [Yy]*) echo agreed ;;
      *) echo declined ;;
    esac

    # Check that a value is made only of digits, in any POSIX shell
    or: validate a number portably; is it numeric in sh; integer check without bash; digits-only test with case; check if a string is a number; is the input numeric; validate that an argument is an integer
    before: value=42
    case $value in
      ''|*[!0-9]*) echo 'not a number' ;;
      *) echo 'a number' ;;
    esac
  pitfalls: |
    The patterns are globs, not regular expressions. Put `*)` last, and end each branch with `;;`.
  related: if, globs, getopts
  objectives: 105.2, scripting
