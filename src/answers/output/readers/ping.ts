import { sum } from '../../../base/sum.ts';
import { numberOf } from '../amounts.ts';
import { pattern } from '../pattern.ts';
import { code, type Finding, fine, notice, problem, type Reader } from '../reading.ts';

const START = pattern('PING {host} ({_}) 56(84) bytes of data');
const REPLY = pattern(
  '{bytes:int} bytes from {host} {_?:[(]\\S+} icmp_seq={sequence:int} ttl={ttl:int} time={time:number} {_?:ms} {duplicate?:[(]DUP![)]}',
);
const UNREACHABLE = pattern(
  'From {from} {_?:[(]\\S+} icmp_seq={_:int} Destination {what:Host|Net|Port} Unreachable',
);
const SUMMARY = pattern(
  '{sent:int} packets transmitted, {received:int} {_:(?:packets )?received}, {_?:[+][0-9]+ (?:errors|duplicates), }{loss:number}% packet loss',
);
const TIMES = pattern(
  '{_:rtt|round-trip} min/avg/max{_?:/mdev|/stddev} = {min:number}/{average:number}/{max:number}{spread?:/[0-9.]+}',
);
const SLOW_MS = 150;

function lossFinding(sent: string, received: string, loss: number): Finding {
  if (loss === 0) return fine(`All ${sent} packets were answered, so the host is reachable.`, 'loss');
  if (loss === 100)
    return problem(
      'No packet was answered: 100% loss. The host is down or unreachable, or a firewall drops ping. Ping your router next, and test the service itself with `nc -zv HOST PORT`.',
      'loss',
    );
  return problem(
    `${Math.round(loss)}% packet loss: only ${received} of ${sent} were answered, where a healthy link loses none. Ping your router too. Loss there points to the Wi-Fi or the cable, and otherwise the fault is further on.`,
    'loss',
  );
}

export const ping: Reader = (paste) => {
  const [replies, unreachable, summary, times] = [
    paste.all(REPLY),
    paste.first(UNREACHABLE),
    paste.first(SUMMARY),
    paste.first(TIMES),
  ];
  const [reply] = replies;
  if (!reply && !unreachable && !summary && !times) return undefined;
  const delays = replies.map(({ time }) => numberOf(time));
  const average = times ? numberOf(times.average) : Number((sum(delays, Number) / delays.length).toFixed(3));
  const slowest = times ? numberOf(times.max) : Math.max(...delays);
  return {
    command: 'ping',
    findings: [
      unreachable &&
        problem(
          `${code(unreachable.from)} reports that ${unreachable.what === 'Host' ? 'nothing answers at that address: the host is off or unplugged, or the address is wrong' : unreachable.what === 'Net' ? 'it has no route to that network' : 'a firewall rejects the packets'}.`,
          'unreachable',
        ),
      summary && lossFinding(summary.sent, summary.received, numberOf(summary.loss)),
      average >= SLOW_MS &&
        notice(
          `An answer takes ${average} ms on average. That is slow, unless the host is on another continent.`,
          'slow time latency',
        ),
      average < SLOW_MS && fine(`The host answers in ${average} ms on average.`, 'time latency'),
      slowest > 100 &&
        slowest > 2 * average &&
        notice(
          `The delay varies a lot, up to ${slowest} ms, as it does on weak Wi-Fi or a busy line.`,
          'spikes lag jitter',
        ),
      replies.some(({ duplicate }) => duplicate) &&
        notice(
          '`DUP!` marks a second answer to one packet. Two machines may have that address, or the network has a loop.',
          'dup',
        ),
    ],
    columns: [
      ['PING', paste.first(START)?.host, 'the host that was asked.'],
      ['icmp_seq', reply?.sequence, "the packet's number. A gap is a lost packet."],
      ['ttl', reply?.ttl, 'a counter that each router lowers by one, usually from 64, 128 or 255.'],
      ['time', reply && `${reply.time} ms`, 'the delay there and back.'],
      ['packet loss', summary && `${summary.loss}%`, 'the share of packets that got no answer.'],
      [
        'rtt, min/avg/max',
        times && `${times.min}/${times.average}/${times.max}`,
        'the shortest, average and longest delay, in ms.',
      ],
      ['mdev', times?.spread.slice(1), 'how much the delay varies, in ms.'],
    ],
  };
};
