import { Line } from '../../../simulation/line';
import type { Random } from '../../../simulation/simulator';
import { type Station, type StationType, serversOf } from '../stations';

/** The classes of the jobs at a station, as far as a diagram can show them. */
export interface StationView {
  jobs: number;
  /** The jobs that have no server. Under processor sharing, those beyond one a server. */
  waiting: number;
  /** The classes of the first few in service, and of the first few behind them. */
  served: number[];
  queued: number[];
}

const MOST_SHOWN = 8;

/** The jobs at one station, each known by its class, and which of them its discipline serves. */
export class Service {
  jobs = 0;
  /** By class. */
  readonly present: Float64Array;
  readonly inService: Float64Array;
  private readonly type: StationType;
  private readonly servers: number;
  private readonly meanTimes: number[];
  /** FCFS: those who wait, in order. LCFS: everybody, in order of arrival, so that the last c are in service. */
  private readonly line = new Line();

  constructor(station: Station, meanTimes: number[]) {
    this.servers = serversOf(station);
    this.type = Number.isFinite(this.servers) ? station.type : 'delay';
    this.meanTimes = meanTimes;
    this.present = new Float64Array(meanTimes.length);
    this.inService = new Float64Array(meanTimes.length);
  }

  /** The share of a server that each job in service gets. */
  speed(): number {
    return this.type === 'ps' && this.jobs > this.servers ? this.servers / this.jobs : 1;
  }

  /** Service is exponential, so the station's next completion is too, at this rate. Infinity if a job needs no time. */
  completionRate(): number {
    return this.fullRate() * this.speed();
  }

  admit(k: number): void {
    const { line, servers, inService } = this;
    const full = this.jobs >= servers;
    this.jobs++;
    this.present[k]++;
    if (this.type === 'fcfs' && full) {
      line.push(k);
      return;
    }
    inService[k]++;
    if (this.type !== 'lcfs') return;
    if (full) inService[line.at(line.length - servers)]--;
    line.push(k);
  }

  /** Ends one service, and returns the job's class. */
  complete(random: Random): number {
    const { line, servers, inService } = this;
    const k = this.pickFinisher(random);
    if (this.type === 'lcfs') {
      let index = line.length;
      for (let passed = random.below(inService[k]); passed >= 0; ) if (line.at(--index) === k) passed--;
      line.removeAt(index);
      if (line.length >= servers) inService[line.at(line.length - servers)]++;
    } else if (line.length > 0) {
      inService[line.shift()]++;
    }
    inService[k]--;
    this.present[k]--;
    this.jobs--;
    return k;
  }

  /** Every job's class, in an order of admission that gives this state again. */
  everyone(): number[] {
    const inLine = this.line.first(this.line.length);
    return this.type === 'lcfs' ? inLine : [...this.inTurns(this.jobs - inLine.length), ...inLine];
  }

  view(): StationView {
    const { jobs, line } = this;
    const busy = Math.min(jobs, this.servers);
    const [served, queued] = [busy, jobs - busy].map((count) => Math.min(count, MOST_SHOWN));
    const counts = { jobs, waiting: jobs - busy };
    if (this.type === 'fcfs') return { ...counts, served: this.inTurns(served), queued: line.first(queued) };
    if (this.type === 'lcfs') {
      const fromTop = (skipped: number, length: number): number[] =>
        Array.from({ length }, (_, i) => line.at(jobs - 1 - skipped - i));
      return { ...counts, served: fromTop(0, served), queued: fromTop(busy, queued) };
    }
    const shown = this.inTurns(served + queued);
    return { ...counts, served: shown.slice(0, served), queued: shown.slice(served) };
  }

  /** The first `count` of the jobs in service, one of each class in turn. */
  private inTurns(count: number): number[] {
    const classes: number[] = [];
    for (let round = 0; classes.length < count; round++) {
      for (let k = 0; k < this.inService.length; k++) if (this.inService[k] > round) classes.push(k);
    }
    return classes.slice(0, count);
  }

  private fullRate(): number {
    const { inService, meanTimes } = this;
    let rate = 0;
    for (let k = 0; k < inService.length; k++) if (inService[k] > 0) rate += inService[k] / meanTimes[k];
    return rate;
  }

  private pickFinisher(random: Random): number {
    const { inService, meanTimes } = this;
    let left = random.uniform() * this.fullRate();
    let last = 0;
    for (let k = 0; k < inService.length; k++) {
      if (inService[k] === 0) continue;
      const rate = inService[k] / meanTimes[k];
      if (left <= rate) return k;
      left -= rate;
      last = k;
    }
    return last;
  }
}
