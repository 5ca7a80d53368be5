const bare = (address: string): string =>
  address
    .replace(/^https?:\/\//i, '')
    .replace(/%7C/gi, '|')
    .replace(/\/$/, '')
    .toLowerCase();

/**
 * What was typed for a link in shell code. Slack writes a link as <address|label>, and so the `sh` of a
 * typed `https://example.org/i.sh|sh` looks like a label. A real label only repeats the address.
 */
export function linkAsTyped(address: string, label: string | undefined): string {
  if (!label) return address;
  if (!/^https?:/i.test(address) || /\s/.test(label)) return label;
  // Only the hosts are compared, as Slack may escape the path. An international host is encoded (xn--).
  const [host = ''] = bare(address).split(/[/|?#:]/);
  const repeatsAddress = bare(label).startsWith(host) || host.includes('xn--');
  return repeatsAddress ? label : `${address}|${label}`;
}
