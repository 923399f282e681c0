import { type Cell, type Figure, joinNotes } from '#framework';
import { lazy } from '#math/memo';
import { DEFAULTS, type SharingParams, TRAFFIC, trafficName } from '../parameters';
import { solveSeconds } from '../solver/chain/limits';
import { sweepOf, ThreadSweep } from '../solver/chain/means';
import { fitDecay, lastFitted } from '../solver/sizing/decay';
import { trafficOf } from '../solver/traffic';
import { instability, loadOf } from '../validation';
import { COARSE_SECONDS, unlessTooLarge } from './points';

function phaseType(b: number[], ...S: number[][]): SharingParams['service'] {
  return { kind: 'ph', b, S };
}

const LOADS = [0.6, 0.8];

/** The paper's three distributions, each with the κ that it prints at the two loads. */
const PRINTED: [SharingParams['service'], string[]][] = [
  [{ kind: 'erlang', stages: 3 }, ['0.60', '0.80']],
  [phaseType([0.5, 0.5], [-2, 1], [2, -4]), ['0.61', '0.81']],
  [phaseType([0.2, 0.8], [-1, 0], [0, -4]), ['0.58', '0.79']],
];

const paperRows = lazy((): Cell[][] =>
  PRINTED.flatMap(([service, printed]) =>
    LOADS.map((lambda, i) => {
      const params = { ...DEFAULTS, lambda, meanService: 1, service };
      const traffic = trafficOf(params);
      const kappa = fitDecay(new ThreadSweep(traffic))?.kappa ?? null;
      return [trafficName(params), traffic.service.scv, lambda, kappa, printed[i]];
    }),
  ),
);

export const table1: Figure<SharingParams> = {
  title: 'The decay rate against utilization',
  notice:
    'For the paper’s three service-time distributions, $\\kappa$ is close to $\\rho$, and Eq. 5 rests on that. ' +
    'The last row follows the sliders. A large SCV pulls $\\kappa$ below $\\rho$, to 0.43 at $C_s^2 = 30$ and ' +
    '$\\rho = 0.5$. Bursty arrivals can push it well above $\\rho$.',
  uses: TRAFFIC,
  measures: ['decayRate', 'load'],
  draw(params, drawing) {
    const traffic = trafficOf(params);
    const unstable = instability(params);
    let note = unstable ?? undefined;
    const waits = drawing.coarse && solveSeconds(traffic, lastFitted(traffic)) > COARSE_SECONDS / 2;
    const refused = ({ message }: Error): void => {
      note = message;
    };
    const decay = unstable || waits ? null : unlessTooLarge(() => fitDecay(sweepOf(traffic), drawing), refused);
    const present = [
      `${trafficName(params)}, as set now`,
      traffic.service.scv,
      loadOf(params),
      decay?.kappa ?? null,
      '',
    ];
    const columns = ['Model', 'SCV of service times', 'Utilization ρ', 'κ, computed', 'κ, as printed'];
    return {
      panels: [{ kind: 'table', columns, rows: [...paperRows(), present], currentRow: paperRows().length }],
      ...joinNotes('The regression runs over m = 1 to 10; the paper does not give its range.', note),
    };
  },
};
