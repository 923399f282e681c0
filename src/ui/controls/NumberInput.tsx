import { type ComponentProps, type CSSProperties, type ReactElement, type ReactNode, useId } from 'react';
import type { Count, NumberRule } from '#framework';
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
      onBlur={draft.leave}
      {...rest}
    />
  );
}

/** A number's input, with its unit inside the box. */
export function QuantityInput(props: ComponentProps<typeof NumberInput>): ReactElement {
  const { unit = '', text } = props.draft;
  return (
    <span className="quantity" style={{ '--letters': unit.length, '--digits': text.length } as CSSProperties}>
      <NumberInput {...props} />
      {unit && <span className="unit">{unit}</span>}
    </span>
  );
}

/** What is wrong with a field, or else how its quantity was read. */
export function FieldNote({ id, fault, understood }: { id: string; fault?: string; understood?: string }): ReactNode {
  return (
    (fault ?? understood) && (
      <p id={id} className={fault ? 'fault' : 'understood'}>
        {fault ?? understood}
      </p>
    )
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
  const field = useId();
  const note = `${field}-note`;
  return (
    <>
      <label className="field" htmlFor={field}>
        <span>{label}</span>
        <QuantityInput
          id={field}
          draft={draft}
          aria-label={name}
          aria-describedby={(draft.fault ?? draft.understood) && note}
        />
      </label>
      <FieldNote id={note} fault={draft.fault} understood={draft.understood} />
    </>
  );
}
