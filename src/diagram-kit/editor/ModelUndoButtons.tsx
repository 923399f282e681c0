import { type ReactElement, useLayoutEffect } from 'react';
import type { Params } from '#framework';
import type { EditorProps } from '../props';
import { useUnit } from '../unit';
import { historyOf, moveHistory, record, type Snapshot } from './model-history';
import { UndoButtons } from './UndoButtons';

interface Props<P> extends Pick<EditorProps<P>, 'params' | 'onChange' | 'onBecome'> {
  model: string;
}

/** Undo and Redo for a model's editor. It records every change of `params`. */
export function ModelUndoButtons<P extends Params>({ model, params, onChange, onBecome }: Props<P>): ReactElement {
  const unit = useUnit()(1, 'time');
  const history = historyOf({ model, params, unit });
  useLayoutEffect(() => record({ model, params, unit }), [model, params, unit]);

  function restore(restored: Snapshot): void {
    if (restored.model === model) {
      onChange(restored.params as P);
      return;
    }
    // Opening the other model's page is not an edit. The history resumes when that page records its parameters.
    history.temporal.getState().pause();
    moveHistory(model, restored.model);
    onBecome(restored.model, restored.params);
  }

  return <UndoButtons history={history} onRestore={restore} />;
}
