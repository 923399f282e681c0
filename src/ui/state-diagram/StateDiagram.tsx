import { lazy, type ReactElement, Suspense } from 'react';
import type { ChainPanel } from '#framework';
import { Loading } from '../shell/Main';

const ChainFigure = lazy(() => import('./ChainFigure'));

/** The layout code loads on demand, since few figures are state diagrams. */
export function StateDiagram({ panel }: { panel: ChainPanel }): ReactElement {
  return (
    <Suspense fallback={<Loading />}>
      <ChainFigure panel={panel} />
    </Suspense>
  );
}
