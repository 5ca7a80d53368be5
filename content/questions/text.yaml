objective: text
questions:
  - id: comm-lines-in-both
    level: 2
    prompt: "`mon` and `tue` are sorted lists of names. Which command prints only the names that are in both?"
    right: comm -12 mon tue
    wrong:
      - choice: comm -3 mon tue
        why: That hides the shared lines, and shows all the others.
      - choice: comm -23 mon tue
        why: That leaves the names that are only in `mon`.
      - choice: comm -13 mon tue
        why: That leaves the names that are only in `tue`.
    explanation: "`comm` prints three columns: only in the first file, only in the second, and in both. Each digit hides a column."
    proof:
      kind: works
      setup: printf 'ann\nbo\n' > mon; printf 'bo\ncy\n' > tue
      output: bo

  - id: join-drops-unpaired-lines
    level: 2
    prompt: What does this print?
    code: |
      printf '1 ann\n2 bo\n' > names
      printf '2 red\n3 blue\n' > teams
      join names teams
    right: 2 bo red
    wrong:
      - choice: 2 bo 2 red
        why: The shared field is printed only once.
      - choice: 1 ann 2 red
        why: Pairing by position is what `paste` does.
      - choice: 2 red bo
        why: The first file's fields come before the second's.
    explanation: "`join` pairs lines whose first fields are equal, and both files must be sorted on that field. Lines without a partner are left out unless you add `-a`."
    proof: prints

  - id: diff-status-when-different
    type: fill
    level: 2
    prompt: What number does this print?
    code: |
      echo tea > a; echo coffee > b
      diff a b > /dev/null
      echo $?
    right: "1"
    wrong:
      - choice: "0"
        why: That is for files that are the same.
    explanation: "`diff` exits with 0 for no differences, 1 for some and 2 for trouble, such as a missing file. So a script can use it as a test."
    proof: prints

  - id: diff-unified-option
    type: fill
    level: 1
    prompt: Which option gives the format usual for patches, with `-` before removed lines, `+` before added ones and `@@` above each hunk?
    code: diff ___ old.conf new.conf
    right:
      - -u
      - --unified
      - -U3
      - -U 3
    wrong:
      - choice: -c
        why: That is the older context format, which marks changed lines with `!`.
    explanation: The unified format shows each change once, among a few unchanged lines. `patch` uses those lines to find the place even if the file has shifted.
    proof:
      kind: works
      setup: echo a > old.conf; echo b > new.conf
      check: "[[ $output == *@@* ]]"

  - id: patch-strip-leading-folder
    level: 3
    prompt: "`fix.diff` starts as below. You are in the directory that holds `src`. Which command applies it without asking for a file name?"
    listing: |
      --- a/src/main.c
      +++ b/src/main.c
    right: patch -p1 < fix.diff
    wrong:
      - choice: patch -p0 < fix.diff
        why: That keeps the whole path, and there is no directory `a` or `b`.
      - choice: patch -p2 < fix.diff
        why: That strips `src/` as well, and looks for `main.c` here.
      - choice: patch -R < fix.diff
        why: "`-R` is for undoing a patch, and without `-p` only the name `main.c` is tried."
    explanation: "`-p` says how many leading parts to strip from the paths in a patch. Git puts `a/` and `b/` in front, so its patches need `-p1`."
    proof:
      kind: works
      setup: mkdir src; echo old > src/main.c; printf '%s\n' "${listing%$'\n'}" '@@ -1 +1 @@' -old +new > fix.diff
      check: grep new src/main.c

  - id: awk-last-field
    level: 2
    prompt: What does this print?
    code: echo 'ann  42   oslo' | awk '{ print NF, $NF }'
    right: 3 oslo
    wrong:
      - choice: 3 3
        why: "`$` picks the field with that number, so `$NF` is field 3."
      - choice: 6 oslo
        why: By default a run of spaces is one separator, unlike in `cut`.
      - choice: 1 oslo
        why: The number of the line is `NR`.
    explanation: awk splits each line into fields, and `NF` is how many there are. `$NF` is therefore always the last one.
    proof: prints

  - id: awk-total-a-column
    level: 2
    prompt: Lines in `stock` look like `nails,40`. Which command prints just the total of the numbers?
    right: awk -F, '{ t += $2 } END { print t }' stock
    wrong:
      - choice: awk '{ t += $2 } END { print t }' stock
        why: Without `-F,` each line is a single field, and the total is 0.
      - choice: awk -F, '{ t += $2; print t }' stock
        why: That prints a running total after every line.
      - choice: awk -F, '{ t += $2 } END { print $t }' stock
        why: In awk, `$t` is the field whose number is `t`, not the variable.
    explanation: A block with no pattern runs for each line, and the `END` block runs once after the last. Variables start at zero and are written without a dollar sign.
    proof:
      kind: works
      setup: printf 'nails,40\nbolts,7\n' > stock
      output: "47"

  - id: fold-cuts-through-words
    level: 2
    prompt: What does this print?
    code: echo 'sunflower' | fold -w 4 | xargs
    right: sunf lowe r
    wrong:
      - choice: sunflower
        why: "`fmt` would leave a long word whole, but `fold` cuts it."
      - choice: sunf
        why: Dropping the rest is what `cut -c1-4` does.
      - choice: sunf lowe
        why: The remainder is kept, on a short last line.
    explanation: "`fold` breaks lines at a fixed width, even in the middle of a word. `-s` makes it prefer a space where there is one."
    proof: prints

  - id: fmt-refills-paragraph
    level: 1
    prompt: "`note` holds one paragraph in very short lines. Which command joins them and refills the text to at most 60 columns?"
    right: fmt -w 60 note
    wrong:
      - choice: fold -w 60 note
        why: "`fold` breaks long lines, but never joins short ones."
      - choice: fmt -s -w 60 note
        why: "`-s` means split only, so short lines stay as they are."
      - choice: pr -t -w 60 note
        why: "`pr` lays out pages and columns, and does not refill text."
    explanation: "`fmt` works on paragraphs, moving words between lines to even them out. Empty lines between paragraphs are kept."
    proof:
      kind: works
      setup: printf 'one\ntwo\nsix\n' > note
      output: one two six

  - id: pr-adds-page-headers
    type: fill
    level: 1
    prompt: Which coreutils filter splits text into pages, each headed with a date, the file's name and a page number? Give the command alone.
    code: ___ notes.txt
    right: pr
    wrong:
      - choice: lpr
        why: That sends a file to a printer.
    explanation: "`pr` prepares plain text for printing, and writes the result to standard output. It can also set text in columns, as with `pr -2`."
    proof:
      kind: works
      setup: echo hello > notes.txt
      check: "[[ $output == *notes.txt*'Page 1'* ]]"

  - id: printf-reuses-its-format
    level: 2
    prompt: What does this print?
    code: printf '%s=%03d;' a 7 b 42
    right: a=007;b=042;
    wrong:
      - choice: a=007;
        why: Arguments that are left over are not dropped. The format is used again.
      - choice: a=7;b=42;
        why: "`03` asks for at least three digits, padded with zeros."
      - choice: a=7.000;b=42.000;
        why: Three decimal places are written `%.3f`.
    explanation: "`printf` repeats its format until the arguments run out. A number after `%` is a minimum width, and a leading zero pads with zeros."
    proof: prints

  - id: expand-to-next-tab-stop
    level: 3
    prompt: The `tr` only makes the spaces visible. What does this print?
    code: printf 'abc\td\n' | expand -t 4 | tr ' ' .
    right: abc.d
    wrong:
      - choice: abc....d
        why: "`-t 4` sets a stop every four columns. It does not turn each tab into four spaces."
      - choice: abc.....d
        why: That is the result with the default stops, eight columns apart.
      - choice: abcd
        why: A tab always moves on by at least one column.
    explanation: "`expand` replaces a tab with as many spaces as it takes to reach the next tab stop. That keeps columns lined up as they were."
    proof: prints

  - id: groff-render-man-source
    level: 3
    prompt: "`tool.1` is the source of a manual page. Which command formats it, with its headings, as text for a terminal?"
    right: groff -man -Tutf8 tool.1
    wrong:
      - choice: groff -man tool.1
        why: The default output is PostScript, for a printer.
      - choice: groff -Tutf8 tool.1
        why: Without the man macros, requests such as `.SH` are ignored and the headings are lost.
      - choice: fmt -w 80 tool.1
        why: "`fmt` refills plain text, and leaves the markup in it."
    explanation: groff needs a macro package that defines the document's markup, and an output device. `-man` loads the macros for manual pages, and `-T` picks the device.
    proof:
      kind: works
      setup: printf '.TH TOOL 1\n.SH NAME\ntool\n' > tool.1
      check: "[[ $output == 'TOOL(1)'* ]]"

  - id: aspell-list-misspellings
    level: 2
    prompt: Which command prints the misspelt words in `essay.txt`, without asking any questions?
    right: aspell list < essay.txt
    wrong:
      - choice: aspell check essay.txt
        why: That opens an interactive screen to correct them one by one.
      - choice: aspell list essay.txt
        why: "`list` reads standard input, and does not open a file named after it."
      - choice: aspell dicts < essay.txt
        why: That lists the installed dictionaries.
    explanation: "`aspell list` is a filter: text goes in and the unknown words come out, one on each line. Add `| sort -u` to see each only once."
    proof:
      kind: works
      setup: echo 'we recieve mail' > essay.txt
      output: recieve
      skip:
        - aspell check essay.txt

  - id: report-whether-files-differ
    type: multiple
    level: 1
    prompt: "`a` and `b` are text files that differ on one line. Which commands print that line's text from both files?"
    right:
      - diff a b
      - diff -u a b
    wrong:
      - choice: diff -q a b
        why: "`-q` says only that the files differ."
      - choice: cmp a b
        why: "`cmp` reports the position of the first differing byte, not the text."
    explanation: "`diff` shows what would have to change to turn the first file into the second. `diff -q` and `cmp` are for when you only need to know whether they differ."
    proof:
      kind: works
      setup: echo apple > a; echo pear > b
      check: "[[ $output == *apple*pear* ]]"
