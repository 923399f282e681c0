import {
  type Axis,
  brief,
  type Cell,
  type ChartPanel,
  type Figure,
  Refusal,
  type Series,
  type TablePanel,
} from '#framework';
import { sum } from '#math/grid';
import { roundUp } from '#math/round';
import { THROUGHPUT } from '../../shared/figures/figure';
import { largestOf, performances, tableFault } from '../../shared/figures/throughputs';
import { mixOf } from '../../shared/parameters/classes';
import { memoryOf } from '../../shared/parameters/memory';
import { namesOf } from '../../shared/parameters/network';
import { requireSupported } from '../../shared/solver/product-form';
import type { ClosedParams } from '../parameters';
import { fillsMemory, isVaried, mixesThatFit } from '../solver/job-mixes';

const MAX_EXACT_MIXES = 50_000;
const MAX_APPROXIMATE_MIXES = 1000;
const MAX_POINTS = 1500;
const MAX_ROWS = 100;

const KINDS = { full: 'Memory full', spare: 'Memory to spare', partial: 'Lacks a class' };

interface Ranked {
  mix: number[];
  label: string;
  throughput: number[];
  total: number;
  used: number;
  kind: keyof typeof KINDS;
}

/** The memory size, or else what the present mix needs. */
export function memoryInUse(params: ClosedParams): number {
  const memory = params.memory ?? memoryOf(params, mixOf(params));
  if (memory > 0 && isVaried(params).includes(true)) return memory;
  throw new Refusal('invalid', 'No job takes any memory. Give a class some jobs, and a memory per job above 0.');
}

function fittingMixes(params: ClosedParams, memory: number): number[][] {
  const most = params.method === 'approximate' ? MAX_APPROXIMATE_MIXES : MAX_EXACT_MIXES;
  const mixes = mixesThatFit(params, memory, most);
  if (!mixes) {
    const cure = 'Lower the memory size, or raise the memory per job.';
    throw new Refusal('too-large', `More than ${most} mixes fit in ${brief(memory)} units of memory. ${cure}`);
  }
  if (mixes.length === 0) throw new Refusal('invalid', 'Not one job fits in memory. Raise the memory size.');
  requireSupported(tableFault(params, largestOf(mixes)));
  return mixes;
}

function scatter(ranked: Ranked[], current: Ranked | undefined, memory: number, y: Axis): ChartPanel {
  const series = Object.entries(KINDS).map(([kind, name], tone): Series => {
    const ofKind = ranked.filter((found) => found.kind === kind);
    const stride = Math.ceil(ofKind.length / MAX_POINTS);
    const drawn = ofKind.filter((_, rank) => rank % stride === 0);
    return { name, tone, style: 'points', x: drawn.map(({ used }) => used), y: drawn.map(({ total }) => total) };
  });
  const [best] = ranked;
  return {
    kind: 'chart',
    x: { id: 'memoryUsed', label: 'Memory used', range: [0, roundUp(1.08 * memory)] },
    y: { ...y, range: [0, roundUp(1.08 * best.total)] },
    series: series.filter(({ x }) => x.length > 0).reverse(),
    marks: [
      ...(best === current ? [] : [{ x: best.used, y: best.total, label: `Best: ${best.label}` }]),
      ...(current ? [{ x: current.used, y: current.total, current: true }] : []),
    ],
  };
}

export const mixes: Figure<ClosedParams> = {
  title: 'Every job mix that fits in memory, by throughput',
  notice:
    'Each point is one mix. The paper’s Example 2 compares the two that fill its memory with all three classes. ' +
    'There the highest total comes from a mix that leaves the heaviest class out.',
  uses: ['stations', 'classes', 'memory', 'method'],
  options: {
    listed: {
      kind: 'choice',
      label: 'Mixes in the table',
      choices: { full: 'All classes, memory full', all: 'Every mix' },
      default: 'full',
    },
  },
  draw(params, drawing) {
    const memory = memoryInUse(params);
    const varied = isVaried(params);
    const kindOf = (mix: number[]): Ranked['kind'] => {
      if (mix.some((jobs, k) => jobs === 0 && varied[k])) return 'partial';
      return fillsMemory(params, mix, memory, varied) ? 'full' : 'spare';
    };
    const ranked = performances(params, fittingMixes(params, memory), drawing)
      .map(({ mix, throughput }): Ranked => {
        const used = memoryOf(params, mix);
        return { mix, label: mix.join('-'), throughput, total: sum(throughput), used, kind: kindOf(mix) };
      })
      .sort((a, b) => b.total - a.total);
    const presentLabel = mixOf(params).join('-');
    const current = ranked.find(({ label }) => label === presentLabel);

    const several = params.classes.length > 1;
    const full = ranked.filter(({ kind }) => kind === 'full');
    const candidates = drawing.options.listed === 'full' && full.length > 0 ? full : ranked;
    const listed = candidates.slice(0, MAX_ROWS);
    if (current && !listed.includes(current)) listed.push(current);
    const approximate = params.method === 'approximate';
    const byClass = several ? namesOf(params).classes : [];
    const table: TablePanel = {
      kind: 'table',
      title: approximate ? 'Throughput (approximate)' : 'Throughput',
      columns: ['Mix', 'Total', ...byClass],
      dimensions: [null, 'rate', ...byClass.map(() => 'rate' as const)],
      rows: listed.map(({ label, total, throughput }): Cell[] => [label, total, ...(several ? throughput : [])]),
      ...(current && { currentRow: listed.indexOf(current) }),
    };
    const notes = [
      `${ranked.length === 1 ? 'One mix fits' : `${ranked.length} mixes fit`} in ${brief(memory)} units`,
      params.memory === undefined ? ', which is what the present mix needs.' : '.',
      current ? ` The present one ranks ${ranked.indexOf(current) + 1} by total throughput.` : '',
      candidates.length > MAX_ROWS ? ` The table lists the best ${MAX_ROWS}.` : '',
      ranked.length > MAX_POINTS ? ` The chart shows at most ${MAX_POINTS} points of each kind.` : '',
      several
        ? ''
        : ' With one class, a mix is just a population. To compare classes, start from “Interactive system, two classes” or from Example 2.',
    ];
    return {
      panels: [scatter(ranked, current, memory, { ...THROUGHPUT, approximate }), table],
      note: notes.join(''),
    };
  },
};
