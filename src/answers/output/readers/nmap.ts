import { pattern } from '../pattern.ts';
import { aboutAll, fine, notice, type Reader } from '../reading.ts';

const ROW = pattern(
  '{port:[0-9]+/(?:tcp|udp)} {state:open[|]filtered|open|closed|filtered} {service:[a-z][a-z0-9/?-]*}',
);
const HEADER = pattern('PORT STATE SERVICE');

export const nmap: Reader = (paste) => {
  const rows = paste.all(ROW);
  const [row] = rows;
  if (!row) return undefined;
  // "I need 80/tcp open for nginx" is a sentence.
  const isTable = paste.has(HEADER) || rows.length > 1 || row.state !== 'open' || row.rest === '';
  if (!isTable) return undefined;
  const ports = (wanted: string): string[] =>
    rows.filter(({ state }) => state === wanted).map(({ port }) => port);
  return {
    command: 'nmap',
    findings: [
      aboutAll(ports('filtered'), (named) =>
        notice(
          `Filtered: ${named}. The probes got no proper answer, so a firewall is probably blocking them.`,
          'filtered',
        ),
      ),
      aboutAll(ports('closed'), (named) =>
        notice(`Closed: ${named}. The host answered, but nothing is listening there.`, 'closed'),
      ),
      aboutAll(ports('open|filtered'), (named) =>
        notice(`No answer from ${named}. For UDP, that can mean either open or blocked.`, 'filtered'),
      ),
      aboutAll(ports('open'), (named) =>
        fine(`Open: ${named}. A program accepts connections there.`, 'open'),
      ),
    ],
    columns: [
      ['PORT', row.port, 'the number and the protocol.'],
      ['STATE', row.state, 'how it looks from the machine that scanned.'],
      ['SERVICE', row.service, 'what usually uses that number. Without `-sV`, nmap has not checked.'],
    ],
  };
};
