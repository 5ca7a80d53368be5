import { pattern } from '../pattern.ts';
import type { Reader } from '../reading.ts';
import { socketReading } from '../sockets.ts';

const ROW = pattern(
  '{protocol?:(?:tcp|udp) }{state:LISTEN|UNCONN|ESTAB|(?:TIME|CLOSE)-WAIT|SYN-(?:SENT|RECV)|FIN-WAIT-[12]|LAST-ACK} {received:int} {sent:int} {local:\\S*:[a-z0-9-]+} {peer:\\S*:[a-z0-9*-]+} {users?:users:\\S+}',
);

export const ss: Reader = (paste) =>
  socketReading(
    'ss',
    paste.all(ROW).map((row) => ({
      ...row,
      protocol: row.protocol.trim(),
      process: /"([^"]+)",pid=(\d+)/.exec(row.users)?.slice(1).join(' ') ?? '',
    })),
  );
