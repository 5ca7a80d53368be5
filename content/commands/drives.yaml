- idea: disk images, bootable USB, cloning
  summary: Copying a whole disk or an ISO file block by block
  fields: |
    /dev/sdb :: A whole disk. An ISO image is written here
    /dev/sdb1 :: One partition of that disk
    .iso, .img :: A file that holds the contents of a disc or a disk
  needs: disk
  examples: |
    # Make a bootable USB stick from an ISO
    or: create a live or installer USB; flash an image to an SD card; burn an iso to a pendrive; Rufus or Etcher from the terminal; put an ISO on a pendrive; create a live USB; flash a Linux installer to a USB drive; Rufus or Etcher equivalent; make an install stick; write an ISO to a USB drive to install Linux; make a USB installer
    sudo dd if=debian.iso of=/dev/sdb bs=4M status=progress conv=fsync
    fill: file=debian.iso; device=/dev/sdb
    note: Name the whole stick, not a partition, and check it with `lsblk`. This does not work for Windows installer images.
    harm: overwrites the whole stick

    # Clone one disk to another
    or: copy a whole hard drive to a new SSD; migrate my system to a bigger disk; duplicate a drive; exact disk-to-disk copy; move my system to a new SSD; copy a whole drive to another; migrate to a bigger disk
    sudo dd if=/dev/sda of=/dev/sdb bs=4M status=progress conv=fsync
    note: Do it from a live USB. The target must be at least as large as the source.
    harm: overwrites the target disk

    # Back up a disk or SD card to a compressed image
    or: make an image of my Raspberry Pi card; full drive backup to a file; save a partition as an img; disk image with gzip; back up my Raspberry Pi's SD card
    sudo dd if=/dev/sdb bs=4M status=progress | gzip > disk.img.gz
    fill: device=/dev/sdb

    # Restore a disk from a compressed image
    or: write an img.gz back to a drive; recover an SD card from a backup; flash a gzipped image; put a disk backup back
    zcat disk.img.gz | sudo dd of=/dev/sdb bs=4M status=progress conv=fsync
    fill: file=disk.img.gz; device=/dev/sdb
    harm: overwrites the whole disk

    # Copy a CD or DVD to an ISO file
    or: rip a data disc to an image; make an iso from a dvd; back up an optical disc; dump a cdrom
    dd if=/dev/sr0 of=disc.iso bs=2048 status=progress

    # Rescue the data from a failing disk
    or: copy a drive with read errors; ddrescue; image a dying hard disk; recover a disk with bad sectors
    sudo ddrescue -d -r 3 /dev/sdb disk.img rescue.map
    fill: device=/dev/sdb
    note: It is in the package gddrescue. Write the image to another disk. The map file lets it resume.

    # Erase a whole disk before selling it
    or: securely wipe a hard drive; destroy all data on a disk; overwrite a drive with zeros; make files unrecoverable on an old disk; wipe a drive securely; erase all the data on a disk
    sudo shred -v -n 1 -z /dev/sdb
    fill: device=/dev/sdb
    note: An SSD keeps spare blocks that this cannot reach, so use its own secure erase.
    harm: destroys all data on the disk

    # Recover deleted files from a disk
    or: undelete a file removed with rm; get back lost photos from an SD card; restore accidentally deleted data; photorec; I deleted a file by accident with rm; undelete a file; get back files that I removed by mistake
    sudo photorec /dev/sdb1
    fill: device=/dev/sdb1
    note: Stop writing to the disk at once, and save what is found to another one. It is in the package testdisk. Names are lost, and on an SSD there is often nothing left.

    # Recover a lost partition
    or: restore a deleted partition table; testdisk; my partition disappeared; undo an accidental repartitioning
    sudo testdisk /dev/sdb
    fill: device=/dev/sdb
    note: Choose Analyse, then Quick Search. Work on an image of the disk if you can.
  pitfalls: |
    The disk after `of=` is overwritten without a question. Check its name with `lsblk` just before.
    Unmount a disk before you copy it, or the copy may be inconsistent.
  related: dd, lsblk, mount
  objectives: 103.3, 104.1

- command: smartctl
  summary: Read a disk's own health data and run its self-tests
  needs: hardware
  examples: |
    # Check the health of a disk
    or: is my hard drive failing; SMART status; test whether an SSD is dying; disk diagnostics like CrystalDiskInfo; test a disk for problems; my disk makes a clicking noise
    sudo smartctl -H -A /dev/sda
    fill: device=/dev/sda
    note: Look at the overall result, and at the counts of reallocated and pending sectors.

    # Run a disk's self-test
    or: start a SMART test; long or short drive test; have the hard drive test itself; extended disk diagnostic
    sudo smartctl -t short /dev/sda
    fill: device=/dev/sda
    note: After a few minutes, read the result with `sudo smartctl -l selftest` and the device.

    # Show the temperature of a disk
    or: how hot is my hard drive; SSD temperature; hddtemp; check drive heat
    sudo smartctl -A /dev/sda | grep -i temperature
    fill: device=/dev/sda

    # Show how worn an NVMe SSD is
    or: SSD lifetime remaining; total bytes written; power-on hours of an M.2 drive; nvme health log
    sudo smartctl -a /dev/nvme0
    note: "Percentage Used" is the share of its rated life that has gone.
  pitfalls: |
    It is in the package smartmontools.
    A disk can pass and still fail soon. Any reallocated or pending sectors are a reason to back up.
  related: lsblk, fsck, dmesg
  objectives: 101.1, 104.2

- command: hdparm
  summary: Show and change the settings of a disk, and time its reads
  relatives: |
    fstrim :: Tell an SSD which blocks are no longer in use
  needs: hardware
  examples: |
    # Measure the read speed of a disk
    or: benchmark a hard drive; how fast is my SSD; disk performance test; check drive throughput; benchmark my disk; test disk speed
    sudo hdparm -t /dev/sda
    fill: device=/dev/sda

    # Measure the write speed of a disk
    or: test write performance with dd; how fast can I write to this drive; benchmark a USB stick; disk write throughput
    needs: time
    dd if=/dev/zero of=speed.tmp bs=1M count=1024 conv=fdatasync && rm speed.tmp
    note: Run it in a directory on that disk.

    # Make a hard disk spin down when idle
    or: put a drive to sleep; set the standby timeout; quieten an unused HDD; save power on a disk
    sudo hdparm -S 120 /dev/sdb
    fill: device=/dev/sdb
    note: Values up to 240 count in steps of five seconds, so 120 is ten minutes.

    # Trim an SSD
    or: run TRIM by hand; discard unused blocks; optimise a solid state drive; check that trim works
    sudo fstrim -av
    note: Most systems do this weekly. See `systemctl status fstrim.timer`.
  pitfalls: |
    Several of its options can destroy data. Read the manual before you try others.
  related: smartctl, lsblk
  objectives: 101.1

- command: cryptsetup
  summary: Encrypt disks and partitions with LUKS, and unlock them
  needs: disk
  examples: |
    # Unlock and mount an encrypted partition
    or: open a LUKS drive from the terminal; access an encrypted disk from a live USB; unknown filesystem type crypto_LUKS; decrypt a volume to read it; open a LUKS drive
    sudo cryptsetup open /dev/sdb1 secret
    sudo mount /dev/mapper/secret /mnt
    fill: device=/dev/sdb1

    # Encrypt a partition or USB drive
    or: set up LUKS; password-protect an external disk; BitLocker equivalent; make an encrypted volume; encrypt a drive
    sudo cryptsetup luksFormat /dev/sdb1
    sudo cryptsetup open /dev/sdb1 secret
    sudo mkfs.ext4 /dev/mapper/secret
    fill: device=/dev/sdb1
    harm: erases the partition

    # Lock an encrypted partition again
    or: close a LUKS volume; unmount an encrypted drive; remove the dm-crypt mapping; safely detach an encrypted disk
    sudo umount /mnt && sudo cryptsetup close secret

    # Change the passphrase of an encrypted disk
    or: new LUKS password; change the full disk encryption password; replace the boot unlock passphrase; update a LUKS key
    sudo cryptsetup luksChangeKey /dev/sda3
    fill: device=/dev/sda3

    # Check whether a disk is encrypted
    or: is LUKS in use; do I have full disk encryption; find encrypted partitions; verify that my drive is encrypted
    lsblk -f | grep crypto_LUKS
  pitfalls: |
    Without a passphrase or key, the data cannot be recovered.
  related: mount, mkfs, gpg
  objectives: 110.3

- command: mdadm
  summary: Create, inspect and repair software RAID arrays
  needs: disk
  examples: |
    # Check the state of a RAID array
    or: is my RAID degraded; software raid status; rebuild progress; which disk failed in md0; check RAID status
    cat /proc/mdstat && sudo mdadm --detail /dev/md0

    # Create a RAID 1 mirror
    or: set up software RAID; mirror two disks; build an md array; redundant storage from two drives
    sudo mdadm --create /dev/md0 --level=1 --raid-devices=2 /dev/sdb1 /dev/sdc1
    harm: erases both partitions

    # Replace a failed disk in a RAID array
    or: swap a broken raid member; add a new drive to a degraded array; rebuild the mirror; remove a faulty disk from md0
    sudo mdadm /dev/md0 --fail /dev/sdb1 --remove /dev/sdb1
    sudo mdadm /dev/md0 --add /dev/sdd1
    harm: drops one disk from the array and overwrites the new one

    # Bring up an existing RAID array
    or: assemble raid from a live USB; mount disks from an old NAS; unknown filesystem type linux_raid_member; detect arrays after a reinstall
    sudo mdadm --assemble --scan
  pitfalls: |
    RAID is no backup: a deleted file is gone from every disk at once.
  related: lsblk, pvcreate
  objectives: 102.1
