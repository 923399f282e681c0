import { firstOf } from '../first-of';
import { copyJob, type Job } from './job';
import type { Station } from './station';
import type { Exit } from './totals';

/** A snapshot lists the jobs of this many servers, and as many waiting jobs. */
export const MAX_JOBS_LISTED = 24;

/** The jobs at a station. A diagram that needs less of each job names that part as `J`. */
export interface Occupancy<J = Job> {
  /** The numbers in service and waiting. */
  busy: number;
  waiting: number;
  serving: (J & { server: number })[];
  /** Next in turn first. */
  queue: J[];
}

export interface StationSnapshot extends Occupancy {
  time: number;
  /** For each way out: how many jobs took it, and which did last and when. */
  exits: Record<Exit, { count: number; id: number; time: number }>;
}

/**
 * The servers are alike, so only a picture numbers them. A job keeps the server that it had in the picture `before`,
 * unless that server was taken away, and the others take the first free ones.
 */
export function occupancyOf(station: Station, before: Occupancy['serving'] = []): Occupancy {
  const jobs = station.inService.jobs();
  const kept = new Map(
    before
      .filter(({ server }) => server < Math.max(station.serviceLimit, jobs.length))
      .map((job) => [job.id, job.server]),
  );
  const byServer = new Array<Job | undefined>(MAX_JOBS_LISTED).fill(undefined);
  for (const job of jobs) if (kept.has(job.id)) byServer[kept.get(job.id) as number] = job;
  const others = firstOf(jobs, MAX_JOBS_LISTED, ({ id }) => !kept.has(id)).sort((a, b) => a.id - b.id);
  return {
    busy: jobs.length,
    waiting: station.waiting,
    serving: byServer.flatMap((stayed, server) => {
      const job = stayed ?? others.shift();
      return job ? [{ ...job, server }] : [];
    }),
    queue: firstOf(station.discipline.waiting(), MAX_JOBS_LISTED).map(copyJob),
  };
}
