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
    or: open a text editor
    vi notes/todo.txt

    # Open a file at a given line
    or: jump to a line number
    vim +6 logs/app.log

    # Open a file at the first match of a word
    or: start the editor at a search
    vim +/ERROR logs/app.log

    # Open a file in the editor without risk of changing it
    or: read-only view
    vim -R /etc/passwd

    # Recover unsaved edits after a crash
    or: restore from a swap file
    vim -r notes/todo.txt

    # Edit two files side by side with differences marked
    or: vimdiff; merge by hand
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
    or: simple beginner's editor; create or modify a file
    nano notes/todo.txt

    # Open a file at a line, with line numbers shown
    or: jump to a position
    nano -l +6 logs/app.log

    # Edit a system file
    or: change a config as root
    sudo nano /etc/hosts

    # Choose the default editor
    or: make crontab and git open nano
    needs: nothing
    export EDITOR=nano VISUAL=nano
    after: git var GIT_EDITOR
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
    or: read or view page by page; pager
    less logs/app.log

    # Page through the output of a command
    or: too much text scrolls past
    ps aux | less

    # Read a file with line numbers and no wrapping
    or: scroll long lines sideways
    less -NS logs/access.log

    # Open a file at its end
    or: jump to the bottom of a log
    less +G logs/app.log

    # Keep colours when paging
    or: ESC codes show in the pager
    grep --color=always ERROR logs/app.log | less -R
  pitfalls: |
    Ctrl+C does not leave it. Press `q`.
  related: more, cat, tail, zless
  objectives: 103.2, basics

- command: more
  summary: Show text a screen at a time, with few controls
  needs: terminal
  examples: |
    # Read a file one screen at a time
    or: basic pager
    more logs/app.log

    # Pause long output after each screen
    or: paginate a listing
    ls -l /etc | more

    # Start paging through a file at a given line
    or: open a long text part of the way down
    more +20 logs/app.log

    # Page through a file with runs of blank lines shown as one
    or: squeeze empty lines while reading
    more -s notes/poem.txt
  pitfalls: |
    Space goes on and `q` quits. It cannot go back in piped text; `less` can.
  related: less, cat
  objectives: 103.2
