import { type Axis, type AxisParameter, brief, type ChartPanel, type Params } from '#framework';
import { crowdedAtEnds, including, linspace } from '#math/grid';
import type { GeneralParams } from '../parameters';
import { fullRate, loadOf, type Queue } from '../queue';

export const SYSTEM: (keyof GeneralParams)[] = [
  'lambda',
  'meanService',
  'arrivalScv',
  'serviceScv',
  'servers',
  'service',
  'arrivals',
  'capacity',
  'batch',
  'setup',
  'vacation',
  'outages',
];

/** The SCVs that the present one is compared with: constant, exponential and highly variable times. */
const COMPARED = [0, 1, 4];

/** The present value in the accent colour, then those compared, each of which keeps its colour. */
export function withCompared(present: number): { scv: number; tone: number }[] {
  const others = COMPARED.map((scv, i) => ({ scv, tone: i + 1 })).filter(({ scv }) => scv !== present);
  return [{ scv: present, tone: 0 }, ...others];
}

export function curveName(what: string, scv: number, approximate: boolean): string {
  return `${what} SCV = ${brief(scv, 3)}${approximate ? ' (approximate)' : ''}`;
}

export const WAIT_AXIS: Axis = { id: 'meanWaitingTime', label: 'Mean time in queue', dimension: 'time' };

export const GAMMA = { name: 'Exact for gamma times', measure: 'gammaWaitingTime', tone: 4 };

/** The overrides under which service times are known by their SCV alone. */
export function byMoments({ service }: GeneralParams): Params {
  return service ? { service: null } : {};
}

export const SIMULATED = 'No formula here gives this curve, so its points are simulated.';

const END = 1.1;
/** Past this capacity, each point takes long enough that fewer are drawn. */
export const LARGE_CAPACITY = 1000;

interface AlongLoad {
  shared: { against: Required<AxisParameter>; x: number[] };
  simulatedAt: number[];
  frame: Pick<ChartPanel, 'x' | 'unstable'>;
}

/** The axis of the load, and what curves along it share. */
export function alongLoad(queue: Queue, coarse: boolean): AlongLoad {
  const present = loadOf(queue);
  const against = { path: 'lambda', scale: fullRate(queue) };
  if (queue.K === Infinity) {
    const x = including(crowdedAtEnds(0.001, 1, coarse ? 30 : 100).slice(0, -1), present);
    const axis: Axis = { id: 'load', label: 'Utilization ρ', range: [0, END] };
    const unstable: [number, number][] = [[1, END]];
    return { shared: { against, x }, simulatedAt: [0.3, 0.5, 0.6, 0.7, 0.8, 0.9], frame: { x: axis, unstable } };
  }
  const end = Math.max(2, Math.ceil(present));
  const count = (coarse ? 21 : 101) / (queue.K > LARGE_CAPACITY ? 3 : 1);
  const x = including(linspace(0.001, end, Math.round(count)), present);
  const axis: Axis = { id: 'offeredLoad', label: 'Offered load per server', range: [0, end] };
  return { shared: { against, x }, simulatedAt: linspace(end / 8, end, 8), frame: { x: axis } };
}
