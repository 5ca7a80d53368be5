- command: df
  summary: Show how much space is used and free on each mounted filesystem
  examples: |
    # Show the free disk space
    or: how full are my drives; check storage left in human-readable sizes
    df -h

    # Show the space left where a directory is
    or: which filesystem or partition holds this folder
    df -h .

    # Show the type of each mounted filesystem
    or: is it ext4, xfs or something else
    df -hT

    # Check whether a filesystem has run out of inodes
    or: no space left on device although there is room; too many small files
    df -i

    # Show disk usage without the filesystems kept in memory
    or: exclude tmpfs from the free space report
    df -h -x tmpfs
  pitfalls: |
    A deleted file takes space for as long as a process has it open, so `df` can show more than `du`. `lsof +L1` finds those.
    ext4 keeps 5% for root, so Used and Avail add up to less than Size.
  related: du, lsblk, mount
  objectives: 104.2

- command: du
  summary: Add up the disk space that files and directories take
  examples: |
    # Show the total size of a directory
    or: how big is this folder; disk space used by a tree
    du -sh project

    # Find what takes the most space in a directory
    or: largest folders sorted by size; what is filling my disk
    du -sh -- * | sort -rh | head

    # Show the size of each subdirectory, one level down
    or: disk usage per folder with limited depth
    du -h -d 1

    # List the biggest files and directories in a tree
    or: top ten space hogs
    du -ah . | sort -rh | head

    # Add up the size of several files
    or: grand total of disk usage
    du -ch logs/*.log

    # Measure a directory, leaving some files out
    or: folder size excluding a pattern
    du -sh --exclude='*.gz' logs
  pitfalls: |
    `*` skips hidden files, which are often the big ones. `du -ah -d 1` includes them.
    It counts blocks on disk, not length. `--apparent-size` counts as `ls -l` does.
    On `/`, add `-x` to stay on one filesystem.
  related: df, find, sort
  objectives: 104.2

- command: lsblk
  summary: List disks and their partitions as a tree, with sizes and mount points
  needs: disk
  examples: |
    # List the disks and partitions
    or: show block devices; find the name of my USB drive
    lsblk

    # Show each partition's filesystem, label and UUID
    or: how are my drives formatted
    lsblk -f

    # List the physical disks with their model and size
    or: is it an SSD or a spinning hard drive
    lsblk -d -o NAME,MODEL,SIZE,ROTA

    # List block devices with their full paths
    or: names of drives under /dev
    lsblk -p
  pitfalls: |
    Run it just before you format or overwrite anything: `sdb` may be a different disk from last time.
  related: blkid, fdisk, df, mount
  objectives: 104.1, 104.3

- command: blkid
  summary: Show the UUID, label and filesystem type of block devices
  needs: disk
  examples: |
    # Show the UUID of every partition
    or: identifiers and labels of disks for fstab
    sudo blkid

    # Print only the UUID of one partition
    or: get a filesystem's ID in a script
    sudo blkid -s UUID -o value /dev/sdb1

    # Find the device that has a given label
    or: look up a partition by name
    sudo blkid -L data

    # Identify the filesystem in a disk image
    or: what is this image formatted as
    needs: nothing
    before: truncate -s 8M disk.img && sudo mkfs.ext4 -q -L data disk.img
    sudo blkid disk.img
  pitfalls: |
    Formatting gives a partition a new UUID, so update `/etc/fstab`. Cloning gives two the same one.
  related: lsblk, /etc/fstab, tune2fs
  objectives: 104.3

- command: fdisk
  summary: Show or edit a disk's partition table, MBR or GPT
  fields: |
    p :: Print the table
    n, d :: Make or delete a partition
    t :: Change a type. On MBR, 83 is Linux, 82 swap and 8e LVM
    g, o :: Start an empty GPT or MBR table
    w, q :: Write and leave, or leave without saving
  needs: disk
  examples: |
    # Show the partition tables of all disks
    or: list partitions with sizes and types
    sudo fdisk -l

    # Partition a disk
    or: create or delete partitions interactively
    sudo fdisk /dev/sdb

    # Practise making a partition on an image file
    or: script fdisk's answers
    needs: nothing
    before: truncate -s 16M disk.img
    printf 'n\np\n1\n\n+8M\np\nw\n' | sudo fdisk disk.img

    # Show the partition table of one disk or image
    or: where partitions start and end; is the disk MBR or GPT
    needs: nothing
    before: truncate -s 16M disk.img && /sbin/parted -s disk.img mklabel msdos mkpart primary 1MiB 9MiB 2>/dev/null
    /sbin/fdisk -l disk.img
  pitfalls: |
    Nothing changes until `w`, so `q` gets you out of a mistake.
    A new partition has no filesystem. Run `mkfs` next.
    MBR holds four primary partitions and, with 512-byte sectors, 2 TiB.
  related: gdisk, parted, mkfs, lsblk
  objectives: 104.1

- command: gdisk
  summary: Show or edit a GPT partition table
  fields: |
    p, n, d :: Print the table, make a partition, delete one
    t :: Change a type: 8300 is Linux, 8200 swap, ef00 the EFI system partition
    w, q :: Write and leave, or leave without saving
  needs: disk
  examples: |
    # Partition a disk with GPT
    or: set up a drive larger than 2 TB or for UEFI
    sudo gdisk /dev/sdb

    # Show a GUID partition table
    or: is this disk GPT or MBR
    needs: nothing
    before: truncate -s 16M disk.img && /sbin/parted -s disk.img mklabel gpt mkpart data 1MiB 9MiB 2>/dev/null
    /sbin/gdisk -l disk.img

    # Create a GPT partition from a script
    or: answer gdisk's questions without typing
    needs: nothing
    before: truncate -s 16M disk.img
    printf 'n\n1\n\n+8M\n8300\nw\ny\n' | /sbin/gdisk disk.img

    # Check a GPT partition table for damage
    or: verify the main and backup headers of a disk
    needs: nothing
    before: truncate -s 16M disk.img && /sbin/parted -s disk.img mklabel gpt 2>/dev/null
    printf 'v\nq\n' | /sbin/gdisk disk.img
  pitfalls: |
    On an MBR disk, `w` converts the table to GPT, which can stop the machine from booting.
  related: fdisk, parted
  objectives: 104.1

- command: parted
  summary: Create, resize and remove partitions, by hand or from a script
  examples: |
    # List every disk with its partitions and table type
    or: show the disk layout
    needs: disk
    sudo parted -l

    # Give a disk a new GPT partition table
    or: initialise a blank drive with a disk label
    before: truncate -s 16M disk.img
    /sbin/parted -s disk.img mklabel gpt print

    # Create a partition without any prompts
    or: partition a drive from a script
    before: truncate -s 16M disk.img && /sbin/parted -s disk.img mklabel gpt 2>/dev/null
    /sbin/parted -s disk.img mkpart data ext4 1MiB 8MiB print

    # Grow a partition to the end of the disk
    or: resize or extend a partition into free space
    before: truncate -s 16M disk.img && /sbin/parted -s disk.img mklabel msdos mkpart primary 1MiB 8MiB 2>/dev/null
    /sbin/parted -s disk.img resizepart 1 100% print
  pitfalls: |
    Each command is written at once. There is no leaving without saving, as in `fdisk`.
    `mkpart` makes no filesystem, and `resizepart` resizes none. Follow them with `mkfs` or `resize2fs`.
  related: fdisk, gdisk, mkfs, resize2fs
  objectives: 104.1

- command: mkfs
  summary: Format a partition or an image file with a new, empty filesystem
  relatives: |
    mkfs.ext4 :: Create an ext4 filesystem
    mkfs.vfat :: Create a FAT filesystem, which nearly every device can read
    mkfs.xfs :: Create an XFS filesystem
  needs: disk
  examples: |
    # Format a partition as ext4
    or: create a Linux filesystem on a new disk
    sudo mkfs -t ext4 /dev/sdb1

    # Format a USB stick as FAT32
    or: make a flash drive readable on Windows and Mac
    sudo mkfs.vfat -F 32 -n STICK /dev/sdb1

    # Format a partition as XFS
    or: create an xfs filesystem
    sudo mkfs.xfs /dev/sdb1

    # Create a labelled filesystem in an image file
    or: practise formatting without a real disk
    needs: nothing
    before: truncate -s 8M disk.img
    sudo mkfs.ext4 -L data disk.img
  pitfalls: |
    What was on the partition is lost. Check the name with `lsblk -f` first.
    Without `-t`, plain `mkfs` makes ext2, which has no journal.
  related: mke2fs, mount, fdisk, mkswap
  objectives: 104.1

- command: mke2fs
  summary: Create an ext2, ext3 or ext4 filesystem
  examples: |
    # Create an ext4 filesystem with a label
    or: format a volume and name it
    before: truncate -s 8M disk.img
    sudo mke2fs -t ext4 -L backup disk.img

    # Create a filesystem with no space reserved for root
    or: use the whole of a data disk
    before: truncate -s 8M disk.img
    sudo mke2fs -t ext4 -m 0 disk.img

    # Find where the backup superblocks would be, without formatting
    or: dry run of creating a filesystem
    before: truncate -s 16M disk.img
    sudo mke2fs -n -t ext4 disk.img

    # Make a filesystem with room for a great many small files
    or: choose the number of inodes when formatting
    before: truncate -s 16M disk.img
    /sbin/mke2fs -t ext4 -N 10000 disk.img
  pitfalls: |
    The number of inodes is set now. For a great many tiny files, ask for more with `-N` or `-i`.
  related: mkfs, tune2fs, e2fsck
  objectives: 104.1, 104.2

- command: fsck
  summary: Check a filesystem for damage and repair it, with the checker for its type
  needs: disk
  examples: |
    # Check and repair a filesystem
    or: scan a disk for errors; fix a corrupted partition, like chkdsk
    sudo fsck /dev/sdb1

    # Repair a filesystem, answering yes to every question
    or: fix disk errors automatically
    sudo fsck -y /dev/sdb1

    # Look for filesystem errors without changing anything
    or: read-only disk check
    sudo fsck -n /dev/sdb1

    # Check the filesystems in /etc/fstab that are not mounted
    or: check all disks at once
    sudo fsck -A -M
  pitfalls: |
    Unmount first: repairing a mounted filesystem can wreck it. For `/`, boot with `fsck.mode=force` or from a live USB.
    It does nothing for XFS. Use `xfs_repair`.
  related: e2fsck, xfs_repair, umount
  objectives: 104.2

- command: e2fsck
  summary: Check and repair an ext2, ext3 or ext4 filesystem
  examples: |
    # Force a full check of an ext4 filesystem that seems clean
    or: check before resizing
    before: truncate -s 8M disk.img && sudo mkfs.ext4 -q disk.img
    sudo e2fsck -f -y disk.img

    # Fix only the ext4 errors that are safe to fix unasked
    or: preen; automatic repair
    before: truncate -s 8M disk.img && sudo mkfs.ext4 -q disk.img
    sudo e2fsck -p disk.img

    # Repair a filesystem from a backup superblock
    or: recover from a bad magic number in the super-block
    needs: disk
    sudo e2fsck -b 32768 /dev/sdb1

    # Look for errors in an ext4 filesystem without changing it
    or: read-only check; dry run of a repair
    before: truncate -s 8M disk.img && /sbin/mkfs.ext4 -q disk.img
    /sbin/e2fsck -f -n disk.img
  pitfalls: |
    Unmount the filesystem first.
    Status 1 means that errors were fixed. Files that lost their names are put in `lost+found`.
  related: fsck, tune2fs, mke2fs
  objectives: 104.2

- command: tune2fs
  summary: Show or change the settings of an ext2, ext3 or ext4 filesystem
  examples: |
    # Show the settings of an ext4 filesystem
    or: read the superblock; block size, mount count and last check
    before: truncate -s 8M disk.img && sudo mkfs.ext4 -q disk.img
    sudo tune2fs -l disk.img

    # Change the label of an ext4 filesystem
    or: rename a volume or partition
    before: truncate -s 8M disk.img && sudo mkfs.ext4 -q disk.img
    sudo tune2fs -L photos disk.img
    after: sudo blkid disk.img

    # Reduce the space reserved for root to 1%
    or: reclaim reserved blocks
    before: truncate -s 8M disk.img && sudo mkfs.ext4 -q disk.img
    sudo tune2fs -m 1 disk.img

    # Have a filesystem checked every 30 mounts or 6 months
    or: set the fsck interval
    before: truncate -s 8M disk.img && sudo mkfs.ext4 -q disk.img
    sudo tune2fs -c 30 -i 6m disk.img

    # Add a journal to ext2, making it ext3
    or: convert to a journaling filesystem
    before: truncate -s 8M disk.img && sudo mkfs.ext2 -q disk.img
    sudo tune2fs -j disk.img
  pitfalls: |
    A new label or UUID breaks the lines of `/etc/fstab` that use the old one.
  related: e2fsck, mke2fs, dumpe2fs
  objectives: 104.2

- command: xfs_repair
  summary: Check and repair an unmounted XFS filesystem
  relatives: |
    xfs_db :: Examine the inner structures of an XFS filesystem
    xfs_fsr :: Defragment the files of a mounted XFS filesystem
  needs: disk
  examples: |
    # Check an XFS filesystem without changing it
    or: dry run to look for xfs corruption
    sudo xfs_repair -n /dev/sdb1

    # Repair an XFS filesystem
    or: fsck for xfs
    sudo xfs_repair /dev/sdb1

    # Show how fragmented an XFS filesystem is
    or: inspect xfs with the debugger, read-only
    sudo xfs_db -r -c frag /dev/sdb1

    # Defragment an XFS filesystem
    or: reorganise files; defrag
    sudo xfs_fsr -v /data
  pitfalls: |
    If it complains of the log, mount and unmount the filesystem to replay it. `-L` throws the log away and can lose data.
  related: fsck, mkfs
  objectives: 104.2

- command: mount
  summary: Attach a filesystem to a directory, or list those attached
  needs: disk
  examples: |
    # Mount a partition or USB drive
    or: access the files on an external disk
    sudo mount /dev/sdb1 /mnt

    # List the mounted filesystems of one type
    or: what is mounted where, and with which options
    needs: nothing
    mount -t tmpfs

    # Mount everything listed in /etc/fstab
    or: apply fstab without rebooting
    sudo mount -a

    # Mount an ISO image
    or: open a disc image through a loop device
    sudo mount -o loop,ro debian.iso /mnt

    # Make a read-only filesystem writable
    or: remount root read-write in rescue mode
    sudo mount -o remount,rw /

    # Mount an NFS share
    or: attach a network folder from a file server
    sudo mount -t nfs files.example.org:/srv/share /mnt

    # Make a directory appear in a second place
    or: bind mount a folder
    sudo mount --bind /srv/data /mnt
  pitfalls: |
    The directory must exist. Whatever it held is hidden until you unmount.
    A mount lasts until the next boot, unless it is in `/etc/fstab`.
  related: umount, /etc/fstab, lsblk, findmnt
  objectives: 104.3

- command: umount
  summary: Detach a mounted filesystem, after writing out what is pending
  needs: disk
  examples: |
    # Unmount a filesystem
    or: detach a disk from its mount point
    sudo umount /mnt

    # Unmount a USB drive before unplugging it
    or: safely remove or eject a stick
    sudo umount /dev/sdb1

    # Detach a busy filesystem now, and let go of it once it is free
    or: lazy unmount; target is busy
    sudo umount -l /mnt

    # Force an unreachable NFS share to unmount
    or: get rid of a hung or stale network mount
    sudo umount -f /mnt
  pitfalls: |
    It is spelled `umount`, with no n after the u.
    "Target is busy" is often your own shell, so `cd` out. `fuser -vm /mnt` shows who else is there.
    After `-l` the drive may still be in use, and unsafe to unplug.
  related: mount, fuser, sync
  objectives: 104.3

- command: sync
  summary: Write data that is waiting in memory out to the disks
  examples: |
    # Flush pending writes to disk
    or: make sure that a copy to USB has finished; write out cached buffers
    needs: disk
    sync

    # Make sure that one file has reached the disk
    or: fsync a file
    sync notes/todo.txt
    after: echo "status $?"
  pitfalls: |
    It is no substitute for `umount` before you unplug a drive.
  related: umount, dd
  objectives: 104.3

- command: mkswap
  summary: Prepare a partition or a file for use as swap space
  examples: |
    # Format a partition as swap
    or: set up a swap area
    needs: disk
    sudo mkswap /dev/sdb2

    # Create a swap file
    or: add virtual memory without a partition
    needs: disk
    sudo dd if=/dev/zero of=/swapfile bs=1M count=2048
    sudo chmod 600 /swapfile
    sudo mkswap /swapfile
    sudo swapon /swapfile

    # Give swap space a label
    or: name a swap area for fstab
    before: sudo dd if=/dev/zero of=swap.img bs=1M count=2 status=none && sudo chmod 600 swap.img
    sudo mkswap -L spare swap.img

    # Remake a swap partition with its old UUID
    or: reformat swap without having to edit fstab
    needs: disk
    sudo mkswap -U 3f1c9a52-7d04-4b6e-9c1a-5e8b2d70a4f6 /dev/sdb2
  pitfalls: |
    It is not used until `swapon`. A swap file must have no holes, so do not make it with `truncate`.
  related: swapon, free, /etc/fstab
  objectives: 104.1, 102.1

- command: swapon
  summary: Start using swap space, or list what is in use
  relatives: |
    swapoff :: Stop using swap space, moving what it holds back into memory
  needs: disk
  examples: |
    # Show the swap space in use
    or: list active swap files and partitions
    sudo swapon --show

    # Turn on a swap file or partition
    or: activate or enable swap
    sudo swapon /swapfile

    # Turn on all the swap in /etc/fstab
    or: enable every swap area
    sudo swapon -a

    # Turn off all swap
    or: disable swapping; empty the swap
    sudo swapoff -a
  pitfalls: |
    To keep it after a reboot, add `/swapfile none swap sw 0 0` to `/etc/fstab`.
    `swapoff` needs enough free memory for all that was swapped out.
  related: mkswap, free
  objectives: 104.1, 102.1

- command: findmnt
  summary: Show what is mounted where, as a tree or for one path
  examples: |
    # Show the mounted filesystems as a tree
    or: list mount points with their types
    findmnt -o TARGET,FSTYPE

    # Find the filesystem that holds a file, and its mount options
    or: is this directory mounted read-only or noexec
    findmnt -T notes/todo.txt

    # Show the options that a filesystem is mounted with
    or: is the root mounted read-only
    findmnt -n -o OPTIONS /proc

    # Check /etc/fstab for mistakes before rebooting
    or: validate or test the mount table
    needs: disk
    sudo findmnt --verify
  pitfalls: |
    Without `-T`, a path that is not itself a mount point prints nothing.
  related: mount, df, lsblk
  objectives: 104.3

- command: resize2fs
  summary: Grow or shrink an ext2, ext3 or ext4 filesystem
  examples: |
    # Grow an ext4 filesystem to fill its enlarged partition
    or: the disk is bigger but df shows the old size; expand a volume
    before: truncate -s 8M disk.img && sudo mkfs.ext4 -q disk.img && truncate -s 16M disk.img
    sudo resize2fs disk.img

    # Shrink an ext4 filesystem
    or: make a volume smaller
    needs: disk
    sudo e2fsck -f /dev/sdb1 && sudo resize2fs /dev/sdb1 10G

    # Find out how small an ext4 filesystem can be made
    or: estimate the minimum size before shrinking
    before: truncate -s 16M disk.img && /sbin/mkfs.ext4 -q disk.img
    /sbin/resize2fs -P disk.img

    # Shrink a filesystem image as far as it will go
    or: make an ext4 image as small as possible
    before: truncate -s 16M disk.img && /sbin/mkfs.ext4 -q disk.img
    /sbin/resize2fs -M disk.img
  pitfalls: |
    To grow, enlarge the partition first. To shrink, unmount, and do the filesystem first: the other order destroys data.
  related: parted, lvextend, e2fsck
  objectives: 104.1, storage-sharing
