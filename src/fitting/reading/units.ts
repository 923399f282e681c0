import { UNITS as SCENARIO_UNITS, type Unit, unitSpelled } from '#scenario/units';

/** Measurements may be in finer units than a scenario has. */
export type TimeUnit = 'ns' | 'us' | Unit;

export const UNITS = {
  ns: { seconds: 1e-9, name: 'nanoseconds' },
  us: { seconds: 1e-6, name: 'microseconds' },
  ...Object.fromEntries(
    Object.entries(SCENARIO_UNITS).map(([id, { milliseconds, name }]) => [
      id,
      { seconds: milliseconds / 1000, name: `${name}s` },
    ]),
  ),
} as Record<TimeUnit, { seconds: number; name: string }>;

export const TIME_UNITS = Object.keys(UNITS) as TimeUnit[];

/** Spellings that logs use, in addition to those of `unitSpelled`. */
const LOGGED: [TimeUnit, RegExp][] = [
  ['ns', /^(ns|nsecs?|nanos|nanoseconds?)$/i],
  ['us', /^([uµμ](s|secs?)|micros|microseconds?)$/i],
  ['ms', /^(millis|millisecs?)$/i],
  ['s', /^sek$/i],
  ['min', /^m$/i],
];

export function symbolOf(unit: TimeUnit): string {
  return unit === 'us' ? 'µs' : unit;
}

/** The nearest unit that a scenario can name. */
export function scenarioUnit(unit: TimeUnit): Unit {
  return unit === 'ns' || unit === 'us' ? 'ms' : unit;
}

export function unitNamed(word: string): TimeUnit | undefined {
  return unitSpelled(word) ?? LOGGED.find(([, spelled]) => spelled.test(word))?.[0];
}

/** The unit that ends a column's name: `latency_ms`, `Time (s)`, `durationMs`. */
export function unitInName(name: string): TimeUnit | undefined {
  const words = name.replace(/([a-z])([A-Z])/g, '$1 $2').match(/\p{L}+/gu) ?? [];
  const last = words.at(-1) ?? '';
  // Outside brackets, these words may as well mean a minimum, a label or a calendar field.
  const doubtful = /^(m|min|h|d|day|hour|minute)$/i.test(last) && !/[)\]]$/.test(name);
  return doubtful ? undefined : unitNamed(last);
}

export function unitChoices(units: TimeUnit[] = TIME_UNITS): { value: TimeUnit; label: string }[] {
  return units.map((value) => ({ value, label: UNITS[value].name }));
}
