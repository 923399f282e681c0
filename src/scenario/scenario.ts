import * as z from 'zod/mini';
import { LARGEST, type Model, type Params, type Path, type Problem, Refusal, SMALLEST } from '#framework';
import { loadedModel } from '#models/registry';
import { isSeed, SEED_CURE } from '#simulation/random';
import { quoted } from '#text/shorten';
import { defaultOptions, openingParams, WORKING } from './draw';
import { type Goal, goalSchema, INCOMPLETE_GOAL } from './explore/goal';
import { followingSlider } from './explore/range';
import { defaultSweep, fittedSweep, type Sweep, sweepFor, sweepSchema } from './explore/sweep';
import { lengthOf, unitOfLength, type WrittenFormulas } from './formulas/unit';
import { modelInUnit } from './model-in-unit';
import { isRecord, own, sameValues } from './paths';
import { MAX_PINS, type Pin } from './pins';
import { defaultParams, MAX_NAME_LENGTH, resolveParams, resolveValues } from './resolve';
import { UNIT_IDS, type Units } from './units';
import { type Zooms, zoomsSchema } from './zoom';

/** The version of links, scenario files and lessons that this release writes. */
export const FORMAT_VERSION = 1;
export const MAX_TITLE_LENGTH = 200;
export const MAX_HIDDEN_CURVES = 50;

/** The tabs that every model has, after its own figures. */
export const EXPLORE = 'explore';
export const WATCH = 'watch';
export const COMPARE = 'compare';
export { WORKING };

export interface LessonPosition {
  /** A built-in lesson's id, or a packed lesson. */
  source: string;
  /** Counted from 1. */
  step: number;
  /** The seed for the exercises' random numbers. By default 1. */
  draw?: number;
}

/** All that a link holds. */
export interface Scenario extends Units, WrittenFormulas {
  model: string;
  /** The heading of its slide. */
  title?: string;
  params: Params;
  figure: string;
  options: Params;
  zoom?: Zooms;
  /** The names of the open figure's curves that are switched off. */
  hidden?: string[];
  seed: number;
  simulate: boolean;
  view: 'page' | 'present' | 'embed';
  pins: Pin[];
  sweep?: Sweep;
  goal?: Goal;
  /** The sliders that the presenter and embed views show. By default, those that the figure uses. */
  sliders?: Path[];
  lesson?: LessonPosition;
}

export interface Opened {
  scenario: Scenario;
  /** The parameters that could not be used. A script must not go on without them. */
  problems: Problem[];
  /** Everything that could not be used, in sentences. */
  unused: string[];
}

export function tabsOf(model: Model): Record<string, string> {
  return {
    ...model.card.figures,
    ...(model.working && { [WORKING]: 'Working' }),
    [EXPLORE]: 'Explore',
    [COMPARE]: 'Compare',
    ...(model.simulator && { [WATCH]: 'Watch it run' }),
  };
}

/** The scenario at other parameters. The ranges of its sweep and its goal follow, unless the user has typed them. */
export function withParams(model: Model, scenario: Scenario, params: Params): Scenario {
  const { sweep, goal } = scenario;
  return {
    ...scenario,
    params,
    ...(sweep && { sweep: fittedSweep(model, params, sweep) }),
    ...(goal && { goal: { ...goal, vary: followingSlider(model, params, goal.vary) } }),
  };
}

/** The scenario with another tab open, at that figure's own parameters if it has any. */
export function withFigure(model: Model, scenario: Scenario, figure: string): Scenario {
  const { params, sweep } = scenario;
  const opened = { ...scenario, figure, options: {}, zoom: undefined, hidden: undefined };
  if (figure === EXPLORE) return { ...opened, sweep: sweepFor(model, params, sweep) };
  if (!own(model.figures, figure)) return opened;
  return withParams(model, { ...opened, options: defaultOptions(model, figure) }, openingParams(model, figure, params));
}

/** Whether the parameters differ from those that the open figure opens with. */
export function isModified(model: Model, { figure, params }: Scenario): boolean {
  return own(model.figures, figure) !== undefined && !sameValues(openingParams(model, figure, params), params);
}

const pinsSchema = z.array(
  z.object({
    name: z.string().check(z.maxLength(MAX_NAME_LENGTH)),
    model: z.optional(z.string()),
    params: z.unknown(),
    formulas: z.optional(z.string()),
  }),
);
const formulaUnitSchema = z.union([z.enum(UNIT_IDS), z.number().check(z.gte(SMALLEST), z.lte(LARGEST))]);
const seedSchema = z.custom<number>(isSeed);
const lessonSchema = z.object({ source: z.string(), step: z.int().check(z.gte(1)), draw: z.optional(seedSchema) });

export function versionFault(version: unknown): string | null {
  return version === undefined || version === FORMAT_VERSION
    ? null
    : `Its format version is not ${FORMAT_VERSION}, which is the one this release knows. Some of it may be misread.`;
}

/** Opens a scenario leniently: it loads whatever is usable, and reports the rest. */
export function openScenario(declared: Model, given: unknown): Opened {
  if (!isRecord(given)) throw new Refusal('invalid', 'A scenario must be a JSON object.');
  const unused: string[] = [];
  const report = (fault: string | null): void => {
    if (fault) unused.push(fault);
  };
  function part<T>(key: string, schema: z.ZodMiniType<T>, cure: string): T | undefined {
    const value = (given as Params)[key];
    if (value === undefined) return undefined;
    const parsed = schema.safeParse(value);
    if (!parsed.success) report(cure);
    return parsed.data;
  }

  report(versionFault(given.version));
  const tabs = Object.keys(tabsOf(declared));
  const named = part('figure', z.enum(tabs), `The figure must be one of: ${tabs.join(', ')}.`);
  const figure = named ?? tabs[0];
  const unit = part('unit', z.enum(UNIT_IDS), `The unit must be one of: ${UNIT_IDS.join(', ')}.`) ?? declared.unit;
  const base =
    declared.unit ?? part('baseUnit', z.enum(UNIT_IDS), `The base unit must be one of: ${UNIT_IDS.join(', ')}.`);
  const baseUnit = unit && base !== unit ? base : undefined;
  const model = modelInUnit(declared, { unit, baseUnit });
  // A saved scenario has every parameter, so an optional one that it lacks is not to be taken from the figure.
  const isWhole = Object.entries(model.parameters).every(
    ([id, { optional }]) => optional || id in Object(given.params),
  );
  const fallback = fallbackParams(model, isWhole ? undefined : named);
  const { params, problems } = resolveParams(model, given.params, fallback, unit);
  const options = resolveValues(own(model.figures, figure)?.options ?? {}, given.options ?? {}, {}, unit);
  for (const { message } of [...problems, ...options.problems]) report(message);

  const pins =
    part('pins', pinsSchema, `A pin needs parameters and a name of at most ${MAX_NAME_LENGTH} characters.`) ?? [];
  if (pins.length > MAX_PINS) report(`Only the first ${MAX_PINS} pins are kept.`);
  function openPin({
    name,
    model: id = model.card.id,
    params: pinned,
    formulas,
  }: z.infer<typeof pinsSchema>[number]): Pin[] {
    const its = id === model.card.id ? model : loadedModel(id);
    const resolved = its && resolveParams(modelInUnit(its, { unit, baseUnit }), pinned, {}, unit);
    for (const { message } of resolved?.problems ?? [{ message: `There is no model ${quoted(id)}.` }])
      report(`Pin ${quoted(name)}: ${message}`);
    return resolved
      ? [{ name, ...(its !== model && { model: id }), params: resolved.params, ...(formulas && { formulas }) }]
      : [];
  }

  // Misread formulas would give a script wrong numbers, so their faults count as the parameters' do.
  const reported = unused.length;
  const formulas = part('formulas', z.string(), 'The formulas must be one text, with a formula on each line.');
  const formulaUnit = part(
    'formulaUnit',
    formulaUnitSchema,
    `The formulas' unit must be one of: ${UNIT_IDS.join(', ')}.`,
  );
  if (typeof formulaUnit === 'string' && !unit) report("The formulas name a unit, so name the scenario's unit too.");
  problems.push(...unused.slice(reported).map((message) => ({ path: 'formulas', message })));

  // A sweep or a goal that does not fit the parameters is kept, and the page says so beside its controls.
  const optional = {
    unit,
    baseUnit,
    title:
      part(
        'title',
        z.string().check(z.maxLength(MAX_TITLE_LENGTH)),
        `The title must be text of at most ${MAX_TITLE_LENGTH} characters.`,
      ) || undefined,
    formulas: formulas || undefined,
    formulaUnit: unitOfLength(lengthOf(formulaUnit, unit), unit),
    hidden: part('hidden', z.array(z.string()), 'The hidden curves must be a list of names.')?.slice(
      0,
      MAX_HIDDEN_CURVES,
    ),
    zoom: part('zoom', zoomsSchema, 'The zoom is incomplete.'),
    sweep: part('sweep', sweepSchema, 'The sweep is incomplete.'),
    goal: part('goal', goalSchema, INCOMPLETE_GOAL),
    sliders: part('sliders', z.array(z.string()), 'The sliders to show must be a list.'),
    lesson: part('lesson', lessonSchema, "The lesson's step and draw must be whole numbers."),
  };
  const scenario: Scenario = {
    model: model.card.id,
    params,
    figure,
    options: options.params,
    seed: part('seed', seedSchema, SEED_CURE) ?? 1,
    simulate: part('simulate', z.boolean(), 'The simulation switch must be on or off.') ?? false,
    view: part('view', z.enum(['page', 'present', 'embed']), 'The view must be page, present or embed.') ?? 'page',
    pins: pins.slice(0, MAX_PINS).flatMap(openPin),
    ...Object.fromEntries(Object.entries(optional).filter(([, value]) => value !== undefined)),
  };
  if (figure === EXPLORE) scenario.sweep ??= defaultSweep(model, params);
  return { scenario, problems, unused };
}

function atFigure(model: Model, figure: string | undefined, params: Params): Params {
  return figure !== undefined && own(model.figures, figure) ? openingParams(model, figure, params) : params;
}

/** The values for missing parameters: the named figure's own, and otherwise the defaults. */
export function fallbackParams(model: Model, figure: string | undefined): Params {
  return atFigure(model, figure, defaultParams(model));
}

/** The values that the page starts from: the named figure's own, and otherwise the starting preset's or the defaults. */
export function baseParams(model: Model, figure: string | undefined): Params {
  const preset = model.presets?.find(({ start }) => start);
  return atFigure(model, figure, resolveValues(model.parameters, preset?.params ?? {}).params);
}

/** A scenario as it is saved in a file, without the view or the position in a lesson. */
export function savedScenario({ view: _view, lesson: _lesson, ...scenario }: Scenario): {
  version: number;
  model: string;
} {
  return { version: FORMAT_VERSION, ...scenario };
}
