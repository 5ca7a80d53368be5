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
    or: make a mount permanent; keep a partition mounted after a reboot; automount a drive at startup; add a disk to fstab; my second drive is not mounted after booting; keep a disk mounted after reboot; add a drive to fstab; mount my second drive permanently
    echo 'LABEL=data /data ext4 defaults,nofail 0 2' | sudo tee -a /etc/fstab

    # Check /etc/fstab for mistakes before rebooting
    or: validate the filesystem table; test fstab safely; is my fstab correct; verify fstab syntax; validate or test the mount table; findmnt --verify; will my fstab boot; lint fstab
    sudo findmnt --verify

    # Show the entries of /etc/fstab without its comments
    or: view fstab; which filesystems mount at boot; read the filesystem table; list the permanent mounts
    needs: nothing
    before: echo 'LABEL=data /data ext4 defaults 0 2' | sudo tee -a /etc/fstab >/dev/null
    grep -v '^#' /etc/fstab

    # Mount a partition at boot by its UUID
    or: add a drive to fstab with its uuid; automount a second hard disk on startup; permanent mount that survives changing device names; write an fstab entry
    echo "UUID=$(sudo blkid -s UUID -o value /dev/sdb1) /data ext4 defaults,nofail 0 2" | sudo tee -a /etc/fstab
    sudo mkdir -p /data && sudo mount -a
    fill: device=/dev/sdb1; dir=/data

    # Mount an NTFS partition at every boot
    or: automount my Windows drive; fstab line for ntfs; permanent NTFS mount with write access; shared data partition in dual boot; make an NTFS drive mount on boot; automount my Windows partition
    echo 'LABEL=Data /data ntfs-3g uid=1000,gid=1000,nofail 0 0' | sudo tee -a /etc/fstab
    fill: dir=/data

    # Mount an NFS share at every boot
    or: fstab entry for nfs; permanent network mount; automount a NAS export; keep an NFS mount after a reboot
    echo 'files.example.org:/srv/share /data nfs defaults,_netdev,nofail 0 0' | sudo tee -a /etc/fstab
    fill: host=files.example.org; dir=/data

    # Mount a Windows share at every boot
    or: fstab entry for cifs or Samba; permanent SMB mount with a credentials file; reconnect a network drive at startup; automount a Windows folder; permanently mount a Samba share; add a CIFS share to fstab
    echo '//files.example.org/share /data cifs credentials=/root/smb.txt,uid=1000,nofail 0 0' | sudo tee -a /etc/fstab
    fill: host=files.example.org; dir=/data
    note: That file holds a `username=` line and a `password=` line. Give it mode 600.

    # Turn on a swap file at every boot
    or: make swap permanent; add the swapfile to fstab; swap is gone after a reboot; persistent swap
    echo '/swapfile none swap sw 0 0' | sudo tee -a /etc/fstab

    # Make a bind mount permanent
    or: fstab line for a bind mount; show a folder in a second place after every boot; persistent mount --bind; keep a directory mapped elsewhere
    echo '/srv/data /data none bind 0 0' | sudo tee -a /etc/fstab

    # Fix a boot that stops because of a wrong fstab line
    or: emergency mode after editing fstab; system will not boot with a missing disk; fstab is read-only in rescue; a start job is running for a device; a typo in fstab and I cannot boot
    mount -o remount,rw / && nano /etc/fstab
    note: Put `#` before the wrong line, or add `nofail` to its options. Save and reboot.
  pitfalls: |
    A line for a missing disk can stop the boot in emergency mode. Give such disks `nofail`.
    Names like `/dev/sdb1` can change between boots. A UUID, which `blkid` shows, does not.
  related: mount, blkid, lsblk, swapon
  objectives: 104.3
  keywords: filesystem table, persistent mount
