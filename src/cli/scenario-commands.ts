import { writeFile } from 'node:fs/promises';
import { extname } from 'node:path';
import { brief, type MeasureValues, type Model, Refusal, type SavedForm } from '#framework';
import { type Question, readQuestion, solveScenario } from '#scenario/answer';
import type { GoalAnswer } from '#scenario/answer-types';
import { refusedFor } from '#scenario/evaluate';
import { foundInWords } from '#scenario/explore/goal-words';
import { entryOf, quantityAt, scalarMeasures } from '#scenario/explore/quantities';
import { indexedTable } from '#scenario/export/table';
import { formulaPath } from '#scenario/formulas/lines';
import { jsonText } from '#scenario/json-text';
import { isWithinLimits, writeLink } from '#scenario/link/link';
import { type Scenario, savedScenario } from '#scenario/scenario';
import { DEFAULT_EVENTS, DEFAULT_PRECISION, simulateScenario } from '#scenario/simulate';
import { unitText } from '#scenario/units';
import { CHAIN_FLAGS, withChainFlags } from './chain-flags';
import type { Command, Flags, Reply } from './command';
import { inputsOf } from './inputs';
import { aligned, replyToError } from './output';

function forEachScenario(reply: (input: unknown, flags: Flags) => Promise<Reply>): Command['run'] {
  return async function* (argument, flags, more) {
    for await (const parse of inputsOf(argument, more, flags.matrix as string | undefined)) {
      try {
        yield await reply(await withChainFlags(parse(), flags), flags);
      } catch (error) {
        yield replyToError(error);
      }
    }
  };
}

/** One row for each number among the measures in `ids`. */
function measureRows(
  model: Model,
  { params, unit }: Scenario,
  ids: string[],
  cells: (id: string, entry: number[], unit: string) => string[],
): string[][] {
  return scalarMeasures(model, params).flatMap(({ path, label, dimension }) => {
    const { measure, entry = [] } = quantityAt(path);
    const inGrid = model.measures[measure].indexed && entry.length > 1;
    return ids.includes(measure) && !inGrid ? [[label, path, ...cells(measure, entry, unitText(dimension, unit))]] : [];
  });
}

function shown(value: number | null, digits: number): string {
  return value === null ? 'none' : brief(value, digits);
}

/** A wider matrix would not fit a terminal. */
const MAX_GRID_ORDER = 20;

/** Each matrix among the measures, set out in rows and columns. */
function gridLines(model: Model, { params }: Scenario, measures: MeasureValues): string[][] {
  return Object.entries(measures).flatMap(([id, value]) => {
    const { label, indexed, absent = 'none' } = model.measures[id];
    const indexing = indexed?.(params);
    if (indexing?.indices.length !== 2 || value === null) return [];
    if (indexing.names.length > MAX_GRID_ORDER) return [[`${label} (${id}): add --json to print it.`]];
    const { columns, rows } = indexedTable(indexing, label, (entry) => entryOf(value, entry));
    const cells = rows.map((row) => row.map((cell) => (typeof cell === 'number' ? shown(cell, 7) : (cell ?? absent))));
    return ['', `${label} (${id})`, ...aligned([columns, ...cells]).split('\n')].map((line) => [line]);
  });
}

function byPath<T>(measures: Record<string, T> = {}, formulas: Record<string, T> = {}): Record<string, T> {
  const lines = Object.entries(formulas).map(([name, value]) => [formulaPath(name), value]);
  return { ...measures, ...Object.fromEntries(lines) };
}

function goalSentence(
  model: Model,
  { params, unit, goal }: Scenario,
  { at, value, message, ...rest }: GoalAnswer,
): string {
  if (!goal || at === null || value === null) return `Goal: ${message}`;
  const { setting, outcome } = foundInWords(model, params, goal, { at, value, ...rest }, unit, (shown) =>
    brief(shown, 7),
  );
  return `Goal: ${setting} ${outcome}`;
}

export const solve: Command = {
  usage: 'LINK|FILE|-',
  summary: "Prints a scenario's exact measures, its formulas and the answer to its goal.",
  flags: CHAIN_FLAGS,
  takesMore: true,
  run: forEachScenario(async (input) => {
    const json = await solveScenario(input);
    if (!json.measures && !json.goal) return { json };
    const { model, scenario } = await readQuestion(input);
    const { skipped = {}, unanswered = {}, formulas } = json.status === 'ok' ? json : {};
    const measures = byPath(json.measures, formulas);
    const goal = json.goal ? [[goalSentence(model, scenario, json.goal)]] : [];
    const rows = measureRows(model, scenario, Object.keys(measures), (id, entry, unit) => [
      [id, ...entry].join('.') in unanswered ? 'no answer' : shown(entryOf(measures[id], entry), 7),
      unit,
      json.status === 'ok' && json.approximate?.includes(id) ? 'approximate' : '',
    ]);
    if (json.status !== 'ok') return { json, table: [[`${json.status}: ${json.message}`], ...rows, ...goal] };
    const reasons = Object.entries({ ...unanswered, ...skipped }).map(([path, why]) => [`No ${path}: ${why}`]);
    return { json, table: [...rows, ...gridLines(model, scenario, json.measures), ...reasons, ...goal] };
  }),
};

function numberFlag(value: Flags[string]): number | undefined {
  return value === undefined ? undefined : Number(value === '' ? Number.NaN : value);
}

export const simulate: Command = {
  usage: 'LINK|FILE|- [--seed N]',
  summary: 'Estimates the measures by simulation, with 95% confidence intervals.',
  takesMore: true,
  flags: {
    ...CHAIN_FLAGS,
    seed: { type: 'string', help: "The seed. By default the scenario's own, or 1." },
    precision: {
      type: 'string',
      help: `Stop once the half-width of the main measure's confidence interval is below this fraction of its estimate. By default ${DEFAULT_PRECISION}.`,
    },
    events: { type: 'string', help: `Stop after this many events in any case. By default ${DEFAULT_EVENTS}.` },
  },
  run: forEachScenario(async (input, flags) => {
    const [seed, precision, events] = [flags.seed, flags.precision, flags.events].map(numberFlag);
    const json = await simulateScenario(input, { seed, precision, events });
    if (json.status !== 'ok') return { json };
    const { model, scenario } = await readQuestion(input);
    const intervals = byPath(json.measures, json.formulas);
    const rows = measureRows(model, scenario, Object.keys(intervals), (id, entry, unit) => {
      const halfWidth = entryOf(intervals[id]?.halfWidth, entry);
      return [
        shown(entryOf(intervals[id]?.estimate, entry), 5),
        halfWidth === null ? '' : `± ${brief(halfWidth, 2)}`,
        unit,
      ];
    });
    const footer = [`Simulated: ${json.events} events, seed ${json.seed}.`, ...(json.warnings ?? [])];
    return { json, table: [...rows, ...footer.map((line) => [line])] };
  }),
};

async function readValid(input: unknown): Promise<Question> {
  const question = await readQuestion(input);
  const invalid = refusedFor(question.model.validate?.(question.scenario.params) ?? []);
  if (invalid) throw new Refusal(invalid.status, invalid.message);
  return question;
}

export const link: Command = {
  usage: 'FILE|-',
  summary: 'Prints the link that opens a scenario.',
  flags: CHAIN_FLAGS,
  takesMore: true,
  run: forEachScenario(async (input) => {
    const { model, scenario } = await readValid(input);
    const json = { status: 'ok', link: writeLink(model, scenario) };
    if (!isWithinLimits(json.link))
      throw new Refusal('too-large', 'This scenario is too large for a link. Use save instead.');
    return { json, table: [[json.link]] };
  }),
};

export const save: Command = {
  usage: 'LINK|FILE --to FILE',
  summary: 'Saves a scenario as JSON, or as a JMVA or PRISM file.',
  flags: { to: { type: 'string', help: 'The new file. Its ending chooses the format.' }, ...CHAIN_FLAGS },
  takesMore: true,
  run: forEachScenario(async (input, flags) => {
    const { model, scenario } = await readValid(input);
    const formats: Omit<SavedForm, 'label'>[] = [
      { extension: '.json', write: () => jsonText(savedScenario(scenario)) },
      ...((await model.fileFormat?.())?.saves(scenario.params, scenario) ?? []),
    ];
    const file = String(flags.to ?? '');
    const format = formats.find(({ extension }) => extension === extname(file).toLowerCase());
    if (!format) {
      throw new Refusal(
        'invalid',
        `--to needs a file that ends in ${formats.map(({ extension }) => extension).join(' or ')}.`,
      );
    }
    const [text, notes = []] = [format.write(), format.notes?.()];
    await writeFile(file, text, { flag: 'wx' }).catch(({ code }) => {
      throw new Refusal(
        'invalid',
        code === 'EEXIST' ? `${file} exists. Remove it, or choose another name.` : `Cannot write ${file}.`,
      );
    });
    const json = { status: 'ok', file, ...(notes.length > 0 && { notes }) };
    return { json, table: [`Saved ${file}`, ...notes].map((line) => [line]) };
  }),
};
