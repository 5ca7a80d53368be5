objective: 108.2
challenges:
  - id: rotate-one-log-now
    level: 1
    root: true
    title: Rotate a log right now
    prompt: "`/etc/logrotate.d/shop` rotates `/var/log/shop.log` monthly, but the log is wanted fresh today. Rotate it once, now, as that file says. No other log may be rotated."
    setup: |
      words 4 > /var/log/shop.log
      word > /var/log/shop.log.1
      word > /var/log/till.log
      for name in shop till; do
        printf '/var/log/%s.log {\n  monthly\n  rotate 3\n  create 640 root adm\n}\n' "$name" > "/etc/logrotate.d/$name"
      done
    inspect: |
      cd /var/log
      about 'The list of shop and till logs in /var/log'; ls shop.log* till.log*
      for log in shop.log* till.log*; do about "The text of $log"; cat "$log"; done 2>/dev/null
      about 'The mode, owner and group of the new shop.log'; stat -c '%a %U %G' shop.log 2>/dev/null
    hints:
      - "`logrotate` takes a configuration file as its argument, not a log."
      - It does nothing while a rotation is not due, unless you force it.
    solutions:
      - logrotate -f /etc/logrotate.d/shop
      - cd /var/log; mv shop.log.1 shop.log.2; mv shop.log shop.log.1; install -m 640 -g adm /dev/null shop.log
    wrong:
      - logrotate /etc/logrotate.d/shop
      - logrotate -f /etc/logrotate.conf
      - logrotate -df /etc/logrotate.d/shop
    breaks:
      Rotate it once: logrotate -f /etc/logrotate.d/shop; logrotate -f /etc/logrotate.d/shop
      as that file says: cd /var/log; mv shop.log.1 shop.log.2; mv shop.log shop.log.1; touch shop.log
      No other log may be rotated: logrotate -f /etc/logrotate.d/shop /etc/logrotate.d/till
    explanation: "`logrotate` compares each log's last rotation with its schedule, and `-f` overrides that. Forcing the main file rotates everything that it includes. `-d` only says what would happen."

  - id: write-a-logrotate-rule
    level: 3
    root: true
    title: Write a logrotate rule
    prompt: "Write `/etc/logrotate.d/depot` for all files in `/var/log/depot` that end in `.log`. Rotate them daily and keep 2 old copies, with the usual numbered names. Compress the copies with gzip, except for the newest. Each new log must have mode 640, owner `root` and group `adm`. Do not rotate anything yourself: the check uses your file alone to force four rotations."
    setup: |
      mkdir /var/log/depot
      for name in "$(word).log" "$(word).log" "$(word).txt"; do word > "/var/log/depot/$name"; done
    inspect: |
      cd /var/log/depot
      about 'The file /etc/logrotate.d/depot'; [ -f /etc/logrotate.d/depot ] && echo present || { echo missing; exit; }
      about 'Before the check, the list of files in /var/log/depot'; ls
      about 'The time between rotations'
      logrotate -d -s /tmp/turns /etc/logrotate.d/depot 2>&1 | grep -oE 'after [0-9]+ days|hourly|weekly|monthly|yearly' | sort -u | sed 's/after 1 days/daily/'
      for turn in 1 2 3 4; do
        for log in *.log; do [ -f "$log" ] && echo "turn $turn" >> "$log"; done
        logrotate -f -s /tmp/turns /etc/logrotate.d/depot 2>/dev/null
      done
      about 'After four rotations, the list of files'
      for file in *; do gzip -t "$file" 2>/dev/null && echo "$file, compressed with gzip" || echo "$file"; done
      for log in *.log; do about "The mode, owner and group of the new $log"; stat -c '%a %U %G' "$log"; done
    hints:
      - A rule is a path or pattern, and then directives between braces, one a line.
      - You need `daily`, `rotate`, `create`, `compress`, and one more that puts compression off for a turn.
    solutions:
      - |
        cat > /etc/logrotate.d/depot <<'RULE'
        /var/log/depot/*.log {
          daily
          rotate 2
          compress
          delaycompress
          create 640 root adm
        }
        RULE
      - printf '%s\n' '"/var/log/depot/*.log" {' missingok notifempty 'create 0640 root adm' delaycompress compress 'rotate 2' daily '}' > /etc/logrotate.d/depot
    wrong:
      - printf '%s\n' '/var/log/depot/*.log {' daily 'rotate 2' delaycompress 'create 640 root adm' '}' > /etc/logrotate.d/depot
      - printf '%s\n' '/var/log/depot/* {' daily 'rotate 2' compress delaycompress 'create 640 root adm' '}' > /etc/logrotate.d/depot
    breaks:
      Write /etc/logrotate.d/depot: |
        cat > /etc/logrotate.d/depot.conf <<'RULE'
        /var/log/depot/*.log {
          daily
          rotate 2
          compress
          delaycompress
          create 640 root adm
        }
        RULE
      all files: |
        cat > /etc/logrotate.d/depot <<RULE
        $(ls /var/log/depot/*.log | head -n 1) {
          daily
          rotate 2
          compress
          delaycompress
          create 640 root adm
        }
        RULE
      daily: |
        cat > /etc/logrotate.d/depot <<'RULE'
        /var/log/depot/*.log {
          weekly
          rotate 2
          compress
          delaycompress
          create 640 root adm
        }
        RULE
      keep 2 old copies: |
        cat > /etc/logrotate.d/depot <<'RULE'
        /var/log/depot/*.log {
          daily
          rotate 3
          compress
          delaycompress
          create 640 root adm
        }
        RULE
      the usual numbered names: |
        cat > /etc/logrotate.d/depot <<'RULE'
        /var/log/depot/*.log {
          daily
          dateext
          rotate 2
          compress
          delaycompress
          create 640 root adm
        }
        RULE
      with gzip: |
        cat > /etc/logrotate.d/depot <<'RULE'
        /var/log/depot/*.log {
          daily
          compresscmd /usr/bin/bzip2
          compressext .gz
          rotate 2
          compress
          delaycompress
          create 640 root adm
        }
        RULE
      except for the newest: |
        cat > /etc/logrotate.d/depot <<'RULE'
        /var/log/depot/*.log {
          daily
          rotate 2
          compress
          nodelaycompress
          create 640 root adm
        }
        RULE
      mode 640: |
        cat > /etc/logrotate.d/depot <<'RULE'
        /var/log/depot/*.log {
          daily
          rotate 2
          compress
          delaycompress
          create 644 root adm
        }
        RULE
      owner root: |
        cat > /etc/logrotate.d/depot <<'RULE'
        /var/log/depot/*.log {
          daily
          rotate 2
          compress
          delaycompress
          create 640 daemon adm
        }
        RULE
      group adm: |
        cat > /etc/logrotate.d/depot <<'RULE'
        /var/log/depot/*.log {
          daily
          rotate 2
          compress
          delaycompress
          create 640 root root
        }
        RULE
      Do not rotate anything yourself: |
        cat > /etc/logrotate.d/depot <<'RULE'
        /var/log/depot/*.log {
          daily
          rotate 2
          compress
          delaycompress
          create 640 root adm
        }
        RULE
        logrotate -f /etc/logrotate.d/depot
    explanation: "`delaycompress` works only together with `compress`. It leaves the newest copy plain, as a daemon may still be writing to it. A bare `*` as the pattern would match the old copies, and rotate those as well."

  - id: failed-logins-by-address
    level: 2
    title: Failed logins by address
    prompt: "`auth.log` and the older `auth.log.1.gz` hold messages from `sshd`. Over both, count the `Failed password` messages for each client address. Print lines of `COUNT ADDRESS`, the largest count first."
    setup: |
      line() { echo "Mar 11 09:$(number 10 59):07 gate sshd[$(number 300 999)]: $1 from $2 port $(number 40000 60000) ssh2"; }
      a=198.51.100.$(number 2 250) b=203.0.113.$(number 2 250) c=192.0.2.$(number 2 250)
      for ip in $a $b $a $c $a $b $a; do line "Failed password for $(pick root admin)" "$ip"; done > auth.log
      line "Failed password for invalid user $(person)" "$b" >> auth.log
      line "Accepted password for $(person)" "$c" >> auth.log
      for ((n = $(number 6 8); n > 0; n--)); do line 'Failed password for root' "$a"; done | gzip -n > auth.log.1.gz
      line "Failed publickey for $(person)" "$c" >> auth.log
    compare: order
    spacing: free
    hints:
      - "`zgrep` and `zcat -f` read plain and compressed files alike."
      - The words `invalid user` shift the fields. Count from the end of the line, or match the address itself.
    solutions:
      - zcat -f auth.log* | awk '/Failed password/ { print $(NF - 3) }' | sort | uniq -c | sort -rn
      - zgrep -h 'Failed password' auth.log auth.log.1.gz | grep -oE '([0-9]+\.){3}[0-9]+' | sort | uniq -c | sort -k1,1nr
    wrong:
      - zcat -f auth.log* | awk '/Failed password/ { print $11 }' | sort | uniq -c | sort -rn
      - awk '/Failed password/ { print $(NF - 3) }' auth.log | sort | uniq -c | sort -rn
    breaks:
      the Failed password messages:
        - zcat -f auth.log* | awk '/Failed/ { print $(NF - 3) }' | sort | uniq -c | sort -rn
        - zcat -f auth.log* | awk '/password/ { print $(NF - 3) }' | sort | uniq -c | sort -rn
      COUNT ADDRESS: zcat -f auth.log* | awk '/Failed password/ { print $(NF - 3) }' | sort | uniq -c | sort -rn | awk '{ print $2, $1 }'
      the largest count first: zcat -f auth.log* | awk '/Failed password/ { print $(NF - 3) }' | sort | uniq -c
    explanation: "Rotation spreads a story over several files, some of them compressed. Log messages are sentences and not columns, so hold on to something that stays put: here, the end of the line."
