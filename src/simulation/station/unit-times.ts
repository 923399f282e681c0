import type { Random } from '../simulator';
import { gamma } from '../variates';

/** Under this, a spread of a millionth of the mean, a gamma variate is lost in rounding. */
const CONSTANT_SCV = 1e-12;

const BLOCK = 128;

/**
 * Gamma times with mean 1 and a given squared coefficient of variation: constant at 0, and exponential at 1.
 * They are drawn a block at a time, which keeps the generator's calls out of the event loop.
 */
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
    if (scv < CONSTANT_SCV) block.fill(1);
    else if (scv === 1) for (let i = 0; i < BLOCK; i++) block[i] = random.exponential();
    else for (let i = 0; i < BLOCK; i++) block[i] = scv * gamma(random, 1 / scv);
    this.used = 0;
  }
}
