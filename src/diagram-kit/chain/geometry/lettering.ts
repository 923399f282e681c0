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

/** A slight overestimate, because an exported picture may be shown in another typeface. */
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

/** The width to reserve for a label. A number gets three decimals, so that a slider does not shift the layout. */
export function labelRoom(label: string | undefined): number {
  if (!label) return 0;
  return Math.ceil(Math.max(labelWidth(label), /^[\d.]+$/.test(label) ? labelWidth('0.000') : 0));
}
