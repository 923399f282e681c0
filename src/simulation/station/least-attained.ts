import { Cohort } from './cohort';
import type { Job } from './job';
import type { Discipline, Station } from './station';

/**
 * Least attained service at one server: the jobs that have received the least work share it. Each arrival starts a
 * cohort, so a cohort's virtual time is its attained service. Cohorts pause and resume whole.
 */
export class LeastAttained implements Discipline {
  readonly shares = true;
  /** An arrival never joins the jobs in service, as they have received more work. */
  readonly sharingLimit = 1;

  /** `paused` has the cohort with the most attained service first. */
  constructor(private readonly paused: Cohort[] = []) {}

  enqueue(job: Job, station: Station): void {
    this.paused.push(station.inService);
    station.switchTo(new Cohort());
    station.start(job);
  }

  serveNext(station: Station): void {
    station.switchTo(this.paused.pop() as Cohort);
  }

  /** Until the jobs in service catch up with the next cohort. */
  workUntilSwitch({ inService }: Station): number {
    return Math.max((this.paused.at(-1)?.virtualTime ?? Infinity) - inService.virtualTime, 0);
  }

  switchJobs(station: Station): void {
    const caughtUp = this.paused.pop() as Cohort;
    station.switchTo(caughtUp.mergedWith(station.inService));
  }

  *waiting(): Iterable<Job> {
    for (const cohort of this.paused.toReversed()) yield* cohort.jobs().sort((a, b) => a.left - b.left || a.id - b.id);
  }

  copy(): Discipline {
    return new LeastAttained(this.paused.map((cohort) => cohort.copy()));
  }
}
