import { type Typing, valueBefore } from '#diagram-kit/editor/use-typed-text';
import { unitTyped } from '#scenario/quantity-text';
import type { Unit } from '#scenario/units';

/** A field's value, with the scenario's unit, which typing may name. */
export interface InUnit<Value> {
  value: Value;
  unit?: Unit;
}

export interface TypedQuantity<Value> extends Typing<InUnit<Value>> {
  fault?: string;
  understood?: string;
}

export type Reading<Value> = { value: Value; understood?: string } | { message: string };

/**
 * The state of a field after `text` is typed in it. A scenario without a unit takes the one that the text names. A text
 * that cannot be read leaves the value and the unit as they were before it was begun.
 */
export function afterTyping<Value>(
  last: TypedQuantity<Value> | undefined,
  text: string,
  present: InUnit<Value>,
  read: (unit: Unit | undefined) => Reading<Value>,
): TypedQuantity<Value> {
  const before = valueBefore(last, text, present);
  const unit = before.unit ?? unitTyped(text);
  const reading = read(unit);
  const typing = { text, before: { value: before } };
  return 'message' in reading
    ? { ...typing, value: before, fault: reading.message }
    : { ...typing, value: { value: reading.value, unit }, understood: reading.understood };
}
