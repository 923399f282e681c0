import type { ReactElement } from 'react';
import type { Params } from '#framework';
import type { Scenario } from '#scenario/scenario';
import type { ControlContext } from '../controls/context';
import { editParams } from '../state/scenario';

interface Props {
  context: ControlContext;
  scenario: Scenario;
}

/** The change that the model offers here, if any. */
export function OfferButton({ context: { model, params, problems }, scenario }: Props): ReactElement | null {
  const offer = problems.length === 0 && model.offer?.(params, scenario);
  if (!offer) return null;
  const changed = offer.params as Params;

  function accept(): void {
    editParams((before) => ({ ...before, ...changed }));
    // The button goes away, so the focus moves to the control of what it changed.
    const control = `[data-param="${Object.keys(changed)[0]}"] :is(input, select)`;
    requestAnimationFrame(() => document.querySelector<HTMLElement>(control)?.focus());
  }

  return (
    <button type="button" onClick={accept}>
      {offer.label}
    </button>
  );
}
