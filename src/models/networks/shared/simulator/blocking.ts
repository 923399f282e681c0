import type { Transfer } from './moves';
import type { NetworkStation } from './station';

/** A job that is blocked by its next station. One that comes from the memory queue holds no server. */
export type Blocked = Transfer & { holdsServer: boolean };

/** The stations that wait for each other for ever, given the jobs that each blocks. */
export function deadlocked(stations: NetworkStation[], waitingFor: Blocked[][]): number[] {
  const held = waitingFor.flat().filter(({ holdsServer }) => holdsServer);
  const stuck = new Set(held.map(({ from }) => from).filter((i) => stations[i].isHalted()));
  for (let before = -1; stuck.size !== before; ) {
    before = stuck.size;
    for (const { from, to } of held) if (!stuck.has(to)) stuck.delete(from);
  }
  return [...stuck].filter((i) => held.some(({ from, to }) => to === i && stuck.has(from))).sort((a, b) => a - b);
}
