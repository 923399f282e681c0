import { useState } from 'react';
import type { Count, NumberRule } from '../../framework';
import { readNumber } from '../../scenario/number-text';
import { fieldText } from '../text/number';

interface Draft {
  text: string;
  /** The value in force when this was typed. If it changes from elsewhere, the draft is over. */
  over: Count | undefined;
  fault?: string;
}

export interface NumberDraft {
  text: string;
  fault?: string;
  type(text: string): void;
  /** Drops what was typed, for the value in force. */
  revert(): void;
}

/** What is typed in a number field. A valid number takes effect at once; anything else stays, with its fault. */
export function useNumberDraft(
  rule: NumberRule,
  name: string,
  value: Count | undefined,
  onChange: (value: Count | undefined) => void,
  optional = false,
): NumberDraft {
  const [kept, setDraft] = useState<Draft>();
  if (kept && kept.over !== value) setDraft(undefined);
  const draft = kept?.over === value ? kept : undefined;
  return {
    text: draft?.text ?? (value === undefined ? '' : fieldText(value)),
    fault: draft?.fault,
    revert: () => setDraft(undefined),
    type(text) {
      const read = optional && text.trim() === '' ? { value: undefined } : readNumber(rule, text, name);
      if ('message' in read) {
        const inForce = value === undefined ? '' : ` ${fieldText(value)} is still in use.`;
        setDraft({ text, over: value, fault: read.message + inForce });
        return;
      }
      setDraft({ text, over: read.value });
      if (read.value !== value) onChange(read.value);
    },
  };
}
