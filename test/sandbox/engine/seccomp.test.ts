import { expect, test } from 'vitest';
import { sharedSandbox } from '../rig.ts';

const sandbox = sharedSandbox({ SANDBOX_ROOT: 'on', SANDBOX_TIMEOUT_SECONDS: '60' });

// Each socket is only created. None is ever bound or connected.
const SOCKETS = {
  'AF_UNIX, SOCK_STREAM': 'made',
  'AF_INET, SOCK_STREAM': 'made',
  'AF_INET, SOCK_DGRAM, IPPROTO_UDP': 'made',
  'AF_NETLINK, SOCK_RAW, NETLINK_ROUTE': 'made',
  'AF_VSOCK, SOCK_STREAM': 'EPERM',
  'AF_ALG, SOCK_SEQPACKET': 'EPERM',
  'AF_PACKET, SOCK_RAW': 'EPERM',
  'AF_TIPC, SOCK_DGRAM': 'EPERM',
  'AF_INET, SOCK_STREAM, IPPROTO_SCTP': 'EPERM',
  'AF_INET, SOCK_SEQPACKET': 'EPERM',
  'AF_NETLINK, SOCK_RAW, NETLINK_XFRM': 'EPERM',
};

test.each([false, true])('only the sockets that lessons need can be created (root: %s)', async (root) => {
  const code = `#!/usr/bin/python3
import errno
from socket import *
for arguments in [${Object.keys(SOCKETS).map((each) => `(${each})`)}]:
    try:
        socket(*arguments).close()
        print('made')
    except OSError as error:
        print(errno.errorcode[error.errno])`;
  const lines = (await sandbox.run({ code, root })).output.split('\n');
  expect(Object.fromEntries(Object.keys(SOCKETS).map((each, at) => [each, lines[at]]))).toEqual(SOCKETS);
});

test('the tools of the lessons work under the filter', async () => {
  const code = `set -e
    ip -o link show lo; ss -tln; getent hosts localhost; ipcs; strace -o /dev/null true; ionice; linux32 true
    python3 -c 'import threading; threading.Thread(target=print).start()'
    sudo useradd ann; sudo -u ann id -un`;
  expect(await sandbox.run({ code })).toMatchObject({ exitCode: 0, output: expect.stringMatching(/ann\n$/) });
});
