import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { brief, type MeasureValues } from '#framework';
import { model as closed } from '#models/networks/closed-network/model';
import { model as mixed } from '#models/networks/mixed-network/model';
import { isOpen } from '#models/networks/shared/parameters/classes';
import type { Method, NetworkParams } from '#models/networks/shared/parameters/network';
import { evaluate } from '#scenario/evaluate';
import { seededRandom } from '#simulation/random';
import { median, type Row, type Suite, skipped, timeOf } from '../harness';

const TARGET = 200;
const EXACT_METHODS: Method[] = ['convolution', 'mva'];

/** Single processor-sharing stations, with service times that differ by class and station. */
function network(classes: number, population: number, stations: number): NetworkParams {
  return {
    stations: Array.from({ length: stations }, () => ({ name: '', type: 'ps', servers: 1 })),
    classes: Array.from({ length: classes }, (_, k) => ({
      name: '',
      population,
      serviceTimes: Array.from({ length: stations }, (_, i) => 0.01 * (1 + (((k + 2) * (i + 1)) % 7))),
      visits: Array.from({ length: stations }, () => 1),
      memory: 1,
    })),
  };
}

/** Every measure, with validation, as the page asks for them. */
function solved(params: NetworkParams): MeasureValues {
  const model = params.classes.some(isOpen) ? mixed : closed;
  const { measures, refused } = evaluate(model, params, Object.keys(model.measures));
  if (refused) throw new Error(refused.message);
  return measures;
}

/** `input` holds the arguments of the peer's script. Both sides must find the same queues. */
function againstOctave(what: string, script: string, given: NetworkParams, input: unknown[]): Row[] {
  const path = fileURLToPath(new URL(`../peers/${script}`, import.meta.url));
  const peer = spawnSync(
    'octave-cli',
    ['--quiet', '--no-history', path, ...input.map((part) => JSON.stringify(part))],
    { encoding: 'utf8' },
  );
  if (peer.error || /package queueing is not installed/.test(peer.stderr)) return [skipped(what, 'octave-queueing')];
  if (peer.status !== 0) throw new Error(peer.stderr);
  const { seconds, meanJobs } = JSON.parse(peer.stdout) as { seconds: number; meanJobs: number[][] };
  return EXACT_METHODS.map((method) => {
    const params = { ...given, method };
    const [ours, theirs] = [(solved(params).meanJobs as number[][]).flat(), meanJobs.flat()];
    if (ours.some((jobs, cell) => !(Math.abs(jobs / theirs[cell] - 1) < 1e-9)))
      throw new Error(`${method} and Octave disagree.`);
    const time = timeOf(() => solved(params));
    const ratio = (1000 * seconds) / time;
    return {
      what: `${what}: ${method}`,
      result: `${brief(ratio, 3)}× faster (${brief(time, 2)} ms against ${brief(seconds, 3)} s)`,
      target: `at least ${TARGET}×`,
      met: ratio >= TARGET,
    };
  });
}

function closedAgainstOctave(): Row[] {
  const what = 'Closed network, 3 classes of 20 jobs at 8 stations, against Octave’s qncmmva';
  const given = network(3, 20, 8);
  const input = [
    given.classes.map(({ population }) => population),
    given.classes.map(({ serviceTimes }) => serviceTimes),
  ];
  return againstOctave(what, 'closed_network.m', given, input);
}

function mixedAgainstOctave(): Row[] {
  const what = 'Mixed network, 2 open classes and 3 of 20 jobs at 8 stations, against Octave’s qnmix';
  const { stations, classes: all } = network(5, 20, 8);
  const classes = all.map((jobClass, k) => (k < 3 ? jobClass : { ...jobClass, population: undefined, arrivalRate: k }));
  const input = [
    classes.map(({ arrivalRate = 0 }) => arrivalRate),
    classes.map(({ population = 0 }) => population),
    classes.map(({ serviceTimes }) => serviceTimes),
  ];
  return againstOctave(what, 'mixed_network.m', { stations, classes }, input);
}

function atTheLimits(method: Method): Row {
  const start = performance.now();
  solved({ ...network(10, 3, 50), method });
  return {
    what: `Closed network, 50 stations and 10 classes of 3 jobs (1,048,576 vectors): ${method}`,
    result: `${brief((performance.now() - start) / 1000, 2)} s`,
  };
}

/** On 1,000 random networks of 1 to 3 classes of 1 to 20 jobs, a delay, and 2 to 6 stations of 1 to `servers` servers. */
function approximationError(servers: number): Row {
  const random = seededRandom(1);
  const errors = Array.from({ length: 1000 }, () => {
    const { stations, classes } = network(1 + random.below(3), 0, 3 + random.below(5));
    const params: NetworkParams = {
      stations: stations.map((station, i) => ({ ...station, servers: i === 0 ? 'inf' : 1 + random.below(servers) })),
      classes: classes.map((jobClass) => ({
        ...jobClass,
        population: 1 + random.below(20),
        serviceTimes: stations.map((_, i) => (i === 0 ? 10 : 1) * random.uniform()),
      })),
    };
    const [exact, approximate] = [
      solved({ ...params, method: 'convolution' }),
      solved({ ...params, method: 'approximate' }),
    ].map(({ throughput }) => throughput as number[]);
    return exact.map((X, k) => 100 * Math.abs(approximate[k] / X - 1));
  }).flat();
  return {
    what: `Closed network, error of the approximate class throughput, ${servers === 1 ? 'single' : `up to ${servers}`} servers`,
    result: `median ${brief(median(errors), 2)}%, worst ${brief(Math.max(...errors), 2)}%`,
  };
}

export const run: Suite = async () => [
  ...closedAgainstOctave(),
  ...mixedAgainstOctave(),
  ...EXACT_METHODS.map(atTheLimits),
  ...[1, 8].map(approximationError),
];
