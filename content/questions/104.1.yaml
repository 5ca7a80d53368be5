objective: 104.1
questions:
  - id: mkfs-choose-ext4
    level: 1
    prompt: "`part.img` stands in for an empty partition. Which command creates an ext4 filesystem on it?"
    right: mkfs -t ext4 part.img
    wrong:
      - choice: mkfs part.img
        why: With no type given, `mkfs` makes the older ext2.
      - choice: fsck -t ext4 part.img
        why: "`fsck` checks a filesystem that exists already."
      - choice: mke2fs -j part.img
        why: "`-j` adds a journal to ext2, and the result is ext3."
    explanation: "`mkfs` is a front end: `-t ext4` makes it run `mkfs.ext4`. Partitioning only reserves the space, and a partition cannot be mounted until it has a filesystem."
    proof:
      kind: works
      setup: truncate -s 4M part.img
      check: '[ "$(blkid -p -o value -s TYPE part.img)" = ext4 ]'

  - id: prepare-swap-signature
    type: fill
    level: 1
    prompt: "`swapon` refuses the freshly zeroed file `extra`, as it has no swap header. Which command writes one?"
    code: ___ extra
    right: mkswap
    wrong:
      - choice: mkfs
        why: That makes a filesystem, and swap space is not one.
    explanation: Swap takes two steps. `mkswap` writes the header once, and `swapon` puts the area to use each time the system starts.
    proof:
      kind: works
      setup: head -c 1M /dev/zero > extra; chmod 600 extra
      check: '[ "$(blkid -p -o value -s TYPE extra)" = swap ]'

  - id: fdisk-key-that-saves
    type: fill
    level: 1
    prompt: You have laid out a new partition in `fdisk`, but the disk has not changed yet. Which one-letter command saves the table and exits?
    right: w
    wrong:
      - choice: q
        why: That quits and throws your changes away.
    explanation: "`fdisk` edits a copy of the table in memory. Nothing reaches the disk until `w`, so `q` is a safe way out of a mistake."
    proof:
      kind: works
      setup: truncate -s 4M d.img
      run: printf 'n\np\n1\n\n\n%s\n' "$choice" | fdisk d.img
      check: sfdisk -d d.img | grep -q start=

  - id: parted-new-gpt-table
    level: 2
    prompt: Which command gives the blank disk image `disk.img` an empty GUID partition table?
    right: parted -s disk.img mklabel gpt
    wrong:
      - choice: parted -s disk.img mkpart gpt
        why: "`mkpart` adds a partition, and needs a table to add it to."
      - choice: parted -s disk.img mklabel msdos
        why: "`msdos` is the name `parted` uses for an MBR table."
      - choice: parted -s disk.img set 1 esp on
        why: That sets a flag on partition 1, which does not exist yet.
    explanation: "`parted` calls a partition table a disk label, so `mklabel` (or `mktable`) creates one. Unlike `fdisk`, it writes each change at once."
    proof:
      kind: works
      setup: truncate -s 4M disk.img
      check: '[ "$(blkid -p -o value -s PTTYPE disk.img)" = gpt ]'

  - id: mbr-id-for-swap
    level: 2
    prompt: On an MBR disk, you press `t` in `fdisk` to mark a partition as Linux swap. Which hex code do you enter?
    right: "82"
    wrong:
      - choice: "83"
        why: That is the default, for a Linux filesystem.
      - choice: 8e
        why: That marks a physical volume for LVM.
      - choice: fd
        why: That marks a member of a Linux RAID array.
    explanation: "The type code says what a partition is meant for: 82 for swap and 83 for a Linux filesystem. It formats nothing, so `mkswap` is still needed."
    proof:
      kind: works
      setup: truncate -s 4M d.img
      run: printf 'n\np\n1\n\n\nt\n%s\nw\n' "$choice" | fdisk d.img >/dev/null; fdisk -l d.img
      check: grep -q 'Linux swap' <<< "$output"

  - id: first-logical-partition-number
    type: fill
    level: 2
    prompt: An MBR disk has primary partition 1 and extended partition 2, and nothing else. You add a logical partition. What number does Linux give it?
    right: "5"
    wrong:
      - choice: "3"
        why: 3 and 4 are kept for the unused slots of the main table.
    explanation: Numbers 1 to 4 belong to the four slots of the MBR, used or not. Logical partitions live inside the extended one and are numbered from 5.
    proof:
      kind: works
      setup: truncate -s 12M d.img; printf ',2M,83\n,,5\n,,83\n' | sfdisk -q d.img
      run: sfdisk -d d.img | tail -n 1 | grep -c "^d.img$choice "
      output: "1"

  - id: gdisk-code-for-esp
    level: 3
    prompt: You are partitioning a disk with `gdisk` for a machine that boots by UEFI. Which type code suits the FAT partition that will hold the boot loader?
    right: ef00
    wrong:
      - choice: ef02
        why: That is the BIOS boot partition, where GRUB keeps code when a BIOS boots a GPT disk.
      - choice: "8300"
        why: That is an ordinary Linux filesystem, the default.
      - choice: "0700"
        why: That is Microsoft basic data, for FAT or NTFS data partitions.
    explanation: UEFI firmware looks for boot loaders on the EFI system partition. GPT types are really long GUIDs, and `gdisk` offers four-digit codes as shorthand for them.
    proof:
      kind: works
      run: sgdisk -L | grep -io "$choice EFI system"
      check: '[ -n "$output" ]'

  - id: gpt-gains-over-mbr
    type: multiple
    level: 2
    prompt: What does a GPT disk offer that an MBR disk does not? Assume 512-byte sectors.
    choices: prose
    right:
      - More than four partitions, with no extended one
      - A spare copy of the table at the end of the disk
    wrong:
      - choice: A mix of different filesystems on one disk
        why: Under either scheme, each partition can hold any filesystem.
      - choice: A partition type set aside for swap
        why: MBR has one too, code 82.
    explanation: GPT usually has room for 128 partitions, and keeps a backup table at the far end of the disk. Its 64-bit sector numbers also lift MBR's limit of 2 TiB.
    proof:
      kind: claims
      setup: "truncate -s 8M d.img; printf 'label: gpt\\n,1M\\n,1M\\n,1M\\n,1M\\n,1M\\n' | sfdisk -q d.img"
      tests:
        More than four: '[ "$(sfdisk -d d.img | grep -c start=)" = 5 ]'
        spare copy: tail -c 512 d.img | grep -aq 'EFI PART'
        set aside for swap: "[ -z \"$(sfdisk -X dos -T | grep 'Linux swap')\" ]"

  - id: vfat-force-fat32
    level: 2
    prompt: A device reads only FAT32. Which command formats the 64 MiB image `card.img` for it?
    right: mkfs.vfat -F 32 card.img
    wrong:
      - choice: mkfs.vfat card.img
        why: Left to choose, it picks FAT16 for a volume this small.
      - choice: mkfs.vfat -n FAT32 card.img
        why: "`-n` sets the volume's name, and has no effect on its format."
      - choice: mkfs.vfat -s 32 card.img
        why: "`-s` sets the number of sectors in a cluster."
    explanation: "`mkfs.vfat` picks FAT12, FAT16 or FAT32 by size unless `-F` says which. FAT32 cannot hold a file of 4 GiB or more, which is why large cards use exFAT."
    proof:
      kind: works
      setup: truncate -s 64M card.img
      check: '[ "$(blkid -p -o value -s VERSION card.img)" = FAT32 ]'

  - id: fdisk-list-table-option
    type: fill
    level: 1
    prompt: Which option makes `fdisk` print the partition table and exit, without opening its menu?
    code: fdisk ___ disk.img
    right:
      - -l
      - --list
      - -x
      - --list-details
    wrong:
      - choice: -p
        why: "`p` prints the table from inside the menu, but is not an option."
    explanation: "`fdisk -l` only reads, so it is a safe first look at a disk. With no device named, it lists every disk it can find."
    proof:
      kind: works
      setup: truncate -s 4M disk.img; echo ,,83 | sfdisk -q disk.img
      check: grep -q '^disk.img1' <<< "$output"

  - id: filesystem-with-subvolumes
    level: 2
    prompt: You want one filesystem that spans two disks, compresses files and takes snapshots of subvolumes, all without LVM or a RAID layer. Which do you create?
    choices: prose
    right: Btrfs
    wrong:
      - choice: XFS
        why: It has no subvolumes or compression, and leaves snapshots to a volume manager.
      - choice: ext4
        why: It keeps its data on one block device, and has no snapshots of its own.
      - choice: exFAT
        why: It is a simple format for removable media, with none of these features.
    explanation: Btrfs is a copy-on-write filesystem with volume management built in. `mkfs.btrfs` accepts several devices, and a snapshot is a subvolume that shares its data with another.
    proof: none

  - id: mke2fs-j-gives-ext3
    level: 3
    prompt: What does this print on Debian?
    code: |
      truncate -s 4M fs.img
      mkfs.ext2 -q -j fs.img
      blkid -p -o value -s TYPE fs.img
    right: ext3
    wrong:
      - choice: ext2
        why: The type is told from the features on disk, not from the name of the command that made it.
      - choice: ext4
        why: That takes newer features, such as extents, which `-j` does not turn on.
      - choice: jfs
        why: JFS is an unrelated filesystem, made with `mkfs.jfs`.
    explanation: ext3 is ext2 with a journal, and `-j` asks for one. `mkfs.ext2`, `mkfs.ext3` and `mkfs.ext4` are all the program `mke2fs`, with different defaults.
    proof: prints
