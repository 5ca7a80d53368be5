- idea: strings in bash, string operations
  summary: How to join, cut, compare and change text in Bash variables
  fields: |
    ${#s} :: The length
    ${s:2:3} :: Three characters, after the first two
    ${s#pattern}, ${s%pattern} :: Without a matching start; without a matching end. Doubled, they remove the longest match
    ${s/old/new}, ${s//old/new} :: With the first match replaced; with all replaced
    ${s,,}, ${s^^} :: In lower case; in upper case
  examples: |
    # Join two strings
    or: concatenate string variables; combine two variables into one; put strings together in bash; glue text and a variable; concatenate two variables; put strings together; combine text in Bash
    before: first=Shell second=coach
    both="${first}${second}"
    after: echo "$both"

    # Append text to a variable
    or: add to the end of a string; build up a string in a loop; plus equals on a string; extend a variable's value
    before: message=Hello
    message+=', world'
    after: echo "$message"

    # Convert a string to lower case
    or: lowercase a variable in bash; make a string all small letters; tolower; downcase user input; lowercase a variable
    before: name='Hello WORLD'
    echo "${name,,}"

    # Convert a string to upper case
    or: uppercase a variable in bash; make a string all capitals; toupper; upcase user input; uppercase a variable
    before: name='Hello world'
    echo "${name^^}"

    # Split a string on a delimiter
    or: break a string at commas or semicolons; explode a variable into parts; tokenise text in bash; separate a string by a character; split a string by comma; break a variable up at a separator; explode a string into parts; split a string
    before: line='red;green;blue'
    IFS=';' read -r -a parts <<< "$line"
    after: printf '%s\n' "${parts[@]}"

    # Get the length of a string
    or: number of characters in a variable; strlen in bash; how long is a string; count the letters of a word; how many characters are in a variable; string length
    before: word=banana
    echo "${#word}"

    # Get the first characters of a string
    or: substring by position; first N letters of a variable; slice a string; truncate text to a length; get a substring; take the first n characters of a variable
    before: word=banana
    echo "${word:0:3}"
    fill: number=3

    # Get the last characters of a string
    or: last N letters of a variable; end of a string; final character; rightmost part of text
    before: word=banana
    echo "${word: -3}"
    fill: number=3
    note: The space before the minus sign is needed.

    # Remove the last character of a string
    or: chop the end off a variable; drop the final letter; strip a trailing comma from a string; delete the last N characters; drop the last character of a variable
    before: list='a,b,c,'
    echo "${list%?}"

    # Remove the first character of a string
    or: drop the leading letter of a variable; skip the first N characters; string without its start; cut off the initial character
    before: version=v1.2
    echo "${version:1}"

    # Remove a prefix from a string
    or: strip leading text from a variable; delete the beginning if it matches; trim a known start; take http off a URL; strip the start of a string; cut a prefix off a variable
    before: url=https://example.org
    echo "${url#https://}"

    # Remove a suffix from a string
    or: strip trailing text from a variable; remove a trailing slash; trim a known ending; delete the end if it matches; strip the end of a string; cut a suffix off a variable
    before: path=/var/log/
    echo "${path%/}"

    # Get the part of a string before a character
    or: text before the first delimiter; everything up to a colon; left side of a separator; user name from an email address; get everything before a delimiter; cut a string at a character
    before: address=learner@example.org
    echo "${address%%@*}"

    # Get the part of a string after a character
    or: text after the last delimiter; everything following an equals sign; right side of a separator; last part after a slash; get everything after a delimiter
    before: setting=port=8080
    echo "${setting##*=}"
    note: With one `#` it cuts at the first `=` instead of the last.

    # Get the extension of a file name
    or: file suffix in a script; what comes after the last dot; extract the file type from a path; check a file's ending; get a file's extension
    before: file=report.final.pdf
    echo "${file##*.}"

    # Trim the spaces around a string
    or: strip whitespace from a variable; remove leading and trailing blanks in bash; trim user input; clean padding from a value; strip the newline or whitespace from a variable
    before: text='   two words  '
    read -r text <<< "$text"
    after: echo "[$text]"

    # Check whether a string starts with some text
    or: begins with in bash; test a prefix; startswith; does a variable open with a word; does a variable begin with a prefix; startswith in Bash
    before: host=web1
    [[ $host == web* ]] && echo yes

    # Check whether a string ends with some text
    or: endswith in bash; test a suffix; does a file name have an extension; variable finishes with a word; test if a name ends with a suffix
    before: file=notes.txt
    [[ $file == *.txt ]] && echo yes

    # Check whether two strings differ
    or: string not equal in bash; test inequality of variables; if a value is not some word; compare text for a mismatch; test if strings are not equal
    before: answer=no
    if [ "$answer" != yes ]; then echo different; fi

    # Compare two strings, ignoring case
    or: case-insensitive comparison in bash; equal regardless of capitals; match YES or yes; test strings without case
    before: a=Yes b=YES
    [[ ${a,,} == "${b,,}" ]] && echo same

    # Capitalise the first letter of a string
    or: uppercase the first character of a variable; ucfirst; start a word with a capital; sentence case a name
    before: name=linux
    echo "${name^}"

    # Put a line break in a string
    or: newline in a variable; multi-line string in bash; \n is printed literally; embed a new line in text; put a newline in a variable
    text=$'first line\nsecond line'
    after: echo "$text"

    # Store several lines of text in a variable
    or: heredoc into a variable; assign a block of text; long multiline value; keep a template in a variable; make a multi-line variable
    text=$(cat <<END
    Dear $USER,
    welcome.
    END
    )
    after: echo "$text"

    # Repeat a character a number of times
    or: print a line of dashes; draw a separator; string multiplication; output N copies of a symbol; repeat a string
    printf '=%.0s' {1..40}; echo
    fill: number=40

    # Loop over the characters of a string
    or: iterate letter by letter; each character of a variable; walk through a word; process a string one char at a time
    before: word=cat
    for ((i = 0; i < ${#word}; i++)); do echo "${word:i:1}"; done

    # Get one word of a string
    or: first word of a variable; nth field of a sentence; second item in a space-separated string; split on spaces and pick one
    before: line='one two three'
    read -r first second rest <<< "$line"
    after: echo "$first"

    # Find the position of some text in a string
    or: index of a substring; where does a character occur; strpos in bash; offset of a match in a variable
    before: text='hello world'
    start=${text%%world*}; echo "${#start}"
    note: It counts from 0, and gives the whole length when the text is missing.

    # Encode a string for a URL
    or: urlencode; percent-encode text; escape a query parameter; make a value safe for curl
    jq -rn --arg s 'fish & chips' '$s | @uri'
    fill: text=fish & chips

    # Decode a string from a URL
    or: urldecode; turn %20 into spaces; undo percent-encoding; unescape a link
    before: text='fish%20%26%20chips'
    printf '%b\n' "${text//%/\\x}"

    # Generate a random string of letters and digits
    or: random alphanumeric text; make a random ID; token without symbols; random name in a script; generate a random string
    tr -dc 'A-Za-z0-9' < /dev/urandom | head -c 16; echo
    fill: number=16

    # Generate a UUID
    or: make a GUID; unique identifier in a script; random uuid; like uuidgen; get me a UUID; make a random GUID
    cat /proc/sys/kernel/random/uuid

    # Fill in the variables in a template file
    or: envsubst; substitute environment variables in a file; render a config from a template; replace placeholders with values
    needs: package
    envsubst < app.conf.template > app.conf
  pitfalls: |
    The patterns are wildcards, not regular expressions.
    Only the `#` and `%` forms and the length work in plain `sh`.
  related: expansion, variables, test, sed
  objectives: expansion, 105.2
