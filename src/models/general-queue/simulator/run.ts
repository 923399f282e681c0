import { overcrowded } from '#framework/overload';
import type { Random } from '#simulation/simulator';
import { StationRun, type StationSetup } from '#simulation/station/run';
import type { StationSnapshot } from '#simulation/station/snapshot';
import type { StationTotals } from '#simulation/station/totals';
import type { GeneralParams } from '../parameters';
import { type Queue, queueOf } from '../queue';
import { drawDelay, drawRepair, setupOf } from './setup';

/** A server that is `off` is idle, and needs a set-up before it can serve. */
export type ServerState = 'ready' | 'off' | 'setup' | 'vacation' | 'repair';

export type GeneralTotals = StationTotals & { busyPeriods: number };
export type GeneralSnapshot = StationSnapshot & { server: ServerState };

/** A station whose one server may be away, or stopped for a repair. */
export class GeneralRun extends StationRun<GeneralParams> {
  private queue: Queue;
  /** The station's setup while its server is ready, and the one in force, which the base class reads. */
  private readonly setups: Record<'ready' | 'present', StationSetup>;
  private server: ServerState = 'ready';
  /** When the server next fails, or ends a set-up, a vacation or a repair. */
  private changeAt = Infinity;
  private busyPeriods = 0;

  constructor(params: GeneralParams, random: Random) {
    const ready = setupOf(params, random);
    const setups = { ready, present: ready };
    super(() => setups.present, params, random, overcrowded);
    this.setups = setups;
    this.queue = queueOf(params);
    this.rest();
  }

  override totals(): GeneralTotals {
    return { ...super.totals(), busyPeriods: this.busyPeriods };
  }

  override snapshot(): GeneralSnapshot {
    return { ...super.snapshot(), server: this.server };
  }

  /** Adding or removing an interruption needs a new run. */
  override retune(params: GeneralParams): boolean {
    const queue = queueOf(params);
    const kinds = ({ c, setup, vacation, outages }: Queue): string => `${!setup} ${!vacation} ${outages && c > 1}`;
    if (kinds(queue) !== kinds(this.queue)) return false;
    this.queue = queue;
    this.params = params;
    this.setups.ready = setupOf(params, this.random);
    if (this.server === 'ready') this.work();
    else this.become(this.server, this.changeAt - this.now);
    return true;
  }

  protected override nextEvent(): number {
    return Math.min(super.nextEvent(), this.changeAt);
  }

  protected override handleEvent(elapsed: number): void {
    if (this.now < super.nextEvent()) {
      this.elapse(elapsed);
      this.changeServer();
      return;
    }
    const before = this.station.jobs;
    super.handleEvent(elapsed);
    if (before > 0 && this.station.jobs === 0) {
      this.busyPeriods++;
      this.rest();
    } else if (before === 0 && this.server === 'off') this.prepare();
    else if (before === 0 && this.server === 'ready') this.changeAt = this.now + this.untilFailure();
  }

  protected override resetClock(now = 0): void {
    this.changeAt += now - this.now;
    super.resetClock(now);
  }

  private changeServer(): void {
    const { outages } = this.queue;
    if (this.server === 'ready' && outages) this.become('repair', drawRepair(outages, this.random));
    else if (this.server !== 'vacation') this.work();
    else if (this.station.jobs === 0) this.rest();
    else this.prepare();
  }

  /** The system is empty. */
  private rest(): void {
    const { setup, vacation } = this.queue;
    if (vacation) this.become('vacation', drawDelay(vacation, this.random));
    else if (setup) this.become('off', Infinity);
    else this.changeAt = Infinity;
  }

  /** The server has found a customer. */
  private prepare(): void {
    const { setup } = this.queue;
    if (setup) this.become('setup', drawDelay(setup, this.random));
    else this.work();
  }

  private work(): void {
    this.become('ready', this.station.jobs > 0 ? this.untilFailure() : Infinity);
  }

  private untilFailure(): number {
    const { c, outages } = this.queue;
    return outages && c === 1 ? outages.meanUp * this.random.exponential() : Infinity;
  }

  /** A repair stops the service under way. A server that is away lets none start. */
  private become(server: ServerState, duration: number): void {
    const { ready } = this.setups;
    this.server = server;
    this.changeAt = this.now + duration;
    this.setups.present =
      server === 'ready' ? ready : { ...ready, ...(server === 'repair' ? { speed: 0 } : { servers: 0 }) };
    super.retune(this.params);
  }
}
