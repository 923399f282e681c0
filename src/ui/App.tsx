import { type ComponentType, type ReactElement, Suspense } from 'react';
import { lazy } from '#math/memo';
import { cards } from '#models/registry';
import { papers } from '#papers/registry';
import { splitLink } from '#scenario/link/address';
import { HomePage } from './home/HomePage';
import { Boundary } from './shell/Boundary';
import { Loading, Main } from './shell/Main';
import { Notices } from './shell/Notices';
import { SiteHeader } from './shell/SiteHeader';
import { useRoute } from './state/route';
import { useLoaded } from './state/use-loaded';

type LoadPage = () => Promise<{ default: ComponentType }>;

/** A font that is asked for only by the text that needs it has the page laid out once more when it comes. */
const MODEL_PAGE_FONTS = ['1em "Source Sans 3 Variable"', 'italic 1em "Source Serif 4 Variable"'];

const loadModelPage = lazy(() => {
  for (const font of MODEL_PAGE_FONTS) document.fonts.load(font, 'aλ').catch(() => {});
  return import('./model/ModelRoute');
});

const loadPaperPage = lazy(() => import('./paper/PaperRoute'));

const PAGES = new Map<string, LoadPage>([
  ['fit', lazy(() => import('./fit/FitPage'))],
  ['glossary', lazy(() => import('./glossary/GlossaryPage'))],
  ['lesson', lazy(() => import('./lessons/LessonRoute'))],
  ['lessons', lazy(() => import('./lessons/LessonsPage'))],
  ...cards.map((card): [string, LoadPage] => [card.id, loadModelPage]),
  ...papers.map(({ id }): [string, LoadPage] => [`paper/${id}`, loadPaperPage]),
]);

function LoadedPage({ load }: { load: LoadPage }): ReactElement {
  const Page = useLoaded(load())?.default;
  return Page ? <Page /> : <Loading />;
}

export function App(): ReactElement {
  const { page } = splitLink(useRoute((route) => route.hash));
  const load = PAGES.get(page);
  return (
    <>
      <SiteHeader />
      <Main>
        <Boundary what="This page" resetKey={page}>
          <Suspense fallback={<Loading />}>{load ? <LoadedPage load={load} /> : <HomePage unknown={page} />}</Suspense>
        </Boundary>
      </Main>
      <Notices />
    </>
  );
}
