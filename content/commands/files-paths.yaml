- command: ln
  summary: 'Give a file another name: a hard link or a symbolic link'
  examples: |
    # Create a symbolic link
    or: make a symlink, soft link or shortcut to a file; link one path to another; ln -s; point a name at a file; make a symlink; make a shortcut to a file; ln -s argument order; point a name at another file
    ln -s notes/todo.txt todo
    after: ls -l todo
    note: The existing file comes first, and the name of the new link second.

    # Create a hard link
    or: second name for the same file and inode; make a hardlink; ln without -s; two names for one file's data; make a hard link
    ln notes/poem.txt poem
    after: ls -li notes/poem.txt poem

    # Point an existing symbolic link somewhere else
    or: change, update or replace the target of a symlink; repoint a soft link; overwrite a symlink that exists; edit where a link goes; update a symlink; change a symlink's target
    before: ln -s data current
    ln -sfn project current
    after: ls -l current

    # Create a symbolic link with a relative path worked out for you
    or: relative symlink from another folder; portable symlink; ln with relative; link that survives moving the tree
    ln -sr data/fruit.txt notes/fruit
    after: ls -l notes/fruit

    # Create a symbolic link to a directory
    or: symlink a folder; make one directory point to another; shortcut to a folder; like mklink /D or a junction
    ln -s /var/log all-logs
    after: ls -l all-logs
    note: The existing directory comes first, and the name of the new link second.

    # Make a program available as a command everywhere
    or: run my script from any directory; link an executable into /usr/local/bin; call a script by name without its path; install my own script as a command; run my script from anywhere; call a program by its name without the full path; install my script as a command
    needs: system
    sudo ln -s "$PWD/scripts/greet.sh" /usr/local/bin/greet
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
    or: target of a symlink; read a soft link; what does this link refer to; destination of a symlink; where does this link go; see the target of a symlink; what a link points at
    readlink latest.log
    fill: file=latest.log

    # Follow a chain of links to the real file
    or: resolve symlinks to the final canonical path; final target of nested links; dereference a symlink fully; original file behind links
    readlink -f /usr/bin/awk
    fill: file=/usr/bin/awk

    # Find the real file behind a command
    or: actual location of an executable; which binary does a command really run; resolve a program through alternatives; true path of java or python
    readlink -f "$(command -v vi)"

    # Check whether a symbolic link leads to something that exists
    or: detect a dangling or dead symlink; is this link broken; test if a symlink's target exists; validate a soft link
    readlink -e awkward/broken-link || echo broken
  pitfalls: |
    Without `-f`, it prints nothing and fails for a file that is not a link.
  related: realpath, ln, links
  objectives: 104.6

- command: realpath
  summary: Print the absolute path of a file, with links resolved
  examples: |
    # Get the full path of a file
    or: convert a relative path to an absolute one; absolute path of a file; complete location of a file; print the whole path name; turn a relative path into an absolute one; get the path of a file
    realpath notes/todo.txt
    fill: file=notes/todo.txt

    # Get the path of a file relative to a directory
    or: relative path between two folders; convert an absolute path to a relative one; path from one directory to another; compute a relative location
    realpath --relative-to=project/src data/fruit.txt

    # Get an absolute path without following links
    or: keep symlinks unresolved; full path of the link itself; normalise a path; realpath with no symlink expansion
    realpath -s latest.log

    # Get a file's full path, and fail if it is missing
    or: resolve a path that must exist; canonical path with an existence check; error if a path does not exist; strict realpath
    realpath -e latest.log
  pitfalls: |
    The last part of the path need not exist. Add `-e` to insist on it.
  related: readlink, pwd, dirname
  objectives: 104.6, scripting

- command: basename
  summary: Print the last part of a path
  examples: |
    # Get the file name from a path
    or: strip or remove the directory part; last component of a path; file name only; extract the filename in a script; just the filename without the path; strip the directory from a path; last part of a path; drop the folders and keep the name
    basename /var/log/dpkg.log
    fill: file=/var/log/dpkg.log

    # Get a file name without its extension
    or: strip the suffix; remove the extension from a name; file stem; base name with no ending; chop the .txt off a variable; strip the extension from a filename in Bash; name without the suffix
    basename data/servers.csv .csv

    # Print the name of the current directory
    or: folder name without the full path; current folder's name only; last part of pwd; working directory's base name; get just the current folder's name
    basename "$PWD"

    # Strip the directory and extension from many names
    or: bare names of several files; basename for multiple files; list names without extensions; stems of all files
    basename -s .txt data/*.txt
  pitfalls: |
    A second argument is a suffix to remove, not another path. Use `-a` for several paths.
  related: dirname, realpath, expansion
  objectives: 105.2, scripting

- command: dirname
  summary: Print a path without its last part
  examples: |
    # Get the directory part of a path
    or: parent or containing folder of a file; strip the file name from a path; path without the filename; which folder is a file in; get the parent folder of a path
    dirname /var/log/dpkg.log
    fill: file=/var/log/dpkg.log

    # Find the directory that a script is in
    or: location of the running script; get a script's own path; folder where my bash script lives; source directory of a script; go to the directory that a script is in; cd to the script's own folder; make a script run from its location; set the working directory to where the script lives; relative paths break when a script is called from elsewhere
    dirname "$(realpath "$0")"

    # Create the directory for a file before writing it
    or: make sure the parent folder exists; mkdir for a file's path; create missing folders for an output file; touch a file with its parents
    before: out=reports/2024/march.txt
    mkdir -pv "$(dirname "$out")"

    # List the directories that hold files of some kind
    or: folders containing matching files, each once; which folders contain a file type; parent directories of find results; unique directories of matches; list the folders that contain a certain file
    find . -name '*.txt' -exec dirname {} + | sort -u
  pitfalls: |
    It only cuts text. A bare name gives `.`, and nothing is checked to exist.
  related: basename, realpath
  objectives: 105.2, scripting

- command: mktemp
  summary: Create a temporary file or directory with a name nobody else has
  examples: |
    # Create a temporary file
    or: unique scratch file with a random name; make a temp file in a script; safe file in /tmp; get a unique file name; make a temp file
    mktemp

    # Create a temporary directory
    or: scratch folder; make a temp dir; throwaway working directory; unique folder in /tmp
    mktemp -d

    # Create a temporary file that is deleted when the script ends
    or: clean up scratch files automatically; remove a temp file on exit; mktemp with trap; self-deleting temporary file
    tmp=$(mktemp)
    trap 'rm -v "$tmp"' EXIT

    # Create a temporary file with a chosen prefix and extension
    or: name template; temp file with a suffix; mktemp with a custom name; random file name ending in csv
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
    or: make a FIFO file; mkfifo; pipe with a file name; set up a fifo
    mkfifo queue
    after: ls -l queue

    # Pass data between two processes through a named pipe
    or: interprocess communication between separate commands; send data from one terminal to another; read and write a FIFO; connect two programs by a fifo
    mkfifo queue
    sort data/fruit.txt > queue &
    uniq -c < queue

    # Make a named pipe that only you can use
    or: private FIFO with set permissions; mkfifo with a mode; restrict a named pipe; fifo with 600
    mkfifo -m 600 queue
    after: ls -l queue

    # Compress the output of a program that can only write to a file
    or: stream through a FIFO instead of a temporary file; fake an output file with a pipe; gzip through a named pipe; avoid a big intermediate file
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
    or: clear a log; wipe the contents to zero length; delete the contents of a file; make a file blank; clear a file's contents; wipe a log but keep the file; make a file zero bytes
    truncate -s 0 logs/app.log
    after: ls -l logs
    fill: file=logs/app.log
    harm: erases the file's contents

    # Create a big file that takes no disk space
    or: sparse file or blank disk image of a given size; make a sparse file; instant large empty file; create an empty disk image
    truncate -s 20M disk.img
    after: ls -lhs disk.img
    fill: size=20M

    # Cut bytes off the end of a file
    or: remove the last character; shorten a file by N bytes; strip the trailing newline of a file; chop a file's end
    truncate -s -6 data/fruit.txt
    after: cat data/fruit.txt
    harm: discards the end of the file

    # Make a disk image bigger
    or: grow or extend a file by some megabytes; enlarge an img file; add space to a file; pad a file to be larger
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
    or: make a bootable flash drive; burn an installer; create a live USB; flash an image to an SD card; flash an image with dd; see the progress of dd
    needs: disk
    sudo dd if=debian.iso of=/dev/sdX bs=4M status=progress conv=fsync
    fill: file=debian.iso; device=/dev/sdX
    note: Find the stick's name with `lsblk` first, and give the whole device, not a partition.
    harm: overwrites everything on the target drive

    # Create a file of a given size, filled with zeros
    or: make a 10 MB dummy test file; generate a large file for testing; 1 GB file quickly; allocate a file of exact size; make a dummy 1 GB file; generate a big test file; make a file of 100 MB
    dd if=/dev/zero of=blank.img bs=1M count=10

    # Copy a whole disk to an image file
    or: clone or back up a drive or partition byte for byte; make an image of an SD card; disk image backup; dump a drive with dd
    needs: disk
    sudo dd if=/dev/sdX of=disk.img bs=4M status=progress
    fill: device=/dev/sdX

    # Back up the master boot record
    or: save the first sector, or MBR, of a disk; copy the boot sector; dump the first 512 bytes of a drive; MBR backup with dd
    needs: disk
    sudo dd if=/dev/sda of=mbr.bin bs=512 count=1

    # Create a file of random bytes
    or: generate random binary data; file with random content; incompressible test data; fill a file from urandom
    dd if=/dev/urandom of=random.bin bs=1K count=4

    # Read some bytes from the middle of a file
    or: extract a byte range at an offset; copy part of a binary file; skip bytes with dd; cut a chunk by position
    dd if=notes/poem.txt bs=1 skip=12 count=7 status=none
  pitfalls: |
    It overwrites whatever `of=` names without asking. Check the device with `lsblk` first.
    An output file is cut short where the copy ends, unless you add `conv=notrunc`.
  related: cp, truncate, lsblk, sync
  objectives: 103.3
