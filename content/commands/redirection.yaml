- idea: redirection, redirect, streams, stdin, stdout, stderr
  summary: Send a command's input and output to files in place of the terminal
  about: >
    Every command starts with three streams: standard input (0), standard output (1) and standard error (2).
    The shell connects them, from left to right, before the command runs.
  fields: |
    > file :: Output replaces what the file holds
    >> file :: Output is added to the end of the file
    < file :: Input comes from the file
    2> file :: Errors go to the file
    2>&1 :: Errors go where output is going at that point
    &> file :: Both go to the file (Bash)
    <<END :: Input is the lines that follow, up to `END`
    <<< text :: Input is the text and a newline (Bash)
  examples: |
    # Save the output of a command to a file
    or: write or redirect stdout into a file, overwriting it; send output to a text file; export terminal output; dump results to a file; put the output of a command in a file; write what a command prints into a text file; store the terminal output in a txt; save output; redirect output
    ls -l > listing.txt
    after: cat listing.txt
    fill: file=listing.txt

    # Add a line to the end of a file
    or: append text without overwriting; append output to a file; double greater-than; write to the bottom of a file; stick a line at the bottom of a file; append text to a file; add to a file without overwriting it; tack something onto the end of a file; append output to an existing file; append to a file; append a line to a file; add a line at the end of a config file
    echo 'TODO buy milk' >> notes/todo.txt
    after: cat notes/todo.txt
    fill: text=TODO buy milk; file=notes/todo.txt

    # Hide error messages
    or: discard, silence or suppress stderr; send errors to /dev/null; ignore permission denied messages; do not show warnings; shut up the errors; throw stderr away; suppress warnings from a command; get rid of the permission denied spam
    ls notes missing 2> /dev/null
    status: 2

    # Save both output and errors to one file
    or: redirect stdout and stderr together; capture everything in a log; 2>&1 to a file; errors are missing from my log; redirect stdout and stderr; capture everything that a command prints, errors too
    ls notes missing > all.log 2>&1
    after: cat all.log
    status: 2
    fill: file=all.log

    # Write several lines to a file from a script
    or: here-document; heredoc; cat EOF into a file; create a multi-line file; put a multi-line string into a file; heredoc to a file; create a config file from a script
    cat > greeting.txt <<END
    Hello, $USER.
    END
    after: cat greeting.txt

    # Hide all the output of a command
    or: run silently; send stdout and stderr to /dev/null; suppress everything; make a command quiet; discard all output; run a command silently; send everything to /dev/null
    ls notes > /dev/null 2>&1

    # Save only the errors to a file
    or: redirect stderr; log error messages; separate files for output and errors; capture failures in a log; redirect stderr to a file
    ls notes missing 2> errors.log
    after: cat errors.log
    status: 2
    fill: file=errors.log

    # Append both output and errors to a file
    or: add stdout and stderr to a log; keep earlier log contents; append everything; log a cron job's output; append stdout and stderr to a log
    date >> run.log 2>&1
    after: cat run.log
    fill: file=run.log

    # Use a file as a command's input
    or: redirect stdin from a file; feed a file to a program; less-than sign; read input from a text file
    sort < data/fruit.txt
    fill: file=data/fruit.txt

    # Give a string to a command as its input
    or: here-string; pass a variable to stdin; pipe a value without echo; triple less-than
    wc -w <<< 'one two three'

    # Write a here-document without expanding variables
    or: literal heredoc; keep dollar signs in cat EOF; quoted delimiter; generate a script from a script; stop a heredoc from expanding variables
    cat > show.sh <<'END'
    echo "$HOME"
    END
    after: cat show.sh

    # Write several lines to a file that needs root
    or: sudo with a heredoc; create a config in /etc from a script; cat EOF permission denied; multi-line sudo tee
    sudo tee /etc/app.conf <<'END'
    port=8080
    debug=false
    END
    fill: file=/etc/app.conf

    # Save the output of several commands to one file
    or: group commands for redirection; redirect a block; combine outputs into one pipe; braces with a redirect
    { date; uname -r; } > report.txt
    after: cat report.txt

    # Store a command's error messages in a variable
    or: capture stderr; get the error text in a script; command substitution misses errors; keep output and errors in a variable
    message=$(ls -d notes 2>&1)
    after: echo "$message"

    # Write a command's result back to the file that it read
    or: redirecting to the same file empties it; filter a file in place; overwrite the input file; like sponge; write the output to the same file
    grep -v DONE notes/todo.txt > todo.tmp && mv todo.tmp notes/todo.txt
    after: cat notes/todo.txt
    fill: file=notes/todo.txt

    # Log all of a script's output and still show it
    or: tee a whole script; copy everything to a log file from inside the script; exec with tee; record script output on screen and disk; log everything my script prints
    exec > >(tee -a run.log) 2>&1
    after: echo hello; sleep 0.2
  pitfalls: |
    Order matters: `2>&1 > file` leaves errors on the terminal.
    `sort f > f` empties `f` before `sort` reads it. Use `sort -o f f`.
    In `sudo echo x > /etc/f` your own shell opens the file, and fails. Use `echo x | sudo tee /etc/f`.
  related: pipes, tee, exec
  objectives: 103.4, gotchas
  keywords: file descriptor, /dev/null
