- command: vi, vim
  summary: Edit text with the modal editor that nearly every Unix system has
  fields: |
    i :: Start typing
    Esc :: Stop typing, and go back to commands
    :wq :: Save and quit
    :q! :: Quit without saving
    u :: Undo
  needs: terminal
  examples: |
    # Edit a file in vi
    or: open a text editor; open a file with vim; create a file in vi; modify a file using vim
    vi notes/todo.txt
    fill: file=notes/todo.txt

    # Open a file at a given line
    or: jump to a line number; start vim at line N; vi with a line number; edit at a specific line
    vim +6 logs/app.log
    fill: number=6; file=logs/app.log

    # Open a file at the first match of a word
    or: start the editor at a search; open vim at a pattern; vi straight to some text; begin editing where a word is
    vim +/ERROR logs/app.log

    # Open a file in the editor without risk of changing it
    or: read-only view; vim in read-only mode; view a file in vi safely; look with vim without editing
    vim -R /etc/passwd

    # Recover unsaved edits after a crash
    or: restore from a swap file; vim crashed and I lost work; use a .swp file; rescue a vim session
    vim -r notes/todo.txt
    fill: file=notes/todo.txt

    # Edit two files side by side with differences marked
    or: vimdiff; merge by hand; compare two files in vim; visual diff in the terminal
    vim -d data/fruit.txt data/numbers.txt
  pitfalls: |
    It starts in normal mode, where letters are commands. When lost, press Esc, type `:q!` and press Enter.
    A warning about a swap file means that the file is open elsewhere, or that an edit crashed.
  related: vi keys, nano, sed
  objectives: 103.8

- command: nano
  summary: Edit text in a simple editor that shows its keys on the screen
  fields: |
    Ctrl+O, Ctrl+X :: Save (then Enter); exit
    Ctrl+W, Ctrl+\ :: Search; replace
    Ctrl+K, Ctrl+U :: Cut the line; paste
    Alt+U :: Undo
  needs: terminal
  examples: |
    # Edit a text file the easy way
    or: simple beginner's editor; create or modify a file; open a file in a terminal editor; like Notepad in the terminal; change the text of a file; edit a file in the terminal; open a file and change it; simple editor for a beginner; Notepad for the command line; edit a file; edit a text file; open a file in an editor
    nano notes/todo.txt
    fill: file=notes/todo.txt

    # Open a file at a line, with line numbers shown
    or: jump to a position; start nano at line N; nano with line numbers; edit a specific line in nano; open nano at a line number
    nano -l +6 logs/app.log

    # Edit a system file
    or: change a config as root; edit a file in /etc; cannot save because permission is denied; open a protected file as administrator; edit a system file with nano as root; file is unwritable in the editor; cannot save changes in /etc; open a config file as administrator; modify a read-only system file; I cannot save a file in /etc; edit a file that belongs to root; change a protected config file; open a file as root in a text editor
    sudo nano /etc/hosts
    fill: file=/etc/hosts

    # Choose the default editor
    or: make crontab and git open nano; set the EDITOR variable; use nano instead of vi; change my preferred text editor
    needs: nothing
    export EDITOR=nano VISUAL=nano
    after: git var GIT_EDITOR

    # Save and exit in nano
    or: quit nano; write a file and close nano; get out of the nano editor; what does ^X mean; save changes in nano; keep what I typed in nano; write the file in nano; get out of nano; close nano and keep my edits; what ^X and ^O mean; exit nano
    nano notes/todo.txt
    note: Press Ctrl+O and Enter to save, then Ctrl+X to leave. In the help lines, `^` means Ctrl and `M-` means Alt.

    # Exit nano without saving
    or: discard changes in nano; close nano and abandon edits; cancel editing in nano; quit nano leaving the file as it was; quit nano and discard my changes; leave nano and do not save
    nano notes/todo.txt
    note: Press Ctrl+X, then `N`.

    # Search and replace in nano
    or: find text in nano; next match in nano; replace a word in the nano editor; Ctrl+F for nano; find a word in nano; search in nano
    nano logs/app.log
    note: Ctrl+W searches, and Alt+W finds the next. Ctrl+\ replaces.

    # Cut, copy and paste in nano
    or: delete a line in nano; select text in nano; duplicate lines in the nano editor; mark a block
    nano notes/todo.txt
    note: Ctrl+K cuts a line, Alt+6 copies it and Ctrl+U pastes. To take more, press Alt+A first and move the cursor.

    # Undo in nano
    or: take back a change in nano; redo in nano; Ctrl+Z for nano; revert an edit in the nano editor
    nano notes/todo.txt
    note: Alt+U undoes, and Alt+E redoes.

    # Jump to a line or to the end in nano
    or: go to line number in nano; bottom of the file in nano; top of the file; move quickly in the nano editor
    nano logs/app.log
    note: Ctrl+_ asks for a line number. Alt+/ goes to the end, and Alt+\ to the start.

    # Always show line numbers in nano
    or: nanorc settings; enable line numbering permanently in nano; configure nano; number the lines in the nano editor; turn on line numbers in nano
    needs: nothing
    echo 'set linenumbers' >> ~/.nanorc
    after: cat ~/.nanorc
  pitfalls: |
    In its help, `^` means Ctrl and `M-` means Alt.
    "File is unwritable" means that you lack permission. Leave, and start again with `sudo`.
  related: vi, less
  objectives: 103.8, basics

- command: less
  summary: Read text a screen at a time, scrolling and searching
  fields: |
    Space, b :: Forward a page, back a page
    g, G :: The start, the end
    /word, n, N :: Search; next match; previous match
    F :: Follow the file as it grows, until Ctrl+C
    q :: Quit
  needs: terminal
  examples: |
    # Scroll through a long file
    or: read or view page by page; pager; open a big file for reading; browse a huge log; read a huge log without opening it in an editor; view a very big file; browse a file page by page
    less logs/app.log
    fill: file=logs/app.log

    # Page through the output of a command
    or: too much text scrolls past; show output one screen at a time; scroll a command's long output; pipe into less; output flies by too fast; too much output to read; view long output one page at a time; the output scrolls off the screen
    ps aux | less

    # Read a file with line numbers and no wrapping
    or: scroll long lines sideways; stop less from wrapping; chop long lines in the pager; less with numbered lines
    less -NS logs/access.log

    # Open a file at its end
    or: jump to the bottom of a log; start less at the last line; view a big file from the end; newest entries in the pager
    less +G logs/app.log

    # Keep colours when paging
    or: ESC codes show in the pager; less with color; raw control characters in less; colours vanish when piped to the pager
    grep --color=always ERROR logs/app.log | less -R

    # Quit less
    or: exit the pager; stuck at END or a colon prompt; get out of a scrolling view; close less; exit the thing with a colon at the bottom; stuck at (END); get out of the pager; get out when it says END
    less logs/app.log
    note: Press `q`.

    # Search in less
    or: find a word in the pager; next match in less; search backwards while paging; ignore case in less; find a word in less or a pager
    less -i logs/app.log
    note: Type `/word` and press Enter. `n` finds the next, `N` the one before, and `?word` searches backwards.

    # Follow a growing file in less
    or: live log view with scrolling; less as tail -f; watch a file in the pager; follow mode
    less +F logs/app.log
    fill: file=logs/app.log
    note: Ctrl+C stops following so that you can scroll, and `F` starts again.
  pitfalls: |
    Ctrl+C does not leave it. Press `q`.
  related: more, cat, tail, zless
  objectives: 103.2, basics

- command: more
  summary: Show text a screen at a time, with few controls
  needs: terminal
  examples: |
    # Read a file one screen at a time
    or: basic pager; view a file with more; page by page with the space bar; simple paging of text
    more logs/app.log

    # Pause long output after each screen
    or: paginate a listing; pipe into more; like dir /p; stop output at each page
    ls -l /etc | more

    # Start paging through a file at a given line
    or: open a long text part of the way down; more from line N; begin reading in the middle; skip ahead when paging
    more +20 logs/app.log

    # Page through a file with runs of blank lines shown as one
    or: squeeze empty lines while reading; more with fewer blank lines; compact view in more; collapse blanks in the pager
    more -s notes/poem.txt
  pitfalls: |
    Space goes on and `q` quits. It cannot go back in piped text; `less` can.
  related: less, cat
  objectives: 103.2

- command: emacs
  summary: Edit text in the extensible GNU editor
  needs: terminal
  examples: |
    # Edit a file in Emacs, inside the terminal
    or: run emacs without a window; console emacs; open a file with emacs; emacs over ssh
    emacs -nw notes/todo.txt
    fill: file=notes/todo.txt

    # Save and quit in Emacs
    or: exit emacs; close the emacs editor; stuck in emacs; cancel an emacs command
    emacs notes/todo.txt
    note: Ctrl+X Ctrl+S saves, and Ctrl+X Ctrl+C quits. Ctrl+G cancels a half-typed command.
  pitfalls: |
    In its help, `C-x` means Ctrl+X and `M-x` means Alt+X.
  related: vi, nano
  objectives: 103.8
