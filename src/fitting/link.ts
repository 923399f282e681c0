import type { Model, Params, SampleFit } from '#framework';
import { writeLink } from '#scenario/link/link';
import { openScenario } from '#scenario/scenario';
import type { Unit } from '#scenario/units';

/** Opens the model in the unit of the measurements, where that is known. */
export function linkWithUnit(model: Model, params: Params, unit: Unit | null): string {
  return writeLink(model, openScenario(model, { params, unit: unit ?? undefined }).scenario);
}

/** The same fit with every time multiplied by `factor`. */
export function rescaledFit({ service, arrivals }: SampleFit, factor: number): SampleFit {
  const slowed = (rates: number[][]): number[][] => rates.map((row) => row.map((rate) => rate / factor));
  return {
    ...(service && { service: { ...service, mean: service.mean * factor, S: slowed(service.S) } }),
    ...(arrivals && {
      arrivals: { ...arrivals, mean: arrivals.mean * factor, D0: slowed(arrivals.D0), D1: slowed(arrivals.D1) },
    }),
  };
}
