import { unlessRefused } from '#framework';
import { eachPart, readBy } from './program/expression';
import { expressionsOf, type Program } from './program/program';
import { type ChainParams, constantsOf } from './read';
import type { ValueType } from './syntax/tree';
import { ConstantValues } from './system/constants';

export interface DeclaredConstant {
  name: string;
  type: ValueType;
  remark: string;
  /** By the text alone. Null if it gives none. */
  written: number | null;
  /** With the constants that the user has set. */
  value: number | null;
  /** It is used as a probability. */
  share: boolean;
}

const sharesOf = new WeakMap<Program, Set<number>>();

/** The constants that are taken from 1, or that stand alone as a probability. */
function sharesIn(program: Program): Set<number> {
  const shares = sharesOf.get(program) ?? new Set<number>();
  if (sharesOf.has(program)) return shares;
  const { commands, discrete, scope } = program;
  for (const expression of [
    ...commands.flatMap(expressionsOf),
    ...scope.constants.flatMap(({ value }) => value ?? []),
  ]) {
    eachPart(expression, (part) => {
      if (part.kind !== 'apply' || part.operators[0] !== '-') return;
      const [first, ...rest] = part.operands;
      if (first.kind === 'number' && first.value === 1)
        for (const each of rest) if (each.kind === 'constant') shares.add(each.index);
    });
  }
  for (const { weight } of discrete ? commands.flatMap(({ updates }) => updates) : [])
    if (weight.kind === 'constant') shares.add(weight.index);
  sharesOf.set(program, shares);
  return shares;
}

/** The constants of the rules and of the questions. Null if a fault in either may hide one that is set. */
export function declaredIn({ chain, questions, constants: overrides }: ChainParams): DeclaredConstant[] | null {
  const found = constantsOf(chain, questions);
  if (!found) return null;
  const { program, constants, complete } = found;
  const isDeclared = (name: string): boolean => constants.some((constant) => constant.name === name);
  if (!complete && (/\b(const|rate|prob)\b/.test(questions) || !Object.keys(overrides).every(isDeclared))) return null;
  const [plain, set] = [new ConstantValues(constants, {}), new ConstantValues(constants, overrides)];
  return constants.map(({ name, type, remark, value: definition }, index) => {
    const written = unlessRefused(() => plain.at(index));
    const derived = definition && readBy(definition, 'constant').length > 0;
    const value = derived ? unlessRefused(() => set.evaluate(definition)) : written;
    const share = type === 'double' && sharesIn(program).has(index) && (written ?? 0) >= 0 && (written ?? 0) <= 1;
    return { name, type, remark, written, value: Number.isFinite(value) ? value : null, share };
  });
}
