import type { Quantity, Reading } from '#chains';
import { listedValues } from '../measures';
import type { CachedState } from './state-cache';

const MAX_PENDING = 10_000;

/** The quantities whose time averages are kept, in the order of the areas. */
export function averaged({ system, queries }: Reading): Record<'rewards' | 'labels' | 'means' | 'asked', Quantity[]> {
  return {
    rewards: system.rewards.map(({ rate }) => rate),
    labels: system.labels,
    means: system.values,
    asked: queries.flatMap((query) => (query.kind === 'longRun' ? [query.quantity] : [])),
  };
}

/** The time spent in each state, turned into areas only when they are read. */
export class TimeAverages {
  private reading: Reading;
  private pending: CachedState[] = [];
  private time = 0;
  private readonly areas: Float64Array;
  /** The time at each listed value of each variable, one variable after another. */
  private readonly atValues: Float64Array;

  constructor(reading: Reading) {
    this.reading = reading;
    this.areas = new Float64Array(Object.values(averaged(reading)).flat().length);
    this.atValues = new Float64Array(
      reading.system.variables.reduce((total, variable) => total + listedValues(variable).count, 0),
    );
  }

  add(cached: CachedState, time: number): void {
    if (cached.time === 0) this.pending.push(cached);
    cached.time += time;
    if (this.pending.length > MAX_PENDING) this.flush();
  }

  retune(reading: Reading): void {
    this.flush();
    this.reading = reading;
  }

  totals(): { time: number; areas: Float64Array; atValues: Float64Array } {
    this.flush();
    return { time: this.time, areas: this.areas.slice(), atValues: this.atValues.slice() };
  }

  private flush(): void {
    const quantities = Object.values(averaged(this.reading)).flat();
    const listed = this.reading.system.variables.map(listedValues);
    for (const cached of this.pending) {
      const { state, time } = cached;
      cached.time = 0;
      this.time += time;
      for (let q = 0; q < quantities.length; q++) this.areas[q] += time * quantities[q].at(state);
      for (let v = 0, offset = 0; v < listed.length; offset += listed[v++].count) {
        const index = state[v] - listed[v].lowest;
        if (index >= 0 && index < listed[v].count) this.atValues[offset + index] += time;
      }
    }
    this.pending = [];
  }
}
