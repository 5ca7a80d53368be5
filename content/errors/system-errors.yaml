- id: permission-denied
  says: |
    {file}: Permission denied
    Permission denied: '{file}'
  rank: generic
  means: Your user may not read, write or run this file, or may not enter a directory on the way to it.
  causes: |
    It belongs to root or another user. If you are meant to use it, run the command with `sudo`. :: sudo {typed}
    It is yours, but lacks the permission. A script, or a directory that you want to enter, needs `x`. :: chmod u+rwX {file}
    It is in your home directory, but was created with `sudo`. Take it back. :: sudo chown "$USER": {file}
  check: |
    namei -l {file}; id :: They show the owner and permissions of each step of the path, and who you are.
  asks: I am not allowed to open a file; access denied to a folder; no permission to write to a directory
  proof: |
    chmod 000 README
    $ cat README
    @fix 2
    @retry

- id: system-file-permission-denied
  says: |
    {file=/etc/*|/var/log/*|/root/*|/usr/*|/sys/*|/proc/*|/boot/*}: Permission denied
    Permission denied: '{file=/etc/*|/var/log/*|/root/*|/usr/*}'
  means: |
    {file} belongs to the system, and only root may use it in this way. Leave its permissions as they are.
  causes: |
    Run the command as root. :: sudo {typed}
    If you wrote to it with `>`, `sudo` does not cover that. Use `tee`. :: echo 'text' | sudo tee -a {file}
    To edit it: :: sudoedit {file}
  check: |
    ls -ld {file} :: It shows the owner, and what others may do.
  asks: cannot edit a file in etc; not allowed to read a system log
  proof: |
    $ cat /etc/shadow

- id: no-such-file
  says: |
    {file}: No such file or directory
    No such file or directory: '{file}'
  rank: generic
  means: Nothing exists at the path {file}.
  causes: |
    You are in another directory than you think, or the name differs. Capital letters count. Search for it. :: find ~ -iname '*part-of-name*'
    The name has spaces and needs quotes, or a `~` stands inside quotes, where it is not expanded.
    A directory on the way is missing. If you are creating the file, make that first. :: mkdir -p {parent}
  check: |
    pwd; ls -la {parent} :: They show where you are, and what is really there.
  asks: it says my file does not exist but it does; the file is there but the command cannot find it
  proof: |
    $ echo hi > out/new.txt
    @fix 3
    @retry

- id: operation-not-permitted
  says: |
    {file}: Operation not permitted
  rank: generic
  means: The kernel refused the action. It is reserved for root or for the owner, whatever the file's permissions say.
  causes: |
    Run it as root. :: sudo {typed}
    If root is refused too, the file may be immutable. :: sudo chattr -i {file}
    You are in a container, or the file is on a FAT, NTFS or network file system that does not allow it.
  check: |
    id; lsattr -d {file} :: They show who you are, and an `i` if the file is immutable.
  asks: even root cannot change or delete this file; action is refused although permissions look right
  proof: |
    sudo touch /tmp/theirs
    $ unlink /tmp/theirs

- id: no-space-left
  says: |
    {file}: No space left on device
  rank: generic
  means: The file system that you are writing to is full, or has run out of inodes.
  causes: |
    Find what takes the space, and delete what you do not need. :: sudo du -xh / | sort -h | tail -n 20
    If there seems to be free space, very many small files have used up the inodes. :: sudo du -x --inodes / | sort -n | tail
    A deleted file is still held open. Restart the program that has it. :: sudo lsof +L1
    When you have found the file that fills it, empty it. Its contents are lost. :: truncate -s 0 BIG_FILE
  check: |
    df -h; df -i :: Look for 100% in either.
  asks: my disk is full; disk says full but there is free space; out of space on the root partition
  proof: |
    cd /tmp; cat /dev/zero >BIG_FILE 2>/dev/null || true
    $ seq 9999 > list
    @fix 4
    @retry

- id: read-only-file-system
  says: |
    {file}: Read-only file system
  rank: generic
  means: The file system is mounted read-only, so not even root can change it.
  causes: |
    It was mounted that way. Mount it again for writing, or write somewhere else. :: sudo mount -o remount,rw MOUNT_POINT
    The kernel made it read-only after disk errors. Save your data, then run `fsck` from a live system.
    It is an NTFS disk that Windows left hibernated. Turn off Fast Startup in Windows and shut down fully.
  check: |
    findmnt -T {file}; sudo dmesg | tail -n 30 :: They show the mount point with `ro`, and any disk errors.
  asks: my drive suddenly became read only; cannot write to my usb stick even as root

- id: is-a-directory
  says: |
    {dir}: Is a directory
  rank: generic
  means: The command expects a file, and {dir} is a directory.
  causes: |
    Name a file inside it. To see which there are: :: ls -l {dir}
    To work on all that it holds, add the command's option for that, usually `-r`.
  check: |
    ls -ld {dir} :: A `d` at the start marks a directory.
  asks: cat does not work on a folder; command wants a file but I gave a folder
  proof: |
    $ cat notes

- id: not-a-directory
  says: |
    {file}: Not a directory
  rank: generic
  means: A part of this path is used as a directory, but is really a file.
  causes: |
    There is a `/` after a file's name. Take it away.
    A file has the name of the directory that you want. Move it aside. :: mv {parent} {parent}.old && mkdir {parent}
  check: |
    namei -l {file} :: Every step but the last must start with `d`.
  asks: path fails because part of it is a file; trailing slash after a file name fails
  proof: |
    touch out
    $ echo hi > out/new.txt
    @fix 2
    @retry

- id: file-exists
  says: |
    {file}: File exists
  rank: generic
  means: The command wants to create {file}, and something of that name is already there.
  causes: |
    Choose another name, or move the old one out of the way. :: mv {file} {file}.old
  check: |
    ls -ld {file} :: It shows what has the name.
  asks: cannot create something because the name is taken; it says the file is already there
  proof: |
    $ mkfifo README
    @fix file=README
    @retry

- id: directory-not-empty
  says: |
    {dir}: Directory not empty
  rank: generic
  means: The directory still holds files, perhaps hidden ones, so it cannot be removed or replaced.
  causes: |
    To merge one directory into another, copy its contents. :: rsync -a SOURCE/ {dir}/
    A running program keeps creating files in it. Stop that program first.
  check: |
    ls -lA {dir} :: It also lists hidden files.
  asks: cannot move a folder over another one; folder looks empty but cannot be replaced
  proof: |
    mkdir -p SOURCE box/SOURCE; touch SOURCE/a box/SOURCE/b
    $ mv SOURCE box
    @fix dir=box/SOURCE

- id: device-busy
  says: |
    {file}: Device or resource busy
  rank: generic
  means: Something is using {file}, or a file system is mounted on it.
  causes: |
    It is a mount point or a mounted device. Unmount it first. :: sudo umount {file}
    A program has it open. Close that program.
  check: |
    findmnt {file}; sudo fuser -v {file} :: They show whether it is mounted, and who uses it.
  asks: cannot delete a folder because it is in use; device is in use by something

- id: text-file-busy
  says: |
    {file}: Text file busy
  rank: generic
  means: |
    {file} is a program that is running now, so it cannot be written to.
  causes: |
    Stop the program, or replace the file instead of writing into it. :: cp --remove-destination NEW_FILE {file}
    The other way round: something is still writing the file that you want to run. Wait for it.
  check: |
    fuser -v {file} :: It shows the processes that use it.
  asks: cannot overwrite a running binary; cannot update a program while it runs
  proof: |
    cp /bin/sleep app; cp app NEW_FILE; ./app 5 & sleep 0.3
    $ cp NEW_FILE app

- id: input-output-error
  says: |
    {file}: Input/output error
  rank: generic
  means: The kernel could not read or write the device. This often means failing hardware.
  causes: |
    The disk is failing. Copy your important files now, before any repair. Then look at its health. :: sudo smartctl -a /dev/DISK
    A cable is loose, or a USB or network drive was disconnected. Connect and mount it again.
    The file system is damaged. Unmount it and run `fsck`.
  check: |
    sudo dmesg | tail -n 30 :: It names the device and the kind of fault.
  asks: io errors when reading my drive; copying from an old disk keeps failing

- id: too-many-open-files
  says: |
    {file}: Too many open files
  rank: generic
  means: The process has reached its limit on open files. Network connections count too.
  causes: |
    Raise the limit in this shell, and start the program again. For a service, set `LimitNOFILE=`. :: ulimit -Sn "$(ulimit -Hn)"
    The program opens files and never closes them. Then a higher limit only delays the error.
  check: |
    ulimit -n; ls /proc/{pid}/fd | wc -l :: They print the limit, and how many the process has open.
  asks: server runs out of file descriptors; hit the open file limit
  proof: |
    ulimit -Sn 20
    $ paste $(yes README | head -n 30) >/dev/null
    @retry

- id: symlink-loop
  says: |
    {file}: Too many levels of symbolic links
  rank: generic
  means: A symbolic link leads back to itself. A relative target is read from the link's own directory, not from where you made it.
  causes: |
    Make the link again, with the full path of its target. :: ln -sfn {target} {file}
  check: |
    namei {file} :: It shows each link that is followed.
  asks: my symlink points to itself; link goes round in a loop
  proof: |
    ln -s README notes/README
    $ cat notes/README
    @fix target=/home/learner/README
    @retry

- id: name-too-long
  says: |
    {file}: File name too long
  rank: generic
  means: One name can have at most 255 bytes, and about 143 in a home directory encrypted with eCryptfs.
  causes: |
    A file's contents, or a whole list, was passed as one name. Give the names one by one. :: xargs -d '\n' ls -d < {file}
    The name really is too long. Choose a shorter one.
  check: |
    getconf NAME_MAX . :: It prints the limit for this directory.
  asks: cannot save a file with a very long name; list of files is treated as one name
  proof: |
    yes README | head -n 50 >list
    $ wc "$(cat list)" 2>&1 | tail -c 40
    @fix file=list

- id: file-too-large
  says: |
    {file}: File too large
    File size limit exceeded
  rank: generic
  means: The file would grow past what the file system or your limits allow.
  causes: |
    The drive uses FAT32, where a file can have 4 GB at most. Use a drive with exFAT, or split the file. :: split -b 3G {file} part-
    Your shell has a limit on file size. :: ulimit -Sf unlimited
  check: |
    df -T .; ulimit -f :: Look for the type `vfat`, or for a number as the limit.
  asks: cannot copy a file over 4 GB to my usb stick; big file stops copying at 4GB
  proof: |
    ulimit -Sf 10; trap '' XFSZ
    $ head -c 99999 /dev/zero > big
    @fix 2
    @retry

- id: quota-exceeded
  says: |
    {file}: Disk quota exceeded
  rank: generic
  means: Your account has used all the space, or all the files, that it is allowed on this file system.
  causes: |
    Find your largest directories, and delete what you do not need. :: du -h -d 1 ~ | sort -h
    Ask the administrator for a larger quota.
  check: |
    quota -s :: A `*` marks the limit that you are over.
  asks: my account is out of space on a shared server; over my quota

- id: cross-device-link
  says: |
    {file}: Invalid cross-device link
  rank: generic
  means: A hard link or a rename cannot lead from one file system to another.
  causes: |
    Make a symbolic link instead. :: ln -s {target} LINK_NAME
    In a program, copy the file and then delete it, as `mv` does.
  check: |
    df {target} . :: It shows the file system of each.
  asks: cannot hard link to another partition; rename fails between disks
  proof: |
    touch /tmp/data
    $ ln /tmp/data LINK_NAME
    @fix target=/tmp/data

- id: broken-pipe
  says: |
    {program}: Broken pipe
    write error: Broken pipe
  rank: generic
  means: A program wrote to a pipe or connection whose other end had already closed.
  causes: |
    The reader, such as `head`, stopped early. That is harmless. To avoid it, use a reader that reads to the end. :: seq 99999 | sed -n 1p
    The reader crashed, or the connection dropped. Look for its own error message.
  check: |
    echo "${PIPESTATUS[@]}" :: Straight after a pipeline, it prints each command's status.
  asks: error when piping into head; pipe closes early
  proof: |
    trap '' PIPE
    $ seq 99999 | head -n 1

- id: out-of-memory
  says: |
    {program}: Cannot allocate memory
    {program}: memory exhausted
    std::bad_alloc
    MemoryError
  rank: generic
  means: The program asked for more memory than the system or its limits would give.
  causes: |
    Memory is used up. Close large programs, work on less data at once, or add swap. :: ps aux --sort=-rss | head
    A limit is set for this shell or container. :: ulimit -Sv unlimited
  check: |
    free -h; ulimit -v :: Look at "available", and for a number as the limit.
  asks: program runs out of RAM; not enough memory to run a command
  proof: |
    ulimit -Sv 40000
    $ dd if=/dev/zero of=/dev/null bs=60M count=1
    @fix 2
    @retry

- id: killed
  says: |
    Out of memory: Killed process {pid}
    {program} invoked oom-killer
    line {line}: {pid} Killed
    Killed signal terminated program {program}
    exited with code 137
    OOMKilled
    Killed
    just prints Killed
    just says Killed
  means: The process was ended with SIGKILL. Most often the kernel did it, because the machine or container ran out of memory.
  causes: |
    Let it use less memory, for example with fewer parallel jobs, or add swap. :: sudo fallocate -l 2G /swapfile2 && sudo chmod 600 /swapfile2 && sudo mkswap /swapfile2 && sudo swapon /swapfile2
    A container or service has a memory limit. Raise it.
    Someone ran `kill -9`, or a time limit ended it.
  check: |
    sudo dmesg -T | grep -i 'killed process' :: A line here shows that memory was the cause.
  asks: my program just prints Killed and stops; process dies by itself on a small server

- id: segmentation-fault
  says: |
    Segmentation fault (core dumped)
    Segmentation fault
    segfault at {address} ip
    Program received signal SIGSEGV
    segfault
    core dumped
  means: The program touched memory that is not its own, and the kernel stopped it. This is a bug in the program or in a library.
  causes: |
    In your own code, look for a bad pointer or an index past the end of an array. This build reports the line. :: gcc -g -fsanitize=address {file} && ./a.out
    Deep recursion or a huge local array has overflowed the stack. :: ulimit -Ss 65536
    An installed program is damaged, or does not fit its libraries. Update or reinstall it.
  check: |
    gdb -ex run -ex bt {program} :: It shows where the crash happens.
  asks: my c program crashes with a segfault; program dumps core
  proof: |
    echo 'int main(){volatile char a[20000000];a[0]=0;return a[0];}' | gcc -xc -; ulimit -Ss 8192
    $ bash -c './a.out; exit'
    @fix 2
    ./a.out

- id: illegal-instruction
  says: |
    Illegal instruction (core dumped)
  means: The program uses an instruction that your processor does not have, such as AVX.
  causes: |
    Get a build for older processors, or compile it on this machine.
    In a virtual machine, set the processor type to "host".
  check: |
    grep -o -m 1 'avx[^ ]*' /proc/cpuinfo :: No output means that the processor has no AVX.
  asks: program crashes at once on an old cpu; tensorflow dies on import

- id: stale-file-handle
  says: |
    {file}: Stale file handle
  rank: generic
  means: The file or directory was removed or replaced on the NFS server while this machine still had it open.
  causes: |
    Leave the directory and enter it again. If that does not help, mount the share again. :: sudo umount -l MOUNT_POINT && sudo mount MOUNT_POINT
  check: |
    findmnt -t nfs,nfs4 :: It lists the NFS mount points.
  asks: nfs share stopped working after a server restart; stale nfs mount

- id: transport-endpoint
  says: |
    {dir}: Transport endpoint is not connected
  rank: generic
  means: The program behind a FUSE mount, such as sshfs or rclone, has died or lost its connection.
  causes: |
    Unmount it, and then mount it again. :: fusermount -uz {dir}
  check: |
    findmnt | grep fuse :: It lists the FUSE mounts.
  asks: sshfs folder is broken after sleep; mount point shows question marks

- id: structure-needs-cleaning
  says: |
    {file}: Structure needs cleaning
  rank: generic
  means: The file system is damaged.
  causes: |
    Save what you can. Then unmount it and repair it. For XFS, use `xfs_repair`. :: sudo fsck -f /dev/PARTITION
  check: |
    findmnt -T {file} :: It shows the partition and its type.
  asks: corrupted files that cannot be deleted; ext4 corruption

- id: bad-file-descriptor
  says: |
    {value}: Bad file descriptor
    Syntax error: Bad fd number
  rank: generic
  means: The command used a file descriptor that is not open.
  causes: |
    Open it before you use it. :: exec 3> log.txt
    The script has `>& file`, which `sh` does not know. Write `> file 2>&1`.
  check: |
    ls -l /proc/$$/fd :: It lists the shell's open descriptors.
  asks: redirect to descriptor 3 fails; writing to a closed descriptor
  proof: |
    exec 3>&-
    $ echo hi >&3
    @retry

- id: operation-not-supported
  says: |
    {file}: Operation not supported
  rank: generic
  means: The file system or device does not have this feature. FAT, exFAT and many network shares lack links, owners and access lists.
  causes: |
    Do it on a Linux file system such as ext4, or copy without those properties. :: cp -rL --no-preserve=all SOURCE {target}
  check: |
    df -T {file} :: It shows the type of the file system.
  asks: cannot make a symlink on my usb drive; setfacl does not work on this disk

- id: inotify-limit
  says: |
    ENOSPC: System limit for number of file watchers reached
    inotify watch limit reached
    inotify resources exhausted
  means: A program watches more files for changes than the kernel allows. The disk is not full.
  causes: |
    Raise the limit. To keep it, put the setting in a file in `/etc/sysctl.d`. :: sudo sysctl fs.inotify.max_user_watches=524288
    Tell the program not to watch large directories such as `node_modules`.
  check: |
    cat /proc/sys/fs/inotify/max_user_watches :: It prints the limit.
  asks: dev server cannot watch files; editor is unable to watch a large workspace
