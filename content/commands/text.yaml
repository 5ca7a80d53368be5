- command: head
  summary: Print the beginning of a file
  examples: |
    # Show the first ten lines of a file
    or: top, start or beginning of a text
    head logs/app.log

    # Show a given number of lines from the start
    or: first line or first few results; the header row
    head -n 3 data/servers.csv

    # Print all but the last lines of a file
    or: drop or remove the final line
    head -n -2 data/numbers.txt

    # Show the first bytes of a file
    or: first characters
    head -c 19 notes/poem.txt
  pitfalls: |
    With several files it adds a heading to each. `-q` leaves them out.
  related: tail, less, sed
  objectives: 103.2, basics

- command: tail
  summary: Print the end of a file, or follow it as it grows
  examples: |
    # Show the last lines of a file
    or: end or bottom of a log; latest entries
    tail -n 5 logs/app.log

    # Watch a log file as it grows
    or: follow or monitor new lines live, in real time
    needs: terminal
    tail -f logs/app.log

    # Skip the first line of a file
    or: remove the header row; print from line 2 onwards
    tail -n +2 data/servers.csv

    # Follow a log and show only matching lines
    or: watch for errors live, across rotation
    needs: terminal
    tail -F logs/app.log | grep --line-buffered ERROR

    # Show the last bytes of a file
    or: final characters
    tail -c 13 notes/poem.txt
  pitfalls: |
    `-n 2` is the last two lines, but `-n +2` is everything from line 2.
    `-f` stays with the old file when a log is rotated; `-F` follows the name. Ctrl+C ends both.
  related: head, less, journalctl
  objectives: 103.2, basics

- command: sort
  summary: Put lines in order
  examples: |
    # Sort lines alphabetically
    or: order a list from A to Z
    sort data/fruit.txt

    # Sort numbers from largest to smallest
    or: numeric, descending or reverse order
    sort -rn data/numbers.txt

    # Sort lines and remove duplicates
    or: unique or distinct values
    sort -u data/fruit.txt

    # Sort by a column
    or: order a CSV by one field
    tail -n +2 data/servers.csv | sort -t, -k5,5n

    # Sort sizes such as 2K and 1G
    or: order human-readable sizes; biggest folders
    du -sh */ | sort -h

    # Sort a file in place
    or: save the sorted result in the same file
    sort -o data/fruit.txt data/fruit.txt
    after: cat data/fruit.txt

    # Sort version numbers
    or: natural order; IP addresses
    printf '%s\n' v1.10 v1.2 v1.9 | sort -V
  pitfalls: |
    Without `-n`, 10 comes before 9.
    `-k2` runs from field 2 to the end of the line. For that field alone, write `-k2,2`.
    The order depends on the locale. In the C locale, capitals come before all small letters; `-f` ignores case.
  related: uniq, shuf, comm, join
  objectives: 103.2, text

- command: uniq
  summary: Drop or count repeated lines that are next to each other
  examples: |
    # Remove duplicate lines
    or: dedupe a list
    sort data/fruit.txt | uniq

    # Count how often each line occurs, the commonest first
    or: frequency of values; rank the most frequent IP addresses
    cut -d' ' -f1 logs/access.log | sort | uniq -c | sort -rn

    # Show only the lines that are repeated
    or: find duplicates
    sort data/fruit.txt | uniq -d

    # Show the lines that occur only once
    or: entries without any duplicate
    sort data/fruit.txt | uniq -u
  pitfalls: |
    It compares only neighbours, so `sort` first.
    A second file name is the output: `uniq a b` overwrites `b`.
  related: sort, wc, awk
  objectives: 103.2, text

- command: wc
  summary: Count lines, words and bytes
  examples: |
    # Count the lines in a file
    or: how many rows; number of lines
    wc -l logs/app.log

    # Count the words in a file
    or: word count of a text
    wc -w notes/poem.txt

    # Count the results of a command
    or: how many files are under a folder, recursively
    find . -type f | wc -l

    # Count the characters and bytes in some text
    or: length of a string
    printf café | wc -mc

    # Find the length of the longest line
    or: maximum width
    wc -L notes/poem.txt
  pitfalls: |
    `-l` counts newlines, so a last line without one is missed.
    For the number without the name, redirect: `wc -l < file`.
  related: grep, uniq, nl
  objectives: 103.2, basics

- command: cut
  summary: Print chosen fields or characters of each line
  examples: |
    # Extract columns from a CSV file
    or: pick comma-separated fields; split by a delimiter
    cut -d, -f1,3 data/servers.csv

    # List the names of all users
    or: first colon-separated field of /etc/passwd
    cut -d: -f1 /etc/passwd

    # Take characters at fixed positions from each line
    or: substring by position; first few characters
    cut -c12-19 logs/app.log

    # Drop the first fields of each line
    or: keep everything from the third word on
    cut -d' ' -f3- logs/app.log

    # Remove one column
    or: all fields except one
    cut -d, --complement -f2 data/servers.csv
  pitfalls: |
    Every single space counts as a delimiter. For columns padded with spaces, use `awk`.
    It cannot reorder: `-f3,1` is the same as `-f1,3`.
    Without `-d`, the delimiter is a tab.
  related: awk, paste, tr, column
  objectives: 103.2, text

- command: paste
  summary: Join lines side by side
  examples: |
    # Put two files side by side as columns
    or: merge line by line
    paste data/fruit.txt data/numbers.txt

    # Join all lines into one, with commas between
    or: turn a column into a comma-separated row
    paste -sd, data/fruit.txt

    # Join every two lines into one
    or: combine pairs of lines
    paste - - < data/fruit.txt

    # Add up a column of numbers
    or: sum the lines of a file by joining them with plus signs
    paste -sd+ data/numbers.txt | bc
  pitfalls: |
    It pairs lines by position alone. To match them on a key, use `join`.
  related: cut, join, column
  objectives: 103.2

- command: join
  summary: Merge the lines of two sorted files that share a key
  examples: |
    # Merge two files on a common column
    or: combine tables by key, like an SQL join
    before: printf '1 apple\n2 fig\n3 pear\n' > names; printf '1 0.40\n3 0.55\n' > prices
    join names prices

    # Merge two files and keep lines that have no partner
    or: left outer join
    before: printf '1 apple\n2 fig\n3 pear\n' > names; printf '1 0.40\n3 0.55\n' > prices
    join -a 1 names prices

    # Merge two CSV files on different columns
    or: look up values in another table
    before: printf 'east,Oslo\nnorth,Oulu\n' > sites.csv
    sort -t, -k3,3 data/servers.csv | join -t, -1 3 -2 1 - sites.csv

    # Show the lines whose key is missing from another file
    or: unmatched records; anti-join
    before: printf '1 apple\n2 fig\n3 pear\n' > names; printf '1 0.40\n3 0.55\n' > prices
    join -v 1 names prices
  pitfalls: |
    Both files must be sorted on the key, as text rather than with `-n`, or matches are missed.
  related: paste, comm, sort
  objectives: 103.2, text

- command: tr
  summary: Replace, squeeze or delete single characters
  examples: |
    # Convert text to upper case
    or: change lowercase letters to capitals, or back
    tr '[:lower:]' '[:upper:]' < notes/poem.txt

    # Replace one character with another
    or: turn commas into tabs; swap a delimiter
    tr ',' '\t' < data/servers.csv

    # Convert Windows line endings to Unix
    or: remove carriage returns or ^M; CRLF to LF
    tr -d '\r' < awkward/windows.txt > unix.txt
    after: cat -A unix.txt

    # Squeeze repeated spaces into one
    or: collapse multiple blanks
    echo 'too    many   spaces' | tr -s ' '

    # Keep only the digits in some text
    or: delete all other characters
    echo 'tel. (555) 010-99' | tr -cd '0-9\n'

    # Put each item of a list on its own line
    or: split a string at a separator
    echo "$PATH" | tr ':' '\n'
  pitfalls: |
    It takes no file name. Use `<` or a pipe.
    It maps characters, not words: `tr cat dog` turns every `a` into `o`. Use `sed` for words, and for letters such as `é`.
  related: sed, cut, expand
  objectives: 103.2, text

- command: tee
  summary: Copy input to files while passing it on
  examples: |
    # Show output on the screen and save it to a file
    or: log a command while watching it
    ls -l data | tee listing.txt

    # Append output to a file and show it too
    or: add to a log without overwriting
    date | tee -a notes/todo.txt

    # Write to a file that needs root
    or: redirect with sudo; permission denied on echo
    echo 'Welcome' | sudo tee /etc/motd

    # Save what passes through the middle of a pipeline
    or: keep an intermediate result
    grep ERROR logs/app.log | tee errors.txt | wc -l
  pitfalls: |
    It overwrites the file unless you add `-a`.
    Errors bypass it. Put `2>&1` before the pipe.
  related: redirection, pipes, script
  objectives: 103.4

- command: nl
  summary: Print a file with its lines numbered
  examples: |
    # Number the lines of a file that are not blank
    or: add line numbers
    nl notes/todo.txt

    # Number every line, blank ones too
    or: count empty lines in the numbering
    nl -b a notes/todo.txt

    # Turn lines into a numbered list
    or: choose the width and separator of numbers
    nl -w 2 -s '. ' data/fruit.txt

    # Number lines with leading zeros
    or: zero-padded line numbers of a fixed width
    nl -n rz -w 3 data/fruit.txt
  pitfalls: |
    Blank lines get no number by default, so the numbers may differ from an editor's.
  related: cat, wc, pr
  objectives: 103.2

- command: tac
  summary: Print lines in reverse order, the last first
  examples: |
    # Reverse the order of the lines in a file
    or: print upside down or bottom to top; newest log entry first
    tac notes/poem.txt

    # Find the last line that matches
    or: most recent occurrence in a log
    tac logs/app.log | grep -m 1 ERROR

    # Show the latest lines of a log, the newest first
    or: recent entries in reverse order
    tail -n 5 logs/app.log | tac

    # Print a log from its last error onwards
    or: lines from the final match to the end
    tac logs/app.log | sed '/ERROR/q' | tac
  pitfalls: |
    It does not sort. For Z to A, use `sort -r`.
  related: cat, rev, tail
  objectives: 103.2

- command: rev
  summary: Reverse the characters of each line
  examples: |
    # Reverse a string
    or: write text backwards
    echo stressed | rev

    # Cut a field counting from the end of the line
    or: last part after a delimiter
    echo archive.tar.gz | rev | cut -d. -f1 | rev

    # Sort lines by their endings
    or: group words by suffix, or names by extension
    rev data/fruit.txt | sort | rev

    # Drop the last few characters of each line
    or: trim a fixed-length ending with cut
    echo report.txt | rev | cut -c 5- | rev
  pitfalls: |
    The lines stay in order. `tac` reverses those.
  related: tac, cut
  objectives: text

- command: shuf
  summary: Put lines in random order, or pick some at random
  examples: |
    # Shuffle the lines of a file
    or: randomise a list
    shuf data/fruit.txt

    # Pick a random line from a file
    or: choose or sample at random
    shuf -n 1 data/fruit.txt

    # Generate a random number in a range
    or: roll a die
    shuf -i 1-6 -n 1

    # Pick one of several words at random
    or: toss a coin
    shuf -n 1 -e heads tails
  pitfalls: |
    No line is picked twice unless you add `-r`, which never ends without `-n`.
  related: sort, seq
  objectives: text

- command: split
  summary: Cut a file into smaller files
  examples: |
    # Split a file every so many lines
    or: break a big text into chunks
    split -l 5 logs/app.log part-
    after: wc -l part-*

    # Split a file into pieces of a given size
    or: divide a large file for upload
    split -b 300 -d logs/access.log piece-
    after: ls -l piece-*

    # Split a file into equal parts without breaking lines
    or: divide in three
    split -n l/3 logs/app.log third-
    after: wc third-*

    # Put a split file back together
    or: reassemble or rejoin the pieces
    before: split -b 60 notes/poem.txt piece-
    cat piece-* > whole.txt
    after: cat whole.txt
  pitfalls: |
    With no options you get pieces of 1000 lines named `xaa`, `xab` and so on, in the current directory.
  related: cat, csplit, head
  objectives: 103.2

- command: column
  summary: Line text up in columns
  examples: |
    # Show a CSV file as an aligned table
    or: pretty-print delimited data
    column -t -s, data/servers.csv

    # Line up words separated by spaces
    or: tidy ragged output into a table
    printf 'name size\nnotes.txt 12\na 34567\n' | column -t

    # Lay a long list out in several columns
    or: fill the screen width
    seq 20 | column -c 40

    # Turn a table into JSON
    or: convert delimited rows to objects with named columns
    tail -n +2 data/servers.csv | column -J -s, -N host,role,site,cores,memory
  pitfalls: |
    It splits at every separator, even inside a quoted CSV field.
  related: paste, pr, printf
  objectives: text

- command: expand
  summary: Turn tabs into spaces
  relatives: |
    unexpand :: Turn spaces into tabs
  examples: |
    # Convert tabs to spaces
    or: replace tab indentation with four blanks
    expand -t 4 project/Makefile

    # Convert leading spaces to tabs
    or: indent with tabs
    unexpand -t 4 --first-only project/src/hello.c > tabs.c
    after: cat -T tabs.c

    # Turn only the tabs that indent lines into spaces
    or: convert leading tabs and keep the others
    printf '\tname\tvalue\n' | expand -i -t 2 | cat -T

    # Replace the tabs in a file with spaces, and save the result
    or: untabify source code in place
    before: printf 'if true; then\n\techo hi\nfi\n' > hi.sh
    expand -t 4 hi.sh > hi.tmp && mv hi.tmp hi.sh
    after: cat -T hi.sh
  pitfalls: |
    Both print the result and leave the file alone.
    A Makefile needs its tabs: `make` rejects the expanded version.
  related: tr, cat, fmt
  objectives: 103.2

- command: fmt
  summary: Refill paragraphs so that their lines have an even length
  examples: |
    # Rewrap paragraphs to a given width
    or: reflow or word-wrap prose
    fmt -w 30 notes/poem.txt

    # Break long lines without joining short ones
    or: wrap but keep existing line breaks
    fmt -s -w 30 notes/poem.txt

    # Rewrap the comments in a script and leave the code alone
    or: refill only lines with a prefix
    printf '# Say hello to whoever is named in the first argument\necho hi\n' | fmt -w 30 -p '# '

    # Join the lines of each paragraph into one
    or: unwrap hard-wrapped text
    fmt -w 2000 notes/poem.txt
  pitfalls: |
    It joins neighbouring lines, which ruins lists and code. `-s` prevents that.
  related: fold, pr
  objectives: 103.2, text

- command: fold
  summary: Break lines that are longer than a given width
  examples: |
    # Wrap long lines at spaces
    or: limit line length without cutting words
    fold -s -w 25 notes/poem.txt

    # Cut a string into pieces of equal length
    or: one character, or a fixed number, per line
    echo 0123456789abcdef | fold -w 4

    # Put each character of a word on its own line
    or: split a string into letters to count them
    echo banana | fold -w 1 | sort | uniq -c

    # Wrap the long lines of a log so that they fit a narrow screen
    or: hard wrap at a fixed column
    fold -w 40 logs/access.log | head -n 6
  pitfalls: |
    Without `-s` it cuts in the middle of words. It counts bytes, so it can split an accented letter too.
  related: fmt, cut
  objectives: 103.2, text

- command: pr
  summary: Lay text out in pages or columns for printing
  examples: |
    # Add page headings to a file for printing
    or: paginate with a title, date and page numbers
    pr -l 20 -h 'My poem' notes/poem.txt

    # Print a list in several columns
    or: multi-column layout
    pr -3 -t -w 36 data/fruit.txt

    # Print two files next to each other
    or: parallel columns
    pr -m -t -w 30 data/fruit.txt data/numbers.txt

    # Double-space a text and number its lines
    or: prepare a draft for proofreading
    pr -d -n -t notes/poem.txt
  pitfalls: |
    It prints nothing on paper: pipe it to `lp`. Lines too long for their column are cut off.
  related: lp, column, fmt, a2ps
  objectives: 103.2, 108.4

- command: a2ps
  summary: Turn text into tidy PostScript pages and print them
  needs: package
  examples: |
    # Convert a text file to PostScript
    or: pretty-print source code to a file
    a2ps -o hello.ps project/src/hello.c

    # Print a text file with one page to a sheet
    or: portrait layout with headers
    a2ps -1 notes/poem.txt

    # Print source code with line numbers
    or: numbered listing on paper
    a2ps --line-numbers=1 project/src/hello.c

    # Print a text file on both sides of the paper, on a chosen printer
    or: duplex pretty-printing
    a2ps -P office --sides=duplex notes/poem.txt
  pitfalls: |
    Without `-o` the result goes to the printer, two pages to a sheet.
    It does not understand UTF-8. Convert with `iconv` first.
  related: pr, lp, groff
  objectives: 108.4, text

- command: groff
  summary: Typeset text marked up in roff, the language of manual pages
  relatives: |
    nroff :: Format roff text for a terminal
  examples: |
    # Preview a manual page that you are writing
    or: render roff or troff source as text
    before: printf '.TH HELLO 1\n.SH NAME\nhello \\- greet the world\n' > hello.1
    groff -man -Tutf8 -P-cbou hello.1

    # Convert a manual page to PostScript
    or: typeset a man page for printing
    zcat /usr/share/man/man1/ls.1.gz | groff -man -Tps > ls.ps
    after: file ls.ps

    # Format roff text for the terminal
    or: fill and centre plain text
    printf '.pl 3\n.ll 30\n.ce\nA title\nSome text.\n' | nroff

    # Check a manual page for mistakes in its markup
    or: lint roff source and show only warnings
    before: printf '.TH HELLO 1\n.SH NAME\n.XX hello\n' > hello.1
    groff -man -ww -z hello.1
  pitfalls: |
    Without `-man` a manual page loses its headings. `man -l file` picks the options for you.
  related: man, pr, fmt
  objectives: text

- command: aspell
  summary: Check spelling
  examples: |
    # Check and correct the spelling of a file
    or: interactive spell checker
    needs: terminal
    aspell check notes/poem.txt

    # List the misspelled words in some text
    or: find typos
    echo 'Teh pipe has a leek and a crakc' | aspell -l en list

    # Get suggestions for a misspelled word
    or: how is this spelt
    echo recieve | aspell -l en pipe

    # List the spelling dictionaries that are installed
    or: which languages can be spell-checked
    aspell dicts
  pitfalls: |
    Each language needs its dictionary package, such as `aspell-en`.
  related: grep, fmt
  objectives: text

- command: seq
  summary: Print a sequence of numbers
  examples: |
    # Print the numbers from 1 to 5
    or: count up; generate a range
    seq 5

    # Count in steps, or backwards
    or: sequence with an increment; countdown
    seq 10 -2 0

    # Print numbers padded with leading zeros
    or: equal width
    seq -w 8 11

    # Print a range of numbers on one line
    or: comma-separated sequence
    seq -s, 1 10
  pitfalls: |
    With three numbers, the step is the middle one. `seq 5 1` prints nothing.
  related: for, shuf, expansion
  objectives: 105.2

- command: bc
  summary: Calculate, with as many decimal places as you like
  examples: |
    # Divide with decimal places
    or: floating-point maths in the shell; calculator
    echo 'scale=2; 10 / 3' | bc

    # Take a square root
    or: maths functions
    echo 'sqrt(2)' | bc -l

    # Convert a decimal number to binary
    or: change base; hexadecimal or octal
    echo 'obase=2; 192' | bc

    # Calculate with very large numbers
    or: powers; exponent
    echo '2^100' | bc
  pitfalls: |
    Division drops the fraction unless you set `scale` or add `-l`.
    Set `obase` before `ibase`, or it is read in the new base.
  related: arithmetic, awk, printf
  objectives: 105.2, scripting

- command: numfmt
  summary: Convert numbers to and from forms such as 1.5G
  examples: |
    # Convert bytes to a human-readable size
    or: show a number in KB, MB or GB
    numfmt --to=iec 1500000000

    # Convert a size such as 2G to bytes
    or: expand a unit suffix
    numfmt --from=iec 2G

    # Make one column of byte counts readable
    or: convert a field of a command's output to K, M and G
    du -b /usr/bin/bash /usr/bin/ls | numfmt --field=1 --to=iec

    # Shorten a large number in steps of 1000
    or: SI units, as disk makers count
    numfmt --to=si 1500000000
  pitfalls: |
    `iec` counts in 1024s, as `ls -h` does, and `si` in 1000s.
  related: printf, sort, du
  objectives: text
