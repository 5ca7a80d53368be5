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
      about "For $user, restarting cron"
      if ! sudo -l -U "$user" /usr/bin/systemctl restart cron &>/dev/null; then echo 'not allowed'
      elif sudo -l -U "$user" | grep -qE 'NOPASSWD: [^,]*systemctl|!authenticate'; then echo 'allowed with no password'
      else echo 'allowed, but with a password'; fi
      # Every rule, with its aliases spelled out, since no list of trial commands could be complete.
      about 'The list of what the sudo rules allow'
      cvtsudoers -e -f json /etc/sudoers 2>/dev/null | jq -r --arg user "$user" '
        def names: .[] | select(.negated | not) | .username // ({ "0": "root", "1001": $user }[.userid | tostring]) // "the group or ID \(.[])";
        .User_Specs[] | (.User_List | names) as $who | .Cmnd_Specs[]
        | ((.runasusers // [{ username: "root" }]) + (.runasgroups // [] | map(select(.usergroup != "root"))) | names) as $target
        | .Commands[] | select(.negated | not) | "\($who) may run \(.command | sub("^/bin/"; "/usr/bin/")) as \($target)"' | sort -u
      about 'The list of members of the group sudo'; getent group sudo | cut -d: -f4 | tr , '\n'
      for file in /etc/sudoers /etc/sudoers.d/{README,learner}; do
        about "The existing file $file"; cmp -s "$file" "/usr/share/shellcoach/pristine$file" && echo unchanged || echo changed
      done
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
    breaks:
      With a new file in /etc/sudoers.d:
        - 'echo "$(cat operator.txt) ALL=(root) NOPASSWD: /usr/bin/systemctl restart cron" >> /etc/sudoers'
        - 'echo "$(cat operator.txt) ALL=(root) NOPASSWD: /usr/bin/systemctl restart cron" >> /etc/sudoers.d/learner'
      with no password: echo "$(cat operator.txt) ALL=(root) /usr/bin/systemctl restart cron" > /etc/sudoers.d/restart-cron; chmod 440 /etc/sudoers.d/restart-cron
      no other arguments: 'echo "$(cat operator.txt) ALL=(root) NOPASSWD: /usr/bin/systemctl restart cron*" > /etc/sudoers.d/restart-cron; chmod 440 /etc/sudoers.d/restart-cron'
      no other command:
        - 'echo "$(cat operator.txt) ALL=(root) NOPASSWD: /usr/bin/systemctl restart cron, /bin/bash" > /etc/sudoers.d/restart-cron; chmod 440 /etc/sudoers.d/restart-cron'
        - 'echo "$(cat operator.txt) ALL=(root) NOPASSWD: /usr/bin/systemctl restart cron" > /etc/sudoers.d/restart-cron; chmod 440 /etc/sudoers.d/restart-cron; usermod -aG sudo "$(cat operator.txt)"'
      no other target user: 'echo "$(cat operator.txt) ALL=(root, backup) NOPASSWD: /usr/bin/systemctl restart cron" > /etc/sudoers.d/restart-cron; chmod 440 /etc/sudoers.d/restart-cron'
      nothing to anyone else:
        - 'echo "$(cat operator.txt), nobody ALL=(root) NOPASSWD: /usr/bin/systemctl restart cron" > /etc/sudoers.d/restart-cron; chmod 440 /etc/sudoers.d/restart-cron'
        - 'echo "%users ALL=(root) NOPASSWD: /usr/bin/systemctl restart cron" > /etc/sudoers.d/restart-cron; chmod 440 /etc/sudoers.d/restart-cron'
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
      install -m 4755 /dev/null "$(word)"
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
    breaks:
      every regular file: find opt -maxdepth 1 -type f -perm /6000
      under opt: find * -type f -perm /6000
      the set-user-ID bit: find opt -type f -perm /2000
      or both: find opt -type f -perm /6000 ! -perm -6000
      the set-group-ID bit: find opt -type f -perm /7000
      Start each path with opt/: find opt -type f -perm /6000 -printf '%P\n'
    explanation: "Such programs run with the rights of their owner or group, so an audit looks for either bit: `/6000`. On a directory, set-group-ID only hands the group down, which is why `-type f` belongs in the search."

  - id: lock-empty-passwords
    level: 2
    root: true
    title: Accounts with no password
    prompt: Some accounts have an empty password field, and so may log in without one. Find them and lock their passwords. Change no other account.
    setup: |
      useradd -r -u 900 -p '' "$(word)d"
      for hash in '' "\$6\$$(word)\$$(word)" '*'; do useradd -p "$hash" "$(person)"; done
    inspect: |
      open=" $(id -nu 900 1001 2>/dev/null | xargs) "
      while IFS=: read -r user hash ageing; do
        if [[ $open == *" $user "* ]]; then
          about "The password of $user"; case $hash in '') echo 'still empty' ;; [*!]*) echo locked ;; *) echo usable ;; esac
        else
          about "The password field of $user, who was to be left alone,"; echo "$hash"
          about "The entry of $user in /etc/passwd"; grep "^$user:" /etc/passwd
        fi
      done < /etc/shadow
    hints:
      - The `x` in `/etc/passwd` only says that the password is in `/etc/shadow`.
      - Look for an empty second field there, or for `NP` in `passwd -Sa`.
    solutions:
      - "for user in $(awk -F: '$2 == \"\" { print $1 }' /etc/shadow); do passwd -l \"$user\"; done"
      - passwd -Sa | awk '$2 == "NP" { print $1 }' | xargs -n1 usermod -L
    wrong:
      - "for user in $(awk -F: '$2 == \"\" { print $1 }' /etc/passwd); do passwd -l \"$user\"; done"
      - "tail -n 4 /etc/shadow | grep :: | cut -d: -f1 | xargs -n1 usermod -L"
    breaks:
      Find them: passwd -Sa | awk '$2 == "NP" { print $1 }' | tail -n 1 | xargs usermod -L
      lock their passwords: passwd -Sa | awk '$2 == "NP" { print $1 }' | xargs -n1 usermod -s /usr/sbin/nologin
      Change no other account: "tail -n 4 /etc/shadow | awk -F: 'length($2) < 2 { print $1 }' | xargs -n1 usermod -L"
    explanation: An empty second field in `/etc/shadow` means that no password is needed, while `!` or `*` means that none will do. Test that one field, since most lines have other empty ones.
