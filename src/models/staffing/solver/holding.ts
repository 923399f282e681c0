import type { Work } from '#framework';
import type { Budget } from './budget';
import { type Day, EMPTY } from './day';
import { Passage } from './passage';
import { fewestServers } from './steady';

/** Whether the queue grows so surely past the deadline that the interval need not be solved, which would take long. */
function isSwamped({ mu, theta, deadline, target }: Day, lambda: number, c: number): boolean {
  const time = 0.9 * target;
  const [arrived, served] = [lambda * time, c * mu * (time + deadline)];
  return theta === 0 && arrived - served - c > 6 * Math.sqrt(arrived + served);
}

/**
 * A roster under which every interval of the time-varying queue meets the target. In order of time, each interval gets
 * the fewest servers with which its own arrivals, and the earlier ones whose deadlines reach into it, would meet the
 * target if that number stayed on. Keeping the number before it always satisfies the earlier ones, so the search cannot fail.
 */
export function holdingRoster(day: Day, needed: number[], budget: Budget, work: Work): number[] {
  const roster: number[] = [];
  /** The passages of the latest intervals, whose deadlines reach into the next. */
  let open: Passage[] = [];
  let present = EMPTY;
  for (const [i, lambda] of day.lambdas.entries()) {
    budget.row = i;
    work.progress(i / needed.length);
    const before = roster.at(-1) ?? 0;
    const tried = new Map<number, Passage>();
    const passage = (c: number): Passage => {
      if (!tried.has(c)) tried.set(c, new Passage(day, i, c, present, budget));
      return tried.get(c) as Passage;
    };
    const meets = (one: Passage, c: number): boolean =>
      one.queue.lambda === 0 || one.serviceLevel([...roster, c]) >= day.target;
    const holds = (c: number): boolean =>
      (lambda === 0 || (!isSwamped(day, lambda, c) && meets(passage(c), c))) &&
      (c >= before || open.every((earlier) => meets(earlier, c)));
    const c = fewestServers(holds, lambda === 0 ? 0 : Math.max(needed[i] + before - (needed[i - 1] ?? 0), 1));
    open = [...open, passage(c)].slice(Math.max(open.length + 1 - Math.ceil(day.deadline), 0));
    present = passage(c).end;
    roster.push(c);
  }
  return roster;
}
