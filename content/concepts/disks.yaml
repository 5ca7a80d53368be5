- id: df-or-du
  title: Why do df and du show different numbers?
  asks: |
    df vs du
    df says the disk is full but du finds much less
    where is my missing disk space
    du doesn't add up to the used space
    disk is full but I can't find any big files
  answer: |
    `df` asks the filesystem how much is in use, and `du` adds up the files that it can see. The usual gap is files
    that were deleted but are still open, which `sudo lsof +L1` lists. `du` also misses directories that you may not
    read, files hidden under a mount point, and snapshots. Compare with `sudo du -xsh /`.
  try: |
    # Hold a deleted file open
    exec 3> big; rm big; lsof +L1
  related: df, du, lsof

- id: space-not-freed
  title: Why is the disk still full after I deleted files?
  asks: |
    deleted a huge log but df did not change
    space is not freed after rm
    what happens when I delete a file that is open
    what does (deleted) mean in lsof
    free space didn't go up after removing files
  answer: |
    A deleted file keeps its space for as long as a program has it open. `sudo lsof +L1` names the program; restart
    it and the space returns. Next time, empty a live log with `truncate -s 0`. Otherwise the files are in the
    trash, in a snapshot, or have another hard link.
  try: |
    # Hold a deleted file open
    exec 3> big.log; rm big.log; lsof +L1
  related: lsof, df, truncate

- id: reserved-blocks
  title: Why do used and available not add up to the size in df?
  asks: |
    df shows 100% but there are gigabytes left
    what are reserved blocks
    why is 5% of my new ext4 drive missing
    empty disk already shows space used
    root can write but users get a full disk
  answer: |
    ext4 reserves 5% of its blocks for root, so that the system keeps working when users fill it. `df` counts the
    reserve as neither used nor available. On a disk that holds only data, `sudo tune2fs -m 1 DEVICE` lowers it to
    1%. The journal and the inode tables take some space too.
  try: |
    # See the reserve of a new filesystem
    before: truncate -s 16M disk.img; /sbin/mkfs.ext4 -q disk.img
    /sbin/tune2fs -l disk.img | grep -i 'block count'
  related: df, tune2fs

- id: full-with-space
  title: Why can I not create files when df shows free space?
  asks: |
    disk says it is full but there is plenty of space
    out of inodes with gigabytes free
    df shows 50% but writes fail
    why is my disk full when it isn't
    too many small files filled the filesystem
    no space left but df shows free space
    disk says full although there is room
  answer: |
    The filesystem has probably run out of inodes, of which each file needs one: check with `df -i`.
    `sudo du --inodes -x / | sort -n | tail` finds the directory with the most files, often a cache or sessions.
    Otherwise you are writing to another filesystem that is full, such as `/tmp` or `/boot`, or have reached a
    quota.
  try: |
    # Check space and inodes for one directory
    df -h .; df -i .
  related: df, du, quota

- id: gib-or-gb
  title: Why is my disk smaller than advertised?
  asks: |
    GB vs GiB
    why does my 1 TB drive show 931G
    MB vs MiB
    df -h vs df -H
    is a kilobyte 1000 or 1024 bytes
    why is my 1TB drive only 931GB
  answer: |
    Makers count in powers of 1000, and most Linux tools in powers of 1024. One TB is 10^12 bytes, which is 931 GiB,
    so nothing is missing. `df -h`, `ls -h` and `lsblk` write `G` for GiB, and `df -H` uses thousands.
  try: |
    # Convert a terabyte
    numfmt --from=si --to=iec-i --round=down 1T
  related: df, numfmt

- id: mounting
  title: What does mounting mean?
  asks: |
    what is a mount point
    why do I have to mount a drive
    what does it mean to unmount
    why can't I cd into /dev/sdb1
    does unmounting delete data
  answer: |
    Mounting attaches a filesystem to a directory, the mount point, so that its files appear there. `/dev/sdb1` is
    only the raw device; after `sudo mount /dev/sdb1 /mnt`, you find its files in `/mnt`. Unmounting, with `umount`,
    finishes all writes and detaches it. Neither one erases anything.
  try: |
    # See which mount holds a directory
    findmnt -T .
  related: mount, umount, findmnt

- id: hidden-by-mount
  title: Why did my files vanish when I mounted a disk?
  asks: |
    what happens if I mount over a non-empty directory
    folder is empty after mounting
    are files under a mount point lost
    files were written to the mount point while the disk was not mounted
    what is a bind mount
  answer: |
    A mount covers whatever was in the directory. The old files are unharmed, still use space, and return when you
    unmount. To reach them meanwhile, use a bind mount, which shows a directory in a second place without the mounts
    inside it: `sudo mount --bind / /mnt`.
  related: mount, umount, findmnt

- id: mount-not-kept
  title: Why is my disk not mounted after a reboot?
  asks: |
    mount disappears after restart
    is mount permanent
    my second drive is empty after rebooting
    why do I have to click the drive before programs can see it
    what does nofail do in fstab
  answer: |
    `mount` lasts only until shutdown; at boot, the system mounts what `/etc/fstab` lists. Add a line such as
    `UUID=... /mnt/data ext4 defaults,nofail 0 2`, with the UUID from `lsblk -f`. `nofail` lets the machine boot
    without that disk. Test with `sudo mount -a` before you reboot.
  related: /etc/fstab, mount, blkid

- id: fstab-numbers
  title: What do defaults and the two numbers mean in /etc/fstab?
  asks: |
    what does 0 0 or 0 2 mean in fstab
    what are dump and pass
    what do noexec, nosuid and nodev mean
    what is errors=remount-ro
    what does 0 0 mean at the end of an fstab line
  answer: |
    The fourth field holds mount options, and `defaults` means the usual ones. The fifth is for the old `dump`
    program and is nearly always 0. The sixth is the order of checks at boot: 1 for `/`, 2 for others and 0 for
    none.
  sides: |
    `noatime` :: Does not record when files are read.
    `noexec`, `nosuid`, `nodev` :: Forbid running programs, setuid bits and device files.
    `noauto` :: Is not mounted at boot.
    `errors=remount-ro` :: Turns read-only if damage is found.
  related: /etc/fstab, mount

- id: device-names
  title: What do /dev/sda, /dev/sda1 and /dev/nvme0n1p1 mean?
  asks: |
    sda vs sda1
    what is sdb
    what does /dev/sdX mean in a tutorial
    how are disks named in Linux
    what is nvme0n1 or vda or mmcblk0
  answer: |
    They are disks and their partitions. `sdX` in a guide is a placeholder: find your own with `lsblk`, and check
    the size before you write to it.
  sides: |
    `sda`, `sdb` :: The first and second SATA or USB disk. `sda1` is the first partition of `sda`.
    `nvme0n1` :: An NVMe SSD. Its partitions add `p1`, `p2`.
    `vda`, `xvda` :: A virtual machine's disk.
    `mmcblk0`, `sr0` :: An SD card; a DVD drive.
  related: lsblk, /dev/, fdisk

- id: uuid
  title: Why use a UUID instead of /dev/sdb1?
  asks: |
    what is a UUID
    why did my disk change from sdb to sdc
    UUID vs PARTUUID vs LABEL
    drive letters swap after a reboot
    does the UUID change when I format
  answer: |
    Names such as `/dev/sdb` are given in the order that disks are found, which can change at any boot. A UUID is a
    unique number stored in the filesystem, so it stays the same until you format it. A LABEL is a name that you
    choose, and a PARTUUID belongs to the partition itself. `lsblk -f` and `blkid` show them.
  related: blkid, lsblk, /etc/fstab

- id: partition-or-filesystem
  title: What is the difference between a disk, a partition and a filesystem?
  asks: |
    what is a partition
    what is a filesystem
    what does formatting do
    partitioning vs formatting
    why doesn't my new disk show up in df
    does mkfs erase my data
  answer: |
    They are three layers. A new disk must be partitioned, formatted and mounted before `df` shows it; `lsblk` shows
    it at once.
  sides: |
    Disk :: The whole device, such as `/dev/sdb`.
    Partition :: A section of it, such as `/dev/sdb1`, made with `fdisk` or `parted`.
    Filesystem :: The structure that holds files, such as ext4. Making one with `mkfs` is called formatting, and loses what was there.
  related: partitioning, fdisk, mkfs, lsblk

- id: mbr-or-gpt
  title: What is the difference between MBR and GPT?
  asks: |
    MBR vs GPT
    which partition table should I use
    what are primary, extended and logical partitions
    why can I only use 2 TB of my disk
    why does numbering jump from sda2 to sda5
  answer: |
    They are two kinds of partition table. Use GPT unless the machine is very old.
  sides: |
    MBR (`dos`) :: For disks up to 2 TiB, with four primary partitions. One can be an extended partition, which holds logical ones numbered from 5.
    GPT :: For any size, normally with up to 128 partitions and a backup copy of the table. It goes with UEFI.
  related: partitioning, fdisk, gdisk

- id: which-filesystem
  title: What is the difference between ext4, XFS, Btrfs and ZFS?
  asks: |
    ext4 vs btrfs
    which filesystem should I use
    ext4 vs xfs
    what is a copy-on-write filesystem
    what is zfs
  answer: |
    If you are unsure, keep your distribution's default.
  sides: |
    ext4 :: Simple and well proven. It is the default on Debian and Ubuntu, and can grow and shrink.
    XFS :: Good for large files and parallel work, and Red Hat's default. In practice it cannot shrink.
    Btrfs :: Writes changes to new blocks (copy-on-write), which gives snapshots, checksums and compression.
    ZFS :: Has similar features and its own RAID, but is not part of the Linux kernel.
  related: mkfs, partitioning

- id: usb-filesystem
  title: Should I use FAT32, exFAT, NTFS or ext4 on a USB drive?
  asks: |
    which filesystem works on both Windows and Linux
    can Linux read NTFS
    why can't I copy a file over 4 GB to my USB stick
    why can't Windows see my ext4 drive
    exfat vs ntfs
  answer: |
    Use exFAT to share a drive with Windows and macOS, and ext4 if only Linux will use it.
  sides: |
    FAT32 (vfat) :: Works everywhere, but a file must be under 4 GiB.
    exFAT :: Has no such limit, and no Linux permissions.
    NTFS :: Windows' own. Linux reads and writes it.
    ext4 :: Keeps owners and permissions. Windows cannot read it without extra software.
  related: mkfs, mount

- id: journaling
  title: What is a journaling filesystem?
  asks: |
    ext2 vs ext3 vs ext4
    what does the filesystem journal do
    what does recovering journal mean at boot
    what does /dev/sda1: clean, files, blocks mean
    what is a superblock
  answer: |
    It notes each change in a journal before making it, so that after a crash it can be made consistent in seconds.
    ext3 added this to ext2, and ext4 added speed and size. "Recovering journal" at boot is that repair, and "clean"
    means that the check found nothing to do. The superblock is the filesystem's main record of its size and state,
    and has backup copies.
  related: fsck, tune2fs

- id: fsck-mounted
  title: Is it safe to run fsck on a mounted filesystem?
  asks: |
    why must I unmount before fsck
    when should I run fsck
    what is the Linux equivalent of chkdsk
    can fsck lose data
    can I check the root filesystem while it is running
  answer: |
    No: `fsck`, Linux's `chkdsk`, can destroy a filesystem that the kernel is changing at the same time. Unmount it
    first; for `/`, use a live USB or boot once with `fsck.mode=force`. You need it only after errors, as boot
    checks by itself. If the disk may be failing, copy your data off before any repair.
  related: fsck, e2fsck, umount

- id: lvm
  title: What is LVM?
  asks: |
    what are physical volumes, volume groups and logical volumes
    PV vs VG vs LV
    should I use LVM
    what is /dev/mapper/ubuntu--vg-ubuntu--lv
    LVM vs normal partitions
  answer: |
    LVM, the Logical Volume Manager, pools disks and hands out volumes that you can grow while they are in use,
    spread over disks, or snapshot. They appear as `/dev/mapper/GROUP-NAME`.
  sides: |
    Physical volume (PV) :: A disk or partition given to LVM.
    Volume group (VG) :: The pool, made of one or more PVs.
    Logical volume (LV) :: A piece of the pool, which you format and mount like a partition.
  related: pvcreate, vgcreate, lvcreate, lvextend

- id: grown-disk
  title: Why does df not show the new size after I enlarged the disk?
  asks: |
    I resized the VM disk but Linux still shows the old size
    lsblk and df show different sizes
    why does Ubuntu server only use 100 GB of my disk
    extended the volume but the filesystem did not grow
    root partition is smaller than the drive
  answer: |
    Each layer must be grown in turn, and `lsblk` shows which one is still small. First grow the partition, with
    `growpart` or `parted`. With LVM, run `pvresize` and then `lvextend -r -l +100%FREE VOLUME`; Ubuntu Server
    leaves part of the group unused by default. Without LVM, finish with `resize2fs` for ext4 or `xfs_growfs` for
    XFS.
  related: resize2fs, lvextend, lsblk

- id: raid
  title: What do the RAID levels mean?
  asks: |
    what is RAID
    RAID 0 vs RAID 1
    RAID 5 vs RAID 10
    is RAID a backup
    what is mdadm or /dev/md0
  answer: |
    RAID joins disks for speed or to survive a failure; Linux does it with `mdadm`, as `/dev/md0`. It is not a
    backup, because a deletion reaches every disk at once.
  sides: |
    RAID 0 :: Stripes data for speed. One failed disk loses everything.
    RAID 1 :: Mirrors the same data on each disk.
    RAID 5, 6 :: Use parity to survive one or two failed disks. They need at least three or four.
    RAID 10 :: Stripes over mirrors, and gives half the space.
  related: partitioning, lsblk

- id: backup-kinds
  title: What is the difference between a snapshot and a backup?
  asks: |
    is Timeshift a backup
    full vs incremental vs differential backup
    what is the 3-2-1 rule
    which directories should I back up
    what is a filesystem snapshot
  answer: |
    A snapshot freezes a filesystem's state on the same disk, so it undoes mistakes but dies with the disk. A backup
    is a copy somewhere else: aim for three copies, on two kinds of media, one of them off site. Save `/home`,
    `/etc` and services' data; Timeshift leaves out `/home` by default.
  sides: |
    Full :: Copies everything.
    Incremental :: Copies what changed since the last backup of any kind.
    Differential :: Copies what changed since the last full one.
  related: rsync, tar

- id: loop-device
  title: What are loop devices?
  asks: |
    why are there so many /dev/loop entries
    why is /dev/loop0 100% full
    what is squashfs
    can I delete the snap loop mounts
    what is a loop mount
  answer: |
    A loop device presents a file as a block device, so that an image can be mounted like a disk. Each snap package
    is such a file, a compressed read-only squashfs, so it always shows as 100% full. That is normal.
    `df -x squashfs` and `lsblk -e7` hide them.
  related: lsblk, mount, df

- id: dd-danger
  title: Why is dd dangerous?
  asks: |
    why is dd called disk destroyer
    what do if and of mean in dd
    what does bs=4M do
    I ran dd on the wrong disk
    why does dd show no progress
  answer: |
    `dd` copies raw bytes from `if=` (input) to `of=` (output) with no question and no undo, so one wrong letter
    overwrites the wrong disk. Check the name with `lsblk` first. `bs=` is only the size of each piece, and
    `status=progress` shows how far it is. After a mistake, do not write to that disk: TestDisk or PhotoRec may save
    what was not overwritten.
  related: dd, lsblk

- id: safe-removal
  title: Why must I unmount a USB drive before pulling it out?
  asks: |
    why does ejecting take so long after the copy finished
    copy to USB is fast at first and then hangs
    why run sync after dd
    files on my stick are corrupt or empty after I unplugged it
    what is the write cache
  answer: |
    Linux collects writes in memory and reports the copy as done long before a slow drive has it all. Unmounting, or
    `sync`, waits until everything is really written. If you pull the drive out earlier, files can be cut short and
    the filesystem damaged.
  try: |
    # See how much is waiting to be written
    grep -E '^(Dirty|Writeback):' /proc/meminfo
  related: sync, umount

- id: turned-read-only
  title: Why did my disk become read-only?
  asks: |
    filesystem suddenly switched to read only
    why is my Windows partition read-only in Linux
    NTFS drive can't be written after dual boot
    my SD card keeps going read only
    what does Windows fast startup do to Linux
    my filesystem went read only
    the disk suddenly became read-only
  answer: |
    The kernel makes a filesystem read-only when it finds errors, to prevent more damage. Read `sudo dmesg`, copy
    your data off, check the disk with `smartctl`, and run `fsck` while it is unmounted. An NTFS partition is
    read-only when Windows was hibernated: turn off Fast Startup and shut Windows down fully.
  related: dmesg, fsck, mount

- id: new-disk-not-writable
  title: Why can only root write to my new disk?
  asks: |
    can't create files on a freshly formatted ext4 drive
    second drive is owned by root after mounting
    paste is greyed out on my new partition
    chown on the mount point is lost when I mount
    need sudo to copy to my external disk
  answer: |
    The top directory of a new ext4 filesystem belongs to root, and its owner replaces the mount point's once it is
    mounted. While it is mounted, run `sudo chown "$USER": /mnt/data` once. For FAT, exFAT and NTFS, use the mount
    options `uid=1000,gid=1000` instead.
  related: chown, mount

- id: separate-home
  title: Should /home be on its own partition?
  asks: |
    which partitions does Linux need
    how big should the root partition be
    root is full but /home has lots of space
    why put /var or /boot on a separate partition
    what is a good partition layout
  answer: |
    It is optional. Linux needs only `/`, and an EFI partition on a UEFI machine. A separate `/home` lets you
    reinstall and keep your files, and a separate `/var` stops logs from filling `/`. The price is that one can fill
    up while the other has room, so give a desktop's `/` about 50 GB or more.
  related: partitioning, df

- id: boot-full
  title: Why does /boot fill up?
  asks: |
    is it safe to remove old kernels
    why are there several kernels installed
    can I delete files in /boot
    what are vmlinuz and initrd.img
    boot partition is running out of space
  answer: |
    Each kernel update adds a kernel (`vmlinuz`) and its start-up image (`initrd.img`), and old ones are kept as a
    fallback. Remove them with the package manager, as with `sudo apt autoremove --purge`, and not with `rm`. Keep
    the running one, which `uname -r` shows, and one more.
  related: /boot, apt, uname

- id: defragment
  title: Does Linux need defragmenting?
  asks: |
    should I defrag ext4
    what is TRIM
    do I need to run fstrim on my SSD
    does an SSD need special maintenance on Linux
    is there a disk defragmenter for Linux
  answer: |
    Hardly ever: ext4 and XFS keep files together unless the disk is nearly full, and SSDs gain nothing from it.
    What an SSD needs is TRIM, which tells it which blocks are free. Most distributions do that weekly;
    `systemctl status fstrim.timer` shows whether yours does.
  related: df, systemctl

- id: luks
  title: What is LUKS?
  asks: |
    should I encrypt my disk
    what is full disk encryption
    does my login password protect my files if the laptop is stolen
    what is cryptsetup or dm-crypt
    can I recover a forgotten LUKS passphrase
  answer: |
    LUKS is Linux's standard disk encryption, managed with `cryptsetup`. Without it, anyone who has the disk can
    read your files, whatever your login password is. It protects a machine that is switched off, and is easiest to
    choose during installation. If every passphrase and key is lost, so is the data.
  related: lsblk, partitioning

- id: failing-disk
  title: How can I tell that a disk is failing?
  asks: |
    what is SMART
    what are bad sectors
    is my hard drive dying
    what does reallocated sector count mean
    my disk is clicking and very slow
  answer: |
    The signs are I/O errors in `sudo dmesg`, long freezes and a filesystem that turns read-only.
    `sudo smartctl -a /dev/sda` shows the disk's own health record, called SMART. Reallocated or pending sectors are
    spots that could not be read, and a rising count is bad even when the verdict says PASSED. Copy your data off
    first, before any test or repair.
  related: dmesg, fsck

- id: nfs-or-samba
  title: What is the difference between NFS and Samba?
  asks: |
    NFS vs SMB
    what is CIFS
    what is Samba
    which network share should I use between Linux and Windows
    what is sshfs
  answer: |
    All make a directory on another machine look local.
  sides: |
    NFS :: The Unix way, best between Linux machines. By default it trusts the client's user IDs.
    SMB (CIFS) :: The Windows way, with user names and passwords. Samba is its server for Linux.
    SSHFS :: Mounts over SSH, and needs nothing more on the server.
  related: exportfs, mount

- id: iso-image
  title: What is an ISO, and what is a live USB?
  asks: |
    why doesn't copying the ISO to a USB stick make it bootable
    can I try Linux without installing
    what is a bootable USB
    why are my changes lost on a live USB
    why is my USB stick tiny after writing an ISO
    what is an ISO
    what is an .iso file
  answer: |
    An ISO is an image of a whole disc in one file. It must be written over the stick, with `dd` or an image writer,
    and not copied onto it as a file. The result is a live USB, which runs Linux without installing it, and forgets
    your changes at shutdown. To use the stick's full size again, give it a new partition table and format it.
  related: dd, genisoimage

- id: usb-not-shown
  title: Why does my USB drive not show up?
  asks: |
    plugged in a usb stick and nothing happens
    external disk is not detected
    drive appears in lsblk but not in the file manager
    does a server mount usb drives automatically
    my second hard drive is missing
    my USB stick does not show up
  answer: |
    Check each layer in turn. If `sudo dmesg | tail` shows nothing new after you plug it in, suspect the cable, the
    port or the power. If `lsblk -f` lists it with no filesystem, it is unformatted or damaged. If it has one but no
    mount point, mount it yourself, as only desktops do that automatically.
  related: lsblk, dmesg, mount

- id: disk-full-effects
  title: What happens when the root filesystem is full?
  asks: |
    is it dangerous if the disk reaches 100%
    what usually fills up a Linux disk
    why does my disk keep filling up
    how much free space should I leave
    things started failing after the disk filled up
  answer: |
    Programs can no longer write, so databases stop, updates fail and the desktop may refuse to log you in. The
    usual causes are logs in `/var/log`, Docker in `/var/lib/docker`, old snaps and kernels, caches, and backups
    written to a disk that was not mounted. `sudo du -xh -d2 / | sort -h | tail` finds them. Try to stay under about
    90%.
  related: df, du, journalctl

- id: resize-safety
  title: Is it safe to resize a partition?
  asks: |
    will resizing a partition delete my data
    why can't I extend my partition into the free space
    can I shrink a mounted partition
    what does unallocated space mean
    why is resize greyed out in GParted
  answer: |
    It normally keeps your files, but an interruption can lose them all, so back up first. ext4 can grow while it is
    mounted, but must be unmounted to shrink or move, which for `/` means a live USB. A partition can grow only into
    unallocated space, which belongs to no partition, right next to it. Shrink the filesystem before the partition;
    GParted does both.
  related: resize2fs, parted
