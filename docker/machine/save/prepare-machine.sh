# Runs in the guest, just before it is saved.
set -e
until [[ -S /run/dbus/system_bus_socket ]]; do sleep 1; done
if ! systemctl is-system-running --wait; then
  # On a very busy host a service can run out of time. Any other fault fails again here.
  systemctl --failed
  systemctl restart $(systemctl --failed --plain --no-legend | cut -d ' ' -f 1)
fi
systemd-analyze

# All copies share what is in the page cache now. What a copy reads later costs it time and memory of its own.
programs=$(type -P ls cat cp mv rm mkdir rmdir touch ln chmod chown chgrp id head tail sort uniq wc cut tr tee grep sed awk \
  find xargs file stat du df date sleep ps top free kill pgrep less nano vim man nroff groff troff grotty tbl preconv col \
  tar gzip sudo su passwd useradd usermod groupadd systemctl journalctl ip ss ping lsblk fdisk mount umount mkfs.ext4 \
  apt apt-get dpkg dpkg-query dpkg-deb perl ssh ssh-keygen tree which env seq uname whoami renice clear diff)
cat $programs $(ldd $programs 2>/dev/null | awk '$3 ~ /^\// { print $3 }' | sort -u) >/dev/null
runuser -u learner -- sh -c 'cd; ls -lR . /usr/bin; man ls; file README' >/dev/null 2>&1 || true

# See personalise, which undoes these.
systemctl stop logrotate.timer fstrim.timer
kill -STOP "$(</run/sshd.pid)"
rm /etc/ssh/ssh_host_*

mkfifo -m 644 /run/shellcoach-wake
systemctl stop serial-getty@ttyS0
rm -f /home/learner/.bash_history
systemctl start serial-getty@ttyS0
until rm /tmp/shell-waits 2>/dev/null; do sleep 1; done
sleep 2
sync
