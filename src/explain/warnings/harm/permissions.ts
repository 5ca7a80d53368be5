import type { Warning } from '../../explanation.ts';
import type { Word } from '../../model.ts';
import { hasOption, type Invocation } from '../../model.ts';
import { parseOctalMode, symbolicBits } from '../../values/permissions/mode.ts';
import { valueOfOption } from '../calls.ts';
import { type Context, caution, danger, firstOf, on, type Rule, typed } from '../rule.ts';
import { emptyVariableRisk, pathsOf, VITAL_FILES, vitalFolderAt, vitalFolderOf } from '../vital-paths.ts';
import { folderReachedByFind } from './find-actions.ts';

const SHELL_GIVERS = /(^|\/)((ba|da|z|k)?sh|python[\d.]*|perl|vim?|nano|find|cp|env|less|awk)$/;

const recursive = (call: Invocation): boolean => hasOption(call, '-R', '--recursive');

/** The bits that a mode surely leaves set. Without u, g, o or a, the usual umask holds back write. */
function bitsOf(mode: string): number {
  return parseOctalMode(mode) ?? (symbolicBits(mode) ?? 0) & (/^[+=]/.test(mode) ? ~0o022 : ~0);
}

function changesPlace(call: Invocation, context: Context): Warning | undefined {
  const what = call.command === 'chmod' ? 'permissions' : 'ownership';
  const places = call.operands.flatMap((word) => vitalFolderOf(word, context) ?? []);
  const place =
    folderReachedByFind(call, context) ?? places.find(({ contents }) => contents || recursive(call));
  if (place?.system) {
    return danger(
      `This changes the ${what} of ${place.holds}. The old ${what} cannot be brought back, and sudo, SSH and logins depend on them being right. Change only the folder that needs it.`,
    );
  }
  const slip = recursive(call)
    ? firstOf(call.operands, (word) => emptyVariableRisk(word, context))
    : undefined;
  if (!slip?.name || !slip.place.system) return undefined;
  return caution(
    `If $${slip.name} is empty or unset, this changes the ${what} of ${slip.place.holds}. Write "\${${slip.name}:?}", which stops the command instead.`,
  );
}

function exposesFile(mode: string, file: Word, context: Context): Warning | undefined {
  const bits = bitsOf(mode);
  const exact = parseOctalMode(mode) !== undefined;
  const [path = ''] = pathsOf(file, context);
  const name = typed(context.model, file);
  if (bits & 0o002 && VITAL_FILES.has(path))
    return danger(`Anyone who may write to ${name} can make themselves root. Leave its mode as it is.`);
  if (bits & 0o004 && /^\/etc\/g?shadow$/.test(path)) {
    return danger(
      `This lets every user read the password hashes in ${name}, and try to crack them. Leave its mode as it is, and read it with sudo.`,
    );
  }
  if (bits & 0o4000 && SHELL_GIVERS.test(path)) {
    return danger(
      `With set-user-ID on ${name}, every user can act as its owner, usually root. Grant what is needed with a sudo rule.`,
    );
  }
  const place = vitalFolderAt(path);
  if (place?.system && (bits & 0o002 || (exact && !(bits & 0o001)))) {
    const effect = bits & 0o002 ? 'lets every user replace' : 'shuts every user but root out of';
    return danger(`This mode on ${name} ${effect} ${place.holds}. Its mode should stay 755.`);
  }
  const key = /(^|\/)id_(rsa|ecdsa|ed25519|dsa)$/.test(path);
  return key && bits & 0o077
    ? caution(`This opens the private key ${name} to others, and ssh then refuses to use it. Use chmod 600.`)
    : undefined;
}

function opensToAll(mode: Word, file: Word | undefined, { model }: Context): Warning | undefined {
  const bits = bitsOf(mode.text);
  if (!(bits & 0o002) || bits & 0o1000 || file?.text === '/dev/null') return undefined;
  const name = file && !/\{\}|^\.\/?$/.test(file.text) ? typed(model, file) : 'these files';
  return caution(
    `Mode ${typed(model, mode)} lets every user and every service on the machine change ${name}. 755 for folders and programs, or 644 for other files, is usually enough; to share, use a group.`,
  );
}

function locksFolders(call: Invocation, mode: Word, { model }: Context): Warning | undefined {
  const octal = parseOctalMode(mode.text);
  const locks = octal === undefined ? /^[ua]-[rw]*x[rw]*$/.test(mode.text) : !(octal & 0o100);
  if (!locks || !recursive(call)) return undefined;
  return caution(
    `With -R, ${typed(model, mode)} also takes execute from folders, and then nobody but root can enter them. Change only the files: find FOLDER -type f -exec chmod ${typed(model, mode)} {} +`,
  );
}

function changesMode(call: Invocation, context: Context): Warning | undefined {
  const [mode, ...files] = call.operands;
  if (!mode || hasOption(call, '--reference')) return changesPlace(call, context);
  return (
    changesPlace(call, context) ??
    firstOf(files, (file) => exposesFile(mode.text, file, context)) ??
    opensToAll(mode, files[0], context) ??
    locksFolders(call, mode, context)
  );
}

function givesAwayVitalFile(call: Invocation, context: Context): Warning | undefined {
  const [owner, ...files] = call.operands;
  const file = files.find((word) => VITAL_FILES.has(pathsOf(word, context)[0] ?? ''));
  if (!file || /^(root|0)?([:.]|$)/.test(owner?.text ?? '')) return undefined;
  return danger(
    `Whoever owns ${typed(context.model, file)} can change it, and so become root. Leave it with root, and use sudo.`,
  );
}

function createsOpen(call: Invocation, context: Context): Warning | undefined {
  const mode = valueOfOption(call, '-m', '--mode');
  return mode && opensToAll(mode, call.operands.at(-1), context);
}

function masksNothing({ operands: [mask] }: Invocation): Warning | undefined {
  const bits = parseOctalMode(mask?.text ?? '');
  if (bits === undefined) return undefined;
  if (bits & 0o400)
    return caution(
      `A umask names the permissions to withhold, so with ${mask?.text} you could not read your own new files. For files of 644 use umask 022, and for 600 use 077.`,
    );
  return bits & 0o002
    ? undefined
    : caution(
        `With umask ${mask?.text}, every user may change the files that you make from now on. The usual value is 022.`,
      );
}

export const PERMISSIONS: readonly Rule[] = [
  on('chmod', changesMode),
  on('chown chgrp', changesPlace),
  on('chown', givesAwayVitalFile),
  on('mkdir install', createsOpen),
  on('umask', masksNothing),
];
