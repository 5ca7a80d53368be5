import type { Decoded } from './decoded.ts';
import { isOnlyExpansion, unmask } from './expansion-mask.ts';
import type { Decoder } from './pieces.ts';
import { decodeExitStatus, decodeSignal, decodeTrapCondition } from './signals.ts';

export type Language =
  | 'regex-basic'
  | 'regex-extended'
  | 'regex-perl'
  | 'regex-emacs'
  | 'fixed-string'
  | 'glob'
  | 'glob-name'
  | 'glob-path'
  | 'sed-basic'
  | 'sed-extended'
  | 'awk'
  | 'awk-separator'
  | 'perl-substitution'
  | 'jq'
  | 'find-mtime'
  | 'find-atime'
  | 'find-ctime'
  | 'find-mmin'
  | 'find-amin'
  | 'find-cmin'
  | 'find-size'
  | 'find-perm'
  | 'find-type'
  | 'find-printf'
  | 'find-number'
  | 'mode'
  | 'umask'
  | 'owner'
  | 'acl'
  | 'acl-removal'
  | 'chattr'
  | 'date-format'
  | 'date-string'
  | 'touch-stamp'
  | 'printf-format'
  | 'stat-format'
  | 'stat-fs-format'
  | 'echo-escapes'
  | 'prompt'
  | 'delimiter'
  | 'tr-set'
  | 'cut-fields'
  | 'cut-characters'
  | 'cut-bytes'
  | 'sort-key'
  | 'head-lines'
  | 'head-bytes'
  | 'tail-lines'
  | 'tail-bytes'
  | 'size'
  | 'truncate-size'
  | 'lvm-size'
  | 'lvm-extents'
  | 'duration'
  | 'signal'
  | 'trap-condition'
  | 'nice'
  | 'nice-adjustment'
  | 'job-spec'
  | 'ps-columns'
  | 'ps-sort'
  | 'exit-status'
  | 'dd-operand'
  | 'mount-options'
  | 'filesystem-type'
  | 'known-path'
  | 'remote-path'
  | 'ssh-destination'
  | 'forward-local'
  | 'forward-remote'
  | 'forward-dynamic'
  | 'cidr'
  | 'port'
  | 'url'
  | 'dns-type'
  | 'docker-port'
  | 'docker-volume'
  | 'runlevel'
  | 'shutdown-time'
  | 'at-time'
  | 'syslog-priority'
  | 'journal-priority'
  | 'systemd-unit'
  | 'locale'
  | 'path-list'
  | 'git-revision';

const DECODERS: Partial<Record<Language, Decoder>> = {
  signal: decodeSignal,
  'trap-condition': decodeTrapCondition,
  'exit-status': decodeExitStatus,
};

/** What a value means, or undefined where it is not of that language or only the shell knows its text. */
export function decodeValue(language: Language, text: string): Decoded | undefined {
  const result = isOnlyExpansion(text) ? undefined : DECODERS[language]?.(text);
  if (!result) return undefined;
  const pieces = result.pieces
    .filter(({ start, end }) => start < end)
    .map((piece) => ({ ...piece, explanation: unmask(piece.explanation) }))
    .sort((a, b) => a.start - b.start || b.end - a.end);
  return { summary: unmask(result.summary), source: result.source, pieces };
}
