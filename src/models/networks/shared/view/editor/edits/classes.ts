import { type Converted, type NetworkModelId, simplest, withClassAdded } from '#models/networks/shared/conversions';
import type { JobClass, NetworkParams } from '#models/networks/shared/parameters/network';

/** Adds a class. The network becomes a mixed one if its present model cannot hold that class. */
export function withNewClass({ model, params }: Converted, kind: 'open' | 'closed'): Converted {
  const mixed = withClassAdded(params, kind);
  const plain = simplest({ ...mixed, method: params.method });
  return plain.model === model ? plain : { model: 'mixed-network', params: mixed };
}

const FIRST_CLASSES: Record<NetworkModelId, Omit<JobClass, 'name' | 'serviceTimes'>> = {
  'open-network': { arrivals: [5], routing: [[0]] },
  'closed-network': { population: 3, routing: [[1]], memory: 1 },
  'mixed-network': { arrivalRate: 5, routing: [[0]], memory: 1 },
};

/** One station and one class. */
export function blankNetwork({ model, params: { memory: _memory, ...kept } }: Converted): NetworkParams {
  return {
    ...kept,
    ...(kept.traffic !== undefined && { traffic: 1 }),
    stations: [{ name: 'Station 1', type: 'fcfs', servers: 1 }],
    classes: [{ name: 'Class 1', serviceTimes: [0.1], ...FIRST_CLASSES[model] }],
  };
}
