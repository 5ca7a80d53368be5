objective: 104.5
questions:
  - id: umask-on-new-file
    level: 2
    prompt: The file `report` does not exist yet. What does this print?
    code: |
      umask 027
      touch report
      stat -c %a report
    right: "640"
    wrong:
      - choice: "750"
        why: That is what a new directory would get. `touch` never asks for execute permission.
      - choice: "27"
        why: The mask names the permissions to withhold, not the ones to give.
      - choice: "639"
        why: The mask clears bits. It is not subtracted as a decimal number, and 9 is no octal digit.
    explanation: A new file starts from 666, and the umask clears bits from that. The 2 takes write from the group and the 7 takes everything from others, which leaves `rw-r-----`.
    proof: prints

  - id: group-inheriting-directory
    level: 2
    prompt: The directory `team` has mode 775. Which command makes the files created in it belong to its group, whoever creates them?
    right: chmod 2775 team
    wrong:
      - choice: chmod 4775 team
        why: 4 is the set-user-ID bit, which Linux ignores on a directory.
      - choice: chmod 1775 team
        why: 1 is the sticky bit. It stops people from deleting each other's files.
      - choice: chmod -R g+w team
        why: This lets the group write to what is there now, and has no effect on files made later.
    explanation: On a directory, the set-group-ID bit gives new entries the directory's group, not their creator's. It is the 2 in front of the usual three digits, or `g+s`.
    proof:
      kind: works
      setup: mkdir -m 775 team
      check: test -g team
