import { useState } from 'react';

/**
 * The text in a field, which may differ from its value, as "1/3" or an unfinished number does.
 * The setter takes the text and the value that goes with it. The text is dropped when something else changes the value.
 */
export function useTypedText<Value>(value: Value): [string | undefined, (text?: string, value?: Value) => void] {
  const [typed, setTyped] = useState<{ text?: string; value?: Value }>();
  if (typed && typed.value !== value) setTyped(undefined);
  return [typed?.text, (text, next) => setTyped({ text, value: next })];
}
