import type { Model, Params } from '#framework';
import { loadedModel } from '#models/registry';
import { completed } from './formulas/lines';
import type { WrittenFormulas } from './formulas/unit';
import { modelFor } from './model-in-unit';
import { sameValues } from './paths';
import type { Units } from './units';

export const MAX_PINS = 5;

/** A design to compare with: a scenario's system as it was pinned. It shares the scenario's units. */
export interface Pin {
  name: string;
  /** Its model's id, if that is not the scenario's. */
  model?: string;
  params: Params;
  formulas?: string;
}

/** What a pin is seen from. */
export interface Present extends Units, WrittenFormulas {
  model: string;
  params: Params;
  pins: Pin[];
}

/** The first of "Pin A", "Pin B", … that none of these pins has. */
function freePinName(pins: Pick<Pin, 'name'>[]): string {
  return (
    [...'ABCDEF'].map((letter) => `Pin ${letter}`).find((free) => pins.every(({ name }) => name !== free)) ?? 'Pin'
  );
}

/** The pins with names that tell them apart: a blank or repeated one is replaced. */
export function namedPins<P extends Pick<Pin, 'name'>>(pins: P[]): P[] {
  return pins.reduce((named, pin, i) => {
    const usable = pin.name.trim() !== '' && named.findIndex(({ name }) => name === pin.name) === i;
    return usable ? named : named.with(i, { ...pin, name: freePinName(named) });
  }, pins);
}

/** The model that a pin is stated in. Opening a scenario loads the models of its pins. */
export function declaredModelOf(pin: Pick<Pin, 'model'>, model: Model): Model {
  return pin.model === undefined ? model : (loadedModel(pin.model) as Model);
}

/** A pin keeps the formulas that it had, and gains those that have been written since. */
export function formulasOfPin(pin: Pin, present: Present): string | undefined {
  return completed(pin.formulas, present.formulas);
}

export function modelOfPin(pin: Pin, model: Model, present: Present): Model {
  return modelFor(declaredModelOf(pin, model), { ...present, formulas: formulasOfPin(pin, present) });
}

/** The pin that is the present system, if there is one. */
export function pinOfPresent(present: Present): Pin | undefined {
  return present.pins.find(
    (pin) =>
      !pin.model && sameValues(pin.params, present.params) && (pin.formulas ?? present.formulas) === present.formulas,
  );
}

/** The pins, with the present system as a further one. */
export function withPresentPinned({ pins, params, formulas }: Present): Pin[] {
  return [...pins, { name: freePinName(pins), params, ...(formulas && { formulas }) }];
}

/** The pins as a scenario of another model holds them. */
export function pinsSeenFrom(other: string, { pins, model: present }: Present): Pin[] {
  return pins.map(({ model = present, ...pin }) => (model === other ? pin : { ...pin, model }));
}
