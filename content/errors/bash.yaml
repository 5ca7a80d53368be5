- id: unary-operator
  says: |
    [: {token}: unary operator expected
  means: A variable in the test was empty or unset and had no quotes, so it vanished and left {token} with only one side.
  causes: |
    Quote the variable. :: [ "$answer" = yes ] || echo no
    For numbers, also give it a default. :: [ "${count:-0}" -gt 5 ] || echo small
  check: |
    bash -x {script} :: It prints each test with the values filled in.
  asks: my if test breaks when the variable is empty; comparison fails when no argument is given
  proof: |
    $ [ $answer = yes ]

- id: binary-operator
  says: |
    [: {value}: binary operator expected
    [: too many arguments
    test: too many arguments
  means: The test got more words than it can use. An unquoted variable was split at its spaces, or a wildcard matched several files.
  causes: |
    Quote every variable in the test. :: [ -f "$file" ]
    Join two conditions with `&&` between two pairs of brackets. :: [ -f "$file" ] && [ -r "$file" ]
  check: |
    bash -x {script} :: It prints each test with the values filled in.
  asks: if test fails when the string has spaces; file test breaks with a wildcard
  proof: |
    file='awkward/two words.txt'
    $ [ -f $file ]

- id: integer-expected
  says: |
    [: {value}: integer expression expected
    [: {value}: integer expected
    [: Illegal number: {value}
  means: |
    `-eq`, `-lt` and `-gt` compare whole numbers, and one side is not a number.
  causes: |
    To compare strings, use `=` or `!=`. :: [ "$a" = "$b" ]
    The variable is empty, or has a unit such as `%`. Give a default with `${n:-0}`, or strip the unit with `${n%\%}`.
    It has a decimal point. Let `awk` compare it. :: awk -v n="$n" 'BEGIN { exit !(n > 1.5) }'
  check: |
    bash -x {script} :: It prints each test with the values filled in.
  asks: comparing strings with -eq fails; cannot compare decimal numbers in bash
  proof: |
    a=abc b=abc
    $ [ "$a" -eq "$b" ]

- id: missing-bracket
  says: |
    [: missing `{token=]}'
  means: The `[` command did not get `]` as its last word.
  causes: |
    There is no space before `]`. Add one. :: [ "$a" = 1 ]
    `&&` or `||` stands inside the brackets. Use two tests. :: [ "$a" = 1 ] && [ "$b" = 2 ]
  check: |
    shellcheck {script} :: It points at the place.
  asks: bash says a closing bracket is missing but it is there; and inside square brackets fails
  proof: |
    a=1
    $ [ "$a" = 1]

- id: conditional-syntax
  says: |
    conditional binary operator expected
    syntax error in conditional expression
    unexpected argument {token} to conditional binary operator
  means: Bash cannot read what stands between `[[` and `]]`.
  causes: |
    A space is missing before `]]`, or the operator is misspelt. :: [[ $a == 1 ]]
    A command stands in the brackets. To test a command, leave them out: `if grep -q word file; then`.
  check: |
    shellcheck {script} :: It points at the place.
  asks: double bracket condition will not parse; command inside double brackets fails
  proof: |
    a=1
    $ [[ $a equals 1 ]]

- id: unexpected-end-of-file
  says: |
    {script}: line {line}: syntax error: unexpected end of file
    Syntax error: end of file unexpected
  means: The script ended while a block was still open. The line number is only the end of the file, so the fault is earlier.
  causes: |
    A closing `fi`, `done`, `esac` or `}` is missing. On one line, each needs a `;` before it. :: if true; then echo yes; fi
    The file has Windows line endings, which hide those words. :: dos2unix {script}
    The end word of a here-document is indented or misspelt.
  check: |
    shellcheck {script} :: It names the block that is never closed.
  asks: error on the last line of my script which does not exist; forgot fi or done somewhere; my Bash script complains about an unexpected end of file
  proof: |
    echo 'if true; then echo yes fi' >s.sh
    $ bash s.sh

- id: unclosed-quote
  says: |
    unexpected EOF while looking for matching {token}
    Syntax error: Unterminated quoted string
    zsh: unmatched "
  means: A quote, a backtick or a bracket was opened and never closed, so the shell read on to the end.
  causes: |
    Close it. An apostrophe counts as a quote, unless it stands between double quotes. :: echo "it's here"
    One of a pair is a curly quote, copied from a web page. Type both again.
  check: |
    shellcheck {script} :: It shows where the quote begins.
  asks: script complains about a matching quote; apostrophe breaks my command
  proof: |
    $ echo it's here

- id: unexpected-parenthesis
  says: |
    syntax error near unexpected token `{token=(|)}'
  means: A parenthesis stands where the shell does not allow one. Parentheses are special unless they are quoted.
  causes: |
    A file name or text contains them. Put it in quotes. :: ls 'report (1).pdf'
    It is code in another language, such as Python. Run it with its own interpreter, or give it a `#!` line.
    An array has a space at its `=`, or a function is called as `f(x)`. Write `a=(1 2)` and `f x`.
  check: |
    shellcheck {script} :: For a script, it points at the place.
  asks: file name with brackets gives a syntax error; cannot use parentheses in a command
  proof: |
    touch 'report (1).pdf'
    $ ls report (1).pdf

- id: unexpected-newline
  says: |
    syntax error near unexpected token `newline'
    zsh: parse error near `\n'
  means: The line ends with `>` or `<`, which needs a file name after it.
  causes: |
    You copied a placeholder such as `<name>` from a guide. Put your own value there, without the angle brackets. :: echo myname
    The script is really a web page that was downloaded by mistake. Fetch the raw file.
  check: |
    head -n 8 {script} :: For a script, `<!DOCTYPE html>` shows that it is a web page.
  asks: command with angle brackets from a tutorial fails; downloaded install script gives a syntax error
  proof: |
    $ echo <myname>

- id: unexpected-keyword
  says: |
    syntax error near unexpected token `{token=fi|then|else|elif|done|do|esac}'
    Syntax error: "{token=fi|then|else|done|do}" unexpected
  means: Bash met {token} before the part that must come first. The fault is usually a line or two earlier.
  causes: |
    A `then` or `do` is missing, or the `;` before it, or the space after `if`. :: if [ -d /tmp ]; then echo yes; fi
    A branch or loop is empty. Put `:` in it.
    The file has Windows line endings. :: dos2unix {script}
  check: |
    shellcheck {script} :: It points at the place.
  asks: my if statement has a syntax error at fi; for loop complains about done
  proof: |
    $ if [ -d /tmp ] then echo yes; fi

- id: unexpected-token
  says: |
    syntax error near unexpected token {token}
    zsh: parse error near {token}
  means: The shell met {token} where its grammar does not allow it. The fault is at that place or just before it.
  causes: |
    The character is meant as plain text, as in a URL or a password. Put the whole word in single quotes. :: echo 'a&;b'
    A command is missing before `|`, `&&` or `;`, or a `;` follows `&`.
    A quote or a block was left open further up.
  check: |
    shellcheck {script} :: For a script, it points at the place.
  asks: bash syntax error that I cannot find; special characters break my command
  proof: |
    $ echo a&;b

- id: bad-substitution
  says: |
    {value}: bad substitution
  means: The shell cannot read what stands in `${…}`.
  causes: |
    The script uses a Bash form such as `${name^^}` or `${text/a/b}`, but was run by `sh`. :: bash {script}
    The braces hold a space, a second `$` or a command. Write `${name}` for a variable and `$(command)` for a command.
  check: |
    shellcheck {script} :: It points at the place.
  asks: string replacement with curly braces fails in my script; nested variable does not expand
  proof: |
    echo 'a=x; echo ${a^^}' >s.sh
    $ sh s.sh
    @fix script=s.sh

- id: unbound-variable
  says: |
    {variable}: unbound variable
    {variable}: parameter not set
  means: The script has `set -u`, which stops it when it reads a variable that was never set. Here that is {variable}.
  causes: |
    An argument or setting was not given. Pass it, or give it a default. :: echo "${name:-default}"
    The variable's name is misspelt, or it is set only later.
  check: |
    bash -x {script} :: It shows how far the script gets.
  asks: script stops when an argument is missing; set -u breaks on optional variables
  proof: |
    set -u
    $ echo "$name"

- id: ambiguous-redirect
  says: |
    {value}: ambiguous redirect
  means: The file name after `>` or `<` turned into no word, or into several.
  causes: |
    The variable holds spaces. Quote it. :: echo text > "$file"
    The variable is empty or misspelt.
  check: |
    bash -x {script} :: It shows what the variable was set to.
  asks: redirecting to a variable file name fails; cannot write to a file with spaces from a script
  proof: |
    file='my log.txt'
    $ echo text > $file

- id: not-a-valid-identifier
  says: |
    export: `{value}': not a valid identifier
    `{value}': not a valid identifier
    export: {value}: bad variable name
  means: A variable's name may hold only letters, digits and underscores, and must not start with a digit.
  causes: |
    There are spaces around `=`, or the value has spaces and no quotes. :: export NAME="some value"
    There is a `$` before the name. Write `export PATH=…` and `read name`, without it.
    The name has a dash or a dot. Use an underscore.
  check: |
    grep -n export ~/.bashrc ~/.profile :: If every new terminal says this, the faulty line is among these.
  asks: export fails in my bashrc; cannot put a dash in a variable name
  proof: |
    $ export NAME = value

- id: event-not-found
  says: |
    {token=!*}: event not found
    zsh: event not found: {token}
    event not found
  means: At the prompt, `!` recalls a command from the history, even between double quotes.
  causes: |
    Use single quotes. :: echo 'hello!world'
    Or turn the feature off for this shell. :: set +H
  check: |
    set -o | grep histexpand :: "on" means that `!` is special.
  asks: exclamation mark in a password breaks the command; cannot echo an exclamation mark
  proof: |
    $ bash --norc -i <<<'echo "hello!world"' 2>&1 | tail -n 2

- id: arithmetic-decimal
  says: |
    syntax error: invalid arithmetic operator (error token is "{token}")
  means: Bash's arithmetic knows only whole numbers, and it met something else.
  causes: |
    The number has a decimal point. Use `bc` or `awk`. :: echo '1.5 * 2' | bc -l
    The value ends in a hidden carriage return from a Windows file. Remove it. :: n=${n%$'\r'}
  check: |
    printf '%q\n' "$n" :: It shows the value with any hidden characters.
  asks: bash cannot calculate with decimals; floating point maths fails in my script
  proof: |
    $ echo $((1.5 * 2))

- id: arithmetic-operand
  says: |
    syntax error: operand expected (error token is "{token}")
    syntax error in expression (error token is "{token}")
    arithmetic expression: expecting primary
  means: A calculation lacks a number, or has something else in its place.
  causes: |
    A variable is empty. Without the `$`, an empty variable counts as 0. :: echo $((count + 1))
    A variable holds several words or lines, such as a number and a file name.
  check: |
    bash -x {script} :: It shows the values that go into the calculation.
  asks: adding to an empty variable fails; arithmetic on command output gives a syntax error
  proof: |
    $ echo $((1 + $count))

- id: value-too-great
  says: |
    {value}: value too great for base (error token is "{token}")
    printf: {value}: invalid octal number
  means: Bash reads a number with a leading zero as octal, which has no digits 8 and 9.
  causes: |
    Put `10#` before it, to have it read as decimal. :: echo $((10#$n + 1))
    It comes from `date`. Ask for it without the zero. :: date +%-d
  check: |
    echo "$n" :: Look for a leading zero.
  asks: script breaks on 08 and 09; numbers with leading zeros fail in arithmetic
  proof: |
    n=08
    $ echo $((n + 1))

- id: division-by-zero
  says: |
    division by 0 (error token is "{token}")
    expr: division by zero
    fatal: division by zero attempted
  means: The calculation divides by zero. An empty or unset variable counts as zero.
  causes: |
    Test the divisor first. :: echo $((n != 0 ? 10 / n : 0))
  check: |
    bash -x {script} :: It shows the values that go into the calculation.
  asks: average fails when there is no data; dividing by an empty variable
  proof: |
    n=0
    $ echo $((10 / n))

- id: readonly-variable
  says: |
    {variable}: readonly variable
  means: |
    {variable} cannot be changed in this shell. Bash reserves some names, such as `UID`, and `readonly` protects others.
  causes: |
    Use another name. Lower-case names never clash with Bash's own. :: user_id=1000
    A file that declares it was read twice. Start a new shell.
  check: |
    readonly -p :: It lists the protected variables.
  asks: cannot assign to UID in a script; bash will not let me change a variable
  proof: |
    $ UID=1000

- id: here-document-unclosed
  says: |
    warning: here-document at line {line} delimited by end-of-file (wanted `{token}')
  means: Bash never found the line that ends the here-document.
  causes: |
    The end word must stand alone on its line, with no spaces before or after it. :: sed -i 's/^[[:space:]]*EOF[[:space:]]*$/EOF/' {script}
    It is spelt differently from the word after `<<`.
  check: |
    grep -n {token} {script} | cat -A :: It shows spaces and carriage returns around the word.
  asks: heredoc does not end; indented EOF is not recognised
  proof: |
    printf 'cat <<EOF\nhi\n  EOF\n' >s.sh
    $ bash s.sh
    @fix script=s.sh
    @retry

- id: here-document-no-space
  says: |
    cannot create temp file for here-document: No space left on device
  means: Bash could not write a temporary file in `/tmp`, which even Tab completion needs. That file system is out of space or of inodes.
  causes: |
    It is full. Find the large directories, and delete what you do not need. :: sudo du -xh / | sort -h | tail -n 20
    If `df -h` shows free space, very many small files have used up the inodes. :: sudo du -x --inodes / | sort -n | tail
  check: |
    df -h /tmp; df -i /tmp :: Look for 100% in either.
  asks: tab completion complains about space; pressing tab prints a temp file error

- id: return-outside-function
  says: |
    return: can only `return' from a function or sourced script
  means: |
    `return` ends a function, or a file that was read with `source`. This script was run as a program.
  causes: |
    To end a script, write `exit` instead.
    The file is meant to be read into your shell. :: source {script}
  check: |
    grep -n return {script} :: It shows where it is used.
  asks: return does not work in my script; how do I leave a script early when return fails
  proof: |
    echo 'return 0' >s.sh
    $ bash s.sh
    @fix 2 script=s.sh

- id: local-outside-function
  says: |
    local: can only be used in a function
  means: |
    `local` declares a variable of a function, and this line is outside every function.
  causes: |
    Leave the word out. :: count=1
  check: |
    grep -n local {script} :: It shows where it is used.
  asks: local variable fails at the top of a script; cannot declare a local
  proof: |
    $ local count=1

- id: numeric-argument-required
  says: |
    {command=exit|return|shift}: {value}: numeric argument required
  means: |
    {command} takes only a number. A status is from 0 to 255, and cannot carry text.
  causes: |
    To hand text back from a function, print it and capture it. :: f() { echo done; }; result=$(f)
    The number ends in a carriage return from a Windows file. :: dos2unix {script}
  check: |
    bash -x {script} :: It shows the value that was given.
  asks: cannot return a string from a bash function; exit with a message fails
  proof: |
    f() { return done; }
    $ f

- id: argument-list-too-long
  says: |
    {program}: Argument list too long
    argument list too long: {program}
  means: A wildcard matched more file names than fit on one command line.
  causes: |
    Let `find` hand the files over in batches. Here the command is `gzip`. :: find . -maxdepth 1 -type f -name '*.log' -exec gzip {} +
    One argument is huge. Pass it in a file or through a pipe.
  check: |
    getconf ARG_MAX :: It prints the limit in bytes.
  asks: too many files for rm to delete; cp fails with a huge number of files
  proof: |
    touch $(seq -f '%0200g.log' 1500); ulimit -s 1024
    $ ls *.log

- id: cd-no-such-directory
  says: |
    cd: {dir}: No such file or directory
    cd: no such file or directory: {dir}
    cd: can't cd to {dir}
    No such file or directory :: cd
  means: There is no directory {dir}, seen from where you are now.
  causes: |
    The name differs. Capital letters count, so `Downloads` is not `downloads`. Press Tab to complete it.
    It is somewhere else. A path that starts with `/` begins at the root, and your own folders are below `~`. :: cd ~/{dir}
    It does not exist yet. :: mkdir -p {dir} && cd {dir}
  check: |
    pwd; ls :: They show where you are, and the exact names here.
  asks: cannot cd into a folder that I can see; terminal says my Downloads folder does not exist
  proof: |
    cd /tmp
    $ cd notes
    @fix 2

- id: cd-too-many-arguments
  says: |
    cd: too many arguments
    cd: string not in pwd
    too many arguments :: cd
  means: The directory's name has a space, so `cd` took it for two names.
  causes: |
    Put the name in quotes, or let Tab complete it. :: cd 'My Documents'
    It comes from a variable. Write `cd "$dir"`.
  check: |
    ls -d */ :: It shows the exact names of the directories here.
  asks: cannot enter a folder with a space in its name; cd fails on program files
  proof: |
    mkdir 'My Documents'
    $ cd My Documents

- id: cd-permission-denied
  says: |
    cd: {dir}: Permission denied
    cd: permission denied: {dir}
    Permission denied :: cd
  means: To enter a directory, you need the execute (`x`) permission on it and on every directory above it. Read and write are not enough.
  causes: |
    It is yours or your group's, but lacks the `x`. For the group, use `g+x`. :: chmod u+x {dir}
    It belongs to root or another user. `sudo cd` cannot work, so open a root shell. :: sudo -i
    You have just joined its group. Log out and in again.
  check: |
    namei -l {dir}; id :: They show the permissions of each step of the path, and your groups.
  asks: not allowed to enter a directory; permission denied on cd into a folder
  proof: |
    chmod 666 notes
    $ cd notes
    @retry

- id: cd-not-a-directory
  says: |
    cd: {file}: Not a directory
    cd: not a directory: {file}
  means: |
    {file} is a file, and `cd` enters only directories.
  causes: |
    Go to the directory that holds it. :: cd {parent}
    To read it, use `less`. An archive must be unpacked first. :: less {file}
  check: |
    file {file} :: It says what kind of file it is.
  asks: cannot cd into a zip file; cd does not open my file
  proof: |
    $ cd notes/todo.txt

- id: run-a-directory
  says: |
    bash: {dir}: Is a directory
    line {line}: {dir}: Is a directory
  means: You gave the shell a directory where it expected a command, or a file to write to.
  causes: |
    To go there, put `cd` before it. :: cd {dir}
    After `>`, add a file name to the path.
    In a script, a space after `=` makes the shell run the path. Write `dir=/path`.
  check: |
    ls -ld {dir} :: A `d` at the start marks a directory.
  asks: typing a path does not open the folder; shell says that my path is a directory
  proof: |
    $ bash -c ./notes

- id: sudo-redirect
  says: |
    {file}: Permission denied
    permission denied: {file}
  typed: |
    sudo * > {file}
    sudo * >> {file}
    sudo * >{file}
  means: |
    `sudo` applies only to the command. Your own shell opens the file after `>`, and it may not write to {file}.
  causes: |
    Let `tee` write the file as root. With `-a` it appends like `>>`, and without it replaces like `>`. :: echo 'text' | sudo tee -a {file}
  check: |
    ls -l {file} :: It shows who may write to the file.
  asks: sudo echo into a file is refused; cannot redirect to a system file even with sudo
  proof: |
    $ sudo echo hello > /etc/motd

- id: noclobber
  says: |
    {file}: cannot overwrite existing file
  means: The shell's `noclobber` option is on, so `>` will not replace a file that exists.
  causes: |
    To replace it on purpose, use `>|`. :: echo text >| {file}
    Or turn the option off. :: set +o noclobber
  check: |
    set -o | grep noclobber :: It shows whether the option is on.
  asks: redirection refuses to overwrite; greater than sign will not replace my file
  proof: |
    set -C
    $ echo text > README

- id: cwd-deleted
  says: |
    getcwd: cannot access parent directories: No such file or directory
    error retrieving current directory
    fatal: Unable to read current working directory
  means: The directory that your shell is in has been deleted or replaced.
  causes: |
    Change to one that exists. :: cd ~
  check: |
    ls -ld "$PWD" :: It fails if the directory is gone.
  asks: every command complains about the current directory; shell is in a deleted folder
  proof: |
    mkdir gone; cd gone; rmdir ../gone
    $ bash -c true
    @retry

- id: fork-failed
  says: |
    fork: retry: Resource temporarily unavailable
    fork: Resource temporarily unavailable
    fork: retry: No child processes
  means: No new process could be started, because you have reached the limit on processes and threads.
  causes: |
    A program or script keeps starting more. Find it and end it. :: ps -eo user,comm | sort | uniq -c | sort -n | tail
    The limit is too low. Raise `nproc` in `/etc/security/limits.conf`, or `TasksMax=` for a service.
  check: |
    ulimit -u; ps -L -u "$USER" | wc -l :: They print your limit and how many you use.
  asks: cannot start any new process; shell cannot fork

- id: stopped-jobs
  says: |
    There are stopped jobs.
    zsh: you have suspended jobs
  means: A program that you paused with Ctrl+Z is still there, and leaving the shell would end it.
  causes: |
    Bring it back, and quit it properly. :: fg
    Or type `exit` again, which ends it without saving.
  check: |
    jobs :: It lists the paused and background programs.
  asks: the terminal will not let me exit; logout is refused because of jobs

- id: no-such-job
  says: |
    {command=fg|bg|kill|disown}: {value}: no such job
  means: This shell has no such job. Jobs belong to the terminal that started them, and their numbers are not process IDs.
  causes: |
    Look up the job's number, and give it as `%1`. :: jobs -l
    The program has ended, or was started in another terminal. Look for it with `pgrep -a`.
  check: |
    jobs :: No output means that this shell has no jobs.
  asks: fg does not bring my program back; background job is gone in a new terminal
  proof: |
    sleep 9 &
    $ kill %3
    kill %1

- id: no-job-control
  says: |
    {command=fg|bg}: no job control
    no job control in this shell
  means: |
    `fg` and `bg` work in an interactive shell on a terminal. A script has job control turned off.
  causes: |
    In a script, use `wait` for background commands. :: sleep 0.1 & wait $!
    For a shell in a container or over SSH, ask for a terminal with `-t`.
  check: |
    echo $- :: An `m` means that job control is on.
  asks: fg fails inside a script; cannot use bg in a script
  proof: |
    $ fg

- id: source-no-file
  says: |
    {file=*/activate}: No such file or directory
    source: no such file or directory: {file=*/activate}
  means: There is no virtual environment at {file}.
  causes: |
    You are in another directory, or it has another name, such as `.venv`. :: source .venv/bin/activate
    It has not been made yet. On Linux the script is in `bin`, not in `Scripts`. :: python3 -m venv .venv && source .venv/bin/activate
  check: |
    find . -path '*/bin/activate' :: It lists the environments below here.
  asks: cannot activate my virtualenv; venv activate script is missing
  proof: |
    python3 -m venv --without-pip .venv
    $ source venv/bin/activate

- id: zsh-no-matches
  says: |
    zsh: no matches found: {value}
  means: Zsh took `*`, `?` or `[ ]` in {value} for a file pattern. When no file matches, it refuses to run the command.
  causes: |
    If the word is meant for the program, as in a URL or `package[extra]`, put it in quotes. :: echo {value}
    If you meant files, there are none of that name here.
  check: |
    ls -a :: It shows the files that a pattern could match.
  asks: square brackets in pip install fail in zsh; url with a question mark fails in zsh

- id: bad-array-subscript
  says: |
    {variable}: bad array subscript
    must use subscript when assigning associative array
  means: The index of an array is empty, or lies before its start.
  causes: |
    The variable used as the key is empty, perhaps from a blank line. Test it first. :: [[ -z $key ]] || seen[$key]=1
  check: |
    bash -x {script} :: It shows each key as it is used.
  asks: associative array fails on an empty key; array index error in bash
  proof: |
    declare -A seen; key=
    $ seen[$key]=1

- id: printf-invalid-number
  says: |
    printf: {value}: invalid number
  means: |
    `printf` was given something else than the number that its format asks for.
  causes: |
    `%d` takes whole numbers. Use `%f` for decimals, or `%s` for text. :: printf '%.1f\n' 2.5
    Your language setting uses a decimal comma. Put `LC_NUMERIC=C` before the command.
  check: |
    locale decimal_point :: It prints the sign that decimals must have.
  asks: printf rejects my decimal number; formatting a float fails
  proof: |
    $ printf '%d\n' 2.5

- id: not-a-tty
  says: |
    the input device is not a TTY
    stdin: is not a tty
    {program}: Inappropriate ioctl for device
    Pseudo-terminal will not be allocated because stdin is not a terminal
  means: The program wants a terminal, but it runs from a script, a pipe or cron.
  causes: |
    Leave out the option that asks for one, such as the `-t` of `docker run -it`. Over SSH, `ssh -tt` forces one.
    In a script or start-up file, run that command only when there is a terminal. :: if [ -t 0 ]; then stty size; fi
  check: |
    tty :: It prints "not a tty" when there is none.
  asks: command works by hand but wants a terminal in cron; docker exec fails in a pipeline
  proof: |
    $ stty size
    @fix 2

- id: term-not-set
  says: |
    TERM environment variable not set
    Error opening terminal: {name}
    '{name}': unknown terminal type
    tput: No value for $TERM and no -T specified
    missing or unsuitable terminal: {name}
  means: The program draws on the screen, but `TERM` is unset or names a terminal that this machine does not know.
  causes: |
    Name a common type. This is often needed over SSH from Kitty or Ghostty. :: export TERM=xterm-256color
    It runs from cron or a service, where there is no terminal. Take `clear` and `tput` out of the script.
  check: |
    echo "$TERM" :: It shows the current type.
  asks: nano will not open over ssh; clear fails in my cron script
  proof: |
    unset TERM
    $ clear
    @retry

- id: null-byte-ignored
  says: |
    warning: command substitution: ignored null byte in input
  rank: notice
  means: The output captured by `$(…)` contained zero bytes. A variable cannot hold them, so Bash dropped them.
  causes: |
    If that is fine, remove them yourself, and the warning goes. :: text=$(tr -d '\0' < /proc/self/cmdline)
    For `find -print0`, read the names with `mapfile -d ''`. Keep binary data in a file.
  check: |
    od -c {file} | head :: Zero bytes show as `\0`.
  asks: warning about null bytes when reading a file into a variable; binary data in a variable
  proof: |
    $ text=$(cat /proc/self/cmdline)

- id: ulimit-cannot-raise
  says: |
    ulimit: {_}: cannot modify limit: Operation not permitted
  means: A normal user can raise a limit only as far as the hard limit.
  causes: |
    Go up to the hard limit. :: ulimit -Sn "$(ulimit -Hn)"
    For more, add a line such as `* hard nofile 65535` to `/etc/security/limits.conf`, and log in again.
  check: |
    ulimit -Ha :: It lists the hard limits.
  asks: cannot raise the open files limit; ulimit refuses a higher value
  proof: |
    $ ulimit -n 999999

- id: curly-quotes
  says: |
    {program}: cannot access '{token=–*|—*}': No such file or directory
  means: The line has curly quotes or a long dash, copied from a web page or a word processor. The shell knows only the plain ones.
  causes: |
    Type the quotes and dashes again by hand. :: ls -l
  check: |
    history 2 | cat -A :: Such characters show as `M-bM-^@` and a letter.
  asks: a command copied from a blog or pdf does not work; pasted option is treated as a file
  proof: |
    $ ls –l

- id: break-outside-loop
  says: |
    {command=break|continue}: only meaningful in a `for', `while', or `until' loop
  means: |
    {command} works only inside a loop. An `if` is not one.
  causes: |
    To leave a function, use `return`. To end the script, use `exit`. :: f() { return; }; f
  check: |
    grep -nE 'break|continue' {script} :: It shows where they are used.
  asks: break does not work in my if statement; cannot leave a script with break
  proof: |
    $ break

- id: alias-not-found
  says: |
    alias: {name}: not found
  means: |
    `alias` got a word without `=`, and took it for a question about an alias.
  causes: |
    Write the definition without spaces around `=`, and quote the command. :: alias ll='ls -l'
  check: |
    grep -n alias ~/.bashrc :: If every new terminal says this, the faulty line is among these.
  asks: defining an alias fails; new terminal complains about an alias
  proof: |
    $ alias ll = 'ls -l'
    alias ll

- id: shell-invalid-option
  says: |
    set: {option}: invalid option name
    : invalid option nameipefail
    set: -{_}: invalid option set: usage: set
  means: |
    `set` did not recognise its option, usually because a carriage return is stuck to it.
  causes: |
    The script has Windows line endings. :: dos2unix {script}
    The option's name is misspelt.
  check: |
    file {script} :: It says "with CRLF line terminators" while the fault is there.
  asks: set -e or pipefail is an invalid option; script fails on its second line after editing in windows
  proof: |
    printf 'set -o pipefail\r\n' >s.sh
    $ bash s.sh
    @fix script=s.sh
    @retry

- id: kill-invalid-signal
  says: |
    kill: {name}: invalid signal specification
  means: The word after the dash is not the name or number of a signal.
  causes: |
    The signal comes first, and the process ID stands without a dash. :: kill -TERM {pid}
  check: |
    kill -l :: It lists the signals.
  asks: kill does not accept my signal; kill -f does not work
  proof: |
    sleep 9 &
    $ kill -force $!
    @fix pid=%1

- id: oldpwd-not-set
  says: |
    cd: OLDPWD not set
  means: |
    `cd -` returns to the previous directory, and this shell has not been in another one yet.
  causes: |
    Name the directory. One that is called `-` is written `./-`. :: cd {dir}
  check: |
    echo "$OLDPWD" :: It prints where `cd -` would go.
  asks: cd dash does not work in a new terminal; cannot go back to the previous folder
  proof: |
    unset OLDPWD
    $ cd -
    @fix dir=notes
    @retry

- id: source-needs-file
  says: |
    source: filename argument required
    .: filename argument required
  means: |
    `source`, and its short form `.`, need the name of a file to read.
  causes: |
    Give the file. To run a script, write `./script` with no space after the dot. :: source {file}
  check: |
    type . :: It shows that the dot is a command.
  asks: typing a dot gives an error; source wants a file
  proof: |
    $ source
    @fix file=scripts/greet.sh

- id: read-in-sh
  says: |
    read: Illegal option -{token}
    read: arg count
  means: The script uses Bash's `read`, but it was run by `sh`, whose `read` has fewer options.
  causes: |
    Run it with Bash, and make its first line `#!/bin/bash`. :: bash {script}
  check: |
    head -n 1 {script} :: It shows the shell that the script asks for.
  asks: read -s does not work in my script; press any key fails with sh
  proof: |
    echo 'echo a | read -n 1 key' >s.sh
    $ sh s.sh
    @fix script=s.sh

- id: logout-not-login
  says: |
    logout: not login shell: use `exit'
  means: |
    `logout` ends only a login shell, and a terminal window usually has another kind.
  causes: |
    Use `exit`, or press Ctrl+D. To leave the desktop, use its menu. :: exit
  check: |
    shopt login_shell :: It says "on" in a login shell.
  asks: logout does not work in my terminal; cannot log out from the command line
  proof: |
    $ logout
