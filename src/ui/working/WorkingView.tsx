import { type ComponentType, memo, type ReactElement, type ReactNode, useEffect, useRef } from 'react';
import type { Line, Panel, WorkingPanel, WorkingPart } from '#framework';
import { piecesOf } from '#framework/working/line';
import { Scroller } from '../shell/Scroller';
import { useSession } from '../state/scenario';
import { Formula, Prose } from '../text/Prose';
import { useReveal } from './reveal';
import './working.css';

interface Props {
  panel: WorkingPanel;
  /** Draws a table, a chart or a state diagram. */
  Exhibit: ComponentType<{ panel: Panel }>;
}

const Piece = memo(function Piece({ tex }: { tex: string }): ReactElement {
  return <Formula tex={`\\displaystyle ${tex}`} />;
});

function Equation({ line, units }: { line: Line; units: WorkingPanel['units'] }): ReactElement {
  return (
    <div className={`working-line${line.measure ? ' result' : ''}`} data-result={line.measure} data-value={line.value}>
      {[...piecesOf(line, units).entries()].map(([i, tex]) => (
        <span key={i} className="piece">
          <Piece tex={tex} />
        </span>
      ))}
      {line.tag && <small>{line.tag}</small>}
    </div>
  );
}

function Part({ part, panel: { units }, Exhibit }: Props & { part: WorkingPart }): ReactNode {
  switch (part.kind) {
    case 'words':
      return (
        <p>
          <Prose text={part.text} />
        </p>
      );
    case 'plain':
      return <p>{part.text}</p>;
    case 'tex':
      return (
        <div className="working-line">
          <Piece tex={part.tex} />
          {part.tag && <small>{part.tag}</small>}
        </div>
      );
    case 'given':
      return (
        <div className="working-given">
          {[...part.lines.entries()].map(([i, line]) => (
            <Equation key={i} line={line} units={units} />
          ))}
        </div>
      );
    case 'line':
      return <Equation line={part} units={units} />;
    default:
      return (
        <div className={`exhibit exhibit-${part.kind}`}>
          <Exhibit panel={part} />
        </div>
      );
  }
}

/** How many steps are uncovered. */
function useShownSteps(steps: number, stepwise: boolean): number {
  useEffect(() => () => useReveal.setState({ steps: 0, shown: 1, list: null }), []);
  useEffect(() => useReveal.setState({ steps: stepwise ? steps : 0 }), [steps, stepwise]);
  return useReveal(({ shown }) => (stepwise ? shown : steps));
}

export default function WorkingView(props: Props): ReactElement {
  const { steps } = props.panel;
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
            {[...parts.entries()].map(([j, part]) => (
              <Part key={j} {...props} part={part} />
            ))}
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
