import { Fault, shown } from '../fault';
import type { Source } from './source';

interface Token {
  text: string;
  from: number;
  to: number;
}

/** A rough cut into words and signs, without comments. It also takes what the grammar does not. */
export function tokensOf(text: string): Token[] {
  const pattern = /\/\/[^\r\n]*|"[^"\r\n]*"|\d+(?:\.\d+)?(?:[eE][-+]?\d+)?|\w+'?|<=>|[-=]>|[<>!]=|\.\.|\S/gu;
  return Array.from(text.matchAll(pattern), ({ 0: token, index }) => ({
    text: token,
    from: index,
    to: index + token.length,
  })).filter((token) => !token.text.startsWith('//'));
}

const NOT_CHAINS = /^(mdp|nondeterministic|pta|pomdp|popta|ctmdp|smg|csg|lts)$/;
const RESERVED = /^(const|formula|label|global|module|rewards|init|int|double|bool|true|false|ctmc|dtmc)$/;
const FUNCTIONS = ['min', 'max', 'floor', 'ceil', 'round', 'pow', 'mod', 'log'];

/** What PRISM has and this does not. */
function unsupported(source: Source, before: string, token: string, after: string): string | undefined {
  if (source.field === 'questions') {
    if (before === 'filter' || (before === 'P' && token === '{') || (token === '{' && before !== 'R')) {
      return 'Filters are not supported. Each question is answered from the start state.';
    }
    if (/^[WR]$/.test(token) && after !== '=' && after !== '{')
      return `The operator ${token} is not supported. Use F, G, U or X.`;
    if (before === 'C' && token === ']') return 'A total reward over all time is not supported. Give a time: C<=10.';
    return undefined;
  }
  if (NOT_CHAINS.test(token))
    return `The model type ${token} is not supported: it is not a Markov chain. Use ctmc or dtmc.`;
  if (token === 'system')
    return 'system … endsystem is not supported. Leave it out: modules move together on the actions they share.';
  if (token === 'init' && /\bendinit\b/.test(source.text))
    return 'init … endinit is not supported. Give each variable its own start: x : [0..5] init 2;';
  if (token === 'clock' || before === 'invariant')
    return 'Clocks belong to the model type pta, which is not supported.';
  return undefined;
}

/** The slips that newcomers make most, each with its cure. */
function slip(source: Source, before: string, token: string, after: string): string | undefined {
  if (token === '"') return 'This quotation mark is never closed on its line.';
  if (/[“”‘’′]/.test(token)) return `Type a plain ${/[“”]/.test(token) ? '"' : "'"} in place of ${token}.`;
  if (token === before && /^[=&|]$/.test(token)) return `Write one ${token}, not two.`;
  if (token === '#' || (token === '/' && after === '*')) return 'A comment starts with //.';
  if (token === '%') return 'Write mod(a, b) for a remainder.';
  if (/^(and|or)$/.test(token) || before === 'not') return 'Write & for “and”, | for “or” and ! for “not”.';
  if (/[^ -~]/.test(token))
    return `The character ${shown(token)} cannot be used here. Names take a to z, digits and _.`;
  if (token === ',' && /^\d+$/.test(before) && /^\d/.test(after))
    return 'Write a decimal point, as in 0.5, or two for a range: [0..5].';
  if (source.field === 'questions' && /^[PR](min|max)$/.test(before))
    return `A chain has no choices to make: write ${before[0]}.`;
  return undefined;
}

const WANTED: Record<string, string> = {
  ';': 'a semicolon',
  ')': 'a closing )',
  ']': 'a closing ]',
  '->': 'an arrow ->',
  ':': 'a colon',
  '..': 'two dots',
  '[': 'an opening [',
  '(': 'an opening (',
  '=': 'an equals sign',
  endmodule: 'endmodule',
  endrewards: 'endrewards',
};

const EXAMPLES = {
  'chain.source': "A command looks like [] n>0 -> mu : (n'=n-1); and a variable like n : [0..5] init 0;",
  questions: 'A question looks like S=? [ n>0 ], P=? [ F<=2 n=5 ] or R{"jobs"}=? [ S ].',
};

/** Words the mistake at `offset`. `reach` tells how far a text can be read, which shows what would have fitted there. */
export function explain(source: Source, offset: number, reach: (text: string) => number): Fault {
  const tokens = tokensOf(source.text);
  const found = tokens.findIndex(({ to }) => to > offset);
  const index = found < 0 ? tokens.length : found;
  const end = { text: '', from: source.text.length, to: source.text.length };
  const [previous, token, next] = [index - 1, index, index + 1].map((i) => tokens[i] ?? end);
  const [here, earlier] = [source.span(token.text ? token : previous), source.span(index > 0 ? previous : token)];

  const lacking = unsupported(source, previous.text, token.text, next.text);
  if (lacking) return new Fault(here, lacking, 'unsupported');
  const cure = slip(source, previous.text, token.text, next.text);
  if (cure) return new Fault(here, cure);

  const head = source.text.slice(0, token.from);
  const fits = (text: string): boolean => reach(`${head}\n${text}`) > head.length + text.length;
  const isName = (text: string): boolean => /^[A-Za-z_]\w*$/.test(text);
  if (RESERVED.test(token.text) && here.line === earlier.line && fits('x') && /^[=:;]$/.test(next.text)) {
    return new Fault(here, `${shown(token.text)} is a word of the language. Choose another name.`);
  }
  if (token.text === '(' && isName(previous.text) && previous.to === token.from && !FUNCTIONS.includes(previous.text)) {
    return new Fault(
      earlier,
      `There is no function ${shown(previous.text)}. The functions are ${FUNCTIONS.join(', ')}.`,
    );
  }
  const mended = Object.keys(WANTED).find((sign) => fits(`${sign} ${token.text}`) && (token.text || sign !== '['));
  if (mended && index > 0 && (/^[;)\]:]|^end|^->/.test(mended) || !fits('1'))) {
    return new Fault(earlier, `Add ${WANTED[mended]} after ${shown(previous.text)}.`);
  }
  const unprimed = tokens
    .slice(Math.max(index - 12, 0), index)
    .findLast(
      (each, i, run) =>
        isName(each.text) && run[i - 1]?.text === '(' && run[i + 1]?.text === '=' && /^(:|->)$/.test(run[i - 2]?.text),
    );
  if (unprimed)
    return new Fault(source.span(unprimed), `An update marks the new value with a prime: (${unprimed.text}'=…).`);
  if (token.text.endsWith("'") && previous.text !== '(')
    return new Fault(here, `Put each update in brackets: (${token.text}=…).`);
  const what = token.text ? `${shown(token.text)} does not belong here.` : 'The text ends too soon.';
  return new Fault(here, `${what} ${EXAMPLES[source.field]}`);
}
