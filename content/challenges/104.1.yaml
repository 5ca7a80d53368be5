objective: 104.1
challenges:
  - id: format-an-image-as-ext4
    level: 1
    title: Make an ext4 filesystem
    prompt: "`disk.img` stands in for an empty partition. Make an ext4 filesystem on it, with a journal and with the label that is in `label.txt`."
    setup: |
      truncate -s 4M disk.img
      word > label.txt
    inspect: |
      about 'The type of the filesystem'; blkid -p -o value -s TYPE disk.img || echo none
      about 'The label'; blkid -p -o value -s LABEL disk.img
      about 'The journal'; dumpe2fs -h disk.img 2>/dev/null | grep -qw has_journal && echo present || echo absent
    hints:
      - The `mkfs` tools work on a plain file as they do on a device.
      - Name the type, or you get ext2. `-L` sets the label.
    solutions:
      - mkfs.ext4 -L "$(cat label.txt)" disk.img
      - mke2fs -t ext4 disk.img && e2label disk.img "$(<label.txt)"
    wrong:
      - mkfs -L "$(cat label.txt)" disk.img
      - mke2fs -j -L "$(cat label.txt)" disk.img
    breaks:
      with a journal: mkfs.ext4 -O ^has_journal -L "$(cat label.txt)" disk.img
      the label that is in label.txt: mkfs.ext4 -L label.txt disk.img
    explanation: "`mkfs` only calls `mkfs.TYPE`, and its default type is ext2. `mke2fs -j` adds a journal to that, which makes ext3. A label lets `/etc/fstab` find the filesystem whatever its device is called."

  - id: partition-an-image-with-gpt
    level: 3
    title: Partition a disk image
    prompt: Give the empty `disk.img` a GPT with two partitions. Number 1 has the type Linux swap, and as many MiB as `swap-mib.txt` says. Number 2 has the type Linux filesystem and exactly 8 MiB. Where they start is up to you, and they need no formatting.
    setup: |
      truncate -s 24M disk.img
      number 2 12 > swap-mib.txt
    inspect: |
      about 'The type of the partition table'; sfdisk -d disk.img 2>/dev/null | sed -n 's/^label: //p'
      fdisk -l -o Device,Sectors,Type disk.img 2>/dev/null | sed -n 's/^disk.img//p' | while read -r number sectors type; do
        about "The type of partition $number"; echo "$type"
        about "The size of partition $number"; echo "$((sectors / 2048)) MiB ($sectors sectors)"
      done
    hints:
      - "`sgdisk` and `sfdisk` are made for scripts. `fdisk -l disk.img` shows the result."
      - In `sgdisk`, `-n 1:0:+4M` makes a partition and `-t 1:8200` marks it as swap.
    solutions:
      - "printf '%s\\n' 'label: gpt' \"size=$(cat swap-mib.txt)MiB, type=swap\" 'size=8MiB, type=linux' | sfdisk --no-tell-kernel disk.img"
      - end=$((1 + $(<swap-mib.txt))); parted -s disk.img mklabel gpt mkpart swap linux-swap 1MiB "${end}MiB" mkpart data ext4 "${end}MiB" "$((end + 8))MiB"
    wrong:
      - printf '%s\n' ",$(cat swap-mib.txt)MiB,S" ',8MiB,L' | sfdisk --no-tell-kernel disk.img
      - "printf '%s\\n' 'label: gpt' \",$(cat swap-mib.txt)MiB\" ',8MiB' | sfdisk --no-tell-kernel disk.img"
    breaks:
      two partitions: |
        printf '%s\n' 'label: gpt' "size=$(cat swap-mib.txt)MiB, type=swap" 'size=8MiB, type=linux' size=1MiB | sfdisk --no-tell-kernel disk.img
      as many MiB as swap-mib.txt says: |
        printf '%s\n' 'label: gpt' "size=1MiB, type=swap" 'size=8MiB, type=linux' | sfdisk --no-tell-kernel disk.img
      the type Linux filesystem: |
        printf '%s\n' 'label: gpt' "size=$(cat swap-mib.txt)MiB, type=swap" 'size=8MiB, type=home' | sfdisk --no-tell-kernel disk.img
      exactly 8 MiB: |
        printf '%s\n' 'label: gpt' "size=$(cat swap-mib.txt)MiB, type=swap" 'type=linux' | sfdisk --no-tell-kernel disk.img
    explanation: "A partition table records a start, a size and a type for each partition. The type only announces a purpose: `mkswap` and `mkfs` still have to follow. Unless told otherwise, `fdisk` and `sfdisk` give an empty disk an MBR."
