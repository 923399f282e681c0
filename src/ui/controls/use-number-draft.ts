import { useContext, useState } from 'react';
import type { Count, NumberRule } from '#framework';
import { readNumber } from '#scenario/number-text';
import { type Read, readQuantity, unitTyped } from '#scenario/quantity-text';
import { unitText, withUnitText } from '#scenario/units';
import { fieldText } from '../text/number';
import { ScenarioUnit } from './unit';

interface Draft {
  /** The typed text. It is dropped once a quantity with a unit has been replaced by its converted value. */
  text?: string;
  /** The value that goes with the text. The draft is dropped when something else changes the value. */
  forValue: Count | undefined;
  fault?: string;
  understood?: string;
  /** This edit set the scenario's unit, so further typing may still change it. */
  namedUnit?: boolean;
}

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
  const [kept, setDraft] = useState<Draft>();
  if (kept && kept.forValue !== value) setDraft(undefined);
  const draft = kept?.forValue === value ? kept : undefined;
  const spellsUnit = unitTyped(draft?.text ?? '') !== undefined;

  function type(text: string): void {
    const { namedUnit } = draft ?? {};
    const wanted = unit === undefined || namedUnit ? (unitTyped(text) ?? unit) : unit;
    const number = takeUp ? readQuantity(rule, text, name, wanted) : readNumber(rule, text, name);
    const read: Partial<Read> | { message: string } = optional && text.trim() === '' ? {} : number;
    if ('message' in read) {
      const inForce =
        value === undefined ? '' : ` ${withUnitText(fieldText(value), rule.dimension, unit)} is still in use.`;
      setDraft({ text, forValue: value, fault: read.message + inForce, namedUnit });
      return;
    }
    setDraft({ text, forValue: read.value, understood: read.understood, namedUnit: namedUnit || wanted !== unit });
    if (wanted && wanted !== unit) takeUp?.(wanted);
    if (read.value !== value) onChange(read.value);
  }

  return {
    text: draft?.text ?? (value === undefined ? '' : fieldText(value)),
    fault: draft?.fault,
    unit: spellsUnit ? '' : unitText(rule.dimension, unit),
    understood: draft?.understood,
    type,
    revert: () => setDraft(undefined),
    leave: () =>
      draft && setDraft({ ...draft, namedUnit: false, ...(spellsUnit && !draft.fault && { text: undefined }) }),
  };
}
