objective: expansion
questions:
  - id: quotes-double-single-escaped
    type: multiple
    level: 1
    prompt: Which commands print exactly `it's`?
    right:
      - echo "it's"
      - echo it\'s
    wrong:
      - choice: echo 'it\'s'
        why: A backslash is ordinary inside single quotes. The second quote closes them, and the third is left open.
      - choice: echo 'it''s'
        why: That is two quoted pieces side by side, which give `its`.
    explanation: Nothing can be escaped inside single quotes, not even a single quote. Put an apostrophe inside double quotes, or outside all quotes with a backslash before it.
    proof:
      kind: works
      run: bash -c "$choice"
      output: it's

  - id: brace-pairs-multiply
    level: 1
    prompt: What does Bash make of these braces?
    code: echo {a,b}{1,2}
    right: a1 a2 b1 b2
    wrong:
      - choice: a1 b2
        why: The lists are not paired off. Every combination is made.
      - choice: a1 b1 a2 b2
        why: The list on the left changes most slowly.
      - choice: a b 1 2
        why: That would need a space between the two lists.
    explanation: Brace expansion makes words from text alone, whether or not such files exist. Lists side by side give every combination.
    proof: prints

  - id: brace-before-variable
    level: 3
    prompt: What does this print in Bash?
    code: |
      last=3
      echo {1..$last}
    right: "{1..3}"
    wrong:
      - choice: 1 2 3
        why: Braces are expanded before `$last` has become a number.
      - choice: "{1..$last}"
        why: The variable is still expanded, in a later step.
      - choice: 1..3
        why: Braces that do not form a valid range are left in place.
    explanation: Brace expansion comes first of all, and `1..$last` is not a range. Use `seq "$last"` or `for ((i = 1; i <= last; i++))`.
    proof: prints

  - id: glob-without-match-stays
    level: 2
    prompt: The directory is empty, and Bash has its default options. What does this print?
    code: for f in *.csv; do echo "got $f"; done
    right: got *.csv
    wrong:
      - choice: (nothing)
        why: That takes `shopt -s nullglob`.
      - choice: got
        why: The pattern is not replaced by an empty word.
      - choice: "bash: no match: *.csv"
        why: That takes `shopt -s failglob`.
    explanation: A pattern that matches nothing is left as it is. Guard such a loop with `[ -e "$f" ] || continue`, or turn on `nullglob`.
    proof: prints

  - id: arithmetic-truncates
    type: fill
    level: 1
    prompt: What number does this print?
    code: echo $((7 / 2 * 2))
    right: "6"
    wrong:
      - choice: "7"
        why: The division drops its remainder before the multiplication.
    explanation: Shell arithmetic uses integers only, so `7 / 2` is 3. For fractions, use `bc` or `awk`.
    proof: prints

  - id: tilde-only-unquoted
    type: multiple
    level: 2
    prompt: Which of these print the path of your home directory?
    right:
      - echo ~
      - echo "$HOME"
    wrong:
      - choice: echo "~"
        why: A tilde is not expanded inside any kind of quotes.
      - choice: echo '$HOME'
        why: Single quotes keep the `$` literal.
    explanation: Tilde expansion needs an unquoted `~` at the start of a word. Inside double quotes, use `$HOME`.
    proof:
      kind: works
      output: /home/learner

  - id: braces-end-variable-name
    level: 1
    prompt: "`name` is `sales`, and no other variable is set. Which word becomes `sales_old`?"
    code: echo ___
    right: ${name}_old
    wrong:
      - choice: $name_old
        why: An underscore can be part of a name, so this reads `name_old`.
      - choice: '"$name_old"'
        why: Quotes around the whole word do not end the name.
      - choice: $(name)_old
        why: Parentheses run a command called `name`.
    explanation: The shell takes the longest run of letters, digits and underscores as the name. Braces mark where it ends.
    proof:
      kind: works
      setup: name=sales
      output: sales_old

  - id: default-for-empty-or-unset
    level: 3
    prompt: The variable is set, but empty. What is printed?
    code: |
      port=
      echo "[${port-80}][${port:-80}][$port]"
    right: "[][80][]"
    wrong:
      - choice: "[80][80][]"
        why: Without the colon, only an unset variable gets the default.
      - choice: "[][80][80]"
        why: "`:-` does not assign. `:=` would."
      - choice: "[80][][]"
        why: It is the form with the colon that treats empty as missing.
    explanation: "`${v-x}` gives `x` if `v` is unset, and `${v:-x}` if it is unset or empty. Neither changes the variable."
    proof: prints

  - id: star-in-variable-globs
    level: 2
    prompt: The directory holds only the files `a` and `b`. What does this print?
    code: |
      sign='*'
      echo $sign "$sign"
    right: a b *
    wrong:
      - choice: "* *"
        why: The quotes in the assignment do not protect later uses.
      - choice: a b a b
        why: Double quotes prevent pathname expansion.
      - choice: "* a b"
        why: It is the unquoted use that is expanded.
    explanation: The result of an unquoted expansion is split into words, and then matched against file names. Double quotes stop both steps.
    proof:
      kind: prints
      setup: touch a b

  - id: leading-zero-means-octal
    type: fill
    level: 3
    prompt: What number does Bash print?
    code: |
      month=010
      echo $((month + 1))
    right: "9"
    wrong:
      - choice: "11"
        why: The leading zero makes it an octal number.
    explanation: In arithmetic, a leading 0 means base eight, so `010` is 8, and `08` is an error. Write `10#$month` to force decimal.
    proof: prints

  - id: glob-exactly-one-character
    type: fill
    level: 2
    prompt: The directory holds twelve files, `day1` to `day12`. What number does this print?
    code: echo day[1-12] | wc -w
    right: "2"
    wrong:
      - choice: "12"
        why: Brackets hold characters, not numbers. Counting from 1 to 12 takes braces, `day{1..12}`.
    explanation: Brackets match exactly one character. This set is the range `1-1` and the character `2`, so only `day1` and `day2` match.
    proof:
      kind: prints
      setup: touch day{1..12}

  - id: expansion-makes-no-operators
    level: 2
    prompt: What does the second line print?
    code: |
      words='hi | wc -c'
      echo $words
    right: hi | wc -c
    wrong:
      - choice: "3"
        why: The line was parsed before the variable was expanded, and it had no pipe then.
      - choice: hi
        why: All of the words become arguments of `echo`.
      - choice: "'hi | wc -c'"
        why: The quotes were removed at the assignment, and are not part of the value.
    explanation: The shell finds operators such as `|`, `;` and `>` first, and expands afterwards. Any that come out of a variable are plain text, unless you use `eval`.
    proof: prints
