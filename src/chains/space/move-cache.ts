import { readBy } from '../program/expression';
import { type Command, expressionsOf, participantsByAction } from '../program/program';
import type { Outcome } from '../system/commands';
import { type MoveTaker, Stepper } from '../system/stepper';
import type { System } from '../system/system';
import type { StateTable } from './state-table';

/** The most bits of the state that a group of commands may touch. */
const KEY_BITS = 12;
const MAX_COMBINATIONS = 1000;

/**
 * Commands that use few variables have the same moves in all states that agree on those variables. So the moves are
 * computed once for each combination of values, and cached as a rate and the bits of the state that flip.
 */
export class MoveCache implements MoveTaker {
  readonly rates: number[] = [];
  /** For each move, the XOR mask of the packed state: `table.width` words. */
  readonly flips: number[] = [];
  /** For each key, the index of its first move and the index after its last; −1 until the key is first seen. */
  readonly spans: Int32Array;
  private readonly table: StateTable;
  private readonly stepper: Stepper;
  private readonly fields: Int32Array;
  private readonly state: Int32Array;
  private from = 0;

  constructor(system: System, table: StateTable, { commands, touched }: Group) {
    this.table = table;
    this.stepper = new Stepper(commands, system.variables, false);
    this.fields = table.fieldsOf([...touched]);
    this.spans = new Int32Array(2 << bitsOf(table, touched)).fill(-1);
    this.state = new Int32Array(system.variables.length);
  }

  /** Where in `spans` the moves of a state are. */
  find(index: number): number {
    const at = 2 * this.table.keyAt(index, this.fields);
    if (this.spans[at] < 0) {
      this.from = index;
      this.spans[at] = this.rates.length;
      this.stepper.step(this.table.unpack(index, this.state), this);
      this.spans[at + 1] = this.rates.length;
    }
    return at;
  }

  take(rate: number, outcomes: Outcome[], count: number): void {
    const { table } = this;
    table.load(this.from);
    const before = table.probe.slice();
    table.change(outcomes, count);
    this.rates.push(rate);
    for (let w = 0; w < table.width; w++) this.flips.push(before[w] ^ table.probe[w]);
  }
}

interface Group {
  commands: Command[];
  touched: Set<number>;
}

function bitsOf(table: StateTable, variables: Iterable<number>): number {
  return [...variables].reduce((bits, variable) => bits + table.bitsOf(variable), 0);
}

/**
 * Groups the commands into few caches, with a stepper for those that fit none. A discrete-time chain gets no caches,
 * because its probabilities depend on all the enabled commands.
 */
export function moveCachesOf(system: System, table: StateTable): { caches: MoveCache[]; rest: Stepper | null } {
  if (system.discrete) return { caches: [], rest: system.stepper };
  const units = [...participantsByAction(system.commands)].flatMap(([action, participants]) =>
    action === '' ? participants[0].map((command) => [command]) : [participants.flat()],
  );
  const groups: Group[] = [];
  const rest: Command[] = [];
  const sized = units.map((commands) => {
    const read = commands.flatMap(expressionsOf).flatMap((expression) => readBy(expression, 'variable'));
    const written = commands.flatMap(({ updates }) =>
      updates.flatMap(({ assignments }) => assignments.map(({ variable }) => variable)),
    );
    const touched = new Set([...read, ...written]);
    return { commands, touched, bits: bitsOf(table, touched) };
  });
  for (const { commands, touched, bits } of sized.sort((a, b) => b.bits - a.bits)) {
    // A cache stores all moves of a state with no size check, so actions with many combinations go to the stepper.
    const participants = [...participantsByAction(commands).values()][0];
    const combinations = participants.reduce(
      (product, participant) => product * participant.flatMap(({ updates }) => updates).length,
      1,
    );
    if (bits > KEY_BITS || combinations > MAX_COMBINATIONS) {
      rest.push(...commands);
      continue;
    }
    const group = groups.slice(-20).find((each) => bitsOf(table, new Set([...each.touched, ...touched])) <= KEY_BITS);
    if (!group) groups.push({ commands, touched });
    else {
      group.commands.push(...commands);
      for (const variable of touched) group.touched.add(variable);
    }
  }
  return {
    caches: groups.map((group) => new MoveCache(system, table, group)),
    rest: rest.length > 0 ? new Stepper(rest, system.variables, false) : null,
  };
}
