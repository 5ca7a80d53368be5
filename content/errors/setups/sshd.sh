# An SSH server on loopback, known as "server", that accepts the learner's key.
mkdir -m 700 .ssh
for key in /tmp/host .ssh/id_ed25519; do ssh-keygen -q -t ed25519 -N '' -f $key; done
cp .ssh/id_ed25519.pub .ssh/authorized_keys
printf 'Host server\nHostName 127.0.0.1\nPort 2222\nBatchMode yes\nKexAlgorithms curve25519-sha256\n' >.ssh/config
echo "[127.0.0.1]:2222 $(cat /tmp/host.pub)" >.ssh/known_hosts

# serve [SETTING...]
serve() {
  printf '%s\n' "$@" 'ListenAddress 127.0.0.1:2222' 'HostKey /tmp/host' 'PidFile /tmp/sshd.pid' \
    'Subsystem sftp internal-sftp' 'PasswordAuthentication no' 'KbdInteractiveAuthentication no' >/tmp/sshd.conf
  /usr/sbin/sshd -f /tmp/sshd.conf -E /tmp/sshd.log
  until nc -z 127.0.0.1 2222; do sleep 0.05; done
}
