import { memo, type ReactElement, useDeferredValue, useMemo } from 'react';
import type { Model } from '#framework';
import { withFormulas } from '#scenario/formulas/model';
import type { ControlContext } from '../controls/context';
import { ListsEditor } from '../editor/ListsEditor';
import { useBusy } from '../state/busy';
import { useStable } from '../state/use-task';
import { MoreMeasures } from './MoreMeasures';
import { Explanation, Reference } from './Reading';
import { relevantMeasures } from './shown-measures';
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
  const declared = withFormulas(model, undefined);
  const relevant = useStable(relevantMeasures(declared, results.params));
  return (
    <>
      <section>
        <h2>The system</h2>
        <Explanation model={declared} />
      </section>
      <MoreMeasures model={model} results={results} ref={measuresRef} />
      <Reference model={declared} measures={relevant} />
    </>
  );
});

/** The sections under the chart. Their rendering is deferred, so that the chart updates first. */
export function BelowChart({ context, results, measuresRef }: Props): ReactElement {
  const present = useMemo(() => ({ model: context.model, results }), [context.model, results]);
  const shown = useDeferredValue(present);
  useBusy(shown !== present);
  return (
    <>
      {!editors.has(context.model.card.id) && <ListsEditor context={context} />}
      <Sections {...shown} measuresRef={measuresRef} />
    </>
  );
}
