- id: mount-wrong-fs
  says: |
    mount: {dir}: wrong fs type, bad option, bad superblock on {device}, missing codepage or helper program, or other error.
    wrong fs type
  means: The kernel could not mount {device}. This one message covers many causes.
  causes: |
    You named the whole disk and not a partition, or the partition has no file system yet.
    A helper is missing: `nfs-common` for NFS, `cifs-utils` for Windows shares, or `ntfs-3g`.
    An option is misspelt, or the file system is damaged. This checks it without changing it. :: sudo fsck -n {device}
  check: |
    lsblk -f; sudo dmesg | tail :: They show what each partition holds, and the kernel's reason.
  asks: my external drive will not mount; cannot mount a new disk

- id: mount-point-missing
  says: |
    mount: {dir}: mount point does not exist.
    mount: mount point {dir} does not exist
  means: The directory to mount on must exist first.
  causes: |
    Create it. :: sudo mkdir -p {dir}
  check: |
    ls -ld {dir} :: It shows whether it exists.
  asks: mount needs a folder; cannot mount to a new path

- id: mount-no-device
  says: |
    mount: {dir}: special device {device} does not exist.
    mount: {dir}: can't find UUID={_}
  means: There is no such device now. Names like `/dev/sdb1` can change, and formatting changes the UUID.
  causes: |
    Look up the right name or UUID, and correct the command or `/etc/fstab`. :: lsblk -f
    The drive is not connected, or not recognised.
  check: |
    sudo dmesg | tail :: Just after you plug it in, it shows the drive's name.
  asks: mount does not find my disk; drive letter changed from sdb to sdc

- id: mount-not-in-fstab
  says: |
    mount: {dir}: can't find in /etc/fstab.
  means: With only one argument, `mount` looks for the rest in `/etc/fstab`.
  causes: |
    Give both the device and the directory. :: sudo mount {device} /mnt
  check: |
    lsblk -f :: It lists the devices.
  asks: mount wants an fstab entry; mounting with only the device fails

- id: mount-unknown-type
  says: |
    mount: {dir}: unknown filesystem type '{type}'.
  means: This system cannot mount {type} directly.
  causes: |
    For `ntfs`, `exfat`, `nfs` or `cifs`, install the support. :: sudo apt install ntfs-3g exfatprogs nfs-common cifs-utils
    `LVM2_member`, `crypto_LUKS` and `linux_raid_member` are containers. Open them first, with `vgchange -ay`, `cryptsetup open` or `mdadm --assemble`.
    The kernel was upgraded, and its modules are gone until you restart.
  check: |
    lsblk -f :: It shows each partition's type.
  asks: cannot mount exfat or ntfs; cannot mount an lvm or encrypted partition

- id: mount-already
  says: |
    mount: {dir}: {device} already mounted on {_}
    {device} already mounted or mount point busy
  means: The device is mounted already, or is held by LVM or RAID.
  causes: |
    Use it where it is, or unmount it first. :: sudo umount {device}
  check: |
    lsblk {device} :: It shows where it is mounted, and what uses it.
  asks: disk is mounted somewhere else; cannot mount twice

- id: umount-busy
  says: |
    umount: {dir}: target is busy.
    umount: {dir}: device is busy
    target is busy
  means: A process still has a file open there, or has it as its current directory.
  causes: |
    Often it is your own shell. Leave the directory. :: cd ~ && sudo umount {dir}
    Close the programs that the command below lists.
  check: |
    sudo fuser -vm {dir} :: It lists the processes that use it.
  asks: cannot unmount my usb drive; drive will not eject because it is in use

- id: umount-not-mounted
  says: |
    umount: {dir}: not mounted.
  means: Nothing is mounted at {dir}.
  causes: |
    It is unmounted already, or mounted elsewhere. Name the partition, not the whole disk. :: findmnt --real
  check: |
    lsblk :: The last column has the mount points.
  asks: umount says there is nothing to unmount; cannot unmount sdb

- id: ntfs-unclean
  says: |
    The disk contains an unclean file system (0, 0).
    Windows is hibernated, refused to mount.
    The NTFS partition is in an unsafe state
    Metadata kept in Windows cache, refused to mount
    volume is dirty and "force" flag is not set
  means: Windows did not close this partition, usually because of Fast Startup. Writing to it could damage it.
  causes: |
    Start Windows, turn off Fast Startup, and shut down fully. Run `chkdsk /f` there if it persists.
    To only read it: :: sudo mount -o ro {device} /mnt
  check: |
    lsblk -f :: It shows which partition is NTFS.
  asks: my windows partition is read only in linux; dual boot drive will not mount; my Windows partition is read only; cannot write to the NTFS drive in dual boot

- id: cifs-denied
  says: |
    mount error(13): Permission denied
  means: The Windows or Samba server refused the login.
  causes: |
    Give the user that the share expects, and a `domain=` if it has one. :: sudo mount -t cifs //{host}/SHARE /mnt -o username={user}
  check: |
    smbclient -L {host} -U {user} :: It tests the login, and lists the shares.
  asks: cannot mount a samba share; nas share rejects my password

- id: nfs-denied
  says: |
    mount.nfs: access denied by server while mounting {_}
  means: The server does not export that path to your address.
  causes: |
    On the server, correct `/etc/exports`. Then: :: sudo exportfs -ra
  check: |
    showmount -e {host} :: It lists the exports and who may use them.
  asks: nfs mount is refused; cannot mount my nfs export

- id: fstab-parse
  says: |
    {file=*fstab}: parse error at line {line} -- ignored
  means: Line {line} lacks fields or has too many. A faulty line can stop the next boot.
  causes: |
    A line has six fields. Write a space in a path as `\040`, and none between options. Until it is mended, turn it into a comment. :: sudo sed -i {line}'s/^/# /' {file}
  check: |
    findmnt --verify :: It checks every line.
  asks: mount -a complains about fstab; my fstab line is wrong
  proof: |
    echo '/dev/sdb1 /mnt/my disk ext4 defaults 0 2' | sudo tee /etc/fstab
    $ findmnt --fstab
    findmnt --fstab 2>&1 | cat

- id: fsck-mounted
  says: |
    {device} is mounted. e2fsck: Cannot continue, aborting.
    {device} is mounted; will not make a filesystem here!
    {device} is apparently in use by the system; will not make a filesystem here!
  means: The partition is in use, and working on it now would destroy data.
  causes: |
    Make sure that it is the right one, and unmount it. :: sudo umount {device}
    For the root file system, start from a live USB stick.
  check: |
    lsblk -f {device} :: It shows where it is mounted.
  asks: cannot run fsck on my root partition; cannot format a drive that is in use

- id: bad-superblock
  says: |
    Bad magic number in super-block while trying to open {device}
    The superblock could not be read or does not describe a valid ext2/ext3/ext4 filesystem
    Couldn't find valid filesystem superblock
  means: The tool found no ext2, ext3 or ext4 file system at the start of {device}.
  causes: |
    It is the whole disk, or another type. For XFS, use `xfs_repair` or `xfs_growfs`.
    It is ext4, and damaged. Copy the disk first if you can. Then use a spare superblock. :: e2fsck -y -b 32768 {device}
  check: |
    lsblk -f :: It shows what each partition holds.
  asks: fsck does not recognise my partition; resize2fs fails on xfs
  proof: |
    truncate -s 140M disk.img; mkfs.ext2 -q -b 4096 -N 64 -O ^resize_inode disk.img; dd if=/dev/zero of=disk.img bs=1k seek=1 count=1 conv=notrunc 2>/dev/null; e2fsck() { command e2fsck "$@" >/dev/null || [ $? = 1 ]; }
    $ dumpe2fs -h disk.img
    @fix 2
    @retry

- id: fsck-manually
  says: |
    {device}: UNEXPECTED INCONSISTENCY; RUN fsck MANUALLY.
    The root filesystem on {device} requires a manual fsck
  means: The file system has damage that the automatic check will not repair unasked, often after a power cut.
  causes: |
    At that prompt, repair it, and then restart. If the data is precious, copy the disk first. :: fsck -y {device}
    If it happens again, the disk is probably failing.
  check: |
    blkid :: It lists the partitions.
  asks: my computer boots to an initramfs busybox prompt; boot stops and asks for fsck
  proof: |
    truncate -s 4M disk.img; mkfs.ext4 -q disk.img; debugfs -w -f - disk.img <<<$'mkdir d\nunlink d\nssv state 2' >/dev/null 2>&1; fsck() { command fsck "$@" >/dev/null || [ $? = 1 ]; }
    $ e2fsck -p ~/disk.img
    @retry

- id: resize-needs-check
  says: |
    Please run 'e2fsck -f {device}' first.
  means: A file system must be checked before it is resized while unmounted.
  causes: |
    Check it, and resize again. :: e2fsck -fp {device}
  check: |
    findmnt {device} :: It must print nothing, as the check needs it unmounted.
  asks: resize2fs refuses to run; cannot shrink my partition
  proof: |
    truncate -s 8M disk.img; mkfs.ext4 -q disk.img; debugfs -w -R 'ssv state 0' disk.img 2>/dev/null; e2fsck() { command e2fsck "$@" || [ $? = 1 ]; }
    $ resize2fs disk.img 6M
    @retry

- id: resize-nothing-to-do
  says: |
    The filesystem is already {_} blocks long. Nothing to do!
  means: The file system already fills its partition. The partition must grow first.
  causes: |
    Grow the partition, and run `resize2fs` again. :: sudo growpart /dev/DISK NUMBER
    With LVM, grow the volume. :: sudo lvextend -r -l +100%FREE {device}
    For an image file, make the file larger. :: truncate -s +8M {file}
  check: |
    lsblk :: Compare the sizes of the disk and the partition.
  asks: enlarged my virtual disk but df shows the old size; resize2fs does nothing
  proof: |
    truncate -s 8M disk.img; mkfs.ext4 -q disk.img
    $ resize2fs disk.img
    @fix 3 file=disk.img
    @retry

- id: parted-no-label
  says: |
    Error: {device}: unrecognised disk label
    Device does not contain a recognized partition table
    {device}: does not contain a recognized partition table
  means: The disk has no partition table.
  causes: |
    If it is new and empty, make one. On a disk with data, this makes that data unreachable. :: parted -s {device} mklabel gpt
    It may hold a file system or LVM directly, without partitions. Then leave it as it is.
  check: |
    lsblk -f :: A type beside the disk means that it is in use.
  asks: new disk has no partitions; parted does not know my disk
  proof: |
    truncate -s 8M disk.img
    $ parted -s disk.img print
    @retry

- id: parted-alignment
  says: |
    The resulting partition is not properly aligned for best performance
  means: The partition would not start on a boundary that suits the disk, which slows it.
  causes: |
    Give the limits as percentages, and `parted` aligns them. :: parted -s {device} mkpart data 0% 100%
  check: |
    parted {device} align-check optimal 1 :: It tests the first partition.
  asks: parted warns about alignment; where should a partition start
  proof: |
    truncate -s 1G disk.img; parted -s disk.img mklabel gpt 2>/dev/null; cp disk.img try.img
    $ parted -s try.img mkpart data 0 500
    @fix device=disk.img

- id: gpt-size-mismatch
  says: |
    GPT PMBR size mismatch ({_}) will be corrected by write.
    The backup GPT table is not on the end of the device.
    Not all of the space available to {device} appears to be used
  means: The disk has grown, or was copied from a smaller one, and its partition table still has the old size.
  causes: |
    Move the table's spare copy to the end. The partitions stay as they are. :: sgdisk -e {device}
  check: |
    lsblk :: It shows the sizes of the disk and its partitions.
  asks: fdisk prints a red gpt warning after enlarging the disk; cloned disk has unused space
  proof: |
    truncate -s 8M disk.img; parted -s disk.img mklabel gpt; truncate -s 12M disk.img
    $ fdisk -l disk.img
    @fix device=disk.img
    @retry

- id: partition-table-busy
  says: |
    Re-reading the partition table failed.: Device or resource busy
    The kernel still uses the old table
  means: The new table was written, but the kernel keeps the old one while the disk is in use.
  causes: |
    Tell it to read the table again, or restart. :: sudo partprobe
  check: |
    lsblk :: It shows the partitions that the kernel knows.
  asks: my new partition does not show up; fdisk says to reboot

- id: device-denied
  says: |
    {device=/dev/sd*|/dev/nvme*|/dev/vd*|/dev/mmcblk*}: Permission denied
  means: Only root may read or write a whole disk or partition.
  causes: |
    Make sure that it is the right device, and use `sudo`. In a pipeline, put it before the command that opens the device.
  check: |
    lsblk -o NAME,SIZE,MODEL,MOUNTPOINT :: It shows which device is which.
  asks: dd is not allowed to write to my usb stick; fdisk cannot open the disk

- id: serial-denied
  says: |
    {device=/dev/ttyUSB*|/dev/ttyACM*|/dev/ttyS*}: Permission denied
    Permission denied: '{device=/dev/tty*}'
  means: Serial ports belong to the group `dialout`, or `uucp` on Arch.
  causes: |
    Join it, and log in again. :: sudo usermod -aG dialout "$USER"
  check: |
    ls -l {device}; id :: They show the port's group, and yours.
  asks: cannot upload to my arduino; no access to the usb serial port

- id: swap-insecure
  says: |
    {file}: insecure permissions {number}, fix with: chmod 0600
    swapon: {file}: insecure permissions {number}, 0600 suggested.
  means: Other users could read memory contents from the swap file.
  causes: |
    Make it private. :: sudo chmod 600 {file}
  check: |
    ls -l {file} :: It must show `-rw-------`.
  asks: mkswap warns about permissions; swap file is insecure
  proof: |
    sudo dd if=/dev/zero of=/tmp/swap bs=1M count=1 2>/dev/null
    $ sudo mkswap /tmp/swap
    @retry

- id: swapon-invalid
  says: |
    swapon: {file}: read swap header failed
    swapon: {file}: swapon failed: Invalid argument
  means: |
    {file} is not prepared as swap, or its file system cannot swap to it.
  causes: |
    If it holds nothing that you need, format it as swap. :: sudo mkswap {file}
    The file has holes, or is on Btrfs. Make it with `dd`, or with `btrfs filesystem mkswapfile`.
  check: |
    sudo dmesg | tail -n 3 :: It gives the kernel's reason.
  asks: cannot turn on my swap file; swapon fails
  proof: |
    sudo dd if=/dev/zero of=/tmp/swap bs=1M count=1 2>/dev/null; sudo chmod 600 /tmp/swap
    $ sudo swapon /tmp/swap
    sudo swaplabel /tmp/swap

- id: lvm-no-space
  says: |
    Insufficient free space: {number} extents needed, but only {_} available
    Volume group "{name}" has insufficient free space
  means: The volume group has less room left than you asked for.
  causes: |
    Take exactly what is left. :: sudo lvextend -r -l +100%FREE {device}
    If the disk has grown, tell LVM with `pvresize`. Or add a disk with `vgextend`.
  check: |
    sudo vgs :: `VFree` is the room left.
  asks: cannot extend my logical volume; lvm has no free extents

- id: grub-rescue
  says: |
    error: no such partition. Entering rescue mode... grub rescue>
    error: unknown filesystem. Entering rescue mode
    Minimal BASH-like line editing is supported
    grub rescue>
  means: The boot loader cannot find its files, usually because partitions were moved or deleted. Your data is probably intact.
  causes: |
    Start a live USB system, mount your system, enter it with `chroot`, and install GRUB again. :: grub-install /dev/DISK && update-grub
    If you removed Linux on purpose, choose the other system in the firmware's boot menu.
  check: |
    ls :: At the GRUB prompt, it lists the partitions. Try `ls (hd0,2)/` on each to find `boot`.
  asks: my computer only shows a grub prompt; cannot boot after deleting a partition

- id: kernel-panic-root
  says: |
    Kernel panic - not syncing: VFS: Unable to mount root fs on unknown-block(0,0)
    Kernel panic :: update, upgrade, boot
  means: The kernel could not reach the root file system. Its initramfs is usually missing, after an upgrade with a full `/boot`.
  causes: |
    Choose an older kernel under "Advanced options" in the boot menu. Then: :: sudo update-initramfs -c -k all && sudo update-grub
  check: |
    df -h /boot; ls /boot :: Each `vmlinuz` needs an `initrd.img` of the same version.
  asks: kernel panic after an update; will not boot with the new kernel

- id: boot-uuid-missing
  says: |
    ALERT! UUID={_} does not exist. Dropping to a shell!
    Gave up waiting for root file system device
  means: The system cannot find its root partition.
  causes: |
    Its UUID changed, through cloning or formatting. From a live system, correct `/etc/fstab`, and run `update-grub` in a chroot.
    The disk is not seen. Check its cable, and that the firmware's disk mode is AHCI and not RAID.
  check: |
    blkid :: It lists the partitions that are seen, with their UUIDs.
  asks: boot drops to busybox and cannot find the disk; will not boot after cloning

- id: emergency-mode
  says: |
    You are in emergency mode. After logging in, type "journalctl -xb" to view system logs
    Welcome to emergency mode!
    Give root password for maintenance
    Dependency failed for Local File Systems
    Timed out waiting for device {device}
    emergency mode
  means: The boot stopped, most often because a line in `/etc/fstab` could not be mounted.
  causes: |
    Correct that line, or add `nofail` to its options if the disk is not always there. :: mount -o remount,rw / && nano /etc/fstab
    A file system is damaged, and needs `fsck`.
  check: |
    findmnt --verify; journalctl -xb -p err :: They name the line or device at fault.
  asks: system does not boot after I edited fstab; stuck in emergency mode

- id: grub-no-efi
  says: |
    grub-install: error: cannot find EFI directory.
    EFI variables are not supported on this system
    grub-install: error: failed to get canonical path of `{_}'
  means: GRUB does not see the installed system's EFI partition, or the live system was started in BIOS mode.
  causes: |
    Start in UEFI mode, enter the system with `chroot`, and mount that partition first. :: mount /dev/PARTITION /boot/efi
  check: |
    ls /sys/firmware/efi; lsblk -f :: The directory exists only in UEFI mode. The EFI partition is the small `vfat` one.
  asks: cannot reinstall grub from a live usb; grub-install fails

- id: module-not-found
  says: |
    modprobe: FATAL: Module {module} not found in directory {dir}
  means: The running kernel has no module {module}.
  causes: |
    The kernel was upgraded. Restart.
    It is a separate driver, which must be built for this kernel. :: sudo apt install "linux-headers-$(uname -r)" && sudo dkms autoinstall
  check: |
    uname -r; ls /lib/modules :: The running version must be in the list.
  asks: cannot load a kernel module; driver is gone after a kernel update

- id: module-key-rejected
  says: |
    modprobe: ERROR: could not insert '{module}': Key was rejected by service
    could not insert '{module}': Required key not available
  means: Secure Boot is on, and the module is not signed with a key that the firmware trusts.
  causes: |
    Enrol the key that signs your modules, and confirm it at the next start. On Ubuntu it is `/var/lib/shim-signed/mok/MOK.der`. :: sudo mokutil --import /var/lib/dkms/mok.pub
    Or turn Secure Boot off in the firmware.
  check: |
    mokutil --sb-state :: It says whether Secure Boot is on.
  asks: virtualbox or nvidia module will not load with secure boot; unsigned driver is refused

- id: dmesg-denied
  says: |
    dmesg: read kernel buffer failed: Operation not permitted
  means: This system shows the kernel's messages only to root.
  causes: |
    Use `sudo`. :: sudo dmesg
  check: |
    sysctl kernel.dmesg_restrict :: 1 means that they are restricted.
  asks: cannot read dmesg as a normal user; dmesg is refused

- id: nvidia-driver
  says: |
    NVIDIA-SMI has failed because it couldn't communicate with the NVIDIA driver
    Failed to initialize NVML: Driver/library version mismatch
  means: The NVIDIA kernel module is not loaded, or is older than its libraries.
  causes: |
    The driver was just upgraded. Restart.
    It was not built for the new kernel. :: sudo apt install "linux-headers-$(uname -r)" && sudo dkms autoinstall
    Secure Boot refuses it.
  check: |
    lsmod | grep nvidia; dkms status; mokutil --sb-state :: They show whether it is loaded, built and allowed.
  asks: nvidia-smi stopped working after an update; graphics card is not detected
