import fc from 'fast-check';
import { UNWATCHED } from '#framework';
import { DEFAULTS, type SharingParams } from '../parameters';
import { solve } from '../solver';

/** The mean service time is 1 unless it is set, so that `lambda` is the load. */
export function scenario(set: Partial<SharingParams>): SharingParams {
  return { ...DEFAULTS, lambda: 0.8, meanService: 1, ...set };
}

export function measure(set: Partial<SharingParams>, id: keyof ReturnType<typeof solve>): number {
  return solve(scenario(set), UNWATCHED)[id]() as number;
}

export function phaseType(b: number[], ...S: number[][]): SharingParams['service'] {
  return { kind: 'ph', b, S };
}

/** Arrivals can lead to either phase, and interarrival times are correlated. */
export const CORRELATED: SharingParams['arrivals'] = {
  kind: 'map',
  D0: [
    [-3.2, 0.2],
    [0.1, -0.6],
  ],
  D1: [
    [2.9, 0.1],
    [0, 0.5],
  ],
};

export const CYCLIC = phaseType([0.5, 0.5], [-2, 1], [2, -4]);

/** Mostly two quick stages, and sometimes one slow one: its failure rate rises and then falls. */
export const HUMPED = phaseType([0.9, 0, 0.1], [-3, 3, 0], [0, -3, 0], [0, 0, -0.42]);

function between(min: number, max: number): fc.Arbitrary<number> {
  return fc.integer({ min: 0, max: 1000 }).map((step) => min * (max / min) ** (step / 1000));
}

function square(order: number, entry: fc.Arbitrary<number>): fc.Arbitrary<number[][]> {
  const exactly = { minLength: order, maxLength: order };
  return fc.array(fc.array(entry, exactly), exactly);
}

function withDiagonal(moves: number[][], leaving: number[]): number[][] {
  return moves.map((row, i) => row.with(i, -row.with(i, leaving[i]).reduce((a, b) => a + b)));
}

/** Shapes of every kind, whose rates and SCVs lie within a factor of `spread`. */
export function anyTraffic(spread: number): fc.Arbitrary<Pick<SharingParams, 'arrivals' | 'service'>> {
  const rate = between(1, spread);
  const rateOrNone = fc.oneof(fc.constant(0), rate);
  const named = [
    fc.record({ kind: fc.constant('erlang' as const), stages: fc.integer({ min: 1, max: 3 }) }),
    fc.record({ kind: fc.constant('hyperexponential' as const), scv: rate }),
  ];
  const ph = fc.integer({ min: 1, max: 3 }).chain((order) =>
    fc.tuple(square(order, rateOrNone), square(order, rate)).map(([moves, [exits, weights = [1]]]) => {
      const total = weights.reduce((a, b) => a + b);
      return phaseType(
        weights.map((weight) => weight / total),
        ...withDiagonal(moves, exits),
      );
    }),
  );
  const map = fc
    .tuple(square(2, rate), square(2, rateOrNone), rate)
    .map(([moves, given, first]): SharingParams['arrivals'] => {
      const D1 = given.with(0, given[0].with(0, first));
      return {
        kind: 'map',
        D0: withDiagonal(
          moves,
          D1.map(([a, b]) => a + b),
        ),
        D1,
      };
    });
  const mmpp = fc.record({
    kind: fc.constant('mmpp' as const),
    burstRatio: rate,
    burstShare: between(0.1, 0.9),
    burstSize: rate,
  });
  return fc.record({
    arrivals: fc.oneof(fc.constant({ kind: 'poisson' as const }), ...named, mmpp, map),
    service: fc.oneof(fc.constant({ kind: 'exponential' as const }), ...named, ph),
  });
}
