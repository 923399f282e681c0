import type { SampleFit } from '#framework';

export const USUAL_LOAD = 0.8;

/** Fills a side that was not measured with exponential times, at this load. */
export function completed({ service, arrivals }: SampleFit, load = USUAL_LOAD): SampleFit {
  const work = service?.mean ?? load * (arrivals?.mean ?? 1);
  const rate = load / work;
  return {
    service: service ?? { mean: work, scv: 1, b: [1], S: [[-1 / work]] },
    arrivals: arrivals ?? { mean: 1 / rate, scv: 1, D0: [[-rate]], D1: [[rate]] },
  };
}

/** How many servers the work would keep busy. Both sides must be there. */
export function offeredLoad({ service, arrivals }: SampleFit): number {
  return (service?.mean ?? Number.NaN) / (arrivals?.mean ?? Number.NaN);
}
