import { brief, UNWATCHED } from '#framework';
import { zeros } from '#math/dense';
import { plainKernel } from '#math/dense/kernel';
import { solve as solveClocked } from '#models/clocked-transfer/solver/index';
import { DEFAULTS } from '#models/limited-sharing/parameters';
import { solve as solveSharing } from '#models/limited-sharing/solver/index';
import type { Row, Suite } from '../harness';

// Two of the slowest solves of the papers' models, each from cold, in units of a plain loop's time.

const ORDER = 400;

function secondsOf(task: () => unknown): number {
  const start = process.cpuUsage();
  task();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1e6;
}

function plainProductSeconds(): number {
  const [A, C] = [zeros(ORDER), zeros(ORDER)];
  A.data.fill(1);
  return Math.min(...Array.from({ length: 4 }, () => secondsOf(() => plainKernel.multiply(C, A, A, false))));
}

function wait(what: string, allowed: number, task: () => unknown): Row {
  const before = plainProductSeconds();
  const seconds = secondsOf(task);
  const products = seconds / ((before + plainProductSeconds()) / 2);
  return {
    what,
    result: `${brief(products, 2)} plain products of order ${ORDER} (${brief(seconds, 2)} s)`,
    target: `at most ${allowed}`,
    met: products <= allowed,
  };
}

const THREADS = {
  ...DEFAULTS,
  lambda: 0.9,
  meanService: 1,
  threads: 200,
  arrivals: { kind: 'erlang', stages: 3 },
} as const;
const BUFFER = { lambda: 0.98, mu: 1, period: 2000, overhead: 1, buffer: 2000, deadline: 6000 };

export const run: Suite = async () => [
  wait('Mean response time of E₃/H₂/200 at load 0.9, with 603 phases a level', 55, () =>
    solveSharing(THREADS, UNWATCHED).meanResponseTime(),
  ),
  wait('Every measure of clocked transfer at load 0.98, with a buffer and a period of 2,000', 40, () =>
    Object.values(solveClocked(BUFFER, UNWATCHED)).map((measure) => measure()),
  ),
];
