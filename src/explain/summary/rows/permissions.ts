import type { Rows } from '../../grammar/rules.ts';
import { meaning } from '../nouns.ts';
import { type Call, knowing, type Row } from '../row.ts';

const deeply = (call: Call): string => call.when('-R', ' and everything inside');

function chmod(call: Call): string | false {
  const [mode] = call.operands;
  const said = meaning('mode', mode);
  const target = `${call.paths(1)}${deeply(call)}`;
  if (call.operands.length < 2) return false;
  const letters = said && /^this is (\S{9}):/.exec(said)?.[1];
  if (letters) return `sets the permissions of ${target} to ${call.names(0, 1)} (${letters})`;
  return `changes the permissions of ${target}${said ? ` (${said.replace(/ \(as far.*?\)/g, '')})` : ''}`;
}

function chown(call: Call): string | false {
  const [, user, colon, group] = /^([^:.]*)(:?)([^:]*)$/.exec(call.operands[0]?.text ?? '') ?? [];
  const target = `${call.paths(1)}${deeply(call)}`;
  if (call.operands.length < 2) return false;
  if (user === undefined || (group && !colon) || /[`({]/.test(user))
    return `changes the ownership of ${target} to ${call.names(0, 1)}`;
  if (!user) return `changes the group of ${target} to ${group}`;
  return `changes the owner of ${target} to ${user}${colon && `, and the group to ${group || 'that user’s own'}`}`;
}

export const PERMISSIONS: Rows<Row> = {
  chmod: knowing('-R -v -c -f', chmod),
  chown: knowing('-R -v -c -f -h', chown),
  chgrp: knowing(
    '-R -v -c -f -h',
    (call) =>
      call.operands.length > 1 &&
      `changes the group of ${call.paths(1)}${deeply(call)} to ${call.names(0, 1)}`,
  ),
};
