import type { Box, Point } from '../../shapes';

const CELL = 4;
/** More cells than any picture has in a column. */
const COLUMN = 4096;

const cellOf = (coordinate: number): number => Math.floor(coordinate / CELL);

export function cellAt([x, y]: Point): number {
  return cellOf(x) * COLUMN + cellOf(y);
}

export function cellsIn({ x, y, width, height }: Box): number[] {
  const cells: number[] = [];
  for (let i = cellOf(x - width / 2); i <= cellOf(x + width / 2); i++) {
    for (let j = cellOf(y - height / 2); j <= cellOf(y + height / 2); j++) cells.push(i * COLUMN + j);
  }
  return cells;
}

const AROUND = [-COLUMN, 0, COLUMN].flatMap((column) => [column - 1, column, column + 1]);

/** The cells of a line's points, and those next to them. */
export function cellsAlong(points: Point[]): number[] {
  const cells = new Set<number>();
  for (const point of points) for (const step of AROUND) cells.add(cellAt(point) + step);
  return [...cells];
}

/** A spatial hash of the arrows that occupy each small square of the picture. */
export class Occupancy {
  private readonly owners = new Map<number, number[]>();
  private readonly held = new Map<number, number[]>();

  /** Replaces the cells that this arrow occupies. */
  hold(arrow: number, cells: number[]): void {
    for (const cell of this.held.get(arrow) ?? []) {
      const owners = this.owners.get(cell) ?? [];
      owners.splice(owners.indexOf(arrow), 1);
    }
    this.held.set(arrow, cells);
    for (const cell of cells) {
      if (!this.owners.get(cell)?.push(arrow)) this.owners.set(cell, [arrow]);
    }
  }

  /** Whether another arrow occupies the cell. */
  taken(cell: number, arrow: number): boolean {
    const owners = this.owners.get(cell);
    return owners !== undefined && owners.length > (owners[0] === arrow ? 1 : 0);
  }
}
