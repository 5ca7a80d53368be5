objective: expansion
challenges:
  - id: month-folders
    level: 1
    title: Twelve folders at once
    prompt: "`year.txt` holds a year, such as `2031`. Inside the existing folder `reports`, create the twelve folders `2031-01` to `2031-12`, with the year from the file."
    setup: |
      mkdir reports
      number 2000 2099 > year.txt
    compare: files
    scratch: .
    hints:
      - The shell turns `x{1..3}` into `x1 x2 x3`. Try it with `echo`.
      - A leading zero in the range pads every number. Braces do not expand inside quotes.
    solutions:
      - mkdir reports/"$(cat year.txt)"-{01..12}
      - for month in $(seq -w 12); do mkdir "reports/$(cat year.txt)-$month"; done
    wrong:
      - mkdir reports/$(cat year.txt)-{1..12}
      - mkdir "reports/$(cat year.txt)-{01..12}"
      - mkdir reports/$(cat year.txt)-[01-12]
    breaks:
      Inside the existing folder reports: mkdir ./"$(cat year.txt)"-{01..12}
      the twelve folders:
        - touch reports/"$(cat year.txt)"-{01..12}
        - mkdir reports/"$(cat year.txt)"-{01..13}
      the year from the file: mkdir reports/1999-{01..12}
    explanation: Braces make words whether or not such files exist, whereas `[...]` and `*` only match names that are there already. `{01..12}` pads with zeros, so the folders also sort in order.

  - id: glob-numbered-scans
    level: 1
    title: Exactly two digits
    prompt: In the current folder, print the names that consist of `scan`, exactly two digits, and `.png`, such as `scan07.png`. Print one a line, in any order.
    setup: |
      touch "scan0$(number 1 9).png" "scan$(number 10 49).png" "scan$(number 50 99).png" "scan$(number 1 9).png" "scan$(number 100 999).png" "scan$(number 1 9)b.png" "scan$(number 10 99).png.bak"
      mkdir old
      touch "old/scan$(number 10 99).png" "rescan$(number 10 99).png" "scan$(number 10 99).jpg"
    hints:
      - In a file pattern, `*` is any run of characters, `?` is any one, and `[a-f]` is one from a range.
    solutions:
      - ls scan[0-9][0-9].png
      - ls | grep -E '^scan[0-9]{2}\.png$'
    wrong:
      - ls scan??.png
      - ls scan[0-9]*.png
      - ls scan[00-99].png
    breaks:
      In the current folder: find . -name 'scan[0-9][0-9].png'
      consist of scan: ls -d *scan[0-9][0-9].png
      and .png:
        - ls scan[0-9][0-9].???
        - ls scan[0-9][0-9].png*
      one a line: echo scan[0-9][0-9].png
    explanation: A pair of brackets always matches one character, so two digits need two pairs. In a file pattern, `*` does not repeat what comes before it, as it does in a regular expression.

  - id: quote-a-price-line
    level: 2
    title: Dollars, stars and quotes
    prompt: Print the line `It's $5 for "ITEM" *today*`, with the line from `item.txt` in place of ITEM. That line has repeated spaces and a star in it, which must come out unchanged.
    setup: |
      echo "$(word)  *  $(word)" > item.txt
    hints:
      - Inside double quotes, `$(...)` still works, while spaces, `*` and `'` are ordinary.
      - There, a backslash makes `$` and `"` ordinary too.
    solutions:
      - echo "It's \$5 for \"$(cat item.txt)\" *today*"
      - printf 'It'\''s $5 for "%s" *today*\n' "$(< item.txt)"
    wrong:
      - echo "It's $5 for \"$(cat item.txt)\" *today*"
      - echo "It's \$5 for "$(cat item.txt)" *today*"
      - echo It\'s \$5 for \"$(cat item.txt)\" \*today\*
    breaks:
      repeated spaces: echo "It's \$5 for \"$(cat item.txt)\" *today*" | tr -s ' '
      "*today*": echo "It's \$5 for \"$(cat item.txt)\" today"
    explanation: Double quotes stop word splitting and file patterns, but not `$`, so `$5` would be the fifth argument. Single quotes stop everything, and cannot contain a single quote.

  - id: change-the-endings
    level: 3
    title: Change the endings
    prompt: Rename each file in `photos` whose name ends in `.jpeg` so that it ends in `.jpg` instead. The rest of each name, and the other files, must stay as they are.
    setup: |
      mkdir photos
      for name in "$(word).jpeg" "$(word) $(word).jpeg" "$(word).v$(number 2 9).jpeg" "$(word).jpeg.small.jpeg" "$(word).jpeg.txt"; do word > "photos/$name"; done
      word > "$(word).jpeg"
    compare: files
    scratch: .
    hints:
      - "`mv` cannot rename by pattern, so loop over the files."
      - "`${f%.jpeg}` is the value of `f` without that ending."
    solutions:
      - for f in photos/*.jpeg; do mv "$f" "${f%.jpeg}.jpg"; done
      - rename 's/\.jpeg$/.jpg/' photos/*
    wrong:
      - for f in photos/*.jpeg; do mv "$f" "${f%%.*}.jpg"; done
      - for f in photos/*.jpeg; do mv "$f" "${f/.jpeg/.jpg}"; done
      - for f in photos/*.jpeg; do mv $f ${f%.jpeg}.jpg; done
    breaks:
      Rename: for f in photos/*.jpeg; do cp "$f" "${f%.jpeg}.jpg"; done
      in photos: for f in *.jpeg photos/*.jpeg; do mv "$f" "${f%.jpeg}.jpg"; done
      the other files: rename 's/\.jpeg(\.txt)?$/.jpg$1/' photos/*
    explanation: "`%` removes the shortest match from the end of a value and `%%` the longest, while `${f/a/b}` replaces the first match wherever it is. The quotes keep a name with a space in one piece."
