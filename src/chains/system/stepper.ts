import { quoted } from '#text/shorten';
import { withCommas } from '#text/with-commas';
import { Fault, inWords, type Span } from '../fault';
import { MAX_VALUE, SUM_TOLERANCE } from '../limits';
import { type Command, participantsByAction } from '../program/program';
import { type Change, type CompiledCommand, compileCommand, OPEN_END, type Outcome } from './commands';
import type { State } from './compile';
import { describeState, type Variable } from './variables';

/** Receives one move. The first `count` outcomes hold the new values, and are valid only during the call. */
export interface MoveTaker {
  take(rate: number, outcomes: Outcome[], count: number, action: string): void;
}

interface Participant {
  commands: CompiledCommand[];
  /** The first `count` are enabled in the current state. */
  enabled: CompiledCommand[];
  count: number;
}

interface Action {
  name: string;
  participants: Participant[];
}

/** Low enough that sums and products of rates do not overflow. */
const MAX_RATE = 1e150;

function isEnabled({ ranges, rest }: CompiledCommand, state: State): boolean {
  for (let i = 0; i < ranges.length; i += 3) {
    const value = state[ranges[i]];
    if ((value < ranges[i + 1] && ranges[i + 1] > -OPEN_END) || (value > ranges[i + 2] && ranges[i + 2] < OPEN_END))
      return false;
  }
  return rest === null || rest(state) !== 0;
}

/** The number of ways in which an action can fire: one enabled command from each participant. */
function enable({ participants }: Action, state: State): number {
  let choices = 1;
  for (let p = 0; p < participants.length && choices > 0; p++) {
    const participant = participants[p];
    const { commands, enabled } = participant;
    let count = 0;
    for (let c = 0; c < commands.length; c++) if (isEnabled(commands[c], state)) enabled[count++] = commands[c];
    participant.count = count;
    choices *= count;
  }
  return choices;
}

/** Computes the moves out of a state. It allocates nothing, because it runs for millions of states. */
export class Stepper {
  readonly variables: Variable[];
  private readonly discrete: boolean;
  private readonly actions: Action[];
  private readonly actionNamed: Map<string, Action>;
  private readonly live: Action[] = [];
  private liveCount = 0;
  private limitless = false;
  private readonly picked: Outcome[] = [];
  private readonly least: Int32Array;
  private readonly greatest: Int32Array;

  constructor(commands: Command[], variables: Variable[], discrete: boolean) {
    this.variables = variables;
    this.discrete = discrete;
    this.least = Int32Array.from(variables, ({ min }) => Math.max(min, -MAX_VALUE));
    this.greatest = Int32Array.from(variables, ({ max }) => Math.min(max, MAX_VALUE));
    this.actions = Array.from(participantsByAction(commands), ([name, participants]) => ({
      name,
      participants: participants.map((participant) => {
        const compiled = participant.map(compileCommand);
        return { commands: compiled, enabled: [...compiled], count: 0 };
      }),
    }));
    this.actionNamed = new Map(this.actions.map((action) => [action.name, action]));
  }

  /**
   * Hands over each move of positive rate. A state with nothing enabled has none. With `limitless`, an unbounded variable
   * may take values that are too large to store.
   */
  step(state: State, taker: MoveTaker, limitless = false): void {
    this.limitless = limitless;
    const choices = this.enableAll(state);
    const probability = this.discrete ? 1 / choices : 1;
    for (let a = 0; a < this.liveCount; a++) {
      const action = this.live[a];
      if (this.weigh(action, state) > 0) this.combine(action, 0, probability, state, taker);
    }
  }

  /** How often an action fires in a state: its rate, or its probability in discrete time. */
  frequency(name: string, state: State): number {
    const action = this.actionNamed.get(name);
    const choices = action ? enable(action, state) : 0;
    if (!action || choices === 0) return 0;
    return this.discrete ? choices / this.enableAll(state) : this.weigh(action, state);
  }

  private enableAll(state: State): number {
    const { actions, live } = this;
    let total = 0;
    let count = 0;
    for (let a = 0; a < actions.length; a++) {
      const choices = enable(actions[a], state);
      if (choices > 0) live[count++] = actions[a];
      total += choices;
    }
    this.liveCount = count;
    return total;
  }

  /** Works out the weights of an enabled action, and returns the sum of their products. */
  private weigh({ participants }: Action, state: State): number {
    let product = 1;
    for (let p = 0; p < participants.length; p++) {
      const { enabled, count } = participants[p];
      let sum = 0;
      for (let c = 0; c < count; c++) {
        const command = enabled[c];
        const { outcomes } = command;
        let total = 0;
        for (let o = 0; o < outcomes.length; o++) {
          const outcome = outcomes[o];
          if (outcome.evaluate !== null) outcome.weight = outcome.evaluate(state);
          if (!(outcome.weight >= 0 && outcome.weight < Infinity)) throw this.badWeight(outcome, state);
          total += outcome.weight;
        }
        if (this.discrete && !(Math.abs(total - 1) < SUM_TOLERANCE)) {
          throw this.fault(
            command.rule.at,
            state,
            `these probabilities add up to ${inWords(total)}. Make them add up to 1.`,
          );
        }
        command.total = total;
        sum += total;
      }
      product *= sum;
    }
    if (product > MAX_RATE)
      throw this.fault(
        participants[0].enabled[0].rule.at,
        state,
        'the rate is above 1e150. Use a smaller one.',
        'too-large',
      );
    return product;
  }

  private combine(action: Action, depth: number, rate: number, state: State, taker: MoveTaker): void {
    const { enabled, count } = action.participants[depth];
    const last = depth + 1 === action.participants.length;
    for (let c = 0; c < count; c++) {
      const { outcomes, total } = enabled[c];
      const scale = this.discrete ? rate / total : rate;
      for (let o = 0; o < outcomes.length; o++) {
        const outcome = outcomes[o];
        if (outcome.weight === 0) continue;
        const product = scale * outcome.weight;
        if (product === 0)
          throw this.fault(
            outcome.at,
            state,
            'the product of the rates is below 1e-308. Use larger ones.',
            'too-large',
          );
        this.update(outcome.changes, state);
        this.picked[depth] = outcome;
        if (last) taker.take(product, this.picked, depth + 1, action.name);
        else this.combine(action, depth + 1, product, state, taker);
      }
    }
  }

  private update(changes: Change[], state: State): void {
    for (let i = 0; i < changes.length; i++) {
      const change = changes[i];
      const { variable, evaluate, source, offset } = change;
      const value = evaluate !== null ? evaluate(state) : source < 0 ? offset : state[source] + offset;
      if (value >= this.least[variable] && value <= this.greatest[variable] && value === (value | 0))
        change.value = value | 0;
      else if (this.limitless && this.variables[variable].unbounded && Number.isInteger(value)) change.value = value;
      else throw this.badValue(change, value, state);
    }
  }

  private badWeight({ weight, at }: Outcome, state: State): Fault {
    const cure = weight < 0 ? 'It cannot be negative: change it, or tighten the guard.' : 'Look for a division by 0.';
    return this.fault(at, state, `this ${this.discrete ? 'probability' : 'rate'} is ${inWords(weight)}. ${cure}`);
  }

  private badValue({ variable, at }: Change, value: number, state: State): Fault {
    const { name, min, max, unbounded } = this.variables[variable];
    const sets = `this sets ${quoted(name)} to ${inWords(value)}`;
    if (!Number.isInteger(value)) return this.fault(at, state, `${sets}. It must be a whole number.`);
    if (unbounded) return this.fault(at, state, `${sets}, past the limit of ±${withCommas(MAX_VALUE)}.`, 'too-large');
    return this.fault(at, state, `${sets}, outside its range ${min}..${max}. Tighten the guard, or widen the range.`);
  }

  private fault(at: Span, state: State, reason: string, status?: 'too-large'): Fault {
    return new Fault(at, `In the state (${describeState(this, state)}), ${reason}`, status);
  }
}
