import { COMPARISONS, type Expression, eachPart, readBy } from '../program/expression';
import { expressionsOf } from '../program/program';
import { eventual, periodOf } from '../qbd/eventual';
import { compile, type Evaluate } from '../system/compile';
import type { System } from '../system/system';

/** For each variable, 1 if it goes far up from its start, −1 if far down, and 0 if it stays near. */
export type Direction = number[];

/** How far from the start the rules are examined. Further out, rounding would hide a drift that falls like 1/n. */
const FURTHEST = 2 ** 40;
/** Past this distance, the examined ones are at least SPARSE times apart. */
const FAR = 2 ** 20;
const SPARSE = 16;
const SWITCHES = [...COMPARISONS, 'min', 'max', 'mod'];

/** Distances from `first` on, in increasing order: each is `growth` times the last, or lies at or beside a threshold. */
export function distancesFrom(first: number, growth: number, thresholds: number[] = [], period = 1): number[] {
  const distances = new Set([FURTHEST, ...thresholds.flatMap((at) => [at - period, at, at + period])]);
  for (let at = first; 2 * at <= FURTHEST; at = Math.ceil(at * Math.max(growth, at < FAR ? 1 : SPARSE)))
    distances.add(at);
  return [...distances].filter((at) => at >= first).sort((a, b) => a - b);
}

/** Whether the expression reads a variable that goes far. */
export function goesFar(expression: Expression, direction: Direction): boolean {
  return readBy(expression, 'variable').some((variable) => direction[variable] !== 0);
}

/** A common period of the rules and of what is asked, in all the variables that go far. */
export function periodAlong(system: System, direction: Direction, asked: Expression[]): number {
  const expressions = [...system.commands.flatMap(expressionsOf), ...asked];
  return Math.max(...direction.map((sign, variable) => (sign === 0 ? 1 : periodOf(expressions, variable))));
}

/** The first k at which the sign has changed, between each two neighbours of the grid. NaN counts as no change. */
function changesOf(signAt: (k: number) => number, grid: number[]): number[] {
  const signs = grid.map(signAt);
  return grid.slice(1).flatMap((end, i) => {
    if (!(Math.abs(signs[i + 1] - signs[i]) > 0)) return [];
    let [low, high] = [grid[i], end];
    while (high - low > 1) {
      const middle = Math.floor((low + high) / 2);
      if (signAt(middle) === signs[i]) low = middle;
      else high = middle;
    }
    return [high];
  });
}

const GRID = [0, ...distancesFrom(1, 2)];

/**
 * The distances from the start at which a comparison such as n>500 switches, or a rate turns negative. A truncation
 * short of one can look converged, and be wrong.
 */
export function thresholdsOf(system: System, direction: Direction, asked: Expression[]): number[] {
  const { variables, commands, start } = system;
  const period = periodAlong(system, direction, asked);
  // The other variables stand at their ends. An unbounded one is also tried beside its start, where x*y is not 0.
  const corners = (['start', 'min', 'max'] as const).map((end) =>
    variables.map((each, v) => (each.unbounded ? each.start + Number(end === 'max' && !direction[v]) : each[end])),
  );
  const found = new Set<number>();
  const search = (sign: Evaluate): void => {
    for (const corner of corners) {
      const state = Float64Array.from(corner);
      const signAt = (k: number): number => {
        for (let v = 0; v < state.length; v++) if (direction[v]) state[v] = start[v] + direction[v] * k * period;
        return sign(state);
      };
      for (const k of changesOf(signAt, GRID)) found.add(k * period);
    }
  };
  const variable = direction.findIndex(Boolean);
  const look = (part: Expression): void => {
    if (part.kind !== 'apply' || !part.operators.some((each) => SWITCHES.includes(each)) || !goesFar(part, direction))
      return;
    const [first, ...others] = part.operands.map(compile);
    for (const other of others) search((state) => Math.sign(first(state) - other(state)));
    // Two roots of a polynomial may lie between the same points of the grid, but not past this bound.
    for (const state of variable === direction.findLastIndex(Boolean) ? corners : [])
      found.add(period * (eventual(part, { state, variable, stride: direction[variable] * period })?.from ?? 0));
  };
  for (const expression of [...commands.flatMap(expressionsOf), ...asked]) eachPart(expression, look);
  for (const { weight } of commands.flatMap(({ updates }) => updates)) {
    if (!goesFar(weight, direction)) continue;
    const rate = compile(weight);
    search((state) => Number(rate(state) < 0));
  }
  return [...found].map((at) => Math.min(at, FURTHEST));
}

/** The direction in which one variable alone goes far. */
export function along({ variables }: System, variable: number, sign = 1): Direction {
  return variables.map((_, v) => (v === variable ? sign : 0));
}
