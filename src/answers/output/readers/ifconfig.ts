import { addressFinding, isVirtual } from '../addresses.ts';
import { pattern } from '../pattern.ts';
import { code, notice, problem, type Reader } from '../reading.ts';

const INTERFACE = pattern('{name:name}{_:: flags=[0-9]+<| Link encap:}{flags:[A-Za-z,]+}');
const INET = pattern('inet {_?:addr:}{address:ipv4} {_:netmask |(?:Bcast:[0-9.]+ )?Mask:}{mask:ipv4}');
const MAC = pattern('{_:ether|HWaddr} {mac:[0-9a-fx:]+}');
const MTU = pattern('{_:mtu |MTU:}{mtu:int}');
const PACKETS = pattern('{way:RX|TX} packets{_:[ :]}{packets:int}');
const ERRORS = pattern('{way:RX|TX} errors {errors:int} dropped {dropped:int}');

export const ifconfig: Reader = (paste) => {
  const found = paste.all(INTERFACE);
  const interfaces = (found.length > 0 ? found : [{ name: '', flags: '', below: undefined }]).map((each) => ({
    ...each,
    inet: paste.first(INET, each.below),
    errors: paste.all(ERRORS, each.below),
  }));
  const real = interfaces.filter(({ name }) => !isVirtual(name));
  const main = real.find(({ inet }) => inet) ?? real[0] ?? interfaces[0];
  if (!main || (found.length === 0 && !main.inet && main.errors.length === 0)) return undefined;
  const fault = main.inet ? notice : problem;
  return {
    command: 'ifconfig',
    findings: (real.length > 0 ? real : interfaces).flatMap(({ name, flags, inet, errors }) => [
      inet && addressFinding(inet.address, name),
      flags.includes(',') &&
        !flags.includes('RUNNING') &&
        fault(`${code(name)} lacks the \`RUNNING\` flag, so it has no link or is switched off.`),
      !inet &&
        flags.includes('RUNNING') &&
        fault(`${code(name)} has a link, but shows no IPv4 address.`, 'address ip'),
      ...errors.map(
        (each) =>
          Number(each.errors) > 0 &&
          notice(
            `There were ${each.errors} errors in ${each.way === 'RX' ? 'receiving' : 'sending'}. If the number grows, suspect the cable, the port or the driver.`,
            'errors',
          ),
      ),
    ]),
    row: main.name || undefined,
    columns: [
      ['inet', main.inet?.address, 'its IPv4 address.'],
      ['netmask', main.inet?.mask, 'which part of the address names the network.'],
      [
        'flags',
        main.flags.includes(',') && main.flags,
        '`UP` means switched on, and `RUNNING` that it has a link.',
      ],
      ['mtu', paste.first(MTU, main.below)?.mtu, 'the largest packet, in bytes.'],
      ['ether', paste.first(MAC, main.below)?.mac, 'its hardware (MAC) address.'],
      [
        'RX, TX',
        paste
          .all(PACKETS, main.below)
          .map(({ packets }) => packets)
          .join(' '),
        'packets received and sent.',
      ],
      [
        'dropped',
        main.errors.map(({ dropped }) => dropped).join(' '),
        'packets thrown away, often only because nothing here wanted them.',
      ],
    ],
  };
};
