import type { SyntaxNode, Tree } from '@lezer/common';
import { Fault } from '../fault';
import { counted, DEEPEST_BRACKETS, LONGEST_QUESTIONS, LONGEST_RULES } from '../limits';
import { explain, tokensOf } from './explain';
import { parser } from './parser';
import type { Source } from './source';

const TEXTS = {
  'chain.source': { name: 'rules', limit: LONGEST_RULES, parser: parser.configure({ strict: true }) },
  questions: {
    name: 'questions',
    limit: LONGEST_QUESTIONS,
    parser: parser.configure({ strict: true, top: 'Questions' }),
  },
};

function requireWithinLimits(source: Source): void {
  const { name, limit } = TEXTS[source.field];
  if (source.text.length > limit) {
    throw new Fault(
      source.field,
      `The ${name} are past the limit of ${counted(limit)} characters. Shorten them.`,
      'too-large',
    );
  }
  let depth = 0;
  for (const token of tokensOf(source.text)) {
    if (token.text === ')' || token.text === ']') depth--;
    if ((token.text === '(' || token.text === '[') && ++depth > DEEPEST_BRACKETS) {
      const reason = `Brackets are nested more than ${DEEPEST_BRACKETS} deep. Make the expression simpler.`;
      throw new Fault(source.span(token), reason, 'too-large');
    }
  }
}

/** The syntax tree of a text with no mistake in it. The first mistake is thrown, in plain words. */
export function parseStrictly(source: Source): SyntaxNode {
  requireWithinLimits(source);
  /** The tree, or else the offset at which no reading goes on. */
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
  // Lezer cuts short a tree that is thousands deep, even when it is strict.
  for (const cursor = tree.cursor(); cursor.next(); ) {
    if (cursor.type.isError)
      throw new Fault(source.span(cursor), 'This is nested too deeply. Make it simpler.', 'too-large');
  }
  return tree.topNode;
}
