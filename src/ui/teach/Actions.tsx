import { Download, ExternalLink, ListPlus, Presentation, Share2 } from 'lucide-react';
import { lazy, type ReactElement } from 'react';
import { writeLink } from '../../scenario/link/link';
import type { Results } from '../model/use-results';
import { Dialog } from '../shell/Dialog';
import type { Session } from '../state/scenario';
import { startPresenting } from './Presenter';
import './teach.css';

const ShareChoices = lazy(() => import('./ShareChoices'));
const ExportChoices = lazy(() => import('./ExportChoices'));
const AddStep = lazy(() => import('./AddStep'));

/** What can be done with the whole scenario. */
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
