objective: 104.3
questions:
  - id: fstab-skip-at-boot
    level: 2
    prompt: This line of `/etc/fstab` is for a disk that should be mounted only when someone asks for it. Which option goes in the blank?
    listing: LABEL=archive  /mnt/archive  ext4  ___  0  0
    right: noauto
    wrong:
      - choice: nofail
        why: The disk is still mounted at boot. Only its absence is forgiven.
      - choice: nouser
        why: That keeps ordinary users from mounting it, which is the default anyway.
      - choice: noatime
        why: That stops access times from being updated, once it is mounted.
    explanation: At boot, everything in `/etc/fstab` is mounted unless it has `noauto`. The line is still useful, as `mount /mnt/archive` finds the device and the options in it.
    proof:
      kind: manual
      page: mount(8)
      says: { noauto: only be mounted explicitly }

  - id: mount-everything-in-fstab
    type: fill
    level: 1
    prompt: You have added three lines to `/etc/fstab`. Which option of `mount` mounts them all now, without a reboot?
    right:
      - -a
      - --all
      - -av
      - mount -a
      - mount --all
    explanation: "`mount -a` mounts whatever in `/etc/fstab` is not mounted yet, except lines with `noauto`. Run it after an edit, to meet mistakes before the next boot does."
    proof:
      kind: manual
      page: mount(8)
      says:
        -a: Mount all filesystems

  - id: remount-root-writable
    level: 2
    prompt: In a rescue shell, the root filesystem is mounted read-only. Which option list makes it writable without unmounting it?
    code: mount -o ___ /
    right: remount,rw
    wrong:
      - choice: defaults,rw
        why: Without `remount` this asks for a new mount, and `/` is mounted already.
      - choice: remount,ro
        why: That does remount it, but `ro` keeps it read-only.
      - choice: loop,rw
        why: "`loop` is for mounting a file as if it were a device."
    explanation: "`remount` changes the options of a filesystem in place. It is the way to do it for `/`, which is always in use."
    proof:
      kind: manual
      page: mount(8)
      says:
        remount: remount an already-mounted filesystem

  - id: fstab-order-of-fields
    level: 1
    prompt: Which line of `/etc/fstab` mounts the ext4 partition `/dev/sdb1` on `/data`?
    right: /dev/sdb1 /data ext4 defaults 0 2
    wrong:
      - choice: /data /dev/sdb1 ext4 defaults 0 2
        why: The device comes first, then the mount point.
      - choice: /dev/sdb1 /data defaults ext4 0 2
        why: The type comes before the options.
      - choice: /dev/sdb1 ext4 /data defaults 0 2
        why: The mount point is the second field, and the type the third.
    explanation: The six fields are what to mount, where, its type, the options, the dump flag and the order of checking. Spaces or tabs separate them.
    proof:
      kind: works
      run: echo "$choice" > tab; findmnt -F tab -rno SOURCE,TARGET,FSTYPE
      output: /dev/sdb1 /data ext4

  - id: fstab-check-after-root
    level: 2
    prompt: Which ending of this `/etc/fstab` line has the filesystem checked at boot, in the pass after the root filesystem's?
    listing: /dev/sda3 /home ext4 defaults ___
    right: 0 2
    wrong:
      - choice: 2 0
        why: The fifth field is for `dump`. A 0 in the sixth turns checking off.
      - choice: 0 1
        why: Pass 1 is the root filesystem's own.
      - choice: 1 0
        why: That marks it for backup by `dump`, and it is never checked.
    explanation: "The last field orders the checks: 1 for the root filesystem, 2 for the others and 0 for none. The field before it is read by the old `dump` backup program."
    proof:
      kind: works
      run: echo "/dev/sda3 /home ext4 defaults $choice" > tab; findmnt -F tab -rno PASSNO
      output: "2"

  - id: fstab-anyone-may-unmount
    level: 3
    prompt: Any ordinary user should be able to mount this drive, and any other user to unmount it. Which option goes in the blank?
    listing: LABEL=shared /media/shared vfat noauto,___ 0 0
    right: users
    wrong:
      - choice: user
        why: Anyone may mount it, but only that same user, or root, may unmount it.
      - choice: owner
        why: That allows only the user who owns the device file.
      - choice: group
        why: That allows only members of the device file's group.
    explanation: "`user` remembers who mounted the filesystem, and `users` does not care. Both also imply `noexec`, `nosuid` and `nodev`, unless later options undo that."
    proof:
      kind: manual
      page: mount(8)
      says:
        users: even when some other ordinary user mounted it

  - id: fstab-missing-disk-boots-on
    type: fill
    level: 2
    prompt: An external disk in `/etc/fstab` should be mounted at boot if it is plugged in. If it is not, that should be no error, and the boot should carry on. Which mount option says so?
    right: nofail
    wrong:
      - choice: noauto
        why: Then it is not mounted at boot even when it is there.
    explanation: Under systemd, a missing local filesystem normally ends the boot in emergency mode. `nofail` makes the mount wanted rather than required.
    proof:
      kind: manual
      page: mount(8)
      says:
        nofail: Do not report errors for this device

  - id: umount-lazy-detach
    level: 2
    prompt: '`umount /mnt/old` says "target is busy". Which option removes the mount from the directory tree now, and finishes the job once the open files are closed?'
    right: -l
    wrong:
      - choice: -f
        why: That forces the unmount, and is meant for an NFS server that has stopped answering.
      - choice: -r
        why: That remounts it read-only if the unmount fails, so it stays in the tree.
      - choice: -a
        why: That tries to unmount everything, and a busy filesystem still refuses.
    explanation: A lazy unmount hides the filesystem, while programs that are using it carry on. The device is not safe to unplug until they finish, and `fuser -m` shows who they are, if run first.
    proof:
      kind: manual
      page: umount(8)
      says:
        -l: Detach the filesystem from the file hierarchy now

  - id: umount-busy-own-shell
    level: 1
    prompt: As root, and alone on the machine, you run these commands. The last one fails with "target is busy". Why?
    code: |
      mount /dev/sdb1 /media/usb
      cd /media/usb
      umount /dev/sdb1
    choices: prose
    right: Your shell's current working directory is inside that filesystem.
    wrong:
      - choice: "`umount` takes the mount point, and never the device."
        why: It accepts either.
      - choice: Cached writes must first be flushed by running `sync`.
        why: "`umount` flushes them itself."
      - choice: The filesystem has no line in `/etc/fstab`.
        why: Root can mount and unmount without one.
    explanation: A filesystem is busy while any process has a file open there or stands in one of its directories. `cd` out of it and try again.
    proof: none

  - id: blkid-read-uuid
    type: fill
    level: 1
    prompt: Which command prints the UUID and type of the filesystem in `part.img`, in the form shown? Give its name alone.
    listing: 'part.img: UUID="5e1c…" BLOCK_SIZE="1024" TYPE="ext2"'
    code: ___ part.img
    right: blkid
    wrong:
      - choice: lsblk
        why: It draws a table of block devices, and does not read image files.
    explanation: "`blkid` recognises a filesystem by its signature, and prints its label, UUID and type. The `UUID=` part can go straight into the first field of `/etc/fstab`."
    proof:
      kind: works
      setup: truncate -s 1M part.img; mke2fs -q part.img
      check: "[[ $output == 'part.img: UUID='*'TYPE=\"ext2\"' ]]"

  - id: lsblk-show-filesystems
    level: 2
    prompt: Which option makes `lsblk` show the filesystem type, label and UUID of each partition?
    right: -f
    wrong:
      - choice: -a
        why: That adds empty devices to the list, with the same columns.
      - choice: -l
        why: That prints a flat list in place of the tree.
      - choice: -t
        why: That shows topology, such as sector sizes and alignment.
    explanation: By default `lsblk` shows names, sizes and mount points. `-f` switches to columns about filesystems, including those that are not mounted.
    proof:
      kind: manual
      page: lsblk(8)
      says:
        -f: Output info about filesystems

  - id: uuid-survives-what
    type: multiple
    level: 2
    prompt: "`/etc/fstab` names an ext4 filesystem by `UUID=`. After which of these does the line still match it?"
    choices: prose
    right:
      - The device gets another name, such as `sdc1` for `sdb1`.
      - The filesystem is given a new label with `tune2fs -L`.
    wrong:
      - choice: The partition is formatted again with `mkfs.ext4`.
        why: Each new filesystem gets a new random UUID.
      - choice: The files are copied to a freshly formatted disk.
        why: The UUID is in the superblock, and does not travel with files.
    explanation: A UUID is stored inside the filesystem when it is made. It does not depend on the label or on the order in which disks are found, which makes it safer than a device name.
    proof:
      kind: claims
      setup: truncate -s 2M b; mkfs.ext4 -q b; uuid() { blkid -p -o value -s UUID "$1"; }; was=$(uuid b)
      tests:
        another name: mv b c && [ "$(uuid c)" = "$was" ]
        new label: tune2fs -L new b && [ "$(uuid b)" = "$was" ]
        formatted again: mkfs.ext4 -qF b && [ "$(uuid b)" = "$was" ]

  - id: mount-unit-file-name
    level: 3
    prompt: You are writing a systemd mount unit with `Where=/srv/media`. What must the unit file be called?
    right: srv-media.mount
    wrong:
      - choice: media.mount
        why: That name stands for `/media`. The whole path is needed.
      - choice: srv_media.mount
        why: Slashes become hyphens, and an underscore stays an underscore.
      - choice: srv-media.service
        why: A service runs a program. Mounts are a unit type of their own.
    explanation: A mount unit is named after its mount point, with the first slash dropped and the others turned into hyphens. `systemd-escape -p --suffix=mount` works out the name.
    proof:
      kind: works
      run: systemd-escape -p --suffix=mount /srv/media | grep -cxF "$choice"
      output: "1"

  - id: mount-option-blocks-programs
    level: 2
    prompt: A compiled program on `/mnt/upload` has mode 755, yet starting it gives "Permission denied", even for root. A copy in `/opt` runs. Which mount option explains that?
    right: noexec
    wrong:
      - choice: nosuid
        why: Programs still run, only without the effect of their set-ID bits.
      - choice: nodev
        why: That disables device files on the filesystem.
      - choice: ro
        why: A read-only filesystem can still run programs.
    explanation: "`noexec` refuses to execute files on that mount, whatever their mode. `findmnt /mnt/upload` shows the options in force."
    proof:
      kind: manual
      page: mount(8)
      says:
        noexec: Do not permit direct execution

  - id: fhs-removable-mount-points
    type: fill
    level: 1
    prompt: Under which top-level directory does the Filesystem Hierarchy Standard put mount points for removable disks, such as CDs and USB sticks? Give the full path.
    right: /media/
    wrong:
      - choice: /mnt
        why: That is for a filesystem that the administrator mounts for a while by hand.
    explanation: "`/media` holds one subdirectory for each removable medium. Desktops create them on demand, in `/media/USER` or, on some distributions, `/run/media/USER`."
    proof:
      kind: manual
      page: hier(7)
      says:
        /media: mount points for removable media

  - id: mount-directory-elsewhere
    level: 2
    prompt: Which option makes the contents of the directory `/srv/www` appear at `/jail/www` as well?
    code: mount ___ /srv/www /jail/www
    right: --bind
    wrong:
      - choice: --move
        why: That relocates a mount, so it is no longer at the old place.
      - choice: -o loop
        why: That mounts a file that holds a filesystem image.
      - choice: -o remount
        why: That changes the options of an existing mount.
    explanation: A bind mount shows one directory at a second place. Unlike a symbolic link, it works from inside a chroot.
    proof:
      kind: manual
      page: mount(8)
      says:
        --bind: contents are available in both places

  - id: mount-hides-existing-files
    level: 2
    prompt: "`/data` holds some files. You `mount` another filesystem on `/data`. What becomes of those files?"
    choices: prose
    right: They are invisible until the other filesystem is unmounted.
    wrong:
      - choice: They are listed together with those of the new filesystem.
        why: Merging takes a union filesystem, such as overlayfs.
      - choice: They are deleted, and their space is freed.
        why: They are untouched, and still take up space.
      - choice: They block the mount, which needs an empty directory.
        why: A mount point need not be empty.
    explanation: A mount covers the directory, and the path now leads to the root of the other filesystem. Files hidden this way are one reason for `df` and `du` to disagree.
    proof:
      kind: manual
      page: mount(8)
      says:
        mount: become invisible

  - id: fstab-space-in-mount-point
    level: 3
    prompt: The mount point is `/media/Old Photos`, with a space. How is it written in `/etc/fstab`?
    listing: LABEL=photos ___ ext4 defaults 0 2
    right: /media/Old\040Photos
    wrong:
      - choice: '"/media/Old Photos"'
        why: Quotes do not hold a field together here, so the space still ends it.
      - choice: /media/Old\ Photos
        why: That is the shell's way, and no shell reads this file.
      - choice: /media/Old%20Photos
        why: That is how URLs do it. Here it names a directory with `%20` in its name.
    explanation: White space separates the fields of `/etc/fstab`. A space inside one is written as a backslash and its octal code, `\040`.
    proof:
      kind: works
      run: echo "LABEL=photos $choice ext4 defaults 0 2" > tab; findmnt -F tab -no TARGET
      output: /media/Old Photos
