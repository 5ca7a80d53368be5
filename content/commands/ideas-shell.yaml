- idea: pipes, pipe, pipeline
  summary: Feed one command's output straight into the next
  about: >
    The commands of a pipeline run at the same time. Each does one small job on the text as it passes.
  fields: |
    a | b :: The output of `a` is the input of `b`
    a |& b :: Its errors go through too (Bash)
    <(a) :: The output of `a`, in place of a file name (Bash)
    - :: To many commands, the file name for standard input
  examples: |
    # Send the output of one command into another
    or: chain or connect commands; filter results; pipe two commands; use the vertical bar; use a pipe; feed one command's output to the next; connect two commands
    ls /etc | grep '^pass'

    # List the most frequent values in a column
    or: top three pages in a web log; rank values by count; most requested URLs; top N entries of a field; top 10 IPs hitting my web server; most common addresses in an access log; rank the visitors by number of requests; which value appears most often; most requested URLs in the nginx log
    cut -d' ' -f7 logs/access.log | sort | uniq -c | sort -rn | head -n 3

    # Send error messages through a pipe
    or: grep stderr; pipe stderr too; filter error output; errors bypass my pipe
    ls notes missing 2>&1 | grep missing
    status: 2

    # Get the exit status of each command in a pipeline
    or: which stage failed; PIPESTATUS; return code of the first command in a pipe; all exit codes of a pipeline; see the exit code of a piped command; get the status of the first command in a pipe
    false | true
    echo "${PIPESTATUS[@]}"
    status: 1

    # Put the time before each line of output
    or: timestamp a command's output; prefix lines with the date; add times to ping or a log stream; when was each line printed; add timestamps to a command's output
    seq 3 | while IFS= read -r line; do echo "$(date +%T) $line"; done

    # Stop a pipe from holding output back
    or: turn off buffering; output appears late in a pipeline; line-buffered command; unbuffer stdout
    stdbuf -oL cut -d' ' -f3 logs/app.log | uniq
  pitfalls: |
    A pipeline's status is that of its last command, unless you `set -o pipefail`.
    `rm` and `echo` do not read their input. Use `xargs` to turn it into arguments.
  related: redirection, tee, xargs, mkfifo
  objectives: 103.4

- idea: quoting, quotes, escaping
  summary: Stop the shell from giving characters their special meaning
  fields: |
    'text' :: Everything is literal
    "text" :: One word, but `$` and backticks still expand
    \c :: The next character is literal
    $'text' :: Escapes such as `\n` and `\t` become characters (Bash)
  examples: |
    # Use a file name that has spaces in it
    or: escape whitespace in a path; quote a path with spaces; handle blanks in a filename; open a file with a space in its name; escape spaces in a path; handle spaces in a filename
    cat 'awkward/two words.txt'

    # See the difference between single and double quotes
    or: print a dollar sign literally; stop a variable from expanding; escape a dollar; which quotes expand variables
    echo '$HOME' "$HOME"

    # Keep a variable's value in one piece
    or: prevent word splitting; quote a variable with spaces; my variable splits into words; pass a value as one argument
    f='two words'
    printf '[%s]\n' $f "$f"

    # Put an apostrophe inside a quoted string
    or: escape a single quote; single quote within single quotes; nest an apostrophe in bash; print a ' character
    echo "it's here" 'it'\''s here'

    # Put double quotes inside a string
    or: escape a double quote; print quotation marks; nested quotes in bash; quote marks around a variable
    echo "She said \"hello\" to $USER"

    # Use an exclamation mark in a string
    or: event not found; escape a bang; password with ! fails; stop history expansion
    echo 'Hello!world'
    note: Single quotes protect it. In double quotes, an interactive Bash looks it up in the history.

    # Escape a string for use in the shell
    or: quote special characters automatically; make a value safe for eval or ssh; shell-escape a file name; printf %q
    printf '%q\n' "it's a file (1).txt"

    # Get out of a > prompt
    or: the shell shows a greater-than sign and waits; unclosed quote; stuck at the continuation prompt; terminal keeps asking for more input
    needs: terminal
    echo 'a closed quote'
    note: A quote or bracket is still open. Close it and press Enter, or press Ctrl+C and type the command again.
  pitfalls: |
    Put `"$var"` and `"$(cmd)"` in double quotes unless you want them split.
    A `>` prompt that will not go away means an unclosed quote. Press Ctrl+C.
    `~` and `*` do not expand inside quotes of either kind.
  related: expansion, globs, variables
  objectives: 103.1, expansion, gotchas

- idea: globs, glob, globbing, wildcards
  summary: Patterns that the shell replaces with the names of matching files
  manual: glob(7)
  fields: |
    * :: Any characters, or none
    ? :: Exactly one character
    [abc], [0-9] :: One character of these
    [!abc] :: One character that is none of these
  examples: |
    # Match all files with one extension
    or: wildcard for names ending in .txt; list all txt files in a folder; star pattern; select files by suffix
    ls data/*.txt
    fill: ext=txt

    # Match names with any one character in a place
    or: single-character wildcard; question mark in a glob; match exactly one letter; wildcard for one position
    ls project/src/*.?

    # Match names that start with certain letters
    or: character range in brackets; files beginning with a to d; square bracket wildcard; list names by first letter
    ls -d [a-d]*

    # See what a wildcard matches before using it
    or: preview a pattern safely; test a glob before deleting; echo a wildcard; which files will a star expand to
    echo rm logs/*.log

    # Match names that start with a capital letter
    or: glob for uppercase file names; [[:upper:]] character class in a wildcard; [A-Z] also matches lowercase; list files beginning with upper case
    ls -d [[:upper:]]*
    note: `[[:lower:]]`, `[[:digit:]]` and `[[:alpha:]]` work the same way. What `[A-Z]` matches can depend on the locale.

    # Match names that contain a digit
    or: wildcard for numbers in file names; glob with a numeric class; files with a number; list numbered files
    ls logs/*[[:digit:]]*

    # Match names that do not start with some letters
    or: negate a character class in a glob; wildcard exclusion; files not beginning with a; caret or bang in brackets
    ls -d [!a-d]*

    # Match files with any of several extensions
    or: wildcard for jpg and png; multiple patterns in ls; braces with a glob; list two file types
    ls data/*.{txt,csv}

    # Match file names, ignoring case
    or: case-insensitive wildcard; nocaseglob; match JPG and jpg; glob regardless of capitals
    shopt -s nocaseglob
    after: ls read*
  pitfalls: |
    `*` skips names that start with a dot, and never crosses a `/`.
    With no match, the command gets the pattern itself.
    They are not regular expressions, where `*` repeats what comes before it.
  related: shopt, find, quoting, regular expressions
  objectives: 103.3, expansion

- idea: regular expressions, regex, regexp
  summary: Patterns that describe text, for grep, sed, awk and editors
  about: >
    These are the extended forms, for `grep -E`, `sed -E` and `awk`. In the basic forms of plain `grep` and
    `sed`, put a backslash before `+ ? | ( ) { }`.
  manual: regex(7)
  fields: |
    . :: Any one character
    ^, $ :: The start of the line; its end
    [a-f], [^a-f] :: One of these characters; any other
    *, +, ? :: What came before: any number of times; at least once; at most once
    {2,4} :: What came before, two to four times; not in Debian 12's default awk, `mawk`
    (a|b) :: Either; `\1` repeats what the group matched, except in `awk`
  examples: |
    # Find lines that start with a word
    or: anchor at the beginning; grep lines beginning with text; caret in a regex; match the start of a line; grep lines that begin with something
    grep '^TODO' notes/todo.txt
    fill: text=TODO

    # Find lines that end with a word
    or: anchor at the end; grep lines ending in text; dollar in a regex; match the end of a line; grep lines that end with something
    grep 'lost$' logs/app.log
    fill: text=lost

    # Match a whole word only
    or: word boundaries; not part of a longer word; regex for an exact word; anchor both ends of a word
    grep '\<room\>' notes/poem.txt

    # Match a number with a set count of digits
    or: repeat a character class; regex for exactly N digits; quantifier in braces; find 4xx and 5xx codes
    grep -E ' [45][0-9]{2} ' logs/access.log

    # Extract email addresses from text
    or: pull out a pattern; grep emails; regex for an email address; list all mail addresses in a file; grep for emails
    echo 'Write to help@example.org today' | grep -oE '[[:alnum:]._+-]+@[[:alnum:].-]+'

    # Match as little as possible
    or: non-greedy regex; lazy quantifier in grep; shortest match; pattern matches too much
    echo '<a><b>' | grep -oP '<.*?>'

    # Match a literal dot or other special character
    or: escape a period in a regex; grep for a dot; search for brackets or a star; backslash a metacharacter; search for a string with a dot in it; escape a special character in grep
    grep '192\.0\.2\.10' logs/access.log

    # Match digits in a regular expression
    or: \d does not work in grep or sed; regex for numbers; lines that are only a number; one or more digits; show only the lines that contain numbers or digits
    grep -E '^[0-9]+$' data/numbers.txt

    # Find blank lines
    or: match empty lines; regex for whitespace-only lines; count empty lines; where are the blank rows
    grep -n '^[[:space:]]*$' notes/todo.txt
  pitfalls: |
    `.*` takes as much as it can. To stop at the first comma, write `[^,]*`.
    `\d` works only with `grep -P`. Write `[0-9]`, and `\.` for a real dot.
  related: grep, sed, awk, globs
  objectives: 103.7

- idea: job control, background, foreground
  summary: Run, pause and resume several commands from one shell
  fields: |
    cmd & :: Start it in the background
    Ctrl+Z :: Pause the foreground job
    Ctrl+C :: Interrupt the foreground job
    fg, bg :: Resume a job in the foreground; in the background
    %1, %+, %- :: Job 1; the current job; the one before
  examples: |
    # Run a command in the background
    or: get the prompt back while it works; start a program without blocking the terminal; ampersand after a command; launch as a background job; start a program and get my prompt back; run something without blocking the terminal; launch in the background with an ampersand; start a job and keep using the terminal; ampersand at the end; do not wait for a command to finish; run asynchronously; run a Python script in the background
    sleep 60 &
    after: jobs

    # Get the process ID of a background command
    or: PID of the last job; dollar bang; save the pid of a started process; pid of what I just launched; get the PID of a command that I just started in the background; process ID of the last background job; $! variable; save a child's pid in a script; remember the PID to kill it later
    sleep 60 &
    echo $!

    # Move a running command to the background, after pressing Ctrl+Z
    or: forgot the ampersand; send an already running process to the background; suspend and continue a job; free the terminal without restarting a program; move a running command to the background; push a foreground process to the background without restarting; free the terminal while a job runs; background an already running program; I forgot the ampersand; push the current job into the background
    needs: terminal
    bg
    note: Press Ctrl+Z to pause the command, then type `bg`.
  pitfalls: |
    Ctrl+Z does not end a program. It stays paused, holding its files and memory.
    Closing the terminal hangs up its jobs. Use `nohup`, `disown` or `tmux`.
  related: jobs, fg, nohup, signals
  objectives: 103.5
