#!/bin/bash
# Build time: makes the learner's account and the pristine copies that prepare.sh starts each run from.
set -euo pipefail
here=/usr/share/shellcoach

useradd --uid 1000 --create-home --shell /bin/bash --comment 'Linux learner' --groups sudo learner
cp -r "$here/home/." /home/learner/
(
  cd /home/learner
  # Git keeps neither modes nor dates, and some of these names not at all on Windows.
  chmod -R u=rwX,go=rX .
  mkdir awkward project/build
  echo 'Quote my name, or the shell splits it in two.' >'awkward/two words.txt'
  echo 'Commands take my name for an option. Try ./-dash.txt' >awkward/-dash.txt
  echo 'Double quotes get past my apostrophe.' >"awkward/it's here.txt"
  echo 'My name is longer in bytes than in letters.' >awkward/café.txt
  echo 'Only ls -a shows me.' >awkward/.hidden
  printf 'saved on Windows\r\nwith CRLF line ends\r\n' >awkward/windows.txt
  : >awkward/empty
  ln -s logs/app.log latest.log
  ln -s ../notes/gone.txt awkward/broken-link
  ln notes/todo.txt notes/todo-hardlink.txt
  head -n 6 logs/app.log | sed 's/^2024-03-11/2024-03-10/' | gzip -n >logs/app.log.1.gz
  chmod 755 scripts/greet.sh
  chmod 600 notes/private.txt
  find . -exec touch -h -d '2024-03-11 09:00' {} +
  touch -d '2023-01-15 12:00' notes/poem.txt logs/app.log.1.gz
  tar --owner=learner --group=learner --sort=name -czf project.tar.gz project
  touch -d '2024-03-11 09:00' project.tar.gz .
)
chown -hR learner:learner /home/learner

# Installing the server made these, and every copy of the image would share them.
rm /etc/ssh/ssh_host_*
# The kernel refuses to start a program whose file asks for a capability that the container lacks.
setcap -r /usr/bin/ping || true
cat >/etc/sudoers.d/learner <<'SUDOERS'
# There is no name service to ask and no audit log to write to.
Defaults !fqdn, !use_pty, !log_allowed, !log_denied, !admin_flag
learner ALL=(ALL:ALL) NOPASSWD: ALL
SUDOERS
chmod 440 /etc/sudoers.d/learner
cat >/etc/vim/vimrc.local <<'VIM'
" With no keys to read, Vim would wait for them until the time limit.
if resolve('/proc/self/fd/0') ==# '/dev/null'
  autocmd SafeState * cquit!
endif
VIM
updatedb --prunepaths "/proc /sys /dev $here"
# locate is setgid so as to read this, and setgid has no effect in the sandbox.
chmod 644 /var/lib/plocate/plocate.db

mkdir "$here/pristine"
cd /
cp -a --parents etc home root var/log var/spool var/mail "$here/pristine"
# During the build these three are the build machine's own.
cd "$here/pristine/etc"
printf '127.0.0.1\tlocalhost sandbox\n::1\tlocalhost\n' >hosts
: >resolv.conf
# The engine puts its own there, read-only.
rm hostname
