import { Download, ExternalLink, ListPlus, Presentation, Share2 } from 'lucide-react';
import { lazy, type ReactElement } from 'react';
import { writeLink } from '#scenario/link/link';
import { startPresenting } from '../present/Presenter';
import { Dialog } from '../shell/Dialog';
import type { Session } from '../state/scenario';
import type { Results } from './use-results';

const ShareChoices = lazy(() => import('../share/ShareChoices'));
const ExportChoices = lazy(() => import('../export/ExportChoices'));
const AddStep = lazy(() => import('../lessons/AddStep'));

/** The buttons that act on the whole scenario. */
export function Actions({ results, ...session }: Session & { results: Results }): ReactElement {
  const { model, scenario } = session;
  if (scenario.view === 'embed') {
    return (
      <a
        className="button quiet"
        href={writeLink(model, { ...scenario, view: 'page' })}
        target="_blank"
        rel="noreferrer"
      >
        <ExternalLink /> Open in Queuescope
      </a>
    );
  }
  return (
    <div className="actions">
      <Dialog label="Share" icon={<Share2 />}>
        {() => <ShareChoices {...session} />}
      </Dialog>
      <Dialog label="Export" icon={<Download />}>
        {(close) => <ExportChoices {...session} results={results} close={close} />}
      </Dialog>
      <Dialog label="Add to lesson" icon={<ListPlus />}>
        {(close) => <AddStep {...session} close={close} />}
      </Dialog>
      <button type="button" className="quiet" onClick={startPresenting}>
        <Presentation />
        <span className="button-label">Present</span>
      </button>
    </div>
  );
}
