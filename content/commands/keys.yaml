- idea: readline keys, readline, keyboard shortcuts
  summary: Keys for editing the command line in Bash
  fields: |
    Tab :: Complete a name; twice lists the choices
    Up, Ctrl+R :: The previous command; search the history
    Ctrl+A, Ctrl+E :: Go to the start of the line; to the end
    Alt+B, Alt+F :: Back a word; forward a word
    Ctrl+W, Ctrl+U, Ctrl+K :: Cut the word before; to the start; to the end
    Ctrl+Y, Alt+. :: Paste what was cut; insert the last command's last word
    Ctrl+L, Ctrl+D :: Clear the screen; on an empty line, leave the shell
  needs: terminal
  examples: |
    # List the shell's keyboard shortcuts
    or: show key bindings; bash hotkeys; what keys does readline have; view terminal shortcuts
    bind -P

    # Edit the command line with vi keys
    or: switch from emacs mode; vi mode in bash; vim keybindings at the prompt; modal command editing
    set -o vi

    # Make Tab completion ignore case
    or: autocomplete setting in inputrc; case-insensitive autocomplete; tab complete regardless of capitals; completion-ignore-case
    needs: nothing
    echo 'set completion-ignore-case on' >> ~/.inputrc
    after: cat ~/.inputrc

    # Change the case of a word on the command line
    or: uppercase a word while typing in bash; Alt+U, Alt+L and Alt+C; capitalise a word at the prompt; readline lowercase word key
    bind -q upcase-word
    note: From the cursor to the end of the word, Alt+U gives upper case, Alt+L lower case and Alt+C a capital first letter.

    # Jump to the start or end of the command line
    or: move the cursor to the beginning of the line in the terminal; skip by words at the prompt; Home and End in bash; move faster in a long command; move the cursor faster on the command line; jump word by word in the terminal
    bind -q beginning-of-line
    note: Ctrl+A goes to the start and Ctrl+E to the end. Alt+B and Alt+F move by a word.

    # Erase the command that you are typing
    or: clear the current line in the terminal; delete a word at the prompt; cut to the end of the line; wipe a half-typed command or password; clear the current line; delete the whole line that I typed
    bind -q unix-line-discard
    note: Ctrl+U cuts back to the start, Ctrl+K to the end and Ctrl+W one word. Ctrl+Y pastes it back.

    # Swap two characters or words on the command line
    or: transpose letters at the prompt; fix a typo with Ctrl+T; exchange two arguments; readline transpose
    bind -q transpose-chars
    note: Ctrl+T swaps two characters, and Alt+T two words. Ctrl+_ undoes an edit.

    # Search the history as you type
    or: reverse search with Ctrl+R; recall an earlier command quickly; reverse-i-search; cycle through matching past commands
    bind -q reverse-search-history
    note: Press Ctrl+R and type a part of the command. Ctrl+R again goes further back, Enter runs it and Ctrl+G gives up.

    # Reuse the last argument of the previous command
    or: insert the previous command's last word; Alt+dot; bang dollar; avoid retyping a path; use the last argument again
    needs: nothing
    mkdir reports && cd "$_"
    after: pwd
    note: At the prompt, Alt+. inserts it, and `!$` stands for it.

    # Edit a long command in your editor
    or: open the command line in vim or nano; Ctrl+X Ctrl+E; fix the last command in an editor; multi-line command editing
    fc
    note: `fc` opens the last command. Ctrl+X Ctrl+E opens the one that you are typing. It runs when you quit.

    # Make the Up key search for what you have typed
    or: history prefix search with arrows; autocomplete from history; history-search-backward; arrow up filters past commands
    needs: nothing
    echo '"\e[A": history-search-backward' >> ~/.inputrc
    after: cat ~/.inputrc
    note: It takes effect in the next shell.

    # Turn on Tab completion for commands' arguments
    or: autocomplete does not work; enable bash-completion; Tab does not complete apt or git; install shell completion; enable autocomplete; autocomplete file names and commands with Tab
    needs: system
    sudo apt install bash-completion
    note: Then open a new terminal. If Tab completes nothing at all, your shell may be `sh`: type `bash`.

    # Turn off the terminal's beep
    or: disable the bell; silence the Tab sound; stop bash beeping; mute the console
    needs: nothing
    echo 'set bell-style none' >> ~/.inputrc
    after: cat ~/.inputrc

    # Bind a key to a command
    or: custom keyboard shortcut in bash; run something with a hotkey at the prompt; map a Ctrl key; readline binding
    bind -x '"\C-o": ls -l'
  pitfalls: |
    Ctrl+S freezes the terminal. Ctrl+Q frees it.
    Ctrl+C interrupts rather than copies. Most terminals use Ctrl+Shift+C and Ctrl+Shift+V.
  related: history, stty, job control
  objectives: 103.1, keyboard

- idea: vi keys, vim keys, vi modes
  summary: How to move, change text, save and quit in vi
  about: >
    Vi starts in normal mode, where keys are commands, and Esc always returns there. A number first repeats a
    command: `3dd` deletes three lines.
  fields: |
    i, a, o :: Type before the cursor; after it; on a new line below
    h, j, k, l :: Left, down, up, right
    0, $, 1G, G :: Start of the line; its end; first line; last line
    x, dw, dd :: Delete a character; a word; a line
    yy, p, P :: Copy a line; paste after; paste before
    cw, u, . :: Change a word; undo; repeat the last change
    /text, ?text, n :: Search forwards; backwards; again
    :%s/old/new/g :: Replace everywhere
    :w, :wq, ZZ :: Save; save and quit; the same, writing only if changed
    :q!, :e! :: Quit without saving; reload the saved file
  needs: terminal
  examples: |
    # Quit vim: press Esc, then :wq to save or :q! to discard
    or: how to exit or get out of vi; stuck in the editor; save and exit vim; write the file and leave vi; close vim; how to exit vim; I am trapped in vi; save and close vim; leave the vi editor; quit vim; exit vi
    vi notes/todo.txt
    note: Press Esc, type `:wq` and press Enter to save and quit. `:q!` quits without saving.

    # Learn vim step by step
    or: interactive tutorial; vim tutor; practise vi basics; beginner's lesson for vim
    vimtutor

    # Always show line numbers in vim
    or: editor settings in vimrc; turn on line numbers in vi; set number; display numbering in vim; turn on line numbers in vim
    needs: nothing
    echo 'set number' >> ~/.vimrc
    after: cat ~/.vimrc
    note: For this session only, type `:set number` in Vim.

    # Quit vim without saving
    or: exit vi and discard changes; force quit vim; leave the editor and abandon edits; no write since last change; exit vim and throw away my changes; force quit vi
    vi notes/todo.txt
    note: Press Esc, type `:q!` and press Enter.

    # Save a file in vim and keep editing
    or: write changes in vi; save without quitting; save as another name in vim; store my edits; save in vim; save as in vim
    vi notes/todo.txt
    note: Press Esc, type `:w` and press Enter. `:w other.txt` saves a copy under that name.

    # Start typing in vim
    or: insert mode in vi; cannot type in vim; enter text in the editor; switch between insert and normal mode; I cannot type in vim; enter insert mode
    vi notes/todo.txt
    note: Press `i` to type before the cursor, `A` at the end of the line or `o` on a new line. Esc stops typing.

    # Undo and redo in vim
    or: take back a change in vi; Ctrl+Z in vim; redo an undone edit; revert a mistake in the editor; undo in vi
    vim notes/todo.txt
    note: Press Esc, then `u` to undo and Ctrl+R to redo.

    # Copy and paste in vim
    or: yank a line in vi; duplicate a line; cut and paste text in the editor; select text in visual mode; yank and paste a line in vim
    vim notes/todo.txt
    note: `yy` copies a line, `dd` cuts it and `p` pastes. For part of a line, press `v`, move to select, then press `y` or `d`.

    # Delete lines in vim
    or: remove a line in vi; delete several lines; erase a word in the editor; delete to the end of the line; remove a line in vim
    vi notes/todo.txt
    note: Press Esc. `dd` deletes a line, `5dd` five lines, `dw` a word and `D` the rest of the line.

    # Select or delete everything in vim
    or: select all in vi; clear the whole file in the editor; Ctrl+A in vim; copy all lines; select all in vim
    vim notes/todo.txt
    note: Press Esc. `ggVG` selects all, `:%d` deletes all and `:%y` copies all.

    # Search for a word in vim
    or: find text in vi; go to the next match; search backwards in the editor; case-insensitive search in vim; find text in vim
    vim logs/app.log
    note: Press Esc, type `/word` and press Enter. `n` finds the next and `N` the one before. `/word\c` ignores case.

    # Find and replace in vim
    or: substitute text in vi; replace all occurrences in the editor; search and replace with confirmation; change a word everywhere in vim; replace text in vim
    vim logs/app.log
    note: Press Esc, type `:%s/old/new/g` and press Enter. End with `gc` to be asked each time.

    # Turn off search highlighting in vim
    or: clear the last search highlight; remove yellow marks in vi; nohlsearch; unhighlight matches
    vim logs/app.log
    note: Press Esc, type `:noh` and press Enter.

    # Go to a line, or to the top or bottom, in vim
    or: jump to the end of the file in vi; go to line number in the editor; first line in vim; move to the last line; jump to line 200 in vim
    vim logs/app.log
    note: Press Esc. `42G` goes to line 42, `gg` to the first line and `G` to the last.

    # Move to the start or end of a line in vim
    or: Home and End in vi; jump by words; beginning of the line in the editor; move the cursor quickly along a line
    vi logs/app.log
    note: `0` goes to the start, `^` to the first word and `$` to the end. `w` and `b` move a word forwards and back.

    # Scroll by a screen in vi
    or: page down and page up in vim; move half a screen; next screenful in the editor; scroll forward or backward
    vi logs/app.log
    note: Ctrl+F and Ctrl+B move a screen forwards and back. Ctrl+D and Ctrl+U move half a screen, and Ctrl+E and Ctrl+Y one line.

    # Move to the top, middle or bottom of the screen in vi
    or: H, M and L in vim; jump to the first visible line; centre the current line; cursor to the last line on screen
    vi logs/app.log
    note: `H` goes to the top of the screen, `M` to the middle and `L` to the bottom. In Vim, `zz` centres the cursor's line.

    # Save a read-only file from vim with sudo
    or: forgot sudo when opening vim; E212 cannot open file for writing; readonly option is set; write a root file from vi
    vim /etc/hosts
    note: Type `:w !sudo tee %` and press Enter, then leave with `:q!`. Next time, use `sudoedit`.

    # Comment out several lines in vim
    or: block comment in vi; insert text on many lines; column edit; visual block insert
    vim scripts/greet.sh
    note: Press Ctrl+V and move down over the lines. Press `I`, type `#` and press Esc.

    # Indent lines in vim
    or: shift a block right in vi; unindent; fix the indentation of a file; tab several lines
    vim project/src/hello.c
    note: `>>` indents a line and `<<` takes it back. Select lines with `V` and press `>`. `gg=G` indents the whole file.

    # Paste into vim without broken indentation
    or: pasted text is staircased; paste mode; auto-indent ruins pasted code; paste from the clipboard in vi
    vim scripts/greet.sh
    note: Type `:set paste`, press `i` and paste with Ctrl+Shift+V. Afterwards, type `:set nopaste`.

    # Copy from vim to the system clipboard
    or: yank to the clipboard; copy text out of vi into another program; plus register; share the clipboard with vim
    vim notes/todo.txt
    note: Select with `v`, then type `"+y`. It needs a Vim built with `+clipboard`, such as the package `vim-gtk3`.

    # Edit several files in split windows in vim
    or: split the screen in vi; switch between vim windows; open another file in the editor; vertical split
    vim -O notes/todo.txt notes/poem.txt
    note: Ctrl+W, then `w`, changes window. `:vsplit FILE` opens another, and `:qa` closes all.

    # Run a shell command from vim
    or: execute a command without leaving vi; insert command output in the file; shell escape; read another file into the buffer
    vi notes/todo.txt
    note: `:!ls` runs a command. `:r !date` inserts its output, and `:r FILE` inserts a file.

    # Record and replay keys in vim
    or: vim macro; repeat an edit many times; stop recording @q; what does recording mean in vi
    vim notes/todo.txt
    note: `qa` starts recording into `a`, and `q` stops. `@a` replays it, and `10@a` does so ten times.

    # Get rid of vim's swap file warning
    or: found a swap file; E325 attention; delete a .swp file; swap file already exists
    needs: nothing
    before: touch notes/.todo.txt.swp
    rm notes/.todo.txt.swp
    note: First make sure that no other Vim has the file open, and rescue any edits with `vim -r FILE`.
    harm: discards the unsaved edits in the swap file

    # Make Tab insert spaces in vim
    or: set the tab width to 4; expandtab; spaces instead of tabs in vi; change the indent size
    needs: nothing
    echo 'set expandtab tabstop=4 shiftwidth=4' >> ~/.vimrc
    after: cat ~/.vimrc

    # Turn on syntax colours in vim
    or: enable syntax highlighting; vi has no colors; colour code in the editor; syntax on
    needs: nothing
    echo 'syntax on' >> ~/.vimrc
    after: cat ~/.vimrc

    # Make the arrow keys work in vi
    or: arrows type A B C D; backspace does not work in vi; letters appear when I press arrow keys; turn off compatible mode
    needs: nothing
    echo 'set nocompatible backspace=indent,eol,start' >> ~/.vimrc
    after: cat ~/.vimrc
  pitfalls: |
    If `:wq` appears in your text, you were still in insert mode. Press Esc first.
    `:w!` does not make you root, so it fails on a file in `/etc`. Save elsewhere with `:w /tmp/copy`.
  related: vi, nano, regular expressions
  objectives: 103.8
