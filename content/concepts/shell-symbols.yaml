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
