/** What one run may use. Each worker applies its own. */
export interface Limits {
  timeoutSeconds: number;
  /** Files count too, as they live in memory. */
  memoryMb: number;
  processes: number;
  /** For the home folder, and as much again for /tmp. */
  diskMb: number;
  outputKb: number;
}

export const DEFAULT_LIMITS: Limits = {
  timeoutSeconds: 10,
  memoryMb: 256,
  processes: 128,
  diskMb: 32,
  outputKb: 64,
};

export const CPUS = 1;
/** Other services and containers have 1,024, so on a busy machine the bot gets the CPU first. */
export const CPU_SHARES = 256;
export const FILES_PER_FOLDER = 4096;
export const OPEN_FILES = 1024;

export const MAX_CODE_BYTES = 16 * 1024;
export const MAX_STDIN_BYTES = 64 * 1024;
export const MAX_CHANGES_REPORTED = 500;

/** What one machine's container may use. docker/machine/emulator/run-qemu sets the hardware inside it. */
export const MACHINE_LIMITS = {
  /** For what the machine and its neighbours write to their root disks. */
  rootDiskMb: 448,
  /** For the data on the four blank disks together. */
  blankDisksMb: 256,
  /** The two above, the memory of both guests (544 MB), and both QEMUs with their translated code. */
  memoryMb: 1536,
  /** QEMU's threads count, and it starts up to 64 for disk work. */
  processes: 192,
  cpuShares: CPU_SHARES,
  /** From this long after its last input, a machine has the lower share. */
  unusedAfterSeconds: 30,
  unusedCpuShares: CPU_SHARES / 16,
};
