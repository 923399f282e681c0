import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { completed } from '../fitting/complete';
import { momentRows } from '../fitting/diagnostics/moments-table';
import { type Examination, examine, inUnit } from '../fitting/examine';
import { type FitOptions, METHODS, PROCESSES } from '../fitting/fits/fit';
import { checkSize } from '../fitting/reading/limits';
import { readSample } from '../fitting/reading/read-sample';
import { Ambiguity, type Answers, type Question, ROLES } from '../fitting/reading/types';
import { TIME_UNITS, UNITS } from '../fitting/reading/units';
import { type Params, Refusal } from '../framework';
import { requireModel } from '../scenario/answer';
import { linkTo } from '../scenario/link/link';
import { decodeText } from '../text/decode';
import type { Command, Flags, Reply } from './command';

const DEFAULT_MODEL = 'limited-sharing';
const MOST_ROWS_SHOWN = 10;

async function readBytes(path: string): Promise<Uint8Array> {
  try {
    if (path !== '-') checkSize((await stat(path)).size);
    const chunks: Buffer[] = [];
    let size = 0;
    // A pipe has no size beforehand.
    for await (const chunk of path === '-' ? process.stdin : createReadStream(path)) {
      size += chunk.length;
      checkSize(size);
      chunks.push(chunk);
    }
    return Buffer.concat(chunks);
  } catch (error) {
    if (error instanceof Refusal) throw error;
    throw new Refusal('invalid', `Cannot read ${path}. Give a file of measurements, or - for standard input.`);
  }
}

function oneOf<Value extends string>(flags: Flags, name: string, values: readonly Value[]): Value | undefined {
  const value = values.find((allowed) => allowed === flags[name]);
  if (value || flags[name] === undefined) return value;
  throw new Refusal('invalid', `--${name} must be one of: ${values.join(', ')}.`);
}

function answersOf(flags: Flags): Answers {
  return {
    column: flags.column?.toString(),
    pairs: oneOf(flags, 'pairs', ['columns', 'number']),
    decimal: oneOf(flags, 'decimal', ['point', 'comma']),
    dates: oneOf(flags, 'dates', ['day-first', 'month-first']),
    unit: oneOf(flags, 'unit', TIME_UNITS),
  };
}

function optionsOf(flags: Flags): FitOptions {
  return {
    method: oneOf(flags, 'method', METHODS),
    phases: flags.phases === undefined ? undefined : Number(flags.phases),
    process: oneOf(flags, 'process', PROCESSES),
    spreadTies: flags['spread-ties'] === true,
  };
}

function asked(question: Question): Reply {
  const quoted = (value: string): string => (/^[\w-]+$/.test(value) ? value : JSON.stringify(value));
  const cures = question.choices.map(({ value, label }) => `--${question.about} ${quoted(value)} for ${label}`);
  const json = { status: 'invalid', message: `${question.text} Add ${cures.join('; or ')}.`, question };
  return { json };
}

function tableOf({ report, fit }: Examination, link: string): string[][] {
  const { values, fitted } = fit.comparison;
  const { count, rows } = report.unusable;
  const lines = [
    `Fitted by ${fit.method}.`,
    ...report.notes,
    ...fit.warnings.map((warning) => `Warning: ${warning.message}`),
    ...(count > 0
      ? [`Rows left out: ${count}.${count > MOST_ROWS_SHOWN ? ' These are the first; --json lists more.' : ''}`]
      : []),
    ...rows.slice(0, MOST_ROWS_SHOWN).map(({ line, text, reason }) => `  Line ${line}, “${text}”: ${reason}`),
  ];
  return [
    ['', 'Sample', 'Fit'],
    ['Size', `${values.length} values`, `order ${fitted.phases}`],
    ...momentRows(fit.comparison, report.unit),
    ...['', ...lines, '', link].map((line) => [line]),
  ];
}

async function reply(path: string, flags: Flags): Promise<Reply> {
  const role = oneOf(flags, 'as', ROLES);
  if (!role) throw new Refusal('invalid', `Say what the file holds: --as ${ROLES.join(', --as ')}.`);
  const [answers, options] = [answersOf(flags), optionsOf(flags)];
  const model = await requireModel(String(flags.model ?? DEFAULT_MODEL));
  if (!model.fromSample) throw new Refusal('invalid', `${model.card.id} takes no sample. Leave out --model.`);

  const reading = readSample(decodeText(await readBytes(path)), role, answers);
  const examined = examine(answers.unit ? inUnit(reading, 's') : reading, role, options);
  const { report, fit } = examined;
  const { values, moments, correlations, fitted } = fit.comparison;
  const params = model.fromSample(fit.forModels) as Params;
  const link = linkTo(model, model.fromSample(completed(fit.forModels)) as Params);
  const unitNote =
    report.unit && report.unit !== 's'
      ? [`Times are in ${UNITS[report.unit].name}. With --unit ${report.unit} they are turned into seconds.`]
      : [];
  const notes = [...report.notes, ...unitNote];
  const json = {
    status: 'ok',
    sample: { count: values.length, ...moments, lag1: correlations[0], unit: report.unit },
    model: model.card.id,
    params,
    fit: { method: fit.method, phases: fitted.phases, ...fitted.moments, lag1: fitted.correlations[0] },
    warnings: fit.warnings.map((warning) => warning.message),
    notes,
    unusable: report.unusable,
    link,
  };
  return { json, table: tableOf({ ...examined, report: { ...report, notes } }, link) };
}

export const fit: Command = {
  usage: 'FILE|- --as service|interarrival|timestamps',
  summary: "Fits measured times, and prints a model's parameters.",
  flags: {
    as: { type: 'string', help: 'What the file holds: service, interarrival or timestamps.' },
    column: { type: 'string', help: "The column's name, or its number from 1." },
    unit: { type: 'string', help: `The unit of plain numbers: ${TIME_UNITS.join(', ')}. Results are then in seconds.` },
    decimal: { type: 'string', help: 'The decimal mark of numbers such as 1,234: point or comma.' },
    dates: { type: 'string', help: 'The order of dates such as 03/04: day-first or month-first.' },
    pairs: { type: 'string', help: 'What a row such as 3,15 is: columns or number.' },
    method: { type: 'string', help: 'moments (the default) or likelihood.' },
    phases: { type: 'string', help: 'The most phases by moments; their number by likelihood (by default 4).' },
    process: { type: 'string', help: 'For arrivals: renewal, map, or auto (the default).' },
    'spread-ties': { type: 'boolean', help: 'Spread arrivals at random within the ticks of a coarse clock.' },
    model: { type: 'string', help: `The model to fill: ${DEFAULT_MODEL} (the default) or general-queue.` },
  },
  async *run(path, flags) {
    try {
      yield await reply(path, flags);
    } catch (error) {
      if (!(error instanceof Ambiguity)) throw error;
      yield asked(error.question);
    }
  },
};
