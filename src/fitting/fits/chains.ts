import type { PhaseType } from '#math/phase-type';

/** Phases in a row, at these rates. `entries` gives the chance of starting at each phase that has one. */
export function chain(rates: number[], entries: [phase: number, share: number][]): PhaseType {
  const b = rates.map(() => 0);
  for (const [phase, share] of entries) b[phase] += share;
  return { b, S: rates.map((rate, i) => rates.map((_, j) => (j === i ? -rate : j === i + 1 ? rate : 0))) };
}

export function repeated(rate: number, count: number): number[] {
  return new Array<number>(count).fill(rate);
}

/** One of the distributions, chosen with its share. */
export function mixture(parts: { share: number; distribution: PhaseType }[]): PhaseType {
  const b = parts.flatMap(({ share, distribution }) => distribution.b.map((entry) => entry * share));
  const S: number[][] = [];
  for (const { distribution } of parts) {
    const offset = S.length;
    S.push(...distribution.S.map((row) => b.map((_, column) => row[column - offset] ?? 0)));
  }
  return { b, S };
}
