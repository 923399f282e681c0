import { type Count, type NumberRule, type SliderRange, SMALLEST } from '#framework';
import { including } from '#math/grid';
import { roundStep } from '#math/round';
import { numberFault } from './number-text';

const MIN_STOPS = 150;

/** The declared range, or one moved to reach a value far from it, as when the unit of time is another. */
function rangeAround({ slider, min, dimension }: NumberRule, value: Count): SliderRange {
  if (value === 'inf') return slider;
  if (value <= 0) return value < slider.min && value < 0 ? { min: -roundStep(-4 * value), max: 0 } : slider;
  const tooSmall = slider.log ? value < slider.min : dimension && value < slider.max / (2 * MIN_STOPS);
  if (value <= slider.max && !tooSmall) return { ...slider, min: Math.min(slider.min, value) };
  if (!slider.log) {
    const max = roundStep(4 * value);
    return { min: dimension ? (slider.min * max) / slider.max : slider.min, max };
  }
  if (!dimension)
    return { log: true, min: Math.max(min, Math.min(slider.min, value / 3)), max: Math.max(slider.max, 3 * value) };
  const shift = 10 ** Math.round(Math.log10(value / Math.sqrt(slider.min * slider.max)));
  return { log: true, min: Math.min(slider.min * shift, value), max: Math.max(slider.max * shift, value) };
}

/**
 * The round values at which a slider stops, with `value` among them. A slider's position is an index into these, so
 * an arrow key always moves it, and a drag never yields 0.30000000000000004.
 */
export function sliderStops(rule: NumberRule, value: Count): Count[] {
  const { min: least, max: most, log } = rangeAround(rule, value);
  // Near the limits of valid values the range is adjusted, or it would be empty.
  const max = Math.min(Math.max(most, 100 * SMALLEST), rule.limit ?? rule.max);
  const min = least < max ? least : max / 100;
  const stops = new Set<number>();
  for (let x = min; x < max; ) {
    stops.add(x);
    const ideal = (log ? x * Math.log(max / min) : max - min) / MIN_STOPS;
    const step = Math.max(roundStep(ideal), rule.integer ? 1 : 0);
    const next = (Math.floor(x / step + 1e-6) + 1) * step;
    x = rule.integer ? Math.round(next) : Number(next.toPrecision(12));
  }
  const round = [...(log && rule.min === 0 ? [0] : []), ...stops, max].filter((stop) => !numberFault(rule, stop, ''));
  const finite = value === 'inf' ? round : including(round, value);
  return rule.infinite ? [...finite, 'inf'] : finite;
}
