import { createContext, type ReactElement, type ReactNode, useCallback, useContext, useMemo } from 'react';
import { QuantityText, type QuantityWriter } from '#diagram-kit/unit';
import { brief } from '#framework';
import { numericParameters } from '#scenario/explore/quantities';
import { resultText, UNIT_IDS, UNITS, type Unit, unitNamed } from '#scenario/units';
import { changeUnit, nameUnit } from '../state/scenario';
import type { ControlContext } from './context';

interface UnitInForce {
  unit?: Unit;
  /** Sets the unit without converting any number. Undefined where a field cannot name the unit. */
  takeUp?(unit: Unit | undefined): void;
}

export const ScenarioUnit = createContext<UnitInForce>({});

/** Gives the scenario's unit to the fields, readouts and diagrams inside. */
export function WithUnit({ unit, children }: { unit?: Unit; children: ReactNode }): ReactElement {
  const inForce = useMemo(() => ({ unit, takeUp: nameUnit }), [unit]);
  const write = useCallback<QuantityWriter>(
    (value, dimension, digits) => resultText(value, dimension, unit, (shown) => brief(shown, digits)),
    [unit],
  );
  return (
    <ScenarioUnit value={inForce}>
      <QuantityText value={write}>{children}</QuantityText>
    </ScenarioUnit>
  );
}

/** The menu for the unit of time. It is hidden if the model has no rates or times. */
export function UnitChooser({ context: { model, params } }: { context: ControlContext }): ReactElement | null {
  const { unit } = useContext(ScenarioUnit);
  if (!numericParameters(model, params).some(({ rule }) => rule.dimension)) return null;
  return (
    <select
      className="unit-chooser"
      aria-label="Unit of time"
      title="The unit of every rate and time. A field also takes “12/h” or “4 min”."
      value={unit ?? ''}
      onChange={(event) => changeUnit(unitNamed(event.target.value))}
    >
      {!model.unit && <option value="">any unit</option>}
      {UNIT_IDS.map((id) => (
        <option key={id} value={id}>
          in {UNITS[id].name}s
        </option>
      ))}
    </select>
  );
}
