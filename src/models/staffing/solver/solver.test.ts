import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { poissonAtLeast } from '#math/poisson';
import { solveScenario } from '#scenario/answer';
import { expectAgreement } from '#simulation/testing/agreement';
import { model } from '../model';
import { bruteForce, paramsOf, solved } from '../testing/brute-force';
import { withShrinkage } from './steady';

const near = (values, digits) => values.map((value) => expect.closeTo(value, digits));
const ask = (params, more = {}) => solveScenario({ model: 'staffing', params, ...more });

async function steadyQueue(params, servers) {
  const { arrivals, interval, meanService, abandonment, deadline } = paramsOf(params);
  const queue = { lambda: arrivals[0] / interval, mu: 1 / meanService, servers, abandonment, deadline };
  const measures = ['serviceLevel', 'utilization', 'meanJobs'];
  return (await solveScenario({ model: 'markov-queue', params: queue, measures })).measures ?? { serviceLevel: 0 };
}

describe('the steady state', () => {
  test('gives pyworkforce’s example', () => {
    const day = solved({ arrivals: [100], meanService: 3, shrinkage: 0.3 });
    expect([day.serversNeeded(), day.rostered(), day.serverHours(), day.rosteredHours()]).toEqual([[14], [20], 7, 10]);
    expect([...day.steadyServiceLevel(), ...day.occupancy()]).toEqual(near([0.88835, 10 / 14], 5));
  });

  test('rounds a shrinkage up as exact arithmetic does', () => {
    for (let percent = 0; percent < 100; percent++) {
      const servers = Array.from({ length: 300 }, (_, c) => c);
      const exact = servers.map((c) => Math.ceil((100 * c) / (100 - percent)));
      expect(servers.map((c) => withShrinkage(c, percent / 100))).toEqual(exact);
    }
  });

  test('needs the fewest servers with which the Markovian queue meets the target', async () => {
    const days = fc.record({
      arrivals: fc.constantFrom([0.01], [3], [75], [900], [20_000]),
      abandonment: fc.constantFrom(0, 1e-3, 0.25, 3, 500),
      deadline: fc.constantFrom(0, 1 / 3, 5, 200),
      serviceLevel: fc.constantFrom(0.31, 0.81, 0.999),
    });
    const property = fc.asyncProperty(days, async (params) => {
      const day = solved(params);
      const [c] = day.serversNeeded();
      const { serviceLevel, utilization } = await steadyQueue(params, c);
      expect([...day.steadyServiceLevel(), ...day.occupancy()]).toEqual(near([serviceLevel, utilization], 7));
      expect(serviceLevel).toBeGreaterThanOrEqual(params.serviceLevel);
      if (c > 1) expect((await steadyQueue(params, c - 1)).serviceLevel).toBeLessThan(params.serviceLevel);
    });
    await fc.assert(property, { seed: 1, numRuns: 80 });
  });

  test('is Erlang C’s when patience is all but endless', () => {
    expect(solved({ abandonment: 1e-25 }).serversNeeded()).toEqual(solved({}).serversNeeded());
  });
});

describe('the time-varying queue', () => {
  const small = { interval: 1, meanService: 0.5, arrivals: [3, 7, 2, 4], servers: [3, 2, 0, 4] };

  test.each([0, 1.5].flatMap((theta) => [0, 0.3, 1, 2.25].map((deadline) => [theta, deadline])))(
    'agrees with Runge–Kutta at θ = %s and a deadline of %s intervals',
    (abandonment, deadline) => {
      const params = { ...small, abandonment, deadline };
      const [day, brute] = [solved(params), bruteForce(params)];
      expect(day.meanJobsAtEnd()).toEqual(
        near(
          brute.map(({ jobs }) => jobs),
          6,
        ),
      );
      expect(day.waitProbability()).toEqual(
        near(
          brute.map(({ waits }) => waits),
          5,
        ),
      );
      expect(day.exactServiceLevel()).toEqual(
        near(
          brute.map(({ level }) => level),
          5,
        ),
      );
    },
  );

  test('is Poisson when patience lasts as long as service, whatever the roster', () => {
    const [arrivals, decay] = [[9000, 200, 0, 4000], Math.exp(-30 / 20)];
    let mean = 0;
    const means = arrivals.map((count) => (mean = mean * decay + (count / 30) * 20 * (1 - decay)));
    const day = solved({ arrivals, servers: [1000, 0, 5, 3000], meanService: 20, abandonment: 1 / 20 });
    expect(day.meanJobsAtEnd()).toEqual(near(means, 5));
  });

  test('keeps the digits of a tiny probability of waiting', () => {
    const day = solved({ arrivals: [10], servers: [45], meanService: 1e12 });
    // No service ends, so the time with 45 or more present is the mean of (arrivals − 45)⁺ over the rate.
    const exact = Array.from({ length: 40 }, (_, k) => poissonAtLeast(46 + k, 10)).reduce((a, b) => a + b) / 10;
    expect(day.waitProbability()[0] / exact).toBeCloseTo(1, 5);
  });

  test('carries a backlog through hours of overload, and loses no customer', () => {
    const params = { arrivals: new Array(16).fill(900), servers: new Array(16).fill(60), abandonment: 0 };
    const day = solved(params);
    const served = (day.dayOccupancy() * 16 * 60 * 30) / 4;
    expect(day.meanJobsAtEnd()[15]).toBeCloseTo(16 * 900 - served, 4);
    expect(day.exactServiceLevel()[15]).toBeCloseTo(0, 9);
  });

  test.each([0, 2000])('settles into the steady state when service is quick, at θ = %s', async (abandonment) => {
    const params = { arrivals: [3e6], meanService: 1e-4, deadline: 2e-5, abandonment };
    const day = solved(params);
    const steady = await steadyQueue(params, day.serversNeeded()[0]);
    expect(day.meanJobsAtEnd()[0]).toBeCloseTo(steady.meanJobs, 7);
    expect(day.exactServiceLevel()[0]).toBeCloseTo(steady.serviceLevel, 4);
  });

  test.each([
    { deadline: 8, abandonment: 0, servers: [5, 6, 2, 0, 5] },
    { deadline: 45, abandonment: 0.02, servers: [5, 6, 2, 0, 2] },
    { deadline: 2, abandonment: 0.3, roster: 'holding' },
  ])('agrees with the simulator at %j', (set) => {
    const params = paramsOf({ arrivals: [14, 24, 9, 4, 8], meanService: 9, ...set });
    const ids = [
      'dayServiceLevel',
      'dayOccupancy',
      'abandonProbability',
      'exactServiceLevel',
      'waitProbability',
      'meanJobs',
      'meanQueue',
      'meanJobsAtEnd',
    ];
    expectAgreement(model, params, ids, { events: 400_000, widest: 0.4 });
  });

  test('balances its customers, and has a roster that holds the target', () => {
    const days = fc.record({
      arrivals: fc.array(fc.constantFrom(0, 0.2, 6, 40), { minLength: 1, maxLength: 6 }),
      meanService: fc.constantFrom(1, 12, 100),
      abandonment: fc.constantFrom(0, 0.01, 1),
      deadline: fc.constantFrom(0, 2, 30, 70),
      serviceLevel: fc.constantFrom(0.5, 0.8, 0.99),
    });
    const property = fc.property(days, (params) => {
      const day = solved({ ...params, roster: 'holding' });
      const served = (day.dayOccupancy() * day.hoursOnDuty() * 60) / params.meanService;
      const stayed = day.totalArrivals() * (1 - day.abandonProbability());
      expect(day.meanJobsAtEnd().at(-1)).toBeCloseTo(stayed - served, 6);
      expect(day.intervalsMissed()).toBe(0);
    });
    fc.assert(property, { seed: 1, numRuns: 60 });
  });
});

describe('a script', () => {
  test('gets the same day in any unit, and in minutes if it names none', async () => {
    const measures = ['serverHours', 'dayServiceLevel'];
    const [plain, inSeconds] = await Promise.all([
      ask({ arrivals: [40, 90], interval: 15, meanService: 3 }, { measures }),
      ask({ arrivals: [40, 90], interval: 900, meanService: '3 min' }, { measures, unit: 's' }),
    ]);
    expect(Object.values(inSeconds.measures)).toEqual(near(Object.values(plain.measures), 8));
  });

  test.each([
    [{ arrivals: [5, -2] }, 'invalid', /in row 2 must be a number of 0 or more, not -2/],
    [{ arrivals: [5, 3, 'many'] }, 'invalid', /in row 3 must be a number/],
    [{ arrivals: [5, 3], servers: [2, 1.5] }, 'invalid', /Your roster.* in row 2 must be a whole number/],
    [{ arrivals: [5, 3], servers: [2] }, 'invalid', /row 2 is incomplete/],
    [{ arrivals: new Array(2017).fill(1) }, 'too-large', /Remove row 2017/],
    [{ arrivals: [5, 1e6], start: '9:00' }, 'too-large', /row 2 is past the limit of 20,000 servers/],
    [{ arrivals: new Array(200).fill(1e5) }, 'too-large', /By row \d+ .* half a minute/],
    [{ start: 'soon' }, 'invalid', /08:00/],
  ])('is told the row at fault (%#)', async (params, status, message) => {
    expect(await ask(params)).toEqual({ status, message: expect.stringMatching(message) });
  });
});
