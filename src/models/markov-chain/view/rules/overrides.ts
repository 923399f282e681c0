import type { ChainParams } from '../../parameters';

type Overrides = ChainParams['constants'];

/** The position of each constant's value, even in a text with errors. A constant without a value has an empty range. */
function valuesIn(source: string): Map<string, { from: number; to: number; text: string }> {
  const code = source.replace(/\/\/.*/g, (comment) => ' '.repeat(comment.length));
  const found = code.matchAll(/\b(?:const|rate|prob)\s+(?:(?:int|double|bool)\s+)?(\w+)([^;\n]*)/g);
  return new Map(
    [...found].map(({ 0: whole, 1: name, 2: rest, index }) => {
      const to = index + whole.length;
      return [name, { from: to - rest.length, to, text: rest.replace(/\s/g, '') }];
    }),
  );
}

/** Drops the slider's value for each constant that was edited in the text. Otherwise the edit would have no effect. */
export function overridesKept(constants: Overrides, before: string, after: string): Overrides {
  const [old, present] = [valuesIn(before), valuesIn(after)];
  return Object.fromEntries(
    Object.entries(constants).filter(([name]) => old.get(name)?.text === present.get(name)?.text),
  );
}

/** The text with the sliders' values in its `const` lines. */
export function withOverrides(source: string, constants: Overrides): string {
  let text = source;
  for (const [name, { from, to }] of [...valuesIn(source)].sort(([, a], [, b]) => b.from - a.from)) {
    if (!Object.hasOwn(constants, name)) continue;
    const value = /\bbool\s+\w+$/.test(text.slice(0, from)) ? Boolean(constants[name]) : constants[name];
    text = `${text.slice(0, from)} = ${value}${text.slice(to)}`;
  }
  return text;
}
