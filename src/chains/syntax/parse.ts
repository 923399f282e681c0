import type { SyntaxNode, Tree } from '@lezer/common';
import { withCommas } from '#text/with-commas';
import { Fault } from '../fault';
import { MAX_BRACKET_DEPTH, MAX_EXPRESSION_DEPTH, MAX_QUESTIONS_LENGTH, MAX_RULES_LENGTH } from '../limits';
import { explain, tokensOf } from './explain';
import { parser } from './parser';
import { tooDeep } from './read-expression';
import type { SourceText } from './source-text';

const TEXTS = {
  'chain.source': { name: 'rules', limit: MAX_RULES_LENGTH, parser: parser.configure({ strict: true }) },
  questions: {
    name: 'questions',
    limit: MAX_QUESTIONS_LENGTH,
    parser: parser.configure({ strict: true, top: 'Questions' }),
  },
  formulas: {
    name: 'formulas',
    limit: MAX_RULES_LENGTH,
    parser: parser.configure({ strict: true, top: 'Expression', dialect: 'formulas' }),
  },
};

function requireWithinLimits(source: SourceText): void {
  const { name, limit } = TEXTS[source.field];
  if (source.text.length > limit) {
    throw new Fault(
      source.field,
      `The ${name} are past the limit of ${withCommas(limit)} characters. Shorten them.`,
      'too-large',
    );
  }
  // For each open bracket, how deep its ? and => and signs have nested so far. The parser slows down on a deep stack.
  const nesting = [0];
  let before = '';
  for (const token of tokensOf(source.text)) {
    const { text } = token;
    if (text === ';') nesting.fill(0);
    if ((text === ')' || text === ']') && nesting.length > 1) nesting.pop();
    if ((text === '(' || text === '[') && nesting.push(nesting[nesting.length - 1]) > MAX_BRACKET_DEPTH + 1) {
      const reason = `Brackets are nested more than ${MAX_BRACKET_DEPTH} deep. Make the expression simpler.`;
      throw new Fault(source.span(token), reason, 'too-large');
    }
    const nests =
      text === '=>' || (text === '?' && before !== '=') || (text === before && (text === '!' || text === '-'));
    if (nests && ++nesting[nesting.length - 1] > MAX_EXPRESSION_DEPTH) throw tooDeep(source.span(token));
    before = text;
  }
}

/** The syntax tree of a text with no mistake in it. The first mistake is thrown, in plain words. */
export function parseStrictly(source: SourceText): SyntaxNode {
  requireWithinLimits(source);
  /** The tree, or the offset of the syntax error. */
  const attempt = (text: string): Tree | number => {
    try {
      return TEXTS[source.field].parser.parse(text);
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
      return Number(/\d+/.exec(error.message)?.[0]);
    }
  };
  const tree = attempt(source.text);
  if (typeof tree === 'number') {
    throw explain(source, tree, (text) => {
      const result = attempt(text);
      return typeof result === 'number' ? result : Number.POSITIVE_INFINITY;
    });
  }
  return tree.topNode;
}
