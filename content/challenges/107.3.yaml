objective: 107.3
challenges:
  - id: set-the-system-time-zone
    level: 1
    root: true
    title: Set the system's time zone
    prompt: "`zone.txt` holds the name of a time zone. Make it the zone of this system, where systemd is not running: `/etc/localtime` must give that zone, and `/etc/timezone` must hold its name."
    setup: pick Asia/{Tokyo,Kolkata,Kathmandu,Dubai,Seoul} America/{Lima,Denver,Halifax,Bogota} Europe/{Oslo,Lisbon,Athens} Africa/{Nairobi,Lagos} Pacific/Auckland > zone.txt
    inspect: |
      about 'The name in /etc/timezone'; cat /etc/timezone
      about 'The zone that /etc/localtime gives in January'; date -d @1704067200 '+%Z %z'
      about 'The zone that /etc/localtime gives in July'; date -d @1719792000 '+%Z %z'
    hints:
      - The zones are files under `/usr/share/zoneinfo`.
      - "`/etc/localtime` is a symbolic link already, so `ln` needs `-f`."
    solutions:
      - ln -sf "/usr/share/zoneinfo/$(cat zone.txt)" /etc/localtime; cp zone.txt /etc/timezone
      - read -r zone < zone.txt; echo "$zone" > /etc/timezone; rm /etc/localtime; cp "/usr/share/zoneinfo/$zone" /etc/localtime
    wrong:
      - cat zone.txt > /etc/timezone
      - ln -s "/usr/share/zoneinfo/$(cat zone.txt)" /etc/localtime; cp zone.txt /etc/timezone
    breaks:
      must hold its name: ln -sf "/usr/share/zoneinfo/$(cat zone.txt)" /etc/localtime
    explanation: "Programs read the rules from `/etc/localtime`; Debian 12's `/etc/timezone` only records the name. A link is better than a copy, since it follows updates of the rules. Never copy onto the old link: that writes into the zone it points to."

  - id: latin1-to-utf8
    level: 2
    title: Convert only the old files
    prompt: Some `.txt` files in `menus` are in UTF-8 and the others in ISO-8859-1. Convert the latter to UTF-8 under the same names. Do not alter the others, and leave no extra files.
    setup: |
      mkdir menus
      printf 'caf\xe9 %s\n' "$(word)" > "menus/$(word).txt"
      printf '%s cr\xe8me br\xfbl\xe9e\n' "$(word)" > "menus/$(word) $(word).txt"
      printf 'jalape\xc3\xb1o %s\n' "$(word)" > "menus/$(word).txt"
    compare: files
    hints:
      - "`file -b --mime-encoding` tells them apart. So does `iconv -f UTF-8`, which fails on other text."
      - 'Write to another file and then move it: `> "$f"` would empty the input first.'
    solutions:
      - |
        for f in menus/*.txt; do
          iconv -f UTF-8 -t UTF-8 "$f" &>/dev/null && continue
          iconv -f ISO-8859-1 -t UTF-8 "$f" > /tmp/menu && mv /tmp/menu "$f"
        done
      - for f in menus/*.txt; do text=$(iconv -f "$(file -b --mime-encoding "$f")" -t UTF-8 "$f") && printf '%s\n' "$text" > "$f"; done
    wrong:
      - for f in menus/*.txt; do iconv -f ISO-8859-1 -t UTF-8 "$f" > /tmp/menu && mv /tmp/menu "$f"; done
      - for f in menus/*.txt; do iconv -f ISO-8859-1 -t UTF-8 "$f" > "$f"; done
    breaks:
      Convert the latter to UTF-8: |
        for f in menus/*.txt; do
          iconv -f UTF-8 -t UTF-8 "$f" &>/dev/null && continue
          iconv -f ISO-8859-1 -t ASCII//TRANSLIT "$f" > /tmp/menu && mv /tmp/menu "$f"
        done
      under the same names: |
        for f in menus/*.txt; do
          iconv -f UTF-8 -t UTF-8 "$f" &>/dev/null && continue
          iconv -f ISO-8859-1 -t UTF-8 "$f" > /tmp/menu && mv /tmp/menu "$f.utf8" && rm "$f"
        done
      leave no extra files: |
        for f in menus/*.txt; do
          iconv -f UTF-8 -t UTF-8 "$f" &>/dev/null && continue
          iconv -f ISO-8859-1 -t UTF-8 "$f" > /tmp/menu && mv -b /tmp/menu "$f"
        done
    explanation: Any bytes are valid ISO-8859-1, so `iconv` will happily convert UTF-8 a second time and turn `ñ` into `Ã±`. UTF-8 has strict rules, which makes it the one to test for.
