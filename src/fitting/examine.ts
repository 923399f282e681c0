import { UNWATCHED, type Work } from '#framework';
import { type Fit, fitSample } from './fit-sample';
import type { FitOptions } from './fits/fit';
import type { Reading } from './reading/read-sample';
import type { Role } from './reading/types';
import { type TimeUnit, UNITS } from './reading/units';
import { spreadTies } from './spread-ties';

/** A column of a file, with what was fitted to it. */
export interface Examination extends Reading, Fit {
  requests: number;
}

/** The same reading in another unit. One of unknown unit stays as it is. */
export function inUnit(reading: Reading, unit: TimeUnit): Reading {
  const { values, report } = reading;
  if (!report.unit || report.unit === unit) return reading;
  const factor = UNITS[report.unit].seconds / UNITS[unit].seconds;
  return { ...reading, values: values.map((value) => value * factor), report: { ...report, unit } };
}

export function examine(reading: Reading, role: Role, options: FitOptions = {}, work: Work = UNWATCHED): Examination {
  const side = role === 'service' ? 'service' : 'arrivals';
  const values = side === 'arrivals' && options.spreadTies ? spreadTies(reading.values) : reading.values;
  const source = { unit: reading.report.unit, timeline: reading.timeline };
  const requests = values.length + Number(reading.report.role === 'timestamps');
  return { ...reading, values, requests, ...fitSample(values, side, { ...options, ...source }, work) };
}
