import { useContext, useState } from 'react';
import type { Count, NumberRule } from '#framework';
import { readQuantity, unitTyped } from '#scenario/quantity-text';
import { converted, unitText, withUnitText } from '#scenario/units';
import { fieldText } from '../text/number';
import { afterTyping, type TypedQuantity } from './typed-quantity';
import { ScenarioUnit } from './unit';

export interface NumberDraft {
  text: string;
  fault?: string;
  /** What follows the number in its field: "/min". */
  unit?: string;
  /** How a typed quantity was read. */
  understood?: string;
  type(text: string): void;
  /** Drops the typed text, and shows the current value. */
  revert(): void;
  /** Called when the field loses the focus. */
  leave?(): void;
}

/** What is typed in a number field. A valid number takes effect at once; anything else stays, with its fault. */
export function useNumberDraft(
  rule: NumberRule,
  name: string,
  value: Count | undefined,
  onChange: (value: Count | undefined) => void,
  optional = false,
): NumberDraft {
  const { unit, takeUp } = useContext(ScenarioUnit);
  const [kept, setDraft] = useState<TypedQuantity<Count | undefined>>();
  const draft = kept?.value.value === value ? kept : undefined;
  if (kept && !draft) setDraft(undefined);
  const number = value === undefined ? '' : fieldText(value);
  const seconds = rule.inSeconds && (unit === 'min' || unit === 'h') ? converted(Number(value), 'time', unit, 's') : 0;
  const shown = seconds > 0 && seconds < 60 ? `${fieldText(seconds)} s` : number;
  const spellsUnit = unitTyped(draft?.text ?? shown) !== undefined;

  function type(text: string): void {
    const next = afterTyping<Count | undefined>(draft, text, { value, unit }, (named) => {
      if (optional && text.trim() === '') return { value: undefined };
      if (named !== unit && !takeUp)
        return { message: `${name}: this scenario has no unit of time, so type the number alone.` };
      return readQuantity(rule, text, name, named);
    });
    setDraft(next);
    if (next.value.unit !== unit) takeUp?.(next.value.unit);
    if (next.value.value !== value) onChange(next.value.value);
  }

  const power = rule.squared && unit ? '²' : '';
  const inUse = number && ` ${withUnitText(number, rule.dimension, unit)}${power} is still in use.`;
  return {
    text: draft?.text ?? shown,
    fault: draft?.fault && draft.fault + inUse,
    unit: spellsUnit ? '' : unitText(rule.dimension, unit) + power,
    understood: draft?.understood,
    type,
    revert: () => setDraft(undefined),
    // A quantity with a unit gives way to its converted value.
    leave: () => draft && setDraft({ ...draft, before: undefined, ...(spellsUnit && !draft.fault && { text: shown }) }),
  };
}
