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
