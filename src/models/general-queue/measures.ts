import type { Measure, Path } from '#framework';
import type { GeneralParams } from './parameters';
import { isDeterministic, isPlain, type Queue, queueOf } from './queue';
import { hasWaitProbability } from './solver/means';
import { hasGammaWait, hasMeans, hasShapes, hasTail, isExact } from './solver/method';

const where =
  (holds: (queue: Queue) => boolean) =>
  (params: GeneralParams): boolean =>
    holds(queueOf(params));

const approximate = where((queue) => hasMeans(queue) && !isExact(queue));
const checksFormula = where((queue) => !isExact(queue) && hasGammaWait(queue));
const blocks = where(({ K }) => K < Infinity);
/** With a finite capacity, even the utilization depends on the shape of the service time. */
const byShape = { approximate: (params: GeneralParams) => blocks(params) && approximate(params) };
const ofTail = { slow: true, approximate: where((queue) => hasTail(queue) && !hasShapes(queue)) };
const ofOutages = { relevant: where(({ outages }) => outages !== undefined), evenIfUnstable: true };
const ofFormula = {
  dimension: 'time',
  absent: 'only for G/G/c',
  relevant: where(isPlain),
} as const;

export const measures = {
  meanWaitingTime: {
    label: 'Mean time in queue',
    symbol: 'W_{q}',
    definition: 'The mean waiting time of an admitted customer, from arrival until service starts.',
    dimension: 'time',
    approximate,
  },
  gammaWaitingTime: {
    label: 'Exact for gamma times',
    symbol: 'W_{q,Γ}',
    definition:
      'The exact mean time in queue if interarrival and service times have gamma distributions with these means and ' +
      'SCVs, as they do in the simulation. It is known for one server, and for exponential service.',
    dimension: 'time',
    absent: 'simulate it',
    relevant: checksFormula,
  },
  meanResponseTime: {
    label: 'Mean time in system',
    symbol: 'W',
    definition: 'The mean response time: the time in queue plus the service time, with any repairs during it.',
    dimension: 'time',
    approximate,
  },
  meanJobs: {
    label: 'Mean number in system',
    symbol: 'L',
    definition: 'The time average of the number waiting or in service. By Little’s law it is the throughput times $W$.',
    approximate,
  },
  meanQueue: {
    label: 'Mean number in queue',
    symbol: 'L_{q}',
    definition: 'The time average of the number waiting. By Little’s law it is the throughput times $W_q$.',
    approximate,
  },
  conditionalWait: {
    label: 'Wait of those who wait',
    definition:
      'The conditional mean time in queue of the delayed customers, who cannot start at once. It is $W_q/\\rho$ in plain M/G/1, and $E[S]/(c - \\lambda E[S])$ in M/M/c.',
    dimension: 'time',
    absent: 'simulate it',
    relevant: where((queue) => hasWaitProbability(queue) && queue.K > queue.c && !isDeterministic(queue)),
    ...byShape,
  },
  utilization: {
    label: 'Utilization',
    symbol: 'ρ',
    definition:
      'The fraction of time that a server has a customer in service: the throughput times $E[S]/c$, whatever the ' +
      'distributions. A repair counts as part of the service that it interrupts. Set-up times and vacations do not count.',
    probability: true,
    ...byShape,
  },
  waitProbability: {
    label: 'Probability of waiting',
    definition:
      'The fraction of all arriving customers that are admitted but cannot start service at once. It is $\\rho$ in plain M/G/1.',
    probability: true,
    absent: 'simulate it',
    relevant: where(({ K, c }) => K > c),
    ...byShape,
  },
  waitingTimeTail: {
    label: 'P(time in queue > t)',
    definition:
      '$P(T_q > t)$: the fraction of admitted customers that wait longer than $t$. It depends on the whole distributions, ' +
      'so a time that has only a mean and an SCV is taken to be gamma.',
    probability: true,
    ...ofTail,
  },
  waitingTimeQuantile: {
    label: 'Quantile of time in queue',
    definition:
      'The percentile of the waiting time: the time that a fraction $q$ of admitted customers do not exceed. It is 0 if that many never wait.',
    dimension: 'time',
    ...ofTail,
  },
  emptyProbability: {
    label: 'Probability of being empty',
    symbol: 'P_{0}',
    definition: 'The fraction of time with no customer in the system. It is $1 - \\rho$ in plain G/G/1.',
    probability: true,
    absent: 'simulate it',
    ...byShape,
  },
  busyPeriod: {
    label: 'Mean busy period',
    definition:
      'The mean time from an arrival at an empty system until the system is next empty. It includes a set-up, or the ' +
      'rest of a vacation. It is $E[S]/(1 - \\rho)$ in plain M/G/1.',
    dimension: 'time',
    absent: 'simulate it',
    relevant: where(({ c }) => c === 1),
    ...byShape,
  },
  blockingProbability: {
    label: 'Blocking probability',
    definition:
      'The fraction of all arriving customers that find the system full. For single Poisson arrivals it equals $P_K$, by PASTA.',
    probability: true,
    relevant: blocks,
    ...byShape,
  },
  throughput: {
    label: 'Throughput',
    symbol: 'λ_{eff}',
    definition:
      'The rate at which customers are served. It counts every customer of a batch, and none that is blocked.',
    dimension: 'rate',
    relevant: where(({ K, batch }) => K < Infinity || batch !== undefined),
    ...byShape,
  },
  availability: {
    label: 'Availability',
    symbol: 'A',
    definition:
      'The fraction of its busy time in which a server works and is not under repair: $m_f/(m_f + E[R])$, or MTTF/(MTTF + MTTR).',
    probability: true,
    ...ofOutages,
  },
  effectiveService: {
    label: 'Effective service time',
    symbol: 'E[S_{e}]',
    definition:
      'The mean time from the start of a service to its end, repairs included: $E[S]/A$. Factory Physics calls it the effective process time $t_e$.',
    dimension: 'time',
    ...ofOutages,
  },
  effectiveDeviation: {
    label: 'Effective standard deviation',
    symbol: 'σ_{e}',
    definition:
      'The standard deviation of the effective service time. Its square, the effective variance, is $\\mathrm{Var}[S]/A^2 + E[S]\\,E[R^2]/m_f$.',
    dimension: 'time',
    ...ofOutages,
  },
  effectiveScv: {
    label: 'Effective SCV',
    symbol: 'C²_{e}',
    definition: 'The SCV of the effective service time, $C_s^2 + (1 + C_r^2)\\,A\\,(1 - A)\\,E[R]/E[S]$.',
    ...ofOutages,
  },
  allenCunneenWait: {
    label: 'Allen–Cunneen',
    definition:
      'An approximation to $W_q$: that of M/M/c, times the average of the two SCVs. For one server it is Kingman’s formula.',
    ...ofFormula,
    approximate: where(isPlain),
  },
  sakasegawaWait: {
    label: 'Sakasegawa',
    definition:
      'An approximation to $W_q$ that replaces the Erlang C formula in Allen–Cunneen by $\\rho^{\\sqrt{2(c + 1)} - 1}$. For one server the two are equal.',
    ...ofFormula,
    approximate: where(isPlain),
  },
  kingmanBound: {
    label: 'Kingman’s upper bound',
    definition:
      '$W_q$ is at most $\\lambda\\,(\\sigma_a^2 + \\sigma_s^2/c)/(2(1 - \\rho))$ in G/G/c, for any distributions with these ' +
      'variances of interarrival and service times. For several servers, it is Kingman’s bound for one that gets every $c$th customer.',
    ...ofFormula,
  },
} satisfies Record<string, Measure<GeneralParams>>;

export function row(params: GeneralParams): Path[] {
  const queue = queueOf(params);
  const means = ['meanWaitingTime', 'meanResponseTime', 'meanJobs'];
  // Simulated numbers are wider, so fewer fit.
  if (blocks(params))
    return [...means, 'blockingProbability', 'throughput', ...(hasMeans(queue) ? ['utilization'] : [])];
  if (queue.outages) return [...means, 'effectiveService', 'effectiveScv', 'utilization'];
  return checksFormula(params)
    ? ['meanWaitingTime', 'gammaWaitingTime', 'meanResponseTime', 'meanJobs', 'utilization']
    : [...means, 'meanQueue', 'utilization'];
}
