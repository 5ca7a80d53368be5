# Build time: boots one guest at a time, runs scripts in it through its agent, and saves it.

# Generous, as an emulated boot is many times slower on a busy host.
PATIENCE_SECONDS=1800

fail() {
  echo "$1 The end of its console:" >&2
  tail -n 12 /build/console.log >&2
  exit 1
}

# read_line DESCRIPTOR: sets $line.
read_line() {
  local deadline=$((SECONDS + PATIENCE_SECONDS)) part
  line=
  until IFS= read -r -t 2 -u "$1" part; do
    line+=$part
    kill -0 "$qemu" 2>/dev/null || fail 'QEMU has ended.'
    ((SECONDS < deadline)) || fail 'The guest does not answer.'
  done
  line+=$part
}

# wait_for DESCRIPTOR PATTERN
wait_for() {
  while read_line "$1"; [[ $line != $2 ]]; do :; done
}

# monitor COMMAND [ARGUMENTS AS JSON]
monitor() {
  echo "{\"execute\": \"$1\", \"arguments\": ${2:-"{}"}}" >&"$to_monitor"
  wait_for "$from_monitor" '{"@(return|error)"*'
  [[ $line == '{"return"'* ]] || fail "QEMU refused $1: $line"
}

# boot GUEST [QEMU OPTION...]
boot() {
  rm -f /build/{monitor,agent}.{in,out}
  mkfifo /build/{monitor,agent}.{in,out}
  exec {to_monitor}<>/build/monitor.in {from_monitor}<>/build/monitor.out
  exec {to_agent}<>/build/agent.in {from_agent}<>/build/agent.out
  # The memory is not yet a file on a disk, whose pages the host would write back all the time.
  bash /usr/local/bin/run-qemu "$1" mem-path="/dev/shm/$1.memory",share=on file="$DISK" \
    -chardev pipe,id=monitor,path=/build/monitor -chardev pipe,id=agent,path=/build/agent \
    -netdev hubport,id=network,hubid=0 "${@:2}" </dev/null >/build/console.log &
  qemu=$!
  monitor qmp_capabilities
  wait_for "$from_agent" up
}

# run_in_guest SCRIPT
run_in_guest() {
  echo "run 1 $((PATIENCE_SECONDS * 1000)) $(od -An -v -tx1 "$1" | tr -d ' \n')" >&"$to_agent"
  while read_line "$from_agent"; [[ $line == output* ]]; do
    printf '%b' "$(sed 's/../\\x&/g' <<<"${line##* }")"
  done
  [[ $line == 'exit 1 0' ]] || fail "$1 failed in the guest ($line)."
}

quit() {
  echo '{"execute": "quit"}' >&"$to_monitor"
  wait "$qemu"
}

# save GUEST: the state of its devices. Its memory is a file already.
save() {
  monitor stop
  monitor migrate-set-capabilities \
    '{"capabilities": [{"capability": "x-ignore-shared", "state": true}, {"capability": "events", "state": true}]}'
  monitor migrate "{\"uri\": \"file:/machine/$1.state\"}"
  wait_for "$from_monitor" '*"status": "@(completed|failed)"*'
  [[ $line == *completed* ]] || fail 'The state could not be saved.'
  quit
  mv "/dev/shm/$1.memory" /machine
}
