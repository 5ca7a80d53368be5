- command: grep
  summary: Print the lines that match a pattern
  examples: |
    # Search for text in a file
    or: find lines containing a word or string; filter a log; look for a word in a file; grep a string; find the lines that contain a string; grep a log for errors; Ctrl+F in a file from the terminal; search for text
    grep ERROR logs/app.log
    fill: text=ERROR; file=logs/app.log

    # Search for text in all files under a directory
    or: recursive search through folders, with line numbers; find text inside files; grep a whole folder; search file contents for a string; look for a phrase in every file of a project; search my code for a function name; grep recursively; find where a word is used in a codebase; search inside all files for a word; find a string somewhere in a folder; search for one word in many files; find which config file has a word in it; search all the files for a string; search every source file for some text; find every file that has a word in it; search text in files; search in files; find text and show the filename and line
    grep -rn TODO project
    fill: text=TODO; dir=project

    # Search for text, ignoring upper and lower case
    or: case-insensitive match; grep ignore case; match regardless of capitals; find a word in any case; case-insensitive grep
    grep -i error logs/app.log
    fill: text=error; file=logs/app.log

    # Show the lines that do not match
    or: exclude or filter out lines containing a word; invert; grep not; negative match; grep but the opposite; invert a grep; grep -v; filter out lines with a word; exclude a pattern from the output; everything except the matching lines; exclude a word with grep
    grep -v INFO logs/app.log
    fill: text=INFO; file=logs/app.log

    # List the files that contain some text
    or: which files mention a string; names only; find all files containing a word; grep showing only file names; grep -l; print only the file names that match; which files mention a word; just the names of the files, not the matching lines; find the files that have a string inside; which file has this text; which logs contain an ID; only need to know which files have a match; show only the filenames with grep; find files containing text; find files that contain a string; see which scripts use a certain command
    grep -rl TODO .
    fill: text=TODO

    # Count the lines that match
    or: how many lines contain a word; grep count; number of matching lines; count errors in a log; how many requests returned 404; count the errors in a log; count the matches with grep
    grep -c ERROR logs/app.log
    fill: text=ERROR; file=logs/app.log

    # Show the lines before and after each match
    or: surrounding context; grep with lines around; nearby lines of a result; above and below a match; grep with context; see the lines around a match; surrounding lines
    grep -C 1 'timed out' logs/app.log
    fill: text=timed out

    # Print only the part of a line that matches
    or: grep only matching; output just the matched word; extract the matching text with a regex
    grep -oE '([0-9]{1,3}\.){3}[0-9]{1,3}' logs/access.log

    # Search for a whole word
    or: exact word match with grep; do not match part of a longer word; grep only the complete word; avoid substring matches; grep an exact word
    grep -w room notes/poem.txt
    fill: text=room; file=notes/poem.txt

    # Show the line number of each match
    or: which line is a word on; grep with line numbers; find the position of text in a file; get the line number of a string; find which line a word is on
    grep -n ERROR logs/app.log
    fill: text=ERROR; file=logs/app.log

    # Search only in files with one extension
    or: grep recursively in certain file types; limit a search to .py or .c files; find text in files matching a name; grep include pattern; grep only certain file types; search for a word only in .conf files
    grep -rn --include='*.c' GREETING .
    fill: text=GREETING

    # Search recursively but skip a directory
    or: exclude a folder from grep; ignore node_modules or .git when searching; grep exclude dir; leave out directories from a text search
    grep -rn --exclude-dir=notes TODO .
    fill: text=TODO; dir=notes

    # Find lines that contain both of two words
    or: grep AND; match two patterns on the same line; lines with all the words in any order; require multiple strings; grep for two words on the same line; do an AND with grep
    grep ERROR logs/app.log | grep database
    fill: text=ERROR; text=database

    # Find lines with one word but not another
    or: grep this and not that; include one pattern and exclude another; match but filter out; contains A without B
    grep ERROR logs/app.log | grep -v database
    fill: text=ERROR; text=database

    # Leave out lines that have any of several words
    or: exclude multiple patterns; grep -v with two words; filter out several strings; neither this nor that
    grep -v -e INFO -e WARN logs/app.log
    fill: text=INFO; text=WARN

    # List the files that do not contain some text
    or: files without a match; which files lack a string; inverse of grep -l; files missing a word; find the files that lack a string
    grep -rL TODO notes
    fill: text=TODO

    # List the files that contain both of two words
    or: files matching two patterns on different lines; documents with all the strings; grep AND across a file; files having this and that
    grep -rlZ TODO notes | xargs -0 grep -l DONE

    # Count how many times a word occurs
    or: number of occurrences of a string in a file; count all matches and not lines; how often does a word appear; count a character in a file; how many times ERROR shows up in a log; number of occurrences of a string; tally how often a word appears in a file
    grep -o order logs/app.log | wc -l
    fill: text=order; file=logs/app.log

    # Show only the first match
    or: stop grep after one result; first occurrence in a file; limit the number of matches; first line containing a word; stop grep at the first hit
    grep -m 1 ERROR logs/app.log
    fill: text=ERROR; file=logs/app.log

    # Show the lines after each match
    or: print the next line after a pattern; grep and the following lines; N lines below a match; trailing context; grep and show the next lines
    grep -A 2 'timed out' logs/app.log
    fill: text=timed out; number=2

    # Show the lines before each match
    or: print the previous line of a pattern; grep and the preceding lines; N lines above a match; leading context; grep and show the previous lines
    grep -B 2 'timed out' logs/app.log
    fill: text=timed out; number=2

    # Print the text that follows a word
    or: extract the value after a key; get everything after a match; grep only a capture group; lookbehind in grep; get the value after a keyword
    grep -oP 'port \K\d+' logs/app.log

    # Print the text between two delimiters
    or: extract what is inside quotes or brackets; get a string between two words; substring between markers; text within parentheses; extract the text between quotes or brackets
    grep -oP '(?<=\[).*?(?=\])' logs/access.log

    # Extract the numbers from text
    or: get only digits out of a string; pull integers from a line; find all numbers in a file; parse a number from output
    echo 'order 1001 has 3 items' | grep -oE '[0-9]+'

    # Extract the web addresses from a file
    or: get all URLs from text; pull links out of HTML; grep http links; list the hyperlinks in a page
    before: echo '<a href="https://example.org/a">A</a>' > page.html
    grep -oE 'https?://[^ "<>]+' page.html
    fill: file=page.html

    # Match a whole line exactly
    or: grep for an exact line; the entire line must equal a string; full line match; is this exact entry in a list
    grep -Fx apple data/fruit.txt
    fill: text=apple; file=data/fruit.txt

    # Search for text that starts with a dash
    or: grep a pattern beginning with a hyphen; grep takes my string for an option; search for a minus sign; find a flag in a file
    grep -e '-3' data/numbers.txt
    fill: text=-3

    # Search for every word listed in a file
    or: grep with patterns from a file; match against a list of strings; look up many keywords at once; filter one file by another
    before: printf '%s\n' WARN lost > words.txt
    grep -Ff words.txt logs/app.log

    # Highlight a word but show every line
    or: colour matches without filtering; grep in color keeping all output; mark text in a log; colorize a pattern
    grep --color=always -E 'ERROR|$' logs/app.log
    fill: text=ERROR

    # Search a file that grep takes for binary
    or: binary file matches; force grep to treat a file as text; grep a log with null bytes; show matches in binary data
    before: printf 'ERROR one\n\0\n' > odd.log
    grep -a ERROR odd.log

    # Search text files only
    or: skip binary files in grep; ignore binaries when searching; hide binary file matches; grep without executables and images
    grep -rI TODO .

    # Search several files without showing their names
    or: hide the file name in grep output; only the matching lines; no filename prefix; suppress paths in results; hide the filenames in grep's output
    grep -h 2024 logs/*.log

    # Search for a tab character
    or: grep tabs; find lines with a tab; does a file use tabs; match a literal tab
    grep -nP '\t' project/Makefile
    fill: file=project/Makefile

    # Find characters that are not ASCII
    or: grep Unicode characters; locate accented or odd bytes in a file; detect non-ASCII text; find special characters that break a script
    before: printf 'tea\ncafé\n' > menu.txt
    grep -nP '[^\x00-\x7F]' menu.txt
    fill: file=menu.txt

    # Search for a pattern that spans lines
    or: multiline grep; match across a newline; regex over several lines; find two consecutive lines
    grep -Pzo 'pear\napple\n' data/fruit.txt

    # Search the output of a command
    or: filter a command's output for a word; pipe into grep; like findstr; show only output lines containing text; filter a command's output
    ls /etc | grep cron
    fill: text=cron

    # Search for the value of a variable
    or: use a variable in grep; grep with a pattern from a script argument; pass a shell variable as the search string; grep a dollar variable
    before: word=ERROR
    grep -F -- "$word" logs/app.log

    # Count the lines that are not blank
    or: number of non-empty lines; count lines ignoring empty ones; lines with content; wc without blank lines
    grep -c '\S' notes/todo.txt
    fill: file=notes/todo.txt

    # Add a line to a file only if it is not there yet
    or: append if missing; avoid duplicate lines in a config; idempotent append; ensure a line exists
    grep -qxF 'kiwi' data/fruit.txt || echo 'kiwi' >> data/fruit.txt
    after: cat data/fruit.txt
    fill: text=kiwi; file=data/fruit.txt

    # Search for text inside PDF files
    or: grep a pdf; find a word in many PDFs; full text search of pdf documents; which PDF mentions a phrase
    needs: package
    pdfgrep -rn invoice .
    fill: text=invoice

    # Count the matches in each file
    or: matches per file; which file has the most hits; grep count recursively; occurrences by file; count the matches per file
    grep -rc TODO notes
    fill: text=TODO; dir=notes

    # Search without printing errors
    or: hide permission denied in grep; suppress grep warnings; quiet about unreadable files; silence is a directory; hide grep's permission errors
    grep -rs learner /etc
    status: 2
    fill: text=learner

    # Search the files that find finds
    or: combine find and grep; grep only in recent files; look for text in files chosen by name or age; find exec grep with file names
    find . -name '*.log' -exec grep -Hn ERROR {} +
    fill: text=ERROR; ext=log

    # Find files that have Windows line endings
    or: list files with CRLF; search for carriage returns recursively; which files contain ^M; detect DOS files in a project
    grep -rIl $'\r' .

    # Search a source tree quickly
    or: use ripgrep; faster grep for code; search that respects gitignore; rg a project
    needs: package
    rg -n TODO
    fill: text=TODO

    # Keep the header line when filtering
    or: grep but show the column titles; first line plus matches; filter a table with its heading; header and matching rows
    awk 'NR == 1 || /north/' data/servers.csv
    fill: text=north; file=data/servers.csv

    # Get a value from a key=value file
    or: read a setting from a config file; parse an ini or properties entry; look up a key in a .env; extract what follows the equals sign
    sed -n 's/^VERSION_CODENAME=//p' /etc/os-release
    fill: text=VERSION_CODENAME; file=/etc/os-release

    # Extract the IP addresses from a file
    or: pull all the IPs out of a log; regex for an IPv4 address; grep for IP addresses; list the unique IPs in a text file; get only the IP addresses from some output; find every IP that appears in a file; parse IPs from an access log; scrape IP addresses from text
    grep -oE '([0-9]{1,3}\.){3}[0-9]{1,3}' logs/access.log | sort -u
    fill: file=logs/access.log
  pitfalls: |
    The pattern is a regular expression: `.` matches any character. Use `-F` for plain text, and single quotes always.
    `+`, `?`, `|` and `( )` are special only with `-E`, or after a backslash.
    Finding nothing gives status 1, which ends a script under `set -e`.
  related: regular expressions, egrep, sed, find, zgrep
  objectives: 103.7, basics

- command: egrep
  summary: Print lines that match an extended regular expression; the old name of grep -E
  relatives: |
    fgrep :: Print lines that contain plain text; the old name of grep -F
  examples: |
    # Search for either of two words
    or: match several patterns; this or that; grep OR; multiple strings in one grep; grep for several words at once; match this or that; grep multiple patterns
    egrep 'WARN|ERROR' logs/app.log
    fill: text=WARN; text=ERROR

    # Show a file without its comments and blank lines
    or: only the active settings of a config; strip comments from a config; hide lines starting with a hash; view uncommented lines; hide the comments in a config file
    grep -Ev '^\s*(#|$)' notes/todo.txt
    fill: file=notes/todo.txt

    # Search for text with special characters, taken literally
    or: fixed string; no regex; grep without escaping; literal search for brackets and dots; grep a fixed string; turn off regex in grep
    fgrep '[11/Mar/2024:08:07' logs/access.log

    # Show the lines of one file that are not in another
    or: subtract a list; read patterns from a file; remove lines that appear in another file; difference of two lists; lines that are in a.txt but not in b.txt; subtract one list from another; which entries are missing from the other file; remove the lines that appear in a second file
    before: printf 'apple\nfig\n' > eaten.txt
    grep -Fvxf eaten.txt data/fruit.txt
  pitfalls: |
    Both names are obsolescent, and some systems print a warning. Write `grep -E` and `grep -F` in scripts.
  related: grep, regular expressions
  objectives: 103.7
