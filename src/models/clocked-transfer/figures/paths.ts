import { brief, type ChartPanel, count, type Figure, type Mark, Refusal, type Series } from '#framework';
import { roundUp } from '#math/round';
import { seededRandom } from '#simulation/random';
import type { ClockedParams } from '../parameters';
import { ClockedRun } from '../simulator/run';
import { SYSTEM_PARAMETERS } from './common';

const MAX_ARRIVALS = 200_000;

/** A small buffer under a fair load, so that a short run shows rejections. */
const CROWDED = { lambda: 0.6, mu: 1, period: 5, overhead: 1, buffer: 4 };

/** Each sample is the time of an event, then X and Y after it. */
type Path = [time: number, primary: number, secondary: number][];

function record(run: ClockedRun, { lambda, period }: ClockedParams, periods: number): Path {
  if (lambda * period * periods > MAX_ARRIVALS) {
    const message = `This run would hold more than ${MAX_ARRIVALS} arrivals. Shorten the clock period or lower the arrival rate.`;
    throw new Refusal('too-large', message);
  }
  const path: Path = [[0, 0, 0]];
  while (run.nextTime() < periods * period) {
    run.advance(1);
    const [primary, secondary] = run.observe();
    path.push([run.time, primary, secondary]);
  }
  return path;
}

/** The path over its first `periods`, with the overheads as bands behind it. `headroom` leaves space above. */
function pathPanel(
  path: Path,
  params: ClockedParams,
  periods: number,
  headroom: number,
): { panel: ChartPanel; top: number } {
  const { period, overhead, buffer } = params;
  const to = periods * period;
  const samples = path.slice(path.findLastIndex(([time]) => time <= 0)).filter(([time]) => time < to);
  samples.push(samples[samples.length - 1]);
  const x = samples.map(([time], i) => (i === samples.length - 1 ? to : Math.max(time, 0)));
  const peak = samples.reduce(
    (most, [, primary, secondary]) => Math.max(most, primary, secondary),
    Math.min(buffer + 1, 15),
  );
  const top = Math.ceil(roundUp(headroom * peak + 1));
  const ticks = Array.from({ length: periods }, (_, i) => i * period);
  const pause = Math.min(overhead, period);
  const series: Series[] = [
    {
      name: 'Overhead',
      x: ticks.flatMap((tick) => [tick, tick, tick + pause, tick + pause]),
      y: ticks.flatMap(() => [0, top, top, 0]),
      style: 'area',
      reference: true,
    },
    {
      // It is filled to stand out where the paths cross. The area style draws no steps, so each corner is listed.
      name: 'Primary system X',
      x: x.flatMap((time, i) => [time, x[i + 1] ?? time]),
      y: samples.flatMap(([, primary]) => [primary, primary]),
      style: 'area',
      tone: 0,
    },
    { name: 'Secondary queue Y', x, y: samples.map((sample) => sample[2]), style: 'steps', tone: 1 },
  ];
  const panel: ChartPanel = {
    kind: 'chart',
    x: { id: 'time', label: 'Time', dimension: 'time', range: [0, to] },
    y: { id: 'events', label: 'Events (simulated)', integer: true, range: [0, top] },
    series,
    rules: buffer + 1 < top ? [{ axis: 'y', at: buffer + 1, label: `N = ${buffer + 1}` }] : [],
  };
  return { panel, top };
}

export const samplePathFigure: Figure<ClockedParams> = {
  title: 'A simulated sample path of both queues',
  notice:
    'Between ticks, the secondary queue $Y$ can only grow, and the primary system $X$ can only shrink. At a tick, a batch is transferred. Events stay behind only if $X$ has reached $N$, so at that instant the sum $X + Y$ determines both.',
  opensWith: { params: CROWDED, given: false },
  seeded: true,
  uses: [...SYSTEM_PARAMETERS],
  options: { periods: count({ label: 'Periods', default: 8, limit: 200, slider: { min: 3, max: 60 } }) },
  draw(params, { options, seed }) {
    const periods = options.periods as number;
    const path = record(new ClockedRun(params, seededRandom(seed)), params, periods);
    return {
      panels: [pathPanel(path, params, periods, 1).panel],
      note: `Simulated from an empty system, with seed ${seed}.`,
    };
  },
};

const PERIODS_SEARCHED = 100;
/** Enough periods for a wait of two rejections and a margin, so that the axis stays still during a drag. */
const PERIODS_SHOWN = 5;

interface Wait {
  moved: number;
  delay: number;
}

/** The clearest picture is of an event that waits about 0.6 of a period for its first tick, and is rejected twice. */
function distanceFromIdeal({ delay }: Wait, period: number): number {
  return Math.abs(delay / period - 2.6);
}

export const oneEventFigure: Figure<ClockedParams> = {
  title: 'One event’s prequeueing delay, simulated',
  notice:
    'An event first waits $t_B$ for the next tick. Each time that it is rejected, it waits one more whole period. So its prequeueing delay is $t_B + iT$, where $i$ is the number of rejections.',
  opensWith: { params: CROWDED, given: false },
  seeded: true,
  uses: [...SYSTEM_PARAMETERS],
  measures: ['meanPrequeueDelay', 'firstRejection', 'repeatRejection'],
  options: {
    order: {
      kind: 'choice',
      label: 'Transfer discipline',
      choices: { random: 'RANDOM', fifo: 'FIFO' },
      default: 'random',
    },
  },
  draw(params, { options, seed }) {
    const { period } = params;
    const run = new ClockedRun(params, seededRandom(seed));
    const waits: Wait[] = [];
    run.onTransfer = (fifo, random) => waits.push({ moved: run.time, delay: options.order === 'fifo' ? fifo : random });
    const path = record(run, params, PERIODS_SEARCHED);
    const [wait] = waits
      .filter(({ moved }) => moved < (PERIODS_SEARCHED - PERIODS_SHOWN) * period)
      .sort((a, b) => distanceFromIdeal(a, period) - distanceFromIdeal(b, period));
    if (!wait) {
      const note = `No event was transferred in ${PERIODS_SEARCHED} simulated periods. Raise the arrival rate, or lengthen the period.`;
      return { panels: [pathPanel(path, params, PERIODS_SHOWN, 1).panel], note };
    }
    const rejections = Math.floor(wait.delay / period);
    // Time is counted from a tick shortly before the event arrives.
    const skipped = Math.max(Math.round(wait.moved / period) - rejections - 2, 0);
    const shifted: Path = path.map(([time, ...counts]) => [time - skipped * period, ...counts]);
    const moved = wait.moved - skipped * period;
    const firstTick = Math.round(moved / period) - rejections;
    const { panel, top } = pathPanel(shifted, params, Math.max(firstTick + rejections + 1, PERIODS_SHOWN), 1.2);
    const [arrived, y] = [moved - wait.delay, 0.9 * top];
    panel.series.push({ name: 'Until the first tick', x: [arrived, firstTick * period], y: [y, y], tone: 2 });
    if (rejections > 0) {
      panel.series.push({ name: 'Whole periods', x: [firstTick * period, moved], y: [y, y], tone: 3 });
    }
    const refusals = Array.from(
      { length: rejections },
      (_, i): Mark => ({ x: (firstTick + i) * period, y, label: 'rejected' }),
    );
    panel.marks = [{ x: arrived, y, label: 'arrives' }, ...refusals, { x: moved, y, label: 'transferred' }];
    const parts = `${brief(wait.delay - rejections * period, 3)} + ${rejections} × ${brief(period, 3)}`;
    return {
      panels: [panel],
      note: `Simulated with seed ${seed}. The event was picked to show rejections, if the run had any. It waited ${parts} = ${brief(wait.delay, 3)}.`,
    };
  },
};
