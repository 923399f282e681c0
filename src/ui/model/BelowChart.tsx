import { memo, type ReactElement, useDeferredValue } from 'react';
import type { Model } from '#framework';
import type { ControlContext } from '../controls/context';
import { ListsEditor } from '../editor/ListsEditor';
import { useBusy } from '../state/busy';
import { MeasureView } from './MeasureView';
import { Explanation, Reference } from './Reading';
import { furtherMeasures } from './shown-measures';
import type { Results } from './use-results';
import { editors } from './view-files';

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
  const further = furtherMeasures(model, results.params, results.row);
  return (
    <>
      <section>
        <h2>The system</h2>
        <Explanation model={model} />
      </section>
      {further.length > 0 && (
        <section ref={measuresRef}>
          <h2>More measures</h2>
          <dl className="measures further">
            {further.map((path) => (
              <MeasureView key={path} model={model} path={path} results={results} />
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
      {!editors.has(context.model.card.id) && <ListsEditor context={context} />}
      <Sections model={context.model} results={shown} measuresRef={measuresRef} />
    </>
  );
}
