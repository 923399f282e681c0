import type { InputHTMLAttributes, ReactElement } from 'react';
import { useTypedText } from '#diagram-kit/editor/use-typed-text';
import { LARGEST } from '#framework';
import { calculated } from '#framework/arithmetic';
import { entryText } from './entry-text';

interface Props extends Omit<InputHTMLAttributes<HTMLInputElement>, 'value' | 'onChange' | 'onKeyDown'> {
  label: string;
  value: number;
  probability: boolean;
  onChange(value: number): void;
}

function read(text: string, probability: boolean): number | undefined {
  const value = text.trim() === '' ? 0 : calculated(text);
  return typeof value === 'number' && value >= 0 && value <= (probability ? 1 : LARGEST) ? value : undefined;
}

/** A field for a rate or a probability. Invalid text stays in the field, with a hint beside it. */
export function EntryField({ label, value, probability, onChange, ...input }: Props): ReactElement {
  const { text = entryText(value), type, leave, onKeyDown } = useTypedText(value);
  const sound = read(text, probability) !== undefined;
  return (
    <>
      <input
        {...input}
        type="text"
        className="number"
        autoComplete="off"
        aria-label={label}
        aria-invalid={!sound}
        data-zero={text === '0' || undefined}
        value={text}
        onFocus={(event) => event.target.select()}
        onChange={({ target }) => {
          const next = type(target.value, read(target.value, probability));
          if (next !== value) onChange(next);
        }}
        onKeyDown={onKeyDown}
        onBlur={() => leave(text.trim() !== '')}
      />
      {!sound && <small className="fault">{probability ? 'Type 0 to 1' : 'Type 0 or more'}</small>}
    </>
  );
}
