objective: scripting
questions:
  - id: local-shields-caller
    type: fill
    level: 1
    prompt: Which builtin keeps the function's `i` from overwriting the caller's, so that this prints `outer`?
    code: |
      i=outer
      work() { ___ i=inner; }
      work; echo $i
    right:
      - local
      - declare
      - typeset
    wrong:
      - choice: export
        why: That passes it on to child processes, and it is still the same variable.
    explanation: Shell variables are global unless a function declares them. A `local` one lasts until the function returns, and then the old value is back.
    proof:
      kind: works
      check: '[ "$output" = outer ] && [ "$(type -t "$choice")" = builtin ]'

  - id: case-first-match-wins
    level: 1
    prompt: Which branch prints its word?
    code: |
      case backup.tar.gz in
        *.tar)    echo tar ;;
        *.gz)     echo gzip ;;
        *.tar.gz) echo both ;;
        *)        echo other ;;
      esac
    right: gzip
    wrong:
      - choice: both
        why: That pattern fits too, but an earlier one has matched already.
      - choice: tar
        why: A pattern must match the whole word, and this one does not end in `.tar`.
      - choice: other
        why: "`*` is reached only if nothing above it matches."
    explanation: "`case` tries its patterns from the top, and `;;` ends it after the first match. Put the most specific patterns first."
    proof: prints

  - id: until-runs-while-false
    level: 1
    prompt: What does this countdown print?
    code: |
      n=3
      until (( n == 0 )); do
        printf %s $n
        (( n-- ))
      done
    right: "321"
    wrong:
      - choice: "3210"
        why: At 0 the condition holds, so the body does not run again.
      - choice: "210"
        why: Each number is printed before it is decreased.
      - choice: (nothing)
        why: That is what `while` would do with this condition.
    explanation: "`until` is `while` with the test reversed: it repeats as long as the condition fails. Both test before each round."
    proof: prints

  - id: strip-longest-suffix
    level: 2
    prompt: "`f` is `site.tar.gz`. Which expansion gives `site`?"
    code: echo "___"
    right: ${f%%.*}
    wrong:
      - choice: ${f%.*}
        why: One `%` removes the shortest match, and leaves `site.tar`.
      - choice: ${f##*.}
        why: "`##` removes from the front, and leaves `gz`."
      - choice: ${f#*.}
        why: That removes the first part, and leaves `tar.gz`.
    explanation: "`#` trims a pattern from the start and `%` from the end. Doubling either takes the longest match in place of the shortest."
    proof:
      kind: works
      setup: f=site.tar.gz
      output: site

  - id: array-count-versus-length
    level: 2
    prompt: Which two numbers does this print?
    code: |
      trees=(birch 'red oak' elm)
      echo ${#trees[@]} ${#trees}
    right: 3 5
    wrong:
      - choice: 3 3
        why: Without a subscript, the name means element 0, and `#` gives its length.
      - choice: 4 5
        why: The quotes make `red oak` one element.
      - choice: 3 7
        why: Arrays start at 0, so the length is that of `birch`.
    explanation: "`${#a[@]}` counts the elements. A bare `$a` is `${a[0]}`, so `${#a}` counts the characters of the first one."
    proof: prints

  - id: getopts-value-variable
    type: fill
    level: 2
    prompt: Which variable holds the value given to `-o`? Give the name alone.
    code: |
      set -- -v -o out.txt
      while getopts vo: opt; do
        [ $opt = o ] && echo "$___"
      done
    right:
      - OPTARG
      - $OPTARG
    wrong:
      - choice: OPTIND
        why: That is the position of the next argument to look at.
    explanation: A colon after a letter tells `getopts` that the option takes a value, which it puts in `OPTARG`. Afterwards, `shift $((OPTIND - 1))` leaves only the operands.
    proof:
      kind: works
      run: |
        getopts o: opt -o out.txt; name=${choice#$}; echo "${!name}"
      output: out.txt

  - id: bc-scale-truncates
    type: fill
    level: 2
    prompt: What does `bc` print?
    code: echo 'scale=2; 20 / 3' | bc
    right: "6.66"
    wrong:
      - choice: "6.67"
        why: "`bc` cuts off the extra digits, and does not round."
    explanation: "`scale` is the number of decimal places kept in a division. It starts at 0, or at 20 with `bc -l`."
    proof: prints

  - id: heredoc-quoted-delimiter
    level: 2
    prompt: What does `cat` print?
    code: |
      user=mina
      cat <<'END'
      Hi "$user"
      END
    right: Hi "$user"
    wrong:
      - choice: Hi "mina"
        why: That needs the delimiter to be written without quotes.
      - choice: Hi mina
        why: Nothing is expanded here, and a here-document never removes quotes.
      - choice: Hi $user
        why: Quotes in the body are ordinary characters.
    explanation: Quoting the delimiter makes the whole here-document literal. That suits writing out a script or a file that has `$` signs of its own.
    proof: prints

  - id: forward-arguments-intact
    level: 2
    prompt: A wrapper is called with the two arguments `my file` and `other`. Which form passes on exactly those two?
    code: printf '<%s>' ___
    right: '"$@"'
    wrong:
      - choice: '"$*"'
        why: That joins them into a single argument.
      - choice: $@
        why: Unquoted, `my file` is split in two.
      - choice: '"$#"'
        why: That is how many there are.
    explanation: '`"$@"` becomes one word for each argument, just as it was given. It is nearly always the form you want.'
    proof:
      kind: works
      setup: set -- 'my file' other
      output: <my file><other>

  - id: double-bracket-quoted-pattern
    type: multiple
    level: 3
    prompt: "`f` is `app.log`. Which conditions are true?"
    right:
      - "[[ $f == *.log ]]"
      - "[[ $f =~ \\.log$ ]]"
    wrong:
      - choice: '[[ $f == "*.log" ]]'
        why: Quotes make the star an ordinary character.
      - choice: '[[ $f =~ "log$" ]]'
        why: Quoted, this looks for the text `log$`, dollar sign and all.
    explanation: In `[[ ]]`, the right side of `==` is a pattern, and that of `=~` a regular expression. Any part of it that you quote is matched literally.
    proof:
      kind: works
      setup: f=app.log
      check: '[ "$status" = 0 ]'

  - id: ifs-colon-keeps-empty-field
    level: 2
    prompt: How is the record split?
    code: |
      IFS=: read -r a b c <<< 'mina::1000:100'
      echo "[$a][$b][$c]"
    right: "[mina][][1000:100]"
    wrong:
      - choice: "[mina][1000][100]"
        why: Only white space is merged. Two colons enclose an empty field.
      - choice: "[mina][][1000]"
        why: The last variable takes all that remains.
      - choice: "[mina::1000:100][][]"
        why: The assignment in front does apply to `read`.
    explanation: "`IFS` lists the characters at which `read` splits. Written in front of the command, it changes for that command alone."
    proof: prints

  - id: return-wraps-at-256
    level: 3
    prompt: A function tries to hand back a sum as its status. What is printed?
    code: |
      add() { return $(($1 + $2)); }
      add 200 100
      echo $?
    right: "44"
    wrong:
      - choice: "300"
        why: A status has only eight bits.
      - choice: "255"
        why: A larger value wraps round, and is not capped.
      - choice: "0"
        why: "`return` does set the status that `$?` shows."
    explanation: A status runs from 0 to 255, so 300 becomes 300 − 256. To hand back data, print it and capture it with `$(add 200 100)`.
    proof: prints
