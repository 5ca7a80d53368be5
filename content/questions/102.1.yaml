objective: "102.1"
questions:
  - id: layout-var-contains-logs
    level: 1
    prompt: On a mail server, growing logs and queues must not be able to fill the root filesystem `/`. Which folder should get a filesystem of its own?
    right: /var
    wrong:
      - choice: /usr
        why: That holds installed software, which grows only when you install more.
      - choice: /etc
        why: That holds configuration, and must stay on the root filesystem.
      - choice: /boot
        why: That holds kernels and the boot loader's files.
    explanation: Data that grows as the system runs, such as logs, spools and caches, lives under `/var`. If that is a separate filesystem, filling it leaves the rest with room.
    proof:
      kind: manual
      page: hier(7)
      says:
        /var: spool and log files

  - id: layout-home-survives-reinstall
    type: fill
    level: 1
    prompt: You want to format the root filesystem for a new distribution, yet keep the ordinary users' own files. Which folder should be a separate filesystem? Give the full path.
    right: /home
    wrong:
      - choice: /usr
        why: Despite its name, that holds programs and their data.
    explanation: With `/home` on its own partition, an installer can mount it without formatting it. Give the users the same ids as before, so that they still own their files.
    proof:
      kind: manual
      page: hier(7)
      says:
        /home: home directories for users

  - id: layout-boot-holds-kernels
    type: fill
    level: 1
    prompt: The boot loader cannot read the encrypted root filesystem. Which top-level folder, holding the kernel and initramfs, needs a plain partition of its own? Give the full path.
    right: /boot
    explanation: The boot loader must read the kernel and initramfs before Linux is there to unlock anything. Leave room in `/boot` for several kernels, or upgrades will fail when it fills.
    proof:
      kind: manual
      page: hier(7)
      says:
        /boot: static files for the boot loader

  - id: layout-etc-stays-on-root
    type: multiple
    level: 3
    prompt: Which of these folders can be mounted from separate filesystems by ordinary lines in `/etc/fstab`, with no special arrangements?
    right:
      - /var
      - /home
    wrong:
      - choice: /etc
        why: It holds `fstab` itself, which is needed to mount the others.
      - choice: /sbin
        why: It holds `init`, which must run before those lines are acted on.
    explanation: Whatever is needed to start the system and mount the rest has to be on `/`. Data that is needed only later, such as `/var`, `/home` and `/srv`, can be split off freely.
    proof: none

  - id: esp-filesystem-type
    level: 2
    prompt: Which filesystem should an EFI System Partition have, so that any UEFI firmware can read it?
    choices: prose
    right: FAT32
    wrong:
      - choice: ext4
        why: GRUB can read that, but the firmware has to load GRUB first.
      - choice: NTFS
        why: The UEFI standard does not require it, even on machines sold with Windows.
      - choice: exFAT
        why: Despite its name, it is a different filesystem, which UEFI does not require.
    explanation: The firmware loads boot loaders as files from the ESP, and the standard requires it to understand FAT. Linux usually mounts the partition at `/boot/efi`.
    proof: none

  - id: swap-for-hibernation
    level: 2
    prompt: A laptop with 16 GiB of RAM is to hibernate. What must its disk layout provide?
    choices: prose
    right: Enough swap space to hold the memory that is in use
    wrong:
      - choice: A `/boot` partition as large as the memory
        why: The image of memory is not written to `/boot`.
      - choice: A separate `/tmp` that is mounted as tmpfs
        why: A tmpfs is in memory, and does not survive losing power by itself.
      - choice: An EFI System Partition of at least 16 GiB
        why: That holds boot loaders, not the image of memory.
    explanation: Hibernation writes the contents of memory to swap, and then powers off. Swap about the size of the RAM is the usual safe choice.
    proof: none

  - id: swap-prepare-area
    level: 3
    prompt: There is no room for a swap partition, so root tries a file on ext4. Why does `swapon` reject it?
    code: |
      truncate -s 2G /swapfile
      chmod 600 /swapfile
      mkswap /swapfile
      swapon /swapfile
    choices: prose
    right: "`truncate` left the file without disk blocks."
    wrong:
      - choice: The file has no line in `/etc/fstab` yet.
        why: That is needed only to turn it on at each boot.
      - choice: Mode 600 keeps the kernel from writing to the file.
        why: 600 is the right mode, as the file will hold other people's memory.
      - choice: Swap files may not be on the root filesystem.
        why: That is a usual place for one.
    explanation: The kernel writes straight to a swap file's blocks, so they must all be allocated. `truncate` makes a sparse file, which has holes. Fill it with `dd if=/dev/zero` instead.
    proof:
      kind: manual
      page: swapon(8)
      says:
        swapon: create files with holes. These files will be rejected

  - id: lvm-layers-in-order
    level: 2
    prompt: In which order are the layers built when a new disk is used with LVM?
    choices: prose
    right: Physical volume, volume group, logical volume, filesystem
    wrong:
      - choice: Volume group, physical volume, logical volume, filesystem
        why: A group is made out of physical volumes, so they come first.
      - choice: Physical volume, logical volume, volume group, filesystem
        why: Logical volumes are cut from a group, which must exist.
      - choice: Filesystem, physical volume, volume group, logical volume
        why: The filesystem goes on top, in the logical volume.
    explanation: Disks or partitions become physical volumes, and are pooled in a volume group. Logical volumes are cut from the pool and used like partitions, but can be grown later, even across disks.
    proof:
      kind: manual
      page: lvm(8)
      says:
        LVM: A Volume Group (VG) is a collection of one or more physical devices

  - id: layout-large-disk-needs-gpt
    level: 2
    prompt: A 6 TB disk with 512-byte sectors is to hold one partition that fills it. What does it need?
    choices: prose
    right: A GPT partition table
    wrong:
      - choice: An MBR table with a primary partition
        why: MBR counts sectors in 32 bits, which reaches only 2 TiB.
      - choice: An MBR table with a logical partition
        why: Logical partitions get round the limit of four, not the limit on size.
      - choice: An MBR table with a partition of type LVM
        why: The type does not change how large a partition can be.
    explanation: With 512-byte sectors, an MBR entry can describe at most 2 TiB. GPT uses 64-bit sector numbers, and normally has room for 128 partitions.
    proof: none

  - id: layout-which-filesystem-fills
    level: 2
    prompt: A machine has filesystems mounted at `/`, `/var`, `/var/log` and `/home`, and no symbolic links are involved. Which one is filled by a growing `/var/lib/db/log/data`?
    right: /var
    wrong:
      - choice: /var/log
        why: The path does not begin with `/var/log`. It merely has a folder named `log`.
      - choice: /
        why: It holds only what is under no other mount point.
      - choice: /home
        why: That holds only paths that begin with `/home`, whoever owns the file.
    explanation: A file belongs to the filesystem with the longest mount point that its path starts with. `df PATH` tells you which that is.
    proof: none

  - id: layout-bios-boot-partition
    level: 3
    prompt: GRUB 2 is to boot a GPT disk on a machine with a traditional BIOS. Which small extra partition should you create?
    choices: prose
    right: A BIOS boot partition, with no filesystem
    wrong:
      - choice: A FAT-formatted EFI System Partition
        why: Only UEFI firmware uses that.
      - choice: An extended partition
        why: That exists only in MBR tables.
      - choice: A swap partition with the boot flag, for the BIOS
        why: Swap plays no part in loading GRUB.
    explanation: On an MBR disk, GRUB puts its core image in the gap after the first sector. GPT keeps its table there, so GRUB needs a partition of about 1 MiB, of type `ef02` in `gdisk`.
    proof: none

  - id: swap-equal-priority
    level: 3
    prompt: Two swap partitions on different disks are both given `pri=5` in `/etc/fstab`. How does the kernel use them?
    choices: prose
    right: It spreads the pages over both, using each in turn.
    wrong:
      - choice: It fills the first before using the second.
        why: That happens when the first has the higher priority.
      - choice: It writes every page to both.
        why: Swap is not mirrored. That would take RAID beneath it.
      - choice: It ignores the second one.
        why: Several swap areas can be active together.
    explanation: Swap areas of higher priority are used up first. Those of equal priority are used in rotation, which shares the load between the disks.
    proof: none
