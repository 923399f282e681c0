import type { Cell, TablePanel } from '#framework';
import { jobNames, POLICIES, type Policy, type TracedJob } from '../parameters';
import type { Schedule } from './schedule';

const TIMES = ['Start', 'Finish', 'In queue', 'In system'];

/** Each policy's jobs, and under them their means. The chart has the arrivals and sizes. */
export function scheduleTable(jobs: TracedJob[], lanes: { policy: Policy; trace: Schedule }[]): TablePanel {
  const names = jobNames(jobs);
  const rows = lanes.flatMap(({ policy, trace }): Cell[][] => {
    const { starts, finishes, waits, responses, meanWait, meanResponse } = trace;
    const { name } = POLICIES[policy];
    return [
      ...names.map((job, i) => [name, job, starts[i], finishes[i], waits[i], responses[i]]),
      [name, 'Mean', '', '', meanWait, meanResponse],
    ];
  });
  return {
    kind: 'table',
    title: 'Each job’s times',
    columns: ['Policy', 'Job', ...TIMES],
    dimensions: [null, null, ...TIMES.map(() => 'time' as const)],
    rows,
    matrix: { rowRules: lanes.slice(1).map((_, lane) => (lane + 1) * (jobs.length + 1)) },
  };
}
