// In sed "s/$old/new/" the shell replaces $old before sed sees it. Moving its characters into a private
// Unicode block keeps every offset, and makes each language read them as ordinary text.
const BLOCK = 0xf700;
const MASKED = /[\uf700-\uf77f]/g;

export function maskExpansion(source: string): string {
  return source.replace(/\p{ASCII}/gu, (char) => String.fromCharCode(BLOCK + char.charCodeAt(0)));
}

export function unmask(text: string): string {
  return text.replace(MASKED, (char) => String.fromCharCode(char.charCodeAt(0) - BLOCK));
}

export function hasExpansion(text: string): boolean {
  return text.search(MASKED) >= 0;
}

export function isOnlyExpansion(text: string): boolean {
  return text !== '' && text.replace(MASKED, '') === '';
}
