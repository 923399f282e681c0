import { sum } from '#math/grid';
import { parseNumber } from '#text/parse-number';
import { splitPastedGrid } from '#text/pasted-grid';
import { MAX_MATRIX_STATES, type MatrixChain } from '../../parameters';

/** Rows copied from a book, with their entries rounded, may miss 1 by this much. They are still probabilities. */
const PRINTED_ROUNDING = 0.02;

const isWord = (cell: string | undefined): boolean => Boolean(cell) && parseNumber(cell ?? '') === null;

function kindOf(matrix: number[][], present: MatrixChain['kind']): MatrixChain['kind'] {
  const stochastic = matrix.every((row) => Math.abs(sum(row) - 1) <= PRINTED_ROUNDING);
  if (matrix.some((row, i) => row[i] < 0)) return 'rates';
  if (matrix.some((row, i) => row[i] > 0)) return 'probabilities';
  // With a zero diagonal, rows that sum to 1 could be rates or probabilities.
  return stochastic ? present : 'rates';
}

/**
 * Reads a pasted square block as a chain, or returns an error message. A first row or column of words names the states.
 */
export function pastedChain(text: string, present: MatrixChain): MatrixChain | string {
  const grid = splitPastedGrid(text);
  const headed = grid.length > 1 && (grid[0].slice(1).every(isWord) || (grid[0][0] === '' && isWord(grid[1][0])));
  const body = headed ? grid.slice(1) : grid;
  const named = body.every((row) => isWord(row[0]) && row.length > 1);
  const rows = body.map((row) => (named ? row.slice(1) : row));
  const order = rows.length;
  if (order === 0) return 'Nothing was pasted. Copy a square block of numbers, one row to a line.';
  if (order > MAX_MATRIX_STATES) {
    return `A matrix has at most ${MAX_MATRIX_STATES} states, and this has ${order} rows. Write the chain as rules.`;
  }
  const uneven = rows.findIndex((row) => row.length !== order);
  if (uneven >= 0) {
    return `The matrix must be square, but it has ${order} rows, and row ${uneven + 1} has ${rows[uneven].length} entries.`;
  }
  const matrix = rows.map((row) => row.map((cell) => Number(cell === '' ? 0 : (parseNumber(cell) ?? Number.NaN))));
  for (const [i, row] of matrix.entries()) {
    const j = row.findIndex(Number.isNaN);
    if (j >= 0) return `“${rows[i][j].slice(0, 20)}”, in row ${i + 1} and column ${j + 1}, is not a number.`;
  }
  const kind = kindOf(matrix, present.kind);
  const names = named ? body.map(([name]) => name) : headed ? grid[0].slice(-order) : undefined;
  const kept = order === present.matrix.length ? present : { start: 0 };
  return { ...kept, kind, matrix, ...(names?.length === order && { names }) };
}
