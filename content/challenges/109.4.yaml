objective: 109.4
challenges:
  - id: add-a-hosts-entry
    level: 1
    root: true
    title: Give an address a name
    prompt: "`address.txt` holds an IPv4 address. Without DNS, make `wiki.example.test` resolve to it on this system, as the canonical name, with `wiki` as an alias. The names that resolve now must go on doing so."
    setup: |
      echo "192.0.2.$(number 2 250)" > address.txt
      echo "198.51.100.$(number 2 250) printer" >> /etc/hosts
    inspect: |
      for name in wiki.example.test wiki printer localhost sandbox; do
        about "The result of looking up $name"
        getent -s files hosts "$name" | awk '{ print $1 ", with the canonical name " $2 }' | grep . || echo 'not found'
      done
    hints:
      - A line of `/etc/hosts` is an address, the canonical name, and then any aliases.
      - Append with `>>`, and test with `getent hosts wiki`.
    solutions:
      - echo "$(cat address.txt) wiki.example.test wiki" >> /etc/hosts
      - sed 's/$/\twiki.example.test\twiki/' address.txt | tee -a /etc/hosts
    wrong:
      - echo "$(cat address.txt) wiki.example.test wiki" > /etc/hosts
      - echo "wiki.example.test wiki $(cat address.txt)" >> /etc/hosts
      - echo "$(cat address.txt) wiki wiki.example.test" >> /etc/hosts
    breaks:
      resolve to it: echo "127.0.0.1 wiki.example.test wiki" >> /etc/hosts
      with wiki as an alias: echo "$(cat address.txt) wiki.example.test" >> /etc/hosts
      The names that resolve now: echo "$(cat address.txt) wiki.example.test wiki" >> /etc/hosts; sed -i /localhost/d /etc/hosts
    explanation: The `files` entry in `/etc/nsswitch.conf` makes programs read `/etc/hosts`. `getent hosts` looks names up as they do, while `dig` and `host` ask DNS alone and would never see this line.
