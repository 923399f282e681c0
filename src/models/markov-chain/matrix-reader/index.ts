import { MAX_MATRIX_ORDER, type MatrixChain } from '#chains';
import { brief, Refusal, refuse } from '#framework';
import { quoted, shortened } from '#text/shorten';
import { withCommas } from '#text/with-commas';
import { type Block, blockOf } from './block';
import { gridsOf } from './cells';
import { type MatrixKind, matrixOf, meaningOf } from './chain';
import { columnsOf, isNumber, scaled } from './entries';
import type { Grid } from './grid';
import { type Candidate, candidatesIn, faultIn } from './headings';
import { statesOf } from './names';

export { MATRIX_KINDS, type MatrixKind } from './chain';

/** What the reader decides, unless it is told. */
export interface Choices {
  kind: MatrixKind;
  transposed: boolean;
  /** Whether the numbers in the first row and column are names. Undefined if there is no such choice. */
  headed?: boolean;
}

export interface MatrixReading {
  chain: MatrixChain;
  choices: Choices;
  /** Whether the text had headings. If they count from 0, the chain has no names even so. */
  hasHeadings: boolean;
  /** What was left out, reordered, scaled or transposed, in sentences. */
  notes: string[];
  /** Why the chain is not valid, with the row. It may be kept for editing. */
  fault?: string;
}

const MAX_NAMES_LISTED = 6;
const ELLIPSIS = /(?<![\p{L}.])(\.\.\.|[…⋮⋱⋯])|reached (getOption|'max')/u;
const SYMBOL = String.raw`(?:[a-zα-ωµ]|lambda|mu|alpha|beta|gamma|theta)(?:_?\d)?`;
/** An entry such as 1-p, -λ, 2μ or -(λ+μ). */
const FORMULA = new RegExp(
  String.raw`^(?=.*[a-zα-ωµ])(?=.*(?:[-+*/^]\S|\d[a-zα-ωµ]))(?:[-+*/^(). \d]|${SYMBOL}(?![a-z]))+$`,
);
const TRANSITION_LIST = /^[^\w\n]*from[,;\t" |]+to[,;\t" |]+(rate|prob\w*|p|weight|value|count)[^\w\n]*$/im;
const LETTER = new RegExp(`^${SYMBOL}$`);
const USE_RULES =
  'A matrix takes only numbers. Put in the values, or write the chain as rules, where a constant has a name and a slider.';

/** Refuses a text that holds no table, for the fault of the block that has the most numbers. */
function refuseText(text: string, tried: { grid: Grid; block?: Block }[]): never {
  if (text.trim() === '') refuse('It is empty. Give a square block of numbers, one row to a line.');
  const numbersIn = (block?: Block): number =>
    block?.rows.reduce((count, row) => count + row.filter(isNumber).length, 0) ?? 0;
  const scores = tried.map(({ block }) => numbersIn(block));
  // Splitting at spaces finds numbers within names, so a slightly lower count is as good.
  const { grid, block } = tried[scores.findIndex((score) => score >= 0.7 * Math.max(...scores))];
  if (ELLIPSIS.test(text))
    refuse(
      'Part of the matrix is missing where the dots stand. Print every row and column, or save the matrix as a CSV file.',
    );

  const inside = block?.rows.flatMap((row) => row.slice(1)) ?? [];
  const cells = (block ? [{ grid }] : tried).flatMap((each) => each.grid.rows.slice(0, MAX_MATRIX_ORDER).flat());
  const symbol =
    cells.find((cell) => cell.length < 40 && FORMULA.test(cell) && !isNumber(cell)) ??
    inside.find((cell) => LETTER.test(cell));
  if (symbol) refuse(`${quoted(symbol)} is not a number. ${USE_RULES}`);
  return refuse(
    block ? faultIn(block) : 'No rows of numbers were found. Give a square block of numbers, one row to a line.',
  );
}

function tablesIn(text: string): { grid: Grid; candidates: Candidate[] } {
  if (TRANSITION_LIST.test(text))
    refuse('This lists one transition to a line. Give a square matrix, with a row and a column for each state.');
  const tried = [];
  for (const grid of gridsOf(text)) {
    const block = blockOf(grid.rows);
    const candidates = (block ? candidatesIn(block) : []).filter(({ balanced }) => balanced || !grid.folded);
    if (candidates.length > 0 && !block?.interrupted) return { grid, candidates };
    if (!grid.folded) tried.push({ grid, block });
  }
  return refuseText(text, tried);
}

/** What was read, in a sentence or two. */
export function summaryOf({ kind, matrix, names, start, initial }: MatrixChain): string {
  const listed = names
    ?.slice(0, MAX_NAMES_LISTED)
    .map((name) => shortened(name, 24))
    .join(', ');
  const states = listed ? `: ${listed}${matrix.length > MAX_NAMES_LISTED ? ' and others' : ''}` : ', numbered from 0';
  const stuck = !initial && matrix[start].every((entry, to) => entry === 0 || to === start);
  return `Read as transition ${kind}, in ${kind === 'rates' ? 'continuous' : 'discrete'} time, among ${matrix.length} states${states}.${stuck ? ' The chain starts in an absorbing state, so you may want another start.' : ''}`;
}

/** Reads a matrix as people paste or save it. Throws a Refusal if the text holds no square of numbers. */
export function readMatrix(text: string, chosen: Partial<Choices> = {}): MatrixReading {
  const { grid, candidates } = tablesIn(text);
  const isHeaded = ({ numbered }: Candidate): boolean => numbered.length > 0;
  const candidate = candidates.find((each) => isHeaded(each) === chosen.headed) ?? candidates[0];
  const { table, numbered } = candidate;
  if (table.entries.length > MAX_MATRIX_ORDER) {
    const message = `A matrix has at most ${MAX_MATRIX_ORDER} states, and this has ${withCommas(table.entries.length)} rows. Write the chain as rules.`;
    throw new Refusal('too-large', message);
  }

  const { names, order } = statesOf(table.ofRows, table.ofColumns);
  const stray = table.stars.find(([i, j]) => j !== (order?.[i] ?? i));
  if (stray)
    refuse(`A star stands in row ${stray[0] + 1} and column ${stray[1] + 1}, off the diagonal. Give its number.`);
  const { factor = 1 } = grid;
  const ordered = table.entries.map((row) =>
    (order?.map((j) => row[j]) ?? row).map((entry) => (factor === 1 ? entry : scaled(entry, factor))),
  );
  const written = grid.byColumns ? columnsOf(ordered) : ordered;
  const { kind, transposed } = meaningOf(written, { ...table, starred: table.stars.length > 0 }, chosen);
  const { notes, fault, ...made } = matrixOf(transposed ? columnsOf(written) : written, kind, names);

  const chain = { ...made, start: 0, ...(names && { names }) };
  const headed = candidates.some((each) => isHeaded(each) !== isHeaded(candidate)) ? isHeaded(candidate) : undefined;
  return {
    chain,
    choices: { kind, transposed, headed },
    hasHeadings: Boolean(names) || (table.ofRows ?? table.ofColumns)?.[0] === '0',
    notes: [
      grid.folded && `The list was cut into rows of ${ordered.length}.`,
      numbered.length > 0 &&
        `The first ${numbered.join(' and the first ')} ${numbered.length > 1 ? 'were' : 'was'} read as headings.`,
      ...table.notes,
      order?.some((j, i) => j !== i) && 'The columns were put in the order of the rows, by their names.',
      factor !== 1 && `Every entry was multiplied by the common factor ${brief(factor)}.`,
      transposed && 'The matrix was transposed: each of its columns held the transitions out of one state.',
      ...notes,
    ].filter((note) => typeof note === 'string'),
    fault,
  };
}
