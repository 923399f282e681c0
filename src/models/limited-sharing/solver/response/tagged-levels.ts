import { Refusal } from '#framework';
import { kronecker, Sparse } from '#math/dense';
import type { Level } from '#math/qbd';
import { withCommas } from '#text/with-commas';
import type { LevelBlocks } from '../chain/levels';
import { placements, type ServicePool, type TaggedPool, taggedPoolOf } from '../chain/pools';

/** The most transitions that are stored, and the most states. Together they take about 200 MB. */
export const MAX_STORED = 3e6;

/** A level of the chain that follows one job through its service. */
export interface TaggedLevel extends Level {
  /** The rate at which that job finishes. */
  ending: Float64Array;
}

function tagged(level: Level, { ending, size }: TaggedPool, k: number): TaggedLevel {
  return { ...level, ending: new Float64Array(level.local.rows).map((_, state) => ending[state % size] / k) };
}

export function tooManyStates(): Refusal {
  return new Refusal(
    'too-large',
    `The response-time distribution needs a chain of more than the limit of ${withCommas(MAX_STORED)} ` +
      'states or transitions. Lower the threads, the utilization or the SCV, or use fewer phases.',
  );
}

function transitionsOf({ down, local, up }: Level): number {
  return down.value.length + local.value.length + up.value.length;
}

function handoverOf({ finish }: ServicePool, { enter }: TaggedPool, m: number): Sparse {
  const entering: number[][] = Array.from({ length: enter.rows }, () => []);
  for (const [f, others] of enter.row.entries()) entering[others].push(f);
  const block = new Sparse(finish.rows, enter.cols);
  for (const [e, others] of finish.col.entries()) {
    for (const f of entering[others]) block.add(finish.row[e], enter.col[f], (finish.value[e] * enter.value[f]) / m);
  }
  return block;
}

export interface TaggedLevels {
  /** Levels 1 … m. */
  boundary: TaggedLevel[];
  /** Any level above m. */
  queueing: TaggedLevel;
  /** The tagged job arrives at each of the levels 0 … m − 1, and starts at once. */
  arriving: Sparse[];
  /** One of m jobs finishes and the tagged job takes its thread: from the plain pool to the tagged one. */
  handover: Sparse;
}

export function taggedLevels(levels: LevelBlocks, m: number): TaggedLevels {
  const { service } = levels.traffic;
  const h = service.b.length;
  const [boundary, arriving]: [TaggedLevel[], Sparse[]] = [[], []];
  let transitionsLeft = MAX_STORED;
  let pool = taggedPoolOf(service, 1);
  if (levels.D1.value.length * h * placements(m - 1, h + 1) > transitionsLeft) throw tooManyStates();
  for (let k = 1; k <= m; k++) {
    const next = k < m ? taggedPoolOf(service, k + 1) : undefined;
    boundary.push(tagged(levels.serving(k, pool, next), pool, k));
    arriving.push(kronecker(levels.D1, pool.enter, 1 / levels.traffic.rho));
    transitionsLeft -= transitionsOf(boundary[k - 1]);
    if (transitionsLeft < 0) throw tooManyStates();
    pool = next ?? pool;
  }
  const queueing = tagged(levels.queueing(m, boundary[m - 1], pool), pool, m);
  return { boundary, queueing, arriving, handover: handoverOf(levels.pool(m), pool, m) };
}
