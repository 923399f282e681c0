import { Fault, inWords } from '../fault';
import { applied, type Expression, readBy, TRUE } from '../program/expression';
import type { DeclaredQuery, Questionnaire } from '../program/questions';
import { compile } from './compile';
import type { ConstantValues } from './constants';
import { type Quantity, quantityOf, rewardOf } from './quantities';
import type { System } from './system';

/** At some time between `from` and `to` the target holds, and until then `stay` does. `negated` asks for the opposite. */
export interface Until {
  kind: 'until';
  stay: Quantity;
  target: Quantity;
  from: number;
  to: number;
  negated: boolean;
}

export type Query =
  | { kind: 'longRun'; quantity: Quantity }
  | { kind: 'instant' | 'cumulative'; quantity: Quantity; time: number }
  | Until
  | { kind: 'next'; target: Quantity }
  | { kind: 'rewardUntil'; quantity: Quantity; target: Quantity };

export interface Question {
  name?: string;
  text: string;
  line: number;
  probability: boolean;
  /** The question needs the stationary distribution, which an unstable chain lacks. */
  longRun: boolean;
  /** Set if the question is a single query, with no arithmetic. */
  query?: Query;
  /** The queries that it uses. */
  reads: number[];
  /** Computes the question's answer from the answers to all the queries. */
  combine(answers: number[]): number;
}

/** The first and the last time that a bound allows. */
function windowOf({ bound, at }: DeclaredQuery, constants: ConstantValues, discrete: boolean): [number, number] {
  if (!bound) return [0, Infinity];
  const times = bound.times.map((time) => constants.evaluate(time));
  for (const time of times) {
    if (!(time >= 0 && time < Infinity)) throw new Fault(at, `The time is ${inWords(time)}. Use 0 or more.`);
    if (discrete && !Number.isSafeInteger(time))
      throw new Fault(at, `Discrete time counts whole steps, but the time is ${inWords(time)}.`);
  }
  const [time, end = time] = times;
  const step = Number(discrete);
  const [from, to] = { '<=': [0, time], '<': [0, time - step], '>=': [time, Infinity], '>': [time + step, Infinity] }[
    bound.operator
  ] ?? [time, end];
  if (from > to || (bound.operator === '<' && time === 0))
    throw new Fault(at, 'No time lies within this bound. Widen it.');
  return [from, to];
}

function queryOf(declared: DeclaredQuery, system: System, constants: ConstantValues): Query {
  const { letters, conditions } = declared;
  const condition = (expression: Expression): Quantity => quantityOf('', constants.fold(expression));
  const [from, to] = windowOf(declared, constants, system.discrete);
  const [first, second] = conditions;
  if (letters[0] === 'R') {
    const { rate, held } = rewardOf(declared.reward, constants, system.stepper);
    if (letters === 'RS') return { kind: 'longRun', quantity: rate };
    if (letters === 'RF') return { kind: 'rewardUntil', quantity: rate, target: condition(first) };
    return letters === 'RI'
      ? { kind: 'instant', quantity: held, time: to }
      : { kind: 'cumulative', quantity: rate, time: to };
  }
  if (letters === 'S') return { kind: 'longRun', quantity: condition(first) };
  if (letters === 'PX') return { kind: 'next', target: condition(first) };
  if (letters !== 'PU' && from === to) return { kind: 'instant', quantity: condition(first), time: to };
  const negated = letters === 'PG';
  const [stay, target] = letters === 'PU' ? [first, second] : [TRUE, negated ? applied('!', [first]) : first];
  return { kind: 'until', stay: condition(stay), target: condition(target), from, to, negated };
}

export function questionsOf(
  asked: Questionnaire,
  system: System,
  constants: ConstantValues,
): { queries: Query[]; questions: Question[] } {
  const queries = asked.queries.map((query) => queryOf(query, system, constants));
  const questions = asked.questions.map(
    ({ name, text, at, value }): Question => ({
      name,
      text,
      line: at.line,
      probability: value.kind === 'query' && asked.queries[value.index].letters[0] !== 'R',
      longRun: readBy(value, 'query').some((index) => queries[index].kind === 'longRun'),
      reads: readBy(value, 'query'),
      query: value.kind === 'query' ? queries[value.index] : undefined,
      combine: compile(constants.fold(value)),
    }),
  );
  return { queries, questions };
}
