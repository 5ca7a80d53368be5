// The process in which one check of the disk runs: see run-in-subprocess.ts.
import { once } from 'node:events';
import { messageOf } from '../../base/errors.ts';
import { failed } from './check.ts';
import { DISK_CHECKS } from './disk-checks.ts';
import type { DiskCheckRequest } from './run-in-subprocess.ts';

const [{ name, config }] = (await once(process, 'message')) as [DiskCheckRequest];
const findings = await DISK_CHECKS[name](config).catch((error: unknown) => [failed(messageOf(error))]);
process.send?.(findings);
