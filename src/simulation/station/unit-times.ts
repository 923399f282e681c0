import type { Random } from '../simulator';
import { unitGamma } from '../variates';

const BLOCK = 128;

/** Draws `unitGamma` a block at a time, which keeps the generator's calls out of the event loop. */
export class UnitTimes {
  private scv = 1;
  private readonly block = new Float64Array(BLOCK);
  private used = BLOCK;

  constructor(private readonly random: Random) {}

  setScv(scv: number): void {
    if (scv !== this.scv) this.used = BLOCK;
    this.scv = scv;
  }

  next(): number {
    if (this.used === BLOCK) this.refill();
    return this.block[this.used++];
  }

  private refill(): void {
    const { block, random, scv } = this;
    // The commonest case keeps a loop of its own, with no choice inside it.
    if (scv === 1) for (let i = 0; i < BLOCK; i++) block[i] = random.exponential();
    else for (let i = 0; i < BLOCK; i++) block[i] = unitGamma(random, scv);
    this.used = 0;
  }
}
