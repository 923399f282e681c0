import { quoted } from '#text/shorten';
import { Fault, type Span } from './fault';
import type { Expression } from './program/expression';
import { Scope } from './program/scope';
import { parseStrictly } from './syntax/parse';
import { readExpression } from './syntax/read-expression';
import { partsOf, SourceText } from './syntax/source-text';
import type { Word, Written } from './syntax/tree';

// The language's expressions, as a scenario's formulas use them.

export { Fault } from './fault';
export { compile } from './system/compile';
export type { Expression, Word };

const OF_ONE_NUMBER = ['exp', 'ln', 'sqrt'];
export const FUNCTIONS = ['min', 'max', 'exp', 'log', 'ln', 'sqrt', 'floor', 'ceil', 'round', 'pow', 'mod'];

type Call = Extract<Written, { kind: 'call' }>;

function checkedCall(call: Call): Call {
  const { operands, at } = call;
  const operator = call.operator === 'log' && operands.length === 1 ? 'ln' : call.operator;
  if (/^\w/.test(operator) && !FUNCTIONS.includes(operator))
    throw new Fault(at, `There is no function ${quoted(operator)}. The functions are ${FUNCTIONS.join(', ')}.`);
  if (OF_ONE_NUMBER.includes(operator) && operands.length !== 1)
    throw new Fault(at, `${operator} takes one number: ${operator}(x).`);
  return { ...call, operator };
}

export interface Formula {
  /** Its variables are the `names`, in their order. */
  expression: Expression;
  names: Word[];
}

/** Reads the expression `text`, which begins at `start` among the formulas. Throws a Fault at its first mistake. */
export function readFormula(text: string, start: Pick<Span, 'line' | 'from'>): Formula {
  const source = new SourceText(text, 'formulas', start);
  const scope = new Scope();
  const names: Word[] = [];

  /** PRISM reads -x^2 as (-x)^2, but a formula must mean what it means in a textbook. */
  function power(written: Extract<Written, { kind: 'chain' }>): Written {
    const [base, exponent] = written.operands;
    const bracketed = text.slice(base.at.to - start.from, exponent.at.from - start.from).includes(')');
    if (base.kind !== 'call' || base.operator !== '-' || bracketed) return written;
    return { ...base, operands: [power({ ...written, operands: [base.operands[0], exponent] })] };
  }

  function declared(written: Written): Written {
    switch (written.kind) {
      case 'literal':
        return written;
      case 'name':
        if (!scope.has(written.text))
          scope.declare(written.text, {
            expression: { kind: 'variable', index: names.push(written) - 1, type: 'double' },
          });
        return written;
      case 'call':
        return checkedCall({ ...written, operands: written.operands.map(declared) });
      case 'chain': {
        const chain = { ...written, operands: written.operands.map(declared) };
        return written.operators[0] === '^' ? power(chain) : chain;
      }
      default:
        throw new Fault(written.at, 'Write a name without quotation marks.');
    }
  }

  const written = declared(readExpression(source, partsOf(parseStrictly(source))[0]));
  return { expression: scope.typed(written, 'double', 'A formula'), names };
}
