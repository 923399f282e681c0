import type { Model, Params, Path } from '#framework';
import { recentResults } from '#math/memo';
import { own } from '../paths';

// The lines are told apart without the parser, which is loaded only where one is computed or edited.

export const MAX_FORMULAS = 50;
export const MAX_FORMULA_LENGTH = 500;
export const MAX_FORMULA_NAME_LENGTH = 40;

/** The key in a scenario, and in the parameters of a variation that moves one of the formulas' numbers. */
const FORMULAS = 'formulas';

export function formulaPath(name: string): Path {
  return `${FORMULAS}.${name}`;
}

export function isFormulaPath(path: Path): boolean {
  return path.startsWith(`${FORMULAS}.`);
}

export function formulaName(path: Path): string {
  return path.slice(FORMULAS.length + 1);
}

export interface FormulaLine {
  /** Counted from 1, with blank lines and comments. */
  line: number;
  /** The line without its comment, and its offset in the text. */
  code: string;
  from: number;
  comment: string;
  /** Empty unless the line starts with `name =`. */
  name: string;
  /** It ends `code`. */
  expression: string;
  /** Set if the expression is a plain number. */
  value?: number;
}

const ASSIGNMENT = new RegExp(String.raw`^([A-Za-z_]\w{0,${MAX_FORMULA_NAME_LENGTH - 1}})\s*=\s*(.*)$`, 's');
const PLAIN_NUMBER = /^-?(\d+(\.\d+)?|\.\d+)(e[+-]?\d+)?$/i;

function split(text: string): FormulaLine[] {
  const lines: FormulaLine[] = [];
  let line = 0;
  for (const { 1: whole, index } of text.matchAll(/([^\r\n]*)(?:\r\n?|\n|$)/g)) {
    line++;
    const [before, ...after] = whole.split('//');
    const code = before.trim().replace(/;$/, '').trimEnd();
    if (code === '') continue;
    const [, name = '', expression = ''] = (code.length <= MAX_FORMULA_LENGTH && ASSIGNMENT.exec(code)) || [];
    const value = PLAIN_NUMBER.test(expression) ? Number(expression) : Number.NaN;
    const [from, comment] = [index + before.indexOf(code), after.join('//').trim()];
    lines.push({ line, code, from, comment, name, expression, ...(Number.isFinite(value) && { value }) });
    // The first line past the limit is kept, so that the message can name it.
    if (lines.length > MAX_FORMULAS) break;
  }
  return lines;
}

const recentLines = recentResults<FormulaLine[]>(8);

/** The lines that are neither blank nor comments. */
export function linesOf(text: string): FormulaLine[] {
  return recentLines(text, () => split(text));
}

export function expressionStart({ from, code, expression }: FormulaLine): number {
  return from + code.length - expression.length;
}

/** Whether the name is the model's, so that no formula may take it. */
export function isReserved({ parameters, measures, addedIds }: Model, name: string): boolean {
  return (Object.hasOwn(parameters, name) || Object.hasOwn(measures, name)) && !addedIds?.includes(name);
}

/** The lines that define a name: one that is not reserved, and for the first time. */
export function definingLines(model: Model, text: string): FormulaLine[] {
  const lines = linesOf(text).slice(0, MAX_FORMULAS);
  return lines.filter(
    ({ name }, i) => name !== '' && !isReserved(model, name) && lines.findIndex((other) => other.name === name) === i,
  );
}

/** A plain number's value, unless these parameters move it. */
export function numberIn(params: Params, { name, value }: FormulaLine): number {
  return (own((params[FORMULAS] ?? {}) as Params, name) ?? value) as number;
}

/** Writes the numbers that the parameters move into the formulas' text, and returns the parameters without them. */
export function folded(params: Params, text: string | undefined): { params: Params; formulas?: string } {
  if (!(FORMULAS in params)) return { params, ...(text !== undefined && { formulas: text }) };
  const { [FORMULAS]: _moved, ...rest } = params;
  if (text === undefined) return { params: rest };
  const formulas = linesOf(text).reduceRight((result, line) => {
    if (line.value === undefined || numberIn(params, line) === line.value) return result;
    return result.slice(0, expressionStart(line)) + numberIn(params, line) + result.slice(line.from + line.code.length);
  }, text);
  return { params: rest, formulas };
}

/** The formulas of `text`, with the lines of `others` whose names it lacks. */
export function completed(text: string | undefined, others: string | undefined): string | undefined {
  if (!text || !others) return text || others;
  const names = linesOf(text).map(({ name }) => name);
  const lacking = linesOf(others).filter(({ name }) => name !== '' && !names.includes(name));
  return [text, ...lacking.map(({ code }) => code)].join('\n');
}
