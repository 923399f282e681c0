import type { Preset } from '#framework';
import { wholeNumbers } from '#math/grid';
import type { StaffingParams } from './parameters';

/** Quarter-hours from midnight, with a peak in the morning and a lower one in the afternoon. */
const ROUND_THE_CLOCK = wholeNumbers(0, 95).map((i) => {
  const peak = (at: number, width: number): number => Math.exp(-(((i / 4 - at) / width) ** 2));
  return Math.round(18 + 629 * peak(10.5, 2.4) + 520 * peak(15.5, 3.4));
});

const PATIENTS = [3, 2.5, 2, 2, 2, 2.5, 3, 5, 8, 11, 13, 13, 12, 11, 10, 10, 10, 10, 10, 9, 8, 6, 5, 4];

export const presets: Preset<StaffingParams>[] = [
  { label: 'A day of calls', params: {} },
  { label: 'Callers who abandon, and shrinkage', params: { abandonment: 0.5, shrinkage: 0.3 } },
  {
    label: 'A clinic with long visits',
    params: { arrivals: PATIENTS, start: '00:00', interval: 60, meanService: 90, deadline: 15 },
  },
  { label: 'A flat roster, overloaded at the peak', params: { servers: new Array(20).fill(19) } },
  { label: '200 agents, round the clock', params: { arrivals: ROUND_THE_CLOCK, start: '00:00', interval: 15 } },
  { label: 'One half-hour of 100 calls', params: { arrivals: [100], start: '09:00', meanService: 3, shrinkage: 0.3 } },
];
