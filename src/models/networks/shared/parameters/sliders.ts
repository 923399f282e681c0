import { LARGEST, type Path, type SliderRange, SMALLEST, unlessRefused } from '#framework';
import { sum } from '#math/grid';
import { roundUp } from '#math/round';
import { saturatingTraffic } from '../solver/loads';
import { hasFiniteCapacity } from './capacity';
import { unitRateOf } from './classes';
import { hasQueue, type NetworkParams, serversOf } from './network';

/** A rate into one station runs a little past what that station could serve alone. */
function entryRanges({ classes, stations, traffic = 1 }: NetworkParams): [Path, SliderRange][] {
  return classes.flatMap(({ arrivals = [], serviceTimes }, k) =>
    arrivals.flatMap((_, i): [Path, SliderRange][] => {
      const max = (1.15 * serversOf(stations[i])) / (serviceTimes[i] * traffic);
      return hasQueue(stations[i]) && max > SMALLEST && max < LARGEST
        ? [[`classes.${k}.arrivals.${i}`, { min: 0, max: roundUp(max) }]]
        : [];
    }),
  );
}

/** The sliders of the arrivals run a little past saturation, wherever that is, and well past it where jobs are lost. */
export function sliders(params: NetworkParams): Record<Path, SliderRange> {
  const upTo = (path: Path, at: NetworkParams): [Path, SliderRange][] => {
    const max = (hasFiniteCapacity(params) ? 2 : 1.15) * (unlessRefused(() => saturatingTraffic(at)) ?? LARGEST);
    return max < LARGEST ? [[path, { min: 0, max: roundUp(max) }]] : [];
  };
  const rates = params.classes.flatMap((jobClass, k) =>
    jobClass.arrivalRate === undefined
      ? []
      : upTo(`classes.${k}.arrivalRate`, { ...params, classes: [{ ...jobClass, arrivalRate: 1 }] }),
  );
  return Object.fromEntries([
    ...(sum(params.classes.map(unitRateOf)) > 0 ? upTo('traffic', params) : []),
    ...rates,
    ...entryRanges(params),
  ]);
}
