import type { SyntaxNode } from '@lezer/common';
import { quoted } from '#text/shorten';
import { Fault, type Span } from '../fault';
import { MAX_EXPRESSION_DEPTH } from '../limits';
import { partsOf, type SourceText } from './source-text';
import type { Written, WrittenQuery } from './tree';

export function tooDeep(at: Span): Fault {
  const reason = `This expression is nested more than ${MAX_EXPRESSION_DEPTH} deep, with its formulas written out.`;
  return new Fault(at, `${reason} Make it simpler.`, 'too-large');
}

function readQuery(source: SourceText, node: SyntaxNode, read: (node: SyntaxNode) => Written): WrittenQuery {
  const query: WrittenQuery = { kind: 'query', letters: '', operands: [] };
  const isPath = (part: SyntaxNode): boolean => part.name === 'Eventually' || part.name === 'Until';
  for (const part of partsOf(node).flatMap((each) => (isPath(each) ? partsOf(each) : [each]))) {
    const inner = partsOf(part);
    if (part.name === 'Letter') query.letters += source.textOf(part);
    else if (part.name === 'RewardName') query.reward = source.word(inner[0]);
    else if (part.name === 'Threshold') query.threshold = { operator: source.textOf(inner[0]), value: read(inner[1]) };
    else if (part.name !== 'Bound') query.operands.push(read(part));
    else if (inner[0].name !== 'Operator') query.bound = { operator: '[', times: inner.map(read) };
    else query.bound = { operator: source.textOf(inner[0]), times: [read(inner[1])] };
  }
  return query;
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
      return { kind: 'name', ...source.word(node) };
    case 'Quoted':
      return { kind: 'label', ...source.word(node) };
    case 'Bracketed':
      return read(parts[0]);
    case 'Query':
      return { ...readQuery(source, node, read), at };
    case 'Conditional':
      return { kind: 'call', operator: '?', operands: parts.map(read), at };
    case 'Call':
    case 'Prefixed':
      return { kind: 'call', operator: source.textOf(parts[0]), operands: parts.slice(1).map(read), at };
    default:
      return {
        kind: 'chain',
        operators: parts.filter((_, i) => i % 2 === 1).map((part) => source.textOf(part)),
        operands: parts.filter((_, i) => i % 2 === 0).map(read),
        at,
      };
  }
}
