- id: find-paths-must-precede
  says: |
    find: paths must precede expression: `{file}'
    find: possible unquoted pattern after predicate `{option}'?
  means: The shell expanded your wildcard into file names before `find` saw it.
  causes: |
    Put the pattern in quotes. :: find . -name '*.txt'
    The directory comes after a test. It must come first.
  check: |
    echo *.txt :: With your own pattern, it shows what `find` was really given.
  asks: find with a wildcard works in one folder but not in another; find -name with a star fails
  proof: |
    cd data
    $ find . -name *.txt

- id: find-missing-exec-argument
  says: |
    find: missing argument to `-exec'
  means: The command after `-exec` must end with `\;` or `{} +`.
  causes: |
    End it so, with a space before. A bare `;` is taken by the shell. :: find . -name '*.txt' -exec ls -l {} \;
    With `+`, the `{}` must come last. For `cp` and `mv`, use `-t DIR`.
  check: |
    find . -name '*.txt' -exec echo {} \; :: With `echo`, you can try it safely.
  asks: find exec does not work; how must exec end in find
  proof: |
    $ find . -name '*.txt' -exec ls -l {}

- id: find-unknown-predicate
  says: |
    find: unknown predicate `{option}'
  means: |
    `find` has no test called {option}.
  causes: |
    Its tests have one dash, and a space before the value. :: find . -type f -name '*.txt'
    A name that starts with a dash needs `./` before it.
  check: |
    find --help :: It lists all tests.
  asks: find does not accept --name; find option is not known
  proof: |
    $ find . --name '*.txt'

- id: find-permission-denied
  says: |
    find: '{dir}': Permission denied
    Permission denied :: from find, with find, run find, find /, find prints, find says
  means: |
    `find` may not look inside {dir}. It carries on, and its other results are right.
  causes: |
    Skip what you cannot read. :: find . ! -readable -prune -o -name '*.txt' -print
    Or hide the messages with `2>/dev/null`. To search there too, use `sudo`.
  check: |
    ls -ld {dir} :: It shows who may read the directory.
  asks: find floods the screen with permission errors; hide denied messages from find
  proof: |
    chmod 000 notes
    $ find . -name '*.txt'

- id: find-global-option
  says: |
    find: warning: you have specified the global option {option} after the argument
    find: warning: you have specified the {option} option after a non-option argument
  rank: notice
  means: |
    {option} applies to the whole search, wherever it stands. The results are right.
  causes: |
    Put it straight after the directory. :: find . -maxdepth 1 -type f
  check: |
    man find :: See the part "Global options".
  asks: find warns about maxdepth; order of find options
  proof: |
    $ find . -warn -type f -maxdepth 1

- id: find-bad-argument
  says: |
    find: Unknown argument to -type: {value}
    find: Arguments to -type should contain only one letter
    find: invalid -size type `{value}'
    find: invalid argument `{value}' to `{option}'
  means: A test of `find` got a value that it does not understand.
  causes: |
    `-type` takes `f`, `d` or `l`. Sizes end in `k`, `M` or `G`. `-mtime` takes days without a unit. :: find . -type f -size +1M -mtime -7
  check: |
    man find :: See the part "Tests".
  asks: find -size 100MB fails; find -type file is rejected
  proof: |
    $ find . -size +100MB

- id: xargs-unmatched-quote
  says: |
    xargs: unmatched single quote; by default quotes are special to xargs unless you use the -0 option
    xargs: unmatched double quote
  means: A name in the input has a quote in it, and `xargs` treats quotes and spaces as special.
  causes: |
    Separate the names with zero bytes. :: find . -type f -print0 | xargs -0 ls -l
    For a list with one name a line, use `xargs -d '\n'`.
  check: |
    find . -name "*'*" :: It lists the names with an apostrophe.
  asks: xargs breaks on an apostrophe; xargs and odd file names
  proof: |
    $ find . -type f | xargs ls >/dev/null

- id: sed-unterminated
  says: |
    sed: -e expression #{number}, char {_}: unterminated `s' command
  means: An `s` command needs three slashes, as in `s/old/new/`, and the last one is missing.
  causes: |
    Add it, and put the whole script in quotes. :: sed 's/old text/new text/' {file}
    A variable in the script holds a line break, or stands outside the quotes and holds a space.
  check: |
    set -x :: The shell then prints each command as `sed` receives it. `set +x` ends that.
  asks: sed replace is not terminated; sed fails when the text has spaces
  proof: |
    $ sed 's/old/new' README
    @fix file=README

- id: sed-unknown-option-to-s
  says: |
    sed: -e expression #{number}, char {_}: unknown option to `s'
  means: The text has a `/` in it, as paths and URLs do, and that ends the `s` command too early.
  causes: |
    Use another separator. :: sed 's|/old/path|/new/path|' {file}
  check: |
    set -x :: The shell then prints each command as `sed` receives it. `set +x` ends that.
  asks: sed fails when replacing a path; sed with slashes in a variable
  proof: |
    $ sed 's//old/path//new/path/' README
    @fix file=README

- id: sed-unknown-command
  says: |
    sed: -e expression #{number}, char {_}: unknown command: `{token}'
    sed: -e expression #{number}, char {_}: extra characters after command
    sed: -e expression #{number}, char {_}: unterminated address regex
  means: |
    `sed` cannot read its script.
  causes: |
    The `s` is missing, or the file name came first and was taken for the script. :: sed 's/old/new/' {file}
    A pattern between slashes holds a `/`. Write it as `\/`.
    The quotes are curly ones from a web page. Type them again.
  check: |
    set -x :: The shell then prints each command as `sed` receives it. `set +x` ends that.
  asks: sed does not understand my expression; sed script is rejected
  proof: |
    $ sed '/old/zew/' README
    @fix file=README

- id: sed-invalid-reference
  says: |
    invalid reference \{number} on `s' command's RHS
  means: The replacement uses a group such as `\1`, but the pattern has none. Without `-E`, parentheses are plain characters.
  causes: |
    Add `-E`, or write the group as `\(…\)`. :: sed -E 's/([a-z]+)/<\1>/' {file}
  check: |
    echo abc | sed -E 's/(b)/<\1>/' :: Try the pattern on one line first.
  asks: capture groups do not work in sed; sed backreference fails
  proof: |
    $ sed 's/([a-z]+)/<\1>/' README
    @fix file=README

- id: sed-cannot-read
  says: |
    sed: can't read {file}: No such file or directory
  means: |
    `sed` took {file} for a file to read.
  causes: |
    The command is from macOS, with `-i ''`. On Linux, `-i` stands alone. :: sed -i 's/old/new/' FILE
    The script has spaces and no quotes, or the file's path is wrong.
  check: |
    ls -l {file} :: It shows whether such a file exists.
  asks: sed -i from a mac script fails on linux; sed treats my expression as a file
  proof: |
    cp README FILE
    $ sed -i '' 's/old/new/' FILE

- id: sed-no-input-files
  says: |
    sed: no input files
  means: |
    `sed -i` changes files in place, so it needs a file name and cannot read a pipe.
  causes: |
    Name the file. :: sed -i 's/old/new/' {file}
    In a pipeline, leave out `-i`. After `xargs`, add `-r` in case nothing was found.
  check: |
    ls -l {file} :: The file must exist.
  asks: sed -i does not work in a pipe; sed in place has no file
  proof: |
    $ cat README | sed -i 's/old/new/'
    @fix file=README

- id: sed-temporary-file
  says: |
    sed: couldn't open temporary file {file}: Permission denied
  means: |
    `sed -i` writes a new file beside the old one, so it needs write permission on the directory.
  causes: |
    It is a system directory. Run `sed` with `sudo`.
    It is your own directory, but write-protected. :: chmod u+w {parent}
  check: |
    ls -ld {parent} :: It shows who may write there.
  asks: sed -i is refused although I can write the file; cannot edit a config with sed
  proof: |
    chmod 555 notes
    $ sed -i s/a/b/ notes/poem.txt
    @fix 2
    @retry

- id: regex-unmatched
  says: |
    grep: Unmatched ( or \(
    grep: Unmatched [, [^, [:, [., or [=
    grep: Invalid regular expression
    grep: Trailing backslash
    sed: -e expression #{number}, char {_}: Unmatched ( or \(
  means: The pattern has a `[`, `(` or `\` that is special in a regular expression, and is not completed.
  causes: |
    To search for the text as it is, use `-F`. :: grep -F '[' {file}
    Or put a backslash before the character, inside single quotes.
  check: |
    echo 'a[b' | grep '\[' :: Try the pattern on one line first.
  asks: cannot grep for a square bracket; searching for special characters fails
  proof: |
    echo 'a[b' >f
    $ grep '[' f
    @fix file=f

- id: grep-binary-file
  says: |
    grep: {file}: binary file matches
    Binary file {file} matches
  means: The file has a match. It also has bytes that are not text, so `grep` does not print the line.
  causes: |
    Tell `grep` to treat it as text. :: grep -a {text} {file}
    To skip such files, use `-I`.
  check: |
    file {file} :: It says what kind of file it is.
  asks: grep does not show the matching lines of my log; grep thinks my text file is binary
  proof: |
    printf 'word\0\n' >f.log
    $ grep word f.log
    @fix text=word

- id: grep-directory
  says: |
    grep: {dir}: Is a directory
  means: |
    `grep` searches inside directories only when you ask for it.
  causes: |
    Add `-r`. :: grep -r {text} {dir}
    To pass over directories, use `-d skip`.
  check: |
    ls -ld {dir} :: A `d` at the start marks a directory.
  asks: grep does not search folders; grep star complains about directories
  proof: |
    $ grep ERROR logs
    @fix text=ERROR

- id: grep-class-syntax
  says: |
    grep: character class syntax is [[:space:]], not [:space:]
  means: A class such as `[:digit:]` must itself stand inside brackets.
  causes: |
    Double the brackets. :: grep '[[:digit:]]' {file}
  check: |
    echo a1 | grep -o '[[:digit:]]' :: Try the pattern on one line first.
  asks: posix character class does not work in grep; grep for digits fails
  proof: |
    $ grep '[:digit:]' data/numbers.txt
    @fix file=data/numbers.txt

- id: grep-obsolete
  says: |
    egrep: warning: egrep is obsolescent; using grep -E
    grep: warning: stray \ before {token}
  rank: notice
  means: This is only a warning from newer versions of `grep`. The search still works.
  causes: |
    Write `grep -E` for `egrep`, and remove backslashes before characters that are not special.
  check: |
    grep --version :: The warnings began with version 3.8.
  asks: egrep prints a warning now; stray backslash warning after an upgrade

- id: awk-syntax
  says: |
    awk: cmd. line:{line}: {_} syntax error
    awk: line {line}: syntax error at or near {token}
    awk: cmd. line:{line}: {_} unexpected newline or end of string
    awk: cmd. line:{line}: {_} unterminated string
  means: |
    `awk` cannot read its program.
  causes: |
    The program needs single quotes around it and braces around the action. In double quotes, the shell replaces `$1`. :: awk '{ print $1 }' {file}
    To use a shell variable, pass it with `-v name="$value"`.
  check: |
    set -x :: The shell then prints each command as `awk` receives it. `set +x` ends that.
  asks: my awk one liner has a syntax error; awk does not work with double quotes
  proof: |
    $ awk 'print $1' README
    @fix file=README

- id: awk-cannot-open
  says: |
    awk: fatal: cannot open file `{file}' for reading: No such file or directory
    awk: cannot open {file} (No such file or directory)
  means: |
    `awk` took {file} for a file to read. Everything after its program is a file name.
  causes: |
    An option stands after the program, or the program was split at a space. Put options first, and quote the program. :: awk -F, '{ print $1 }' FILE
    You gave it text. Pipe the text in instead.
  check: |
    ls -l {file} :: It shows whether such a file exists.
  asks: awk treats my variable as a file name; awk cannot find its input
  proof: |
    cp README FILE
    $ awk '{ print $1 }' -F, FILE

- id: awk-function-undefined
  says: |
    awk: line {line}: function {name} never defined
  means: The program calls a function that this `awk` does not have. Debian's default, `mawk`, lacks GNU functions such as `gensub` and `asort`.
  causes: |
    Install the package `gawk`, and run the program with it. :: gawk -f {script}
  check: |
    readlink -f /usr/bin/awk :: It shows which `awk` you have.
  asks: gensub does not work in awk; awk script works on another machine only
  proof: |
    echo 'BEGIN { print gensub(/a/, "b", 1, "a") }' >p.awk; awk() { (exec -a awk mawk "$@"); }
    $ awk -f p.awk
    @fix script=p.awk

- id: cut-delimiter
  says: |
    cut: the delimiter must be a single character
  means: |
    `cut -d` takes exactly one character.
  causes: |
    For a longer separator, use `awk`. :: awk -F ', ' '{ print $2 }' {file}
    For a tab, leave `-d` out. For a space, write `-d ' '`.
  check: |
    head -n 1 {file} | cat -A :: It shows what separates the fields. A tab shows as `^I`.
  asks: cut with a tab delimiter fails; cut on two characters
  proof: |
    $ cut -d ', ' -f2 README
    @fix file=README

- id: cut-needs-list
  says: |
    cut: you must specify a list of bytes, characters, or fields
    cut: fields are numbered from 1
  means: |
    `cut` needs to know which part to keep, counted from 1.
  causes: |
    Add `-f` with the field's number. :: cut -d, -f1 {file}
  check: |
    head -n 1 {file} :: Count the fields in this line.
  asks: cut prints only an error; cut field zero
  proof: |
    $ cut -d, data/servers.csv
    @fix file=data/servers.csv

- id: not-sorted
  says: |
    comm: file {number} is not in sorted order
    join: {_} is not sorted
    {program=comm|join}: input is not in sorted order
  means: |
    `comm` and `join` need sorted input, and their result is wrong without it.
  causes: |
    Sort both on the way in. :: comm <(sort FILE1) <(sort FILE2)
    They were sorted by number or in another locale. Use plain `sort`.
  check: |
    sort -c {file} :: It names the first line that is out of order.
  asks: comparing two lists with comm fails; join misses lines
  proof: |
    printf 'b\na\n' >FILE1; printf 'c\n' >FILE2
    $ comm FILE1 FILE2

- id: sort-tab
  says: |
    sort: multi-character tab '{value}'
  means: |
    `sort -t` takes one character, and `'\t'` is two.
  causes: |
    Let Bash make a real tab. :: sort -t $'\t' -k2 {file}
  check: |
    head -n 1 {file} | cat -A :: A tab shows as `^I`.
  asks: cannot sort a tab separated file; sort with tab delimiter
  proof: |
    $ sort -t '\t' -k2 README
    @fix file=README

- id: expr-syntax
  says: |
    expr: syntax error: unexpected argument '{value}'
    expr: non-integer argument
  means: |
    `expr` needs whole numbers, with spaces between all parts. The shell turns a bare `*` into file names.
  causes: |
    Use the shell's own arithmetic instead. :: echo $((2 * 3))
  check: |
    set -x :: The shell then prints each command as `expr` receives it. `set +x` ends that.
  asks: multiplication with expr fails; expr and decimals
  proof: |
    $ expr 2 * 3

- id: bc-syntax
  says: |
    (standard_in) {line}: syntax error
    (standard_in) {line}: illegal character: {token}
  means: |
    `bc` received something that is not a complete calculation.
  causes: |
    A variable is empty. Give it a default. :: echo "${a:-0} + 1" | bc
    A number has a comma, a unit or a carriage return in it.
  check: |
    echo "$a + 1" | cat -A :: Without `bc`, it shows the text that `bc` gets.
  asks: bc fails in my script; calculation with bc gives a syntax error
  proof: |
    $ echo "$a + 1" | bc

- id: jq-parse
  says: |
    parse error: Invalid numeric literal at line {line}, column {number}
    jq: parse error: Invalid literal at line {line}
  means: The input is not JSON.
  causes: |
    It has something else mixed in, such as HTTP headers from `curl -i`, or it is an HTML error page.
    It uses single quotes, or none. JSON needs double quotes. :: echo '{"a": "b"}' | jq .
  check: |
    head -c 200 {file} :: JSON usually starts with `{` or `[`.
  asks: jq cannot read the curl output; jq rejects my json
  proof: |
    $ echo "{'a': 'b'}" | jq .
    @fix 2

- id: jq-cannot-index
  says: |
    jq: error (at {_}): Cannot index array with string "{name}"
    jq: error (at {_}): Cannot iterate over null (null)
  means: The data has another shape than the filter expects.
  causes: |
    It is an array. Go through its items first. :: jq '.[].name' {file}
    A key in the filter is misspelt or absent, which gives `null`.
  check: |
    jq 'type, keys' {file} :: It shows what the top level is, and its keys.
  asks: jq cannot get a field from a list; jq filter fails on an array
  proof: |
    echo '[{"name":1}]' >f.json
    $ jq .name f.json
    @fix file=f.json

- id: iconv-illegal
  says: |
    iconv: illegal input sequence at position {number}
  means: The file is not in the encoding that you named, or has a character that the target lacks.
  causes: |
    Name the right source encoding. Old Windows files are often `WINDOWS-1252`. :: iconv -f WINDOWS-1252 -t UTF-8 {file}
    Add `//TRANSLIT` to the target, to get similar characters instead.
  check: |
    file -i {file} :: It guesses the encoding.
  asks: converting a file's encoding stops halfway; iconv fails on accents
  proof: |
    printf 'caf\351 x\n' >f
    $ iconv -f UTF-8 -t UTF-8 f >/dev/null
    @fix file=f

- id: base64-invalid
  says: |
    base64: invalid input
  means: The text is not plain Base64.
  causes: |
    It has spaces or carriage returns in it. `-i` skips them. :: base64 -di {file}
    It is cut short, lacks its closing `=`, or is the URL form with `-` and `_`, as in a JWT.
  check: |
    cat -A {file} | tail -n 2 :: It shows hidden characters.
  asks: cannot decode a base64 string; base64 decoding stops early
  proof: |
    printf 'aGVs\r\nbG8K\r\n' >f
    $ base64 -d f >/dev/null
    @fix file=f

- id: patch-cannot-find
  says: |
    can't find file to patch at input line {line}
    Perhaps you used the wrong -p or --strip option?
  means: The paths in the patch do not lead to files from here.
  causes: |
    A patch from Git has `a/` and `b/` before its paths. Strip them, in the project's top directory. :: patch -p1 < {file}
  check: |
    grep '^+++' {file} :: It shows the paths that the patch names.
  asks: patch asks which file to patch; cannot apply a diff
  proof: |
    printf -- '--- a/notes/n\n+++ b/notes/n\n@@ -1 +1 @@\n-a\n+b\n' >p.diff; echo a >notes/n
    $ patch -t -p0 < p.diff
    @fix file=p.diff

- id: patch-hunk-failed
  says: |
    Hunk #{number} FAILED at {line}
    error: patch failed: {file}:{line}
    error: {file}: patch does not apply
  means: The file no longer has the lines that the patch expects.
  causes: |
    The patch is for another version. Make the change by hand, from the `.rej` file.
    Only white space differs. :: patch -l -p1 < PATCH_FILE
  check: |
    patch --dry-run -p1 < PATCH_FILE :: It tries the patch and changes nothing.
  asks: patch is rejected; diff does not apply cleanly
  proof: |
    printf -- '--- a/n\n+++ b/n\n@@ -1 +1 @@\n-a b\n+c\n' >PATCH_FILE; echo 'a   b' >n
    $ patch -p1 < PATCH_FILE
    @fix 2

- id: no-newline-at-end
  says: |
    \ No newline at end of file
  rank: notice
  means: This is a remark in a diff, not an error. The file's last line does not end with a line break.
  causes: |
    Add one, as many tools expect it. :: sed -i '$a\' {file}
  check: |
    tail -c 1 {file} | od -c :: It prints `\n` if the line break is there.
  asks: git diff shows a remark about a newline; last line differs although it looks the same
  proof: |
    printf a >one; echo a >two
    $ diff one two
    @fix file=one
    @retry
