import { type ComponentType, lazy, type ReactElement, Suspense } from 'react';
import { cards } from '../models/registry';
import { splitLink } from '../scenario/link/address';
import { HomePage } from './home/HomePage';
import { Boundary } from './shell/Boundary';
import { Loading, Main } from './shell/Main';
import { Notices } from './shell/Notices';
import { SiteHeader } from './shell/SiteHeader';
import { useRoute } from './state/route';

const ModelRoute = lazy(() => import('./model/ModelRoute'));

const PAGES = new Map<string, ComponentType>([
  ['fit', lazy(() => import('./fit/FitPage'))],
  ['lesson', lazy(() => import('./lessons/LessonRoute'))],
  ['lessons', lazy(() => import('./lessons/LessonsPage'))],
  ...cards.map((card): [string, ComponentType] => [card.id, ModelRoute]),
]);

export function App(): ReactElement {
  const { page } = splitLink(useRoute((route) => route.hash));
  const Page = PAGES.get(page);
  return (
    <>
      <SiteHeader />
      <Main>
        <Boundary what="This page" resetKey={page}>
          <Suspense fallback={<Loading />}>{Page ? <Page /> : <HomePage unknown={page} />}</Suspense>
        </Boundary>
      </Main>
      <Notices />
    </>
  );
}
