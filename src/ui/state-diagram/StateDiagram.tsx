import { lazy, type ReactElement, Suspense } from 'react';
import type { ChainPanel } from '#framework';
import { Loading } from '../shell/Main';

const ChainFigure = lazy(() => import('./ChainFigure'));

/** Few figures are chains, so the others do not wait for their geometry. */
export function StateDiagram({ panel }: { panel: ChainPanel }): ReactElement {
  return (
    <Suspense fallback={<Loading />}>
      <ChainFigure panel={panel} />
    </Suspense>
  );
}
