import { spawnSync } from 'node:child_process';
import { brief } from '#framework';
import { toRows } from '#math/dense';
import { type Level, solveQbd } from '#math/qbd';
import { DEFAULTS, type SharingParams, systemName } from '#models/limited-sharing/parameters';
import { LevelBlocks } from '#models/limited-sharing/solver/chain/levels';
import { trafficOf } from '#models/limited-sharing/solver/traffic';
import { type Row, type Suite, skipped } from '../harness';

const BURSTS = { kind: 'mmpp', burstRatio: 5, burstShare: 0.2, burstSize: 10 } as const;

/** Each at load 0.9, with how many times NumPy's time it may take. */
const CASES: [Partial<SharingParams>, number][] = [
  [{ threads: 15 }, 1],
  [{ threads: 15, arrivals: BURSTS }, 1],
  [{ threads: 9, service: { kind: 'erlang', stages: 3 } }, 1],
  [{ threads: 31, arrivals: BURSTS }, 1],
  [{ threads: 10, arrivals: { kind: 'erlang', stages: 4 }, service: { kind: 'erlang', stages: 3 } }, 4],
];

/** The two sides take turns, so that a busy spell of the machine falls on both. */
const ROUNDS = 3;

/** The least mean CPU time over a few batches, as the peer measures it. */
function secondsASolve(task: () => unknown): number {
  const batch = (): number => {
    const start = process.cpuUsage();
    for (let count = 1; ; count++) {
      task();
      const { user, system } = process.cpuUsage(start);
      if (user + system > 100_000) return (user + system) / 1e6 / count;
    }
  };
  return Math.min(...Array.from({ length: 4 }, batch));
}

function denseBlocks({ down, local, up }: Level): Record<string, number[][]> {
  return { down: toRows(down.toDense()), local: toRows(local.toDense()), up: toRows(up.toDense()) };
}

/** One thread, and the kernel that OpenBLAS picks for this processor, whatever the environment asks for. */
function peerEnvironment(): NodeJS.ProcessEnv {
  const { OPENBLAS_CORETYPE: _core, OPENBLAS_L2_SIZE: _cache, ...rest } = process.env;
  return { ...rest, OPENBLAS_NUM_THREADS: '1', OMP_NUM_THREADS: '1', OPENBLAS_VERBOSE: '2' };
}

function againstNumpy(python: string | undefined, set: Partial<SharingParams>, allowed: number): Row {
  const params = { ...DEFAULTS, lambda: 0.9, meanService: 1, ...set };
  const m = params.threads;
  const blocks = new LevelBlocks(trafficOf(params));
  const levels = [...Array.from({ length: m }, (_, k) => blocks.withThreadFree(k)), blocks.serving(m)];
  const repeating = blocks.queueing(m, levels[m]);
  const what = `QBD solve, ${repeating.local.rows} phases (${systemName(params)}), against NumPy`;
  if (!python) return skipped(what, 'NumPy');

  const input = JSON.stringify({ levels: levels.map(denseBlocks), repeating: denseBlocks(repeating) });
  const solve = (): number => solveQbd((k) => levels[k], m, repeating).meanLevel;
  let [ours, theirs, blas] = [Number.POSITIVE_INFINITY, Number.POSITIVE_INFINITY, 'unknown'];
  for (let round = 0; round < ROUNDS; round++) {
    const peer = spawnSync(python, ['bench/peers/qbd.py'], { input, encoding: 'utf8', env: peerEnvironment() });
    if (peer.status !== 0) throw new Error(`The NumPy solver failed: ${peer.stderr}`);
    const { meanLevel, seconds } = JSON.parse(peer.stdout);
    if (Math.abs(solve() / meanLevel - 1) > 1e-8) throw new Error(`${what}: the two answers differ.`);
    [ours, theirs] = [Math.min(ours, secondsASolve(solve)), Math.min(theirs, seconds)];
    blas = peer.stderr.match(/Core: (\w+)/)?.[1] ?? blas;
  }
  const times = `${brief(1000 * ours, 3)} ms against ${brief(1000 * theirs, 3)} ms; OpenBLAS kernel: ${blas}`;
  return {
    what,
    result: `${brief(ours / theirs, 2)}× its time (${times})`,
    target: `at most ${allowed}×`,
    met: ours <= allowed * theirs,
  };
}

export const run: Suite = async () => {
  const python = ['python3', '/usr/bin/python3'].find((path) => spawnSync(path, ['-c', 'import numpy']).status === 0);
  return CASES.map(([set, allowed]) => againstNumpy(python, set, allowed));
};
