import type { Completion, CompletionContext, CompletionResult } from '@codemirror/autocomplete';
import { StreamLanguage } from '@codemirror/language';
import type { Extension } from '@codemirror/state';

/** Syntax colouring. It works token by token, without the parser, so that a text with errors keeps its colours. */
export function languageWith(keywords: string[]): Extension {
  return StreamLanguage.define({
    token(stream) {
      if (stream.eatSpace()) return null;
      if (stream.match(/\/\/.*/)) return 'comment';
      if (stream.match(/"[^"]*"?/)) return 'string';
      if (stream.match(/\d+(\.\d+)?(e[+-]?\d+)?/i)) return 'number';
      if (stream.match(/->|=\?/)) return 'keyword';
      if (stream.match(/[A-Za-z_]\w*/)) return keywords.includes(stream.current()) ? 'keyword' : null;
      stream.next();
      return null;
    },
    languageData: { commentTokens: { line: '//' } },
  });
}

/** Offers these words, unless one of them has been typed whole: Enter must then start a new line. */
export function completion(context: CompletionContext, words: () => Completion[]): CompletionResult | null {
  const word = context.matchBefore(/[A-Za-z_](\w|\[\d+\]|\.(?=[A-Za-z_]))+/);
  const inComment = context.matchBefore(/\/\/.*/);
  if (inComment || !(word || context.explicit)) return null;
  const options = words();
  const isWhole = !context.explicit && options.some(({ label }) => label === word?.text);
  return isWhole ? null : { from: word?.from ?? context.pos, options };
}
