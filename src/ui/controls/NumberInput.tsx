import { type ComponentProps, type ReactElement, useId } from 'react';
import type { Count, NumberRule } from '../../framework';
import { type NumberDraft, useNumberDraft } from './use-number-draft';

/** A text input, since `type="number"` refuses `1/3` and `0,5` and discards what it cannot read. */
export function NumberInput({ draft, ...rest }: { draft: NumberDraft } & ComponentProps<'input'>): ReactElement {
  return (
    <input
      type="text"
      className="number"
      autoComplete="off"
      autoCapitalize="off"
      spellCheck={false}
      value={draft.text}
      aria-invalid={Boolean(draft.fault)}
      onChange={(event) => draft.type(event.target.value)}
      onKeyDown={(event) => event.key === 'Escape' && draft.revert()}
      {...rest}
    />
  );
}

interface FieldProps {
  label: string;
  /** The name in a message, where the label alone says too little. */
  name?: string;
  rule: NumberRule;
  value: number;
  onChange(value: number): void;
}

/** A labelled finite number with no slider. */
export function NumberField({ label, name = label, rule, value, onChange }: FieldProps): ReactElement {
  const finite = { ...rule, infinite: false };
  const draft = useNumberDraft(finite, name, value, (typed: Count | undefined) => onChange(typed as number));
  const fault = useId();
  return (
    <>
      <label className="field">
        <span>{label}</span>
        <NumberInput draft={draft} aria-label={name} aria-describedby={draft.fault && fault} />
      </label>
      {draft.fault && (
        <p id={fault} className="fault">
          {draft.fault}
        </p>
      )}
    </>
  );
}
