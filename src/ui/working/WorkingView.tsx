import { type ReactElement, useEffect, useRef } from 'react';
import type { WorkingPanel } from '#framework';
import { Scroller } from '../shell/Scroller';
import { useSession } from '../state/scenario';
import { Parts, type Setting } from './Parts';
import { useReveal } from './reveal';

/** How many steps are uncovered. */
function useShownSteps(steps: number, stepwise: boolean): number {
  useEffect(() => () => useReveal.setState({ steps: 0, shown: 1, list: null }), []);
  useEffect(() => useReveal.setState({ steps: stepwise ? steps : 0 }), [steps, stepwise]);
  return useReveal(({ shown }) => (stepwise ? shown : steps));
}

export default function WorkingView({
  panel: { steps, units },
  Exhibit,
}: Setting & { panel: WorkingPanel }): ReactElement {
  const presenting = useSession((session) => session?.scenario.view === 'present');
  const shown = useShownSteps(steps.length, presenting);
  const list = useRef<HTMLOListElement>(null);
  useEffect(() => {
    const newest = list.current?.children[shown - 1] as HTMLElement | undefined;
    if (presenting && newest) {
      const view = list.current?.parentElement as HTMLElement;
      view.scrollTop += newest.getBoundingClientRect().top - view.getBoundingClientRect().top;
      useReveal.setState({ list: list.current });
    }
  }, [shown, presenting]);
  return (
    <Scroller label="Working" className="working">
      <ol ref={list}>
        {[...steps.entries()].map(([i, { title, parts }]) => (
          <li key={i} data-step={i + 1} className={i < shown ? undefined : 'covered'}>
            <h3>{title}</h3>
            <Parts parts={parts} units={units} Exhibit={Exhibit} />
          </li>
        ))}
      </ol>
      {shown < steps.length && (
        <div className="buttons">
          <button type="button" className="primary" onClick={() => useReveal.setState({ shown: shown + 1 })}>
            Show step {shown + 1} of {steps.length}
          </button>
          <button type="button" className="quiet" onClick={() => useReveal.setState({ shown: Infinity })}>
            Show all
          </button>
        </div>
      )}
    </Scroller>
  );
}
