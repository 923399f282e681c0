import { refuse } from '#framework';
import { isNumeral } from '#text/numerals';
import { type Row, stampIn } from './cells';

/** The first that matches decides. */
const HEADINGS = {
  other: /aht|handl|duration|averag.*(time|wait)|service|abandon|answered|needed|required|occupan|shrink|asa\b|load|%/i,
  servers: /server|agent|staff|roster|schedul|on duty|head ?count|fte\b/i,
  arrivals: /arriv|call|count|volume|contact|request|offered|demand|customer|patient|order|ticket|visit|forecast/i,
  time: /^\W*(hour|hr|minute|min\b|time|start|interval|period|slot|index|row|no\b|t\b|$)/i,
};
type Role = keyof typeof HEADINGS;

/** The index of each column that is found. */
export interface Columns {
  arrivals: number;
  servers?: number;
  clock?: number;
  date?: number;
  /** Numbers in place of clock times. */
  numbered?: number;
  /** The other columns of numbers. */
  unused: number[];
}

function roleOf(heading: string): Role | undefined {
  return (Object.keys(HEADINGS) as Role[]).find((role) => HEADINGS[role].test(heading));
}

function rises(cells: string[]): boolean {
  return cells.length > 2 && cells.every((cell, i) => i === 0 || Number(cell) > Number(cells[i - 1]));
}

/** Tells the columns apart by what most of their cells hold, and then by their headings or their order. */
export function columnsOf(rows: Row[], headings: string[] | undefined): Columns {
  const width = rows.reduce((widest, { cells }) => Math.max(widest, cells.length), 0);
  const all = Array.from({ length: width }, (_, j) => j);
  const cellsIn = (j: number): string[] => rows.map(({ cells }) => cells[j] ?? '');
  const mostly = (test: (cell: string) => unknown): number[] =>
    all.filter((j) => 2 * cellsIn(j).filter(test).length >= rows.length);
  const clock = mostly((cell) => stampIn(cell)?.hasTime).at(0);
  const date = mostly((cell) => stampIn(cell)?.hasTime === false).at(0);
  const some = all.filter((j) => j !== clock && cellsIn(j).some(isNumeral));
  const usual = headings ? some.filter((j) => j < headings.length) : mostly(isNumeral);
  const numeric = usual.length > 0 ? usual : some.slice(0, 1);
  const long = rows.find(({ cells }) => some.some((j) => !numeric.includes(j) && isNumeral(cells[j] ?? '')));
  if (long) refuse(`${long.name} has a number too many. Put one interval in each row, and no commas within a count.`);
  const named = (role: Role | undefined): number[] => numeric.filter((j) => roleOf(headings?.[j] ?? '') === role);
  const hasTimes = clock !== undefined || date !== undefined;
  // Of two bare columns, a first that only rises may be hours.
  const isPlain = numeric.length === 2 && !headings && (hasTimes || !rises(cellsIn(numeric[0])));
  const [arrivals, servers] =
    numeric.length === 1 || isPlain
      ? numeric
      : [
          named('arrivals').at(0) ?? (named(undefined).length === 1 ? named(undefined)[0] : undefined),
          named('servers').at(0),
        ];
  if (arrivals === undefined) {
    refuse(
      `${rows[0].name}: it is not clear which number is the arrivals. Head that column “arrivals”, and any others “hour” or “servers”.`,
    );
  }
  const others = numeric.filter((j) => j !== arrivals && j !== servers);
  const numbered = clock === undefined ? named('time').find((j) => others.includes(j)) : undefined;
  return { arrivals, servers, clock, date, numbered, unused: others.filter((j) => j !== numbered) };
}
