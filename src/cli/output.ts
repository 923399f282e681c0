import { refusedBy } from '#scenario/evaluate';
import { printable } from '#text/printable';
import type { Reply } from './command';

/** Turns any error into one line of output, even a bug, so that the later input lines are still answered. */
export function replyToError(error: unknown): Reply {
  try {
    return { json: refusedBy(error) };
  } catch {
    const json = { status: 'unsupported', message: `Queuescope failed on this input: ${String(error)}` };
    return { json };
  }
}

/** Aligns rows in columns. A row of one cell is a line of its own. */
export function aligned(rows: string[][]): string {
  const widths: number[] = [];
  for (const row of rows.filter((cells) => cells.length > 1)) {
    row.forEach((cell, i) => {
      widths[i] = Math.max(widths[i] ?? 0, cell.length);
    });
  }
  const line = (row: string[]): string => row.map((cell, i) => printable(cell).padEnd(widths[i] ?? 0)).join('  ');
  return rows.map((row) => line(row).trimEnd()).join('\n');
}

export function formatReply({ json, table }: Reply, asJson: boolean): string {
  if (asJson) return JSON.stringify(json);
  return aligned(table ?? [[`${json.status}: ${'message' in json ? json.message : ''}`]]);
}
