import type { ReactElement } from 'react';
import { openingParams } from '#scenario/draw';
import { own, sameJson } from '#scenario/paths';
import { restoreSetAside, type Session, startFrom } from '../state/scenario';

/** Says whether the parameters are the paper's, with buttons that restore the paper's values or the user's. */
export function Provenance({ model, scenario: { figure, params }, setAside }: Session): ReactElement | null {
  const opensWith = own(model.figures, figure)?.opensWith;
  const opening = opensWith ? openingParams(model, figure, params) : params;
  const modified = !sameJson(opening, params);
  return (
    <span className="provenance">
      {opensWith && (
        <span
          className={modified ? 'badge modified' : 'badge'}
          title={opensWith.given ? undefined : 'The paper’s text does not give all of this figure’s parameters.'}
        >
          {modified ? 'Modified' : opensWith.given ? 'As in the paper' : 'Our choice of values'}
        </span>
      )}
      {modified && (
        <button type="button" className="link" onClick={() => startFrom(opening)}>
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
