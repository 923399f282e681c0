import { quoted } from '#text/shorten';
import { Fault, type Faults } from '../fault';
import type { Declarations } from '../syntax/tree';
import type { Program } from './program';
import type { Scope } from './scope';

/** Adds a text's constants, formulas and labels to a scope that has its variables, and returns the labels. */
export function declareAll(
  scope: Scope,
  { constants, formulas, labels }: Declarations,
  faults: Faults,
): Program['labels'] {
  const declared = faults.each(constants, (written) => ({ written, constant: scope.declareConstant(written) }));
  faults.each(formulas, ({ name, value }) => scope.declare(name.text, { at: name.at, written: value }));
  faults.each(labels, ({ name, value }) => scope.declare(`"${name.text}"`, { at: name.at, written: value }));
  faults.each(declared, ({ written: { value, name }, constant }) => {
    if (value && constant.type === 'int' && scope.resolve(value).type === 'double') {
      throw new Fault(
        value.at,
        `${quoted(name.text)} is a whole number, but this may be a fraction. Declare it with const double, or use floor(…).`,
      );
    }
    constant.value = value && scope.fixed(value, constant.type, `The constant ${quoted(name.text)}`);
  });
  faults.each(formulas, ({ name }) => scope.resolve({ kind: 'name', ...name }));
  return faults.each(labels, ({ name, value }) => ({ name: name.text, holds: scope.typed(value, 'bool', 'A label') }));
}
