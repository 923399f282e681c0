/** A seed's results depend on this, since streams that share a generator take their numbers a block at a time. */
const BLOCK_LENGTH = 128;

/** The same sampler, drawn ahead in blocks. That is faster, as it keeps the generator out of the event loop. */
export function inBlocks(sample: () => number): () => number {
  const block = new Float64Array(BLOCK_LENGTH);
  let used = BLOCK_LENGTH;
  const refill = (): void => {
    for (let i = 0; i < BLOCK_LENGTH; i++) block[i] = sample();
    used = 0;
  };
  return () => {
    if (used === BLOCK_LENGTH) refill();
    return block[used++];
  };
}
