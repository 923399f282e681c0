import { samplerOf } from '#distributions/samplers';
import { LARGEST, type Offer, type Params, SMALLEST } from '#framework';
import { jobLetter } from '#framework/timeline';
import { seededRandom } from '#simulation/random';
import { hasTrace, type SchedulingParams, type TracedJob } from '../parameters';

/** Arrival and size, in mean sizes. They are chosen so that the policies differ. */
const EXAMPLE = [
  [0, 2],
  [0.25, 1.25],
  [0.75, 0.25],
  [1.25, 1],
  [2.5, 0.5],
];

/** Sizes from the distribution. Each job comes while those before it still keep the server busy. */
function drawnJobs({ sizes }: SchedulingParams, seed: number): number[][] {
  const random = seededRandom(seed);
  const draw = samplerOf(sizes, random);
  let [arrival, end] = [0, 0];
  return EXAMPLE.map(() => {
    arrival += (end - arrival) * (0.15 + 0.4 * random.uniform());
    const size = draw();
    end += size;
    return [arrival, size];
  });
}

interface OpenFigure {
  options: Params;
  seed: number;
}

/** The jobs on the timeline: the user's own, or else those that its option names. */
export function shownJobs(params: SchedulingParams, { options, seed }: OpenFigure): TracedJob[] {
  if (hasTrace(params)) return params.jobs;
  return (options.jobs === 'drawn' ? drawnJobs(params, seed) : EXAMPLE).map(([arrival, size], id) => ({
    name: jobLetter(id),
    arrival: arrival * params.meanService,
    size: size * params.meanService,
  }));
}

/** The timeline's jobs become the user's own. Those drawn at random are rounded as the legend rounds them. */
export function offer(params: SchedulingParams, open: OpenFigure & { figure: string }): Offer<SchedulingParams> | null {
  if (open.figure !== 'timeline' || hasTrace(params)) return null;
  const rounded = (time: number): number =>
    Math.min(Number(time.toPrecision(open.options.jobs === 'drawn' ? 3 : 14)), LARGEST);
  const jobs = shownJobs(params, open).map(({ name, arrival, size }) => ({
    name,
    arrival: rounded(arrival),
    size: Math.max(rounded(size), SMALLEST),
  }));
  return { label: 'Edit these jobs', params: { jobs } };
}
