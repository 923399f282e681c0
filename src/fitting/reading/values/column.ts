import { UNWATCHED, type Work } from '#framework';

const BLOCK = 4096;

/**
 * The cells of one column, each with the line that its row starts on. They are kept joined in blocks, since a
 * million small live strings would cost more in garbage collection than all the parsing does.
 */
export class Column {
  length = 0;
  private numbers = new Uint32Array(BLOCK);
  private readonly blocks: string[] = [];
  private open: string[] = [];

  get lines(): Uint32Array {
    return this.numbers.subarray(0, this.length);
  }

  /** The cell must hold no line end. */
  add(cell: string, line: number): void {
    if (this.length === this.numbers.length) {
      const grown = new Uint32Array(4 * this.length);
      grown.set(this.numbers);
      this.numbers = grown;
    }
    this.numbers[this.length++] = line;
    if (this.open.push(cell) < BLOCK) return;
    this.blocks.push(this.open.join('\n'));
    this.open = [];
  }

  private block(number: number): string[] {
    return this.blocks[number]?.split('\n') ?? this.open;
  }

  at(index: number): string {
    return this.block(Math.floor(index / BLOCK))[index % BLOCK] ?? '';
  }

  /** Cites a cell after the word "line": `7 has “1,234”`. */
  cite(index: number): string {
    return `${this.numbers[index]} has “${this.at(index)}”`;
  }

  map(rewrite: (cell: string) => string): Column {
    const column = new Column();
    this.each((cell, _, line) => column.add(rewrite(cell), line));
    return column;
  }

  each(visit: (cell: string, index: number, line: number) => void, work: Work = UNWATCHED): void {
    for (let first = 0; first < this.length; first += BLOCK) {
      work.progress(first / this.length);
      const cells = this.block(first / BLOCK);
      for (let i = 0; i < cells.length; i++) visit(cells[i], first + i, this.numbers[first + i]);
    }
  }
}
