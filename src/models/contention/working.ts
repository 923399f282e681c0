import type { WorkingStep } from '#framework';
import { calc, Sheet } from '#framework/working';
import { type ContentionParams, instability, type Method } from './parameters';

const REASONS: Record<Method, { success: string; time: string }> = {
  queueing: {
    success: 'A request that finds the resource busy waits, so none is lost.',
    time: 'This is M/D/1. Add the service time to the mean time in queue, which the Pollaczek–Khinchine formula gives.',
  },
  splitting: {
    success: 'All the requests that are present share the resource, so none is lost.',
    time: 'Under processor sharing, the mean slowdown is $1/(1-r)$.',
  },
  blocking: {
    success:
      'Interarrival times are memoryless, so each service time $S$ is followed by an idle period of mean $1/\\lambda$. By PASTA, the probability that a request finds the resource idle is the fraction of time that it is idle.',
    time: 'A request that succeeds never waits.',
  },
  smashing: {
    success:
      'A request succeeds only if no other arrives within $S$ before it or after it. The number of other arrivals in this vulnerable period is Poisson with mean $2r$, and it must be 0.',
    time: 'A request that succeeds never waits.',
  },
};

export function working(params: ContentionParams): WorkingStep[] {
  const { method } = params;
  const sheet = new Sheet();
  sheet.step('The offered load', 'The offered load is the mean number of arrivals in one service time.');
  const lambda = sheet.given('\\lambda', params.lambda, { dimension: 'rate' });
  const S = sheet.given('S', params.hold, { dimension: 'time' });
  const r = sheet.let('r', calc`${lambda} * ${S}`, { measure: 'offeredLoad' });
  const unstable = instability(params);
  if (unstable) {
    sheet.plain(unstable);
    return sheet.steps;
  }

  sheet.step('The probability of success', REASONS[method].success);
  const success = {
    queueing: calc`1`,
    splitting: calc`1`,
    blocking: calc`1 / (1 + ${r})`,
    smashing: calc`exp(-(2 * ${r}))`,
  };
  const P = sheet.let('P_s', success[method], { measure: 'successProbability' });

  sheet.step('The mean time in system', REASONS[method].time);
  const time = {
    queueing: calc`${S} * (1 + ${r} / (2 * (1 - ${r})))`,
    splitting: calc`${S} / (1 - ${r})`,
    blocking: S,
    smashing: S,
  };
  sheet.let('W', time[method], { dimension: 'time', measure: 'meanResponseTime' });

  sheet.step(
    'The throughput',
    'Only the requests that succeed count. The carried load is the fraction of time that the resource spends on them.',
  );
  sheet.let('r_{\\text{eff}}', calc`${r} * ${P}`, { measure: 'efficiency' });
  sheet.let('\\lambda_{\\text{eff}}', calc`${lambda} * ${P}`, { dimension: 'rate', measure: 'throughput' });
  return sheet.steps;
}
