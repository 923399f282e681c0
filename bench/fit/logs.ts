import { seededRandom } from '#simulation/random';

function linesOf(rows: number, write: (arrived: string, work: string) => string): string {
  const random = seededRandom(1);
  let time = Date.UTC(2025, 0, 6);
  return Array.from({ length: rows }, () => {
    time += 50 * random.exponential();
    return write(new Date(time).toISOString(), (30 * Math.exp(random.normal())).toFixed(2));
  }).join('\r\n');
}

/** Two columns, with semicolons and decimal commas. */
export function csvLog(rows: number): string {
  return `arrived;work\r\n${linesOf(rows, (arrived, work) => `${arrived};${work.replace('.', ',')}`)}`;
}

/** The same with quotes, which take the slower way through the reader. */
export function quotedLog(rows: number): string {
  return `"arrived","work"\r\n${linesOf(rows, (arrived, work) => `"${arrived}",${work}`)}`;
}

/** The same requests as JSON lines, with a nested field. */
export function jsonLog(rows: number): string {
  return linesOf(rows, (arrived, work) => `{"arrived":"${arrived}","response":{"status":200,"work":${work}}}`);
}
