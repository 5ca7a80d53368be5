objective: 103.7
questions:
  - id: plus-in-basic-regex
    level: 2
    prompt: What does this print?
    code: printf '%s\n' ab aab a+b | grep 'a+b' | xargs
    right: a+b
    wrong:
      - choice: ab aab
        why: That is what `grep -E` gives, where `+` means one or more.
      - choice: ab aab a+b
        why: The plus is either a repeat or a plain character, never both at once.
      - choice: aab
        why: Even as a repeat, `+` would mean one or more, not two or more.
    explanation: Plain `grep` reads basic regular expressions, in which `+`, `?` and `|` are ordinary characters. Use `grep -E` to make them operators.
    proof: prints

  - id: sed-replaces-first-match
    level: 2
    prompt: What does this print?
    code: echo 'a-b-c-d' | sed 's/-/+/2'
    right: a-b+c-d
    wrong:
      - choice: a+b+c-d
        why: The number picks one match. It is not how many to replace.
      - choice: a-b+c+d
        why: Going on from the second match takes `2g`, in GNU sed.
      - choice: a-b-c-d
        why: A line number goes before the command, as in `2s/-/+/`. After it, the number counts matches.
    explanation: "`s` replaces the first match on each line. A number as its flag picks that match instead, and `g` takes them all."
    proof: prints

  - id: grep-whole-line-anchors
    level: 1
    prompt: Which command prints only the lines of `pets` that are exactly `cat`?
    right: grep '^cat$' pets
    wrong:
      - choice: grep '^cat' pets
        why: That also matches `catfish`.
      - choice: grep 'cat$' pets
        why: That also matches `bobcat`.
      - choice: grep -w 'cat' pets
        why: That matches the word anywhere, as in `black cat`.
    explanation: "`^` ties a pattern to the start of the line and `$` to its end. With both, or with `grep -x`, it must match the whole line."
    proof:
      kind: works
      setup: printf '%s\n' cat catfish bobcat 'black cat' > pets
      output: cat

  - id: grep-invert-option
    type: fill
    level: 1
    prompt: Which option makes `grep` print the lines that do not contain `DEBUG`?
    code: grep ___ DEBUG app.log
    right:
      - -v
      - --invert-match
    explanation: "`-v` inverts the selection. It is the usual way to take noise out of a log."
    proof:
      kind: works
      setup: printf 'DEBUG a\nERROR b\n' > app.log
      output: ERROR b

  - id: grep-any-case-option
    type: fill
    level: 1
    prompt: Which option lets this find `error`, `Error` and `ERROR` alike?
    code: grep ___ error app.log
    right:
      - -i
      - --ignore-case
      - -y
    explanation: Regular expressions tell upper case from lower case. `-i` ignores the difference, in both the pattern and the text.
    proof:
      kind: works
      setup: printf '%s\n' error Error fine ERROR > app.log
      check: "[ \"$(xargs <<<\"$output\")\" = 'error Error ERROR' ]"

  - id: regex-star-allows-none
    type: multiple
    level: 2
    prompt: Which of these lines does the command print?
    code: printf '%s\n' ac abc abbc axc abxc | grep 'ab*c'
    right:
      - ac
      - abc
      - abbc
    wrong:
      - choice: axc
        why: "`*` repeats the `b`. It does not stand for other characters."
      - choice: abxc
        why: The glob `ab*c` would match this, but the regular expression needs `ab.*c`.
    explanation: In a regular expression, `*` means any number of the item before it, including none. "Anything at all" is written `.*`.
    proof: prints

  - id: fgrep-takes-dot-literally
    type: multiple
    level: 2
    prompt: "`versions` holds the lines `1.5` and `125`. Which commands match only the first?"
    right:
      - fgrep '1.5' versions
      - grep '1\.5' versions
    wrong:
      - choice: egrep '1.5' versions
        why: A dot matches any character in extended expressions too.
      - choice: grep 1\.5 versions
        why: Without quotes, the shell removes the backslash before `grep` sees it.
    explanation: A dot matches any one character unless it is escaped. `fgrep`, the old name for `grep -F`, takes the whole pattern as plain text.
    proof:
      kind: works
      setup: printf '1.5\n125\n' > versions
      check: '[ "$(grep -v obsolescent <<<"$output")" = 1.5 ]'

  - id: egrep-either-word
    level: 1
    prompt: Which command prints the lines of `log` that contain either `warn` or `fail`?
    right: egrep 'warn|fail' log
    wrong:
      - choice: grep 'warn|fail' log
        why: In a basic expression, a bare `|` is an ordinary character.
      - choice: fgrep 'warn|fail' log
        why: "`fgrep` has no operators, and looks for that very text."
      - choice: grep warn log | grep fail
        why: That keeps only lines that contain both words.
    explanation: "`|` separates alternatives in an extended regular expression. `egrep` is the old name for `grep -E`."
    proof:
      kind: works
      setup: printf '%s\n' warn ok fail > log
      check: "[ \"$(grep -v obsolescent <<<\"$output\" | xargs)\" = 'warn fail' ]"

  - id: grep-count-is-of-lines
    type: fill
    level: 2
    prompt: What number does this print?
    code: printf 'no no no\nyes\nnot now\n' | grep -c no
    right: "2"
    wrong:
      - choice: "5"
        why: That is the number of matches, which `grep -o no | wc -l` gives.
    explanation: "`-c` counts the lines that match, however many matches each has. Here they are the first and the third."
    proof: prints

  - id: caret-inside-brackets
    level: 2
    prompt: What does this print?
    code: printf '%s\n' 42 4x abc | grep '[^0-9]' | xargs
    right: 4x abc
    wrong:
      - choice: abc
        why: Lines with no digit at all take `grep -v '[0-9]'`. Here one non-digit is enough.
      - choice: 42 4x
        why: That is `^[0-9]`, with the caret outside the brackets.
      - choice: "42"
        why: "That is what `-v` would leave: the lines made only of digits."
    explanation: First inside brackets, `^` negates the set. The pattern matches any line that has at least one character other than a digit.
    proof: prints

  - id: interval-without-anchors
    level: 3
    prompt: What does this print?
    code: printf '%s\n' 12 123 1234 | grep -E '[0-9]{3}' | xargs
    right: 123 1234
    wrong:
      - choice: "123"
        why: "`1234` contains three digits in a row too. Ruling it out takes anchors or `-x`."
      - choice: 12 123
        why: "`{3}` is exactly three. Up to three is `{1,3}`."
      - choice: "1234"
        why: "`{3}` does not mean more than three, and `123` is enough."
    explanation: "`grep` prints a line if any part of it matches. A count limits the match, not what stands around it."
    proof: prints

  - id: alternation-binds-loosely
    level: 3
    prompt: What does this print?
    code: printf '%s\n' cat cats hotdog dogs | grep -E '^cat|dog$' | xargs
    right: cat cats hotdog
    wrong:
      - choice: cat
        why: That needs a group, `^(cat|dog)$`, so that both anchors apply to both words.
      - choice: cat cats dogs
        why: The `^` belongs to `cat` alone, and `dog` must end the line.
      - choice: cat cats hotdog dogs
        why: "`dogs` neither starts with `cat` nor ends with `dog`."
    explanation: "`|` has the lowest precedence, so it splits the whole pattern: starts with `cat`, or ends with `dog`. Parentheses limit its reach."
    proof: prints

  - id: grep-names-of-matching-files
    level: 2
    prompt: Which command prints just the names of the files under `conf`, at any depth, that contain `timeout`?
    right: grep -rl timeout conf
    wrong:
      - choice: grep -rL timeout conf
        why: The capital lists the files that do not contain it.
      - choice: grep -rn timeout conf
        why: That prints each matching line too, with its number.
      - choice: grep -rh timeout conf
        why: That prints the lines and hides the names.
    explanation: "`-r` searches a whole tree. `-l` prints each matching file's name once, in place of its lines."
    proof:
      kind: works
      setup: mkdir -p conf/sub; echo timeout=5 > conf/sub/a; echo port=1 > conf/b
      output: conf/sub/a

  - id: sed-drop-comments-and-blanks
    level: 2
    prompt: Which command prints `app.conf` without its empty lines and without the lines that start with `#`?
    right: sed '/^#/d; /^$/d' app.conf
    wrong:
      - choice: sed '/#/d; /^$/d' app.conf
        why: That also drops settings that have a `#` later in the line.
      - choice: sed -n '/^#/d; /^$/d' app.conf
        why: "`-n` turns off printing, so nothing comes out."
      - choice: sed 's/^#//; /^$/d' app.conf
        why: That removes only the `#`, and keeps the comment's text.
    explanation: "`/pattern/d` deletes each line that matches, and sed prints the rest. `^$` is a start followed at once by an end: an empty line."
    proof:
      kind: works
      setup: printf '# note\n\ncolour=#fff\n' > app.conf
      output: colour=#fff

  - id: sed-edit-file-in-place
    type: fill
    level: 1
    prompt: Which option makes GNU sed change `hosts.txt` itself instead of printing the result?
    code: sed ___ 's/old/new/g' hosts.txt
    right:
      - -i
      - --in-place
      - -i.bak
    explanation: Normally sed writes to standard output and leaves the file alone. `-i` replaces the file, and `-i.bak` keeps a copy of the original.
    proof:
      kind: works
      setup: echo old > hosts.txt
      check: grep new hosts.txt

  - id: sed-swap-with-groups
    level: 2
    prompt: What does this print?
    code: echo 'Lee,Ann' | sed -E 's/(.*),(.*)/\2 \1/'
    right: Ann Lee
    wrong:
      - choice: Lee Ann
        why: Groups are numbered from the left, so `\2` is `Ann`.
      - choice: Ann,Lee
        why: The comma is part of the match, and the replacement has a space instead.
      - choice: Lee,Ann
        why: With `-E` the parentheses form groups, so the pattern does match.
    explanation: Parentheses capture what they match, and `\1` and `\2` put it back in the replacement. Without `-E`, they are written `\(` and `\)`.
    proof: prints

  - id: sed-star-is-greedy
    level: 3
    prompt: What does this print?
    code: echo 'a[1]b[2]c' | sed 's/\[.*\]//'
    right: ac
    wrong:
      - choice: ab[2]c
        why: That needs a match that stops at the first bracket, such as `\[[^]]*\]`.
      - choice: abc
        why: There is one long match here, not two short ones.
      - choice: a[]b[]c
        why: The escaped brackets are part of the match, and go with it.
    explanation: "`.*` takes as much as it can, so the match runs from the first `[` to the last `]`. A negated set is the way to stop sooner."
    proof: prints

  - id: sed-ampersand-in-replacement
    level: 3
    prompt: What does this print?
    code: echo 'dept' | sed 's/dept/R&D/'
    right: RdeptD
    wrong:
      - choice: R&D
        why: A literal ampersand must be written `\&`.
      - choice: RD
        why: The ampersand is not dropped. It is replaced.
      - choice: dept
        why: The pattern matches, so the substitution is made.
    explanation: In the replacement, `&` stands for all the text that matched. That is handy for wrapping a match, and a trap when the new text has an ampersand.
    proof: prints
