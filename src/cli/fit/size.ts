import { examine, inUnit } from '#fitting/examine';
import type { Reading } from '#fitting/reading/read-sample';
import { scenarioUnit, TIME_UNITS, UNITS, unitChoices } from '#fitting/reading/units';
import { secondsIn } from '#fitting/reading/values/durations';
import { type Answer, answerFor, MODELS } from '#fitting/sizing/answer';
import { checkByReplay } from '#fitting/sizing/check';
import { completed, offeredLoad } from '#fitting/sizing/complete';
import { answerWarnings, type Trace, traceOf } from '#fitting/sizing/trace';
import { countText, meanAt } from '#fitting/sizing/types';
import { timeText } from '#fitting/timeline/time-text';
import { windowed } from '#fitting/timeline/within';
import { brief, type Model, Refusal, UNWATCHED } from '#framework';
import { converted, type Unit } from '#scenario/units';
import type { Flags, Reply } from '../command';
import { staffingOf } from './day';
import { answersOf, oneOf, optionsOf, requirePositive } from './flags';
import { Asked, readBytes, readSide } from './read';
import { type Described, describe } from './side';

function askUnit(what: string, flag: string): never {
  throw new Asked(
    { about: 'unit', text: `To combine the two samples, give the unit of the ${what}.`, choices: unitChoices() },
    flag,
  );
}

async function readArrivals(own: Uint8Array, flags: Flags): Promise<Reading | undefined> {
  const [column, path] = [flags.arrivals?.toString(), flags['arrivals-file']?.toString()];
  if (column === undefined && path === undefined) return undefined;
  if (flags.load !== undefined)
    throw new Refusal('invalid', 'The arrival times determine the offered load. Leave out --load.');
  const answers = { ...answersOf(flags), column, since: undefined, unit: oneOf(flags, 'arrivals-unit', TIME_UNITS) };
  const reading = await readSide(path ? await readBytes(path) : own, 'timestamps', answers, {
    column: 'arrivals',
    unit: 'arrivals-unit',
  });
  return reading.timeline?.assumed || !reading.report.unit ? askUnit('arrival times', 'arrivals-unit') : reading;
}

/** The target mean time in system. A number without a unit is in the unit of the file's service times. */
function targetOf(text: string | undefined, plainScale: number, unit: Unit | null): number | undefined {
  if (text === undefined) return undefined;
  const seconds = secondsIn(text, 'point');
  if (!unit && seconds > 0) askUnit('service times', 'unit');
  return requirePositive(
    'target',
    unit && seconds > 0 ? converted(seconds, 'time', 's', unit) : Number(text) * plainScale,
    '200ms',
  );
}

function told({ sizing, refusal, link }: Answer, trace: Trace, unit: Unit | null): Described {
  if (!sizing) return { json: { count: null, message: refusal, link }, table: [[`No answer. ${refusal}`]] };
  const { pool, count, met, target, load, approximate, reasons } = sizing;
  const mean = meanAt(sizing);
  const { points, agrees, verdict } = checkByReplay(
    trace,
    { ...sizing, curve: [{ count, mean }], cutShort: false },
    unit,
    UNWATCHED,
  );
  const time = (value: number): string => timeText(value, unit);
  const finding = `${met ? '' : 'Target not met. The best found is '}${countText(count, pool)}: a mean time in system of ${approximate ? 'about ' : ''}${time(mean)}, for a target of ${time(target)}.`;
  const replay = { mean: points[0].mean, halfWidth: points[0].halfWidth, agrees, verdict };
  return {
    json: { count: met ? count : null, target, meanResponseTime: mean, approximate, load, reasons, replay, link },
    table: [finding, ...reasons, verdict, link].map((line) => [line]),
  };
}

/** Fits the service and arrival times, and reports how many threads or servers they need. */
export async function size(bytes: Uint8Array, model: Model, flags: Flags): Promise<Reply> {
  const [answers, options] = [answersOf(flags), optionsOf(flags)];
  const whole = await readSide(bytes, 'service', answers);
  const all = await readArrivals(bytes, flags);
  if (all && !whole.report.unit) askUnit('service times', 'unit');
  const paired = flags['arrivals-file'] === undefined;
  const part = flags.window === undefined ? undefined : windowed(all ?? whole, String(flags.window));
  const own = answers.unit ?? whole.report.unit;
  const unit = answers.unit ? 's' : own && scenarioUnit(own);
  const target = targetOf(flags.target?.toString(), own && unit ? UNITS[own].seconds / UNITS[unit].seconds : 1, unit);
  const load = flags.load === undefined ? undefined : requirePositive('load', Number(flags.load), '0.8');

  const shown = (reading: Reading): Reading => (unit ? inUnit(reading, unit) : reading);
  const service = examine(shown(part && paired ? part.rowsOf(whole) : whole), 'service', options);
  // --method and --phases apply only to the service times. For the arrivals they would rule out a MAP.
  const arrivals =
    all &&
    examine(shown(part?.arrivals ?? all), 'timestamps', { process: options.process, spreadTies: options.spreadTies });
  const fit = completed({ ...service.forModels, ...arrivals?.forModels }, load);
  const offered = offeredLoad(fit);
  const trace = traceOf(service, arrivals, paired);
  const [threads, servers] = (['threads', 'servers'] as const).map((pool) =>
    answerFor(pool, fit, target, unit, UNWATCHED),
  );
  const [onThreads, onServers] = [threads, servers].map((answer) => told(answer, trace, unit));
  const chosen = model.card.id === MODELS.servers.card.id ? servers : threads;
  const sides = [describe(service, []), arrivals && describe(arrivals, part ? [part.text] : [], all?.timeline)];
  const warnings = answerWarnings(service, arrivals, paired);
  const day = await staffingOf(all, whole);
  const json = {
    status: 'ok',
    ...sides[0]?.json,
    arrivals: sides[1]?.json,
    model: model.card.id,
    params: chosen.sizing?.params ?? model.fromSample?.(fit),
    answer: { offeredLoad: offered, threads: onThreads.json, servers: onServers.json, warnings },
    link: chosen.link,
    ...day.json,
  };
  const table = [
    ...sides.flatMap((side) => side?.table ?? []),
    ...day.table,
    [`${arrivals ? 'The' : 'With arrivals from a Poisson process, the'} offered load is ${brief(offered, 3)}.`],
    ...warnings.map((warning) => [`Warning: ${warning}`]),
    ...[[''], ['As threads that share one processor'], ...onThreads.table],
    ...[[''], ['As servers at one queue'], ...onServers.table],
  ];
  return { json, table };
}
