import { emptyHistogram, record } from '../histogram';
import type { Station, StationTotals } from './station';

/** The waits and response times of a run's customers. */
export class Delays {
  private readonly sums = { waits: 0, waitSum: 0, lateWaits: 0, lateResponses: 0 };
  private readonly waitBins: Float64Array;
  private readonly responseBins: Float64Array;

  constructor(private readonly binned: boolean) {
    [this.waitBins, this.responseBins] = [0, 0].map(() => (binned ? emptyHistogram() : new Float64Array()));
  }

  waited(wait: number, { deadline, meanService }: Station): void {
    this.sums.waits++;
    this.sums.waitSum += wait;
    if (wait > deadline) this.sums.lateWaits++;
    if (this.binned) record(this.waitBins, wait / meanService);
  }

  left(response: number, { deadline, meanService }: Station): void {
    if (response > deadline) this.sums.lateResponses++;
    if (this.binned) record(this.responseBins, response / meanService);
  }

  totals(): Pick<StationTotals, 'waits' | 'waitSum' | 'lateWaits' | 'lateResponses' | 'waitBins' | 'responseBins'> {
    return { ...this.sums, waitBins: this.waitBins.slice(), responseBins: this.responseBins.slice() };
  }
}
