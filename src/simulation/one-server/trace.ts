import type { Job, Server } from './server';

/** What a server does with some jobs. */
export interface Trace {
  /** The stretches between its changes, each with the ids of the jobs that share it. */
  stretches: { from: number; to: number; served: number[] }[];
  /** By id. Null for a job that is turned away or spoiled. */
  responses: (number | null)[];
}

/** `jobs` are in order of arrival, with their indices as ids. */
export function traceOf(server: Server, jobs: Job[]): Trace {
  const trace: Trace = { stretches: [], responses: jobs.map(() => null) };
  for (let [time, next] = [0, 0]; next < jobs.length || server.untilChange() < Infinity; ) {
    const untilArrival = next < jobs.length ? Math.max(jobs[next].arrival - time, 0) : Infinity;
    const arrives = untilArrival < server.untilChange();
    const step = arrives ? untilArrival : server.untilChange();
    const served = server
      .held(jobs.length)
      .flatMap((job) => (job.served ? job.id : []))
      .sort((a, b) => a - b);
    const last = trace.stretches.at(-1);
    if (last?.to === time && String(last.served) === String(served)) last.to += step;
    else if (step > 0 && served.length > 0) trace.stretches.push({ from: time, to: time + step, served });
    server.work(step);
    time += step;
    if (arrives) {
      server.admit(jobs[next++]);
    } else {
      const leaving = server.change();
      if (leaving && !leaving.spoiled) trace.responses[leaving.job.id] = time - leaving.job.arrival;
    }
  }
  return trace;
}
