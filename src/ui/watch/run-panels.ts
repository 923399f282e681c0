import type { Axis, ChartPanel, Entry, Series } from '#framework';
import { roundUp } from '#math/round';
import type { Convert } from '#scenario/units';
import type { LiveFrame } from '#workers/live';
import type { RunHistory } from './history';

const TIME = { id: 'time', label: 'Time', dimension: 'time' } as const;

/** A panel of the run, converted to the page's unit. */
export function rescaledPanel(panel: ChartPanel, convert: Convert): ChartPanel {
  const { x, y, series } = panel;
  const axis = (given: Axis): Axis => ({
    ...given,
    range: given.range?.map((end) => convert(end, given.dimension)) as Axis['range'],
  });
  const curve = (given: Series): Series => ({
    ...given,
    x: (given.x as number[]).map((value) => convert(value, x.dimension)),
    y: given.y.map((value) => value && convert(value, y.dimension)),
  });
  return { ...panel, x: axis(x), y: axis(y), series: series.map(curve) };
}

export function pathPanel({ samples, window }: RunHistory, frame: LiveFrame): ChartPanel {
  const points = [...samples, ...samples.slice(-1).map(({ values }) => ({ time: frame.time, values }))];
  const values = points.flatMap((point) => point.values);
  const [low, high] = [Math.min(0, ...values), Math.max(4, ...values)];
  const crowded = samples.length > 0 && samples[0].time > frame.time - window && samples[0].time > 0;
  const from = crowded ? samples[0].time : Math.max(frame.time - window, 0);
  return {
    kind: 'chart',
    title: 'Sample path',
    x: { ...TIME, range: [from, crowded ? frame.time : from + window] },
    y: {
      id: 'count',
      label: frame.paths.length === 1 ? frame.paths[0] : 'Number',
      integer: true,
      range: [low < 0 ? -roundUp(-low) : 0, roundUp(1.05 * high)],
    },
    series: frame.paths.map(
      (name, i): Series => ({
        name,
        style: 'steps',
        x: points.map(({ time }) => time),
        y: points.map((point) => point.values[i] ?? null),
      }),
    ),
  };
}

export function meanPanel(
  { means, window }: RunHistory,
  frame: LiveFrame,
  { label, dimension }: Entry,
  exact?: { name: string; value: number },
): ChartPanel {
  const span: [number, number] = [
    frame.meanSince,
    frame.meanSince + roundUp(Math.max(frame.time - frame.meanSince, window / 2)),
  ];
  // The mean swings widely at first, and including that in the range would flatten the rest of the curve.
  const settled = means.slice(Math.floor(means.length / 10)).map(({ mean }) => mean);
  const top = Math.max(1.4 * (exact?.value ?? 0), ...settled);
  return {
    kind: 'chart',
    title: 'Running mean',
    x: { ...TIME, range: span },
    y: { id: 'runningMean', label, dimension, range: [0, top > 0 ? roundUp(1.05 * top) : 1] },
    series: [
      { name: 'This run', x: means.map(({ time }) => time), y: means.map(({ mean }) => mean) },
      ...(exact ? [{ name: exact.name, reference: true, x: span, y: [exact.value, exact.value] }] : []),
    ],
  };
}
