import type { PhaseType } from '#math/phase-type';

export function repeated(rate: number, count: number): number[] {
  return new Array<number>(count).fill(rate);
}

export function mixture(parts: { share: number; distribution: PhaseType }[]): PhaseType {
  const b = parts.flatMap(({ share, distribution }) => distribution.b.map((entry) => entry * share));
  const S: number[][] = [];
  for (const { distribution } of parts) {
    const offset = S.length;
    S.push(...distribution.S.map((row) => b.map((_, column) => row[column - offset] ?? 0)));
  }
  return { b, S };
}
