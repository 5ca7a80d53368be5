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
