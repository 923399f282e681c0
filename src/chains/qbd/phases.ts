import { ChainWriter, classesOf, longRun, membersOf } from '#math/sparse-chain';
import { BINARY } from '../program/expression';
import type { RepeatingRules } from './repeating-rules';

/** A level is `width` values of the unbounded variable. The first repeating level starts at the value `base`. */
export interface LevelLayout {
  variable: number;
  base: number;
  width: number;
}

export interface PhaseMove {
  from: number;
  to: number;
  /** `shift` is the change of level, and `step` the change of the variable. */
  shift: number;
  step: number;
  rate: number;
}

export interface Phases {
  /** The states of the first repeating level. */
  phases: number[][];
  phaseOf(state: number[]): number | undefined;
  moves: PhaseMove[];
  /** The least value of the variable from which every phase has exactly these moves. */
  steadyFrom: number;
}

export function levelOf({ variable, base, width }: LevelLayout, state: number[]): number {
  return Math.floor((state[variable] - base) / width);
}

/**
 * The phases reachable from `entries` in the repeating levels. Null if their moves cannot be proved to repeat, or when
 * `enough` stops the search.
 */
export function phasesFrom(
  entries: number[][],
  levels: LevelLayout,
  rules: RepeatingRules,
  enough: (phases: number) => boolean,
): Phases | null {
  const { variable, base, width } = levels;
  const lowered = (state: number[]): number[] => state.with(variable, base + BINARY.mod(state[variable] - base, width));
  const found = new Map(entries.map(lowered).map((phase) => [phase.join(), phase]));
  const steps: { from: string; to: string; shift: number; step: number; rate: number }[] = [];
  let steadyFrom = 0;
  for (const [from, phase] of found) {
    const far = enough(found.size) ? null : rules.movesLike(phase);
    if (!far) return null;
    steadyFrom = Math.max(steadyFrom, far.from);
    for (const { to, step, rate } of far.moves) {
      const target = to.with(variable, phase[variable] + step);
      const key = lowered(target).join();
      if (!found.has(key)) found.set(key, lowered(target));
      steps.push({ from, to: key, shift: levelOf(levels, target), step, rate });
    }
  }
  const phases = [...found.values()].sort((a, b) =>
    a.reduce((order, value, i) => order || value - b[i], a[variable] - b[variable]),
  );
  const indices = new Map(phases.map((phase, index) => [phase.join(), index]));
  const moves = steps.map((move) => ({ ...move, from: indices.get(move.from) ?? 0, to: indices.get(move.to) ?? 0 }));
  return {
    phases,
    phaseOf: (state) => indices.get(lowered(state).join()),
    moves: moves.sort((a, b) => a.from - b.from),
    steadyFrom,
  };
}

/**
 * The highest level at which each phase can be reached from `starts` at level 0, without going below that.
 * A path that climbs more levels than there are phases has a rising cycle, and so no bound.
 */
export function heightsFrom(starts: Iterable<number>, { phases, moves }: Phases): number[] {
  const heights = phases.map(() => -1);
  for (const start of starts) heights[start] = 0;
  for (let rising = true; rising; ) {
    rising = false;
    for (const { from, to, shift } of moves) {
      const height = heights[from] + shift;
      if (heights[from] < 0 || height <= heights[to]) continue;
      heights[to] = height > phases.length ? Infinity : height;
      rising = true;
    }
  }
  return heights;
}

export interface Drift {
  /** The mean rates at which the variable rises and falls in the repeating levels. */
  rise: number;
  fall: number;
  members: Int32Array;
}

/** Whether two rates are equal but for rounding. */
export function isBalanced(rise: number, fall: number): boolean {
  return Math.abs(rise - fall) <= 1e-14 * fall;
}

/** The drift of each closed class of the phase process. */
export function driftsOf({ phases, moves }: Phases): Drift[] {
  const writer = new ChainWriter();
  for (const { from, to, rate } of moves) {
    while (writer.size < from) writer.endState();
    writer.add(to, rate);
  }
  while (writer.size < phases.length) writer.endState();
  const chain = writer.finish();
  const classes = classesOf(chain);
  const closed = [...classes.closed.keys()].filter((index) => classes.closed[index]);
  const drifts = new Map(closed.map((index) => [index, { rise: 0, fall: 0, members: membersOf(classes, index) }]));
  // Each closed class starts with a mass of 1, and keeps it.
  const initial = new Float64Array(phases.length);
  for (const { members } of drifts.values()) initial[members[0]] = 1;
  const { probabilities } = longRun(chain, { initial });
  for (const { from, step, rate } of moves) {
    const drift = drifts.get(classes.classOf[from]);
    if (drift) drift[step > 0 ? 'rise' : 'fall'] += probabilities[from] * rate * Math.abs(step);
  }
  return [...drifts.values()];
}
