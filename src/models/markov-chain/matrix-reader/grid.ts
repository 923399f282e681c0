import { refuse } from '#framework';
import { quoted } from '#text/shorten';
import { entryOf, isNumber } from './entries';

/** One way to split a text into cells. It may hold titles, headings and totals as well as the matrix. */
export interface Grid {
  rows: string[][];
  /** A number in front of the matrix, which multiplies every entry. */
  factor?: number;
  /** Whether the notation says that the rows, as written, are the matrix's columns. */
  byColumns?: boolean;
  /** Whether the rows were made from one long list of cells. */
  folded?: boolean;
}

export const SEVERAL_MATRICES = 'There is more than one matrix here. Keep only one.';

export function unquoted(cell: string): string {
  return cell.trim().replace(/^(["'`]|\*\*|\$)(.*)\1$/, '$2');
}

/** Cuts a list of n² cells into n rows. */
export function inRows(cells: string[]): string[][] | undefined {
  const order = Math.sqrt(cells.length);
  if (!Number.isInteger(order) || order < 2) return undefined;
  return Array.from({ length: order }, (_, i) => cells.slice(i * order, (i + 1) * order));
}

const NUMBER = String.raw`-?[\d.]+(?:e[+-]?\d+)?(?:/[\d.]+)?`;
const FACTOR_BEFORE = new RegExp(String.raw`(?:^|[\s=(])\(?(${NUMBER})\)? *(?:\.?[*·×])?$`);
const FACTOR_AFTER = new RegExp(String.raw`^\.?([*/·×]) *\(?(${NUMBER})\)?`);
const TRANSPOSE = /^(\.?'|\.T\b|\.transpose\(\)|\^ *(T|t|top|intercal)\b|ᵀ)/;

/** Reads what stands next to a bracketed matrix: a factor or a transpose. Any other arithmetic is refused. */
export function operationsAround(textBefore: string, textAfter: string): Omit<Grid, 'rows'> {
  const lineBefore = textBefore.slice(textBefore.lastIndexOf('\n') + 1).slice(-200);
  const before = lineBefore.replace(/(?:(?:[a-z][\w.]*)?[([] *)+$/i, '').trim();
  let after = textAfter.split('\n', 1)[0].replace(/^(?:, *dtype *= *[\w.]+|[\s)\]])+/, '');
  const marked = TRANSPOSE.test(after);
  after = after.replace(TRANSPOSE, '').trim();

  const [front, back] = [FACTOR_BEFORE.exec(before)?.[1], FACTOR_AFTER.exec(after)];
  const numberIn = (text = '1'): number => (isNumber(text) ? (entryOf(text)?.value as number) : Number.NaN);
  const factor = numberIn(front) * numberIn(back?.[2]) ** (back?.[1] === '/' ? -1 : 1);
  const [left, right] = [before.replace(FACTOR_BEFORE, '').trim(), after.replace(FACTOR_AFTER, '').trim()];
  if (
    !Number.isFinite(factor) ||
    /(?<!<)-$|[+*/^@·×]$|= *(lambda|mu|[λμ])$/.test(left) ||
    /^\.?([-+*^@]|\/(?!\/))/.test(right)
  ) {
    const formula = quoted(`${before.slice(-15)} […] ${after}`.trim());
    refuse(`The matrix is part of a formula, ${formula}. Work it out, and give the resulting numbers.`);
  }
  return { factor, byColumns: marked !== /\b(t|transpose)[([][\w.( ]*$/i.test(lineBefore) };
}

/** Puts the states' names, which the notation lists apart from the numbers, beside them. */
export function withHeadings(rows: string[][], ofRows?: string[], ofColumns?: string[]): string[][] {
  const body = ofRows?.length === rows.length ? rows.map((row, i) => [ofRows[i], ...row]) : rows;
  return ofColumns?.length === rows[0].length ? [body === rows ? ofColumns : ['', ...ofColumns], ...body] : body;
}
