import type { ReactElement } from 'react';
import { openingParams } from '#scenario/draw';
import { own } from '#scenario/paths';
import { isModified } from '#scenario/scenario';
import { restoreSetAside, type Session, startFrom } from '../state/scenario';

/** Whose values a figure opens with. */
export function sourceOf({ given }: { given: boolean }): string {
  return given ? 'As in the paper' : 'Our choice of values';
}

/** Says whether the parameters are the paper's, with buttons that restore the paper's values or the user's. */
export function Provenance({ model, scenario, setAside }: Session): ReactElement | null {
  const { figure, params } = scenario;
  const opensWith = own(model.figures, figure)?.opensWith;
  const modified = isModified(model, scenario);
  return (
    <span className="provenance">
      {opensWith && (
        <span
          className={modified ? 'badge modified' : 'badge'}
          title={opensWith.given ? undefined : 'The paper’s text does not give all of this figure’s parameters.'}
        >
          {modified ? 'Modified' : sourceOf(opensWith)}
        </span>
      )}
      {modified && (
        <button type="button" className="link" onClick={() => startFrom(openingParams(model, figure, params))}>
          Reset
        </button>
      )}
      {!modified && setAside && (
        <button type="button" className="link" onClick={restoreSetAside}>
          Use my values
        </button>
      )}
    </span>
  );
}
