import { architectureFinding } from '../architecture.ts';
import { pattern } from '../pattern.ts';
import { code, fine, type Reader } from '../reading.ts';

const LINE = pattern('Linux {host} {release:[0-9]+[.][0-9]+\\S*} #{build}');
const MACHINE = pattern('{machine:x86_64|aarch64|armv[67]l|i[36]86|riscv64|ppc64le|s390x} {_?:GNU/Linux}');

export const uname: Reader = (paste) => {
  const line = paste.first(LINE);
  if (!line) return undefined;
  const machine = paste.first(MACHINE, line.below)?.machine;
  return {
    command: 'uname -a',
    findings: [
      machine && architectureFinding(machine),
      fine(
        `The running kernel is ${code(line.release)}. That is not your distribution's version, which \`cat /etc/os-release\` shows.`,
        'kernel version distro',
      ),
      /microsoft/i.test(line.release) && fine('This is WSL, Linux inside Windows.', 'wsl microsoft'),
    ],
    columns: [
      ['host name', line.host, "this machine's name."],
      ['release', line.release, "the kernel's version, with the distribution's own suffix."],
      ['build', `#${line.build}`, "the kernel's build. A date after it is when it was compiled."],
      ['SMP', line.rest.includes('SMP') && 'SMP', 'it supports several CPUs.'],
      ['machine', machine, 'the kind of processor.'],
    ],
  };
};
