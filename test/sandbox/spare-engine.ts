import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { vi } from 'vitest';
import { connectEngine } from '../../src/sandbox/engine/connect.ts';

const asRoot = (...words: string[]) => (process.getuid() === 0 ? words : ['sudo', ...words]);

function runAsRoot(...words: string[]) {
  const [command, ...args] = asRoot(...words);
  return spawnSync(command, args, { stdio: 'ignore' }).status;
}

/**
 * A second real Docker engine, for tests that stop or cripple one. It has its own mount and network
 * namespaces, so that `prepare`, a shell script, and the engine itself leave the host as it was.
 */
export function spareEngine(prepare: string, ...flags: string[]) {
  // Short, for the sockets; and on disk, for the image.
  const folder = mkdtempSync('/var/tmp/sc-');
  const file = (name: string) => join(folder, name);
  const host = `unix://${file('docker.sock')}`;
  writeFileSync(file('daemon.json'), '{}');
  const script = `set -e; PATH=$PATH:/usr/sbin; cd ${folder}; chmod 711 .; ${prepare}
    exec dockerd --config-file daemon.json --host ${host} --group ${process.getgid()} --data-root ${file('data')} \
      --exec-root ${file('exec')} --pidfile ${file('pid')} --containerd-namespace ${folder.slice(-6)} \
      --bridge=none --iptables=false --ip-forward=false --ip-masq=false --shutdown-timeout 1 "$@"`;
  let exited: Promise<unknown> | undefined;

  async function stop() {
    if (!exited) return;
    runAsRoot('sh', '-c', `kill $(cat ${file('pid')})`);
    await exited;
    exited = undefined;
  }
  return {
    host,
    stop,
    async start() {
      const [command, ...args] = asRoot(
        'unshare',
        '--mount',
        '--net',
        'sh',
        '-c',
        `exec >${file('log')} 2>&1; ${script}`,
        'sh',
        ...flags,
      );
      exited = once(spawn(command, args, { stdio: 'ignore' }), 'exit');
      return vi
        .waitFor(() => connectEngine(host), { timeout: 60_000, interval: 200 })
        .catch(() => {
          throw new Error(
            `The spare engine, which needs root or sudo, did not start:\n${readFileSync(file('log'))}`,
          );
        });
    },
    async remove() {
      await stop();
      runAsRoot('rm', '-rf', folder);
    },
  };
}
