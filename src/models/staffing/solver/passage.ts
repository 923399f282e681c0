import { clamp, sum } from '#math/grid';
import { integrate } from '#math/quadrature';
import type { Budget } from './budget';
import { type Day, type Distribution, meanOf, type Queue, queueIn } from './day';
import { type Evolved, evolve, rescaled } from './evolve';
import { type Shift, startsWithin, withinReach } from './wait';

/** The error allowed in a service level by the quadrature. */
const TOLERANCE = 1e-7;

/** A part of an interval, whose arrivals all reach their deadlines in the interval `crossed` later. */
interface Piece extends Evolved {
  from: number;
  to: number;
  start: Distribution;
  crossed: number;
  /** The distributions at the quadrature's nodes so far, in order of time, by the most servers that they are good for. */
  nodes: Map<number, { time: number; found: Distribution }[]>;
}

/** Edges that crowd towards both ends, where the servers change and a short transient could hide between two nodes. */
function edgesOf(from: number, to: number, shortest: number): number[] {
  const insets: number[] = [];
  for (let inset = Math.max(shortest, TOLERANCE); 3 * inset < to - from; inset *= 6) insets.push(inset);
  return [from, ...insets.map((inset) => from + inset), ...insets.map((inset) => to - inset).reverse(), to];
}

/** The chain's passage through one interval, from a given distribution. */
export class Passage {
  readonly queue: Queue;
  readonly end: Distribution;
  /** The probability that truncation dropped. `end` is scaled back to a total of 1. */
  readonly lost: number;
  private readonly pieces: Piece[] = [];

  constructor(
    private readonly day: Day,
    private readonly index: number,
    c: number,
    start: Distribution,
    private readonly budget: Budget,
  ) {
    this.queue = queueIn(day, index, c);
    const crossed = Math.floor(day.deadline);
    const turn = 1 - (day.deadline - crossed);
    let present = start;
    for (const [k, [from, to]] of [
      [0, turn],
      [turn, 1],
    ].entries()) {
      if (from === to) continue;
      const evolved = evolve(this.queue, present, to - from, budget);
      this.pieces.push({ ...evolved, from, to, start: present, crossed: crossed + k, nodes: new Map() });
      present = evolved.end;
    }
    [this.end, this.lost] = rescaled(present);
  }

  /** The average over the interval of the mean of a function of the number present. */
  average(value: (n: number) => number): number {
    return sum(this.pieces.map(({ occupation }) => meanOf(occupation, value)));
  }

  /** The fraction of the interval's arrivals that start service in time. The roster's last servers stay on after it. */
  serviceLevel(roster: number[]): number {
    return clamp(sum(this.pieces.map((piece) => this.inTime(piece, roster))), 0, 1);
  }

  private inTime(piece: Piece, roster: number[]): number {
    const { day, budget, queue, index } = this;
    const { from, to, start, occupation, crossed, nodes } = piece;
    const servers = roster.slice(index, index + crossed + 1);
    const [fewest, most] = [Math.min(...servers), Math.max(...servers)];
    // With the same servers throughout, the probability of starting in time depends only on the number found.
    const under = (c: number): number => startsWithin(day, occupation, [{ c, time: day.deadline }], budget);
    const least = under(fewest);
    if (fewest === most || under(most) - least < TOLERANCE) return least;
    const shiftsFrom = (time: number): Shift[] =>
      servers.map((c, k) => ({ c, time: (k + 1 < servers.length ? k + 1 : time + day.deadline) - Math.max(k, time) }));
    // Longer queues than this cannot shrink in time for anyone who arrives in the piece.
    const relevant = withinReach(day, start, [{ c: most, time: to - from + day.deadline }]);
    if (relevant.p.length === 0) return 0;
    const known = nodes.get(most) ?? [{ time: from, found: relevant }];
    nodes.set(most, known);
    const probabilityAt = (time: number): number => {
      const before = known.findLastIndex((point) => point.time <= time);
      const found = evolve(queue, known[before].found, time - known[before].time, budget).end;
      if (time > known[before].time) known.splice(before + 1, 0, { time, found });
      return startsWithin(day, found, shiftsFrom(time), budget);
    };
    const edges = edgesOf(from, to, 300 / (queue.lambda + most * day.mu + day.theta));
    // Adding 1 makes the tolerance an absolute one.
    return integrate((time) => 1 + probabilityAt(time), edges, TOLERANCE / (to - from)) - (to - from);
  }
}
