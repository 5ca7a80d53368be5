import { shorten } from '../../../base/wording.ts';
import type { Warning } from '../../explanation.ts';
import { hasOption, type Invocation } from '../../model.ts';
import { caution, danger, firstOf, on, type Rule, setOf } from '../rule.ts';

const ESSENTIAL =
  'libc6 glibc musl bash coreutils systemd dpkg apt rpm dnf yum pacman apk-tools busybox sudo python3 util-linux'.split(
    ' ',
  );
const REMOVING = setOf('remove purge autoremove autopurge erase rm del');

const hasLetter = ({ words }: Invocation, letters: RegExp): boolean =>
  words.some(({ text }) => letters.test(text));

function isRemoving(call: Invocation): boolean {
  if (hasOption(call, '--dry-run', '--simulate', '--test', '--print', '--assumeno')) return false;
  if (call.command === 'pacman')
    return hasLetter(call, /^(-[a-z]*R[a-z]*|--remove)$/) && !hasLetter(call, /^-\w*p/);
  if (['dpkg', 'rpm'].includes(call.command)) return hasOption(call, '--remove', '--purge', '--erase');
  return REMOVING.has(call.subcommands[0] ?? call.operands[0]?.text ?? '');
}

/** The essential package that a name stands for, itself or as a pattern such as python3* or ^libc. */
function essentialNamed(text: string): string | undefined {
  const name = text.replace(/:\w+$/, '');
  const [, before, stem, after] = /^(\^|\.?\*)?([\w-]*)(\.?\*)?$/.exec(name) ?? [];
  if (stem === undefined || name === '') return undefined;
  const [openStart, openEnd] = [before?.endsWith('*'), after !== undefined || before === '^'];
  return ESSENTIAL.find((essential) => {
    if (openStart) return openEnd ? essential.includes(stem) : essential.endsWith(stem);
    return openEnd ? essential.startsWith(stem) : essential === stem;
  });
}

function removesEssential(call: Invocation): Warning | undefined {
  if (!isRemoving(call)) return undefined;
  return firstOf(call.operands, ({ text }) => {
    const essential = essentialNamed(text);
    if (!essential) return undefined;
    const matched =
      text.startsWith(essential) && !text.includes('*') ? '' : `${shorten(text)} matches ${essential}. `;
    return danger(
      `${matched}Much of the system needs ${essential}, and may be removed with it or stop working. If it is broken, reinstall it instead.`,
    );
  });
}

function skipsDependencies(call: Invocation): Warning | undefined {
  if (hasOption(call, '--verify', '--test', '--dry-run')) return undefined;
  const forcing = call.words.find(({ text }) =>
    /^(--(nodeps|force-(all|depends))|-[RSU][a-z]*dd[a-z]*)$/.test(text),
  );
  const instead = { rpm: 'dnf or zypper', dpkg: 'apt' }[call.command] ?? call.command;
  return (
    forcing &&
    caution(
      `${forcing.text} skips the check of what depends on what, so programs may stop working. Let ${instead} work it out.`,
    )
  );
}

export const PACKAGES: readonly Rule[] = [
  on('apt apt-get aptitude dnf yum zypper dpkg rpm pacman apk', removesEssential),
  on('rpm dpkg pacman', skipsDependencies),
];
