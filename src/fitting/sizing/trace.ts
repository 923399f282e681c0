import { percent } from '../diagnostics/warnings';
import type { Reading } from '../reading/read-sample';

export interface Trace {
  works: Float64Array;
  /** Without them, arrivals are Poisson at the scenario's rate. */
  gaps?: Float64Array;
}

type Values = Pick<Reading, 'values' | 'lines'>;

/** Pairs each arrival with its row's service time. An arrival without one is dropped, and its gap joins the next. */
export function pairedTrace(service: Values, arrivals: Values): Trace {
  const workOnLine = new Float64Array(service.lines[service.lines.length - 1] + 1).fill(Number.NaN);
  service.lines.forEach((line, index) => {
    workOnLine[line] = service.values[index];
  });
  const [works, gaps] = [new Float64Array(arrivals.values.length), new Float64Array(arrivals.values.length)];
  let count = 0;
  arrivals.lines.forEach((line, index) => {
    gaps[count] += arrivals.values[index];
    if (workOnLine[line] >= 0) works[count++] = workOnLine[line];
  });
  // The values are not pairs if the columns seldom share a row, or if they all stand on one line.
  const isPaired = count > gaps.length / 2 && service.lines[0] !== service.lines[1];
  return isPaired
    ? { works: works.subarray(0, count), gaps: gaps.subarray(0, count) }
    : { works: service.values, gaps: arrivals.values };
}

/** `paired` says that both are columns of one file. */
export function traceOf(service: Values, arrivals: Values | undefined, paired: boolean): Trace {
  return arrivals && paired ? pairedTrace(service, arrivals) : { works: service.values, gaps: arrivals?.values };
}

/** The replay drops an arrival whose row has no service time, but a model cannot. Null where there are few. */
export function unservedWarning(service: Values, arrivals: Values): string | null {
  const share = 1 - service.values.length / (arrivals.values.length + 1);
  if (share < 0.03) return null;
  return `${percent(share)} of the arrivals have no service time, and the model gives them work like the others'. If they were never served, filter their rows out.`;
}
