objective: 107.1
questions:
  - id: passwd-home-field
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
      check: '[ "$output" = /root ]'
