- command: man
  summary: Show the manual page for a command, file or function
  fields: |
    1, 8 :: Commands for everyone; commands for administrators
    2, 3 :: System calls; library functions
    4, 5 :: Devices; file formats
    6, 7 :: Games; overviews and conventions
  examples: |
    # Read the manual for a command
    or: documentation; how do I use this program
    man pwd

    # Read the manual for a configuration file
    or: choose a section; file format
    man 5 passwd

    # Look up one option in a manual
    or: what does this flag mean
    man ls | grep -A 1 -e '--human-readable'

    # Search the manuals by keyword
    or: which page covers a topic
    man -k checksum

    # Show where a manual page is stored
    or: path of its source file
    man -w ls
  pitfalls: |
    It opens in `less`: `/` searches and `q` quits.
    One name can be in several sections: `man crontab` is the command, and `man 5 crontab` the file.
    Builtins such as `cd` have no page of their own. Use `help`.
  related: apropos, whatis, help, info
  objectives: 103.1, basics

- command: apropos
  summary: Search the one-line descriptions of the manual pages
  examples: |
    # Find a command when you do not know its name
    or: search documentation by keyword or topic
    apropos rename

    # Search the manuals for two words together
    or: all keywords must match
    apropos -a list directory

    # Search only the manuals of user commands
    or: limit to one section
    apropos -s 1 checksum

    # Search the manual's descriptions for a whole word
    or: exact keyword match among man pages; too many results
    apropos -e owner
  pitfalls: |
    "Nothing appropriate" for every word means that the index is missing. Run `sudo mandb`.
  related: man, whatis
  objectives: 103.1

- command: whatis
  summary: Print the one-line description of a manual page
  examples: |
    # Get a one-line description of a command
    or: what does this program do
    whatis tar grep

    # See which manual sections have a name
    or: all pages called the same
    whatis passwd

    # Describe every command whose name starts the same way
    or: one-line summaries of man pages matching a wildcard
    whatis -w 'ssh*'

    # Describe a file format rather than the command of the same name
    or: summary from one section of the manual
    whatis -s 5 crontab
  pitfalls: |
    It needs the whole name. `apropos` matches parts and descriptions.
  related: apropos, man, type
  objectives: 103.1

- command: help
  summary: Show how to use a command that is built into Bash
  examples: |
    # Get help on a shell builtin
    or: no manual entry for cd
    help cd

    # List all the shell's builtins
    or: commands built into Bash
    help

    # Show only the syntax of a builtin
    or: short usage line
    help -s read

    # Say in one line what a shell builtin is for
    or: short description of Bash's own commands
    help -d export alias trap
  pitfalls: |
    It knows only builtins and keywords. For programs, try `--help` or `man`.
  related: man, type
  objectives: 103.1

- command: info
  summary: Read the GNU manuals, which are longer than manual pages and linked
  fields: |
    Space, Backspace :: Forward, back
    Tab, Enter :: Go to the next link; follow it
    n, p, u :: Next node, previous, up
    q :: Quit
  examples: |
    # Read the full GNU manual for a program
    or: detailed documentation; Texinfo
    needs: terminal
    info sed

    # Read one topic of a GNU manual
    or: go straight to a node
    info coreutils 'yes invocation'

    # Search the indexes of all GNU manuals
    or: look up a term
    info -k 'sticky'

    # Jump to where a program's Info manual describes its options
    or: open the usage section of the GNU documentation
    needs: terminal
    info --usage grep
  pitfalls: |
    When a program has no Info manual, it shows the manual page instead.
  related: man, help
  objectives: 103.1
