import { quoted } from '#text/shorten';
import { MAX_RATES } from '../parameters/declarations';
import type { Station } from '../parameters/network';
import { attribute, nameOf, numberIn, numbersIn, refuse, wholeNumberIn } from './values';
import { childOf, type Element } from './xml';

/** A station, with the visits and the service time of each class. */
export interface ReadStation {
  station: Station;
  visits: number[];
  times: number[];
}

const WITH_PRIORITIES: Record<string, string> = { prsstation: 'preemptive', holstation: 'non-preemptive' };

/** The entry of each class in one of a station's lists. */
function byClass(station: Element, list: string, classes: string[]): (Element | undefined)[] {
  const entries = classes.map((): Element | undefined => undefined);
  for (const entry of childOf(station, list)?.children ?? []) {
    const name = attribute(entry, 'customerclass') ?? '';
    const k = classes.indexOf(name);
    const where = `The ${list} of ${quoted(nameOf(station))} name the class ${quoted(name)}`;
    if (k < 0) refuse(entry, `${where}, which the file does not declare. Correct the name.`);
    if (entries[k]) refuse(entry, `${where} twice. Keep one.`);
    entries[k] = entry;
  }
  return entries;
}

/**
 * Load-dependent speeds, from each visiting class's service times with 1, 2, … jobs. All classes must have the same
 * speeds.
 */
function speedsFrom(at: Element, series: number[][], maxJobs: number): number[] {
  const name = quoted(nameOf(at));
  const used = series
    .filter((times) => times.some((time) => time > 0))
    .map((times) => times.slice(0, Math.max(maxJobs, MAX_RATES)));
  if (used.some((times) => times.includes(0)))
    refuse(at, `Some service times of ${name} are 0, which would be an infinite service rate. Raise them.`);
  const longest = used.reduce((most, times) => (times.length > most.length ? times : most), [1]);
  const speeds = longest.map((time) => longest[0] / time);
  const alike = used.every((times) => times.every((time, n) => Math.abs((time * speeds[n]) / times[0] - 1) < 1e-9));
  if (!alike)
    refuse(
      at,
      `The service times of ${name} change with the load differently for each class, which has no product form. Keep them in proportion.`,
      'unsupported',
    );
  while (speeds.length > 1 && speeds.at(-1) === speeds.at(-2)) speeds.pop();
  if (speeds.length > MAX_RATES)
    refuse(
      at,
      `${name} has ${speeds.length} load-dependent rates, past the limit of ${MAX_RATES}. Repeat the last that matters.`,
      'too-large',
    );
  return speeds;
}

/** `maxJobs` is the most jobs that a station can hold. Assumptions and ignored settings are added to `unused`. */
export function readStation(at: Element, classes: string[], maxJobs: number, unused: string[]): ReadStation {
  const [name, shown] = [nameOf(at), quoted(nameOf(at))];
  if (Object.hasOwn(WITH_PRIORITIES, at.name)) {
    refuse(
      at,
      `${shown} is a ${at.name}, with ${WITH_PRIORITIES[at.name]} priorities, which a network here cannot have. Make it a listation.`,
      'unsupported',
    );
  }
  if (!['delaystation', 'listation', 'ldstation'].includes(at.name)) {
    refuse(
      at,
      `${quoted(at.name)} is no station that can be read. Those are delaystation, listation and ldstation.`,
      'unsupported',
    );
  }
  const [timed, visited] = [byClass(at, 'servicetimes', classes), byClass(at, 'visits', classes)];
  const visits = visited.map((entry, k) => {
    if (entry) return numberIn(entry, entry.text, `The number of visits of ${quoted(classes[k])} to ${shown}`);
    unused.push(`${shown} gives no visits for ${quoted(classes[k])}, so it has ${timed[k] ? 'one' : 'none'}.`);
    return timed[k] ? 1 : 0;
  });
  const series = timed.map((entry, k) => {
    const what = `The service time of ${quoted(classes[k])} at ${shown}`;
    if (!entry) return visits[k] > 0 ? refuse(at, `${what} is missing. Give a number.`) : [0];
    return at.name === 'ldstation' ? numbersIn(entry, entry.text, what) : [numberIn(entry, entry.text, what)];
  });
  const times = series.map(([first]) => first);
  if (at.name === 'delaystation') return { station: { name, type: 'delay', servers: 1 }, visits, times };
  const servers = wholeNumberIn(at, attribute(at, 'servers') ?? '1', `The number of servers at ${shown}`);
  if (at.name === 'listation') {
    if (servers === 0) refuse(at, `${shown} has no servers. Give it one or more.`);
    return { station: { name, type: 'ps', servers }, visits, times };
  }
  if (servers !== 1)
    unused.push(
      `The ${servers} servers of ${shown} are not used: its service times alone give its load-dependent rates.`,
    );
  const speeds = speedsFrom(
    at,
    series.filter((_, k) => visits[k] > 0),
    maxJobs,
  );
  return { station: { name, type: 'ps', servers: 1, speeds }, visits, times };
}
