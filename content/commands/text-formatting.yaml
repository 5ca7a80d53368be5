- command: nl
  summary: Print a file with its lines numbered
  examples: |
    # Number the lines of a file that are not blank
    or: add line numbers; nl a file; number only text lines; skip blanks when numbering
    nl notes/todo.txt

    # Number every line, blank ones too
    or: count empty lines in the numbering; nl for all lines; prefix each row with its number; add a row index; number the lines; put a number in front of each line
    nl -b a notes/todo.txt

    # Turn lines into a numbered list
    or: choose the width and separator of numbers; make a 1. 2. 3. list; custom numbering format; enumerate items
    nl -w 2 -s '. ' data/fruit.txt

    # Number lines with leading zeros
    or: zero-padded line numbers of a fixed width; number rows 001, 002; padded numbering; nl with zeros
    nl -n rz -w 3 data/fruit.txt
  pitfalls: |
    Blank lines get no number by default, so the numbers may differ from an editor's.
  related: cat, wc, pr
  objectives: 103.2

- command: column
  summary: Line text up in columns
  examples: |
    # Show a CSV file as an aligned table
    or: pretty-print delimited data; view a csv in the terminal; format columns neatly; readable CSV; line up the columns of a CSV; view a CSV nicely in the terminal; pretty-print a CSV; make comma-separated data readable
    column -t -s, data/servers.csv
    fill: file=data/servers.csv

    # Line up words separated by spaces
    or: tidy ragged output into a table; align output in columns; column -t; tabulate text
    printf 'name size\nnotes.txt 12\na 34567\n' | column -t

    # Lay a long list out in several columns
    or: fill the screen width; print in columns like ls; compact a long list; multi-column display
    seq 20 | column -c 40

    # Turn a table into JSON
    or: convert delimited rows to objects with named columns; CSV to JSON; rows as json objects; column -J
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
    or: replace tab indentation with four blanks; tabs into spaces; expand tabs; detab text; replace tabs with spaces
    expand -t 4 project/Makefile

    # Convert leading spaces to tabs
    or: indent with tabs; spaces into tabs; unexpand; retab a file
    unexpand -t 4 --first-only project/src/hello.c > tabs.c
    after: cat -T tabs.c

    # Turn only the tabs that indent lines into spaces
    or: convert leading tabs and keep the others; expand initial tabs; fix indentation only; leave inner tabs alone
    printf '\tname\tvalue\n' | expand -i -t 2 | cat -T

    # Replace the tabs in a file with spaces, and save the result
    or: untabify source code in place; convert a file's tabs permanently; rewrite with space indentation; expand and overwrite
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
    or: reflow or word-wrap prose; format text to 80 columns; fill paragraphs; justify line lengths
    fmt -w 30 notes/poem.txt

    # Break long lines without joining short ones
    or: wrap but keep existing line breaks; split only overlong lines; fmt -s; wrap without refilling
    fmt -s -w 30 notes/poem.txt

    # Rewrap the comments in a script and leave the code alone
    or: refill only lines with a prefix; wrap comment lines; reformat hash comments; fmt with a prefix
    printf '# Say hello to whoever is named in the first argument\necho hi\n' | fmt -w 30 -p '# '

    # Join the lines of each paragraph into one
    or: unwrap hard-wrapped text; remove line breaks within paragraphs; one line per paragraph; undo word wrap
    fmt -w 2000 notes/poem.txt
  pitfalls: |
    It joins neighbouring lines, which ruins lists and code. `-s` prevents that.
  related: fold, pr
  objectives: 103.2, text

- command: fold
  summary: Break lines that are longer than a given width
  examples: |
    # Wrap long lines at spaces
    or: limit line length without cutting words; word wrap a file; fold at word boundaries; wrap output to a width
    fold -s -w 25 notes/poem.txt

    # Cut a string into pieces of equal length
    or: one character, or a fixed number, per line; split text every N characters; chunk a string; insert a newline at fixed intervals
    echo 0123456789abcdef | fold -w 4

    # Put each character of a word on its own line
    or: split a string into letters to count them; letter frequency; one char per row; count each character
    echo banana | fold -w 1 | sort | uniq -c

    # Wrap the long lines of a log so that they fit a narrow screen
    or: hard wrap at a fixed column; fold a file; break lines at 80 characters; force a maximum width
    fold -w 40 logs/access.log | head -n 6
  pitfalls: |
    Without `-s` it cuts in the middle of words. It counts bytes, so it can split an accented letter too.
  related: fmt, cut
  objectives: 103.2, text

- command: pr
  summary: Lay text out in pages or columns for printing
  examples: |
    # Add page headings to a file for printing
    or: paginate with a title, date and page numbers; format pages with pr; add headers and page breaks; number the pages of text
    pr -l 20 -h 'My poem' notes/poem.txt

    # Print a list in several columns
    or: multi-column layout; newspaper columns; pr in three columns; columnate for paper
    pr -3 -t -w 36 data/fruit.txt

    # Print two files next to each other
    or: parallel columns; merge files across a page; pr -m; side by side printout
    pr -m -t -w 30 data/fruit.txt data/numbers.txt

    # Double-space a text and number its lines
    or: prepare a draft for proofreading; add a blank line after each line; double spacing; pr with numbers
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
    or: pretty-print source code to a file; text to ps; make a PostScript listing; a2ps to a file
    a2ps -o hello.ps project/src/hello.c

    # Print a text file with one page to a sheet
    or: portrait layout with headers; a2ps one-up; full-page printout; single page per side
    a2ps -1 notes/poem.txt

    # Print source code with line numbers
    or: numbered listing on paper; print code with numbering; a2ps line numbers; hard copy of a program
    a2ps --line-numbers=1 project/src/hello.c

    # Print a text file on both sides of the paper, on a chosen printer
    or: duplex pretty-printing; two-sided text printout; a2ps duplex; send a listing to a named printer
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
    or: render roff or troff source as text; view my own man source; format a man page with groff; test a .1 file
    before: printf '.TH HELLO 1\n.SH NAME\nhello \\- greet the world\n' > hello.1
    groff -man -Tutf8 -P-cbou hello.1

    # Convert a manual page to PostScript
    or: typeset a man page for printing; man page to ps; printable manual; groff to PostScript
    zcat /usr/share/man/man1/ls.1.gz | groff -man -Tps > ls.ps
    after: file ls.ps

    # Format roff text for the terminal
    or: fill and centre plain text; run nroff; render troff requests; plain text typesetting
    printf '.pl 3\n.ll 30\n.ce\nA title\nSome text.\n' | nroff

    # Check a manual page for mistakes in its markup
    or: lint roff source and show only warnings; validate a man page; groff warnings; find roff errors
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
    or: interactive spell checker; spell check a document; fix typos in a text file; run aspell
    needs: terminal
    aspell check notes/poem.txt

    # List the misspelled words in some text
    or: find typos; print spelling mistakes; non-interactive spell check; unknown words in a file
    echo 'Teh pipe has a leek and a crakc' | aspell -l en list

    # Get suggestions for a misspelled word
    or: how is this spelt; correct spelling of a word; spelling alternatives; did you mean for a word
    echo recieve | aspell -l en pipe

    # List the spelling dictionaries that are installed
    or: which languages can be spell-checked; aspell languages; available dictionaries; show spell check locales
    aspell dicts
  pitfalls: |
    Each language needs its dictionary package, such as `aspell-en`.
  related: grep, fmt
  objectives: text

- command: seq
  summary: Print a sequence of numbers
  examples: |
    # Print the numbers from 1 to 5
    or: count up; generate a range; number sequence; list integers up to N; generate a sequence of numbers
    seq 5
    fill: number=5

    # Count in steps, or backwards
    or: sequence with an increment; countdown; seq with a step; descending numbers
    seq 10 -2 0

    # Print numbers padded with leading zeros
    or: equal width; zero-padded sequence; 01 to 10; seq -w
    seq -w 8 11

    # Print a range of numbers on one line
    or: comma-separated sequence; seq with a separator; numbers in a row; horizontal number list
    seq -s, 1 10
  pitfalls: |
    With three numbers, the step is the middle one. `seq 5 1` prints nothing.
  related: for, shuf, expansion
  objectives: 105.2

- command: bc
  summary: Calculate, with as many decimal places as you like
  examples: |
    # Divide with decimal places
    or: floating-point maths in the shell; calculator; float division in bash; calculate with decimals; do floating point maths in Bash
    echo 'scale=2; 10 / 3' | bc

    # Take a square root
    or: maths functions; sqrt in bash; sine, logarithm or root with bc; scientific calculation
    echo 'sqrt(2)' | bc -l

    # Convert a decimal number to binary
    or: change base; hexadecimal or octal; dec to bin; number in base 2
    echo 'obase=2; 192' | bc

    # Calculate with very large numbers
    or: powers; exponent; big integer maths; arbitrary precision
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
    or: show a number in KB, MB or GB; format a byte count; bytes to megabytes; pretty file size
    numfmt --to=iec 1500000000
    fill: number=1500000000

    # Convert a size such as 2G to bytes
    or: expand a unit suffix; gigabytes to bytes; parse a human size; K, M or G to a number
    numfmt --from=iec 2G

    # Make one column of byte counts readable
    or: convert a field of a command's output to K, M and G; humanise a size column; numfmt on a field; readable sizes in output
    du -b /usr/bin/bash /usr/bin/ls | numfmt --field=1 --to=iec

    # Shorten a large number in steps of 1000
    or: SI units, as disk makers count; abbreviate as K, M or G; decimal units; 1500000 as 1.5M
    numfmt --to=si 1500000000
  pitfalls: |
    `iec` counts in 1024s, as `ls -h` does, and `si` in 1000s.
  related: printf, sort, du
  objectives: text
