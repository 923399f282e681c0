import type { Graph } from './graph';

/** A node of the elimination tree: the states at positions `from` up to `to`, eliminated after its children. */
export interface Front {
  from: number;
  to: number;
  children: Front[];
  /** The positions, in increasing order, of the later states that are adjacent to this front's subtree. */
  border: Int32Array;
  /** Totals over its subtree: the multiplications, and the numbers stored for the back substitution. */
  work: number;
  storage: number;
}

export interface Dissection {
  /** The states in the order of their elimination. The last is the reference state, which belongs to no front. */
  order: Int32Array;
  positionOf: Int32Array;
  root: Front;
}

const LEAF = 16;
const PLACED = 2 ** 31 - 1;
/** A front's dense blocks, and the kernel's copies of them, must fit in memory. */
const MAX_FRONT_ORDER = 3200;

class TooCostly extends Error {}

/** George's nested dissection, with a level of a breadth-first search as each separator. */
class Dissector {
  readonly order: Int32Array;
  readonly positionOf: Int32Array;
  private readonly graph: Graph;
  private readonly queue: Int32Array;
  /** Each state's level in the last search, or PLACED. Levels start at `clock`, so nothing needs clearing. */
  private readonly level: Int32Array;
  private readonly listed: Int32Array;
  private clock = 1;
  private workLeft: number;

  constructor(graph: Graph, maxWork: number) {
    this.graph = graph;
    this.workLeft = maxWork;
    [this.order, this.positionOf, this.queue, this.level, this.listed] = Array.from(
      { length: 5 },
      () => new Int32Array(graph.size),
    );
  }

  /** Fixes the positions of these states, which removes them from later searches. */
  place(from: number, to: number): void {
    for (let at = from; at < to; at++) {
      this.positionOf[this.order[at]] = at;
      this.level[this.order[at]] = PLACED;
    }
  }

  /** A front for each connected component of the states `from` up to `to`, whose other neighbours are placed. */
  dissect(from: number, to: number): Front[] {
    const fronts: Front[] = [];
    const { order, queue, level } = this;
    if (to - from <= LEAF) return to > from ? [this.leaf(from, to)] : [];
    const since = this.clock;
    const ends: number[] = [];
    let found = 0;
    for (let at = from; found < to - from; at++) {
      if (level[order[at]] >= since) continue;
      found = this.search(order[at], found);
      ends.push(from + found);
    }
    order.set(queue.subarray(0, found), from);
    let start = from;
    for (const [i, end] of ends.entries()) {
      // Small parts share a leaf.
      if (ends[i + 1] - start <= LEAF) continue;
      fronts.push(end - start <= LEAF ? this.leaf(start, end) : this.split(start, end));
      start = end;
    }
    return fronts;
  }

  /** The states `from` up to `to` must be placed. */
  front(from: number, to: number, children: Front[]): Front {
    const { order, positionOf, listed, queue } = this;
    const { first, neighbours } = this.graph;
    const stamp = ++this.clock;
    let count = 0;
    const list = (position: number): void => {
      if (position < to || listed[position] === stamp) return;
      listed[position] = stamp;
      queue[count++] = position;
    };
    for (const { border } of children) for (let i = 0; i < border.length; i++) list(border[i]);
    for (let at = from; at < to; at++)
      for (let k = first[order[at]], end = first[order[at] + 1]; k < end; k++) list(positionOf[neighbours[k]]);
    const pivots = to - from;
    const front = {
      from,
      to,
      children,
      border: queue.slice(0, count).sort(),
      work: pivots * (pivots ** 2 + count * (pivots + count)),
      storage: pivots * count,
    };
    this.workLeft -= front.work;
    if (this.workLeft < 0 || pivots + count > MAX_FRONT_ORDER) throw new TooCostly();
    for (const { work, storage } of children) {
      front.work += work;
      front.storage += storage;
    }
    return front;
  }

  private leaf(from: number, to: number): Front {
    this.place(from, to);
    return this.front(from, to, []);
  }

  /** Splits a connected component at a separator. Its states are in breadth-first order, so the last is far out. */
  private split(from: number, to: number): Front {
    const { order, queue, level } = this;
    const { first, neighbours } = this.graph;
    const count = this.search(order[to - 1], 0);
    const [start, end] = this.bestLevel(count);
    if (end === count && 2 * (end - start) > count) return this.leaf(from, to);
    // Only the states of the level that touch the next one are needed to keep the two sides apart.
    order.set(queue.subarray(0, start), from);
    let [near, separator] = [from + start, to];
    for (let i = start; i < end; i++) {
      const state = queue[i];
      let touches = end === count;
      for (let k = first[state]; k < first[state + 1] && !touches; k++)
        touches = level[neighbours[k]] === level[state] + 1;
      order[touches ? --separator : near++] = state;
    }
    order.set(queue.subarray(end, count), near);
    if ((to - separator) ** 3 > this.workLeft || to - separator > MAX_FRONT_ORDER) throw new TooCostly();
    this.place(separator, to);
    return this.front(separator, to, [...this.dissect(from, near), ...this.dissect(near, separator)]);
  }

  /** The range of `queue` that holds the best separator: a small level that splits the component evenly. */
  private bestLevel(count: number): [number, number] {
    const { queue, level } = this;
    let [best, least]: [[number, number], number] = [[0, count], Infinity];
    for (let start = 0, end = 1; start < count; start = end++) {
      while (end < count && level[queue[end]] === level[queue[start]]) end++;
      const cost = (end - start) / (end * (count - start));
      if (4 * end >= count && 4 * start <= 3 * count && cost < least) [best, least] = [[start, end], cost];
    }
    return best;
  }

  /** A breadth-first search from `root`, appended to `queue` at `length`. Returns the queue's new length. */
  private search(root: number, length: number): number {
    const { queue, level } = this;
    const { first, neighbours } = this.graph;
    const since = this.clock;
    let tail = length;
    queue[tail++] = root;
    level[root] = since;
    for (let head = length; head < tail; head++) {
      const state = queue[head];
      const next = level[state] + 1;
      for (let k = first[state], end = first[state + 1]; k < end; k++) {
        const neighbour = neighbours[k];
        if (level[neighbour] >= since) continue;
        level[neighbour] = next;
        queue[tail++] = neighbour;
      }
    }
    this.clock = level[queue[tail - 1]] + 1;
    return tail;
  }
}

/** Null if the elimination would take more than `maxWork` multiplications, or too much memory. */
export function dissect(graph: Graph, reference: number, maxWork: number): Dissection | null {
  const { size, first } = graph;
  const dissector = new Dissector(graph, maxWork);
  const { order, positionOf } = dissector;
  // A state with very many neighbours would make every search shallow, so such hubs are eliminated last.
  const hubDegree = Math.max((10 * first[size]) / size, Math.sqrt(size) / 4);
  let [ordinary, hubs] = [0, size - 1];
  for (let state = 0; state < size; state++) {
    if (state !== reference) order[first[state + 1] - first[state] > hubDegree ? --hubs : ordinary++] = state;
  }
  order[size - 1] = reference;
  dissector.place(hubs, size);
  try {
    return { order, positionOf, root: dissector.front(hubs, size - 1, dissector.dissect(0, hubs)) };
  } catch (error) {
    if (error instanceof TooCostly) return null;
    throw error;
  }
}
