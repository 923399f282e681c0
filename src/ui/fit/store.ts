import { endStep } from '#diagram-kit/editor/undo-steps';
import type { Side } from '#fitting/fit-sample';
import type { FitOptions } from '#fitting/fits/fit';
import type { Answers, Role } from '#fitting/reading/types';
import { USUAL_LOAD } from '#fitting/sizing/complete';
import type { Pool } from '#fitting/sizing/types';
import type { Unit } from '#scenario/units';
import { announce, dismiss } from '../state/notices';
import { createHistory } from '../undo/history';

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
  /** The dataset is here only because it filled both sides, so the next one that fills both replaces it. */
  follows?: boolean;
}

interface State extends Record<Side, Input> {
  /** The load of the Poisson arrivals that are assumed if none were measured. */
  load: number;
  /** In the unit in which it was typed, so that it stays the same time when the page's unit changes. */
  target?: { value: number; unit: Unit | null };
  /** By default threads, or servers if one processor could not do the work. */
  pool?: Pool;
  /** The window of arrivals to fit. */
  window?: string;
  /** The ids of the datasets that were offered to both sides. */
  shared: number[];
}

/** Each side with no data, and the settings that belong to its data. Undo restores only the keys that are present. */
const BLANK = {
  service: {
    service: { role: 'service', answers: {}, options: {} },
    load: USUAL_LOAD,
    target: undefined,
    pool: undefined,
  },
  arrivals: { arrivals: { role: 'timestamps', answers: {}, options: {} }, window: undefined },
} satisfies Record<Side, Partial<State>>;

const EMPTY: State = { ...BLANK.service, ...BLANK.arrivals, shared: [] };

/** In memory only, so it lasts through a visit to a model and is never saved or sent. */
export const useFitting = createHistory<State>(EMPTY);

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

export const REPLACED = 'fit-replaced';

function announceReplaced(old: Dataset, next: Dataset): void {
  const text = `“${next.name}” replaced “${old.name}” and its settings. Undo brings them back.`;
  announce({ topic: REPLACED, text });
}

/** Gives a side its data, and clears the settings that were made for the data before. */
function fill(side: Side, dataset: Dataset | undefined, follows = false): void {
  const { [side]: own, [OTHER[side]]: other } = useFitting.getState();
  if (own.dataset) useFitting.setState(BLANK[side]);
  change(side, { dataset, follows, answers: dataset && dataset === other.dataset ? aboutTheFile(other.answers) : {} });
  if (own.dataset && dataset) announceReplaced(own.dataset, dataset);
}

export function setDataset(side: Side, dataset: Dataset | undefined): void {
  // A drop is no click or key, so it would join the step before it.
  endStep();
  dismiss(REPLACED);
  const { [side]: own, [OTHER[side]]: other } = useFitting.getState();
  if (dataset && own.dataset && own.dataset === other.dataset) {
    // The old log leaves a side that it filled by itself. It stays where it was put, until both can be filled anew.
    if (other.follows) fill(OTHER[side], undefined);
    else change(OTHER[side], { follows: true });
  }
  fill(side, dataset);
}

/** Gives a dataset to the other side too. It does so only once, so that the user can remove it there. */
export function share(side: Side): void {
  const {
    [side]: { dataset },
    [OTHER[side]]: other,
    shared,
  } = useFitting.getState();
  if (!dataset || shared.includes(dataset.id)) return;
  useFitting.setState({ shared: [...shared, dataset.id] });
  if (!other.dataset || (other.follows && other.dataset !== dataset)) fill(OTHER[side], dataset, true);
}

export function setAnswers(side: Side, answers: Answers): void {
  const { [side]: own, [OTHER[side]]: other } = useFitting.getState();
  change(side, { answers });
  if (other.dataset === own.dataset) change(OTHER[side], { answers: { ...other.answers, ...aboutTheFile(answers) } });
}

export type ArrivalRole = NonNullable<Answers['holds']>;

/** A choice that is made with the data in view also settles the doubt about what its column holds. */
export function setRole(role: ArrivalRole): void {
  const { dataset, answers } = useFitting.getState().arrivals;
  const holds = dataset && role === 'timestamps' ? role : undefined;
  change('arrivals', { role, answers: { ...aboutTheFile(answers), column: answers.column, holds } });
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
  const { service, arrivals } = useFitting.getState();
  const [old, dataset] = [service.dataset ?? arrivals.dataset, newDataset('Generated example', null)];
  const filled = (input: Input): Input => ({ ...input, dataset, follows: true });
  useFitting.setState({
    ...EMPTY,
    shared: [dataset.id],
    service: filled(EMPTY.service),
    arrivals: filled(EMPTY.arrivals),
  });
  if (old) announceReplaced(old, dataset);
}
