import { type Axis, brief } from '#framework';
import type { GeneralParams } from '../parameters';

export const uses: (keyof GeneralParams)[] = ['lambda', 'meanService', 'arrivalScv', 'serviceScv', 'servers'];

/** Constant, exponential and bursty: what the present variability is compared with. */
const YARDSTICKS = [0, 1, 4];

/** The present value in the accent colour, then the yardsticks, each of which keeps its colour. */
export function withYardsticks(present: number): { scv: number; tone: number }[] {
  const others = YARDSTICKS.map((scv, i) => ({ scv, tone: i + 1 })).filter(({ scv }) => scv !== present);
  return [{ scv: present, tone: 0 }, ...others];
}

export function curveName(what: string, scv: number, approximate: boolean): string {
  return `${what} variability ${brief(scv, 3)}${approximate ? ' (approximate)' : ''}`;
}

export const WAIT_AXIS: Axis = { id: 'meanWaitingTime', label: 'Mean waiting time', dimension: 'time' };

export const GAMMA = { name: 'Exact for gamma times', tone: 4 };
