import { Cohort } from './cohort';
import type { Job } from './job';
import type { Discipline, Station } from './station';

/**
 * Least attained service at one server: the jobs that have received the least work share it. Each arrival starts a
 * cohort, so a cohort's virtual time is its attained service. Cohorts pause and resume whole, with no call of a listener.
 */
export class LeastAttained implements Discipline {
  readonly shares = true;

  /** `paused` has the cohort with the most attained service first. */
  constructor(private readonly paused: Cohort[] = []) {}

  admit(job: Job, station: Station): void {
    if (station.inService.size > 0) {
      this.paused.push(station.inService);
      station.inService = new Cohort();
    }
    station.start(job);
  }

  fill(station: Station): void {
    if (station.inService.size === 0) station.inService = this.paused.pop() ?? station.inService;
  }

  /** Until the jobs in service catch up with the next cohort. */
  workUntilSwitch({ inService }: Station): number {
    return Math.max((this.paused.at(-1)?.virtualTime ?? Infinity) - inService.virtualTime, 0);
  }

  switchJobs(station: Station): void {
    const caughtUp = this.paused.pop() as Cohort;
    caughtUp.absorb(station.inService);
    station.inService = caughtUp;
  }

  *waiting(): Iterable<Job> {
    for (const cohort of this.paused.toReversed()) yield* cohort.jobs().sort((a, b) => a.left - b.left || a.id - b.id);
  }

  copy(): Discipline {
    return new LeastAttained(this.paused.map((cohort) => cohort.copy()));
  }
}
