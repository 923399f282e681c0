import type { MatrixChain } from '#chains';
import { brief } from '#framework';
import { sum } from '#math/grid';
import { listed } from '#text/with-commas';
import { asPercentage, columnsOf, type Entry, EXACT, fitOf, inPercent, MISSED, ROUNDED, worstFit } from './entries';
import { rowName } from './table';

/** What a matrix's numbers may be. Counts of observed transitions become probabilities. */
export const MATRIX_KINDS = ['probabilities', 'rates', 'counts'] as const;
export type MatrixKind = (typeof MATRIX_KINDS)[number];

export interface Meaning {
  kind: MatrixKind;
  transposed: boolean;
}

const MAX_ROWS_NAMED = 4;

const valuesOf = (row: Entry[]): number[] => row.map(({ value }) => value);

function probabilityFit(rows: Entry[][]): number {
  const fit = worstFit(rows, 1);
  return fit === MISSED && inPercent(rows) ? ROUNDED : fit;
}

/** Whether rows with a zero diagonal are probabilities with a slip in them, rather than rates. */
function nearlyStochastic(rows: Entry[][]): boolean {
  const values = rows.map(valuesOf);
  const within = (miss: number): number[][] => values.filter((row) => Math.abs(sum(row) - 1) <= miss + 1e-9);
  const most = within(0.02).length * 2 > rows.length && within(0.02).some((row) => !row.includes(1));
  return values.every((row) => row.every((value) => value <= 1)) && (most || within(0.1).length === rows.length);
}

/** Decides what the user has not. `starred` is a diagonal of stars, and `fromColumns` is what the headings say. */
export function meaningOf(
  rows: Entry[][],
  hints: { starred: boolean; fromColumns: boolean },
  chosen: Partial<Meaning>,
): Meaning {
  const diagonal = rows.map((row, i) => row[i].value);
  const generator = diagonal.some((value) => value < 0);
  const columns = columnsOf(rows);
  const [ofRows, ofColumns] = [rows, columns].map(generator ? (lines) => worstFit(lines, 0) : probabilityFit);
  const stochastic =
    Math.min(ofRows, ofColumns) < MISSED || diagonal.some((value) => value > 0) || nearlyStochastic(rows);
  const kind = chosen.kind ?? (!generator && !hints.starred && stochastic ? 'probabilities' : 'rates');
  const sumsTell = ofRows !== ofColumns && kind === (generator ? 'rates' : 'probabilities');
  return { kind, transposed: chosen.transposed ?? (sumsTell ? ofColumns < ofRows : hints.fromColumns) };
}

function rowsNamed(rows: number[]): string {
  if (rows.length > MAX_ROWS_NAMED) return `${rows.length} rows`;
  return `${rows.length > 1 ? 'rows' : 'row'} ${listed(rows.map((i) => String(i + 1)))}`;
}

interface Made extends Pick<MatrixChain, 'kind' | 'matrix'> {
  notes: string[];
  /** Why the chain is not valid as it stands. */
  fault?: string;
}

function ofRates(rows: Entry[][], names?: string[]): Made {
  const fits = rows.map((row, i) => (row[i].value < 0 ? fitOf(row, 0) : EXACT));
  const leaving = (i: number): number => Number(sum(valuesOf(rows[i]).with(i, 0)).toPrecision(15));
  const matrix = rows.map((row, i) =>
    valuesOf(row).with(i, fits[i] === ROUNDED ? -leaving(i) : Math.min(row[i].value, 0)),
  );
  const [rounded, missed] = [[...fits.keys()].filter((i) => fits[i] === ROUNDED), fits.indexOf(MISSED)];
  return {
    kind: 'rates',
    matrix,
    notes: [
      rounded.length > 0 &&
        `In ${rowsNamed(rounded)}, the diagonal was off by rounding, and was set to minus the sum of the rates.`,
      rows.some((row, i) => row[i].value > 0) &&
        'The diagonal was left out, as a rate from a state to itself has no effect.',
    ].filter((note) => note !== false),
    fault:
      missed < 0
        ? undefined
        : `Row ${rowName(missed, names)} sums to ${brief(sum(matrix[missed]), 7)}, but each row of a generator must sum to 0. Correct its rates, or make its diagonal entry ${brief(-leaving(missed), 7)}.`,
  };
}

function normalized(row: number[]): number[] {
  const total = Number(sum(row).toPrecision(15));
  return row.map((value) => value / total);
}

function ofProbabilities(given: Entry[][], names?: string[]): Made {
  // Most rows decide, so that a row with a slip in it is the one that is named.
  const percent = given.filter((row) => inPercent([row])).length * 2 > given.length;
  const rows = percent ? given.map((row) => row.map(asPercentage)) : given;
  const fits = rows.map((row) => fitOf(row, 1));
  const matrix = rows.map((row, i) => (fits[i] === ROUNDED ? normalized(valuesOf(row)) : valuesOf(row)));
  const [rounded, missed] = [[...fits.keys()].filter((i) => fits[i] === ROUNDED), fits.indexOf(MISSED)];
  return {
    kind: 'probabilities',
    matrix,
    notes: [
      percent && 'The numbers were read as percentages.',
      rounded.length > 0 &&
        `Rounding made ${rowsNamed(rounded)} miss a sum of 1, so ${rounded.length > 1 ? 'they were' : 'it was'} scaled.`,
    ].filter((note) => note !== false),
    fault:
      missed < 0
        ? undefined
        : `Row ${rowName(missed, names)} sums to ${brief(sum(valuesOf(given[missed])), 7)}, but each row of a transition matrix must sum to ${percent ? '100%' : 1}.`,
  };
}

function ofCounts(rows: Entry[][], names?: string[]): Made {
  const counts = rows.map(valuesOf);
  const unseen = counts.findIndex((row) => !(sum(row) > 0));
  return {
    kind: 'probabilities',
    matrix: counts.map((row) => (sum(row) > 0 ? normalized(row) : row)),
    notes: ['Each row of counts was divided by its sum.'],
    fault:
      unseen < 0
        ? undefined
        : `Row ${rowName(unseen, names)} counts no transitions. If that state is absorbing, put 1 on its diagonal.`,
  };
}

/** Makes a chain's matrix of the numbers, and mends what rounding explains. */
export function matrixOf(rows: Entry[][], kind: MatrixKind, names?: string[]): Made {
  const made = { rates: ofRates, probabilities: ofProbabilities, counts: ofCounts }[kind](rows, names);
  for (const [i, row] of rows.entries()) {
    const j = row.findIndex(({ value }, column) => value < 0 && (column !== i || kind !== 'rates'));
    if (j < 0) continue;
    return {
      ...made,
      fault: `Row ${rowName(i, names)} holds ${brief(row[j].value)} in column ${j + 1}. Only a generator's diagonal may be negative.`,
    };
  }
  return made;
}
