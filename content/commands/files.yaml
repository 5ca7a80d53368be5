- command: ls
  summary: List files and what directories hold
  fields: |
    -rw-r--r-- :: The type (`-` file, `d` directory, `l` link), then the permissions of owner, group and others
    1 :: The number of hard links
    learner learner :: The owner and the group
    780 Mar 11 :: The size in bytes, and when the content last changed
  examples: |
    # List the files in a directory
    or: see what is in a folder; show directory contents
    ls notes

    # List files with their permissions, owner, size and date
    or: long listing with details; human-readable file sizes
    ls -lh logs

    # List all files, hidden ones too
    or: show dotfiles; names starting with a dot
    ls -A awkward

    # List files by date, the newest last
    or: sort by modification time; most recently changed or latest file
    ls -ltr notes

    # List files by size, the biggest first
    or: sort a folder by largest file
    ls -lhS data

    # Show the permissions of a directory itself
    or: details of a folder rather than its contents
    ls -ld project

    # List only the directories here
    or: show subfolders but no files
    ls -d */

    # Count the files in a directory
    or: how many entries are in a folder
    ls -A data | wc -l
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
    or: change folder; move, switch or navigate to another path
    cd project/src
    after: pwd

    # Go up one directory
    or: move to the parent folder; one level higher
    before: cd project/src
    cd ..
    after: pwd

    # Go to your home directory
    or: return to my own folder
    before: cd /etc
    cd
    after: pwd

    # Go back to the previous directory
    or: return to the last folder I was in
    before: cd /etc; cd /tmp
    cd -

    # Run a command in another directory and stay where you are
    or: change folder temporarily in a subshell
    (cd project && ls)
    after: pwd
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
    or: where am I; print the current working folder
    pwd

    # Show the real path of the current directory
    or: physical location with symlinks resolved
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
    or: bookmark the current folder; save and restore my place
    pushd /etc
    popd

    # List the remembered directories
    or: show the directory stack with numbers
    before: pushd /etc >/dev/null; pushd /tmp >/dev/null
    dirs -v

    # Switch back and forth between two directories
    or: swap the top two entries of the directory stack
    before: pushd /etc >/dev/null
    pushd

    # Work in another directory in a script, and come back quietly
    or: change directory temporarily without printing the stack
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
    or: view the folder hierarchy; list subfolders recursively
    tree project

    # Show a directory tree only two levels deep
    or: limit the depth of the folder overview
    tree -L 2

    # Show a tree of directories without the files
    or: folder layout only
    tree -d

    # Show a tree with permissions, owners and sizes
    or: hierarchy with details and hidden files
    tree -apugh notes
  pitfalls: |
    It is often not installed. `find .` or `ls -R` lists the same names.
  related: ls, find, du
  objectives: 103.3, basics

- command: cat
  summary: Print files, one after another
  examples: |
    # Show the contents of a file
    or: print, read, display or view a text file
    cat notes/poem.txt

    # Join several files into one
    or: concatenate, combine or merge files end to end
    cat data/fruit.txt data/numbers.txt > both.txt
    after: cat both.txt

    # Show a file with line numbers
    or: number every line
    cat -n notes/todo.txt

    # Show the invisible characters in a file
    or: reveal tabs, line endings, carriage returns and non-printing characters
    cat -A awkward/windows.txt

    # Squeeze runs of blank lines into one
    or: collapse repeated empty lines
    printf 'a\n\n\n\nb\n' | cat -s
  pitfalls: |
    `cat a b > a` empties `a` before reading it. Use `cat b >> a`.
    With no file it waits for you to type. Ctrl+D ends that.
    A binary file can garble the terminal. Type `reset` to mend it.
  related: less, head, tail, tac, nl
  objectives: 103.2, basics

- command: cp
  summary: Copy files and directories
  examples: |
    # Copy a file
    or: make a duplicate under a new name
    cp notes/todo.txt todo-copy.txt

    # Copy several files into a directory
    or: put copies in another folder
    cp -v data/*.txt notes/

    # Copy a directory and everything in it
    or: duplicate a folder recursively
    cp -r project project-copy
    after: ls project-copy

    # Copy a directory keeping permissions, dates and links
    or: preserve attributes, ownership and timestamps; exact backup
    cp -a notes notes-backup
    after: ls -l notes-backup

    # Copy the contents of a directory, hidden files too
    or: everything inside a folder into another, dotfiles included
    before: mkdir target
    cp -a awkward/. target/
    after: ls -A target

    # Copy without overwriting existing files
    or: skip what is already there; no clobber
    before: cp data/fruit.txt notes/
    cp -nv data/*.txt notes/

    # Copy only files that are newer or missing
    or: update a copy with what changed
    before: cp data/fruit.txt notes/
    cp -uv data/*.txt notes/

    # Make a backup copy of a file before editing it
    or: save a .bak version
    cp -v data/settings.json{,.bak}
  pitfalls: |
    An existing file is overwritten without a word. `-i` asks first.
    `cp -r a b` makes `b/a` if `b` exists, and a copy named `b` if it does not.
  related: mv, rsync, scp, install, ln
  objectives: 103.3, basics

- command: mv
  summary: Move or rename files and directories
  examples: |
    # Rename a file
    or: change the name of a file
    mv notes/poem.txt notes/verse.txt
    after: ls notes

    # Move files into another directory
    or: put or relocate files in a different folder
    mv -v data/*.txt notes/

    # Rename a directory
    or: change the name of a folder; move a whole folder
    mv -v project hello

    # Move a file without overwriting one of the same name
    or: never replace or clobber the target
    mv -nv data/fruit.txt notes/

    # Move a file and keep a backup of the one it replaces
    or: save the overwritten version
    mv -bv data/fruit.txt notes/poem.txt

    # Change the extension of many files
    or: rename all .txt files to .md in a loop
    for f in data/*.txt; do mv -v "$f" "${f%.txt}.md"; done
  pitfalls: |
    It replaces an existing file silently. `-i` asks first.
    `mv file dir` renames the file to `dir` if there is no such directory. Write `dir/` to get an error.
    `mv *.txt *.md` does not rename in bulk. Use a loop or `rename`.
  related: cp, rename, rm
  objectives: 103.3, basics

- command: rename
  summary: Rename many files by a pattern
  examples: |
    # Rename many files at once
    or: bulk or batch rename; replace text in file names
    rename -v 's/\.txt$/.md/' data/*.txt

    # Preview a bulk rename without doing it
    or: dry run; add a prefix to file names
    rename -n 's|/|/old-|' logs/*

    # Replace the spaces in file names with underscores
    or: remove whitespace from names
    rename -v 's/ /_/g' awkward/*.txt

    # Make file names lower case
    or: convert names from capitals
    before: touch PHOTO1.JPG PHOTO2.JPG
    rename -v 'y/A-Z/a-z/' *.JPG
  pitfalls: |
    This is Debian's Perl `rename`. Red Hat's has another syntax: `rename old new files`.
  related: mv, sed
  objectives: 103.3

- command: rm
  summary: Delete files and directories for good
  examples: |
    # Delete a file
    or: remove or erase a file
    rm notes/poem.txt
    after: ls notes

    # Delete a directory and everything in it
    or: remove a non-empty folder recursively
    rm -rv project

    # Delete all files with one extension
    or: remove files matching a wildcard pattern
    rm -v logs/*.log

    # Delete without questions, or errors for what is missing
    or: force removal; ignore nonexistent files
    rm -rf project/build old-build

    # Ask before deleting each file
    or: confirm removal interactively
    needs: terminal
    rm -i data/*.txt

    # Delete a file whose name starts with a dash
    or: remove a file that looks like an option
    before: cd awkward
    rm -v -- -dash.txt

    # Remove a symbolic link but not its target
    or: delete or unlink a symlink
    rm -v latest.log
    after: ls logs
  pitfalls: |
    There is no bin and no undo. Try a pattern with `ls` first.
    With `dir` unset, `rm -rf "$dir"/*` means `/*`. Write `"${dir:?}"/*`.
    Deleting needs write permission on the directory, not on the file.
  related: rmdir, find, shred, mv
  objectives: 103.3, basics, gotchas

- command: shred
  summary: Overwrite a file so that its content is hard to recover
  examples: |
    # Securely delete a file
    or: wipe or destroy sensitive data beyond recovery
    shred -uv notes/private.txt

    # Wipe a whole disk
    or: erase a drive before selling it
    needs: disk
    sudo shred -v -n 1 /dev/sdX

    # Overwrite a file and finish with zeros
    or: blank a file's contents but keep the file
    shred -v -n 1 -z notes/private.txt
    after: od -c notes/private.txt

    # Securely delete every file in a directory
    or: wipe a folder of sensitive files recursively
    find data -type f -exec shred -u {} +
    after: ls -l data
  pitfalls: |
    SSDs, snapshots and copy-on-write filesystems can keep old copies that it never reaches.
  related: rm, dd
  objectives: 103.3

- command: mkdir
  summary: Create directories
  examples: |
    # Create a directory
    or: make a new folder
    mkdir reports

    # Create a directory along with its missing parents
    or: nested folders; whole path; no error if it already exists
    mkdir -pv archive/2024/march

    # Create several directories at once
    or: make a project skeleton of subfolders
    mkdir -pv site/{css,js,img}

    # Create a directory that only you can enter
    or: private folder with given permissions
    mkdir -m 700 secrets
    after: ls -ld secrets
  pitfalls: |
    `mkdir my files` makes two directories. Quote a name with spaces.
    With `-p`, the mode of `-m` goes to the last directory alone.
  related: rmdir, cd, install, mktemp
  objectives: 103.3, basics

- command: rmdir
  summary: Delete directories that are empty
  examples: |
    # Delete an empty directory
    or: remove a folder only if nothing is in it
    rmdir -v project/build

    # Delete a chain of empty directories
    or: remove a folder and its empty parents
    before: mkdir -p a/b/c
    rmdir -pv a/b/c

    # Delete the empty directories here and leave the others
    or: remove unused folders without errors about full ones
    rmdir --ignore-fail-on-non-empty project/*/
    after: ls project

    # Delete every empty directory in a tree
    or: prune empty folders recursively, the deepest first
    before: mkdir -p project/old/a/b
    find project -depth -type d -empty -exec rmdir -v {} \;
  pitfalls: |
    "Directory not empty" for one that looks empty means hidden files. `ls -A` shows them.
  related: rm, mkdir, find
  objectives: 103.3, basics

- command: touch
  summary: Set a file's times, creating it empty if it is missing
  examples: |
    # Create an empty file
    or: make a new blank file
    touch new.txt
    after: ls -l new.txt

    # Set a file's modification time to now
    or: update or refresh the timestamp
    touch notes/poem.txt
    after: ls -l notes

    # Give a file a chosen date and time
    or: backdate; change the modified timestamp
    touch -d '2020-06-01 14:30' notes/poem.txt
    after: ls -l notes/poem.txt

    # Give a file the same timestamp as another
    or: copy dates from a reference file
    touch -r notes/poem.txt data/fruit.txt
    after: ls -l notes/poem.txt data/fruit.txt

    # Create many numbered files at once
    or: generate test files
    touch file{1..5}.txt
    after: ls file*
  pitfalls: |
    It never empties an existing file. `> file` does that.
    A mistyped name makes a new file, unless you add `-c`.
  related: stat, mkdir, truncate
  objectives: 103.3, basics
  keywords: mtime, atime

- command: file
  summary: Tell what kind of data a file holds, by looking inside it
  examples: |
    # Find out what type a file is
    or: identify a format without an extension; text or binary
    file project.tar.gz scripts/greet.sh latest.log

    # Show the MIME type of a file
    or: content type
    file -b --mime-type data/settings.json

    # Detect the character encoding of a text file
    or: is it UTF-8 or ASCII; guess the charset
    before: echo 'café' > menu.txt
    file -i menu.txt

    # Check whether a file has Windows line endings
    or: detect CRLF or DOS format
    file awkward/windows.txt

    # See whether a program is 32-bit or 64-bit
    or: architecture of an executable; static or dynamic binary
    file /usr/bin/ls
  pitfalls: |
    The answer is a guess from the first bytes. The name's extension plays no part.
  related: stat, strings, od, iconv
  objectives: 103.3
  keywords: magic

- command: stat
  summary: Show a file's size, permissions, owner, inode and times
  examples: |
    # Show everything known about a file
    or: metadata; inode number; access, change and creation times
    stat notes/todo.txt

    # Show a file's permissions as a number
    or: octal or numeric mode
    stat -c '%a %n' notes/*

    # Print the size of a file in bytes
    or: how big is this file
    stat -c %s logs/app.log

    # Show when a file was last modified
    or: modification date or timestamp
    stat -c %y notes/poem.txt

    # Show who owns a file
    or: print the owner and group names
    stat -c '%U:%G' /etc/shadow
  pitfalls: |
    "Change" (ctime) is when the inode last changed, as by `chmod`. It is not the creation time, which is "Birth".
    For a symbolic link it describes the link. Add `-L` for the target.
  related: ls, file, touch
  objectives: 103.3, 104.5, 104.6

- command: ln
  summary: 'Give a file another name: a hard link or a symbolic link'
  examples: |
    # Create a symbolic link
    or: make a symlink, soft link or shortcut to a file
    ln -s notes/todo.txt todo
    after: ls -l todo

    # Create a hard link
    or: second name for the same file and inode
    ln notes/poem.txt poem
    after: ls -li notes/poem.txt poem

    # Point an existing symbolic link somewhere else
    or: change, update or replace the target of a symlink
    before: ln -s data current
    ln -sfn project current
    after: ls -l current

    # Create a symbolic link with a relative path worked out for you
    or: relative symlink from another folder
    ln -sr data/fruit.txt notes/fruit
    after: ls -l notes/fruit
  pitfalls: |
    The existing file comes first and the new name second, as with `cp`.
    A relative target is read from the link's directory, not from where you are.
    Without `-n`, replacing a link to a directory makes a new link inside that directory.
  related: links, readlink, ls, cp
  objectives: 104.6

- command: readlink
  summary: Print where a symbolic link points
  examples: |
    # Show where a symbolic link points
    or: target of a symlink
    readlink latest.log

    # Follow a chain of links to the real file
    or: resolve symlinks to the final canonical path
    readlink -f /usr/bin/awk

    # Find the real file behind a command
    or: actual location of an executable
    readlink -f "$(command -v vi)"

    # Check whether a symbolic link leads to something that exists
    or: detect a dangling or dead symlink
    readlink -e awkward/broken-link || echo broken
  pitfalls: |
    Without `-f`, it prints nothing and fails for a file that is not a link.
  related: realpath, ln, links
  objectives: 104.6

- command: realpath
  summary: Print the absolute path of a file, with links resolved
  examples: |
    # Get the full path of a file
    or: convert a relative path to an absolute one
    realpath notes/todo.txt

    # Get the path of a file relative to a directory
    or: relative path between two folders
    realpath --relative-to=project/src data/fruit.txt

    # Get an absolute path without following links
    or: keep symlinks unresolved
    realpath -s latest.log

    # Get a file's full path, and fail if it is missing
    or: resolve a path that must exist
    realpath -e latest.log
  pitfalls: |
    The last part of the path need not exist. Add `-e` to insist on it.
  related: readlink, pwd, dirname
  objectives: 104.6, scripting

- command: basename
  summary: Print the last part of a path
  examples: |
    # Get the file name from a path
    or: strip or remove the directory part
    basename /var/log/dpkg.log

    # Get a file name without its extension
    or: strip the suffix
    basename data/servers.csv .csv

    # Print the name of the current directory
    or: folder name without the full path
    basename "$PWD"

    # Strip the directory and extension from many names
    or: bare names of several files
    basename -s .txt data/*.txt
  pitfalls: |
    A second argument is a suffix to remove, not another path. Use `-a` for several paths.
  related: dirname, realpath, expansion
  objectives: 105.2, scripting

- command: dirname
  summary: Print a path without its last part
  examples: |
    # Get the directory part of a path
    or: parent or containing folder of a file
    dirname /var/log/dpkg.log

    # Find the directory that a script is in
    or: location of the running script
    dirname "$(realpath "$0")"

    # Create the directory for a file before writing it
    or: make sure the parent folder exists
    before: out=reports/2024/march.txt
    mkdir -pv "$(dirname "$out")"

    # List the directories that hold files of some kind
    or: folders containing matching files, each once
    find . -name '*.txt' -exec dirname {} + | sort -u
  pitfalls: |
    It only cuts text. A bare name gives `.`, and nothing is checked to exist.
  related: basename, realpath
  objectives: 105.2, scripting

- command: mktemp
  summary: Create a temporary file or directory with a name nobody else has
  examples: |
    # Create a temporary file
    or: unique scratch file with a random name
    mktemp

    # Create a temporary directory
    or: scratch folder
    mktemp -d

    # Create a temporary file that is deleted when the script ends
    or: clean up scratch files automatically
    tmp=$(mktemp)
    trap 'rm -v "$tmp"' EXIT

    # Create a temporary file with a chosen prefix and extension
    or: name template
    mktemp /tmp/report-XXXXXX.csv
  pitfalls: |
    Nothing deletes the file for you, and its name is lost unless you keep it in a variable.
  related: trap, mkdir
  objectives: 105.2, scripting-advanced
  keywords: tmp, temp

- command: mkfifo
  summary: Create a named pipe, through which two programs can pass data
  examples: |
    # Create a named pipe
    or: make a FIFO file
    mkfifo queue
    after: ls -l queue

    # Pass data between two processes through a named pipe
    or: interprocess communication between separate commands
    mkfifo queue
    sort data/fruit.txt > queue &
    uniq -c < queue

    # Make a named pipe that only you can use
    or: private FIFO with set permissions
    mkfifo -m 600 queue
    after: ls -l queue

    # Compress the output of a program that can only write to a file
    or: stream through a FIFO instead of a temporary file
    mkfifo out
    gzip < out > sorted.gz &
    sort -o out data/fruit.txt
    after: wait; zcat sorted.gz
  pitfalls: |
    Opening one end waits until the other is opened, which looks like a hang.
  related: pipes, tee
  objectives: 103.4, scripting-advanced

- command: truncate
  summary: Shrink or extend a file to a given size
  examples: |
    # Empty a file without deleting it
    or: clear a log; wipe the contents to zero length
    truncate -s 0 logs/app.log
    after: ls -l logs

    # Create a big file that takes no disk space
    or: sparse file or blank disk image of a given size
    truncate -s 20M disk.img
    after: ls -lhs disk.img

    # Cut bytes off the end of a file
    or: remove the last character
    truncate -s -6 data/fruit.txt
    after: cat data/fruit.txt

    # Make a disk image bigger
    or: grow or extend a file by some megabytes
    before: truncate -s 8M disk.img
    truncate -s +8M disk.img
    after: ls -lh disk.img
  pitfalls: |
    What lies past the new size is lost at once. `-s 10` sets the size, whereas `-s +10` adds to it.
  related: dd, touch, fallocate
  objectives: 103.3

- command: dd
  summary: Copy raw bytes between files and devices, block by block
  examples: |
    # Write an ISO image to a USB stick
    or: make a bootable flash drive; burn an installer
    needs: disk
    sudo dd if=debian.iso of=/dev/sdX bs=4M status=progress conv=fsync

    # Create a file of a given size, filled with zeros
    or: make a 10 MB dummy test file
    dd if=/dev/zero of=blank.img bs=1M count=10

    # Copy a whole disk to an image file
    or: clone or back up a drive or partition byte for byte
    needs: disk
    sudo dd if=/dev/sdX of=disk.img bs=4M status=progress

    # Back up the master boot record
    or: save the first sector, or MBR, of a disk
    needs: disk
    sudo dd if=/dev/sda of=mbr.bin bs=512 count=1

    # Create a file of random bytes
    or: generate random binary data
    dd if=/dev/urandom of=random.bin bs=1K count=4

    # Read some bytes from the middle of a file
    or: extract a byte range at an offset
    dd if=notes/poem.txt bs=1 skip=12 count=7 status=none
  pitfalls: |
    It overwrites whatever `of=` names without asking. Check the device with `lsblk` first.
    An output file is cut short where the copy ends, unless you add `conv=notrunc`.
  related: cp, truncate, lsblk, sync
  objectives: 103.3
