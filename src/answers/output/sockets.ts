import { isLoopback } from './addresses.ts';
import { aboutAll, code, fine, lookUp, notice, type Reading } from './reading.ts';

export interface Socket {
  protocol: string;
  state: string;
  received: string;
  sent: string;
  local: string;
  peer: string;
  process: string;
}

const STATES: Record<string, string> = {
  LISTEN: 'it is waiting for connections.',
  UNCONN: 'a UDP socket that takes packets from anyone.',
  ESTAB: 'the connection is open.',
  ESTABLISHED: 'the connection is open.',
  TIME_WAIT: 'it was closed, and is remembered for a minute.',
  CLOSE_WAIT: 'the other side has closed it, but the program here has not.',
  SYN_SENT: 'it is trying to connect, and has no answer yet.',
};

const stateOf = ({ state }: Socket): string => state.replaceAll('-', '_');
const label = ({ local, process }: Socket): string => (process ? `${local} (${process})` : local);

/** The same table comes from `ss` and from `netstat`. */
export function socketReading(command: string, sockets: Socket[]): Reading | undefined {
  const [socket] = sockets;
  if (!socket) return undefined;
  const inState = (...states: string[]): Socket[] => sockets.filter((each) => states.includes(stateOf(each)));
  const listening = sockets.filter(({ peer }) => peer.endsWith('*'));
  const peers = (state: string[]): string[] => inState(...state).map(({ peer }) => peer);
  return {
    command,
    findings: [
      aboutAll(listening.filter(({ local }) => isLoopback(local)).map(label), (named) =>
        notice(
          `Listening on loopback only: ${named}. Other machines cannot connect there. If they should, set the program to listen on \`0.0.0.0\`.`,
          'outside reach remote connect localhost',
        ),
      ),
      aboutAll(listening.filter(({ local }) => !isLoopback(local)).map(label), (named) =>
        fine(
          `Open to other machines, unless a firewall blocks them: ${named}. \`0.0.0.0\`, \`*\` and \`::\` mean every address of this machine.`,
          'open exposed 0.0.0.0',
        ),
      ),
      aboutAll(peers(['SYN_SENT']), (named) =>
        notice(
          `There is no answer yet from ${named}. If that lasts, it is down or a firewall drops the packets.`,
        ),
      ),
      aboutAll(peers(['CLOSE_WAIT']), (named) =>
        notice(
          `The program here has not closed its connections to ${named}, although the other side has. If these pile up, it has a bug.`,
          'close_wait close-wait',
        ),
      ),
      aboutAll(peers(['ESTAB', 'ESTABLISHED']), (named) =>
        fine(`There are open connections with ${named}.`, 'estab established'),
      ),
      inState('TIME_WAIT').length > 0 &&
        fine(
          `${code('TIME_WAIT')} sockets are closed connections, which go by themselves after a minute.`,
          'time_wait time-wait',
        ),
      listening.length > 0 &&
        !sockets.some(({ process }) => process) &&
        fine(`To see the programs, run \`sudo ${command} -tulpn\`.`, 'process program who'),
    ],
    row: socket.local,
    columns: [
      ['Netid, Proto', socket.protocol, 'the protocol.'],
      [
        'State',
        socket.state,
        lookUp(STATES, stateOf(socket)) ?? 'a step in opening or closing the connection.',
      ],
      [
        'Recv-Q',
        socket.received,
        socket.state === 'LISTEN'
          ? 'connections that wait to be accepted.'
          : 'bytes that the program has not read yet.',
      ],
      [
        'Send-Q',
        socket.sent,
        socket.state === 'LISTEN' && command === 'ss'
          ? 'how many connections may wait.'
          : 'bytes that the other side has not confirmed.',
      ],
      ['Local Address:Port', socket.local, 'the address and port on this machine.'],
      [
        'Peer, Foreign Address:Port',
        socket.peer,
        socket.peer.endsWith('*') ? 'there is no other side yet.' : 'the other side.',
      ],
      ['Process', socket.process, 'the program that owns it, and its PID.'],
    ],
  };
}
