objective: 103.7
challenges:
  - id: logs-with-errors
    level: 2
    title: Which logs hold errors?
    prompt: Print the path of every file under `logs`, at any depth, that has a line starting with `ERROR`. Print each path once, in any order.
    setup: |
      mkdir -p logs/old
      log() { { printf 'INFO %s started\n' $(words 2); printf '%s\n' "${@:2}"; } | shuffled > "logs/$1.log"; }
      log "$(word)" "ERROR $(word) failed" "ERROR $(word) timed out"
      log "$(word) $(word)" "ERROR $(word) failed"
      log "old/$(word)" "ERROR $(word) refused"
      log "$(word)" "INFO recovered from ERROR $(number 100 999)"
      for name in $(words "$(number 1 3)"); do log "$name" "WARN $(word) is slow"; done
      log "$(word)" "error count is $(number 1 9)"
      echo "ERROR $(word) crashed" | tee "logs/$(word).txt" > "$(word).log"
    hints:
      - "`grep` can search a whole tree, and can print names instead of lines."
      - "`^` ties a pattern to the start of a line."
    solutions:
      - grep -rl '^ERROR' logs
      - find logs -type f -exec grep -q '^ERROR' {} \; -print
    wrong:
      - grep -l '^ERROR' logs/*
      - grep -rl ERROR logs
      - find logs -type f | xargs grep -l '^ERROR'
    breaks:
      every file: grep -rl --include='*.log' '^ERROR' logs
      under logs: grep -rl '^ERROR'
      starting with ERROR: grep -ril '^ERROR' logs
      each path once: "grep -r '^ERROR' logs | cut -d: -f1"
    explanation: "`-r` descends into directories, and `-l` prints a file's name at its first match. Without the `^`, a line that merely mentions ERROR would count too."

  - id: mentions-in-any-case
    level: 1
    title: Find it in any case
    prompt: Print every line of `tickets.txt` that contains `printer`, in any mix of capital and small letters, in the file's order.
    setup: |
      for thing in printer Printer PRINTERS pRinter screen 'print queue' mouse; do
        echo "#$(number 100 999) $thing trouble in the $(word) room"
      done | shuffled > tickets.txt
    compare: order
    hints:
      - "`grep WORD FILE` prints the lines that contain a word. One option makes it ignore case."
    solutions:
      - grep -i printer tickets.txt
      - awk 'tolower($0) ~ /printer/' tickets.txt
    wrong:
      - grep printer tickets.txt
      - grep '[Pp]rinter' tickets.txt
      - grep -iw printer tickets.txt
    breaks:
      every line: grep -io printer tickets.txt
      contains printer: grep -i print tickets.txt
      in the file's order: grep -i printer tickets.txt | sort
    explanation: "`grep` tells capitals from small letters unless it has `-i`. It matches anywhere in a line, even inside a longer word, unless it has `-w`."

  - id: settings-without-comments
    level: 2
    title: Only the settings
    prompt: Print the lines of `server.conf` that are neither blank nor comments, unchanged and in order. A blank line is empty or has only spaces and tabs. A comment has `#` as its first character other than spaces and tabs.
    setup: |
      {
        echo "# about $(word)"; echo "   # $(word) = off"; printf '\t# %s\n\n \t\n' "$(word)"
        echo "$(word) = $(number 1 99)"; echo "  $(word) = on"; echo "$(word) = 5  # seconds"
      } | shuffled > server.conf
      echo "$(word) = off" >> server.conf
    compare: order
    hints:
      - "`grep -v` prints the lines that do not match."
      - "Describe an unwanted line: the start, any number of `[[:space:]]`, and then either `#` or the end."
    solutions:
      - grep -Ev '^[[:space:]]*(#|$)' server.conf
      - awk 'NF && $1 !~ /^#/' server.conf
    wrong:
      - grep -v '^#' server.conf | grep -v '^$'
      - grep -v '#' server.conf | grep '[^[:space:]]'
      - grep -Ev '^ *(#|$)' server.conf
    breaks:
      unchanged: grep -Ev '^[[:space:]]*(#|$)' server.conf | sed 's/^ *//'
      in order: grep -Ev '^[[:space:]]*(#|$)' server.conf | sort
      is empty: grep -Ev '^[[:space:]]*(#|[[:space:]]$)' server.conf
      has only spaces and tabs: grep -Ev '^[[:space:]]*#|^$' server.conf
    explanation: Anchoring at `^` spares a setting that has a comment after it. `[[:space:]]` covers tabs as well as spaces, and `-E` lets `(#|$)` offer two alternatives.

  - id: exact-address-lines
    level: 2
    title: That address and no other
    prompt: "`suspect.txt` holds one IP address. Print the lines of `firewall.log` in which exactly that address appears, in the file's order. Longer addresses that contain it do not count, nor do other look-alikes."
    setup: |
      a=$(number 11 99) b=$(number 1 9) c=$(number 1 25)
      ip=10.$a.$b.$c
      echo "$ip" > suspect.txt
      for from in "$ip" "$ip" "${ip}4" "1$ip" "10-$a-$b-$c" 192.0.2.7; do
        echo "DROP from $from port $(number 20 9000)"
      done | shuffled > firewall.log
    compare: order
    hints:
      - In a regular expression, a dot matches any character. One option of `grep` takes the pattern literally.
      - Another option matches whole words only, and `-f` reads patterns from a file.
    solutions:
      - grep -wFf suspect.txt firewall.log
      - awk -v ip="$(cat suspect.txt)" '$3 == ip' firewall.log
    wrong:
      - grep -Ff suspect.txt firewall.log
      - grep -w "$(cat suspect.txt)" firewall.log
    breaks:
      in the file's order: grep -wFf suspect.txt firewall.log | tac
      Longer addresses:
        - grep -F " $(cat suspect.txt)" firewall.log
        - grep -F "$(cat suspect.txt) " firewall.log
    explanation: "`-F` makes the dots plain dots. `-w` refuses a match that has a letter, digit or underscore beside it, so 10.0.0.1 is not found in 10.0.0.14 or 110.0.0.1."

  - id: extract-ticket-numbers
    level: 2
    title: Pull out the ticket numbers
    prompt: Print every ticket number in `commits.txt`, one a line, in order of appearance. A ticket number is a whole word made of two to four capital letters, a hyphen, and one or more digits, like `WEB-42`.
    setup: |
      {
        echo "Fix WEB-$(number 10 999) and DB-$(number 1 9) in the $(word) module"
        echo "Close DOCS-$(number 1000 9999), at last"
        echo "Rename SERVER-$(number 1 99) and X-$(number 1 99)"
        echo "Tidy web-$(number 1 99), API- and OPS-$(number 10 99)b"
      } | shuffled > commits.txt
    compare: order
    hints:
      - "`grep -o` prints each match on a line of its own."
      - With `-E`, `{2,4}` repeats something two to four times and `+` at least once. `-w` asks for whole words.
    solutions:
      - grep -owE '[A-Z]{2,4}-[0-9]+' commits.txt
      - tr -cs 'A-Za-z0-9-' '\n' < commits.txt | sed -n '/^[A-Z]\{2,4\}-[0-9][0-9]*$/p'
    wrong:
      - grep -oE '[A-Z]{2,4}-[0-9]+' commits.txt
      - grep -wE '[A-Z]{2,4}-[0-9]+' commits.txt
      - grep -ow '[A-Z]{2,4}-[0-9]+' commits.txt
    breaks:
      one a line: grep -owE '[A-Z]{2,4}-[0-9]+' commits.txt | xargs
      in order of appearance: grep -owE '[A-Z]{2,4}-[0-9]+' commits.txt | sort
      two to four:
        - grep -owE '[A-Z]{2,}-[0-9]+' commits.txt
        - grep -owE '[A-Z]{1,4}-[0-9]+' commits.txt
      capital letters: grep -oiwE '[A-Z]{2,4}-[0-9]+' commits.txt
      one or more digits: grep -owE '[A-Z]{2,4}-[0-9]*' commits.txt
      a whole word: grep -oE '\b[A-Z]{2,4}-[0-9]+' commits.txt
    explanation: A count such as `{2,4}` limits the match and not its surroundings, so without `-w` it finds `RVER-7` in `SERVER-7`. In a basic expression, without `-E`, plain braces and `+` stand for themselves.

  - id: replace-path-in-place
    level: 2
    title: Change a path in place
    prompt: In `deploy.conf`, replace every `/var/www` with `/srv/web`, in the file itself. Change nothing else, and leave no other files.
    setup: |
      {
        echo "root /var/www/$(word)"
        echo "mirror /var/www/$(word) /var/www/$(word)"
        echo "log /var/log/www-$(word).log"
      } | shuffled > deploy.conf
    compare: files
    hints:
      - "`sed -i` edits a file in place. Its `s` command can use any character in place of `/`."
      - Without a flag at its end, `s` replaces only the first match on each line.
    solutions:
      - sed -i 's|/var/www|/srv/web|g' deploy.conf
      - perl -pi -e 's{/var/www}{/srv/web}g' deploy.conf
    wrong:
      - sed -i 's|/var/www|/srv/web|' deploy.conf
      - sed 's|/var/www|/srv/web|g' deploy.conf
      - sed 's|/var/www|/srv/web|g' deploy.conf > deploy.conf
    breaks:
      Change nothing else: sed -i 's|/var/|/srv/|g; s|www|web|g' deploy.conf
      leave no other files: sed -i.bak 's|/var/www|/srv/web|g' deploy.conf
    explanation: The character after `s` is the delimiter, so `|` saves escaping each slash. `g` replaces every match on a line. Redirecting to the same file would empty it before `sed` read a line.

  - id: rewrite-the-dates
    level: 3
    title: Turn the dates round
    prompt: "`bookings.txt` has dates written as `DD/MM/YYYY`, with exactly that many digits. Print the file with every such date rewritten as `YYYY-MM-DD`, and all else unchanged."
    setup: |
      day() { printf '%02d/%02d/%d' "$(number 13 28)" "$(number 1 12)" "$(number 2020 2039)"; }
      {
        echo "$(person) stays from $(day) to $(day)"
        echo "$(day): $(person) paid 1/2 of the bill"
        echo "$(person) has rooms 4/5/$(number 6 9), see notes/$(word)"
      } | shuffled > bookings.txt
    compare: order
    hints:
      - With `sed -E`, parentheses capture parts of a match, and `\1`, `\2` and `\3` put them in the replacement.
      - "`[0-9]{2}` is exactly two digits. A line may hold more than one date."
    solutions:
      - sed -E 's#([0-9]{2})/([0-9]{2})/([0-9]{4})#\3-\2-\1#g' bookings.txt
      - perl -pe 's{\d\d/\d\d/\d{4}}{join "-", reverse split "/", $&}ge' bookings.txt
    wrong:
      - sed -E 's#([0-9]{2})/([0-9]{2})/([0-9]{4})#\3-\2-\1#' bookings.txt
      - sed -E 's#([0-9]+)/([0-9]+)/([0-9]+)#\3-\2-\1#g' bookings.txt
      - sed -E 's#([0-9]{2})/([0-9]{2})/([0-9]{4})#\3-\1-\2#g' bookings.txt
    breaks:
      all else unchanged:
        - sed -nE 's#([0-9]{2})/([0-9]{2})/([0-9]{4})#\3-\2-\1#gp' bookings.txt
        - sed -E 's#([0-9]{2})/([0-9]{2})/([0-9]{4})#\3-\2-\1#g' bookings.txt | tr / -
    explanation: Groups are numbered by their opening parentheses, from the left, and the replacement may use them in any order. Exact counts keep the pattern off other things that have slashes.
