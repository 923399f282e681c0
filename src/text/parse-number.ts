const DECIMAL = /^[+-]?(\d+([.,]\d*)?|[.,]\d+)(e[+-]?\d+)?$/i;
const INFINITE = /^\+?(inf|infinity|∞)$/i;
/** Numbers such as 1,234, where the comma may be a decimal mark or a thousands separator. */
export const AMBIGUOUS = /^[+-]?[1-9]\d{0,2},\d{3}$/;

function decimal(text: string): number {
  return DECIMAL.test(text) && !AMBIGUOUS.test(text) ? Number(text.replace(',', '.')) : Number.NaN;
}

/** Reads a number as people type it: `0.5`, `0,5`, `1/3`, `2e-3`, `90%`, `inf`. Null if it is none. */
export function parseNumber(typed: string): number | 'inf' | null {
  const text = typed.trim().replaceAll('−', '-');
  if (INFINITE.test(text)) return 'inf';
  const parts = text.replace(/%$/, '/100').split('/');
  const [numerator, denominator = 1] = parts.map((part) => decimal(part.trim()));
  const value = numerator / denominator;
  return parts.length <= 2 && Number.isFinite(value) ? value + 0 : null;
}
