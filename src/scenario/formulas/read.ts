import { compile, type Expression, Fault, readFormula, type Word } from '#chains/formula';
import { type Dimension, type Model, type Params, type Path, type Problem, resultOr } from '#framework';
import { quoted } from '#text/shorten';
import { declarationAt } from '../declaration-at';
import { quantityAt, scalarMeasureAt } from '../explore/quantities';
import { own } from '../paths';
import {
  expressionStart,
  type FormulaLine,
  isReserved,
  linesOf,
  MAX_FORMULA_LENGTH,
  MAX_FORMULA_NAME_LENGTH,
  MAX_FORMULAS,
} from './lines';
import { namesFor, pathOf, referenceTo } from './names';

/** What a name in an expression stands for. */
export type Operand = { text: string; dimension?: Dimension } & (
  | { kind: 'line' }
  | { kind: 'parameter'; path: Path }
  | { kind: 'measure'; measure: string; entry: number[] }
);

export interface Definition extends FormulaLine {
  /** Missing for a plain number. */
  formula?: { expression: Expression; operands: Operand[]; compute(values: number[]): number };
}

export interface ReadFormulas {
  /** By name. A line that cannot be read has its fault instead. */
  definitions: Map<string, Definition | Fault>;
  problems: Problem[];
}

function isAlike(a: string, b: string): boolean {
  const [one, other] = [a, b].map((word) => [...word.toLowerCase()].sort().join(''));
  const [short, long] = one.length < other.length ? [one, other] : [other, one];
  return (
    one === other || (short.length > 3 && [...long].some((_, i) => long.slice(0, i) + long.slice(i + 1) === short))
  );
}

class Reader {
  readonly definitions: ReadFormulas['definitions'] = new Map();

  constructor(
    private readonly model: Model,
    private readonly params: Params,
    private readonly lines: FormulaLine[],
  ) {}

  private unknown({ text, at }: Word): Fault {
    const name = quoted(text);
    const later = this.lines.find((line) => line.name === text);
    if (later) {
      const where = later.line === at.line ? 'this line' : `line ${later.line}`;
      return new Fault(
        at,
        `${name} is defined on ${where}, and a line can use only those above it. Reorder them, or break the circle.`,
      );
    }
    const offered = [
      ...namesFor(this.model, this.params),
      ...this.lines.map((line) => ({ ...line, symbol: undefined })),
    ];
    const near =
      offered.find(({ symbol }) => symbol?.replace(/[_{}]/g, '') === text.replace('_', '')) ??
      offered.find((other) => isAlike(other.name, text) || other.name.endsWith(`.${text}`)) ??
      offered.find((other) => text.length > 3 && other.name.startsWith(text));
    const cure = near
      ? `Did you mean ${near.name}?`
      : `Check its spelling, or add a line such as ${text.slice(0, MAX_FORMULA_NAME_LENGTH)} = 10 above.`;
    return new Fault(at, `There is no parameter, measure or earlier line called ${name}. ${cure}`);
  }

  private measure({ text, at }: Word, path: Path): Operand | undefined {
    const { measure: id, entry = [] } = quantityAt(path);
    const measure = own(this.model.measures, id);
    if (!measure || entry.some(Number.isNaN)) return undefined;
    const depth = measure.along?.length ?? measure.indexed?.(this.params).indices.length ?? (measure.entries ? 1 : 0);
    if (entry.length !== depth) {
      const what = [
        'one number',
        'a list, whose entries are counted from 0',
        'a table, whose rows and columns are counted from 0',
      ];
      throw new Fault(at, `${id} is ${what[depth]}. Write ${id}${'[0]'.repeat(depth)}.`);
    }
    const { dimension } = scalarMeasureAt(this.model, this.params, path) ?? measure;
    return { text, kind: 'measure', measure: id, entry, dimension };
  }

  private parameter({ text, at }: Word, given: Path): Operand | undefined {
    const { model, params } = this;
    // A chain's constant goes by its name alone too.
    const named = Object.keys(model.parameters).filter((id) => model.parameters[id].kind === 'named');
    for (const path of [given, ...named.map((id) => `${id}.${given}`)]) {
      const declared = declarationAt(model, params, path);
      if (declared?.kind === 'number') return { text, kind: 'parameter', path, dimension: declared.dimension };
      if (!declared) continue;
      const part = namesFor(model, params).find(({ name }) => pathOf(name).startsWith(`${path}.`));
      const cure = part ? `Name one of its numbers, such as ${part.name}.` : 'Use one that is.';
      throw new Fault(at, `The parameter ${referenceTo(path)} is not a number. ${cure}`);
    }
  }

  private operand(word: Word): Operand {
    if (this.definitions.has(word.text)) return { text: word.text, kind: 'line' };
    const path = pathOf(word.text);
    const found = this.measure(word, path) ?? this.parameter(word, path);
    if (!found) throw this.unknown(word);
    return found;
  }

  /** Throws if the line defines no name. */
  requireName({ line, code, from, name }: FormulaLine, index: number): void {
    const fault = (reason: string, length = code.length, status?: 'too-large'): Fault =>
      new Fault({ field: 'formulas', line, from, to: from + length }, reason, status);
    if (index === MAX_FORMULAS)
      throw fault(`There are more than ${MAX_FORMULAS} formulas. Remove or combine some.`, code.length, 'too-large');
    if (code.length > MAX_FORMULA_LENGTH)
      throw fault(
        `This formula is past the limit of ${MAX_FORMULA_LENGTH} characters. Split it into several lines.`,
        code.length,
        'too-large',
      );
    if (name === '')
      throw fault(
        `Write a name, = and an expression, as in wage = 20. A name has up to ${MAX_FORMULA_NAME_LENGTH} of a to z, digits and _, and no digit first.`,
      );
    if (isReserved(this.model, name))
      throw fault(
        `The model already has a parameter or measure called ${quoted(name)}. Choose another name.`,
        name.length,
      );
    const first = this.lines.find((other) => other.name === name) as FormulaLine;
    if (first.line !== line)
      throw fault(`${quoted(name)} is defined on line ${first.line} too. Rename one.`, name.length);
  }

  define(line: FormulaLine): Definition {
    if (line.value !== undefined) return line;
    if (line.expression === '') {
      const at = { field: 'formulas' as const, line: line.line, from: line.from, to: line.from + line.code.length };
      throw new Fault(at, 'Write a number or an expression after the =.');
    }
    const { expression, names } = readFormula(line.expression, { line: line.line, from: expressionStart(line) });
    const operands = names.map((word) => this.operand(word));
    return { ...line, formula: { expression, operands, compute: compile(expression) } };
  }
}

/** Reads each of a model's formulas on its own, so that a slip in one leaves the others working. */
export function readFormulas({ formulas }: Model, params: Params): ReadFormulas {
  if (!formulas) return { definitions: new Map(), problems: [] };
  const lines = linesOf(formulas.text);
  const reader = new Reader(formulas.base, params, lines);
  const problems = lines.flatMap((line, index) => {
    const unnamed = resultOr(Fault, () => reader.requireName(line, index));
    if (unnamed instanceof Fault) return unnamed.problem;
    const definition = resultOr(Fault, () => reader.define(line));
    reader.definitions.set(line.name, definition);
    return definition instanceof Fault ? definition.problem : [];
  });
  return { definitions: reader.definitions, problems };
}
