import type { CompletionContext, CompletionResult } from '@codemirror/autocomplete';
import { StreamLanguage } from '@codemirror/language';

const KEYWORDS = (
  'ctmc dtmc stochastic probabilistic const int double bool rate prob formula label global module endmodule init ' +
  'rewards endrewards true false min max floor ceil round pow mod log'
).split(' ');

/** Syntax colouring. It works token by token, without the parser, so that a text with errors keeps its colours. */
export const language = StreamLanguage.define({
  token(stream) {
    if (stream.eatSpace()) return null;
    if (stream.match(/\/\/.*/)) return 'comment';
    if (stream.match(/"[^"]*"?/)) return 'string';
    if (stream.match(/\d+(\.\d+)?(e[+-]?\d+)?/i)) return 'number';
    if (stream.match(/->|=\?/)) return 'keyword';
    if (stream.match(/[A-Za-z_]\w*/)) return KEYWORDS.includes(stream.current()) ? 'keyword' : null;
    stream.next();
    return null;
  },
  languageData: { commentTokens: { line: '//' } },
});

/** Offers the language's words and the model's names. */
export function completion(context: CompletionContext, names: string[]): CompletionResult | null {
  const word = context.matchBefore(/[A-Za-z_]\w+/);
  const inComment = context.matchBefore(/\/\/.*/);
  if (inComment || !(word || context.explicit)) return null;
  const options = [...names, ...KEYWORDS].map((label) => ({ label }));
  return { from: word?.from ?? context.pos, options, validFor: /^\w*$/ };
}
