import type { Model, Params } from '../models/core';
import { entryOf } from '../scenario/explore/quantities';
import { seededRandom } from '../simulation/random';
import type { Run, Simulator, Totals } from '../simulation/simulator';
import { less } from '../simulation/totals';

/** What the animation shows at one moment. */
export interface Frame {
  time: number;
  /** The model time that one second covers at normal speed. */
  pace: number;
  snapshot: unknown;
  paths: string[];
  /** The run began anew with this frame, so the samples before it are void. */
  restarted: boolean;
  /** The paths after each event since the last frame. */
  samples: { time: number; values: number[] }[];
  /** The main measure's estimate since `meanSince`, the last change of parameters. */
  mean: number | null;
  meanSince: number;
}

/** A frame stays short and small whatever the speed; the run then lags the clock instead. */
const MOST_EVENTS_A_FRAME = 20_000;
const MOST_SAMPLES_A_FRAME = 40;

/** A run that is watched: it moves in step with the clock, and takes new parameters as it goes. */
export class LiveRun {
  private readonly simulator: Simulator<Params>;
  private run: Run<Params>;
  private time = 0;
  private restarted = true;
  private baseline: Totals;
  private meanSince = 0;

  constructor(
    private readonly model: Model,
    private params: Params,
    private readonly seed: number,
  ) {
    this.simulator = model.simulator as Simulator<Params>;
    this.run = this.simulator.start(params, seededRandom(seed));
    this.baseline = this.run.totals();
  }

  retune(params: Params): void {
    this.params = params;
    if (!this.run.retune(params)) {
      this.run = this.simulator.start(params, seededRandom(this.seed));
      this.time = 0;
      this.restarted = true;
    }
    this.time = Math.min(this.time, this.run.nextTime());
    this.baseline = this.run.totals();
    this.meanSince = this.time;
  }

  /** Moves on by so many seconds of animation, or to the next event. */
  advance(by: number | 'event'): Frame {
    const { run, simulator, params } = this;
    const pace = simulator.pace(params);
    const until = by === 'event' ? run.nextTime() : this.time + by * pace;
    const most = by === 'event' ? 1 : MOST_EVENTS_A_FRAME;
    const samples = this.restarted ? [{ time: 0, values: run.observe() }] : [];
    let events = 0;
    for (; events < most && run.nextTime() <= until && Number.isFinite(until); events++) {
      run.advance(1);
      if (samples.length === MOST_SAMPLES_A_FRAME) samples.pop();
      samples.push({ time: run.time, values: run.observe() });
    }
    this.time = events === most || !Number.isFinite(until) ? Math.max(run.time, this.time) : until;

    const mean = entryOf(simulator.estimate(less(run.totals(), this.baseline), params)[this.model.keyMeasures[0]]);
    const { time, restarted, meanSince } = this;
    this.restarted = false;
    return {
      time,
      pace,
      snapshot: run.snapshot(),
      paths: simulator.paths(params),
      restarted,
      samples,
      mean: Number.isFinite(mean) ? mean : null,
      meanSince,
    };
  }
}
