import { type NumberRule, refuse } from '#framework';
import { type Mark, markOf, PLAIN, plainNumeral, TWO_WAYS } from '#text/numerals';
import { quoted } from '#text/shorten';
import { withCommas } from '#text/with-commas';
import type { Row } from './cells';

/** What is wrong with a count and how to cure it, or undefined. It continues a sentence that names the count. */
export function countFault(rule: NumberRule, text: string, value: number | null): string | undefined {
  if (text === '') return 'is missing. Write 0 if there are none.';
  if (value === null) return `is ${quoted(text)}, which is not a number. Write a number, or 0 if there are none.`;
  if (value < 0) return `is ${text}, and cannot be negative. Write 0 or more.`;
  if (value > (rule.limit ?? rule.max)) return `is past the limit of ${withCommas(rule.limit ?? rule.max)}. Lower it.`;
  return rule.integer && !Number.isInteger(value) ? `is ${text}, and must be a whole number. Round it.` : undefined;
}

/** The column's decimal mark. Among whole numbers, 1,234 is over a thousand, and 1.234 may be. */
function markIn(rows: Row[], cells: string[]): Mark {
  const proven = cells.map(markOf).find(Boolean);
  if (proven) return proven;
  const doubtful = cells.findIndex((cell) => TWO_WAYS.test(cell));
  const hasWhole = cells.some((cell) => PLAIN.test(cell) && cell.length > 2);
  if (doubtful < 0 || cells[doubtful].includes(',') === hasWhole) return 'point';
  const [whole, fraction] = ['', '.'].map((mark) => cells[doubtful].replace(/[.,]/, mark));
  refuse(
    `${rows[doubtful].name}: ${cells[doubtful]} may mean ${whole} or ${fraction}. Write the counts without a thousands mark, or with fewer than three decimals.`,
  );
}

/** The numbers of one column. `what` names one of them: "the number of arrivals". */
export function countsIn(rows: Row[], column: number, rule: NumberRule, what: string): number[] {
  const cells = rows.map(({ cells }) => cells[column] ?? '');
  const mark = markIn(rows, cells);
  return cells.map((cell, i) => {
    const numeral = plainNumeral(cell, mark);
    const fault = countFault(rule, cell, numeral === null ? null : Number(numeral));
    return fault ? refuse(`${rows[i].name}: ${what} ${fault}`) : Number(numeral) + 0;
  });
}
