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
      for uid in 99 100 999; do useradd -r -o -u "$uid" -s /bin/sh "$(word)d"; done
    inspect: 'while IFS=: read -r user _ uid _ _ _ shell; do about "The shell of $user (UID $uid)"; echo "$shell"; done < /etc/passwd'
    hints:
      - In `/etc/passwd` the UID is the third field and the shell the seventh.
      - Pick the names with `awk -F:`, and hand each to `usermod -s`.
    solutions:
      - "awk -F: '$3 >= 100 && $3 <= 999 && $7 ~ /^\\/bin\\/(ba)?sh$/ { print $1 }' /etc/passwd | xargs -n1 usermod -s /usr/sbin/nologin"
      - sed -Ei '/^[^:]*:[^:]*:[0-9]{3}:/ s#:/bin/(ba)?sh$#:/usr/sbin/nologin#' /etc/passwd
    wrong:
      - sed -Ei 's#:/bin/(ba)?sh$#:/usr/sbin/nologin#' /etc/passwd
      - "awk -F: '$3 >= 100 && $3 < 1000 && /bash$/ { print $1 }' /etc/passwd | xargs -n1 usermod -s /usr/sbin/nologin"
    breaks:
      from 100:
        - |
          awk -F: '$3 > 100 && $3 <= 999 && $7 ~ /^\/bin\/(ba)?sh$/ { print $1 }' /etc/passwd | xargs -n1 usermod -s /usr/sbin/nologin
        - |
          awk -F: '$3 > 0 && $3 <= 999 && $7 ~ /^\/bin\/(ba)?sh$/ { print $1 }' /etc/passwd | xargs -n1 usermod -s /usr/sbin/nologin
      to 999:
        - |
          awk -F: '$3 >= 100 && $3 < 999 && $7 ~ /^\/bin\/(ba)?sh$/ { print $1 }' /etc/passwd | xargs -n1 usermod -s /usr/sbin/nologin
        - |
          awk -F: '$3 >= 100 && $3 <= 1000 && $7 ~ /^\/bin\/(ba)?sh$/ { print $1 }' /etc/passwd | xargs -n1 usermod -s /usr/sbin/nologin
      whose shell is /bin/bash: |
        awk -F: '$3 >= 100 && $3 <= 999 && $7 ~ /^\/bin\/sh$/ { print $1 }' /etc/passwd | xargs -n1 usermod -s /usr/sbin/nologin
      should have /usr/sbin/nologin: |
        awk -F: '$3 >= 100 && $3 <= 999 && $7 ~ /^\/bin\/(ba)?sh$/ { print $1 }' /etc/passwd | xargs -n1 usermod -s /bin/false
      change no other account's shell: |
        awk -F: '$3 >= 100 && $3 <= 999 && $7 ~ /^\/bin\/((ba)?sh|false)$/ { print $1 }' /etc/passwd | xargs -n1 usermod -s /usr/sbin/nologin
    explanation: A service needs an account to own its files, but nobody should log in to it. `nologin` prints a refusal and exits. The range of UIDs keeps root and real people out of the change.
