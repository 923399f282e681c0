import { create } from 'zustand';
import type { Side } from '#fitting/fit-sample';
import type { FitOptions } from '#fitting/fits/fit';
import type { Answers, Role } from '#fitting/reading/types';
import { USUAL_LOAD } from '#fitting/sizing/complete';
import type { Pool } from '#fitting/sizing/types';

export interface Dataset {
  /** Identifies the data when requests are compared. */
  id: number;
  name: string;
  /** Null for the generated example. */
  data: Blob | null;
}

export interface Input {
  dataset?: Dataset;
  role: Role;
  answers: Answers;
  options: FitOptions;
}

interface State extends Record<Side, Input> {
  /** The load of the Poisson arrivals that are assumed if none were measured. */
  load: number;
  target?: number;
  /** By default threads, or servers if one processor could not do the work. */
  pool?: Pool;
  /** The window of arrivals to fit. */
  window?: string;
  /** The id of the last dataset that was offered to both sides. */
  shared?: number;
}

const EMPTY: State = {
  service: { role: 'service', answers: {}, options: {} },
  arrivals: { role: 'timestamps', answers: {}, options: {} },
  load: USUAL_LOAD,
};

/** In memory only, so it lasts through a visit to a model and is never saved or sent. */
export const useFitting = create<State>(() => EMPTY);

let datasetsMade = 0;

export function newDataset(name: string, data: Blob | null): Dataset {
  return { id: ++datasetsMade, name, data };
}

export function change(side: Side, changed: Partial<Input>): void {
  useFitting.setState((state) => ({ [side]: { ...state[side], ...changed } }));
}

const OTHER = { service: 'arrivals', arrivals: 'service' } as const;

/** The answers that are about a file as a whole, and so hold for both sides when they share it. */
function aboutTheFile({ where, sheet, pairs, header }: Answers): Answers {
  return { where, sheet, pairs, header };
}

export function setDataset(side: Side, dataset: Dataset | undefined): void {
  const other = useFitting.getState()[OTHER[side]];
  change(side, {
    dataset,
    answers: dataset && dataset === other.dataset ? aboutTheFile(other.answers) : {},
    options: {},
  });
  useFitting.setState(side === 'service' ? { target: undefined, pool: undefined } : { window: undefined });
}

/**
 * Gives a dataset to the other side too, if that has none. It does so only once, so that the user can remove it there.
 */
export function share(side: Side): void {
  const state = useFitting.getState();
  const { dataset } = state[side];
  if (!dataset || state.shared === dataset.id) return;
  useFitting.setState({ shared: dataset.id });
  if (!state[OTHER[side]].dataset) setDataset(OTHER[side], dataset);
}

export function setAnswers(side: Side, answers: Answers): void {
  const { [side]: own, [OTHER[side]]: other } = useFitting.getState();
  change(side, { answers });
  if (other.dataset === own.dataset) change(OTHER[side], { answers: { ...other.answers, ...aboutTheFile(answers) } });
}

export function setConditions(side: Side, where: string[]): void {
  setAnswers(side, {
    ...useFitting.getState()[side].answers,
    where: where.length > 0 ? [...new Set(where)] : undefined,
  });
}

/**
 * Stores an answer. Choosing a column clears the answers about the old one, and a condition joins the existing ones.
 */
export function answer(side: Side, about: keyof Answers, value: string | undefined): void {
  const { answers } = useFitting.getState()[side];
  if (about === 'where') setConditions(side, [...(answers.where ?? []), value ?? '']);
  else setAnswers(side, { ...(about === 'column' ? aboutTheFile(answers) : answers), [about]: value });
}

export function openExample(): void {
  const dataset = newDataset('Generated example', null);
  useFitting.setState(
    { ...EMPTY, shared: dataset.id, service: { ...EMPTY.service, dataset }, arrivals: { ...EMPTY.arrivals, dataset } },
    true,
  );
}
