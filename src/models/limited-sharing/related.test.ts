import { expect, it } from 'vitest';
import { requireModel } from '#scenario/answer';
import { evaluate } from '#scenario/evaluate';
import { resolveParams } from '#scenario/resolve';
import { related } from './related';
import { CORRELATED, CYCLIC, measure, scenario } from './testing/scenarios';

it.each([{ kind: 'exponential' }, { kind: 'erlang', stages: 2 }, { kind: 'hyperexponential', scv: 9 }])(
  'is FCFS with one thread and PS with many, for %j',
  async (service) => {
    const set = { lambda: 2, meanService: 0.25, service };
    const links = related(scenario(set));
    for (const [i, threads] of [1, 40].entries()) {
      const other = await requireModel(links[i].model);
      const { params, problems } = resolveParams(other, await links[i].params());
      expect(problems).toEqual([]);
      const { meanResponseTime } = evaluate(other, params, ['meanResponseTime']).measures;
      expect(measure({ ...set, threads }, 'meanResponseTime')).toBeCloseTo(meanResponseTime, 9);
    }
  },
);

it('offers no link where the other model would be another system', () => {
  for (const set of [{ arrivals: CORRELATED }, { service: CYCLIC }]) expect(related(scenario(set))).toEqual([]);
});
