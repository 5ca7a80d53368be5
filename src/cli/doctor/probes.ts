import type { RunResult } from '../../sandbox/job.ts';
import type { Limits } from '../../sandbox/limits.ts';
import { type Finding, failed, ok, skipped } from './check.ts';

/** A larger limit is not tried, as that might use up a small machine. In MB, or in processes. */
const MOST_TRIED = 1024;
const KILLED = 137;

const CGROUPS =
  "Docker needs the kernel's memory and pids cgroups, and rootless Docker needs them delegated.";
const OVERRIDDEN =
  "Stop the worker, and see what overrides a container's settings: SANDBOX_RUNTIME, or a proxy before Docker.";

interface Probe {
  code(limits: Limits): string;
  judge(result: RunResult): Finding;
}

/** Prints the limit to test. A remote worker has its own limits, which can be read from its cgroup (v2 or v1). */
function limitCode(files: string, unit: number, expected: number): string {
  return `limit=$(cd /sys/fs/cgroup && cat ${files} 2>/dev/null)
    if [[ $limit =~ ^[0-9]{1,12}$ ]]; then limit=$((limit / ${unit})); else limit=${expected}; fi
    echo "$limit"
    ((limit <= ${MOST_TRIED})) || exit 0`;
}

function judgeLimit(output: string, unit: string, held: boolean): Finding {
  const limit = Number.parseInt(output, 10);
  if (limit > MOST_TRIED) return skipped(`The limit of ${limit} ${unit} is too large to try.`);
  if (held) return ok(`A probe was stopped at ${limit} ${unit}.`);
  return failed(`A probe was not stopped at ${limit} ${unit}. ${CGROUPS}`);
}

function expecting(code: string, expected: RegExp, good: string, bad: string): Probe {
  return {
    code: () => code,
    judge: ({ output }) => (expected.test(output) ? ok(good) : failed(`${bad} ${OVERRIDDEN}`)),
  };
}

/** Each probe is harmless even if the limit is not enforced: it uses only a little too much, and sends nothing. */
const PROBES: Record<string, Probe> = {
  memory: {
    code: ({ memoryMb }) => `${limitCode('memory.max memory/memory.limit_in_bytes', 1024 ** 2, memoryMb)}
      perl -e 'my $taken = "x"; $taken x= (shift() + 16) * 2**20' "$limit"`,
    judge: ({ output, ended, exitCode }) =>
      judgeLimit(output, 'MB of memory', ended === 'memory' || exitCode === KILLED),
  },
  processes: {
    code: ({ processes }) => `${limitCode('pids.max pids/pids.max', 1, processes)}
      perl -e 'for (0 .. shift) { (fork // die "refused\\n") or sleep 60 and exit }' "$limit"`,
    judge: ({ output }) => judgeLimit(output, 'processes', output.includes('refused')),
  },
  // Some kernels give every container tunnel devices, which are down.
  network: expecting(
    'cd /sys/class/net && for each in */; do (($(<"$each/flags") & 1)) && echo "$each"; done; echo end',
    /^(?:lo\/\n)?end\n$/,
    'Snippets have no network.',
    'Snippets have a network.',
  ),
  // Anyone may write there, unless the file system forbids it.
  'read-only': expecting(
    'LC_ALL=C touch /var/tmp/probe',
    /Read-only file system/,
    'The system files are read-only.',
    "Snippets can write to the container's system files.",
  ),
  user: expecting(
    "id -u; grep -E '^(CapBnd|NoNewPrivs)' /proc/self/status",
    /^[1-9]\d*\nCapBnd:\s+0+\n(?:NoNewPrivs:\s+1\n)?$/,
    'Snippets run without root or capabilities.',
    'Snippets run as root, or can gain privileges.',
  ),
};

/** Tries each limit from within, as an engine may accept one that it does not enforce. */
export async function probeLimits(
  run: (code: string) => Promise<RunResult>,
  limits: Limits,
): Promise<Finding[]> {
  const findings: Finding[] = [];
  // One at a time, so that learners keep their places in the queue.
  for (const [name, { code, judge }] of Object.entries(PROBES)) {
    const result = await run(code(limits));
    if (result.ended === 'exited' || result.ended === 'memory') findings.push(judge(result));
    else if (result.ended === 'timeout')
      findings.push(failed(`The ${name} probe timed out. Try again under less load.`));
    else return [...findings, failed(`The probes could not be run. ${result.error}`)];
  }
  return findings;
}
