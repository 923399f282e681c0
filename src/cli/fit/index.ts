import { examine, inUnit } from '#fitting/examine';
import { linkWithUnit, rescaledFit } from '#fitting/link';
import { ROLES, type Role } from '#fitting/reading/types';
import { scenarioUnit, UNITS } from '#fitting/reading/units';
import { completed } from '#fitting/sizing/complete';
import { windowed } from '#fitting/timeline/within';
import { type Model, type Params, Refusal } from '#framework';
import { requireModel } from '#scenario/answer';
import type { Command, Flags, Reply } from '../command';
import { staffingOf } from './day';
import { answersOf, DEFAULT_MODEL, FLAGS, oneOf, optionsOf } from './flags';
import { Asked, readBytes, readSide } from './read';
import { describe } from './side';

const SIZING_FLAGS = ['arrivals', 'arrivals-file', 'load', 'target'];

async function fitOneSide(bytes: Uint8Array, role: Role, model: Model, flags: Flags): Promise<Reply> {
  const [answers, options] = [answersOf(flags), optionsOf(flags)];
  const whole = await readSide(bytes, role, answers);
  const part = flags.window === undefined ? undefined : windowed(whole, String(flags.window));
  const reading = part?.arrivals ?? whole;
  const examined = examine(answers.unit ? inUnit(reading, 's') : reading, role, options);
  const { unit } = examined.report;
  const { forModels } = examined;
  const named = unit && scenarioUnit(unit);
  const opened = completed(
    unit && named ? rescaledFit(forModels, UNITS[unit].seconds / UNITS[named].seconds) : forModels,
  );
  const link = linkWithUnit(model, model.fromSample?.(opened) as Params, named);
  const notes = [
    part?.text,
    unit && unit !== 's' && `Times are in ${UNITS[unit].name}. With --unit ${unit} they are turned into seconds.`,
  ].filter((note) => typeof note === 'string');
  const side = describe(examined, notes, whole.timeline);
  const json = { status: 'ok', ...side.json, model: model.card.id, params: model.fromSample?.(forModels), link };
  const day = await staffingOf(whole);
  return { json: { ...json, ...day.json }, table: [...side.table, ...day.table, [link]] };
}

async function reply(path: string, flags: Flags): Promise<Reply> {
  const role = oneOf(flags, 'as', ROLES);
  if (!role) throw new Refusal('invalid', `Say what the file holds: --as ${ROLES.join(', --as ')}.`);
  const model = await requireModel(String(flags.model ?? DEFAULT_MODEL));
  if (!model.fromSample)
    throw new Refusal('invalid', `${model.card.id} cannot be fitted to a sample. Leave out --model.`);
  const sizing = SIZING_FLAGS.find((name) => flags[name] !== undefined);
  if (sizing && role !== 'service') throw new Refusal('invalid', `--${sizing} goes with --as service.`);
  const bytes = await readBytes(path);
  // Sizing loads both models' solvers, which no other command should wait for.
  return sizing ? (await import('./size')).size(bytes, model, flags) : fitOneSide(bytes, role, model, flags);
}

export const fit: Command = {
  usage: 'FILE|- --as service|interarrival|timestamps',
  summary: "Fits measured times, and prints a model's parameters, or how many threads or servers they need.",
  flags: FLAGS,
  async *run(path, flags) {
    try {
      yield await reply(path, flags);
    } catch (error) {
      if (!(error instanceof Asked)) throw error;
      yield error.reply;
    }
  },
};
