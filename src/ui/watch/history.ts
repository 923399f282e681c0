import type { LiveFrame } from '#workers/live';

/** The sample path shows this many seconds of animation. */
const WINDOW_SECONDS = 20;
const MAX_SAMPLES = 1200;
const MAX_MEANS = 400;

/**
 * A run's history in bounded memory: the recent part of its sample paths, and its running mean, thinned as it grows.
 */
export class RunHistory {
  samples: LiveFrame['samples'] = [];
  means: { time: number; mean: number }[] = [];
  window = 1;
  private meanSince = 0;
  private meanStep = 0;

  add(frame: LiveFrame, speed: number): void {
    if (frame.restarted) this.samples = [];
    if (frame.restarted || frame.meanSince !== this.meanSince) {
      this.means = [];
      this.meanStep = 0;
      this.meanSince = frame.meanSince;
    }
    this.window = WINDOW_SECONDS * frame.pace * speed;
    this.samples.push(...frame.samples);
    const firstInView = this.samples.findLastIndex(({ time }) => time < frame.time - this.window);
    this.samples.splice(0, Math.max(firstInView, this.samples.length - MAX_SAMPLES, 0));

    const last = this.means.at(-1)?.time ?? -Infinity;
    if (frame.mean !== null && frame.time > last + this.meanStep)
      this.means.push({ time: frame.time, mean: frame.mean });
    if (this.means.length > MAX_MEANS) {
      this.means = this.means.filter((_, i) => i % 2 === 0);
      this.meanStep = (frame.time - this.meanSince) / this.means.length;
    }
  }
}
