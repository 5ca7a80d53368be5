import type { ContainerCreateOptions } from 'dockerode';
import { CPU_SHARES, CPUS, FILES_PER_FOLDER, type Limits, MACHINE_LIMITS, OPEN_FILES } from '../limits.ts';
import { MACHINE_LABEL, type Profile, WORKER_LABEL } from '../profiles.ts';
import { SECCOMP_OPTION } from './seccomp.ts';

const MB = 1024 * 1024;
const ROOT_CAPABILITIES = ['CHOWN', 'SETUID', 'SETGID', 'FOWNER', 'FSETID', 'DAC_OVERRIDE', 'KILL'];
const SMALL_FOLDER_MB = 4;

export interface ContainerSpec {
  image: string;
  limits: Limits;
  runtime: string | undefined;
  workerId: string;
}

type MachineSpec = Omit<ContainerSpec, 'limits'>;

/** How a snippet's container and a machine's differ. */
interface Allowance {
  root: boolean;
  folders: Record<string, string>;
  memoryMb: number;
  processes: number;
  cpuShares: number;
}

/** The only places that can be written. All but /run are watched for changes. */
function writableFolders(profile: Profile, { diskMb }: Limits): Record<string, string> {
  const tmpfs = (sizeMb: number, more: string): string =>
    `rw,exec,nosuid,nodev,size=${sizeMb}m,nr_inodes=${FILES_PER_FOLDER},${more}`;
  const tmp = { '/tmp': tmpfs(diskMb, 'mode=1777') };
  if (profile === 'user') {
    const learners = 'mode=755,uid=1000,gid=1000';
    return { '/home/learner': tmpfs(diskMb, learners), ...tmp, '/run': tmpfs(1, learners) };
  }
  const small = [
    '/etc',
    '/root',
    '/srv',
    '/var/log',
    '/var/mail',
    '/var/spool',
    '/var/lib/logrotate',
    '/run',
  ];
  return {
    '/home': tmpfs(diskMb, 'mode=755'),
    ...tmp,
    ...Object.fromEntries(small.map((folder) => [folder, tmpfs(SMALL_FOLDER_MB, 'mode=755')])),
  };
}

/**
 * Everything that confines a container, in one place. Whatever an engine's own defaults could change is set
 * explicitly.
 */
function confined({ image, runtime }: MachineSpec, allowance: Allowance): ContainerCreateOptions {
  const { root, folders, memoryMb, processes, cpuShares } = allowance;
  return {
    Image: image,
    User: root ? '0:0' : '1000:1000',
    Hostname: 'sandbox',
    // Standard input closes when the worker disconnects or dies. That ends the supervisor, which removes the
    // container.
    OpenStdin: true,
    StdinOnce: true,
    // In addition to NetworkMode. It saves the engine the time of setting up an empty network.
    NetworkDisabled: true,
    HostConfig: {
      AutoRemove: true,
      // The supervisor is safe from signals only as process 1, whatever the engine's default.
      Init: false,
      Runtime: runtime,
      NetworkMode: 'none',
      IpcMode: 'private',
      // The supervisor counts memory kills at the top of /sys/fs/cgroup. dockerode's types lack the field.
      ...{ CgroupnsMode: 'private' },
      ReadonlyRootfs: true,
      Tmpfs: folders,
      ShmSize: MB,
      CapDrop: ['ALL'],
      CapAdd: root ? ROOT_CAPABILITIES : [],
      // sudo needs setuid. It gains no more than the capabilities above, which `--root` has anyway.
      SecurityOpt: [root ? 'no-new-privileges=false' : 'no-new-privileges', SECCOMP_OPTION],
      Memory: memoryMb * MB,
      MemorySwap: memoryMb * MB,
      NanoCpus: CPUS * 1e9,
      CpuShares: cpuShares,
      PidsLimit: processes,
      Ulimits: [
        { Name: 'nofile', Soft: OPEN_FILES, Hard: OPEN_FILES },
        { Name: 'core', Soft: 0, Hard: 0 },
      ],
      // When memory runs out, the kernel should kill a snippet before any of the host's own processes.
      OomScoreAdj: 500,
      LogConfig: { Type: 'none', Config: {} },
    },
  };
}

export function containerOptions(profile: Profile, spec: ContainerSpec): ContainerCreateOptions {
  const folders = writableFolders(profile, spec.limits);
  return {
    ...confined(spec, { ...spec.limits, root: profile === 'root', folders, cpuShares: CPU_SHARES }),
    Cmd: Object.keys(folders).filter((folder) => folder !== '/run'),
    Labels: { [WORKER_LABEL]: spec.workerId, 'shellcoach.profile': profile },
  };
}

/** Two folders, so that filling the blank disks leaves the root disk working. */
export function machineContainerOptions(spec: MachineSpec): ContainerCreateOptions {
  const tmpfs = (sizeMb: number): string =>
    `rw,noexec,nosuid,nodev,size=${sizeMb}m,nr_inodes=64,mode=700,uid=1000,gid=1000`;
  const folders = {
    '/var/tmp': tmpfs(MACHINE_LIMITS.rootDiskMb),
    '/disks': tmpfs(MACHINE_LIMITS.blankDisksMb),
  };
  return {
    ...confined(spec, { ...MACHINE_LIMITS, root: false, folders }),
    Labels: { [MACHINE_LABEL]: spec.workerId },
  };
}
