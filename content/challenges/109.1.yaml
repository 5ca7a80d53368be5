objective: 109.1
challenges:
  - id: name-the-ports
    level: 2
    title: Put names to ports
    prompt: Each line of `ports.txt` is a port and a protocol, such as `22/tcp`. Print the official name that `/etc/services` gives each, one a line, in the same order.
    setup: printf '%s\n' "$(pick 22 23 25)/tcp" 514/tcp 514/udp "$(pick 123 161 162)/udp" "$(pick 110 143 389 443 636 993 995)/tcp" 80/tcp | shuffled > ports.txt
    compare: order
    hints:
      - "`getent services` looks up a name or a port."
      - "With `grep`, beware: `80/tcp` is also a part of `8080/tcp`."
    solutions:
      - xargs getent services < ports.txt | cut -d' ' -f1
      - while read -r port; do awk -v port="$port" '$2 == port { print $1 }' /etc/services; done < ports.txt
    wrong:
      - while read -r port; do grep "$port" /etc/services | cut -f1; done < ports.txt
      - xargs getent services < ports.txt | awk '{ print $NF }'
    breaks:
      a port and a protocol: cut -d/ -f1 ports.txt | xargs getent services | cut -d' ' -f1
      one a line: xargs getent services < ports.txt | cut -d' ' -f1 | xargs
      in the same order: xargs getent services < ports.txt | cut -d' ' -f1 | sort
    explanation: "`/etc/services` maps a port and protocol to a name, followed by any aliases. TCP and UDP ports are separate: 514 is `shell` for one and `syslog` for the other. It is only a list, and says nothing of what is listening."
