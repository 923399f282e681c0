import { sum } from '#math/grid';
import type { Atom, PartialMoments } from './kind';

/** A size that was typed as one of the values may differ from it by the rounding of the scaling. */
const ROUNDING = 1e-12;

function isAtOrBelow({ at }: Atom, x: number): boolean {
  return at <= x * (1 + ROUNDING);
}

export function isAt(atom: Atom, x: number): boolean {
  return isAtOrBelow(atom, x) && atom.at >= x * (1 - ROUNDING);
}

/** The partial moments of a time that takes only these values, which are in order. */
export function atomicMoments(atoms: Atom[]): PartialMoments {
  const moment = (power: number, counts: (atom: Atom) => boolean): number =>
    sum(atoms.filter(counts).map(({ at, probability }) => probability * at ** power));
  return {
    least: atoms[0].at,
    most: atoms[atoms.length - 1].at,
    atoms,
    upTo: (power, x) => moment(power, (atom) => isAtOrBelow(atom, x)),
    over: (power, x) => moment(power, (atom) => !isAtOrBelow(atom, x)),
    density: () => 0,
  };
}
