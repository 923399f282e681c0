import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sum, wholeNumbers } from '#math/grid';
import { seededRandom } from '#simulation/random';
import { ClockedRun } from '../simulator/run';
import { FIG5, ordinarySystems } from '../testing/systems';
import { solveChain, stateProbabilities } from './chain';
import { jointAt } from './joint';

test('Eqs. 3.6 and 3.7 take the steady state back to itself', () => {
  fc.assert(
    fc.property(ordinarySystems, (system) => {
      const chain = solveChain(system);
      const [before, p] = [jointAt(chain, system.period, 20), stateProbabilities(chain, 21)];
      for (const k of wholeNumbers(0, 20))
        expect(sum(wholeNumbers(0, Math.min(k, chain.N)).map((x) => before(x, k - x)))).toBeCloseTo(p[k], 12);
    }),
    { seed: 1, numRuns: 20 },
  );
});

test.each([0.5, 2, 3.999])('a simulation finds Π(x, y, %d) in that fraction of its periods', (t) => {
  const [system, periods] = [{ ...FIG5, lambda: 0.4, period: 4, buffer: 2 }, 300_000];
  const run = new ClockedRun(system, seededRandom(1));
  const seen = wholeNumbers(0, 3).map(() => [0, 0, 0]);
  for (let n = 0; n < periods; n++) {
    while (run.nextTime() < n * system.period + t) run.advance(1);
    const [x, y] = run.observe();
    if (y < 3) seen[x][y]++;
  }
  const joint = jointAt(solveChain(system), t, 2);
  for (const [x, row] of seen.entries())
    for (const [y, count] of row.entries()) expect(Math.abs(count / periods - joint(x, y))).toBeLessThan(0.003);
});
