import { quoted } from '#text/shorten';
import { Fault, type Faults, type Span } from '../fault';
import { MAX_QUESTIONS } from '../limits';
import type { Word, WrittenQuery, WrittenQuestions } from '../syntax/tree';
import { declareAll } from './declarations';
import { applied, type Expression, joined, literal, readBy, sizeOf } from './expression';
import { type DeclaredReward, type Program, participantsByAction } from './program';
import { type Constant, Scope } from './scope';

/** One P, S or R with its brackets. */
export interface DeclaredQuery {
  letters: string;
  reward: DeclaredReward;
  bound?: { operator: string; times: Expression[] };
  conditions: Expression[];
  at: Span;
}

export interface DeclaredQuestion {
  name?: string;
  text: string;
  at: Span;
  /** Arithmetic on the answers to queries. */
  value: Expression;
}

export interface Questionnaire {
  /** The constants of the rules, followed by those that the questions declare. */
  constants: Constant[];
  queries: DeclaredQuery[];
  questions: DeclaredQuestion[];
}

function rewardNamed({ rewards }: Program, name: Word | undefined, at: Span): DeclaredReward {
  const time = { name: 'time', items: [{ guard: literal(1, 'bool'), value: literal(1), at }] };
  const all = rewards.some((reward) => reward.name === 'time') ? rewards : [...rewards, time];
  if (!name) return all[0];
  const numbered = name.at.to - name.at.from === name.text.length;
  const found = numbered ? all[Number(name.text) - 1] : all.find((reward) => reward.name === name.text);
  if (found) return found;
  const known = all.slice(0, 12).map((reward, i) => (reward.name ? quoted(reward.name) : i + 1));
  throw new Fault(name.at, `There is no reward ${quoted(name.text)}. The rewards are: ${known.join(', ')}.`);
}

function queryOf(program: Program, scope: Scope, written: WrittenQuery & { at: Span }): DeclaredQuery {
  const { letters, bound, at } = written;
  if (letters === 'RI' && bound?.operator !== '=') throw new Fault(at, 'The reward at a time is written I=t.');
  if (letters === 'RC' && bound?.operator !== '<=') throw new Fault(at, 'The reward up to a time is written C<=t.');
  const reward = rewardNamed(program, written.reward, at);
  if (letters[0] === 'R') for (const { guard, value } of reward.items) scope.spend(sizeOf(guard) + sizeOf(value), at);
  return {
    letters,
    reward,
    bound: bound && {
      operator: bound.operator,
      times: bound.times.map((time) => scope.fixed(time, 'double', 'A time')),
    },
    conditions: written.operands.map((operand) => scope.typed(operand, 'bool', 'The condition in a question')),
    at,
  };
}

/** PRISM's own two labels. A user's label of the same name takes their place. */
function declareBuiltInLabels({ variables, commands }: Program, scope: Scope, at: Span): void {
  const declare = (key: string, make: () => Expression): void => {
    if (scope.has(key)) return;
    scope.declare(key, {
      make: () => {
        const expression = make();
        scope.spend(sizeOf(expression), at);
        return expression;
      },
    });
  };
  declare('"init"', () =>
    joined(
      '&',
      variables.map(({ type, initial, range }, index) =>
        applied('=', [{ kind: 'variable', index, type }, initial ?? range?.[0] ?? literal(0, type)]),
      ),
    ),
  );
  declare('"deadlock"', () => {
    const anyGuard = (participant: Program['commands']): Expression =>
      joined(
        '|',
        participant.map(({ guard }) => guard),
      );
    return applied('!', [
      joined(
        '|',
        [...participantsByAction(commands).values()].map((participants) => joined('&', participants.map(anyGuard))),
      ),
    ]);
  });
}

export function questionnaireOf(program: Program, written: WrittenQuestions, faults: Faults): Questionnaire {
  const scope = new Scope(program.scope);
  declareBuiltInLabels(program, scope, { field: 'questions', line: 1, from: 0, to: 0 });
  declareAll(scope, written, faults);
  const queries: DeclaredQuery[] = [];
  const ask = (query: WrittenQuery & { at: Span }): Expression => {
    if (queries.length === MAX_QUESTIONS) throw tooMany(query.at);
    scope.query = undefined;
    const answer: Expression = {
      kind: 'query',
      index: queries.push(queryOf(program, scope, query)) - 1,
      type: 'double',
    };
    const { threshold } = query;
    const limit = threshold && scope.fixed(threshold.value, 'double', 'A threshold');
    scope.query = ask;
    return threshold && limit ? applied(threshold.operator, [answer, limit]) : answer;
  };
  if (written.questions.length > MAX_QUESTIONS) throw tooMany(written.questions[MAX_QUESTIONS].at);
  const questions = faults.each(written.questions, ({ name, value: asked, text, at }): DeclaredQuestion => {
    scope.query = ask;
    const value = scope.resolve(asked);
    if (readBy(value, 'variable').length > 0) {
      const cure =
        value.type === 'bool'
          ? 'S=? [ … ] for its stationary probability'
          : 'a reward in the rules, and R=? [ S ] for its mean';
      throw new Fault(asked.at, `This depends on the state, so it is not yet a question. Write ${cure}.`);
    }
    // A later question may use this one's answer by its name, unless a label has that name.
    if (name && !scope.has(`"${name.text}"`)) {
      const size = sizeOf(value);
      scope.declare(`"${name.text}"`, {
        make: () => {
          if (!scope.query)
            throw new Fault(
              at,
              `The answer ${quoted(name.text)} cannot be used inside another question's brackets.`,
              'unsupported',
            );
          scope.spend(20 * size, at);
          return value;
        },
      });
    }
    return { name: name?.text, text, at, value };
  });
  return { constants: scope.constants, queries, questions };
}

function tooMany(at: Span): Fault {
  return new Fault(at, `There are more than ${MAX_QUESTIONS} questions. Remove some.`, 'too-large');
}
