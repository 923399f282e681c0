import { samplerOf } from '#distributions/samplers';
import { sum } from '#math/grid';
import type { Random } from '#simulation/simulator';
import { pickWeighted } from '#simulation/variates';
import { arrivalScvOf } from '../parameters/classes';
import type { JobClass } from '../parameters/network';
import type { Route } from '../parameters/routing';
import { OUTSIDE } from './moves';

interface Entrance {
  jobClass: number;
  to: number;
  rate: number;
}

/** A renewal process, each of whose arrivals takes one of its entrances, in proportion to their rates. */
interface Stream {
  entrances: Entrance[];
  rates: number[];
  rate: number;
  /** Draws an interarrival time of mean 1. */
  sample(): number;
  next: number;
}

/** The arrivals from outside. */
export class ExternalArrivals {
  private readonly streams: Stream[];
  private earliest: Stream;

  constructor(
    classes: JobClass[],
    routes: Route[],
    private readonly random: Random,
    now: number,
  ) {
    const byClass = routes.map(({ arrivals = [], passing = 0 }, jobClass) =>
      [...arrivals.map((rate, to) => ({ jobClass, to, rate })), { jobClass, to: OUTSIDE, rate: passing }].filter(
        ({ rate }) => rate > 0,
      ),
    );
    const open = (entrances: Entrance[], sample: () => number, first: () => number): Stream => {
      const rates = entrances.map(({ rate }) => rate);
      const rate = sum(rates);
      return { entrances, rates, rate, sample, next: rate > 0 ? now + first() / rate : Number.POSITIVE_INFINITY };
    };
    // Poisson streams merge into one.
    const exponential = (): number => random.exponential();
    const poisson = byClass.filter((_, k) => arrivalScvOf(classes[k]) === 1).flat();
    this.streams = [open(poisson, exponential, exponential)];
    for (const [k, entrances] of byClass.entries()) {
      const scv = arrivalScvOf(classes[k]);
      if (scv === 1) continue;
      const sample = samplerOf({ kind: 'gamma', scv }, random);
      // Each stream starts partway through an interval, so that evenly spaced ones are not in step.
      for (const group of classes[k].routing ? entrances.map((entrance) => [entrance]) : [entrances])
        this.streams.push(open(group, sample, () => sample() * random.uniform()));
    }
    this.earliest = this.first();
  }

  /** The time of the next arrival. */
  get next(): number {
    return this.earliest.next;
  }

  /** Takes that arrival, and draws the one after it. Rounding may leave it with no entrance. */
  take(): Entrance | undefined {
    const stream = this.earliest;
    const entrance = stream.entrances[pickWeighted(this.random, stream.rates, stream.rate)];
    stream.next += stream.sample() / stream.rate;
    if (this.streams.length > 1) this.earliest = this.first();
    return entrance;
  }

  private first(): Stream {
    return this.streams.reduce((first, stream) => (stream.next < first.next ? stream : first));
  }
}
