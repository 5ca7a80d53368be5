objective: keyboard
challenges:
  - id: prompt-with-folder
    level: 2
    title: Design a prompt
    prompt: "Set `PS1` so that the prompt is the line from `label.txt`, a colon, the last part of the current folder's path, and `>`, as in `lab:doc>` when you are in `/usr/share/doc`. Use no colours. It must follow you as you change folders: your answer is run in the shell itself, and the prompt is then drawn in two places."
    setup: |
      word > label.txt
    run: |
      . "$answer" >&2
      for place in /usr/share/doc /var/log; do cd "$place"; about "The prompt in $place"; echo "${PS1@P}"; done
    compare: order
    hints:
      - In `PS1`, `\w` is the current folder's path and `\W` is its last part.
      - "Read the label once, now: `label.txt` is out of reach after a `cd`."
    solutions:
      - PS1="$(cat label.txt):\W>"
      - read -r label < label.txt; PS1='$label:${PWD##*/}> '
    wrong:
      - PS1="$(cat label.txt):\w>"
      - PS1="$(cat label.txt):${PWD##*/}>"
      - PS1='$(cat label.txt):\W>'
    breaks:
      the line from label.txt: PS1="lab:\W>"
      a colon: PS1="$(cat label.txt) \W>"
      and >: PS1="$(cat label.txt):\W\$"
      Use no colours: PS1="$(cat label.txt):\[\e[32m\]\W\[\e[0m\]>"
    explanation: Bash expands `PS1` anew for each prompt. What double quotes expand is fixed at the assignment, while escapes such as `\W`, and anything in single quotes, are worked out each time.
