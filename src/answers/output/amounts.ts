const UNITS = 'BKMGTPE';

/** Some locales write a decimal comma. */
export const numberOf = (text: string): number => Number.parseFloat(text.replace(',', '.'));

/** Of a size such as `7.4G` or `212Mi`. A bare number counts in `unit` bytes. */
export function bytesOf(size: string, unit = 1024): number {
  const letter = /[BKMGTPE]/i.exec(size)?.[0].toUpperCase();
  return numberOf(size) * (letter ? 1024 ** UNITS.indexOf(letter) : unit);
}

export function formatBytes(bytes: number): string {
  const power = Math.min(UNITS.length - 1, Math.floor(Math.log2(Math.max(bytes, 1)) / 10));
  const amount = bytes / 1024 ** power;
  return `${Number(amount.toFixed(amount < 10 ? 1 : 0))} ${power > 0 ? `${UNITS[power]}iB` : 'bytes'}`;
}

export const percent = (part: number, whole: number): number =>
  whole > 0 ? Math.round((100 * part) / whole) : 0;

export const largest = <Item>(items: Item[], sizeOf: (item: Item) => number): Item | undefined =>
  items.toSorted((a, b) => sizeOf(b) - sizeOf(a))[0];
