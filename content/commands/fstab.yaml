- file: /etc/fstab
  summary: The filesystems to mount at boot, one a line
  manual: fstab(5)
  sample: |
    UUID=3f1c9a52-7d0e-4b6a-9c11-5e2b8d40a7f3  /      ext4  defaults  0  1
    /dev/sdb1                                  /data  xfs   nofail    0  0
  fields: |
    1 device :: What to mount: `UUID=…`, `LABEL=…`, a device such as `/dev/sdb1`, or `host:/path` for NFS
    2 mount point :: The directory where it appears; `none` for swap
    3 type :: `ext4`, `xfs`, `vfat`, `swap`, `nfs`, or `auto` to detect it
    4 options :: With commas and no spaces: `defaults`, `ro`, `noauto`, `user`, `noexec`, `nofail`
    5 dump :: 1 if the old `dump` tool should back it up; nearly always 0
    6 pass :: The order of checks at boot: 1 for the root filesystem, 2 for others, 0 for no check
  needs: disk
  examples: |
    # Mount a disk automatically at every boot
    or: make a mount permanent; keep a partition mounted after a reboot
    echo 'LABEL=data /data ext4 defaults,nofail 0 2' | sudo tee -a /etc/fstab

    # Check /etc/fstab for mistakes before rebooting
    or: validate the filesystem table
    sudo findmnt --verify

    # Show the entries of /etc/fstab without its comments
    needs: nothing
    before: echo 'LABEL=data /data ext4 defaults 0 2' | sudo tee -a /etc/fstab >/dev/null
    grep -v '^#' /etc/fstab
  pitfalls: |
    A line for a missing disk can stop the boot in emergency mode. Give such disks `nofail`.
    Names like `/dev/sdb1` can change between boots. A UUID, which `blkid` shows, does not.
  related: mount, blkid, lsblk, swapon
  objectives: 104.3
  keywords: filesystem table, persistent mount
