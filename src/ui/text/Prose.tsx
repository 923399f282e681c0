import { lazy, memo, type ReactElement, type ReactNode, Suspense, useContext } from 'react';
import { splitAtTerms } from '#glossary/mentions';
import { TermLink } from '../glossary/TermLink';
import { useBusy } from '../state/busy';
import { FigureIsUp } from '../state/figure-is-up';
import { typeset } from './typeset';

/** Stands in for KaTeX if that does not arrive. */
function RawTex({ tex }: { tex: string; display?: boolean }): ReactElement {
  return <code>{tex.replace('\\displaystyle ', '')}</code>;
}

const Tex = lazy(() => import('./Tex').catch(() => ({ default: RawTex })));

function Pending(): ReactElement {
  useBusy(true);
  return <span>…</span>;
}

export function Formula({ tex, display }: { tex: string; display?: boolean }): ReactElement {
  if (!useContext(FigureIsUp)) return <Pending />;
  return (
    <Suspense fallback={<Pending />}>
      <Tex tex={tex} display={display} />
    </Suspense>
  );
}

/**
 * A model's own text, with TeX between dollar signs. The first mention of each glossary term links to it, except for
 * the term that the text is `about`.
 */
export const Prose = memo(function Prose({ text, about }: { text: string; about?: string }): ReactNode {
  const seen = new Set([about]);
  return typeset(text, Formula, (plain) =>
    splitAtTerms(plain, seen).map(([words, id]) => (id ? <TermLink key={id} id={id} text={words} /> : words)),
  );
});
