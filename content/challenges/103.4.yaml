objective: 103.4
challenges:
  - id: append-to-journal
    level: 1
    title: Add to the end
    prompt: Add the lines of `today.txt` to the end of `journal.txt`, keeping what is there. Leave `today.txt` as it is.
    setup: |
      printf 'Planted the %s.\n' $(words 3) > journal.txt
      printf 'Watered the %s.\n' $(words 2) > today.txt
    compare: files
    scratch: .
    hints:
      - "`>` sends a command's output to a file, but empties the file first. A similar operator does not."
    solutions:
      - cat today.txt >> journal.txt
      - tee -a journal.txt < today.txt
    wrong:
      - cat today.txt > journal.txt
      - cat journal.txt today.txt > journal.txt
    breaks:
      to the end: cat today.txt journal.txt > both; mv both journal.txt
      Leave today.txt as it is: cat today.txt >> journal.txt; rm today.txt
    explanation: "`>>` appends. `>` empties the file before the command even starts, so a command cannot read the file that its output replaces."

  - id: separate-two-streams
    level: 1
    title: Output here, errors there
    prompt: Run `./check` once. Save its standard output in `out.txt` and its standard error in `err.txt`. The `err.txt` from an earlier run must be replaced.
    setup: |
      printf 'echo "%s is fine"\necho "%s is missing" >&2\n' $(words 6) | sed '1i #!/bin/sh' > check; echo 'echo >> /tmp/.runs' >> check
      chmod +x check
      echo 'an old error' > err.txt
    compare: files
    scratch: .
    inspect: about 'The number of times that ./check ran'; cat /tmp/.runs 2>/dev/null | wc -l
    hints:
      - Standard output is stream 1 and standard error is stream 2. A number just before `>` chooses the stream.
    solutions:
      - ./check > out.txt 2> err.txt
      - ./check 2> err.txt | tee out.txt
    wrong:
      - ./check > out.txt > err.txt
      - ./check > out.txt 2>> err.txt
      - ./check &> out.txt
    breaks:
      once: ./check > out.txt; ./check 2> err.txt
      its standard output in out.txt: ./check 2> err.txt
      its standard error in err.txt: ./check > out.txt 2> /dev/null; true > err.txt
    explanation: Both streams show on a terminal, but they are separate. `>` is short for `1>`, and `2>` redirects the errors.

  - id: watch-and-log
    level: 2
    title: See it and keep it
    prompt: Run `./deploy` once. Everything it prints, on standard output or standard error, must appear on your standard output and also be added to the end of `deploy.log`, in the order it was printed.
    setup: |
      printf 'echo "copied %s"\necho "warning: %s is old" >&2\n' $(words 4) | sed '1i #!/bin/sh' > deploy; echo 'echo >> /tmp/.runs' >> deploy
      chmod +x deploy
      echo "copied $(word)" > deploy.log
    compare:
      - order
      - files
    scratch: .
    inspect: about 'The number of times that ./deploy ran'; cat /tmp/.runs 2>/dev/null | wc -l
    hints:
      - "`tee` copies its input to a file and to its output. It has an option to append."
      - A pipe carries only standard output, unless `2>&1` comes before it.
    solutions:
      - ./deploy 2>&1 | tee -a deploy.log
      - out=$(./deploy 2>&1); echo "$out"; echo "$out" >> deploy.log
    wrong:
      - ./deploy | tee -a deploy.log
      - ./deploy 2>&1 | tee deploy.log
      - ./deploy | tee -a deploy.log 2>&1
    breaks:
      once: ./deploy 2>&1; ./deploy >> deploy.log 2>&1
      appear on your standard output: ./deploy >> deploy.log 2>&1
      in the order it was printed: ./deploy 2>&1 | sort | tee -a deploy.log
    explanation: "`2>&1` belongs to the command that it follows, so it must stand before the pipe. Bash has `|&` as a short form. Without `-a`, `tee` empties the log."

  - id: remove-listed-files
    level: 2
    title: Delete from a list
    prompt: "`obsolete.txt` holds one path a line. Delete exactly those files, and keep the list. Some names contain spaces or an apostrophe."
    setup: |
      mkdir store
      printf 'store/%s\n' "$(word).txt" "$(word) $(word).txt" "$(person)'s notes.txt" | shuffled > obsolete.txt
      while read -r path; do word > "$path"; done < obsolete.txt
      touch "store/$(word).txt" "store/$(word) $(word).txt"
      touch "$(head -n 1 obsolete.txt).new"
    compare: files
    scratch: .
    hints:
      - "`rm` does not read names from its input. `xargs` turns input into arguments."
      - By default `xargs` splits at spaces and treats quotes specially. See its `-d` option.
    solutions:
      - xargs -d '\n' rm < obsolete.txt
      - while IFS= read -r path; do rm -- "$path"; done < obsolete.txt
    wrong:
      - cat obsolete.txt | rm
      - xargs rm < obsolete.txt
      - rm $(cat obsolete.txt)
    breaks:
      exactly those files: while read -r path; do rm "$path"*; done < obsolete.txt
      keep the list: xargs -d '\n' rm < obsolete.txt; rm obsolete.txt
      an apostrophe: xargs -I{} rm {} < obsolete.txt
    explanation: "`xargs -d '\\n'` takes each line as one argument, just as it is. For names from `find`, `-print0` with `xargs -0` is safer still, as a name can hold a line break but never a null byte."

  - id: filter-only-errors
    level: 3
    title: Filter the errors alone
    prompt: "`./sync` writes to both streams. Run it, and print on standard output only those lines of its standard error that contain `denied`, in their order. Nothing from its standard output may appear."
    setup: |
      {
        printf 'echo "%s: access denied" >&2\n' $(words 3)
        printf 'echo "%s: timed out" >&2\n' $(words 2)
        printf 'echo "copied denied-%s.txt"\n' $(words 2)
      } | shuffled | sed '1i #!/bin/sh' > sync
      chmod +x sync
    compare: order
    hints:
      - "`2>&1` sends errors to wherever standard output goes at that moment."
      - The pipe is set up first, and then the redirections from left to right.
    solutions:
      - ./sync 2>&1 >/dev/null | grep denied
      - ./sync >/dev/null 2>/tmp/errors; grep denied /tmp/errors
    wrong:
      - ./sync >/dev/null 2>&1 | grep denied
      - ./sync 2>&1 | grep denied
      - ./sync | grep denied
    breaks:
      that contain denied: ./sync 2>&1 >/dev/null
      print on standard output: ./sync 2>&1 >/dev/null | grep denied >&2
      in their order: ./sync 2>&1 >/dev/null | grep denied | tac
    explanation: "`2>&1` points stream 2 at the pipe, and `>/dev/null` then moves stream 1 alone. In the other order both streams end up in `/dev/null`."
