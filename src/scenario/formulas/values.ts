import { Fault } from '#chains/formula';
import { type Count, countOf, type Model, type Params, Refusal } from '#framework';
import { entryOf } from '../explore/quantities';
import { findParameter } from '../explore/range';
import { valueAt } from '../paths';
import { withoutRoundingError } from '../units';
import { numberIn } from './lines';
import type { Definition, Operand, ReadFormulas } from './read';

/** The formulas' values for one scenario. Each line is computed when it is first asked for, and only once. */
export class FormulaValues {
  private readonly known = new Map<string, number | null>();

  /** `measure` gives one of the model's measures, exact or simulated. */
  constructor(
    private readonly model: Model,
    private readonly definitions: ReadFormulas['definitions'],
    private readonly params: Params,
    private readonly measure: (id: string) => unknown,
  ) {}

  /** In the formulas' unit of time. Null if it does not exist at these parameters. */
  operand(operand: Operand): number | null {
    if (operand.kind === 'line') return this.line(operand.text);
    const { model, params } = this;
    const value =
      operand.kind === 'measure'
        ? entryOf(this.measure(operand.measure), operand.entry)
        : ((valueAt(params, operand.path) ??
            findParameter(model, params, operand.path)?.value ??
            null) as Count | null);
    if (value === null) return null;
    const [number, unitLength = 1] = [countOf(value), model.formulas?.unitLength];
    if (!operand.dimension || unitLength === 1) return number;
    return withoutRoundingError(operand.dimension === 'time' ? number / unitLength : number * unitLength);
  }

  private compute(definition: Definition): number | null {
    const { formula, line, name } = definition;
    if (!formula) return numberIn(this.params, definition);
    const operands = formula.operands.map((operand) => this.operand(operand));
    if (operands.includes(null)) return null;
    const value = formula.compute(operands as number[]);
    if (Number.isFinite(value)) return value;
    const cause = operands.includes(Number.POSITIVE_INFINITY)
      ? `${formula.operands[operands.indexOf(Number.POSITIVE_INFINITY)].text} is infinite`
      : 'it divides by 0, overflows, or takes a root or a logarithm that does not exist';
    throw new Refusal('invalid', `Line ${line}: ${name} has no finite value here, as ${cause}.`);
  }

  /** Throws the refusal of a line that has a fault, or that uses one. */
  line(name: string): number | null {
    const definition = this.definitions.get(name) as Definition | Fault;
    if (definition instanceof Fault) throw definition;
    if (!this.known.has(name)) this.known.set(name, this.compute(definition));
    return this.known.get(name) as number | null;
  }
}
