import { createContext, lazy, memo, type ReactElement, Suspense, useContext } from 'react';
import { useBusy } from '../state/busy';

const Tex = lazy(() => import('./Tex'));

/** False until the first chart is up, so that KaTeX does not compete with it for the network. */
export const MayTypeset = createContext(true);

function Pending(): ReactElement {
  useBusy(true);
  return <span>…</span>;
}

export function Formula({ tex, display }: { tex: string; display?: boolean }): ReactElement {
  if (!useContext(MayTypeset)) return <Pending />;
  return (
    <Suspense fallback={<Pending />}>
      <Tex tex={tex} display={display} />
    </Suspense>
  );
}

/** A model's own text, with TeX between dollar signs. */
export const Prose = memo(function Prose({ text }: { text: string }): ReactElement {
  const parts = [...text.matchAll(/\$([^$]*)\$|[^$]+/g)];
  return <>{parts.map((part) => (part[1] === undefined ? part[0] : <Formula key={part.index} tex={part[1]} />))}</>;
});
