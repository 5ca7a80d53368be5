#!/bin/sh
# Container start: fills the empty writable folders, before any snippet is there.
set -e
pristine=/usr/share/shellcoach/pristine
if [ "$(id -u)" = 0 ]; then
  for folder in /etc /home /root /var/log /var/spool /var/mail; do
    cp -a "$pristine$folder/." "$folder"
  done
  mkdir -m 1777 /run/lock
else
  cp -a "$pristine/home/learner/." /home/learner
fi
