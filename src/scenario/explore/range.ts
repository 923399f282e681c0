import * as z from 'zod/mini';
import type { Model, NumberRule, Params } from '#framework';
import { clamp, linspace, logspace } from '#math/grid';
import { quoted } from '#text/shorten';
import { numberFault } from '../number-text';
import { sliderStops } from '../slider-stops';
import { type NumericParameter, numericParameters, scalarMeasures } from './quantities';

export const rangeSchema = z.object({
  path: z.string(),
  from: z.number(),
  to: z.number(),
  log: z._default(z.boolean(), false),
  /** The user has not typed its ends, so they follow the parameters. */
  auto: z.optional(z.boolean()),
});

/** An interval of one parameter's values. */
export type Range = z.infer<typeof rangeSchema>;

/** The range of the parameter's slider. */
export function sliderRange({ path, rule, value }: NumericParameter): Range {
  const stops = sliderStops(rule, value).filter((stop) => stop !== 'inf');
  const log = Boolean(rule.slider.log);
  const from = stops.find((stop) => stop > 0 || !log) ?? stops[0];
  return { path, from, to: stops[stops.length - 1], log, auto: true };
}

/** A range around the present value, for a family of a few curves. */
export function rangeNear(parameter: NumericParameter): Range {
  const { path, rule, value } = parameter;
  const whole = sliderRange(parameter);
  if (typeof value !== 'number' || value <= 0) return whole;
  const ends = rule.integer && value < 8 ? [value, value + 3] : [value / 2, 2 * value];
  const [from, to] = ends.map((end) => clamp(rule.integer ? Math.round(end) : end, whole.from, whole.to));
  return from < to ? { path, from, to, log: false, auto: true } : whole;
}

/** At most `count` valid values across a range. */
export function valuesAcross({ from, to, log }: Range, rule: NumberRule, count: number): number[] {
  const everyOne = rule.integer && to - from < count;
  const values = everyOne ? linspace(from, to, to - from + 1) : (log ? logspace : linspace)(from, to, count);
  const tidy = (value: number): number => (rule.integer ? Math.round(value) : Number(value.toPrecision(12)));
  return [...new Set(values.map((value) => clamp(tidy(value), from, to)))];
}

export function findParameter(model: Model, params: Params, path: string): NumericParameter | undefined {
  return numericParameters(model, params, [path]).find((parameter) => parameter.path === path);
}

/** An automatic range, as its slider now has it. */
export function followingSlider(model: Model, params: Params, range: Range): Range {
  const parameter = range.auto && findParameter(model, params, range.path);
  return parameter ? sliderRange(parameter) : range;
}

export function rangeFault(model: Model, params: Params, range: Range): string | null {
  const parameter = findParameter(model, params, range.path);
  if (!parameter) return `This scenario has no numeric parameter ${quoted(range.path)} to vary. Choose another.`;
  const fault = [range.from, range.to].map((end) => numberFault(parameter.rule, end, parameter.label)).find(Boolean);
  if (fault) return fault.message;
  if (range.from >= range.to) return `${parameter.label}: the range must start below its end.`;
  return range.log && range.from <= 0 ? `${parameter.label}: a log axis must start above 0.` : null;
}

export function measureFault(model: Model, params: Params, path: string): string | null {
  return scalarMeasures(model, params).some((measure) => measure.path === path)
    ? null
    : `This scenario has no measure ${quoted(path)}. Choose another.`;
}
