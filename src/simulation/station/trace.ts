import { copyJob, type Job } from './job';
import type { Station } from './station';

/** What a station does with some jobs. */
export interface Trace {
  /** The intervals in which the same jobs are in service, with the ids of those jobs. */
  intervals: { from: number; to: number; served: number[] }[];
  /** The response times, by id. Null for a job that is blocked or spoiled. */
  responses: (number | null)[];
}

/** The station starts empty. `jobs` are in order of arrival, with their indices as ids. */
export function traceOf(station: Station, jobs: Job[]): Trace {
  const trace: Trace = { intervals: [], responses: jobs.map(() => null) };
  for (let [time, next] = [0, 0]; next < jobs.length || station.untilEvent() < Infinity; ) {
    const untilArrival = next < jobs.length ? Math.max(jobs[next].arrival - time, 0) : Infinity;
    const arrives = untilArrival < station.untilEvent();
    const step = arrives ? untilArrival : station.untilEvent();
    const served = station.inService
      .jobs()
      .map(({ id }) => id)
      .sort((a, b) => a - b);
    const last = trace.intervals.at(-1);
    if (last?.to === time && String(last.served) === String(served)) last.to += step;
    else if (step > 0 && served.length > 0) trace.intervals.push({ from: time, to: time + step, served });
    station.elapse(step);
    time += step;
    if (arrives) {
      station.admit(copyJob(jobs[next++]));
    } else {
      const job = station.handleEvent();
      if (job && !job.spoiled) trace.responses[job.id] = time - job.arrival;
    }
  }
  return trace;
}
