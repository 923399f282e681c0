import { type ChainParams, outlineOf, readChain } from '#chains';
import { unlessRefused } from '#framework';
import { sum } from '#math/grid';
import type { Simulator, Statistic } from '#simulation/simulator';
import { leadingList, listedValues } from '../measures';
import { averaged } from './ledger';
import { Places } from './places';
import { ChainRun, type ChainSnapshot, type ChainTotals, MAX_PATHS } from './run';

export type { ChainSnapshot };

const MOVES_A_SECOND = 1.5;

function estimate(
  { time, areas, atValues, sums, counts, spoilt }: ChainTotals,
  params: ChainParams,
): Record<string, Statistic> {
  const reading = readChain(params);
  const { system, queries, questions } = reading;
  const shares = (totals: Float64Array): number[] => Array.from(totals, (total) => total / time);
  const [averages, atEach] = [shares(areas), shares(atValues)];
  const [rewards, labels, means, asked] = Object.values(averaged(reading)).map(({ length }) =>
    averages.splice(0, length),
  );
  const tried = Array.from(sums, (sum, i) => (spoilt[i] > 0 ? Number.NaN : sum / counts[i]));
  const toQueries = queries.map(({ kind }) => (kind === 'longRun' ? asked : tried).shift() ?? Number.NaN);
  const answers = questions.map(({ combine, reads }) =>
    reads.some((index) => Number.isNaN(toQueries[index])) ? null : combine(toQueries),
  );
  const distributions = system.variables.map((variable) => atEach.splice(0, listedValues(variable).count));
  const lists = { answers, rewards, labels, means, stationary: params.chain.kind === 'rules' ? [] : distributions[0] };
  const { stationary, ...always } = lists;
  return {
    ...always,
    ...(stationary.length > 0 && { stationary }),
    distributions,
    headline: lists[leadingList(params)][0],
  };
}

/** By the mean stay of the start and of the states that follow it. */
function pace(params: ChainParams): number {
  const system = outlineOf(params)?.system;
  const stays =
    system &&
    unlessRefused(() => {
      const places = new Places(system);
      const start = places.at(system.start);
      return [start, ...start.moves.slice(0, 5).map(({ to }) => places.at(to))]
        .filter((place) => !place.absorbing)
        .map((place) => places.meanStay(place));
    });
  return MOVES_A_SECOND * (stays?.length ? sum(stays) / stays.length : 1);
}

export const simulator: Simulator<ChainParams, ChainTotals, ChainSnapshot> = {
  start: (params, random) => new ChainRun(params, random),
  estimate,
  paths: (params) => (outlineOf(params)?.system.variables ?? []).slice(0, MAX_PATHS).map(({ name }) => name),
  pace,
};
