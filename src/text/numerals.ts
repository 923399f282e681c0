/** The decimal mark. */
export type Mark = 'point' | 'comma';

function grammar(group: string, point: string): RegExp {
  const grouped = `[1-9]\\d{0,2}(?:[${group} '’]\\d{3})+|[1-9]\\d?(?:[${group}]\\d\\d)+[${group}]\\d{3}`;
  return new RegExp(`^[+-]?(?:(?:\\d+|${grouped})(?:[${point}]\\d*)?|[${point}]\\d+)(?:[eE][+-]?\\d+)?$`);
}

const GRAMMAR: Record<Mark, RegExp> = { point: grammar(',', '.'), comma: grammar('.', ',') };
export const PLAIN = /^\d+$/;
const PLAIN_POINT = /^\d+(?:\.\d+)?$/;
const PLAIN_COMMA = /^\d+,\d+$/;
/** Numerals such as 1.234, whose mark may be a decimal one or may group thousands. */
export const TWO_WAYS = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;

export function isNumeral(text: string): boolean {
  return GRAMMAR.point.test(text) || GRAMMAR.comma.test(text);
}

/** The decimal mark, if the numeral shows it: `0,5` and `1.234.567` imply a comma, and `1,234` is ambiguous. */
export function markOf(text: string): Mark | undefined {
  const point = GRAMMAR.point.test(text);
  if (point === GRAMMAR.comma.test(text)) return undefined;
  return point ? 'point' : 'comma';
}

/** A numeral as `Number` reads it, or null. `mark` decides only where the numeral itself does not. */
export function plainNumeral(text: string, mark: Mark): string | null {
  if ((mark === 'point' ? PLAIN_POINT : PLAIN).test(text)) return text;
  if (mark === 'comma' && PLAIN_COMMA.test(text)) return text.replace(',', '.');
  const other = mark === 'point' ? 'comma' : 'point';
  const used = GRAMMAR[mark].test(text) ? mark : GRAMMAR[other].test(text) && other;
  if (!used) return null;
  return used === 'point' ? text.replace(/[, '’]/g, '') : text.replace(/[. '’]/g, '').replace(',', '.');
}
