import { overcrowded } from '#framework/overload';
import { sum } from '#math/grid';
import { added, firstOf, type Heap, withoutFirst } from '#simulation/heap';
import type { Random, Run, Simulator } from '#simulation/simulator';
import { pickWeighted, unitGamma } from '#simulation/variates';
import { namesOf, type PriorityParams } from './parameters';

const MAX_PRESENT = 2_000_000;
const SHOWN = 10;

interface Job {
  id: number;
  /** Its class. 0 is the highest. */
  rank: number;
  left: number;
  /** When it last began to wait, and how long it had waited before. */
  since: number;
  waited: number;
  size: number;
}

type Totals = { time: number; busy: number } & Record<'done' | 'waited' | 'served' | 'area', Float64Array>;

export interface PrioritySnapshot {
  serving: Pick<Job, 'id' | 'rank'>[];
  /** The first few of each line, and its length. Without priority there is one line. */
  lines: { first: Pick<Job, 'id' | 'rank'>[]; length: number }[];
}

class PriorityRun implements Run<PriorityParams, Totals, PrioritySnapshot> {
  time = 0;
  private busy = 0;
  private arrivals = 0;
  private untilArrival = 0;
  private rates: number[] = [];
  private readonly serving: Job[] = [];
  private readonly lines: Heap<Job>[];
  private readonly present: number[];
  private readonly sums: Omit<Totals, 'time' | 'busy'>;

  constructor(
    private params: PriorityParams,
    private readonly random: Random,
  ) {
    const byClass = (): Float64Array => new Float64Array(params.classes.length);
    this.sums = { done: byClass(), waited: byClass(), served: byClass(), area: byClass() };
    this.lines = params.classes.map(() => undefined);
    this.present = params.classes.map(() => 0);
    this.retune(params);
  }

  nextTime(): number {
    return this.time + Math.min(this.untilArrival, ...this.serving.map(({ left }) => left));
  }

  advance(count: number): void {
    const { serving, present, sums } = this;
    for (let event = 0; event < count; event++) {
      let [step, ending] = [this.untilArrival, -1];
      for (let i = 0; i < serving.length; i++) if (serving[i].left <= step) [step, ending] = [serving[i].left, i];
      for (const job of serving) job.left -= step;
      for (let k = 0; k < present.length; k++) sums.area[k] += step * present[k];
      this.time += step;
      this.untilArrival -= step;
      this.busy += step * serving.length;
      if (ending < 0) this.arrive();
      else this.finish(ending);
    }
  }

  totals(): Totals {
    const { done, waited, served, area } = this.sums;
    return {
      time: this.time,
      busy: this.busy,
      done: done.slice(),
      waited: waited.slice(),
      served: served.slice(),
      area: area.slice(),
    };
  }

  observe(): number[] {
    return [...this.present];
  }

  snapshot(): PrioritySnapshot {
    const seen = ({ id, rank }: Job): Pick<Job, 'id' | 'rank'> => ({ id, rank });
    const waiting = this.present.map((count, rank) => count - this.serving.filter((job) => job.rank === rank).length);
    const lengths = this.params.discipline === 'fcfs' ? [sum(waiting)] : waiting;
    return {
      serving: this.serving.slice(0, SHOWN).map(seen),
      lines: lengths.map((length, k) => ({
        length,
        first: firstOf(this.lines[k], SHOWN).map(({ item }) => seen(item)),
      })),
    };
  }

  retune(params: PriorityParams): boolean {
    const { discipline, servers, classes } = this.params;
    if (params.discipline !== discipline || params.servers !== servers || params.classes.length !== classes.length)
      return false;
    this.params = params;
    this.rates = params.classes.map(({ lambda }) => params.traffic * lambda);
    this.untilArrival = this.random.exponential() / sum(this.rates);
    return true;
  }

  private arrive(): void {
    const { random, serving, params } = this;
    const rate = sum(this.rates);
    const rank = Math.max(pickWeighted(random, this.rates, rate), 0);
    const { meanService, scv } = params.classes[rank];
    const size = meanService * unitGamma(random, scv);
    const job = { id: this.arrivals++, rank, size, left: size, since: this.time, waited: 0 };
    this.untilArrival = random.exponential() / rate;
    this.present[rank]++;
    if (serving.length < params.servers) {
      serving.push(job);
      return;
    }
    if (sum(this.present) > MAX_PRESENT) throw overcrowded(MAX_PRESENT);
    // The last to have come, of the lowest class in service, gives way.
    const lowest = serving.reduce((worst, other) =>
      (other.rank - worst.rank || other.id - worst.id) > 0 ? other : worst,
    );
    const preempts = params.discipline === 'preemptive' && lowest.rank > rank;
    if (preempts) serving[serving.indexOf(lowest)] = job;
    this.putAside(preempts ? lowest : job);
  }

  private putAside(job: Job): void {
    const line = this.params.discipline === 'fcfs' ? 0 : job.rank;
    job.since = this.time;
    this.lines[line] = added(this.lines[line], job.id, 0, job);
  }

  private finish(server: number): void {
    const { rank, waited, size } = this.serving[server];
    this.present[rank]--;
    this.sums.done[rank]++;
    this.sums.waited[rank] += waited;
    this.sums.served[rank] += size;
    const line = this.lines.findIndex(Boolean);
    const next = this.lines[line]?.item;
    if (!next) {
      this.serving.splice(server, 1);
      return;
    }
    this.lines[line] = withoutFirst(this.lines[line]);
    next.waited += this.time - next.since;
    this.serving[server] = next;
  }
}

export const simulator: Simulator<PriorityParams, Totals, PrioritySnapshot> = {
  start: (params, random) => new PriorityRun(params, random),
  estimate({ time, busy, done, waited, served, area }, { classes, servers }) {
    const waits = classes.map((_, k) => waited[k] / done[k]);
    return {
      meanResponseTime: (sum(waited) + sum(served)) / sum(done),
      classResponseTime: waits.map((wait, k) => wait + served[k] / done[k]),
      classWaitingTime: waits,
      weightedWait: sum(waits.map((wait, k) => (wait * served[k]) / time / servers)),
      costRate: sum(classes.map(({ cost }, k) => (cost * area[k]) / time)),
      meanJobs: sum(area) / time,
      utilization: busy / time / servers,
    };
  },
  paths: (params) => namesOf(params).map((name) => `${name} present`),
  pace: ({ classes, traffic }) => 2.5 / (traffic * sum(classes.map(({ lambda }) => lambda))),
};
