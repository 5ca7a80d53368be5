- command: mount
  summary: Attach a filesystem to a directory, or list those attached
  needs: disk
  examples: |
    # Mount a partition or USB drive
    or: access the files on an external disk; mount a hard drive from the terminal; open a flash drive by command; attach a second disk to a folder; access my second hard drive; mount an external disk; get at the files on another partition; mount a USB stick by hand; mount a drive; mount a disk
    sudo mount /dev/sdb1 /mnt
    fill: device=/dev/sdb1; dir=/mnt
    note: `lsblk` shows the partition's name.

    # List the mounted filesystems of one type
    or: what is mounted where, and with which options; filter mounts by filesystem type; show only nfs or tmpfs mounts; mount list by type
    needs: nothing
    mount -t tmpfs

    # Mount everything listed in /etc/fstab
    or: apply fstab without rebooting; reload fstab; mount all; test a new fstab entry
    sudo mount -a

    # Mount an ISO image
    or: open a disc image through a loop device; open an .iso file; see the files inside an ISO; use an iso as a virtual drive; open an ISO file
    sudo mount -o loop,ro debian.iso /mnt
    fill: file=debian.iso; dir=/mnt

    # Make a read-only filesystem writable
    or: remount root read-write in rescue mode; fix read-only file system; remount rw; root is mounted read-only; remount as read-write; mount -o remount,rw
    sudo mount -o remount,rw /

    # Mount an NFS share
    or: attach a network folder from a file server; connect to an NFS export; mount a NAS over nfs; use a remote Linux folder by NFS; mount my NAS share; attach network storage
    sudo mount -t nfs files.example.org:/srv/share /mnt
    fill: host=files.example.org

    # Make a directory appear in a second place
    or: bind mount a folder; mount one folder onto another; mount --bind; mirror a directory at another path
    sudo mount --bind /srv/data /mnt

    # Mount a drive so that a normal user owns the files
    or: mount as my user instead of root; USB stick is writable only by root; set uid and gid when mounting; chown has no effect on FAT or NTFS; mount a USB drive with write access
    sudo mount -o "uid=$(id -u),gid=$(id -g)" /dev/sdb1 /mnt
    fill: device=/dev/sdb1; dir=/mnt
    note: This is for FAT, exFAT, NTFS and Windows shares. On ext4, mount it and then use `chown`.

    # Make a newly formatted drive writable for me
    or: cannot write to my new ext4 partition; permission denied on a second hard disk; take ownership of a mounted drive; external disk belongs to root
    sudo chown "$USER": /mnt
    fill: dir=/mnt
    note: Run it while the drive is mounted there. The change is stored on the drive.

    # Mount a Windows NTFS partition
    or: access my Windows files from Linux; read and write an NTFS drive; open the C: drive in dual boot; ntfs-3g
    sudo mount -t ntfs-3g /dev/sda3 /mnt
    fill: device=/dev/sda3; dir=/mnt
    note: If it comes up read-only, turn off Fast Startup and hibernation in Windows.

    # Mount a Windows network share
    or: connect to a Samba or SMB folder; map a network drive; mount a NAS with cifs; access a shared folder on a Windows PC; mount a Samba or SMB share from my NAS; access a CIFS shared folder; open a Windows share from Linux; connect to a shared folder on a Windows PC
    sudo mount -t cifs //files.example.org/share /mnt -o "username=alice,uid=$(id -u)"
    fill: host=files.example.org; dir=/mnt; user=alice
    note: It needs the package cifs-utils, and asks for the password.

    # Mount a filesystem read-only
    or: attach a disk without changing it; protect a drive from writes; mount ro for recovery; look at a partition safely; mount read-only
    sudo mount -o ro /dev/sdb1 /mnt
    fill: device=/dev/sdb1; dir=/mnt

    # Create a RAM disk
    or: mount a tmpfs; keep a folder in memory; fast temporary storage in RAM; make a ramdisk of a given size; make a ramdisk
    sudo mount -t tmpfs -o size=512M tmpfs /mnt
    fill: size=512M; dir=/mnt
    note: Its files are gone when it is unmounted or the machine restarts.

    # Make /tmp larger when it is a tmpfs
    or: tmp is full; resize a tmpfs without rebooting; increase /dev/shm or /run; grow a RAM disk
    sudo mount -o remount,size=4G /tmp
    fill: size=4G; dir=/tmp

    # Mount a partition by its UUID or label
    or: mount without the device name; use the filesystem ID to mount; device letter keeps changing; mount by volume name
    sudo mount LABEL=data /mnt
    note: `UUID=` works the same way. `lsblk -f` shows both.

    # Mount a CD or DVD
    or: read a disc in the optical drive; access the cdrom; open files on a DVD; mount /dev/sr0
    sudo mount -o ro /dev/sr0 /mnt

    # Mount a partition inside a disk image
    or: open a Raspberry Pi .img file; access files in a dd image; set up a loop device with partitions; losetup
    dev=$(sudo losetup -fP --show disk.img)
    sudo mount "${dev}p1" /mnt
    fill: file=disk.img
    note: When you have finished, unmount it and run `sudo losetup -d "$dev"`.

    # Allow programs to run from a drive mounted noexec
    or: permission denied although the script is executable; execute files on a USB or second disk; remount with exec; remove noexec from /tmp
    sudo mount -o remount,exec /mnt
    fill: dir=/mnt

    # Mount a VirtualBox shared folder
    or: access host files from a guest; vboxsf; share a directory with a virtual machine; shared folder does not show in the VM
    sudo mount -t vboxsf -o "uid=$(id -u)" share /mnt
    note: The Guest Additions must be installed. For automatic mounts, add yourself to the group `vboxsf`.

    # Mount a USB drive without root
    or: mount as the desktop does; udisksctl; attach a stick as a normal user; mount under /media from the terminal
    udisksctl mount -b /dev/sdb1
    fill: device=/dev/sdb1

    # Mount a remote directory over SSH
    or: sshfs; use a server's folder as a local drive; edit remote files with local programs; mount an SFTP location; use sshfs; browse a server's files as a local folder
    needs: network
    mkdir -p ~/remote && sshfs alice@example.org:/srv ~/remote
    fill: user=alice; host=example.org
    note: Unmount it with `fusermount -u ~/remote`.

    # Move /home to another partition
    or: put my home directories on a second disk; separate home partition after installing; migrate /home to a new drive; free the root disk by moving home
    sudo mount /dev/sdb1 /mnt && sudo rsync -aAX /home/ /mnt/
    echo "UUID=$(sudo blkid -s UUID -o value /dev/sdb1) /home ext4 defaults 0 2" | sudo tee -a /etc/fstab
    fill: device=/dev/sdb1
    note: Do it with the users logged out, then reboot. The old files stay hidden under the mount and take space until you delete them.

    # See the files that are hidden under a mount point
    or: space used but du cannot find it; data written before the disk was mounted; look beneath a mounted directory; files vanished after mounting
    sudo mount --bind / /mnt && sudo du -xh -d 1 /mnt
    note: A bind mount shows the root filesystem without what is mounted on it. Unmount /mnt afterwards.

    # Make a write-protected USB stick writable
    or: flash drive is read-only; read-only file system on a pendrive; remove write protection; cannot copy files to my SD card; my USB stick is read only; the SD card says write protected
    sudo blockdev --setrw /dev/sdb && sudo mount -o remount,rw /dev/sdb1
    note: Check the card's lock switch, and read `sudo dmesg`. Filesystem errors need `fsck`, and a worn-out stick stays read-only.

    # Create a virtual disk in a file and mount it
    or: loopback filesystem; limit the size of a directory; practise mounting without a real drive; make an ext4 image
    truncate -s 100M disk.img && /sbin/mkfs.ext4 -q disk.img
    sudo mount -o loop disk.img /mnt
    fill: size=100M

    # Reach my Windows drives from WSL
    or: where is the C: drive in WSL; access Windows files from Ubuntu on Windows; cd to my Windows desktop; /mnt/c
    needs: system
    ls /mnt/c/Users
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
    or: detach a disk from its mount point; unmount a drive; umount a folder; disconnect a mounted ISO or share; detach a mounted disk
    sudo umount /mnt
    fill: dir=/mnt

    # Unmount a USB drive before unplugging it
    or: safely remove or eject a stick; eject a flash drive; remove a pendrive safely; unmount an external disk by device name; safely remove a flash drive; eject an external disk
    sudo umount /dev/sdb1
    fill: device=/dev/sdb1

    # Detach a busy filesystem now, and let go of it once it is free
    or: lazy unmount; target is busy; cannot unmount, device is busy; umount -l; force a busy drive to unmount
    sudo umount -l /mnt
    fill: dir=/mnt

    # Force an unreachable NFS share to unmount
    or: get rid of a hung or stale network mount; stale file handle; NFS mount hangs; umount -f
    sudo umount -f /mnt
    fill: dir=/mnt

    # Power off an external drive before unplugging it
    or: safely remove hardware; spin down a USB hard disk; eject an external disk completely; detach a drive from the terminal
    udisksctl unmount -b /dev/sdb1 && udisksctl power-off -b /dev/sdb

    # Open the CD or DVD tray
    or: eject a disc; get the CD out; open the optical drive by command; eject the cdrom
    eject /dev/sr0

    # Unmount a directory and everything mounted below it
    or: recursive unmount; clean up after a chroot; unmount nested bind mounts; detach all submounts
    sudo umount -R /mnt
    fill: dir=/mnt
  pitfalls: |
    It is spelled `umount`, with no n after the u.
    "Target is busy" is often your own shell, so `cd` out. `fuser -vm /mnt` shows who else is there.
    After `-l` the drive may still be in use, and unsafe to unplug.
  related: mount, fuser, sync
  objectives: 104.3

- command: findmnt
  summary: Show what is mounted where, as a tree or for one path
  examples: |
    # Show the mounted filesystems as a tree
    or: list mount points with their types; what is mounted; show all mounts; see mounted drives and where they are; what is mounted where; show all the mount points
    findmnt -o TARGET,FSTYPE

    # Find the filesystem that holds a file, and its mount options
    or: is this directory mounted read-only or noexec; which mount is this path on; which partition is a file on; mount point of a file
    findmnt -T notes/todo.txt
    fill: file=notes/todo.txt

    # Show the options that a filesystem is mounted with
    or: is the root mounted read-only; check mount flags; is it mounted rw or ro; current mount options
    findmnt -n -o OPTIONS /proc
    fill: dir=/proc

    # Have findmnt verify the table of mounts
    or: findmnt --verify; findmnt check of sources and targets; let findmnt report unreachable mount sources; findmnt warnings about mounts
    needs: disk
    sudo findmnt --verify

    # Test in a script whether something is mounted
    or: check if a directory is a mount point; is the backup drive attached; mount only if not yet mounted; verify that a share is mounted; know if a disk is mounted; check whether a drive is mounted
    mountpoint -q /proc && echo mounted
    fill: dir=/proc

    # Find where a device is mounted
    or: mount point of a partition; which folder is /dev/sdb1 on; is this disk mounted; locate my drive's files
    needs: disk
    findmnt /dev/sdb1
    fill: device=/dev/sdb1

    # Find the device that holds the root filesystem
    or: which disk is Linux installed on; what partition did I boot from; name of the system drive; root device
    findmnt -n -o SOURCE /
  pitfalls: |
    Without `-T`, a path that is not itself a mount point prints nothing.
  related: mount, df, lsblk
  objectives: 104.3

- command: sync
  summary: Write data that is waiting in memory out to the disks
  examples: |
    # Flush pending writes to disk
    or: make sure that a copy to USB has finished; write out cached buffers; force data to be written; flush the write cache; wait for writes before unplugging
    needs: disk
    sync

    # Make sure that one file has reached the disk
    or: fsync a file; flush a single file; commit one file to storage; sync only this file
    sync notes/todo.txt
    after: echo "status $?"
    fill: file=notes/todo.txt
  pitfalls: |
    It is no substitute for `umount` before you unplug a drive.
  related: umount, dd
  objectives: 104.3

- command: mkswap
  summary: Prepare a partition or a file for use as swap space
  examples: |
    # Format a partition as swap
    or: set up a swap area; create a swap partition; mkswap on a device; turn a partition into swap
    needs: disk
    sudo mkswap /dev/sdb2
    fill: device=/dev/sdb2
    harm: erases the partition

    # Create a swap file
    or: add virtual memory without a partition; add swap space; make a swapfile on a server with little RAM; set up swap after installing; add swap to my VPS; my server has no swap; set up 2 GB of swap; add a swap file
    needs: disk
    sudo dd if=/dev/zero of=/swapfile bs=1M count=2048
    sudo chmod 600 /swapfile
    sudo mkswap /swapfile
    sudo swapon /swapfile
    note: The count is the size in megabytes. Add it to /etc/fstab to keep it after a reboot.

    # Give swap space a label
    or: name a swap area for fstab; labelled swap; mkswap -L; refer to swap by name
    before: sudo dd if=/dev/zero of=swap.img bs=1M count=2 status=none && sudo chmod 600 swap.img
    sudo mkswap -L spare swap.img

    # Remake a swap partition with its old UUID
    or: reformat swap without having to edit fstab; swap UUID changed; set the uuid of swap; recreate swap with the same ID
    needs: disk
    sudo mkswap -U 3f1c9a52-7d04-4b6e-9c1a-5e8b2d70a4f6 /dev/sdb2
    fill: device=/dev/sdb2
    harm: erases the partition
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
    or: list active swap files and partitions; do I have swap; how big is my swap; check whether swap is enabled; check swap usage; see how much swap I have
    sudo swapon --show

    # Turn on a swap file or partition
    or: activate or enable swap; swapon a file; start using swap; swap is not active
    sudo swapon /swapfile
    fill: file=/swapfile

    # Turn on all the swap in /etc/fstab
    or: enable every swap area; swapon -a; re-enable swap; activate the configured swap
    sudo swapon -a

    # Turn off all swap
    or: disable swapping; empty the swap; swapoff; deactivate swap for now; stop using swap; disable swap
    sudo swapoff -a

    # Make the swap file bigger
    or: increase swap space; resize the swapfile; change the swap size; add more swap to an existing file; increase swap; resize my swap
    sudo swapoff /swapfile && sudo fallocate -l 8G /swapfile
    sudo mkswap /swapfile && sudo swapon /swapfile
    fill: size=8G

    # Remove a swap file for good
    or: delete the swapfile; disable swap permanently; turn swap off for Kubernetes; reclaim the space that swap takes; delete my swap file
    sudo swapoff /swapfile && sudo rm /swapfile
    sudo sed -i.bak '/swapfile/d' /etc/fstab
    harm: deletes the swap file and its line in /etc/fstab

    # Move everything in swap back into RAM
    or: clear swap without rebooting; flush or reset swap usage; swap is full though memory is free; free the swap space; swap is full; clear the swap; empty swap without rebooting
    sudo swapoff -a && sudo swapon -a
    note: Check with `free -h` that there is enough available memory first.
  pitfalls: |
    To keep it after a reboot, add `/swapfile none swap sw 0 0` to `/etc/fstab`.
    `swapoff` needs enough free memory for all that was swapped out.
  related: mkswap, free
  objectives: 104.1, 102.1
