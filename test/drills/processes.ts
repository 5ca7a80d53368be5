import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { onTestFinished } from 'vitest';
import { packagePath } from '../../src/base/paths.ts';
import { until } from '../fakes/fake-service.ts';

/** Starts a real process for each job, and lets them go at the same moment. */
export async function startProcesses(...jobs: object[]) {
  const processes = jobs.map((job) => {
    const args = ['--import', 'tsx', packagePath('test/drills/bot-process.ts'), JSON.stringify(job)];
    const child = spawn(process.execPath, args, { cwd: packagePath(), stdio: ['pipe', 'pipe', 'inherit'] });
    const closed = once(child, 'close');
    let printed = '';
    child.stdout.on('data', (chunk) => {
      printed += chunk;
    });
    /** Gives the signal that ended it, which shows that it had not crashed by itself. */
    const kill = async () => {
      child.kill('SIGKILL');
      return (await closed)[1];
    };
    onTestFinished(kill);
    return { child, kill, lines: () => printed.split('\n').slice(0, -1) };
  });
  await until('the processes', () => processes.every(({ lines }) => lines().length > 0), 100_000);
  for (const { child } of processes) child.stdin.write('go\n');
  return processes;
}
