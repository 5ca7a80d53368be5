- command: find
  summary: Search a directory tree for files by name, size, age and more, and act on them
  examples: |
    # Find files by name
    or: search subfolders recursively for a file name or extension; look for a file in a folder tree; find with a wildcard name; like dir /s with a pattern; search for a file by its name; look for a file in this folder and below; find a file called something; find a file; search for a file
    find . -name '*.txt'
    fill: ext=txt

    # Find files bigger than a given size
    or: large files over 100 MB; what is taking up space; search for huge files; list files above 1 GB; find large files; files over 1 GB; search by file size
    before: truncate -s 150M data/video.mp4
    find . -type f -size +100M
    fill: size=100M

    # Find files modified in the last day
    or: recently changed or new files; edited within 24 hours; what changed today; files updated since yesterday; files changed today; what was edited in the past 24 hours
    before: touch data/fruit.txt
    find . -type f -mtime -1

    # Delete files older than 30 days
    or: find and remove old logs; clean up by age; purge files by date; remove backups older than N days; clean up old logs or backups; remove files older than a week; purge files past a certain age; auto delete old files
    before: touch logs/*.log
    find logs -type f -mtime +30 -print -delete
    fill: number=30; dir=logs
    harm: deletes the old files

    # Run a command on every file that matches
    or: execute something for each search result, recursively; find with exec; apply a command to all files in subfolders; do something to each found file; find -exec; do something to each file that find returns; find files and chmod them; apply a command to all matching files recursively
    find . -name '*.log' -exec wc -l {} +
    fill: ext=log

    # Find directories by name, ignoring case
    or: search for a folder; list subdirectories recursively; where is a folder; locate a directory by its name; find a folder; search for a directory by its name
    find . -type d -iname 'SRC'
    fill: dir=SRC

    # Find empty files and directories
    or: zero-byte files; folders with nothing in them; list files of size zero; search for empty folders; find zero-byte files
    find . -empty

    # Find files that have the setuid bit
    or: audit SUID programs; search by permissions; list suid binaries; which programs run as root
    find /usr/bin -type f -perm -4000

    # Find a file anywhere on the system by name
    or: search the whole disk for a file; where is a file on my computer; look for a file in all directories; find without permission denied messages; locate a lost file; where did I save a file; I lost a file and only know its name; search the whole computer for a file; where is this file on my disk; cannot remember which folder a file is in; look everywhere for a file
    find / -name 'servers.csv' 2> /dev/null
    status: 1
    fill: file=servers.csv

    # Find files whose names contain a word
    or: search by part of a file name; partial name match ignoring case; file names with a substring; look for files with something in the name; find a file when I know only part of its name; partial filename search
    find . -iname '*todo*'
    fill: text=todo

    # Find all files with one extension
    or: find all *.tar.gz files; list every pdf or jpg in subfolders; search recursively by file type; all files ending in a suffix; get every log file under a directory; list all the PDFs or photos under a folder; search by file type; find every .log file; find all the videos or music on my disk
    find . -type f -name '*.log'
    fill: ext=log

    # Find files whose names start with some text
    or: file names beginning with a prefix; search for names starting with a letter; files that begin with a word; match the start of a name recursively
    find . -name 'app*'
    fill: text=app

    # Delete all files with one extension in all subdirectories
    or: recursively remove files by name; find and delete matching files; remove every .tmp or .DS_Store in a tree; rm a pattern through subfolders; recursively delete all .pyc or .DS_Store files; find and delete files by name; find and delete files; delete the files that match a name
    find . -type f -name '*.log' -print -delete
    fill: ext=log
    note: Run it without `-delete` first, to see what would go.
    harm: deletes every matching file

    # Delete all directories with one name
    or: remove every node_modules or __pycache__ folder; recursively delete folders by name; find and remove matching directories; remove .svn folders throughout a project; delete every node_modules or __pycache__ folder
    find . -type d -name build -prune -exec rm -rv {} +
    fill: dir=build
    harm: deletes every matching directory and all in it

    # Delete empty files
    or: remove zero-byte files; clean up files of size 0; erase blank files recursively; find and delete files with no content
    find . -type f -empty -print -delete
    harm: deletes the empty files

    # Delete broken symbolic links
    or: remove dangling symlinks; clean up dead links; erase links whose target is gone; find and delete invalid symlinks
    find . -xtype l -print -delete
    harm: deletes the broken links

    # Find files and copy them to a directory
    or: copy all files of one type from subfolders; cp the results of find; collect every jpg into one folder; recursively copy by extension; copy all the files of one type from subfolders
    before: mkdir /tmp/found
    find . -name '*.log' -exec cp -vt /tmp/found/ {} +
    fill: ext=log

    # Find files and move them to a directory
    or: move all files of one type from subfolders; mv the results of find; recursively move by extension; relocate matching files; move files of one type out of subfolders
    before: mkdir /tmp/found
    find . -name '*.log' -exec mv -nvt /tmp/found/ {} +
    fill: ext=log

    # Move files older than some days to another directory
    or: archive old files by age; mv files by date; shift last month's files elsewhere; move old logs out of the way; archive old files into another folder
    before: mkdir old
    find logs -type f -mtime +30 -exec mv -vt old/ {} +
    fill: number=30

    # Find files modified in the last few minutes
    or: what changed in the past hour; files just written; recently touched files by minutes; which files did that program just change; what changed in the last hour; files touched in the past 30 minutes; which files were just written; find a file that I saved or downloaded 5 minutes ago
    before: touch notes/todo.txt
    find . -type f -mmin -60
    fill: number=60

    # Find files modified in the last week
    or: files changed in the past 7 days; edited within the last N days; newer than some days; what was changed this week or month; find files changed in the last 7 days
    before: touch notes/todo.txt
    find . -type f -mtime -7
    fill: number=7

    # Find files older than some days
    or: list old files; not modified for a month; files more than N days old; stale files by age; list files older than 30 days
    find . -type f -mtime +30
    fill: number=30

    # Find files modified between two dates
    or: search by date range; files changed on a particular day; files from a given period; files created on a specific date; find files by date; find the files from a certain day
    find . -type f -newermt 2024-03-11 ! -newermt 2024-03-12

    # List the most recently modified files in a tree
    or: newest files recursively; sort find results by date; latest changed files in all subfolders; last edited file under a directory; find recently modified files; recently changed files; see what changed recently in a folder
    find . -type f -printf '%T+ %p\n' | sort -r | head

    # Count the lines in all files under a directory
    or: count lines of code recursively; total lines in a project; wc over all subfolders; how many lines of source code; get the line count of all my source files; count lines of code in a project
    find project -type f -name '*.c' -exec cat {} + | wc -l
    fill: dir=project

    # Count the files in each subdirectory
    or: number of files per folder; which directory has the most files; file count by directory; find what uses up the inodes; see how many files each folder has
    for d in */; do echo "$(find "$d" -type f | wc -l) $d"; done | sort -rn

    # Count the files with one extension
    or: how many jpg or txt files are there; number of files of a type; count files matching a pattern; count matching names recursively; count the jpg or txt files
    find . -type f -name '*.txt' | wc -l
    fill: ext=txt

    # Count files by extension
    or: list all file types in a folder; which extensions are in a tree; number of files of each kind; distinct file suffixes; count the files per extension
    find . -type f -name '*.*' | sed 's/.*\.//' | sort | uniq -c | sort -rn

    # Count the directories in a directory
    or: how many subfolders; number of folders; count only directories; total of subdirectories
    find . -mindepth 1 -maxdepth 1 -type d | wc -l

    # Add up the size of the files that match
    or: total size of all files of one type; how much space do the jpg files take; sum the sizes of find results; disk usage by extension; get the total size of all files of one type
    find . -name '*.log' -print0 | du -ch --files0-from=- | tail -n 1
    fill: ext=log

    # List all symbolic links in a tree
    or: find symlinks; show links and their targets; which files are soft links; search for symbolic links recursively
    find . -type l -ls

    # Find all symbolic links to a file
    or: what links point to this file; reverse lookup of symlinks; which symlinks lead here; search links by target
    find . -lname '*app.log'
    fill: file=app.log

    # Find all hard links to a file
    or: other names of the same file; files sharing an inode; where are the hard links; search by inode; other names with the same inode; where else is this file linked; list a file's hard links
    find . -samefile notes/todo.txt
    fill: file=notes/todo.txt

    # Find executable files
    or: list programs and scripts in a folder; files with the execute bit; search for binaries; which files can be run; list the executables in a folder
    find . -type f -executable

    # Find files with given permissions
    or: search for files with mode 777; list files by permission; which files are 600; match an exact mode; find files with 777 permissions
    find . -type f -perm 600
    fill: mode=600

    # Find files that do not match a name
    or: negate a find pattern; files without an extension of some kind; exclude a file type from find; everything except txt files; find files with no extension
    find . -type f ! -name '*.txt'
    fill: ext=txt

    # Find files, leaving out hidden ones
    or: exclude dotfiles from find; skip .git and hidden directories; ignore hidden folders in a search; only visible files; exclude hidden files from find
    find . -type f -not -path '*/.*'

    # Find hidden files in all subdirectories
    or: search for dotfiles recursively; list every hidden file in a tree; locate names starting with a dot; find hidden folders
    find . -mindepth 1 -name '.*'

    # Print only the file names that find finds
    or: find without the path; strip directories from find output; base names of search results; remove the leading dot slash; print find results without the path
    find . -type f -printf '%f\n'

    # List all files in a tree with their full paths
    or: absolute paths from find; recursive list of files only; every file in all subfolders, one per line; complete path of each file recursively; list every file recursively with its path
    find "$PWD" -type f

    # Find files with a regular expression
    or: regex in find; match file names by regexp; search names with digits; find with an extended pattern
    find . -regextype posix-extended -regex '.*\.[0-9]+\.gz'

    # Run several commands on each file found
    or: find -exec with multiple commands; use a pipe inside find exec; shell snippet per result; two actions for each match
    find logs -name '*.log' -exec sh -c 'echo "$1"; sort "$1" | head -n 1' _ {} \;

    # Loop over the results of find
    or: iterate over files recursively with spaces in names; while read from find; process each found file in a script; for loop through all subdirectories; loop over the files that find returns
    find awkward -type f -print0 | while IFS= read -r -d '' f; do echo "file: $f"; done

    # Find files in a range of sizes
    or: files smaller than a size; between two sizes; search for small files; bigger than one size and less than another
    find . -type f -size +100c -size -10k

    # Find files that a user does not own
    or: files belonging to someone else; root-owned files in my home; wrong ownership search; not owned by me; find files not owned by me
    find . ! -user "$USER"

    # Find files that belong to a group
    or: search by group ownership; list a group's files; which files have this group; files by gid
    find /etc -maxdepth 1 -group shadow
    fill: group=shadow

    # Stop at the first file found
    or: find only one result; quit find after a match; check if any file matches; first match only
    find . -name '*.txt' -print -quit

    # Find files with spaces in their names
    or: names containing whitespace; search for file names with blanks; list badly named files; detect spaces in paths
    find . -name '* *'

    # Find files that have the same name
    or: duplicate file names in different folders; repeated names in a tree; name clashes across directories; list file names that occur twice
    before: cp README notes/
    find . -type f -printf '%f\n' | sort | uniq -d

    # Find files that have not been read for a long time
    or: unused files by access time; not opened in a year; search by atime; which files does nobody use
    find . -type f -atime +365
    fill: number=365

    # Find files newer than another file
    or: changed since a reference file; modified after a marker; what was written since the last backup; find -newer
    find . -type f -newer notes/poem.txt
    fill: file=notes/poem.txt

    # Find the oldest files in a tree
    or: earliest modified files recursively; least recently changed in all subfolders; sort find results oldest first; most ancient file under a directory
    find . -type f -printf '%T+ %p\n' | sort | head -n 5

    # Find files and show their sizes and dates
    or: find with ls -l details; long listing of search results; human-readable sizes in find; permissions of found files
    find . -name '*.log' -exec ls -lh {} +
    fill: ext=log

    # Search one filesystem only
    or: keep find off other mounts; do not cross into mounted drives; skip /proc and network shares; find xdev
    find . -xdev -name '*.log'

    # Follow symbolic links while finding files
    or: find does not enter a linked folder; search through symlinks; find -L; include linked directories
    find -L project -name '*.c'

    # Find files whose owner no longer exists
    or: orphaned files; files with a numeric owner; left over from a deleted user; nouser or nogroup
    find . -nouser -o -nogroup

    # Find files by a part of their path
    or: match directories in find; search with a slash in the pattern; files inside any folder of a given name; find -path
    find . -path '*/src/*' -type f

    # List all subdirectories recursively
    or: every folder under a directory; directories only, at all depths; recursive list of folders; print the folder paths of a tree
    find . -type d

    # Find files by what they hold, not their extension
    or: list all text files; find images by MIME type; detect file types in a tree; search by real format
    find . -type f -exec file --mime-type {} + | grep 'text/'

    # Find the directories that lack a file
    or: folders without a README; which subdirectories are missing a file; directories not containing a name; check each folder for a file
    for d in */; do [ -e "$d/Makefile" ] || echo "$d"; done
    fill: file=Makefile

    # Find files no deeper than a given level
    or: find only two levels deep; limit the depth of find; find -maxdepth 2; search a few folder levels down and no further; restrict how far find recurses
    find . -maxdepth 2 -name '*.txt'
    fill: number=2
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
    or: everything that belongs to an account; search by owner; list a user's files; which files belong to someone; files owned by bob; everything that belongs to one user
    find /home -user learner -name '*.sh'
    fill: user=learner

    # Find files with either of two extensions
    or: match several name patterns; find with OR; search for png or jpg files; multiple file types in one find; find files of several types; find both jpg and png files
    find . -type f \( -name '*.c' -o -name '*.h' \)

    # Find files while skipping a directory
    or: exclude or ignore a folder in a search; prune a path in find; do not descend into node_modules; leave a subdirectory out of find; exclude a folder from find; make find ignore node_modules or .git
    find . -path ./awkward -prune -o -name '*.txt' -print
    fill: dir=awkward

    # Find files in this directory only, not below it
    or: non-recursive; find with maxdepth; do not search subfolders; find -maxdepth; stop find from going into subfolders; non-recursive find; search only the top level; find in the current directory only
    find . -maxdepth 1 -type f

    # Find broken symbolic links
    or: dangling or dead symlinks; list invalid links; links whose target is missing; search for orphaned symlinks; find dead symlinks
    find . -xtype l

    # Find files changed after a date
    or: newer than a given day; modified since a date; files edited after a time; search by modification date
    find notes -type f -newermt 2024-01-01

    # List the largest files under a directory
    or: top five biggest files, recursively; find the biggest files; sort all files in subfolders by size; which files use the most space; biggest files on my system; top ten largest files on the disk; find huge files that waste space; which files take the most room; which files are the biggest
    find . -type f -printf '%s %p\n' | sort -rn | head -n 5

    # Find files that anyone can write to
    or: world-writable; insecure permissions; files writable by others; audit for 777 or 666 files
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
    or: fast search by name in the database; locate a file; indexed file search; instant lookup of a filename; search the whole disk fast with locate
    locate servers.csv
    fill: file=servers.csv

    # Look up a file name in the index, ignoring case
    or: case-insensitive quick search with a limit; locate ignoring capitals; only a few locate results; fuzzy case file lookup
    locate -i -l 5 readme

    # Count the indexed files that match a pattern
    or: how many on the whole machine; number of locate matches; count files by name system-wide; locate count
    locate -c '*.conf'

    # Update the database that locate searches
    or: refresh the file index so new files are found; run updatedb; locate does not find a new file; rebuild the locate index; make locate find new files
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
    or: paths excluded from the file database; why does locate miss a folder; updatedb prune paths; exclude a directory from locate
    grep PRUNE /etc/updatedb.conf
  pitfalls: |
    Wildcards do not work here, and a change shows only after the next `updatedb`.
  related: locate, updatedb
  objectives: 104.7

- command: which
  summary: Show which file on the PATH a command name leads to
  examples: |
    # Find where a program is installed
    or: path or location of an executable; where is a command; like where on Windows; full path of a binary; where is Python or Java installed; path of a command; location of an executable; where is the binary of a program; which executable runs when I type a command
    which python3
    fill: command=python3

    # List every copy of a program on the PATH
    or: all matching executables; multiple versions of a command; which one comes first on the path; duplicates of a program
    which -a ls
    fill: command=ls

    # Show the details of the program behind a command name
    or: is this executable a symlink, and who owns it; ls the output of which; permissions of a command's file; inspect a binary on the path
    ls -l "$(which awk)"

    # Check that several programs are installed
    or: are the tools I need on the PATH; test for multiple commands; do I have gcc and make; look up many programs
    which gcc make git
  pitfalls: |
    It knows nothing of aliases, functions and builtins. `type` does, and scripts should use `command -v`.
  related: type, whereis, command
  objectives: 103.1, 104.7

- command: whereis
  summary: Find a command's program, source and manual pages in the usual places
  examples: |
    # Find a program and its manual page
    or: location of a binary and its documentation; whereis a command; binary, source and man locations; where are a tool's files
    whereis grep
    fill: command=grep

    # Find the files of a command's manual pages
    or: where a man page is stored; whereis for manuals; paths of all man pages of a name; locate documentation files
    whereis -m passwd

    # Find a program's files without the manuals
    or: binaries only; whereis for executables; only the binary locations; find a command's binaries
    whereis -b gzip

    # List the directories in which programs and manuals are looked for
    or: where does whereis search; whereis search path; standard binary and man directories; lookup folders of whereis
    whereis -l
  pitfalls: |
    It lists all it finds, not the one that would run. `type` tells you that.
  related: which, type, locate
  objectives: 104.7

- command: xargs
  summary: Turn lines or words of input into the arguments of a command
  examples: |
    # Pass the output of one command as arguments to another
    or: use a piped list as parameters; pipe file names into a command; convert stdin to arguments; use xargs
    grep -rl TODO project | xargs wc -l

    # Run a command on found files, even with spaces in their names
    or: null-separated list; safe file names; find print0 with xargs; xargs breaks on spaces; use the output of find in rm or another command; pipe find into xargs
    find awkward -name '*.txt' -print0 | xargs -0 ls -l

    # Run a command once for each line of input
    or: put each item in the middle, with a placeholder; xargs with a replace string; insert the argument at a position; xargs -I; run a command for every item in a list
    sort -u data/fruit.txt | xargs -I {} echo 'I like {} pie'

    # Run several jobs in parallel
    or: process files concurrently on many cores; parallel xargs; limit the number of simultaneous commands; multi-core batch processing; run commands in parallel with xargs; limit the number of parallel jobs
    find logs -name '*.log' -print0 | xargs -0 -n 1 -P 4 gzip -v

    # Group input into a few items per line
    or: pass arguments in batches; N arguments at a time; xargs max args; chunk a list
    seq 9 | xargs -n 3

    # Delete the files named in a list
    or: read file names from a text file; remove files listed in a file; rm from a list of paths; bulk delete by list; delete a list of files
    before: ls data/*.txt > list
    xargs -r -d '\n' rm -v < list
    harm: deletes the listed files

    # Run each line of a file as a command's argument
    or: call a command for every entry in a list file; feed a file of names to a program; one invocation per line of a file; use a text file as parameters
    xargs -d '\n' -n 1 echo Buying < data/fruit.txt
    fill: file=data/fruit.txt

    # Do nothing when xargs gets no input
    or: skip the command if the list is empty; no run if empty; xargs runs once with empty input; avoid missing operand from xargs
    find . -name '*.bak' -print0 | xargs -0 -r ls -l
  pitfalls: |
    By default it splits at spaces and trips over quotes. Use `-0` or `-d '\n'` for file names.
    With no input it still runs the command once, unless you add `-r`.
  related: find, pipes, for
  objectives: 103.4
