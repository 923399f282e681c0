import { type Model, type Params, Refusal } from '#framework';
import { type Outcome, type Plan, runExperiment } from '#simulation/experiment';
import { isSeed, SEED_CURE } from '#simulation/random';
import { apartFromFormulas, readQuestion } from './answer';
import type { Simulated, SimulateOptions } from './answer-types';
import { type Refused, refusedBy, screen } from './evaluate';

export const DEFAULT_PRECISION = 0.01;
export const DEFAULT_EVENTS = 200_000_000;

/** Simulates parameters that `resolveParams` has passed. An unstable system has no steady state to estimate. */
export function simulateParams(model: Model, params: Params, plan: Omit<Plan, 'main'>): Outcome | Refused {
  if (!model.simulator) return { status: 'unsupported', message: 'This model has no simulator.' };
  try {
    return screen(model, params) ?? runExperiment(model.simulator, params, { ...plan, main: model.keyMeasures[0] });
  } catch (error) {
    return refusedBy(error);
  }
}

/** A scenario's measures by simulation, each with the half-width of its 95% interval. */
export async function simulateScenario(scenario: unknown, options: SimulateOptions = {}): Promise<Simulated | Refused> {
  const { precision = DEFAULT_PRECISION, events = DEFAULT_EVENTS } = options;
  try {
    const question = await readQuestion(scenario);
    const { model, measures: named } = question;
    const seed = options.seed ?? question.scenario.seed;
    if (!isSeed(seed)) throw new Refusal('invalid', SEED_CURE);
    if (!(precision > 0 && precision < 1)) throw new Refusal('invalid', 'The precision must be above 0 and below 1.');
    if (!(events >= 1 && events <= 1e12)) throw new Refusal('invalid', 'The events must be a number from 1 to 1e12.');

    const outcome = simulateParams(model, question.scenario.params, { seed, precision, events });
    if ('status' in outcome) return outcome;
    const ids = named ?? Object.keys(model.measures).filter((id) => id in outcome.statistics);
    const rare = outcome.rare.filter((id) => ids.includes(id));
    const warnings = [
      outcome.tooShort &&
        `The run is too short for its confidence intervals to be trusted. ${outcome.stuck ?? 'Allow more events.'}`,
      (outcome.precision ?? 0) >= precision &&
        `The budget of ${events} events ran out before the precision was reached.`,
      rare.length > 0 &&
        `These were seldom or never seen in this run, so their confidence intervals mean little: ${rare.join(', ')}.`,
    ].filter((warning) => warning !== false);
    const intervals = ids.map((id) => {
      const interval = outcome.statistics[id];
      return [id, interval === undefined || interval.estimate === null ? null : interval] as const;
    });
    const { measures, formulas } = apartFromFormulas(Object.fromEntries(intervals));
    return {
      status: 'ok',
      measures,
      ...(model.formulas && { formulas }),
      seed,
      events: outcome.events,
      ...(warnings.length > 0 && { warnings }),
    };
  } catch (error) {
    return refusedBy(error);
  }
}
