- id: absolute-or-relative
  title: What is the difference between an absolute and a relative path?
  asks: |
    absolute vs relative path
    what does a leading slash mean
    what is a full path
    why does cd /Downloads not work
    what is the current working directory
    ./dir vs /dir
  answer: |
    An absolute path starts with `/` and means the same wherever you are. A relative path starts from the current
    working directory, which `pwd` shows. So `/Downloads` is at the top of the whole system, while yours is
    `~/Downloads`.
  sides: |
    Absolute :: `/home/ada/notes/todo.txt`. Use it in cron jobs and services.
    Relative :: `notes/todo.txt`, `./todo.txt` or `../todo.txt`.
  try: |
    # Turn a relative path into an absolute one
    pwd; realpath notes/todo.txt
  related: cd, pwd, realpath

- id: hard-or-symbolic-link
  title: What is the difference between a hard link and a symbolic link?
  asks: |
    hard link vs symlink
    soft link vs hard link
    what is a hard link
    when should I use ln with -s
    what happens to a link when the original is deleted
    why can't I hard link a directory or across filesystems
  answer: |
    A hard link is another name for the same inode, that is, the same file. A symbolic link is a small separate file
    that holds a path. For most purposes you want a symbolic link.
  sides: |
    Hard link (`ln`) :: Equal to the original: the data stays until the last name is removed. It cannot cross filesystems or link a directory.
    Symbolic link (`ln -s`) :: Can point anywhere, but breaks if the target is moved or deleted.
  try: |
    # Delete the original and see which survives
    echo hi > a; ln a hard; ln -s a soft; rm a; cat hard; file soft
  related: links, ln

- id: symlink
  title: What is a symbolic link?
  asks: |
    what is a symlink
    what does the arrow -> mean in ls -l
    is a symlink like a Windows shortcut
    does deleting a symlink delete the target
    why are symlink permissions lrwxrwxrwx
    what is a soft link
  answer: |
    A symbolic link, or symlink, is a small file that points to another path, like a shortcut that every program
    follows. `ls -l` shows it as `name -> target`. `rm name` removes only the link, not the target; do not put a `/`
    after the name. Its `lrwxrwxrwx` permissions mean nothing, as the target's apply.
  try: |
    # Look at a link and follow it
    ls -l latest.log; readlink -f latest.log
  related: links, ln, readlink

- id: broken-symlink
  title: Why is my symbolic link broken?
  asks: |
    symlink shows red in ls
    what is a dangling link
    ln -s made a link that points nowhere
    which comes first in ln -s, the target or the link name
    relative symlink stops working after I move it
  answer: |
    Its target does not exist at the stored path. A relative target is followed from the link's own directory, not
    from where you ran `ln`. The order is `ln -s TARGET LINK`, as with `cp`. Give an absolute target, or let
    `ln -sr` work out the relative one.
  try: |
    # Find broken links
    find . -xtype l -ls
  related: ln, links, readlink

- id: inode
  title: What is an inode?
  asks: |
    what is an inode number
    what does an inode store
    is the file name stored in the inode
    what does it mean to run out of inodes
    what does df -i show
  answer: |
    An inode is the record that holds everything about a file except its name: the owner, permissions, times, size
    and where the data lies. A directory only maps names to inode numbers. On ext4 the number of inodes is fixed at
    formatting, so millions of tiny files can use them all while space is still free. `df -i` shows how many are
    left.
  try: |
    # See two names with one inode
    ls -i notes/todo*
  related: links, stat, df

- id: link-count
  title: What is the number after the permissions in ls -l?
  asks: |
    what is the second column of ls -l
    what is the link count
    why does an empty directory have 2 links
    what does total mean at the top of ls -l
    what do the columns of ls -l mean
  answer: |
    It is the number of hard links, that is, of names that the file has. A directory on ext4 has 2, plus one for
    each subdirectory. The columns are type and permissions, links, owner, group, size in bytes, time of the last
    change, and name. "Total" is the disk space of the listed entries in 1 KiB blocks, without what is inside
    subdirectories.
  try: |
    # See a file with two names
    ls -l notes
  related: ls, links

- id: hidden-files
  title: What are hidden files or dotfiles?
  asks: |
    why do some file names start with a dot
    what are dotfiles
    why doesn't ls show my .bashrc or .ssh
    is it safe to delete hidden files in my home directory
    my file disappeared after I put a dot in front of its name
  answer: |
    A name that starts with a dot is left out by `ls`, by `*` and by file managers; nothing else is special about
    it. Programs keep your settings and data in such "dotfiles", so deleting one resets or loses them. `ls -a` shows
    them, as does Ctrl+H in most file managers.
  try: |
    # Show the hidden files
    ls -A
  related: ls, ~/.bashrc

- id: ls-colours
  title: What do the colours in ls mean?
  asks: |
    why are some files green or blue in the terminal
    why is a file name red in ls
    why does a folder have a green background
    what does the asterisk or @ after a file name in ls mean
    what does cyan mean in ls
  answer: |
    They show the type of each file, as set in `LS_COLORS`. With `ls -F`, a `/` marks a directory, `*` an executable
    and `@` a link; these are not part of the name.
  sides: |
    Blue :: A directory. On green, everyone may write to it.
    Green :: An executable file.
    Cyan :: A symbolic link.
    Red :: An archive, or on black a broken link. White on red is setuid.
    Yellow, magenta :: A device or pipe; an image, video or socket.
  related: ls

- id: ls-quotes
  title: Why does ls put quotes around some names?
  asks: |
    why are my file names in single quotes
    ls shows apostrophes around folders with spaces
    are the quotes part of the file name
    are spaces in file names bad
    which characters are allowed in a Linux file name
  answer: |
    `ls` quotes names that contain spaces or special characters, so that you can paste them into a command. The
    quotes are not part of the name, and `ls -N` leaves them out. A name may hold any character except `/` and the
    zero byte, up to 255 bytes, but letters, digits, `.`, `_` and `-` save you the quoting.
  try: |
    # Show names as a terminal would
    ls --quoting-style=shell-escape awkward
  related: ls, quoting

- id: directory-size-4096
  title: Why does ls show every directory as 4096 bytes?
  asks: |
    why is my folder only 4.0K in ls -lh
    ls shows the wrong size for a directory
    why are all folders the same size
    why does a tiny file take 4K on disk
    what is the block size of a filesystem
  answer: |
    That is the size of the directory's own list of names, not of the files in it. Space is handed out in blocks,
    usually of 4096 bytes, so a small list or a tiny file takes one whole block. `du -sh DIR` adds up the contents.
  try: |
    # Compare ls with du
    ls -ld /usr/share/man; du -sh /usr/share/man
  related: du, ls

- id: file-types
  title: What do the letters d, l, c, b, p and s at the start of ls -l mean?
  asks: |
    what are the file types in Linux
    what does everything is a file mean
    block device vs character device
    what is a device file
    what does crw or brw mean
  answer: |
    They give the type of the file. "Everything is a file" means that devices, pipes and kernel information have
    paths too, and are read and written like ordinary files.
  sides: |
    `-`, `d`, `l` :: A regular file, a directory, a symbolic link.
    `b` :: A block device, read in blocks at any position, such as a disk.
    `c` :: A character device, a stream of bytes, such as a terminal.
    `p`, `s` :: A named pipe and a socket, through which processes talk.
  try: |
    # See several types
    mkfifo pipe; ls -ld README notes latest.log /dev/null pipe
  related: ls, /dev/, mkfifo

- id: timestamps
  title: What is the difference between mtime, ctime and atime?
  asks: |
    mtime vs ctime
    is ctime the creation time
    what are access, modify and change times
    does Linux store when a file was created
    which time does ls -l show
  answer: |
    They are a file's three timestamps, and `ctime` is not the creation time. Newer filesystems also record that, as
    "Birth" in `stat`.
  sides: |
    mtime :: When the contents last changed. `ls -l` shows it.
    ctime :: When the contents or the details last changed, such as the owner or the mode.
    atime :: When it was last read. To save work, it is usually updated only once a day, or after a change.
  try: |
    # Show a file's times
    stat README
  related: stat, touch, find

- id: rm-is-final
  title: Can I get back a file that I deleted with rm?
  asks: |
    does rm move files to the trash
    is there an undo for rm
    I accidentally deleted a folder with rm -rf
    where do deleted files go
    is there a recycle bin in the terminal
    can I recover a file overwritten by mv or cp
    is rm recoverable
    can I undo rm
    does rm use the recycle bin
  answer: |
    Usually not: `rm` has no trash and no undo, so restore it from a backup, a snapshot or Git. If there is none,
    stop writing to that disk at once and try PhotoRec or TestDisk from a live USB; on an SSD the chances are poor.
    A file that a program still has open can be copied from `/proc/PID/fd`. In future, `gio trash FILE` uses the
    desktop's trash, in `~/.local/share/Trash`.
  related: rm, lsof

- id: rm-rf
  title: What does rm -rf do, and why is it dangerous?
  asks: |
    what does sudo rm -rf / do
    is rm -rf safe
    someone told me to run rm -rf /*
    rm -r vs rm -rf
    rm vs rmdir
    what is --no-preserve-root
  answer: |
    `rm -rf` deletes a directory and everything in it (`-r`) without asking (`-f`), and there is no undo. Never run
    it on `/` or `/*`: that wipes the system and every mounted disk. GNU rm refuses a bare `/` unless given
    `--no-preserve-root`, but nothing stops `/*`, a stray space or an empty variable. `rmdir` is the safe relative,
    which removes only empty directories.
  related: rm, rmdir

- id: cp-or-mv
  title: What is the difference between cp and mv?
  asks: |
    does mv keep the original
    why is mv instant on the same disk but slow to another
    do cp and mv overwrite without asking
    why is renaming done with mv
    my file vanished after mv
  answer: |
    `cp` makes a second copy, and `mv` gives the file a new name or place, so nothing stays behind. Within one
    filesystem `mv` changes only the name, which is instant; across filesystems it copies and then deletes. Both
    overwrite an existing file without asking, unless you add `-i`. If the target directory does not exist,
    `mv file dir` simply renames the file to `dir`.
  try: |
    # Move and copy with a report
    cp -v README a.txt; mv -v a.txt notes/
  related: cp, mv

- id: cp-archive
  title: What is the difference between cp -r and cp -a?
  asks: |
    cp -a vs cp -r
    does cp preserve permissions and timestamps
    why did the owner change when I copied files
    what does recursive mean
    why does copying a folder need -r
  answer: |
    Both copy a directory recursively, which means with everything inside it at every depth. Use `-a` for backups.
  sides: |
    `cp -r` :: The copies belong to you, get the current time, and have your umask applied.
    `cp -a` :: Also keeps times, modes and links, and the owners if you are root.
  try: |
    # Compare the dates
    cp -r notes r; cp -a notes a; ls -l r/poem.txt a/poem.txt
  related: cp, rsync

- id: rsync-slash
  title: What does the trailing slash mean in rsync?
  asks: |
    rsync src vs src/
    why did rsync create a folder inside the folder
    does the slash at the end of a path matter
    rsync copied the directory instead of its contents
    trailing slash on source or destination
  answer: |
    A slash after the source means "the contents of this directory". Without it, rsync copies the directory itself.
    On a destination directory, the slash makes no difference. Try with `-n` first, above all with `--delete`.
  sides: |
    `rsync -a src/ dest` :: Gives `dest/file`.
    `rsync -a src dest` :: Gives `dest/src/file`.
  try: |
    # Copy both ways
    rsync -a data/ one; rsync -a data two; ls one two
  related: rsync, cp

- id: rsync-or-scp
  title: What is the difference between rsync, scp and sftp?
  asks: |
    rsync vs scp
    rsync vs cp
    why use rsync instead of copying
    sftp vs ftp
    is scp deprecated
    does rsync delete files at the destination
    should I use scp or rsync to copy a large directory
  answer: |
    All three copy files over SSH, and rsync also works locally. Use scp for a file or two, and rsync for large or
    repeated copies. Plain FTP is a different, unencrypted protocol.
  sides: |
    `rsync` :: Sends only what changed, and can continue after a break. It deletes nothing unless you add `--delete`.
    `scp` :: Copies everything each time. Its old protocol is retired, but the command still works, over SFTP.
    `sftp` :: An interactive session, with `ls`, `get` and `put`.
  related: rsync, scp, sftp

- id: tar-or-zip
  title: What is the difference between tar, gzip and zip?
  asks: |
    what is a .tar.gz file
    tar vs zip
    what is a tarball
    does tar compress
    is .tgz the same as .tar.gz
    archiving vs compressing
  answer: |
    `tar` packs many files into one, and `gzip` compresses one file. A `.tar.gz` or `.tgz`, called a tarball, is
    both in turn.
  sides: |
    tar :: Keeps owners, permissions and links. It compresses only when told to, as with `-z`.
    gzip :: Makes a single file smaller, and cannot hold a directory.
    zip :: Packs and compresses in one step, and opens easily on Windows, but does not restore owners by default.
  try: |
    # List a tarball's contents
    tar -tzf project.tar.gz
  related: tar, gzip, zip

- id: compression-formats
  title: 'Which is better: gzip, bzip2, xz or zstd?'
  asks: |
    gzip vs xz
    which compression is the smallest
    what is the fastest compression
    difference between .gz .bz2 and .xz
    why did compressing my videos not make them smaller
    which should I use, gzip, xz or zstd
  answer: |
    It is a trade between time and size. None of them shrinks photos, videos or other files that are already
    compressed.
  sides: |
    gzip :: Fast, and available everywhere.
    bzip2 :: Smaller than gzip but slow. It is little used now.
    xz :: Usually the smallest, and the slowest to compress.
    zstd :: The fastest, and usually a little smaller than gzip.
  try: |
    # Compare the sizes
    for c in gzip bzip2 xz zstd; do echo "$c $($c -c /etc/services | wc -c)"; done
  related: gzip, bzip2, xz, zstd

- id: find-or-locate
  title: What is the difference between find, locate and grep?
  asks: |
    find vs locate
    why does locate not find my new file
    grep vs find
    locate shows files that were deleted
    which vs whereis vs locate
  answer: |
    `find` and `locate` look for files, and `grep` looks for text inside files.
  sides: |
    `find` :: Walks the directories now, and can test name, size, age and owner.
    `locate` :: Looks names up in a database, which is instant but up to a day old. `sudo updatedb` refreshes it.
    `grep -r` :: Searches the contents.
    `which`, `whereis` :: Find a command in `PATH`; `whereis` also finds its manual.
  related: find, locate, grep, which

- id: find-mtime
  title: What do +7 and -7 mean in find -mtime?
  asks: |
    find -mtime +1 vs -1
    what does the plus sign mean in find -size
    why does -mtime +1 skip yesterday's files
    what does -mtime 0 mean
    mtime vs mmin
  answer: |
    `+` means more than, `-` means less than, and a bare number means exactly; `-size` uses the same signs. `-mtime`
    counts whole periods of 24 hours and drops the rest, so `+1` needs a file to be at least two days old. `-mmin`
    counts minutes.
  sides: |
    `-mtime -7` :: Changed less than 7 days ago.
    `-mtime 0` :: Changed in the last 24 hours.
    `-mtime +7` :: Changed 8 or more days ago.
  try: |
    # Find files older than 30 days
    find notes -type f -mtime +30
  related: find, find tests

- id: quote-find-pattern
  title: Why must I quote the pattern in find -name?
  asks: |
    find -name *.txt only finds some files
    why does find work in one directory and not in another
    why put quotes around a wildcard
    find with a star misses files in subfolders
    find -name vs -iname
  answer: |
    Without quotes, the shell replaces `*.txt` with the matching names in the current directory before `find`
    starts. `find` then looks for just that one name, or fails if there are several. Write `find . -name '*.txt'`.
    The pattern must match the whole name, and `-iname` ignores case.
  try: |
    # Search with a quoted pattern
    find . -name '*.txt'
  related: find, globs, quoting

- id: sparse-file
  title: Why do ls and du show different sizes for a file?
  asks: |
    what is a sparse file
    apparent size vs disk usage
    file is bigger than the disk it is on
    why is /var/log/lastlog or /proc/kcore so huge
    why is my VM image smaller in du
  answer: |
    `ls -l` shows a file's length, and `du` shows the disk blocks that it really uses. A sparse file has holes that
    read as zeros and take no space, as in VM images and `/var/log/lastlog`. Small files go the other way, as each
    takes a whole block. `/proc/kcore` is not on the disk at all.
  try: |
    # Make a large file that takes no space
    truncate -s 8M hole; ls -lh hole; du -h hole
  related: du, truncate, ls

- id: checksum
  title: What is a checksum?
  asks: |
    why should I verify the sha256 of a download
    md5 vs sha256
    what is a hash of a file
    hashing vs encryption vs encoding
    is base64 encryption
    is md5 still safe
  answer: |
    A checksum, or hash, is a short fingerprint of a file: change one byte and it is completely different. If yours
    matches the publisher's, the download is intact. MD5 still detects accidents but can be forged, so prefer
    SHA-256. A hash cannot be reversed, encryption can be reversed with the key, and an encoding such as Base64 can
    be reversed by anyone.
  try: |
    # See one letter change the hash
    echo hello | sha256sum; echo Hello | sha256sum
  related: sha256sum, md5sum, base64

- id: editor-leftovers
  title: What are the .swp files and names that end in ~?
  asks: |
    what is a .swp file
    why is there a copy of my file with a tilde at the end
    is it safe to delete a vim swap file
    what is a .save file from nano
    what are .bak and .orig files
  answer: |
    They are left by editors and tools. `file~`, `.bak` and `.orig` are copies from before a change. `.file.swp` is
    Vim's record of an open or crashed session, and `vim -r file` recovers it; nano writes `file.save` when it is
    cut off. Delete them once the file is not open anywhere and holds what you want.
  related: vim, nano

- id: named-pipe
  title: What are named pipes and Unix sockets?
  asks: |
    what is a FIFO
    what is a .sock file
    unix socket vs tcp socket
    named pipe vs normal pipe
    what is inter-process communication
  answer: |
    Both let processes on one machine talk through a name in the filesystem, and neither stores data on the disk.
    File permissions decide who may use them.
  sides: |
    Named pipe (FIFO) :: One-way, like `|` but with a name. A writer waits until there is a reader.
    Unix socket :: Two-way, for many clients, like a TCP port that is local only. `/run/docker.sock` is one.
  try: |
    # Talk through a named pipe
    mkfifo p; echo hello > p & cat p
  related: mkfifo, ss

- id: shred
  title: Does deleting a file really erase it?
  asks: |
    rm vs shred
    does shred work on an SSD
    can deleted data be recovered by someone else
    does formatting erase everything
    is it safe to sell a disk after deleting the files
  answer: |
    No. `rm` and a quick format only mark the space as free, and the data stays until something overwrites it.
    `shred` overwrites a file, but cannot be trusted on SSDs or on filesystems such as Btrfs, which write the new
    data elsewhere. Before you give a disk away, overwrite all of it or use the drive's own secure erase.
  related: shred, rm, dd

- id: mkdir-p
  title: What does mkdir -p do?
  asks: |
    why do scripts use mkdir -p
    does mkdir -p overwrite an existing directory
    mkdir vs mkdir -p
    does touch overwrite an existing file
    is it safe to run mkdir -p twice
  answer: |
    It creates any missing parent directories too, and does not complain if the directory already exists. It never
    changes what is inside, so it is safe to repeat. `touch` is similarly safe: on an existing file it only updates
    the times.
  try: |
    # Make a path twice
    mkdir -pv a/b/c; mkdir -pv a/b/c
  related: mkdir, touch

- id: extract-overwrites
  title: Does extracting an archive overwrite my files?
  asks: |
    does tar overwrite existing files
    where does tar extract to
    why did gzip delete my original file
    does tar delete the files it archives
    what is a tarbomb
  answer: |
    `tar` extracts into the current directory and overwrites without asking, while `unzip` asks. An archive with no
    top folder, a "tarbomb", scatters its files there, so list it first with `tar -tf`. Making an archive leaves the
    originals alone, but `gzip` and `xz` replace their input unless you add `-k`.
  try: |
    # Extract into a new directory
    mkdir out; tar -xvf project.tar.gz -C out
  related: tar, gzip, unzip
