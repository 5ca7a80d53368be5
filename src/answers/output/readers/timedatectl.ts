import { pattern } from '../pattern.ts';
import { code, fine, notice, type Reader } from '../reading.ts';

const ZONE = pattern('Time zone: {zone} ({_}, {offset:[+-][0-9]+})');
const SYNCHRONIZED = pattern('{_:System clock|NTP} synchronized: {answer:yes|no}');
const SERVICE = pattern('NTP service: {state:active|inactive|n/a}');
const LOCAL = pattern('RTC in local TZ: {answer:yes|no}');

export const timedatectl: Reader = (paste) => {
  const [zone, synchronized, service, local] = [
    paste.first(ZONE),
    paste.first(SYNCHRONIZED)?.answer,
    paste.first(SERVICE)?.state,
    paste.first(LOCAL)?.answer,
  ];
  if (!zone && !synchronized && !service && !local) return undefined;
  const cure =
    service === 'n/a'
      ? 'Install `systemd-timesyncd` or `chrony`.'
      : service === 'active'
        ? 'The service is on, so check that UDP port 123 can reach the internet.'
        : '`sudo timedatectl set-ntp true` turns that on.';
  return {
    command: 'timedatectl',
    findings: [
      synchronized === 'no' &&
        notice(
          `The clock is not synchronised with a time server, so it will drift. ${cure}`,
          'synchronized ntp',
        ),
      synchronized === 'yes' && fine('The clock is synchronised with a time server.', 'synchronized ntp'),
      local === 'yes' &&
        notice(
          'The hardware clock holds local time, as Windows expects. That can go wrong when daylight saving changes.',
          'rtc',
        ),
      zone &&
        fine(
          `The time zone is ${code(zone.zone)}. If the time is off by whole hours, change it with \`sudo timedatectl set-timezone ZONE\`.`,
          'zone timezone hours',
        ),
    ],
    columns: [
      ['Time zone', zone?.offset, 'how far local time is from UTC.'],
      ['NTP service', service, 'whether a program that sets the clock from the network is running.'],
      ['RTC in local TZ', local, '`no` means that the hardware clock holds UTC, which is best.'],
    ],
  };
};
