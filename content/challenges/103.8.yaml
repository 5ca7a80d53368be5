objective: 103.8
challenges:
  - id: vi-move-a-line
    level: 2
    title: Keystrokes in vi
    prompt: Submit vi keystrokes, not a shell command. `queue.txt` is open in normal mode, with the cursor on line 1. Move that line to the end of the file, then save and quit. A line break in your answer is the Enter key, and one is added at its end. To experiment, try `printf 'KEYS\n' > /tmp/k; vim --clean --not-a-term -s /tmp/k queue.txt >/dev/null; cat queue.txt`.
    setup: |
      people "$(number 4 8)" > queue.txt
    run: vim --clean -n --not-a-term -s "$answer" queue.txt </dev/null >/dev/null 2>&1 && touch /tmp/.closed
    inspect: |
      about 'After your keys, the editor'; [ -e /tmp/.closed ] && echo closed || echo 'still open'
      about 'The saved queue.txt'; cat queue.txt
    hints:
      - Deleting a line with `dd` also remembers it, and `G` goes to the last line.
      - "`p` puts it below the cursor and `P` above. `ZZ` or `:wq` saves and quits."
    solutions:
      - ddGpZZ
      - :m$|wq
    wrong:
      - ddGPZZ
      - yyGpZZ
      - ddGp:q!
    breaks:
      to the end of the file: ddpZZ
      and quit: ddGp:w
    explanation: "In vi, moving is deleting and putting: `dd` takes the line, `G` goes to the end and `p` puts it below. `:m$` does the same in one command. `:q!` would throw the change away."

  - id: vi-colon-commands
    level: 3
    title: Edit with colon commands
    prompt: Submit vi's colon commands, one a line, not a shell command. `app.conf` is open. Delete every line that starts with `#`, replace every `staging` with `live`, and save. To experiment, try `printf '%s\n' ':COMMAND' ':wq' | vim -es app.conf; cat app.conf`.
    setup: |
      {
        echo "# $(word) settings"; echo "# ask $(person)"
        echo "hosts = staging-$(word), staging-$(word)"
        echo "database = $(word)_staging"; echo "colour = #$(number 100 999)"
      } | shuffled > app.conf
      echo "port = $(number 1024 9000)" >> app.conf
    run: vim --clean -n -es app.conf < "$answer" >/dev/null
    inspect: about 'The saved app.conf'; cat app.conf
    hints:
      - "`:g/PATTERN/COMMAND` runs a command on each matching line, and `d` deletes."
      - "`:s` works on one line unless it has a range such as `%`, and on one match a line unless it ends in `g`."
    solutions:
      - |
        :g/^#/d
        :%s/staging/live/g
        :wq
      - |
        :%!grep -v '^\#'
        :g/staging/s//live/g
        :x
    wrong:
      - |
        :g/#/d
        :%s/staging/live/g
        :wq
      - |
        :g/^#/d
        :%s/staging/live/
        :wq
      - |
        :g/^#/d
        :%s/staging/live/g
        :q!
    breaks:
      Delete every line: |
        :/^#/d
        :%s/staging/live/g
        :wq
      replace every staging: |
        :g/^#/d
        :%s/\<staging/live/g
        :wq
    explanation: "Colon commands take a range: `%` is the whole file, and `:g` picks lines by a pattern. The `g` at the end of `:s` is another thing: every match on a line. Nothing reaches the disk until `:w`, `:wq` or `:x`."
