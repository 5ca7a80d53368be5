# Runs in the neighbours' guest, just before it is saved.
set -e
until [[ -s /run/sshd.pid ]]; do sleep 1; done
# One request to each service checks it, and puts it into the page cache that all copies share.
dig +short @192.168.10.53 www.example.com | grep 203.0.113.80
curl --silent --show-error --fail --output /dev/null https://www.example.com/
ssh-keyscan -T 600 -t ed25519 192.168.10.20 | grep -c ssh-ed25519
runuser -u learner -- bash -lic 'ls -l' >/dev/null 2>&1

# See personalise, which undoes these.
kill -STOP "$(</run/sshd.pid)"
rm /etc/ssh/ssh_host_*
sync
