import {
  decodeDuration,
  decodeSize,
  decodeTruncateSize,
  decodeVolumeExtents,
  decodeVolumeSize,
  portionDecoder,
} from './amounts.ts';
import { decodeAwk, decodeAwkSeparator } from './awk/program.ts';
import { decodeDdOperand } from './disks/dd.ts';
import { decodeKnownPath } from './disks/known-path.ts';
import { decodeFilesystemType, decodeMountOptions } from './disks/mount-options.ts';
import { isOnlyExpansion, unmask } from './expansion-mask.ts';
import {
  daysDecoder,
  decodeFindNumber,
  decodeFindSize,
  decodeFindType,
  minutesDecoder,
} from './find-values.ts';
import { decodeDateFormat } from './formats/date.ts';
import {
  decodeFindPrintf,
  decodePrompt,
  decodeStatFilesystemFormat,
  decodeStatFormat,
  decodeStatPrintf,
} from './formats/file-formats.ts';
import { decodeEchoEscapes, decodeNumberFormat, decodePrintfFormat } from './formats/printf.ts';
import {
  decodeAtTime,
  decodeDateString,
  decodeShutdownTime,
  decodeTouchStamp,
} from './formats/time-strings.ts';
import { decodeGitRevision, decodeLogFormat } from './git-values.ts';
import { decodeJq } from './jq.ts';
import { decodeCidr, decodeDnsType, decodePort } from './network/addresses.ts';
import {
  decodeDockerImage,
  decodeDockerPort,
  decodeDockerVolume,
  decodeDynamicForward,
  decodeRemotePath,
  decodeRsyncSource,
  decodeSshDestination,
  decodeUrl,
  forwardDecoder,
} from './network/remotes.ts';
import { decodeSocketFilter } from './network/socket-filter.ts';
import { globDecoder } from './patterns/glob.ts';
import { decodeFixedString, regexDecoder } from './patterns/regex.ts';
import { decodeFindPermissions, decodeMode, decodeUmask } from './permissions/mode.ts';
import { decodeAcl, decodeAttributes, decodeOwner } from './permissions/ownership.ts';
import type { Decoded, Decoder } from './pieces.ts';
import {
  decodeJobSpec,
  decodeNice,
  decodeNiceAdjustment,
  decodePsColumns,
  decodePsSort,
} from './processes.ts';
import { decodePerlSubstitution, sedDecoder } from './sed/script.ts';
import { decodeExitStatus, decodeSignal, decodeTrapCondition } from './signals.ts';
import { decodeLocale, decodePathList } from './system/environment.ts';
import {
  decodeJournalPriority,
  decodeRunlevel,
  decodeSyslogPriority,
  decodeSystemdUnit,
} from './system/services.ts';
import { cutListDecoder, decodeDelimiter, decodeSortKey, decodeTrSet } from './text-tools.ts';

const DECODERS = {
  'regex-basic': regexDecoder({ syntax: 'basic', subject: 'line' }, 'grep(1)'),
  'regex-extended': regexDecoder({ syntax: 'extended', subject: 'line' }, 'grep(1)'),
  'regex-perl': regexDecoder({ syntax: 'perl', subject: 'line' }, 'perlre(1)'),
  'regex-text': regexDecoder({ syntax: 'extended', subject: 'text' }, 'regex(7)'),
  'regex-emacs': regexDecoder({ syntax: 'emacs', subject: 'path' }, 'find(1)'),
  'regex-path-basic': regexDecoder({ syntax: 'basic', subject: 'path' }, 'regex(7)'),
  'regex-path-extended': regexDecoder({ syntax: 'extended', subject: 'path' }, 'regex(7)'),
  'fixed-string': decodeFixedString,
  glob: globDecoder('shell'),
  'glob-name': globDecoder('name'),
  'glob-path': globDecoder('path'),
  'glob-name-any-case': globDecoder('name', true),
  'glob-path-any-case': globDecoder('path', true),

  'sed-basic': sedDecoder('basic'),
  'sed-extended': sedDecoder('extended'),
  awk: decodeAwk,
  'awk-separator': decodeAwkSeparator,
  'perl-substitution': decodePerlSubstitution,
  jq: decodeJq,

  'find-mtime': daysDecoder('modify'),
  'find-atime': daysDecoder('access'),
  'find-ctime': daysDecoder('change'),
  'find-mmin': minutesDecoder('modify'),
  'find-amin': minutesDecoder('access'),
  'find-cmin': minutesDecoder('change'),
  'find-size': decodeFindSize,
  'find-perm': decodeFindPermissions,
  'find-type': decodeFindType,
  'find-printf': decodeFindPrintf,
  'find-number': decodeFindNumber,

  mode: decodeMode,
  umask: decodeUmask,
  owner: decodeOwner,
  acl: (text) => decodeAcl(text, false),
  'acl-removal': (text) => decodeAcl(text, true),
  chattr: decodeAttributes,

  'date-format': decodeDateFormat,
  'date-string': decodeDateString,
  'touch-stamp': decodeTouchStamp,
  'printf-format': decodePrintfFormat,
  'number-format': decodeNumberFormat,
  'stat-format': decodeStatFormat,
  'stat-printf': decodeStatPrintf,
  'stat-fs-format': decodeStatFilesystemFormat,
  'echo-escapes': decodeEchoEscapes,
  prompt: decodePrompt,

  delimiter: decodeDelimiter,
  'tr-set': decodeTrSet,
  'cut-fields': cutListDecoder('field'),
  'cut-characters': cutListDecoder('character'),
  'cut-bytes': cutListDecoder('byte'),
  'sort-key': decodeSortKey,
  'head-lines': portionDecoder('head', 'line'),
  'head-bytes': portionDecoder('head', 'byte'),
  'tail-lines': portionDecoder('tail', 'line'),
  'tail-bytes': portionDecoder('tail', 'byte'),

  size: decodeSize,
  'truncate-size': decodeTruncateSize,
  'lvm-size': decodeVolumeSize,
  'lvm-extents': decodeVolumeExtents,
  duration: decodeDuration,

  signal: decodeSignal,
  'trap-condition': decodeTrapCondition,
  'exit-status': decodeExitStatus,
  nice: decodeNice,
  'nice-adjustment': decodeNiceAdjustment,
  'job-spec': decodeJobSpec,
  'ps-columns': decodePsColumns,
  'ps-sort': decodePsSort,

  'dd-operand': decodeDdOperand,
  'mount-options': decodeMountOptions,
  'filesystem-type': decodeFilesystemType,
  'known-path': decodeKnownPath,

  'remote-path': decodeRemotePath,
  'ssh-destination': decodeSshDestination,
  'forward-local': forwardDecoder('local'),
  'forward-remote': forwardDecoder('remote'),
  'forward-dynamic': decodeDynamicForward,
  cidr: decodeCidr,
  port: decodePort,
  url: decodeUrl,
  'dns-type': decodeDnsType,
  'rsync-source': decodeRsyncSource,
  'socket-filter': decodeSocketFilter,
  'docker-image': decodeDockerImage,
  'docker-port': decodeDockerPort,
  'docker-volume': decodeDockerVolume,

  runlevel: decodeRunlevel,
  'shutdown-time': decodeShutdownTime,
  'at-time': decodeAtTime,
  'syslog-priority': decodeSyslogPriority,
  'journal-priority': decodeJournalPriority,
  'systemd-unit': decodeSystemdUnit,
  locale: decodeLocale,
  'path-list': decodePathList,
  'git-revision': decodeGitRevision,
  'log-format': decodeLogFormat,
} satisfies Record<string, Decoder>;

export type Language = keyof typeof DECODERS;

export const LANGUAGES = Object.keys(DECODERS) as readonly Language[];

/** What a value means, or undefined where it is not of that language or only the shell knows its text. */
export function decodeValue(language: Language, text: string): Decoded | undefined {
  const result = isOnlyExpansion(text) ? undefined : DECODERS[language](text);
  if (!result) return undefined;
  const pieces = result.pieces
    .filter(({ start, end }) => start < end)
    .map((piece) => ({ ...piece, explanation: unmask(piece.explanation) }))
    .sort((a, b) => a.start - b.start || b.end - a.end);
  const [only, second] = pieces;
  const saysNoMore = only?.known && !second && only.end - only.start === text.length;
  return { summary: unmask(result.summary), source: result.source, pieces: saysNoMore ? [] : pieces };
}
