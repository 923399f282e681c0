import type { Axis, Figure } from '#framework';
import { notationOf } from '../notation';
import { isDecomposed, type NetworkParams } from '../parameters/network';
import { isApproximate } from '../solver';

/** A figure of any network. Each model says which of its parameters it uses. */
export type NetworkFigure = Omit<Figure<NetworkParams>, 'uses' | 'opensWith'>;

export const THROUGHPUT: Axis = { id: 'throughput', label: 'Throughput X', dimension: 'rate' };

export function timeAxis(params: NetworkParams): Axis {
  const { names, time } = notationOf(params);
  return { id: 'responseTime', label: `${names.time} ${time}`, dimension: 'time' };
}

export function utilizationAxis(params: NetworkParams): Axis {
  return { id: 'utilization', label: `Utilization ${notationOf(params).plain.utilization}` };
}

/** The axis, flagged if any of these networks is solved approximately. */
export function byMethod(axis: Axis, ...networks: NetworkParams[]): Axis {
  // The decomposition takes its utilizations from the traffic equations, which are exact.
  const isExact = axis.id === 'utilization' && networks.every(isDecomposed);
  return !isExact && networks.some(isApproximate) ? { ...axis, approximate: true } : axis;
}
