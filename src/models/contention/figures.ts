import { type Axis, type ChartPanel, type Drawing, type Figure, operatingPoint, rangeUpTo } from '#framework';
import { including, linspace } from '#math/grid';
import { roundUp } from '#math/round';
import { type ContentionParams, METHOD_IDS, METHODS, type Method } from './parameters';
import { timeline } from './timeline';

const uses: (keyof ContentionParams)[] = ['method', 'lambda', 'hold'];
const NEAR_FULL = [0.9, 0.93, 0.95, 0.97, 0.99, 0.9999];

/** The axis's measure against the offered load. Methods that are alike in it share a curve. */
function againstLoad(
  params: ContentionParams,
  drawing: Drawing<ContentionParams>,
  y: Axis,
  families: Method[][],
): ChartPanel {
  const present = params.lambda * params.hold;
  const end = present <= 3 ? 3 : roundUp(present);
  const x = [...NEAR_FULL, present].reduce(including, linspace(0.002, end, drawing.coarse ? 31 : 121));
  return {
    kind: 'chart',
    x: { id: 'offeredLoad', label: 'Offered load r', range: [0, end] },
    y,
    series: drawing.curves(
      { measure: y.id, against: { path: 'lambda', scale: 1 / params.hold }, x },
      families.map((family) => ({
        name: family.map((id) => METHODS[id].name).join(', '),
        tone: METHOD_IDS.length - 1 - METHOD_IDS.indexOf(family[family.length - 1]),
        set: { method: family.includes(params.method) ? params.method : family[0] },
      })),
    ),
    marks: operatingPoint(present, drawing.value({ measure: y.id })),
    // A rule, since shading would mark the two curves that go on as unstable too.
    rules: [{ axis: 'x', at: 1, label: 'queueing, splitting unstable' }],
  };
}

const BY_LOSS: Method[][] = [['queueing', 'splitting'], ['blocking'], ['smashing']];

const throughput: Figure<ContentionParams> = {
  title: 'Throughput against offered load, for the four methods',
  notice:
    'Queueing and splitting serve every request, but are stable only for $r < 1$. Under blocking, the throughput keeps ' +
    'rising with the offered load. Under smashing it peaks at $r = 1/2$, where the carried load is $1/(2e)$, and ' +
    'then falls: more requests bring fewer successes.',
  uses,
  draw(params, drawing) {
    const y: Axis = { id: 'throughput', label: 'Throughput', dimension: 'rate', range: [0, 1.05 / params.hold] };
    const panel = againstLoad(params, drawing, y, BY_LOSS);
    panel.rules?.push({ axis: 'y', at: 1 / params.hold, label: 'service rate' });
    return { panels: [panel] };
  },
};

const price: Figure<ContentionParams> = {
  title: 'Each method pays in delay or in lost requests',
  notice:
    'Queueing and splitting lose no requests, but their delay grows with the offered load. With a constant service ' +
    'time, splitting adds twice the delay of queueing. Blocking and smashing never delay a request that succeeds, ' +
    'but ever fewer requests succeed.',
  uses,
  draw(params, drawing) {
    const range = rangeUpTo(8 * params.hold, drawing.value({ measure: 'meanResponseTime' }));
    const time: Axis = { id: 'meanResponseTime', label: 'Mean time in system W', dimension: 'time', range };
    const success: Axis = { id: 'successProbability', label: 'Probability of success', range: [0, 1.05] };
    return {
      panels: [
        againstLoad(params, drawing, time, [['queueing'], ['splitting'], ['blocking', 'smashing']]),
        againstLoad(params, drawing, success, BY_LOSS),
      ],
    };
  },
};

export const figures = { throughput, price, timeline };
