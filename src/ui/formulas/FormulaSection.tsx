import { Sigma, X } from 'lucide-react';
import { lazy, type ReactElement, Suspense } from 'react';
import { formulaNumbers } from '#scenario/explore/quantities';
import { costFormulas } from '#scenario/formulas/names';
import type { Scenario } from '#scenario/scenario';
import type { ControlContext } from '../controls/context';
import { ParameterSlider } from '../controls/ParameterSlider';
import { Boundary } from '../shell/Boundary';
import { Loading } from '../shell/Main';
import { commit } from '../state/scenario';
import { ModelUndoButtons } from '../undo/ModelUndoButtons';
import './formulas.css';

const FormulaEditor = lazy(() => import('./FormulaEditor'));

/** The editor takes the focus when the button has just opened it, but not when it came in a link. */
let justOpened = false;

/** The user's own formulas, with a slider for each plain number. */
export function FormulaSection({
  context,
  scenario,
}: {
  context: ControlContext;
  scenario: Scenario;
}): ReactElement | null {
  const { model, params, concealed } = context;
  const { formulas, formulaUnit, pins } = scenario;

  function start(): void {
    justOpened = true;
    // All of a scenario's formulas are in one unit, which is that of its pins' if they have any.
    commit({
      formulas: costFormulas(model, params),
      formulaUnit: pins.some((pin) => pin.formulas) ? formulaUnit : undefined,
    });
  }

  function takeFocus(): boolean {
    const wanted = justOpened;
    justOpened = false;
    return wanted;
  }

  if (formulas === undefined) {
    return concealed ? null : (
      <button type="button" className="link add-formulas" data-param="formulas" onClick={start}>
        <Sigma /> Add a cost, or your own formula
      </button>
    );
  }
  return (
    <section className="own-formulas" aria-label="Your formulas" data-param="formulas">
      {!concealed && (
        <>
          <header className="panel-head">
            <h2>Your formulas</h2>
            <ModelUndoButtons />
            <button
              type="button"
              className="quiet icon"
              aria-label="Remove the formulas"
              onClick={() => commit({ formulas: undefined })}
            >
              <X />
            </button>
          </header>
          <Boundary what="The formulas’ editor">
            <Suspense fallback={<Loading />}>
              <FormulaEditor model={model} scenario={scenario} takeFocus={takeFocus} />
            </Suspense>
          </Boundary>
        </>
      )}
      {formulaNumbers(model, params).map(({ path, label, rule, value }) => (
        <ParameterSlider key={path} {...{ context, path, label }} rule={{ ...rule, default: value }} />
      ))}
    </section>
  );
}
