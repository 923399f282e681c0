import { memo, type ReactElement, useDeferredValue } from 'react';
import type { Model } from '#framework';
import type { ControlContext } from '../controls/context';
import { ListsEditor } from '../editor/ListsEditor';
import { useBusy } from '../state/busy';
import { useStable } from '../state/use-task';
import { MeasureView } from './MeasureView';
import { Explanation, Reference } from './Reading';
import { furtherMeasures, relevantMeasures } from './shown-measures';
import type { Results } from './use-results';
import { editors } from './view-files';

interface Props {
  context: ControlContext;
  results: Results;
  /** A ref for the section of further measures. The slow measures are computed only while it is in view. */
  measuresRef(element: Element | null): void;
}

const Sections = memo(function Sections({
  model,
  results,
  measuresRef,
}: Omit<Props, 'context'> & { model: Model }): ReactElement {
  const further = furtherMeasures(model, results.params, results.row);
  const relevant = useStable(relevantMeasures(model, results.params));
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
      <Reference model={model} measures={relevant} />
    </>
  );
});

/** The sections under the chart. Their rendering is deferred, so that the chart updates first. */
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
