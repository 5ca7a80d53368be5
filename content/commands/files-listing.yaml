- command: ls
  summary: List files and what directories hold
  fields: |
    -rw-r--r-- :: The type (`-` file, `d` directory, `l` link), then the permissions of owner, group and others
    1 :: The number of hard links
    learner learner :: The owner and the group
    780 Mar 11 :: The size in bytes, and when the content last changed
  examples: |
    # List the files in a directory
    or: list my files; see what is in a folder; show directory contents; like dir on Windows; view the files here; dir equivalent; show the files here; what files are in this directory; list files; show files; list a directory; list the contents of a folder
    ls notes
    fill: dir=notes

    # List files with their permissions, owner, size and date
    or: long listing with details; human-readable file sizes; detailed file list; ls with sizes in MB; list files with their permissions; long listing; ls -l; list all the files with their sizes; show the details of the files in a folder
    ls -lh logs

    # List all files, hidden ones too
    or: show dotfiles; names starting with a dot; see hidden files and folders; reveal dot files in a listing; see the dotfiles; show hidden files; ls does not show files that start with a dot; reveal hidden folders
    ls -A awkward

    # List files by date, the newest last
    or: sort by modification time; most recently changed or latest file; ls sorted by time; order files from oldest to newest; sort ls by date with the oldest first
    ls -ltr notes

    # List files by size, the biggest first
    or: sort a folder by largest file; ls ordered by size; biggest files in this folder; arrange files from large to small; sort ls by size
    ls -lhS data

    # Show the permissions of a directory itself
    or: details of a folder rather than its contents; check a folder's owner and mode; ls a directory without listing inside; who can access this folder
    ls -ld project
    fill: dir=project

    # List only the directories here
    or: show subfolders but no files; ls only folders; names of subdirectories; directories without files in a listing; show just the folders; ls only directories
    ls -d */

    # Count the files in a directory
    or: how many entries are in a folder; number of files in a folder; file count of a directory; count items with ls; count files recursively; how many items are in a directory; check the number of files in a script
    ls -A data | wc -l
    fill: dir=data

    # List files in all subdirectories
    or: recursive directory listing; show everything in a folder and its subfolders; like dir /s; ls recursively; list files recursively; recursive ls
    ls -R project
    fill: dir=project

    # List only the hidden files
    or: show just the dotfiles in a folder; see only names starting with a dot; hidden files and folders and nothing else; ls only hidden entries
    before: cd awkward
    ls -d .[!.]*

    # List files by date, the newest first
    or: sort ls by modification time descending; latest files at the top; most recently modified files first; order a folder by date; sort ls by newest; order files by modification time; see the ten newest files in a folder
    ls -lt notes
    fill: dir=notes

    # Get the newest file in a directory
    or: name of the most recent file; latest modified file in a folder; last file created or downloaded; pick the most recently changed file; most recent file in a folder; latest file; last modified file
    ls -t notes | head -n 1
    fill: dir=notes

    # Get the oldest file in a directory
    or: name of the earliest file; least recently modified file in a folder; which file is the oldest; pick the first file by date; find the oldest file
    ls -tr notes | head -n 1
    fill: dir=notes

    # List file names one per line
    or: ls in a single column; only the names without details; bare listing like dir /b; each file on its own line; list just the file names
    ls -1 data
    fill: dir=data

    # List files with their full paths
    or: ls with absolute paths; show the complete path of every file in a folder; directory listing with whole path names; print full file names including the directory
    ls -d "$PWD"/*

    # Show the size of a file in KB, MB or GB
    or: how big is a file; human-readable file size; check the size of one file in megabytes; see how large a file is; how big is this file; check a file's size; ls sizes in MB; check file size; get the size of a file
    ls -lh project.tar.gz
    fill: file=project.tar.gz

    # Show the permissions of a file
    or: check who can read, write or execute a file; view the access rights of a file; see a file's mode; what permissions does this file have; check the permissions of a file; who can read or write a file; see a file's access rights
    ls -l notes/private.txt
    fill: file=notes/private.txt
    note: After the first character come three sets of `rwx`: for the owner, the group and everyone else.

    # List directories before files
    or: folders first in ls; group directories at the top of a listing; sort folders ahead of files; order like a file manager; show folders first
    ls -l --group-directories-first

    # List files by extension
    or: sort ls by file type; group files with the same suffix; order a listing by ending; arrange files by kind
    ls -lX data

    # List numbered files in natural order
    or: sort file names numerically; file2 before file10 in ls; version order of names; ls in number order
    before: touch file{1,2,10}.txt
    ls -1v file*

    # Show the inode number of a file
    or: get a file's inode; ls with inodes; see whether two names are the same hard link; index number of files
    ls -i notes/todo.txt
    fill: file=notes/todo.txt

    # List files with the full date and time
    or: ls with year and seconds; exact timestamps in a listing; change the date format of ls; show complete modification times
    ls -l --full-time notes

    # Show file names in colour
    or: colourful ls output; enable colors in ls; colour folders and files in a listing; ls has no colours; my terminal colours are gone; ls has no colors; turn on coloured ls
    ls --color=auto
    note: Blue is a directory, green a program, cyan a link, and red an archive or a broken link.

    # List all files except those of one kind
    or: ls excluding a pattern; hide some files from a listing; ignore an extension in ls; list files not matching a wildcard; ls but exclude a pattern
    ls -I '*.txt' data
    fill: ext=txt

    # Save a list of file names to a text file
    or: export a directory listing; write the names of a folder's files into a file; print folder contents to a txt; make a file list; write the directory listing to a file
    ls data > files.txt
    after: cat files.txt
    fill: dir=data; file=files.txt

    # List only the files here, without directories
    or: ls files but no folders; regular files in the current directory; hide subdirectories from a listing; just the files; list only files, not folders
    ls -p | grep -v /

    # List files with numeric owners
    or: show uid and gid in ls; owner as a number; ls without user names; numeric user and group IDs of files
    ls -ln notes

    # List files in reverse order
    or: ls from Z to A; reverse a directory listing; descending file names; invert the order of ls
    ls -r data

    # Mark directories, programs and links in a listing
    or: tell files from folders in ls; slash after directory names; star after executables; classify entries
    ls -F

    # Show the odd characters in file names
    or: file name has question marks; reveal trailing spaces in names; escape unprintable characters in ls; file is listed but cannot be opened
    ls -b awkward
  pitfalls: |
    The size shown for a directory is not that of its contents. `du -sh` gives that.
    Do not loop over the output of `ls`: names with spaces fall apart. Write `for f in *`.
  related: cd, tree, find, stat, permissions
  objectives: 103.3, 104.5, basics
  keywords: dir, listing

- command: cd
  summary: Change the shell's working directory
  examples: |
    # Go into a directory
    or: change folder; move, switch or navigate to another path; open a folder in the terminal; enter a directory; change directory; navigate to a folder; move into another folder; go to a folder
    cd project/src
    after: pwd
    fill: dir=project/src

    # Go up one directory
    or: move to the parent folder; one level higher; leave the current folder; go back out of a directory; go to the parent folder; back out of a directory; cd ..; go back; go back one folder
    before: cd project/src
    cd ..
    after: pwd

    # Go to your home directory
    or: return to my own folder; cd to home; get back to the tilde directory; jump to my user folder; get back to my home folder; return to ~
    before: cd /etc
    cd
    after: pwd

    # Go back to the previous directory
    or: return to the last folder I was in; undo a cd; toggle to where I just was; switch to the last working directory; return to the last folder; go back to where I was
    before: cd /etc; cd /tmp
    cd -

    # Run a command in another directory and stay where you are
    or: change folder temporarily in a subshell; execute in a different working directory; run something from another folder without cd; set the directory for one command; run a command from a different folder
    (cd project && ls)
    after: pwd

    # Go into a directory whose name has spaces
    or: cd to a folder with a space in it; enter a path containing spaces; cd says too many arguments; open a folder like Program Files; escape a space for cd; cd to a folder with a space in its name; cannot cd into My Documents
    before: mkdir 'My Documents'
    cd 'My Documents'
    after: pwd
    fill: dir=My Documents
    note: Quote the name, or put a backslash before each space. Tab completion does that for you.

    # Go up several directories
    or: move two levels up; go back two folders; cd to the grandparent directory; climb multiple parent folders at once
    before: cd project/src
    cd ../..
    after: pwd

    # Go to the root directory
    or: cd to the top of the filesystem; change to slash; move to the highest folder; get to the filesystem root; cd to /
    cd /
    after: pwd

    # Go to the Desktop or Downloads folder
    or: cd to my desktop; navigate to downloads in the terminal; open the documents folder in the shell; change to a folder in my home
    before: mkdir Downloads
    cd ~/Downloads
    after: pwd
    note: Capital letters matter: `Downloads` is not `downloads`.

    # Go to another drive or a USB stick
    or: cd to an external disk; change drive like D: on Windows; access a flash drive from the terminal; navigate to another partition; switch to another drive; cd into my USB or D drive
    needs: disk
    cd "/media/$USER" && ls
    note: Linux has no drive letters. Each drive is mounted on a directory, which `lsblk` shows.

    # Go to the Windows C: drive in WSL
    or: access Windows files from WSL; where is the C drive in Ubuntu on Windows; cd to my Windows user folder; open Windows folders from the Linux subsystem; get to my C drive in WSL
    needs: system
    cd /mnt/c/Users

    # Go into a directory whose name starts with a dash
    or: cd to a folder beginning with a hyphen; enter a directory that looks like an option; cd says invalid option; folder name with a leading minus
    before: mkdir ./-old
    cd ./-old
    after: pwd

    # Jump to often-used directories by name
    or: CDPATH; cd to a project from anywhere; bookmark folders for cd; shortcut to a long directory path; I keep typing the same long cd; bookmark a directory; shortcut for cd to a folder
    CDPATH=".:$HOME/project"
    after: cd src
    note: Put the line in `~/.bashrc` to keep it.

    # Go to the directory that holds a file
    or: cd to a file's folder; change to where a file is; enter the parent of a path; jump to a found file's location
    cd "$(dirname project/src/hello.c)"
    after: pwd
    fill: file=project/src/hello.c

    # Go to the directory that a script is in
    or: cd to the script's own folder; make a script work from any directory; use paths relative to the script; change into the location of the running script
    cd "$(dirname "$0")" || exit
  pitfalls: |
    A script's `cd` does not move the shell that started it. Use `source`, or a function.
    If `cd` fails, a script carries on in the wrong place. Write `cd dir || exit`.
  related: pwd, ls, pushd
  objectives: 103.1, basics
  keywords: chdir

- command: pwd
  summary: Print the path of the directory you are in
  examples: |
    # Show which directory you are in
    or: where am I; print the current working folder; current path; get the working directory; what folder am I in; my current location in the terminal; pwd; which directory is this; get the current directory in a script; see which folder I am in
    pwd

    # Show the real path of the current directory
    or: physical location with symlinks resolved; pwd without symlinks; true location of this folder; resolve the working directory
    before: ln -s project/src shortcut; cd shortcut; pwd
    pwd -P
  pitfalls: |
    After `cd` through a symbolic link, plain `pwd` shows the link's path rather than the real one.
  related: cd, realpath
  objectives: 103.1, basics
  keywords: cwd

- command: pushd
  summary: Change directory, and remember the old one on a stack
  relatives: |
    popd :: Return to the directory that pushd last remembered
    dirs :: Show the stack of remembered directories
  examples: |
    # Visit a directory and come back afterwards
    or: bookmark the current folder; save and restore my place; pushd and popd; remember a directory to return to
    pushd /etc
    popd

    # List the remembered directories
    or: show the directory stack with numbers; view pushd entries; which folders are on the stack; print saved directories
    before: pushd /etc >/dev/null; pushd /tmp >/dev/null
    dirs -v

    # Switch back and forth between two directories
    or: swap the top two entries of the directory stack; flip between two folders with pushd; exchange stacked directories; alternate working folders
    before: pushd /etc >/dev/null
    pushd

    # Work in another directory in a script, and come back quietly
    or: change directory temporarily without printing the stack; silent pushd; suppress pushd and popd output; enter and leave a folder in a script
    pushd notes > /dev/null
    ls
    popd > /dev/null
  pitfalls: |
    Both print the stack each time. In a script, add `> /dev/null`.
  related: cd, pwd
  objectives: 103.1, keyboard

- command: tree
  summary: Draw a directory and everything below it as a tree
  examples: |
    # Show the structure of a directory as a tree
    or: view the folder hierarchy; list subfolders recursively; draw the folder layout; print a project's file structure; draw the folder hierarchy; see the layout of a project; show the tree of folders; print a directory tree
    tree project
    fill: dir=project

    # Show a directory tree only two levels deep
    or: limit the depth of the tree command; tree with a maximum depth; tree -L; shallow folder structure as a tree
    tree -L 2
    fill: number=2

    # Show a tree of directories without the files
    or: folder layout only; tree of folders only; hierarchy of subdirectories; hide files in tree
    tree -d

    # Show a tree with permissions, owners and sizes
    or: hierarchy with details and hidden files; detailed tree view; tree with file sizes; tree including dotfiles; show a tree with sizes
    tree -apugh notes

    # Show a directory tree without some directories
    or: tree ignoring node_modules; exclude a folder from tree; hide a pattern in the folder structure; skip directories in the hierarchy view
    tree -I 'build|docs' project
  pitfalls: |
    It is often not installed. `find .` or `ls -R` lists the same names.
  related: ls, find, du
  objectives: 103.3, basics

- command: cat
  summary: Print files, one after another
  examples: |
    # Show the contents of a file
    or: print, read, display or view a text file; see what is in a file; open a text file in the terminal; like type on Windows; print a file to the screen; read a text file in the terminal; view a file; see what is inside a file; type equivalent; open a file; open a file to look at it; read a file; display a file; show a file
    cat notes/poem.txt
    fill: file=notes/poem.txt

    # Join several files into one
    or: concatenate, combine or merge files end to end; put two text files together; cat files into a new one; make one file out of two; merge text files; concatenate files; combine two files one after the other
    cat data/fruit.txt data/numbers.txt > both.txt
    after: cat both.txt

    # Show a file with line numbers
    or: number every line; cat with numbers; print numbered lines; display line numbers beside text; print a file with its line numbers
    cat -n notes/todo.txt
    fill: file=notes/todo.txt

    # Show the invisible characters in a file
    or: reveal tabs, line endings, carriage returns and non-printing characters; see hidden whitespace; display ^M and tabs; view special characters in text; see non-printable characters; show hidden characters such as tabs and line ends
    cat -A awkward/windows.txt
    fill: file=awkward/windows.txt

    # Squeeze runs of blank lines into one
    or: collapse repeated empty lines; reduce multiple blank lines; at most one empty line in a row; remove extra blank lines
    printf 'a\n\n\n\nb\n' | cat -s

    # Type text into a new file without an editor
    or: create a file with cat; write a file from the keyboard; paste text straight into a file; like copy con
    needs: terminal
    cat > new.txt
    fill: file=new.txt
    note: Type the lines, then press Ctrl+D on an empty line to finish.

    # Append one file to another
    or: add the contents of a file to the end of another; attach a file onto an existing one; copy text from one file to the bottom of a second; concatenate onto an existing file; add the contents of one file to the end of another
    cat data/numbers.txt >> data/fruit.txt
    after: cat data/fruit.txt
    fill: file=data/numbers.txt; file=data/fruit.txt

    # Join all the files of one kind into one file
    or: merge all txt files in a folder; concatenate every file in a directory; combine many text files with a wildcard; cat multiple files together
    cat data/*.txt > all.out
    after: wc -l all.out
    fill: ext=txt

    # Show a file whose name is a dash
    or: cat a file called -; read a file beginning with a hyphen; cat waits when the name is a minus; open a dashed filename
    before: echo found > ./-
    cat ./-

    # Show several files with their names
    or: print each file with a header; cat with file names; view all files in a folder at once; label the contents of multiple files
    tail -n +1 data/*.txt
  pitfalls: |
    `cat a b > a` empties `a` before reading it. Use `cat b >> a`.
    With no file it waits for you to type. Ctrl+D ends that.
    A binary file can garble the terminal. Type `reset` to mend it.
  related: less, head, tail, tac, nl
  objectives: 103.2, basics

- command: file
  summary: Tell what kind of data a file holds, by looking inside it
  examples: |
    # Find out what type a file is
    or: identify a format without an extension; text or binary; what kind of file is this; detect a file's real format; a file has no extension, what is it; identify an unknown file; check a file's type
    file project.tar.gz scripts/greet.sh latest.log
    fill: file=project.tar.gz

    # Show the MIME type of a file
    or: content type; get the mimetype; media type of a file; is it application/json or text/plain
    file -b --mime-type data/settings.json
    fill: file=data/settings.json

    # Detect the character encoding of a text file
    or: is it UTF-8 or ASCII; guess the charset; find a file's encoding; which code page is this text; check a file's encoding; see if a file is UTF-8
    before: echo 'café' > menu.txt
    file -i menu.txt
    fill: file=menu.txt

    # Check whether a file has Windows line endings
    or: detect CRLF or DOS format; is this file CRLF or LF; which newline style does a file use; test for carriage returns
    file awkward/windows.txt
    fill: file=awkward/windows.txt

    # See whether a program is 32-bit or 64-bit
    or: architecture of an executable; static or dynamic binary; is this binary for ARM or x86; which platform is an executable for
    file /usr/bin/ls
    fill: file=/usr/bin/ls
  pitfalls: |
    The answer is a guess from the first bytes. The name's extension plays no part.
  related: stat, strings, od, iconv
  objectives: 103.3
  keywords: magic

- command: stat
  summary: Show a file's size, permissions, owner, inode and times
  examples: |
    # Show everything known about a file
    or: metadata; inode number; access, change and creation times; file properties; see a file's metadata
    stat notes/todo.txt
    fill: file=notes/todo.txt

    # Show a file's permissions as a number
    or: octal or numeric mode; see the chmod value of a file; permissions as 644 or 755; get the mode in digits; see permissions in octal; show the numeric mode of a file
    stat -c '%a %n' notes/*

    # Print the size of a file in bytes
    or: how big is this file; get a file's size in a script; file length as a number; store the file size in a variable
    stat -c %s logs/app.log
    fill: file=logs/app.log

    # Show when a file was last modified
    or: modification date or timestamp; when was this file changed; get the mtime; last edit time of a file; last modified date of a file; when was this file edited
    stat -c %y notes/poem.txt
    fill: file=notes/poem.txt

    # Show who owns a file
    or: print the owner and group names; find the owner of a folder; whose file is this; get a file's user and group in a script; see the owner and group of a file
    stat -c '%U:%G' /etc/shadow
    fill: file=/etc/shadow

    # Show when a file was created
    or: file creation date; birth time of a file; how old is this file; find out when a folder was made; when was this file made; creation date of a file; birth time
    stat -c %w README
    fill: file=README
    note: A `-` means that the filesystem does not record it.

    # Show when a file was last read
    or: last access time; atime of a file; when was this file opened; check if a file has been used lately
    stat -c %x README
    fill: file=README

    # Work out the age of a file in seconds
    or: time since a file was modified; check if a file is older than some time in a script; seconds since the last change; compare a file's mtime with now
    echo $(($(date +%s) - $(stat -c %Y README)))
    fill: file=README
  pitfalls: |
    "Change" (ctime) is when the inode last changed, as by `chmod`. It is not the creation time, which is "Birth".
    For a symbolic link it describes the link. Add `-L` for the target.
  related: ls, file, touch
  objectives: 103.3, 104.5, 104.6

- command: xdg-open
  summary: Open a file or address in the desktop's usual program for it
  needs: display
  examples: |
    # Open a file with its default program
    or: double-click a file from the terminal; open a PDF or an image from the shell; like start on Windows or open on a Mac; launch a document in its application; view a picture; open a PDF or image from the terminal; open a file as if I had double-clicked it
    xdg-open report.pdf
    fill: file=report.pdf

    # Open the current directory in the file manager
    or: show this folder in the GUI; launch Nautilus here; like explorer dot; browse the working directory graphically; open the file explorer here
    xdg-open .

    # Open a web address in the browser
    or: launch a URL from the terminal; open a website from a script; start the default browser on a link; show an HTML page
    xdg-open https://example.org
    fill: url=https://example.org

    # Change the default program for a type of file
    or: set file associations; choose which app opens PDFs; default application for a MIME type; always open with another program; set the default application for a file type; change which program opens PDFs; file association; open with another app by default; xdg-mime; set the default app for a file type
    xdg-mime default org.gnome.Evince.desktop application/pdf
  pitfalls: |
    It needs a desktop, so it fails over a plain ssh login.
  related: file, less
  objectives: basics
