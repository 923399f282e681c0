import { type Check, checkByReplay } from '../fitting/check';
import { chartsOf } from '../fitting/diagnostics/charts';
import { momentRows } from '../fitting/diagnostics/moments-table';
import type { Warning } from '../fitting/diagnostics/warnings';
import { examine, inUnit } from '../fitting/examine';
import { exampleLog } from '../fitting/example';
import type { FitOptions } from '../fitting/fits/fit';
import { checkSize } from '../fitting/reading/limits';
import { type Reading, readSample } from '../fitting/reading/read-sample';
import { Ambiguity, type Answers, type Question, type Role } from '../fitting/reading/types';
import { symbolOf, type TimeUnit } from '../fitting/reading/units';
import { pairedTrace } from '../fitting/replay';
import { type Sizing, scenarioOf, sizeThreads } from '../fitting/sizing';
import type { ChartPanel, Params, SampleFit, Work } from '../framework';
import { model as generalQueue } from '../models/general-queue/model';
import { model as limitedSharing } from '../models/limited-sharing/model';
import { refusedBy } from '../scenario/evaluate';
import { linkTo } from '../scenario/link/link';
import { decodeText } from '../text/decode';

/** The values that were fitted, and all that the page shows of the fit. */
export interface FitView extends Pick<Reading, 'values' | 'lines'> {
  unit: string | null;
  forModels: SampleFit;
  method: string;
  phases: number;
  warnings: Warning[];
  moments: string[][];
  charts: ChartPanel[];
}

type Values = Pick<FitView, 'values' | 'lines'>;

/** Where a task stops short, it says why or asks. */
export interface Halt {
  refusal?: string;
  question?: Question;
}

function halted(error: unknown): Halt {
  return error instanceof Ambiguity ? { question: error.question } : { refusal: refusedBy(error).message };
}

/** Everything that the fitting page computes. */
export const fitTasks = {
  /** `data` is null for the generated example. */
  async read(
    { data, role, answers }: { data: Blob | null; role: Role; answers: Answers },
    work: Work,
  ): Promise<Halt & { reading?: Reading }> {
    try {
      checkSize(data?.size ?? 0);
      const text = data ? decodeText(new Uint8Array(await data.arrayBuffer())) : exampleLog();
      return { reading: readSample(text, role, answers, work) };
    } catch (error) {
      if (error instanceof DOMException)
        return { refusal: 'The file cannot be read. It may have changed: choose it again.' };
      return halted(error);
    }
  },

  fit(
    request: { reading: Reading; role: Role; options: FitOptions; unit: TimeUnit | null },
    work: Work,
  ): Halt & { view?: FitView } {
    try {
      const reading = request.unit ? inUnit(request.reading, request.unit) : request.reading;
      const { values, lines, report, fit } = examine(reading, request.role, request.options, work);
      const { comparison, ...rest } = fit;
      const unit = report.unit && symbolOf(report.unit);
      const shown = { moments: momentRows(comparison, unit), charts: chartsOf(comparison, unit) };
      return { view: { ...rest, ...shown, values, lines, unit, phases: comparison.fitted.phases } };
    } catch (error) {
      return halted(error);
    }
  },

  size(
    { fit, target }: { fit: SampleFit; target?: number },
    work: Work,
  ): Halt & { sizing?: Sizing; links: { threads: string; general: string } } {
    const scenario = scenarioOf(fit);
    const linksFor = (params: Params): { threads: string; general: string } => ({
      threads: linkTo(limitedSharing, params),
      general: linkTo(generalQueue, generalQueue.fromSample?.(fit) as Params),
    });
    try {
      const sizing = sizeThreads(scenario, target, work);
      return { sizing, links: linksFor(sizing.params) };
    } catch (error) {
      return { ...halted(error), links: linksFor(scenario) };
    }
  },

  /** `paired` says that both are columns of one file. */
  check(
    request: { service: Values; arrivals?: Values; paired: boolean; sizing: Sizing; unit: string | null },
    work: Work,
  ): Check {
    const { service, arrivals, paired, sizing, unit } = request;
    const trace =
      arrivals && paired ? pairedTrace(service, arrivals) : { works: service.values, gaps: arrivals?.values };
    return checkByReplay(trace, sizing, unit, work);
  },
};

export type FitTaskName = keyof typeof fitTasks;
export type FitRequest<Name extends FitTaskName> = Parameters<(typeof fitTasks)[Name]>[0];
export type FitAnswer<Name extends FitTaskName> = Awaited<ReturnType<(typeof fitTasks)[Name]>>;
