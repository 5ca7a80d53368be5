objective: text
challenges:
  - id: left-the-club
    level: 2
    title: In one list but not the other
    prompt: "`last-year.txt` and `this-year.txt` each list members, one a line, unsorted. Print those who were members last year but are not this year, in any order."
    setup: |
      set -- $(people 7)
      printf '%s\n' "$1" "$2" "$3" "$4" "$5" "${6}_b" | shuffled > last-year.txt
      printf '%s\n' "$3" "$4" "$5" "$6" "$7" "${1}_k" | shuffled > this-year.txt
    hints:
      - "`comm` prints three columns: only in the first file, only in the second, and in both. `-2` hides the second."
      - It needs sorted input, which `<(sort FILE)` supplies.
    solutions:
      - comm -23 <(sort last-year.txt) <(sort this-year.txt)
      - grep -vxFf this-year.txt last-year.txt
    wrong:
      - comm -13 <(sort last-year.txt) <(sort this-year.txt)
      - grep -vFf this-year.txt last-year.txt
      - sort last-year.txt this-year.txt | uniq -u
    breaks:
      are not this year: comm -12 <(sort last-year.txt) <(sort this-year.txt)
    explanation: "`comm`'s options name the columns to hide, so `-23` leaves what is only in the first file. With `grep`, `-x` is needed, or one name would match inside a longer one."

  - id: join-stock-and-prices
    level: 3
    title: Join two tables
    prompt: Lines of `stock.csv` are `item,quantity` and lines of `prices.csv` are `item,price`. Neither is sorted. For each item that is in both, print `item,quantity,price`, in any order.
    setup: |
      set -- $(words 6)
      for item in "$1" "$2" "$3" "$4" "$5"; do echo "$item,$(number 1 80)"; done | sort -r > stock.csv
      for item in "$2" "$3" "$4" "$5" "$6"; do echo "$item,$(number 1 40).$(number 10 99)"; done | sort > /tmp/prices
      { tail -n 3 /tmp/prices; head -n 2 /tmp/prices; } > prices.csv
      rm /tmp/prices
    hints:
      - "`join` pairs the lines of two files that share their first field. `-t` names the separator."
      - Both inputs must be sorted on that field.
    solutions:
      - join -t, <(sort -t, -k1,1 stock.csv) <(sort -t, -k1,1 prices.csv)
      - awk -F, 'NR == FNR {price[$1] = $2; next} $1 in price {print $0 "," price[$1]}' prices.csv stock.csv
    wrong:
      - join -t, stock.csv prices.csv
      - join <(sort stock.csv) <(sort prices.csv)
      - paste -d, <(sort stock.csv) <(sort prices.csv | cut -d, -f2)
    breaks:
      in both: join -a1 -t, <(sort -t, -k1,1 stock.csv) <(sort -t, -k1,1 prices.csv)
      item,quantity,price: join -o 1.1,2.2,1.2 -t, <(sort -t, -k1,1 stock.csv) <(sort -t, -k1,1 prices.csv)
    explanation: "`join` walks through both files once, so it misses pairs unless both are sorted. It drops lines with no partner, while `paste` goes by position and pairs the wrong ones."

  - id: total-per-person
    level: 2
    title: Add up by name
    prompt: "`hours.txt` has a header line, and then a name, a project and a whole number of hours on each line. Print each name once with that person's total, separated by a space, in any order."
    setup: |
      set -- $(people 3)
      echo 'name    project    hours' > hours.txt
      for name in "$1" "$2" "$3" "$1" "$2" "$1"; do
        printf '%-7s %-10s %d\n' "$name" "$(word)" "$(number 1 40)"
      done | shuffled >> hours.txt
    spacing: free
    hints:
      - "An awk array can be indexed by text: `total[$1] += $3`."
      - "`NR > 1` skips the header, and an `END` block runs after the last line."
    solutions:
      - awk 'NR > 1 {total[$1] += $3} END {for (n in total) print n, total[n]}' hours.txt
      - |
        declare -A total
        while read -r name _ hours; do ((total[$name] += hours)); done < <(tail -n +2 hours.txt)
        for name in "${!total[@]}"; do echo "$name ${total[$name]}"; done
    wrong:
      - awk '{total[$1] += $3} END {for (n in total) print n, total[n]}' hours.txt
      - awk 'NR > 1 {total[$1] = $3} END {for (n in total) print n, total[n]}' hours.txt
    breaks:
      each name once: awk 'NR > 1 {total[$1] += $3; print $1, total[$1]}' hours.txt
      separated by a space: awk 'NR > 1 {total[$1] += $3} END {for (n in total) print n ":" total[n]}' hours.txt
    explanation: awk splits each line at runs of blanks, and an array element starts at zero when it is first used. That makes totals by key a single line, with no sorting.

  - id: apply-a-patch
    level: 2
    title: Apply a patch
    prompt: "Apply `fix.patch` to the files in the folder `app`. Look at the paths in the patch first: it was made between two folders named `a` and `b`. Leave no other new files."
    setup: |
      mkdir -p a/conf
      name=conf/$(word).ini
      printf '%s = on\n' $(words 5) > "a/$name"; words 3 > a/README
      cp -r a b
      sed -i "$(number 1 5)s/on\$/off/" "b/$name"; word >> b/README
      diff -ru a b | sed 's/\t.*//' > fix.patch || true
      mv a app; rm -r b
    compare: files
    hints:
      - "`patch` reads the patch from standard input, and looks for the files from the folder it runs in."
      - "`-p1` drops the first part of each path in the patch."
    solutions:
      - cd app && patch -p1 < ../fix.patch
      - git apply --directory=app fix.patch
    wrong:
      - patch -p1 < fix.patch
      - cd app && patch -p0 < ../fix.patch
      - cd app && patch < ../fix.patch
    breaks:
      Apply fix.patch: git apply --directory=app --include='*README' fix.patch
      to the files in the folder app: cp -r app b; patch -d b -p1 < fix.patch
      Leave no other new files: cd app && patch -b -p1 < ../fix.patch
    explanation: "`-pN` strips N leading parts, so with `-p1` the path `a/conf/x` becomes `conf/x`. With no `-p` at all only the last part is kept, which fails for files in subfolders. `--dry-run` tries it safely."

  - id: align-a-price-list
    level: 2
    title: Line up a price list
    prompt: Each line of `prices.txt` is an item and a price. Print the lines in the same order, with the item left-aligned in 12 columns, followed at once by the price, right-aligned in 8 columns with two decimals.
    setup: |
      for price in "$(number 1 9)" "$(number 10 99).5" "$(number 100 999).25" "0.$(number 10 99)"; do
        echo "$(word) $price"
      done | shuffled > prices.txt
    compare: order
    hints:
      - In a `printf` format, a number after `%` is a width, and a `-` before it aligns to the left.
      - "`%8.2f` is a number in eight columns with two decimals. `printf` adds no line break of its own."
    solutions:
      - awk '{printf "%-12s%8.2f\n", $1, $2}' prices.txt
      - printf '%-12s%8.2f\n' $(cat prices.txt)
    wrong:
      - printf '%12s%8.2f\n' $(cat prices.txt)
      - printf '%-12s%8s\n' $(cat prices.txt)
      - column -t prices.txt
    breaks:
      in the same order: awk '{printf "%-12s%8.2f\n", $1, $2}' prices.txt | tac
      in 12 columns: awk '{printf "%-10s%8.2f\n", $1, $2}' prices.txt
      followed at once: awk '{printf "%-12s %8.2f\n", $1, $2}' prices.txt
      right-aligned: awk '{printf "%-12s%-8.2f\n", $1, $2}' prices.txt
      in 8 columns: awk '{printf "%-12s%9.2f\n", $1, $2}' prices.txt
    explanation: A width pads on the left unless it has a `-`. The shell's `printf` uses its format again until the arguments run out, so one call can print a whole table.

  - id: tabs-to-spaces
    level: 1
    title: Tabs into spaces
    prompt: Print `table.txt` with its tabs turned into spaces, so that it looks just as it would with a tab stop every 4 columns.
    setup: |
      printf '%s\t%s\t%s\n' id name count "$(number 1 9)" "$(word)" "$(number 1 99)" "$(number 100 999)" "$(word)" "$(number 1 99)" > table.txt
    compare: order
    hints:
      - "A tab is not a fixed number of spaces: it reaches to the next stop."
      - "`expand` does the counting, and has an option for the distance between stops."
    solutions:
      - expand -t 4 table.txt
      - pr -t -e4 table.txt
    wrong:
      - expand table.txt
      - sed 's/\t/    /g' table.txt
      - tr '\t' ' ' < table.txt
    breaks:
      its tabs turned into spaces: expand -i -t 4 table.txt
    explanation: "`expand` replaces each tab with as many spaces as reach the next stop, every 8 columns by default. Replacing each tab with four spaces breaks the columns. `unexpand` goes the other way."
