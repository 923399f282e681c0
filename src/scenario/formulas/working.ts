import type { Expression } from '#chains/formula';
import { type Model, type Params, unlessRefused, type WorkingStep } from '#framework';
import { named, Sheet, type Term } from '#framework/working';
import { FUNCTIONS, OPERATORS } from '#framework/working/operations';
import { applied, constant } from '#framework/working/term';
import { own } from '../paths';
import { formulaPath } from './lines';
import type { ReadFormulas } from './read';
import type { FormulaValues } from './values';

/** A name has only letters, digits, underscores, dots and square brackets. */
function symbolOf(name: string): string {
  return `\\mathit{${name.replaceAll('_', '\\_')}}`;
}

/** Undefined for what a working does not typeset, such as a condition. */
function typeset(expression: Expression, variables: Term[]): Term | undefined {
  if (expression.kind === 'number') return constant(expression.value);
  if (expression.kind !== 'apply') return variables[expression.index];
  const operands = expression.operands.map((operand) => typeset(operand, variables));
  const signs = operands.length === 1 && expression.operators[0] === '-' ? ['negate'] : expression.operators;
  const operations = signs.map((sign) => own({ ...OPERATORS, ...FUNCTIONS, pow: OPERATORS['^'] }, sign));
  if (!operands.every((term) => term !== undefined) || !operations.every((each) => each !== undefined)) return;
  if (operands.length === 1 || signs[0] in FUNCTIONS) return applied(operations[0], operands);
  return operands.reduce((left, right, i) => applied(operations[i - 1], [left, right]));
}

/** A last step for the working, with each formula that has a value. */
export function formulaSteps(
  model: Model,
  params: Params,
  definitions: ReadFormulas['definitions'],
  values: FormulaValues,
): WorkingStep[] {
  const sheet = new Sheet();
  const converts = model.formulas?.unitLength !== 1;
  sheet.step(
    'The scenario’s formulas',
    converts ? 'Their rates and times are in the unit in which they were written.' : undefined,
  );
  let written = 0;
  for (const [name, definition] of definitions) {
    const value = unlessRefused(() => values.line(name));
    if (value === null || !('code' in definition)) continue;
    written++;
    const { formula, expression } = definition;
    const measure = formulaPath(name);
    const about = formula && { measure, approximate: model.measures[measure].approximate?.(params) };
    const variables = formula?.operands.map((operand) =>
      named(symbolOf(operand.text), values.operand(operand) as number),
    );
    const term =
      formula && variables?.every((each) => Number.isFinite(each.value)) && typeset(formula.expression, variables);
    if (term) sheet.let(symbolOf(name), term, about);
    else sheet.given(symbolOf(name), value, { ...about, ...(formula && { tag: expression }) });
  }
  return written > 0 ? sheet.steps : [];
}
