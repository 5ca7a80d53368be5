import type { Machine } from '../../sandbox/machine/machine.ts';

const PROBE_TIMEOUT_MS = 30_000;

// For each process in the foreground of the serial console (device 1088) or of a pseudo-terminal: its state, and the
// kernel function in which it sleeps. Under emulation every step is slow, so it uses builtins only, and looks only
// at the control groups that a login can be in.
const PROBE = `cd /sys/fs/cgroup || exit
for group in user.slice/*/session-*.scope system.slice/{*serial*/*,emergency,rescue}.service; do
  while read -r pid; do
    stat=$(</proc/$pid/stat)
    set -- \${stat##*) }
    (($3 == $6 && $5 >= 1088)) && echo "$1 $(</proc/$pid/wchan)"
  done <"$group/cgroup.procs"
done 2>/dev/null
:`;

/**
 * `reading`: a program is blocked on its keyboard. `polling`: all of them wait for something, which may be the
 * keyboard or the network. `unknown`: the guest did not say.
 */
export type Foreground = 'working' | 'reading' | 'polling' | 'unknown';

/** Asks the guest what a silent program is doing. The screen alone cannot tell `cat` from `sleep`. */
export async function probeForeground(machine: Machine): Promise<Foreground> {
  const result = await machine.runScript(PROBE, PROBE_TIMEOUT_MS);
  if (result.ended === 'timeout') return 'working';
  if (result.ended !== 'exited' || result.output === '') return 'unknown';
  const { output } = result;
  if (/^[RD] /m.test(output)) return 'working';
  if (/wait_woken|n_tty_read/.test(output)) return 'reading';
  return /select|poll/.test(output) && !output.includes('nanosleep') ? 'polling' : 'working';
}
