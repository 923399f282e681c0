import { type Imported, Refusal } from '#framework';
import { sum } from '#math/grid';
import { quoted } from '#text/shorten';
import { simplest } from '../conversions';
import { MAX_CLASSES, MAX_STATIONS } from '../parameters/declarations';
import type { JobClass } from '../parameters/network';
import { readStation } from './stations';
import { attribute, nameOf, numberIn, refuse, wholeNumberIn } from './values';
import { exploring } from './what-if';
import { childOf, type Element, readXml } from './xml';

const MAX_NAME_LENGTH = 80;
const MAX_UNUSED_TOLD = 12;
const EXACT_ALGORITHMS = ['mva', 'recal', 'mom', 'comom', 'treemva'];
const KNOWN = [
  'description',
  'parameters',
  'algParams',
  'whatIf',
  'solutions',
  'classes',
  'stations',
  'ReferenceStation',
];

function itemsOf(model: Element, list: 'classes' | 'stations', limit: number, unused: string[]): Element[] {
  const parent = childOf(childOf(model, 'parameters'), list);
  const items = parent?.children ?? [];
  if (!parent || items.length === 0) refuse(parent ?? model, `The model has no ${list} under its parameters. Add one.`);
  if (items.length > limit)
    refuse(parent, `There are ${items.length} ${list}, past the limit of ${limit}. Remove some.`, 'too-large');
  const stated = attribute(parent, 'number') ?? String(items.length);
  if (Number(stated) !== items.length)
    unused.push(`The file counts ${quoted(stated)} ${list} but lists ${items.length}, which are all used.`);
  for (const item of items.filter((named) => nameOf(named).length > MAX_NAME_LENGTH)) {
    unused.push(`The name ${quoted(nameOf(item))} is cut to ${MAX_NAME_LENGTH} characters.`);
  }
  return items;
}

function loadOf(at: Element, unused: string[]): Pick<JobClass, 'population' | 'arrivalRate'> {
  const name = quoted(nameOf(at));
  if (Number(attribute(at, 'priority') ?? 0) !== 0)
    unused.push(`The priority of ${name} is not used, as no station serves by priority.`);
  if (at.name === 'closedclass')
    return { population: wholeNumberIn(at, attribute(at, 'population'), `The population of ${name}`) };
  if (at.name === 'openclass')
    return { arrivalRate: numberIn(at, attribute(at, 'rate'), `The arrival rate of ${name}`) };
  return refuse(
    at,
    `${quoted(at.name)} is no class that can be read. Those are closedclass and openclass.`,
    'unsupported',
  );
}

/** A closed class's cycle is one visit to its reference station. An open class's jobs are counted as they arrive. */
function fromReference(model: Element, at: Element, stations: string[], visits: number[], unused: string[]): number[] {
  const entry = childOf(childOf(model, 'parameters'), 'ReferenceStation')?.children.find(
    (named) => nameOf(named) === nameOf(at),
  );
  const reference = entry && attribute(entry, 'refStation');
  const count =
    reference === undefined || (at.name === 'openclass' && reference === 'Arrival Process')
      ? 1
      : visits[stations.indexOf(reference)];
  if (count > 0 && (count === 1 || at.name === 'closedclass')) return visits.map((each) => each / count);
  const reason = count > 0 ? 'an open class is counted as it arrives' : 'the class visits no such station';
  unused.push(`The reference station ${quoted(reference ?? '')} of ${quoted(nameOf(at))} is not used: ${reason}.`);
  return visits;
}

function leftOut(model: Element): string[] {
  const algorithm = childOf(childOf(model, 'algParams'), 'algType');
  const exact =
    !algorithm ||
    EXACT_ALGORITHMS.includes(
      nameOf(algorithm)
        .toLowerCase()
        .replace(/[^a-z]/g, ''),
    );
  const strangers = [...model.children, ...(childOf(model, 'parameters')?.children ?? [])].filter(
    ({ name }) => !KNOWN.includes(name),
  );
  return [
    ...(exact ? [] : [`The algorithm ${quoted(nameOf(algorithm))} is not used: the network is solved exactly.`]),
    ...strangers.map(({ name, line }) => `The element ${quoted(name)} at line ${line} is not used.`),
  ];
}

/** Reads a JMVA file into the simplest model that can hold it. Its stored solutions may be stale, and are ignored. */
export function readJmva(text: string): Imported {
  if (text.trim() === '') throw new Refusal('invalid', 'The file is empty.');
  const model = readXml(text, 'solutions');
  if (model.name !== 'model')
    refuse(model, `This is no JMVA model: it starts with ${quoted(model.name)}, not “model”. Save it from JMVA.`);
  const unused: string[] = [];
  const declared = itemsOf(model, 'classes', MAX_CLASSES, unused);
  const classNames = declared.map(nameOf);
  const twin = declared.find((at, k) => classNames.indexOf(nameOf(at)) !== k);
  if (twin) refuse(twin, `Two classes are named ${quoted(nameOf(twin))}. Rename one.`);
  const loads = declared.map((at) => loadOf(at, unused));
  const maxJobs = sum(loads.map(({ population = Number.POSITIVE_INFINITY }) => population));
  const read = itemsOf(model, 'stations', MAX_STATIONS, unused).map((at) =>
    readStation(at, classNames, maxJobs, unused),
  );

  const written = {
    classes: classNames,
    stations: read.map(({ station }) => station.name),
    visits: declared.map((_, k) => read.map(({ visits }) => visits[k])),
  };
  const { model: id, params } = simplest({
    stations: read.map(({ station }) => ({ ...station, name: station.name.slice(0, MAX_NAME_LENGTH) })),
    classes: declared.map((at, k) => ({
      name: classNames[k].slice(0, MAX_NAME_LENGTH),
      ...loads[k],
      serviceTimes: read.map(({ times }) => times[k]),
      visits: fromReference(model, at, written.stations, written.visits[k], unused),
    })),
  });
  const whatIf = childOf(model, 'whatIf');
  const scenario = { model: id, params, ...(whatIf && exploring(whatIf, params, written, unused)) };
  const all = [...unused, ...leftOut(model)];
  const more = all.length - MAX_UNUSED_TOLD;
  return {
    scenario,
    unused: more > 0 ? [...all.slice(0, MAX_UNUSED_TOLD), `There are ${more} more such remarks.`] : all,
  };
}
