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
  /** What marks a job's arrival. By default, its letter. */
  labelOf?(id: number): string;
}

/** The same jobs under several rules, one lane above another. Jobs that share the server share its lane's height. */
export function timelinePanel({ jobs, lanes, title, nameOf, labelOf = jobLetter }: Timeline): ChartPanel {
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
  const arrivals = [...new Set(jobs.map(({ arrival }) => arrival))];
  const labelAt = (at: number): string =>
    jobs.flatMap(({ id, arrival }) => (arrival === at ? labelOf(id) : [])).join(', ');
  // The axis starts at 0, unless that would leave most of it empty.
  const first = Math.min(...arrivals);
  const start = first > end / 2 ? first : 0;
  const margin = 0.01 * (end - start);
  return {
    kind: 'chart',
    title,
    x: { id: 'time', label: 'Time', dimension: 'time', range: [start - margin, end + margin] },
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
    rules: arrivals.map((at) => ({ axis: 'x', at, label: labelAt(at) })),
  };
}
