import { longer } from '#math/sparse-chain';
import type { Outcome } from '../system/commands';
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
  /** The number of possible packed states. Once the hash table nears that size, it is indexed directly instead. */
  private readonly codes: number;
  private direct = false;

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
    this.codes = word === 0 ? 2 ** used : Infinity;
    this.probe = new Int32Array(this.width);
    this.words = new Int32Array(32 * this.width);
  }

  /** Makes the probe a copy of a state in the table. */
  load(index: number): void {
    const { probe, words, width } = this;
    for (let w = 0; w < width; w++) probe[w] = words[index * width + w];
  }

  /** Makes the probe a state in the table with some bits flipped: those of the words at `offset`. */
  loadFlipped(index: number, flips: number[], offset: number): void {
    const { probe, words, width } = this;
    for (let w = 0; w < width; w++) probe[w] = words[index * width + w] ^ flips[offset + w];
  }

  /** Makes the changes of the first `count` outcomes in the probe. */
  change(outcomes: Outcome[], count: number): void {
    for (let o = 0; o < count; o++) {
      const { changes } = outcomes[o];
      for (let c = 0; c < changes.length; c++) this.set(changes[c].variable, changes[c].value);
    }
  }

  bitsOf(variable: number): number {
    return 32 - Math.clz32(this.layout[4 * variable + 2]);
  }

  /** The runs of bits that hold some variables, as triples of a word, a shift and a length. */
  fieldsOf(variables: number[]): Int32Array {
    const fields: number[][] = [];
    for (const variable of variables.toSorted((a, b) => a - b)) {
      const [word, shift] = this.layout.subarray(4 * variable);
      const last = fields.at(-1);
      if (last?.[0] === word && last[1] + last[2] === shift) last[2] += this.bitsOf(variable);
      else fields.push([word, shift, this.bitsOf(variable)]);
    }
    return Int32Array.from(fields.flat());
  }

  /** Those bits of a state, side by side. */
  keyAt(index: number, fields: Int32Array): number {
    let key = 0;
    for (let f = 0; f < fields.length; f += 3) {
      const length = fields[f + 2];
      key = (key << length) | ((this.words[index * this.width + fields[f]] >> fields[f + 1]) & ((1 << length) - 1));
    }
    return key;
  }

  private set(variable: number, value: number): void {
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

  /** The probe's number. A new state is added first. */
  add(): number {
    const { probe, width } = this;
    const slot = this.slotOf(probe, 0);
    if (this.slots[slot] > 0) return this.slots[slot] - 1;
    if (this.size * width === this.words.length) this.words = longer(this.words);
    for (let w = 0; w < width; w++) this.words[this.size * width + w] = probe[w];
    this.slots[slot] = ++this.size;
    if (!this.direct && 2 * this.size > this.slots.length) this.grow();
    return this.size - 1;
  }

  private grow(): void {
    this.direct = this.codes <= Math.min(64 * this.slots.length, 2 ** 24);
    this.slots = new Int32Array(this.direct ? this.codes : 4 * this.slots.length);
    for (let index = 0; index < this.size; index++) this.slots[this.slotOf(this.words, index * this.width)] = index + 1;
  }

  /** The slot that holds the state at `offset` of `source`, or the free one that would. */
  private slotOf(source: Int32Array, offset: number): number {
    if (this.direct) return source[offset];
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
