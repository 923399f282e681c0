import { sum } from '#math/grid';
import type { Random } from '#simulation/simulator';
import type { Trace } from '#simulation/station/trace';
import { horizonOf, type Policy, type TracedJob } from '../parameters';

// The simulator's station takes events one at a time, and compares times to the last bit. Typed jobs are full of ties,
// which must come out as they do on paper. So all that happens at one instant is taken together here.

/** Times that differ by less than this fraction of the whole trace are equal, as 0.1 + 0.2 and 0.3 are. */
const TIE = 1e-12;

interface Present extends TracedJob {
  /** Its row in the table. */
  id: number;
  /** Its place in the order of arrival. */
  turn: number;
  left: number;
}

interface Rule {
  /** The least rank goes first. */
  rank(job: Present): number;
  preempts?: boolean;
  /** The jobs of the least rank share the server. Otherwise the earliest of them has it. */
  shares?: boolean;
}

const RULES: Record<Policy, Rule> = {
  fcfs: { rank: () => 0 },
  random: { rank: () => 0 },
  lcfs: { rank: ({ turn }) => -turn },
  plcfs: { rank: ({ turn }) => -turn, preempts: true },
  sjf: { rank: ({ size }) => size },
  psjf: { rank: ({ size }) => size, preempts: true },
  srpt: { rank: ({ left }) => left, preempts: true },
  ps: { rank: () => 0, preempts: true, shares: true },
  las: { rank: ({ size, left }) => size - left, preempts: true, shares: true },
};

/** Each list is in the order of the jobs' rows. */
export interface Schedule extends Trace {
  /** When each job first gets service. */
  starts: number[];
  finishes: number[];
  responses: number[];
  /** The time in system less the size. */
  waits: number[];
  meanResponse: number;
  meanWait: number;
}

/** Takes the rounding error out of a time in a trace of this length, so that 0.1 + 0.2 is 0.3. */
export function tidied(time: number, horizon: number): number {
  const last = 10 ** (Math.floor(Math.log10(horizon)) - 13);
  return time < TIE * horizon ? 0 : Number((Math.round(time / last) * last).toPrecision(14));
}

/** What one server, idle at first, does with these jobs. Only random order draws from `random`. */
export function scheduleOf(policy: Policy, jobs: TracedJob[], random?: Random): Schedule {
  const { rank, preempts, shares } = RULES[policy];
  const horizon = horizonOf(jobs);
  const tie = TIE * horizon;
  const coming = jobs
    .map((job, id) => ({ ...job, id, left: job.size }))
    .sort((a, b) => (Math.abs(a.arrival - b.arrival) > tie ? a.arrival - b.arrival : 0))
    .map((job, turn) => ({ ...job, turn }));
  const intervals: Trace['intervals'] = [];
  const [starts, finishes]: number[][] = [[], []];
  let [present, served]: Present[][] = [[], []];

  function choose(wasIdle: boolean): Present[] {
    if (policy === 'random' && random && !(wasIdle && present.length === 1)) {
      // The draws are those of the station's random queue, so that a seed means the same to both.
      const index = random.below(present.length);
      const chosen = present[index];
      present = [...present.with(index, present[present.length - 1]).slice(0, -1), chosen];
      return [chosen];
    }
    const least = Math.min(...present.map(rank));
    // A place in the order of arrival is no time, and has no rounding.
    const tied = present.filter((job) => rank(job) - least <= (policy.endsWith('lcfs') ? 0 : tie));
    return shares ? tied : tied.slice(0, 1);
  }

  for (let time = 0; coming.length + present.length > 0; ) {
    const wasIdle = present.length === 0;
    if (wasIdle) time = coming[0].arrival;
    while (coming[0]?.arrival <= time + tie) present.push(coming.shift() as Present);
    if (preempts || served.length === 0) served = choose(wasIdle);

    // Under LAS the choice also changes when the jobs in service catch up with a waiting one.
    const catchingUp = shares
      ? present.filter((job) => !served.includes(job)).map((job) => rank(job) - rank(served[0]))
      : [];
    const work = Math.min(...served.map(({ left }) => left), ...catchingUp);
    const step = Math.min(work * served.length, (coming[0]?.arrival ?? Infinity) - time);
    const [from, to] = [time, time + step].map((at) => tidied(at, horizon));
    const ids = served.map(({ id }) => id).sort((a, b) => a - b);
    const last = intervals.at(-1);
    if (last && String(last.served) === String(ids)) last.to = to;
    else intervals.push({ from, to, served: ids });

    time += step;
    for (const job of served) {
      job.left -= step / served.length;
      starts[job.id] ??= from;
      if (job.left <= tie) finishes[job.id] = to;
    }
    [present, served] = [present, served].map((list) => list.filter(({ id }) => finishes[id] === undefined));
  }

  const responses = jobs.map(({ arrival }, id) => tidied(finishes[id] - arrival, horizon));
  const waits = jobs.map(({ size }, id) => tidied(responses[id] - size, horizon));
  const [meanResponse, meanWait] = [responses, waits].map((times) => tidied(sum(times) / jobs.length, horizon));
  return { intervals, starts, finishes, responses, waits, meanResponse, meanWait };
}
