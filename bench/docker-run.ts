import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Config } from '../src/cli/config/config.ts';
import { workerSettings } from '../src/cli/config/settings.ts';
import { containerOptions } from '../src/sandbox/engine/confinement.ts';
import { connectEngine } from '../src/sandbox/engine/connect.ts';
import { imageTag } from '../src/sandbox/images/images.ts';

/** The docker command takes a seccomp profile only from a file. */
function asFlag(option: string): string {
  if (!option.startsWith('seccomp=')) return option;
  const scratch = mkdtempSync(join(tmpdir(), 'shellcoach-bench-'));
  process.once('exit', () => rmSync(scratch, { recursive: true }));
  const file = join(scratch, 'seccomp.json');
  writeFileSync(file, option.slice('seccomp='.length));
  return `seccomp=${file}`;
}

/** The same confinement as a pooled container, as flags of `docker run`. It skips the practice files. */
export async function dockerArguments(config: Config, snippet: string): Promise<string[]> {
  const { limits } = workerSettings(config, 'public');
  const { socketPath } = (await connectEngine(config.DOCKER_HOST)).modem as { socketPath?: string };
  const spec = { image: imageTag('sandbox'), limits, runtime: config.SANDBOX_RUNTIME, workerId: '' };
  const { User, HostConfig: host = {} } = containerOptions('user', spec);
  return [
    ...['--host', config.DOCKER_HOST ?? `unix://${socketPath}`, 'run', '--rm', '--read-only'],
    ...Object.entries({
      user: [User],
      network: [host.NetworkMode],
      'cap-drop': host.CapDrop,
      'security-opt': host.SecurityOpt?.map(asFlag),
      memory: [host.Memory],
      'memory-swap': [host.MemorySwap],
      cpus: [(host.NanoCpus ?? 0) / 1e9],
      'cpu-shares': [host.CpuShares],
      'pids-limit': [host.PidsLimit],
      'shm-size': [host.ShmSize],
      'log-driver': [host.LogConfig?.Type],
      tmpfs: Object.entries(host.Tmpfs ?? {}).map((mount) => mount.join(':')),
    }).flatMap(([flag, values]: [string, unknown[]]) => values.map((value) => `--${flag}=${value}`)),
    ...['--entrypoint', 'bash', spec.image, '-c', snippet],
  ];
}
