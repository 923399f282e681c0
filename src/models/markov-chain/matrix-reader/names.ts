import { refuse } from '#framework';
import { quoted } from '#text/shorten';

/** The most that a scenario holds. */
const MAX_NAME_LENGTH = 80;

const wordsOf = (name: string): string[] => name.toLowerCase().match(/\p{L}+|\d+/gu) ?? [];

/** Whether the names are 0, 1, 2… or 1, 2, 3… */
export function areCounted(names: string[]): boolean {
  return ['0', '1'].some((first) => names.every((name, i) => name === String(Number(first) + i)));
}

/** Whether a program made these headings up for a matrix that had none: [1,] or [,1], V1, Var1, Column1. */
function arePlaceholders(names: string[]): boolean {
  return names.every((name, i) =>
    new RegExp(`^(\\[,?\\s*${i + 1},?\\]|(V|Var|Col(umn)? ?|Row ?)${i + 1})$`).test(name),
  );
}

/** Each name's words, without those that all the names share, such as "from" or "tomorrow". */
function ownWords(names: string[]): string[] {
  const words = names.map(wordsOf);
  const shared = words[0].filter((word) => words.every((each) => each.includes(word)));
  return words.map((each) => each.filter((word) => !shared.includes(word)).join(' '));
}

type Likeness = [keysOf: (names: string[]) => string[], alike?: (a: string, b: string) => boolean];

/** From the strictest, as AA, Aa and aa are three states, to the loosest, as S may stand for Sunny. */
const LIKENESSES: Likeness[] = [
  [(names) => names],
  [(names) => names.map((name) => name.toLowerCase().replace(/\s/g, ''))],
  [(names) => names.map((name) => (/^-?[\d.]+$/.test(name) ? String(Number(name)) : wordsOf(name).join('')))],
  [ownWords],
  [ownWords, (a, b) => ` ${a} `.includes(` ${b} `)],
  [ownWords, (a, b) => /^\D+$/.test(b) && a.startsWith(b)],
];

/** For each row, the column that has its name. Undefined unless they pair off. */
export function columnOrder(ofRows: string[], ofColumns: string[]): number[] | undefined {
  for (const [keysOf, alike] of LIKENESSES) {
    const [rows, columns] = [keysOf(ofRows), keysOf(ofColumns)];
    const columnOf = (a: string): number => {
      const found = [...columns.keys()].filter((j) =>
        alike ? alike(a, columns[j]) || alike(columns[j], a) : a === columns[j],
      );
      return found.length === 1 ? found[0] : -1;
    };
    if (columnOf(rows[0]) < 0) continue;
    const order = rows.map(columnOf);
    if (!order.includes(-1) && new Set(order).size === columns.length) return order;
  }
}

/** Reads a line's last words as the rows' names, in any order. This parts headings that have spaces in them. */
export function namesEnding(line: string[], names: string[]): string[] | undefined {
  const words = line.join(' ').split(/\s+/);
  const known = new Set(names.map((name) => name.toLowerCase()));
  const longest = Math.max(...names.map((name) => name.split(' ').length));
  const found: string[] = [];
  while (found.length < names.length) {
    let length = Math.min(longest, words.length);
    while (length > 0 && !known.has(words.slice(-length).join(' ').toLowerCase())) length--;
    if (length === 0) return undefined;
    found.unshift(words.splice(-length).join(' '));
  }
  return found;
}

export function unmatched(names: string[], among: string[]): string | undefined {
  const known = new Set(among.map((name) => name.toLowerCase()));
  return names.find((name) => !known.has(name.toLowerCase()));
}

function requireDistinct(names: string[] | undefined, side: string): void {
  const twin = names?.find((name, i) => names.indexOf(name) < i);
  if (twin !== undefined) refuse(`Two ${side} are named ${quoted(twin)}. Give each state a name of its own.`);
}

/** The states' names, if the headings give any, and the column of each if both sides are headed. */
export function statesOf(rowHeadings?: string[], columnHeadings?: string[]): { names?: string[]; order?: number[] } {
  const same = String(rowHeadings?.toSorted()) === String(columnHeadings?.toSorted());
  const [ofRows, ofColumns] = [rowHeadings, columnHeadings].map((names) =>
    names && !same && arePlaceholders(names) ? undefined : names,
  );
  requireDistinct(ofRows, 'rows');
  requireDistinct(ofColumns, 'columns');
  const tidy = (names?: string[]): string[] | undefined => {
    if (!names || names.every((name, i) => name === String(i))) return undefined;
    const prefixed = names.every((name) => /^(from|to)\W+\w/i.test(name));
    return names.map((name) => (prefixed ? name.replace(/^\w+\W+/, '') : name).slice(0, MAX_NAME_LENGTH));
  };
  if (!ofRows || !ofColumns) return { names: tidy(ofRows ?? ofColumns) };
  const order = columnOrder(ofRows, ofColumns);
  if (order) return { names: tidy(ofRows), order };

  // A data frame numbers the side that was given no names.
  if (ofRows.every((name) => !ofColumns.includes(name))) {
    if (areCounted(ofRows)) return { names: tidy(ofColumns) };
    if (areCounted(ofColumns)) return { names: tidy(ofRows) };
  }
  const [row, column] = [unmatched(ofRows, ofColumns) ?? ofRows[0], unmatched(ofColumns, ofRows) ?? ofColumns[0]];
  return refuse(
    `The row ${quoted(row)} has no column of that name, and the column ${quoted(column)} has no row. Give the rows and the columns the same names.`,
  );
}
