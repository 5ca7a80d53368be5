- command: find
  summary: Search a directory tree for files by name, size, age and more, and act on them
  examples: |
    # Find files by name
    or: search subfolders recursively for a file name or extension
    find . -name '*.txt'

    # Find files bigger than a given size
    or: large files over 100 MB; what is taking up space
    before: truncate -s 150M data/video.mp4
    find . -type f -size +100M

    # Find files modified in the last day
    or: recently changed or new files; edited within 24 hours
    before: touch data/fruit.txt
    find . -type f -mtime -1

    # Delete files older than 30 days
    or: find and remove old logs; clean up by age
    before: touch logs/*.log
    find logs -type f -mtime +30 -print -delete

    # Run a command on every file that matches
    or: execute something for each search result, recursively
    find . -name '*.log' -exec wc -l {} +

    # Find directories by name, ignoring case
    or: search for a folder; list subdirectories recursively
    find . -type d -iname 'SRC'

    # Find empty files and directories
    or: zero-byte files; folders with nothing in them
    find . -empty

    # Find files that have the setuid bit
    or: audit SUID programs; search by permissions
    find /usr/bin -type f -perm -4000
  pitfalls: |
    Quote the pattern, or the shell may expand `*.txt` before `find` sees it.
    Order matters: `-delete` before `-name` deletes everything. Run it without `-delete` first.
    Sizes are rounded up to the unit, so `-size -1M` matches only empty files.
    `-mtime +1` means at least two whole days ago.
  related: find tests, locate, xargs, grep
  objectives: 103.3, 104.7, 110.1

- idea: find tests, find expressions
  summary: The conditions by which find picks files, and how to combine them
  manual: find(1)
  fields: |
    -name, -iname, -path :: The name, the name in any case, or the whole path matches a glob
    -type f, d, l :: A file, a directory, a symbolic link
    -size, -mtime, -mmin :: Size, or age in days or minutes; `+N` is more and `-N` is less
    -user, -group, -perm :: Owner, group, permissions
    !, -o, \( \) :: Not, or, grouping; tests side by side must all hold
    -maxdepth, -prune :: Go only so deep; do not enter this directory
  examples: |
    # Find files owned by a user
    or: everything that belongs to an account
    find /home -user learner -name '*.sh'

    # Find files with either of two extensions
    or: match several name patterns
    find . -type f \( -name '*.c' -o -name '*.h' \)

    # Find files while skipping a directory
    or: exclude or ignore a folder in a search
    find . -path ./awkward -prune -o -name '*.txt' -print

    # Find files in this directory only, not below it
    or: limit search depth; non-recursive
    find . -maxdepth 1 -type f

    # Find broken symbolic links
    or: dangling or dead symlinks
    find . -xtype l

    # Find files changed after a date
    or: newer than a given day
    find notes -type f -newermt 2024-01-01

    # List the largest files under a directory
    or: top five biggest files, recursively
    find . -type f -printf '%s %p\n' | sort -rn | head -n 5

    # Find files that anyone can write to
    or: world-writable; insecure permissions
    before: chmod 666 data/fruit.txt
    find . -type f -perm -o=w
  pitfalls: |
    Without parentheses, `-name a -o -name b -delete` deletes only `b`.
    `-perm 644` is exactly that mode, `-perm -644` at least those bits, and `-perm /644` any of them.
  related: find, globs, xargs
  objectives: 103.3, 104.7, 110.1

- command: locate, plocate
  summary: Find files by name at once, from an index
  relatives: |
    updatedb :: Rebuild the index of file names that locate searches
  examples: |
    # Find a file anywhere on the system, quickly
    or: fast search by name in the database
    locate servers.csv

    # Look up a file name in the index, ignoring case
    or: case-insensitive quick search with a limit
    locate -i -l 5 readme

    # Count the indexed files that match a pattern
    or: how many on the whole machine
    locate -c '*.conf'

    # Update the database that locate searches
    or: refresh the file index so new files are found
    needs: system
    sudo updatedb
  pitfalls: |
    The index is usually rebuilt once a day. Newer files are missing, and deleted ones linger unless you add `-e`.
    A pattern with a wildcard must match the whole path: `'*.conf'`, not `'host*'`.
  related: find, /etc/updatedb.conf, whereis
  objectives: 104.7
  keywords: mlocate

- file: /etc/updatedb.conf
  summary: What updatedb leaves out of the index that locate searches
  manual: updatedb.conf(5)
  fields: |
    PRUNEPATHS :: Directories to skip, by full path, with spaces between
    PRUNENAMES :: Directory names to skip wherever they are, such as `.git`
    PRUNEFS :: Filesystem types to skip, such as `nfs` and `proc`
    PRUNE_BIND_MOUNTS :: `yes` to skip bind mounts, which would show files twice
  examples: |
    # See which directories locate does not index
    or: paths excluded from the file database
    grep PRUNE /etc/updatedb.conf
  pitfalls: |
    Wildcards do not work here, and a change shows only after the next `updatedb`.
  related: locate, updatedb
  objectives: 104.7

- command: which
  summary: Show which file on the PATH a command name leads to
  examples: |
    # Find where a program is installed
    or: path or location of an executable
    which python3

    # List every copy of a program on the PATH
    or: all matching executables
    which -a ls

    # Show the details of the program behind a command name
    or: is this executable a symlink, and who owns it
    ls -l "$(which awk)"

    # Check that several programs are installed
    or: are the tools I need on the PATH
    which gcc make git
  pitfalls: |
    It knows nothing of aliases, functions and builtins. `type` does, and scripts should use `command -v`.
  related: type, whereis, command
  objectives: 103.1, 104.7

- command: whereis
  summary: Find a command's program, source and manual pages in the usual places
  examples: |
    # Find a program and its manual page
    or: location of a binary and its documentation
    whereis grep

    # Find the files of a command's manual pages
    or: where a man page is stored
    whereis -m passwd

    # Find a program's files without the manuals
    or: binaries only
    whereis -b gzip

    # List the directories in which programs and manuals are looked for
    or: where does whereis search
    whereis -l
  pitfalls: |
    It lists all it finds, not the one that would run. `type` tells you that.
  related: which, type, locate
  objectives: 104.7

- command: xargs
  summary: Turn lines or words of input into the arguments of a command
  examples: |
    # Pass the output of one command as arguments to another
    or: use a piped list as parameters
    grep -rl TODO project | xargs wc -l

    # Run a command on found files, even with spaces in their names
    or: null-separated list; safe file names
    find awkward -name '*.txt' -print0 | xargs -0 ls -l

    # Run a command once for each line of input
    or: put each item in the middle, with a placeholder
    sort -u data/fruit.txt | xargs -I {} echo 'I like {} pie'

    # Run several jobs in parallel
    or: process files concurrently on many cores
    find logs -name '*.log' -print0 | xargs -0 -n 1 -P 4 gzip -v

    # Group input into a few items per line
    or: pass arguments in batches
    seq 9 | xargs -n 3

    # Delete the files named in a list
    or: read file names from a text file
    before: ls data/*.txt > list
    xargs -r -d '\n' rm -v < list
  pitfalls: |
    By default it splits at spaces and trips over quotes. Use `-0` or `-d '\n'` for file names.
    With no input it still runs the command once, unless you add `-r`.
  related: find, pipes, for
  objectives: 103.4
