- file: ~/.bashrc
  summary: Your commands for each interactive Bash that is not a login shell
  manual: bash(1)
  fields: |
    alias, functions :: Shortcuts, which new shells do not inherit
    PS1 :: The prompt: `\u` is the user, `\h` the host and `\w` the directory
    HISTSIZE, shopt :: History and shell options
  examples: |
    # Run something in every new terminal
    or: keep a function or setting; customise my shell; run a command when bash starts; add something to bashrc; run a script every time I open a terminal; show neofetch when the shell starts; execute a command at shell startup
    echo 'mkcd() { mkdir -p "$1" && cd "$1"; }' >> ~/.bashrc
    after: tail -n 1 ~/.bashrc

    # Change the shell prompt permanently
    or: customise PS1; set my own prompt; edit the text before the cursor; keep a custom prompt; change how my prompt looks; customise the Bash prompt; set PS1
    echo "PS1='\u:\w\\$ '" >> ~/.bashrc
    after: tail -n 1 ~/.bashrc

    # Restore the default .bashrc
    or: reset broken shell settings; I deleted my bashrc; get the original bashrc back; copy bashrc from skel; reset my bashrc
    cp -bv /etc/skel/.bashrc ~/
    harm: replaces your .bashrc, keeping a backup

    # Shorten the prompt
    or: show only the current folder in the prompt; prompt path is too long; hide the user and host name; minimal PS1; my prompt is too long and takes the whole line
    PS1='\W\$ '
    note: Put the line at the end of `~/.bashrc` to keep it.

    # Colour the prompt
    or: colored bash prompt; green user name in PS1; change prompt colors; make the prompt stand out; add colours to my prompt
    PS1='\[\e[32m\]\u@\h\[\e[0m\]:\w\$ '
    note: Put the line at the end of `~/.bashrc` to keep it. 31 is red, 32 green, 33 yellow and 34 blue.

    # Show the Git branch in the prompt
    or: current branch in PS1; git aware bash prompt; display the branch name in the terminal; add git to my prompt
    PS1='\w $(git branch --show-current 2> /dev/null)\$ '
    note: Put the line at the end of `~/.bashrc` to keep it.

    # Edit your .bashrc
    or: open the bash config file; where is bashrc; change my shell settings; modify the terminal start-up file; open my bashrc; find where .bashrc is
    needs: terminal
    nano ~/.bashrc
    note: Afterwards, run `source ~/.bashrc` or open a new terminal.
  pitfalls: |
    Open shells see a change only after `source ~/.bashrc`.
    A login shell reads it only if your profile says so, as Debian's `~/.profile` does.
    Printing anything from it in a non-interactive shell can break `scp` and `rsync`.
  related: ~/.profile, /etc/bash.bashrc, alias, source
  objectives: 105.1
  keywords: startup, dotfile

- file: ~/.profile, ~/.bash_profile, ~/.bash_login
  summary: 'Your commands for a login shell: the place for environment variables'
  about: >
    A login Bash reads `/etc/profile`, and then only the first of these three that exists.
  manual: bash(1)
  fields: |
    1 ~/.bash_profile :: For Bash alone; usual on Red Hat
    2 ~/.bash_login :: For Bash alone; rarely used
    3 ~/.profile :: Also read by `sh`; usual on Debian
  examples: |
    # Add a directory to the PATH permanently
    or: set it at every login; keep a PATH change after reboot; persist a folder in my path; edit PATH for good; add a folder to my PATH for good; make PATH changes stick; put ~/.local/bin on the PATH; add to PATH in .bashrc
    echo 'export PATH="$PATH:$HOME/scripts"' >> ~/.profile
    after: bash -l -c 'echo "$PATH"'

    # Make .bash_profile load .profile too
    or: login settings are ignored; source profile from bash_profile; my .profile is not read; chain login files
    echo '. ~/.profile' >> ~/.bash_profile
    after: cat ~/.bash_profile

    # Check whether this is a login shell
    or: which start-up files apply; login or non-login shell; detect the shell type; test login_shell
    shopt -q login_shell && echo login || echo 'not a login shell'
  pitfalls: |
    Creating `~/.bash_profile` silently stops Bash from reading `~/.profile`.
    A new terminal window is usually not a login shell. Log in again to see a change.
  related: ~/.bashrc, /etc/profile, export
  objectives: 105.1
  keywords: startup, dotfile

- file: /etc/profile, /etc/profile.d/
  summary: Commands for every user's login shell, run before their own profile
  manual: bash(1)
  fields: |
    /etc/profile :: Sets the PATH, then reads the files below
    /etc/profile.d/*.sh :: Additions from packages and the administrator
  examples: |
    # Set an environment variable for all users
    or: system-wide or global login setting; variable for every account; add to profile.d; machine-wide PATH or variable; set a system-wide environment variable
    echo 'export EDITOR=nano' | sudo tee /etc/profile.d/editor.sh
    after: bash -l -c 'echo "$EDITOR"'

    # See what runs for everyone at login
    or: global shell start-up; view /etc/profile; system login script; what is executed when users log in
    cat /etc/profile
  pitfalls: |
    A file in `/etc/profile.d` is read only if its name ends in `.sh`.
    Cron jobs and services do not read these files.
  related: ~/.profile, /etc/bash.bashrc
  objectives: 105.1

- file: /etc/bash.bashrc
  summary: Commands for every user's interactive Bash, run before their own .bashrc
  manual: bash(1)
  fields: |
    PS1 :: The default prompt
    alias, functions, shopt :: Whatever everyone should have at the prompt
  examples: |
    # Define an alias for all users
    or: system-wide shortcut; global alias; alias for every account; shared shell shortcut
    echo "alias ll='ls -l'" | sudo tee -a /etc/bash.bashrc

    # See the Bash settings that everyone gets
    or: global bashrc; view the system bashrc; default interactive settings; what /etc/bash.bashrc sets
    grep -Ev '^\s*(#|$)' /etc/bash.bashrc | head
  pitfalls: |
    Red Hat calls it `/etc/bashrc`. A user's `~/.bashrc` comes later, and wins.
  related: ~/.bashrc, /etc/profile
  objectives: 105.1

- file: ~/.bash_logout
  summary: Your commands for when a login Bash exits
  manual: bash(1)
  fields: |
    any command :: Typically clears the console, or removes temporary files
  examples: |
    # Run a command when you log out
    or: clean up at the end of a session; logout hook; execute on shell exit; script at sign-off
    echo 'date >> ~/logouts.log' >> ~/.bash_logout
    after: tail -n 1 ~/.bash_logout

    # See what happens at logout
    or: default exit script; view bash_logout; why the screen clears at logout; logout file contents
    cat ~/.bash_logout
  pitfalls: |
    Only a login shell reads it, so closing a terminal window usually does not run it.
  related: logout, ~/.profile, trap
  objectives: 105.1

- file: .bash_history, ~/.bash_history
  summary: The commands you typed in earlier Bash sessions, one a line
  manual: bash(1)
  fields: |
    HISTFILE :: Where the file is
    HISTSIZE, HISTFILESIZE :: How many commands the shell keeps, and how many lines the file does
    HISTCONTROL :: `ignorespace` skips commands that start with a space, `ignoredups` repeats, `ignoreboth` both
    HISTTIMEFORMAT :: When set, times are saved too
  examples: |
    # Show the commands you use most
    or: statistics from the saved history; top commands in history; most frequent commands; rank my shell usage
    before: printf '%s\n' 'ls -l' 'cd logs' ls > ~/.bash_history
    cut -d' ' -f1 ~/.bash_history | sort | uniq -c | sort -rn

    # Stop this session's commands from being saved
    or: private shell; disable history; incognito terminal; exit without saving history
    unset HISTFILE

    # Write this session's commands to the history file now
    or: share history between terminals; save history immediately; flush bash history; append history to disk
    needs: terminal
    history -a
  pitfalls: |
    It is written when the shell exits, so the latest commands are not there yet.
    A password typed in a command is kept here as plain text.
  related: history, ~/.bashrc
  objectives: 103.1
