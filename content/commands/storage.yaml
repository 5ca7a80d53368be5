- command: pvcreate
  summary: Mark a disk or partition as a physical volume for LVM
  relatives: |
    pvdisplay :: Describe LVM's physical volumes
    pvs :: List LVM's physical volumes, one a line
  about: LVM has three layers. Physical volumes (disks) are pooled in a volume group, from which you cut logical volumes to format and mount.
  needs: disk
  examples: |
    # Prepare a disk for LVM
    or: initialise a physical volume; create a PV; pvcreate; make a partition usable by LVM
    sudo pvcreate /dev/sdb1
    fill: device=/dev/sdb1
    harm: erases the partition

    # Show the details of an LVM physical volume
    or: size, extents and group of a PV; pvdisplay; free extents on a PV; which group is this disk in
    sudo pvdisplay /dev/sdb1
    fill: device=/dev/sdb1

    # List the disks that LVM uses
    or: summary of physical volumes; pvs; show physical volumes; which drives belong to LVM
    sudo pvs

    # Prepare several whole disks for LVM at once
    or: initialise more than one physical volume; pvcreate on multiple drives; add two new disks as PVs; whole-disk physical volumes
    sudo pvcreate /dev/sdc /dev/sdd
    harm: erases the disks
  pitfalls: |
    A filesystem already on the device is lost.
  related: vgcreate, lvcreate
  objectives: 102.1, storage-sharing

- command: vgcreate
  summary: Pool physical volumes into a new LVM volume group
  relatives: |
    vgdisplay :: Describe LVM volume groups, with their free space
    vgextend :: Add a physical volume to an LVM volume group
    vgchange :: Activate, deactivate or change an LVM volume group
  needs: disk
  examples: |
    # Create an LVM volume group
    or: combine several disks into one storage pool; vgcreate; make a VG; pool drives with LVM
    sudo vgcreate vg0 /dev/sdb1 /dev/sdc1

    # Show how much space is free in a volume group
    or: details of an LVM pool; vgdisplay; unallocated LVM space; free extents in a VG
    sudo vgdisplay vg0

    # Add a disk to a volume group
    or: grow an LVM pool; vgextend; extend LVM with a new drive; more room in a VG
    sudo vgextend vg0 /dev/sdd1
    fill: device=/dev/sdd1

    # Activate all LVM volumes
    or: make logical volumes appear in a rescue system; vgchange -ay; logical volumes are inactive; LVM devices are missing from /dev
    sudo vgchange -a y
  pitfalls: |
    Pooling is not redundancy. When one disk fails, every volume that used it is damaged.
  related: pvcreate, lvcreate
  objectives: 102.1, storage-sharing

- command: lvcreate
  summary: Cut a logical volume or a snapshot from an LVM volume group
  relatives: |
    lvdisplay :: Describe LVM's logical volumes
  needs: disk
  examples: |
    # Create a logical volume of a given size
    or: make a new LVM partition; lvcreate; add an LV; carve a volume out of a group
    sudo lvcreate -L 10G -n data vg0
    fill: size=10G

    # Create a logical volume from all the free space
    or: use the rest of a volume group; lvcreate with 100%FREE; LV that fills the group; largest possible logical volume
    sudo lvcreate -l 100%FREE -n data vg0

    # Take a snapshot of a logical volume
    or: freeze a point-in-time copy for a backup; LVM snapshot; snapshot a volume before an upgrade; consistent copy of an LV
    sudo lvcreate -s -L 1G -n before /dev/vg0/data
    fill: size=1G

    # Show the logical volumes with their paths and sizes
    or: list LVM volumes; lvdisplay; lvs; find the path of an LV
    sudo lvdisplay

    # Delete a logical volume
    or: remove an LVM partition; get rid of an LVM snapshot; lvremove; give a volume's space back to the group
    sudo lvremove /dev/vg0/data
    fill: device=/dev/vg0/data
    harm: destroys the volume and its files

    # Mount an LVM volume from another system
    or: unknown filesystem type LVM2_member; access LVM partitions from a live USB; read an old LVM disk; open a logical volume for rescue
    sudo vgchange -a y && sudo lvs
    sudo mount /dev/vg0/root /mnt
    note: Use the group's and the volume's names as `lvs` lists them.
  pitfalls: |
    `-L` takes a size, and `-l` a number of extents or a percentage.
    The new `/dev/vg0/data` still needs `mkfs`. A snapshot that fills up becomes useless.
  related: lvextend, vgcreate, mkfs
  objectives: 102.1, storage-sharing

- command: lvextend
  summary: Make an LVM logical volume bigger
  needs: disk
  examples: |
    # Grow a logical volume and its filesystem
    or: add space to a full LVM partition; resize online; extend an LVM volume; lvextend with resize; make the LVM root bigger
    sudo lvextend -r -L +5G /dev/vg0/data
    fill: size=5G

    # Give a logical volume all the remaining space
    or: expand to fill the volume group; Ubuntu server uses only part of the disk; lvextend 100%FREE; use all free space in LVM
    sudo lvextend -r -l +100%FREE /dev/vg0/data
    fill: device=/dev/vg0/data

    # Grow a logical volume to an exact size
    or: set the total size of an LVM volume and its filesystem; resize an LV to a given size; lvextend to a total; make the volume 50G
    sudo lvextend -r -L 50G /dev/vg0/data
    fill: size=50G

    # Grow a logical volume, then its filesystem as a separate step
    or: df still shows the old size after extending; lvextend then resize2fs; two-step LVM growth; forgot to resize the filesystem
    sudo lvextend -L +5G /dev/vg0/data && sudo resize2fs /dev/vg0/data
    fill: size=5G

    # Shrink a logical volume and its filesystem
    or: reduce an LVM partition; take space from /home for root; lvreduce; make a logical volume smaller
    sudo lvreduce -r -L 20G /dev/vg0/data
    fill: size=20G; device=/dev/vg0/data
    note: Back up first. ext4 must be unmounted for this, and XFS cannot shrink.

    # Make LVM use the new space of an enlarged disk
    or: pvresize; grew the virtual disk but the volume group is the same; extend a physical volume; no free extents after resizing
    sudo pvresize /dev/sda3
    fill: device=/dev/sda3

    # Grow an XFS filesystem
    or: extend xfs after enlarging the volume; resize2fs fails on xfs; expand the root filesystem on Red Hat; xfs_growfs
    sudo xfs_growfs /data
    fill: dir=/data
  pitfalls: |
    Without `-r` the filesystem keeps its old size, until you run `resize2fs` or `xfs_growfs`.
    `-L +5G` adds 5 GiB, while `-L 5G` makes that the total.
  related: lvcreate, vgcreate, df
  objectives: 102.1, storage-sharing

- command: quota
  summary: Show a user's or group's disk usage against their limits
  relatives: |
    edquota :: Edit disk quotas in a text editor
    repquota :: Report everyone's disk usage and quotas
  needs: disk
  examples: |
    # Show my disk quota
    or: how much space am I allowed; disk quota exceeded; check my quota; am I over my storage limit; remaining quota
    quota -s

    # Show another user's disk quota
    or: check someone's storage allowance; quota of a user; quota -u; how much of their limit has someone used
    sudo quota -u alice
    fill: user=alice

    # Limit how much disk space a user may take
    or: set soft and hard quotas; edquota; set a disk quota; cap a user's storage
    sudo edquota -u alice
    fill: user=alice

    # Report the quotas of all users
    or: who is over their limit; repquota; quota summary; usage and limits of everyone
    sudo repquota -a
  pitfalls: |
    A soft limit may be passed for a grace period, a hard one never. Quotas must first be turned on for the filesystem.
  related: du, df, /etc/fstab
  objectives: storage-sharing

- command: exportfs
  summary: Share directories over NFS, or list those shared
  needs: service
  examples: |
    # Apply changes to /etc/exports
    or: reload the NFS shares; exportfs -ra; re-export NFS folders; refresh exports without a restart
    sudo exportfs -ra

    # List what this machine shares over NFS
    or: current exports and their options; show active NFS exports; exportfs -v; what am I exporting
    sudo exportfs -v

    # Share a directory with a network for now
    or: export a folder over NFS temporarily; quick NFS export; export without editing /etc/exports; one-off NFS share
    sudo exportfs -o ro 192.0.2.0/24:/srv/share
    fill: dir=/srv/share

    # Stop sharing a directory over NFS
    or: unexport a folder; remove an NFS export; exportfs -u; withdraw a share
    sudo exportfs -u 192.0.2.0/24:/srv/share
    fill: dir=/srv/share

    # Share a directory over NFS permanently
    or: set up an NFS server; add a line to /etc/exports; export a folder to other Linux machines; create an NFS share
    echo '/srv/share 192.0.2.0/24(rw,sync,no_subtree_check)' | sudo tee -a /etc/exports
    sudo exportfs -ra
    fill: dir=/srv/share
    note: Install the package nfs-kernel-server first.
  pitfalls: |
    In `/etc/exports`, `host(rw)` lets that host write. `host (rw)`, with a space, lets everyone else write instead.
  related: showmount, mount, rpcinfo
  objectives: storage-sharing

- command: showmount
  summary: Ask an NFS server what it shares, and with whom
  needs: network
  examples: |
    # List the shares of an NFS server
    or: which exports can I mount; showmount -e; see a NAS's NFS exports; discover NFS shares
    sudo showmount -e files.example.org
    fill: host=files.example.org

    # See which clients have mounted an NFS server's shares
    or: who uses my exports; showmount -a; NFS clients with their directories; list remote NFS mounts
    sudo showmount -a files.example.org
    fill: host=files.example.org

    # List the machines that have mounted something from this NFS server
    or: who are my NFS clients; hosts using my NFS server; showmount; connected NFS machines
    sudo showmount

    # List the shared directories that NFS clients have mounted
    or: which exports are in use; showmount -d; mounted exports only; NFS directories in use
    sudo showmount -d files.example.org
    fill: host=files.example.org
  pitfalls: |
    A server that speaks only NFS version 4 does not answer it. Mount `server:/` and look.
  related: exportfs, rpcinfo, mount
  objectives: storage-sharing

- command: rpcinfo
  summary: List or test the RPC services of a host, such as NFS and NIS
  needs: network
  examples: |
    # List a server's RPC services and their ports
    or: query the portmapper or rpcbind; rpcinfo -p; which ports does NFS use; registered RPC programs
    rpcinfo -p files.example.org
    fill: host=files.example.org

    # Check that an NFS server answers
    or: test an RPC service over TCP; is NFS up on the server; ping the nfs service; NFS server not responding test
    rpcinfo -t files.example.org nfs
    fill: host=files.example.org

    # Summarise the RPC services on this machine
    or: which NFS versions and transports are registered with rpcbind; rpcinfo -s; supported NFS versions; short RPC list
    rpcinfo -s

    # Test whether an RPC service answers over UDP
    or: ping mountd on an NFS server; rpcinfo -u; is mountd reachable; UDP RPC check
    rpcinfo -u files.example.org mountd
    fill: host=files.example.org
  pitfalls: |
    It asks rpcbind on port 111, which a firewall may block even though NFS 4 works.
  related: showmount, exportfs
  objectives: storage-sharing

- command: ypbind
  summary: Connect this machine to a NIS server, which holds shared accounts
  needs: service
  examples: |
    # Start the NIS client
    or: bind to a yellow pages domain; run ypbind; join NIS; connect to a NIS server
    sudo ypbind

    # Find out why the NIS client cannot reach its server
    or: debug NIS binding in the foreground; ypbind debug; domain not bound; troubleshoot NIS
    sudo ypbind -debug
  pitfalls: |
    Accounts are looked up there only if `/etc/nsswitch.conf` says so.
    NIS sends password hashes unencrypted. New networks use LDAP or Kerberos.
  related: /etc/nsswitch.conf, getent, rpcinfo
  objectives: storage-sharing

- command: genisoimage, mkisofs
  summary: Pack a directory into an ISO image for a CD, a DVD or a virtual machine
  examples: |
    # Make an ISO image from a directory
    or: create a CD or DVD image of a folder; create an iso file; convert a folder to ISO; mkisofs
    genisoimage -r -J -o project.iso project

    # Make an ISO image with a volume label
    or: name a disc; set an ISO's volume name; labelled disc image; genisoimage -V
    genisoimage -quiet -r -V NOTES -o notes.iso notes
    after: file notes.iso

    # Make an ISO image that leaves some files out
    or: exclude a pattern from a disc image; ISO without certain files; skip files in mkisofs; genisoimage exclude
    genisoimage -r -J -m '*.gz' -o logs.iso logs
    fill: ext=gz

    # Make an ISO image in which each directory keeps its own name
    or: choose where folders appear on the disc; graft points; several folders in one ISO; keep the directory structure in an ISO
    genisoimage -r -J -graft-points -o backup.iso notes/=notes data/=data
  pitfalls: |
    Without `-r` (for Unix) or `-J` (for Windows), names are cut to 8.3 capitals.
    The directory's contents go at the top of the disc, not the directory itself.
  related: wodim, mount, dd
  objectives: storage-sharing

- command: wodim
  summary: Burn an image to a CD or DVD
  needs: hardware
  examples: |
    # Burn an ISO image to a disc
    or: write or record a CD or DVD; burn a DVD from the terminal; cdrecord an iso; put an image on a blank disc
    wodim -v dev=/dev/sr0 debian.iso
    fill: file=debian.iso

    # Erase a rewritable CD
    or: blank a CD-RW; wipe a CD-RW; reuse a rewritable disc; wodim blank
    wodim dev=/dev/sr0 blank=fast
    harm: erases the disc

    # Rehearse burning a disc with the laser off
    or: simulate or test a CD write; dummy burn; dry run of burning; try a burn without wasting a disc
    wodim -v -dummy dev=/dev/sr0 debian.iso

    # Burn an audio CD from WAV files
    or: write music tracks to a disc; make a music CD; CD for a car stereo; burn wav tracks
    wodim -v dev=/dev/sr0 -audio -pad track*.wav
  pitfalls: |
    It writes an image, not loose files. Make one with `genisoimage`.
  related: genisoimage, dd
  objectives: storage-sharing

- file: /
  summary: The root directory, from which every other file and filesystem hangs
  manual: hier(7)
  fields: |
    /etc :: This machine's settings
    /usr :: Programs and libraries; on Debian 12, `/bin`, `/sbin` and `/lib` are links into it
    /home, /root :: The users' files, and root's
    /var :: Data that grows, such as logs
    /boot :: The kernel and the boot loader
    /dev, /proc, /sys, /run :: Made afresh at each boot
  examples: |
    # List the top-level directories
    or: what is in the root of the filesystem; ls the root directory; see the system's folders; contents of /
    ls -l /

    # Check how full the root filesystem is
    or: space left on the system partition; is / full; free space on the root partition; root disk usage
    df -h /
  pitfalls: |
    `/` is not `/root`, which is the root user's home.
    `/etc` must be on the root filesystem, as it says how to mount the others.
  related: /var, /home, /boot, df
  objectives: 102.1, 104.7

- file: /var
  summary: Data that changes as the system runs, such as logs, queues and databases
  manual: hier(7)
  fields: |
    log/ :: Logs
    lib/ :: What programs must remember: databases, the list of packages
    cache/ :: What can be fetched or made again
    spool/, mail/ :: Waiting jobs, and mailboxes
    tmp/ :: Temporary files that outlast a reboot
  examples: |
    # See what takes the space in /var
    or: the var partition is full; /var is too big; largest folders in /var; clean up /var
    sudo du -h -d 1 /var | sort -rh
  pitfalls: |
    A runaway log can fill it. Servers give it a filesystem of its own, so that `/` does not fill too.
  related: /var/log/, du, logrotate
  objectives: 102.1, 104.7

- file: /home
  summary: The users' own directories, with their files and personal settings
  manual: hier(7)
  fields: |
    NAME/ :: One user's home, which they know as `~` and `$HOME`
    NAME/.config/ :: Their programs' settings, beside older dot files such as `.bashrc`
  examples: |
    # List the users' home directories
    or: who has a home folder, and with what permissions; what is in /home; show home folders; permissions of home directories; see all the home folders
    ls -l /home
  pitfalls: |
    Root's home is `/root`, so that it is there when `/home` is not mounted.
    On a partition of its own, it can survive a reinstall, if you tell the installer not to format it.
  related: /etc/skel/, useradd, quota
  objectives: 102.1, 104.7

- file: /boot
  summary: The kernels and boot loader files needed to start the system
  manual: hier(7)
  fields: |
    vmlinuz-VERSION :: A kernel
    initrd.img-VERSION :: Its initramfs, with the drivers needed to mount `/`
    config-VERSION :: The options it was built with
    grub/ :: GRUB's menu and modules
    efi/ :: Where the EFI system partition, a FAT filesystem, is mounted
  needs: system
  examples: |
    # List the installed kernels
    or: which kernel images can be booted; kernels in /boot; list vmlinuz files; what fills the boot partition
    ls -lh /boot/vmlinuz-*
  pitfalls: |
    Old kernels can fill a small `/boot`. Remove them with `apt autoremove`, not `rm`.
  related: grub.cfg, grub-install, uname
  objectives: 102.1, 102.2

- file: /media/
  summary: Where removable drives and discs are mounted
  manual: hier(7)
  fields: |
    USER/LABEL/ :: A drive that the desktop mounted. Fedora uses `/run/media/` instead
    cdrom/ :: The usual place for an optical disc
  needs: disk
  examples: |
    # Find the files of a USB stick that was mounted automatically
    or: where is my flash drive; where are USB drives mounted; cd to my pendrive; open an external drive in the terminal; I plugged in a USB stick, where is it; where are my flash drive's files; open a pendrive from the terminal; path of my external drive
    ls "/media/$USER"
  pitfalls: |
    A server seldom mounts drives by itself. Mount them by hand, by custom on `/mnt`.
  related: mount, umount, lsblk
  objectives: 104.3
