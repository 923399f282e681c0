import { percent } from '#framework';
import type { Warning } from '../diagnostics/warnings';
import type { Values } from '../reading/types';

export interface Trace {
  works: Float64Array;
  /** Without them, arrivals are Poisson at the scenario's rate. */
  interarrivals?: Float64Array;
  /** The arrival rate drifts or peaks. */
  drifts?: boolean;
}

/** Pairs each arrival with its row's service time. Where there is none, two interarrival times merge. */
export function pairedTrace(service: Values, arrivals: Values): Trace {
  const workOnLine = new Float64Array(service.lines[service.lines.length - 1] + 1).fill(Number.NaN);
  service.lines.forEach((line, index) => {
    workOnLine[line] = service.values[index];
  });
  const [works, interarrivals] = [new Float64Array(arrivals.values.length), new Float64Array(arrivals.values.length)];
  let count = 0;
  arrivals.lines.forEach((line, index) => {
    interarrivals[count] += arrivals.values[index];
    if (workOnLine[line] >= 0) works[count++] = workOnLine[line];
  });
  // The values are not pairs if the columns seldom share a row, or if they all stand on one line.
  const isPaired = count > interarrivals.length / 2 && service.lines[0] !== service.lines[1];
  return isPaired
    ? { works: works.subarray(0, count), interarrivals: interarrivals.subarray(0, count) }
    : { works: service.values, interarrivals: arrivals.values };
}

/** One side, as it was fitted. `requests` is one more than the values where those are differences of timestamps. */
export type Measured = Values & { requests: number; warnings: Warning[] };

const drifts = (arrivals?: Measured): boolean => arrivals?.warnings.some(({ kind }) => kind === 'drift') ?? false;

/** `paired` says that both are columns of one file. */
export function traceOf(service: Measured, arrivals: Measured | undefined, paired: boolean): Trace {
  const trace =
    arrivals && paired ? pairedTrace(service, arrivals) : { works: service.values, interarrivals: arrivals?.values };
  return { ...trace, drifts: drifts(arrivals) };
}

/** Why the answer may not hold. The replay drops an arrival whose row has no service time, but a model cannot. */
export function answerWarnings(service: Measured, arrivals: Measured | undefined, paired: boolean): string[] {
  const unserved = arrivals && paired ? (arrivals.requests - service.requests) / arrivals.requests : 0;
  return [
    drifts(arrivals) &&
      'This answer is for the mean arrival rate, and the peak may need more. To size for the peak, fit a window such as the busy hour.',
    unserved >= 0.03 &&
      `${percent(unserved, 2)} of the arrivals have no service time, so the model gives them the same service-time distribution as the others. If they were never served, filter their rows out.`,
  ].filter((warning) => warning !== false);
}
