- command: head
  summary: Print the beginning of a file
  examples: |
    # Show the first ten lines of a file
    or: top, start or beginning of a text; preview a file; peek at the top of a file; head of a log
    head logs/app.log
    fill: file=logs/app.log

    # Show a given number of lines from the start
    or: first line or first few results; the header row; first N lines of a file; limit output to some lines; first 20 lines of a file; peek at the beginning of a big file; first few lines of a file; print the first n lines; get the first line of a file
    head -n 3 data/servers.csv
    fill: number=3; file=data/servers.csv

    # Print all but the last lines of a file
    or: drop or remove the final line; everything except the last N lines; skip the footer; omit trailing rows; remove the last n lines
    head -n -2 data/numbers.txt
    fill: file=data/numbers.txt

    # Show the first bytes of a file
    or: first characters; first N bytes; read the start of a binary; limit output by size
    head -c 19 notes/poem.txt
    fill: number=19

    # Show the first line of every file
    or: head of multiple files; preview many files with their names; top lines of each file in a folder; print file names with contents
    head -n 1 data/*

    # Show the start and the end of a file
    or: first and last lines; head and tail together; both ends of a log; top and bottom rows
    head -n 2 logs/app.log; tail -n 2 logs/app.log
    fill: file=logs/app.log
  pitfalls: |
    With several files it adds a heading to each. `-q` leaves them out.
  related: tail, less, sed
  objectives: 103.2, basics

- command: tail
  summary: Print the end of a file, or follow it as it grows
  examples: |
    # Show the last lines of a file
    or: end or bottom of a log; latest entries; last N lines; print the final line of a file; last 100 lines of a log; see the end of a file; bottom of a big file; view the last few lines of a file; last 20 lines; get the last line of a file; print the last line
    tail -n 5 logs/app.log
    fill: number=5; file=logs/app.log

    # Watch a log file as it grows
    or: follow or monitor new lines live, in real time; tail -f a log; keep showing new output; stream a file; keep watching a log as new lines come in; see a file update live; tail -f; stream a log in real time; show new log lines as they arrive
    needs: terminal
    tail -f logs/app.log
    fill: file=logs/app.log

    # Skip the first line of a file
    or: remove the header row; print from line 2 onwards; everything but the first line; ignore the first N rows; print a file without its header
    tail -n +2 data/servers.csv
    fill: file=data/servers.csv

    # Follow a log and show only matching lines
    or: watch for errors live, across rotation; tail and grep together; filter a live log; monitor a file for a word; live log but only the errors; tail -f with grep; filter a log as it scrolls
    needs: terminal
    tail -F logs/app.log | grep --line-buffered ERROR
    fill: text=ERROR; file=logs/app.log

    # Show the last bytes of a file
    or: final characters; last N bytes; read the end of a binary; trailing bytes
    tail -c 13 notes/poem.txt
    fill: number=13

    # Follow several log files at once
    or: tail multiple files; watch all logs in a folder; monitor two logs live; combined live view of logs
    needs: terminal
    tail -f logs/*.log

    # Stop following a log
    or: exit tail -f; quit tail; get the prompt back from tail; end a live log view
    needs: terminal
    tail -f logs/app.log
    note: Press Ctrl+C to stop.

    # Keep only the last lines of a file
    or: trim a log to its newest entries; shrink a file to N lines; cut the old part of a log; truncate from the beginning; trim a log to its last lines
    tail -n 5 logs/app.log > app.tmp && mv app.tmp logs/app.log
    after: cat logs/app.log
    fill: number=5; file=logs/app.log
    harm: discards the earlier lines
  pitfalls: |
    `-n 2` is the last two lines, but `-n +2` is everything from line 2.
    `-f` stays with the old file when a log is rotated; `-F` follows the name. Ctrl+C ends both.
  related: head, less, journalctl
  objectives: 103.2, basics

- command: sort
  summary: Put lines in order
  examples: |
    # Sort lines alphabetically
    or: order a list from A to Z; sort a text file; alphabetise lines; put names in order; sort a file; put a list in alphabetical order; order names from A to Z; sort lines; sort the lines of a file
    sort data/fruit.txt
    fill: file=data/fruit.txt

    # Sort numbers from largest to smallest
    or: numeric, descending or reverse order; highest number first; reverse numeric sort; rank values downwards; sort numbers in descending order
    sort -rn data/numbers.txt
    fill: file=data/numbers.txt

    # Sort lines and remove duplicates
    or: unique or distinct values; sort unique; sorted list without repeats; sort -u; sort and keep the unique lines
    sort -u data/fruit.txt
    fill: file=data/fruit.txt

    # Sort by a column
    or: order a CSV by one field; sort on the second field; sort with a key and delimiter; numeric sort of a column; order a CSV by the second field; sort by the nth column
    tail -n +2 data/servers.csv | sort -t, -k5,5n

    # Sort sizes such as 2K and 1G
    or: order human-readable sizes; biggest folders; sort du output; sort by KB, MB and GB
    du -sh */ | sort -h

    # Sort a file in place
    or: save the sorted result in the same file; overwrite a file with its sorted lines; sort and write back; sort -o
    sort -o data/fruit.txt data/fruit.txt
    after: cat data/fruit.txt
    fill: file=data/fruit.txt

    # Sort version numbers
    or: natural order; sort 1.9 before 1.10; order release numbers; sort a list of IP addresses in numeric order; sort by version
    printf '%s\n' v1.10 v1.2 v1.9 | sort -V

    # Sort by several columns
    or: sort on multiple keys; order by one field and then another; secondary sort key; first column ascending and second descending; break ties when sorting; sort by two fields
    tail -n +2 data/servers.csv | sort -t, -k3,3 -k5,5nr
    note: Each `-k` names the first and last field of one key, and takes its own letters: `n` for numbers, `r` for reverse.

    # Sort numbers from smallest to largest
    or: numeric ascending sort; 10 comes before 2 when sorting; order lines by value; sort as numbers and not text; numeric sort; sort puts 10 before 2
    sort -n data/numbers.txt
    fill: file=data/numbers.txt

    # Sort a file but keep its header on top
    or: skip the first line when sorting; sort a CSV without the heading; leave the title row in place; sort all but line one; sort without moving the header
    head -n 1 data/servers.csv; tail -n +2 data/servers.csv | sort
    fill: file=data/servers.csv

    # Sort lines, ignoring case
    or: case-insensitive sort; capitals sort first; mix upper and lower case alphabetically; fold case when ordering
    sort -f data/fruit.txt
    fill: file=data/fruit.txt

    # Sort lines from Z to A
    or: reverse alphabetical order; descending text sort; sort backwards; invert the sort order; sort in reverse; sort descending
    sort -r data/fruit.txt
    fill: file=data/fruit.txt

    # Sort lines by their length
    or: shortest line first; order by number of characters; print the longest line; rank strings by size
    awk '{print length, $0}' data/fruit.txt | sort -n | cut -d' ' -f2-

    # Sort a tab-separated file by a column
    or: sort TSV; tab as the sort delimiter; order tab delimited data; sort on a field with tabs
    before: tr , '\t' < data/servers.csv > servers.tsv
    sort -t $'\t' -k2,2 servers.tsv

    # Check whether a file is sorted
    or: is this list in order; verify sorting; find the first line out of order; test for sorted input
    sort -c data/fruit.txt
    status: 1

    # Merge two lists without duplicates
    or: union of two files; combine files and dedupe; unique lines from several files; join lists removing repeats
    sort -u data/fruit.txt data/numbers.txt

    # Show the five largest values
    or: top N numbers; highest entries of a list; biggest values first, limited; best ten results
    sort -rn data/numbers.txt | head -n 5
    fill: number=5; file=data/numbers.txt

    # Sort lines by a date written day first
    or: order by DD/MM/YYYY; chronological sort; sort dates in a file; year, month and day as keys
    printf '%s\n' 02/03/2024 15/01/2024 20/12/2023 | sort -t/ -k3,3n -k2,2n -k1,1n

    # Sort the words on one line
    or: order items within a string; alphabetise a space-separated list; sort horizontally; dedupe words in a variable
    echo 'pear apple fig' | tr ' ' '\n' | sort -u | paste -sd' '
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
    or: dedupe a list; delete repeated lines; keep unique lines; get rid of duplicates in a file; keep only unique lines; strip repeated entries from a text file; my list has dupes; remove the doubles from a list
    sort data/fruit.txt | uniq
    fill: file=data/fruit.txt

    # Count how often each line occurs, the commonest first
    or: frequency of values; rank the most frequent IP addresses; count duplicates; tally occurrences; unique values with their counts; group and count; count how many times each IP or value appears
    cut -d' ' -f1 logs/access.log | sort | uniq -c | sort -rn

    # Show only the lines that are repeated
    or: find duplicates; list duplicate entries; which lines appear twice; print repeats; find the duplicate lines
    sort data/fruit.txt | uniq -d
    fill: file=data/fruit.txt

    # Show the lines that occur only once
    or: entries without any duplicate; non-repeated lines; drop everything that has a duplicate; singletons in a list
    sort data/fruit.txt | uniq -u

    # Count the distinct lines in a file
    or: number of unique values; how many different entries; count unique IP addresses; distinct count; count the unique values
    sort -u data/fruit.txt | wc -l
    fill: file=data/fruit.txt

    # Count how often each word occurs
    or: word frequency; most common words in a text; histogram of words; top words of a file
    grep -oE '\w+' notes/poem.txt | tr '[:upper:]' '[:lower:]' | sort | uniq -c | sort -rn | head
    fill: file=notes/poem.txt
  pitfalls: |
    It compares only neighbours, so `sort` first.
    A second file name is the output: `uniq a b` overwrites `b`.
  related: sort, wc, awk
  objectives: 103.2, text

- command: wc
  summary: Count lines, words and bytes
  examples: |
    # Count the lines in a file
    or: how many rows; number of lines; line count; how long is a file in lines; how many lines does a file have; number of rows in a CSV; count lines
    wc -l logs/app.log
    fill: file=logs/app.log

    # Count the words in a file
    or: word count of a text; how many words; number of words in a document; wc -w; get a word count
    wc -w notes/poem.txt
    fill: file=notes/poem.txt

    # Count the results of a command
    or: how many files are under a folder, recursively; count lines of output; count files recursively; total files in all subfolders; how many lines does a command print; count the output; pipe to wc; get the number of lines in the output
    find . -type f | wc -l

    # Count the characters and bytes in some text
    or: length of a string; character count; how many bytes is this text; number of letters in a file; count characters
    printf café | wc -mc

    # Find the length of the longest line
    or: maximum width; widest line; max line length; wc -L
    wc -L notes/poem.txt

    # Count lines without printing the file name
    or: only the number from wc; store a line count in a variable; wc output without filename; bare line count
    wc -l < logs/app.log
    fill: file=logs/app.log
  pitfalls: |
    `-l` counts newlines, so a last line without one is missed.
    For the number without the name, redirect: `wc -l < file`.
  related: grep, uniq, nl
  objectives: 103.2, basics

- command: cut
  summary: Print chosen fields or characters of each line
  examples: |
    # Extract columns from a CSV file
    or: pick comma-separated fields; split by a delimiter; get a column of a csv; cut by comma; get one column from a CSV; select fields by comma
    cut -d, -f1,3 data/servers.csv
    fill: file=data/servers.csv

    # List the names of all users
    or: first colon-separated field of /etc/passwd; show all accounts; usernames on this system; print only user names
    cut -d: -f1 /etc/passwd

    # Take characters at fixed positions from each line
    or: substring by position; first few characters; cut a character range; fixed-width columns
    cut -c12-19 logs/app.log

    # Drop the first fields of each line
    or: keep everything from the third word on; all columns from the nth to the last; remove the first word; skip leading columns
    cut -d' ' -f3- logs/app.log

    # Remove one column
    or: all fields except one; delete a CSV column; drop a field; exclude a column; get rid of the first column; delete a column from a CSV
    cut -d, --complement -f2 data/servers.csv

    # Remove the first characters of each line
    or: drop the first N characters; strip a fixed prefix; cut off the start of lines; everything from a position onwards
    cut -c12- logs/app.log

    # Extract a column from a tab-separated file
    or: cut with tabs; field of a TSV; tab delimiter column; pick tab delimited data
    before: tr , '\t' < data/servers.csv > servers.tsv
    cut -f2 servers.tsv
    fill: file=servers.tsv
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
    or: merge line by line; combine files column-wise; zip two lists together; join files horizontally; merge two files side by side
    paste data/fruit.txt data/numbers.txt

    # Join all lines into one, with commas between
    or: turn a column into a comma-separated row; lines to a comma-separated list; join lines with a delimiter; merge rows into a single line; turn a list into one comma-separated line; put all the lines on a single line; replace newlines with commas
    paste -sd, data/fruit.txt
    fill: file=data/fruit.txt

    # Join every two lines into one
    or: combine pairs of lines; merge alternate lines; two rows per line; pair consecutive lines
    paste - - < data/fruit.txt

    # Join numbers with plus signs and calculate the result
    or: turn a list of numbers into a sum for bc; build an expression from lines with paste; paste and bc together; total with bc instead of awk
    paste -sd+ data/numbers.txt | bc
  pitfalls: |
    It pairs lines by position alone. To match them on a key, use `join`.
  related: cut, join, column
  objectives: 103.2

- command: join
  summary: Merge the lines of two sorted files that share a key
  examples: |
    # Merge two files on a common column
    or: combine tables by key, like an SQL join; join files by ID; match rows of two files; inner join of text files; join two files by an ID column
    before: printf '1 apple\n2 fig\n3 pear\n' > names; printf '1 0.40\n3 0.55\n' > prices
    join names prices

    # Merge two files and keep lines that have no partner
    or: left outer join; join including unmatched rows; keep all of the first file; join -a
    before: printf '1 apple\n2 fig\n3 pear\n' > names; printf '1 0.40\n3 0.55\n' > prices
    join -a 1 names prices

    # Merge two CSV files on different columns
    or: look up values in another table; join csv on a key; like VLOOKUP; join with a comma separator
    before: printf 'east,Oslo\nnorth,Oulu\n' > sites.csv
    sort -t, -k3,3 data/servers.csv | join -t, -1 3 -2 1 - sites.csv

    # Show the lines whose key is missing from another file
    or: unmatched records; anti-join; rows with no match in a join; IDs absent from a second file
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
    or: change lowercase letters to capitals, or back; make a file all capitals; lowercase to uppercase; upcase output; make text all caps
    tr '[:lower:]' '[:upper:]' < notes/poem.txt

    # Replace one character with another
    or: turn commas into tabs; swap a delimiter; translate characters; convert CSV to TSV; replace commas with tabs or spaces; change the delimiter from semicolon to comma
    tr ',' '\t' < data/servers.csv

    # Convert Windows line endings to Unix
    or: remove carriage returns or ^M; CRLF to LF; dos to unix; strip \r from a file; get rid of ^M; strip carriage returns; dos2unix a file; remove \r from the line ends; convert a file to Unix format; I see ^M at the end of the lines
    tr -d '\r' < awkward/windows.txt > unix.txt
    after: cat -A unix.txt
    fill: file=awkward/windows.txt

    # Squeeze repeated spaces into one
    or: collapse multiple blanks; remove extra spaces; single-space text; normalise whitespace; collapse multiple spaces
    echo 'too    many   spaces' | tr -s ' '

    # Keep only the digits in some text
    or: delete all other characters; strip non-numeric characters; remove letters and leave numbers; digits only
    echo 'tel. (555) 010-99' | tr -cd '0-9\n'

    # Put each item of a list on its own line
    or: split a string at a separator; replace commas with newlines; one word per line from a list; row to column; split a line into several lines; turn commas into newlines
    echo "$PATH" | tr ':' '\n'

    # Convert text to lower case
    or: make a file all lowercase; uppercase to lowercase; change capitals to small letters; downcase output; make everything lowercase; lowercase a whole file; turn capitals into small letters
    tr '[:upper:]' '[:lower:]' < notes/todo.txt
    fill: file=notes/todo.txt

    # Replace line breaks with spaces
    or: remove newlines; put all output on one line; join lines with a space; turn a column into a row; remove the newlines
    tr '\n' ' ' < data/fruit.txt
    fill: file=data/fruit.txt

    # Delete certain characters from text
    or: remove quotes from a string; strip a character everywhere; get rid of commas or brackets; drop unwanted symbols; strip quotes or commas from text; remove the digits or numbers from a string
    tr -d '"' < data/settings.json

    # Remove all white space from text
    or: delete every space; strip spaces, tabs and newlines; squash a string together; no blanks at all
    echo ' a b  c ' | tr -d '[:space:]'

    # Remove unprintable characters from a file
    or: strip control characters; delete non-ASCII bytes; clean binary junk from text; remove null bytes
    tr -cd '[:print:]\n\t' < awkward/windows.txt
    fill: file=awkward/windows.txt

    # Encode or decode ROT13
    or: Caesar cipher; rotate letters by 13; shift the alphabet; unscramble rot13 text
    echo 'Uryyb' | tr 'A-Za-z' 'N-ZA-Mn-za-m'
  pitfalls: |
    It takes no file name. Use `<` or a pipe.
    It maps characters, not words: `tr cat dog` turns every `a` into `o`. Use `sed` for words, and for letters such as `é`.
  related: sed, cut, expand
  objectives: 103.2, text

- command: tee
  summary: Copy input to files while passing it on
  examples: |
    # Show output on the screen and save it to a file
    or: log a command while watching it; print and write to a file at the same time; output to both terminal and log; pipe to tee; see the output and also have it in a file; print to the terminal and a log at the same time; write to both the screen and a file; log a command while still watching it
    ls -l data | tee listing.txt
    fill: file=listing.txt

    # Append output to a file and show it too
    or: add to a log without overwriting; tee -a; display and append; keep logging to the same file on screen too
    date | tee -a notes/todo.txt

    # Write to a file that needs root
    or: redirect with sudo; permission denied on echo; sudo tee; sudo echo into a protected file
    echo 'Welcome' | sudo tee /etc/motd
    fill: file=/etc/motd

    # Save what passes through the middle of a pipeline
    or: keep an intermediate result; tap a pipe; debug a pipeline stage; copy a stream to a file and continue
    grep ERROR logs/app.log | tee errors.txt | wc -l

    # Show output and errors, and save both to a file
    or: tee stderr too; log everything while watching it; capture stdout and stderr on screen and in a log; tee misses error messages
    make -C project 2>&1 | tee build.log
    fill: file=build.log
  pitfalls: |
    It overwrites the file unless you add `-a`.
    Errors bypass it. Put `2>&1` before the pipe.
  related: redirection, pipes, script
  objectives: 103.4

- command: tac
  summary: Print lines in reverse order, the last first
  examples: |
    # Reverse the order of the lines in a file
    or: print upside down or bottom to top; newest log entry first; flip a file; read a file backwards; print a file backwards
    tac notes/poem.txt
    fill: file=notes/poem.txt

    # Find the last line that matches
    or: most recent occurrence in a log; grep the last match; final occurrence of a word; search from the end; get the last occurrence with grep
    tac logs/app.log | grep -m 1 ERROR
    fill: text=ERROR

    # Show the latest lines of a log, the newest first
    or: recent entries in reverse order; tail reversed; newest log lines on top; last entries backwards
    tail -n 5 logs/app.log | tac

    # Print a log from its last error onwards
    or: lines from the final match to the end; everything after the last match; tail from a pattern; log since the latest marker
    tac logs/app.log | sed '/ERROR/q' | tac
  pitfalls: |
    It does not sort. For Z to A, use `sort -r`.
  related: cat, rev, tail
  objectives: 103.2

- command: rev
  summary: Reverse the characters of each line
  examples: |
    # Reverse a string
    or: write text backwards; flip characters; mirror each line; spell a word in reverse
    echo stressed | rev

    # Cut a field counting from the end of the line
    or: last part after a delimiter; last field with cut; cut from the right; second to last column
    echo archive.tar.gz | rev | cut -d. -f1 | rev

    # Sort lines by their endings
    or: group words by suffix, or names by extension; sort by last characters; rhyme order; order from the right
    rev data/fruit.txt | sort | rev

    # Drop the last few characters of each line
    or: trim a fixed-length ending with cut; remove N characters from the end; cut off line endings by count; shorten lines from the right
    echo report.txt | rev | cut -c 5- | rev
  pitfalls: |
    The lines stay in order. `tac` reverses those.
  related: tac, cut
  objectives: text

- command: shuf
  summary: Put lines in random order, or pick some at random
  examples: |
    # Shuffle the lines of a file
    or: randomise a list; random line order; mix up rows; sort randomly; randomise the order of lines
    shuf data/fruit.txt
    fill: file=data/fruit.txt

    # Pick a random line from a file
    or: choose or sample at random; random sample of lines; draw a name from a list; select N random rows; get a random line
    shuf -n 1 data/fruit.txt
    fill: file=data/fruit.txt

    # Generate a random number in a range
    or: roll a die; random integer between two values; pick a number with shuf; lottery numbers
    shuf -i 1-6 -n 1

    # Pick one of several words at random
    or: toss a coin; random choice of arguments; choose between options by chance; decide randomly
    shuf -n 1 -e heads tails
  pitfalls: |
    No line is picked twice unless you add `-r`, which never ends without `-n`.
  related: sort, seq
  objectives: text

- command: split
  summary: Cut a file into smaller files
  examples: |
    # Split a file every so many lines
    or: break a big text into chunks; split by line count; divide a large CSV into smaller files; N lines per file; split a CSV into smaller files by rows
    split -l 5 logs/app.log part-
    after: wc -l part-*
    fill: number=5; file=logs/app.log

    # Split a file into pieces of a given size
    or: divide a large file for upload; split by megabytes; cut a big file into chunks; file too large for FAT32; break a big file into chunks; cut a file into parts for upload
    split -b 300 -d logs/access.log piece-
    after: ls -l piece-*
    fill: size=300; file=logs/access.log

    # Split a file into equal parts without breaking lines
    or: divide in three; split into N files; halve a text file; even chunks of lines
    split -n l/3 logs/app.log third-
    after: wc third-*

    # Put a split file back together
    or: reassemble or rejoin the pieces; join split parts; merge xaa and xab; combine chunks into the original; join split parts again
    before: split -b 60 notes/poem.txt piece-
    cat piece-* > whole.txt
    after: cat whole.txt

    # Split a file at each line that matches
    or: cut a file by a pattern; break a document at a delimiter line; csplit on a marker; one file per section
    csplit -z logs/app.log '/WARN/' '{*}'
    after: wc -l xx*
  pitfalls: |
    With no options you get pieces of 1000 lines named `xaa`, `xab` and so on, in the current directory.
  related: cat, csplit, head
  objectives: 103.2
