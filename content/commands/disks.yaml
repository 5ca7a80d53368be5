- command: df
  summary: Show how much space is used and free on each mounted filesystem
  examples: |
    # Show the free disk space
    or: show the disk usage; how full are my drives; check storage left in human-readable sizes; how much disk space do I have left; check disk usage of all partitions; is my hard drive full; how much storage is left; check disk space; how full is my drive; see used and free space; am I running out of disk; how much storage does my VPS have; size of my disk and how much is used; remaining disk capacity; how much of my disk or SSD is used
    df -h

    # Show the space left where a directory is
    or: which filesystem or partition holds this folder; free space in the current directory; room left on this drive; disk space for a path; check the free space of one folder's partition
    df -h .

    # Show the type of each mounted filesystem
    or: is it ext4, xfs or something else; what filesystem am I using; find the filesystem type of a partition; df with types; what filesystem is this; is my drive ext4 or NTFS; check the format of a partition
    df -hT

    # Check whether a filesystem has run out of inodes
    or: no space left on device although there is room; too many small files; inode usage; how many inodes are free; disk is not full but cannot create files; out of inodes; check inode usage
    df -i

    # Show disk usage without the filesystems kept in memory
    or: exclude tmpfs from the free space report; hide tmpfs in df; show only real disks in df; cleaner df output
    df -h -x tmpfs

    # Print only the percentage of a disk that is used
    or: disk usage as a number for a script; get the use% value; extract how full a partition is; parse df output; get disk usage as a percentage
    df --output=pcent / | tail -n 1 | tr -dc '0-9'

    # Print only the free space of a filesystem
    or: available gigabytes as a number; bytes left on a disk for a script; check for enough room before copying; just the avail column
    df -h --output=avail . | tail -n 1

    # List the filesystems that are almost full
    or: warn when disk usage passes 90 percent; low disk space alert; monitor partitions over a threshold; script to check for a full disk; script that warns when a disk is nearly full; disk space alert
    df -P | awk 'NR > 1 && $5+0 >= 90 {print $6, $5}'
    fill: number=90

    # Add up the space of all disks
    or: total storage capacity; overall used and free space; grand total in df; sum of all filesystems
    df -h --total

    # Free disk space quickly
    or: clean up my system; disk is full, what can I delete safely; remove junk, caches and old logs; Disk Cleanup for Linux; free up space on Ubuntu; disk cleanup; clear junk files and caches; make room on a full drive
    needs: system
    sudo apt clean && sudo apt autoremove --purge
    sudo journalctl --vacuum-size=200M
    note: If that is not enough, find the large directories with `du`.
    harm: deletes cached packages, unused packages and old logs
  pitfalls: |
    A deleted file takes space for as long as a process has it open, so `df` can show more than `du`. `lsof +L1` finds those.
    ext4 keeps 5% for root, so Used and Avail add up to less than Size.
  related: du, lsblk, mount
  objectives: 104.2

- command: du
  summary: Add up the disk space that files and directories take
  examples: |
    # Show the total size of a directory
    or: how big is this folder; disk space used by a tree; get the size of a folder; directory size including subfolders; how much space does this directory take; how heavy is this folder; how big is a folder; how many GB does a directory use; how much does a folder weigh; folder size with everything in it; how much space a folder takes; know the size of one directory; du -sh
    du -sh project
    fill: dir=project

    # Find what takes the most space in a directory
    or: largest folders sorted by size; what is filling my disk; sort directories by size; which folder is the biggest; du sorted human-readable; what is taking all the space in my home dir; which of my folders are the fattest; biggest folders; sort folders by size; get the 10 biggest folders; show folder sizes, sorted
    du -sh -- * | sort -rh | head

    # Show the size of each subdirectory, one level down
    or: disk usage per folder with limited depth; size of every folder here; list folders with their sizes; du max-depth; see how big each folder is; size of every folder in my home; du one level deep; breakdown of space by subfolder
    du -h -d 1

    # List the biggest files and directories in a tree
    or: top ten space hogs; largest items recursively; what are the ten biggest things under this folder; rank files and folders by disk usage; find the largest folders; rank files and folders by size
    du -ah . | sort -rh | head

    # Add up the size of several files
    or: grand total of disk usage; total size of files matching a pattern; sum of file sizes; combined size of all logs
    du -ch logs/*.log

    # Measure a directory, leaving some files out
    or: folder size excluding a pattern; du exclude; directory size without certain files; skip a subfolder when measuring
    du -sh --exclude='*.gz' logs
    fill: ext=gz; dir=logs

    # Find what is using the space on the whole disk
    or: root partition is full; where did my disk space go; biggest directories under /; free up disk space; no space left on device; disk is full, what is eating it; what is filling up my drive; where did all my disk space go; root partition is full and I do not know why; find the folders that hog the storage; server ran out of space, find the cause; the server says 100% used on /; root is at 100 percent
    needs: time
    sudo du -xh -d 2 / | sort -rh | head -n 20
    note: `-x` keeps to one filesystem. Repeat it on the largest directory to go deeper.

    # Show the size of everything in a directory, hidden items too
    or: du including dotfiles; what takes space in my home folder; sizes of hidden directories; du * does not add up
    du -ah -d 1 . | sort -h

    # Show the size of a directory in bytes
    or: exact folder size; apparent size instead of disk blocks; total bytes of the files in a tree; folder size as a number for a script
    du -sb project
    fill: dir=project

    # Find the directories that hold the most files
    or: what is using all my inodes; inode usage per folder; out of inodes; locate millions of small files; find what is using the inodes
    du --inodes -d 2 | sort -rn | head

    # List only the directories above a certain size
    or: folders larger than 1 GB; du with a threshold; hide small directories; show big folders only
    du -h -t 20K
    fill: size=20K

    # Show how much disk space each user takes
    or: size of every home directory; who is filling /home; disk usage per user; largest home folders; see who is using the most disk
    sudo du -sh /home/* | sort -rh

    # Browse disk usage interactively
    or: ncdu; WinDirStat or TreeSize for the terminal; disk usage analyser; explore which folders are large
    needs: package
    ncdu -x /
    note: Move with the arrow keys, and press `q` to quit.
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
    or: show block devices; find the name of my USB drive; what drives are connected; see all hard disks; list storage devices, mounted or not; what drives do I have; show my hard disks; see all the attached storage; list the drives and their sizes; list disks; list drives; list partitions
    lsblk

    # Show each partition's filesystem, label and UUID
    or: how are my drives formatted; filesystem type of an unmounted partition; is this drive NTFS or ext4; list partitions with labels; see the filesystem type of each partition
    lsblk -f

    # List the physical disks with their model and size
    or: is it an SSD or a spinning hard drive; do I have an SSD or HDD; hard drive make and model; how many disks are in this machine; tell if a disk is an SSD or HDD; see the model of my drive
    lsblk -d -o NAME,MODEL,SIZE,ROTA

    # List block devices with their full paths
    or: names of drives under /dev; lsblk with /dev paths; full device names of partitions; device path of each disk
    lsblk -p

    # Find the device name of a USB stick
    or: which /dev/sdX is my flash drive; identify an external disk; is my pendrive sdb or sdc; list USB storage devices; SD card device path; is my flash drive detected; which /dev is my pendrive; figure out which drive is the USB one; list USB drives
    lsblk -o NAME,TRAN,SIZE,MODEL,MOUNTPOINT
    note: Look for `usb` in the TRAN column, and check the size.

    # Show the serial number of each disk
    or: hard drive model and serial; identify a failed drive physically; which disk is which; SSD serial number
    lsblk -d -o NAME,MODEL,SERIAL

    # List the disks without snap's loop devices
    or: hide /dev/loop entries; lsblk is cluttered with loops; show only real drives; exclude snaps from the disk list
    lsblk -e 7

    # Show whether each disk uses GPT or MBR
    or: partition table type; is my drive msdos or gpt; check the partition scheme; disk label type
    lsblk -d -o NAME,PTTYPE

    # Make Linux notice a new or enlarged disk without rebooting
    or: rescan the SCSI bus; added a virtual disk but it does not show; detect a hot-plugged drive; VM disk is not visible
    echo '- - -' | sudo tee /sys/class/scsi_host/host*/scan
    note: For a disk that has grown, write `1` to /sys/class/block/sda/device/rescan.

    # Show the total size of a disk
    or: how big is my hard drive; capacity of an SSD; disk size in bytes or GB; size of a block device
    lsblk -d -o NAME,SIZE /dev/sda
    fill: device=/dev/sda

    # List the partitions that are not mounted
    or: find an unmounted drive; second disk does not show in df; which disks are not in use; see drives that I can mount; my new HDD is not showing in df
    lsblk -o NAME,SIZE,FSTYPE,MOUNTPOINT
    note: Those with a filesystem and an empty MOUNTPOINT are not mounted.

    # List the disks by their lasting names
    or: /dev/disk/by-id; sda and sdb swap after a reboot; persistent device names; stable path for a drive
    ls -l /dev/disk/by-id/
  pitfalls: |
    Run it just before you format or overwrite anything: `sdb` may be a different disk from last time.
  related: blkid, fdisk, df, mount
  objectives: 104.1, 104.3

- command: blkid
  summary: Show the UUID, label and filesystem type of block devices
  needs: disk
  examples: |
    # Show the UUID of every partition
    or: identifiers and labels of disks for fstab; find a drive's UUID; get the uuid for fstab; list partition IDs; find the UUID of a disk
    sudo blkid

    # Print only the UUID of one partition
    or: get a filesystem's ID in a script; uuid of a single device; blkid value only; store a partition's UUID in a variable
    sudo blkid -s UUID -o value /dev/sdb1
    fill: device=/dev/sdb1

    # Find the device that has a given label
    or: look up a partition by name; which partition has this label; label to device name; locate a volume by its label
    sudo blkid -L data

    # Identify the filesystem in a disk image
    or: what is this image formatted as; filesystem type of an img file; probe an image; detect the format of a raw image
    needs: nothing
    before: truncate -s 8M disk.img && sudo mkfs.ext4 -q -L data disk.img
    sudo blkid disk.img
    fill: file=disk.img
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
    or: list partitions with sizes and types; fdisk -l; see all partitions on all drives; view my partition layout; view the partition table
    sudo fdisk -l

    # Partition a disk
    or: create or delete partitions interactively; create a new partition; repartition a drive from the terminal; edit the partition table; make a partition; create a new partition with fdisk; split a drive into partitions
    sudo fdisk /dev/sdb
    fill: device=/dev/sdb
    note: Press `n` for a new partition, `d` to delete one and `p` to print. Nothing changes until `w`, and `q` leaves without saving.

    # Practise making a partition on an image file
    or: script fdisk's answers; non-interactive fdisk; pipe commands into fdisk; try partitioning safely
    needs: nothing
    before: truncate -s 16M disk.img
    printf 'n\np\n1\n\n+8M\np\nw\n' | sudo fdisk disk.img

    # Show the partition table of one disk or image
    or: where partitions start and end; is the disk MBR or GPT; start sector of a partition; partitions inside an img file; layout of a single drive
    needs: nothing
    before: truncate -s 16M disk.img && /sbin/parted -s disk.img mklabel msdos mkpart primary 1MiB 9MiB 2>/dev/null
    /sbin/fdisk -l disk.img
    fill: device=disk.img

    # Back up a partition table to a file
    or: save the disk layout; dump partitions with sfdisk; copy the partition scheme to another disk; export the partition table
    before: truncate -s 16M disk.img && /sbin/parted -s disk.img mklabel gpt mkpart data 1MiB 9MiB 2>/dev/null
    /sbin/sfdisk -d disk.img > layout.txt
    after: cat layout.txt
    fill: device=disk.img
    note: `sudo sfdisk /dev/sdc < layout.txt` writes it to a disk.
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
    or: set up a drive larger than 2 TB or for UEFI; edit a GPT partition table; create GPT partitions interactively; convert MBR to GPT
    sudo gdisk /dev/sdb
    fill: device=/dev/sdb

    # Show a GUID partition table
    or: is this disk GPT or MBR; list GPT partitions; print the table with gdisk; partition type codes of a GPT disk
    needs: nothing
    before: truncate -s 16M disk.img && /sbin/parted -s disk.img mklabel gpt mkpart data 1MiB 9MiB 2>/dev/null
    /sbin/gdisk -l disk.img

    # Create a GPT partition from a script
    or: answer gdisk's questions without typing; non-interactive gdisk; automate GPT partitioning; pipe commands to gdisk
    needs: nothing
    before: truncate -s 16M disk.img
    printf 'n\n1\n\n+8M\n8300\nw\ny\n' | /sbin/gdisk disk.img

    # Check a GPT partition table for damage
    or: verify the main and backup headers of a disk; backup GPT table is corrupt; validate a GPT; look for partition table problems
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
    or: show the disk layout; parted -l; overview of drives with parted; partitions and filesystems of all disks
    needs: disk
    sudo parted -l

    # Give a disk a new GPT partition table
    or: initialise a blank drive with a disk label; create a disk label; unrecognised disk label; mklabel gpt
    before: truncate -s 16M disk.img
    /sbin/parted -s disk.img mklabel gpt print
    harm: loses all partitions on the disk

    # Create a partition without any prompts
    or: partition a drive from a script; parted mkpart; add a partition non-interactively; scripted partition creation
    before: truncate -s 16M disk.img && /sbin/parted -s disk.img mklabel gpt 2>/dev/null
    /sbin/parted -s disk.img mkpart data ext4 1MiB 8MiB print

    # Grow a partition to the end of the disk
    or: resize or extend a partition into free space; make a partition bigger; use unallocated space; enlarge a partition with parted; my partition is too small; expand a partition into free space
    before: truncate -s 16M disk.img && /sbin/parted -s disk.img mklabel msdos mkpart primary 1MiB 8MiB 2>/dev/null
    /sbin/parted -s disk.img resizepart 1 100% print
    note: Then grow the filesystem too, with `resize2fs` for ext4.

    # Set up a new disk with one ext4 partition
    or: partition and format a new hard drive; prepare a second SSD for use; add a new drive to Linux; initialise an empty disk from start to end; format a new disk and start using it; I added a new hard drive, prepare it; initialise a blank SSD; partition and format a second drive
    needs: disk
    sudo parted -s /dev/sdb mklabel gpt mkpart data ext4 0% 100%
    sudo mkfs.ext4 /dev/sdb1
    note: Check the name with `lsblk` first, and change it in both lines. Then mount the partition, and add it to /etc/fstab.
    harm: erases everything on the disk

    # Delete a partition
    or: remove a partition from a disk; get rid of an unused partition; drop a partition by its number; erase the Windows or swap partition; remove a partition
    before: truncate -s 16M disk.img && /sbin/parted -s disk.img mklabel gpt mkpart data 1MiB 9MiB 2>/dev/null
    /sbin/parted -s disk.img rm 1 print
    fill: device=disk.img; number=1
    note: On a real disk, use `sudo` and a name such as /dev/sdb.
    harm: loses the partition and its files

    # Show the unallocated space on a disk
    or: free space between partitions; unpartitioned area; is there room for a new partition; unused space on a drive; find free unpartitioned space
    before: truncate -s 16M disk.img && /sbin/parted -s disk.img mklabel gpt mkpart data 1MiB 9MiB 2>/dev/null
    /sbin/parted -s disk.img print free
    fill: device=disk.img

    # Mark a partition as bootable
    or: set the boot flag; make a partition active; toggle a partition flag; flag the EFI system partition
    before: truncate -s 16M disk.img && /sbin/parted -s disk.img mklabel msdos mkpart primary 1MiB 9MiB 2>/dev/null
    /sbin/parted -s disk.img set 1 boot on print
    fill: device=disk.img

    # Make the kernel reread a partition table
    or: new partition does not appear; reload partitions without a reboot; partprobe; kernel still uses the old table
    needs: disk
    sudo partprobe /dev/sdb
    fill: device=/dev/sdb

    # Enlarge the root partition after growing a virtual disk
    or: expand the disk of a VM or cloud server; use the new space after resizing an EBS volume; growpart; extend the root filesystem online; use the extra space after resizing a VM disk; expand the root filesystem; increase my disk size
    needs: disk
    sudo growpart /dev/sda 1 && sudo resize2fs /dev/sda1
    note: `growpart` is in cloud-guest-utils. For XFS, the second step is `sudo xfs_growfs /`.
  pitfalls: |
    Each command is written at once. There is no leaving without saving, as in `fdisk`.
    `mkpart` makes no filesystem, and `resizepart` resizes none. Follow them with `mkfs` or `resize2fs`.
  related: fdisk, gdisk, mkfs, resize2fs
  objectives: 104.1
