import type { Model, Params } from '#framework';
import { entryOf } from '#scenario/explore/quantities';
import { seededRandom } from '#simulation/random';
import type { Run, Simulator, Totals } from '#simulation/simulator';
import { less } from '#simulation/totals';

/** What the animation shows at one moment. */
export interface LiveFrame {
  time: number;
  /** The model time that one second covers at normal speed. */
  pace: number;
  snapshot: unknown;
  paths: string[];
  /** The run restarted with this frame, so earlier samples must be discarded. */
  restarted: boolean;
  /** The paths after each event since the last frame. */
  samples: { time: number; values: number[] }[];
  /** The main measure's estimate since `meanSince`, the last change of parameters. */
  mean: number | null;
  meanSince: number;
  /** The latest parameters are not yet in force. */
  retuning: boolean;
}

/** These bound a frame's work and size. At a high speed the run then falls behind the clock. */
const MAX_EVENTS_A_FRAME = 20_000;
const MAX_SAMPLES_A_FRAME = 40;
const PATIENCE_SECONDS = 4;

/** An animated run: it advances with the clock, and takes new parameters as it goes. */
export class LiveRun {
  private readonly simulator: Simulator<Params>;
  private run: Run<Params>;
  private time = 0;
  private restarted = true;
  private baseline: Totals;
  private meanSince = 0;
  private wanted?: Params;

  constructor(
    private readonly model: Model,
    private params: Params,
    private readonly seed: number,
  ) {
    this.simulator = model.simulator as Simulator<Params>;
    this.run = this.simulator.start(params, seededRandom(seed));
    this.baseline = this.run.totals();
  }

  /**
   * New parameters take effect at the next event. A run redraws its clocks when retuned, so doing that between events,
   * at every frame of a drag, would hurry them.
   */
  retune(params: Params): void {
    this.wanted = params;
  }

  private takeWanted(params: Params): void {
    this.params = params;
    this.wanted = undefined;
    if (!this.run.retune(params)) {
      this.run = this.simulator.start(params, seededRandom(this.seed));
      this.restarted = true;
    }
    this.time = this.run.time;
    this.baseline = this.run.totals();
    this.meanSince = this.time;
  }

  /** Moves on by so many seconds of animation, or to the next event. */
  advance(by: number | 'event'): LiveFrame {
    // New parameters apply at once if the run is paused, or if the next event is too far away to wait for.
    const patience = by === 0 || by === 'event' ? 0 : PATIENCE_SECONDS * this.simulator.pace(this.params);
    if (this.wanted && this.run.nextTime() >= this.time + patience) this.takeWanted(this.wanted);
    const pace = this.simulator.pace(this.params);
    const samples = this.play(by === 'event' ? by : by * pace);

    const { run, simulator, params } = this;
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
      retuning: this.wanted !== undefined,
    };
  }

  private play(span: number | 'event'): LiveFrame['samples'] {
    const { run } = this;
    const until = span === 'event' ? run.nextTime() : this.time + span;
    const most = span === 'event' || this.wanted ? 1 : MAX_EVENTS_A_FRAME;
    const samples: LiveFrame['samples'] = [];
    const sample = (): void => {
      if (samples.length === MAX_SAMPLES_A_FRAME) samples.pop();
      samples.push({ time: this.run.time, values: this.run.observe() });
    };
    if (this.restarted) sample();
    let events = 0;
    for (; events < most && run.nextTime() <= until && Number.isFinite(until); events++) {
      run.advance(1);
      sample();
    }
    this.time = events === most || !Number.isFinite(until) ? Math.max(run.time, this.time) : until;
    if (!this.wanted || events === 0) return samples;
    this.takeWanted(this.wanted);
    return this.run === run ? [...samples, ...this.play(Math.max(until - this.time, 0))] : this.play(0);
  }
}
