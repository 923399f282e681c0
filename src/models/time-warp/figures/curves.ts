import {
  type AxisParameter,
  type ChartPanel,
  type Drawing,
  type Figure,
  type Mark,
  operatingPoint,
  type Series,
} from '#framework';
import { including, linspace, logspace } from '#math/grid';
import { isSilent, pairOf, runsAway, type WarpParams } from '../parameters';
import { EVERY_PARAMETER, probabilities, SPEEDUP } from './shared';

/** The speedup along one parameter: exact at `exactAt` for two processes, and simulated at `simulatedAt` for more. */
function speedupAgainst(
  params: WarpParams,
  drawing: Drawing<WarpParams>,
  against: AxisParameter,
  exactAt: number[],
  simulatedAt: number[],
): Series[] {
  const speedup = { measure: 'speedup', against };
  if (params.processes === 2) return drawing.curves(speedup, [{ name: 'Speedup', x: exactAt }]);
  const x = simulatedAt.filter((value) => !runsAway({ ...params, [against.path]: value * (against.scale ?? 1) }));
  return drawing.curves(speedup, [{ name: `${params.processes} processes`, x, style: 'dots', simulatedOnly: true }]);
}

/** The operating point; or, where its height is not known exactly, a vertical line at its x. */
function presentAt(drawing: Drawing<WarpParams>, x: number): Pick<ChartPanel, 'marks' | 'rules'> {
  const y = drawing.value({ measure: 'speedup' });
  const rule =
    y === null
      ? ({ axis: 'x', at: x, label: 'now' } as const)
      : ({ axis: 'y', at: 1, label: 'one processor' } as const);
  return { marks: operatingPoint(x, y), rules: [rule] };
}

function speedupAxis({ processes }: WarpParams): ChartPanel['y'] {
  return { ...SPEEDUP, range: [0, 1.05 * processes] };
}

/** Rare messages hold every process to the rate of the slower ones, unless only the faster ones send. */
function limitForRareMessages(params: WarpParams, ratio: number): number {
  const { processes } = params;
  const pair = pairOf(params);
  if (!isSilent(pair) && (ratio > 1 ? pair.q2 : pair.q1) === 0) return processes;
  const likeFirst = Math.ceil(processes / 2);
  return (processes * processes * Math.min(ratio, 1)) / (likeFirst * ratio + processes - likeFirst);
}

export const balance: Figure<WarpParams> = {
  title: 'Speedup against the ratio of the rates',
  notice:
    'If the slower process sends any messages at all, the faster one runs ahead only to be rolled back. Once one ' +
    'process is more than three times as fast as the other, a single processor of the average rate beats the pair.',
  uses: EVERY_PARAMETER,
  draw(params, drawing) {
    const present = params.lambda1 / params.lambda2;
    const decades = Math.max(Math.ceil(Math.abs(Math.log10(present)) - 1e-9), 1);
    const [low, high] = [10 ** -decades, 10 ** decades];
    const ratios = (count: number): number[] => [...logspace(low, 1, count), ...logspace(1, high, count).slice(1)];
    const x = including(ratios(drawing.coarse ? 20 : 80), present);
    const bound: Series = {
      name: 'Limit for rare messages',
      x,
      y: x.map((ratio) => limitForRareMessages(params, ratio)),
      reference: true,
    };
    const curve = speedupAgainst(params, drawing, { path: 'lambda1', scale: params.lambda2 }, x, ratios(5));
    const panel: ChartPanel = {
      kind: 'chart',
      x: { id: 'speedRatio', label: 'Ratio of rates λ₁/λ₂', log: true, range: [low, high] },
      y: speedupAxis(params),
      series: [...curve, bound],
      ...presentAt(drawing, present),
    };
    return { panels: [panel] };
  },
};

export const fig5: Figure<WarpParams> = {
  title: 'Speedup against the message probability',
  notice:
    'For two identical processes, the speedup $4/(2+\\sqrt q)$ falls infinitely steeply from 2: the first few ' +
    'messages cost the most. Even with a message at every step, the speedup is 4/3.',
  opensWith: { params: { lambda1: 1, lambda2: 1, symmetry: 'same', processes: 2 }, given: true },
  uses: EVERY_PARAMETER,
  draw(params, drawing) {
    const { lambda1, lambda2, q1, symmetry, processes } = params;
    const grid = probabilities(drawing.coarse ? 30 : 120);
    const simulatedAt = [0.01, 0.04, ...linspace(0.1, 1, 10)];
    const curve = speedupAgainst(params, drawing, { path: 'q1' }, q1 > 0 ? including(grid, q1) : grid, simulatedAt);
    const asInPaper = symmetry === 'same' && lambda1 === lambda2 && processes === 2;
    const paper: Series = {
      name: 'Two processes, symmetric and balanced',
      x: grid,
      y: grid.map((q) => 4 / (2 + Math.sqrt(q))),
      reference: true,
    };
    const present = presentAt(drawing, q1);
    const [ratesDiffer, unsent] = [lambda1 !== lambda2, { ...params, q1: 0 }];
    // The speedup is discontinuous where the slower process stops sending messages.
    const jumps =
      ratesDiffer && (symmetry === 'same' || (lambda1 < lambda2 && (isSilent(pairOf(unsent)) || runsAway(unsent))));
    const withoutMessages: Mark[] =
      jumps && q1 > 0 ? [{ x: 0, y: processes, label: symmetry === 'same' ? 'no messages' : 'q₁ = 0' }] : [];
    const panel: ChartPanel = {
      kind: 'chart',
      x: {
        id: 'q1',
        label: symmetry === 'same' ? 'Message probability q' : 'Message probability q₁',
        range: [0, 1],
      },
      y: speedupAxis(params),
      series: asInPaper ? curve : [...curve, paper],
      ...present,
      marks: [...(present.marks ?? []), ...withoutMessages],
    };
    return { panels: [panel] };
  },
};
