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

  - id: cut-keeps-field-order
    level: 3
    prompt: What does this print?
    code: "echo 'ann:x:1001' | cut -d: -f3,1"
    right: ann:1001
    wrong:
      - choice: 1001:ann
        why: "`cut` selects fields but never reorders them. That takes `awk`."
      - choice: ann 1001
        why: The output uses the same delimiter as the input.
      - choice: ann:x:1001
        why: A comma makes a list. The range of all three is `1-3`.
    explanation: "`-d` names the delimiter and `-f` the fields to keep. They come out in the order of the input, however you list them."
    proof: prints

  - id: tr-squeeze-option
    type: fill
    level: 2
    prompt: Which option makes `tr` turn each run of spaces into a single space?
    code: echo 'a    b   c' | tr ___ ' '
    right:
      - -s
      - --squeeze-repeats
    wrong:
      - choice: -d
        why: That deletes every space, leaving `abc`.
    explanation: "`tr` works on single characters from standard input. `-s` squeezes repeats, which makes padded columns fit for `cut -d' '`."
    proof:
      kind: works
      output: a b c

  - id: read-compressed-logs
    type: multiple
    level: 1
    prompt: Each file was compressed by the tool that its ending suggests. Which commands print the original text?
    right:
      - zcat log.gz
      - bzcat log.bz2
      - xzcat log.xz
    wrong:
      - choice: zcat log.bz2
        why: "`zcat` belongs to gzip and cannot read the bzip2 format."
      - choice: gunzip log.gz
        why: That replaces `log.gz` with `log`, and prints nothing.
    explanation: Each compressor has its own `cat`, which unpacks to standard output and leaves the file alone. Pipe it into `less` or `grep` to read an old log.
    proof:
      kind: works
      setup: echo started | gzip > log.gz; echo started | bzip2 > log.bz2; echo started | xz > log.xz
      output: started

  - id: verify-checksum-list
    level: 2
    prompt: "`SUMS` lists a SHA-256 hash and a name for each file that you downloaded. Which command checks the files against it?"
    right: sha256sum -c SUMS
    wrong:
      - choice: sha256sum SUMS
        why: That prints the hash of the list itself.
      - choice: sha512sum -c SUMS
        why: Each tool knows one algorithm, and finds no lines of its own kind here.
      - choice: md5sum --check SUMS
        why: "`md5sum` expects MD5 hashes, which have 32 hex digits rather than 64."
    explanation: With `-c`, a checksum tool reads a list, hashes each file named there and reports OK or FAILED. The tool must match the algorithm that made the list.
    proof:
      kind: works
      setup: echo data > disk.iso; sha256sum disk.iso > SUMS
      output: "disk.iso: OK"

  - id: digest-lengths-compared
    level: 2
    prompt: This counts the hex digits in each of three hashes. What does it print?
    code: |
      for tool in md5sum sha256sum sha512sum; do
        echo hi | $tool | tr -dc 0-9a-f | wc -c
      done | xargs
    right: 32 64 128
    wrong:
      - choice: 128 256 512
        why: Those are the sizes in bits. One hex digit holds four bits.
      - choice: 16 32 64
        why: Those are the sizes in bytes. Each byte takes two hex digits.
      - choice: 40 64 128
        why: Forty digits is the length of SHA-1. MD5 has 128 bits.
    explanation: A hash has a fixed length whatever the input. Counting its digits is a quick way to guess which tool to check it with.
    proof: prints

  - id: nl-skips-empty-lines
    level: 3
    prompt: With its default options, which number does `nl` give to the line `end`?
    code: printf 'start\n\n\nend\n' | nl | tail -n 1 | cut -f1 | tr -d ' '
    right: "2"
    wrong:
      - choice: "4"
        why: That is what `cat -n` or `nl -ba` gives, as they number empty lines too.
      - choice: "3"
        why: "`nl` starts at 1, and neither of the empty lines gets a number."
      - choice: "1"
        why: Empty lines do not restart the count.
    explanation: By default `nl` numbers only the lines that are not empty. `nl -ba` numbers them all.
    proof: prints

  - id: od-show-hidden-characters
    level: 2
    prompt: You suspect Windows line endings in `list.txt`. Which command shows a carriage return as `\r`?
    right: od -c list.txt
    wrong:
      - choice: od -x list.txt
        why: That shows pairs of bytes in hexadecimal.
      - choice: od list.txt
        why: The default is pairs of bytes as octal numbers.
      - choice: cat -A list.txt
        why: That does reveal it, but as `^M`.
    explanation: "`od` dumps a file's bytes, in octal unless told otherwise. `-c` shows them as characters and backslash escapes."
    proof:
      kind: works
      setup: printf 'one\r\n' > list.txt
      check: "[[ $output == *'\\r'* ]]"

  - id: paste-files-side-by-side
    type: fill
    level: 1
    prompt: Which filter joins line 1 of `names` to line 1 of `ages` with a tab, then line 2 to line 2, and so on? Give the command alone.
    code: ___ names ages
    right: paste
    wrong:
      - choice: cat
        why: That puts one file after the other.
      - choice: join
        why: That pairs lines by a common field, not by position.
    explanation: "`paste` puts files side by side as columns. `-d` picks a separator other than the tab."
    proof:
      kind: works
      setup: printf 'ann\nbo\n' > names; printf '31\n45\n' > ages
      check: "[ \"$output\" = $'ann\\t31\\nbo\\t45' ]"

  - id: split-names-of-pieces
    level: 2
    prompt: The directory is empty at first. What does this print?
    code: |
      seq 250 | split -l 100
      echo *
    right: xaa xab xac
    wrong:
      - choice: xaa xab
        why: The last 50 lines are not dropped. They get a shorter file of their own.
      - choice: x00 x01 x02
        why: Numeric suffixes need `-d`.
      - choice: x1 x2 x3
        why: The default suffix is two letters.
    explanation: "`split` names its pieces with a prefix, `x` by default, and a suffix that sorts in order. So `cat x*` puts them back together."
    proof: prints

  - id: sort-by-numeric-field
    level: 2
    prompt: Lines in `stock` look like `nails:40`. Which command sorts them by the number, largest first?
    right: "sort -t: -k2 -nr stock"
    wrong:
      - choice: "sort -t: -k2 -r stock"
        why: Without `-n` the field is compared as text, so 9 beats 100.
      - choice: "sort -d: -k2 -nr stock"
        why: "`-d` names the delimiter for `cut`. `sort` uses `-t`."
      - choice: "sort -t: -k1 -nr stock"
        why: Fields count from 1, so that is the name.
    explanation: "`-t` sets the field separator and `-k` picks where the key starts. `-n` compares numbers and `-r` reverses the order."
    proof:
      kind: works
      setup: printf '%s\n' nails:40 screws:9 bolts:100 > stock
      check: "[ \"$(xargs <<<\"$output\")\" = 'bolts:100 nails:40 screws:9' ]"

  - id: sed-line-range-like-head-tail
    type: multiple
    level: 2
    prompt: "`notes` has 20 lines. Which commands print lines 4 to 6 and no others?"
    right:
      - sed -n 4,6p notes
      - cat notes | head -n 6 | tail -n 3
    wrong:
      - choice: sed 4,6p notes
        why: Without `-n`, sed prints every line, and these three twice.
      - choice: head -n 6 notes | tail -n 2
        why: Lines 4 to 6 are three lines, so this misses line 4.
    explanation: "`head` cuts off the end and `tail` the start, so together they select a range. `sed -n` with a range and `p` does it in one step."
    proof:
      kind: works
      setup: seq 20 > notes
      check: '[ "$output" = "$(seq 4 6)" ]'

  - id: wc-counts-newlines
    type: fill
    level: 3
    prompt: What number does this print?
    code: printf 'one\ntwo\nthree' | wc -l
    right: "2"
    wrong:
      - choice: "3"
        why: The last line has no newline after it, so it is not counted.
    explanation: "`wc -l` counts newline characters. Text that does not end in one comes out a line short."
    proof: prints

  - id: less-follow-growing-file
    level: 2
    prompt: You are reading a growing log in `less`. Which key makes it keep showing new lines as they arrive, like `tail -f`?
    right: F
    wrong:
      - choice: G
        why: That jumps to the end once, and stays there.
      - choice: f
        why: Lower-case `f` moves forward one screen.
      - choice: n
        why: That repeats the last search.
    explanation: "`F` makes `less` wait at the end of the file for more. Press Ctrl+C to stop following and scroll about again."
    proof:
      kind: manual
      page: less(1)
      says:
        F: keep trying to read when the end of file is reached
