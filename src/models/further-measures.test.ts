import { expect, test } from 'vitest';
import { solveScenario } from '#scenario/answer';

// What a problem goes on to ask, against closed forms.

const solved = async (model, params) => (await solveScenario({ model, params })).measures;
const near = (value) => expect.closeTo(value, 10);

test('M/M/1/2 with abandonment: the rate lost, the wait of those who wait, and the service level', async () => {
  const [lambda, mu, theta, t] = [3, 2, 0.5, 0.4];
  const weights = [1, lambda / mu, lambda ** 2 / (mu * (mu + theta))];
  const [P0, P1, P2] = weights.map((weight) => weight / weights.reduce((a, b) => a + b));
  const servedInTime = (mu / (mu + theta)) * (1 - Math.exp(-(mu + theta) * t));
  expect(await solved('markov-queue', { lambda, mu, capacity: 2, abandonment: theta, deadline: t })).toMatchObject({
    lossRate: near(lambda * P2 + theta * P2),
    conditionalWait: near(1 / (mu + theta)),
    serviceLevel: near(P0 + P1 * servedInTime),
  });
});

test.each([
  { lambda: 20, servers: 15, abandonment: 0.7 },
  { lambda: 0.5, servers: 2, capacity: 7, sources: 12, abandonment: 0.4 },
])('without a deadline, the service level is the fraction of arrivals that are served %#', async (params) => {
  const { serviceLevel, blockingProbability, abandonProbability } = await solved('markov-queue', {
    ...params,
    deadline: 200,
  });
  expect(serviceLevel).toBeCloseTo(1 - blockingProbability - abandonProbability, 10);
});

test('M/M/1 has the same service level and conditional wait in each model that holds it', async () => {
  const wanted = { conditionalWait: near(1 / 0.2), serviceLevel: near(1 - 0.8 * Math.exp(-0.2 * 3)) };
  expect(await solved('markov-queue', { deadline: 3 })).toMatchObject(wanted);
  const oneThread = { lambda: 0.8, meanService: 1, threads: 1, service: { kind: 'exponential' }, deadline: 3 };
  expect(await solved('limited-sharing', oneThread)).toMatchObject({
    ...wanted,
    serviceLevel: expect.closeTo(1 - 0.8 * Math.exp(-0.6), 8),
  });
  expect((await solved('general-queue', { serviceScv: 1 })).conditionalWait).toEqual(wanted.conditionalWait);
});

test('of two machines with one repairer, the fraction working is (1 + r)/(1 + 2r + 2r²)', async () => {
  expect((await solved('markov-queue', { lambda: 0.25, sources: 2 })).availability).toEqual(near(1.25 / 1.625));
});

test('each station of a Jackson network queues as its own M/M/c, and a delay not at all', async () => {
  const stations = [{ type: 'fcfs', servers: 2 }, { type: 'ps' }, { type: 'delay' }];
  const routing = [
    [0, 0.5, 0],
    [0, 0, 1],
    [0, 0, 0],
  ];
  expect(
    await solved('open-network', { stations, classes: [{ arrivals: [0.3, 0, 0], serviceTimes: [5, 4, 9], routing }] }),
  ).toMatchObject({
    stationWaitingTime: [near(45 / 7), near(6), 0],
    stationQueue: [near(13.5 / 7), near(0.9), 0],
  });
});

test('two priority classes have Cobham’s numbers in queue', async () => {
  const classes = [0.2, 0.4].map((lambda) => ({ lambda, meanService: 1 }));
  expect(await solved('priorities', { classes })).toMatchObject({
    classQueue: [near(0.2 * 0.75), near(0.4 * 1.875)],
    classJobs: [near(0.35), near(1.15)],
    meanWaitingTime: near(1.5),
  });
});

test('a closed network saturates at (D + Z)/Dmax, with the demand counted per server', async () => {
  const stations = [{ type: 'delay' }, { type: 'fcfs', servers: 4 }, { type: 'fcfs' }];
  const classes = [{ population: 5, serviceTimes: [10, 1.2, 0.25], visits: [1, 1, 2] }];
  expect((await solved('closed-network', { stations, classes })).saturationPopulation).toEqual([near(11.7 / 0.5)]);
});
