import { problemsOf } from '#distributions/controls';
import { brief, type Problem, type SliderRange } from '#framework';
import { overload, reachesOne } from '#framework/overload';
import { roundUp } from '#math/round';
import { batchProblems } from './batches';
import type { GeneralParams } from './parameters';
import { fullRate, isDeterministic, loadOf, queueOf } from './queue';

export function validate(params: GeneralParams): Problem[] {
  const { service, arrivals, batch, servers, capacity } = params;
  const problems = [
    ...(service ? problemsOf('service', 'Service times', service) : []),
    ...(arrivals ? problemsOf('arrivals', 'Interarrival times', arrivals) : []),
    ...batchProblems(batch),
  ];
  if (capacity !== 'inf' && capacity < servers) {
    const message = `The capacity includes the customers in service. Raise it to at least ${servers}, or use fewer servers.`;
    problems.push({ path: 'capacity', message });
  }
  for (const [path, words] of [
    ['setup', 'Set-up times'],
    ['vacation', 'Vacations'],
  ] as const) {
    if (servers > 1 && params[path]?.mean)
      problems.push({
        path,
        message: `${words} are for one server. Use one server, or remove them.`,
        unsupported: true,
      });
  }
  return problems;
}

/** A load typed as 1 may be this far over it in doubles. */
const FULL_LOAD = 1 + 4 * Number.EPSILON;

export function instability(params: GeneralParams): string | null {
  const queue = queueOf(params);
  const { lambda, c, K, offered, batch, outages, setup, vacation } = queue;
  const load = loadOf(queue);
  if (K < Infinity) return null;
  if (batch || outages || setup || vacation) {
    if (!reachesOne(load)) return null;
    const counted = [batch && 'every customer in a batch', outages && 'repairs'].filter(Boolean).join(' and ');
    return (
      `The utilization would be ${brief(load)}${counted && `, counting ${counted}`}. It must be below 1, or the queue grows ` +
      `without bound. Keep the arrival rate ${batch ? 'of batches ' : ''}below ${brief(fullRate(queue), 6)}.`
    );
  }
  if (!isDeterministic(queue)) return overload(lambda, 1 / params.meanService, c);
  // At a load of exactly 1, each service ends just as a customer arrives.
  if (load <= FULL_LOAD) return null;
  return (
    `The utilization is ${brief(load, 6)}, and even with constant times it must be at most 1, or the queue grows ` +
    `without bound. Keep the arrival rate to ${brief(fullRate(queue), 6)}, or use at least ` +
    `${brief(Math.ceil(offered / FULL_LOAD))} servers.`
  );
}

export function sliders(params: GeneralParams): Record<string, SliderRange> {
  const queue = queueOf(params);
  const { c, K, offered, size, effective } = queue;
  const time = { min: 0, max: roundUp(10 * params.meanService) };
  return {
    lambda: { min: 0, max: roundUp(((K < Infinity ? 2 : 1.1) * c) / (size.mean * effective.mean)) },
    servers: { min: 1, max: roundUp(Math.max(1.5 * offered, 20)) },
    capacity: { min: c, max: roundUp(c + 49) },
    deadline: { min: 0, max: roundUp(Math.max(40 / c, 5) * size.mean * effective.mean) },
    'setup.mean': time,
    'vacation.mean': time,
    'outages.meanRepair': time,
    'outages.meanUp': { min: roundUp(params.meanService), max: roundUp(200 * params.meanService), log: true },
  };
}
