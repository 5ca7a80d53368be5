objective: 110.1
challenges:
  - id: sudo-for-one-command
    level: 3
    root: true
    title: Grant one command through sudo
    prompt: "`operator.txt` names a user. With a new file in `/etc/sudoers.d`, let that user run exactly `/usr/bin/systemctl restart cron` as root, with no password. Allow no other arguments, no other command, no other target user, and nothing to anyone else."
    setup: |
      user=$(person)
      useradd -g users "$user"
      useradd -g users "$(person)"
      echo "$user" > operator.txt
    inspect: |
      user=$(id -nu 1001)
      may() { if sudo -l -U "$1" -u "$2" "${@:3}" &>/dev/null; then echo "$1 may, as $2: ${*:3}"; fi; }
      may "$user" root /usr/bin/systemctl restart cron
      may "$user" root /usr/bin/systemctl restart ssh
      may "$user" root /usr/bin/systemctl stop cron
      may "$user" daemon /usr/bin/systemctl restart cron
      may "$(id -nu 1002)" root /usr/bin/systemctl restart cron
      if sudo -l -U "$user" | grep -qE 'NOPASSWD|!authenticate'; then echo 'with no password'; fi
    hints:
      - "A rule reads `USER HOST=(TARGET) TAG: COMMAND`. `sudo -l -U USER` shows its effect."
      - A command without arguments allows any arguments. Files with a dot in their name are skipped.
    solutions:
      - 'echo "$(cat operator.txt) ALL=(root) NOPASSWD: /usr/bin/systemctl restart cron" > /etc/sudoers.d/restart-cron; chmod 440 /etc/sudoers.d/restart-cron'
      - |
        printf '%s\n' 'Cmnd_Alias CRON = /usr/bin/systemctl restart cron' "$(<operator.txt) ALL = NOPASSWD: CRON" > /tmp/rule
        visudo -cf /tmp/rule && install -m 440 /tmp/rule /etc/sudoers.d/operator
    wrong:
      - 'echo "$(cat operator.txt) ALL=(root) NOPASSWD: /usr/bin/systemctl" > /etc/sudoers.d/operator'
      - 'echo "$(cat operator.txt) ALL=(ALL) NOPASSWD: /usr/bin/systemctl restart cron" > /etc/sudoers.d/operator'
      - 'echo "$(cat operator.txt) ALL=(root) NOPASSWD: /usr/bin/systemctl restart cron" > /etc/sudoers.d/operator.conf'
    explanation: Arguments in a rule must match exactly, while a bare command allows them all. The brackets name whom it may be run as, root by default. Check a rule with `visudo -c` before installing it.

  - id: audit-setid-files
    level: 2
    title: Audit set-ID programs
    prompt: Print the path of every regular file under `opt` that has the set-user-ID bit, the set-group-ID bit or both. Start each path with `opt/`; any order will do.
    setup: |
      sub=opt/$(word)
      mkdir -p "$sub"
      for mode in 4755 2711 6750 1755 755; do
        install -m "$mode" /dev/null "$(pick opt "$sub")/$(word)"
      done
      install -m 4700 /dev/null "$sub/$(word) $(word)"
      chmod 2775 "$sub"
    hints:
      - Set-user-ID is 4000 and set-group-ID is 2000.
      - "`find -perm -MODE` wants all of the bits, and `-perm /MODE` any of them."
    solutions:
      - find opt -type f -perm /6000
      - shopt -s globstar; for f in opt/**; do if [[ -f $f && ( -u $f || -g $f ) ]]; then echo "$f"; fi; done
    wrong:
      - find opt -type f -perm -6000
      - find opt -perm /6000
      - find opt -type f -perm -4000
    explanation: "Such programs run with the rights of their owner or group, so an audit looks for either bit: `/6000`. On a directory, set-group-ID only hands the group down, which is why `-type f` belongs in the search."

  - id: lock-empty-passwords
    level: 2
    root: true
    title: Accounts with no password
    prompt: Some accounts have an empty password field, and so may log in without one. Find them and lock their passwords. Change no other account.
    setup: for hash in '' '' "\$6\$$(word)\$$(word)" '*'; do useradd -p "$hash" "$(person)"; done
    inspect: "awk -F: '{ print $1, $2 == \"\" ? \"is open\" : $2 ~ /^[!*]/ ? \"is locked\" : \"has the hash \" $2 }' /etc/shadow"
    hints:
      - The `x` in `/etc/passwd` only says that the password is in `/etc/shadow`.
      - Look for an empty second field there, or for `NP` in `passwd -Sa`.
    solutions:
      - "for user in $(awk -F: '$2 == \"\" { print $1 }' /etc/shadow); do passwd -l \"$user\"; done"
      - passwd -Sa | awk '$2 == "NP" { print $1 }' | xargs -n1 usermod -L
    wrong:
      - "for user in $(awk -F: '$2 == \"\" { print $1 }' /etc/passwd); do passwd -l \"$user\"; done"
      - "tail -n 4 /etc/shadow | grep :: | cut -d: -f1 | xargs -n1 usermod -L"
    explanation: An empty second field in `/etc/shadow` means that no password is needed, while `!` or `*` means that none will do. Test that one field, since most lines have other empty ones.
