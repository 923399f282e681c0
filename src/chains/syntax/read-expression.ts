import type { SyntaxNode } from '@lezer/common';
import { quoted } from '#text/shorten';
import { Fault, type Span } from '../fault';
import { MAX_EXPRESSION_DEPTH } from '../limits';
import { readFilter, readQuery, readTemporal } from './read-query';
import { partsOf, type SourceText } from './source-text';
import type { Written } from './tree';

export function tooDeep(at: Span): Fault {
  const reason = `This expression is nested more than ${MAX_EXPRESSION_DEPTH} deep, with its formulas written out.`;
  return new Fault(at, `${reason} Make it simpler.`, 'too-large');
}

/** Powers group from the right, as in PRISM's parser: 2^3^2 is 2^9. */
function tower(operands: Written[], at: Span): Written {
  if (operands.length > MAX_EXPRESSION_DEPTH) throw tooDeep(at);
  return operands.reduceRight((exponent, base) => ({
    kind: 'chain',
    operators: ['^'],
    operands: [base, exponent],
    at: { ...base.at, to: at.to },
  }));
}

export function readExpression(source: SourceText, node: SyntaxNode, depth = 0): Written {
  const at = source.span(node);
  if (depth > MAX_EXPRESSION_DEPTH) throw tooDeep(at);
  const read = (part: SyntaxNode): Written => readExpression(source, part, depth + 1);
  const parts = partsOf(node);
  switch (node.name) {
    case 'Number': {
      const text = source.textOf(node);
      if (!Number.isFinite(Number(text)))
        throw new Fault(at, `${quoted(text)} is too large a number. Stay below 1e308.`);
      return { kind: 'literal', value: Number(text), type: /^\d+$/.test(text) ? 'int' : 'double', at };
    }
    case 'Boolean':
      return { kind: 'literal', value: Number(source.textOf(node) === 'true'), type: 'bool', at };
    case 'Name':
    case 'Reference':
      return { kind: 'name', ...source.word(node) };
    case 'Quoted':
      return { kind: 'label', ...source.word(node) };
    case 'Path':
    case 'Bracketed':
      return read(parts[0]);
    case 'Query':
      return readQuery(source, node, read);
    case 'Filter':
      return readFilter(source, node, read);
    case 'Temporal':
      return readTemporal(source, node, read);
    case 'Conditional':
      return { kind: 'call', operator: '?', operands: parts.map(read), at };
    case 'Call':
    case 'Prefixed':
      return {
        kind: 'call',
        operator: source.textOf(parts[0]).replace(/ *\($/, ''),
        operands: parts.slice(1).map(read),
        at,
      };
    default: {
      const operators = parts.filter((_, i) => i % 2 === 1).map((part) => source.textOf(part));
      const operands = parts.filter((_, i) => i % 2 === 0).map(read);
      return operators[0] === '^' ? tower(operands, at) : { kind: 'chain', operators, operands, at };
    }
  }
}
