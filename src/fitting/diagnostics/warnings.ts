import { brief } from '#framework';
import { CONSTANT_SCV, chanceCorrelation, countUpTo, inflationBy, quantileOf } from '../statistics';
import { peakWarning } from '../timeline/peak';
import { timeText } from '../timeline/time-text';
import { type Comparison, distanceOf, observedTail } from './comparison';
import { findDrift } from './drift';

export interface Warning {
  kind: keyof typeof CHECKS;
  message: string;
}

type Check = (comparison: Comparison) => string | false;

const SMALL_SAMPLE = 300;

export function percent(share: number): string {
  return `${brief(100 * share, 2)}%`;
}

/** The standard error of the sample's scv, by the delta method. */
function scvError({ values, moments: { mean, scv } }: Comparison): number {
  const influence = (value: number): number => (value / mean - 1) ** 2 - scv - 2 * scv * (value / mean - 1);
  return Math.sqrt(values.reduce((total, value) => total + influence(value) ** 2, 0)) / values.length;
}

const small: Check = ({ values }) =>
  values.length < SMALL_SAMPLE &&
  `The sample is small: ${values.length} values say little about the rare long ones, which decide the waiting. Measure a few thousand.`;

const outlier: Check = (comparison) => {
  const { sorted, moments, unit } = comparison;
  if (sorted.length < SMALL_SAMPLE || moments.scv < CONSTANT_SCV) return false;
  const largest = sorted[sorted.length - 1];
  const share = (largest / moments.mean - 1) ** 2 / (sorted.length * moments.scv);
  if (share > 0.25) {
    return `One value, ${timeText(largest, unit, 4)}, makes ${percent(share)} of the variance, so the fit rests on it. Check that it is real.`;
  }
  const error = (2 * scvError(comparison)) / moments.scv;
  return (
    error > 0.4 &&
    `The tail is heavy for a sample of this size: the SCV is known only to within about ${percent(error)}.`
  );
};

const drift: Check = ({ values, side, timeline, unit }) => {
  const peak = timeline && peakWarning(timeline);
  if (peak) return peak;
  const found = findDrift(values);
  if (!found) return false;
  const range = `from ${timeText(found.low, unit)} to ${timeText(found.high, unit)} over ${found.count} equal parts of the sample`;
  return side === 'arrivals'
    ? `The rate drifts: the mean interarrival time runs ${range}. The model assumes a steady rate, so fit one window, such as the busy hour.`
    : `The service times drift: their mean runs ${range}. If the rows are in order of time, fit a steady period alone.`;
};

const zeros: Check = ({ sorted, side }) => {
  const share = countUpTo(sorted, 0) / sorted.length;
  if (share < 0.05) return false;
  return side === 'arrivals'
    ? `${percent(share)} of the interarrival times are zero. If the clock is too coarse to part those arrivals, they seem burstier than they are: spread the ties.`
    : `${percent(share)} of the service times are zero. The clock may be too coarse for them.`;
};

const poor: Check = (comparison) => {
  const { sorted, moments, fitted, unit } = comparison;
  if (moments.scv < 0.9 / fitted.phases && fitted.moments.scv < 1.001 / fitted.phases) {
    return `The sample is more regular than a fit of order ${fitted.phases} can be: its SCV is ${brief(moments.scv, 2)} and the fit's ${brief(fitted.moments.scv, 2)}. The fit overstates the waiting.`;
  }
  const distance = distanceOf(comparison);
  // The second bound is the 99% point of Kolmogorov's test.
  if (distance > Math.max(0.05, 1.63 / Math.sqrt(sorted.length))) {
    return `The fit is poor in shape: its probabilities miss the sample's by up to ${brief(distance, 2)}. Maximum likelihood with more phases may follow it better.`;
  }
  const x = quantileOf(sorted, 0.99);
  const [seen, expected] = [observedTail(sorted, x), fitted.tail(x)];
  const isOff = seen * sorted.length >= 20 && (expected > 2 * seen || seen > 2 * expected);
  return (
    isOff &&
    `The fit is poor in the tail: ${percent(seen)} of the sample lies above ${timeText(x, unit)}, against ${percent(expected)} of the fit.`
  );
};

const variability: Check = ({ moments: { scv }, fitted }) =>
  Math.abs(fitted.moments.scv - scv) > 0.1 * (1 + scv) &&
  `The fit's SCV is ${brief(fitted.moments.scv, 3)} and the sample's ${brief(scv, 3)}. Waiting depends on it directly, so prefer the fit by moments.`;

const correlation: Check = ({ values, side, correlations, fitted }) => {
  const chance = chanceCorrelation(values.length);
  const [seen, expected] = [correlations[0], fitted.correlations[0]];
  if (Math.abs(seen - expected) > Math.max(chance, 0.05)) {
    return side === 'service'
      ? `Successive service times are correlated (${brief(seen, 2)}), but the model takes them as independent.`
      : `Successive interarrival times have a correlation of ${brief(seen, 2)}, and the fit has ${brief(Number(expected.toFixed(3)), 2)}. It misjudges the bursts.`;
  }
  const missed = inflationBy(correlations) - inflationBy(fitted.correlations);
  return (
    side === 'arrivals' &&
    Math.abs(missed) > Math.max(4 * chance * Math.sqrt(correlations.length), 0.4 * inflationBy(correlations)) &&
    `Bursts are ${missed > 0 ? 'longer' : 'shorter'} in the sample than in the fit, which therefore ${missed > 0 ? 'understates' : 'overstates'} the waiting.`
  );
};

const CHECKS = { small, drift, zeros, outlier, poor, variability, correlation };

/** Every reason to distrust a fit, in plain words. */
export function warningsOf(comparison: Comparison): Warning[] {
  return (Object.keys(CHECKS) as Warning['kind'][]).flatMap((kind) => {
    const message = CHECKS[kind](comparison);
    return message ? [{ kind, message }] : [];
  });
}
