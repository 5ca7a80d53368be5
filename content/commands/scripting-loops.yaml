- command: for
  summary: Repeat commands for each item of a list
  examples: |
    # Loop over files
    or: do something to each file in a directory; for each file in a folder; iterate over files with an extension; run a command on all files; go through every file in a directory and do something; for each file in a folder run a command; iterate over all the txt files; process the files one by one in a script
    for f in data/*.txt; do wc -l "$f"; done
    fill: ext=txt

    # Repeat a command a number of times
    or: loop over a range of numbers; run something N times; for loop from 1 to 10; do a command ten times; run the same command 10 times; do something n times in a row; for loop from 1 to 100; execute a command five times; loop n times; loop over numbers
    for i in {1..3}; do echo "round $i"; done
    fill: number=3

    # Loop over a list of words
    or: iterate through values; for each name in a list; basic for loop; run a command for several hosts; for loop syntax; write a for loop; run a command for each of several names; for loop; for loop in Bash
    for host in web1 web2 db1; do echo "checking $host"; done

    # Loop with a counter up to a variable
    or: C-style loop; for loop with a variable limit; {1..$n} does not work; range with a variable end
    before: n=3
    for ((i = 0; i < n; i++)); do echo "$i"; done

    # Loop over a script's arguments
    or: handle each parameter; iterate over $@; for each argument passed; go through all parameters; loop through the args; go over every parameter
    before: set -- one 'two words'
    for arg in "$@"; do echo "got $arg"; done

    # Loop over directories
    or: for each subfolder; run a command in every subdirectory; iterate through folders only; cd into each directory in turn; run a command in every subfolder
    for d in */; do (cd "$d" && pwd); done

    # Loop over numbers in steps
    or: count by twos or tens; range with an increment; loop backwards; for with a step size
    for i in {0..20..5}; do echo "$i"; done

    # Loop over the lines that a command prints
    or: iterate over command output; process each output line; pipe into a loop; variable is lost after a while loop in a pipe
    while IFS= read -r line; do echo "> $line"; done < <(grep ERROR logs/app.log)

    # Loop over a comma-separated list
    or: iterate through delimited values; for each item in a csv string; split and loop; go through a list in a variable
    before: list=red,green,blue
    IFS=, read -r -a items <<< "$list"
    for item in "${items[@]}"; do echo "$item"; done

    # Run the rounds of a loop at the same time
    or: parallel for loop; start several commands concurrently and wait; background jobs in a loop; speed up a loop
    for f in logs/*.log; do gzip "$f" & done; wait
    after: ls logs

    # Write one loop inside another
    or: nested for loops; every combination of two lists; double loop; loop over rows and columns
    for a in x y; do for n in 1 2; do echo "$a$n"; done; done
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
    or: loop over or process each line; for each line in a file; while read loop; iterate through a text file; do something for each line of a file; loop over a list in a text file; process each line in turn
    while IFS= read -r line; do echo "> $line"; done < notes/poem.txt
    fill: file=notes/poem.txt

    # Loop while a counter is below a limit
    or: count with a condition; while loop syntax; loop with an incrementing variable; repeat while a number is small; write a while loop
    i=1
    while [ "$i" -le 3 ]; do echo "$i"; i=$((i + 1)); done

    # Repeat a command for ever
    or: infinite or endless loop; while true; keep running a command every few seconds; loop until I stop it; infinite loop; run something over and over until I stop it
    needs: time
    while true; do date; sleep 5; done

    # Wait until a file appears
    or: retry or poll until a command succeeds; until loop; block until a condition is true; wait for a file to exist
    before: (sleep 0.3; touch ready) &
    until [ -e ready ]; do echo waiting; sleep 0.2; done

    # Loop over the rows of a CSV file
    or: parse fields into variables; read a csv in bash; split each line into columns; process comma-separated records
    while IFS=, read -r host role rest; do echo "$host: $role"; done < data/servers.csv
    fill: file=data/servers.csv

    # Retry a command a few times until it works
    or: repeat on failure with a limit; try again after a delay; maximum attempts loop; rerun a flaky command; keep trying until it works; rerun a command until it succeeds; retry on failure; try again if a command fails
    for try in 1 2 3; do grep -q ERROR logs/app.log && break; sleep 1; done
    after: echo "tries: $try"

    # Repeat a command until it fails
    or: run until an error; loop while it succeeds; reproduce a flaky failure; keep going as long as the status is zero
    before: mkdir -p a/b; cd a/b
    while [ "$PWD" != "$HOME" ] && cd ..; do pwd; done

    # Read two files line by line together
    or: loop over two files at once; pair up lines in a script; parallel read with descriptors; iterate two lists side by side
    while read -r a <&3 && read -r b <&4; do echo "$a $b"; done 3< data/fruit.txt 4< data/numbers.txt

    # Read a last line that has no newline
    or: while read skips the final line; loop misses the last row; file without trailing newline; read every line including the last
    before: printf 'one\ntwo' > list.txt
    while IFS= read -r line || [ -n "$line" ]; do echo "$line"; done < list.txt

    # Loop for a given number of seconds
    or: run for a time and then stop; time-limited loop; repeat for a duration; while with a deadline
    end=$((SECONDS + 1))
    while ((SECONDS < end)); do echo working; sleep 0.4; done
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
    or: exit or jump out when something is found; break out of a for loop; leave a while loop; end the loop on a condition; exit a loop
    for n in 1 2 3 4; do
      [ "$n" = 3 ] && break
      echo "$n"
    done

    # Skip one item in a loop
    or: go on to the next iteration; continue in a loop; pass over an element; ignore one round; continue to the next iteration
    for n in 1 2 3 4; do
      [ "$n" = 3 ] && continue
      echo "$n"
    done

    # Leave two nested loops at once
    or: exit the outer loop; break 2; jump out of an inner and outer loop; stop all levels of looping
    for a in x y; do
      for b in 1 2; do echo "$a$b"; break 2; done
    done

    # Skip blank lines and comments while reading a file
    or: ignore some lines in a while read loop; read a config skipping comments; pass over empty lines in a loop; ignore hash lines
    before: printf '# ports\n\nweb=80\n' > app.conf
    while read -r line; do
      [[ -z $line || $line == \#* ]] && continue
      echo "$line"
    done < app.conf
  pitfalls: |
    Both act on the innermost loop unless you give a number. To leave a function, use `return`.
  related: for, while, return
  objectives: 105.2, scripting
