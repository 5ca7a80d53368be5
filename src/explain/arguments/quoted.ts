/** A manual's phrase as a sentence. A first word that is plainly a name, such as "e2fsck", keeps its case. */
export function quoted(summary: string): string {
  const text = summary.trim().replace(/[:;,]$/, '');
  const ended = /[.!?]["”')]?$/.test(text) ? text : `${text}.`;
  return /^[a-z][a-z'’-]*[ ,.;/]/.test(ended) ? ended.charAt(0).toUpperCase() + ended.slice(1) : ended;
}
