import { spawnSync } from 'node:child_process';
import { phaseTypeOf } from '#distributions/distribution';
import { brief, UNWATCHED } from '#framework';
import { DEFAULTS, type SharingParams } from '#models/limited-sharing/parameters';
import { solve } from '#models/limited-sharing/solver/index';
import { type Row, type Suite, timeOf } from '../harness';
import { meanResponseByKronecker } from '../peers/kronecker-method';

const SCV = 4;
const TIMES_FASTER = 1000;

/** A bare Plotly redraw takes about 11 ms, so 100 of them take this long. */
const TAIL_MILLISECONDS = 1100;
const TAIL_MEGABYTES = 100;

let solves = 0;

/** M/H₂. The load differs in its last digits each time, so that nothing comes from a cache. */
function freshParams(load: number, threads: number): SharingParams {
  const lambda = load * (1 - 1e-15 * solves++);
  return { ...DEFAULTS, lambda, meanService: 1, threads, service: { kind: 'hyperexponential', scv: SCV } };
}

function againstThePaper(): Row {
  const mean = (): number => solve(freshParams(0.9, 8), UNWATCHED).meanResponseTime() as number;
  const start = process.cpuUsage();
  const theirMean = meanResponseByKronecker(0.9, phaseTypeOf({ kind: 'hyperexponential', scv: SCV }), 8);
  const theirs = process.cpuUsage(start).user / 1000;
  if (Math.abs(theirMean / mean() - 1) > 1e-4) throw new Error(`The paper's method gives ${theirMean}, not ${mean()}.`);
  const ours = timeOf(mean);
  return {
    what: "Mean response time of M/H₂/8 at load 0.9, against the paper's method on ml-matrix",
    result: `${brief(theirs / ours, 2)}× faster (${brief(ours, 2)} ms against ${brief(theirs / 1000, 2)} s)`,
    target: `at least ${TIMES_FASTER}×`,
    met: theirs >= TIMES_FASTER * ours,
  };
}

/** In a process of its own, from cold, so that its peak memory is the tail's and its time includes compiling. */
function tailAt(load: number, targeted: boolean): Row {
  const params = JSON.stringify({ ...freshParams(load, 5), quantile: 1 - 1e-8 });
  const child = spawnSync(process.execPath, ['--import', 'tsx', 'bench/cold-tail.ts', params], { encoding: 'utf8' });
  if (child.status !== 0) throw new Error(`The tail failed: ${child.stderr}`);
  const { milliseconds, megabytes, reports } = JSON.parse(child.stdout);
  return {
    what: `Response-time tail of M/H₂/5 down to 1e-8 at load ${load}, from cold`,
    result: `${brief(milliseconds, 2)} ms and ${brief(megabytes, 2)} MB, with ${reports} reports of progress`,
    ...(targeted && {
      target: `${TAIL_MILLISECONDS} ms (100 redraws) and ${TAIL_MEGABYTES} MB`,
      met: milliseconds <= TAIL_MILLISECONDS && megabytes <= TAIL_MEGABYTES,
    }),
  };
}

export const run: Suite = async () => [againstThePaper(), tailAt(0.9, true), tailAt(0.95, false), tailAt(0.999, false)];
