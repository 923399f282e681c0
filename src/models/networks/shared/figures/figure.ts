import type { Axis, Figure } from '#framework';
import type { NetworkParams } from '../parameters/network';
import { isApproximate } from '../solver';

/** A figure of any network. Each model says which of its parameters it uses. */
export type NetworkFigure = Omit<Figure<NetworkParams>, 'uses' | 'opensWith'>;

export const THROUGHPUT: Axis = { id: 'throughput', label: 'Throughput X', dimension: 'rate' };
export const TOTAL_THROUGHPUT: Axis = { ...THROUGHPUT, label: 'Total throughput X' };
export const RESPONSE_TIME: Axis = { id: 'responseTime', label: 'Mean response time R', dimension: 'time' };
export const UTILIZATION: Axis = { id: 'utilization', label: 'Utilization U' };

/** The axis, flagged if any of these networks is solved approximately. */
export function byMethod(axis: Axis, ...networks: NetworkParams[]): Axis {
  return networks.some(isApproximate) ? { ...axis, approximate: true } : axis;
}
