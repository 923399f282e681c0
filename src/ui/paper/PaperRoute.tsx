import { type ReactElement, useLayoutEffect, useState } from 'react';
import { lazy } from '#math/memo';
import { openPaperLink } from '#papers/link';
import { papers } from '#papers/registry';
import { type LoadedPaper, loadPaper } from '#papers/scenarios';
import { splitLink } from '#scenario/link/address';
import { pool } from '#workers/compute';
import { Loading } from '../shell/Main';
import { announceUnused, dismiss } from '../state/notices';
import { useRoute } from '../state/route';
import { useLoaded } from '../state/use-loaded';
import { PaperPage } from './PaperPage';
import { goTo, usePlace } from './place';
import { openPaper, ThePaper } from './store';

const LOADERS = new Map(
  papers.map((card) => [
    `paper/${card.id}`,
    lazy(() => {
      pool.warmUp(card.models[0]);
      return loadPaper(card);
    }),
  ]),
);

/** Opens the address's link, and again whenever the user goes back or forward. */
function Opened({ loaded }: { loaded: LoadedPaper }): ReactElement {
  const route = useRoute();
  const [open] = useState(() => openPaper(loaded, route.hash));
  usePlace(open);
  useLayoutEffect(() => {
    const { reading, unused } = openPaperLink(loaded, route.hash);
    const moved = reading.at !== open.store.getState().at;
    open.store.setState(reading);
    if (moved || scrollY === 0) goTo(reading.at);
    if (unused.length > 0) announceUnused(unused);
    return () => dismiss('link');
  }, [route, loaded, open]);
  return (
    <ThePaper value={open}>
      <PaperPage />
    </ThePaper>
  );
}

export default function PaperRoute(): ReactElement {
  const { page } = splitLink(useRoute(({ hash }) => hash));
  const loaded = useLoaded((LOADERS.get(page) as () => Promise<LoadedPaper>)());
  return loaded ? <Opened key={page} loaded={loaded} /> : <Loading />;
}
