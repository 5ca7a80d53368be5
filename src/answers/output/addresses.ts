import { code, type Finding, fine, problem } from './reading.ts';

const PRIVATE = /^(?:10\.|192\.168\.|172\.(?:1[6-9]|2\d|3[01])\.)/;
const SHARED = /^100\.(?:6[4-9]|[7-9]\d|1[01]\d|12[0-7])\./;

export const isLoopback = (address: string): boolean => /^(?:127\.|\[?::1\b|localhost)/.test(address);

/** Made for containers, virtual machines and the machine itself, so it is often down. */
export const isVirtual = (name: string): boolean => /^(?:lo$|docker|br-|veth|virbr)/.test(name);

export function addressFinding(address: string, interfaceName?: string): Finding {
  const has = interfaceName
    ? `${code(interfaceName)} has the address ${code(address)}`
    : `The address is ${code(address)}`;
  const about = 'address ip public private';
  if (address.startsWith('169.254.'))
    return problem(
      `${has}, a link-local one that a machine gives itself when no DHCP server answers. Check the cable or Wi-Fi, and the router.`,
      about,
    );
  if (isLoopback(address))
    return fine(`${has}, the loopback address, by which the machine reaches only itself.`, 'lo loopback');
  if (PRIVATE.test(address))
    return fine(
      `${has}. It is private: machines on that network use it, and the internet sees another.`,
      about,
    );
  if (SHARED.test(address))
    return fine(`${has}, from the range that providers' NAT and VPNs such as Tailscale use.`, about);
  return fine(`${has}, which is not in a private range.`, about);
}
