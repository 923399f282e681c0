import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { model } from '../../src/models/closed-network/model';
import type { ClosedParams, Method } from '../../src/models/closed-network/parameters';
import { brief, type MeasureValues } from '../../src/models/core';
import { evaluate } from '../../src/scenario/evaluate';
import { type Row, type Suite, skipped, timeOf } from '../harness';

const PEER = fileURLToPath(new URL('../peers/closed_network.m', import.meta.url));
const TARGET = 200;
const EXACT_METHODS: Method[] = ['convolution', 'mva'];

/** Single processor-sharing stations, with service times that differ by class and station. */
function network(classes: number, population: number, stations: number): Omit<ClosedParams, 'method'> {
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
function solved(params: ClosedParams): MeasureValues {
  const { measures, refused } = evaluate(model, params, Object.keys(model.measures));
  if (refused) throw new Error(refused.message);
  return measures;
}

function againstOctave(): Row[] {
  const what = 'Closed network, 3 classes of 20 jobs at 8 stations, against Octave’s qncmmva';
  const given = network(3, 20, 8);
  const input = [
    given.classes.map(({ population }) => population),
    given.classes.map(({ serviceTimes }) => serviceTimes),
  ];
  const peer = spawnSync(
    'octave-cli',
    ['--quiet', '--no-history', PEER, ...input.map((part) => JSON.stringify(part))],
    { encoding: 'utf8' },
  );
  if (peer.error || /package queueing is not installed/.test(peer.stderr)) return [skipped(what, 'octave-queueing')];
  if (peer.status !== 0) throw new Error(peer.stderr);
  const { seconds, throughput } = JSON.parse(peer.stdout) as { seconds: number; throughput: number[] };
  return EXACT_METHODS.map((method) => {
    const params = { ...given, method };
    const ours = solved(params).throughput as number[];
    if (ours.some((X, k) => Math.abs(X / throughput[k] - 1) > 1e-9)) throw new Error(`${method} and qncmmva disagree.`);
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

function atTheLimits(method: Method): Row {
  const start = performance.now();
  solved({ ...network(10, 3, 50), method });
  return {
    what: `Closed network, 50 stations and 10 classes of 3 jobs (1,048,576 vectors): ${method}`,
    result: `${brief((performance.now() - start) / 1000, 2)} s`,
  };
}

export const run: Suite = async () => [...againstOctave(), ...EXACT_METHODS.map(atTheLimits)];
