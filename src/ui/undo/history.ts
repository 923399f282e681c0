import { type TemporalState, temporal } from 'zundo';
import { create, type StoreApi, type UseBoundStore } from 'zustand';
import { currentStep, endStep } from '#diagram-kit/editor/undo-steps';
import { sameJson } from '#scenario/paths';

export const MAX_UNDO_STEPS = 200;

export type Direction = 'undo' | 'redo';

/** A store whose changes can be undone. All the changes in one step are undone together. */
export type History<State> = UseBoundStore<StoreApi<State>> & {
  temporal: StoreApi<TemporalState<State>>;
  changedInThisStep(): boolean;
  /** Returns the restored state, or nothing if there is no step in that direction. */
  travel(direction: Direction): State | undefined;
};

export function createHistory<State extends object>(initial: State): History<State> {
  let savedStep: number | undefined;
  const changedInThisStep = (): boolean => savedStep === currentStep();

  const store = create<State>()(
    temporal<State, [], [], State>(() => initial, {
      limit: MAX_UNDO_STEPS,
      equality: sameJson,
      handleSet: (save) => (before, _replace, after) => {
        const { pastStates } = store.temporal.getState();
        if (!changedInThisStep()) {
          save(before);
          savedStep = currentStep();
        } else if (sameJson(pastStates.at(-1), after)) {
          // The step is back where it began, so undoing it would seem to do nothing.
          store.temporal.setState({ pastStates: pastStates.slice(0, -1) });
          savedStep = undefined;
        }
      },
    }),
  );

  function travel(direction: Direction): State | undefined {
    endStep();
    const steps = store.temporal.getState();
    if (!canTravel(steps, direction)) return undefined;
    steps[direction]();
    return store.getState();
  }

  return Object.assign(store, { changedInThisStep, travel });
}

export function canTravel<State>(steps: TemporalState<State>, direction: Direction): boolean {
  return steps.isTracking && steps[direction === 'undo' ? 'pastStates' : 'futureStates'].length > 0;
}
