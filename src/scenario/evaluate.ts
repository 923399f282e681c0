import {
  type MeasureValue,
  type MeasureValues,
  type Model,
  type Params,
  type Path,
  type Problem,
  Refusal,
  UNWATCHED,
  type Work,
} from '#framework';
import { NotConverged } from '#math/convergence';
import type { Refused } from './answer-types';
import { own } from './paths';

export type { Refused };

export interface Evaluation {
  measures: MeasureValues;
  /** Why the scenario as a whole has no answer. An unstable one keeps the measures that exist even so. */
  refused?: Refused;
  /** The measures that were refused one by one. */
  skipped: Record<string, Refused>;
  /** Why an entry of an array is null, by its path, where that entry alone was refused. */
  unanswered?: Record<Path, string>;
}

/** A refusal as data. Any other error is a bug, and is rethrown. */
export function refusedBy(error: unknown): Refused {
  if (error instanceof Refusal) return { status: error.status, message: error.message };
  if (error instanceof NotConverged) return { status: 'too-large', message: error.message };
  throw error;
}

const MAX_PROBLEMS_TOLD = 5;

export function refusedFor(problems: Problem[]): Refused | undefined {
  if (problems.length === 0) return undefined;
  // One fault may be marked at several fields.
  const messages = [...new Set(problems.map((problem) => problem.message))];
  const told = messages.slice(0, MAX_PROBLEMS_TOLD);
  if (messages.length > told.length) told.push(`There are ${messages.length - told.length} more problems.`);
  const message = told.join(' ');
  if (problems.every((problem) => problem.unsupported)) return { status: 'unsupported', message };
  return { status: problems.every((problem) => problem.tooLarge) ? 'too-large' : 'invalid', message };
}

/** Why these parameters have no steady state to solve or simulate, if so. */
export function screen(model: Model, params: Params): Refused | undefined {
  try {
    const invalid = refusedFor(model.validate?.(params) ?? []);
    if (invalid) return invalid;
    const message = model.instability?.(params);
    return message ? { status: 'unstable', message } : undefined;
  } catch (error) {
    return refusedBy(error);
  }
}

const ROUNDING = 1e-9;

/** The last check before a value is shown: it must be finite, and a probability must lie in 0 to 1. */
function checked(value: MeasureValue, label: string, isProbability: boolean): MeasureValue {
  if (value === null) return null;
  if (Array.isArray(value)) return value.map((entry) => checked(entry, label, isProbability));
  if (!Number.isFinite(value) || (isProbability && (value < -ROUNDING || value > 1 + ROUNDING))) {
    throw new Refusal('too-large', `${label} is beyond double precision at these values. Make them less extreme.`);
  }
  return isProbability ? Math.min(Math.max(value, 0), 1) : value + 0;
}

/** Computes the measures named in `ids`, for parameters that `resolveParams` has passed. */
export function evaluate(model: Model, params: Params, ids: string[], work: Work = UNWATCHED): Evaluation {
  const refused = screen(model, params);
  const evaluation: Evaluation = { measures: {}, skipped: {}, ...(refused && { refused }) };
  const wanted = ids.filter((id) => !refused || (refused.status === 'unstable' && model.measures[id].evenIfUnstable));
  if (wanted.length === 0) return evaluation;
  try {
    const solution = model.solve(params, work);
    for (const id of wanted) {
      const { label, probability = false } = model.measures[id];
      try {
        evaluation.measures[id] = checked(solution[id](), label, probability);
        for (const [i, refusal] of solution[id].unanswered?.().entries() ?? [])
          if (refusal) evaluation.unanswered = { ...evaluation.unanswered, [`${id}.${i}`]: refusal.message };
      } catch (error) {
        evaluation.skipped[id] = refusedBy(error);
      }
    }
  } catch (error) {
    return { ...evaluation, refused: refused ?? refusedBy(error) };
  }
  // Without its main measure, or with none at all, a scenario has no answer.
  const whole =
    own(evaluation.skipped, model.keyMeasures[0]) ??
    (Object.keys(evaluation.measures).length === 0 ? evaluation.skipped[wanted[0]] : undefined);
  return whole && !refused ? { ...evaluation, refused: whole } : evaluation;
}
