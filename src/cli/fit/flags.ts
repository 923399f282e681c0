import { type FitOptions, METHODS, PROCESSES } from '#fitting/fits/fit';
import type { Answers } from '#fitting/reading/types';
import { TIME_UNITS } from '#fitting/reading/units';
import { LARGEST, Refusal, SMALLEST } from '#framework';
import type { Command, Flags } from '../command';

export const DEFAULT_MODEL = 'limited-sharing';

export const FLAGS: Command['flags'] = {
  as: {
    type: 'string',
    help: 'What the file holds: service (service times), interarrival (interarrival times) or timestamps (arrival times).',
  },
  column: { type: 'string', help: "The column's name, or its number from 1." },
  since: { type: 'string', help: 'A column to subtract: the value is --column minus this one.' },
  where: {
    type: 'string',
    multiple: true,
    help: 'Keeps the rows with COLUMN=VALUE, or COLUMN!=VALUE. It may be repeated.',
  },
  arrivals: {
    type: 'string',
    help: 'With --as service: the column of arrival or interarrival times. The answer then says how many threads or servers are needed.',
  },
  'arrivals-file': {
    type: 'string',
    help: 'The file of arrival times, if they are not in the same file as the service times.',
  },
  'arrivals-unit': { type: 'string', help: 'The unit of the arrival times, if they are plain numbers.' },
  holds: {
    type: 'string',
    help: 'What the arrival column holds, if that is unclear: timestamps (one for each request) or interarrival.',
  },
  load: {
    type: 'string',
    help: 'The offered load λE[S] of a Poisson arrival process, to use in place of arrival times.',
  },
  target: {
    type: 'string',
    help: 'The mean time in system (response time) to meet, such as 200ms. By default 10% above the lowest.',
  },
  window: {
    type: 'string',
    help: 'The period to fit: busy-hour, daily-busy-hour, a length such as 15min (the busiest), or 10:00..11:00.',
  },
  unit: { type: 'string', help: `The unit of plain numbers: ${TIME_UNITS.join(', ')}. Results are then in seconds.` },
  decimal: { type: 'string', help: 'The decimal mark of numbers such as 1,234: point or comma.' },
  dates: { type: 'string', help: 'The order of dates such as 03/04: day-first, month-first or year-first.' },
  day: {
    type: 'string',
    help: 'The column of dates that goes with times of day. Without one: next if times that go back start a new day, or same.',
  },
  clock: { type: 'string', help: 'What an arrival time such as 801 is: hhmm, hhmmss, or none for a plain number.' },
  header: { type: 'string', help: 'Whether a first row of numbers is a heading: yes or no.' },
  sheet: { type: 'string', help: "A workbook's sheet, or a file in a zip archive." },
  pairs: { type: 'string', help: 'What a row such as 3,15 is: columns or number.' },
  method: { type: 'string', help: 'How to fit the phase-type distribution: moments (the default) or likelihood.' },
  phases: {
    type: 'string',
    help: 'The maximum number of phases for moments, or the number of phases for likelihood (by default 4).',
  },
  process: {
    type: 'string',
    help: 'The arrival process to fit: renewal, map (a Markovian arrival process), or auto (the default).',
  },
  'spread-ties': { type: 'boolean', help: 'Spread arrivals at random within the ticks of a coarse clock.' },
  model: {
    type: 'string',
    help: `The model whose parameters are printed: ${DEFAULT_MODEL} (the default) or general-queue.`,
  },
};

export function oneOf<Value extends string>(flags: Flags, name: string, values: readonly Value[]): Value | undefined {
  const value = values.find((allowed) => allowed === flags[name]);
  if (value || flags[name] === undefined) return value;
  throw new Refusal('invalid', `--${name} must be one of: ${values.join(', ')}.`);
}

export function answersOf(flags: Flags): Answers {
  return {
    column: flags.column?.toString(),
    since: flags.since?.toString(),
    where: [flags.where ?? []].flat().map(String),
    day: flags.day?.toString(),
    sheet: flags.sheet?.toString(),
    holds: oneOf(flags, 'holds', ['timestamps', 'interarrival']),
    clock: oneOf(flags, 'clock', ['hhmm', 'hhmmss', 'none']),
    header: oneOf(flags, 'header', ['yes', 'no']),
    pairs: oneOf(flags, 'pairs', ['columns', 'number']),
    decimal: oneOf(flags, 'decimal', ['point', 'comma']),
    dates: oneOf(flags, 'dates', ['day-first', 'month-first', 'year-first']),
    unit: oneOf(flags, 'unit', TIME_UNITS),
  };
}

export function optionsOf(flags: Flags): FitOptions {
  return {
    method: oneOf(flags, 'method', METHODS),
    phases: flags.phases === undefined ? undefined : Number(flags.phases),
    process: oneOf(flags, 'process', PROCESSES),
    spreadTies: flags['spread-ties'] === true,
  };
}

export function requirePositive(name: string, value: number, example: string): number {
  if (value >= SMALLEST && value <= LARGEST) return value;
  throw new Refusal('invalid', `--${name} must be above zero, such as ${example}.`);
}
