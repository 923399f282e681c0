import { describe, expect, test } from 'vitest';
import { runExperiment } from '../experiment';
import { seededRandom } from '../random';
import { DISCIPLINES } from './disciplines';
import { newJob } from './job';
import { StationRun } from './run';
import { occupancyOf } from './snapshot';
import { Station } from './station';
import { traceOf } from './trace';

/** A run whose jobs take their class and size from `drawJob`. */
class TestRun extends StationRun {
  createJob(id) {
    const [jobClass, size] = this.params.drawJob(this.random);
    return Object.assign(super.createJob(id), { jobClass, size, left: size });
  }
}

const setupOf = (params, random) => ({ ...params, interarrival: () => random.exponential() });

const simulator = {
  start: (params, random) => new TestRun(setupOf, params, random, Error),
  estimate: ({ responseTime, responseSquares, finished, blocked, abandoned, arrivals }) => ({
    mean: responseTime / finished,
    secondMoment: responseSquares / finished,
    lost: (blocked + abandoned) / arrivals,
  }),
};

function expectSimulated(params, exact) {
  const { statistics } = runExperiment(simulator, params, { seed: 1, events: 1_200_000, main: 'mean' });
  for (const [id, value] of Object.entries(exact)) {
    const { estimate, halfWidth } = statistics[id];
    expect(Math.abs(estimate - value), `${id} is ${estimate}, not ${value}`).toBeLessThanOrEqual(2 * halfWidth + 1e-9);
    expect(halfWidth, id).toBeLessThan((id === 'secondMoment' ? 0.06 : 0.02) * value);
  }
}

const exponentialJob = (random) => [0, random.exponential()];

describe('M/G/1 with sizes 1 and 4', () => {
  // Three jobs in four are short. The long ones have the higher priority, so that class and size give different orders.
  const lambda = 0.3;
  const drawJob = (random) => (random.uniform() < 0.75 ? [1, 1] : [0, 4]);
  const [short, long] = [0.75 * lambda, 0.25 * lambda];
  const [shortLoad, longLoad] = [short, 4 * long];
  const load = shortLoad + longLoad;
  const [meanSize, residual] = [load / lambda, (short + 16 * long) / 2];
  const mixed = (ofShort, ofLong) => 0.75 * ofShort + 0.25 * ofLong;
  const lastWait = (higherLoad) => residual / (1 - higherLoad) / (1 - load);

  /** A new discipline fails here until it has its formula. */
  const MEAN_RESPONSE = {
    fcfs: meanSize + residual / (1 - load),
    lcfs: meanSize + residual / (1 - load),
    random: meanSize + residual / (1 - load),
    ps: meanSize / (1 - load),
    plcfs: meanSize / (1 - load),
    priority: meanSize + mixed(lastWait(longLoad), residual / (1 - longLoad)),
    preemptivePriority: mixed(1 / (1 - longLoad) + lastWait(longLoad), 4 + (8 * long) / (1 - longLoad)),
    sjf: meanSize + mixed(residual / (1 - shortLoad), lastWait(shortLoad)),
    psjf: mixed(1 + short / 2 / (1 - shortLoad), 4 / (1 - shortLoad) + lastWait(shortLoad)),
    srpt: mixed(1 + lambda / 2 / (1 - shortLoad), 1 + 3 / (1 - shortLoad) + lastWait(shortLoad)),
    las: mixed(1 / (1 - lambda) + lambda / 2 / (1 - lambda) ** 2, 4 / (1 - load) + lastWait(load)),
  };

  test.each(Object.keys(DISCIPLINES))('%s has its mean response time', (id) => {
    expectSimulated({ discipline: DISCIPLINES[id], arrivalRate: lambda, drawJob }, { mean: MEAN_RESPONSE[id] });
  });
});

// In M/M/1 at load 1/2, FCFS has E[Wq²] = 4. LCFS divides that by 1 − ρ, and random order by 1 − ρ/2.
test.each([
  ['fcfs', 4],
  ['lcfs', 4 / 0.5],
  ['random', 4 / 0.75],
])('%s has its second moment', (id, ofWait) => {
  const params = { discipline: DISCIPLINES[id], arrivalRate: 0.5, drawJob: exponentialJob };
  expectSimulated(params, { secondMoment: ofWait + 2 + 2 });
});

describe.each(['fcfs', 'lcfs', 'random', 'plcfs', 'ps', 'priority', 'preemptivePriority'])('%s', (id) => {
  const drawJob = (random) => [random.below(2), random.exponential()];
  const base = { discipline: DISCIPLINES[id], arrivalRate: 1, drawJob };

  test('at two servers is M/M/2', () => expectSimulated({ ...base, servers: 2 }, { mean: 4 / 3 }));

  test('with load-dependent speeds and a capacity is a birth–death queue', () => {
    // The probabilities of 0 to 3 jobs are as 4 : 4 : 2 : 1.
    expectSimulated(
      { ...base, arrivalRate: 2, speed: 2, speeds: [1, 2], capacity: 3 },
      { mean: 11 / 20, lost: 1 / 11 },
    );
  });
});

test.each(['fcfs', 'lcfs', 'random', 'priority'])('under %s, jobs abandon as in Erlang A', (id) => {
  // With equal rates of service and abandonment, the number present is Poisson.
  const params = { discipline: DISCIPLINES[id], arrivalRate: 1, abandonment: 1, drawJob: exponentialJob };
  expectSimulated(params, { lost: Math.exp(-1) });
});

test('limited sharing lets the first jobs share, and the next wait', () => {
  const jobs = [2, 1, 1].map((size, id) => newJob(id, 0, size));
  expect(traceOf(new Station(DISCIPLINES.ps(), { sharingLimit: 2 }), jobs).intervals).toEqual([
    { from: 0, to: 2, served: [0, 1] },
    { from: 2, to: 4, served: [0, 2] },
  ]);
});

test('a blocked job holds its server until it is released', () => {
  const station = new Station(DISCIPLINES.fcfs());
  for (const id of [0, 1]) station.admit(newJob(id, 0, 1));
  station.finish();
  expect(station.untilEvent()).toBe(Infinity);
  station.release();
  expect(station.untilEvent()).toBe(1);
});

test.each(Object.keys(DISCIPLINES))('a copy under %s has the same jobs, and leaves the original alone', (id) => {
  const station = new Station(DISCIPLINES[id](seededRandom(1)));
  for (const [i, size] of [3, 5, 2, 4].entries()) {
    station.admit(newJob(i, 0, size, i % 2));
    station.elapse(0.4 - 0.1 * i);
  }
  const [before, copy] = [occupancyOf(station), station.copy()];
  expect(occupancyOf(copy)).toEqual(before);
  let time = 0;
  for (; copy.jobs > 0; copy.handleEvent()) {
    time += copy.untilEvent();
    copy.elapse(copy.untilEvent());
  }
  expect(time).toBeCloseTo(14 - 1, 12);
  expect(occupancyOf(station)).toEqual(before);
});
