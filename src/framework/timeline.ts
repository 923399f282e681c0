import type { Job } from '#simulation/station/job';
import type { Trace } from '#simulation/station/trace';
import type { ChartPanel, Series } from './panel';

const LANE_HEIGHT = 0.7;

export function jobLetter(id: number): string {
  return String.fromCharCode(65 + id);
}

/** One rectangle of a series of `blocks`. */
export function blockCorners(from: number, to: number, top: number, bottom: number): [number, number | null][] {
  return [
    [from, top],
    [to, top],
    [to, bottom],
    [from, bottom],
    [from, top],
    [from, null],
  ];
}

interface Timeline {
  jobs: Job[];
  /** From the top. */
  lanes: { label: string; trace: Trace }[];
  /** What the lanes' labels say. */
  title: string;
  nameOf(job: Job): string;
}

/** The same jobs under several rules, one lane above another. Jobs that share the server share its lane's height. */
export function timelinePanel({ jobs, lanes, title, nameOf }: Timeline): ChartPanel {
  const blocks = (name: string, isIn: (id: number, trace: Trace) => boolean): Series => {
    const corners = lanes.flatMap(({ trace }, lane) =>
      trace.intervals.flatMap(({ from, to, served }) =>
        served.flatMap((id, place): [number, number | null][] => {
          if (!isIn(id, trace)) return [];
          const [top, bottom] = [place, place + 1].map(
            (edge) => lanes.length - lane + LANE_HEIGHT * (0.5 - edge / served.length),
          );
          return blockCorners(from, to, top, bottom);
        }),
      ),
    );
    return { name, style: 'blocks', x: corners.map(([x]) => x), y: corners.map(([, y]) => y) };
  };
  const wasted = { ...blocks('Spoiled', (id, { responses }) => responses[id] === null), reference: true };
  const end = Math.max(...lanes.map(({ trace }) => trace.intervals.at(-1)?.to ?? 0));
  return {
    kind: 'chart',
    title,
    x: { id: 'time', label: 'Time', dimension: 'time', range: [-0.01 * end, 1.01 * end] },
    y: {
      id: 'lanes',
      label: '',
      range: [0.45, lanes.length + 0.75],
      ticks: lanes.map((lane, i) => ({ at: lanes.length - i, label: lane.label })),
    },
    series: [
      ...jobs.map((job) => ({
        ...blocks(nameOf(job), (id, { responses }) => id === job.id && responses[id] !== null),
        tone: job.id,
      })),
      ...(wasted.x.length > 0 ? [wasted] : []),
    ],
    rules: jobs.map(({ id, arrival }) => ({ axis: 'x', at: arrival, label: jobLetter(id) })),
  };
}
