import { type ReactElement, useLayoutEffect } from 'react';
import { continueIn } from '../model/go-to-model';
import { type Edited, editedIn, restoreParams, type Session, useSession } from '../state/scenario';
import { useStable } from '../state/use-task';
import { createHistory, type History } from './history';
import { UndoButtons } from './UndoButtons';

/** The histories by scenario id. They outlive the editor, so that closing it or leaving the page loses no step. */
const histories = new Map<number, History<Edited>>();

/** Undo and Redo for a model's editor, or for the formulas'. It also records the changes that a slider, a preset or the Back button makes. */
export function ModelUndoButtons({
  onOtherModel = continueIn,
}: {
  onOtherModel?(restored: Edited): void;
}): ReactElement {
  const { id, scenario } = useSession() as Session;
  const edited = useStable(editedIn(scenario));
  const history = histories.get(id) ?? createHistory<Edited>(edited);
  histories.set(id, history);
  useLayoutEffect(() => {
    history.setState(edited);
    history.temporal.getState().resume();
  }, [history, edited]);

  function restore(restored: Edited): void {
    if (restored.model === edited.model) {
      restoreParams(restored);
    } else {
      // Opening the other model's page is not an edit. The history resumes when that page has opened.
      history.temporal.getState().pause();
      onOtherModel(restored);
    }
  }

  return <UndoButtons history={history} onRestore={restore} />;
}
