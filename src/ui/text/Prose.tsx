import { lazy, memo, type ReactElement, Suspense, useContext } from 'react';
import { useBusy } from '../state/busy';
import { FigureIsUp } from '../state/figure-is-up';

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

/** Keeps "Eq. 3" on one line. */
function unbroken(text: string): string {
  return text.replace(/\b((?:Eq|Fig)s?\.) (?=\d)/g, '$1\u00a0');
}

/** A model's own text, with TeX between dollar signs. */
export const Prose = memo(function Prose({ text }: { text: string }): ReactElement {
  const parts = [...text.matchAll(/\$([^$]*)\$|[^$]+/g)];
  return (
    <>{parts.map((part) => (part[1] === undefined ? unbroken(part[0]) : <Formula key={part.index} tex={part[1]} />))}</>
  );
});
