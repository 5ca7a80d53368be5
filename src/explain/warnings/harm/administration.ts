import type { Warning } from '../../explanation.ts';
import { hasOption, type Invocation } from '../../model.ts';
import { isComputed } from '../../word.ts';
import { runsUnder, valueOfOption } from '../calls.ts';
import { type Context, caution, danger, note, on, type Rule, typed } from '../rule.ts';

function lastOperand({ operands }: Invocation, { model }: Context): string {
  const word = operands.at(-1);
  return word ? typed(model, word) : 'the user';
}

function replacesGroups(call: Invocation, context: Context): Warning | undefined {
  const groups = valueOfOption(call, '-G', '--groups');
  if (!groups || hasOption(call, '-a', '--append', '-r', '--remove')) return undefined;
  const user = lastOperand(call, context);
  return caution(
    `Without -a, -G takes ${user} out of every other supplementary group, sudo included. To add a group: usermod -aG ${typed(context.model, groups)} ${user}`,
  );
}

function givesPlainPassword(call: Invocation, context: Context): Warning | undefined {
  const password = valueOfOption(call, '-p', '--password');
  if (!password || password.chars.some(isComputed) || /^[$!*]/.test(password.text)) return undefined;
  return caution(
    `-p takes a hash, not a password. This text would be stored as it is, and would not work for logging in. Use passwd ${lastOperand(call, context)}`,
  );
}

function makesSecondRoot(call: Invocation, context: Context): Warning | undefined {
  if (valueOfOption(call, '-u', '--uid')?.text !== '0') return undefined;
  return caution(
    `User ID 0 makes ${lastOperand(call, context)} a second root, with every right. Add the user to the sudo or wheel group instead.`,
  );
}

function deletesHome(call: Invocation, context: Context): Warning | undefined {
  if (!hasOption(call, '-r', '--remove', '--remove-home', '--remove-all-files')) return undefined;
  return caution(
    `This also deletes the home folder and mail of ${lastOperand(call, context)}, for good. Back them up first, or only lock the account with usermod -L.`,
  );
}

function emptiesPassword(call: Invocation, context: Context): Warning | undefined {
  if (!hasOption(call, '-d', '--delete') || hasOption(call, '-l')) return undefined;
  return caution(
    `With no password, anyone at the console may be able to log in as ${lastOperand(call, context)}. To lock the password, use passwd -l.`,
  );
}

function showsPassword({ command, words }: Invocation): Warning | undefined {
  const given = words.some(({ text }) => (command === 'sshpass' ? /^-p/ : /^(-p.|--password=)/).test(text));
  const instead = command === 'sshpass' ? 'Use an SSH key.' : 'Give -p alone, and you are asked for it.';
  return given
    ? note(`A password on the command line stays in your history, and others may see it with ps. ${instead}`)
    : undefined;
}

function relaxesSelinux({ words }: Invocation): Warning | undefined {
  if (!/^(0|permissive)$/i.test(words[1]?.text ?? '')) return undefined;
  return note(
    'Until the next boot, SELinux only logs what it would have blocked. Turn it on again with setenforce 1.',
  );
}

function losesCrontab(call: Invocation, { uses }: Context): Warning | undefined {
  const backup = 'Keep a copy first with crontab -l > cron.bak';
  if (hasOption(call, '-r')) {
    return hasOption(call, '-i')
      ? undefined
      : danger(
          `crontab -r deletes the whole crontab without asking, and no copy is kept. To edit it, use -e. ${backup}`,
        );
  }
  // A second crontab in the input is there to list the old jobs.
  const keepsOld = uses.get('crontab') !== 1;
  if (hasOption(call, '-l', '-e') || keepsOld || (call.operands.length === 0 && !call.pipeline))
    return undefined;
  return (call.pipeline ? caution : note)(
    `This replaces the whole crontab, and the jobs now in it are lost. ${backup}`,
  );
}

function changesFirewall(call: Invocation): Warning | undefined {
  const texts = call.words.map(({ text }) => text);
  if (hasOption(call, '-F', '--flush')) {
    return caution(
      `This deletes the firewall's rules. If the policy is DROP you are locked out, SSH included; if it is ACCEPT, everything is let in. Save them first: ${call.command}-save > rules.bak`,
    );
  }
  if (!hasOption(call, '-P', '--policy') || !texts.includes('DROP') || texts.includes('FORWARD'))
    return undefined;
  return caution(
    'From now on, all that no rule accepts is dropped, your own SSH session too. Add the rule that accepts port 22 first.',
  );
}

function dropsFirewall({ command, words }: Invocation): Warning | undefined {
  const given = words
    .slice(1)
    .map(({ text }) => text)
    .filter((text) => !text.startsWith('-'))
    .join(' ');
  if (given === 'enable' && command === 'ufw')
    return note(
      'By default ufw then refuses new incoming connections. On a remote machine, run ufw allow ssh first.',
    );
  if (!['flush ruleset', 'disable', 'reset'].includes(given)) return undefined;
  return caution(
    `This turns the firewall off, so every listening service can be reached. To open one port, ${command === 'ufw' ? 'use ufw allow' : 'add a rule'}.`,
  );
}

function cutsNetwork(call: Invocation): Warning | undefined {
  const down =
    call.command === 'ifdown' ||
    call.words.some(({ text }) => text === 'down') ||
    call.subcommands.join(' ') === 'address flush';
  if (!down) return undefined;
  return (runsUnder(call, 'ssh') ? caution : note)(
    'If you are connected through this interface, this cuts you off and you cannot undo it from there. Do it at the console.',
  );
}

function prunesVolumes(call: Invocation): Warning | undefined {
  const action = call.subcommands.join(' ');
  const volumes =
    /^volume (rm|prune)$/.test(action) || (/ (prune|down)$/.test(action) && hasOption(call, '--volumes'));
  return volumes
    ? caution(
        'This deletes volumes, with the databases and other data in them, for good. See them with docker volume ls first.',
      )
    : undefined;
}

function unconfinesContainer(call: Invocation): Warning | undefined {
  const mounted = call.options.some(
    ({ spellings, values }) =>
      spellings.includes('--volume') && /^(\/|(\/var)?\/run\/docker\.sock):/.test(values[0]?.text ?? ''),
  );
  if (!mounted && !hasOption(call, '--privileged')) return undefined;
  return caution(
    "This gives the container root's power over the host. Mount only the folder that it needs, and add single rights with --cap-add.",
  );
}

export const ADMINISTRATION: readonly Rule[] = [
  on('usermod', replacesGroups),
  on('useradd usermod', givesPlainPassword),
  on('useradd usermod', makesSecondRoot),
  on('userdel deluser', deletesHome),
  on('passwd', emptiesPassword),
  on('mysql mysqldump mariadb sshpass', showsPassword),
  on('setenforce', relaxesSelinux),
  on('crontab', losesCrontab),
  on('iptables ip6tables', changesFirewall),
  on('ufw nft', dropsFirewall),
  on('ip ifconfig ifdown', cutsNetwork),
  on('docker', prunesVolumes),
  on('docker', unconfinesContainer),
];
