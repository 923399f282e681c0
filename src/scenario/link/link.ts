import { type Json, type Model, type Params, Refusal, unlessRefused } from '#framework';
import { loadedModel } from '#models/registry';
import { quoted } from '#text/shorten';
import { refusedBy } from '../evaluate';
import { modelInUnit } from '../model-in-unit';
import { isRecord, own } from '../paths';
import { declaredModelOf, MAX_PINS } from '../pins';
import { defaultParams, MAX_UNKNOWN_TOLD } from '../resolve';
import {
  baseParams,
  FORMAT_VERSION,
  fallbackParams,
  MAX_HIDDEN_CURVES,
  type Opened,
  openScenario,
  type Scenario,
  versionFault,
} from '../scenario';
import { type Units, unitNamed } from '../units';
import { splitLink } from './address';
import { type Pairs, pack, readQuery, unpack, writeQuery } from './query';
import { readSetting, readValues, Unread, writeNumber, writeValues } from './values';

export const MAX_LINK_LENGTH = 2_000_000;
/** Longer links start to fail in mail programs and QR codes, so their lists and long texts are compressed. */
const MAX_PLAIN_QUERY_LENGTH = 1800;

/** This key stays out of the packed part, so that it can be read first. */
const PINNED_MODEL = /^pin\.\d\.model$/;

/** The fields of a sweep, a goal or a zoom, under dotted keys. */
function writeFields(value: unknown, key: string): Pairs {
  if (value === undefined) return [];
  if (isRecord(value)) return Object.entries(value).flatMap(([name, field]) => writeFields(field, `${key}.${name}`));
  return [[key, typeof value === 'number' ? writeNumber(value) : String(value)]];
}

function readFields(unread: Unread, prefix: string, depth = 2): Json | undefined {
  const text = unread.take(prefix);
  if (text !== undefined) return readSetting(text);
  const below = depth > 0 ? unread.keys().filter((key) => key.startsWith(`${prefix}.`)) : [];
  const names = [...new Set(below.map((key) => key.slice(prefix.length + 1).split('.')[0]))].slice(0, 16);
  if (names.length === 0) return undefined;
  return Object.fromEntries(names.map((name) => [name, readFields(unread, `${prefix}.${name}`, depth - 1) ?? null]));
}

/** Whether a link is short enough to open again, both as it stands and with its packed part expanded. */
export function isWithinLimits(link: string): boolean {
  if (link.length > MAX_LINK_LENGTH) return false;
  const packed = new Map(readQuery(splitLink(link).query)).get('z');
  return packed === undefined || unlessRefused(() => unpack(packed)) !== null;
}

/** An added parameter is absent from the links made before it, so its absence needs no mention unless the figure sets it. */
function goesWithoutSaying({ addedIds = [], figures }: Model, { params, figure }: Scenario, id: string): boolean {
  return addedIds.includes(id) && !(id in params) && !(id in (own(figures, figure)?.opensWith?.params ?? {}));
}

export function writeLink(model: Model, scenario: Scenario): string {
  const when = (condition: unknown, key: string, value: unknown): Pairs => (condition ? [[key, String(value)]] : []);
  const pairs: Pairs = [
    ['v', String(FORMAT_VERSION)],
    ...when(scenario.unit, 'unit', scenario.unit),
    ...writeValues(model.parameters, scenario.params).filter(([id]) => !goesWithoutSaying(model, scenario, id)),
    ...when(scenario.baseUnit, 'base', scenario.baseUnit),
    ...when(scenario.formulas, 'formulas', scenario.formulas),
    ...when(scenario.formulaUnit, 'formulaUnit', scenario.formulaUnit),
    ...when(scenario.title, 'title', scenario.title),
    ['fig', scenario.figure],
    ...writeValues(own(model.figures, scenario.figure)?.options ?? {}, scenario.options, 'opt'),
    ...writeFields(scenario.zoom, 'zoom'),
    ...(scenario.hidden ?? []).map((name, i): Pairs[number] => [`hide.${i}`, name]),
    ...writeFields(scenario.sweep, 'sweep'),
    ...writeFields(scenario.goal, 'goal'),
    ...scenario.pins.flatMap(
      (pin, i): Pairs => [
        [`pin.${i}`, pin.name],
        ...when(pin.model, `pin.${i}.model`, pin.model),
        ...writeValues(declaredModelOf(pin, model).parameters, pin.params, `pin.${i}`),
        ...when(pin.formulas, `pin.${i}.formulas`, pin.formulas),
      ],
    ),
    ...when(scenario.view !== 'page', 'view', scenario.view),
    ...when(scenario.sliders, 'show', scenario.sliders),
    ...when(scenario.lesson, 'lesson', scenario.lesson?.source),
    ...when(scenario.lesson, 'step', scenario.lesson?.step),
    ...when(scenario.lesson?.draw !== undefined, 'draw', scenario.lesson?.draw),
    ...when(scenario.simulate, 'sim', 1),
  ];
  const isBulk = ([key, value]: Pairs[number]): boolean =>
    (/\.\d/.test(key) && !PINNED_MODEL.test(key)) || (key !== 'lesson' && key !== 'show' && value.length > 200);
  const bulk = writeQuery(pairs).length > MAX_PLAIN_QUERY_LENGTH ? pairs.filter(isBulk) : [];
  const kept: Pairs =
    bulk.length > 0 ? [...pairs.filter((pair) => !isBulk(pair)), ['z', pack(writeQuery(bulk))]] : pairs;
  // The seed comes last, so that the link ends in a digit, which no program takes for punctuation.
  return `#/${scenario.model}?${writeQuery([...kept, ['seed', String(scenario.seed)]])}`;
}

function readPins(present: Model, units: Units, unread: Unread): unknown[] {
  const pins: unknown[] = [];
  for (let i = 0; i < MAX_PINS; i++) {
    const name = unread.take(`pin.${i}`);
    if (name === undefined) continue;
    const [id, formulas] = ['model', 'formulas'].map((key) => unread.take(`pin.${i}.${key}`));
    const model = modelInUnit(loadedModel(id ?? '') ?? present, units);
    pins.push({
      name,
      model: id,
      formulas,
      params: readValues(model.parameters, unread, `pin.${i}`, defaultParams(model)),
    });
  }
  return pins;
}

/** The ids of the other models that a link's pins are in. They must be loaded before it is opened. */
export function pinnedModelsIn(link: string): string[] {
  const plain = link.length > MAX_LINK_LENGTH ? [] : readQuery(splitLink(link).query);
  return plain.flatMap(([key, id]) => (PINNED_MODEL.test(key) ? id : []));
}

/** Opens a link to this model. What cannot be used is reported, and the rest is loaded. */
export function openLink(declared: Model, link: string): Opened {
  if (link.length > MAX_LINK_LENGTH) {
    throw new Refusal('too-large', `The link is longer than ${MAX_LINK_LENGTH / 1e6} million characters.`);
  }
  const faults: Opened['problems'] = [];
  const plain = readQuery(splitLink(link).query);
  let packed: Pairs = [];
  try {
    packed = readQuery(unpack(new Map(plain).get('z') ?? ''));
  } catch (error) {
    const { status, message } = refusedBy(error);
    faults.push({ path: 'z', message, tooLarge: status === 'too-large' });
  }
  const unread = new Unread([...packed, ...plain]);
  unread.take('z');

  const number = (key: string): Json | undefined => readFields(unread, key, 0);
  const [figure, source, simulate, show] = ['fig', 'lesson', 'sim', 'show'].map((key) => unread.take(key));
  const [unit, baseUnit] = ['unit', 'base'].map((key) => unread.take(key));
  const units = { unit: unitNamed(unit), baseUnit: unitNamed(baseUnit) };
  const model = modelInUnit(declared, units);
  const hidden = Array.from({ length: MAX_HIDDEN_CURVES }, (_, i) => unread.take(`hide.${i}`) ?? []).flat();
  const options = own(model.figures, figure ?? Object.keys(model.card.figures)[0])?.options ?? {};
  const draw = source === undefined ? undefined : number('draw');
  const given = {
    figure,
    unit,
    baseUnit,
    params: readValues(model.parameters, unread, '', fallbackParams(model, figure)),
    formulas: unread.take('formulas'),
    formulaUnit: number('formulaUnit'),
    title: unread.take('title'),
    hidden: hidden.length > 0 ? hidden : undefined,
    options: readValues(options, unread, 'opt'),
    seed: number('seed'),
    simulate: simulate === '1' || simulate === '0' ? simulate === '1' : simulate,
    view: unread.take('view'),
    sliders: show?.split(',').filter(Boolean),
    zoom: readFields(unread, 'zoom', 3),
    sweep: readFields(unread, 'sweep'),
    goal: readFields(unread, 'goal'),
    pins: readPins(model, units, unread),
    lesson:
      source === undefined ? undefined : { source, step: number('step') ?? 1, ...(draw !== undefined && { draw }) },
  };
  // A script must not get numbers from a link that it may be misreading.
  const foreign = versionFault(number('v'));
  if (foreign) faults.push({ path: 'v', message: foreign });
  const unknown = unread.keys();
  if (unknown.length > 0) {
    const more = unknown.length > MAX_UNKNOWN_TOLD ? ` and ${unknown.length - MAX_UNKNOWN_TOLD} more` : '';
    const told = `${unknown.slice(0, MAX_UNKNOWN_TOLD).map(quoted).join(', ')}${more}`;
    const known = Object.keys(model.parameters).join(', ');
    faults.push({ path: unknown[0], message: `There is no parameter ${told}. This model has: ${known}.` });
  }
  const opened = openScenario(model, given);
  return {
    scenario: opened.scenario,
    problems: [...faults, ...opened.problems],
    unused: [...faults.map((fault) => fault.message), ...opened.unused],
  };
}

/** What the page shows for a link that opened as `scenario`. An address that names only the model shows its start. */
export function pageScenario(model: Model, link: string, scenario: Scenario): Scenario {
  return splitLink(link).query === '' ? { ...scenario, params: baseParams(model, undefined) } : scenario;
}

/** The link to a model at these parameters. */
export function linkTo(model: Model, params: Params, figure?: string): string {
  return writeLink(model, openScenario(model, { params, figure }).scenario);
}
