objective: 107.1
challenges:
  - id: join-group-keep-others
    level: 2
    root: true
    title: Add a user to a group
    prompt: The file `newcomer.txt` holds the name of a user. Add that user to the group `release`. Nobody may lose a group that they have now.
    setup: |
      user=$(person) team=$(word)-team
      groupadd release
      groupadd "$team"
      useradd -G release "$(person)"
      useradd -G "$team" "$user"
      echo "$user" > newcomer.txt
    inspect: |
      for user in $(awk -F: '$3 >= 1000 && $3 < 60000 { print $1 }' /etc/passwd); do
        about "The list of groups that $user is in"; id -Gn "$user" | xargs -n1 | sort
      done
    hints:
      - The name differs from one data set to the next, so read it with `$(cat newcomer.txt)`.
      - "`usermod -G` replaces the list of groups, unless another option says to add to it."
    solutions:
      - usermod -aG release "$(cat newcomer.txt)"
      - gpasswd -a "$(<newcomer.txt)" release
    wrong:
      - usermod -G release "$(cat newcomer.txt)"
      - usermod -g release "$(cat newcomer.txt)"
      - gpasswd -M "$(cat newcomer.txt)" release
    breaks:
      Add that user: usermod -aG release learner
    explanation: "`usermod -G` and `gpasswd -M` both set a whole list, one of a user's groups and the other of a group's members. Their `-a` adds one entry and leaves the others."

  - id: account-for-a-new-starter
    level: 1
    root: true
    title: An account for a new starter
    prompt: "`starter.txt` holds a user name. Create that account with the login shell `/bin/bash` and a home directory `/home/NAME` that belongs to the user and holds the usual files from `/etc/skel`. It needs no password yet."
    setup: person > starter.txt
    inspect: |
      accounts=$(awk -F: '$3 > 1000 && $3 < 60000' /etc/passwd)
      about 'The list of new accounts'; cut -d: -f1 <<< "$accounts"
      [ -n "$accounts" ] && while IFS=: read -r user _ _ _ _ home shell; do
        about "The login shell of $user"; echo "${shell#/usr}"
        about "The home of $user"; [ -d "$home" ] && echo "${home%/}" || { echo 'not created'; continue; }
        about 'The owner of that home'; stat -c %U "$home"
        about "The list of files from /etc/skel that $user has and owns"
        for file in $(ls -A /etc/skel); do cmp -s "/etc/skel/$file" "$home/$file" && find "$home/$file" -user "$user" -printf '%f\n'; done
      done <<< "$accounts"
    hints:
      - "`$(cat starter.txt)` puts the name on the command line."
      - On Debian, `useradd` makes no home and gives `/bin/sh` unless you ask. See `-m` and `-s`.
    solutions:
      - useradd -m -s /bin/bash "$(cat starter.txt)"
      - adduser --disabled-password --comment '' "$(<starter.txt)"
    wrong:
      - useradd -s /bin/bash "$(cat starter.txt)"
      - useradd -m "$(cat starter.txt)"
    breaks:
      Create that account: useradd -m -s /bin/bash starter
      /home/NAME: useradd -m -b /srv -s /bin/bash "$(cat starter.txt)"
      belongs to the user: useradd -m -s /bin/bash "$(cat starter.txt)"; chown root "/home/$(cat starter.txt)"
      the usual files: useradd -m -s /bin/bash "$(cat starter.txt)"; rm "/home/$(cat starter.txt)/.bashrc"
    explanation: "`useradd` does only what its options and defaults say: `-m` makes the home from `/etc/skel`, and `-s` sets the shell. Debian's `adduser` is a friendlier front end that does both unasked."

  - id: remove-a-leaver
    level: 1
    root: true
    title: Remove an account and its home
    prompt: The user named in `leaver.txt` has left. Delete the account and its home directory, wherever that is. Leave everyone else's alone.
    setup: |
      user=$(person)
      mkdir /home/staff
      useradd -m -d "/home/staff/$user" "$user"
      useradd -m "${user}2"
      echo "$user" > leaver.txt
      useradd -m -b /home/staff "$(person)"
    inspect: |
      about 'The list of accounts'; cut -d: -f1 /etc/passwd | sort
      about 'The list of folders in /home'
      find /home -mindepth 1 -maxdepth 2 -type d ! -path '/home/learner/*' \( -empty -printf '%p, which is empty\n' -o -print \) | sort
    hints:
      - "`getent passwd NAME` shows where a home really is."
      - "`userdel` keeps the user's files unless it is given one more option."
    solutions:
      - userdel -r "$(cat leaver.txt)"
      - 'user=$(<leaver.txt); home=$(getent passwd "$user" | cut -d: -f6); userdel "$user" && rm -r "$home"'
    wrong:
      - userdel "$(cat leaver.txt)"
      - user=$(cat leaver.txt); userdel "$user"; rm -rf "/home/$user"
    breaks:
      Delete the account: user=$(cat leaver.txt); usermod -L "$user"; rm -r "/home/staff/$user"
      Leave everyone else's alone:
        - userdel -r "$(cat leaver.txt)"; rm -r /home/staff
        - userdel -r "$(cat leaver.txt)"; userdel "$(cat leaver.txt)2"
    explanation: "`userdel -r` removes the home that `/etc/passwd` names, and the mail spool. Files left behind keep the old UID, and would belong to the next account that gets that number."

  - id: rename-group-keep-gid
    level: 1
    root: true
    title: Rename a group
    prompt: The group `interns` is to be called `trainees`. It must keep its GID and its members, and the old name must be gone.
    setup: |
      first=$(person) second=$(person)
      groupadd -g "$(number 2000 8999)" interns
      useradd -G interns "$first"
      useradd -G interns "$second"
    inspect: |
      about 'The group interns'; getent group interns >/dev/null && echo 'still there' || echo gone
      about 'The GID of trainees'; getent group trainees | cut -d: -f3
      about 'The list of members of trainees'; getent group trainees | cut -d: -f4 | tr , '\n' | sort
    hints:
      - Files record a group's number, so a new group with a new number would not own them.
      - "`groupmod -n` takes the new name, and the old one comes last."
    solutions:
      - groupmod -n trainees interns
      - sed -i 's/^interns:/trainees:/' /etc/group /etc/gshadow
    wrong:
      - groupmod -n interns trainees
      - groupdel interns; groupadd trainees
    breaks:
      keep its GID: groupmod -g 1500 -n trainees interns
      and its members: 'gid=$(getent group interns | cut -d: -f3); groupdel interns; groupadd -g "$gid" trainees'
      the old name must be gone: getent group interns | sed s/interns/trainees/ >> /etc/group
    explanation: A group's name is only a label for its GID. `groupmod -n NEW OLD` changes the label in `/etc/group` and `/etc/gshadow`, and all files and members follow.

  - id: lock-listed-passwords
    level: 2
    root: true
    title: Lock passwords for a while
    prompt: Lock the password of every user listed in `on-leave.txt`, one a line, in such a way that unlocking brings the old password back. Change nobody else's password.
    setup: |
      people 2 > on-leave.txt
      for user in $(<on-leave.txt) "$(head -n 1 on-leave.txt)2"; do
        useradd -p "\$6\$$(word)\$$(word)" "$user"
      done
    inspect: |
      while IFS=: read -r user hash _; do
        about "The password of $user"
        case $hash in
          '') echo removed ;;
          '!'*'$'*) echo "locked, with the hash ${hash##*!}" ;;
          '$'*) echo "usable, with the hash $hash" ;;
          *) echo 'locked, with no hash to go back to' ;;
        esac
      done < /etc/shadow
    hints:
      - A locked password is the old hash with `!` in front of it.
      - "`usermod -L` and `passwd -l` take one user at a time, so loop."
    solutions:
      - while read -r user; do usermod -L "$user"; done < on-leave.txt
      - xargs -n1 passwd -l < on-leave.txt
    wrong:
      - usermod -L $(cat on-leave.txt)
      - xargs -n1 passwd -d < on-leave.txt
      - xargs -n1 usermod -p '!' < on-leave.txt
    breaks:
      every user listed: usermod -L "$(head -n 1 on-leave.txt)"
      Change nobody else's password:
        - "grep -f on-leave.txt /etc/passwd | cut -d: -f1 | xargs -n1 usermod -L"
        - while read -r user; do usermod -L "$user"; done < on-leave.txt; passwd -d root
    explanation: "No password hashes to something that starts with `!`, so the mark locks the password and keeps it. `passwd -d` does the opposite of locking: it empties the field. A lock does not stop SSH keys; expiring the account does."

  - id: password-ageing-policy
    level: 2
    root: true
    title: Apply a password policy
    prompt: For the user named in `contractor.txt`, make the password valid for at most 60 days, with a warning 10 days before it runs out. The account itself must expire on the date in `last-day.txt`. Change no other ageing field.
    setup: |
      user=$(person)
      useradd "$user"
      chage -d 2024-03-01 -m "$(number 1 5)" "$user"
      echo "$user" > contractor.txt
      echo "$(number 2040 2049)-0$(number 1 9)-$(number 10 28)" > last-day.txt
      useradd "$(person)"
    inspect: |
      for user in $(id -nu 1001 1002); do
        IFS=: read -r _ _ changed least most warning inactive expiry _ < <(getent shadow "$user")
        about "For $user, the most days that a password is valid"; echo "$most"
        about "For $user, the number of days of warning"; echo "$warning"
        about "For $user, the date when the account expires"; [ -n "$expiry" ] && date -ud "@$((expiry * 86400))" +%F || echo never
        about "For $user, the least days between changes"; echo "$least"
        about "For $user, the number of inactive days"; echo "${inactive:-not set}"
      done
      about "The date of the contractor's last change of password"; chage -il "$(id -nu 1001)" | sed -n '1s/.*: //p'
    hints:
      - "`chage -l NAME` shows the fields, and `chage --help` the option for each."
      - "Case matters: `-m` is the minimum age and `-M` the maximum. `-E` takes a date."
    solutions:
      - chage -M 60 -W 10 -E "$(cat last-day.txt)" "$(cat contractor.txt)"
      - user=$(<contractor.txt); passwd -x 60 -w 10 "$user"; usermod -e "$(<last-day.txt)" "$user"
    wrong:
      - chage -m 60 -W 10 -E "$(cat last-day.txt)" "$(cat contractor.txt)"
      - chage -M 60 -I 10 -E "$(cat last-day.txt)" "$(cat contractor.txt)"
      - chage -M 60 -W 10 -d "$(cat last-day.txt)" "$(cat contractor.txt)"
    breaks:
      the user named in contractor.txt: chage -M 60 -W 10 -E "$(cat last-day.txt)" "$(cat contractor.txt)"; chage -M 60 "$(id -nu 1002)"
      at most 60 days: chage -W 10 -E "$(cat last-day.txt)" "$(cat contractor.txt)"
      a warning 10 days before: chage -M 60 -E "$(cat last-day.txt)" "$(cat contractor.txt)"
      The account itself must expire: chage -M 60 -W 10 "$(cat contractor.txt)"
      Change no other ageing field:
        - chage -m 0 -M 60 -W 10 -E "$(cat last-day.txt)" "$(cat contractor.txt)"
        - chage -d 0 -M 60 -W 10 -E "$(cat last-day.txt)" "$(cat contractor.txt)"
    explanation: A password and an account expire separately. `-M` counts days from the last change of password, after which the user must choose another. `-E` is a fixed date, after which the account cannot be used at all.

  - id: rename-user-and-home
    level: 2
    root: true
    title: A change of name
    prompt: "`rename.txt` holds an old user name and a new one, separated by a space. Rename the account, keeping its UID and its membership of `editors`, and move its home with all that is in it to `/home/NEW`. The name of its private group does not matter."
    setup: |
      old=$(person)
      groupadd editors
      useradd -m -u "$(number 2000 8999)" -G editors "$old"
      word > "/home/$old/diary.txt"
      echo "$old $(person)" > rename.txt
    inspect: |
      about 'The list of accounts'; awk -F: '$3 > 1000 && $3 < 60000 { print $1 }' /etc/passwd
      IFS=: read -r _ _ uid _ _ home _ < <(awk -F: '$3 > 1000 && $3 < 60000' /etc/passwd)
      about 'The UID of the account'; echo "$uid"
      about 'Its home in /etc/passwd'; echo "${home%/}"
      about 'The list of members of editors'; getent group editors | cut -d: -f4
      about 'The list of folders in /home'; ls /home
      about 'The list of files in its home'; find "$home/" -mindepth 1 -maxdepth 1 -uid "$uid" -printf '%f\n' 2>/dev/null | sort
      about 'The text of diary.txt there'; cat "$home/diary.txt" 2>/dev/null
    hints:
      - "`read -r old new < rename.txt` gives you both names."
      - "`usermod -l` renames, `-d` records a new home, and `-m` moves the files there."
    solutions:
      - read -r old new < rename.txt; usermod -l "$new" -d "/home/$new" -m "$old"
      - set -- $(cat rename.txt); mv "/home/$1" "/home/$2"; usermod -d "/home/$2" "$1"; usermod -l "$2" "$1"
    wrong:
      - read -r old new < rename.txt; usermod -l "$new" "$old"
      - read -r old new < rename.txt; usermod -l "$new" -d "/home/$new" "$old"
    breaks:
      Rename the account: read -r old new < rename.txt; usermod -d "/home/$new" -m "$old"
      keeping its UID: read -r old new < rename.txt; usermod -u 1500 -l "$new" -d "/home/$new" -m "$old"
      its membership of editors: read -r old new < rename.txt; usermod -G '' -l "$new" -d "/home/$new" -m "$old"
      move its home: set -- $(cat rename.txt); cp -a "/home/$1" "/home/$2"; usermod -d "/home/$2" "$1"; usermod -l "$2" "$1"
      with all that is in it: set -- $(cat rename.txt); install -d -o "$1" "/home/$2"; mv "/home/$1"/* "/home/$2"; rm -r "/home/$1"; usermod -d "/home/$2" "$1"; usermod -l "$2" "$1"
    explanation: The login name, the home field and the directory itself are three things. `-l` changes the first, `-d` the second, and only `-m` touches the third. Files stay the user's because the UID does not change.

  - id: everyone-in-a-group
    level: 3
    root: true
    title: Who is really in the group?
    prompt: Print the name of every user who belongs to the group `audit`, as a primary or a supplementary group. Print one a line, each once, in any order.
    setup: |
      gid=$(number 2000 5999)
      groupadd -g "$gid" audit
      groupadd -g "1$gid" audit-old
      useradd -g audit "$(person)"
      useradd -G audit "$(person)"
      useradd -g audit -G audit "$(person)"
      useradd -u "$gid" -g audit-old -G audit-old "$(person)"
    hints:
      - "`/etc/group` lists supplementary members. A primary group is the fourth field of `/etc/passwd`."
      - Join the two lists with `sort -u`, or ask `id -Gn` about each user.
    solutions:
      - |
        IFS=: read -r _ _ gid members < <(getent group audit)
        { awk -F: -v gid="$gid" '$4 == gid { print $1 }' /etc/passwd; printf '%s\n' ${members//,/ }; } | sort -u
      - |
        for user in $(cut -d: -f1 /etc/passwd); do
          if [[ " $(id -Gn "$user") " == *" audit "* ]]; then echo "$user"; fi
        done
    wrong:
      - "getent group audit | cut -d: -f4 | tr , '\\n'"
      - 'grep "$(getent group audit | cut -d: -f3)" /etc/passwd | cut -d: -f1'
    breaks:
      the group audit: |
        for user in $(cut -d: -f1 /etc/passwd); do
          if [[ " $(id -Gn "$user") " == *audit* ]]; then echo "$user"; fi
        done
      or a supplementary group: |
        for user in $(cut -d: -f1 /etc/passwd); do
          if [[ " $(id -gn "$user") " == *" audit "* ]]; then echo "$user"; fi
        done
      one a line: |
        {
          IFS=: read -r _ _ gid members < <(getent group audit)
          { awk -F: -v gid="$gid" '$4 == gid { print $1 }' /etc/passwd; printf '%s\n' ${members//,/ }; } | sort -u
        } | xargs
      each once: |
        IFS=: read -r _ _ gid members < <(getent group audit)
        { awk -F: -v gid="$gid" '$4 == gid { print $1 }' /etc/passwd; printf '%s\n' ${members//,/ }; } | sort
    explanation: Membership is kept in two places. The group's own line need not name those whose primary group it is, so `getent group` alone can miss people. `id` consults both.

  - id: accounts-from-a-roster
    level: 3
    root: true
    title: Create accounts from a roster
    prompt: "After its heading, each line of `roster.csv` is `login,full name,team`. Create each account with the full name as its comment and the team as a supplementary group. Create a team's group if it is missing. One login exists already: leave that account exactly as it is. Homes, shells and ID numbers are not checked."
    setup: |
      known=$(person) old=$(word)-team new=$(word)-team
      groupadd "$old"
      useradd -c 'Here already' "$known"
      echo 'login,full name,team' > roster.csv
      for row in "$known $old" "$(person) $old" "$(person) $new" "$(person) $new"; do
        set -- $row
        surname=$(word)
        echo "$1,${1^} ${surname^},$2"
      done | shuffled >> roster.csv
    inspect: |
      accounts() { awk -F: '$3 > 1001 && $3 < 60000' /etc/passwd | sort; }
      about 'The list of new accounts'; accounts | cut -d: -f1
      about 'The entry in /etc/passwd of the account that existed'; getent passwd 1001
      about 'The list of its groups'; id -Gn 1001
      accounts | while IFS=: read -r user _ _ _ comment _; do
        about "The comment of $user"; echo "${comment%%,*}"
        about "The supplementary team group of $user"; grep -E "^[^:]*team:.*[:,]$user(,|$)" /etc/group | cut -d: -f1
      done
    hints:
      - "`tail -n +2` drops the heading, and `IFS=, read -r login name team` splits a line."
      - "`groupadd -f` succeeds if the group exists. `id NAME` tells whether a user does."
    solutions:
      - |
        tail -n +2 roster.csv | while IFS=, read -r login name team; do
          id "$login" &>/dev/null && continue
          groupadd -f "$team"
          useradd -c "$name" -G "$team" "$login"
        done
      - |
        sed 1d roster.csv | cut -d, -f3 | sort -u | xargs -n1 groupadd -f
        sed 1d roster.csv | tr , '\n' | xargs -d '\n' -n3 sh -c 'useradd -c "$2" -G "$3" "$1"' sh
    wrong:
      - while IFS=, read -r login name team; do groupadd -f "$team"; useradd -c "$name" -G "$team" "$login"; done < roster.csv
      - sed 1d roster.csv | while IFS=, read -r login name team; do useradd -c "$name" -G "$team" "$login"; done
      - sed 1d roster.csv | while IFS=, read -r login name team; do groupadd -f "$team"; useradd -c "$name" -g "$team" "$login"; done
    breaks:
      the full name as its comment: |
        tail -n +2 roster.csv | while IFS=, read -r login name team; do
          id "$login" &>/dev/null && continue
          groupadd -f "$team"
          useradd -c "${name% *}" -G "$team" "$login"
        done
      leave that account exactly as it is:
        - |
          tail -n +2 roster.csv | while IFS=, read -r login name team; do
            id "$login" &>/dev/null && usermod -aG "$team" "$login" && continue
            groupadd -f "$team"
            useradd -c "$name" -G "$team" "$login"
          done
        - |
          tail -n +2 roster.csv | while IFS=, read -r login name team; do
            id "$login" &>/dev/null && usermod -s /bin/bash "$login" && continue
            groupadd -f "$team"
            useradd -c "$name" -G "$team" "$login"
          done
    explanation: "`useradd -G` refuses a group that does not exist, so the group comes first. Checking before creating makes the script safe to run twice, and quoting keeps a full name as one argument."
