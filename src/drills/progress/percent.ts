/** Rounds so that only exactly 0 is shown as 0%, and only exactly 1 as 100%. */
export function percent(share: number): string {
  const partial = share > 0 && share < 0.999;
  const rounded = Math.round(share * 100);
  return `${partial ? Math.min(99, Math.max(1, rounded)) : rounded}%`;
}
