import type { Transfer } from './moves';
import type { Service } from './service';

/** A job that waits for a place. One that comes from the line for memory holds no server. */
export type Blocked = Transfer & { holdsServer: boolean };

/** The stations that wait for each other for ever, given the jobs that wait for a place at each. */
export function deadlocked(services: Service[], waitingFor: Blocked[][]): number[] {
  const held = waitingFor.flat().filter(({ holdsServer }) => holdsServer);
  const stuck = new Set(held.map(({ from }) => from).filter((i) => services[i].isHalted()));
  for (let before = -1; stuck.size !== before; ) {
    before = stuck.size;
    for (const { from, to } of held) if (!stuck.has(to)) stuck.delete(from);
  }
  return [...stuck].filter((i) => held.some(({ from, to }) => to === i && stuck.has(from))).sort((a, b) => a - b);
}
