import type { ComponentType, ReactNode } from 'react';

/** A formula of up to this length, about half a phone's line, stays on one line with the punctuation after it. */
const SHORT_TEX = 30;

/** Sets prose that has TeX between dollar signs. `words` sets the rest, in which "Eq. 3" stays on one line. */
export function typeset(
  text: string,
  Formula: ComponentType<{ tex: string }>,
  words: (plain: string) => ReactNode | ReactNode[] = (plain) => plain,
): ReactNode[] {
  return [...text.matchAll(/\$([^$]*)\$([.,;:)]*)|[^$]+/g)].flatMap(({ 0: whole, 1: tex, 2: punctuation, index }) =>
    tex === undefined ? (
      words(whole.replace(/\b((?:Eq|Fig)s?\.) (?=\d)/g, '$1\u00a0'))
    ) : (
      <span key={index} className={tex.length <= SHORT_TEX ? 'unbroken' : undefined}>
        <Formula tex={tex} />
        {punctuation}
      </span>
    ),
  );
}
