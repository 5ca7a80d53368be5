- id: hidden-password
  title: Why does nothing show when I type my password?
  asks: |
    sudo won't let me type my password
    keyboard doesn't work at the password prompt
    no asterisks when typing password in the terminal
    the cursor does not move when I enter my password
    password is invisible in the terminal
    terminal freezes when it asks for a password
  answer: |
    That is on purpose: the terminal shows nothing, not even stars, so that nobody can see how long the password is.
    Your keys are being read. Type the password and press Enter. If you make a mistake, Ctrl+U clears what you
    typed.
  related: sudo, passwd

- id: no-output
  title: Why does a command print nothing?
  asks: |
    I ran a command and nothing happened, did it work
    no output after cp or mv or chmod
    does no message mean success
    the command just returns to the prompt
    why is there no confirmation
  answer: |
    Most commands print nothing when they succeed, and speak only when something is wrong. `echo $?` straight
    afterwards prints 0 for success. Many, such as `cp`, `mv` and `rm`, report what they do if you add `-v`. For
    `grep` and `find`, silence means that nothing matched.
  try: |
    # Ask for a report
    cp -v README copy.txt; echo "status $?"
  related: exit status

- id: waiting-for-input
  title: Why does my command hang with a blinking cursor?
  asks: |
    grep just sits there and does nothing
    I typed cat and now the prompt is gone
    command never finishes and there is no prompt
    terminal is stuck waiting after a command
    why does grep hang without a file name
  answer: |
    It is either still working or waiting for you to type. With no file name, commands such as `cat`, `grep`, `sort`
    and `wc` read from the keyboard. Press Ctrl+C to cancel, or Ctrl+D to end the input, and run it again with a
    file. A server or a graphical program keeps the terminal until it ends, unless you start it with `&`.
  related: redirection, job control

- id: control-keys
  title: What is the difference between Ctrl+C, Ctrl+Z and Ctrl+D?
  asks: |
    ctrl c vs ctrl z
    what does ctrl+d do
    what does ctrl+z do in the terminal
    what does ^C mean
    what does [1]+ Stopped mean
    does ctrl z kill the process
  answer: |
    Ctrl+C ends a program, Ctrl+Z only pauses it, and Ctrl+D says that there is no more input. `^C` is how the
    terminal writes Ctrl+C.
  sides: |
    Ctrl+C :: Sends SIGINT, which asks the program to stop.
    Ctrl+Z :: Sends SIGTSTP. The job is "Stopped" and still holds its memory, files and ports. `fg` or `bg` resumes it.
    Ctrl+D :: Ends the input. At an empty prompt, it closes the shell.
    `Ctrl+\` :: Sends SIGQUIT, which may work when Ctrl+C does not.
  related: signals, job control, fg

- id: copy-and-paste
  title: Why do Ctrl+C and Ctrl+V not copy and paste in the terminal?
  asks: |
    can't paste into the terminal
    ctrl v prints ^V
    what is the copy shortcut in a Linux terminal
    why does middle click paste something different
    why do I get ^[[200~ when pasting
  answer: |
    In a terminal those keys have older meanings: Ctrl+C interrupts the program. Most terminals copy with
    Ctrl+Shift+C and paste with Ctrl+Shift+V. The middle mouse button pastes whatever was last selected, which is a
    separate clipboard. A stray `^[[200~` is the marker that starts a paste, shown when you pressed Ctrl+V first or
    the program does not understand it.
  related: readline keys

- id: frozen-terminal
  title: Why did my terminal freeze after Ctrl+S?
  asks: |
    terminal does not respond to typing
    I pressed ctrl s in vim and it hangs
    what does ctrl+q do
    what is XON XOFF flow control
    my terminal is frozen and shows no keys
  answer: |
    Ctrl+S tells the terminal to pause its output, an old feature called flow control. Press Ctrl+Q to resume;
    whatever you typed meanwhile then takes effect. `stty -ixon` in `~/.bashrc` turns the feature off. If it is an
    SSH session that has died, press Enter, `~` and `.` to close it.
  related: stty

- id: garbled-terminal
  title: Why does my terminal show garbage?
  asks: |
    strange symbols after I cat a binary file
    terminal is messed up and shows weird characters
    what I type is not displayed any more
    terminal prints gibberish
    my terminal is garbled after a program crashed
  answer: |
    Binary data can contain codes that switch the terminal's character set, and a program that crashes can leave its
    echo turned off. Nothing is damaged. Type `reset` and press Enter, even if you cannot read what you type. Check
    an unknown file with `file` before you `cat` it.
  related: stty, clear, file

- id: arrow-keys
  title: Why do the arrow keys print ^[[A?
  asks: |
    up arrow shows weird characters instead of history
    tab completion and history don't work for a new user
    my prompt is just a dollar sign
    why does my new user have no colours or autocomplete
    arrow keys print ^[[B ^[[C ^[[D
  answer: |
    The program that is reading has no line editing, so it shows the key's raw code. If the prompt is a bare `$`,
    your shell is `/bin/sh`, which `useradd` gives by default on Debian and Ubuntu. Type `bash` for now, and run
    `chsh -s /bin/bash` to change it from the next login.
  related: chsh, useradd

- id: pager
  title: Why does output stop at a colon or (END)?
  asks: |
    stuck at END in the terminal
    git log shows a colon and I can't type
    what is a pager
    systemctl status says lines 1-20 and waits
    less vs more vs cat
  answer: |
    The output is being shown in a pager, usually `less`, one screen at a time. Press `q` to quit, Space for the
    next page, and `/` to search. `man`, `git` and `systemctl` start it by themselves, and the last two accept
    `--no-pager`. `more` is an older, simpler pager, and `cat` prints everything at once.
  related: less, more, man

- id: history-file
  title: Where is my command history kept, and why are commands missing?
  asks: |
    where is bash history stored
    history is not saved between terminals
    why are some commands missing from history
    HISTSIZE vs HISTFILESIZE
    why does a command starting with a space not appear in history
  answer: |
    Bash keeps the history in memory, and writes it to `~/.bash_history` only when the shell exits. So another open
    terminal does not see it yet, and a shell that is killed loses it; `history -a` writes it now. `HISTSIZE` limits
    the lines in memory and `HISTFILESIZE` those in the file. With `HISTCONTROL=ignoreboth`, repeats and lines that
    start with a space are left out.
  related: history, .bash_history

- id: tty
  title: What is a TTY?
  asks: |
    tty vs pts
    what does pts/0 mean
    what is a pseudo terminal
    what does ctrl alt f3 do
    what is a virtual console
    what is /dev/tty1
  answer: |
    A TTY is a terminal as the kernel sees it; the name comes from "teletype". In `ps`, a `?` in the TTY column
    means that the process has no terminal.
  sides: |
    `tty1` to `tty6` :: Virtual consoles on the machine's own screen, reached with Ctrl+Alt+F1 to F6. The desktop is usually on F1, F2 or F7.
    `pts/0` :: A pseudo-terminal, made for a terminal window, SSH or tmux.
  related: tty, who

- id: prompt-variable
  title: What is PS1?
  asks: |
    what controls how my prompt looks
    what do \u \h \w mean in the prompt
    why is my prompt bash-5.2$
    why does my prompt start with (base) or (venv)
    my prompt changed and lost the user name
  answer: |
    `PS1` is the variable that holds your prompt, usually set in `~/.bashrc`. In it, `\u` is the user, `\h` the host
    and `\w` the directory. A plain `bash-5.2$` means that no start-up file set it, and `/etc/skel/.bashrc` is a
    fresh copy. `(base)` or `(venv)` in front shows an active Conda or Python environment.
  related: ~/.bashrc, variables

- id: colour-codes
  title: What is \033[31m or ^[[0m?
  asks: |
    what are ANSI escape codes
    why does my log file contain ESC[ characters
    why do colours disappear when I pipe a command
    what does \e[32m mean
    why is output different when piped
  answer: |
    They are ANSI escape codes, which tell a terminal to change colour: `\033[31m` is red, `32m` is green and `0m`
    resets it. Most programs send them, and lay out columns, only when writing to a terminal, so piped output looks
    plainer. `--color=always` forces them, and `less -R` shows them as colours.
  try: |
    # See the codes in coloured output
    echo hello | grep --color=always ell | cat -v
  related: tput, less

- id: script-window-closes
  title: Why does the window close when I double-click my script?
  asks: |
    terminal closes immediately after running a script
    double clicking a .sh file opens it in an editor
    script window flashes and disappears
    nothing happens when I double click a script
    why can't I see my script's output from the file manager
  answer: |
    A terminal that was opened for one script closes when the script ends, and many file managers open scripts in an
    editor or run them with no terminal at all. Open a terminal yourself and run `bash script.sh`, so that you can
    read the output. To make a script wait, end it with `read -rp 'Press Enter'`.
  related: read, shebang

- id: vim-or-nano
  title: Should I use nano or Vim?
  asks: |
    vim vs nano
    which text editor is best for a beginner
    do I need to learn vim
    vim vs emacs vs neovim
    which terminal editor is easiest to learn
  answer: |
    Start with nano, and learn enough of vi to edit, save and quit, because it is on nearly every server and in the
    LPIC-1 exam.
  sides: |
    nano :: Types like any editor and shows its keys at the bottom, where `^` means Ctrl.
    vi, Vim :: Works in modes, and is fast once learned. Vim is an improved vi, and Neovim is a fork of Vim.
    Emacs :: A large, programmable editor without vi's modes. It is rarely installed by default.
  related: nano, vim

- id: vim-modes
  title: Why can I not type in Vim?
  asks: |
    what are vim modes
    what is insert mode
    keys do strange things in vi
    :q vs :q! vs :wq vs :x
    what does recording @q mean in vim
    normal mode vs command mode
  answer: |
    Vim starts in normal mode, where keys are commands. Press `i` to type (insert mode), and Esc to go back.
    "Recording" means that you pressed `q` and a letter; press `q` again to stop.
  sides: |
    `:w` :: Saves.
    `:q` :: Quits, if nothing is unsaved.
    `:q!` :: Quits and throws your changes away.
    `:wq`, `:x` :: Save and quit. `:x` writes only if something changed.
  related: vim, vi keys

- id: nano-keys
  title: What do ^X and M-U mean in nano?
  asks: |
    what does the caret mean at the bottom of nano
    what is the M- key
    what does write out mean in nano
    what is the meta key
    what does save modified buffer mean
  answer: |
    `^` stands for Ctrl, and `M-` (Meta) stands for Alt. So `^X` is Ctrl+X, which exits, and `M-U` is Alt+U, which
    undoes. "Write Out" (Ctrl+O) means save. "Save modified buffer?" asks whether to keep your changes: press Y,
    then Enter to accept the file name.
  related: nano

- id: tmux-or-nohup
  title: What is the difference between nohup, disown, tmux and screen?
  asks: |
    nohup vs &
    tmux vs screen
    why use tmux
    nohup vs disown
    what is a terminal multiplexer
    what is nohup.out
    which is better, screen or tmux
  answer: |
    All keep a program running after you log out, which `&` alone does not promise. Use tmux if you want to come
    back to it, and a systemd service if it should always run.
  sides: |
    `nohup cmd &` :: Ignores the hang-up signal, and sends output to `nohup.out`.
    `disown` :: Makes the shell forget a job that is already running.
    `tmux`, `screen` :: Keep a whole terminal alive, so that you can detach and attach again. tmux is the newer one.
  related: nohup, disown, tmux, screen

- id: closing-terminal
  title: Why does my program stop when I close the terminal?
  asks: |
    does a process keep running after I log out
    my script dies when the ssh session disconnects
    what is SIGHUP
    will my command continue if I close putty
    server stops when I exit ssh
    I closed the terminal and my program closed too
  answer: |
    When a terminal closes or an SSH connection drops, the shell sends its jobs the hang-up signal, SIGHUP, which
    ends most programs. Start long work inside `tmux`, or as `nohup command &`. For a job that is already running,
    press Ctrl+Z and type `bg` and `disown`. Many daemons take SIGHUP as a request to reload their settings instead.
  related: nohup, tmux, disown, signals
