objective: 103.2
questions:
  - id: sort-compares-text
    level: 1
    prompt: What does this print?
    code: printf '%s\n' 9 10 2 | sort | head -n 1
    right: "10"
    wrong:
      - choice: "2"
        why: That is the smallest number, which `sort -n` would put first.
      - choice: "9"
        why: That is the first line of the input, but `head` sees the lines after `sort` has reordered them.
    explanation: By default `sort` compares text, character by character, and `1` comes before both `2` and `9`. Add `-n` to compare numbers.
    proof: prints

  - id: uniq-needs-neighbours
    level: 1
    prompt: What does this print?
    code: printf '%s\n' red red blue red | uniq | wc -l
    right: "3"
    wrong:
      - choice: "2"
        why: There are two different words, but `uniq` cannot tell that the last `red` came before.
      - choice: "1"
        why: That is what `uniq -u` would leave after sorting, as only `blue` is never repeated.
      - choice: "4"
        why: The first two lines are equal and next to each other, so they do become one.
    explanation: "`uniq` compares each line only with the one before it. To remove all repeats, bring them together first with `sort | uniq`, or use `sort -u`."
    proof: prints

  - id: skip-header-line
    level: 2
    prompt: Which command prints all of `sales.csv` except its first line?
    right: tail -n +2 sales.csv
    wrong:
      - choice: tail -n +1 sales.csv
        why: "`+1` means start at line 1, so nothing is skipped."
      - choice: tail -n -1 sales.csv
        why: With a minus or no sign, the number counts from the end, so this prints the last line alone.
      - choice: head -n -1 sales.csv
        why: This leaves out the last line, not the first.
    explanation: With a plus, `tail` counts from the top and names the line to start at. To skip one line, start at line 2.
    proof:
      kind: works
      setup: printf '%s\n' item,count nails,40 screws,12 bolts,7 > sales.csv
      check: '[ "$output" = "$(sed 1d sales.csv)" ]'
