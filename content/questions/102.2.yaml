objective: "102.2"
questions:
  - id: grub-mkconfig-needs-output
    level: 2
    prompt: You edited `/etc/default/grub` and ran `grub-mkconfig` as root. A configuration scrolled past, but the boot menu is unchanged. Why?
    choices: prose
    right: Without `-o`, it writes the result only to standard output.
    wrong:
      - choice: "`grub-install` must be run after each such edit."
        why: The installed loader reads `grub.cfg` afresh at every boot.
      - choice: The initramfs has to be rebuilt as well.
        why: GRUB's menu is not kept in the initramfs.
      - choice: The edit should have been made in `menu.lst`.
        why: That belongs to GRUB Legacy.
    explanation: "`grub-mkconfig -o /boot/grub/grub.cfg` replaces the file that GRUB reads. On Debian, `update-grub` runs just that."
    proof:
      kind: manual
      page: grub-mkconfig(8)
      says:
        -o: to FILE [default=stdout]

  - id: grub-install-whole-disk
    level: 1
    prompt: On a BIOS machine, which command puts GRUB 2's boot code in the MBR of the first SATA disk?
    right: grub-install /dev/sda
    wrong:
      - choice: grub-install /dev/sda1
        why: That is a partition. The MBR is the first sector of the whole disk.
      - choice: grub-mkconfig -o /dev/sda
        why: That generates the menu's text, which must never be aimed at a disk.
      - choice: update-grub /dev/sda
        why: That only regenerates `grub.cfg`.
    explanation: "`grub-install` copies GRUB's modules to `/boot/grub`, and writes the boot code to the device named. Making the menu is a separate job, for `grub-mkconfig`."
    proof: none

  - id: grub-generated-file-name
    type: fill
    level: 1
    prompt: What is the name of the file in `/boot/grub/` from which GRUB 2 reads its menu? Give the name alone.
    right:
      - grub.cfg
      - /boot/grub/grub.cfg
    wrong:
      - choice: menu.lst
        why: That is GRUB Legacy's.
      - choice: grub.conf
        why: That is Red Hat's name for GRUB Legacy's file.
    explanation: "`grub.cfg` is generated from `/etc/default/grub` and the scripts in `/etc/grub.d/`. Edits made directly in it are lost when it is next generated, as at a kernel upgrade."
    proof:
      kind: manual
      page: update-grub(8)
      says:
        grub.cfg: to generate a grub2 config file

  - id: grub-legacy-file-names
    type: multiple
    level: 2
    prompt: Which file names were used for the configuration of GRUB Legacy?
    right:
      - menu.lst
      - grub.conf
    wrong:
      - choice: grub.cfg
        why: That is GRUB 2's.
      - choice: lilo.conf
        why: That belongs to LILO, another boot loader.
    explanation: GRUB Legacy read `/boot/grub/menu.lst`, which Red Hat systems made a link to `grub.conf`. Unlike GRUB 2's file, it was meant to be edited by hand.
    proof: none

  - id: grub-lasting-kernel-parameter
    type: fill
    level: 2
    prompt: On Debian, in which file do you set `GRUB_CMDLINE_LINUX` before running `update-grub`? Give the full path of the main file.
    right: /etc/default/grub
    wrong:
      - choice: /boot/grub/grub.cfg
        why: That is the output, which `update-grub` overwrites.
    explanation: "`/etc/default/grub` holds shell variables for the timeout, the default entry and the kernel's parameters. They take effect only once `grub.cfg` has been generated again."
    proof: none

  - id: grub-two-partition-numbering
    level: 3
    prompt: GRUB Legacy calls a partition `(hd0,1)`. What does GRUB 2 call the same partition?
    right: (hd0,2)
    wrong:
      - choice: (hd0,1)
        why: In GRUB 2 that is the first partition, but in Legacy it is the second.
      - choice: (hd1,2)
        why: Disks are still counted from 0.
      - choice: (hd0,0)
        why: GRUB 2 has no partition 0.
    explanation: "GRUB Legacy counts both disks and partitions from 0. GRUB 2 counts disks from 0 but partitions from 1, as Linux does, and may add the kind of table: `(hd0,msdos2)`."
    proof: none

  - id: grub-edit-entry-once
    level: 1
    prompt: At the GRUB 2 menu you press `e`, add `nomodeset` to the `linux` line, and boot with Ctrl+X. How long does the change last?
    choices: prose
    right: For this boot only, as nothing is saved
    wrong:
      - choice: Until `grub-mkconfig` is next run
        why: That is true of edits made in the file `grub.cfg`.
      - choice: Until another entry is chosen
        why: GRUB can remember which entry you chose, but not your edits.
      - choice: For every later boot of that entry
        why: The editor saves nothing to disk.
    explanation: The menu's editor changes a copy in memory, so it is a safe place to try a parameter. To keep one, put it in `/etc/default/grub` and regenerate the menu.
    proof: none

  - id: grub-prompt-load-kernel
    level: 2
    prompt: You are booting a PC by hand at GRUB 2's `grub>` prompt. Which command goes in the blank?
    listing: |
      grub> set root=(hd0,1)
      grub> ___ /vmlinuz root=/dev/sda2 ro
      grub> initrd /initrd.img
      grub> boot
    right: linux
    wrong:
      - choice: kernel
        why: That is the command in GRUB Legacy.
      - choice: chainloader
        why: That hands over to another boot loader.
      - choice: insmod
        why: That loads one of GRUB's own modules.
    explanation: "`linux` loads a kernel and sets its parameters, `initrd` loads the initramfs, and `boot` starts them. GRUB's `root` is where it finds those files, while the kernel's `root=` is what becomes `/`."
    proof: none

  - id: grub-legacy-default-from-zero
    level: 3
    prompt: Which entry does GRUB Legacy boot from this `menu.lst`, if nobody touches a key? The entries' other lines are left out.
    listing: |
      default 1
      timeout 2
      title Current
      title Previous
      title Rescue
    choices: prose
    right: Previous
    wrong:
      - choice: Current
        why: That is entry 0.
      - choice: Rescue
        why: That is entry 2. The 2 in the file is the wait, in seconds.
      - choice: None, until a key is pressed
        why: With a `timeout`, the default entry is booted when the time is up.
    explanation: GRUB counts menu entries from 0, so `default 1` is the second. `GRUB_DEFAULT` in GRUB 2 counts in the same way.
    proof: none

  - id: mbr-back-up-first-sector
    level: 2
    prompt: "`disk.img` is the image of an MBR disk. Which command saves exactly its master boot record, with the boot code and the partition table?"
    right: dd if=disk.img of=mbr.bin bs=512 count=1
    wrong:
      - choice: dd if=disk.img of=mbr.bin bs=446 count=1
        why: That saves the boot code, but stops just before the partition table.
      - choice: dd if=disk.img of=mbr.bin bs=512 skip=1
        why: That copies everything except the first sector.
      - choice: dd if=disk.img of=mbr.bin bs=1 count=64
        why: The table is 64 bytes long, but it starts at byte 446.
    explanation: "The MBR is the first 512 bytes: 446 for boot code and the disk's id, 64 for four partition entries, and a two-byte signature. Logical partitions are recorded elsewhere."
    proof:
      kind: works
      setup: truncate -s 4M disk.img; echo , | /sbin/sfdisk -q disk.img >/dev/null 2>&1
      check: '[ "$(stat -c %s mbr.bin)" = 512 ] && truncate -s 4M mbr.bin && /sbin/sfdisk -d mbr.bin | grep type=83'

  - id: grub-install-from-live-system
    level: 3
    prompt: From a live system on a BIOS machine, you mounted the broken installation's root, which includes its `/boot`, at `/mnt`. Which command reinstalls GRUB 2 for it on `/dev/sda`?
    right: grub-install --boot-directory=/mnt/boot /dev/sda
    wrong:
      - choice: grub-install --boot-directory=/boot /dev/sda
        why: That is the live system's own `/boot`.
      - choice: grub-install --directory=/mnt/boot/grub /dev/sda
        why: "`--directory` says where to copy GRUB's images from, not to."
      - choice: grub-install --efi-directory=/mnt/boot /dev/sda
        why: That names the EFI System Partition, which a BIOS does not use.
    explanation: GRUB's boot code must know where its modules and menu are. `--boot-directory` puts them in the `grub` folder below the one that you name, instead of in the running system's `/boot`.
    proof:
      kind: manual
      page: grub-install(8)
      says:
        --boot-directory: install GRUB images under the directory DIR/grub

  - id: efibootmgr-boot-order
    type: fill
    level: 2
    prompt: Which Linux command lists the UEFI firmware's boot entries and, with `-o`, changes their order? Give the command alone.
    right: efibootmgr
    explanation: A UEFI machine keeps its boot entries in NVRAM, each pointing at a loader. `efibootmgr` edits them from Linux, so a second loader can be kept as a fallback.
    proof:
      kind: manual
      page: efibootmgr(8)
      says:
        -o: Explicitly set BootOrder
