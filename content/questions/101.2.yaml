objective: "101.2"
questions:
  - id: boot-order-of-stages
    level: 1
    prompt: In which order do these run when a PC starts Linux?
    choices: prose
    right: Firmware, boot loader, kernel, init
    wrong:
      - choice: Boot loader, firmware, kernel, init
        why: It is the firmware that finds and starts the boot loader.
      - choice: Firmware, kernel, boot loader, init
        why: The boot loader's job is to load the kernel, so it comes first.
      - choice: Firmware, boot loader, init, kernel
        why: "`init` is a process, and needs a running kernel."
    explanation: The BIOS or UEFI prepares the hardware and starts a boot loader. That loads the kernel and usually an initramfs, and the kernel starts `init`, which brings up everything else.
    proof:
      kind: manual
      page: bootup(7)
      says:
        firmware: hand control over to a boot loader

  - id: init-is-pid-one
    type: fill
    level: 1
    prompt: Which process id does `init` have, whether it is SysV init or systemd? Give the number.
    right: "1"
    wrong:
      - choice: "0"
        why: That stands for the kernel's idle task, which is not a program.
    explanation: The kernel starts one program in user space, as process 1. It starts the services and adopts orphaned processes, and the kernel panics if it exits.
    proof:
      kind: manual
      page: systemd(1)
      says:
        init: first process on boot (as PID 1)

  - id: dmesg-reads-ring-buffer
    type: fill
    level: 1
    prompt: Which command from util-linux prints the kernel's ring buffer, where drivers report what they found at boot? Give the command alone.
    right: dmesg
    explanation: "`dmesg` reads messages straight from the kernel's memory, so it works without any logging service. Many distributions allow only root to use it."
    proof:
      kind: manual
      page: dmesg(1)
      says:
        dmesg: kernel ring buffer

  - id: dmesg-loses-early-messages
    level: 2
    prompt: After months of uptime, `dmesg` no longer shows the messages from boot. Nobody has cleared them. Why?
    choices: prose
    right: Newer messages have overwritten them in the buffer.
    wrong:
      - choice: "`logrotate` has compressed the old messages."
        why: "`dmesg` reads the kernel's memory, not a log file."
      - choice: The journal removed them as it read them.
        why: The journal takes a copy, and leaves the buffer as it is.
      - choice: The kernel expires them after 30 days.
        why: The limit is one of size, not of age.
    explanation: The kernel logs to a ring buffer of fixed size, in which new messages replace the oldest. Look for older ones with `journalctl -k`, or in the files under `/var/log`.
    proof: none

  - id: dmesg-clock-times
    level: 2
    prompt: Lines from `dmesg` begin with numbers such as `[ 8214.503112]`. Which command shows dates and times of day instead?
    right: dmesg -T
    wrong:
      - choice: dmesg -t
        why: Lower-case `-t` leaves the timestamps out.
      - choice: dmesg -d
        why: That adds the time that passed between messages.
      - choice: dmesg -c
        why: That prints the buffer and then clears it.
    explanation: The numbers are seconds since the kernel started. `-T` converts them to clock times, which can be wrong if the machine has been suspended.
    proof:
      kind: manual
      page: dmesg(1)
      says:
        -T: Print human-readable timestamps

  - id: boot-parameter-hides-messages
    level: 2
    prompt: A machine hangs while starting, with almost nothing on its screen. Which word do you delete from this line at the boot menu, to see the messages of the kernel and of systemd?
    listing: linux /vmlinuz root=/dev/sda2 ro quiet nomodeset
    right: quiet
    wrong:
      - choice: ro
        why: That has the root filesystem mounted read-only at first, so that it can be checked.
      - choice: nomodeset
        why: That keeps graphics drivers from taking over the display. Text still appears.
      - choice: root=/dev/sda2
        why: That names the root filesystem, which the boot needs.
    explanation: "`quiet` keeps all but serious messages off the console. They are still logged, so after a boot that succeeds you can read them with `journalctl -b`."
    proof:
      kind: manual
      page: systemd(1)
      says:
        quiet: Turn off status output at boot

  - id: journal-kernel-messages-only
    type: fill
    level: 1
    prompt: Which option, taking no value, makes `journalctl` show only the kernel's messages?
    right:
      - -k
      - --dmesg
      - journalctl -k
      - journalctl --dmesg
    explanation: "`journalctl -k` shows the journal's copy of what `dmesg` prints. It keeps to the current boot unless you choose another with `-b`."
    proof:
      kind: manual
      page: journalctl(1)
      says:
        -k: Show only kernel messages

  - id: boot-tell-uefi-from-bios
    level: 3
    prompt: A PC can boot by UEFI or in legacy BIOS mode. Which finding shows that the running system was started by UEFI?
    choices: prose
    right: The folder `/sys/firmware/efi` exists.
    wrong:
      - choice: The disk has a GUID partition table.
        why: GRUB can boot a GPT disk in BIOS mode too.
      - choice: A FAT partition is mounted at `/boot/efi`.
        why: "`/etc/fstab` has it mounted, whichever way the machine was started."
      - choice: The command `efibootmgr` is installed.
        why: It can be installed anywhere, though it works only after a UEFI boot.
    explanation: The kernel creates `/sys/firmware/efi` only when UEFI has started it. What is on the disk shows how the machine could boot, not how it did.
    proof: none

  - id: proc-cmdline-shows-parameters
    type: fill
    level: 2
    prompt: Which file shows the parameters that the boot loader passed to the running kernel? Give the full path.
    right: /proc/cmdline
    wrong:
      - choice: /etc/default/grub
        why: That holds what GRUB is to be configured with, which may not be what this boot used.
    explanation: "`/proc/cmdline` holds the command line of this boot, including edits made at the boot menu. Look there to confirm that a new parameter took effect."
    proof:
      kind: manual
      page: proc(5)
      says:
        /proc/cmdline: Arguments passed to the Linux kernel at boot time

  - id: boot-parameter-init-shell
    level: 2
    prompt: Which kernel parameter has Bash run as the first process, in place of the normal init system?
    right: init=/bin/bash
    wrong:
      - choice: root=/bin/bash
        why: "`root=` names the device that holds the root filesystem."
      - choice: initrd=/bin/bash
        why: "`initrd=` names the image of the initial RAM disk."
      - choice: SHELL=/bin/bash
        why: That only becomes a variable in the environment of `init`.
    explanation: "`init=` chooses the program that runs as process 1. A shell there gives root access with no password and no services, which is why boot menus are worth protecting."
    proof:
      kind: manual
      page: bootparam(7)
      says:
        init=: sets the initial command to be executed by the kernel

  - id: boot-once-into-rescue
    level: 2
    prompt: Which parameter, added to the kernel's line at the boot menu, has systemd start in rescue mode this once?
    right: systemd.unit=rescue.target
    wrong:
      - choice: init=rescue.target
        why: "`init=` needs the path of a program."
      - choice: systemd.mask=rescue.target
        why: That keeps the unit from being started.
      - choice: systemctl isolate rescue.target
        why: That is a command for a running system.
    explanation: "`systemd.unit=` overrides `default.target` for one boot. The older words `single` and `1` are understood too."
    proof:
      kind: manual
      page: systemd(1)
      says:
        systemd.unit=: Overrides the unit to activate on boot

  - id: initramfs-purpose
    level: 2
    prompt: The root filesystem is on an encrypted logical volume. What supplies the modules and tools that unlock and mount it?
    choices: prose
    right: The initramfs
    wrong:
      - choice: The UEFI firmware
        why: Firmware knows nothing of LUKS or LVM.
      - choice: "`/lib/modules` on the root filesystem"
        why: That cannot be read until the volume is open.
      - choice: The master boot record
        why: It has room for only a few hundred bytes of code.
    explanation: The boot loader puts the initramfs in memory with the kernel. It is a small temporary root, whose job is to make the real one available and then switch to it.
    proof:
      kind: manual
      page: bootup(7)
      says:
        initramfs: looks for the root file system

  - id: initramfs-is-cpio
    level: 3
    prompt: In which archive format, usually compressed, is an initramfs packed?
    right: cpio
    wrong:
      - choice: tar
        why: The kernel has no code to unpack tar archives.
      - choice: squashfs
        why: That is a read-only filesystem, common on live media. It is mounted, not unpacked.
      - choice: ext2
        why: The older initrd was such a filesystem image, put on a RAM disk.
    explanation: The kernel unpacks the cpio archive into a filesystem in memory, and runs the `/init` in it. `lsinitramfs` on Debian, or `lsinitrd` on Red Hat systems, lists the contents.
    proof:
      kind: manual
      page: bootup(7)
      says:
        initramfs: compressed CPIO archive

  - id: initramfs-rebuild-debian
    level: 3
    prompt: On Debian, you added a storage driver to `/etc/initramfs-tools/modules`. Which command makes it available early in the next boot?
    right: update-initramfs -u
    wrong:
      - choice: update-grub
        why: That rewrites the boot menu, and leaves the images as they are.
      - choice: depmod -a
        why: That rebuilds the list of dependencies between modules.
      - choice: systemctl daemon-reload
        why: That has systemd read its unit files again.
      - choice: lsinitramfs /initrd.img
        why: That lists what the image holds now. It does not build a new one.
    explanation: The initramfs is an archive built in advance, so changes to its configuration do nothing until it is rebuilt. Red Hat systems use `dracut -f` for this.
    proof:
      kind: manual
      page: update-initramfs(8)
      says:
        -u: updates an existing initramfs

  - id: uefi-versus-bios-boot
    type: multiple
    level: 2
    prompt: Which statements describe a native UEFI boot from a disk?
    choices: prose
    right:
      - The boot loader is a file on a FAT partition.
      - The list of boot entries is kept in NVRAM.
    wrong:
      - choice: The firmware runs the boot code in the disk's first sector.
        why: That is how a BIOS boots.
      - choice: The firmware reads `/etc/fstab` to find the kernel.
        why: That file is read by Linux, much later.
    explanation: UEFI firmware can read FAT, and starts an `.efi` program from the EFI System Partition. Which program it tries first is stored on the motherboard, and `efibootmgr` shows it.
    proof: none

  - id: boot-slowest-units
    level: 2
    prompt: A systemd machine boots slowly. Which command lists its units by how long each took to start?
    right: systemd-analyze blame
    wrong:
      - choice: systemd-analyze time
        why: That gives only the totals for stages such as the kernel and user space.
      - choice: systemctl list-timers
        why: That lists scheduled jobs.
      - choice: journalctl --list-boots
        why: That lists boots, with the times of their first and last messages.
    explanation: "`blame` puts the slowest unit first. As units start in parallel, check with `systemd-analyze critical-chain` whether it really held up the boot."
    proof:
      kind: manual
      page: systemd-analyze(1)
      says:
        blame: ordered by the time they took to initialize

  - id: boot-panic-no-root
    type: multiple
    level: 3
    prompt: A boot ends with this message. Which two causes fit?
    listing: "Kernel panic - not syncing: VFS: Unable to mount root fs on unknown-block(0,0)"
    choices: prose
    right:
      - The initramfs that holds the disk's driver was not loaded.
      - There is no initramfs, and `root=` names a device that does not exist.
    wrong:
      - choice: The boot loader's code in the MBR was overwritten.
        why: Then the kernel would not have been started, and could print nothing.
      - choice: "`default.target` points to a unit that does not exist."
        why: systemd reads that only after the root filesystem is mounted.
    explanation: "The message comes from the kernel, so the boot loader got as far as starting it. It could not reach the root device: check `root=` and the `initrd` line, or boot an older entry."
    proof: none

  - id: init-systems-upstart
    level: 1
    prompt: Which event-driven init system, with job files in `/etc/init/`, did Ubuntu use before it moved to systemd?
    choices: prose
    right: Upstart
    wrong:
      - choice: SysV init
        why: That is older, and is driven by `/etc/inittab` and the scripts in `/etc/init.d/`.
      - choice: OpenRC
        why: That is used by Gentoo and Alpine.
      - choice: GRUB Legacy
        why: That is a boot loader, which is done before any init system starts.
    explanation: Upstart started jobs in response to events, instead of in a fixed order, and was controlled with `initctl`. The large distributions that used it have since adopted systemd.
    proof: none
