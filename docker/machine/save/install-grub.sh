# Runs in the guest, on its first boot.
set -e
# GRUB names the root file system by its UUID only if this link is there. udev would make it.
mkdir -p /dev/disk/by-uuid
ln -s ../../vda1 "/dev/disk/by-uuid/$(blkid -o value -s UUID /dev/vda1)"
grub-install /dev/vda
update-grub
mount -o remount,ro /
