import { doubled } from '../../math/sparse-chain';
import type { State } from '../system/compile';
import type { Variable } from '../system/variables';

/** States packed into 32-bit words, numbered as they are added, and found again by open addressing. */
export class StateTable {
  size = 0;
  /** Words in a state. */
  readonly width: number;
  /** The state that `find` and `add` look for. */
  readonly probe: Int32Array;
  private words: Int32Array;
  /** A state's number plus 1, or 0 where the slot is free. */
  private slots = new Int32Array(64);
  /** For each variable: its word, its shift, its mask, and the value that is stored as 0. */
  private readonly layout: Int32Array;

  constructor(variables: Variable[]) {
    let [word, used] = [0, 0];
    this.layout = Int32Array.from(
      variables.flatMap(({ min, max, unbounded }) => {
        const bits = unbounded ? 32 : 32 - Math.clz32(max - min);
        if (used + bits > 32) [word, used] = [word + 1, 0];
        used += bits;
        return [word, used - bits, bits === 32 ? -1 : 2 ** bits - 1, unbounded ? 0 : min];
      }),
    );
    this.width = word + 1;
    this.probe = new Int32Array(this.width);
    this.words = new Int32Array(32 * this.width);
  }

  /** Makes the probe a copy of a state in the table. */
  load(index: number): void {
    const { probe, words, width } = this;
    for (let w = 0; w < width; w++) probe[w] = words[index * width + w];
  }

  /** Changes one variable of the probe. */
  set(variable: number, value: number): void {
    const { layout, probe } = this;
    const word = layout[4 * variable];
    const shift = layout[4 * variable + 1];
    probe[word] = (probe[word] & ~(layout[4 * variable + 2] << shift)) | ((value - layout[4 * variable + 3]) << shift);
  }

  setAll(state: State): void {
    for (let variable = 0; variable < state.length; variable++) this.set(variable, state[variable]);
  }

  valueAt(index: number, variable: number): number {
    const { layout } = this;
    const at = 4 * variable;
    return ((this.words[index * this.width + layout[at]] >> layout[at + 1]) & layout[at + 2]) + layout[at + 3];
  }

  unpack(index: number, into: Int32Array): Int32Array {
    for (let variable = 0; variable < into.length; variable++) into[variable] = this.valueAt(index, variable);
    return into;
  }

  /** The probe's number, or −1. */
  find(): number {
    return this.slots[this.slotOf(this.probe, 0)] - 1;
  }

  /** The probe's number, which is the next if it is new. */
  add(): number {
    const { probe, width } = this;
    const slot = this.slotOf(probe, 0);
    if (this.slots[slot] > 0) return this.slots[slot] - 1;
    if (this.size * width === this.words.length) this.words = doubled(this.words);
    for (let w = 0; w < width; w++) this.words[this.size * width + w] = probe[w];
    this.slots[slot] = ++this.size;
    if (2 * this.size > this.slots.length) this.spread();
    return this.size - 1;
  }

  private spread(): void {
    this.slots = new Int32Array(4 * this.slots.length);
    for (let index = 0; index < this.size; index++) this.slots[this.slotOf(this.words, index * this.width)] = index + 1;
  }

  /** The slot that holds the state at `offset` of `source`, or the free one that would. */
  private slotOf(source: Int32Array, offset: number): number {
    const { slots, words, width } = this;
    let hash = 0;
    for (let w = 0; w < width; w++) {
      hash = Math.imul(hash ^ source[offset + w], 0x9e3779b1);
      hash = Math.imul(hash ^ (hash >>> 15), 0x85ebca6b);
      hash ^= hash >>> 13;
    }
    const mask = slots.length - 1;
    for (let slot = hash & mask; ; slot = (slot + 1) & mask) {
      if (slots[slot] === 0) return slot;
      const at = (slots[slot] - 1) * width;
      let w = 0;
      while (w < width && words[at + w] === source[offset + w]) w++;
      if (w === width) return slot;
    }
  }
}
