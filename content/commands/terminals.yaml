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
    or: named persistent session over ssh; multiplexer
    needs: terminal
    tmux new -s work

    # Return to a detached tmux session
    or: reattach or reconnect
    needs: terminal
    tmux attach -t work

    # List tmux sessions
    or: which are running
    before: tmux new -d -s work
    tmux ls

    # Run a command in a detached session
    or: start a background job you can look at later
    tmux new -d -s job 'sleep 60'
    after: tmux ls

    # Split the terminal into panes
    or: two shells side by side
    needs: terminal
    tmux split-window -h

    # End a tmux session
    or: close it and all its windows
    before: tmux new -d -s work; tmux new -d -s play
    tmux kill-session -t work
    after: tmux ls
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
    or: terminal that keeps running after logout; multiplexer
    needs: terminal
    screen -S work

    # Return to a screen session
    or: reattach or resume, even if attached elsewhere
    needs: terminal
    screen -d -r work

    # List screen sessions
    or: which are detached
    before: screen -dmS work sleep 60
    before: until screen -ls | grep -q Detached; do sleep 0.1; done
    screen -ls

    # Start a command in a detached screen
    or: background session
    screen -dmS job sleep 60
    after: until screen -ls | grep -q Detached; do sleep 0.1; done; screen -ls

    # End a screen session from outside
    or: quit or kill it
    before: screen -dmS old sleep 60
    before: until screen -ls | grep -q Detached; do sleep 0.1; done
    screen -S old -X quit
  pitfalls: |
    Screen takes Ctrl+A, which in Bash goes to the start of the line. Press Ctrl+A, then `a`.
  related: tmux, nohup, ssh
  objectives: 103.5

- command: script
  summary: Record everything that appears in a terminal session
  examples: |
    # Record a terminal session to a file
    or: transcript of all I type and see
    needs: terminal
    script session.log

    # Record the terminal output of one command
    or: run it in a pseudo-terminal and log it
    script -q -c 'ls notes' session.log
    after: cat session.log

    # Record a session so that it can be replayed
    or: capture with timing
    needs: terminal
    script -T timing.log session.log

    # Add to an earlier recording of a terminal session
    or: append to a typescript rather than overwrite it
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
    or: which keys interrupt, erase and suspend
    stty -a

    # Mend a terminal that no longer shows what you type
    or: restore sane settings; fix broken echo
    stty sane

    # Show the size of the terminal
    or: rows and columns
    stty size

    # Stop Ctrl+S from freezing the terminal
    or: turn off flow control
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
    or: red or green output in a script
    echo "$(tput setaf 1)Failed$(tput sgr0)"

    # Print bold text
    or: highlight output
    echo "$(tput bold)Important$(tput sgr0)"

    # Get the width of the terminal
    or: number of columns
    needs: nothing
    tput cols

    # Move the cursor to a position
    or: row and column on the screen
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
    or: wipe or clean the terminal window
    clear

    # Clear the screen but keep the scrollback
    or: leave earlier output reachable
    clear -x

    # Mend a garbled terminal
    or: strange characters after printing a binary file
    reset
  pitfalls: |
    It does not erase your command history. Ctrl+L clears the screen without losing a half-typed line.
  related: stty, tput, history
  objectives: 103.1, keyboard, basics

- command: tty
  summary: Print the name of the terminal that standard input is connected to
  examples: |
    # Show which terminal you are on
    or: device name of this console or pts
    needs: terminal
    tty

    # Check whether a script is run from a terminal
    or: interactive or from cron
    tty -s && echo terminal || echo 'no terminal'
  pitfalls: |
    After a pipe it says "not a tty", as it looks only at standard input.
  related: stty, who, script
  objectives: 103.1
