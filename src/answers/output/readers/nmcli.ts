import { isVirtual } from '../addresses.ts';
import { pattern } from '../pattern.ts';
import { code, fine, lookUp, notice, type Reader } from '../reading.ts';

const ROW = pattern(
  '{device:lo|[a-z][a-z0-9-]*[0-9][a-z0-9]*} {type:ethernet|wifi|loopback|bridge|tun|wireguard} {state:connected|disconnected|unavailable|unmanaged|connecting}',
);

const STATES: Record<string, string> = {
  disconnected: 'is ready, but no connection is active on it. `nmtui` lets you choose one',
  unavailable: 'cannot be used: the cable is out, or Wi-Fi is switched off or lacks its firmware',
  unmanaged: 'is left to another tool, such as Netplan or `/etc/network/interfaces`',
  connecting: 'is still connecting',
};

export const nmcli: Reader = (paste) => {
  const rows = paste.all(ROW);
  const real = rows.filter(({ device }) => !isVirtual(device));
  const row = real[0] ?? rows[0];
  if (!row) return undefined;
  return {
    command: 'nmcli device',
    findings: real.map(({ device, state }) =>
      state === 'connected'
        ? fine(`${code(device)} is connected.`)
        : notice(`${code(device)} ${lookUp(STATES, state)}.`, state),
    ),
    row: row.device,
    columns: [
      ['DEVICE', row.device, 'the network interface.'],
      ['TYPE', row.type, 'its kind.'],
      ['STATE', row.state, "NetworkManager's view of it."],
    ],
  };
};
