import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { packagePath } from '../../src/base/paths.ts';

test("the private engine does not start while the system's Docker restarts, and docker0 stays", () => {
  // The namespaces and the empty folders hide this machine's real engines and bridges.
  const script = `set -e
    mount -t tmpfs none /run; mount -t tmpfs none /var/lib
    ip link add docker0 type bridge
    trap '"$0" stop' EXIT
    "$0" start 2>&1 || echo refused
    grep -o docker0 /proc/net/dev`;
  const words = ['unshare', '--mount', '--net', 'sh', '-c', script, packagePath('scripts/engine')];
  const [program, ...rest] = process.getuid() === 0 ? words : ['sudo', ...words];
  const env = { ...process.env, PATH: `${process.env.PATH}:/usr/sbin` };
  expect(spawnSync(program, rest, { encoding: 'utf8', env }).stdout).toMatch(
    /its own Docker.*\nrefused\ndocker0\n$/,
  );
});
