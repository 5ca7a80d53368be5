# Runs in the guest, on its first boot.
set -e
until [[ -S /run/dbus/system_bus_socket ]]; do sleep 1; done
systemctl is-system-running --wait || systemctl --failed
grub-install /dev/vda
update-grub
systemd-run --quiet --on-active=1 systemctl poweroff
