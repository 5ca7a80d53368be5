objective: keyboard
questions:
  - id: jump-to-line-start
    level: 1
    prompt: You have typed a long command, and want to add a word in front of it. With Bash's default keys, which moves the cursor to the start of the line?
    choices: prose
    right: Ctrl+A
    wrong:
      - choice: Ctrl+E
        why: That moves to the end of the line.
      - choice: Ctrl+B
        why: That moves back by one character.
      - choice: Ctrl+U
        why: That reaches the start by cutting everything before the cursor.
    explanation: Bash edits lines with the Readline library, whose default keys come from Emacs. Ctrl+A goes to the start and Ctrl+E to the end.
    proof:
      kind: works
      setup: key() { python3 -c 'import sys; m, k = sys.argv[1].split("+"); print(chr(ord(k.upper()) & 31) if m == "Ctrl" else "\033" + k.lower(), end="")' "$1"; }
      run: printf 'one two%secho \n' "$(key "$choice")" | bash --norc -i 2>/dev/null
      output: one two

  - id: cut-word-before-cursor
    level: 1
    prompt: The cursor is at the end of `echo red green`. With Bash's default keys, which removes `green` and nothing else?
    choices: prose
    right: Ctrl+W
    wrong:
      - choice: Ctrl+U
        why: That cuts all the way back to the start of the line.
      - choice: Ctrl+K
        why: That cuts from the cursor to the end, where there is nothing.
      - choice: Alt+D
        why: That cuts the word after the cursor.
    explanation: Ctrl+W cuts back to the previous space. Ctrl+U and Ctrl+K cut to the start and to the end of the line.
    proof:
      kind: works
      setup: key() { python3 -c 'import sys; m, k = sys.argv[1].split("+"); print(chr(ord(k.upper()) & 31) if m == "Ctrl" else "\033" + k.lower(), end="")' "$1"; }
      run: printf 'echo red green%s\n' "$(key "$choice")" | bash --norc -i 2>/dev/null
      output: red

  - id: yank-back-cut-line
    level: 2
    prompt: You cut a half-typed command with Ctrl+U, and ran another one first. With Bash's default keys, which pastes the cut text back?
    choices: prose
    right: Ctrl+Y
    wrong:
      - choice: Ctrl+V
        why: That makes the next key be inserted literally.
      - choice: Ctrl+P
        why: That recalls the previous command, the one you ran in between.
      - choice: Ctrl+R
        why: That searches the history, which the cut text never reached.
    explanation: Readline keeps cut text in its own kill ring, apart from the desktop's clipboard. Ctrl+Y yanks the latest piece back, even on a later line.
    proof:
      kind: works
      setup: key() { python3 -c 'import sys; m, k = sys.argv[1].split("+"); print(chr(ord(k.upper()) & 31) if m == "Ctrl" else "\033" + k.lower(), end="")' "$1"; }
      run: printf 'echo saved\025true\n%s\n' "$(key "$choice")" | bash --norc -i 2>/dev/null
      output: saved

  - id: search-history-as-you-type
    level: 1
    prompt: With Bash's default keys, which starts a search back through your earlier commands, narrowing as you type?
    choices: prose
    right: Ctrl+R
    wrong:
      - choice: Ctrl+F
        why: That moves the cursor forward by one character.
      - choice: Ctrl+H
        why: That deletes a character, like Backspace.
      - choice: Ctrl+P
        why: That steps to the previous command, and does not search.
    explanation: After Ctrl+R, type any part of the command. Press Ctrl+R again for an older match, Enter to run it, or Ctrl+G to give up.
    proof:
      kind: works
      setup: key() { python3 -c 'import sys; m, k = sys.argv[1].split("+"); print(chr(ord(k.upper()) & 31) if m == "Ctrl" else "\033" + k.lower(), end="")' "$1"; }
      run: printf 'echo apple\ntrue\n%sppl\n' "$(key "$choice")" | bash --norc -i 2>/dev/null | xargs
      output: apple apple

  - id: insert-last-argument-key
    level: 2
    prompt: You ran `mkdir reports`, and have now typed `cd` and a space. With Bash's default keys, which inserts `reports` from the command before?
    choices: prose
    right: Alt+.
    wrong:
      - choice: Ctrl+P
        why: That replaces the line with the whole previous command.
      - choice: Ctrl+Y
        why: That pastes text that you cut, and you have cut nothing.
      - choice: Alt+B
        why: That moves the cursor back by one word.
    explanation: Alt+. inserts the last word of the previous command, where you can see and edit it. Pressing it again takes the last word of the command before that.
    proof:
      kind: works
      setup: key() { python3 -c 'import sys; m, k = sys.argv[1].split("+"); print(chr(ord(k.upper()) & 31) if m == "Ctrl" else "\033" + k.lower(), end="")' "$1"; }
      run: printf 'mkdir reports\ncd %s\npwd\n' "$(key "$choice")" | bash --norc -i 2>/dev/null
      output: /home/learner/reports

  - id: tab-completes-common-part
    level: 2
    prompt: The directory holds only `report-jan` and `report-jun`. With Bash's default settings, you type `echo re` and press Tab once. What does the word become?
    right: report-j
    wrong:
      - choice: report-jan
        why: By default Tab does not pick among several matches.
      - choice: report-
        why: Both names go on with `j`, so that is filled in too.
      - choice: re
        why: Tab adds what it can, even when more than one name fits.
    explanation: Tab completes as far as all the matches agree. Further presses list them, and one more letter settles it.
    proof:
      kind: works
      setup: |
        touch report-jan report-jun
        seen() { printf 'echo re\t\n' | bash --norc -i 2>/dev/null; }
      run: seen | grep -Fx -- "$choice"
      check: "[ $status = 0 ]"

  - id: repeat-previous-command
    type: fill
    level: 1
    prompt: A command failed for lack of privilege. Which two characters does an interactive Bash replace with the whole previous command line?
    code: sudo ___
    right:
      - "!!"
      - "!-1"
    wrong:
      - choice: "!$"
        why: That is only its last word.
    explanation: History expansion replaces `!!` before the line is run, and Bash shows the result. `!-2` is the command before that one.
    proof:
      kind: works
      run: "printf '%s\\n' ': apt update' \"echo $choice\" | bash --norc -i 2>/dev/null"
      output: ": apt update"

  - id: history-last-word
    level: 2
    prompt: You type these lines at an interactive Bash prompt. What does the last `echo` print?
    listing: |
      echo red green blue
      echo !$
    right: blue
    wrong:
      - choice: red
        why: The first argument is `!^`.
      - choice: red green blue
        why: All the arguments are `!*`.
      - choice: "0"
        why: The last exit status is `$?`.
    explanation: "`!$` stands for the last word of the previous command. It saves typing a long path twice."
    proof:
      kind: works
      setup: |
        typed=$listing
        seen() { bash --norc -i <<<"$typed" 2>/dev/null | tail -n 1; }
      run: seen | grep -Fx -- "$choice"
      check: "[ $status = 0 ]"

  - id: quick-substitution-first-only
    level: 3
    prompt: At an interactive Bash prompt you run the first line, then correct it with the second. What does the corrected command print?
    listing: |
      echo tset tset
      ^tset^test
    right: test tset
    wrong:
      - choice: test test
        why: Replacing every match takes `!!:gs/tset/test/`.
      - choice: tset test
        why: The search goes from the left.
      - choice: tset tset
        why: The substitution is made before the command is run again.
    explanation: "`^old^new` repeats the previous command with one replacement. Only the first match is changed."
    proof:
      kind: works
      setup: |
        typed=$listing
        seen() { bash --norc -i <<<"$typed" 2>/dev/null | tail -n 1; }
      run: seen | grep -Fx -- "$choice"
      check: "[ $status = 0 ]"

  - id: keep-spaced-command-out-of-history
    type: fill
    level: 2
    prompt: Which value makes Bash leave out of its history any line that you start with a space?
    code: HISTCONTROL=___
    right:
      - ignorespace
      - ignoreboth
    wrong:
      - choice: ignoredups
        why: That leaves out a line that repeats the one before.
    explanation: With `ignorespace`, a leading space keeps a line out of the history. `ignoreboth` combines that with `ignoredups`.
    proof:
      kind: works
      run: "printf '%s\\n' \"HISTCONTROL=$choice\" ' : secret' history | bash --norc -i 2>/dev/null"
      check: "[[ $output == *history* && $output != *secret* ]]"

  - id: prompt-escape-for-directory
    type: fill
    level: 2
    prompt: Which backslash escape makes the prompt show the whole path of the current directory, with `~` for your home?
    code: PS1='___ > '
    right: \w
    wrong:
      - choice: \W
        why: The capital shows only the last part of the path.
    explanation: Bash expands the escapes in `PS1` each time it shows the prompt. `\u` is the user, `\h` the host and `\w` the working directory.
    proof:
      kind: works
      setup: mkdir -p work/site; cd work/site
      run: PS1='___ > '; echo "${PS1@P}"
      output: ~/work/site >

  - id: prompt-frozen-by-double-quotes
    level: 3
    prompt: After this line, the prompt shows the same directory wherever you go. Why?
    code: PS1="$PWD> "
    choices: prose
    right: "`$PWD` was expanded once, in the assignment."
    wrong:
      - choice: "`PS1` was set but has not been exported."
        why: The shell reads its own variable, and needs no export.
      - choice: "`cd` does not update the variable `PWD`."
        why: It does, each time.
      - choice: Bash never expands variables in a prompt.
        why: It does by default, if the dollar sign is still there to be seen.
    explanation: Double quotes let the shell expand `$PWD` at once, so `PS1` holds fixed text. With single quotes it holds `$PWD` itself, which is expanded for each prompt.
    proof:
      kind: claims
      tests:
        expanded once: "[ \"$PS1\" = \"$HOME> \" ] && PS1='$PWD> ' && cd /etc && [ \"${PS1@P}\" = '/etc> ' ]"
        exported: export PS1; cd /etc; [ "${PS1@P}" = '/etc> ' ]
        does not update: cd /etc; [ "$PWD" != /etc ]
        never expands: PS1='$PWD'; [ "${PS1@P}" = '$PWD' ]

  - id: prompt-colour-needs-brackets
    level: 3
    prompt: With this coloured prompt, long command lines wrap in the wrong place. What mends it?
    code: PS1='\e[32m\u\e[0m\$ '
    choices: prose
    right: Enclose each of the colour codes between `\[` and `\]`.
    wrong:
      - choice: Write `\033` in place of each `\e` in the colour codes.
        why: Both stand for the same escape character.
      - choice: Use double quotes instead of single quotes.
        why: The colour codes would still be counted as visible text.
      - choice: Export `PS1` after it has been assigned.
        why: That passes it to child processes, and changes nothing about its width.
    explanation: Readline counts the prompt's characters to know where the cursor is. `\[` and `\]` mark the parts that take up no room on the screen.
    proof:
      kind: manual
      page: bash(1)
      says:
        \[: begin a sequence of non-printing characters
