import { statusMeaning } from '../exit-statuses.ts';
import { pattern } from '../pattern.ts';
import { code, type Finding, fine, notice, problem, type Reader, WEAK } from '../reading.ts';

const CONTAINER = pattern(
  '{id:(?=[0-9]*[a-f])[0-9a-f][0-9a-f][0-9a-f][0-9a-f][0-9a-f][0-9a-f]+} {image:[a-z0-9]\\S*}',
);
const STATUS = pattern(
  '{state:Up|Exited|Restarting} {exit?:[(][0-9]+[)]} {age:(?:[0-9]+|About an?|Less than a) (?:second|minute|hour|day|week|month|year)s?} {_?:ago} {health?:[(](?:healthy|unhealthy|Paused|health: starting)[)]}',
);
const PORT = pattern('{address:[0-9.]+}:{outer:int}->{inner:int}/{_:tcp|udp}');

type Status = Record<'state' | 'exit' | 'age' | 'health', string>;

function stateFinding({ state, exit, age, health }: Status, id: string, image: string): Finding {
  const subject = image ? `The ${code(image)} container` : 'The container';
  const status = exit.slice(1, -1);
  const logs = `\`docker logs ${id || 'NAME'}\` shows its last output.`;
  if (state === 'Restarting')
    return problem(
      `${subject} keeps ending and being restarted. Status ${status} means that ${statusMeaning(status)}. ${logs}`,
      'restarting',
    );
  if (status === '0')
    return notice(
      `${subject} has stopped because its main process finished normally. A container runs only as long as that process. ${logs}`,
      'exited',
    );
  if (state === 'Exited')
    return problem(
      `${subject} has stopped with status ${status}: ${statusMeaning(status)}. ${logs}`,
      'exited',
    );
  if (health === '(unhealthy)')
    return problem(
      `${subject} is running, but its health check fails. \`docker inspect ${id || 'NAME'}\` shows the results under \`Health\`.`,
      'unhealthy',
    );
  return fine(
    `${subject} has been up for ${age.toLowerCase()}${health === '(Paused)' ? ', and is paused' : ''}.`,
    'up running',
  );
}

export const dockerPs: Reader = (paste) => {
  if (!paste.peek(STATUS)) return undefined;
  const listed = paste.all(CONTAINER).flatMap(({ id, image, below }) => {
    const status = paste.first(STATUS, below);
    return status ? { id, image, status } : [];
  });
  const ports = paste.all(PORT);
  // "Up 3 days" is plain English.
  const alone = paste.all(STATUS).filter(({ exit, health }) => exit || health || ports.length > 0);
  const rows = listed.length > 0 ? listed : alone.map((status) => ({ id: '', image: '', status }));
  const row = rows.find(({ status }) => status.exit) ?? rows[0];
  if (!row) return undefined;
  const [port] = ports;
  return {
    command: 'docker ps',
    confidence: listed.length > 0 ? undefined : WEAK,
    findings: [
      ...rows.map(({ status, id, image }) => stateFinding(status, id, image)),
      ...ports.map(({ address, outer, inner }) =>
        fine(
          `Port ${outer} of the host leads to port ${inner} in the container, ${address === '127.0.0.1' ? 'for this machine only' : 'also for other machines'}.`,
          'ports arrow',
        ),
      ),
    ],
    columns: [
      ['CONTAINER ID', row.id, 'its short ID, which other commands accept.'],
      ['IMAGE', row.image, 'what it was made from.'],
      [
        'STATUS',
        `${row.status.state} ${row.status.exit}`.trim(),
        'its state, with any exit status in brackets.',
      ],
      [
        'PORTS',
        port && `${port.address}:${port.outer}->${port.inner}`,
        "the host's address and port, then the container's port.",
      ],
    ],
  };
};
