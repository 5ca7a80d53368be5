- command: mkfs
  summary: Format a partition or an image file with a new, empty filesystem
  relatives: |
    mkfs.ext4 :: Create an ext4 filesystem
    mkfs.vfat :: Create a FAT filesystem, which nearly every device can read
    mkfs.xfs :: Create an XFS filesystem
  needs: disk
  examples: |
    # Format a partition as ext4
    or: create a Linux filesystem on a new disk; format a hard drive for Linux; make an ext4 filesystem; reformat a disk from the terminal; format a drive for Linux; put a filesystem on a partition; format a disk; format a drive
    sudo mkfs -t ext4 /dev/sdb1
    fill: device=/dev/sdb1
    harm: erases the partition

    # Format a USB stick as FAT32
    or: make a flash drive readable on Windows and Mac; format a pendrive or SD card; erase and format a USB drive; create a vfat filesystem; wipe a flash drive so that it works on Windows; format a pendrive; erase and reformat an SD card or thumb drive
    sudo mkfs.vfat -F 32 -n STICK /dev/sdb1
    fill: device=/dev/sdb1
    note: Find its name with `lsblk`, and unmount it first.
    harm: erases the partition

    # Format a partition as XFS
    or: create an xfs filesystem; mkfs.xfs; make a Red Hat style filesystem; put XFS on a disk
    sudo mkfs.xfs /dev/sdb1
    fill: device=/dev/sdb1
    harm: erases the partition

    # Create a labelled filesystem in an image file
    or: practise formatting without a real disk; format an img file; ext4 in a file; make a filesystem image
    needs: nothing
    before: truncate -s 8M disk.img
    sudo mkfs.ext4 -L data disk.img

    # Format a drive as exFAT
    or: USB stick for files over 4 GB; external disk for Windows, Mac and Linux; format a large SD card; create an exfat filesystem
    sudo mkfs.exfat -L STICK /dev/sdb1
    fill: device=/dev/sdb1
    harm: erases the partition

    # Format a partition as NTFS
    or: make a Windows filesystem from Linux; quick format an external drive for Windows; create ntfs; mkntfs
    sudo mkfs.ntfs -f -L Data /dev/sdb1
    fill: device=/dev/sdb1
    harm: erases the partition

    # Format a partition as Btrfs
    or: create a btrfs filesystem; make a filesystem with snapshots; mkfs for btrfs; set up a btrfs volume
    sudo mkfs.btrfs -L data /dev/sdb1
    fill: device=/dev/sdb1
    harm: erases the partition

    # Turn a bootable USB stick back into a normal one
    or: restore a flash drive after writing an ISO; stick shows the wrong size; reset a pendrive to full capacity; wipe and reformat a live USB; restore a USB stick after flashing an ISO; get my pendrive's full size back
    sudo wipefs -a /dev/sdb
    sudo parted -s /dev/sdb mklabel msdos mkpart primary fat32 1MiB 100%
    sudo mkfs.vfat /dev/sdb1
    note: Check the name with `lsblk`, and unmount the stick first.
    harm: erases the whole stick

    # Remove the filesystem and RAID signatures from a disk
    or: wipefs; clear the partition table; make a drive look blank; erase old metadata before reusing a disk
    sudo wipefs -a /dev/sdb
    fill: device=/dev/sdb
    harm: makes everything on the disk unreachable

    # Rename a FAT32 USB stick
    or: change the label of a flash drive; set the volume name of an SD card; relabel a vfat partition; give a pendrive a name
    needs: nothing
    before: truncate -s 8M disk.img && /sbin/mkfs.vfat disk.img > /dev/null
    /sbin/fatlabel disk.img PHOTOS
    after: /sbin/fatlabel disk.img
    fill: device=disk.img
    note: On a real stick, use `sudo` and its partition, such as /dev/sdb1.
  pitfalls: |
    What was on the partition is lost. Check the name with `lsblk -f` first.
    Without `-t`, plain `mkfs` makes ext2, which has no journal.
  related: mke2fs, mount, fdisk, mkswap
  objectives: 104.1

- command: mke2fs
  summary: Create an ext2, ext3 or ext4 filesystem
  examples: |
    # Create an ext4 filesystem with a label
    or: format a volume and name it; mke2fs with a volume name; new labelled ext4; set the label while formatting
    before: truncate -s 8M disk.img
    sudo mke2fs -t ext4 -L backup disk.img
    harm: erases what the device held

    # Create a filesystem with no space reserved for root
    or: use the whole of a data disk; format without the 5% reserve; zero reserved blocks; maximum usable space on ext4
    before: truncate -s 8M disk.img
    sudo mke2fs -t ext4 -m 0 disk.img
    harm: erases what the device held

    # Find where the backup superblocks would be, without formatting
    or: dry run of creating a filesystem; locate spare superblocks; superblock backup positions; mke2fs -n
    before: truncate -s 16M disk.img
    sudo mke2fs -n -t ext4 disk.img

    # Make a filesystem with room for a great many small files
    or: choose the number of inodes when formatting; more inodes on ext4; set the inode count; format for millions of files
    before: truncate -s 16M disk.img
    /sbin/mke2fs -t ext4 -N 10000 disk.img
    harm: erases what the device held
  pitfalls: |
    The number of inodes is set now. For a great many tiny files, ask for more with `-N` or `-i`.
  related: mkfs, tune2fs, e2fsck
  objectives: 104.1, 104.2

- command: fsck
  summary: Check a filesystem for damage and repair it, with the checker for its type
  needs: disk
  examples: |
    # Check and repair a filesystem
    or: scan a disk for errors; fix a corrupted partition, like chkdsk; run fsck on a drive; chkdsk equivalent; filesystem is damaged; fix errors on a disk; run fsck
    sudo fsck /dev/sdb1
    fill: device=/dev/sdb1
    note: Unmount it first.

    # Repair a filesystem, answering yes to every question
    or: fix disk errors automatically; fsck without prompts; auto-repair a partition; say yes to all fsck fixes
    sudo fsck -y /dev/sdb1
    fill: device=/dev/sdb1

    # Look for filesystem errors without changing anything
    or: read-only disk check; fsck dry run; test a filesystem without repairing; report disk errors only
    sudo fsck -n /dev/sdb1
    fill: device=/dev/sdb1

    # Check the filesystems in /etc/fstab that are not mounted
    or: check all disks at once; fsck every filesystem; check everything in fstab; scan all unmounted partitions
    sudo fsck -A -M

    # Check the root filesystem at the next boot
    or: force fsck on reboot; cannot fsck a mounted system partition; schedule a disk check at startup; repair the root disk
    sudo tune2fs -E force_fsck /dev/sda2
    fill: device=/dev/sda2
    note: This is for ext4. For any filesystem, add `fsck.mode=force` to the kernel's line in the boot menu.

    # Repair the disk from the initramfs prompt
    or: boot drops to BusyBox; unexpected inconsistency, run fsck manually; root filesystem requires a manual fsck; stuck at (initramfs)
    fsck -y /dev/sda2
    fill: device=/dev/sda2
    note: Use the device that the message names. Then type `exit` or `reboot`.

    # Repair an NTFS partition that will not mount
    or: fix a dirty Windows volume; ntfsfix; NTFS is in an unclean state; Windows drive mounts read-only
    sudo ntfsfix -d /dev/sdb1
    fill: device=/dev/sdb1
    note: It mends only simple faults. Run `chkdsk` in Windows for the rest, and turn off Fast Startup there.

    # Repair a FAT32 USB stick or SD card
    or: fix a corrupted flash drive; dosfsck; pendrive turned read-only; clear the dirty bit on vfat
    sudo fsck.vfat -a /dev/sdb1
    fill: device=/dev/sdb1

    # Scan a disk for bad sectors
    or: surface test of a hard drive; find bad blocks; read test of a whole disk; check for unreadable sectors; check for bad blocks
    sudo badblocks -sv /dev/sdb
    fill: device=/dev/sdb
  pitfalls: |
    Unmount first: repairing a mounted filesystem can wreck it. For `/`, boot with `fsck.mode=force` or from a live USB.
    It does nothing for XFS. Use `xfs_repair`.
  related: e2fsck, xfs_repair, umount
  objectives: 104.2

- command: e2fsck
  summary: Check and repair an ext2, ext3 or ext4 filesystem
  examples: |
    # Force a full check of an ext4 filesystem that seems clean
    or: check before resizing; e2fsck -f; please run e2fsck first; thorough ext4 check
    before: truncate -s 8M disk.img && sudo mkfs.ext4 -q disk.img
    sudo e2fsck -f -y disk.img

    # Fix only the ext4 errors that are safe to fix unasked
    or: preen; automatic repair; safe automatic ext4 repair; e2fsck -p; unattended filesystem check
    before: truncate -s 8M disk.img && sudo mkfs.ext4 -q disk.img
    sudo e2fsck -p disk.img

    # Repair a filesystem from a backup superblock
    or: recover from a bad magic number in the super-block; superblock is corrupt; use an alternate superblock; can't read superblock on ext4
    needs: disk
    sudo e2fsck -b 32768 /dev/sdb1
    fill: device=/dev/sdb1

    # Look for errors in an ext4 filesystem without changing it
    or: read-only check; dry run of a repair; e2fsck -n; inspect ext4 for damage only; harmless ext4 check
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
    or: read the superblock; block size, mount count and last check; ext4 filesystem details; what is the block size; when was the last fsck
    before: truncate -s 8M disk.img && sudo mkfs.ext4 -q disk.img
    sudo tune2fs -l disk.img

    # Change the label of an ext4 filesystem
    or: rename a volume or partition; e2label; give an ext4 drive a name; relabel a Linux partition; label a drive; rename a disk or partition; give a volume a name
    before: truncate -s 8M disk.img && sudo mkfs.ext4 -q disk.img
    sudo tune2fs -L photos disk.img
    after: sudo blkid disk.img

    # Reduce the space reserved for root to 1%
    or: reclaim reserved blocks; get back the 5% on ext4; used plus available does not equal the size; lower the root reserve
    before: truncate -s 8M disk.img && sudo mkfs.ext4 -q disk.img
    sudo tune2fs -m 1 disk.img

    # Have a filesystem checked every 30 mounts or 6 months
    or: set the fsck interval; periodic fsck at boot; maximum mount count; schedule regular filesystem checks
    before: truncate -s 8M disk.img && sudo mkfs.ext4 -q disk.img
    sudo tune2fs -c 30 -i 6m disk.img

    # Add a journal to ext2, making it ext3
    or: convert to a journaling filesystem; upgrade ext2 to ext3; enable journaling; tune2fs -j
    before: truncate -s 8M disk.img && sudo mkfs.ext2 -q disk.img
    sudo tune2fs -j disk.img

    # Give a filesystem a new UUID
    or: cloned disk has the same UUID; change a partition's uuid; duplicate UUID after dd; generate a random filesystem ID
    before: truncate -s 8M disk.img && /sbin/mkfs.ext4 -q disk.img
    /sbin/tune2fs -U random disk.img
    fill: device=disk.img
    note: Update /etc/fstab if it names the old UUID.

    # Find out when the system was installed
    or: age of my Linux installation; OS install date; when was the filesystem created; how old is this install; see the OS install date
    needs: disk
    sudo tune2fs -l /dev/sda2 | grep created
    fill: device=/dev/sda2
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
    or: dry run to look for xfs corruption; test XFS for errors; xfs_repair -n; read-only xfs check
    sudo xfs_repair -n /dev/sdb1
    fill: device=/dev/sdb1

    # Repair an XFS filesystem
    or: fsck for xfs; structure needs cleaning on xfs; fix a corrupt XFS volume; xfs will not mount
    sudo xfs_repair /dev/sdb1
    fill: device=/dev/sdb1

    # Show how fragmented an XFS filesystem is
    or: inspect xfs with the debugger, read-only; xfs fragmentation factor; does XFS need defragmenting; xfs_db frag
    sudo xfs_db -r -c frag /dev/sdb1
    fill: device=/dev/sdb1

    # Defragment an XFS filesystem
    or: reorganise files; defrag; xfs_fsr; defrag an xfs volume; reduce XFS fragmentation
    sudo xfs_fsr -v /data
  pitfalls: |
    If it complains of the log, mount and unmount the filesystem to replay it. `-L` throws the log away and can lose data.
  related: fsck, mkfs
  objectives: 104.2

- command: resize2fs
  summary: Grow or shrink an ext2, ext3 or ext4 filesystem
  examples: |
    # Grow an ext4 filesystem to fill its enlarged partition
    or: the disk is bigger but df shows the old size; expand a volume; extend ext4 after resizing the partition; resize2fs to the full size; use the added space in the filesystem; resize ext4
    before: truncate -s 8M disk.img && sudo mkfs.ext4 -q disk.img && truncate -s 16M disk.img
    sudo resize2fs disk.img
    fill: device=disk.img

    # Shrink an ext4 filesystem
    or: make a volume smaller; reduce ext4 to a given size; downsize a filesystem before shrinking its partition; resize2fs smaller
    needs: disk
    sudo e2fsck -f /dev/sdb1 && sudo resize2fs /dev/sdb1 10G
    fill: size=10G; device=/dev/sdb1

    # Find out how small an ext4 filesystem can be made
    or: estimate the minimum size before shrinking; minimum size of ext4; how far can I shrink; resize2fs -P
    before: truncate -s 16M disk.img && /sbin/mkfs.ext4 -q disk.img
    /sbin/resize2fs -P disk.img

    # Shrink a filesystem image as far as it will go
    or: make an ext4 image as small as possible; minimise an img file's filesystem; compact ext4; resize2fs -M
    before: truncate -s 16M disk.img && /sbin/mkfs.ext4 -q disk.img
    /sbin/resize2fs -M disk.img
  pitfalls: |
    To grow, enlarge the partition first. To shrink, unmount, and do the filesystem first: the other order destroys data.
  related: parted, lvextend, e2fsck
  objectives: 104.1, storage-sharing
