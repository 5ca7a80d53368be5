objective: 110.2
challenges:
  - id: no-shells-for-services
    level: 2
    root: true
    title: No shells for service accounts
    prompt: Every account with a UID from 100 to 999 whose shell is `/bin/bash` or `/bin/sh` should have `/usr/sbin/nologin` instead. Make it so, and change no other account's shell.
    setup: |
      useradd -r -u "$(number 200 400)" -s /bin/bash "$(word)d"
      useradd -r -u "$(number 401 600)" -s /bin/sh "$(word)d"
      useradd -r -u "$(number 601 800)" -s /bin/false "$(word)d"
      useradd -s /bin/sh "$(person)"
    inspect: "cut -d: -f1,7 /etc/passwd | sort"
    hints:
      - In `/etc/passwd` the UID is the third field and the shell the seventh.
      - Pick the names with `awk -F:`, and hand each to `usermod -s`.
    solutions:
      - "awk -F: '$3 >= 100 && $3 <= 999 && $7 ~ /^\\/bin\\/(ba)?sh$/ { print $1 }' /etc/passwd | xargs -n1 usermod -s /usr/sbin/nologin"
      - sed -Ei '/^[^:]*:[^:]*:[0-9]{3}:/ s#:/bin/(ba)?sh$#:/usr/sbin/nologin#' /etc/passwd
    wrong:
      - sed -Ei 's#:/bin/(ba)?sh$#:/usr/sbin/nologin#' /etc/passwd
      - "awk -F: '$3 >= 100 && $3 < 1000 && /bash$/ { print $1 }' /etc/passwd | xargs -n1 usermod -s /usr/sbin/nologin"
    explanation: A service needs an account to own its files, but nobody should log in to it. `nologin` prints a refusal and exits. The range of UIDs keeps root and real people out of the change.
