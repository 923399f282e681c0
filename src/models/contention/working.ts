import type { WorkingStep } from '#framework';
import { calc, Sheet } from '#framework/working';
import { type ContentionParams, instability, type Method } from './parameters';

const REASONS: Record<Method, { success: string; time: string }> = {
  queueing: {
    success: 'Whoever finds the resource busy waits, so nobody is lost.',
    time: 'This is M/D/1, and Pollaczek and Khinchine’s formula gives the wait.',
  },
  splitting: {
    success: 'All who are present share the resource, so nobody is lost.',
    time: 'Sharing stretches every holding time by the same factor, on average.',
  },
  blocking: {
    success:
      'After each holding time the resource idles for $1/\\lambda$ on average. A Poisson request succeeds with the share of the time that it is idle.',
    time: 'A request that succeeds never waits.',
  },
  smashing: {
    success:
      'A request survives only if no other begins within $h$ before it or after it. That stretch holds $2G$ requests on average, and their number is Poisson.',
    time: 'A request that succeeds never waits.',
  },
};

export function working(params: ContentionParams): WorkingStep[] {
  const { method } = params;
  const sheet = new Sheet();
  sheet.step('The offered load', 'This many requests come in one holding time, on average.');
  const lambda = sheet.given('\\lambda', params.lambda, { dimension: 'rate' });
  const h = sheet.given('h', params.hold, { dimension: 'time' });
  const G = sheet.let('G', calc`${lambda} * ${h}`, { measure: 'offeredLoad' });
  const unstable = instability(params);
  if (unstable) {
    sheet.plain(unstable);
    return sheet.steps;
  }

  sheet.step('Who succeeds', REASONS[method].success);
  const chance = {
    queueing: calc`1`,
    splitting: calc`1`,
    blocking: calc`1 / (1 + ${G})`,
    smashing: calc`exp(-(2 * ${G}))`,
  };
  const P = sheet.let('P', chance[method], { measure: 'successProbability' });

  sheet.step('How long it takes', REASONS[method].time);
  const time = {
    queueing: calc`${h} * (1 + ${G} / (2 * (1 - ${G})))`,
    splitting: calc`${h} / (1 - ${G})`,
    blocking: h,
    smashing: h,
  };
  sheet.let('T', time[method], { dimension: 'time', measure: 'meanResponseTime' });

  sheet.step('The throughput', 'Only the successes count. $S$ is the share of the time that they take.');
  sheet.let('S', calc`${G} * ${P}`, { measure: 'efficiency' });
  sheet.let('X', calc`${lambda} * ${P}`, { dimension: 'rate', measure: 'throughput' });
  return sheet.steps;
}
