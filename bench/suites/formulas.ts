import { linspace } from '#math/grid';
import { readQuestion } from '#scenario/answer';
import { measureAcross } from '#scenario/explore/points';
import { seekGoal } from '#scenario/explore/seek';
import { type Row, type Suite, timeOf } from '../harness';

/** The timings of two runs of one task differ by about this much. */
const NOISE = 1.1;

const SYSTEMS = [
  { what: 'M/M/c', model: 'markov-queue', params: { servers: 3 }, to: 2.9 },
  { what: 'limited sharing', model: 'limited-sharing', params: { threads: 8 }, to: 4.5 },
];

function rowOf(what: string, [formula, measure]: number[]): Row {
  return {
    what,
    result: `${(formula / measure).toFixed(2)}× the time (${formula.toFixed(2)} ms against ${measure.toFixed(2)} ms)`,
    target: '1×, within the noise of 10%',
    met: formula / measure <= NOISE,
  };
}

/** A formula of one measure, against that measure in a scenario that has no formulas. */
export const run: Suite = async () => {
  const rows: Row[] = [];
  for (const { what, model, params, to } of SYSTEMS) {
    const cases = [
      {
        path: 'formulas.cost',
        ...(await readQuestion({ model, params, formulas: 'price = 50\ncost = price*meanJobs' })),
      },
      { path: 'meanJobs', ...(await readQuestion({ model, params })) },
    ];
    // Each run has other values, so that no solver's cache answers it.
    const range = (): { path: string; from: number; to: number; log: boolean } => ({
      path: 'lambda',
      from: 0.1 + 0.01 * Math.random(),
      to,
      log: false,
    });
    const sweeps = cases.map(({ path, model: solver, scenario }) =>
      timeOf(() =>
        measureAcross(
          solver,
          scenario.params,
          path,
          linspace(range().from, to, 121).map((lambda) => ({ lambda })),
        ),
      ),
    );
    const goals = cases.map(({ path, model: solver, scenario }) =>
      timeOf(() =>
        seekGoal(solver, scenario.params, { aim: 'maximize', measure: path, vary: range(), keep: 'under', bound: 0 }),
      ),
    );
    rows.push(
      rowOf(`A sweep over a formula, against one over its measure: ${what}`, sweeps),
      rowOf(`A goal, likewise: ${what}`, goals),
    );
  }
  return rows;
};
