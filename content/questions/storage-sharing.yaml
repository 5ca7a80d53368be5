objective: storage-sharing
questions:
  - id: lvextend-with-filesystem
    level: 2
    prompt: "`/dev/vg0/data` is a 50 GiB logical volume with ext4 on it, and its group has room. Which command adds 10 GiB that files can use straight away?"
    right: lvextend -r -L +10G /dev/vg0/data
    wrong:
      - choice: lvextend -L +10G /dev/vg0/data
        why: The volume grows, but the filesystem keeps its old size.
      - choice: lvextend -r -L 10G /dev/vg0/data
        why: Without `+`, 10 GiB is the new total, which is less than it has.
      - choice: resize2fs /dev/vg0/data 60G
        why: A filesystem cannot outgrow the volume that holds it.
    explanation: A volume and its filesystem have separate sizes. `-r` resizes the filesystem along with the volume, which saves running `resize2fs` afterwards.
    proof:
      kind: manual
      page: lvextend(8)
      says:
        -r: Resize underlying filesystem together with the LV

  - id: vgextend-adds-disk
    type: fill
    level: 2
    prompt: The volume group `vg0` is full, and you have run `pvcreate /dev/sdc`. Which command adds that disk to the group? Give the command alone.
    code: ___ vg0 /dev/sdc
    right: vgextend
    wrong:
      - choice: lvextend
        why: That grows a logical volume, from space that the group already has.
    explanation: "`vgextend` adds a physical volume's space to the pool. `lvextend` can then give it to any logical volume in the group."
    proof:
      kind: manual
      page: lvm(8)
      says:
        vgextend: Add Physical Volumes to a Volume Group

  - id: pvmove-before-removal
    level: 3
    prompt: "`/dev/sdb` is a physical volume in use in `vg0`, and is to be retired. The group's other disks have room. Which command comes first?"
    right: pvmove /dev/sdb
    wrong:
      - choice: vgreduce vg0 /dev/sdb
        why: That refuses while the disk still holds allocated extents.
      - choice: pvremove /dev/sdb
        why: That wipes LVM's label, and is the last step.
      - choice: lvreduce vg0 /dev/sdb
        why: That is for shrinking a logical volume, and moves no data.
    explanation: "`pvmove` shifts the disk's extents to other physical volumes, while the logical volumes stay in use. Then `vgreduce` takes it out of the group, and `pvremove` clears its label."
    proof:
      kind: manual
      page: lvm(8)
      says:
        pvmove: Move Physical Extents

  - id: quota-soft-limit-grace
    level: 2
    prompt: A user has a soft quota of 1 GiB and a hard quota of 2 GiB, with seven days' grace. She has been at 1.5 GiB for eight days. What happens when she saves a new, large file?
    choices: prose
    right: It fails, as the soft limit is now being enforced.
    wrong:
      - choice: It succeeds, as she is below the hard limit.
        why: That was so only during the grace period.
      - choice: It succeeds, and her oldest files are deleted, down to the soft limit.
        why: Quotas never delete anything.
      - choice: It fails, as her account has been locked.
        why: She can still log in, and delete files.
    explanation: A soft limit may be exceeded for the length of the grace period, and then acts as a hard one. Getting back below it resets the clock.
    proof: none

  - id: repquota-summary
    type: fill
    level: 1
    prompt: Which command, given `-a`, reports the disk usage and limits of all users on every filesystem that has quotas? Give the command alone.
    right: repquota
    wrong:
      - choice: edquota
        why: That opens limits in an editor.
    explanation: "`repquota` prints a line for each user, with blocks and files used and the limits on each. `quota` shows one user's figures, and `edquota` changes the limits."
    proof:
      kind: manual
      page: repquota(8)
      says:
        -a: Report on all filesystems

  - id: exports-space-before-options
    level: 3
    prompt: This line is in `/etc/exports`. Note the space before the bracket. Who may write to the share?
    listing: /srv/docs  lab1 (rw)
    choices: prose
    right: Every host except `lab1`
    wrong:
      - choice: Only the host `lab1`
        why: That would be `lab1(rw)`, with no space.
      - choice: Every host, including `lab1`
        why: "`lab1` matches its own entry, which has the default, read-only."
      - choice: No host, as the line is rejected
        why: It is accepted, though `exportfs` warns about it.
    explanation: "Spaces separate clients, so this line has two: `lab1` with the default options, and an unnamed one, meaning everybody, with `rw`. Write the options directly after the client's name."
    proof: none

  - id: nfs-root-is-squashed
    level: 2
    prompt: An NFS share is exported with just `(rw,sync)`. Ordinary users can write to their own folders on it, but root on the client gets "Permission denied" there. Why?
    choices: prose
    right: "`root_squash` maps root to an anonymous user."
    wrong:
      - choice: "`all_squash` maps everyone to an anonymous user."
        why: That is not the default, and it would affect the other users too.
      - choice: "`sync` allows only one writer at a time."
        why: It makes the server store changes before it replies.
      - choice: Root's password differs on the two machines.
        why: NFS does not check passwords. By default it trusts numeric ids.
    explanation: By default the server treats a client's uid 0 as `nobody`, so that root there is not root here. `no_root_squash` turns that off, and is rarely wise.
    proof:
      kind: manual
      page: exports(5)
      says:
        root_squash: Map requests from uid/gid 0 to the anonymous uid/gid

  - id: exportfs-apply-changes
    level: 2
    prompt: You edited `/etc/exports` on a running NFS server. Which command applies the changes?
    right: exportfs -ra
    wrong:
      - choice: exportfs -ua
        why: That withdraws all the exports.
      - choice: showmount -e
        why: That lists what is exported now.
      - choice: mount -a
        why: That mounts what is in `/etc/fstab`.
    explanation: The server works from a table of exports, not from the file itself. `exportfs -r` brings the table into line with `/etc/exports`, with no restart.
    proof:
      kind: manual
      page: exportfs(8)
      says:
        -r: Reexport all directories

  - id: nis-which-server
    level: 2
    prompt: A client gets its accounts from NIS. Which command names the server that it is bound to?
    right: ypwhich
    wrong:
      - choice: ypcat passwd
        why: That prints the contents of a map.
      - choice: domainname
        why: That prints the NIS domain, which may have several servers.
      - choice: yppasswd
        why: That changes a password held in NIS.
    explanation: NIS shares tables such as `passwd`, called maps, within a domain. The daemon `ypbind` finds a server for the client, and `ypwhich` asks which it chose.
    proof:
      kind: manual
      page: ypwhich(1)
      says:
        ypwhich: returns the name of the NIS server

  - id: sysctl-key-to-path
    type: fill
    level: 1
    prompt: Which file does `sysctl vm.swappiness` read? Give the full path.
    right: /proc/sys/vm/swappiness
    wrong:
      - choice: /etc/sysctl.conf
        why: That holds values to be applied at boot, not the current ones.
    explanation: Each key is a file under `/proc/sys`, with dots in place of slashes. Writing to the file has the same effect as `sysctl -w`.
    proof:
      kind: works
      run: strace -e trace=openat /sbin/sysctl vm.swappiness 2>&1 | grep -cF '"___"' | sed 's/^[1-9].*/read/'
      output: read

  - id: sysctl-load-from-file
    level: 1
    prompt: You added `net.ipv4.ip_forward = 1` to `/etc/sysctl.conf`. Which command applies that file now?
    right: sysctl -p
    wrong:
      - choice: sysctl -a
        why: That prints all the current values.
      - choice: sysctl net.ipv4.ip_forward
        why: With no value, this only prints the setting.
      - choice: source /etc/sysctl.conf
        why: The file is not shell code.
    explanation: "`sysctl -w` changes a value until the next boot, and a line in `/etc/sysctl.conf` or `/etc/sysctl.d/` sets it at every boot. `sysctl -p` loads the file without waiting for one."
    proof:
      kind: manual
      page: sysctl(8)
      says:
        -p: Load in sysctl settings from the file specified or /etc/sysctl.conf

  - id: vmstat-first-line-is-average
    level: 3
    prompt: On a busy server, the first line of figures from `vmstat 5` shows a nearly idle CPU, and all the later ones show it fully used. Why?
    choices: prose
    right: The first line gives averages since the machine booted.
    wrong:
      - choice: The first line covers only the first CPU.
        why: Every line covers all the CPUs together.
      - choice: The later lines are running totals.
        why: Each covers only its own five seconds.
      - choice: The later lines include the load of `vmstat`.
        why: Its own load is far too small to matter.
    explanation: With no earlier sample to compare with, `vmstat` first reports CPU and I/O as averages since boot. Read from the second line to see what is happening now.
    proof:
      kind: manual
      page: vmstat(8)
      says:
        vmstat: averages since the last reboot
