- command: man
  summary: Show the manual page for a command, file or function
  fields: |
    1, 8 :: Commands for everyone; commands for administrators
    2, 3 :: System calls; library functions
    4, 5 :: Devices; file formats
    6, 7 :: Games; overviews and conventions
  examples: |
    # Read the manual for a command
    or: documentation; how do I use this program; open a man page; get help on a program; open the man page; learn how a command works; read the docs of a command
    man pwd
    fill: command=pwd

    # Read the manual for a configuration file
    or: choose a section; file format; man page in section 5; documentation of a config file's syntax
    man 5 passwd

    # Look up one option in a manual
    or: what does this flag mean; search a man page for a switch; grep the manual; meaning of a command's option
    man ls | grep -A 1 -e '--human-readable'

    # Search the manuals by keyword
    or: which page covers a topic; find man pages about a subject; keyword search in man; look for a topic in the documentation
    man -k checksum
    fill: text=checksum

    # Show where a manual page is stored
    or: path of its source file; location of a man page; which file is this manual; find the man file
    man -w ls

    # Quit a manual page
    or: exit man; get out of the man page viewer; stuck in man and cannot close it; return to the prompt from a manual
    needs: terminal
    man ls
    note: Press `q` to leave the page.

    # Search inside a manual page
    or: find a word in a man page; jump to an option in man; next match in the manual; look for text while reading man
    needs: terminal
    man ls
    fill: command=ls
    note: Type `/` and the word, then press Enter. `n` goes to the next match, and `N` to the one before.

    # Show a command's options quickly
    or: short usage help; what flags does a command take; like /? on Windows; get help on a command; get help for a command; see the flags that a command takes; usage of a command; --help
    mkdir --help
    fill: command=mkdir

    # Save a manual page as a text file
    or: export man to txt; print a man page without the pager; dump a manual to a file; convert man to plain text
    man ls | col -b > ls.txt
    after: head ls.txt

    # Read every manual page that has a name
    or: all sections of a man page; show each man page in turn; more than one manual with the same name; man all
    needs: terminal
    man -a passwd

    # Open a manual page from a file
    or: view a local man file; read a .1 file; man page that is not installed; display a manual by path
    needs: terminal
    man -l /usr/share/man/man1/ls.1.gz

    # Rebuild the index of manual pages
    or: apropos says nothing appropriate; update the whatis database; man -k finds nothing; refresh the man cache
    needs: system
    sudo mandb

    # Read the documentation that came with a package
    or: where are a program's README and examples; look in /usr/share/doc; installed docs of a package; find sample configuration files
    ls /usr/share/doc/bash
    fill: package=bash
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
    or: search documentation by keyword or topic; which command does this; discover a tool for a job; look for commands about a subject; which command does a certain job; I forgot the name of a command
    apropos rename
    fill: text=rename

    # Search the manuals for two words together
    or: all keywords must match; apropos with AND; narrow a manual search; man pages matching both terms
    apropos -a list directory

    # Search only the manuals of user commands
    or: limit to one section; apropos in section 1; only commands in the results; leave out library calls from a manual search
    apropos -s 1 checksum

    # Search the manual's descriptions for a whole word
    or: exact keyword match among man pages; too many results; apropos exact; narrow apropos to one word
    apropos -e owner
  pitfalls: |
    "Nothing appropriate" for every word means that the index is missing. Run `sudo mandb`.
  related: man, whatis
  objectives: 103.1

- command: whatis
  summary: Print the one-line description of a manual page
  examples: |
    # Get a one-line description of a command
    or: what does this program do; short summary of a command; brief explanation of a tool; purpose of a command; check what a command does
    whatis tar grep

    # See which manual sections have a name
    or: all pages called the same; which man sections exist for a word; list the manuals of a name; is there a section 5 page
    whatis passwd

    # Describe every command whose name starts the same way
    or: one-line summaries of man pages matching a wildcard; whatis with a pattern; summaries of related commands; list all ssh tools
    whatis -w 'ssh*'

    # Describe a file format rather than the command of the same name
    or: summary from one section of the manual; whatis for section 5; one line on a config file; describe a name in a given section
    whatis -s 5 crontab
  pitfalls: |
    It needs the whole name. `apropos` matches parts and descriptions.
  related: apropos, man, type
  objectives: 103.1

- command: help
  summary: Show how to use a command that is built into Bash
  examples: |
    # Get help on a shell builtin
    or: no manual entry for cd; documentation of a bash builtin; man does not work for a builtin; usage of cd or export
    help cd

    # List all the shell's builtins
    or: commands built into Bash; show bash's internal commands; which commands are builtins; overview of shell commands
    help

    # Show only the syntax of a builtin
    or: short usage line; synopsis of a builtin; brief builtin usage; arguments of a shell builtin
    help -s read

    # Say in one line what a shell builtin is for
    or: short description of Bash's own commands; describe a builtin briefly; whatis for builtins; purpose of a bash builtin
    help -d export alias trap

    # List every command that you can run
    or: show all available commands; what commands are there; all programs on the PATH; complete list of Linux commands
    compgen -c | sort -u | head -n 30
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
    or: detailed documentation; Texinfo; open an info page; longer manual than man
    needs: terminal
    info sed

    # Read one topic of a GNU manual
    or: go straight to a node; open an info section; one chapter of the coreutils manual; jump to a topic in info
    info coreutils 'yes invocation'

    # Search the indexes of all GNU manuals
    or: look up a term; keyword search in info; apropos for info pages; find a subject in GNU documentation
    info -k 'sticky'

    # Jump to where a program's Info manual describes its options
    or: open the usage section of the GNU documentation; info on invoking a command; command-line options in info; go to the invocation node
    needs: terminal
    info --usage grep
  pitfalls: |
    When a program has no Info manual, it shows the manual page instead.
  related: man, help
  objectives: 103.1
