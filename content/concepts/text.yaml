- id: regex-signs
  title: What do ^, $, . and * mean in a regular expression?
  asks: |
    what is a regular expression
    what does .* mean
    what does the caret mean in grep
    what does ^$ match
    what does [^a-z] mean
    what is regex
  answer: |
    A regular expression, or regex, is a pattern for text, as used by `grep` and `sed`. A backslash makes one of
    these signs plain.
  sides: |
    `^`, `$` :: The start and the end of the line. `^$` is an empty line.
    `.` :: Any one character.
    `*` :: The item before it, any number of times. `.*` is any text.
    `[a-z]`, `[^a-z]` :: One character in the set, or not in it.
    `+`, `?`, `|` :: With `-E`: one or more, optional, and "or".
  try: |
    # Match the start and the end of a line
    grep '^root.*sh$' /etc/passwd
  related: regex, grep

- id: regex-dialects
  title: What is the difference between grep, grep -E, -F and -P?
  asks: |
    grep vs egrep
    basic vs extended regular expressions
    why does \d not work in grep or sed
    why do + and | not work in my grep pattern
    what is fgrep
    why does my regex work online but not in sed
  answer: |
    They read the pattern in different dialects, and `sed` has the first two as well. `\d` is Perl's, so write
    `[0-9]` elsewhere.
  sides: |
    `grep` :: Basic: `+ ? | ( ) { }` are plain characters unless you put `\` before them.
    `grep -E`, `egrep` :: Extended: those signs are special.
    `grep -F`, `fgrep` :: Fixed text, with no special signs.
    `grep -P` :: Perl's, with `\d`, `.*?` and look-arounds.
  try: |
    # Match digits in two dialects
    echo 'room 42' | grep -oE '[0-9]+'; echo 'room 42' | grep -oP '\d+'
  related: grep, egrep, regex

- id: grep-sed-awk
  title: What is the difference between grep, sed and awk?
  asks: |
    sed vs awk
    when should I use awk instead of grep
    cut vs awk
    should I learn sed or awk
    why does cut not work with multiple spaces
  answer: |
    All read text line by line: `grep` finds, `sed` changes and `awk` works with columns.
  sides: |
    `grep` :: Prints the lines that match.
    `sed` :: Replaces or deletes text.
    `awk` :: Splits lines into fields at any run of spaces, and can calculate.
    `cut` :: Picks fields too, but counts every single delimiter.
  try: |
    # Use all three
    grep root /etc/passwd | sed 's/root/admin/' | awk -F: '{print $1, $7}'
  related: grep, sed, awk, cut

- id: sed-changes-nothing
  title: Why does sed not change my file?
  asks: |
    sed prints the result but the file is the same
    does sed edit in place
    why does sed replace only the first match
    what does the g in s/old/new/g mean
    why doesn't my variable work in sed
    does sort or tr modify the original file
  answer: |
    `sed`, like `sort` and `tr`, prints its result and leaves the file alone. Add `-i` to edit in place, or `-i.bak`
    to keep a copy. `s/old/new/` replaces the first match in each line, and a final `g` replaces them all. Use
    double quotes if there is a shell variable, and another separator, as in `s|a|b|`, if the text has slashes.
  try: |
    # Replace with and without g
    echo 'a a a' | sed 's/a/b/'; echo 'a a a' | sed 's/a/b/g'
  related: sed, sed commands

- id: awk-fields
  title: What do $1, $0, NF and NR mean in awk?
  asks: |
    what does awk '{print $1}' do
    what is $NF
    NR vs FNR
    why can't awk see my shell variable
    what are BEGIN and END in awk
  answer: |
    They are awk's own, not the shell's, so keep the program in single quotes and pass values in with
    `-v name="$value"`. `BEGIN` and `END` blocks run before and after the input.
  sides: |
    `$0`, `$1` :: The whole line, and its first field.
    `NF`, `$NF` :: The number of fields, and the last field.
    `NR`, `FNR` :: The line's number, overall and within the current file.
  try: |
    # Print the parts of a line
    echo 'red green blue' | awk '{print NR, NF, $1, $NF}'
  related: awk

- id: uniq-needs-sort
  title: Why does uniq not remove all duplicates?
  asks: |
    why do I need to sort before uniq
    sort -u vs uniq
    uniq still shows repeated lines
    uniq -c counts the same line twice
    does uniq need sorted input
  answer: |
    `uniq` compares each line only with the one before it, so equal lines must be next to each other. Sort first:
    `sort -u` is the same as `sort | uniq`, and `sort | uniq -c` also counts.
  try: |
    # Compare with and without sorting
    printf '%s\n' a b a | uniq -c; echo; printf '%s\n' a b a | sort | uniq -c
  related: uniq, sort

- id: sort-order
  title: Why does sort put 10 before 2?
  asks: |
    sort orders numbers wrong
    why is file10 listed before file2
    sort -n vs -h vs -V
    why does sort ignore case or punctuation
    why is the sort order different on another machine
  answer: |
    By default it compares text, character by character, and "1" comes before "2". Use `-n` for numbers, `-h` for
    sizes such as `2G`, and `-V` for names with numbers in them. The order of letters follows your locale;
    `LC_ALL=C sort` uses plain byte order.
  try: |
    # Sort as text and as numbers
    printf '%s\n' 10 2 1 | sort; echo; printf '%s\n' 10 2 1 | sort -n
  related: sort, locale

- id: greedy-match
  title: Why does my regular expression match too much?
  asks: |
    what does greedy mean in regex
    does sed support non-greedy matching
    .* matches up to the last quote
    why does a dot in my grep pattern match anything
    grep matches part of a longer word
  answer: |
    `*` is greedy: it takes as much as it can, so `".*"` runs to the last quote. `sed` has no lazy form, so exclude
    the end sign instead, as in `"[^"]*"`. A `.` matches any character unless written `\.`, and `grep` matches
    inside words unless given `-w`.
  try: |
    # Compare the two patterns
    echo '"a" and "b"' | grep -o '".*"'; echo '"a" and "b"' | grep -o '"[^"]*"'
  related: regex, grep, sed

- id: locale-meaning
  title: What is a locale?
  asks: |
    LANG vs LC_ALL
    what does en_US.UTF-8 mean
    what is the C locale
    why are my error messages in another language
    what does LC_COLLATE do
  answer: |
    A locale sets the language, the character encoding and the formats of dates and numbers: `en_US.UTF-8` is US
    English in UTF-8. `LANG` is the default, variables such as `LC_TIME` and `LC_COLLATE` (sorting) override one
    part, and `LC_ALL` overrides everything. `C` is the plain built-in one, with English messages and byte order.
  try: |
    # Show a date in German
    LC_ALL=de_DE.UTF-8 date
  related: locale

- id: encodings
  title: What is the difference between ASCII, Unicode and UTF-8?
  asks: |
    why do accented letters look garbled
    what is UTF-8
    what is character encoding
    why do I see question marks or Ã© in my text
    text file vs binary file
  answer: |
    Unicode gives every character a number, and UTF-8 stores that number in one to four bytes. ASCII is its first
    128 characters. Garbled letters mean that text in one encoding, such as ISO-8859-1, is read as another: `file`
    guesses which, and `iconv` converts. A binary file is one whose bytes are not meant as text at all.
  try: |
    # Count characters and bytes
    printf café | wc -m -c
  related: iconv, file, locale

- id: final-newline
  title: Why does a file need a newline at its end?
  asks: |
    what does no newline at end of file mean
    why is wc -l off by one
    why is my prompt on the same line as the output
    why does wc -c count one extra character
    why does echo change my hash or base64
  answer: |
    On Unix a newline ends a line rather than separating two. `wc -l` counts newlines, so a last line without one is
    missed, and the prompt follows it directly. `echo` adds one, which is the extra byte in a count, hash or Base64
    string; `printf %s` does not.
  try: |
    # Count with and without it
    echo abc | wc -lc; printf %s abc | wc -lc
  related: wc, echo, printf

- id: diff-output
  title: How do I read the output of diff?
  asks: |
    what do < and > mean in diff
    what does @@ -1,3 +1,4 @@ mean
    what do plus and minus mean in git diff
    what does 2c2 mean
    what is a patch file
  answer: |
    It lists the changes that turn the first file into the second; saved in a file, that is a patch. Lines with `<`
    or `-` are only in the first, and lines with `>` or `+` only in the second. `2c2` means that line 2 changed,
    with `a` for added and `d` for deleted. `@@ -1,3 +1,4 @@` gives each side's first line and number of lines.
  try: |
    # Compare two short lists
    diff -u <(printf '%s\n' a b c) <(printf '%s\n' a x c)
    status: 1
  related: diff, patch

- id: tail-follow
  title: What is the difference between tail -f and tail -F?
  asks: |
    why does tail -f stop after log rotation
    tail -f vs tail -F
    why does tail -f never exit
    tail -f shows no new lines
    tail -f vs watch
  answer: |
    Both keep printing lines as they are added, until you press Ctrl+C. `watch` is different: it runs a whole
    command again and again.
  sides: |
    `tail -f` :: Follows the file that it opened, even after that is renamed, so it goes quiet when the log is rotated.
    `tail -F` :: Follows the name, and opens the new file.
  related: tail, watch, logrotate

- id: tar-letters
  title: What do the letters in tar -xzvf mean?
  asks: |
    what does xvf stand for
    tar -czf vs -xzf
    why must f come last in tar
    do I need the z flag to extract
    why does tar work without a dash
  answer: |
    Each letter is an option, and the dash is optional for historical reasons. When reading a file, GNU tar detects
    the compression by itself.
  sides: |
    `c`, `x`, `t` :: Create, extract or list.
    `z`, `j`, `J` :: Compress with gzip, bzip2 or xz.
    `v` :: Print each name.
    `f` :: The next word is the archive's name, so put this letter last.
  try: |
    # List an archive
    tar -tvf project.tar.gz
  related: tar

- id: grep-finds-nothing
  title: Why does grep not find text that is there?
  asks: |
    grep returns nothing but the word is in the file
    is grep case sensitive
    does grep search subdirectories
    why doesn't grep match brackets or dots literally
    grep doesn't work on a gz or pdf file
    grep finds nothing but the word is in the file
    grep returns no results
  answer: |
    `grep` is case sensitive (`-i` changes that), and enters directories only with `-r`. Signs such as `[`, `*` and
    `$` are special unless you add `-F`, and a pattern with spaces needs quotes. It matches within one line, and
    cannot read compressed files, PDFs or UTF-16. In a pipe, it sees error messages only after `2>&1`.
  try: |
    # Search for plain text, in any case
    echo 'Price: [5$]' | grep -iF 'price: [5$]'
  related: grep, zgrep, regex

- id: yaml-or-json
  title: What is the difference between JSON, YAML and INI files?
  asks: |
    what is YAML
    why does indentation matter in yaml
    can I use tabs in YAML or a Makefile
    json vs yaml
    what is a .conf or .env file
  answer: |
    All are plain text for settings or data. A `.conf` file has whatever format its program chose, and a Makefile,
    unlike YAML, needs tabs.
  sides: |
    JSON :: Braces and double quotes, with no comments. `jq` reads it.
    YAML :: Shows structure by indentation, which must be spaces. Netplan and Compose use it.
    INI :: `key=value` lines under `[sections]`, as in systemd units. A `.env` file has only such lines.
  related: jq
