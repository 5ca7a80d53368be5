import type { Warning } from '../../explanation.ts';
import { hasOption, type Invocation } from '../../model.ts';
import { table } from '../../values/wording.ts';
import { writesOf } from '../calls.ts';
import { type Context, caution, danger, firstOf, on, type Rule } from '../rule.ts';
import { pathsOf, VITAL_FILES } from '../vital-paths.ts';

const SETTINGS = 'the settings';

/** Files that people mean to add a line to, and what they hold. */
const GROWING_FILES = table({
  '~/.bashrc': SETTINGS,
  '~/.bash_profile': SETTINGS,
  '~/.profile': SETTINGS,
  '~/.zshrc': SETTINGS,
  '~/.ssh/config': SETTINGS,
  '~/.ssh/authorized_keys': 'the keys that may log in',
  '/root/.ssh/authorized_keys': 'the keys that may log in',
  '/etc/hosts': 'the host names',
  '/etc/profile': SETTINGS,
  '/etc/environment': SETTINGS,
  '/etc/crontab': 'the scheduled jobs',
  '/etc/exports': 'the shares',
  '/etc/sysctl.conf': SETTINGS,
  '/etc/ssh/sshd_config': SETTINGS,
  '/etc/apt/sources.list': 'the package sources',
});

const SAFE_EDITORS = table({
  '/etc/sudoers': 'visudo',
  '/etc/passwd': 'usermod or vipw',
  '/etc/shadow': 'passwd, chage or vipw -s',
  '/etc/group': 'gpasswd or vigr',
});

function overwritesFile(call: Invocation, context: Context): Warning | undefined {
  return firstOf(writesOf(call), ({ target, appends, redirection }) => {
    const [path = ''] = pathsOf(target, context);
    if (path === '/proc/sysrq-trigger') {
      return danger(
        'A letter written to /proc/sysrq-trigger acts on the kernel at once: b reboots and c crashes it, with nothing saved. To restart, use systemctl reboot.',
      );
    }
    if (/^\/dev\/(k?mem|port)$/.test(path)) {
      return danger(
        `${path} is the machine's own memory or hardware, and writing to it can crash the system at once. Write to an ordinary file.`,
      );
    }
    if (appends) return path === '/etc/sudoers' ? editsDirectly(path) : undefined;
    const append = redirection
      ? 'To add a line, use >>'
      : call.command === 'tee'
        ? 'To add a line, use tee -a'
        : undefined;
    const effect = VITAL_FILES.get(path);
    if (effect) {
      const editor = SAFE_EDITORS.get(path);
      const restores =
        ['cp', 'mv'].includes(call.command) && !redirection && call.operands[0]?.text !== '/dev/null';
      const advice = editor ? `Change it with ${editor}` : (append ?? 'Keep a copy first');
      return (restores ? caution : danger)(
        `This replaces all of ${path}. If what it held is lost, ${effect}. ${advice}.`,
      );
    }
    const holds = GROWING_FILES.get(path);
    return holds && append
      ? caution(`This replaces all of ${path}, and ${holds} already in it are lost. ${append}.`)
      : undefined;
  });
}

function editsDirectly(path: string): Warning {
  return caution(
    `One slip in ${path} can lock you out: ${VITAL_FILES.get(path)}. Change it with ${SAFE_EDITORS.get(path)}, which is made for that.`,
  );
}

function opensInEditor(call: Invocation): Warning | undefined {
  const edits = call.command !== 'sed' || hasOption(call, '-i');
  const file = edits ? call.operands.find(({ text }) => SAFE_EDITORS.has(text)) : undefined;
  return file && editsDirectly(file.text);
}

export const SYSTEM_FILES: readonly Rule[] = [overwritesFile, on('vi vim nano emacs ed sed', opensInEditor)];
