objective: 107.1
questions:
  - id: passwd-home-field
    level: 1
    prompt: Which field number makes this print root's home directory?
    code: getent passwd root | cut -d ':' -f ___
    right: "6"
    wrong:
      - choice: "5"
        why: Field 5 is the comment, usually the user's full name.
      - choice: "7"
        why: Field 7, the last, is the login shell.
      - choice: "4"
        why: Field 4 is the number of the user's primary group.
    explanation: A line of `/etc/passwd` has seven fields. They are the name, a password placeholder, the user ID, the group ID, a comment, the home directory and the shell.
    proof:
      kind: works
      output: /root

  - id: add-group-keeping-others
    level: 2
    prompt: The user `mina` is in the group `audio`. Which command adds her to `video` and leaves her other groups as they are?
    right: usermod -aG video mina
    wrong:
      - choice: usermod -G video mina
        why: Without `-a`, the list replaces her supplementary groups, so she loses `audio`.
      - choice: usermod -g video mina
        why: Lower-case `-g` replaces her primary group.
      - choice: groupmod -a video mina
        why: "`groupmod` takes one group as its operand. Users are named with `-U`."
    explanation: "`-G` sets the whole list of supplementary groups, and `-a` turns that into an addition. She gets the new group at her next login."
    proof:
      kind: works
      root: true
      setup: useradd -G audio mina
      check: '[ "$(id -Gn mina)" = "mina audio video" ]'
