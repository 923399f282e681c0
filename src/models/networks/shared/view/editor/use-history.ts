import { useEffect, useEffectEvent, useLayoutEffect, useState } from 'react';
import { type EditorProps, useUnit } from '#diagram-kit';
import type { Converted, NetworkModelId } from '../../conversions';
import type { NetworkParams } from '../../parameters/network';
import { History } from './history';

/** It outlives the editor, which is made anew when a network goes on in another model. */
const history = new History();

function isTyping(target: EventTarget | null): boolean {
  return target instanceof HTMLInputElement && target.type === 'text';
}

export interface Steps {
  /** An edit that is one step. */
  go(next: Converted): void;
  undo?(): void;
  redo?(): void;
}

/** Undo and redo, by their keys too. A drag, or the typing in one field, is one step. */
export function useHistory(model: NetworkModelId, { params, onChange, onBecome }: EditorProps<NetworkParams>): Steps {
  const unit = useUnit()(1, 'time');
  const [canUndo, setCanUndo] = useState(false);
  const [canRedo, setCanRedo] = useState(false);
  useLayoutEffect(() => {
    history.see({ model, params }, unit);
    setCanUndo(history.canUndo);
    setCanRedo(history.canRedo);
  }, [model, params, unit]);

  function show(next: Converted | undefined): void {
    if (next?.model === model) onChange(next.params);
    else if (next) onBecome(next.model, next.params);
  }

  const onKey = useEffectEvent((event: KeyboardEvent): void => {
    const key = event.key.toLowerCase();
    if (key === 'enter' || key === ' ') {
      if (event.target instanceof HTMLButtonElement) history.endStep();
    }
    if (!(event.ctrlKey || event.metaKey) || (key !== 'z' && key !== 'y') || isTyping(event.target)) return;
    event.preventDefault();
    show(key === 'y' || event.shiftKey ? history.redo() : history.undo());
  });
  useEffect(() => {
    const listening = new AbortController();
    const options = { capture: true, signal: listening.signal };
    // A press on a slider moves it first and focuses it after, and that is one step.
    let pressed = false;
    for (const type of ['pointerdown', 'pointerup', 'pointercancel', 'focusin', 'paste']) {
      const note = (): void => {
        if (type.startsWith('pointer')) pressed = type === 'pointerdown';
        if (type === 'pointerdown' || (!pressed && !type.startsWith('pointer'))) history.endStep();
      };
      addEventListener(type, note, options);
    }
    addEventListener('keydown', (event) => onKey(event), options);
    return () => listening.abort();
  }, []);

  return {
    go(next) {
      if (next.model === model) history.endStep();
      else history.become(next);
      show(next);
    },
    undo: canUndo ? () => show(history.undo()) : undefined,
    redo: canRedo ? () => show(history.redo()) : undefined,
  };
}
