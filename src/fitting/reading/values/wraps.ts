import { DAY } from '#text/dates';

/** 1 where the times mostly rise, and -1 where the newest come first. */
function directionOf(times: Float64Array): number {
  return Math.sign(times.reduce((total, time, index) => total + (Math.sign(time - times[index - 1]) || 0), 0.5));
}

/** Unwraps times that restart after each `period`. A long jump against the file's direction is taken as a restart. */
export function unwrap(times: Float64Array, period: number): boolean {
  const direction = directionOf(times);
  let [previous, shift, wrapped] = [Number.NaN, 0, false];
  times.forEach((time, index) => {
    if (Number.isNaN(time)) return;
    const jump = (direction * (time - previous)) / period;
    // Nearly a whole period forwards is a late row from just before the wrap.
    const turns = jump < -0.5 ? 1 : jump > 0.95 ? -1 : 0;
    wrapped ||= turns !== 0;
    shift += direction * turns * period;
    previous = time;
    times[index] = time + shift;
  });
  return wrapped;
}

export interface Disorder {
  /** The fraction of steps that go against the file's direction. */
  fraction: number;
  /** The rows at which the times go far back and stay there, as on a new morning. */
  restarts: number[];
}

export function disorderOf(times: Float64Array): Disorder {
  const direction = directionOf(times);
  const rows = new Uint32Array(times.length).map((_, row) => row).filter((row) => !Number.isNaN(times[row]));
  const at = (i: number): number => direction * times[rows[Math.min(Math.max(i, 0), rows.length - 1)]];
  let [low, high, falls] = [at(0), at(0), 0];
  for (let i = 1; i < rows.length; i++) {
    low = Math.min(low, at(i));
    high = Math.max(high, at(i));
  }
  const far = Math.min(high - low, DAY / 2) / 4;
  const restarts: number[] = [];
  for (let i = 1; i < rows.length; i++) {
    const fall = at(i - 1) - at(i);
    if (fall > 0) falls++;
    // A single early or late row is not a restart.
    if (fall > far && at(i - 2) > at(i) && at(i + 1) < at(i - 1)) restarts.push(rows[i]);
  }
  return { fraction: falls / Math.max(rows.length - 1, 1), restarts };
}

/** Starts a new day at each of these rows. */
export function startDays(times: Float64Array, restarts: number[]): void {
  const step = directionOf(times) * DAY;
  for (let row = 0, passed = 0; row < times.length; row++) {
    if (row === restarts[passed]) passed++;
    times[row] += passed * step;
  }
}
