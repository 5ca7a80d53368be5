- command: grep
  summary: Print the lines that match a pattern
  examples: |
    # Search for text in a file
    or: find lines containing a word or string; filter a log
    grep ERROR logs/app.log

    # Search for text in all files under a directory
    or: recursive search through folders, with line numbers
    grep -rn TODO project

    # Search for text, ignoring upper and lower case
    or: case-insensitive match
    grep -i error logs/app.log

    # Show the lines that do not match
    or: exclude or filter out lines containing a word; invert
    grep -v INFO logs/app.log

    # List the files that contain some text
    or: which files mention a string; names only
    grep -rl TODO .

    # Count the lines that match
    or: how many lines contain a word
    grep -c ERROR logs/app.log

    # Show the lines before and after each match
    or: surrounding context
    grep -C 1 'timed out' logs/app.log

    # Print only the part of a line that matches
    or: extract IP addresses or other patterns from text
    grep -oE '([0-9]{1,3}\.){3}[0-9]{1,3}' logs/access.log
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
    or: match several patterns; this or that
    egrep 'WARN|ERROR' logs/app.log

    # Show a file without its comments and blank lines
    or: only the active settings of a config
    grep -Ev '^\s*(#|$)' notes/todo.txt

    # Search for text with special characters, taken literally
    or: fixed string; no regex
    fgrep '[11/Mar/2024:08:07' logs/access.log

    # Show the lines of one file that are not in another
    or: subtract a list; read patterns from a file
    before: printf 'apple\nfig\n' > eaten.txt
    grep -Fvxf eaten.txt data/fruit.txt
  pitfalls: |
    Both names are obsolescent, and some systems print a warning. Write `grep -E` and `grep -F` in scripts.
  related: grep, regular expressions
  objectives: 103.7

- command: sed
  summary: 'Edit text as it streams past: replace, delete or pick out lines'
  examples: |
    # Replace text in a file, in place
    or: find and replace every occurrence of a word; substitute a string and save
    sed -i 's/apple/mango/g' data/fruit.txt
    after: cat data/fruit.txt

    # Print a range of lines from a file
    or: show a specific line by number; lines 3 to 5
    sed -n '3,5p' logs/app.log

    # Delete the lines that match a pattern
    or: remove lines containing a word
    sed '/INFO/d' logs/app.log

    # Remove blank lines
    or: delete empty lines from text
    sed '/^$/d' notes/todo.txt

    # Replace text in many files at once
    or: recursive search and replace across a project
    grep -rlZ TODO project | xargs -0 sed -i 's/TODO/LATER/g'
    after: grep -r LATER project

    # Insert a line at the top of a file
    or: prepend a header; add text before the first line
    sed '1i Shopping list' data/fruit.txt

    # Rearrange parts of a line
    or: capture groups and back-references; reformat a date
    echo 2024-03-11 | sed -E 's|(.*)-(.*)-(.*)|\3/\2/\1|'

    # Trim spaces from both ends of each line
    or: strip leading and trailing whitespace
    echo '   padded   ' | sed -E 's/^\s+|\s+$//g'
  pitfalls: |
    Without `g`, only the first match on each line is replaced.
    `-i` has no undo. Try it without first, or keep a copy with `-i.bak`.
    `sed … f > f` empties the file.
    For text with slashes, choose another delimiter: `s|/old|/new|`.
  related: regular expressions, awk, grep, tr
  objectives: 103.2, 103.7, text
  keywords: stream editor

- idea: sed commands, sed addresses
  summary: 'The parts of a sed script: which lines, then what to do with them'
  manual: sed(1)
  fields: |
    3, $, /re/ :: Line 3; the last line; each line that matches
    2,5 or /a/,/b/ :: A range of lines; `!` after it picks all the others
    s/old/new/ :: Replace; `&` in `new` is what matched
    d, p, q :: Delete; print; quit
    i, a, c :: Put text before the line; after it; in its place
  examples: |
    # Print the lines between two patterns
    or: extract a section from a start marker to an end marker
    sed -n '/1002 received/,/1002 paid/p' logs/app.log

    # Delete a line by its number
    or: remove the first or last line
    sed '1d;$d' data/fruit.txt

    # Add a line after each match
    or: insert text below a pattern
    sed '/fig/a grape' data/fruit.txt

    # Add text to the start or end of every line
    or: prefix or suffix each line
    sed 's/^/- /; s/$/;/' data/fruit.txt

    # Comment out the lines that match
    or: disable a setting in a config file
    sed '/^TODO/s/^/# /' notes/todo.txt

    # Print every second line
    or: odd or even lines; every nth
    sed -n '1~2p' data/fruit.txt
  pitfalls: |
    Without `-n`, `p` prints each chosen line twice.
    If the end of a range never matches, the range runs to the end of the file.
  related: sed, regular expressions, awk
  objectives: 103.2, 103.7, text

- command: awk, gawk
  summary: Split lines into fields, then filter, calculate and print them
  fields: |
    $1, $2, $NF :: The first, second and last field; `$0` is the whole line
    NR, NF :: The line's number, and how many fields it has
    test { action } :: The action runs on each line that passes the test
    BEGIN, END :: Run before the first line and after the last
  examples: |
    # Print chosen columns of text
    or: extract fields separated by spaces
    awk '{print $1, $9}' logs/access.log

    # Print the rows where a column passes a test
    or: filter a CSV by value; field greater than a number
    awk -F, 'NR > 1 && $4 >= 8' data/servers.csv

    # Add up a column of numbers
    or: sum or total of the values in a file
    awk '{sum += $1} END {print sum}' data/numbers.txt

    # Work out the average of a column
    or: mean of values
    awk -F, 'NR > 1 {s += $5; n++} END {print s / n}' data/servers.csv

    # Print the last field of each line
    or: final word or column
    awk '{print $NF}' notes/poem.txt

    # Remove duplicate lines and keep their order
    or: dedupe without sorting
    awk '!seen[$0]++' data/fruit.txt

    # Total a column for each value of another
    or: group by; subtotal per key
    awk -F, 'NR > 1 {t[$3] += $4} END {for (k in t) print k, t[k]}' data/servers.csv

    # Print the lines longer than a given length
    or: find long lines
    awk 'length > 60' logs/app.log
  pitfalls: |
    Put the program in single quotes, or the shell replaces `$1`. Pass values in with `-v name="$value"`.
    `-F,` splits at every comma, even one inside a quoted CSV field.
  related: cut, sed, grep, sort
  objectives: text, 103.2

- command: jq
  summary: Pick out, filter and reshape JSON
  examples: |
    # Pretty-print JSON
    or: format, indent or validate a JSON file
    jq . data/settings.json

    # Get one value from JSON
    or: parse and extract a field or key, without quotes
    jq -r .service data/settings.json

    # Print each item of a JSON array
    or: list elements one per line
    jq -r '.backends[]' data/settings.json

    # Change a value in JSON
    or: set or update a key
    jq '.debug = true' data/settings.json

    # Filter JSON objects by a field
    or: select the entries that meet a condition
    echo '[{"id":1,"up":true},{"id":2,"up":false}]' | jq -c '.[] | select(.up)'

    # List the keys of a JSON object
    or: field names
    jq keys data/settings.json
  pitfalls: |
    It cannot edit in place, and `jq … f > f` empties the file. Write to another file, then `mv`.
    A missing key gives `null` and success. `-e` makes that a failure.
  related: curl, awk
  objectives: text
