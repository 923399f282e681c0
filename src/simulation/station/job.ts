export interface Job {
  /** Jobs are numbered in order of arrival. */
  id: number;
  jobClass: number;
  arrival: number;
  /** The work that it needs: its service time on a server of speed 1. */
  size: number;
  /** The work that it still needs. In service, `Cohort.jobs` brings this up to date. */
  left: number;
  /** It stays in service, but its work is wasted, as after a collision. */
  spoiled: boolean;
}

export function newJob(id: number, arrival: number, size: number, jobClass = 0): Job {
  return { id, jobClass, arrival, size, left: size, spoiled: false };
}

export function copyJob({ id, jobClass, arrival, size, left, spoiled }: Job): Job {
  return { id, jobClass, arrival, size, left, spoiled };
}
