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
