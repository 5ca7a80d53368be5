objective: 109.3
challenges:
  - id: which-ports-are-listening
    level: 2
    title: Which ports are listening?
    prompt: Some programs have opened sockets on this machine's loopback addresses. Print the number of each TCP port that is listening, one a line, in any order. Leave UDP out.
    setup: printf '%s\n' "-4 127.0.0.1 $(number 2000 2999)" "-4 127.0.0.2 $(number 8000 8999)" "-u 127.0.0.1 $(number 5000 5999)" > .sockets
    before: |
      while read -r socket; do nc -dnlk $socket &>/dev/null & done < .sockets
      until [ "$(ss -Hltun | wc -l)" -ge 3 ]; do sleep 0.05; done
      read -r _ address port < .sockets; exec 9<> "/dev/tcp/$address/$port"
    hints:
      - "`ss -l` shows listening sockets, `-t` keeps to TCP and `-n` to numbers."
      - "`-H` drops the heading. The port follows the last colon of the local address."
    solutions:
      - ss -Hltn | awk '{ sub(/.*:/, "", $4); print $4 }'
      - netstat -ltn | grep LISTEN | grep -oP ':\K[0-9]+'
    wrong:
      - ss -Htn | awk '{ sub(/.*:/, "", $4); print $4 }'
      - ss -Hltun | awk '{ sub(/.*:/, "", $5); print $5 }'
    breaks:
      the number: ss -Hltn | awk '{ print $4 }'
      each TCP port: ss -Hltn src 127.0.0.1 | awk '{ sub(/.*:/, "", $4); print $4 }'
      that is listening: ss -Hatn | awk '{ sub(/.*:/, "", $4); print $4 }' | sort -u
      one a line: ss -Hltn | awk '{ sub(/.*:/, "", $4); print $4 }' | xargs
    explanation: "Without `-l` or `-a`, `ss` shows only connections. `ss -ltn` is the first thing to run when a service cannot be reached: it shows whether anything listens, and on which address."
