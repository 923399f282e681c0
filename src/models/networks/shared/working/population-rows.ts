import { positive } from '../parameters/reach';
import { latticeSize } from '../solver/closed/lattice';
import { type Column, workedClasses } from './notation';

const MAX_ROWS = 12;
const FIRST_ROWS = 5;

/** The population vectors that the tables of both exact methods show. */
export interface PopulationRows {
  /** The classes that have jobs. */
  closed: number[];
  mixes: number[][];
  /** Indices into `mixes`, with null where some are left out. */
  rows: (number | null)[];
  heading: Column;
  /** The index of the whole population, or of that less one job of a class that is worked. */
  indexOf(lessOne?: number): number;
}

/** All of them, or the first few and then those that the last step needs. */
export function populationRows(populations: number[]): PopulationRows {
  const closed = positive(populations);
  const size = latticeSize(populations);
  const vector = (index: number): number[] => {
    let rest = index;
    return populations.map((N) => {
      const jobs = rest % (N + 1);
      rest = Math.floor(rest / (N + 1));
      return jobs;
    });
  };
  const lessOne = (k?: number): number[] => (k === undefined ? populations : populations.with(k, populations[k] - 1));
  const first = Array.from({ length: size <= MAX_ROWS ? size : FIRST_ROWS }, (_, index) => vector(index));
  const needed = [...workedClasses(closed).reverse().map(lessOne), populations];
  const last = needed.filter((mix) => !first.some((other) => `${other}` === `${mix}`));
  const mixes = [...first, ...last];
  return {
    closed,
    mixes,
    rows: [...first.keys(), ...(last.length > 0 ? [null] : []), ...last.map((_, n) => first.length + n)],
    heading: { heading: 'Population n', cell: (row) => closed.map((k) => mixes[row][k]).join(', ') },
    indexOf: (k) => mixes.findIndex((mix) => `${mix}` === `${lessOne(k)}`),
  };
}
