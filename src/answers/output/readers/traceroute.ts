import { largest, numberOf } from '../amounts.ts';
import { pattern } from '../pattern.ts';
import { code, fine, notice, type Reader } from '../reading.ts';

const START = pattern('traceroute to {host} ({address:[0-9a-f.:]+}), {_:int} hops max');
const HOP = pattern(
  '{hop:[0-9][0-9]?} {answer:[*] [*] [*]|(?:[*] )?(?:[*] )?(?:\\S+ [(][0-9a-f.:]+[)]|[0-9]+[.][0-9]+[.][0-9.]+) [0-9.]+ ms}',
);
const JUMP_MS = 80;

export const traceroute: Reader = (paste) => {
  const hops = paste.all(HOP).map(({ hop, answer }) => {
    const words = answer.replaceAll('* ', '').split(' ');
    return {
      hop,
      answer,
      host: words[0] ?? '',
      delay: answer.endsWith('ms') ? numberOf(words.at(-2) ?? '') : undefined,
    };
  });
  const answered = hops.filter(({ delay }) => delay !== undefined);
  const start = hops.length > 0 ? paste.first(START) : undefined;
  const [first] = answered;
  // "0 * * * *" is a line of a crontab.
  if (!start && !first) return undefined;
  const last = answered.at(-1);
  const steps = answered
    .slice(1)
    .map((each, at) => ({ ...each, rise: (each.delay ?? 0) - (answered[at]?.delay ?? 0) }));
  const jump = largest(steps, ({ rise }) => rise);
  return {
    command: 'traceroute',
    findings: [
      hops.at(-1) !== last &&
        notice(
          `Nothing answers${last ? ` after hop ${last.hop}, ${code(last.host)}` : ''}. Either the path ends there, or a firewall ignores the probes. \`sudo traceroute -T -p 443 HOST\` often gets further.`,
          'stars asterisks',
        ),
      start &&
        last?.answer.includes(start.address) &&
        fine(`The trace reaches ${code(start.host)} in ${last.hop} hops.`),
      hops.some(({ delay }, at) => delay === undefined && last && at < hops.indexOf(last)) &&
        fine(
          '`* * *` in the middle is a router that does not answer probes. That is harmless, as later ones do.',
          'stars asterisks',
        ),
      jump &&
        jump.rise >= JUMP_MS &&
        notice(
          `The delay rises by ${Math.round(jump.rise)} ms at hop ${jump.hop}, ${code(jump.host)}. That matters only if the later hops stay as slow.`,
          'slow latency',
        ),
    ],
    columns: [
      ['hop', first?.hop, "the router's place on the path. The first is your own."],
      ['host', first?.host, 'its name or address.'],
      ['ms', first && `${first.delay} ms`, 'the delay there and back. Each hop is tried three times.'],
    ],
  };
};
