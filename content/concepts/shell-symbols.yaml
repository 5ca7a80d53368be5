- id: tilde
  title: What does ~ mean in a path?
  asks: |
    what is the tilde
    what does ~/ mean
    what is the ~ directory
    what is the squiggle in front of a file name
    is ~ the same as $HOME
    what does ~user mean
  answer: |
    `~` is short for your home directory, such as `/home/ada`. The shell replaces it before the command runs, so
    `~/notes` means `/home/ada/notes`. `~bob` is the home directory of the user bob. Inside quotes `~` stays as it
    is, so write `"$HOME/notes"` there.
  try: |
    # See what the shell makes of a tilde
    echo ~ ~/notes ~root "~"
  related: cd, expansion

- id: dot-and-dot-dot
  title: What do . and .. mean in a path?
  asks: |
    what are the dot and double dot entries in ls -a
    what does ../ mean
    what is the dot at the end of a cp command
    what does cd .. do
    difference between . and ..
    what does ../.. mean
  answer: |
    `.` is the current directory and `..` is its parent, the directory one level up. Every directory has both
    entries, and you cannot remove them. So `cp /etc/hosts .` copies a file to where you are, and `cd ../..` goes up
    two levels.
  try: |
    # Show where . and .. lead
    realpath . .. ../..
  related: cd, pwd

- id: dot-slash
  title: Why do I need ./ before a script's name?
  asks: |
    what does ./ mean
    why do I have to type dot slash to run a program
    why can't I run a script in the current directory by its name
    what is the ./ in ./configure
    why is the current directory not in PATH
    is it safe to add . to PATH
  answer: |
    For a bare name, the shell looks only in the directories listed in `PATH`, and the current directory is not
    among them. `./script.sh` is a path, meaning "the file here", so no search is needed. This is for safety: with
    `.` in `PATH`, a file called `ls` that someone left in a directory could run in place of the real one.
  try: |
    # Run a script by its path
    cd scripts && ./greet.sh Ada
  related: PATH, shebang

- id: stderr-to-stdout
  title: What does 2>&1 mean?
  asks: |
    what is 2>&1 at the end of a command
    why is there an ampersand in 2>&1
    what does > file 2>&1 do
    what does 2>&1 | tee mean
    explain redirecting stderr to stdout
  answer: |
    `2>&1` sends standard error (stream 2) to wherever standard output (stream 1) goes at that moment. So
    `cmd >log 2>&1` puts both results and error messages in `log`, and `cmd 2>&1 | less` pipes both. The `&` says
    that 1 is a stream: `2>1` would write a file named `1`.
  try: |
    # Send an error message through a pipe
    ls /nowhere 2>&1 | wc -l
    status: 2
  related: redirection

- id: stdout-to-stderr
  title: What does 1>&2 mean?
  asks: |
    what does >&2 do
    why do scripts put >&2 after echo
    what is 1>&2 in a command
    why print error messages to stderr
    difference between 2>&1 and 1>&2
  answer: |
    `1>&2`, or just `>&2`, sends a command's standard output to standard error. Scripts use it for error messages,
    so that they still reach the screen when the results are piped or saved in a file. `2>&1` is the opposite: it
    sends errors to where the output goes.
  try: |
    # Print a message that escapes the redirection
    { echo result; echo warning >&2; } > out.txt
  related: redirection

- id: redirection-order
  title: Why does the order of > file and 2>&1 matter?
  asks: |
    2>&1 >file vs >file 2>&1
    why do errors still show on screen with 2>&1 before the file
    does 2>&1 go before or after the redirect
    order of redirections in bash
    why doesn't 2>&1 > log capture stderr
  answer: |
    Redirections are applied from left to right, and `2>&1` copies where the output goes at that moment. To save
    both streams, put the file first.
  sides: |
    `>log 2>&1` :: Output goes to the file, and then errors follow it there.
    `2>&1 >log` :: Errors go to the screen, where output was, and only output goes to the file.
  try: |
    # See the error escape the file
    { echo out; echo err >&2; } 2>&1 >log.txt
  related: redirection

- id: dev-null
  title: What is /dev/null?
  asks: |
    what does > /dev/null mean
    what does 2>/dev/null do
    what is >/dev/null 2>&1 at the end of a cron line
    why do people send output to dev null
    can I get back something written to /dev/null
    what is the bit bucket
  answer: |
    `/dev/null` is a special file that throws away whatever is written to it, and is empty when read. It is used to
    silence a command. The command still runs, and its exit status is unchanged.
  sides: |
    `>/dev/null` :: Discards the normal output.
    `2>/dev/null` :: Discards the error messages.
    `>/dev/null 2>&1` :: Discards both. Bash also has the short form `&>/dev/null`.
  try: |
    # Search without the error messages
    find /etc -name passwd 2>/dev/null
    status: 1
  related: redirection, /dev/

- id: standard-streams
  title: What are stdin, stdout and stderr?
  asks: |
    what is standard output
    difference between stdout and stderr
    what is standard input
    what are streams 0 1 and 2
    why do errors still appear when I redirect output to a file
    why doesn't grep filter the error messages in my pipe
    what does 2> mean
  answer: |
    They are the three streams that every program starts with. All three lead to your terminal unless you redirect
    them. `>` and `|` take only standard output, so error messages still reach the screen until you add `2>` or
    `2>&1`.
  sides: |
    stdin (0) :: Standard input, which the program reads. `< file` changes it.
    stdout (1) :: Standard output, for results. `> file` changes it.
    stderr (2) :: Standard error, for messages. `2> file` changes it.
  try: |
    # Save the two output streams apart
    { echo result; echo oops >&2; } >out.txt 2>err.txt
    after: head out.txt err.txt
  related: redirection, pipes

- id: overwrite-or-append
  title: What is the difference between > and >>?
  asks: |
    > vs >>
    what does >> mean
    what does the greater than sign do in a command
    does > overwrite the file
    one arrow or two arrows to write to a file
    what does > do in bash
  answer: |
    Both send a command's output to a file, and create the file if it is missing. `>` overwrites what was in it,
    with no warning, and `>>` appends.
  sides: |
    `>` :: Empties the file first, even if the command then fails.
    `>>` :: Keeps the contents and adds to the end.
  try: |
    # Overwrite, then append
    echo one > f; echo two > f; echo three >> f; cat f
  related: redirection, tee

- id: ampersand-redirect
  title: What does &> mean?
  asks: |
    what is &> in bash
    what does &>> do
    &> vs 2>&1
    what does |& mean
    what is &>/dev/null
  answer: |
    `&>file` sends both standard output and standard error to the file. It is Bash's short form of `>file 2>&1`.
    `&>>file` appends, and `|&` pipes both streams. Plain `sh`, which cron uses, reads `&>` as "run in the
    background", so write the long form there.
  try: |
    # Save both streams
    { echo out; echo err >&2; } &> both.txt; cat both.txt
  related: redirection

- id: input-redirection
  title: What do <, << and <<< mean?
  asks: |
    what does the less than sign do in a command
    what is <<< in bash
    what is a here string
    difference between < and <<
    what does done < file mean
    what are the three arrows
  answer: |
    All three give a command its standard input, so that it does not read from the keyboard.
  sides: |
    `< file` :: The input is the contents of the file.
    `<<EOF` :: A here-document: the input is the lines that follow, up to a line that says `EOF`.
    `<<< "text"` :: A here-string: the input is that one string and a newline. Plain `sh` lacks it.
  try: |
    # Feed a file and a string to wc
    wc -l < data/fruit.txt; wc -w <<< "three short words"
  related: redirection

- id: here-document
  title: What is a here-document, and what does EOF mean?
  asks: |
    what does cat << EOF do
    what is a heredoc
    why is EOF in quotes
    what does <<- mean
    what is EOF in a script
    why are variables expanded in my heredoc
  answer: |
    A here-document feeds the lines after a command to its standard input, up to a line that holds only the end
    marker. `EOF` (end of file) is just the usual marker, and any word works. Variables in the text are expanded,
    unless you quote the marker as in `<<'EOF'`. `<<-` removes leading tabs, but not spaces.
  try: |
    # Feed two lines to cat
    cat <<EOF
    Hello, $USER.
    Your home is $HOME.
    EOF
  related: redirection, cat

- id: pipe
  title: What does | do?
  asks: |
    what is a pipe
    what does the vertical bar mean in a command
    how does piping work
    difference between | and >
    do commands in a pipeline run at the same time
  answer: |
    A pipe, `|`, connects the standard output of one command to the standard input of the next. The commands run at
    the same time, and no file is made between them. Error messages do not go through it.
  sides: |
    `a | b` :: Sends the output of `a` to the command `b`.
    `a > b` :: Sends the output of `a` to a file named `b`.
  try: |
    # Chain three commands
    cut -d: -f7 /etc/passwd | sort | uniq -c
  related: pipes, redirection

- id: and-or-semicolon
  title: What is the difference between &&, || and ;?
  asks: |
    what does && mean
    what does || mean in bash
    && vs ;
    what does the semicolon do between commands
    what is the double ampersand for
    what does the double pipe do
    what does || true mean
  answer: |
    They put several commands on one line, and differ in whether the second one runs. A command succeeds when its
    exit status is 0. `cmd || true` is a way to ignore a failure.
  sides: |
    `a ; b` :: Runs `b` after `a`, whatever happened.
    `a && b` :: Runs `b` only if `a` succeeded.
    `a || b` :: Runs `b` only if `a` failed.
  try: |
    # See which commands run
    true && echo and; false || echo or; false && echo never; echo always
  related: exit status

- id: ampersand
  title: What does & at the end of a command do?
  asks: |
    what does a single ampersand mean
    & vs &&
    what is a background job
    what does [1] 12345 mean after I start a command
    difference between foreground and background processes
    why does my URL with & break the command
  answer: |
    A single `&` starts the command in the background, so that you get the prompt back at once. The shell prints the
    job number and the process ID, as in `[1] 12345`, and `fg` brings the job to the foreground. `&&` is different:
    it waits, and runs the next command only on success. Put quotes around a URL that contains `&`.
  try: |
    # Start a background job and list it
    sleep 1 & jobs
  related: job control, jobs, nohup

- id: exit-status
  title: What is an exit status, and what does $? mean?
  asks: |
    what is $?
    what does echo $? show
    why is 0 success in bash
    what is a return code
    what does exit 1 mean
    exit 0 vs exit 1
    what does non-zero exit code mean
  answer: |
    Every command ends with a number from 0 to 255, its exit status. 0 means success and anything else means
    failure, as there is one way to succeed and many ways to fail. `$?` holds the status of the last command. `if`,
    `&&` and `||` all decide by it, and a script sets its own with `exit N`.
  try: |
    # Show a success and a failure
    true; echo $?; false || echo $?
  related: exit status, exit

- id: exit-codes
  title: What do exit codes 126, 127, 130, 137 and 139 mean?
  asks: |
    what does exit code 127 mean
    what is exit status 137
    what does exit code 126 mean
    why did my script exit with 130
    what does exit code 143 mean
    container exited with code 139
    what is exit code 255 or 2
  answer: |
    The shell gives some exit statuses a fixed meaning. A status above 128 usually means that a signal ended the
    program, and the signal's number is the status minus 128. For other numbers, see the program's manual.
  sides: |
    1, 2 :: A general failure; wrong usage, by convention.
    126 :: The file was found but could not be run.
    127 :: The command was not found.
    130 :: Interrupted with Ctrl+C (SIGINT).
    137 :: Killed with SIGKILL, often because memory ran out.
    139 :: Crashed with a segmentation fault (SIGSEGV).
    141, 143 :: The reader of its pipe had gone (SIGPIPE); it was asked to stop (SIGTERM).
    255 :: From `ssh`: the connection itself failed.
  try: |
    # Name the signal behind a status
    kill -l 137
  related: exit status, signals

- id: all-arguments
  title: What is the difference between $@ and $*?
  asks: |
    $@ vs $*
    what does "$@" mean
    what is $* in a script
    why quote $@
    how are dollar at and dollar star different
    ${array[@]} vs ${array[*]}
  answer: |
    Both stand for all the arguments of a script, and they differ only inside double quotes. You nearly always want
    `"$@"`. Without quotes, both are split again at every space. `[@]` and `[*]` on an array follow the same rule.
  sides: |
    `"$@"` :: Keeps each argument as a separate word.
    `"$*"` :: Joins them all into one string, with spaces between.
  try: |
    # Compare the two
    set -- "a b" c; printf '[%s]' "$@"; echo; printf '[%s]' "$*"; echo
  related: variables, quoting, shift

- id: positional-parameters
  title: What do $0, $1 and $# mean?
  asks: |
    what is $1 in a script
    what does $# mean
    what is $0
    what are positional parameters
    what are $1 and $2 in bash
    why does $10 not work
  answer: |
    They give a script or a function its arguments. After `./backup.sh photos /mnt`, `$1` is `photos`, `$2` is
    `/mnt` and `$#` is 2.
  sides: |
    `$0` :: The name by which the script was started.
    `$1`, `$2` :: The first and second argument. From the tenth on, use braces: `${10}`.
    `$#` :: The number of arguments.
    `"$@"` :: All the arguments.
  try: |
    # Print the arguments
    bash -c 'echo "$0 got $# arguments, first $1"' myscript red green
  related: variables, shift

- id: special-parameters
  title: What do $$, $! and $_ mean?
  asks: |
    what is $$ in bash
    what does $! mean
    what is $_
    what does $- contain
    what are the special dollar variables in the shell
  answer: |
    They are special parameters, which the shell sets by itself. You read them like variables.
  sides: |
    `$$` :: The process ID of the shell or script.
    `$!` :: The process ID of the last command started in the background.
    `$_` :: The last argument of the previous command.
    `$-` :: The shell's option letters. It contains `i` in an interactive shell.
    `$?` :: The exit status of the last command.
  try: |
    # Print two process IDs
    sleep 1 & echo "shell $$, background job $!"
  related: variables

- id: dollar-sign
  title: What does $ mean in front of a name?
  asks: |
    what is the dollar sign for in bash
    when do I use $ with a variable
    why no dollar sign when assigning a variable
    what does $HOME or $USER mean
    what is a shell variable
  answer: |
    `$name` is replaced with the value of the variable `name` before the command runs. You leave out the `$` when
    you set it, as in `name=Ada`, and use it when you read it. Some are set for you: `$HOME` is your home directory
    and `$USER` is your user name. A variable that is not set gives an empty string and no error.
  try: |
    # Set a variable and read it
    name=Ada; echo "name is $name"
  related: variables

- id: prompt-signs
  title: 'What do $ and # mean in the prompt?'
  asks: |
    do I type the $ at the start of a command in a tutorial
    why did my prompt change from $ to #
    what does user@host:~$ mean
    what is the hash sign before a command in documentation
    what is the prompt
    what is the text before the cursor in the terminal
  answer: |
    The prompt ends in `$` for an ordinary user and in `#` for root. In `ada@laptop:~$`, `ada` is the user, `laptop`
    is the computer and `~` is the current directory. Tutorials show the sign to tell you who should run a command:
    do not type it, and use `sudo` where they show `#`.
  related: bash, sudo

- id: continuation-prompt
  title: Why does my terminal show only > and wait?
  asks: |
    stuck at a > prompt
    every line starts with a greater than sign and nothing runs
    what does dquote> or quote> mean
    terminal shows an arrow after I typed an apostrophe
    what is the secondary prompt PS2
    my prompt changed to > and nothing works
    every line starts with > and commands do not run
  answer: |
    The shell is waiting for the rest of an unfinished command. Usually a quote or bracket was opened and not
    closed, as in `echo it's`, or the line ended with `\` or `|`. Press Ctrl+C to cancel and start again, or type
    the closing character.
  related: quoting

- id: quotes
  title: What is the difference between single and double quotes?
  asks: |
    single vs double quotes in bash
    when should I use ' and when "
    why is my variable not expanded inside single quotes
    why does echo print $HOME literally
    do quotes matter in the shell
  answer: |
    Single quotes keep everything literal, while double quotes still expand variables and commands. Both keep spaces
    together and stop wildcards.
  sides: |
    `'...'` :: Nothing is special inside, not even `\`. Use it for regular expressions and awk programs.
    `"..."` :: `$name`, `$(command)` and `$((sum))` are expanded. Use it around variables.
  try: |
    # Compare the two
    echo '$HOME' "$HOME"
  related: quoting

- id: quote-variables
  title: Why should I put quotes around variables?
  asks: |
    $var vs "$var"
    what is word splitting
    why does my script break on file names with spaces
    what does double quote to prevent globbing and word splitting mean
    why does echo $var lose my newlines
    why do multiple spaces collapse when I echo a variable
    my script breaks on filenames with spaces
    why does a path with a space get split in two
  answer: |
    Without quotes, the shell splits a variable's value at spaces and newlines, and then expands wildcards in the
    pieces. This is called word splitting. With `f='my file'`, `rm $f` tries to remove two files, and an empty value
    vanishes altogether. `"$f"` always stays exactly one argument.
  try: |
    # Count the arguments each way
    f='two words'; printf '[%s]\n' $f "$f"
  related: quoting, variables

- id: braces-round-variable
  title: What is the difference between $var and ${var}?
  asks: |
    why put curly braces around a variable
    $var vs ${var}
    what does ${} mean in bash
    are braces needed for variables
    difference between ${} and $()
  answer: |
    They give the same value. The braces mark where the name ends, so `${file}_old` works where `$file_old` would
    read another variable. You also need them for arrays and for forms such as `${var:-default}`. They do not
    replace quotes. `$(...)`, with round brackets, is different: it runs a command.
  try: |
    # See where the name ends
    file=notes; echo "[$file_old] [${file}_old]"
  related: expansion, variables

- id: default-values
  title: What does ${var:-default} mean?
  asks: |
    what is :- in a bash variable
    what does ${1:-} mean
    difference between :- and :=
    what does ${var:?} do
    what is ${var:+x}
  answer: |
    These forms decide what happens when a variable is unset or empty. Without the colon they test only whether it
    is unset.
  sides: |
    `${var:-x}` :: Gives `x` instead, and leaves the variable alone.
    `${var:=x}` :: Gives `x`, and stores it in the variable.
    `${var:?message}` :: Prints the message and ends the script.
    `${var:+x}` :: Gives `x` only if the variable does have a value.
  try: |
    # Use a default
    echo "${colour:-blue}"; colour=red; echo "${colour:-blue}"
  related: expansion

- id: trimming-expansions
  title: 'What do # and % mean inside ${...}?'
  asks: |
    what does ${file%.*} mean
    what is ${var##*/}
    what does ${#var} do
    difference between % and %% in parameter expansion
    what is parameter expansion
    what does ${var//a/b} mean
  answer: |
    They are parameter expansions, which give a changed copy of a variable's value. `#` cuts a pattern from the
    start and `%` cuts it from the end. One sign cuts the shortest match and two cut the longest.
  sides: |
    `${f%.*}` :: The value without its last extension.
    `${f##*/}` :: The value without its directories.
    `${f//a/b}` :: Every `a` replaced with `b`.
    `${#f}` :: The length of the value.
  try: |
    # Take a path apart
    f=/tmp/site.tar.gz; echo "${f%.*} ${f%%.*} ${f##*/} ${#f}"
  related: expansion, basename

- id: command-substitution
  title: What does $(...) mean, and how does it differ from backticks?
  asks: |
    what is command substitution
    backticks vs $()
    what do backticks do in bash
    what does dollar parentheses mean
    are backticks deprecated
    what does $(pwd) or $(uname -r) mean in a command
  answer: |
    `$(command)` runs the command and puts its output in that place, without the final newlines. This is called
    command substitution. Backticks around a command are the older way to write the same thing. They still work, but
    `$(...)` is easier to read and to nest.
  try: |
    # Put a command's output in a sentence
    echo "There are $(wc -l < /etc/passwd) accounts"
  related: expansion

- id: process-substitution
  title: What does <(...) mean?
  asks: |
    what is process substitution
    what does < <(command) mean
    what is /dev/fd/63
    how does diff <(a) <(b) work
    what does >(command) do
  answer: |
    `<(command)` runs the command and gives a file name, such as `/dev/fd/63`, from which its output can be read.
    This process substitution lets you pass output to a program that wants files. `< <(command)` uses that name as
    standard input, and `>(command)` gives a name to write to. It works in Bash and Zsh, but not in plain `sh`.
  try: |
    # Use two commands' output as files
    paste <(seq 3) <(seq 4 6)
  related: redirection, diff

- id: test-brackets
  title: What is the difference between [ and [[?
  asks: |
    [ vs [[
    single or double square brackets in an if
    what does [[ ]] mean
    should I use test or double brackets
    what do square brackets mean in a bash if statement
  answer: |
    Both test a condition. Use `[[ ]]` in Bash scripts, and `[ ]` when the script must run under plain `sh`.
  sides: |
    `[ ]` :: An ordinary command, the same as `test`. It works in every POSIX shell, but variables must be quoted.
    `[[ ]]` :: Bash syntax. It does not split variables, and adds `&&`, `||`, patterns with `==` and regular expressions with `=~`.
  try: |
    # Match a pattern, with no quotes needed
    f='my notes.txt'; [[ $f == *.txt ]] && echo text file
  related: test, [[, if

- id: spaces-in-test
  title: Why does [ need spaces around it?
  asks: |
    why do I need spaces inside square brackets in bash
    why is [ $a=$b ] always true
    why is there a program called /usr/bin/[
    is [ a command
    my if statement is always true
  answer: |
    `[` is the name of a command, and everything up to `]` is its arguments, so each piece needs spaces around it.
    `[ $a=$b ]` passes a single word, and a single word that is not empty always counts as true. Write
    `[ "$a" = "$b" ]`.
  try: |
    # See a false comparison come out true
    [ 1=2 ] && echo 'no spaces: true'; [ 1 = 2 ] || echo 'spaces: false'
  related: test, if

- id: spaces-in-assignment
  title: Why can I not put spaces around = in an assignment?
  asks: |
    why does x = 5 not work in bash
    are spaces allowed around the equals sign
    why is bash treating my variable name as a command
    var = value vs var=value
    why does my variable assignment fail
  answer: |
    The shell splits a line at spaces and takes the first word as a command. So `x = 5` runs a command named `x`,
    and `x= 5` runs a command named `5`. Write `x=5`, and put quotes around a value that has spaces.
  try: |
    # Assign correctly
    x=5; greeting='hello there'; echo "$x $greeting"
  related: variables

- id: equals-or-eq
  title: What is the difference between =, == and -eq?
  asks: |
    -eq vs ==
    = or == in a bash test
    what do -gt -lt -ne -ge -le mean
    why does > not compare numbers in an if
    what does -eq mean
    comparing strings vs comparing numbers in bash
  answer: |
    `=` and `==` compare text, and `-eq` compares whole numbers. So `01` equals `1` with `-eq`, but not with `=`.
    Inside `[ ]`, `>` is a redirection that makes a file, and inside `[[ ]]` it compares text, so use `-gt` for
    numbers.
  sides: |
    `=`, `!=` :: The same text, different text. `==` is Bash's other spelling of `=`.
    `-eq`, `-ne` :: Equal and not equal, as numbers.
    `-lt`, `-le` :: Less than; less than or equal.
    `-gt`, `-ge` :: Greater than; greater than or equal.
  try: |
    # Compare both ways
    [ 01 -eq 1 ] && echo same number; [ 01 = 1 ] || echo different text
  related: test, [[

- id: test-flags
  title: What do -f, -d, -e, -z and -n mean in an if?
  asks: |
    what does if [ -z "$var" ] mean
    what does [ -f file ] check
    -e vs -f in a test
    what is -n in a bash condition
    what does [ ! -d dir ] mean
    -z vs -n
  answer: |
    They are operators of the `test` command, which `[ ]` and `[[ ]]` also use. A `!` in front reverses the result.
  sides: |
    `-e` :: The path exists, whatever it is.
    `-f`, `-d` :: It is a regular file; it is a directory.
    `-s` :: The file exists and is not empty.
    `-r`, `-w`, `-x` :: You may read, write or run it.
    `-z`, `-n` :: The string is empty; the string is not empty.
  try: |
    # Test a directory and an empty string
    [ -d notes ] && echo directory; [ -z "" ] && echo empty
  related: test, if

- id: regex-match
  title: What does =~ mean in Bash?
  asks: |
    what is the equals tilde operator
    what is BASH_REMATCH
    why does my regex not match when I quote it in [[ ]]
    == vs =~
    what does [[ $x =~ pattern ]] do
  answer: |
    Inside `[[ ]]`, `=~` tests a string against an extended regular expression, whereas `==` uses wildcards. The
    matched groups go into the array `BASH_REMATCH`. Do not put quotes around the expression, because quoted parts
    are matched as plain text.
  try: |
    # Capture a number
    [[ v42 =~ ^v([0-9]+)$ ]] && echo "${BASH_REMATCH[1]}"
  related: '[[, regex'

- id: double-parentheses
  title: What do (( )) and $(( )) mean?
  asks: |
    what are double parentheses in bash
    $(( )) vs $( )
    let vs expr vs (( ))
    what is arithmetic expansion
    why does x=1+2 not add
    what does ((i++)) do
  answer: |
    They do arithmetic on whole numbers. Anywhere else, `1+2` is just text. `let` and `expr` are older ways to do
    the same. With single brackets, `$( )` runs a command instead.
  sides: |
    `$(( ))` :: Is replaced with the result, as in `n=$((n + 1))`.
    `(( ))` :: Is a command, which succeeds if the result is not 0, as in `if (( n > 3 ))`. `((i++))` adds 1 to `i`.
  try: |
    # Calculate and compare
    n=$((2 + 3)); (( n > 4 )) && echo "$n is more than 4"
  related: arithmetic

- id: integer-arithmetic
  title: Why does Bash give 0 for 1/2?
  asks: |
    does bash support floating point
    why does division drop the decimals in bash
    can bash do decimal numbers
    why is 5/2 equal to 2 in my script
    why can't I compare floats in bash
  answer: |
    Bash calculates with whole numbers only, and division throws the remainder away. For decimals, pass the sum to
    `bc -l` or `awk`.
  try: |
    # Divide in Bash and in bc
    echo $((5 / 2)); echo 'scale=2; 5 / 2' | bc
  related: arithmetic, bc, awk

- id: subshell
  title: What is a subshell, and how do ( ) and { } differ?
  asks: |
    what do parentheses around commands do
    ( ) vs { } in bash
    what is a subshell
    why wrap cd in brackets
    what do curly braces around commands mean
  answer: |
    A subshell is a copy of the shell in a process of its own. Variables set there, and any `cd`, are gone when it
    ends. Pipelines and `$(...)` also use subshells.
  sides: |
    `( a; b )` :: Runs the commands in a subshell.
    `{ a; b; }` :: Groups them in the current shell. It needs the spaces and the last `;`.
  try: |
    # See which change lasts
    x=1; (x=2); echo $x; { x=3; }; echo $x
  related: bash, variables

- id: brace-expansion
  title: What do {a,b} and {1..10} mean?
  asks: |
    what is brace expansion
    what do curly braces in a file name do
    what does cp file{,.bak} mean
    why does {1..$n} not work with a variable
    what does mkdir {a,b,c} do
  answer: |
    Brace expansion makes several words from one: `file{1,2}` becomes `file1 file2`, and `{1..3}` becomes `1 2 3`.
    The files need not exist. It happens before variables are expanded, so `{1..$n}` does not work: use `seq "$n"`
    or `for ((i=1; i<=n; i++))`. Plain `sh` does not have it.
  try: |
    # See what braces become
    echo notes.txt{,.bak} day{01..03}
  related: expansion, seq

- id: wildcards
  title: What do * and ? mean in a file name?
  asks: |
    what is a wildcard
    what is globbing
    what does the asterisk do in a command
    what does *.txt mean
    who expands the star, the shell or the command
    what does ** mean in a path
    what does the * do
    what does the asterisk mean in a command
  answer: |
    They are wildcards, also called globs. The shell replaces the pattern with the matching file names before the
    command starts. If nothing matches, Bash passes the pattern on unchanged.
  sides: |
    `*` :: Any characters, or none. It does not match `/` or a leading dot.
    `?` :: Exactly one character.
    `[a-c]` :: One character from the set.
    `**` :: Any depth of directories, after `shopt -s globstar`.
  try: |
    # See what a command would receive
    echo data/*.txt
  related: globs

- id: glob-or-regex
  title: What is the difference between a glob and a regular expression?
  asks: |
    glob vs regex
    why does * work differently in grep
    are wildcards the same as regular expressions
    * vs .*
    why does grep *.txt not match what I expect
  answer: |
    They are two pattern languages that use the same signs differently. The glob `*.txt` is `.*\.txt$` as a regular
    expression. Put a regular expression in single quotes, so that the shell does not take it for a glob.
  sides: |
    Glob :: Used by the shell and `find -name`. `*` is any text and `?` is one character. It must match the whole name.
    Regular expression :: Used by `grep`, `sed` and `awk`. `.` is one character and `*` repeats the item before it. It may match any part.
  try: |
    # Pick the same files both ways
    ls data/*.txt; ls data | grep '\.txt$'
  related: globs, regex

- id: star-skips-hidden
  title: Why does * not match hidden files?
  asks: |
    does rm * delete dotfiles
    why did cp * skip my hidden files
    does the wildcard include files starting with a dot
    mv * left .git and .env behind
    what is dotglob
  answer: |
    By design, a wildcard does not match the dot at the start of a name. So `cp *`, `mv *` and `rm *` leave hidden
    files alone, though they do take the ones inside directories that they move or delete. `shopt -s dotglob`
    includes them, and `cp -a src/. dest/` copies everything in a directory.
  try: |
    # Match with and without dotglob
    cd awkward; echo *den*; shopt -s dotglob; echo *den*
  related: globs, shopt

- id: double-dash
  title: What does -- mean in a command?
  asks: |
    what is a bare double dash for
    why rm -- file
    what does -- by itself do
    what is end of options
    why is there a -- in git checkout -- file
  answer: |
    `--` on its own marks the end of the options. Everything after it is taken as a name, even if it starts with a
    dash, so `rm -- -f` removes a file called `-f`. Git also uses it to separate branch names from file names.
  try: |
    # Read a file whose name starts with a dash
    cd awkward && cat -- -dash.txt
  related: rm, getopts

- id: single-dash
  title: What does a lone - mean as an argument?
  asks: |
    what does the dash at the end of a command mean
    what is tar -f -
    what does wget -O - do
    what does cd - do
    what does a hyphen instead of a file name mean
  answer: |
    In place of a file name, many commands take `-` to mean standard input or standard output, so that they can be
    used in a pipe. This is a convention of each program and not of the shell. There are two well-known exceptions:
    `cd -` goes to the previous directory, and `su -` starts a login shell.
  try: |
    # Put piped text before a file
    echo HEADING | cat - data/fruit.txt
  related: cat, tar, cd

- id: short-and-long-options
  title: What is the difference between - and -- options?
  asks: |
    why do some options have two dashes and others one
    one dash or two dashes
    what is a flag
    -h vs --help
    is ls -la the same as ls -l -a
    does the order of flags matter
  answer: |
    One dash starts short options, of one letter each, and two dashes start a long option, which is a word. Short
    ones can be joined, so `-la` is `-l -a`, and their order rarely matters, except that one which takes a value
    must come last. Options, also called flags, change how a command works; the other arguments say what it works
    on. Each program chooses its own, and some, such as `find`, use one dash for words.
  try: |
    # Give one option in both forms
    ls -a notes; ls --all notes
  related: man, getopts

- id: backslash
  title: What does a backslash do in the shell?
  asks: |
    what does \ at the end of a line mean
    what is escaping
    why is there a backslash before spaces in a file name
    what does \ls or a backslash before a command do
    what is line continuation
  answer: |
    A backslash takes away the special meaning of the next character, so `my\ file` is one word and `\$` is a plain
    dollar sign. At the very end of a line, it continues the command on the next line; no space may follow it.
    Before a command's name, as in `\ls`, it skips any alias.
  try: |
    # Escape a space and continue a line
    cat \
      awkward/two\ words.txt
  related: quoting

- id: bang-history
  title: What do !! and !$ mean?
  asks: |
    what does sudo !! do
    what is the exclamation mark in bash
    what is history expansion
    what does bang bang mean
    why does an exclamation mark in double quotes break my command
  answer: |
    They are history expansions, which repeat parts of earlier commands in an interactive shell. They also happen
    inside double quotes, so put text that contains `!` in single quotes. A `!` followed by a space is different: it
    reverses a command's exit status.
  sides: |
    `!!` :: The whole last command. `sudo !!` repeats it as root.
    `!$` :: The last argument of the last command.
    `!42` :: Command number 42 in `history`.
    `!ssh` :: The latest command that starts with `ssh`.
  related: history

- id: shebang
  title: 'What does #!/bin/bash mean?'
  asks: |
    what is a shebang
    what is the first line of a script for
    do I need #!/bin/bash
    what does #! do
    what is a hashbang
    what happens if a script has no shebang
  answer: |
    That first line, the shebang, tells the kernel which program should run the file. With `#!/bin/bash`, typing
    `./script` really runs `/bin/bash ./script`. It must be the very first line, and it is ignored when you name the
    interpreter yourself, as in `sh script`. Without one, the result depends on what starts the script, so always
    write it.
  try: |
    # Look at a script's first line
    head -n 1 scripts/greet.sh
  related: shebang

- id: env-shebang
  title: 'Should I write #!/bin/bash or #!/usr/bin/env bash?'
  asks: |
    what does #!/usr/bin/env do
    why use env in the shebang
    /usr/bin/env python3 vs /usr/bin/python3
    which shebang is more portable
    #!/bin/bash vs #!/usr/bin/env bash
  answer: |
    Both work on nearly every Linux system. Use `env` for scripts that you share, and the fixed path where exactly
    one interpreter must be used.
  sides: |
    `#!/bin/bash` :: Always runs that one file, and fails where Bash is elsewhere, as on BSD or NixOS.
    `#!/usr/bin/env bash` :: Runs the first `bash` in `PATH`. For Python, this also finds an active virtual environment.
  related: shebang, env

- id: comments
  title: 'What does # mean in a script or configuration file?'
  asks: |
    what does it mean to uncomment a line
    what is commenting out
    why do lines start with a hash
    are lines with a pound sign ignored
    does bash have multi-line comments
  answer: |
    `#` starts a comment: the rest of the line is ignored. To "comment out" a line is to put `#` in front of it, and
    to "uncomment" it is to remove the `#` so that it takes effect. Many configuration files show their default
    settings as comments. Bash has no block comments, so each line needs its own `#`.
  try: |
    # Show a file without its comments
    grep -v -e '^#' -e '^$' /etc/ssh/ssh_config
  related: shebang, grep

- id: colon-command
  title: 'What does a lone : do in a script?'
  asks: |
    what is the colon command
    what does while : mean
    what does : > file do
    what is a no-op in bash
    : vs true
  answer: |
    `:` is a builtin that does nothing and succeeds, like `true`. `while :` loops for ever, and `: > file` empties a
    file. Its arguments are still expanded, so `: "${x:=5}"` sets a default.
  try: |
    # Empty a file
    : > logs/app.log; wc -c logs/app.log
  related: true

- id: find-braces
  title: What do {} and \; mean in find -exec?
  asks: |
    what are the curly braces in find
    find -exec \; vs +
    why is the semicolon escaped in find
    what does {} + mean
    what is the backslash semicolon at the end of find
  answer: |
    `{}` stands for the path that `find` has found, and the last sign ends the command. The backslash keeps the
    shell from taking the `;` for itself.
  sides: |
    `{} \;` :: Runs the command once for each file.
    `{} +` :: Passes many files to one run of the command, which is much faster.
  try: |
    # Count the runs each way
    find data -name '*.txt' -exec echo run {} \;
    find data -name '*.txt' -exec echo run {} +
  related: find, xargs

- id: fork-bomb
  title: What is a fork bomb?
  asks: |
    what does :(){ :|:& };: do
    is the colon smiley command dangerous
    someone told me to run :(){ :|:& };:
    how does a fork bomb work
    does a fork bomb cause permanent damage
  answer: |
    `:(){ :|:& };:` defines a function named `:` that starts two copies of itself, and then calls it. The processes
    multiply until the machine stops responding, so do not run it. It deletes nothing and a reboot ends it, but
    unsaved work is lost. A limit on processes, such as `ulimit -u`, contains it.
  related: ulimit, function

- id: dollar-quotes
  title: What does $'...' mean?
  asks: |
    what is $'\n'
    what does a dollar sign before single quotes do
    what is ANSI-C quoting
    why does echo print \n literally
    what does IFS=$'\t' mean
  answer: |
    In `$'...'`, Bash turns escapes such as `\n` and `\t` into a real newline and a real tab. In ordinary quotes
    they stay as two characters, and Bash's `echo` prints them as they are unless you give it `-e`. `printf`
    understands them in its format.
  try: |
    # Compare the two
    echo 'a\nb'; echo $'a\nb'
  related: quoting, printf, echo

- id: case-syntax
  title: What do fi, esac, done and ;; mean?
  asks: |
    what does fi mean
    what is esac
    what is the double semicolon in bash
    what does *) mean in a case statement
    why is there a semicolon before then and do
  answer: |
    They close the shell's blocks: `fi` ends an `if`, `esac` ends a `case` (both are the word backwards), and `done`
    ends a loop. In a `case`, `;;` ends one branch, and `*)` is the branch for anything else. `then` and `do` must
    start a new command, so they need a `;` or a new line before them.
  try: |
    # Choose by a pattern
    case notes.txt in *.txt) echo text ;; *) echo other ;; esac
  related: case, if, for

- id: inline-variable
  title: What does VAR=value before a command do?
  asks: |
    what does LC_ALL=C in front of a command mean
    why put a variable assignment before a command
    why does FOO=bar echo $FOO print nothing
    what does DEBIAN_FRONTEND=noninteractive before apt do
    is an environment variable for one command permanent
  answer: |
    It puts the variable in the environment of that one command, and your shell does not keep it.
    `FOO=bar echo $FOO` prints nothing, because the shell expands `$FOO` before the command starts. Common cases are
    `LC_ALL=C`, for plain English and byte order, and `DEBIAN_FRONTEND=noninteractive`, which stops packages from
    asking questions.
  try: |
    # Show the time in another zone, once
    TZ=Asia/Tokyo date; date
  related: env, variables
