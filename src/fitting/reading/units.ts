export const UNITS = {
  ns: { seconds: 1e-9, name: 'nanoseconds', spelt: /^(ns|nsecs?|nanos|nanoseconds?)$/ },
  us: { seconds: 1e-6, name: 'microseconds', spelt: /^([uµμ](s|secs?)|micros|microseconds?)$/ },
  ms: { seconds: 1e-3, name: 'milliseconds', spelt: /^(ms|msecs?|millis|millisecs?|milliseconds?)$/ },
  s: { seconds: 1, name: 'seconds', spelt: /^(s|secs?|sek|seconds?)$/ },
  min: { seconds: 60, name: 'minutes', spelt: /^(m|mins?|minutes?)$/ },
  h: { seconds: 3600, name: 'hours', spelt: /^(h|hrs?|hours?)$/ },
  d: { seconds: 86_400, name: 'days', spelt: /^(d|days?)$/ },
};

export type TimeUnit = keyof typeof UNITS;

export const TIME_UNITS = Object.keys(UNITS) as TimeUnit[];

export function symbolOf(unit: TimeUnit): string {
  return unit === 'us' ? 'µs' : unit;
}

export function unitNamed(word: string): TimeUnit | undefined {
  const lower = word.toLowerCase();
  return TIME_UNITS.find((unit) => UNITS[unit].spelt.test(lower));
}

/** The unit that ends a column's name: `latency_ms`, `Time (s)`, `durationMs`. */
export function unitInName(name: string): TimeUnit | undefined {
  const words = name.replace(/([a-z])([A-Z])/g, '$1 $2').match(/\p{L}+/gu) ?? [];
  const last = words.at(-1) ?? '';
  // Outside brackets these are as likely a minimum, a label or a calendar field.
  const doubtful = /^(m|min|h|d|day|hour|minute)$/i.test(last) && !/[)\]]$/.test(name);
  return doubtful ? undefined : unitNamed(last);
}

export function unitChoices(units: TimeUnit[] = TIME_UNITS): { value: TimeUnit; label: string }[] {
  return units.map((value) => ({ value, label: UNITS[value].name }));
}
