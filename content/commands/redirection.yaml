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
    or: write or redirect stdout into a file, overwriting it
    ls -l > listing.txt
    after: cat listing.txt

    # Add a line to the end of a file
    or: append text without overwriting
    echo 'TODO buy milk' >> notes/todo.txt
    after: cat notes/todo.txt

    # Hide error messages
    or: discard, silence or suppress stderr
    ls notes missing 2> /dev/null
    status: 2

    # Save both output and errors to one file
    or: redirect stdout and stderr together; capture everything in a log
    ls notes missing > all.log 2>&1
    status: 2
    after: cat all.log

    # Write several lines to a file from a script
    or: here-document; heredoc
    cat > greeting.txt <<END
    Hello, $USER.
    END
    after: cat greeting.txt
  pitfalls: |
    Order matters: `2>&1 > file` leaves errors on the terminal.
    `sort f > f` empties `f` before `sort` reads it. Use `sort -o f f`.
    In `sudo echo x > /etc/f` your own shell opens the file, and fails. Use `echo x | sudo tee /etc/f`.
  related: pipes, tee, exec
  objectives: 103.4, gotchas
  keywords: file descriptor, /dev/null
