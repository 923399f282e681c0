import type { Axis, ChartPanel, Figure, Series } from '#framework';
import { including, linspace } from '#math/grid';
import { roundUp } from '#math/round';
import type { measures } from './measures';
import { type ContentionParams, METHOD_IDS, METHODS, type Method } from './parameters';
import { solve } from './solver';
import { timeline } from './timeline';
import { instability } from './validation';

const uses: (keyof ContentionParams)[] = ['method', 'lambda', 'hold'];
const NEAR_FULL = [0.9, 0.93, 0.95, 0.97, 0.99, 0.9999];

/** One measure against the offered load. Methods that are alike in it share a curve. */
function againstLoad(
  params: ContentionParams,
  coarse: boolean,
  y: Axis & { id: keyof typeof measures },
  families: Method[][],
): ChartPanel {
  const present = params.lambda * params.hold;
  const end = present <= 3 ? 3 : roundUp(present);
  const grid = [...new Set([...linspace(0.002, end, coarse ? 31 : 121), ...NEAR_FULL])].sort((a, b) => a - b);
  const x = including(grid, present);
  const valueAt = (at: ContentionParams): number | null => (instability(at) ? null : (solve(at)[y.id]() as number));
  const series = families.map((family): Series => {
    const method = family.includes(params.method) ? params.method : family[0];
    return {
      name: family.map((id) => METHODS[id].name).join(', '),
      tone: METHOD_IDS.length - 1 - METHOD_IDS.indexOf(family[family.length - 1]),
      x,
      y: x.map((G) => valueAt({ ...params, method, lambda: G === present ? params.lambda : G / params.hold })),
      source: { measure: y.id, set: { method }, x: { path: 'lambda', scale: 1 / params.hold } },
    };
  });
  const here = valueAt(params);
  return {
    kind: 'chart',
    x: { id: 'offeredLoad', label: 'Offered load G', range: [0, end] },
    y,
    series,
    marks: here === null ? [] : [{ x: present, y: here, current: true }],
    // Shading would brand the two curves that go on as unstable too.
    rules: [{ axis: 'x', at: 1, label: 'queueing and splitting end' }],
  };
}

const BY_LOSS: Method[][] = [['queueing', 'splitting'], ['blocking'], ['smashing']];

const throughput: Figure<ContentionParams> = {
  title: 'Throughput against load, for the four methods',
  notice:
    'Queueing and splitting carry all that is offered, but only up to $G = 1$. Blocking carries more the more is offered. ' +
    'Smashing peaks at $G = 1/2$, with $1/(2e)$ of the resource in good use, and then falls: more requests bring fewer successes.',
  uses,
  draw(params, { coarse }) {
    const y = {
      id: 'throughput',
      label: 'Throughput',
      dimension: 'rate',
      range: [0, 1.05 / params.hold],
    } satisfies Axis;
    const panel = againstLoad(params, coarse, { ...y, id: 'throughput' }, BY_LOSS);
    return {
      panels: [{ ...panel, rules: [...(panel.rules ?? []), { axis: 'y', at: 1 / params.hold, label: 'capacity' }] }],
    };
  },
};

const price: Figure<ContentionParams> = {
  title: 'Each method pays in time or in losses',
  notice:
    'Queueing and splitting lose nobody, and take ever longer. With a constant holding time, splitting adds twice ' +
    'the delay of queueing. Blocking and smashing are as quick as can be for those who succeed, and fewer and fewer do.',
  uses,
  draw(params, { coarse }) {
    const time = againstLoad(
      params,
      coarse,
      { id: 'meanResponseTime', label: 'Mean response time', dimension: 'time' },
      [['queueing'], ['splitting'], ['blocking', 'smashing']],
    );
    const top = roundUp(Math.max(8 * params.hold, 1.1 * (time.marks?.[0]?.y ?? 0)));
    const success = againstLoad(
      params,
      coarse,
      { id: 'successProbability', label: 'Chance of success', range: [0, 1.05] },
      BY_LOSS,
    );
    return { panels: [{ ...time, y: { ...time.y, range: [0, top] } }, success] };
  },
};

export const figures = { throughput, price, timeline };
