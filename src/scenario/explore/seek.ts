import { brief, type Model, type Params, Refusal, UNWATCHED, type Work } from '#framework';
import { bisect, findMinimum } from '#math/roots';
import { type Refused, refusedBy } from '../evaluate';
import { type Goal, goalFault } from './goal';
import { measureAt, type Point } from './points';
import type { NumericParameter } from './quantities';
import { findParameter, valuesAcross } from './range';
import { varied } from './varied';

export interface Found {
  at: number;
  value: number;
  approximate: boolean;
  /** It lies at an end of the range, so a wider range may hold a better one. */
  atEnd: boolean;
}

export type Sought = { found: Found; none?: undefined } | { found?: undefined; none: string };

const SCAN_POINTS = 96;
const MAX_SECONDS = 30;

/** Searches one parameter's range: a scan, then bisection or Brent's method around the best point. */
class Search {
  private readonly seen = new Map<number, Point>();
  private readonly deadline = Date.now() + 1000 * MAX_SECONDS;
  private readonly parameter: NumericParameter;
  private readonly grid: number[];
  /** 1 where less of the measure is better, and −1 where more is. */
  private readonly sign: number;

  constructor(
    private readonly model: Model,
    private readonly params: Params,
    private readonly goal: Goal,
    private readonly work: Work,
  ) {
    this.parameter = findParameter(model, params, goal.vary.path) as NumericParameter;
    this.grid = valuesAcross(goal.vary, this.parameter.rule, SCAN_POINTS);
    this.sign = goal.aim === 'minimize' || (goal.aim !== 'maximize' && goal.keep === 'under') ? 1 : -1;
  }

  private snap(x: number): number {
    return this.parameter.rule.integer ? Math.round(x) : x;
  }

  private point(x: number): Point {
    const at = this.snap(x);
    const point =
      this.seen.get(at) ??
      measureAt(this.model, varied(this.model, this.params, { [this.goal.vary.path]: at }), this.goal.measure);
    if (Date.now() > this.deadline) {
      throw new Refusal('too-large', `The search took over ${MAX_SECONDS} seconds. Narrow its range.`);
    }
    this.seen.set(at, point);
    this.work.progress(Math.min(this.seen.size / (this.grid.length + 40), 1));
    return point;
  }

  /** Lower is better. A point with no value, as an unstable one, is worst. */
  private readonly cost = (x: number): number => {
    const { value } = this.point(x);
    return value === null ? Number.MAX_VALUE : this.sign * value;
  };

  private readonly meets = (x: number): boolean => this.cost(x) <= this.sign * this.goal.bound;

  private best(): number {
    let { grid } = this;
    for (;;) {
      const costs = grid.map(this.cost);
      const index = costs.indexOf(Math.min(...costs));
      const [from, to] = [grid[Math.max(index - 1, 0)], grid[Math.min(index + 1, grid.length - 1)]];
      if (!this.parameter.rule.integer) {
        const refined = findMinimum(this.cost, from, to, 1e-7);
        return refined.value < costs[index] ? refined.at : grid[index];
      }
      if (to - from <= 2) return grid[index];
      grid = valuesAcross({ ...this.goal.vary, from, to, log: false }, this.parameter.rule, 9);
    }
  }

  /** The value furthest towards the wanted end that meets the bound. */
  private furthest(): number | undefined {
    const order = this.goal.aim === 'most' ? this.grid.toReversed() : this.grid;
    const direction = this.goal.aim === 'most' ? 1 : -1;
    // If the scan missed the feasible interval, any such interval lies around the measure's best value.
    const start = order.find(this.meets) ?? this.best();
    if (!this.meets(start)) return undefined;
    const beyond = order.findLast((x) => direction * (x - start) > 0);
    if (beyond === undefined) return start;
    const edge = this.snap(bisect(this.meets, start, beyond, 1e-10));
    const nearest = Number(edge.toPrecision(7));
    const inward = Number((edge - direction * 1e-6 * Math.abs(edge)).toPrecision(7));
    return this.parameter.rule.integer ? edge : ([nearest, inward].find(this.meets) ?? edge);
  }

  /** Finds a point that the solver refused although it may be stable, and so might have been the answer. */
  private undecided(matters: (x: number) => boolean): [number, Refused] | undefined {
    for (const [x, { refused }] of this.seen) {
      if (matters(x) && (refused?.status === 'too-large' || refused?.status === 'unsupported')) return [x, refused];
    }
  }

  run(): Sought {
    const { aim, vary, keep, bound } = this.goal;
    const { label } = this.parameter;
    const extreme = aim === 'minimize' || aim === 'maximize';
    const at = extreme ? this.best() : this.furthest();
    const { value = null, approximate = false } = at === undefined ? {} : this.point(at);
    // Solvers refuse points very near a stability limit. Only a refusal next to the answer casts doubt on it.
    const sorted = [...this.seen.keys()].sort((a, b) => a - b);
    const beside = (x: number): boolean => Math.abs(sorted.indexOf(x) - sorted.indexOf(at as number)) === 1;
    const doubt = this.undecided((x) => value === null || beside(x));
    if (doubt)
      return { none: `The search cannot decide, as it has no exact value at ${brief(doubt[0])}. ${doubt[1].message}` };
    if (at !== undefined && value !== null) {
      return { found: { at, value, approximate, atEnd: at === vary.from || at === vary.to } };
    }
    const range = `${label} from ${brief(vary.from)} to ${brief(vary.to)}`;
    const closest = this.point(this.best());
    if (closest.value === null) {
      const { status, message = '' } = closest.refused ?? {};
      if (status === 'unstable') return { none: `No solution: the system is unstable for ${range}.` };
      return { none: `No solution: the measure has no value for ${range}. ${message}`.trim() };
    }
    return {
      none: `No solution: for ${range}, the measure is never ${keep} ${brief(bound)}. Its closest value is ${brief(closest.value)}.`,
    };
  }
}

export function seekGoal(model: Model, params: Params, goal: Goal, work: Work = UNWATCHED): Sought {
  const fault = goalFault(model, params, goal);
  if (fault) return { none: fault };
  try {
    return new Search(model, params, goal, work).run();
  } catch (error) {
    return { none: refusedBy(error).message };
  }
}
