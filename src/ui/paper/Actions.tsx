import { ChevronDown, ChevronUp, Presentation, Printer, QrCode as QrIcon, X } from 'lucide-react';
import { lazy, type ReactElement, useEffect, useEffectEvent, useState } from 'react';
import { writePaperLink } from '#papers/link';
import { askForFullScreen, usePresenterKeys } from '../present/keys';
import { Dialog } from '../shell/Dialog';
import { useUnfinished } from '../state/busy';
import { addressOf } from '../state/route';
import { printPage } from '../state/theme';
import { goTo } from './place';
import { type OpenPaper, usePaper } from './store';

const QrCode = lazy(() => import('../share/QrCode'));

/** The page counts as drawn once nothing has been unfinished for this long. */
const SETTLE_MS = 300;
/** A key moves the page by at most this fraction of the window, so that no line is only ever seen cut in two. */
const PAGE = 0.8;

function setPresenting({ store, commit }: OpenPaper, presenting: boolean): void {
  commit({ presenting });
  goTo(store.getState().at);
  if (presenting) askForFullScreen();
}

/** Draws the figures that the reader has not reached, and then prints. */
function PrintButton(): ReactElement {
  const { store } = usePaper();
  const [waiting, setWaiting] = useState(false);
  const busy = useUnfinished((count) => count > 0);
  const drawAll = useEffectEvent(() => store.setState({ whole: true }));
  useEffect(() => {
    if (waiting) drawAll();
    if (!waiting || busy) return;
    const timer = setTimeout(() => {
      setWaiting(false);
      printPage();
    }, SETTLE_MS);
    return () => clearTimeout(timer);
  }, [waiting, busy]);
  useEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    const onKey = (event: KeyboardEvent): void => {
      if (event.key !== 'p' || !(event.ctrlKey || event.metaKey)) return;
      event.preventDefault();
      setWaiting(true);
    };
    addEventListener('keydown', onKey, { signal });
    // The browser's own menu does not wait for the figures, but a second try has them.
    matchMedia('print').addEventListener('change', () => drawAll(), { signal });
    return () => listening.abort();
  }, []);
  return (
    <button type="button" className="quiet" onClick={() => setWaiting(true)}>
      <Printer /> {waiting ? 'Drawing the figures…' : 'Print'}
    </button>
  );
}

export function ReaderActions(): ReactElement {
  const open = usePaper();
  return (
    <div className="paper-actions">
      <button type="button" className="quiet" onClick={() => setPresenting(open, true)}>
        <Presentation /> Present
      </button>
      <PrintButton />
    </div>
  );
}

/** Scrolls to the next section or figure, or by a page if that is further. */
function step(by: number): void {
  const distances = [...document.querySelectorAll('[data-stop]')]
    .map((stop) => by * (stop.getBoundingClientRect().top - Number.parseFloat(getComputedStyle(stop).scrollMarginTop)))
    .filter((distance) => distance > 2);
  const nearest = Math.min(...distances);
  scrollBy(0, by * (nearest <= innerHeight ? nearest : PAGE * innerHeight));
}

export function PresenterActions(): ReactElement {
  const open = usePaper();
  const leave = (): void => setPresenting(open, false);
  usePresenterKeys(step, leave);
  return (
    <div className="paper-presenter presenter-bar">
      <button type="button" className="quiet icon" aria-label="Stop presenting" onClick={leave}>
        <X />
      </button>
      <Dialog label="Scan to follow" icon={<QrIcon />}>
        {() => <QrCode text={addressOf(writePaperLink(open, { ...open.store.getState(), presenting: false }))} />}
      </Dialog>
      <button type="button" className="quiet icon" aria-label="Page up" onClick={() => step(-1)}>
        <ChevronUp />
      </button>
      <button type="button" className="quiet icon" aria-label="Page down" onClick={() => step(1)}>
        <ChevronDown />
      </button>
    </div>
  );
}
