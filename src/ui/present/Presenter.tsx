import { ChevronLeft, ChevronRight, Heading, QrCode as QrIcon, SlidersHorizontal, X } from 'lucide-react';
import { lazy, type ReactElement, useLayoutEffect, useState } from 'react';
import { writeLink } from '#scenario/link/link';
import { COMPARE, type Scenario } from '#scenario/scenario';
import type { LessonState } from '../lessons/use-lesson';
import { tabFor, tabOrder } from '../model/tab-groups';
import { Dialog } from '../shell/Dialog';
import { addressOf } from '../state/route';
import { commit, openFigure, type Session } from '../state/scenario';
import { stepWorking } from '../working/reveal';
import { SliderChooser } from './ChosenSliders';
import { askForFullScreen, usePresenterKeys } from './keys';
import { TitleField } from './TitleField';

const QrCode = lazy(() => import('../share/QrCode'));

export function startPresenting(): void {
  commit({ view: 'present' });
  askForFullScreen();
}

/** Sets the view for the stylesheet. Returns the factor by which that enlarges the type, which the charts copy. */
export function useViewScale(view: Scenario['view']): number {
  const [scale, setScale] = useState(1);
  useLayoutEffect(() => {
    const { dataset } = document.documentElement;
    dataset.view = view;
    const measure = (): void => setScale(Number.parseFloat(getComputedStyle(document.documentElement).fontSize) / 16);
    // Only the presenter view enlarges the type, and measuring forces an early layout.
    if (view === 'present') measure();
    addEventListener('resize', measure);
    return () => {
      delete dataset.view;
      removeEventListener('resize', measure);
    };
  }, [view]);
  return view === 'present' ? scale : 1;
}

export function PresenterBar({ lesson, ...session }: Session & { lesson: LessonState }): ReactElement {
  const { model, scenario } = session;
  const tabs = tabOrder(model, scenario.pins.length > 0 || scenario.figure === COMPARE);
  const index = tabs.indexOf(tabFor(model, scenario.figure));
  const leave = (): void => commit({ view: 'page' });
  function step(by: number): void {
    if (stepWorking(by)) return;
    const next = tabs[index + by];
    if (scenario.lesson) lesson.step(by);
    else if (next) openFigure(next);
  }

  usePresenterKeys(step, leave);

  return (
    <div className="actions presenter-bar">
      {!scenario.lesson && (
        <>
          <button
            type="button"
            className="quiet icon"
            aria-label="Previous figure"
            disabled={index === 0}
            onClick={() => step(-1)}
          >
            <ChevronLeft />
          </button>
          <span className="hint">
            {index + 1} / {tabs.length}
          </span>
          <button
            type="button"
            className="quiet icon"
            aria-label="Next figure"
            disabled={index === tabs.length - 1}
            onClick={() => step(1)}
          >
            <ChevronRight />
          </button>
        </>
      )}
      <Dialog label="Title the slide" icon={<Heading />}>
        {() => <TitleField title={scenario.title} />}
      </Dialog>
      <Dialog label="Choose sliders" icon={<SlidersHorizontal />}>
        {() => <SliderChooser {...session} />}
      </Dialog>
      <Dialog label="Scan to follow" icon={<QrIcon />}>
        {() => (
          <QrCode
            text={addressOf(
              writeLink(model, { ...scenario, view: 'page', ...(!isShort(scenario.lesson) && { lesson: undefined }) }),
            )}
          />
        )}
      </Dialog>
      <button type="button" className="quiet icon" aria-label="Stop presenting" onClick={leave}>
        <X />
      </button>
    </div>
  );
}

/** A link that contains a whole lesson makes a QR code too dense to scan from a seat. */
function isShort(lesson: Scenario['lesson']): boolean {
  return (lesson?.source.length ?? 0) < 500;
}
