objective: scripting
challenges:
  - id: split-a-path
    level: 1
    title: Take a path apart
    prompt: Write a script that takes a path and prints `DIRECTORY|STEM|EXTENSION`. The extension is what follows the last dot of the file's name, so `/a/b.tar.gz` gives `/a|b.tar|gz`. Every path has a directory and an extension. It is run for each line of `paths.txt`.
    setup: printf '%s\n' "/srv/$(word)/$(word).tar.gz" "/etc/$(word).d/$(word).conf" "$(word)/$(word) $(word).txt" > paths.txt
    run: while read -r path; do about "The output for $path"; "$answer" "$path" </dev/null; done < paths.txt
    compare: order
    hints:
      - "`${name#PATTERN}` cuts from the front, and `${name%PATTERN}` from the end."
      - Doubling the sign cuts the longest match in place of the shortest.
    solutions:
      - name=${1##*/}; echo "${1%/*}|${name%.*}|${name##*.}"
      - sed -E 's#(.*)/(.*)\.#\1|\2|#' <<< "$1"
    wrong:
      - name=${1##*/}; echo "${1%/*}|${name%%.*}|${name#*.}"
      - name=$(basename $1); echo "$(dirname $1)|${name%.*}|${name##*.}"
    breaks:
      DIRECTORY: name=${1##*/}; echo "${1%%/*}|${name%.*}|${name##*.}"
      STEM: name=${1##*/}; echo "${1%/*}|$name|${name##*.}"
      what follows the last dot: name=${1##*/}; echo "${1%/*}|${name%.*}|.${name##*.}"
    explanation: "`##*/` removes everything up to the last slash, and `%.*` everything from the last dot. These expansions start no program, and cope with spaces."

  - id: case-on-a-reply
    level: 2
    title: Yes, no or neither
    prompt: "Write a script that reads replies from standard input, one a line, and prints a line for each: `yes` for `y` or `yes`, `no` for `n`, `no` or an empty line, and `unclear` for anything else. Upper and lower case are the same. The last line may lack its line break, and still counts."
    setup: |
      printf '%s\n' y "$(pick YES Yes yEs)" "$(pick N No NO)" '' yellow nothing 'yes please' "$(word)" no | shuffled > replies.txt
      printf %s "$(pick y n Y)" >> replies.txt
    run: |
      head -n -1 replies.txt | while read -r reply; do about "The output for the reply '$reply'"; echo "$reply" | "$answer"; done
      about 'The output for a last line with no line break'; tail -n 1 replies.txt | "$answer"
      about 'The output for all of replies.txt'; "$answer" < replies.txt
    compare: order
    hints:
      - "`${reply,,}` is the reply in lower case, and `|` separates patterns in a `case`."
      - At an unfinished last line `read` fails, but it has filled the variable.
    solutions:
      - |
        while read -r reply || [ -n "$reply" ]; do
          case ${reply,,} in
            y | yes) echo yes ;;
            n | no | '') echo no ;;
            *) echo unclear ;;
          esac
        done
      - "awk '{ $0 = tolower($0); print /^y(es)?$/ ? \"yes\" : /^(no?)?$/ ? \"no\" : \"unclear\" }'"
    wrong:
      - while read -r r; do case ${r,,} in y | yes) echo yes ;; n | no | '') echo no ;; *) echo unclear ;; esac; done
      - while read -r r || [ -n "$r" ]; do case $r in [Yy]*) echo yes ;; [Nn]* | '') echo no ;; *) echo unclear ;; esac; done
    breaks:
      from standard input: |
        while read -r reply || [ -n "$reply" ]; do
          case ${reply,,} in
            y | yes) echo yes ;;
            n | no | '') echo no ;;
            *) echo unclear ;;
          esac
        done < replies.txt
      a line for each: |
        while read -r reply || [ -n "$reply" ]; do
          case ${reply,,} in
            y | yes) echo yes ;;
            n | no | '') echo no ;;
            *) echo unclear ;;
          esac; break
        done
      y or yes: |
        while read -r reply || [ -n "$reply" ]; do
          case ${reply,,} in
            y) echo yes ;;
            n | no | '') echo no ;;
            *) echo unclear ;;
          esac
        done
      an empty line: |
        while read -r reply || [ -n "$reply" ]; do
          case ${reply,,} in
            y | yes) echo yes ;;
            n | no) echo no ;;
            *) echo unclear ;;
          esac
        done
      unclear for anything else: |
        while read -r reply || [ -n "$reply" ]; do
          case ${reply,,} in
            y | yes) echo yes ;;
            n | no | '') echo no ;;
            *) echo no ;;
          esac
        done
      Upper and lower case are the same: |
        while read -r reply || [ -n "$reply" ]; do
          case $reply in
            y | yes) echo yes ;;
            n | no | '') echo no ;;
            *) echo unclear ;;
          esac
        done
    explanation: '`case` takes the first pattern that matches the whole word, so `y*` would accept `yellow`. Adding `|| [ -n "$reply" ]` to `read` rescues a last line that has no line break.'

  - id: totals-by-customer
    level: 2
    title: Totals by customer
    prompt: Each line of `sales.txt` is `CUSTOMER:AMOUNT`. Names may have spaces, and the amounts are decimal whole numbers, padded with zeros to three digits. Print `CUSTOMER:TOTAL` once for each customer, without padding, in any order.
    setup: |
      first=$(word) second=$(word)
      for name in "$first" "$first ltd" "$second"; do
        printf '%s:%03d\n' "$name" "$(number 10 77)" "$name" "$(number 100 400)" "$name" "$(number 8 9)"
      done | shuffled > sales.txt
    hints:
      - '`declare -A` makes an array whose keys are text, and `"${!total[@]}"` lists the keys.'
      - Bash reads a number with a leading zero as octal. `10#$amount` makes it decimal.
    solutions:
      - |
        declare -A total
        while IFS=: read -r name amount; do
          total[$name]=$((${total[$name]:-0} + 10#$amount))
        done < sales.txt
        for name in "${!total[@]}"; do echo "$name:${total[$name]}"; done
      - "awk -F: '{ total[$1] += $2 } END { for (name in total) print name \":\" total[name] }' sales.txt"
    wrong:
      - 'declare -A t; while IFS=: read -r n a; do t[$n]=$((${t[$n]:-0} + a)); done < sales.txt; for n in "${!t[@]}"; do echo "$n:${t[$n]}"; done'
      - 'declare -A t; cat sales.txt | while IFS=: read -r n a; do t[$n]=$((${t[$n]:-0} + 10#$a)); done; for n in "${!t[@]}"; do echo "$n:${t[$n]}"; done'
    breaks:
      Names may have spaces: |
        awk -F'[: ]' '{ total[$1] += $NF } END { for (name in total) print name ":" total[name] }' sales.txt
      CUSTOMER:TOTAL: "awk -F: '{ total[$1] += $2 } END { for (name in total) print name, total[name] }' sales.txt"
      once for each customer: |
        awk -F: '{ total[$1] += $2; print $1 ":" total[$1] }' sales.txt
      without padding: |
        awk -F: '{ total[$1] += $2 } END { for (name in total) printf "%s:%04d\n", name, total[name] }' sales.txt
    explanation: An associative array keeps one running total for each key. In Bash arithmetic `010` is eight and `008` is an error, so padded numbers need `10#`.

  - id: parse-options-with-getopts
    level: 3
    title: A script with options
    prompt: Write a script called as `say [-u] [-n COUNT] WORD...`. It prints its words on one line with single spaces, COUNT times (once by default), in upper case if `-u` is given. Options come first, in any order, and may be joined as in `-un2`; `--` ends them. For an unknown option it prints nothing on standard output and exits with 2, and otherwise with 0. It is run for each line of `calls.txt`.
    setup: printf '%s\n' "$(word) $(word)" "-n $(number 2 3) -u $(word)" "-un2 $(word) $(word)" "-u -n 3 $(word)" "-- -u $(word)" "-x $(word)" > calls.txt
    run: |
      while read -r line; do
        about "For say $line, the output"; "$answer" $line </dev/null; status=$?
        about "For say $line, the exit status"; echo "$status"
      done < calls.txt
    compare: order
    hints:
      - "In `getopts un: option`, the colon says that `-n` has a value, which arrives in `OPTARG`."
      - After the loop, `shift $((OPTIND - 1))` leaves only the words.
    solutions:
      - |
        count=1 upper=
        while getopts un: option; do
          case $option in
            u) upper=yes ;;
            n) count=$OPTARG ;;
            *) exit 2 ;;
          esac
        done
        shift $((OPTIND - 1))
        text=$*
        [ -n "$upper" ] && text=${text^^}
        for ((n = 0; n < count; n++)); do printf '%s\n' "$text"; done
      - |
        parsed=$(getopt -o +un: -- "$@") || exit 2
        eval "set -- $parsed"
        count=1
        until [ "$1" = -- ]; do
          if [ "$1" = -u ]; then declare -u text; else count=$2; shift; fi
          shift
        done
        text=${*:2}
        yes -- "$text" | head -n "$count"
    wrong:
      - 'c=1; while getopts un: o; do case $o in u) declare -u t ;; n) c=$OPTARG ;; *) exit 2 ;; esac; done; t=$*; for n in $(seq $c); do echo "$t"; done'
      - c=1; while [[ $1 == -* ]]; do case $1 in -u) declare -u t ;; -n) c=$2; shift ;; --) shift; break ;; *) exit 2 ;; esac; shift; done; t=$*; for n in $(seq $c); do echo "$t"; done
    breaks:
      on one line: |
        count=1 upper=
        while getopts un: option; do
          case $option in
            u) upper=yes ;;
            n) count=$OPTARG ;;
            *) exit 2 ;;
          esac
        done
        shift $((OPTIND - 1))
        text=$*
        [ -n "$upper" ] && text=${text^^}
        for ((n = 0; n < count; n++)); do printf '%s\n' $text; done
      COUNT times: |
        count=1 upper=
        while getopts un: option; do
          case $option in
            u) upper=yes ;;
            n) count=$OPTARG ;;
            *) exit 2 ;;
          esac
        done
        shift $((OPTIND - 1))
        text=$*
        [ -n "$upper" ] && text=${text^^}
        for ((n = 0; n < 1; n++)); do printf '%s\n' "$text"; done
      once by default: |
        count=0 upper=
        while getopts un: option; do
          case $option in
            u) upper=yes ;;
            n) count=$OPTARG ;;
            *) exit 2 ;;
          esac
        done
        shift $((OPTIND - 1))
        text=$*
        [ -n "$upper" ] && text=${text^^}
        for ((n = 0; n < count; n++)); do printf '%s\n' "$text"; done
      in upper case: |
        count=1 upper=
        while getopts un: option; do
          case $option in
            u) upper=yes ;;
            n) count=$OPTARG ;;
            *) exit 2 ;;
          esac
        done
        shift $((OPTIND - 1))
        text=$*
        [ -n "$upper" ] && text=${text^}
        for ((n = 0; n < count; n++)); do printf '%s\n' "$text"; done
      in any order: |
        count=1 upper=
        while getopts un: option; do
          case $option in
            u) upper=yes count=1 ;;
            n) count=$OPTARG ;;
            *) exit 2 ;;
          esac
        done
        shift $((OPTIND - 1))
        text=$*
        [ -n "$upper" ] && text=${text^^}
        for ((n = 0; n < count; n++)); do printf '%s\n' "$text"; done
      -- ends them: |
        count=1 upper=
        while getopts un: option; do
          case $option in
            u) upper=yes ;;
            n) count=$OPTARG ;;
            *) exit 2 ;;
          esac
        done
        shift $((OPTIND - 1))
        [ "$1" = -u ] && upper=yes && shift; text=$*
        [ -n "$upper" ] && text=${text^^}
        for ((n = 0; n < count; n++)); do printf '%s\n' "$text"; done
      prints nothing on standard output: |
        count=1 upper=
        while getopts un: option; do
          case $option in
            u) upper=yes ;;
            n) count=$OPTARG ;;
            *) echo 'unknown option'; exit 2 ;;
          esac
        done
        shift $((OPTIND - 1))
        text=$*
        [ -n "$upper" ] && text=${text^^}
        for ((n = 0; n < count; n++)); do printf '%s\n' "$text"; done
      exits with 2: |
        count=1 upper=
        while getopts un: option; do
          case $option in
            u) upper=yes ;;
            n) count=$OPTARG ;;
            *) exit 1 ;;
          esac
        done
        shift $((OPTIND - 1))
        text=$*
        [ -n "$upper" ] && text=${text^^}
        for ((n = 0; n < count; n++)); do printf '%s\n' "$text"; done
      otherwise with 0: |
        count=1 upper=
        while getopts un: option; do
          case $option in
            u) upper=yes ;;
            n) count=$OPTARG ;;
            *) exit 2 ;;
          esac
        done
        shift $((OPTIND - 1))
        text=$*
        [ -n "$upper" ] && text=${text^^}
        for ((n = 0; n < count; n++)); do printf '%s\n' "$text"; done
        exit 1
    explanation: "`getopts` knows the conventions that a loop over `$1` forgets: joined letters, attached values and `--`. It does not remove what it has read; `OPTIND` says how far to shift."
