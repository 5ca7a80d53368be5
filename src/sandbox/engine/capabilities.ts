import { z } from 'zod';
import { UserError } from '../../base/errors.ts';

export type RootSetting = 'auto' | 'on' | 'off';

const engineInfo = z.object({
  OSType: z.string(),
  /** Only Podman has it. */
  BuildahVersion: z.string().optional(),
  MemoryLimit: z.boolean().default(false),
  SwapLimit: z.boolean().default(false),
  PidsLimit: z.boolean().default(false),
  CpuCfsQuota: z.boolean().default(false),
  SecurityOptions: z.array(z.string()).nullish(),
  Runtimes: z.record(z.string(), z.unknown()).nullish(),
});

export interface EngineCapabilities {
  rootLabs: boolean;
  limitsSwap: boolean;
}

/** Reads `docker info`. An engine ignores a limit that it cannot enforce, so such an engine is refused. */
export function checkEngine(
  rawInfo: unknown,
  settings: { runtime?: string; root: RootSetting },
): EngineCapabilities {
  const info = engineInfo.parse(rawInfo);
  if (info.OSType !== 'linux')
    throw new UserError('Docker is set to Windows containers. Switch it to Linux ones.');

  const has = (option: RegExp): boolean => (info.SecurityOptions ?? []).some((each) => option.test(each));
  const lacking = Object.entries({
    memory: info.MemoryLimit,
    processes: info.PidsLimit,
    'CPU time': info.CpuCfsQuota,
    // The engine's default profile does not matter, as each container brings its own.
    'system calls': has(/name=seccomp/),
  }).flatMap(([limit, enforced]) => (enforced ? [] : [limit]));
  if (lacking.length > 0 && info.BuildahVersion) {
    throw new UserError(
      `This engine is Podman, which does not confirm that it limits ${lacking.join(' or ')}, so no snippet is run on it. Use Docker.`,
    );
  }
  if (lacking.length > 0) {
    throw new UserError(
      `This Docker engine cannot limit ${lacking.join(' or ')}, so no snippet is run on it. It needs seccomp ` +
        'and the memory, pids and cpu cgroup controllers; rootless Docker needs them delegated.',
    );
  }

  const runtimes = Object.keys(info.Runtimes ?? {});
  // A name with a dot is a containerd shim, which the engine finds without listing it.
  if (settings.runtime && !settings.runtime.includes('.') && !runtimes.includes(settings.runtime)) {
    throw new UserError(
      `SANDBOX_RUNTIME is "${settings.runtime}", but this engine has only ${runtimes.join(', ')}.`,
    );
  }
  return {
    rootLabs: settings.root === 'auto' ? has(/name=(?:userns|rootless)/) : settings.root === 'on',
    limitsSwap: info.SwapLimit,
  };
}

/** The guest is built from the engine's own Debian packages, and QEMU is set up as a PC. */
export function machineUnsupportedReason(rawInfo: unknown): string | undefined {
  const { Architecture } = z.object({ Architecture: z.string() }).parse(rawInfo);
  if (Architecture === 'x86_64' || Architecture === 'amd64') return undefined;
  return `Machines need Docker on an x86-64 processor, and this one is ${Architecture}. A worker on an x86-64 host can provide them.`;
}
