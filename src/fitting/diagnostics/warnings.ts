import { brief, percent } from '#framework';
import { CONSTANT_SCV, correlationBand, countUpTo, inflationBy, quantileOf } from '../statistics';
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

/** The standard error of the sample's scv, by the delta method. */
function scvError({ values, moments: { mean, scv } }: Comparison): number {
  const influence = (value: number): number => (value / mean - 1) ** 2 - scv - 2 * scv * (value / mean - 1);
  return Math.sqrt(values.reduce((total, value) => total + influence(value) ** 2, 0)) / values.length;
}

const small: Check = ({ values }) =>
  values.length < SMALL_SAMPLE &&
  `The sample is small: ${values.length} values say little about the rare long ones, which largely determine the time in queue. Measure a few thousand.`;

const outlier: Check = (comparison) => {
  const { sorted, moments, unit } = comparison;
  if (sorted.length < SMALL_SAMPLE || moments.scv < CONSTANT_SCV) return false;
  const largest = sorted[sorted.length - 1];
  const fraction = (largest / moments.mean - 1) ** 2 / (sorted.length * moments.scv);
  if (fraction > 0.25) {
    return `One value, ${timeText(largest, unit, 4)}, accounts for ${percent(fraction, 2)} of the variance, so the fit depends heavily on it. Check that it is real.`;
  }
  const error = (2 * scvError(comparison)) / moments.scv;
  return (
    error > 0.4 &&
    `The tail is heavy for a sample of this size: the squared coefficient of variation (SCV) is known only to within about ${percent(error, 2)}.`
  );
};

const drift: Check = ({ values, side, timeline, unit }) => {
  const peak = timeline && peakWarning(timeline);
  if (peak) return peak;
  const found = findDrift(values);
  if (!found) return false;
  const range = `from ${timeText(found.low, unit)} to ${timeText(found.high, unit)} over ${found.count} equal parts of the sample`;
  return side === 'arrivals'
    ? `The arrival rate drifts: the mean interarrival time ranges ${range}. The model assumes a constant rate, so fit one window, such as the busy hour.`
    : `The service times drift: their mean ranges ${range}. If the rows are in order of time, fit only a period in which the mean is constant.`;
};

const zeros: Check = ({ sorted, side }) => {
  const fraction = countUpTo(sorted, 0) / sorted.length;
  if (fraction < 0.05) return false;
  return side === 'arrivals'
    ? `${percent(fraction, 2)} of the interarrival times are zero. If the clock is too coarse to separate those arrivals, they seem burstier than they are. In that case, spread the ties.`
    : `${percent(fraction, 2)} of the service times are zero. The clock may be too coarse for them.`;
};

const poor: Check = (comparison) => {
  const { sorted, moments, fitted, unit } = comparison;
  if (moments.scv < 0.9 / fitted.phases && fitted.moments.scv < 1.001 / fitted.phases) {
    return `The sample is more regular than a phase-type distribution of order ${fitted.phases} can be: its SCV is ${brief(moments.scv, 2)}, and the fit's is ${brief(fitted.moments.scv, 2)}. So the fit overstates the time in queue.`;
  }
  const distance = distanceOf(comparison);
  // The second bound is the 99% point of Kolmogorov's test.
  if (distance > Math.max(0.05, 1.63 / Math.sqrt(sorted.length))) {
    return `The fit is poor in shape: its distribution function differs from the sample's by up to ${brief(distance, 2)} (the Kolmogorov–Smirnov distance). Maximum likelihood with more phases may follow it better.`;
  }
  const x = quantileOf(sorted, 0.99);
  const [seen, expected] = [observedTail(sorted, x), fitted.tail(x)];
  const isOff = seen * sorted.length >= 20 && (expected > 2 * seen || seen > 2 * expected);
  return (
    isOff &&
    `The fit is poor in the tail: ${percent(seen, 2)} of the sample lies above ${timeText(x, unit)}, against ${percent(expected, 2)} of the fit.`
  );
};

const variability: Check = ({ moments: { scv }, fitted }) =>
  Math.abs(fitted.moments.scv - scv) > 0.1 * (1 + scv) &&
  `The fit's SCV is ${brief(fitted.moments.scv, 3)}, but the sample's is ${brief(scv, 3)}. The mean time in queue depends directly on the SCV, so prefer the fit by moments.`;

const correlation: Check = ({ values, side, correlations, fitted }) => {
  const noise = correlationBand(values.length);
  const [seen, expected] = [correlations[0], fitted.correlations[0]];
  if (Math.abs(seen - expected) > Math.max(noise, 0.05)) {
    return side === 'service'
      ? `Successive service times are correlated, with a lag-1 autocorrelation of ${brief(seen, 2)}, but the model assumes that they are independent.`
      : `The interarrival times have a lag-1 autocorrelation of ${brief(seen, 2)}, but the fit has ${brief(Number(expected.toFixed(3)), 2)}. So the fit misjudges how bursty the arrivals are.`;
  }
  const missed = inflationBy(correlations) - inflationBy(fitted.correlations);
  return (
    side === 'arrivals' &&
    Math.abs(missed) > Math.max(4 * noise * Math.sqrt(correlations.length), 0.4 * inflationBy(correlations)) &&
    `Bursts are ${missed > 0 ? 'longer' : 'shorter'} in the sample than in the fit, which therefore ${missed > 0 ? 'understates' : 'overstates'} the time in queue.`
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
