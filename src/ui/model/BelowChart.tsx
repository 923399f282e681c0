import { memo, type ReactElement, useContext, useDeferredValue, useRef } from 'react';
import type { Model } from '../../framework';
import type { ControlContext } from '../controls/context';
import { ListsEditor } from '../editor/ListsEditor';
import { useBusy } from '../state/busy';
import { FigureIsUp } from '../state/figure-is-up';
import { useTheme } from '../state/theme';
import { useInView } from '../state/use-in-view';
import { MeasureView } from './MeasureView';
import { SolvedDiagram } from './ModelDiagram';
import { Explanation, Reference } from './Reading';
import type { Results } from './use-results';

interface Props {
  context: ControlContext;
  results: Results;
  /** Takes the element that holds the further measures. The dear ones are computed while it is in view. */
  measuresRef(element: Element | null): void;
}

const Sections = memo(function Sections({
  model,
  results,
  measuresRef,
}: Omit<Props, 'context'> & { model: Model }): ReactElement {
  const [diagramRef, diagramInView] = useInView();
  const figureIsUp = useContext(FigureIsUp);
  const printing = useTheme((state) => state.printing);
  // Out of view, the diagram keeps its first drawing and costs a drag nothing.
  const drawn = useRef(results.cheap);
  if (diagramInView || printing || !drawn.current.value) drawn.current = results.cheap;
  const further = Object.keys(model.measures).filter((id) => !results.row.includes(id));
  const scalarsFirst = further.toSorted(
    (a, b) => (model.measures[a].along?.length ?? 0) - (model.measures[b].along?.length ?? 0),
  );
  return (
    <>
      <section>
        <h2>The system</h2>
        <div ref={diagramRef} className="system">
          {figureIsUp && <SolvedDiagram model={model.card.id} cheap={drawn.current} />}
        </div>
        <Explanation model={model} />
      </section>
      {further.length > 0 && (
        <section ref={measuresRef}>
          <h2>More measures</h2>
          <dl className="measures further">
            {scalarsFirst.map((id) => (
              <MeasureView key={id} model={model} id={id} results={results} />
            ))}
          </dl>
        </section>
      )}
      <Reference model={model} />
    </>
  );
});

/** What a reader scrolls down to. It follows the results at leisure, so that the chart comes first. */
export function BelowChart({ context, results, measuresRef }: Props): ReactElement {
  const shown = useDeferredValue(results);
  useBusy(shown !== results);
  return (
    <>
      <ListsEditor context={context} />
      <Sections model={context.model} results={shown} measuresRef={measuresRef} />
    </>
  );
}
