import { quoted } from '#text/shorten';
import { Fault } from '../fault';
import { MISTAKES } from './mistakes';
import type { SourceText } from './source-text';

interface Token {
  text: string;
  from: number;
  to: number;
}

const TOKEN = /\/\/[^\r\n]*|"[^"\r\n]*"|\d+(?:\.\d+)?(?:[eE][-+]?\d+)?|\w+'?|<=>|[-=]>|[<>!]=|\.\.|\S/gu;

/** A rough tokenizer that drops comments. It also accepts text that the grammar rejects. */
export function tokensOf(text: string): Token[] {
  const tokens = Array.from(text.matchAll(TOKEN), ({ 0: token, index }) => ({
    text: token,
    from: index,
    to: index + token.length,
  }));
  return tokens.filter((token) => !token.text.startsWith('//'));
}

const WANTED: Record<string, string> = {
  ';': 'a semicolon',
  ')': 'a closing )',
  ']': 'a closing ]',
  '->': 'an arrow ->',
  ':': 'a colon',
  '[': 'an opening [',
  endmodule: 'endmodule',
  endrewards: 'endrewards',
  endinit: 'endinit',
};

const EXAMPLES = {
  'chain.source': "A command looks like [] n>0 -> mu : (n'=n-1); and a variable like n : [0..5] init 0;",
  questions: 'A question looks like S=? [ n>0 ], P=? [ F<=2 n=5 ] or R{"jobs"}=? [ S ].',
  formulas: 'A formula looks like cost = 20*servers + 50*meanJobs, with * for every product and a decimal point.',
};

/** Tokens on each side of a mistake that are looked at. */
const CONTEXT = 40;

/** See `Mistake`. */
function statementAround(source: SourceText, tokens: Token[], index: number): string {
  const texts = (from: number, to: number): string[] => tokens.slice(from, to).map(({ text }) => text.slice(0, 50));
  let start = index;
  for (; start > Math.max(index - CONTEXT, 0); start--) {
    const before = tokens[start - 1];
    const onEarlierLine =
      source.field === 'questions' && source.span(before).line < source.span(tokens[index] ?? before).line;
    if (
      onEarlierLine ||
      /^(;|endmodule|endrewards|endinit|ctmc|dtmc)$/.test(before.text) ||
      tokens[start - 2]?.text === 'module'
    )
      break;
  }
  const ahead = texts(index, index + CONTEXT);
  return [...texts(start, index), `▸${ahead.slice(0, ahead.indexOf(';') + 1 || CONTEXT).join(' ')}`].join(' ');
}

/** Explains the syntax error at `offset`. `reach` returns how far a text parses, to test which token is missing. */
export function explain(source: SourceText, offset: number, reach: (text: string) => number): Fault {
  const tokens = tokensOf(source.text);
  const found = tokens.findIndex(({ to }) => to > offset);
  const index = found < 0 ? tokens.length : found;
  const end = { text: '', from: source.text.length, to: source.text.length };
  const [previous = end, token = end] = [tokens[index - 1], tokens[index]];
  const here = source.span(token.text ? token : previous);

  const statement = statementAround(source, tokens, index);
  for (const { pattern, reason, only = source.field, unsupported } of MISTAKES) {
    const match = only === source.field ? pattern.exec(statement) : null;
    if (match)
      return new Fault(
        here,
        reason.replace(/\$(\d)/g, (_, group) => match[group] ?? ''),
        unsupported ? 'unsupported' : 'invalid',
      );
  }

  const head = source.text.slice(0, token.from);
  const fits = (text: string): boolean => reach(`${head}\n${text}`) > head.length + text.length;
  const missing =
    index > 0 && Object.keys(WANTED).find((sign) => fits(`${sign} ${token.text}`) && (token.text || sign !== '['));
  if (missing) return new Fault(source.span(previous), `Add ${WANTED[missing]} after ${quoted(previous.text)}.`);
  const what = token.text ? `${quoted(token.text)} does not belong here.` : 'The text ends too soon.';
  return new Fault(here, `${what} ${EXAMPLES[source.field]}`);
}
