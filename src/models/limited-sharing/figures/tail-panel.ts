import {
  type ChartPanel,
  type ChoiceParameter,
  type Drawing,
  joinNotes,
  type Picture,
  partOf,
  type Quantity,
  type Series,
  type Work,
} from '#framework';
import { including, linspace } from '#math/grid';
import { roundUp } from '#math/round';
import type { SharingParams } from '../parameters';
import { TAIL_ERROR } from '../solver/response/response-time';
import type { Survival } from '../solver/response/survival';
import { loadOf } from '../validation';
import { COARSE_SECONDS, unlessTooLarge } from './points';

const LOWEST = 1e-8;

/** The axis ends at this many mean response times of M/M/1, which is x = 20 at the paper's setting. */
const NEAR_END = 40;

export const reach: ChoiceParameter = {
  kind: 'choice',
  label: 'Range',
  choices: { near: 'Short times', far: 'Down to 10⁻⁸' },
  default: 'near',
};

export interface TailCurve {
  name: string;
  /** The measure that is plotted against the deadline. */
  quantity: Quantity;
  /** Whether the operating point lies on this curve. */
  current: boolean;
  /** The estimated cost of `solve` itself. */
  seconds: number;
  solve(work: Work): Survival;
}

/** A curve that has been solved as far as `upTo`, in the user's unit of time. */
interface Traced {
  curve: TailCurve;
  tone: number;
  survival: Survival;
  upTo: number;
}

function panelOf({ deadline, meanService }: SharingParams, traced: Traced[], end: number, count: number): ChartPanel {
  // The tails bend most near 0, so the points crowd there.
  const spread = linspace(0, 1, count).map((t) => (end * t * (1 + 2 * t)) / 3);
  const grid = deadline <= end ? including(spread, deadline) : spread;
  const series = traced.map(({ curve, tone, survival, upTo }): Series => {
    const x = grid.filter((time) => time <= upTo);
    const y = x.map((time) => survival.tail(time / meanService)).map((tail) => (tail < LOWEST / 1000 ? null : tail));
    return { name: curve.name, x, y, tone, ...curve.quantity, against: { path: 'deadline' } };
  });
  const here = series[traced.findIndex(({ curve }) => curve.current)]?.y[grid.indexOf(deadline)];
  const least = Math.min(0.01, ...series.flatMap(({ y }) => y.map((tail) => tail ?? 0)));
  return {
    kind: 'chart',
    x: { id: 'time', label: 'Time x', dimension: 'time', range: [0, end] },
    y: {
      id: 'responseTimeTail',
      label: 'P(RT > x)',
      log: true,
      range: [Math.max(10 ** Math.floor(Math.log10(least)), LOWEST), 1],
    },
    series,
    marks: here && here >= LOWEST ? [{ x: deadline, y: here, current: true }] : [],
  };
}

/** How far a curve can be solved in this time. In a coarse picture of a large system, that is short of `end`. */
function affordableEnd(survival: Survival, end: number, seconds: number): number {
  let x = end;
  for (let halvings = 0; halvings < 12 && survival.seconds(x) > seconds; halvings++) x /= 2;
  return x;
}

/** Tails on a log axis. A curve that is too large is left out, and named in the note. */
export function drawTails(params: SharingParams, drawing: Drawing<SharingParams>, curves: TailCurve[]): Picture {
  const { coarse, options } = drawing;
  const unit = params.meanService;
  const far = options.reach === 'far';
  const traced: Traced[] = [];
  const refusals: [string, Error][] = [];
  const nearEnd = roundUp((NEAR_END * unit) / (1 - loadOf(params)));
  let end = params.deadline < 4 * nearEnd ? roundUp(Math.max(nearEnd, params.deadline)) : nearEnd;
  const picture = (): Picture => ({
    panels: [panelOf(params, traced, end, coarse ? 25 : 101)],
    ...joinNotes(
      `The truncation error in each probability is below ${TAIL_ERROR}.`,
      ...refusals.map(([name, { message }]) => `${name} is left out. ${message}`),
    ),
  });
  for (const [tone, curve] of curves.entries()) {
    if (coarse && traced.length > 0 && curve.seconds > COARSE_SECONDS) continue;
    const work = partOf(drawing, tone / curves.length, 1 / curves.length);
    const trace = (): void => {
      const survival = curve.solve(partOf(work, 0, 0.1));
      const goal = far ? survival.horizon(LOWEST) : end / unit;
      const stop = coarse ? affordableEnd(survival, goal, COARSE_SECONDS) : goal;
      if (traced.length > 0 && survival.seconds(stop) > 10 * COARSE_SECONDS) drawing.draft(picture());
      const reached = far && stop === goal ? survival.timeOfTail(LOWEST, partOf(work, 0.1, 0.9)) : stop;
      survival.tail(reached, partOf(work, 0.1, 0.9));
      if (far) end = Math.max(end, roundUp(unit * Math.max(reached, stop === goal ? 0 : goal)));
      traced.push({ curve, tone, survival, upTo: stop === goal ? (far ? 1.1 * unit * reached : end) : unit * stop });
    };
    unlessTooLarge(trace, (refusal) => refusals.push([curve.name, refusal]));
  }
  if (traced.length === 0) throw refusals[0][1];
  return picture();
}
