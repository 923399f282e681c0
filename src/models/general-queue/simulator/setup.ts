import type { Sampler } from '#distributions/kind';
import { samplerOf } from '#distributions/samplers';
import { Refusal } from '#framework';
import { sum } from '#math/grid';
import { inBlocks } from '#simulation/in-blocks';
import type { Random } from '#simulation/simulator';
import { DISCIPLINES } from '#simulation/station/disciplines';
import type { StationSetup } from '#simulation/station/run';
import { pickWeighted } from '#simulation/variates';
import type { Batch } from '../batches';
import type { Delay, GeneralParams, Outages } from '../parameters';
import { isDiscrete, queueOf } from '../queue';

export function drawDelay({ mean, scv }: Delay, random: Random): number {
  return mean * samplerOf({ kind: 'gamma', scv }, random)();
}

export function drawRepair({ meanRepair, scv }: Outages, random: Random): number {
  return drawDelay({ mean: meanRepair, scv }, random);
}

function drawSize(batch: Batch, random: Random): number {
  if (batch.kind === 'constant') return batch.size;
  if (batch.kind === 'geometric') return 1 + Math.floor(random.exponential() / -Math.log1p(-1 / batch.mean));
  return batch.values[Math.max(pickWeighted(random, batch.probabilities, sum(batch.probabilities)), 0)];
}

/** The customers of a batch arrive with no time between them. */
function inBatches(interarrival: Sampler, batch: Batch, random: Random): Sampler {
  let left = 0;
  return () => {
    if (left-- > 0) return 0;
    left = drawSize(batch, random) - 1;
    return interarrival();
  };
}

/** A run would all but stand still if the average service had more failures than this. */
const MAX_FAILURES = 1000;

/** A station has one speed for all its servers. So with several, each service is lengthened by its own repairs. */
function withRepairs(size: Sampler, outages: Outages, unit: number, random: Random): Sampler {
  return () => {
    if (unit > MAX_FAILURES * outages.meanUp) {
      const message = `A service meets more than ${MAX_FAILURES} failures on average, which is the simulation’s limit.`;
      throw new Refusal('too-large', `${message} Lengthen the mean time to failure.`);
    }
    const work = size();
    const untilFailure = (): number => (outages.meanUp / unit) * random.exponential();
    let repairs = 0;
    for (let done = untilFailure(); done < work; done += untilFailure()) repairs += drawRepair(outages, random);
    return work + repairs / unit;
  };
}

/** A wait that equals the deadline, as a sum of constant times may, must not pass it by the clock's rounding. */
const DEADLINE_SLACK = 1 + 1e-9;

export function setupOf(params: GeneralParams, random: Random): StationSetup {
  const { lambda, c, K, interarrival, service, batch, outages } = queueOf(params);
  const [between, size] = [interarrival, service].map(({ shape }) => inBlocks(samplerOf(shape, random)));
  return {
    discipline: DISCIPLINES.fcfs,
    servers: c,
    capacity: K,
    speed: 1 / service.mean,
    arrivalRate: lambda,
    interarrival: batch ? inBatches(between, batch, random) : between,
    sizeOnStart: outages && c > 1 ? withRepairs(size, outages, service.mean, random) : size,
    deterministic: isDiscrete(interarrival) && isDiscrete(service),
    deadline: DEADLINE_SLACK * params.deadline,
    histogramUnit: service.mean,
  };
}
