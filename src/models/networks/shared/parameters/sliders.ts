import { LARGEST, type Path, type SliderRange, unlessRefused } from '../../../../framework';
import { sum } from '../../../../math/grid';
import { roundUp } from '../../../../math/round';
import { saturatingTraffic } from '../solver/loads';
import { unitRateOf } from './classes';
import type { NetworkParams } from './network';
import { hasRooms } from './rooms';

/** The sliders of the arrivals run a little past saturation, wherever that is, and well past it where jobs are lost. */
export function sliders(params: NetworkParams): Record<Path, SliderRange> {
  const upTo = (path: Path, at: NetworkParams): [Path, SliderRange][] => {
    const max = (hasRooms(params) ? 2 : 1.15) * (unlessRefused(() => saturatingTraffic(at)) ?? LARGEST);
    return max < LARGEST ? [[path, { min: 0, max: roundUp(max) }]] : [];
  };
  const rates = params.classes.flatMap((jobClass, k) =>
    jobClass.arrivalRate === undefined
      ? []
      : upTo(`classes.${k}.arrivalRate`, { ...params, classes: [{ ...jobClass, arrivalRate: 1 }] }),
  );
  return Object.fromEntries([...(sum(params.classes.map(unitRateOf)) > 0 ? upTo('traffic', params) : []), ...rates]);
}
