import { type Model, type Params, Refusal } from '#framework';
import { roundStep } from '#math/round';
import { screen } from '#scenario/evaluate';
import { type NumericParameter, numericParameters } from '#scenario/explore/quantities';
import { findParameter } from '#scenario/explore/range';
import { varied } from '#scenario/explore/varied';
import { folded } from '#scenario/formulas/lines';
import { modelFor } from '#scenario/model-in-unit';
import { numberFault } from '#scenario/number-text';
import { sameValues } from '#scenario/paths';
import { modelOfPin, type Pin } from '#scenario/pins';
import { type Scenario, withParams } from '#scenario/scenario';
import { converted, type Unit } from '#scenario/units';
import type { Random } from '#simulation/simulator';
import { quoted } from '#text/shorten';
import { answerTo } from './answers';
import { type DrawnRange, isOfGoal, partsOf, type Step } from './lesson';
import type { Solver } from './solver';
import { naturalUnit } from './written';

const MAX_DRAWS = 500;
/** Most unstable draws are rejected without solving. This limits the rest, which each need a solve. */
const MAX_SOLVES = 20;
const MIN_VALUES = 10;

function roundStepOver(width: number, integer = false): number {
  return Math.max(roundStep(width / MIN_VALUES), integer ? 1 : 0);
}

/** A range whose values are round in the unit in which its ends are: 20 to 40 an hour, in a scenario that is in minutes. */
export function withRoundValues(
  { path, from, to }: DrawnRange,
  { dimension }: NumericParameter['rule'],
  unit?: Unit,
): DrawnRange {
  const natural = naturalUnit([from, to], dimension, unit);
  if (natural === unit || from === to) return { path, from, to };
  const step = roundStepOver(converted(Math.abs(to - from), dimension, unit, natural));
  return { path, from, to, step: converted(step, dimension, natural, unit) };
}

/** The ends and the step of the range from which a step draws this number, if it does. */
export function drawnAlongside({ draw = [] }: Step, path: string): number[] {
  return draw.filter((range) => range.path === path).flatMap(({ from, to, step }) => [from, to, step ?? []].flat());
}

/** Draws a round number, as a textbook exercise would have. */
function drawValue({ from, to, step: given }: DrawnRange, integer: boolean, random: Random): number {
  const [low, high] = [Math.min(from, to), Math.max(from, to)];
  if (low === high) return low;
  const step = given ?? roundStepOver(high - low, integer);
  // A range without a step uses the multiples of a round one.
  const first = given ? low : Math.ceil(low / step - 1e-9) * step;
  const count = Math.floor((high - first) / step + 1e-9) + 1;
  return Number((first + step * Math.floor(random.uniform() * count)).toPrecision(12));
}

/** A pin with each drawn number that it shared with the scenario, so that the designs still face the same problem. */
function drawnPin(pin: Pin, model: Model, scenario: Scenario, values: Params): Pin {
  const own = modelOfPin(pin, model, scenario);
  const shared = Object.entries(values).filter(([path]) => {
    const [here, there] = [findParameter(model, scenario.params, path), findParameter(own, pin.params, path)];
    return here?.label === there?.label && sameValues(here?.value, there?.value);
  });
  return { ...pin, ...folded(varied(own, pin.params, Object.fromEntries(shared)), pin.formulas) };
}

function withDrawn(model: Model, scenario: Scenario, values: Params): { model: Model; scenario: Scenario } {
  const pins = scenario.pins.map((pin) => drawnPin(pin, model, scenario, values));
  const drawn = { ...scenario, pins, ...folded(varied(model, scenario.params, values), scenario.formulas) };
  const its = modelFor(model, drawn);
  return { model: its, scenario: withParams(its, drawn, drawn.params) };
}

/** Draws a step's random parameters, repeating until the system is stable and each part has an answer. */
export async function drawnScenario(
  model: Model,
  scenario: Scenario,
  step: Step,
  random: Random,
  solver: Solver,
): Promise<{ model: Model; scenario: Scenario }> {
  const numbers = numericParameters(model, scenario.params);
  const ranges = (step.draw ?? []).map((range) => {
    const rule = numbers.find(({ path }) => path === range.path)?.rule;
    if (!rule)
      throw new Refusal(
        'invalid',
        `${quoted(step.title)} draws ${quoted(range.path)}, which is not one of its numeric parameters.`,
      );
    return { range, rule };
  });
  const parts = partsOf(step);
  // "How many servers?" may be asked of a system that has too few.
  const mayBeUnstable = parts.length > 0 && parts.every(isOfGoal);
  for (let draws = 0, solves = 0; draws < MAX_DRAWS && solves < MAX_SOLVES; draws++) {
    const values = ranges.map(({ range, rule }) => drawValue(range, Boolean(rule.integer), random));
    if (ranges.some(({ rule }, i) => numberFault(rule, values[i], ''))) continue;
    const drawn = withDrawn(model, scenario, Object.fromEntries(ranges.map(({ range }, i) => [range.path, values[i]])));
    const { params } = drawn.scenario;
    const refused = screen(model, params);
    if (refused && !(mayBeUnstable && refused.status === 'unstable')) continue;
    solves++;
    const answers = await Promise.all(parts.map((part) => answerTo(drawn, part, solver)));
    const main = parts.length === 0 ? await solver.measures(model, params, [model.keyMeasures[0]]) : undefined;
    if (answers.every(({ clear }) => clear) && main?.refused?.status !== 'unstable') return drawn;
  }
  throw new Refusal(
    'invalid',
    `The ranges of ${quoted(step.title)} give no stable system with an answer. Narrow them in the lesson builder.`,
  );
}
