# The machine is saved while the first shell waits here, because a login would be the slowest part of opening it.
: >/tmp/shell-waits
read -r _ </run/shellcoach-wake
RANDOM=$SRANDOM
SECONDS=0
printf '%s\n' "$(</etc/motd)"
