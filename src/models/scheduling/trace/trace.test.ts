import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { expectClose } from '#math/testing/close';
import { solveScenario } from '#scenario/answer';
import { drawFigure } from '#scenario/draw';
import { rowOf } from '#scenario/explore/quantities';
import { resolveParams } from '#scenario/resolve';
import { seededRandom } from '#simulation/random';
import { DISCIPLINES } from '#simulation/station/disciplines';
import { newJob } from '#simulation/station/job';
import { Station } from '#simulation/station/station';
import { traceOf } from '#simulation/station/trace';
import { model } from '../model';
import { POLICIES } from '../parameters';
import { CERTAIN_POLICIES } from './measures';
import { scheduleOf } from './schedule';

/** "0:7 1:4" is a job of size 7 at time 0, and one of size 4 at time 1. */
const jobsOf = (text) =>
  text.split(' ').map((pair) => ({ name: '', arrival: Number(pair.split(':')[0]), size: Number(pair.split(':')[1]) }));
const complete = (given) => resolveParams(model, given).params;
const EXERCISE = '0:7 1:4 3:1 6:3';

describe('a schedule', () => {
  test.each([
    ['fcfs', [0, 7, 11, 12], [7, 11, 12, 15]],
    ['lcfs', [0, 11, 10, 7], [7, 15, 11, 10]],
    ['sjf', [0, 11, 7, 8], [7, 15, 8, 11]],
    ['srpt', [0, 1, 3, 6], [15, 6, 4, 9]],
    ['ps', [0, 1, 3, 6], [15, 12, 6, 14]],
    ['las', [0, 1, 3, 6], [15, 12, 4, 10]],
  ])('under %s is the one worked by hand', (policy, starts, finishes) => {
    expect(scheduleOf(policy, jobsOf(EXERCISE))).toMatchObject({ starts, finishes });
  });

  test.each([
    ['jobs that arrive together are all candidates', 'sjf', '0:6 0:8 0:7 0:3', [9, 24, 16, 3]],
    ['they arrive in the order of their rows', 'fcfs', '1:3 1:1 0:1', [4, 5, 1]],
    ['so the last row is the last in', 'lcfs', '0:3 0:1', [4, 1]],
    ['an arrival at a finish is a candidate', 'sjf', '0:2 1:5 2:1', [2, 8, 3]],
    ['even if that is at 0.7 + 0.1', 'sjf', '0.7:0.1 0.75:5 0.8:1', [0.8, 6.8, 1.8]],
    ['a job that ends at 0.1 + 0.2 is not preempted at 0.3', 'plcfs', '0.1:0.2 0.3:1', [0.3, 1.3]],
    ['equal sizes go by arrival', 'sjf', '0:3 2:1 1:1', [3, 5, 4]],
    ['equal work left does not preempt', 'srpt', '0:0.4 0.1:0.3', [0.4, 0.7]],
    ['the server idles between busy periods', 'ps', '5:1 0:1 5:1', [7, 1, 7]],
  ])('%s', (_rule, policy, jobs, finishes) => {
    expect(scheduleOf(policy, jobsOf(jobs)).finishes).toEqual(finishes);
  });

  test('without ties is that of the simulator’s station, under every policy', () => {
    for (let seed = 1; seed <= 40; seed++) {
      const random = seededRandom(seed);
      let arrival = 0;
      const jobs = Array.from({ length: 1 + (seed % 20) }, (_, id) => {
        arrival += random.exponential();
        return newJob(id, arrival, 1.2 * random.exponential());
      });
      for (const policy of Object.keys(POLICIES)) {
        const { responses } = traceOf(new Station(DISCIPLINES[policy](seededRandom(seed, 1))), jobs);
        const found = scheduleOf(policy, jobs.toReversed(), seededRandom(seed, 1));
        expectClose(found.responses.toReversed(), responses, 1e-8, policy);
      }
    }
  });

  test('with ties is the same in any unit, ends at one time, and is best under SRPT', () => {
    const job = fc.record({ arrival: fc.nat(8), size: fc.integer({ min: 1, max: 4 }) });
    const property = fc.property(fc.array(job, { minLength: 1, maxLength: 20 }), (jobs) => {
      const best = scheduleOf('srpt', jobs);
      for (const policy of CERTAIN_POLICIES) {
        const { starts, finishes, meanResponse } = scheduleOf(policy, jobs);
        expect(meanResponse).toBeGreaterThanOrEqual(best.meanResponse);
        expect(Math.max(...finishes)).toBe(Math.max(...best.finishes));
        for (const factor of [0.1, 1 / 3600, 1e20]) {
          const scaled = scheduleOf(
            policy,
            jobs.map(({ arrival, size }) => ({ arrival: arrival * factor, size: size * factor })),
          );
          expectClose(
            [scaled.starts, scaled.finishes],
            [starts, finishes].map((times) => times.map((time) => time * factor)),
            1e-9,
            policy,
          );
        }
      }
    });
    fc.assert(property, { seed: 1, numRuns: 40 });
  });
});

describe('the user’s jobs', () => {
  const jobs = jobsOf(EXERCISE);

  test('are solved, drawn and worked even if the queue is unstable', async () => {
    const params = { jobs, lambda: 5, policy: 'fcfs' };
    const measures = ['jobFinish', 'traceResponseTime', 'traceWaitingTime', 'policyFinish'];
    const answer = await solveScenario({ model: 'scheduling', params, measures });
    expect(answer.measures).toMatchObject({ jobFinish: [7, 11, 12, 15], traceResponseTime: 8.75, traceWaitingTime: 5 });
    expect(answer.measures.policyFinish[CERTAIN_POLICIES.indexOf('srpt')]).toEqual([15, 6, 4, 9]);
    const { rows } = drawFigure(model, 'timeline', complete(params)).picture.panels[1];
    expect(rows.slice(3, 5)).toEqual([
      ['FCFS', 'D', 12, 15, 6, 9],
      ['FCFS', 'Mean', '', '', 5, 8.75],
    ]);
    const [{ parts }] = model.working(complete({ ...params, policy: 'srpt' }));
    expect(parts.at(-1).rows.slice(0, 3)).toEqual([
      [0, 1, 'A', 'A has 6 left'],
      [1, 3, 'B', 'B has 2 left'],
      [3, 4, 'C', 'C finishes'],
    ]);
  });

  test('have the row of numbers where they are shown', () => {
    const first = (given, figure) => rowOf(model, complete(given), figure)[0];
    expect([
      first({ jobs }, 'timeline'),
      first({ jobs }, 'working'),
      first({ jobs }, 'load'),
      first({}, 'timeline'),
    ]).toEqual(['traceResponseTime', 'traceResponseTime', 'meanResponseTime', 'meanResponseTime']);
  });

  test.each(['example', 'drawn'])('start from the %s ones', (choice) => {
    const [params, open] = [complete({ meanService: 0.7 }), { figure: 'timeline', options: { jobs: choice }, seed: 4 }];
    const legend = (at) => drawFigure(model, 'timeline', at, open).picture.panels[0].series.map(({ name }) => name);
    const edited = { ...params, ...model.offer(params, open).params };
    expect(legend(edited)).toEqual(legend(params));
    expect(model.offer(edited, open)).toBeNull();
  });

  test.each([
    [[{ arrival: -1 }], 'invalid', /jobs\.0\.arrival/],
    [[{}, { size: 0 }], 'invalid', /jobs\.1\.size/],
    [[{ arrival: 1e12 }], 'invalid', /size of A is too small/],
    [Array(21).fill({}), 'too-large', /limit of 20/],
  ])('are refused by name if they cannot be traced: %#', async (given, status, message) => {
    const answer = await solveScenario({ model: 'scheduling', params: { jobs: given } });
    expect(answer).toEqual({ status, message: expect.stringMatching(message) });
  });
});
