import { UNWATCHED } from '#framework';
import { sum } from '#math/grid';
import { model } from '#models/staffing/model';
import type { StaffingParams } from '#models/staffing/parameters';
import { Budget } from '#models/staffing/solver/budget';
import { dayOf } from '#models/staffing/solver/day';
import { holdingRoster } from '#models/staffing/solver/holding';
import { serversNeeded } from '#models/staffing/solver/steady';
import { timeVarying } from '#models/staffing/solver/time-varying';
import { resolveParams } from '#scenario/resolve';
import { type Row, type Suite, skipped, timeOf } from '../harness';
import { pythonWith, race } from '../python';

/** SciPy is given a fixed number of states, which must be enough for the two answers to agree to eight digits. */
const CASES = [
  { name: 'Erlang C', abandonment: 0, states: 600 },
  { name: 'Erlang A', abandonment: 0.5, states: 270 },
];

const ROUND_THE_CLOCK = model.presets?.find(({ params }) => (params.arrivals as number[])?.length === 96)?.params;

export const run: Suite = async () => {
  const python = pythonWith('scipy');
  const rows: Row[] = [];
  for (const { name, abandonment, states } of CASES) {
    const params = resolveParams(model, { ...ROUND_THE_CLOCK, abandonment }).params as StaffingParams;
    const day = dayOf(params);
    const roster = serversNeeded(day);
    const budget = (): Budget => new Budget(params, day, roster);
    // Ours includes the roster and the service levels, which SciPy's does not. It passes by the cache of recent days.
    const solve = (): number =>
      sum(timeVarying(day, serversNeeded(day), budget(), UNWATCHED).map(({ jobsAtEnd }) => jobsAtEnd));
    const what = `A day of 96 intervals and up to ${Math.max(...roster)} servers, ${name}, against SciPy's expm_multiply`;
    const input = { ...day, roster, states };
    rows.push(
      python ? await race(python, { what, peer: 'staffing.py', input, solve, allowed: 1 }) : skipped(what, 'SciPy'),
    );
    const search = timeOf(() => holdingRoster(day, roster, budget(), UNWATCHED));
    rows.push({ what: `The roster that holds its target, ${name}`, result: `${search.toFixed(0)} ms` });
  }
  return rows;
};
