import { excerpt } from '#text/shorten';

export interface UnusableRow {
  line: number;
  text: string;
  reason: string;
}

const MAX_LISTED = 1000;

/** Counts every row that cannot be used, and lists the first thousand. */
export class Unusable {
  count = 0;
  private rows: UnusableRow[] = [];

  /** Returns NaN, which stands for the row among the values. */
  add(line: number, text: string, reason: string): number {
    this.count++;
    this.rows.push({ line, text: excerpt(text), reason });
    if (this.rows.length >= 2 * MAX_LISTED) this.rows = this.listed();
    return Number.NaN;
  }

  listed(): UnusableRow[] {
    return this.rows.toSorted((a, b) => a.line - b.line).slice(0, MAX_LISTED);
  }
}
