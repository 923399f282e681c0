import * as z from 'zod/mini';
import type { SavedContext } from '#framework';
import { MAX_CLASSES, MAX_STATIONS } from '../parameters/declarations';
import type { NetworkParams } from '../parameters/network';
import { validate } from '../validation';

// JMVA keeps a model's description when it saves the file again, and drops comments and unknown elements.

/** The scenario that a file was saved from. */
export interface Original extends SavedContext {
  params: NetworkParams;
  addedReference?: string;
}

const MARK = 'Queuescope scenario: ';

export function writeDescription(original: Original): string {
  // JMVA may save other characters in one encoding and read them in another.
  const json = JSON.stringify(original).replace(
    /[^ -~]|>/g,
    (letter) => `\\u${letter.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  return [
    ...(original.unit ? [`Times are in ${original.unit}, and rates are per ${original.unit}.`] : []),
    'Queuescope reads the next line to restore what JMVA has no place for. Changes made in JMVA take precedence.',
    MARK + json,
  ].join('\n');
}

const [text, amount] = [z.optional(z.string()), z.optional(z.number().check(z.gte(0)))];
const amounts = z.array(z.number().check(z.gte(0)));

const stationSchema = z.object({
  name: z.string(),
  type: z.enum(['fcfs', 'ps', 'delay', 'lcfs']),
  servers: z.union([z.int().check(z.gte(1)), z.literal('inf')]),
  speeds: z.optional(z.array(z.number().check(z.gt(0))).check(z.minLength(1))),
  capacity: amount,
  whenFull: z.optional(z.enum(['lose', 'block'])),
  slots: amount,
});

const classSchema = z.object({
  name: z.string(),
  population: amount,
  arrivalRate: amount,
  arrivals: z.optional(amounts),
  arrivalScv: amount,
  serviceTimes: amounts,
  serviceScvs: z.optional(amounts),
  visits: z.optional(amounts),
  routing: z.optional(z.array(amounts)),
  reference: z.optional(z.int().check(z.gte(1))),
  memory: amount,
});

const originalSchema = z.object({
  model: text,
  unit: text,
  baseUnit: text,
  addedReference: text,
  params: z.object({
    traffic: amount,
    stations: z.array(stationSchema).check(z.maxLength(MAX_STATIONS)),
    classes: z.array(classSchema).check(z.maxLength(MAX_CLASSES)),
    memory: amount,
    whenMemoryFull: z.optional(z.enum(['refuse', 'wait'])),
    method: z.optional(z.enum(['convolution', 'mva', 'approximate', 'exact', 'decomposition'])),
  }),
});

function isSound(params: NetworkParams): boolean {
  const { length } = params.stations;
  const fitsStations = params.classes.every(
    (jobClass) =>
      (jobClass.reference ?? 1) <= length &&
      [...Object.values(jobClass), ...(jobClass.routing ?? [])].every(
        (value) => !Array.isArray(value) || value.length === length,
      ),
  );
  return fitsStations && validate(params).length === 0;
}

function parsed(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    return undefined;
  }
}

/** The scenario in a description, if it has one. A damaged one is reported in `unused`. */
export function readDescription(description: string, unused: string[]): Original | undefined {
  const start = description.indexOf(MARK);
  if (start < 0) return undefined;
  const original = originalSchema.safeParse(parsed(description.slice(start + MARK.length).split('\n', 1)[0])).data;
  if (original && isSound(original.params)) return original;
  unused.push('The Queuescope scenario in the description is damaged, so only the network that JMVA sees is opened.');
  return undefined;
}
