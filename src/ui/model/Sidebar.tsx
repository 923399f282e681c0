import { type ReactElement, useContext, useDeferredValue } from 'react';
import { EXPLORE, type Scenario } from '#scenario/scenario';
import type { ControlContext } from '../controls/context';
import { ParameterPanel } from '../controls/ParameterPanel';
import { SweepControls } from '../explore/SweepControls';
import { FormulaSection } from '../formulas/FormulaSection';
import { ChosenSliders } from '../present/ChosenSliders';
import { useBusy } from '../state/busy';
import { FigureIsUp } from '../state/figure-is-up';
import { EditButton } from './EditorPane';
import { FigureOptions } from './FigureOptions';
import { ModelDiagram, NO_MEASURES, useSolved } from './ModelDiagram';
import { RelatedLinks } from './RelatedLinks';
import './sidebar.css';
import type { Results } from './use-results';

interface Props {
  context: ControlContext;
  scenario: Scenario;
  cheap: Results['cheap'];
}

/** The system's diagram. Its rendering is deferred, so that the chart updates first. */
function System({ context: { model, concealed }, cheap }: Omit<Props, 'scenario'>): ReactElement {
  const solved = useSolved(cheap);
  const shown = useDeferredValue(solved);
  useBusy(shown !== solved);
  const figureIsUp = useContext(FigureIsUp);
  return (
    <figure className="system" data-system>
      {shown && figureIsUp && (
        <ModelDiagram model={model.card.id} params={shown.params} measures={concealed ? NO_MEASURES : shown.measures} />
      )}
    </figure>
  );
}

/** The system's diagram, over the controls that change it. */
export function Sidebar({ context, scenario, cheap }: Props): ReactElement {
  const { model, concealed } = context;
  const { view, figure, sweep } = scenario;
  return (
    <div className="sidebar">
      {view !== 'embed' && <System context={context} cheap={cheap} />}
      <section className="parameters" aria-label="Controls">
        <FigureOptions model={model} scenario={scenario} />
        {view === 'page' && figure === EXPLORE && sweep && <SweepControls context={context} sweep={sweep} />}
        {view === 'page' ? (
          <ParameterPanel context={context} figure={figure} EditButton={EditButton} />
        ) : (
          <ChosenSliders context={context} scenario={scenario} />
        )}
        {view === 'page' && <FormulaSection context={context} scenario={scenario} />}
        {view === 'page' && !concealed && <RelatedLinks context={context} />}
      </section>
    </div>
  );
}
