objective: 103.8
questions:
  - id: vi-leave-without-saving
    level: 1
    prompt: You have made a mess of a file in `vi`, and have pressed Esc. Which command quits and throws your changes away?
    right: :q!
    wrong:
      - choice: :q
        why: vi refuses this while there are unsaved changes.
      - choice: :wq!
        why: The `w` writes the changes before quitting.
      - choice: :e!
        why: That does discard the changes, but it reloads the file and stays in vi.
    explanation: "`:q` quits only when nothing would be lost. The `!` says that you mean it."
    proof:
      kind: works
      setup: echo keep > f
      run: printf 'x%s\n:w still-open\n:q!\n' "$choice" > keys; vim -u NONE -N -n --not-a-term -s keys f </dev/null >/dev/null 2>&1
      check: "[[ $(cat f) == keep && ! -e still-open ]]"

  - id: vi-save-and-quit-ways
    type: multiple
    level: 1
    prompt: You have changed a file in `vi`, and are in normal (command) mode. Which of these save it and quit?
    right:
      - :wq
      - ZZ
      - :x
    wrong:
      - choice: :w!
        why: That saves, forcing the write if need be, but stays in the editor.
      - choice: :qw
        why: The letters are not separate commands, and vi knows no `:qw`.
    explanation: "`:wq` always writes and then quits. `ZZ` and `:x` do the same, but skip the write if nothing has changed."
    proof:
      kind: works
      setup: echo xsaved > f
      run: printf 'x%s\n:w still-open\n:q!\n' "$choice" > keys; vim -u NONE -N -n --not-a-term -s keys f </dev/null >/dev/null 2>&1
      check: "[[ $(cat f) == saved && ! -e still-open ]]"

  - id: vi-delete-three-lines
    level: 2
    prompt: In `vi`'s normal mode, which keys delete the current line and the two below it, and no more?
    right: 3dd
    wrong:
      - choice: d3j
        why: That takes the current line and three more, four in all.
      - choice: 3x
        why: "`x` deletes characters, not lines."
      - choice: dd3
        why: A count goes before the command. This deletes a single line.
    explanation: "`dd` deletes a line, and a number in front repeats it. The lines are kept in a register, so `p` can put them back elsewhere."
    proof:
      kind: works
      setup: seq 5 > f
      run: printf '%s\033:wq\n' "$choice" > keys; vim -u NONE -N -n --not-a-term -s keys f </dev/null >/dev/null 2>&1
      check: '[ "$(paste -sd/ f)" = "4/5" ]'

  - id: vi-open-line-below
    type: fill
    level: 1
    prompt: In `vi`'s normal mode, which single key opens a new line below the cursor and starts inserting there?
    right: o
    wrong:
      - choice: O
        why: The capital opens a line above.
    explanation: "`o` opens a line below and `O` one above, wherever the cursor is in the line. Esc returns to normal mode."
    proof:
      kind: works
      setup: printf 'one\ntwo\n' > f
      run: printf '%snew\033:wq\n' "$choice" > keys; vim -u NONE -N -n --not-a-term -s keys f </dev/null >/dev/null 2>&1
      check: '[ "$(paste -sd/ f)" = "one/new/two" ]'

  - id: vi-append-after-cursor
    level: 2
    prompt: In `vi`'s normal mode, the cursor is on the `c` of a line that reads `cat`. You type `ah` and press Esc. What does the line read now?
    right: chat
    wrong:
      - choice: hcat
        why: Inserting before the cursor is `i`.
      - choice: cath
        why: Appending at the end of the line is the capital `A`.
      - choice: ahcat
        why: In normal mode the `a` is a command, and is not typed into the text.
    explanation: "`i` starts inserting before the cursor and `a` after it. Their capitals go to the start and the end of the line."
    proof:
      kind: works
      setup: |
        echo cat > f
        printf 'ah\033:wq\n' > keys; vim -u NONE -N -n --not-a-term -s keys f </dev/null >/dev/null 2>&1
      run: '[ "$(paste -sd/ f)" = "$choice" ]'
      check: "[ $status = 0 ]"

  - id: vi-copy-line-and-put
    level: 1
    prompt: In `vi`'s normal mode, which keys make a copy of the current line just below it?
    right: yyp
    wrong:
      - choice: ddp
        why: That moves the line down, swapping it with the next.
      - choice: ywp
        why: That copies one word, and puts it within the same line.
      - choice: ccp
        why: "`cc` means change, not copy: it clears the line and starts inserting."
    explanation: vi calls copying yanking. `yy` yanks a line, `p` puts it below the cursor and `P` above.
    proof:
      kind: works
      setup: printf 'one\ntwo\n' > f
      run: printf '%s\033:wq\n' "$choice" > keys; vim -u NONE -N -n --not-a-term -s keys f </dev/null >/dev/null 2>&1
      check: '[ "$(paste -sd/ f)" = "one/one/two" ]'

  - id: vi-delete-then-put-swaps
    level: 2
    prompt: A file has the three lines `a`, `b` and `c`. With the cursor on `a`, you type `ddp` in `vi`'s normal mode. What is the order of the lines now?
    right: b a c
    wrong:
      - choice: a b c
        why: That is the result of `ddP`, which puts the line back above.
      - choice: b c a
        why: "`p` puts the line below the cursor, not at the end of the file."
      - choice: b c
        why: Deleted text is not lost. `p` brings it back.
    explanation: After `dd` the cursor is on the next line, and `p` puts the deleted line below that one. So deleting in vi is also cutting.
    proof:
      kind: works
      setup: |
        printf '%s\n' a b c > f
        printf 'ddp\033:wq\n' > keys; vim -u NONE -N -n --not-a-term -s keys f </dev/null >/dev/null 2>&1
      run: '[ "$(xargs < f)" = "$choice" ]'
      check: "[ $status = 0 ]"

  - id: vi-home-row-movement
    level: 2
    prompt: In `vi`'s normal mode, which keys move the cursor two lines down and then one character to the right?
    right: jjl
    wrong:
      - choice: kkl
        why: "`k` moves up."
      - choice: jjh
        why: "`h` moves left."
      - choice: llj
        why: That is two to the right and one down.
    explanation: "`h`, `j`, `k` and `l` move left, down, up and right. Each takes a count, so `2jl` does the same."
    proof:
      kind: works
      setup: printf '%s\n' abcd abcd abcd abcd abcd > f
      run: printf '3G0l%sx\033:wq\n' "$choice" > keys; vim -u NONE -N -n --not-a-term -s keys f </dev/null >/dev/null 2>&1
      check: '[ "$(paste -sd/ f)" = "abcd/abcd/abcd/abcd/abd" ]'

  - id: vi-search-backwards-key
    type: fill
    level: 2
    prompt: In `vi`'s normal mode, `/` starts a search towards the end of the file. Which character starts a search towards the top?
    right: "?"
    explanation: "`?pattern` searches backwards from the cursor. By default, both kinds of search wrap around when they reach an end of the file."
    proof:
      kind: works
      setup: printf '%s\n' top 'hit 1' middle 'hit 2' > f
      run: printf '3G%shit\ndd:wq\n' "$choice" > keys; vim -u NONE -N -n --not-a-term -s keys f </dev/null >/dev/null 2>&1
      check: '[ "$(paste -sd/ f)" = "top/middle/hit 2" ]'

  - id: vi-repeat-keeps-direction
    level: 3
    prompt: In `vi`, lines 2, 4, 6 and 8 each read `todo`, and no others contain it. From line 7 you search with `?todo` and Enter, then press `n`. On which line is the cursor?
    right: "4"
    wrong:
      - choice: "8"
        why: "`n` does not mean downwards. It is `N` that reverses the search."
      - choice: "6"
        why: That is the first match, before `n` moves on.
      - choice: "2"
        why: That would take a second `n`.
    explanation: "`n` repeats the last search in the direction that it had, so after `?` it goes on upwards. `N` goes the opposite way."
    proof:
      kind: works
      setup: |
        printf '%s\n' a todo b todo c todo d todo > f
        printf '7G?todo\nniHERE\033:wq\n' > keys; vim -u NONE -N -n --not-a-term -s keys f </dev/null >/dev/null 2>&1
      run: '[ "$(grep -n HERE f | cut -d: -f1)" = "$choice" ]'
      check: "[ $status = 0 ]"

  - id: vi-replace-in-whole-file
    level: 2
    prompt: Which `vi` command replaces every `http` in the file with `ftp`, even where a line has several?
    right: :%s/http/ftp/g
    wrong:
      - choice: :s/http/ftp/g
        why: With no range, only the current line is changed.
      - choice: :%s/http/ftp/
        why: Without `g`, only the first match on each line is changed.
      - choice: :g/http/s//ftp/
        why: The `g` in front picks every matching line, but each still gets only one replacement.
    explanation: The range `%` means all lines, and the flag `g` means all matches in a line. You need both.
    proof:
      kind: works
      setup: printf 'http http\nhttp http\n' > f
      run: ex -u NONE -n -s -c "$choice" -c wq f
      check: '[ "$(paste -sd/ f)" = "ftp ftp/ftp ftp" ]'

  - id: vi-undo-key
    type: fill
    level: 1
    prompt: You deleted a line by mistake in `vi`. In normal mode, which lower-case key takes back the last change?
    right: u
    explanation: "`u` undoes the last change. In Vim's usual set-up, pressing it again goes further back, and Ctrl+R redoes."
    proof:
      kind: works
      setup: seq 3 > f
      run: printf 'dd%s\033:wq\n' "$choice" > keys; vim -u NONE -N -n --not-a-term -s keys f </dev/null >/dev/null 2>&1
      check: '[ "$(paste -sd/ f)" = "1/2/3" ]'

  - id: vi-jump-to-last-line
    level: 2
    prompt: In `vi`'s normal mode, which key jumps to the last line of a long file?
    right: G
    wrong:
      - choice: $
        why: That goes to the end of the current line.
      - choice: L
        why: That goes to the lowest line on the screen.
      - choice: E
        why: That goes to the end of a word.
    explanation: "`G` alone goes to the last line. With a number it goes to that line, so `1G` is the top."
    proof:
      kind: works
      setup: seq 500 > f
      run: printf '%sdd\033:wq\n' "$choice" > keys; vim -u NONE -N -n --not-a-term -s keys f </dev/null >/dev/null 2>&1
      check: '[ "$(cat f)" = "$(seq 499)" ]'

  - id: vi-delete-to-line-end
    type: multiple
    level: 2
    prompt: In `vi`'s normal mode, the cursor is on the `t` of `two` in the line `one two six`. Which of these delete from there to the end of the line, and keep `one`?
    right:
      - d$
      - D
    wrong:
      - choice: dw
        why: That deletes one word, and leaves `six`.
      - choice: d0
        why: That deletes backwards, to the start of the line.
      - choice: dd
        why: That deletes the whole line.
    explanation: "`d` is an operator, and the movement after it says how far to delete. `$` moves to the end of the line, and `D` is short for `d$`."
    proof:
      kind: works
      setup: echo 'one two six' > f
      run: printf 'w%s\033:wq\n' "$choice" > keys; vim -u NONE -N -n --not-a-term -s keys f </dev/null >/dev/null 2>&1
      check: '[ "$(paste -sd/ f)" = "one " ]'

  - id: vi-counts-multiply
    level: 3
    prompt: In `vi`'s normal mode, the cursor is at the start of the line `a b c d e f g h`. What is left after `2d3w`?
    right: g h
    wrong:
      - choice: f g h
        why: The two counts are multiplied, not added.
      - choice: d e f g h
        why: That is `d3w` alone. The first count matters too.
      - choice: c d e f g h
        why: That is `2dw`. The second count matters too.
    explanation: A count may stand before the operator, before the movement, or both. This deletes three words twice over, six in all.
    proof:
      kind: works
      setup: |
        echo a b c d e f g h > f
        printf '2d3w\033:wq\n' > keys; vim -u NONE -N -n --not-a-term -s keys f </dev/null >/dev/null 2>&1
      run: '[ "$(paste -sd/ f)" = "$choice" ]'
      check: "[ $status = 0 ]"

  - id: vi-write-under-other-name
    level: 3
    prompt: You open `f` in Vim, change it, and enter `:w copy`. You change it again and enter `:wq`. Which file holds the second change?
    choices: prose
    right: Only `f` holds it.
    wrong:
      - choice: Only `copy` holds it.
        why: Switching to the new name takes `:saveas copy`.
      - choice: Both files hold it.
        why: "`copy` was written once, and is not kept up to date."
      - choice: Neither file holds it.
        why: "`:wq` needs no name. It writes to the file being edited."
    explanation: "`:w name` writes a snapshot to another file, and you go on editing the original. It is a way to rescue your work when the original cannot be written."
    proof:
      kind: claims
      setup: |
        echo text > f; printf 'ofirst\033:w copy\nosecond\033:wq\n' > keys
        vim -u NONE -N -n --not-a-term -s keys f </dev/null >/dev/null 2>&1
      tests:
        Only `f`: grep second f && grep first copy && ! grep second copy
        Only `copy`: grep second copy

  - id: choose-default-editor
    level: 2
    prompt: "`crontab -e` opens `vi`, but can use another editor, such as `emacs` or `nano`. `VISUAL` is not set. In Bash, which command makes it open `nano` for the rest of this session?"
    right: export EDITOR=nano
    wrong:
      - choice: export PAGER=nano
        why: "`PAGER` names the program for reading long output, such as `less`."
      - choice: alias vi=nano
        why: An alias applies to what you type, not to programs that other programs start.
      - choice: set EDITOR=nano
        why: In Bash that sets `$1`, and no variable called `EDITOR`.
    explanation: Programs that need an editor look in the environment variables `VISUAL` and `EDITOR`. Put the line in `~/.profile` to keep the choice.
    proof:
      kind: manual
      page: crontab(1)
      says:
        EDITOR: editor specified by the VISUAL or EDITOR environment variables

  - id: nano-write-out-keys
    level: 1
    prompt: The help lines at the foot of `nano` show `^O Write Out`. How do you save the file?
    choices: prose
    right: Press Ctrl+O, then Enter.
    wrong:
      - choice: Press Alt+O, then Enter.
        why: nano writes the Alt key as `M-`, not as `^`.
      - choice: Type `^`, then `O` and Enter.
        why: That just types those characters into the text.
      - choice: Press Esc, then type `:w`.
        why: That is vi. nano has no separate command mode.
    explanation: In nano's help, `^` stands for Ctrl. Ctrl+O offers the file's name for you to confirm, and Ctrl+X exits.
    proof:
      kind: claims
      setup: |
        tmux -f /dev/null new -d 'nano f'
        shown() { until tmux capture-pane -p | grep -q "$1"; do sleep 0.05; done; }
        shown 'Write Out'; tmux send-keys hello
      tests:
        Ctrl+O: tmux send-keys C-o Enter; shown Wrote; grep hello f
        Type `^`: tmux send-keys ^ O Enter typed; shown typed; [ -e f ]
