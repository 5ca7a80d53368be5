objective: 103.2
challenges:
  - id: count-guest-lines
    level: 1
    title: How many lines?
    prompt: Print the number of lines in `guests.txt`, empty ones included. Print the number alone, without the file's name.
    setup: |
      { printf '%s (confirmed)\n' $(people "$(number 5 40)"); echo; } | shuffled > guests.txt
    spacing: free
    hints:
      - "`wc` counts lines, words and bytes."
      - It prints no name when it reads standard input, as after `<`.
    solutions:
      - wc -l < guests.txt
      - grep -c '' guests.txt
    wrong:
      - wc -l guests.txt
      - wc -w < guests.txt
      - grep -c . guests.txt
    breaks:
      the number of lines: wc -c < guests.txt
    explanation: "`wc -l` counts line breaks. With `<`, the shell opens the file, so `wc` never learns its name and prints only the number."

  - id: lines-from-the-middle
    level: 1
    title: Lines 8 to 12
    prompt: Print lines 8 to 12 of `steps.txt`, both included, as they are.
    setup: |
      printf 'Next:  fetch the %s\n' $(words "$(number 15 25)") > steps.txt
    compare: order
    hints:
      - "`head` keeps the start of its input and `tail` the end. A pipe can join them."
      - From 8 to 12 there are five lines.
    solutions:
      - head -n 12 steps.txt | tail -n 5
      - sed -n 8,12p steps.txt
    wrong:
      - head -n 12 steps.txt | tail -n 4
      - tail -n 8 steps.txt | head -n 5
      - sed 8,12p steps.txt
    breaks:
      both included: sed -n 8,11p steps.txt
      as they are: head -n 12 steps.txt | tail -n 5 | while read -r line; do echo $line; done
    explanation: "`head -n 12` cuts off what follows, and `tail -n 5` what precedes. `tail -n 8` means the last eight lines, whereas `tail -n +8` starts at line 8."

  - id: names-and-shells
    level: 1
    title: Two columns of a table
    prompt: "`accounts.txt` has seven fields a line, separated by colons, like `/etc/passwd`. Print the first and the last field of each line, joined by a colon, in the file's order: `ada:/bin/bash`."
    setup: |
      for name in $(people 5); do
        echo "$name:x:$(number 1000 1999):100:${name^} from $(word):/home/$name:$(pick /bin/bash /bin/sh /usr/sbin/nologin)"
      done > accounts.txt
    compare: order
    hints:
      - "`cut` picks fields. It expects tabs unless `-d` names another separator."
    solutions:
      - "cut -d: -f1,7 accounts.txt"
      - "awk -F: '{print $1 \":\" $NF}' accounts.txt"
    wrong:
      - cut -f1,7 accounts.txt
      - "cut -d: -f1-7 accounts.txt"
      - "awk -F: '{print $1, $7}' accounts.txt"
    breaks:
      the first and the last field: "cut -d: -f1,6 accounts.txt"
      in the file's order: "cut -d: -f1,7 accounts.txt | sort"
    explanation: In a list for `cut -f`, a comma means "and" and a dash means "to". `cut` joins the fields with the separator it split on, whereas a comma in awk's `print` gives a space.

  - id: busiest-visitors
    level: 2
    title: The busiest visitors
    prompt: Each line of `access.log` starts with a client's address. Print the three addresses with the most lines, the busiest first, each as its count, a space and the address. Leading spaces do not matter.
    setup: |
      n=0
      for count in "$(number 12 15)" "$(number 10 11)" "$(number 6 9)" 4 2; do
        n=$((n + 1))
        addresses[n]=10.$(number 0 250).$n.$(number 1 250) counts[n]=$count
      done
      for ((round = 1; round <= 15; round++)); do
        for n in 3 1 5 2 4; do
          if ((round <= counts[n])); then echo "${addresses[n]} GET /page/$round 200"; fi
        done
      done > access.log
    compare: order
    spacing: free
    hints:
      - Cut out the addresses first. `uniq -c` counts repeats, but only of lines that are next to each other.
      - "Sort twice: once to bring equal addresses together, and once by the counts."
    solutions:
      - cut -d' ' -f1 access.log | sort | uniq -c | sort -rn | head -n 3
      - awk '{n[$1]++} END {for (a in n) print n[a], a}' access.log | sort -rn | head -n 3
    wrong:
      - cut -d' ' -f1 access.log | uniq -c | sort -rn | head -n 3
      - sort access.log | uniq -c | sort -rn | head -n 3
      - cut -d' ' -f1 access.log | sort | uniq -c | sort -n | tail -n 3
    breaks:
      the three addresses: cut -d' ' -f1 access.log | sort | uniq -c | sort -rn | head -n 4
      with the most lines: cut -d' ' -f1 access.log | sort | uniq -c | sort -rn | tail -n 3
      its count, a space and the address: cut -d' ' -f1 access.log | sort | uniq -c | sort -rn | head -n 3 | awk '{print $2, $1}'
    explanation: "`sort | uniq -c | sort -rn` ranks anything by how often it occurs. The first sort is needed because `uniq` only compares each line with the one before it."

  - id: tidy-windows-list
    level: 2
    title: Tidy a list from Windows
    prompt: "`tags.txt` has one tag a line, in mixed case, and some lines end in a carriage return. Print each different tag once, in lower case, without carriage returns, in alphabetical order."
    setup: |
      set -- $(words 5)
      printf '%s\n' "$1" "${1^^}"$'\r' "${2^}" "$2" "$3"$'\r' "${4^}"$'\r' "$4" "$5" | shuffled > tags.txt
    compare: order
    hints:
      - "`cat -A tags.txt` shows a carriage return as `^M`. `tr` can delete characters as well as replace them."
      - Clean the lines first, and drop the repeats last.
    solutions:
      - tr -d '\r' < tags.txt | tr A-Z a-z | sort -u
      - sed 's/\r$//; s/.*/\L&/' tags.txt | sort | uniq
    wrong:
      - tr A-Z a-z < tags.txt | sort -u
      - sort -u tags.txt | tr -d '\r' | tr A-Z a-z
    breaks:
      each different tag once: tr -d '\r' < tags.txt | tr A-Z a-z | sort
      in lower case: tr -d '\r' < tags.txt | tr a-z A-Z | sort -u
      in alphabetical order: tr -d '\r' < tags.txt | tr A-Z a-z | awk '!seen[$0]++'
    explanation: A carriage return is invisible, but it makes two lines differ. `tr` reads only standard input, so it needs `<` or a pipe, and `sort -u` must come after all that makes lines equal.

  - id: search-rotated-logs
    level: 2
    title: Read compressed logs
    prompt: "`logs` holds `app.log`, `app.log.1.gz`, `app.log.2.bz2` and `app.log.3.xz`. Print all their lines as plain text, from the oldest file (number 3) to the newest (`app.log`). Leave the files as they are."
    setup: |
      mkdir logs
      entries() { printf 'started %s\n' $(words 2); }
      entries > logs/app.log
      entries | gzip -n > logs/app.log.1.gz
      entries | bzip2 > logs/app.log.2.bz2
      entries | xz -0 > logs/app.log.3.xz
    compare:
      - order
      - files
    scratch: [., logs]
    hints:
      - Each compressor has a `cat` of its own, which unpacks to standard output.
    solutions:
      - xzcat logs/*.xz; bzcat logs/*.bz2; zcat logs/*.gz; cat logs/app.log
      - cd logs; { xz -dc app.log.3.xz; bzip2 -dc app.log.2.bz2; gzip -dc app.log.1.gz; } | cat - app.log
    wrong:
      - zcat logs/*.gz; cat logs/app.log
      - cd logs; gunzip *.gz; bunzip2 *.bz2; unxz *.xz; cat app.log.3 app.log.2 app.log.1 app.log
    breaks:
      all their lines: xzcat logs/*.xz; bzcat logs/*.bz2; zcat logs/*.gz
      as plain text: xzcat logs/*.xz; cat logs/*.bz2; zcat logs/*.gz; cat logs/app.log
      from the oldest file: cat logs/app.log; zcat logs/*.gz; bzcat logs/*.bz2; xzcat logs/*.xz
    explanation: "`zcat`, `bzcat` and `xzcat` each print one format and leave the file alone. `gunzip` and its relatives replace the file with the unpacked one, unless they are given `-c` or `-k`."

  - id: damaged-downloads
    level: 2
    title: Which downloads are damaged?
    prompt: "`SHA256SUMS` lists the right checksum of each file in `downloads`. Print the path of every file that no longer matches, as it is written in that list, one a line, in any order. Standard error is not judged."
    setup: |
      mkdir downloads
      set -- "$(word) $(word)" $(words 4)
      for name; do echo "image of $name" > "downloads/$name.iso"; done
      sha256sum downloads/* > SHA256SUMS
      for name in "$1" "$2"; do echo "imagf of $name" > "downloads/$name.iso"; done
    hints:
      - "`sha256sum` can read a list of checksums and check the files against it."
      - Keep the lines that say `FAILED`, and cut each at the colon.
    solutions:
      - "sha256sum -c --quiet SHA256SUMS | cut -d: -f1"
      - sha256sum downloads/* | grep -vxFf SHA256SUMS | cut -c67-
    wrong:
      - "sha256sum -c SHA256SUMS | cut -d: -f1"
      - sha256sum -c SHA256SUMS | grep FAILED
      - "sha256sum -c SHA256SUMS | awk '/FAILED/ {print $1}' | tr -d :"
    breaks:
      every file: "sha256sum -c --quiet SHA256SUMS | cut -d: -f1 | head -n 1"
      as it is written in that list: "sha256sum -c --quiet SHA256SUMS | cut -d: -f1 | cut -d/ -f2"
      one a line: "sha256sum -c --quiet SHA256SUMS | cut -d: -f1 | paste -sd' '"
    explanation: "`sha256sum -c` works out each checksum again and prints `OK` or `FAILED`, and `--quiet` leaves out the good ones. One changed byte gives quite another checksum, though the size is the same."

  - id: split-without-header
    level: 3
    title: Cut a table into batches
    prompt: "`orders.csv` has a header line and then the orders. Put the orders, without the header, into files of four lines each, named `batch-00.csv`, `batch-01.csv` and so on, in the current folder. The last may be shorter. Keep `orders.csv` as it is, and leave no other files."
    setup: |
      { echo item,state; printf '%s,paid\n' $(words "$(number 9 18)"); } > orders.csv
    compare: files
    hints:
      - "`tail -n +2` prints from the second line on, and `split` reads standard input when the file is `-`."
      - See `-l`, `-d` and `--additional-suffix` in `split --help`.
    solutions:
      - tail -n +2 orders.csv | split -l 4 -d --additional-suffix=.csv - batch-
      - awk 'NR > 1 {print > sprintf("batch-%02d.csv", int((NR - 2) / 4))}' orders.csv
    wrong:
      - split -l 4 -d --additional-suffix=.csv orders.csv batch-
      - tail -n +2 orders.csv | split -l 4 --additional-suffix=.csv - batch-
    breaks:
      four lines each: tail -n +2 orders.csv | split -l 5 -d --additional-suffix=.csv - batch-
      in the current folder: mkdir out; tail -n +2 orders.csv | split -l 4 -d --additional-suffix=.csv - batch-; mv batch-* out
      Keep orders.csv as it is: sed -i 1d orders.csv; split -l 4 -d --additional-suffix=.csv orders.csv batch-
      leave no other files: tail -n +2 orders.csv > body; split -l 4 -d --additional-suffix=.csv body batch-
    explanation: "`split -l` cuts by lines, and its last argument starts each name. The pieces are `aa`, `ab` and so on unless `-d` asks for numbers. `cat batch-*` puts them together again."
