import { pattern } from '../pattern.ts';
import type { Reader } from '../reading.ts';
import { socketReading } from '../sockets.ts';

const ROW = pattern(
  '{protocol:(?:tcp|udp)6?} {received:int} {sent:int} {local:\\S*:[a-z0-9-]+} {peer:\\S*:[a-z0-9*-]+} {state?:[A-Z][A-Z_12]+} {owner?:[0-9]+/\\S+}',
);

export const netstat: Reader = (paste) =>
  socketReading(
    'netstat',
    paste.all(ROW).map((row) => ({ ...row, process: row.owner.replace(/^(\d+)\/(.*?):?$/, '$2 $1') })),
  );
