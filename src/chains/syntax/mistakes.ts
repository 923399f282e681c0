import type { Field } from '../fault';

/**
 * A known mistake. Its pattern is tried on the statement that could not be read, written as its words and signs with a
 * space between each, and with ▸ before the one that did not fit. `$1` in the reason is the pattern's first group.
 */
export interface Mistake {
  pattern: RegExp;
  reason: string;
  only?: Field;
  unsupported?: boolean;
}

function lacking(only: Field, list: [RegExp, string][]): Mistake[] {
  return list.map(([pattern, reason]) => ({ pattern, reason, only, unsupported: true }));
}

function mistakes(only: Field | undefined, list: [RegExp, string][]): Mistake[] {
  return list.map(([pattern, reason]) => ({ pattern, reason, only }));
}

const FUNCTIONS = 'min, max, floor, ceil, round, pow, mod and log';

const IN_PRISM: [RegExp, string][] = [
  [/\b\d+ ▸, \d+ (?!: \()|(?:->|\+) \d+ ▸, \d/, 'Write a decimal point, as in 0.5, or two for a range: [0..5].'],
  [/\b(exp|sqrt|abs|ln|sin|cos|sum|if) ▸?\(/, `There is no function “$1”. The functions are ${FUNCTIONS}.`],
  [/\b(?:label|rewards) ▸(\w{1,40})/, 'Put the name in quotes: "$1".'],
  [
    /(?:^|const |int |double |bool |formula |module )▸(const|formula|label|global|module|rewards|init|int|double|bool|true|false) [=:;]/,
    '“$1” is a word of the language. Choose another name.',
  ],
];

export const MISTAKES: Mistake[] = [
  ...mistakes('formulas', [
    [/\d ▸, \d/, 'Write a number with a decimal point and without commas, as in 1200.5.'],
    [/\d ▸%/, 'Write a percentage as a fraction: 0.1 for 10%.'],
    [/▸[$€£¥]/, 'Write the amount alone. Its currency can go in a comment, after //.'],
    [/▸[×·]|\* ▸\*/, 'Write * for a product, and ^ for a power.'],
    [/[\w)\]] ▸[\w(]/, 'Write * between the two to multiply them. Words and units can go in a comment, after //.'],
    [/▸[[\]]/, 'An entry has its number in square brackets, counted from 0: utilization[0].'],
  ]),
  ...lacking('chain.source', [
    [
      /▸(mdp|nondeterministic|pta|pomdp|popta|ctmdp|smg|csg|lts)\b/,
      'The model type $1 is not supported: it is not a Markov chain. Use ctmc or dtmc.',
    ],
    [
      /▸system\b/,
      'system … endsystem is not supported. Leave it out: modules move together on the actions they share.',
    ],
    [/: ▸clock\b|^invariant ▸/, 'Clocks belong to the model type pta, which is not supported.'],
  ]),
  ...mistakes(undefined, [
    [/▸"(?: |$)/, 'This quotation mark is never closed on its line.'],
    [/▸([“”])/, 'Type a plain " in place of $1.'],
    [/▸(?:\w+ )?([‘’′])/, "Type a plain ' in place of $1."],
    [/([=&|]) ▸\1(?: |$)/, 'Write one $1, not two.'],
    [/▸(?:#|\/ \*)|\/ ▸\*/, 'A comment starts with //.'],
    [/▸%/, 'Write mod(a, b) for a remainder.'],
    [/▸(?:and|or)\b|\bnot ▸/, 'Write & for “and”, | for “or” and ! for “not”.'],
    [/▸([^ -~])/u, 'The character “$1” cannot be used here. Names take a to z, digits and _.'],
  ]),
  ...mistakes('chain.source', IN_PRISM),
  ...mistakes('questions', IN_PRISM),
  ...mistakes('chain.source', [
    [
      /(?:: |& )\( ▸(\w{1,40}) =|-> \( (\w{1,40}) =[^:]*▸[;&]/,
      "An update marks the new value with a prime: ($1$2'=…).",
    ],
    [/(?:[:&]|->) ▸(\w{1,40})'/, "Put each update in brackets: ($1'=…)."],
    [/^\[[^▸]*=>(?:(?!->)[^▸])*▸(?::|\w+')/, "A command's arrow is ->, not =>."],
    [
      /^(?!\[|const |formula |label |global )(?:\w+ )?▸.*->/,
      'A command starts with its action, or with [] if it has none.',
    ],
    [/\) ▸,/, 'Join updates with &, and alternatives with +.'],
    [/(?:->|\+) [\d.]+ ▸[A-Za-z_]\w* /, 'Write * between the two to multiply them.'],
    [
      /^▸(const|formula|label|global|rewards|module)\b/,
      'Add endmodule or endrewards before this: $1 stands outside them.',
    ],
    [/^▸(CTMC|DTMC)\b/, 'Write $1 in small letters.'],
    [/^▸(\w{1,40}) =/, 'Start a constant with const and its type: const double $1 = …'],
  ]),
  ...mistakes('questions', [
    [/\bfilter \( [^,]*▸/, 'A filter starts with its operator: filter(max, P=? [ F n=5 ], n>0).'],
    [/\b([PSR](?:min|max)?) = ▸\[/, 'Write $1=? before the bracket.'],
  ]),
];
