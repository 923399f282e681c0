import { create } from 'zustand';
import { USUAL_LOAD } from '../../fitting/complete';
import type { Side } from '../../fitting/fit-sample';
import type { FitOptions } from '../../fitting/fits/fit';
import type { Answers, Role } from '../../fitting/reading/types';

export interface Source {
  /** Stands for the data wherever requests are compared. */
  id: number;
  name: string;
  /** Null for the generated example. */
  data: Blob | null;
}

export interface Input {
  source?: Source;
  role: Role;
  answers: Answers;
  options: FitOptions;
}

interface State extends Record<Side, Input> {
  /** Of Poisson arrivals, where none were measured. */
  load: number;
  target?: number;
}

const EMPTY: State = {
  service: { role: 'service', answers: {}, options: {} },
  arrivals: { role: 'timestamps', answers: {}, options: {} },
  load: USUAL_LOAD,
};

/** In memory only, so it lasts through a visit to a model and is never saved or sent. */
export const useFitting = create<State>(() => EMPTY);

let sourcesMade = 0;

export function newSource(name: string, data: Blob | null): Source {
  return { id: ++sourcesMade, name, data };
}

export function change(side: Side, changed: Partial<Input>): void {
  useFitting.setState((state) => ({ [side]: { ...state[side], ...changed } }));
}

export function setSource(side: Side, source: Source | undefined): void {
  change(side, { source, answers: {}, options: {} });
  if (side === 'service') useFitting.setState({ target: undefined });
}

/** Answers about one column say nothing of another. */
export function answer(side: Side, about: keyof Answers, value: string | undefined): void {
  const { answers } = useFitting.getState()[side];
  change(side, { answers: { ...(about === 'column' ? { pairs: answers.pairs } : answers), [about]: value } });
}

export function openExample(): void {
  const source = newSource('Generated example', null);
  useFitting.setState(
    { ...EMPTY, service: { ...EMPTY.service, source }, arrivals: { ...EMPTY.arrivals, source } },
    true,
  );
}
