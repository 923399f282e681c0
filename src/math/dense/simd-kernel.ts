import type { Kernel } from './kernel';

/** The exports of assembly/kernel.ts. A `layout` is a list of addresses, strides and counts. */
interface Compiled {
  memory: WebAssembly.Memory;
  addProduct(...layout: number[]): void;
  addRows(...layout: number[]): void;
  addColumns(...layout: number[]): void;
  censor(order: number, conservative: boolean): number;
  fundamental(...layout: number[]): void;
  iterate(...layout: number[]): number;
}

const PAGE_BYTES = 65_536;
const BYTES = Float64Array.BYTES_PER_ELEMENT;

function compile(base64: string): Compiled | undefined {
  try {
    const binary = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
    return new WebAssembly.Instance(new WebAssembly.Module(binary)).exports as unknown as Compiled;
  } catch {
    // No WebAssembly, not these instructions, or a content security policy that forbids them.
    return undefined;
  }
}

/** A WebAssembly kernel, where it can run. Operands are copied in and out, which costs little beside a product. */
export function loadSimdKernel(base64: string): Kernel | undefined {
  const compiled = compile(base64);
  if (!compiled) return undefined;
  const { memory } = compiled;
  let heap = new Float64Array(memory.buffer);
  const reserve = (doubles: number): void => {
    if (doubles <= heap.length) return;
    memory.grow(Math.ceil(((doubles - heap.length) * BYTES) / PAGE_BYTES));
    heap = new Float64Array(memory.buffer);
  };
  return {
    multiply(C, A, B, onto) {
      const a = C.data.length;
      const b = a + A.data.length;
      const panel = (b + B.data.length + 7) & ~7;
      reserve(panel + 72 * (A.cols + 1));
      if (onto) heap.set(C.data);
      else heap.fill(0, 0, a);
      heap.set(A.data, a);
      heap.set(B.data, b);
      const stride = B.cols * BYTES;
      compiled.addProduct(
        0,
        stride,
        a * BYTES,
        A.cols * BYTES,
        b * BYTES,
        stride,
        A.rows,
        A.cols,
        B.cols,
        panel * BYTES,
      );
      C.data.set(heap.subarray(0, a));
    },
    combineLines(C, B, lines) {
      const count = lines.factors.length;
      const b = C.data.length;
      const entries = b + B.data.length;
      reserve(entries + 3 * count);
      heap.fill(0, 0, b);
      heap.set(B.data, b);
      heap.set(lines.to, entries);
      heap.set(lines.from, entries + count);
      heap.set(lines.factors, entries + 2 * count);
      if (lines.along === 'rows') compiled.addRows(0, b * BYTES, C.cols, entries * BYTES, count);
      else compiled.addColumns(0, C.cols * BYTES, b * BYTES, B.cols * BYTES, C.rows, entries * BYTES, count);
      C.data.set(heap.subarray(0, b));
    },
    censor({ rows, data }, conservative) {
      reserve(data.length);
      heap.set(data);
      const left = compiled.censor(rows, conservative);
      data.set(heap.subarray(0, data.length));
      return left;
    },
    fundamental({ rows: n, data }, rates, absorption) {
      reserve(2 * n * n + 81 * (n + 1));
      heap.set(rates.data);
      heap.set(absorption, n * n);
      compiled.fundamental(0, n * BYTES, n * n * BYTES, n, (n * n + n) * BYTES);
      data.set(heap.subarray(0, n * n));
    },
    iterate(state, { runs, singles }, length, totals) {
      const runFactors = 2 * state.length;
      const singleFactors = runFactors + runs.factors.length;
      const sums = singleFactors + singles.factors.length;
      const first = sums + totals.length;
      reserve(first + runs.words.length + singles.words.length);
      const words = new Int32Array(memory.buffer, first * BYTES, runs.words.length + singles.words.length);
      heap.set(state);
      heap.set(runs.factors, runFactors);
      heap.set(singles.factors, singleFactors);
      words.set(runs.words);
      words.set(singles.words, runs.words.length);
      const result = compiled.iterate(
        0,
        state.length,
        words.byteOffset,
        words.byteOffset + runs.words.byteLength,
        words.byteOffset + words.byteLength,
        runFactors * BYTES,
        singleFactors * BYTES,
        length,
        sums * BYTES,
        totals.length,
      );
      state.set(heap.subarray(result / BYTES, result / BYTES + state.length));
      totals.set(heap.subarray(sums, first));
    },
  };
}
