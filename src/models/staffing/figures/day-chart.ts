import { type Axis, type ChartPanel, highestOf, rangeUpTo, type Series } from '#framework';
import { wholeNumbers } from '#math/grid';
import { clockText } from '#text/clock-text';
import { DAY, HOUR } from '#text/dates';
import { startSeconds } from '../clock';
import type { StaffingParams } from '../parameters';

/** In minutes. */
const TICK_STEPS = [1, 2, 5, 10, 15, 30, 60, 120, 180, 240, 360, 720, 1440, 2880, 10_080];
const MAX_TICKS = 7;
/** With more intervals than these, markers would run together. */
export const MAX_MARKED = 48;

function clockAxis(from: number, to: number): Axis {
  const step = TICK_STEPS.find((minutes) => minutes * MAX_TICKS > 60 * (to - from));
  const label = (minutes: number): string =>
    to - from > 24.001 && minutes % 1440 === 0 ? `Day ${minutes / 1440 + 1}` : clockText((60 * minutes) % DAY);
  const ticks =
    step &&
    wholeNumbers(Math.ceil((60 * from) / step - 1e-9), Math.floor((60 * to) / step + 1e-9)).map((k) => ({
      at: (k * step) / 60,
      label: label(k * step),
    }));
  return {
    id: 'hourOfDay',
    label: 'Time of day (h)',
    clock: true,
    range: [from, to],
    ...(ticks && ticks.length > 1 && { ticks }),
  };
}

type Look = Omit<Series, 'x' | 'y'>;

/** Draws values by interval against the time of day, or against the time from the start if there is no clock. */
export class DayChart {
  private readonly count: number;
  private readonly origin: number;
  private readonly width: number;
  private readonly axis: Axis;

  constructor(params: StaffingParams) {
    const start = startSeconds(params);
    this.count = params.arrivals.length;
    this.origin = (start ?? 0) / HOUR;
    this.width = start === null ? params.interval : params.interval / params.hour;
    const end = this.at(this.count);
    this.axis =
      start === null ? { id: 'time', label: 'Time', dimension: 'time', range: [0, end] } : clockAxis(this.origin, end);
  }

  /** The x of a time that is counted in intervals. */
  at(time: number): number {
    return this.origin + time * this.width;
  }

  /** Each value holds for its interval. */
  steps(look: Look, values: (number | null)[]): Series {
    // A step that ends at a missing value, or at the day's end, needs a point of its own there.
    const points = values.flatMap((value, i): [number, number | null][] =>
      value !== null && (values[i + 1] ?? null) === null
        ? [
            [i, value],
            [i + 1, value],
          ]
        : [[i, value]],
    );
    return { style: 'steps', ...look, x: points.map(([i]) => this.at(i)), y: points.map(([, value]) => value) };
  }

  /** A point at the middle of each interval, or `offset` of the way through. With a `measure`, they can be simulated. */
  points(look: Look, values: (number | null)[], offset = 0.5): Series {
    return {
      style: this.count > MAX_MARKED ? 'line' : 'dots',
      ...look,
      ...(look.measure && { against: { indices: [...values.keys()] } }),
      x: values.map((_, i) => this.at(i + offset)),
      y: values,
    };
  }

  panel(y: Axis, series: Series[], rules?: ChartPanel['rules']): ChartPanel {
    const range = rangeUpTo(1.03 * (highestOf(...series) || 1));
    return { kind: 'chart', x: this.axis, y: { range, ...y }, series, ...(rules && { rules }) };
  }
}
