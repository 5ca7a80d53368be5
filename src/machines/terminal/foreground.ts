import type { Machine } from '../../sandbox/machine/machine.ts';

const PROBE_TIMEOUT_MS = 3000;

// For each process in the foreground of the serial console or of a pseudo-terminal: its state, and the kernel
// function in which it sleeps. It uses builtins only, as starting a program is slow under emulation.
const PROBE = `for process in /proc/[0-9]*; do
  read -r stat <"$process/stat" || continue
  set -- \${stat##*) }
  (($3 == $6 && $5 >= 1088)) || continue
  read -r wchan <"$process/wchan"
  echo "$1 $wchan"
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
  if (result.ended !== 'exited' || result.exitCode !== 0) return 'unknown';
  const { output } = result;
  if (/^[RD] /m.test(output)) return 'working';
  if (/wait_woken|n_tty_read/.test(output)) return 'reading';
  return /select|poll/.test(output) && !output.includes('nanosleep') ? 'polling' : 'working';
}
