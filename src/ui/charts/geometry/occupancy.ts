import { between, lengthOf, type Segment } from './curves';
import type { Box } from './frame';

const CELL_PIXELS = 3;
const NOBODY = 0;
/** Taken by more than one curve, or by something that is no curve. */
const SHARED = 255;

/** A grid that records which curve passes through each cell of a chart, to find free space for labels. */
export class Occupancy {
  private readonly cell: number;
  private readonly columns: number;
  private readonly rows: number;
  private readonly owners: Uint8Array;

  constructor(
    private readonly area: Box,
    scale: number,
  ) {
    this.cell = CELL_PIXELS * scale;
    this.columns = Math.floor(area.width / this.cell) + 1;
    this.rows = Math.floor(area.height / this.cell) + 1;
    this.owners = new Uint8Array(this.columns * this.rows);
  }

  /** `curve` is the series' index. Leave it out for a line that is not a series. */
  takeLine(segment: Segment, curve = SHARED): void {
    const owner = Math.min(curve + 1, SHARED);
    const steps = Math.ceil((1.5 * lengthOf(segment)) / this.cell) || 1;
    for (let step = 0; step <= steps; step++) {
      const { x, y } = between(segment, step / steps);
      const index = this.row(y) * this.columns + this.column(x);
      this.owners[index] = this.owners[index] === NOBODY || this.owners[index] === owner ? owner : SHARED;
    }
  }

  takeBox({ left, top, width, height }: Box): void {
    for (let row = this.row(top); row <= this.row(top + height); row++) {
      const start = row * this.columns;
      this.owners.fill(SHARED, start + this.column(left), start + this.column(left + width) + 1);
    }
  }

  /** Whether a box lies in the chart, with nothing in it. */
  isFree(box: Box): boolean {
    const { left, top, width, height } = this.area;
    const within = box.left >= left && box.left + box.width <= left + width;
    return within && box.top >= top && box.top + box.height <= top + height && this.holdsOnly(box);
  }

  /** Whether no other curve passes through a box. Without `curve`, whether the box is empty. */
  holdsOnly({ left, top, width, height }: Box, curve = -1): boolean {
    const [first, last] = [this.column(left), this.column(left + width)];
    for (let row = this.row(top); row <= this.row(top + height); row++) {
      for (let column = first; column <= last; column++) {
        const owner = this.owners[row * this.columns + column];
        if (owner !== NOBODY && owner !== curve + 1) return false;
      }
    }
    return true;
  }

  private column(x: number): number {
    return Math.min(Math.max(Math.floor((x - this.area.left) / this.cell), 0), this.columns - 1);
  }

  private row(y: number): number {
    return Math.min(Math.max(Math.floor((y - this.area.top) / this.cell), 0), this.rows - 1);
  }
}
