objective: 108.1
challenges:
  - id: epoch-to-local-time
    level: 2
    title: From timestamps to local time
    prompt: Each line of `stamps.txt` is a time in seconds since the epoch. Print each as it was on clocks in Berlin (`Europe/Berlin`), in the form `2024-07-01 18:05`, in the same order.
    setup: "{ number 1704100000 1709000000; number 1717200000 1725000000; echo $((1720018800 + $(number 0 50) * 86400 + $(number 10 59) * 60)); } | shuffled > stamps.txt"
    compare: order
    hints:
      - "`date -d @SECONDS` reads a timestamp, and `TZ` chooses the zone for one command."
      - "`%m` is the month and `%M` the minute. `%F %R` gives the whole form."
    solutions:
      - while read -r stamp; do TZ=Europe/Berlin date -d "@$stamp" '+%F %R'; done < stamps.txt
      - export TZ=Europe/Berlin; printf '%(%Y-%m-%d %H:%M)T\n' $(<stamps.txt)
    wrong:
      - while read -r s; do date -d "@$((s + 3600))" '+%F %R'; done < stamps.txt
      - TZ=Europe/Berlin; while read -r s; do date -d "@$s" '+%F %R'; done < stamps.txt
    breaks:
      in Berlin: while read -r stamp; do TZ=Europe/London date -d "@$stamp" '+%F %R'; done < stamps.txt
      in the form 2024-07-01 18:05: while read -r stamp; do TZ=Europe/Berlin date -d "@$stamp" '+%F %I:%M'; done < stamps.txt
      in the same order: while read -r stamp; do TZ=Europe/Berlin date -d "@$stamp" '+%F %R'; done < stamps.txt | tac
    explanation: The system clock counts seconds in UTC, and a zone is applied only for display. A named zone knows when summer time applied, which a fixed offset does not. `TZ` must be in the environment of `date`.
