export const NAME_SIZE = 15;
export const RATE_SIZE = 14;
export const LABEL_HEIGHT = 18;
const MAX_LETTERS = 18;

function ems(letter: string): number {
  if (/[.,:;·'|!ijl1 ()]/.test(letter)) return letter === '1' ? 0.54 : 0.32;
  if (/[mwMW%@…]/.test(letter)) return 0.88;
  if (/\p{Lu}/u.test(letter)) return 0.68;
  return (letter.codePointAt(0) ?? 0) >= 0x2e80 ? 1.1 : 0.54;
}

/** A little more than the page's typeface needs, as an exported picture may fall back on another. */
export function textWidth(text: string, size: number): number {
  return size * [...text].reduce((total, letter) => total + ems(letter), 0);
}

/** Long names lose their middle, as they tend to differ at an end. */
export function shortened(text: string): string {
  const letters = [...text];
  if (letters.length <= MAX_LETTERS) return text;
  return `${letters.slice(0, MAX_LETTERS - 7).join('')}…${letters.slice(-6).join('')}`;
}

export function labelWidth(label: string): number {
  return Math.max(textWidth(shortened(label), RATE_SIZE) + 9, LABEL_HEIGHT);
}

/** A number gets room for three figures, so that the picture stands still while a slider changes it. */
export function labelRoom(label: string | undefined): number {
  if (!label) return 0;
  return Math.ceil(Math.max(labelWidth(label), /^[\d.]+$/.test(label) ? labelWidth('0.000') : 0));
}
