// AssemblyScript. `npm run build:kernel` compiles this into ../kernel-binary.ts.
// Matrices are row-major doubles. A matrix is an address and a stride, both in bytes; the caller owns the memory.

export { censor, fundamental } from './elimination';
export { addColumns, addRows } from './lines';
export { addProduct } from './products';
export { iterate } from './recurrence';
