import { bisect } from './roots';

/** The intervals on which a condition holds: a scan of the increasing `values`, and bisection at each end. */
export function intervalsWhere(holds: (value: number) => boolean, values: number[]): [number, number][] {
  const flags = values.map(holds);
  const edge = (inside: number, outside: number): number =>
    values[outside] === undefined ? values[inside] : bisect(holds, values[inside], values[outside], 1e-6);
  return [...flags.keys()]
    .filter((i) => flags[i] && !flags[i - 1])
    .map((first) => {
      const after = flags.includes(false, first) ? flags.indexOf(false, first) : flags.length;
      return [edge(first, first - 1), edge(after - 1, after)];
    });
}
