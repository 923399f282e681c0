import { brief } from '#framework';
import { calc, named, type Sheet, sumOf, type Term, TIME } from '#framework/working';
import { horizonOf, jobNames, POLICIES, type Policy, type SchedulingParams, type TracedJob } from '../parameters';
import { CERTAIN_POLICIES } from './measures';
import { type Schedule, scheduleOf, tidied } from './schedule';

const RULES: Record<Policy, string> = {
  fcfs: 'Whenever the server is free, it takes the job that arrived first, and serves it to the end.',
  lcfs: 'Whenever the server is free, it takes the job that arrived last, and serves it to the end.',
  random:
    'Whenever the server is free, it takes a job at random, so there is no one schedule. The timeline shows one for each seed.',
  ps: 'All the jobs present share the server. While there are $n$, each gets $1/n$ of a unit of work in a unit of time.',
  plcfs: 'The server always works on the job that arrived last, so every arrival preempts.',
  sjf: 'Whenever the server is free, it takes the smallest job, and serves it to the end.',
  psjf: 'The server always works on the job whose original size is the smallest.',
  srpt: 'The server always works on the job with the least work left.',
  las: 'The jobs that have received the least service so far share the server equally.',
};

export const TIES =
  'Jobs that arrive together count as arriving in the order of their rows. The server chooses only after all the ' +
  'arrivals and finishes of an instant, and a tie in size or in work left goes to the earlier arrival.';

function writeIntervals(sheet: Sheet, jobs: TracedJob[], { intervals, finishes }: Schedule): void {
  const [names, horizon] = [jobNames(jobs), horizonOf(jobs)];
  const left = jobs.map(({ size }) => size);
  const rows = intervals.map(({ from, to, served }) => {
    for (const id of served) left[id] -= (to - from) / served.length;
    const outcome = (id: number): string =>
      finishes[id] === to ? `${names[id]} finishes` : `${names[id]} has ${brief(tidied(left[id], horizon))} left`;
    return [from, to, served.map((id) => names[id]).join(', '), served.map(outcome).join('; ')];
  });
  sheet.show({
    kind: 'table',
    columns: ['From', 'To', 'In service', 'At the end'],
    dimensions: ['time', 'time', null, null],
    rows,
  });
}

function writeMeans(sheet: Sheet, jobs: TracedJob[], { finishes, responses, waits }: Schedule): void {
  sheet.step(
    'The traced jobs’ times',
    'A job’s time in system $T$ runs from its arrival $a$ to its finish $f$. Its time in queue $T_q$ is that time minus its size $s$.',
  );
  for (const [i, tag] of jobNames(jobs).entries()) {
    const at = (letter: string, value: number): Term => named(`${letter}_{${i + 1}}`, value);
    const T = sheet.let(`T_{${i + 1}}`, calc`${at('f', finishes[i])} - ${at('a', jobs[i].arrival)}`, { ...TIME, tag });
    // With no wait, the difference would show only rounding.
    const whole = at('T', waits[i] === 0 ? jobs[i].size : T.value);
    sheet.let(`T_{q,${i + 1}}`, calc`${whole} - ${at('s', jobs[i].size)}`, TIME);
  }
  const mean = (symbol: string, times: number[]): Term =>
    calc`${sumOf(
      '_j',
      times.map((time) => named(symbol, time)),
    )} / ${named('n', jobs.length)}`;
  sheet.let('\\bar{T}', mean('T_j', responses), { ...TIME, measure: 'traceResponseTime' });
  sheet.let('\\bar{T}_q', mean('T_{q,j}', waits), { ...TIME, measure: 'traceWaitingTime' });
}

/** The user's own jobs, followed by hand under the present policy. */
export function writeTrace(sheet: Sheet, { policy, jobs }: SchedulingParams): void {
  sheet.step(`Trace the jobs under ${POLICIES[policy].name}`, RULES[policy]);
  if (policy !== 'random') {
    const schedule = scheduleOf(policy, jobs);
    sheet.say(TIES);
    writeIntervals(sheet, jobs, schedule);
    writeMeans(sheet, jobs, schedule);
  }
  sheet.step('The same jobs under each policy', 'No policy gives a lower mean than SRPT does, whatever the jobs.');
  sheet.show({
    kind: 'table',
    columns: ['Policy', 'Mean time in queue', 'Mean time in system'],
    dimensions: [null, 'time', 'time'],
    rows: CERTAIN_POLICIES.map((each) => {
      const { meanWait, meanResponse } = scheduleOf(each, jobs);
      return [POLICIES[each].name, meanWait, meanResponse];
    }),
    ...(policy !== 'random' && { currentRow: CERTAIN_POLICIES.indexOf(policy) }),
  });
  sheet.say('The remaining steps are about the steady state of the M/G/1 queue, and not about these jobs.');
}
