import { type Drawing, type Figure, joinNotes, type Series } from '#framework';
import { including, linspace } from '#math/grid';
import { roundUp } from '#math/round';
import { DISPATCH_RULES, type Dispatch, type ParallelParams } from '../parameters';
import { manyQueuesResponseTime } from '../solver/limits';
import { isCurveSimulated, pointsOf } from './points';
import { EVERY_PARAMETER, presentAt, RESPONSE_AXIS, underRule } from './rules';

const END = 1.05;
/** Crowded towards 1, where the curves turn. They are the same in a coarse picture, so each chain is solved once. */
const LOADS = linspace(0, 1, 33).map((share) => Math.max(0.985 * (1 - (1 - share) ** 2), 0.001));
const SIMULATED_LOADS = [0.2, 0.4, 0.6, 0.7, 0.8, 0.85, 0.9];

function curve(params: ParallelParams, rule: Dispatch, drawing: Drawing): Series {
  const { lambda, mu } = params;
  const { name, tone, set } = underRule(params, rule);
  const source = { measure: 'meanResponseTime', set, x: { path: 'lambda', scale: mu } };
  const system = { ...params, ...set };
  if (isCurveSimulated(system)) {
    return {
      name,
      tone,
      source,
      x: SIMULATED_LOADS,
      y: SIMULATED_LOADS.map(() => null),
      style: 'dots',
      simulatedOnly: true,
    };
  }
  const x = rule === params.dispatch && lambda < mu ? including(LOADS, lambda / mu) : LOADS;
  const points = pointsOf(
    x.map((rho) => ({ ...system, lambda: rho * mu })),
    drawing,
  );
  return { name, tone, source, x, y: points.map((point) => point?.meanResponseTime ?? null) };
}

export const dispatch: Figure<ParallelParams> = {
  title: 'Response time against load, under each dispatcher',
  notice:
    'With fresh news and no jockeying, knowledge pays. Round-robin looks at nothing, yet beats random by evening out the gaps. ' +
    'The shortest queue does better still, and knowing the work is as good as one shared queue.',
  uses: EVERY_PARAMETER,
  draw(params, drawing) {
    const { queues, lambda, mu, choices, staleness, alpha } = params;
    // Asking one queue is random, and asking all is the shortest queue.
    const samples = params.dispatch === 'sampled' || (choices > 1 && choices < queues);
    const rules = (Object.keys(DISPATCH_RULES) as Dispatch[]).filter((rule) => rule !== 'sampled' || samples);
    const series = rules.map((rule) => curve(params, rule, drawing));
    if (samples && staleness === 0 && alpha === 0) {
      const y = LOADS.map((rho) => manyQueuesResponseTime({ ...params, lambda: rho * mu }));
      series.push({ name: `Shortest of ${choices}, many queues`, x: LOADS, y, reference: true });
    }
    const present = lambda < mu ? presentAt(params, lambda / mu, drawing) : {};
    const highest = Math.max((10 + staleness * mu) / mu, 1.1 * (present.marks?.[0]?.y ?? 0));
    return {
      panels: [
        {
          kind: 'chart',
          x: { id: 'load', label: 'Load ρ = λ/μ', range: [0, END] },
          y: { ...RESPONSE_AXIS, range: [0, roundUp(highest)] },
          series,
          ...present,
          unstable: [[1, END]],
        },
      ],
      ...joinNotes(
        queues === 1 && 'With one queue there is nothing to choose. Add a second.',
        staleness > 0 && queues > 1 && 'The rules that look at the queues see them only as last posted.',
      ),
    };
  },
};
