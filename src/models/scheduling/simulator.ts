import { momentOf } from '#distributions/distribution';
import { samplerOf } from '#distributions/samplers';
import { overcrowded } from '#framework/overload';
import type { Random, Simulator } from '#simulation/simulator';
import { DISCIPLINES } from '#simulation/station/disciplines';
import { type Job, newJob } from '#simulation/station/job';
import { StationRun, type StationSetup } from '#simulation/station/run';
import type { StationSnapshot } from '#simulation/station/snapshot';
import { MAX_JOBS_PRESENT } from '#simulation/station/station';
import { busyFraction, type StationTotals } from '#simulation/station/totals';
import { loadOf, type SchedulingParams } from './parameters';

type SchedulingTotals = StationTotals & Record<'sizeSquares' | 'tagged' | 'taggedResponse', number>;

interface SchedulingSetup extends StationSetup {
  sizeOnArrival(): number;
  /** A job is tagged at every so many arrivals. */
  tagEvery: number;
}

/** Tagged jobs that are further apart than this would give no estimate within any run's budget. */
const MAX_ARRIVALS_PER_TAG = 100_000;

/** Tagged jobs are rare enough to cost about as much as the run itself. Infinity where none is tagged. */
function arrivalsPerTag(params: SchedulingParams): number {
  const { jobSize, meanService, sizes, policy } = params;
  const spare = 1 - loadOf(params);
  const every = Math.ceil(
    4 + ((2 * jobSize) / meanService + momentOf(sizes, 2) / 2) / (policy === 'las' ? spare ** 1.5 : spare),
  );
  return spare > 0 && every < MAX_ARRIVALS_PER_TAG ? every : Infinity;
}

function setupOf(params: SchedulingParams, random: Random): SchedulingSetup {
  const size = samplerOf(params.sizes, random);
  return {
    discipline: DISCIPLINES[params.policy],
    arrivalRate: params.lambda,
    interarrival: () => random.exponential(),
    sizeOnArrival: () => params.meanService * size(),
    tagEvery: arrivalsPerTag(params),
  };
}

/** No job has exactly the size x. So a tagged job of that size is sent now and then into a copy of the station. */
class SchedulingRun extends StationRun<SchedulingParams> {
  declare protected setup: SchedulingSetup;
  private readonly ownSums = { sizeSquares: 0, tagged: 0, taggedResponse: 0 };

  override totals(): SchedulingTotals {
    return { ...super.totals(), ...this.ownSums };
  }

  protected override createJob(id: number): Job {
    const { ownSums, setup } = this;
    if (setup.tagEvery < Infinity && id % setup.tagEvery === 0) {
      ownSums.tagged++;
      ownSums.taggedResponse += this.taggedResponse(id);
    }
    const job = super.createJob(id);
    ownSums.sizeSquares += job.size * job.size;
    return job;
  }

  private taggedResponse(id: number): number {
    const { interarrival, arrivalRate, sizeOnArrival } = this.setup;
    const copy = this.station.copy();
    copy.admit(newJob(id, 0, this.params.jobSize));
    for (let [time, untilArrival, later] = [0, interarrival() / arrivalRate, id]; ; ) {
      const untilEvent = copy.untilEvent();
      const step = Math.min(untilArrival, untilEvent);
      copy.elapse(step);
      time += step;
      if (untilArrival < untilEvent) {
        if (++later - id > MAX_JOBS_PRESENT) throw overcrowded(MAX_JOBS_PRESENT);
        copy.admit(newJob(later, time, sizeOnArrival()));
        untilArrival = interarrival() / arrivalRate;
      } else if (copy.handleEvent()?.id === id) return time;
      else untilArrival -= step;
    }
  }
}

export const simulator: Simulator<SchedulingParams, SchedulingTotals, StationSnapshot> = {
  start: (params, random) => new SchedulingRun(setupOf, params, random, overcrowded),
  estimate(totals, { jobSize }) {
    const { time, finished, tagged, taggedResponse } = totals;
    const mean = totals.responseTime / finished;
    return {
      meanResponseTime: mean,
      responseTimeAtSize: taggedResponse / tagged,
      slowdown: taggedResponse / tagged / jobSize,
      meanWaitingTime: mean - totals.work / finished,
      responseTimeDeviation: Math.sqrt(Math.max(totals.responseSquares / finished - mean * mean, 0)),
      meanJobs: (totals.serviceArea + totals.waitingArea) / time,
      utilization: busyFraction(totals),
    };
  },
  stuck: ({ sizeSquares, arrivals }, { sizes, meanService }) =>
    sizeSquares < (arrivals * momentOf(sizes, 2) * meanService ** 2) / 2
      ? 'Much of the delay comes from rare, very large jobs, and the run has sampled too few of them.'
      : null,
  paths: () => ['Number in system'],
  pace: ({ lambda }) => 2 / lambda,
};
