import { createContext, useContext } from 'react';
import { brief, type Dimension } from '#framework';

export type QuantityWriter = (value: number, dimension: Dimension | undefined, digits?: number) => string;

/** The page provides a writer that knows the scenario's unit. */
export const QuantityText = createContext<QuantityWriter>((value, _dimension, digits) => brief(value, digits));

/** Writes a rate or a time with the scenario's unit, if it has one: "12/h", "4 min". */
export function useUnit(): QuantityWriter {
  return useContext(QuantityText);
}
