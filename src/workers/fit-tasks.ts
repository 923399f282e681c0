import { chartsOf } from '#fitting/diagnostics/charts';
import { momentRows } from '#fitting/diagnostics/moments-table';
import { examine, inUnit } from '#fitting/examine';
import { exampleLog } from '#fitting/example';
import type { FitOptions } from '#fitting/fits/fit';
import { rescaledFit } from '#fitting/link';
import { openTable } from '#fitting/reading/formats/index';
import { checkSize } from '#fitting/reading/limits';
import { type Preview, previewOf } from '#fitting/reading/preview';
import { type Reading, readSample } from '#fitting/reading/read-sample';
import type { Table } from '#fitting/reading/table/table';
import { Ambiguity, type Answers, type Question, type Role } from '#fitting/reading/types';
import { scenarioUnit, UNITS } from '#fitting/reading/units';
import { type Answer, answerFor } from '#fitting/sizing/answer';
import { type Check, checkByReplay } from '#fitting/sizing/check';
import { type Measured, traceOf } from '#fitting/sizing/trace';
import type { Pool, Sizing } from '#fitting/sizing/types';
import { windowed } from '#fitting/timeline/within';
import type { ChartPanel, SampleFit, Work } from '#framework';
import { sum } from '#math/grid';
import { refusedBy } from '#scenario/evaluate';
import { suitedUnit, type Unit } from '#scenario/units';

/** The values that were fitted, and all that the page shows of the fit. */
export interface FitView extends Measured {
  /** The unit of `values` and `forModels`, which both sides share. */
  unit: Unit | null;
  /** The unit that suits this side, for its charts. */
  shownUnit: Unit | null;
  forModels: SampleFit;
  method: string;
  phases: number;
  moments: string[][];
  charts: ChartPanel[];
}

/** Why a task stopped early: a refusal, or a question for the user. */
export interface Halt {
  refusal?: string;
  question?: Question;
}

function halted(error: unknown): Halt {
  return error instanceof Ambiguity ? { question: error.question } : { refusal: refusedBy(error).message };
}

/** The unit that suits a reading's mean, if its own is known. */
function unitOf({ values, report: { unit } }: Reading): Unit | null {
  if (!unit) return null;
  const near = scenarioUnit(unit);
  return suitedUnit((sum(values) / values.length) * (UNITS[unit].seconds / UNITS[near].seconds), 'time', near) ?? near;
}

interface ReadView extends Halt {
  reading?: Reading;
  unit?: Unit | null;
  preview?: Preview;
}

function readTable(table: Table, role: Role, answers: Answers, work: Work): ReadView {
  try {
    const reading = readSample(table, role, answers, work);
    return { reading, unit: unitOf(reading) };
  } catch (error) {
    return halted(error);
  }
}

/** Everything that the fitting page computes. */
export const fitTasks = {
  /** `data` is null for the generated example. */
  async read(
    { data, role, answers }: { data: Blob | null; role: Role; answers: Answers },
    work: Work,
  ): Promise<ReadView> {
    try {
      const file = data ?? new Blob([exampleLog()]);
      checkSize(file.size);
      const table = await openTable(new Uint8Array(await file.arrayBuffer()), role, answers);
      const read = readTable(table, role, answers, work);
      return { ...read, preview: previewOf(table, role, answers, read.reading?.report) };
    } catch (error) {
      if (error instanceof DOMException)
        return { refusal: 'The file cannot be read. It may have changed: choose it again.' };
      return halted(error);
    }
  },

  /**
   * `within` keeps only the arrivals in a time window. The values are converted to `unit` if their own unit is known.
   */
  fit(
    request: {
      reading: Reading;
      role: Role;
      options: FitOptions;
      unit: Unit | null;
      within?: { arrivals: Reading; window: string };
    },
    work: Work,
  ): Halt & { view?: FitView } {
    try {
      const { role, options, within } = request;
      const part = within && windowed(within.arrivals, within.window);
      const reading = !part ? request.reading : role === 'service' ? part.rowsOf(request.reading) : part.arrivals;
      const shownUnit = unitOf(request.reading);
      const unit = shownUnit && (request.unit ?? shownUnit);
      const fit = examine(shownUnit ? inUnit(reading, shownUnit) : reading, role, options, work);
      const { comparison, lines, requests, method, warnings } = fit;
      const factor = unit && shownUnit ? UNITS[shownUnit].seconds / UNITS[unit].seconds : 1;
      const shared = {
        unit,
        values: fit.values.map((value) => value * factor),
        forModels: rescaledFit(fit.forModels, factor),
      };
      const shown = { shownUnit, moments: momentRows(comparison), charts: chartsOf(comparison) };
      return { view: { ...shared, ...shown, lines, requests, method, warnings, phases: comparison.fitted.phases } };
    } catch (error) {
      return halted(error);
    }
  },

  size(
    { pool, fit, target, unit }: { pool: Pool; fit: SampleFit; target?: number; unit: Unit | null },
    work: Work,
  ): Answer {
    return answerFor(pool, fit, target, unit, work);
  },

  /** `paired` says that the two samples are columns of one file. */
  check(
    request: { service: Measured; arrivals?: Measured; paired: boolean; sizing: Sizing; unit: Unit | null },
    work: Work,
  ): Check {
    const { service, arrivals, paired, sizing, unit } = request;
    return checkByReplay(traceOf(service, arrivals, paired), sizing, unit, work);
  },
};

export type FitTaskName = keyof typeof fitTasks;
export type FitRequest<Name extends FitTaskName> = Parameters<(typeof fitTasks)[Name]>[0];
export type FitAnswer<Name extends FitTaskName> = Awaited<ReturnType<(typeof fitTasks)[Name]>>;
