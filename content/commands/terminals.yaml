- command: tmux
  summary: Keep terminal sessions running when you disconnect, with windows and panes
  fields: |
    Ctrl+B d :: Detach, leaving everything running
    Ctrl+B c, n, p :: New window, next, previous
    Ctrl+B %, " :: Split side by side, or top and bottom
    Ctrl+B arrow :: Move to another pane
    Ctrl+B [ :: Scroll back; `q` ends it
  examples: |
    # Start a terminal session that survives a disconnect
    or: named persistent session over ssh; multiplexer; create a tmux session; new named tmux; my Minecraft server stops when I log out; keep a game server console open and come back to it later; start tmux
    needs: terminal
    tmux new -s work

    # Return to a detached tmux session
    or: reattach or reconnect; attach to tmux; resume my tmux; get back into a session; reattach to tmux; get back into my session after a disconnect
    needs: terminal
    tmux attach -t work

    # List tmux sessions
    or: which are running; show open tmux sessions; tmux ls; names of my sessions; see my tmux sessions
    before: tmux new -d -s work
    tmux ls

    # Run a command in a detached session
    or: start a background job you can look at later; start tmux in the background; launch a program in tmux from a script; tmux without attaching
    tmux new -d -s job 'sleep 60'
    after: tmux ls

    # Split the terminal into panes
    or: two shells side by side; tmux split screen; vertical or horizontal pane; divide the window; split the screen in tmux
    needs: terminal
    tmux split-window -h
    note: Inside tmux, press Ctrl+B, then `%` for side by side or `"` for one above the other.

    # End a tmux session
    or: close it and all its windows; kill a tmux session; delete a session by name; terminate tmux work
    before: tmux new -d -s work; tmux new -d -s play
    tmux kill-session -t work
    after: tmux ls
    harm: ends the programs in that session

    # Detach from tmux and leave it running
    or: exit tmux without killing it; leave a tmux session; disconnect from tmux; put tmux in the background; leave tmux without killing it
    needs: terminal
    tmux detach
    note: Or press Ctrl+B, then `d`.

    # Scroll up in tmux
    or: tmux scrollback; copy mode; see earlier output in a pane; page up does not work in tmux; scroll back in tmux
    needs: terminal
    tmux copy-mode
    note: Or press Ctrl+B, then `[`. Move with the arrows or PageUp, and press `q` to stop.

    # Open and switch windows in tmux
    or: new tmux tab; next window; go to a window by number; create another tmux window
    needs: terminal
    tmux new-window
    note: After Ctrl+B, `c` opens a window, `n` and `p` go to the next and previous, and `w` lists them.

    # Move between panes in tmux
    or: switch tmux pane; zoom a pane; close a pane; change focus in a split
    needs: terminal
    tmux select-pane -t :.+
    note: After Ctrl+B, an arrow moves to that pane, `z` zooms it and `x` closes it.

    # Use the mouse in tmux
    or: enable mouse scrolling; click to select panes; resize panes by dragging; tmux mouse mode
    echo 'set -g mouse on' >> ~/.tmux.conf
    after: cat ~/.tmux.conf
    note: Load it with `tmux source-file ~/.tmux.conf`.

    # Rename a tmux session
    or: change a session's name; give tmux session 0 a name; relabel a tmux session; name an existing session
    before: tmux new -d -s old
    tmux rename-session -t old work
    after: tmux ls

    # Send a command to a tmux session
    or: type into a detached pane from a script; tmux send-keys; control a program running in tmux; automate a session
    before: tmux new -d -s work
    tmux send-keys -t work 'date' Enter

    # End all tmux sessions
    or: kill the tmux server; close every session; quit tmux completely; stop tmux
    before: tmux new -d -s work
    tmux kill-server
    harm: ends every program running in tmux
  pitfalls: |
    Let go of Ctrl+B before the next key.
    `exit` ends the shell rather than detaching, and no session survives a reboot.
  related: screen, nohup, ssh
  objectives: 103.5

- command: screen
  summary: Keep terminal sessions running when you disconnect, with several windows
  fields: |
    Ctrl+A d :: Detach, leaving everything running
    Ctrl+A c, n, p :: New window, next, previous
    Ctrl+A " :: Choose a window from a list
    Ctrl+A [ :: Scroll back; Esc ends it
  examples: |
    # Start a named screen session
    or: terminal that keeps running after logout; multiplexer; create a screen; new GNU screen with a name
    needs: terminal
    screen -S work

    # Return to a screen session
    or: reattach or resume, even if attached elsewhere; attach to screen; get back into my screen; reconnect to a detached screen; reattach to a screen
    needs: terminal
    screen -d -r work

    # List screen sessions
    or: which are detached; show running screens; screen -ls; names of my screens; see my screens
    before: screen -dmS work sleep 60
    before: until screen -ls | grep -q Detached; do sleep 0.1; done
    screen -ls

    # Start a command in a detached screen
    or: background session; run screen in the background; launch a server in screen from a script; screen without attaching
    screen -dmS job sleep 60
    after: until screen -ls | grep -q Detached; do sleep 0.1; done; screen -ls

    # End a screen session from outside
    or: quit or kill it; kill a detached screen; delete a screen session; terminate screen by name; kill a screen session
    before: screen -dmS old sleep 60
    before: until screen -ls | grep -q Detached; do sleep 0.1; done
    screen -S old -X quit
    harm: ends the programs in that session

    # Detach from screen and leave it running
    or: exit screen without killing it; leave a screen session; disconnect from screen; put screen in the background; leave screen without closing it
    needs: terminal
    screen -d
    note: Or press Ctrl+A, then `d`.

    # Scroll up in screen
    or: GNU screen scrollback; copy mode in screen; see earlier output in a screen session; page up does not work in screen
    needs: terminal
    screen -r
    note: Press Ctrl+A, then Esc. Move with the arrows or PageUp, and press Esc to stop.
  pitfalls: |
    Screen takes Ctrl+A, which in Bash goes to the start of the line. Press Ctrl+A, then `a`.
  related: tmux, nohup, ssh
  objectives: 103.5

- command: script
  summary: Record everything that appears in a terminal session
  examples: |
    # Record a terminal session to a file
    or: transcript of all I type and see; log everything in my terminal; save a whole shell session; capture the console
    needs: terminal
    script session.log

    # Record the terminal output of one command
    or: run it in a pseudo-terminal and log it; make a program think it has a tty; keep colours when saving output; script -c
    script -q -c 'ls notes' session.log
    after: cat session.log

    # Record a session so that it can be replayed
    or: capture with timing; terminal recording for playback; scriptreplay file; timed typescript
    needs: terminal
    script -T timing.log session.log

    # Add to an earlier recording of a terminal session
    or: append to a typescript rather than overwrite it; continue a session log; script -a; resume recording to the same file
    needs: terminal
    script -a session.log
  pitfalls: |
    It records until you type `exit`. The file holds control codes too: read it with `less -R`.
  related: tee, history, scriptreplay
  objectives: 103.1

- command: stty
  summary: Show or change the settings of the terminal
  needs: terminal
  examples: |
    # Show the terminal's settings and special keys
    or: which keys interrupt, erase and suspend; view tty settings; stty -a; list control characters
    stty -a

    # Mend a terminal that no longer shows what you type
    or: restore sane settings; fix broken echo; typed text is invisible; no echo in the terminal; backspace does not work in the terminal
    stty sane

    # Show the size of the terminal
    or: rows and columns; terminal dimensions; lines and columns of the window; how big is my console
    stty size

    # Stop Ctrl+S from freezing the terminal
    or: turn off flow control; disable XON and XOFF; free Ctrl+S for searching; no terminal pause key
    stty -ixon
  pitfalls: |
    If Enter does not work either, press Ctrl+J before and after `stty sane`.
    It acts on standard input, so it fails in a pipe or a cron job.
  related: reset, tput, readline keys
  objectives: 103.1, keyboard

- command: tput
  summary: Print the codes for colours, styles and cursor moves that suit the terminal
  needs: terminal
  examples: |
    # Print text in colour
    or: red or green output in a script; coloured output with tput; set the text color; setaf; echo in red or green
    echo "$(tput setaf 1)Failed$(tput sgr0)"

    # Print bold text
    or: highlight output; make text bold in bash; emphasise a message; bright terminal text
    echo "$(tput bold)Important$(tput sgr0)"

    # Get the width of the terminal
    or: number of columns; terminal width in a script; how many characters fit on a line; tput cols
    needs: nothing
    tput cols

    # Move the cursor to a position
    or: row and column on the screen; position the cursor; print at coordinates; tput cup
    tput cup 5 20
  pitfalls: |
    A style lasts until `tput sgr0`. The codes end up in redirected output too, so test `[ -t 1 ]` first.
  related: clear, stty, printf
  objectives: scripting-advanced

- command: clear
  summary: Wipe the terminal's screen
  relatives: |
    reset :: Put a garbled terminal back in order
  needs: terminal
  examples: |
    # Clear the screen
    or: wipe or clean the terminal window; like cls; empty the terminal; blank the console; equivalent of cls; wipe the text off my terminal; clear the terminal; clear the console
    clear
    note: Ctrl+L does the same.

    # Clear the screen but keep the scrollback
    or: leave earlier output reachable; clear without losing history; clear -x; only the visible screen
    clear -x

    # Mend a garbled terminal
    or: strange characters after printing a binary file; reset the terminal; console shows gibberish; fix a messed-up display; fix a terminal full of gibberish
    reset
  pitfalls: |
    It does not erase your command history. Ctrl+L clears the screen without losing a half-typed line.
  related: stty, tput, history
  objectives: 103.1, keyboard, basics

- command: tty
  summary: Print the name of the terminal that standard input is connected to
  examples: |
    # Show which terminal you are on
    or: device name of this console or pts; which tty am I using; my pts number; name of the current terminal
    needs: terminal
    tty

    # Check whether a script is run from a terminal
    or: interactive or from cron; is stdin a tty; detect piped input; test for an interactive run
    tty -s && echo terminal || echo 'no terminal'
  pitfalls: |
    After a pipe it says "not a tty", as it looks only at standard input.
  related: stty, who, script
  objectives: 103.1

- command: xclip
  summary: Copy to and paste from the X clipboard
  needs: display
  examples: |
    # Copy a command's output to the clipboard
    or: pipe to the clipboard; like clip or pbcopy; send terminal output to the clipboard; copy the current path for pasting; pbcopy or clip equivalent
    pwd | xclip -selection clipboard

    # Copy the contents of a file to the clipboard
    or: put a whole file on the clipboard; copy my public key for pasting; copy a file's text without opening it; cat into the clipboard
    xclip -selection clipboard < notes/todo.txt
    fill: file=notes/todo.txt

    # Paste the clipboard into a file
    or: print the clipboard contents; like pbpaste; read the clipboard in a script; save copied text from the terminal
    xclip -selection clipboard -o > pasted.txt
  pitfalls: |
    Without `-selection clipboard` it uses the selection that the middle mouse button pastes.
    On Wayland, use `wl-copy` and `wl-paste`.
  related: xdg-open, tee
  objectives: keyboard

- idea: terminal window, terminal emulator
  summary: The keys of the window in which the shell runs
  fields: |
    Ctrl+Alt+T :: Open a terminal, on Ubuntu and many other desktops
    Ctrl+Shift+C, Ctrl+Shift+V :: Copy; paste
    Shift+PageUp :: Scroll back
    Ctrl+C :: Interrupt the running command
  needs: terminal
  examples: |
    # Copy and paste in the terminal
    or: Ctrl+V does not paste in the shell; paste a command into the terminal; copy text from the console; keyboard shortcut for pasting; Ctrl+V does not paste in the terminal; copy text out of the terminal; paste a command
    echo 'Select this text'
    note: Select with the mouse, then press Ctrl+Shift+C to copy and Ctrl+Shift+V to paste. The middle button pastes the selection.

    # Scroll back in the terminal
    or: see output that went off the screen; scroll up in the console; view earlier output; page up in the shell; see earlier output that scrolled away
    ls -l /etc | less
    note: Shift+PageUp scrolls most terminal windows. On a text console, pipe the command into `less`.

    # Open a terminal
    or: launch the command line; shortcut for a terminal window; get to a shell prompt; start a new terminal tab; launch the terminal with a shortcut
    needs: display
    bash
    note: Press Ctrl+Alt+T, or search the applications for Terminal. Ctrl+Shift+T opens a tab in it.

    # Switch to a text console and back
    or: change tty; get a virtual terminal when the desktop freezes; return to the GUI from a console; Ctrl+Alt+F keys; switch to a text console; open a tty; get a terminal when the desktop is frozen; change virtual terminal; leave the GUI for a full-screen command line
    needs: system
    sudo chvt 3
    note: Ctrl+Alt+F3 does the same. The desktop is on Ctrl+Alt+F1, F2 or F7, depending on the system.

    # Unfreeze a terminal after Ctrl+S
    or: terminal is frozen and ignores typing; vim hangs after Ctrl+S; resume output; console locked up
    stty -ixon
    note: Press Ctrl+Q to free it. This command stops Ctrl+S from freezing it again.

    # Set the title of the terminal window
    or: rename a terminal tab; change the window title from bash; label my terminal; xterm title escape
    printf '\033]0;%s\007' 'Build'
    fill: text=Build
    note: Debian's and Ubuntu's default prompt sets the title again, so take that part out of `PS1` first.

    # Make the text in the terminal bigger
    or: zoom the terminal; change the console font size; larger letters on a tty; terminal font is too small
    needs: system
    sudo dpkg-reconfigure console-setup
    note: That is for the text console. In a terminal window, press Ctrl and `+`, or Ctrl and `-`.

    # End the input of a command that waits for it
    or: send EOF; cat or grep just hangs; finish typing standard input; Ctrl+D
    cat
    note: Press Ctrl+D on an empty line to end the input, or Ctrl+C to cancel.
  pitfalls: |
    These keys belong to the terminal or the desktop, so they differ a little between systems.
  related: readline keys, stty, tmux
  objectives: keyboard
