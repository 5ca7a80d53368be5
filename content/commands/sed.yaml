- command: sed
  summary: 'Edit text as it streams past: replace, delete or pick out lines'
  examples: |
    # Replace text in a file, in place
    or: find and replace every occurrence of a word; substitute a string and save; change a word in a file from the command line; sed search and replace; swap one word for another everywhere in a file; change all instances of a string to something else; replace foo with bar in a text file; edit a value in a config file without opening an editor; change every occurrence of old text to new text; search and replace in one file; replace a string in a file; sed -i; replace a word with another in a file; change a word throughout a file; replace one string with another; replace a number or value with another in a config file
    sed -i 's/apple/mango/g' data/fruit.txt
    after: cat data/fruit.txt
    fill: text=apple; text=mango; file=data/fruit.txt

    # Print a range of lines from a file
    or: show a specific line by number; lines 3 to 5; extract lines between two line numbers; view the middle of a file; lines 10 to 20; show from line x to line y; get a section of a file by line numbers
    sed -n '3,5p' logs/app.log
    fill: number=3; number=5; file=logs/app.log

    # Delete the lines that match a pattern
    or: remove lines containing a word; drop matching lines from output; sed delete by regex; strip lines with some text; remove every line that has a word; strip the matching lines from a file
    sed '/INFO/d' logs/app.log
    fill: text=INFO; file=logs/app.log

    # Remove blank lines
    or: delete empty lines from text; strip empty rows; get rid of blank lines in a file; print without empty lines; delete the empty lines; get rid of blank rows
    sed '/^$/d' notes/todo.txt
    fill: file=notes/todo.txt

    # Replace text in many files at once
    or: recursive search and replace across a project; find and replace in all files of a folder; change a string in multiple files; sed through subdirectories; replace a string in every file of a project; recursive find and replace; rename a variable across all files; change a word in all files in a folder; update a string in dozens of files; change the same text in multiple files; bulk replace across files; change a string in a bunch of config files
    grep -rlZ TODO project | xargs -0 sed -i 's/TODO/LATER/g'
    after: grep -r LATER project
    fill: text=TODO; text=LATER; dir=project

    # Insert a line at the top of a file
    or: prepend a header; add text before the first line; add a line to the beginning of a file; put text at the start of a file; prepend text to a file; add a header line; put a line at the beginning; insert a header into a CSV
    sed '1i Shopping list' data/fruit.txt
    fill: file=data/fruit.txt

    # Rearrange parts of a line
    or: capture groups and back-references; reformat a date; use matched groups in sed; reorder text with a regex; use capture groups in sed
    echo 2024-03-11 | sed -E 's|(.*)-(.*)-(.*)|\3/\2/\1|'

    # Trim spaces from both ends of each line
    or: strip leading and trailing whitespace; remove indentation and trailing blanks; trim every line; delete leading spaces; remove the blank space at the start of lines; remove leading spaces
    echo '   padded   ' | sed -E 's/^\s+|\s+$//g'

    # Print one line of a file by its number
    or: get the nth line; show line 5 only; read a specific line; display a particular row; show line 42 of a file; print only the fifth line; display one specific line; get the second line of the output
    sed -n '5p' logs/app.log
    fill: number=5; file=logs/app.log

    # Delete the lines that contain a word, and save the file
    or: remove matching lines in place; erase a line from a file by its text; strip lines with a string permanently; sed delete and write back
    sed -i '/DONE/d' notes/todo.txt
    after: cat notes/todo.txt
    fill: text=DONE; file=notes/todo.txt
    harm: removes those lines from the file

    # Delete the first line of a file, and save it
    or: remove the header in place; drop the top line permanently; strip line one from a file; cut off the first row; remove the header line from a file; strip the first line from CSV files
    sed -i '1d' data/servers.csv
    after: cat data/servers.csv
    fill: file=data/servers.csv

    # Delete the last line of a file, and save it
    or: remove the final line in place; drop the footer permanently; strip the bottom line; undo an appended line; delete the last line; drop the final line of a file
    sed -i '$d' data/fruit.txt
    after: cat data/fruit.txt
    fill: file=data/fruit.txt

    # Delete a range of lines
    or: remove lines 2 to 4; drop the first N lines of a file; cut out a block by line numbers; erase several consecutive lines; delete lines 5 to 10
    sed -i '2,4d' data/fruit.txt
    after: cat data/fruit.txt
    fill: number=2; number=4; file=data/fruit.txt

    # Replace text that has slashes in it
    or: sed with a path or URL; use another delimiter in sed; escape forward slashes in a substitution; change a directory name in a file; replace a path with sed
    sed 's|/var|/srv/data|g' logs/app.log
    fill: file=logs/app.log

    # Replace text with the value of a variable
    or: use shell variables in sed; sed does not expand my variable; substitute with a dollar variable; pass a parameter to sed; use a variable in sed
    before: old=apple new=mango
    sed "s/$old/$new/g" data/fruit.txt
    note: Variables expand in double quotes, but not in single quotes.

    # Replace a whole line that matches
    or: change the line containing a word; set a value in a config file from a script; overwrite a key=value setting; rewrite an entire line by pattern; change a setting's line in a config file
    before: printf 'host=web1\nport=80\n' > app.conf
    sed -i 's/^port=.*/port=8080/' app.conf
    after: cat app.conf
    fill: file=app.conf

    # Replace a line by its number
    or: change line 3 of a file; overwrite the nth line; edit a specific line from a script; set the text of one line
    sed -i '3c kiwi' data/fruit.txt
    after: cat data/fruit.txt
    fill: number=3; file=data/fruit.txt

    # Replace only the first occurrence in a file
    or: substitute once; change just the first match; sed first instance only; stop after one replacement; replace just the first match
    sed '0,/apple/s//mango/' data/fruit.txt
    fill: text=apple; text=mango

    # Replace text, ignoring case
    or: case-insensitive sed; substitute upper or lower case matches; replace regardless of capitals; sed ignore case flag
    sed 's/cherry/plum/gI' data/fruit.txt
    fill: text=cherry; text=plum

    # Replace a whole word only
    or: sed word boundaries; do not replace inside longer words; exact word substitution; rename a variable safely in a file
    sed 's/\broom\b/hall/g' notes/poem.txt
    fill: text=room; text=hall

    # Make several replacements at once
    or: multiple sed expressions; replace two different words; chain substitutions; many patterns in one command
    sed -e 's/apple/mango/g' -e 's/pear/plum/g' data/fruit.txt

    # Replace text only on lines that match
    or: conditional substitution; sed on certain lines only; change a word if the line contains another; restrict a replace by pattern
    sed '/ERROR/s/database/DB/' logs/app.log

    # Edit a file in place and keep a backup
    or: sed with a .bak copy; safe in-place replace; sed -i that also works on macOS; save the original before substituting; make a backup with sed -i
    sed -i.bak 's/apple/mango/g' data/fruit.txt
    after: ls data
    fill: file=data/fruit.txt

    # Remove a word from every line
    or: delete a string from a file; strip some text but keep the line; replace with nothing; erase all occurrences of a word; remove a word from a file
    sed 's/TODO //g' notes/todo.txt
    fill: file=notes/todo.txt

    # Remove everything after a character on each line
    or: cut off the rest of the line; strip trailing comments; keep the text before a delimiter; delete from a match to the end of the line; delete everything after a certain character; cut each line off at a delimiter
    sed 's/,.*//' data/servers.csv
    fill: file=data/servers.csv

    # Remove everything before a character on each line
    or: delete up to a delimiter; keep the text after the first colon or comma; strip the start of a line until a match; drop a prefix from lines; delete everything before a certain character; strip each line up to a delimiter
    sed 's/^[^,]*,//' data/servers.csv
    fill: file=data/servers.csv

    # Remove the last character of each line
    or: strip a trailing comma; chop the final character; delete the end character of lines; trim one letter from the right
    sed 's/.$//' data/fruit.txt
    fill: file=data/fruit.txt

    # Remove trailing spaces from a file
    or: strip whitespace at line ends; delete blanks at the end of each line; clean trailing tabs; right trim all lines; strip the spaces at the ends of lines
    before: printf 'one  \ntwo\t\n' > draft.txt
    sed -i 's/[[:blank:]]*$//' draft.txt
    after: cat -A draft.txt
    fill: file=draft.txt

    # Remove colour codes from text
    or: strip ANSI escape sequences; clean control codes out of a log; get rid of ESC[0m; plain text from colored output
    grep --color=always ERROR logs/app.log | sed 's/\x1b\[[0-9;]*[mK]//g'

    # Remove HTML tags from text
    or: strip markup; html to plain text; delete everything in angle brackets; get the text out of XML tags
    echo '<p>Hello <b>you</b></p>' | sed 's/<[^>]*>//g'

    # Remove the byte order mark from a file
    or: strip a UTF-8 BOM; delete the odd bytes at the start of a file; get rid of feff; save without BOM
    before: printf '\xef\xbb\xbfhello\n' > bom.txt
    sed -i '1s/^\xEF\xBB\xBF//' bom.txt
    after: file bom.txt
    fill: file=bom.txt

    # Convert Unix line endings to Windows
    or: LF to CRLF; unix2dos; add carriage returns; make a text file for Notepad
    sed 's/$/\r/' notes/poem.txt > poem-windows.txt
    after: file poem-windows.txt
    fill: file=notes/poem.txt

    # Fix a script that has Windows line endings
    or: bad interpreter ^M; dos2unix in place; remove carriage returns from a file and save it; \r command not found
    sed -i 's/\r$//' awkward/windows.txt
    after: file awkward/windows.txt
    fill: file=awkward/windows.txt

    # Replace some text with a line break
    or: insert a newline with sed; split a line at a word; turn a separator into new lines; break one long line into many
    echo 'one and two and three' | sed 's/ and /\n/g'

    # Replace the last occurrence on each line
    or: change the final comma; substitute the rightmost match; last instance only; sed from the end of the line
    sed -E 's/(.*),/\1;/' data/servers.csv

    # Replace the second occurrence on each line
    or: nth match in sed; change only one instance by number; substitute a specific occurrence; skip the first match
    sed 's/,/;/2' data/servers.csv

    # Replace text in a range of lines only
    or: sed between line numbers; substitute on one line; limit a replace to some rows; edit part of a file
    sed '2,4s/apple/mango/' data/fruit.txt
    fill: text=apple; text=mango

    # Replace text that spans lines
    or: multiline sed; substitute across a newline; replace a block of two lines; match a line break in sed
    sed -z 's/pear\napple/plum/' data/fruit.txt

    # Delete a matching line and the next one
    or: remove a pattern and following lines; drop N lines after a match; sed delete two lines; erase a line with its successor
    sed '/timed out/,+1d' logs/app.log
    fill: text=timed out

    # Keep only the matching lines in a file
    or: delete lines that do not match; filter a file in place; remove everything except lines with a word; inverse delete in sed; keep only the lines that contain a word and save them
    sed -i '/ERROR/!d' logs/app.log
    after: cat logs/app.log
    fill: text=ERROR; file=logs/app.log
    harm: removes all the other lines from the file

    # Indent every line
    or: add spaces to the start of lines; shift output to the right; prefix lines with a tab; pad text on the left
    sed 's/^/    /' data/fruit.txt
    fill: file=data/fruit.txt

    # Remove the quotes around a value
    or: strip the first and last character; unquote a string; trim surrounding double quotes; take off enclosing marks
    echo '"hello"' | sed 's/^"//; s/"$//'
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
    or: extract a section from a start marker to an end marker; text between two matching lines; print a block by its delimiters; sed range by regex; extract a block between two markers
    sed -n '/1002 received/,/1002 paid/p' logs/app.log

    # Delete a line by its number
    or: remove the first or last line; drop the nth line; erase a specific line; strip the first and last rows; remove line 5; delete one specific line from a file
    sed '1d;$d' data/fruit.txt

    # Add a line after each match
    or: insert text below a pattern; append a line after a pattern; sed insert after; new line following some text; insert text after a matching line
    sed '/fig/a grape' data/fruit.txt

    # Add text to the start or end of every line
    or: prefix or suffix each line; prepend a string to all lines; append a character to each line; put something in front of every row; add a prefix or suffix to each line; append a comma to every line; add text at the end of a line
    sed 's/^/- /; s/$/;/' data/fruit.txt

    # Comment out the lines that match
    or: disable a setting in a config file; add a hash before a line; turn a line into a comment with sed; deactivate config lines from a script; comment out a line with sed
    sed '/^TODO/s/^/# /' notes/todo.txt

    # Print every second line
    or: odd or even lines; every nth; alternate lines; skip every other row
    sed -n '1~2p' data/fruit.txt

    # Insert a line before each match
    or: add text above a pattern; put a new line ahead of a matching line; sed insert before; prepend a line to a match
    sed '/fig/i grape' data/fruit.txt
    fill: file=data/fruit.txt

    # Insert a line at a given line number
    or: add text in the middle of a file; put a line at position 3; write into a specific line; sed insert at line N; add a line in the middle of a file
    sed -i '3i kiwi' data/fruit.txt
    after: cat data/fruit.txt
    fill: number=3; file=data/fruit.txt

    # Insert one file into another after a match
    or: include a file's contents at a marker; paste a file in the middle of another; sed read file; add a block of text after a pattern
    sed '/fig/r data/numbers.txt' data/fruit.txt

    # Uncomment the lines that match
    or: remove the hash from a config line; enable a commented setting; strip the leading comment sign; activate an option with sed; remove the # from a line
    before: printf '#port=80\n#debug=1\n' > app.conf
    sed -i '/port/s/^# *//' app.conf
    after: cat app.conf
    fill: text=port; file=app.conf

    # Print from a match to the end of the file
    or: everything after a pattern; show the rest of a log from a line; skip lines until a match; delete all lines before a word
    sed -n '/ERROR/,$p' logs/app.log
    fill: text=ERROR; file=logs/app.log

    # Print a file up to the first match
    or: everything before a pattern; stop at a word; delete all lines after a match; head until a marker
    sed '/ERROR/q' logs/app.log
    fill: text=ERROR; file=logs/app.log

    # Delete the lines between two patterns
    or: remove a block from a start marker to an end marker; cut a section out of a file; erase a range by text; drop a multi-line block
    sed '/1002 received/,/1002 paid/d' logs/app.log

    # Add text to the end of the lines that match
    or: append to a specific line; extend a config line; put a word after a matching line's text; suffix only some lines
    sed '/^TODO/s/$/ (urgent)/' notes/todo.txt

    # Put quotes around every line
    or: wrap each line in double quotes; quote a list of values; surround lines with characters; enclose each item; wrap each line in quotes
    sed 's/.*/"&"/' data/fruit.txt
    fill: file=data/fruit.txt

    # Capitalise the first letter of each word
    or: title case; uppercase initial letters; proper case text; make words start with capitals
    sed 's/\b./\u&/g' notes/poem.txt

    # Add a newline at the end of a file if it lacks one
    or: no newline at end of file; ensure a trailing newline; fix a missing final line break; terminate the last line
    before: printf 'no end' > draft.txt
    sed -i '$a\' draft.txt
    after: cat -A draft.txt
    fill: file=draft.txt
  pitfalls: |
    Without `-n`, `p` prints each chosen line twice.
    If the end of a range never matches, the range runs to the end of the file.
  related: sed, regular expressions, awk
  objectives: 103.2, 103.7, text
