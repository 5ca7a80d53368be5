import { pattern } from '../pattern.ts';
import { code, fine, lookUp, notice, problem, type Reader } from '../reading.ts';

const STATUS = pattern('status: {status:NOERROR|NXDOMAIN|SERVFAIL|REFUSED}');
const COUNTS = pattern('QUERY: {_:int}, ANSWER: {answers:int}');
const RECORD = pattern(
  '{name} {ttl:int} IN {type:A|AAAA|CNAME|MX|NS|TXT|PTR|SOA} {priority?:[0-9]+(?= )} {value}',
);
const SERVER = pattern('SERVER: {server:[0-9a-f.:]+}#{_:int}');
const TIME = pattern('Query time: {time:int} msec');

const FAILURES: Record<string, string> = {
  NXDOMAIN:
    'the name does not exist. Check the spelling. If the record is new, the old answer may still be cached',
  SERVFAIL:
    "the server could not get an answer, often because the domain's name servers or its DNSSEC are broken. Compare with `dig @1.1.1.1 NAME`",
  REFUSED: 'that server will not answer this question for you. Ask another one',
};

const RECORDS: Record<string, string> = {
  A: 'has the IPv4 address',
  AAAA: 'has the IPv6 address',
  CNAME: 'is an alias of',
  MX: 'gets its mail at',
  NS: 'has the name server',
  TXT: 'has a text record that starts with',
  PTR: 'points to the name',
  SOA: 'is a zone whose main name server is',
};

export const dig: Reader = (paste) => {
  const status = paste.first(STATUS)?.status;
  const records = paste.all(RECORD);
  const [record] = records;
  if (!status && !record) return undefined;
  const failure = lookUp(FAILURES, status ?? '');
  const answers = paste.first(COUNTS)?.answers;
  const server = paste.first(SERVER)?.server;
  return {
    command: 'dig',
    findings: [
      failure && problem(`${code(status ?? '')} means that ${failure}.`, 'status'),
      status === 'NOERROR' &&
        answers === '0' &&
        notice('The name exists, but the server gave no record of the type that you asked for.', 'answer'),
      status === 'NOERROR' && answers !== '0' && !record && fine('`NOERROR` means that the look-up worked.'),
      ...records
        .slice(0, 4)
        .map(({ name, type, value }) => fine(`${code(name)} ${lookUp(RECORDS, type)} ${code(value)}`)),
    ],
    columns: [
      ['status', status, "the server's verdict."],
      ['ANSWER', answers, 'how many records it gave.'],
      ['TTL', record?.ttl, 'for how many more seconds the record may be cached.'],
      ['type', record && `IN ${record.type}`, 'the class, which is always internet, and the kind of record.'],
      ['priority', record?.priority, 'the lowest number is tried first.'],
      [
        'SERVER',
        server,
        server === '127.0.0.53'
          ? "systemd-resolved's local cache. `resolvectl status` shows the servers behind it."
          : 'the server that answered.',
      ],
      ['Query time', paste.first(TIME)?.time, 'milliseconds. Near 0, the answer came from a cache.'],
    ],
  };
};
