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
      for user in $(awk -F: '$3 > 1000 && $3 < 60000 { print $1 }' /etc/passwd); do
        echo "$user is in $(id -Gn "$user" | xargs -n1 | sort | xargs)"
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
    explanation: "`usermod -G` and `gpasswd -M` both set a whole list, one of a user's groups and the other of a group's members. Their `-a` adds one entry and leaves the others."

  - id: account-for-a-new-starter
    level: 1
    root: true
    title: An account for a new starter
    prompt: "`starter.txt` holds a user name. Create that account with the login shell `/bin/bash` and a home directory `/home/NAME` that belongs to the user and holds the usual files from `/etc/skel`. It needs no password yet."
    setup: person > starter.txt
    inspect: |
      awk -F: '$3 > 1000 && $3 < 60000 { sub("^/usr", "", $7); print $1, "home", $6, "shell", $7 }' /etc/passwd
      stat -c '%n belongs to %U' /home/*/ /home/*/.profile
    hints:
      - "`$(cat starter.txt)` puts the name on the command line."
      - On Debian, `useradd` makes no home and gives `/bin/sh` unless you ask. See `-m` and `-s`.
    solutions:
      - useradd -m -s /bin/bash "$(cat starter.txt)"
      - adduser --disabled-password --comment '' "$(<starter.txt)"
    wrong:
      - useradd -s /bin/bash "$(cat starter.txt)"
      - useradd -m "$(cat starter.txt)"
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
    inspect: |
      awk -F: '$3 >= 1000 && $3 < 60000 { print "account", $1 }' /etc/passwd
      find /home -mindepth 1 -maxdepth 2 -type d ! -path '/home/learner/*' | sort
    hints:
      - "`getent passwd NAME` shows where a home really is."
      - "`userdel` keeps the user's files unless it is given one more option."
    solutions:
      - userdel -r "$(cat leaver.txt)"
      - 'user=$(<leaver.txt); home=$(getent passwd "$user" | cut -d: -f6); userdel "$user" && rm -r "$home"'
    wrong:
      - userdel "$(cat leaver.txt)"
      - user=$(cat leaver.txt); userdel "$user"; rm -rf "/home/$user"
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
      getent group interns trainees | cut -d: -f1,3
      getent group trainees | cut -d: -f4 | tr , '\n' | sort
    hints:
      - Files record a group's number, so a new group with a new number would not own them.
      - "`groupmod -n` takes the new name, and the old one comes last."
    solutions:
      - groupmod -n trainees interns
      - sed -i 's/^interns:/trainees:/' /etc/group /etc/gshadow
    wrong:
      - groupmod -n interns trainees
      - groupdel interns; groupadd trainees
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
    inspect: "awk -F: '$2 ~ /\\$6\\$/ { locked = sub(/^!+/, \"\", $2); print $1, locked ? \"locked\" : \"usable\", $2 }' /etc/shadow"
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
    inspect: "chage -l \"$(awk -F: '$3 == 1001 { print $1 }' /etc/passwd)\" | tr -s '\\t' ' '"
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
      awk -F: '$3 > 1000 && $3 < 60000 { sub("/$", "", $6); print $1, $3, $6 }' /etc/passwd
      getent group editors | cut -d: -f1,4
      ls /home
      grep -H . /home/*/diary.txt
    hints:
      - "`read -r old new < rename.txt` gives you both names."
      - "`usermod -l` renames, `-d` records a new home, and `-m` moves the files there."
    solutions:
      - read -r old new < rename.txt; usermod -l "$new" -d "/home/$new" -m "$old"
      - set -- $(cat rename.txt); mv "/home/$1" "/home/$2"; usermod -d "/home/$2" "$1"; usermod -l "$2" "$1"
    wrong:
      - read -r old new < rename.txt; usermod -l "$new" "$old"
      - read -r old new < rename.txt; usermod -l "$new" -d "/home/$new" "$old"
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
      awk -F: '$3 > 1000 && $3 < 60000 { sub(/,+$/, "", $5); print $1 ": " $5 }' /etc/passwd | sort
      awk -F: '$1 ~ /team$/ { n = split($4, m, ","); for (i = 1; i <= n; i++) print m[i], "is in", $1 }' /etc/group | sort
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
    explanation: "`useradd -G` refuses a group that does not exist, so the group comes first. Checking before creating makes the script safe to run twice, and quoting keeps a full name as one argument."
