import { type ReactElement, useLayoutEffect } from 'react';
import type { Scenario } from '#scenario/scenario';
import { restoreParams, type Session, useSession } from '../state/scenario';
import { createHistory, type History } from './history';
import { UndoButtons } from './UndoButtons';

/** The part of a scenario that an editor changes. */
export type Edited = Pick<Scenario, 'model' | 'params' | 'unit' | 'baseUnit'>;

/** The histories by scenario id. They outlive the editor, so that closing it or leaving the page loses no step. */
const histories = new Map<number, History<Edited>>();

/** Undo and Redo for a model's editor. It also records the changes that a slider, a preset or the Back button makes. */
export function ModelUndoButtons({ onOtherModel }: { onOtherModel(restored: Edited): void }): ReactElement {
  const { id, scenario } = useSession() as Session;
  const { model, params, unit, baseUnit } = scenario;
  const history = histories.get(id) ?? createHistory<Edited>({ model, params, unit, baseUnit });
  histories.set(id, history);
  useLayoutEffect(() => {
    history.setState({ model, params, unit, baseUnit });
    history.temporal.getState().resume();
  }, [history, model, params, unit, baseUnit]);

  function restore(restored: Edited): void {
    if (restored.model === model) {
      restoreParams(restored);
    } else {
      // Opening the other model's page is not an edit. The history resumes when that page has opened.
      history.temporal.getState().pause();
      onOtherModel(restored);
    }
  }

  return <UndoButtons history={history} onRestore={restore} />;
}
